//! The logarithm: half that of `norm_sqr`, and the angle.

use fearless_simd::{Simd, SimdMask};

use super::basis::relative;
use super::{Function, Guarded};
use crate::rule::Kind;
use crate::slice::element::{Element, Lane};
use crate::slice::real;
use crate::slice::vector::{Parts, Vector};
use crate::slice::wide::Wide;

#[derive(Clone, Copy)]
pub(super) struct Ln;

impl Function for Ln {
    const SHORTEST: [usize; 3] = [3, 8, 3];

    #[inline(always)]
    fn scalar<Z: Element>(z: Z) -> Z {
        z.ln()
    }

    #[inline(always)]
    fn elliptic<T: Lane, S: Simd>((x, y): Parts<T, S>) -> Guarded<T, S> {
        let (xx, yy) = (Wide::product(x, x), Wide::product(y, y));
        let sum = Wide::ordered_sum(xx.value.max(yy.value), xx.value.min(yy.value));
        let norm = Wide { value: sum.value, error: sum.error + (xx.error + yy.error) };
        // The maximum and minimum may have dropped a NaN.
        ((ln_root(norm, xx, yy), real::atan2(y, x)), (xx.value + yy.value).is_moderate())
    }

    #[inline(always)]
    fn parabolic<T: Lane, S: Simd>((x, y): Parts<T, S>) -> Guarded<T, S> {
        ((real::ln(x, None), y / x), x.is_moderate())
    }

    /// `atanh(y/x)` magnifies the rounding of `y/x` beside the light cone, where `x − |y|` is exact.
    #[inline(always)]
    fn hyperbolic<T: Lane, S: Simd>((x, y): Parts<T, S>) -> Guarded<T, S> {
        let (far, near) = (Wide::ordered_sum(x, y.abs()), Wide::ordered_sum(x, -y.abs()));
        let Wide { value, error } = Wide::product(far.value, near.value);
        let error = far.value.mul_add(near.error, far.error.mul_add(near.value, error));
        let re = ln_root(Wide { value, error }, Wide::product(x, x), Wide::product(y, -y));
        let ratio = Wide::sum(x.constant(1.0), y.abs() * 2.0 / near.value);
        let im = (real::ln(ratio.value, Some(ratio.error)) * 0.5).times_sign_of(y);
        // Where `y²` underflows, the real part would lose its sign.
        let is_signed = !re.equals(0.0) | y.equals(0.0);
        ((re, im), value.is_moderate() & x.above(0.0) & is_signed)
    }

    #[inline(always)]
    fn change<T: Lane, S: Simd>(
        kind: Kind,
        z: Parts<T, S>,
        _: Parts<T, S>,
        shift: Parts<T, S>,
    ) -> Guarded<T, S> {
        relative(kind, shift, z)
    }
}

/// `ln √norm`, where `norm` is `first + second` to twice the digits.
///
/// That is too few for `0.6 + 0.8i`, whose `norm − 1` is all rounding error. Lanes that close to 1
/// add up the exact pieces, largest first.
#[inline(always)]
fn ln_root<T: Lane, S: Simd>(
    norm: Wide<T, S>,
    first: Wide<T, S>,
    second: Wide<T, S>,
) -> Vector<T, S> {
    let mut ln = real::ln(norm.value, Some(norm.error));
    let is_unit = ln.abs().below(16.0 * T::GAP);
    if is_unit.any_true() {
        let (high, low) =
            (Wide::sum(first.value, second.value), Wide::sum(first.error, second.error));
        let excess = high.value - 1.0 + high.error + low.value + low.error;
        ln = ln.except(is_unit, (excess * excess).mul_add(-0.5, excess));
    }
    ln * 0.5
}
