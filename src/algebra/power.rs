//! Powers with integer exponents.

use num_traits::Num;

use super::{inv, mul};
use crate::rule::Rule;
use crate::scalar::{Arithmetic, Pair};

#[inline]
pub fn powu<T: Arithmetic>(rule: Rule, z: Pair<T>, exponent: u128) -> Pair<T> {
    if exponent == 0 {
        (T::one(), T::zero())
    } else if z.1.is_zero() {
        // A real number stays real, even where its power is infinite.
        (by_squaring(z.0, exponent, |x, y| x * y), z.1)
    } else {
        by_squaring(z, exponent, |z, w| mul(rule, z, w))
    }
}

#[inline]
pub fn powi<T: Num + Clone>(rule: Rule, z: Pair<T>, exponent: i128) -> Pair<T> {
    // Inverting first lets a small result underflow gently, where its reciprocal would overflow.
    let base = if exponent < 0 { inv(rule, z) } else { z };
    powu(rule, base, exponent.unsigned_abs())
}

/// From the top bit of a positive exponent down, so that no step is larger than the result.
#[inline(always)]
fn by_squaring<X: Clone>(base: X, exponent: u128, multiply: impl Fn(X, X) -> X) -> X {
    (0..exponent.ilog2()).rev().fold(base.clone(), |root, bit| {
        let square = multiply(root.clone(), root);
        if exponent >> bit & 1 == 1 { multiply(square, base.clone()) } else { square }
    })
}
