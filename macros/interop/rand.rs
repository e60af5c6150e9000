//! `rand`: each part drawn as `rng.random()` draws a scalar.

#[cfg(feature = "rand")]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_rand {
    ($Name:ident) => {
        const _: () = {
            use gc::interop::rand::{Distribution, Rng, Sized, StandardUniform};

            impl<T> Distribution<$Name<T>> for StandardUniform
            where
                Self: Distribution<T>,
            {
                #[inline]
                fn sample<Source: Rng + ?Sized>(&self, source: &mut Source) -> $Name<T> {
                    $Name::new(
                        Distribution::sample(self, source),
                        Distribution::sample(self, source),
                    )
                }
            }
        };
    };
}

#[cfg(not(feature = "rand"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_rand {
    ($Name:ident) => {};
}
