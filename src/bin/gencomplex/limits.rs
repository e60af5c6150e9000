//! Bounds on time and memory. The library bounds the size of an exact value.

use std::ops::RangeInclusive;

use gencomplex::dynamic::{Number, Scalar};

/// The bytes in an expression. The longest value that the command prints fits twice over.
pub const MAX_LENGTH: usize = 100_000;

/// How deep parentheses, signs and powers may nest, which bounds the parser's stack.
pub const MAX_DEPTH: usize = 200;

/// The characters in the name of a unit.
pub const MAX_UNIT_LENGTH: usize = 32;

/// How far a plot's axes may reach.
pub const PLOT_RANGE: RangeInclusive<f64> = 0.001..=1e6;

/// The arithmetic that one expression may still do in one system.
///
/// Bounds on length and size alone would allow thousands of operations on huge fractions, each
/// taking time quadratic in its digits. Work is estimated from sizes and not timed, so that every
/// machine accepts the same expressions. Its unit is roughly a nanosecond.
pub struct Budget {
    left: u64,
}

impl Budget {
    pub fn new() -> Self {
        Self { left: 250_000_000 }
    }

    /// Takes `work` from the budget, and says whether there was that much.
    #[must_use]
    pub fn spend(&mut self, work: u64) -> bool {
        self.left.checked_sub(work).map(|left| self.left = left).is_some()
    }
}

/// The work of any step, however small its numbers.
pub const STEP_WORK: u64 = 500;

/// The work of a product of integers with `bits` in all: they multiply a word at a time.
pub fn integer_work(bits: u64) -> u64 {
    bits / 8 + bits * bits / 30_000
}

/// The work of a sum of fractions with `bits` in all: they are reduced a bit at a time.
pub fn fraction_work(bits: u64) -> u64 {
    bits * 20 + bits * bits / 200
}

/// The bits in all the integers that make up `number`.
pub fn bits(number: &Number) -> u64 {
    let bits = |part: &Scalar| match part {
        Scalar::Integer(integer) => integer.bits(),
        Scalar::Rational(fraction) => fraction.numer().bits() + fraction.denom().bits(),
        _ => 0,
    };
    bits(number.re()) + bits(number.im())
}
