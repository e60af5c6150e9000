//! The exponential: `eˣ` times the unit number of angle `y`.

use fearless_simd::Simd;

use super::basis::is_slight;
use super::{Function, Guarded};
use crate::rule::Kind;
use crate::slice::element::{Element, Lane};
use crate::slice::real::{self, Exponential};
use crate::slice::ring::times;
use crate::slice::vector::Parts;

#[derive(Clone, Copy)]
pub(super) struct Exp;

impl Function for Exp {
    const SHORTEST: [usize; 3] = [3, 8, 3];

    #[inline(always)]
    fn scalar<Z: Element>(z: Z) -> Z {
        z.exp()
    }

    #[inline(always)]
    fn elliptic<T: Lane, S: Simd>((x, y): Parts<T, S>) -> Guarded<T, S> {
        let (exp, (cos_sin, trusted)) = (Exponential::of(x).round(), real::cos_sin(y));
        ((exp * cos_sin.0, exp * cos_sin.1), trusted & real::has_normal_exp(x.abs()))
    }

    #[inline(always)]
    fn parabolic<T: Lane, S: Simd>((x, y): Parts<T, S>) -> Guarded<T, S> {
        let exp = Exponential::of(x).round();
        ((exp, exp * y), real::has_normal_exp(x.abs()))
    }

    /// Not from `eˣ⁺ʸ` and `eˣ⁻ʸ`, whose exponents round and whose difference cancels.
    #[inline(always)]
    fn hyperbolic<T: Lane, S: Simd>((x, y): Parts<T, S>) -> Guarded<T, S> {
        let (exp, (cosh, sinh)) = (Exponential::of(x), real::cosh_sinh(y.abs()));
        let parts = (exp.times(cosh), exp.times(sinh).times_sign_of(y));
        (parts, real::has_normal_exp(x.abs() + y.abs()))
    }

    #[inline(always)]
    fn change<T: Lane, S: Simd>(
        kind: Kind,
        _: Parts<T, S>,
        value: Parts<T, S>,
        shift: Parts<T, S>,
    ) -> Guarded<T, S> {
        (times(kind.rule(), value, shift), is_slight(shift))
    }
}
