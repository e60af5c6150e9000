//! What the interop macros forward to, and the crates they name.

#[cfg(feature = "bytemuck")]
pub mod bytemuck;
#[cfg(feature = "quickcheck")]
pub mod quickcheck;
