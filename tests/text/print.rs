//! What numbers print as. Users store this text, so these expectations never change.

use gencomplex::{Elliptic, Hyperbolic as H, Parabolic};
use num_rational::Ratio;
use num_traits::Num;

use crate::common::{Golden, Idempotent, RootTwo, check};

#[test]
fn plain_forms() {
    assert_eq!(H::from(1).to_string(), "1+0j");
    assert_eq!(H::new(1, -3).to_string(), "1-3j");
    assert_eq!(Elliptic::new(-0.0, -0.0).to_string(), "-0-0i");
    assert_eq!(H::new(1.0, -f64::NAN).to_string(), "1+NaNj");
    assert_eq!(Parabolic::new(i8::MIN, i8::MIN).to_string(), "-128-128ε");
    assert_eq!(H::new(Ratio::new(1, 2), Ratio::new(1, 3)).to_string(), "1/2+1/3j");
    assert_eq!(Golden::new(1, 2).to_string(), "1+2φ");
    assert_eq!(RootTwo::new(1, 2).to_string(), "1+2s");
    assert_eq!(Idempotent::new(1, 2).to_string(), "1+2*e1");
}

#[test]
fn nested_parts_stand_in_parentheses() {
    let z = Elliptic::new(Parabolic::new(-1.0, 2.0), Parabolic::new(-3.0, -4e-5));
    assert_eq!(z.to_string(), "(-1+2ε)+(-3-0.00004ε)i");
    assert_eq!(format!("{z:>36.1e}"), "   (-1.0e0+2.0e0ε)+(-3.0e0-4.0e-5ε)i");
}

#[test]
fn options_apply_to_the_whole_number() {
    let z = Parabolic::new(1.5, -2.0);
    assert_eq!(format!("{z:8}|{z:<8}|{z:·^9}|{z:2}"), "  1.5-2ε|1.5-2ε  |·1.5-2ε··|1.5-2ε");
    assert_eq!(format!("{z:+.2}|{z:e}|{z:.1E}"), "+1.50-2.00ε|1.5e0-2e0ε|1.5E0-2.0E0ε");
    assert_eq!(format!("{z:08}|{:08}|{z:+08}", -z), "001.5-2ε|-01.5+2ε|+01.5-2ε");
    assert_eq!(format!("{:08}", H::new(f64::INFINITY, 1.0)), "  inf+1j");
}

#[test]
fn other_radixes_keep_the_sign() {
    let z = H::new(-26i8, i8::MIN);
    assert_eq!(
        format!("{z:x} {z:#X} {z:o} {z:b}"),
        "-1a-80j -0x1A-0x80j -32-200j -11010-10000000j"
    );
    gencomplex::number_system!(struct Prefixed: x1 * x1 = 2);
    assert_eq!(format!("{:x}", Prefixed::new(1, 0)), "1+0*x1");
    assert_eq!(format!("{z:#013x}"), "-0x001a-0x80j");
}

#[test]
fn whatever_prints_parses_back() {
    macro_rules! round_trips {
        ($($System:ident),*) => {$({
            let floats: fn(f64, u64) = |re, bits| {
                let z = $System::new(re, f64::from_bits(bits));
                for text in [format!("{z}"), format!("{z:e}"), format!("{z:+E}"), format!("{z:040}"), format!("{z:^40}")] {
                    assert_eq!(format!("{:?}", text.parse::<$System<f64>>().unwrap()), format!("{z:?}"));
                }
                let nested = $System::new(z, -z);
                assert_eq!(format!("{:?}", nested.to_string().parse::<$System<$System<f64>>>().unwrap()), format!("{nested:?}"));
            };
            let integers: fn(i128, i128) = |re, im| {
                let z = $System::new(re, im);
                for (text, radix) in [(format!("{z}"), 10), (format!("{z:x}"), 16), (format!("{z:#X}"), 16), (format!("{z:#b}"), 2), (format!("{z:o}"), 8)] {
                    assert_eq!($System::from_str_radix(&text, radix), Ok(z), "{text}");
                }
            };
            check(floats);
            check(integers);
        })*};
    }
    round_trips!(Elliptic, Parabolic, H, Golden, Idempotent);
}
