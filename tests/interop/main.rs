//! Each feature against the real crate, on types stamped outside `gencomplex`.
#![forbid(unsafe_code)]

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "approx05")]
mod approx05;
mod awkward_caller;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "nalgebra")]
mod nalgebra_fields;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "quickcheck")]
mod quickcheck;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "serde")]
mod serde;

gencomplex::number_system! {
    struct Golden: phi * phi = 1 + phi;
}

/// Whether a type implements a trait: the inherent constant applies only if it does.
#[cfg(any(feature = "bytemuck", feature = "num-complex"))]
#[macro_export]
macro_rules! implements {
    ($Type:ty: $Trait:path) => {{
        struct Probe<T>(T);
        #[allow(dead_code, reason = "only one of the two constants is picked")]
        trait Otherwise {
            const ANSWER: bool = false;
        }
        impl<T> Otherwise for Probe<T> {}
        #[allow(dead_code, reason = "only one of the two constants is picked")]
        impl<T: $Trait> Probe<T> {
            const ANSWER: bool = true;
        }
        Probe::<$Type>::ANSWER
    }};
}
