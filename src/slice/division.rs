//! Quotients, element by element.
//!
//! As in the scalar `/`, the textbook `z·conj(w) / norm_sqr(w)` is kept where its numerators and
//! denominator show that nothing overflowed or underflowed. Where they could cancel, their products
//! are exact.

use fearless_simd::{Simd, SimdMask};

use super::element::{Element, Lane};
use super::map::Source::{InPlace, Slice};
use super::map::{Attempt, Kernel, assert_equal_lengths, map};
use super::vector::{Block, Mask, Parts, Vector};
use super::wide::{Wide, difference_of_products};
use crate::algebra::coefficient;
use crate::rule::Rule;

/// `out[i] = a[i] / b[i]`, as carefully as `/`. A zero divisor gives a number that is not finite.
///
/// ```
/// use gencomplex::{Elliptic64, slice};
///
/// let mut out = [Elliptic64::ZERO; 50];
/// slice::div(&[Elliptic64::ONE; 50], &[Elliptic64::new(1e300, 1e300); 50], &mut out);
/// assert_eq!(out, [Elliptic64::new(5e-301, -5e-301); 50]);
/// ```
///
/// # Panics
///
/// If the lengths differ.
#[inline]
#[track_caller]
pub fn div<Z: Element>(a: &[Z], b: &[Z], out: &mut [Z]) {
    assert_equal_lengths!(div: a, b, out);
    map(Div, [Slice(a), Slice(b)], out);
}

/// `a[i] /= b[i]`, as in [`div`].
///
/// # Panics
///
/// If the lengths differ.
#[inline]
#[track_caller]
pub fn div_in_place<Z: Element>(a: &mut [Z], b: &[Z]) {
    assert_equal_lengths!(div_in_place: a, b);
    map(Div, [InPlace, Slice(b)], a);
}

#[derive(Clone, Copy)]
struct Div;

impl<T: Lane, Z: Element<Scalar = T>> Kernel<Z, 2> for Div {
    const SHORTEST: usize = 16;

    #[inline(always)]
    fn scalar(self, [z, w]: [Z; 2]) -> Z {
        z / w
    }

    #[inline(always)]
    fn vector<S: Simd>(self, _: S, [z, w]: [Block<T, S>; 2]) -> Attempt<T, S> {
        let ((a, b), (c, d)) = (z.parts(), w.parts());
        let ((mut re, mut im), mut trusted) = quotient(Z::RULE, (a, b), (c, d));
        if trusted.any_false() {
            // Real divisors are common, and the guard takes their zeros for underflow.
            let is_real = d.equals(0.0) & c.abs().above(0.0) & !trusted;
            (re, im) = (re.except(is_real, a / c), im.except(is_real, b / c));
            trusted |= is_real;
        }
        (Block::of((re, im)), Some(trusted))
    }
}

#[inline(always)]
fn quotient<T: Lane, S: Simd>(
    rule: Rule,
    (a, b): Parts<T, S>,
    (c, d): Parts<T, S>,
) -> (Parts<T, S>, Mask<T, S>) {
    match rule {
        // The second part is not fused, so that it cancels exactly in `z / z`.
        Rule::ELLIPTIC => over((a.mul_add(c, b * d), b * c - a * d), c.mul_add(c, d * d)),
        Rule::PARABOLIC => dual_quotient((a, b), (c, d)),
        Rule::HYPERBOLIC => {
            let re = difference_of_products((a, c), (b, d));
            over((re, difference_of_products((b, c), (a, d))), (c - d) * (c + d))
        }
        _ => general_quotient(rule, (a, b), (c, d)),
    }
}

/// With `e = c + qd` and `f = pd`, the quotient is `((ae − bf) + (bc − ad)u) / (ce − df)`.
#[inline(always)]
fn general_quotient<T: Lane, S: Simd>(
    rule: Rule,
    (a, b): Parts<T, S>,
    (c, d): Parts<T, S>,
) -> (Parts<T, S>, Mask<T, S>) {
    #[inline(always)]
    fn cross<T: Lane, S: Simd>((x, y): Parts<T, S>, e: Wide<T, S>, f: Wide<T, S>) -> Vector<T, S> {
        let Wide { value, error } = Wide::product(x, e.value).minus(Wide::product(y, f.value));
        value + (error + x.mul_add(e.error, -(y * f.error)))
    }

    let qd = Wide::multiple(d, coefficient(rule.q()));
    let (e, f) = (qd.plus(c), Wide::multiple(d, coefficient(rule.p())));
    let norm = cross((c, d), e, f);
    let (parts, trusted) =
        over((cross((a, b), e, f), difference_of_products((b, c), (a, d))), norm);
    // Twice the digits are enough until the norm cancels nearly all of the first half.
    let terms = c.mul_add(c, (d * f.value).abs());
    (parts, trusted & norm.abs().above(terms * (256.0 * T::GAP)))
}

/// The quotient rule. One division, the slowest instruction here, serves both parts.
#[inline(always)]
fn dual_quotient<T: Lane, S: Simd>(
    (a, b): Parts<T, S>,
    (c, d): Parts<T, S>,
) -> (Parts<T, S>, Mask<T, S>) {
    let reciprocal = c.constant(1.0) / c;
    let estimate = a * reciprocal;
    // The exact remainder mends the estimate's second rounding (Markstein's step).
    let re =
        if a.fuses() { (-estimate).mul_add(c, a).mul_add(reciprocal, estimate) } else { a / c };
    let numerator = d.mul_add(-re, b);
    let smallest = a.abs().min(estimate.abs()).min(numerator.abs());
    let sum = c.abs() + estimate.abs() + numerator.abs();
    ((re, numerator * reciprocal), smallest.above(T::TINY) & sum.below(T::HUGE))
}

#[inline(always)]
fn over<T: Lane, S: Simd>((re, im): Parts<T, S>, norm: Vector<T, S>) -> (Parts<T, S>, Mask<T, S>) {
    // A sum, unlike a maximum, passes NaN on.
    let (smallest, sum) =
        (re.abs().min(im.abs()).min(norm.abs()), re.abs() + im.abs() + norm.abs());
    ((re / norm, im / norm), smallest.above(T::TINY) & sum.below(T::HUGE))
}
