use gencomplex::{Hyperbolic, Hyperbolic64, Sector};
use perplex_num::{HyperbolicSector, Perplex};

use crate::common::check;
use crate::{Parts, assert_agree};

fn twins(Parts(t, x): Parts) -> (Hyperbolic64, Perplex<f64>) {
    (Hyperbolic::new(t, x), Perplex::new(t, x))
}

#[track_caller]
fn compare(name: &str, ours: Hyperbolic64, theirs: impl Into<Option<Perplex<f64>>>) {
    match theirs.into() {
        Some(theirs) => assert_agree(name, ours.into(), (theirs.t, theirs.x)),
        None => assert!(!ours.is_finite(), "{name} is {ours} outside its domain"),
    }
}

#[test]
fn algebra() {
    fn property(z: Parts, w: Parts) {
        let ((z, their_z), (w, their_w)) = (twins(z), twins(w));
        compare("+ - *", (z + w) * z - w.conj(), (their_z + their_w) * their_z - their_w.conj());
        compare("/", z / w, their_z / their_w);
        compare("inv", z.inv(), their_z.try_inverse());
        compare("powu", z.powu(5), their_z.powu(5));
        compare("powi", z.powi(-3), their_z.powi(-3));
        assert_eq!(z.norm_sqr(), their_z.squared_distance());
        assert_eq!((z.l1_norm(), z.max_norm()), (their_z.l1_norm(), their_z.max_norm()));
        assert_agree("norms", (z.norm(), z.l2_norm()), (their_z.norm(), their_z.l2_norm()));
    }
    check(property as fn(_, _));
}

#[test]
fn character_and_polar_form() {
    fn property(z: Parts) {
        for parts in [z, Parts(z.0, z.0), Parts(z.0, -z.0)] {
            let (ours, theirs) = twins(parts);
            assert_eq!(
                [ours.is_time_like(), ours.is_space_like(), ours.is_light_like()],
                [theirs.is_time_like(), theirs.is_space_like(), theirs.is_light_like()],
            );
            let sector = match theirs.sector() {
                HyperbolicSector::Right => Some(Sector::Right),
                HyperbolicSector::Up => Some(Sector::Up),
                HyperbolicSector::Left => Some(Sector::Left),
                HyperbolicSector::Down => Some(Sector::Down),
                HyperbolicSector::Diagonal(_) => None,
            };
            assert_eq!(ours.sector(), sector);
            if let (Some(ours), theirs) = (ours.polar(), theirs.polar()) {
                assert_agree("polar", (ours.norm, ours.arg), (theirs.rho, theirs.theta));
                compare(
                    "from_polar_form",
                    Hyperbolic::from_polar_form(ours),
                    Perplex::from(theirs),
                );
            }
        }
    }
    check(property as fn(_));
}

#[test]
fn functions() {
    fn property(z @ Parts(a, b): Parts) {
        let (ours, theirs) = twins(z);
        compare("sqrt", ours.sqrt(), theirs.sqrt());
        compare("sin", ours.sin(), theirs.sin());
        compare("sinh", ours.sinh(), theirs.sinh());
        compare("cosh", ours.cosh(), theirs.cosh());
        compare("tanh", ours.tanh(), theirs.tanh());
        compare("cis", Hyperbolic::cis(a), Perplex::cis(a));

        // The peer's exponential and logarithm are the power series' only in the right sector.
        let (ours, theirs) = twins(Parts(a.abs() + b.abs(), b));
        compare("exp", ours.exp(), theirs.exp());
        compare("ln", ours.ln(), theirs.ln());
        compare("log", ours.log(3.0), theirs.log(3.0));
    }
    check(property as fn(_));
}
