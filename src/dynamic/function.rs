//! The functions of one number.

use core::fmt;
use std::boxed::Box;

use num_rational::BigRational;
use num_traits::{Num, Signed};

use super::polar::float_root;
use super::{Error, Number, roots};
use crate::rule::Rule;
use crate::scalar::Pair;
use crate::{algebra, elementary};

/// Declares [`Function`] with each name beside its variant, so that the two lists cannot part.
macro_rules! functions {
    ($($Variant:ident $name:literal),* $(,)?) => {
        /// A function of one [`Number`], for [`Number::apply`]. Each is the method or field of that
        /// name on the stamped types. A real result comes back with a zero second part.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Function {
            $(#[doc = concat!("`", $name, "`")] $Variant,)*
        }

        impl Function {
            /// Every function.
            pub const ALL: &'static [Self] = &[$(Self::$Variant),*];

            /// The name that the stamped types use.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$Variant => $name,)*
                }
            }
        }
    };
}

functions! {
    Re "re", Im "im", Conj "conj", Inv "inv",
    NormSqr "norm_sqr", Norm "norm", L1Norm "l1_norm", L2Norm "l2_norm", MaxNorm "max_norm",
    Arg "arg", Cis "cis", Sqrt "sqrt", Cbrt "cbrt",
    Exp "exp", Exp2 "exp2", ExpM1 "exp_m1", Ln "ln", Ln1p "ln_1p", Log2 "log2", Log10 "log10",
    Sin "sin", Cos "cos", Tan "tan", Asin "asin", Acos "acos", Atan "atan",
    Sinh "sinh", Cosh "cosh", Tanh "tanh", Asinh "asinh", Acosh "acosh", Atanh "atanh",
}

