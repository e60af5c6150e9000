//! Identities that hold in every system, as properties.

use gencomplex::{Elliptic64, GenComplex, Hyperbolic64, Parabolic64};

use crate::common::{Eisenstein64, Golden64, Narrow64, RootTwo64, Slanted64, check};

type Draw = (i16, i16);

/// A number within 1/4 of zero in each part: inside every domain around 0, or around 2 if moved.
fn small<Z: GenComplex<Scalar = f64>>((re, im): Draw) -> Z {
    Z::new(f64::from(re) / 131_072.0, f64::from(im) / 131_072.0)
}

pub fn close<Z: GenComplex<Scalar = f64>>(a: Z, b: Z) -> bool {
    (a - b.clone()).l2_norm() <= 1e-14 * b.l2_norm().max(1.0)
}

fn identities<Z: GenComplex<Scalar = f64> + Copy + 'static>() {
    let of_two: fn(Draw, Draw) -> bool = |z, w| {
        let (z, w) = (small::<Z>(z) * 4.0, small::<Z>(w) * 4.0);
        let (sin, cos) = z.sin_cos();
        close((z + w).exp(), z.exp() * w.exp())
            && close((z + w).sin(), sin * w.cos() + cos * w.sin())
            && close((z + w).cosh(), z.cosh() * w.cosh() + z.sinh() * w.sinh())
            && close((z + 4.0).powc(w), ((z + 4.0).ln() * w).exp())
    };
    let inverses: fn(Draw) -> bool = |z| {
        let (z, x) = (small::<Z>(z), small::<Z>(z) + 2.0);
        let around_zero = [
            z.asin().sin(),
            z.acos().cos(),
            z.atan().tan(),
            z.asinh().sinh(),
            z.atanh().tanh(),
            z.ln_1p().exp_m1(),
        ];
        let around_two = [
            x.sqrt().powu(2),
            x.cbrt().powu(3),
            x.ln().exp(),
            x.log2().exp2(),
            x.log10().expf(10.0),
            x.log(3.0).expf(3.0),
            x.acosh().cosh(),
            x.powf(0.4).powf(2.5),
        ];
        around_zero.into_iter().all(|back| close(back, z))
            && around_two.into_iter().all(|back| close(back, x))
    };
    let power_series: fn(Draw) -> bool = |z| {
        let z = small::<Z>(z);
        close(z.exp(), (1..20).rev().fold(Z::one(), |tail, n| z * tail / f64::from(n) + 1.0))
    };
    check(of_two);
    check(inverses);
    check(power_series);
}

#[test]
fn hold_in_the_built_in_systems() {
    identities::<Elliptic64>();
    identities::<Parabolic64>();
    identities::<Hyperbolic64>();
}

#[test]
fn hold_under_new_rules() {
    identities::<Golden64>();
    identities::<Eisenstein64>();
    identities::<RootTwo64>();
    identities::<Narrow64>();
    identities::<Slanted64>();
}

#[test]
fn conversion_to_the_built_in_system_preserves_products() {
    macro_rules! converts {
        ($($System:ty => $Builtin:ty),*) => {$({
            let property: fn(Draw, Draw) -> bool = |z, w| {
                let (z, w) = (small::<$System>(z) * 8.0, small::<$System>(w) * 8.0);
                let product: $Builtin = z.to_builtin() * w.to_builtin();
                close(product, (z * w).to_builtin()) && close(<$System>::from_builtin(product), z * w)
            };
            check(property);
        })*};
    }
    converts!(Golden64 => Hyperbolic64, Eisenstein64 => Elliptic64, Slanted64 => Parabolic64, Hyperbolic64 => Hyperbolic64);
    assert_eq!(Eisenstein64::W.to_builtin(), Elliptic64::new(-0.5, 0.75f64.sqrt()));
}
