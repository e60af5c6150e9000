use gencomplex::{Elliptic, Hyperbolic, Parabolic};
use num_complex::Complex;

use crate::implements;

gencomplex::number_system! {
    struct Phasor: j * j = -2 / 2;
    struct Eisenstein: w * w = -1 - w;
    struct Narrow: k * k = -1 / 4;
}

#[test]
fn products_survive_the_round_trip() {
    let (z, w) = (Complex::new(1, 2), Complex::new(3, 4));
    assert_eq!(Complex::from(Elliptic::<i32>::from(z) * Elliptic::from(w)), z * w);
    assert_eq!(Complex::from(Phasor::<i32>::from(z) * Phasor::from(w)), z * w);
}

#[test]
fn no_other_rule_converts() {
    macro_rules! converts {
        ($($Name:ident)*) => {
            [$((implements!($Name<f64>: From<Complex<f64>>), implements!($Name<f64>: Into<Complex<f64>>))),*]
        };
    }
    assert_eq!(converts!(Elliptic Phasor), [(true, true); 2]);
    assert_eq!(converts!(Parabolic Hyperbolic Eisenstein Narrow), [(false, false); 4]);
}
