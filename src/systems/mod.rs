//! The three built-in systems: one call of the template each, and what only that system has.
#![cfg_attr(
    feature = "bytemuck",
    expect(unsafe_code, reason = "the template's `Pod` and `Zeroable`")
)]

pub(crate) mod builtin;
mod elliptic;
mod hyperbolic;
mod parabolic;

pub use elliptic::*;
pub use hyperbolic::*;
pub use parabolic::*;
