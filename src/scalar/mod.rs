//! What the algebra needs to know about a scalar, found out through `Num` alone.

mod convert;
mod operands;
mod promote;

use core::ops::{Div, Sub};

use castaway::{cast, match_type};
use num_traits::{Num, One, Zero};

use crate::rule::Coefficient;
pub use convert::cast;
pub use operands::{Meets, Mixes, Primitive, PrimitiveInteger};
pub use promote::{PlainScalar, Promote, Promoted, promote};

/// The parts `(re, im)` of `re + im·u`: the form in which generic code takes a number.
pub type Pair<T> = (T, T);

/// The part of `Num` that the formulas use, so that overflow-checking wrappers can run them too.
pub trait Arithmetic:
    Clone + PartialEq + Zero + One + Sub<Output = Self> + Div<Output = Self>
{
}

impl<T: Clone + PartialEq + Zero + One + Sub<Output = T> + Div<Output = T>> Arithmetic for T {}

/// The value of an `f32` or `f64`, and `None` for every other type. Decided at compile time.
#[inline(always)]
pub(crate) fn widen<T>(x: &T) -> Option<f64> {
    match cast!(x, &f64) {
        Ok(double) => Some(*double),
        Err(x) => cast!(x, &f32).ok().map(|single| f64::from(*single)),
    }
}

#[inline(always)]
pub(crate) fn widen_pair<T>((re, im): &Pair<T>) -> Option<Pair<f64>> {
    widen(re).zip(widen(im))
}

/// Rounds to `T`, which [`widen`] has shown to be `f32` or `f64`.
#[inline(always)]
pub(crate) fn narrow<T>(x: f64) -> T {
    // `castaway` needs the concrete type as its target, so the value goes in through a slot.
    let mut slot = None::<T>;
    if let Ok(double) = cast!(&mut slot, &mut Option<f64>) {
        *double = Some(x);
    } else if let Ok(single) = cast!(&mut slot, &mut Option<f32>) {
        *single = Some(x as f32);
    }
    slot.expect("only f32 and f64 are widened")
}

#[inline(always)]
pub(crate) fn narrow_pair<T>((re, im): Pair<f64>) -> Pair<T> {
    (narrow(re), narrow(im))
}

/// Whether a primitive integer is negative, and its magnitude. `None` for every other type.
#[inline]
pub(crate) fn sign_and_magnitude<T>(x: &T) -> Option<(bool, u128)> {
    macro_rules! by_type {
        ($($Signed:ty, $Unsigned:ty);*) => {
            match_type!(x, {
                $(&$Signed as x => Some((*x < 0, x.unsigned_abs() as u128)),)*
                $(&$Unsigned as x => Some((false, *x as u128)),)*
                _ => None,
            })
        };
    }
    by_type!(i8, u8; i16, u16; i32, u32; i64, u64; i128, u128; isize, usize)
}

/// `−x` without a `Neg` bound. Floats keep the sign of zero.
#[inline(always)]
pub(crate) fn negate<T: Arithmetic>(x: T) -> T {
    match widen(&x) {
        Some(x) => narrow(-x),
        None => T::zero() - x,
    }
}

/// Whether division truncates, as it does for integers and for numbers made of them.
#[inline]
pub(crate) fn truncates<T: Arithmetic>() -> bool {
    let two = T::one() + T::one();
    !two.is_zero() && (T::one() / two).is_zero()
}

/// Whether the scalar is a kind of float, and so survives a division by zero. `Num` has no way to
/// ask, but `(4/3 − 1)·3` misses 1 only where division rounds.
#[inline]
pub(crate) fn rounds<T: Arithmetic>() -> bool {
    let three = whole::<T>(3);
    !truncates::<T>()
        && !three.is_zero()
        && (whole::<T>(4) / three.clone() - T::one()) * three != T::one()
}

/// Whether `x` has no inverse. A nested scalar has zero divisors of its own, which dividing by one
/// shows over floats.
pub(crate) fn lacks_inverse<T: Arithmetic>(x: T) -> bool {
    x.is_zero() || (rounds::<T>() && is_finite(&x) && !is_finite(&(x.clone() / x)))
}

#[inline]
#[expect(clippy::eq_op, reason = "only NaN differs from itself")]
pub(crate) fn is_nan<T: PartialEq>(x: &T) -> bool {
    x != x
}

#[inline]
pub(crate) fn is_finite<T: Arithmetic>(x: &T) -> bool {
    (x.clone() - x.clone()).is_zero()
}

/// `x` rounded towards zero.
#[inline]
pub(crate) fn truncate<T: Num + Clone>(x: T) -> T {
    x.clone() - x % T::one()
}

/// `sum + coefficient·term`. A zero coefficient skips the term, and ±1 skips the product.
#[inline(always)]
pub(crate) fn add_multiple<T: Arithmetic>(
    sum: T,
    coefficient: Coefficient,
    term: impl FnOnce() -> T,
) -> T {
    match coefficient.numer() {
        ..0 => sum - times_magnitude(term(), coefficient),
        0 => sum,
        1.. => sum + times_magnitude(term(), coefficient),
    }
}

/// `sum − coefficient·term`, with the same savings as [`add_multiple`].
#[inline(always)]
pub(crate) fn sub_multiple<T: Arithmetic>(
    sum: T,
    coefficient: Coefficient,
    term: impl FnOnce() -> T,
) -> T {
    match coefficient.numer() {
        ..0 => sum + times_magnitude(term(), coefficient),
        0 => sum,
        1.. => sum - times_magnitude(term(), coefficient),
    }
}

/// `x·|coefficient|`. The sign is left to the caller so that unsigned scalars work.
#[inline(always)]
fn times_magnitude<T: Arithmetic>(x: T, coefficient: Coefficient) -> T {
    match (coefficient.numer().unsigned_abs(), coefficient.denom().unsigned_abs()) {
        (1, 1) => x,
        _ if widen(&x).is_some() => x * narrow(coefficient.to_f64().abs()),
        (numer, 1) => x * whole(numer),
        _ if truncates::<T>() => refuse_fraction(coefficient),
        (1, denom) => x / whole(denom),
        (numer, denom) => x * whole(numer) / whole(denom),
    }
}

/// A positive `n` as a scalar, by doubling. For primitives this folds to a constant.
#[inline(always)]
fn whole<T: Arithmetic>(n: u32) -> T {
    (0..n.ilog2()).rev().fold(T::one(), |half, bit| {
        let double = half.clone() + half;
        if n >> bit & 1 == 1 { double + T::one() } else { double }
    })
}

#[cold]
fn refuse_fraction(coefficient: Coefficient) -> ! {
    panic!(
        "the rule has the fractional coefficient {coefficient}, which an integer scalar would \
         truncate; use a rational or float scalar"
    )
}
