//! From a [`Kind`] to its built-in type, for the signatures of `to_builtin` and `from_builtin`.

use super::{Elliptic, Hyperbolic, Parabolic};
use crate::rule::Kind;

/// The built-in system of the kind with this discriminant, over `T`.
pub type Builtin<T, const KIND: u8> = <() as OfKind<KIND>>::System<T>;

pub trait OfKind<const KIND: u8> {
    type System<T>;
}

impl OfKind<{ Kind::Elliptic as u8 }> for () {
    type System<T> = Elliptic<T>;
}

impl OfKind<{ Kind::Parabolic as u8 }> for () {
    type System<T> = Parabolic<T>;
}

impl OfKind<{ Kind::Hyperbolic as u8 }> for () {
    type System<T> = Hyperbolic<T>;
}
