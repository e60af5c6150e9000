//! The split-complex logarithms, defined where `x ≥ |y|`.

use crate::elementary::real::{Real, both};
use crate::precision::Compensated;
use crate::scalar::Pair;

/// `½·ln(x² − y²) + j·atanh(y/x)`. Beside the unit hyperbola, `x² − y² − 1` is formed exactly.
#[inline]
pub(crate) fn ln<W: Real>((x, y): Pair<W>) -> Pair<W> {
    from_light_cone((x, y), (x + y.abs(), x - y.abs()), W::constant(-1.0))
}

/// As [`ln`], with `norm_sqr(1 + z) − 1 = x² − y² + 2x`.
#[inline]
pub(crate) fn ln_1p<W: Real>((x, y): Pair<W>) -> Pair<W> {
    let light_cone =
        both((y.abs(), -y.abs()), |y| Compensated::total([W::constant(1.0), x, y]).value);
    from_light_cone((x, y), light_cone, x * 2.0)
}

/// The logarithm of a number with these light-cone coordinates, whose product is
/// `1 + (x² − y² + addend)`.
#[inline(always)]
fn from_light_cone<W: Real>((x, y): Pair<W>, (larger, smaller): Pair<W>, addend: W) -> Pair<W> {
    if smaller < 0.0 {
        return W::nan_pair();
    }
    let norm_sqr = larger * smaller;
    let re = if norm_sqr > 0.25 && norm_sqr < 4.0 {
        norm_sqr_plus((x, y), addend).ln_1p()
    } else {
        norm_sqr.ln()
    };
    (re * 0.5, rapidity(y, smaller))
}

/// `atanh(y/x)`, from `y` and the gap `x − |y|`, which the quotient would round away.
#[inline(always)]
pub(crate) fn rapidity<W: Real>(y: W, gap: W) -> W {
    ((y.abs() * 2.0 / gap).ln_1p() * 0.5).times_sign_of(y)
}

/// `x² − y² + addend`, however much of it cancels.
#[inline(always)]
pub(super) fn norm_sqr_plus<W: Real>((x, y): Pair<W>, addend: W) -> Compensated<W> {
    Compensated::total_of(Compensated::product(x, x), -Compensated::product(y, y), addend)
}
