//! `exp`, `ln` and `sqrt`, element by element.
//!
//! Each has a vector formula for the three built-in systems, which `basis` carries to other rules.

mod basis;
mod exp;
mod ln;
mod sqrt;

use fearless_simd::Simd;

use super::element::{Element, Lane};
use super::map::Source::{InPlace, Slice};
use super::map::{Attempt, Kernel, assert_equal_lengths, map};
use super::vector::{Block, Mask, Parts};
use crate::rule::Kind;
use {exp::Exp, ln::Ln, sqrt::Sqrt};

/// `out[i] = input[i].exp()`.
///
/// # Panics
///
/// If the lengths differ.
#[inline]
#[track_caller]
pub fn exp<Z: Element>(input: &[Z], out: &mut [Z]) {
    assert_equal_lengths!(exp: input, out);
    map(Elementary(Exp), [Slice(input)], out);
}

/// Replaces each number by its [`exp`].
#[inline]
pub fn exp_in_place<Z: Element>(input: &mut [Z]) {
    map(Elementary(Exp), [InPlace], input);
}

/// `out[i] = input[i].ln()`, with that method's branch and domain.
///
/// # Panics
///
/// If the lengths differ.
#[inline]
#[track_caller]
pub fn ln<Z: Element>(input: &[Z], out: &mut [Z]) {
    assert_equal_lengths!(ln: input, out);
    map(Elementary(Ln), [Slice(input)], out);
}

/// Replaces each number by its [`ln`].
#[inline]
pub fn ln_in_place<Z: Element>(input: &mut [Z]) {
    map(Elementary(Ln), [InPlace], input);
}

/// `out[i] = input[i].sqrt()`, with that method's branch and domain.
///
/// ```
/// use gencomplex::{Elliptic32, slice};
///
/// let mut out = [Elliptic32::ZERO; 50];
/// slice::sqrt(&[Elliptic32::from(-9.0); 50], &mut out);
/// assert_eq!(out, [Elliptic32::new(0.0, 3.0); 50]);
/// ```
///
/// # Panics
///
/// If the lengths differ.
#[inline]
#[track_caller]
pub fn sqrt<Z: Element>(input: &[Z], out: &mut [Z]) {
    assert_equal_lengths!(sqrt: input, out);
    map(Elementary(Sqrt), [Slice(input)], out);
}

/// Replaces each number by its [`sqrt`].
#[inline]
pub fn sqrt_in_place<Z: Element>(input: &mut [Z]) {
    map(Elementary(Sqrt), [InPlace], input);
}

/// Values, and the lanes in which they are right.
type Guarded<T, S> = (Parts<T, S>, Mask<T, S>);

trait Function: Copy {
    /// [`Kernel::SHORTEST`] for each [`Kind`], in its order.
    const SHORTEST: [usize; 3];

    fn scalar<Z: Element>(z: Z) -> Z;

    fn elliptic<T: Lane, S: Simd>(z: Parts<T, S>) -> Guarded<T, S>;

    fn parabolic<T: Lane, S: Simd>(z: Parts<T, S>) -> Guarded<T, S>;

    fn hyperbolic<T: Lane, S: Simd>(z: Parts<T, S>) -> Guarded<T, S>;

    /// `f(z + shift) − f(z)` to first order, given `value = f(z)`, and where that order is enough.
    fn change<T: Lane, S: Simd>(
        kind: Kind,
        z: Parts<T, S>,
        value: Parts<T, S>,
        shift: Parts<T, S>,
    ) -> Guarded<T, S>;
}

/// The formula for the kind of `Z`. Constant conditions keep the other two out of debug builds.
#[inline(always)]
fn builtin<F: Function, Z: Element, S: Simd>(z: Parts<Z::Scalar, S>) -> Guarded<Z::Scalar, S> {
    if const { matches!(Z::RULE.kind(), Kind::Elliptic) } {
        F::elliptic(z)
    } else if const { matches!(Z::RULE.kind(), Kind::Parabolic) } {
        F::parabolic(z)
    } else {
        F::hyperbolic(z)
    }
}

#[derive(Clone, Copy)]
struct Elementary<F>(F);

impl<T: Lane, Z: Element<Scalar = T>, F: Function> Kernel<Z, 1> for Elementary<F> {
    const SHORTEST: usize = F::SHORTEST[Z::RULE.kind() as usize];

    #[inline(always)]
    fn scalar(self, [z]: [Z; 1]) -> Z {
        F::scalar(z)
    }

    #[inline(always)]
    fn vector<S: Simd>(self, _: S, [z]: [Block<T, S>; 1]) -> Attempt<T, S> {
        let (parts, trusted) = if const { Z::RULE.is_builtin() } {
            builtin::<F, Z, S>(z.parts())
        } else {
            basis::carried::<F, Z, S>(z.parts())
        };
        (Block::of(parts), Some(trusted))
    }
}
