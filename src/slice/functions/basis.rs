//! Carries a vector formula to any rule, by `a + bu = (a + b·q/2) + b·√|Δ|·v`.
//!
//! A function magnifies the rounding of that change: beside 1, `ln` would lose most of its digits.
//! So what the rounding took is kept, and enters through the function's slope.

use fearless_simd::Simd;

use super::{Function, Guarded, builtin};
use crate::algebra::coefficient;
use crate::elementary::basis::stretch;
use crate::rule::Kind;
use crate::slice::element::{Element, Lane};
use crate::slice::ring::times;
use crate::slice::vector::{Mask, Parts};
use crate::slice::wide::Wide;

#[inline(always)]
pub(super) fn carried<F: Function, Z: Element, S: Simd>(
    (a, b): Parts<Z::Scalar, S>,
) -> Guarded<Z::Scalar, S> {
    let (stretch, q) = (stretch::<f64>(Z::RULE), Z::RULE.q());
    let y = Wide::multiple(b, stretch);
    let x = if q.is_zero() {
        Wide { value: a, error: a.constant(0.0) }
    } else {
        Wide::multiple(b * 0.5, coefficient(q)).plus(a).normalized()
    };
    let z = (x.value, y.value);
    let (value, trusted) = builtin::<F, Z, S>(z);
    let (change, is_linear) = F::change(Z::RULE.kind(), z, value, (x.error, y.error));
    // Adding a zero change could flip the sign of a zero.
    let im = (value.1 + change.1).except(b.equals(0.0), value.1) / stretch.round();
    let re = if q.is_zero() { value.0 } else { im.mul_add(-0.5 * q.to_f64(), value.0) };
    let mut is_in_range = (re.abs() + im.abs()).below(Z::Scalar::HUGE)
        & (y.value.abs().above(Z::Scalar::TINY) | b.equals(0.0));
    if !q.is_zero() {
        // Even twice the digits run out where a huge `b·q/2` cancels against `a`.
        let size =
            if Z::RULE.kind() == Kind::Parabolic { z.0.abs() } else { z.0.abs() + z.1.abs() };
        is_in_range &=
            !(b * (16.0 * Z::Scalar::GAP * q.to_f64())).abs().above(size.min(b.constant(1.0)));
    }
    ((re + change.0, im), trusted & is_linear & is_in_range)
}

/// Whether the square of a relative change is lost in rounding.
#[inline(always)]
pub(super) fn is_slight<T: Lane, S: Simd>((re, im): Parts<T, S>) -> Mask<T, S> {
    re.mul_add(re, im * im).below(T::GAP / 16.0)
}

/// `shift / z` to a few digits, and whether it is slight.
#[inline(always)]
pub(super) fn relative<T: Lane, S: Simd>(
    kind: Kind,
    shift: Parts<T, S>,
    (x, y): Parts<T, S>,
) -> Guarded<T, S> {
    let norm = match kind {
        Kind::Elliptic => x.mul_add(x, y * y),
        Kind::Parabolic => x * x,
        Kind::Hyperbolic => (x - y) * (x + y),
    };
    let reciprocal = x.constant(1.0) / norm;
    let ratio = times(kind.rule(), shift, (x * reciprocal, -y * reciprocal));
    (ratio, is_slight(ratio) & norm.is_moderate())
}
