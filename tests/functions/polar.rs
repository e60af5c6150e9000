//! The polar form, sectors, and all square roots.

use std::f64::consts::{FRAC_PI_2, LN_2, TAU};

use gencomplex::{Elliptic64 as E, GenComplex, Hyperbolic64 as H, Parabolic64 as P, Sector};

use crate::common::{Eisenstein64, Golden64, Idempotent64, Slanted64, check};
use crate::identities::close;

fn round_trips<Z: GenComplex<Scalar = f64> + Copy + 'static>() {
    let property: fn(i8, i8, i8) -> bool = |re, im, decade| {
        let (z, size) = (Z::new(re.into(), im.into()), 4f64.powi(3 * i32::from(decade)));
        let (norm, arg) = (z * size).to_polar();
        let pair = Z::from_polar(norm, arg) / size;
        let full = (z * size).polar().map(|polar| Z::from_polar_form(polar) / size);
        (pair.is_nan() || close(pair, z))
            && pair.is_nan() != (z.is_zero() || z.sector() == Some(Sector::Right))
            && full.map_or(z.is_zero_divisor(), |back| close(back, z))
    };
    check(property);
    assert!(close(Z::cis(0.7), (Z::unit() * 0.7).exp()));
}

#[test]
fn polar_forms_lead_back_or_to_nan() {
    round_trips::<E>();
    round_trips::<P>();
    round_trips::<H>();
    round_trips::<Golden64>();
    round_trips::<Eisenstein64>();
    round_trips::<Slanted64>();
    round_trips::<Idempotent64>();
}

#[test]
fn arguments_are_angle_slope_and_rapidity() {
    assert_eq!(E::new(0.0, 2.0).to_polar(), (2.0, FRAC_PI_2));
    assert_eq!(P::new(2.0, 3.0).to_polar(), (2.0, 1.5));
    assert_eq!(H::new(5.0, 3.0).to_polar(), (4.0, LN_2));
    assert!((Eisenstein64::W.arg() - TAU / 3.0).abs() < 1e-15);
    assert_eq!(H::new(1.0, -1.0).arg(), f64::NEG_INFINITY);
    assert_eq!(H::new(1e300, 1e300).norm(), 0.0);
    assert_eq!(E::new(f64::NAN, f64::INFINITY).norm(), f64::INFINITY);
}

#[test]
fn sectors_lie_between_the_zero_divisors() {
    let sectors = [(2.0, 1.0), (1.0, 2.0), (-2.0, 1.0), (1.0, -2.0)].map(|z| H::from(z).sector());
    assert_eq!(sectors, [Sector::Right, Sector::Up, Sector::Left, Sector::Down].map(Some));
    assert_eq!(H::new(1e-200, 0.0).sector(), Some(Sector::Right));
    assert_eq!(P::new(-1.0, 5.0).sector(), Some(Sector::Left));
    assert_eq!(E::new(-1.0, 5.0).sector(), Some(Sector::Right));
    assert_eq!(
        [H::new(3.0, -3.0).sector(), P::EPS.sector(), E::new(f64::NAN, 1.0).sector()],
        [None; 3]
    );
}

#[test]
fn all_square_roots_come_once() {
    fn roots<Z: GenComplex<Scalar = f64>>(re: f64, im: f64) -> Vec<(f64, f64)> {
        Z::new(re, im).square_roots().map(Z::into_parts).collect()
    }
    assert_eq!(roots::<H>(5.0, 4.0), [(2.0, 1.0), (-2.0, -1.0), (1.0, 2.0), (-1.0, -2.0)]);
    assert_eq!(roots::<H>(2.0, 2.0), [(1.0, 1.0), (-1.0, -1.0)]);
    assert_eq!(roots::<H>(0.0, 0.0), [(0.0, 0.0)]);
    assert_eq!(roots::<H>(1.0, 2.0), []);
    assert_eq!(roots::<E>(-3.0, 4.0), [(1.0, 2.0), (-1.0, -2.0)]);
    assert_eq!(roots::<P>(4.0, 4.0), [(2.0, 1.0), (-2.0, -1.0)]);
    assert_eq!(roots::<P>(0.0, 1.0), []);
    assert_eq!(
        roots::<Idempotent64>(1.0, 0.0),
        [(1.0, 0.0), (-1.0, 0.0), (-1.0, 2.0), (1.0, -2.0)]
    );
}
