//! The polar form.
//!
//! An exact number is not rounded first, since that can move it onto or across the zero divisors:
//! the parts of φ¹⁰⁰ have 21 digits, and its norm is 1.

use std::boxed::Box;

use num_bigint::BigInt;
use num_rational::{BigRational, Ratio};
use num_traits::{Signed, ToPrimitive, Zero};

use super::{Error, Number};
use crate::algebra;
use crate::elementary::{self, Polar, Sector};
use crate::rule::{Kind, Rule};
use crate::scalar::Pair;

impl Number {
    /// The modulus, argument and sector. A modulus or argument beyond `f64` is infinite.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroDivisor`] for a number without an inverse, and [`Error::OutOfRange`] for one
    /// that is not finite.
    pub fn polar(&self) -> Result<Polar<f64>, Error> {
        let polar = match self.rationals() {
            Some(z) => exact_polar(self.rule(), z),
            None => elementary::polar(self.rule(), self.floats()?),
        };
        polar.ok_or_else(|| Error::ZeroDivisor(Box::new(self.clone())))
    }

    /// The number with this modulus, argument and sector, over floats.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if a part is not finite.
    pub fn from_polar_form(rule: Rule, polar: Polar<f64>) -> Result<Self, Error> {
        Self::of(rule, elementary::from_polar_form(rule, polar)).checked()
    }
}

/// In the built-in basis `z = x + y·v`, where `x` and `y²` are rational.
fn exact_polar(rule: Rule, z: Pair<BigRational>) -> Option<Polar<f64>> {
    let norm_sqr = Some(algebra::norm_sqr(rule, z.clone())).filter(|norm| !norm.is_zero())?;
    let x = (algebra::conj(rule, z.clone()).0 + z.0) / BigInt::from(2);
    let x_sqr = x.pow(2);
    let y_sqr = (&x_sqr - &norm_sqr).abs();
    let sign = |part: &BigRational| if part.is_negative() { -1.0 } else { 1.0 };
    let (x_sign, y_sign) = (sign(&x), sign(&z.1));
    let over_norm = |square: &BigRational| float_root(&quotient(square, &norm_sqr));
    let sideways = if x.is_negative() { Sector::Left } else { Sector::Right };
    let upright = if z.1.is_negative() { Sector::Down } else { Sector::Up };
    let (arg, sector) = match rule.kind() {
        Kind::Elliptic => {
            ((y_sign * over_norm(&y_sqr)).atan2(x_sign * over_norm(&x_sqr)), Sector::Right)
        }
        Kind::Parabolic => (quotient(&z.1, &x).to_f64()?, sideways),
        Kind::Hyperbolic => {
            let (across, sector) =
                if norm_sqr.is_positive() { (&y_sqr, sideways) } else { (&x_sqr, upright) };
            (x_sign * y_sign * rapidity(&quotient(across, &norm_sqr)), sector)
        }
    };
    // An exact zero has no sign.
    Some(Polar { norm: float_root(&norm_sqr), arg: arg + 0.0, sector })
}

/// `asinh √|sinh_sqr|`, which for a large argument is `ln 2 + ln √|sinh_sqr|`.
fn rapidity(sinh_sqr: &BigRational) -> f64 {
    match scaled_root(sinh_sqr) {
        (root, twos @ 64..) => root.ln() + f64::from(twos + 1) * core::f64::consts::LN_2,
        _ => float_root(sinh_sqr).asinh(),
    }
}

/// `a / b`, not reduced, since it is about to be rounded.
fn quotient(a: &BigRational, b: &BigRational) -> BigRational {
    Ratio::new_raw(a.numer() * b.denom() * b.numer().signum(), a.denom() * b.numer().abs())
}

/// `√|x|`, even where `x` itself is beyond `f64`.
pub(super) fn float_root(x: &BigRational) -> f64 {
    let (root, twos) = scaled_root(x);
    root * 2_f64.powi(twos / 2) * 2_f64.powi(twos - twos / 2)
}

/// `√|x|` as a float near 1 and a power of two.
fn scaled_root(x: &BigRational) -> (f64, i32) {
    if x.is_zero() {
        return (0.0, 0);
    }
    let twos = (x.numer().bits() as i64 - x.denom().bits() as i64) / 2;
    let near_one = Ratio::new_raw(x.numer() << (-2 * twos).max(0), x.denom() << (2 * twos).max(0));
    (near_one.to_f64().unwrap_or(f64::NAN).abs().sqrt(), twos as i32)
}
