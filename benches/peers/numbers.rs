//! The inputs. Both sides read and write the same pairs, so neither gets luckier addresses.

use std::hint::black_box;

use gencomplex::{Elliptic64, Hyperbolic64, Parabolic64};
use num_complex::Complex64;
use num_dual::Dual64;
use perplex_num::Perplex;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

/// Two inputs and an output of this length fit in a first-level cache.
pub const COUNT: usize = 512;

pub type Pair = [f64; 2];
pub type Perplex64 = Perplex<f64>;

/// Where ordinary arguments lie. Each domain holds `re + im` and `re − im` too.
#[derive(Clone, Copy)]
pub enum Domain {
    Plane,
    Positive,
    WithinOne,
    AboveOne,
}

impl Domain {
    /// The domain in each system. An elliptic function takes the whole plane.
    pub fn by_system(self) -> [Self; 3] {
        [Self::Plane, self, self]
    }

    fn sample(self, count: usize, seed: u64) -> Vec<Pair> {
        let mut rng = StdRng::seed_from_u64(seed);
        let point = |_| {
            let (re, reach): (f64, fn(f64) -> f64) = match self {
                Self::Plane => (rng.random_range(-2.0..2.0), |_| 2.0),
                Self::Positive => (rng.random_range(0.1..4.0), |re| re),
                Self::WithinOne => (rng.random_range(-1.0..1.0), |re| 1.0 - re.abs()),
                Self::AboveOne => (rng.random_range(1.0..5.0), |re| re - 1.0),
            };
            [re, reach(re) * rng.random_range(-1.0..1.0)]
        };
        (0..count).map(point).collect()
    }
}

pub struct Arrays {
    pub a: Vec<Pair>,
    pub b: Vec<Pair>,
    pub out: Vec<Pair>,
}

impl Arrays {
    pub fn new(domain: Domain, count: usize) -> Self {
        Self { a: domain.sample(count, 1), b: domain.sample(count, 2), out: vec![[1.0; 2]; count] }
    }

    /// The plain loop: `out[i] = operation(a[i], b[i])`.
    #[inline(always)]
    pub fn each<N: Number, R: Number>(&mut self, operation: impl Fn(N, N) -> R) {
        plain_loop(&self.a, &self.b, &mut self.out, operation);
        black_box(self);
    }
}

/// A function of its own, where the compiler knows that the slices do not overlap.
#[inline(never)]
fn plain_loop<N: Number, R: Number>(
    a: &[Pair],
    b: &[Pair],
    out: &mut [Pair],
    operation: impl Fn(N, N) -> R,
) {
    for ((out, &z), &w) in out.iter_mut().zip(a).zip(b) {
        *out = operation(N::of(z), N::of(w)).pair();
    }
}

/// A number of any crate, to and from its two parts.
pub trait Number: Copy {
    fn of(pair: Pair) -> Self;
    fn pair(self) -> Pair;
}

macro_rules! numbers {
    ($($Number:ty: $re:ident $im:ident),*) => {$(
        impl $crate::numbers::Number for $Number {
            #[inline(always)]
            fn of([re, im]: $crate::numbers::Pair) -> Self {
                Self::new(re, im)
            }

            #[inline(always)]
            fn pair(self) -> $crate::numbers::Pair {
                [self.$re, self.$im]
            }
        }
    )*};
}
pub(crate) use numbers;

numbers!(Elliptic64: re im, Parabolic64: re im, Hyperbolic64: re im);
numbers!(Complex64: re im, Dual64: re eps, Perplex64: t x);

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
impl<N: Number> Number for Option<N> {
    #[inline(always)]
    fn of(pair: Pair) -> Self {
        Some(N::of(pair))
    }

    #[inline(always)]
    fn pair(self) -> Pair {
        self.map_or([f64::NAN; 2], N::pair)
    }
}
