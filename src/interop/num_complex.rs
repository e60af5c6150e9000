//! The condition under which a stamped type is the same algebra as `num_complex::Complex`.

pub use num_complex::Complex;

use crate::rule::Rule;

/// Turns [`squares_to_minus_one`] into a bound, since a macro cannot evaluate the rule itself.
#[diagnostic::on_unimplemented(
    message = "only a system with the rule `u * u = -1` converts to and from `Complex`",
    note = "`to_builtin` takes any other elliptic system to `Elliptic`"
)]
pub trait ComplexRule<const HOLDS: bool> {}

impl<T> ComplexRule<true> for T {}

/// `rule == Rule::ELLIPTIC`, at compile time.
pub const fn squares_to_minus_one(rule: Rule) -> bool {
    rule.p().numer() == -1 && rule.p().denom() == 1 && rule.q().is_zero()
}
