//! The types that the slice functions take.

use bytemuck::Pod;
use fearless_simd::SimdFloatElement;
use num_traits::Float;

use crate::GenComplex;

/// Any type declared by [`number_system!`](crate::number_system), over `f32` or `f64`.
///
/// ```
/// use gencomplex::{Elliptic32, slice};
///
/// fn energy<Z: slice::Element>(signal: &[Z]) -> Z::Scalar {
///     slice::dot_conj(signal, signal).re()
/// }
///
/// assert_eq!(energy(&[Elliptic32::new(3.0, 4.0); 100]), 2500.0);
/// ```
pub trait Element: GenComplex<Scalar: Lane> + Pod {}

impl<Z: GenComplex<Scalar: Lane> + Pod> Element for Z {}

/// A float that fits a vector's lane. Other crates cannot name it, which seals [`Element`].
#[diagnostic::on_unimplemented(message = "slice functions take `f32` or `f64` parts, not `{Self}`")]
pub trait Lane: SimdFloatElement + Float + Pod + Into<f64> {
    /// Bits in the mantissa after the point.
    const FRACTION_BITS: u32;
    /// What the exponent field holds for 1, which is also the largest exponent.
    const BIAS: u32;

    /// The gap above 1.
    const GAP: f64 = 1.0 / (1u64 << Self::FRACTION_BITS) as f64;
    /// From here up, a product's rounding error is still a normal number.
    const TINY: f64 = power_of_two(Self::FRACTION_BITS as i32 + 3 - Self::BIAS as i32);
    /// Below here, there is room to split a number into halves and to add a few.
    const HUGE: f64 = 1.0 / Self::TINY;

    fn nearest(value: f64) -> Self;
}

const fn power_of_two(n: i32) -> f64 {
    f64::from_bits(((n + f64::BIAS as i32) as u64) << f64::FRACTION_BITS)
}

impl Lane for f32 {
    const FRACTION_BITS: u32 = Self::MANTISSA_DIGITS - 1;
    const BIAS: u32 = Self::MAX_EXP as u32 - 1;

    #[inline(always)]
    fn nearest(value: f64) -> Self {
        value as Self
    }
}

impl Lane for f64 {
    const FRACTION_BITS: u32 = Self::MANTISSA_DIGITS - 1;
    const BIAS: u32 = Self::MAX_EXP as u32 - 1;

    #[inline(always)]
    fn nearest(value: f64) -> Self {
        value
    }
}
