//! Every method of `ComplexField` and `RealField`, against simba's own for `Complex` and `f64`.

use approx05::assert_abs_diff_eq;
use gencomplex::{Elliptic, Elliptic64, Parabolic, Parabolic64, third_derivative};
use nalgebra::{ComplexField, RealField, SimdValue, convert};
use num_complex::Complex;

/// The result of each method, with its name.
fn complex_methods<Z: ComplexField + Copy>(z: Z, w: Z) -> Vec<(&'static str, Z)> {
    let real: Z::RealField = convert(1.75);
    macro_rules! results {
        ($wrap:expr => $($name:ident($($argument:expr),*))*) => {
            vec![$((stringify!($name), $wrap(z.$name($($argument.clone()),*)))),*]
        };
    }
    [
        results!(|z| z => sqrt() cbrt() exp() exp2() exp_m1() ln() ln_1p() log2() log10() recip()),
        results!(|z| z => sin() cos() tan() asin() acos() atan() sinh() cosh() tanh() asinh() acosh() atanh()),
        results!(|z| z => floor() ceil() round() trunc() fract() signum() conjugate()),
        results!(|z| z => sinc() sinhc() cosc() coshc() mul_add(w, z) powi(-3) powc(w)),
        results!(|z| z => powf(real) log(real) scale(real) unscale(real)),
        results!(Z::from_real => real() imaginary() modulus() modulus_squared() argument() norm1() abs() hypot(w)),
        results!(|(sin, cos)| sin * w + cos => sin_cos() sinh_cosh()),
        results!(|(size, phase): (Z::RealField, Z)| Z::from_real(size) + phase => to_exp()),
        results!(|root: Option<Z>| root.unwrap_or(w) => try_sqrt()),
    ]
    .concat()
}

fn real_methods<R: RealField + Copy>(x: R, y: R) -> Vec<(&'static str, R)> {
    macro_rules! constants {
        ($($name:ident)*) => { vec![$((stringify!($name), R::$name())),*] };
    }
    let sign = |answer| if answer { R::one() } else { R::zero() };
    [
        complex_methods(x, y),
        constants!(pi two_pi frac_pi_2 frac_pi_3 frac_pi_4 frac_pi_6 frac_pi_8),
        constants!(frac_1_pi frac_2_pi frac_2_sqrt_pi e log2_e log10_e ln_2 ln_10),
        vec![
            ("min_value", R::min_value().unwrap()),
            ("max_value", R::max_value().unwrap()),
            ("is_sign_positive", sign(x.is_sign_positive())),
            ("is_sign_negative", sign(x.is_sign_negative())),
            ("is_finite", sign(x.is_finite() && !(x / R::zero()).is_finite())),
            ("copysign", x.copysign(-y)),
            ("max", x.max(y)),
            ("min", x.min(y)),
            ("clamp", x.clamp(R::zero(), y)),
            ("atan2", x.atan2(y)),
        ],
    ]
    .concat()
}

#[test]
fn elliptic_agrees_with_complex() {
    for (re, im) in [(0.3, -0.6), (-1.7, 2.4)] {
        let ours = complex_methods(Elliptic::new(re, im), Elliptic::new(0.5, 1.25));
        let theirs = complex_methods(Complex::new(re, im), Complex::new(0.5, 1.25));
        for ((name, ours), (_, theirs)) in ours.into_iter().zip(theirs) {
            let error: f64 = (ours - Elliptic::new(theirs.re, theirs.im)).norm();
            assert!(error <= 1e-14 * theirs.norm(), "{name}({re}, {im}): {ours}, not {theirs}");
        }
    }
    assert!(
        ComplexField::is_finite(&Elliptic64::I)
            && !ComplexField::is_finite(&Elliptic::new(0.0, f64::NAN))
    );
}

#[test]
fn parabolic_agrees_with_f64_and_its_finite_differences() {
    const STEP: f64 = 1e-6;
    for x in [0.3, -0.6, 1.7] {
        let ours = real_methods(Parabolic::new(x, 1.0), Parabolic::new(1.25, 2.0));
        let [below, at, above] = [-STEP, 0.0, STEP].map(|h| real_methods(x + h, 1.25 + 2.0 * h));
        for (i, (name, ours)) in ours.into_iter().enumerate() {
            let (value, slope) = (at[i].1, (above[i].1 - below[i].1) / (2.0 * STEP));
            let is_close =
                |a: f64, b: f64, tolerance: f64| (a - b).abs() <= tolerance * (1.0 + b.abs());
            let agrees = is_close(ours.re, value, 1e-14) && is_close(ours.im, slope, 1e-8);
            assert!(
                agrees || (value.is_nan() && ours.re.is_nan()),
                "{name}({x}): {ours}, not {value}, {slope}"
            );
        }
    }
}

#[test]
fn cardinal_sines_are_smooth_at_zero() {
    assert_eq!(third_derivative(ComplexField::sinc, 0.0), (1.0, 0.0, -1.0 / 3.0, 0.0));
    assert_eq!(third_derivative(ComplexField::sinhc, 0.0), (1.0, 0.0, 1.0 / 3.0, 0.0));
    // The series ends at 1, where the third derivative is 5·cos 1 − 3·sin 1.
    let third = third_derivative(ComplexField::sinc, 1.0_f64.next_down()).3;
    assert_abs_diff_eq!(third, 5.0 * 1.0_f64.cos() - 3.0 * 1.0_f64.sin(), epsilon = 2e-15);
    assert_eq!(Elliptic::new(Parabolic64::EPS, Parabolic::ZERO).sinc(), Elliptic::ONE);
}

#[test]
fn a_number_is_one_lane() {
    let mut z = Elliptic64::splat(Elliptic::I);
    z.replace(0, z.extract(0) * 2.0);
    assert_eq!(z.map_lanes(|lane| lane + 1.0), Elliptic::new(1.0, 2.0));
    assert_eq!([z.select(true, -z), z.select(false, -z)], [z, -z]);
}

#[test]
#[should_panic(expected = "there is no lane 1")]
fn a_second_lane_is_refused() {
    let _ = Parabolic64::ONE.extract(1);
}
