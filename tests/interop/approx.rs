use approx::{AbsDiffEq, RelativeEq, UlpsEq, abs_diff_eq, relative_eq, ulps_eq};
use gencomplex::{Elliptic, Parabolic};

use crate::{Golden, Golden32};

#[test]
fn each_part_must_meet_the_tolerance() {
    let z = Golden::new(100.0, 100.0);
    for off in [Golden::new(101.0, 100.0), Golden::new(100.0, 101.0)] {
        assert!(abs_diff_eq!(z, off, epsilon = 1.0) && !abs_diff_eq!(z, off, epsilon = 0.9));
        assert!(
            relative_eq!(z, off, max_relative = 0.01)
                && !relative_eq!(z, off, max_relative = 0.009)
        );
        assert!(relative_eq!(z, off, epsilon = 1.0));
    }
    let two_up = 100.0_f64.next_up().next_up();
    for off in [Golden::new(two_up, 100.0), Golden::new(100.0, two_up)] {
        assert!(ulps_eq!(z, off, max_ulps = 2) && !ulps_eq!(z, off, max_ulps = 1));
    }
}

#[test]
fn defaults_are_the_scalars() {
    assert_eq!(Golden32::default_epsilon(), f32::default_epsilon());
    assert_eq!(Golden32::default_relative_epsilon(), f32::default_relative_epsilon());
    assert_eq!(Golden32::default_max_relative(), f32::default_max_relative());
    assert_eq!(Golden32::default_max_ulps(), f32::default_max_ulps());
}

#[test]
fn integers_and_nested_parts_take_a_plain_tolerance() {
    assert!(abs_diff_eq!(Golden::new(1_u8, 9), Golden::new(3, 8), epsilon = 2));
    let nested = |slope| Elliptic::new(Parabolic::new(1.0, 0.0), Parabolic::new(2.0, slope));
    assert!(abs_diff_eq!(nested(0.0), nested(0.5), epsilon = 0.5));
    assert!(!abs_diff_eq!(nested(0.0), nested(0.5), epsilon = 0.4));
}

#[test]
fn nan_is_close_to_nothing() {
    let z = Golden::new(1.0, f64::NAN);
    assert!(!abs_diff_eq!(z, z) && !relative_eq!(z, z) && !ulps_eq!(z, z));
}
