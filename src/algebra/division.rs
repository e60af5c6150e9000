//! Quotients over any scalar. `f32` and `f64` go on to `float_division`.

use num_traits::Num;

use super::ring::{conj_re, norm_sqr};
use super::zero_divisor::balancing_part;
use super::{float_division, is_zero_divisor};
use crate::rule::Rule;
use crate::scalar::{
    Arithmetic, Pair, is_finite, narrow_pair, negate, rounds, sub_multiple, truncates, widen,
    widen_pair,
};

/// What is divided: a number, or a scalar, which has no second part to multiply.
pub(super) type Dividend<T> = (T, Option<T>);

#[inline(always)]
pub fn div<T: Num + Clone>(rule: Rule, (a, b): Pair<T>, w: Pair<T>) -> Pair<T> {
    divide(rule, (a, Some(b)), w)
}

#[inline(always)]
pub fn scalar_div<T: Num + Clone>(rule: Rule, scalar: T, w: Pair<T>) -> Pair<T> {
    divide(rule, (scalar, None), w)
}

#[inline(always)]
pub fn div_scalar<T: Arithmetic>(_: Rule, (a, b): Pair<T>, scalar: T) -> Pair<T> {
    (a / scalar.clone(), b / scalar)
}

#[inline(always)]
pub fn inv<T: Num + Clone>(rule: Rule, w: Pair<T>) -> Pair<T> {
    scalar_div(rule, T::one(), w)
}

#[inline]
pub fn try_div<T: Num + Clone>(rule: Rule, z: Pair<T>, w: Pair<T>) -> Option<Pair<T>> {
    (!is_zero_divisor(rule, w.clone())).then(|| div(rule, z, w))
}

#[inline]
pub fn try_inv<T: Num + Clone>(rule: Rule, w: Pair<T>) -> Option<Pair<T>> {
    (!is_zero_divisor(rule, w.clone())).then(|| inv(rule, w))
}

/// The textbook quotient, with no guard for floats.
#[inline(always)]
pub fn fast_div<T: Num + Clone>(rule: Rule, (a, b): Pair<T>, w: Pair<T>) -> Pair<T> {
    if widen(&a).is_none() {
        return div(rule, (a, b), w);
    }
    if rule == Rule::PARABOLIC {
        // The quotient rule needs just one division.
        let (reciprocal, d) = (T::one() / w.0, w.1);
        let re = a * reciprocal.clone();
        return (re.clone(), (b - re * d) * reciprocal);
    }
    textbook(rule, (a, Some(b)), w, |_| {})
}

#[inline(always)]
fn divide<T: Num + Clone>(rule: Rule, (a, b): Dividend<T>, w: Pair<T>) -> Pair<T> {
    if let (Some(a), Some(w)) = (widen(&a), widen_pair(&w)) {
        return narrow_pair(float_division::divide(rule, (a, b.as_ref().and_then(widen)), w));
    }
    if rule == Rule::PARABOLIC && !truncates::<T>() {
        refuse_zero(&w.0);
        return quotient_rule((a, b), w);
    }
    if rounds::<T>() {
        return divide_float_like(rule, (a, b), w);
    }
    textbook(rule, (a, b), w, refuse_zero)
}

/// For floats other than `f32` and `f64`. With no order to go by, the divisor is rescaled only
/// once the textbook formula has plainly left the range.
#[inline]
fn divide_float_like<T: Num + Clone>(rule: Rule, (a, b): Dividend<T>, w: Pair<T>) -> Pair<T> {
    let mut norm_is_finite = true;
    let quotient =
        textbook(rule, (a.clone(), b.clone()), w.clone(), |norm| norm_is_finite = is_finite(norm));
    if norm_is_finite && super::is_finite(quotient.clone()) {
        return quotient;
    }
    let Some(part) = balancing_part(rule, &w) else { return quotient };
    let z = (a / part.clone(), b.map(|b| b / part.clone()));
    textbook(rule, z, div_scalar(rule, w, part), |_| {})
}

/// `z·conj(w) / norm_sqr(w)`, with a look at the denominator first.
#[inline(always)]
pub(super) fn textbook<T: Arithmetic>(
    rule: Rule,
    z: Dividend<T>,
    w: Pair<T>,
    inspect: impl FnOnce(&T),
) -> Pair<T> {
    let denominator = norm_sqr(rule, w.clone());
    inspect(&denominator);
    div_scalar(rule, times_conj(rule, z, w), denominator)
}

/// `z·conj(w)`, with no negative step that the result does not need, for unsigned scalars.
#[inline(always)]
pub(super) fn times_conj<T: Arithmetic>(
    rule: Rule,
    (a, b): Dividend<T>,
    (c, d): Pair<T>,
) -> Pair<T> {
    let (re, ad) = (a.clone() * conj_re(rule, c.clone(), &d), a * d.clone());
    match b {
        Some(b) => (sub_multiple(re, rule.p(), || b.clone() * d), b * c - ad),
        None => (re, negate(ad)),
    }
}

/// The quotient of dual numbers without a square, so nested floats keep their range.
#[inline(always)]
pub(super) fn quotient_rule<T: Arithmetic>((a, b): Dividend<T>, (c, d): Pair<T>) -> Pair<T> {
    let (re, b) = (a / c.clone(), b.unwrap_or_else(T::zero));
    // A constant stays a constant, even where its value is infinite.
    let im = match (b.is_zero(), d.is_zero()) {
        (true, true) => b,
        (false, true) => b / c,
        (_, false) => (b - re.clone() * d) / c,
    };
    (re, im)
}

/// Panics ahead of a scalar that would panic anyway, to name the real cause.
#[inline(always)]
pub(super) fn refuse_zero<T: Num + Clone>(denominator: &T) {
    if denominator.is_zero() && !rounds::<T>() {
        panic!("attempt to divide by zero or a zero divisor: the divisor's `norm_sqr` is zero");
    }
}
