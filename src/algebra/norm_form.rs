//! The `norm_sqr` of floats without cancellation, for any rule.

use crate::precision::{Bounded, Compensated, Scaled, TOLERABLE_CANCELLATION, Working};
use crate::rule::{Coefficient, Rule};
use crate::scalar::Pair;

#[inline(always)]
pub(crate) fn coefficient<W: Working>(coefficient: Coefficient) -> Compensated<W> {
    match (Compensated::whole(coefficient.numer().into()), coefficient.denom()) {
        (numer, 1) => numer,
        (numer, denom) => numer / Compensated::whole(denom.into()),
    }
}

/// `a² + q·ab − p·b²`, right to more than the last bit, and zero only on a zero divisor.
#[inline]
pub(crate) fn accurate_norm_sqr<W: Working>(rule: Rule, (a, b): Pair<W>) -> Compensated<W> {
    let square = Compensated::product(a, a);
    match rule {
        Rule::ELLIPTIC => square + Compensated::product(b, b),
        Rule::PARABOLIC => square,
        Rule::HYPERBOLIC => Compensated::sum(a, b) * Compensated::sum(a, -b),
        _ => {
            let cross = Compensated::product(a, b) * coefficient(rule.q());
            let norm = square + cross - Compensated::product(b, b) * coefficient(rule.p());
            if norm.value.abs() * TOLERABLE_CANCELLATION > square.value + cross.value.abs() {
                norm.normalized()
            } else {
                exact_norm_sqr(rule, (a, b))
            }
        }
    }
}

/// Clears the rule's denominators, splits every product exactly, and sums the pieces.
#[cold]
fn exact_norm_sqr<W: Working>(rule: Rule, (a, b): Pair<W>) -> Compensated<W> {
    let weights = rule.whole_norm_form().map(Compensated::<W>::whole);
    let monomials = [(a, a), (a, b), (b, b)].map(|(x, y)| Compensated::product(x, y));
    let halves = |x: Compensated<W>| [x.value, x.error];
    let mut pieces = weights.into_iter().zip(monomials).flat_map(|(weight, monomial)| {
        let times_monomial = move |x| halves(monomial).map(|y| halves(Compensated::product(x, y)));
        halves(weight).into_iter().flat_map(times_monomial).flatten()
    });
    let pieces: [W; 24] = core::array::from_fn(|_| pieces.next().unwrap_or(W::constant(0.0)));
    Compensated::total(pieces) / weights[0]
}

/// A float with the sign of the true `norm_sqr` at any magnitude: zero only on a zero divisor.
#[inline]
pub(crate) fn norm_sign<B: Bounded>(rule: Rule, (a, b): Pair<B>) -> B {
    match rule {
        Rule::ELLIPTIC => a.abs() + b.abs(),
        Rule::PARABOLIC => a.abs(),
        Rule::HYPERBOLIC => a.abs() - b.abs(),
        _ if a.is_moderate() && b.is_moderate() => accurate_norm_sqr(rule, (a, b)).value,
        _ => accurate_norm_sqr(rule, Scaled::lift_pair((a, b))).value.mantissa,
    }
}
