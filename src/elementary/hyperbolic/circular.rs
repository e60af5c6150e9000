//! The split-complex sine, cosine and tangent.

use crate::elementary::real::{Real, both, sin_cos_of_sum};
use crate::scalar::Pair;

#[inline]
pub(crate) fn sin<W: Real>(z: Pair<W>) -> Pair<W> {
    let ((sin_x, cos_x), (sin_y, cos_y)) = both(z, W::sin_cos);
    (sin_x * cos_y, cos_x * sin_y)
}

#[inline]
pub(crate) fn cos<W: Real>(z: Pair<W>) -> Pair<W> {
    let ((sin_x, cos_x), (sin_y, cos_y)) = both(z, W::sin_cos);
    (cos_x * cos_y, -(sin_x * sin_y))
}

/// `(sin 2x + j·sin 2y) / (cos 2x + cos 2y)`, with the denominator as `2·cos(x + y)·cos(x − y)`,
/// which does not cancel beside the poles.
#[inline]
pub(crate) fn tan<W: Real>(z @ (x, y): Pair<W>) -> Pair<W> {
    let (plus, minus) = both((y, -y), |y| sin_cos_of_sum(x, y).1.normalized());
    let denominator = (plus * minus).round() * 2.0;
    both(z, |part| (part * 2.0).sin_cos().0 / denominator)
}
