//! The `Checked*` traits, held against the same arithmetic in wider integers.

use gencomplex::{Elliptic, Hyperbolic, Parabolic};
use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedRem, CheckedSub};

use crate::common::{Eisenstein, Golden, check};

#[test]
fn a_checked_result_is_the_true_one() {
    macro_rules! agrees {
        ($($System:ident),*) => {$({
            let property: fn([i8; 4], u8) = |parts, shift| {
                let [a, b, c, d] = parts.map(|part| part >> (shift % 8));
                let (z, w) = ($System::new(a, b), $System::new(c, d));
                let (wide_z, wide_w) = (z.map(i64::from), w.map(i64::from));
                assert_eq!(z.checked_add(&w), (wide_z + wide_w).cast());
                assert_eq!(z.checked_sub(&w), (wide_z - wide_w).cast());
                assert_eq!(z.checked_neg(), (-wide_z).cast());
                // With parts this small no step overflows; with larger ones a step may.
                let must_fit = wide_z.max_norm().max(wide_w.max_norm()) <= 3;
                let quotient = wide_z.try_div(wide_w);
                for (got, wanted) in [
                    (z.checked_mul(&w), Some(wide_z * wide_w)),
                    (z.checked_div(&w), quotient),
                    (z.checked_rem(&w), quotient.map(|_| wide_z % wide_w)),
                ] {
                    assert!(got.map(|got| got.map(i64::from)) == wanted || (got.is_none() && !must_fit));
                }
            };
            check(property);
        })*};
    }
    agrees!(Elliptic, Parabolic, Hyperbolic, Golden, Eisenstein);
}

#[test]
fn overflow_and_zero_divisors_give_none() {
    assert_eq!(Elliptic::new(0u8, 1).checked_mul(&Elliptic::I), None);
    assert_eq!(Parabolic::new(i32::MIN, 0).checked_div(&-Parabolic::ONE), None);
    assert_eq!(
        Parabolic::new(1, 100i8).checked_mul(&Parabolic::new(0, 100)),
        Some(Parabolic::new(0, 100))
    );
    let light = Hyperbolic::new(1, 1).map(Ratio::from_integer);
    assert_eq!(Elliptic::one().checked_div(&Elliptic::new(light, light)), None);
}
