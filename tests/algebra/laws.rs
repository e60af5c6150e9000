//! The laws of the family, written once and run over exact scalars in every system.

use std::fmt::{Debug, Display};
use std::ops::Neg;
use std::str::FromStr;

use gencomplex::{Elliptic, GenComplex, Hyperbolic, Parabolic};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, Num, Zero};

use crate::common::{Eisenstein, Golden, Idempotent, Narrow, RootTwo, Slanted, check};

/// Small parts, so that zero divisors turn up.
type Draw = [i8; 4];

trait Exact: Num + Clone + Neg<Output = Self> + Debug {
    const IS_FIELD: bool = false;

    fn drawn(a: i8, b: i8) -> Self;
}

impl Exact for i64 {
    fn drawn(a: i8, _: i8) -> Self {
        i64::from(a % 7)
    }
}

impl Exact for BigInt {
    fn drawn(a: i8, b: i8) -> Self {
        BigInt::from(a) << b.unsigned_abs()
    }
}

impl Exact for BigRational {
    const IS_FIELD: bool = true;

    fn drawn(a: i8, b: i8) -> Self {
        Self::from_i8(a % 4).unwrap() / BigInt::from(b.rem_euclid(3) + 1)
    }
}

impl Exact for Hyperbolic<i64> {
    fn drawn(a: i8, b: i8) -> Self {
        Self::new(a.into(), b.into())
    }
}

trait Member:
    GenComplex<Scalar: Exact> + Neg<Output = Self> + Display + FromStr + Debug + 'static
{
    fn drawn([a, b, c, d]: Draw) -> Self {
        Self::new(Exact::drawn(a, b), Exact::drawn(c, d))
    }
}

impl<Z: GenComplex<Scalar: Exact> + Neg<Output = Z> + Display + FromStr + Debug + 'static> Member
    for Z
{
}

fn ring_axioms<Z: Member>(a: Draw, b: Draw, c: Draw) {
    let (a, b, c) = (|| Z::drawn(a), || Z::drawn(b), || Z::drawn(c));
    assert_eq!(a() + b(), b() + a());
    assert_eq!(a() * b(), b() * a());
    assert_eq!((a() + b()) + c(), a() + (b() + c()));
    assert_eq!((a() * b()) * c(), a() * (b() * c()));
    assert_eq!(a() * (b() + c()), a() * b() + a() * c());
    assert_eq!(a() - b(), a() + -b());
    assert_eq!((a() + Z::zero(), a() * Z::one(), a() + -a()), (a(), a(), Z::zero()));
    assert_eq!(a().powu(3), a() * a() * a());
}

fn conjugation_and_norm<Z: Member>(a: Draw, b: Draw) {
    let (a, b) = (Z::drawn(a), Z::drawn(b));
    assert_eq!(a.conj().conj(), a);
    assert_eq!((a.clone() + b.clone()).conj(), a.conj() + b.conj());
    assert_eq!((a.clone() * b.clone()).conj(), a.conj() * b.conj());
    assert_eq!(a.clone() * a.conj(), Z::from(a.norm_sqr()));
    assert_eq!((a.clone() * b.clone()).norm_sqr(), a.norm_sqr() * b.norm_sqr());
    assert_eq!(a.is_zero_divisor(), a.norm_sqr().is_zero());
}

fn inverses<Z: Member>(a: Draw, b: Draw) {
    let (a, b) = (Z::drawn(a), Z::drawn(b));
    if b.norm_sqr().is_zero() {
        return assert_eq!((b.try_inv(), a.try_div(b)), (None, None));
    }
    let product = a.clone() * b.clone();
    assert_eq!(product.try_div(b.clone()).as_ref(), Some(&a));
    assert_eq!(product.fast_div(b.clone()), a);
    assert_eq!(product / b.clone(), a);
    if Z::Scalar::IS_FIELD {
        assert_eq!(b.inv() * b.clone(), Z::one());
        assert_eq!(b.powi(-2) * b.powi(3), b);
    } else {
        assert_eq!(a.clone() / b.clone() * b.clone() + a.clone() % b, a);
    }
}

fn matrix_form<Z: Member>(a: Draw, b: Draw) {
    let (a, b) = (Z::drawn(a), Z::drawn(b));
    let (m, n) = (a.to_matrix(), b.to_matrix());
    let entry =
        |i: usize, j: usize| m[i][0].clone() * n[0][j].clone() + m[i][1].clone() * n[1][j].clone();
    assert_eq!(Z::from_matrix([0, 1].map(|i| [0, 1].map(|j| entry(i, j)))), Some(a.clone() * b));
    let [[w, x], [y, z]] = m;
    assert_eq!(w * z - x * y, a.norm_sqr());
}

fn print_then_parse<Z: Member>(a: Draw) {
    let a = Z::drawn(a);
    assert_eq!(a.to_string().parse().ok(), Some(a));
}

fn ring<Z: Member>() {
    check(ring_axioms::<Z> as fn(_, _, _));
    check(conjugation_and_norm::<Z> as fn(_, _));
    check(matrix_form::<Z> as fn(_, _));
    check(print_then_parse::<Z> as fn(_));
}

fn ring_with_division<Z: Member>() {
    ring::<Z>();
    check(inverses::<Z> as fn(_, _));
}

macro_rules! laws {
    (whole: $($whole:ident $Whole:ident),*; fractional: $($fractional:ident $Fractional:ident),*) => {
        $(#[test]
        fn $whole() {
            ring_with_division::<$Whole<i64>>();
            ring_with_division::<$Whole<BigInt>>();
            ring_with_division::<$Whole<BigRational>>();
            ring::<$Whole<Hyperbolic<i64>>>();
        })*
        $(#[test]
        fn $fractional() {
            ring_with_division::<$Fractional<BigRational>>();
        })*
    };
}

laws! {
    whole: elliptic Elliptic, parabolic Parabolic, hyperbolic Hyperbolic, golden Golden,
        eisenstein Eisenstein, root_two RootTwo, idempotent Idempotent;
    fractional: narrow Narrow, slanted Slanted
}
