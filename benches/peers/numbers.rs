//! The inputs. Both sides read and write the same pairs, so neither gets luckier addresses.

use std::hint::black_box;

use gencomplex::{Elliptic, Hyperbolic, Parabolic};
use num_complex::Complex;
use num_dual::Dual;
use num_traits::Float;
use perplex_num::Perplex;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

/// Two inputs and an output of this length fit in a first-level cache.
pub const COUNT: usize = 512;

pub type Pair<T = f64> = [T; 2];
pub type Perplex64 = Perplex<f64>;

/// Where ordinary arguments lie. Each domain holds `re + im` and `re − im` too.
#[derive(Clone, Copy)]
pub enum Domain {
    Plane,
    Positive,
    WithinOne,
    AboveOne,
    /// Factors whose product neither overflows nor underflows.
    #[cfg(feature = "simd")]
    NearOne,
}

impl Domain {
    /// The domain in each system. An elliptic function takes the whole plane.
    pub fn by_system(self) -> [Self; 3] {
        let is_real_domain = matches!(self, Self::Positive | Self::WithinOne | Self::AboveOne);
        [if is_real_domain { Self::Plane } else { self }, self, self]
    }

    fn sample<T: Float>(self, count: usize, seed: u64) -> Vec<Pair<T>> {
        let mut rng = StdRng::seed_from_u64(seed);
        let point = |_| {
            let (re, reach): (f64, fn(f64) -> f64) = match self {
                Self::Plane => (rng.random_range(-2.0..2.0), |_| 2.0),
                Self::Positive => (rng.random_range(0.1..4.0), |re| re),
                Self::WithinOne => (rng.random_range(-1.0..1.0), |re| 1.0 - re.abs()),
                Self::AboveOne => (rng.random_range(1.0..5.0), |re| re - 1.0),
                #[cfg(feature = "simd")]
                Self::NearOne => (rng.random_range(0.99..1.01), |_| 0.01),
            };
            let im = reach(re) * rng.random_range(-1.0..1.0);
            [re, im].map(|part| T::from(part).expect("a small float fits"))
        };
        (0..count).map(point).collect()
    }
}

pub struct Arrays<T = f64> {
    pub a: Vec<Pair<T>>,
    pub b: Vec<Pair<T>>,
    pub out: Vec<Pair<T>>,
}

impl<T: Float> Arrays<T> {
    pub fn new(domain: Domain, count: usize) -> Self {
        let a = domain.sample(count, 1);
        Self { out: a.clone(), a, b: domain.sample(count, 2) }
    }

    /// The plain loop: `out[i] = operation(a[i], b[i])`.
    #[inline(always)]
    pub fn each<N: Number<T>, R: Number<T>>(&mut self, operation: impl Fn(N, N) -> R) {
        plain_loop(&self.a, &self.b, &mut self.out, operation);
        black_box(self);
    }
}

/// A function of its own, where the compiler knows that the slices do not overlap.
#[inline(never)]
fn plain_loop<T: Copy, N: Number<T>, R: Number<T>>(
    a: &[Pair<T>],
    b: &[Pair<T>],
    out: &mut [Pair<T>],
    operation: impl Fn(N, N) -> R,
) {
    for ((out, &z), &w) in out.iter_mut().zip(a).zip(b) {
        *out = operation(N::of(z), N::of(w)).pair();
    }
}

/// A number of any crate, to and from its two parts.
pub trait Number<T = f64>: Copy {
    fn of(pair: Pair<T>) -> Self;
    fn pair(self) -> Pair<T>;
}

macro_rules! numbers {
    ($($Number:ident: $re:ident $im:ident),*) => {$(
        impl<T: Copy> Number<T> for $Number<T> {
            #[inline(always)]
            fn of([$re, $im]: Pair<T>) -> Self {
                Self { $re, $im }
            }

            #[inline(always)]
            fn pair(self) -> Pair<T> {
                [self.$re, self.$im]
            }
        }
    )*};
}

gencomplex::number_system! {
    pub struct Golden: phi * phi = 1 + phi;
    pub struct Eisenstein: w * w = -1 - w;
    pub struct Narrow: k * k = -1 / 4;
}

numbers!(Elliptic: re im, Parabolic: re im, Hyperbolic: re im);
numbers!(Golden: re im, Eisenstein: re im, Narrow: re im);
numbers!(Complex: re im, Dual: re eps, Perplex: t x);

impl Number for Pair {
    #[inline(always)]
    fn of(pair: Pair) -> Self {
        pair
    }

    #[inline(always)]
    fn pair(self) -> Pair {
        self
    }
}

/// perplex_num answers `None` where the others answer NaN.
impl<T: Float, N: Number<T>> Number<T> for Option<N> {
    #[inline(always)]
    fn of(pair: Pair<T>) -> Self {
        Some(N::of(pair))
    }

    #[inline(always)]
    fn pair(self) -> Pair<T> {
        self.map_or([T::nan(); 2], N::pair)
    }
}
