//! Random numbers whose parts have distributions of their own.

pub use core::marker::Sized;

pub use rand::Rng;
pub use rand::distr::{Distribution, StandardUniform};

use crate::family::GenComplex;

/// Draws a number of any system from two independent distributions: `re` first, then `im`.
///
/// ```
/// use gencomplex::{ComplexDistribution, Hyperbolic64};
/// use rand::RngExt;
/// use rand::distr::Uniform;
///
/// let future = ComplexDistribution::new(Uniform::new(1.0, 2.0)?, Uniform::new(-0.5, 0.5)?);
/// let event: Hyperbolic64 = rand::rng().sample(future);
/// assert!(event.is_time_like());
/// # Ok::<(), rand::distr::uniform::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct ComplexDistribution<Re, Im = Re> {
    re: Re,
    im: Im,
}

impl<Re, Im> ComplexDistribution<Re, Im> {
    /// The distribution with these two for its parts.
    pub const fn new(re: Re, im: Im) -> Self {
        Self { re, im }
    }
}

impl<Z, Re, Im> Distribution<Z> for ComplexDistribution<Re, Im>
where
    Z: GenComplex,
    Re: Distribution<Z::Scalar>,
    Im: Distribution<Z::Scalar>,
{
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Z {
        Z::new(self.re.sample(rng), self.im.sample(rng))
    }
}
