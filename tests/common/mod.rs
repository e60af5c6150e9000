//! Rules and helpers that several test crates share.
#![allow(dead_code, reason = "each test crate uses its own share")]

gencomplex::number_system! {
    pub struct Golden: phi * phi = 1 + phi, symbols = ["φ"];
    pub struct Eisenstein: w * w = -1 - w;
    pub struct RootTwo: s * s = 2;
    pub struct Narrow: k * k = -1 / 4;
    /// Parabolic, with the zero divisors along `1 − 3n`.
    pub struct Slanted: n * n = -1 / 9 + 2 * n / 3;
    /// Hyperbolic, with `e1` spelled like an exponent.
    pub struct Idempotent: e1 * e1 = e1;
}

/// Asserts that the parts are these floats, down to the sign of zero. Any NaN matches any other.
#[macro_export]
macro_rules! assert_parts {
    ($number:expr, $re:expr, $im:expr) => {
        assert_eq!(
            format!("{:?}", $number.into_parts()),
            format!("{:?}", ($re, $im)),
            "{}",
            stringify!($number)
        )
    };
}

/// Runs a quickcheck property on the same inputs every time.
pub fn check(property: impl quickcheck::Testable) {
    let rng = quickcheck::Gen::from_size_and_seed(100, 0x5eed);
    quickcheck::QuickCheck::new().rng(rng).tests(200).quickcheck(property);
}
