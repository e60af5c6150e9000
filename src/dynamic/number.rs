//! The run-time number, and its conversions to and from the stamped types.

use std::sync::LazyLock;

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;

use super::{Error, Scalar, ScalarKind};
use crate::family::GenComplex;
use crate::rule::Rule;
use crate::scalar::Pair;

/// The number `re + im·u` under a [`Rule`] chosen at run time.
///
/// Both parts have the same [`ScalarKind`]. An operation takes the greater kind of its operands,
/// and goes further only if its result needs it:
///
/// | operation on integers | kind of the result |
/// |---|---|
/// | sum, difference | integer |
/// | product, quotient, whole power | integer if both parts are whole, otherwise rational |
/// | square root, `norm` | exact if it is rational, otherwise float |
/// | other roots, transcendental functions | float |
///
/// A result is always finite, and never has more than [`MAX_DIGITS`](Self::MAX_DIGITS) digits.
///
/// ```
/// use gencomplex::Rule;
/// use gencomplex::dynamic::Number;
///
/// let golden = Rule::new(1, 1);
/// let power = Number::unit(golden).try_pow(&Number::new(golden, 10, 0))?;
/// assert_eq!(power, Number::new(golden, 34, 55));
/// # Ok::<(), gencomplex::dynamic::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    rule: Rule,
    re: Scalar,
    im: Scalar,
}

impl Number {
    /// The most decimal digits in an integer, numerator or denominator of a result.
    pub const MAX_DIGITS: u32 = 10_000;

    /// The number `re + im·u`, with its parts promoted to their common kind.
    pub fn new(rule: Rule, re: impl Into<Scalar>, im: impl Into<Scalar>) -> Self {
        let (re, im) = (re.into(), im.into());
        let kind = re.kind().max(im.kind());
        Self { rule, re: re.promoted(kind), im: im.promoted(kind) }
    }

    /// The unit of `rule`, over integers.
    pub fn unit(rule: Rule) -> Self {
        Self::new(rule, 0, 1)
    }

    /// The rule for the square of the unit.
    pub fn rule(&self) -> Rule {
        self.rule
    }

    /// The type of both parts.
    pub fn scalar_kind(&self) -> ScalarKind {
        self.re.kind()
    }

    /// The real part.
    pub fn re(&self) -> &Scalar {
        &self.re
    }

    /// The multiple of the unit.
    pub fn im(&self) -> &Scalar {
        &self.im
    }

    /// This number over `kind`, or over its own kind if that is greater.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if a part is too large or too small to become a float.
    pub fn promote_to(&self, kind: ScalarKind) -> Result<Self, Error> {
        if kind == ScalarKind::Float {
            return Ok(Self::of(self.rule, self.floats()?));
        }
        Ok(Self::new(self.rule, self.re.clone().promoted(kind), self.im.clone()))
    }

    /// This number as a stamped type of the same rule. `From` converts the other way.
    ///
    /// ```
    /// use gencomplex::dynamic::Number;
    /// use gencomplex::{Elliptic, Hyperbolic};
    ///
    /// let z = Number::from(Elliptic::new(3, -4));
    /// assert_eq!(z.to_stamped(), Ok(Elliptic::new(3.0, -4.0)));
    /// assert!(z.to_stamped::<Elliptic<u8>>().is_err());
    /// assert!(z.to_stamped::<Hyperbolic<i32>>().is_err());
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::MixedRules`] if `Z` has another rule, and [`Error::DoesNotFit`] if its scalar
    /// cannot hold a part.
    pub fn to_stamped<Z>(&self) -> Result<Z, Error>
    where
        Z: GenComplex<Scalar: TryFrom<Scalar, Error = Error>>,
    {
        self.shared_rule(Z::RULE)?;
        Ok(Z::new(self.re.clone().try_into()?, self.im.clone().try_into()?))
    }

    pub(super) fn of(rule: Rule, (re, im): Pair<impl Into<Scalar>>) -> Self {
        Self::new(rule, re, im)
    }

    pub(super) fn shared_rule(&self, other: Rule) -> Result<Rule, Error> {
        if self.rule == other { Ok(other) } else { Err(Error::MixedRules(self.rule, other)) }
    }

    /// The parts of a number over integers.
    pub(super) fn integers(&self) -> Option<Pair<BigInt>> {
        match (&self.re, &self.im) {
            (Scalar::Integer(re), Scalar::Integer(im)) => Some((re.clone(), im.clone())),
            _ => None,
        }
    }

    /// The parts of an exact number.
    pub(super) fn rationals(&self) -> Option<Pair<BigRational>> {
        match self.scalar_kind() {
            ScalarKind::Float => None,
            _ => self.re.to_rational().zip(self.im.to_rational()),
        }
    }

    pub(super) fn floats(&self) -> Result<Pair<f64>, Error> {
        self.re.to_float_in_range().zip(self.im.to_float_in_range()).ok_or(Error::OutOfRange)
    }

    /// An exact result, back over integers if its operands were and its parts are whole.
    pub(super) fn exact(rule: Rule, (re, im): Pair<BigRational>, operands: ScalarKind) -> Self {
        if operands == ScalarKind::Integer && re.is_integer() && im.is_integer() {
            Self::new(rule, re.into_raw().0, im.into_raw().0)
        } else {
            Self::new(rule, re, im)
        }
    }

    /// Lets only a finite number of bounded size out as a result.
    pub(super) fn checked(self) -> Result<Self, Error> {
        static BOUND: LazyLock<BigUint> =
            LazyLock::new(|| BigUint::from(10_u8).pow(Number::MAX_DIGITS));
        let too_long = |integer: &BigInt| *integer.magnitude() >= *BOUND;
        for part in [&self.re, &self.im] {
            match part {
                Scalar::Integer(integer) if too_long(integer) => return Err(Error::TooLarge),
                Scalar::Rational(x) if too_long(x.numer()) || too_long(x.denom()) => {
                    return Err(Error::TooLarge);
                }
                Scalar::Float(float) if !float.is_finite() => return Err(Error::OutOfRange),
                _ => {}
            }
        }
        Ok(self)
    }
}

impl<Z: GenComplex<Scalar: Into<Scalar>>> From<Z> for Number {
    fn from(stamped: Z) -> Self {
        Self::of(Z::RULE, stamped.into_parts())
    }
}
