//! Exact Fibonacci numbers and solutions of Pell's equation, from two new rules over `BigInt`.

use std::iter;

use num_bigint::BigInt;

gencomplex::number_system! {
    /// The integers with the golden ratio adjoined.
    struct Golden: phi * phi = 1 + phi, symbols = ["φ"];
    /// The integers with √2 adjoined.
    struct RootTwo: s * s = 2, symbols = ["√2"];
}

/// `F(n)`, from `φⁿ = F(n − 1) + F(n)·φ`, in about `log₂ n` squarings.
pub fn fibonacci(n: u32) -> BigInt {
    Golden::<BigInt>::phi().powu(n).im
}

/// Every positive `(x, y)` with `x² − 2y² = 1`, in order.
///
/// The left side is the `norm_sqr` of `x + y√2`. It is multiplicative, so the powers of the least
/// solution are solutions too.
pub fn pell() -> impl Iterator<Item = (BigInt, BigInt)> {
    let least = RootTwo::new(3, 2).map(BigInt::from);
    iter::successors(Some(least.clone()), move |z| Some(z * &least)).map(RootTwo::into_parts)
}

/// Prints some of each.
pub fn main() {
    for n in [10, 100, 300] {
        println!("F({n}) = {}", fibonacci(n));
    }
    for (x, y) in pell().step_by(6).take(4) {
        println!("{x}² − 2·{y}² = 1");
    }
}