impl fmt::Display for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl Number {
    /// The value of `function` at this number: exact for the algebraic functions of an exact
    /// number where that value is rational, and otherwise a float.
    ///
    /// ```
    /// use gencomplex::dynamic::{Function, Number};
    /// use gencomplex::{Elliptic, Hyperbolic};
    ///
    /// let root = Number::from(Elliptic::new(3, 4)).apply(Function::Sqrt);
    /// assert_eq!(root.unwrap().to_string(), "2+1i");
    /// let root = Number::from(Hyperbolic::new(3, 4)).apply(Function::Sqrt);
    /// assert_eq!(root.unwrap_err().to_string(), "3+4j is outside the domain of sqrt");
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Domain`] where the function has no finite value, [`Error::ZeroDivisor`] from `inv`,
    /// and [`Error::TooLarge`] or [`Error::OutOfRange`] for a value that does not fit.
    pub fn apply(&self, function: Function) -> Result<Self, Error> {
        let outside = || Error::Domain(function, Box::new(self.clone()));
        if let Some(value) = self.apply_exactly(function) {
            return value.checked();
        }
        let rule = self.rule();
        // Where the distance to the zero divisors matters, an exact number is not rounded first.
        let value = match (function, self.rationals()) {
            (Function::Inv, _) => return self.inverse(),
            (Function::Norm, Some(z)) => {
                let norm = float_root(&algebra::norm_sqr(rule, z));
                real(Some(norm).filter(|norm| *norm > 0.0).ok_or(Error::OutOfRange)?)
            }
            (Function::Arg, Some(z)) if !algebra::is_zero((&z.0, &z.1)) => {
                real(self.polar().map_err(|_| outside())?.arg)
            }
            (Function::Ln | Function::Log2 | Function::Log10, Some(_))
                if self.is_zero_divisor() =>
            {
                return Err(outside());
            }
            _ => {
                let z = self.floats()?;
                let value = function.on_floats(rule, z);
                if !algebra::is_finite(value) && !function.is_defined_at(rule, z) {
                    return Err(outside());
                }
                value
            }
        };
        Self::of(rule, value).checked()
    }

    pub(super) fn exact_sqrt(&self) -> Option<Self> {
        self.apply_exactly(Function::Sqrt)
    }

    fn apply_exactly(&self, function: Function) -> Option<Self> {
        let (rule, z) = (self.rule(), self.rationals()?);
        let modulus = |rule, z: Pair<BigRational>| {
            roots::real_root(&algebra::norm_sqr(rule, z).abs()).map(real)
        };
        let value = match function {
            Function::Sqrt => roots::principal_root(rule, z),
            Function::Norm => modulus(rule, z),
            Function::L2Norm => modulus(Rule::ELLIPTIC, z),
            _ => function.on_any_scalar(rule, z),
        };
        Some(Self::exact(rule, value?, self.scalar_kind()))
    }
}

impl Function {
    /// The value, for the functions that need only arithmetic and order.
    fn on_any_scalar<T>(self, rule: Rule, z: Pair<T>) -> Option<Pair<T>>
    where
        T: Num + Clone + Signed + PartialOrd,
    {
        Some(match self {
            Self::Re => real(z.0),
            Self::Im => real(z.1),
            Self::Conj => algebra::conj(rule, z),
            Self::NormSqr => real(algebra::norm_sqr(rule, z)),
            Self::L1Norm => real(algebra::l1_norm(z)),
            Self::MaxNorm => real(algebra::max_norm(z)),
            _ => return None,
        })
    }

    /// The value, which is not finite outside the domain.
    fn on_floats(self, rule: Rule, z: Pair<f64>) -> Pair<f64> {
        match self {
            Self::Norm => real(elementary::norm(rule, z)),
            Self::L2Norm => real(elementary::norm(Rule::ELLIPTIC, z)),
            Self::Arg => real(elementary::arg(rule, z)),
            Self::Cis if z.1 == 0.0 => elementary::cis(rule, z.0),
            Self::Sqrt => elementary::sqrt(rule, z),
            Self::Cbrt => elementary::cbrt(rule, z),
            Self::Exp => elementary::exp(rule, z),
            Self::Exp2 => elementary::exp2(rule, z),
            Self::ExpM1 => elementary::exp_m1(rule, z),
            Self::Ln => elementary::ln(rule, z),
            Self::Ln1p => elementary::ln_1p(rule, z),
            Self::Log2 => elementary::log2(rule, z),
            Self::Log10 => elementary::log10(rule, z),
            Self::Sin => elementary::sin(rule, z),
            Self::Cos => elementary::cos(rule, z),
            Self::Tan => elementary::tan(rule, z),
            Self::Asin => elementary::asin(rule, z),
            Self::Acos => elementary::acos(rule, z),
            Self::Atan => elementary::atan(rule, z),
            Self::Sinh => elementary::sinh(rule, z),
            Self::Cosh => elementary::cosh(rule, z),
            Self::Tanh => elementary::tanh(rule, z),
            Self::Asinh => elementary::asinh(rule, z),
            Self::Acosh => elementary::acosh(rule, z),
            Self::Atanh => elementary::atanh(rule, z),
            _ => self.on_any_scalar(rule, z).unwrap_or(real(f64::NAN)),
        }
    }

    /// For a `z` where the value is not finite: whether it exists all the same, and overflowed.
    fn is_defined_at(self, rule: Rule, z: Pair<f64>) -> bool {
        use Function::*;
        match self {
            Cis => z.1 == 0.0,
            // These grow so slowly that only a dual number's second part can overflow.
            Arg | Sqrt | Cbrt | Ln | Ln1p | Log2 | Log10 | Asin | Acos | Atan | Asinh | Acosh
            | Atanh => {
                let gentle = (z.0, f64::MIN_POSITIVE);
                rule == Rule::PARABOLIC && algebra::is_finite(self.on_floats(rule, gentle))
            }
            _ => true,
        }
    }
}

fn real<T: Num>(x: T) -> Pair<T> {
    (x, T::zero())
}
