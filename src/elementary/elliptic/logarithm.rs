//! The complex logarithms.

use crate::elementary::real::Real;
use crate::precision::Compensated;
use crate::scalar::Pair;

/// `½·ln(x² + y²) + i·atan2(y, x)`. Beside the unit circle the rounded sum of squares has lost
/// what the logarithm needs: at `0.6 + 0.8i` it is exactly 1. There, `x² + y² − 1` is formed exactly.
#[inline]
pub(crate) fn ln<W: Real>((x, y): Pair<W>) -> Pair<W> {
    let norm_sqr = x * x + y * y;
    let re = if norm_sqr > 0.25 && norm_sqr < 4.0 {
        norm_sqr_plus((x, y), W::constant(-1.0)).ln_1p()
    } else {
        norm_sqr.ln()
    };
    (re * 0.5, y.atan2(x))
}

/// As [`ln`], with `|1 + z|² − 1 = x² + y² + 2x`.
#[inline]
pub(crate) fn ln_1p<W: Real>((x, y): Pair<W>) -> Pair<W> {
    let shifted = x + 1.0;
    let norm_sqr = shifted * shifted + y * y;
    let re = if norm_sqr > 0.125 && norm_sqr < 8.0 {
        norm_sqr_plus((x, y), x * 2.0).ln_1p()
    } else {
        norm_sqr.ln()
    };
    (re * 0.5, y.atan2(shifted))
}

/// `x² + y² + addend`, however much of it cancels.
#[inline(always)]
pub(super) fn norm_sqr_plus<W: Real>((x, y): Pair<W>, addend: W) -> Compensated<W> {
    Compensated::total_of(Compensated::product(x, x), Compensated::product(y, y), addend)
}
