use gencomplex::{Elliptic, Elliptic64};
use num_complex::{Complex, Complex64};
use num_traits::{MulAdd, Pow};

use crate::common::check;
use crate::{Parts, assert_agree};

fn twins(Parts(re, im): Parts) -> (Elliptic64, Complex64) {
    (Elliptic::new(re, im), Complex::new(re, im))
}

#[test]
fn functions() {
    fn property(z: Parts, w: Parts) {
        let ((z, their_z), (w, their_w)) = (twins(z), twins(w));
        let compare = |name, ours: Elliptic64, theirs: Complex64| {
            assert_agree(name, ours.into(), (theirs.re, theirs.im));
        };
        macro_rules! compare_each {
            ($($name:ident($($argument:expr)?))*) => {
                $(compare(stringify!($name), z.$name($($argument)?), their_z.$name($($argument)?));)*
            };
        }
        compare_each!(conj() inv() finv() sqrt() cbrt() exp() exp2() ln() log2() log10());
        compare_each!(sin() cos() tan() asin() acos() atan());
        compare_each!(sinh() cosh() tanh() asinh() acosh() atanh());
        compare_each!(powf(w.re) powi(-5) powu(7) expf(w.re.abs()) log(w.im.abs()));
        compare_each!(scale(w.re) unscale(w.re));
        compare("powc", z.powc(w), their_z.powc(their_w));
        compare("/", z / w, their_z / their_w);
        compare("fdiv", z.fdiv(w), their_z.fdiv(their_w));
        compare("%", z % w, their_z % their_w);
        compare("cis", Elliptic::cis(z.re), Complex::cis(z.re));
        compare("from_polar", Elliptic::from_polar(z.re, z.im), Complex::from_polar(z.re, z.im));
        assert_agree("to_polar", z.to_polar(), their_z.to_polar());
        assert_agree("norm, arg", (z.norm(), z.arg()), (their_z.norm(), their_z.arg()));
    }
    check(property as fn(_, _));
}

#[test]
fn integer_algebra_is_identical() {
    fn property(z: (i16, i16), w: (i16, i16), scalar: i16) {
        let [z, w] = [z, w].map(|parts| Elliptic::<i16>::from(parts).map(i64::from));
        let theirs = |z: Elliptic<i64>| Complex::new(z.re, z.im);
        let scalar = i64::from(scalar);
        macro_rules! compare {
            ($($operator:tt)*) => {$(
                assert_eq!(theirs(z $operator w), theirs(z) $operator theirs(w));
                assert_eq!(theirs(z $operator scalar), theirs(z) $operator scalar);
                assert_eq!(theirs(scalar $operator w), scalar $operator theirs(w));
            )*};
        }
        compare!(+ - *);
        if !w.is_zero() && scalar != 0 {
            compare!(/ %);
        }
        assert_eq!(theirs(z.pow(3_u8)), theirs(z).pow(3_u8));
        assert_eq!(theirs(z.mul_add(w, z)), theirs(z).mul_add(theirs(w), theirs(z)));
        assert_eq!((z.norm_sqr(), z.l1_norm()), (theirs(z).norm_sqr(), theirs(z).l1_norm()));
    }
    check(property as fn(_, _, _));
}

#[test]
fn each_reads_what_the_other_prints() {
    fn property(z: Parts) {
        let (ours, theirs) = twins(z);
        assert_eq!(ours.to_string().parse(), Ok(theirs));
        assert_eq!(theirs.to_string().parse(), Ok(ours));
        assert_eq!(
            format!("{ours:+.2} {ours:e} {ours:40}"),
            format!("{theirs:+.2} {theirs:e} {theirs:40}")
        );
    }
    check(property as fn(_));
}
