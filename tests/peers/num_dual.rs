use gencomplex::{Parabolic, Parabolic64};
use num_dual::{Dual64, DualNum};
use num_traits::Signed;

use crate::common::check;
use crate::{Parts, assert_agree};

fn twins(Parts(value, slope): Parts) -> (Parabolic64, Dual64) {
    (Parabolic::new(value, slope), Dual64::new(value, slope))
}

#[test]
fn functions() {
    fn property(x: Parts, y: Parts) {
        let ((x, their_x), (y, their_y)) = (twins(x), twins(y));
        let compare = |name, ours: Parabolic64, theirs: Dual64| {
            if theirs.re.is_nan() {
                assert!(ours.re.is_nan(), "{name} is {ours} outside its domain");
            } else {
                assert_agree(name, ours.into(), (theirs.re, theirs.eps));
            }
        };
        macro_rules! compare_each {
            ($($name:ident($($argument:expr)?))*) => {
                $(compare(stringify!($name), x.$name($($argument)?), their_x.$name($($argument)?));)*
            };
        }
        compare_each!(recip() sqrt() cbrt() exp() exp2() exp_m1() ln() ln_1p() log2() log10());
        compare_each!(sin() cos() tan() asin() acos() atan());
        compare_each!(sinh() cosh() tanh() asinh() acosh() atanh());
        compare_each!(abs() signum() powi(-3) powi(5) powf(y.re) log(y.re.abs()));
        compare("sin_cos", x.sin_cos().1, their_x.sin_cos().1);
        compare("powd", x.powd(y), their_x.powd(their_y));
        compare("atan2", x.atan2(y), their_x.atan2(their_y));
        compare("mul_add", x.mul_add(y, x), their_x.mul_add(their_y, their_x));
        compare("+ - * /", (x + y) * x / y - y, (their_x + their_y) * their_x / their_y - their_y);
    }
    check(property as fn(_, _));
}

/// The same text as a closure for each crate, so that each infers its own number type.
macro_rules! curve {
    ($x:expr) => {
        ($x.sin() * $x + 2.0).exp() / ($x * $x + 1.0).sqrt()
    };
}

macro_rules! surface {
    ($x:expr, $y:expr) => {
        ($x * $y).sin() * $y.exp() + $x.atan() * $y.powi(3)
    };
}

#[test]
fn derivatives_of_one_variable() {
    fn property(Parts(at, _): Parts) {
        let ours = gencomplex::derivative(|x| curve!(x), at);
        assert_agree("first", ours, num_dual::first_derivative(|x| curve!(x), at));
        let ours = gencomplex::second_derivative(|x| curve!(x), at);
        let theirs = num_dual::second_derivative(|x| curve!(x), at);
        assert_agree("second", (ours.1, ours.2), (theirs.1, theirs.2));
        let ours = gencomplex::third_derivative(|x| curve!(x), at);
        let theirs = num_dual::third_derivative(|x| curve!(x), at);
        assert_agree("third", (ours.2, ours.3), (theirs.2, theirs.3));
    }
    check(property as fn(_));
}

#[test]
fn partial_derivatives() {
    fn property(Parts(a, b): Parts) {
        let (value, gradient, hessian) = gencomplex::hessian(|[x, y]| surface!(x, y), [a, b]);
        let theirs = num_dual::second_partial_derivative(|(x, y)| surface!(x, y), (a, b));
        assert_agree("gradient", gradient.into(), (theirs.1, theirs.2));
        assert_agree("mixed", (value, hessian[0][1]), (theirs.0, theirs.3));

        let ours = gencomplex::third_partial_derivative(|[x, y]| surface!(x, y), [a, b], [0, 1, 1]);
        let theirs =
            num_dual::third_partial_derivative_vec(|p| surface!(p[0], p[1]), &[a, b], 0, 1, 1);
        assert_agree("second", (ours.4, ours.6), (theirs.4, theirs.6));
        assert_agree("third", (ours.5, ours.7), (theirs.5, theirs.7));
    }
    check(property as fn(_));
}
