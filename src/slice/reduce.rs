//! Sums and products of whole slices.
//!
//! Regrouping can overflow where a plain loop does not. So a result that is not finite is never
//! trusted: the plain loop decides it.

use fearless_simd::{Simd, SimdMask, dispatch};

use super::element::{Element, Lane};
use super::level;
use super::map::assert_equal_lengths;
use super::ring::times;
use super::vector::{Block, MOST_LANES, Mask, Parts, Vector};
use crate::rule::{Kind, Rule};

/// Fewer terms than this do not pay for the dispatch and the sum across lanes.
const SHORTEST: usize = 32;

/// How many neighbouring factors one lane multiplies.
const RUN: usize = 8;

/// `Σ input[i]`. The sum of nothing is zero.
#[inline]
#[must_use]
pub fn sum<Z: Element>(input: &[Z]) -> Z {
    let fast = (input.len() >= SHORTEST)
        .then(|| dispatch!(level::current(), simd => vector_sum(simd, input)));
    fast.filter(|z| z.is_finite()).unwrap_or_else(|| input.iter().copied().sum())
}

/// `Π input[i]`. The product of nothing is one.
#[inline]
#[must_use]
pub fn product<Z: Element>(input: &[Z]) -> Z {
    let fast = (input.len() >= RUN * MOST_LANES)
        .then(|| dispatch!(level::current(), simd => vector_product(simd, input)));
    fast.filter(|z| z.is_finite()).unwrap_or_else(|| input.iter().copied().product())
}

/// `Σ a[i] * b[i]`, with no conjugate.
///
/// # Panics
///
/// If the lengths differ.
#[inline]
#[must_use]
#[track_caller]
pub fn dot<Z: Element>(a: &[Z], b: &[Z]) -> Z {
    assert_equal_lengths!(dot: a, b);
    dot_with(a, b, |z| z)
}

/// `Σ a[i].conj() * b[i]`. The first slice is conjugated, as in BLAS.
///
/// ```
/// use gencomplex::{Elliptic64, slice};
///
/// let (a, b) = ([Elliptic64::I; 100], [Elliptic64::ONE; 100]);
/// assert_eq!(slice::dot(&a, &b), Elliptic64::new(0.0, 100.0));
/// assert_eq!(slice::dot_conj(&a, &b), Elliptic64::new(0.0, -100.0));
/// ```
///
/// # Panics
///
/// If the lengths differ.
#[inline]
#[must_use]
#[track_caller]
pub fn dot_conj<Z: Element>(a: &[Z], b: &[Z]) -> Z {
    assert_equal_lengths!(dot_conj: a, b);
    dot_with(a, b, |z| z.conj())
}

/// `Σ linear(a)·b = Σ a.re·b + linear(u)·Σ a.im·b`, so the rule enters once, after the loop.
#[inline(always)]
fn dot_with<Z: Element>(a: &[Z], b: &[Z], linear: impl Fn(Z) -> Z) -> Z {
    let fast = (a.len() >= SHORTEST).then(|| {
        let (by_re, by_im) = dispatch!(level::current(), simd => weighted_sums(simd, a, b));
        by_re + linear(Z::unit()) * by_im
    });
    let plain = || a.iter().zip(b).map(|(&z, &w)| linear(z) * w).sum();
    fast.filter(|z| z.is_finite()).unwrap_or_else(plain)
}

/// `Σ a.re·b` and `Σ a.im·b`.
#[inline(always)]
fn weighted_sums<T: Lane, Z: Element<Scalar = T>, S: Simd>(simd: S, a: &[Z], b: &[Z]) -> (Z, Z) {
    let lanes = Block::<T, S>::LEN;
    let (a, b) = (a.chunks_exact(lanes), b.chunks_exact(lanes));
    let tail = a.remainder().iter().zip(b.remainder());
    let (mut like, mut unlike) = (Block::zero(simd), Block::zero(simd));
    for (z, w) in a.zip(b) {
        let (z, w) = (Block::load(simd, z), Block::load(simd, w));
        like = Block(z.0.mul_add(w.0, like.0), z.1.mul_add(w.1, like.1));
        let w = Block(w.0.swap_neighbours(), w.1.swap_neighbours());
        unlike = Block(z.0.mul_add(w.0, unlike.0), z.1.mul_add(w.1, unlike.1));
    }
    let ((re_re, im_im), (re_im, im_re)) = (like.total(), unlike.total());
    let (mut by_re, mut by_im) = (Z::new(re_re, re_im), Z::new(im_re, im_im));
    for (z, &w) in tail {
        (by_re, by_im) = (by_re + w * z.re(), by_im + w * z.im());
    }
    (by_re, by_im)
}

#[inline(always)]
fn vector_sum<T: Lane, Z: Element<Scalar = T>, S: Simd>(simd: S, input: &[Z]) -> Z {
    let blocks = input.chunks_exact(Block::<T, S>::LEN);
    let (tail, mut sum) = (blocks.remainder(), Block::zero(simd));
    for numbers in blocks {
        let z = Block::load(simd, numbers);
        sum = Block(sum.0 + z.0, sum.1 + z.1);
    }
    let (re, im) = sum.total();
    Z::new(re, im) + tail.iter().copied().sum::<Z>()
}

/// Multiplies neighbours only, in runs.
///
/// One running product for each lane would be less work. But it would sort a chain of boosts there
/// and back into two huge ones, whose product cancels to nothing.
#[inline(always)]
fn vector_product<T: Lane, Z: Element<Scalar = T>, S: Simd>(simd: S, input: &[Z]) -> Z {
    let lanes = Block::<T, S>::LEN;
    let (groups, mut product) = (input.chunks_exact(RUN * lanes), Z::one());
    let tail = groups.remainder();
    for group in groups {
        let mut runs = [Block::zero(simd).parts(); RUN];
        for (run, numbers) in runs.iter_mut().zip(group.chunks_exact(lanes)) {
            let Block(low, high) = Block::load(simd, numbers);
            *run = low.unzip(high);
        }
        let mut trusted: Mask<T, S> = SimdMask::splat(simd, true);
        for count in [RUN / 2, RUN / 4, RUN / 8] {
            for index in 0..count {
                let ((a, b), (c, d)) = (runs[2 * index], runs[2 * index + 1]);
                let (re, im) = (a.unzip(c), b.unzip(d));
                runs[index] = times(Z::RULE, (re.0, im.0), (re.1, im.1));
                trusted &= size(Z::RULE, runs[index]).above(T::TINY);
            }
        }
        if trusted.all_true() {
            for (&re, &im) in runs[0].0.lanes().iter().zip(runs[0].1.lanes()) {
                product *= Z::new(re, im);
            }
        } else {
            product = group.iter().fold(product, |product, &z| product * z);
        }
    }
    tail.iter().fold(product, |product, &z| product * z)
}

/// What must not underflow. A dual number's value counts whatever its derivative is.
#[inline(always)]
fn size<T: Lane, S: Simd>(rule: Rule, (re, im): Parts<T, S>) -> Vector<T, S> {
    if rule.kind() == Kind::Parabolic { re.abs() } else { re.abs() + im.abs() }
}
