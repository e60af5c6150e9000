//! The float traits of `num-traits`, through which generic code is differentiated unchanged.

use core::num::FpCategory;

use num_traits::float::FloatCore;
use num_traits::{FloatConst, Num};

use super::Parabolic;

/// The scalar's constants, with a zero derivative.
macro_rules! constants {
    ($($name:ident)*) => {$(
        #[inline]
        fn $name() -> Self {
            Self::new(T::$name(), T::zero())
        }
    )*};
}

/// Questions that the value answers alone, so that generic code takes the path it takes for floats.
macro_rules! of_the_value {
    ($($name:ident)* -> $Answer:ty) => {$(
        #[inline]
        fn $name(self) -> $Answer {
            self.re.$name()
        }
    )*};
}

/// Step functions, whose derivative is zero.
macro_rules! steps {
    ($($name:ident)*) => {$(
        #[inline]
        fn $name(self) -> Self {
            Self::from(self.re.$name())
        }
    )*};
}

/// Functions that every system has as inherent methods.
#[cfg(any(feature = "std", feature = "libm"))]
macro_rules! inherent {
    ($($name:ident)*) => {$(
        #[inline]
        fn $name(self) -> Self {
            Self::$name(self)
        }
    )*};
}

/// The methods that `Float` and `FloatCore` both declare.
macro_rules! core_methods {
    () => {
        constants!(nan infinity neg_infinity neg_zero min_value min_positive_value epsilon max_value);
        of_the_value!(is_nan is_infinite is_finite is_normal is_sign_positive is_sign_negative -> bool);
        of_the_value!(classify -> FpCategory);
        of_the_value!(integer_decode -> (u64, i16, i8));
        steps!(floor ceil round trunc);

        #[inline]
        fn fract(self) -> Self {
            Self::new(self.re.fract(), self.im)
        }

        #[inline]
        fn abs(self) -> Self {
            self.abs_with(T::abs)
        }

        #[inline]
        fn signum(self) -> Self {
            Self::from(self.leading_part().signum())
        }

        #[inline]
        fn max(self, other: Self) -> Self {
            if self < other || self.re.is_nan() { other } else { self }
        }

        #[inline]
        fn min(self, other: Self) -> Self {
            if self > other || self.re.is_nan() { other } else { self }
        }

        #[inline]
        fn recip(self) -> Self {
            self.inv()
        }

        #[inline]
        fn powi(self, exponent: i32) -> Self {
            Self::powi(&self, exponent)
        }

        #[inline]
        fn to_degrees(self) -> Self {
            self.map(T::to_degrees)
        }

        #[inline]
        fn to_radians(self) -> Self {
            self.map(T::to_radians)
        }
    };
}

impl<T: FloatConst + Num> FloatConst for Parabolic<T> {
    constants!(E LN_2 LN_10 LOG2_E LOG10_E SQRT_2 FRAC_1_SQRT_2 FRAC_1_PI FRAC_2_PI FRAC_2_SQRT_PI);
    constants!(PI FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8);
    // The trait's defaults would round these twice.
    constants!(TAU LOG2_10 LOG10_2);
}

/// Constants have a zero derivative. Classification and the sign bit are those of the value.
impl<T: FloatCore> FloatCore for Parabolic<T> {
    core_methods!();
}

/// Constants have a zero derivative. Classification and the sign bit are those of the value, so
/// `Float::is_nan` can be false where the inherent `is_nan`, which looks at both parts, is true.
#[cfg(any(feature = "std", feature = "libm"))]
impl<T: num_traits::Float> num_traits::Float for Parabolic<T> {
    core_methods!();
    inherent!(sqrt cbrt exp exp2 exp_m1 ln ln_1p log2 log10);
    inherent!(sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh);

    #[inline]
    fn sin_cos(self) -> (Self, Self) {
        Self::sin_cos(self)
    }

    #[inline]
    fn powf(self, exponent: Self) -> Self {
        self.powc(exponent)
    }

    #[inline]
    fn log(self, base: Self) -> Self {
        if base.im.is_zero() { Self::log(self, base.re) } else { self.ln() / base.ln() }
    }

    #[inline]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self::mul_add(self, factor, addend)
    }

    #[inline]
    fn abs_sub(self, other: Self) -> Self {
        self.positive_difference(other)
    }

    #[inline]
    fn hypot(self, other: Self) -> Self {
        Self::hypot(self, other)
    }

    #[inline]
    fn atan2(self, x: Self) -> Self {
        Self::atan2(self, x)
    }
}
