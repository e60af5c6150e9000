//! The condition under which a stamped type is plain old data.

pub use core::mem::align_of;

pub use bytemuck::{Pod, Zeroable};

/// Holds if a stamped type over bytes has the alignment 1. Then it has no `repr(align)`, and so no
/// padding over any scalar.
#[diagnostic::on_unimplemented(
    message = "a number system declared with `repr(align)` may have padding, so it is not `Pod`"
)]
pub trait Unpadded<const ALIGNMENT: usize> {}

impl<T> Unpadded<1> for T {}
