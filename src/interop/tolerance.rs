//! Approximate equality, for both versions of `approx`.

use crate::scalar::Pair;

/// Whether each part of one number is close to the same part of the other.
#[inline]
pub fn both_within<T, Tolerance: Clone>(
    (a, b): Pair<&T>,
    (c, d): Pair<&T>,
    tolerance: Tolerance,
    is_close: impl Fn(&T, &T, Tolerance) -> bool,
) -> bool {
    is_close(a, c, tolerance.clone()) && is_close(b, d, tolerance)
}
