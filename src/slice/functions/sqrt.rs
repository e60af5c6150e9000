//! The principal square root: one part from roots of sums, and the other as `y` over its double.

use fearless_simd::Simd;

use super::basis::relative;
use super::{Function, Guarded};
use crate::rule::Kind;
use crate::slice::element::{Element, Lane};
use crate::slice::ring::times;
use crate::slice::vector::Parts;

#[derive(Clone, Copy)]
pub(super) struct Sqrt;

impl Function for Sqrt {
    const SHORTEST: [usize; 3] = [8, 16, 8];

    #[inline(always)]
    fn scalar<Z: Element>(z: Z) -> Z {
        z.sqrt()
    }

    #[inline(always)]
    fn elliptic<T: Lane, S: Simd>((x, y): Parts<T, S>) -> Guarded<T, S> {
        let norm = x.mul_add(x, y * y);
        let large = ((x.abs() + norm.sqrt()) * 0.5).sqrt();
        let small = y.abs() / (large + large);
        let is_left = x.below(0.0);
        let (re, im) = (large.except(is_left, small), small.except(is_left, large));
        ((re, im.times_sign_of(y)), norm.is_moderate())
    }

    #[inline(always)]
    fn parabolic<T: Lane, S: Simd>((x, y): Parts<T, S>) -> Guarded<T, S> {
        let root = x.sqrt();
        ((root, y / (root + root)), x.is_moderate())
    }

    #[inline(always)]
    fn hyperbolic<T: Lane, S: Simd>((x, y): Parts<T, S>) -> Guarded<T, S> {
        let (far, near) = (x + y.abs(), x - y.abs());
        let double = far.sqrt() + near.sqrt();
        ((double * 0.5, y / double), near.above(T::TINY) & far.below(T::HUGE))
    }

    #[inline(always)]
    fn change<T: Lane, S: Simd>(
        kind: Kind,
        z: Parts<T, S>,
        value: Parts<T, S>,
        shift: Parts<T, S>,
    ) -> Guarded<T, S> {
        let ((re, im), is_slight) = relative(kind, shift, z);
        (times(kind.rule(), value, (re * 0.5, im * 0.5)), is_slight)
    }
}
