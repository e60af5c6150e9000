//! The order of the dual numbers, in which `ε` is positive and below every positive scalar.

use core::cmp::Ordering;
use core::ops::Neg;

use num_traits::{Num, Signed};

use super::Parabolic;

/// By value, then by derivative, which agrees with `==`.
impl<T: PartialOrd> PartialOrd for Parabolic<T> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        (&self.re, &self.im).partial_cmp(&(&other.re, &other.im))
    }
}

impl<T: Ord> Ord for Parabolic<T> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.re, &self.im).cmp(&(&other.re, &other.im))
    }
}

// `Signed`, `Float` and `FloatCore` share no supertrait with these methods, so each passes in the
// scalar's own.
impl<T: Num + Clone + PartialOrd + Neg<Output = T>> Parabolic<T> {
    /// The part that gives the number its sign: the value, unless only the derivative has one.
    #[inline]
    pub(super) fn leading_part(&self) -> &T {
        let has_sign = |part: &T| part.partial_cmp(&T::zero()).is_some_and(Ordering::is_ne);
        if self.re.is_zero() && has_sign(&self.im) { &self.im } else { &self.re }
    }

    #[inline]
    pub(super) fn abs_with(self, abs: impl FnOnce(T) -> T) -> Self {
        let im = if *self.leading_part() < T::zero() { -self.im } else { self.im };
        Self::new(abs(self.re), im)
    }

    #[inline]
    pub(super) fn positive_difference(self, other: Self) -> Self {
        if self <= other { Self::zero() } else { self - other }
    }
}

/// The sign is that of the order, so `0 − ε` is negative.
impl<T: Signed + Clone + PartialOrd> Signed for Parabolic<T> {
    #[inline]
    fn abs(&self) -> Self {
        self.clone().abs_with(|value| value.abs())
    }

    #[inline]
    fn abs_sub(&self, other: &Self) -> Self {
        self.clone().positive_difference(other.clone())
    }

    #[inline]
    fn signum(&self) -> Self {
        Self::from(self.leading_part().signum())
    }

    #[inline]
    fn is_positive(&self) -> bool {
        self.leading_part().is_positive()
    }

    #[inline]
    fn is_negative(&self) -> bool {
        self.leading_part().is_negative()
    }
}
