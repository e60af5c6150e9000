//! Inputs, and ways to compare results.

use gencomplex::Kind;
use gencomplex::slice::{self, Element};
use num_traits::{Float, NumCast};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

/// Past the shortest slice that any function takes to vectors, by more than the widest block.
pub const LONGEST: usize = 100;

pub fn number<Z: Element>(re: f64, im: f64) -> Z {
    Z::new(NumCast::from(re).unwrap(), NumCast::from(im).unwrap())
}

pub fn parts<Z: Element>(z: Z) -> [f64; 2] {
    [z.re().into(), z.im().into()]
}

/// Numbers well inside every domain, in every rule here.
pub fn ordinary<Z: Element>(count: usize, seed: u64) -> Vec<Z> {
    let mut rng = StdRng::seed_from_u64(seed);
    (0..count).map(|_| number(rng.random_range(2.0..3.0), rng.random_range(-0.5..0.5))).collect()
}

/// Every pair of the floats at which formulas tend to fail.
pub fn unusual<Z: Element>() -> Vec<Z> {
    let [tiny, huge, gap]: [f64; 3] =
        [Z::Scalar::min_positive_value(), Z::Scalar::max_value(), Z::Scalar::epsilon()]
            .map(Into::into);
    let sizes =
        [0.0, tiny * gap, tiny, tiny.sqrt(), 1.0, huge.ln(), huge.sqrt(), huge, f64::INFINITY];
    let floats: Vec<f64> = sizes.iter().flat_map(|&x| [x, -x]).chain([f64::NAN]).collect();
    floats.iter().flat_map(|&re| floats.iter().map(move |&im| number(re, im))).collect()
}

/// What tells floats apart, down to the sign of zero. All NaN are alike.
pub fn bits<Z: Element>(numbers: &[Z]) -> Vec<[Option<u64>; 2]> {
    numbers.iter().map(|&z| parts(z).map(|x| (!x.is_nan()).then(|| x.to_bits()))).collect()
}

/// The gap between floats of `Z` at `size`.
pub fn ulp<Z: Element>(size: f64) -> f64 {
    let [tiny, gap]: [f64; 2] =
        [Z::Scalar::min_positive_value(), Z::Scalar::epsilon()].map(Into::into);
    f64::from_bits(size.abs().max(tiny).to_bits() & f64::INFINITY.to_bits()) * gap
}

/// `√|Δ|`, or 1 for a parabolic rule: the length of `u − q/2` in the built-in basis.
pub fn stretch<Z: Element>() -> f64 {
    let (p, q) = (Z::RULE.p().to_f64(), Z::RULE.q().to_f64());
    if Z::RULE.kind() == Kind::Parabolic { 1.0 } else { (p + q * q / 4.0).abs().sqrt() }
}

/// A function that is promised to 4 ULP. Only `div` reads its second operand.
pub struct Careful<Z> {
    pub name: &'static str,
    pub scalar: fn(Z, Z) -> Z,
    pub slice: fn(&[Z], &[Z], &mut [Z]),
    pub in_place: fn(&mut [Z], &[Z]),
}

impl<Z: Element> Careful<Z> {
    pub fn all() -> [Self; 4] {
        macro_rules! unary {
            ($name:ident, $in_place:ident) => {
                Self {
                    name: stringify!($name),
                    scalar: |z, _| z.$name(),
                    slice: |a, _, out| slice::$name(a, out),
                    in_place: |a, _| slice::$in_place(a),
                }
            };
        }
        [
            Self { name: "div", scalar: Z::div, slice: slice::div, in_place: slice::div_in_place },
            unary!(exp, exp_in_place),
            unary!(ln, ln_in_place),
            unary!(sqrt, sqrt_in_place),
        ]
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().into_iter().find(|function| function.name == name)
    }

    /// The results, which the in-place form must match.
    pub fn run(&self, a: &[Z], b: &[Z]) -> Vec<Z> {
        let (mut out, mut in_place) = (vec![number(f64::NAN, 7.0); a.len()], a.to_vec());
        (self.slice)(a, b, &mut out);
        (self.in_place)(&mut in_place, b);
        assert_eq!(bits(&out), bits(&in_place), "{} in place, for {}", self.name, Z::RULE);
        out
    }

    /// The error of `found` in ULP, by the measure that the module's documentation gives.
    pub fn error(&self, [z, w]: [Z; 2], found: Z, truth: [f64; 2]) -> f64 {
        let (p, q) = (Z::RULE.p().to_f64(), Z::RULE.q().to_f64());
        let mut sizes = truth;
        if Z::RULE != Z::RULE.kind().rule() {
            let stretch = stretch::<Z>();
            let size = (truth[0] + truth[1] * q / 2.0).abs().max((truth[1] * stretch).abs());
            sizes = [size * (1.0 + (q / 2.0 / stretch).abs()), size / stretch];
        } else if self.name == "div" {
            let ([a, b], [c, d]) = (parts(z), parts(w));
            // Over the larger part of the divisor, so that no square overflows.
            let scale = if p == 0.0 { c.abs() } else { c.abs().max(d.abs()) };
            let [a, b, c, d] = [a, b, c, d].map(|part| part.abs() / scale);
            let norm = if p == 0.0 { 1.0 } else { (c * c - p * d * d).abs() };
            let bd = if p == 0.0 { 0.0 } else { b * d };
            sizes = [
                ((a * c + bd) / norm).max(truth[0].abs()),
                ((b * c + a * d) / norm).max(truth[1].abs()),
            ];
        }
        let errors = [0, 1].map(|part| match (parts(found)[part], truth[part]) {
            (found, truth) if found == truth || found.is_nan() && truth.is_nan() => 0.0,
            (found, truth) if !found.is_finite() || !truth.is_finite() => f64::INFINITY,
            (found, truth) => (found - truth).abs() / ulp::<Z>(sizes[part].min(f64::MAX)),
        });
        errors[0].max(errors[1])
    }
}
