//! What the interop macros forward to, and the crates they name.

#[cfg(feature = "bytemuck")]
pub mod bytemuck;
#[cfg(feature = "nalgebra")]
pub mod nalgebra;
#[cfg(feature = "num-complex")]
pub mod num_complex;
#[cfg(feature = "quickcheck")]
pub mod quickcheck;
#[cfg(feature = "rand")]
pub mod rand;
#[cfg(any(feature = "approx", feature = "approx05"))]
pub mod tolerance;

#[cfg(feature = "approx")]
pub use approx;
#[cfg(feature = "approx05")]
pub use approx05;
#[cfg(feature = "ndarray")]
pub use ndarray;
#[cfg(feature = "serde")]
pub use serde;
