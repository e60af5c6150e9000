//! The fixtures are what `num-complex` 0.4 writes. Stored data must stay readable, so they never change.

use gencomplex::{Elliptic, Elliptic64, Parabolic};
use num_complex::Complex;

use crate::{Golden, Golden64};

const PARTS: [(f64, f64); 3] = [(1.5, -2.0), (-0.0, 1e-300), (0.1, f64::MAX)];
const JSON: &str = include_str!("fixtures/numbers.json");
const POSTCARD: &[u8] = include_bytes!("fixtures/numbers.postcard");

#[test]
fn num_complex_writes_the_fixtures() {
    let numbers = PARTS.map(|(re, im)| Complex::new(re, im)).to_vec();
    assert_eq!(serde_json::to_string(&numbers).unwrap(), JSON);
    assert_eq!(postcard::to_allocvec(&numbers).unwrap(), POSTCARD);
}

#[test]
fn we_write_the_fixtures() {
    let numbers = PARTS.map(Golden64::from).to_vec();
    assert_eq!(serde_json::to_string(&numbers).unwrap(), JSON);
    assert_eq!(postcard::to_allocvec(&numbers).unwrap(), POSTCARD);
}

#[test]
fn we_read_the_fixtures_bit_for_bit() {
    let expected = PARTS.map(|parts| Elliptic64::from(parts).map(f64::to_bits));
    let from_json: Vec<Elliptic64> = serde_json::from_str(JSON).unwrap();
    for numbers in [from_json, postcard::from_bytes(POSTCARD).unwrap()] {
        assert_eq!(Vec::from_iter(numbers.into_iter().map(|z| z.map(f64::to_bits))), expected);
    }
}

#[test]
fn nested_numbers_are_nested_pairs() {
    let nested = Elliptic::new(Parabolic::new(1, 2), Parabolic::new(3, 4));
    assert_eq!(serde_json::to_string(&nested).unwrap(), "[[1,2],[3,4]]");
    assert_eq!(serde_json::from_str("[[1,2],[3,4]]").ok(), Some(nested));
}

#[test]
fn anything_but_a_pair_is_an_error() {
    for (text, cause) in [
        ("[1]", "invalid length 1"),
        ("[1,2,3]", "trailing characters"),
        ("1", "expected a tuple of size 2"),
        ("[1,300]", "expected u8"),
    ] {
        let error = serde_json::from_str::<Golden<u8>>(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
    assert!(postcard::from_bytes::<Vec<Golden64>>(&POSTCARD[..POSTCARD.len() - 1]).is_err());
}
