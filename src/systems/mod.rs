//! The three built-in systems: one call of the template each, and what only that system has.

pub(crate) mod builtin;
mod elliptic;
mod hyperbolic;
mod parabolic;

pub use elliptic::*;
pub use hyperbolic::*;
pub use parabolic::*;
