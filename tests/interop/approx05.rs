use approx05::{AbsDiffEq, RelativeEq, UlpsEq, abs_diff_eq, relative_eq, ulps_eq};
use ndarray::array;

use crate::{Golden, Golden64};

#[test]
fn the_real_part_of_the_tolerance_bounds_both_parts() {
    let z = Golden::new(100.0, 100.0);
    let (wide, narrow) = (Golden::new(1.0, 0.0), Golden::new(0.9, 50.0));
    for off in [Golden::new(101.0, 100.0), Golden::new(100.0, 101.0)] {
        assert!(abs_diff_eq!(z, off, epsilon = wide) && !abs_diff_eq!(z, off, epsilon = narrow));
        assert!(relative_eq!(z, off, max_relative = wide / 100.0));
        assert!(!relative_eq!(z, off, max_relative = narrow / 100.0));
        assert!(relative_eq!(z, off, epsilon = wide) && ulps_eq!(z, off, epsilon = wide));
    }
    let off = Golden::new(100.0, 100.0_f64.next_up().next_up());
    assert!(ulps_eq!(z, off, max_ulps = 2) && !ulps_eq!(z, off, max_ulps = 1));
}

#[test]
fn defaults_are_the_scalars() {
    assert_eq!(Golden64::default_epsilon(), Golden::from(f64::default_epsilon()));
    assert_eq!(Golden64::default_max_relative(), Golden::from(f64::default_max_relative()));
    assert_eq!(Golden64::default_max_ulps(), f64::default_max_ulps());
}

#[test]
fn whole_arrays_compare() {
    let (left, right) = (array![Golden::new(1.0, 2.0)], array![Golden::new(1.0, 2.5)]);
    assert!(abs_diff_eq!(left, right, epsilon = Golden::from(0.5)) && !abs_diff_eq!(left, right));
}
