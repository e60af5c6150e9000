//! Conversions and promotion. Most of what is tested here is that the expressions compile as written.
#![cfg(all(feature = "std", feature = "rational", feature = "bigint"))]

use std::any::{type_name, type_name_of_val};
use std::f64::consts::PI;

use gencomplex::{Parabolic, Promoted, promote};
use num_bigint::BigInt;
use num_rational::Ratio;

gencomplex::number_system!(struct Golden: phi * phi = 1 + phi);

/// Compares types by name, because an annotation would help inference along.
macro_rules! assert_typed {
    ($value:expr, $Type:ty, $parts:expr) => {{
        let value = $value;
        assert_eq!(type_name_of_val(&value), type_name::<$Type>());
        assert_eq!(format!("{:?}", value), format!("{:?}", <$Type>::from($parts)));
    }};
}

macro_rules! promotion_table {
    ($($module:ident: $System:path),*) => {$(
        mod $module {
            use super::*;
            use $System as H;

            fn ratio(numer: i64, denom: i64) -> Ratio<i64> {
                Ratio::new(numer, denom)
            }

            #[test]
            fn literals_leave_the_type_open_for_a_method_call() {
                let z32 = H::new(0.0f32, 0.0);
                assert_typed!((H::new(-2.0, 0.0) + 2).exp(), H<f64>, (1.0, 0.0));
                assert_typed!((H::new(0.0f32, 0.0) * 2.0).exp(), H<f32>, (1.0, 0.0));
                assert_typed!((2.0 * z32).exp(), H<f32>, (1.0, 0.0));
                assert_typed!((2 * z32).exp(), H<f32>, (1.0, 0.0));
            }

            #[test]
            fn operators_promote_a_scalar_on_either_side() {
                let z64 = H::new(1.0f64, 2.0);
                assert_typed!(H::new(1, 2) + 0.5, H<f64>, (1.5, 2.0));
                assert_typed!(0.5 - H::new(1, 2), H<f64>, (-0.5, -2.0));
                assert_typed!(PI * H::new(1, 2), H<f64>, (PI, 2.0 * PI));
                assert_typed!(H::new(1i64, 2) + 3, H<i64>, (4, 2));
                assert_typed!(3 * H::new(1i64, 2), H<i64>, (3, 6));
                assert_typed!(H::new(1i64, 2) + Ratio::new(1i64, 2), H<Ratio<i64>>, (ratio(3, 2), ratio(2, 1)));
                assert_typed!(ratio(1, 2) * H::new(1i64, 2), H<Ratio<i64>>, (ratio(1, 2), ratio(1, 1)));
                assert_typed!(2 * H::from(ratio(1, 3)) - 1, H<Ratio<i64>>, (ratio(-1, 3), ratio(0, 1)));
                assert_typed!(z64 + Ratio::new(1i64, 4), H<f64>, (1.25, 2.0));
                assert_typed!(z64 / 4usize, H<f64>, (0.25, 0.5));
                assert_typed!(&z64 * 3u8, H<f64>, (3.0, 6.0));
                assert_typed!(z64 * BigInt::from(3), H<f64>, (3.0, 6.0));
                assert_typed!(H::new(1, 2) * BigInt::from(3), H<BigInt>, (BigInt::from(3), BigInt::from(6)));
            }

            #[test]
            fn assignment_promotes_the_scalar() {
                let mut z = H::new(1.0f32, 2.0);
                z += 1;
                z *= 2.0;
                z /= ratio(1, 2);
                assert_typed!(z, H<f32>, (8.0, 8.0));
            }

            #[test]
            fn zero_infers_its_scalar() {
                let z64 = H::new(1.0f64, 2.0);
                assert_typed!(z64 + H::zero(), H<f64>, (1.0, 2.0));
                // The sum's own type must be known: a nested number could also add these.
                let by_value: H<f64> = [z64, z64].into_iter().fold(H::zero(), std::ops::Add::add);
                let by_reference: H<f64> = [z64, z64].iter().fold(H::zero(), |sum, z| sum + z);
                assert_eq!([by_value, by_reference], [H::new(2.0, 4.0); 2]);
            }

            #[test]
            fn nested_duals_take_plain_literals() {
                let z = H::new(Parabolic::new(1.0f32, 2.0), Parabolic::new(3.0, 4.0));
                let doubled = (Parabolic::new(2.0, 4.0), Parabolic::new(6.0, 8.0));
                assert_typed!(z * 2.0, H<Parabolic<f32>>, doubled);
                assert_typed!(2.0 * z, H<Parabolic<f32>>, doubled);
                assert_typed!(2 * z, H<Parabolic<f32>>, doubled);
            }

            #[test]
            fn promoted_and_promote_find_the_common_type() {
                assert_typed!(H::promoted(1.0, 3), H<f64>, (1.0, 3.0));
                assert_typed!(H::promoted(Ratio::new(1, 3), PI), H<f64>, (1.0 / 3.0, PI));
                let (z, w) = promote(H::from(Ratio::new(1i64, 2)), 1i64);
                assert_typed!(z, H<Ratio<i64>>, (ratio(1, 2), ratio(0, 1)));
                assert_typed!(w, H<Ratio<i64>>, (ratio(1, 1), ratio(0, 1)));
                assert_typed!(promote(2u8, H::new(-1i8, 0)).0, H<i16>, (2, 0));
                assert_typed!(promote(H::new(0.5f32, 1.0), H::new(1.0f64, 2.0)).0, H<f64>, (0.5, 1.0));
                assert_eq!(type_name::<Promoted<H<i64>, f32>>(), type_name::<H<f32>>());
            }

            #[test]
            fn cast_refuses_a_part_that_does_not_fit() {
                assert_eq!(H::new(1.5, 2.0).cast::<f32>(), Some(H::new(1.5, 2.0)));
                assert_eq!(H::new(1.0, 1e300).cast::<f32>(), None);
                assert_eq!(H::new(f64::INFINITY, 0.0).cast::<f32>(), Some(H::new(f32::INFINITY, 0.0)));
                assert_eq!(H::new(256, 0).cast::<u8>(), None);
                assert_eq!(H::new(0.0, f64::NAN).cast::<i32>(), None);
                assert_eq!(H::from(BigInt::from(10).pow(400)).cast::<f64>(), None);
            }

            #[test]
            fn parts_go_in_and_out() {
                assert_eq!(H::from(1), H::new(1, 0));
                assert_eq!(H::from((1, 2)), H::new(1, 2));
                assert_eq!(H::from([1, 2]), H::new(1, 2));
                assert_eq!(<(i32, i32)>::from(H::new(1, 2)), (1, 2));
                assert_eq!(<[i32; 2]>::from(H::new(1, 2)), [1, 2]);
                assert_eq!(H::new(1, 2).map(f64::from), H::new(1.0, 2.0));
            }
        }
    )*};
}

promotion_table!(
    elliptic: gencomplex::Elliptic,
    parabolic: gencomplex::Parabolic,
    hyperbolic: gencomplex::Hyperbolic,
    golden: crate::Golden
);

#[test]
fn a_promoted_third_prints_all_its_digits() {
    let z = gencomplex::Hyperbolic::promoted(Ratio::new(1, 3), PI);
    assert_eq!(z.to_string(), "0.3333333333333333+3.141592653589793j");
}
