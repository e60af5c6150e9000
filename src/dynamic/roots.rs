//! Square roots that are rational, found exactly.

use num_bigint::BigInt;
use num_rational::{BigRational, Ratio};
use num_traits::{Signed, Zero};

use crate::algebra;
use crate::rule::{Kind, Rule};
use crate::scalar::Pair;

/// The root of `x`, if it is the square of a fraction.
pub(super) fn real_root(x: &BigRational) -> Option<BigRational> {
    let whole_root = |n: &BigInt| Some(n.sqrt()).filter(|root| root * root == *n);
    if x.is_negative() {
        return None;
    }
    Some(Ratio::new_raw(whole_root(x.numer())?, whole_root(x.denom())?))
}

/// The principal root of `z`, if its parts are rational.
///
/// A root `w` with trace `t = w + conj(w)` and norm `n` has `w² − t·w + n = 0`, so
/// `w = (z + n) / t`, where `n² = norm_sqr(z)` and `t² = trace(z) + 2n`. The principal root is the
/// one with `n ≥ 0` and `t > 0`.
pub(super) fn principal_root(rule: Rule, z: Pair<BigRational>) -> Option<Pair<BigRational>> {
    let trace = |z: &Pair<BigRational>| algebra::conj(rule, z.clone()).0 + &z.0;
    let norm = real_root(&algebra::norm_sqr(rule, z.clone()))?;
    let shifted = algebra::add_scalar(rule, z.clone(), norm);
    let root_trace = real_root(&trace(&shifted))?;
    if !root_trace.is_zero() {
        Some(algebra::div_scalar(rule, shifted, root_trace))
    } else if rule.kind() == Kind::Elliptic {
        // On the cut the root is a multiple of u − conj(u), whose square is 4Δ.
        let unit = (BigRational::zero(), BigInt::from(1).into());
        let axis = algebra::sub(rule, unit.clone(), algebra::conj(rule, unit));
        let square = algebra::mul(rule, axis.clone(), axis.clone()).0;
        Some(algebra::mul_scalar(rule, axis, real_root(&(z.0 / square))?))
    } else {
        algebra::is_zero((&z.0, &z.1)).then_some(z)
    }
}
