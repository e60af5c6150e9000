//! Arithmetic that reports overflow, by running the usual formulas on a scalar that remembers it.

use core::ops::{Add, Div, Mul, Sub};

use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedSub, Num, One, Zero};

use super::division::{quotient_rule, textbook};
use super::mul;
use super::remainder::{differentiates, truncate_parts};
use crate::rule::Rule;
use crate::scalar::Pair;

/// A scalar with all four checked operations, as a product under a general rule needs.
pub trait CheckedArithmetic:
    Num + Clone + CheckedAdd + CheckedSub + CheckedMul + CheckedDiv
{
}

impl<T: Num + Clone + CheckedAdd + CheckedSub + CheckedMul + CheckedDiv> CheckedArithmetic for T {}

#[inline]
pub fn checked_add<T: CheckedAdd>(_: Rule, (a, b): Pair<T>, (c, d): Pair<T>) -> Option<Pair<T>> {
    a.checked_add(&c).zip(b.checked_add(&d))
}

#[inline]
pub fn checked_sub<T: CheckedSub>(_: Rule, (a, b): Pair<T>, (c, d): Pair<T>) -> Option<Pair<T>> {
    a.checked_sub(&c).zip(b.checked_sub(&d))
}

#[inline]
pub fn checked_neg<T: CheckedNeg>((a, b): Pair<&T>) -> Option<Pair<T>> {
    a.checked_neg().zip(b.checked_neg())
}

#[inline]
pub fn checked_mul<T: CheckedArithmetic>(rule: Rule, z: Pair<T>, w: Pair<T>) -> Option<Pair<T>> {
    settle(mul(rule, watch(z), watch(w)))
}

#[inline]
pub fn checked_div<T: CheckedArithmetic>(rule: Rule, z: Pair<T>, w: Pair<T>) -> Option<Pair<T>> {
    let (a, b) = watch(z);
    settle(if differentiates::<T>(rule) {
        quotient_rule((a, Some(b)), watch(w))
    } else {
        textbook(rule, (a, Some(b)), watch(w), |_| {})
    })
}

#[inline]
pub fn checked_rem<T: CheckedArithmetic>(rule: Rule, z: Pair<T>, w: Pair<T>) -> Option<Pair<T>> {
    let quotient = if differentiates::<T>(rule) {
        (z.0.checked_div(&w.0)?, T::zero())
    } else {
        checked_div(rule, z.clone(), w.clone())?
    };
    checked_sub(rule, z, checked_mul(rule, w, truncate_parts(quotient))?)
}

/// A scalar, or `None` once any step that led to it has failed.
#[derive(Clone, PartialEq)]
struct Watched<T>(Option<T>);

fn watch<T>((re, im): Pair<T>) -> Pair<Watched<T>> {
    (Watched(Some(re)), Watched(Some(im)))
}

fn settle<T>((re, im): Pair<Watched<T>>) -> Option<Pair<T>> {
    re.0.zip(im.0)
}

macro_rules! watched_operators {
    ($($Operator:ident $method:ident $checked:ident),*) => {$(
        impl<T: CheckedArithmetic> $Operator for Watched<T> {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                Self(self.0.zip(other.0).and_then(|(left, right)| left.$checked(&right)))
            }
        }
    )*};
}

watched_operators!(Add add checked_add, Sub sub checked_sub, Mul mul checked_mul, Div div checked_div);

impl<T: CheckedArithmetic> Zero for Watched<T> {
    fn zero() -> Self {
        Self(Some(T::zero()))
    }

    fn is_zero(&self) -> bool {
        self.0.as_ref().is_some_and(T::is_zero)
    }
}

impl<T: CheckedArithmetic> One for Watched<T> {
    fn one() -> Self {
        Self(Some(T::one()))
    }
}
