//! Markers for the scalars that an operator promotes. Each expansion implements them for itself.
//!
//! `System` is a type local to the expansion. Only that lets coherence believe that `(T, T)` never
//! mixes, so that `Name<T> + S` can stand beside `Name<T> + T` for every `T`.

/// Holds for `(T, S)` if operators promote a number over `T` and a different scalar `S`.
#[diagnostic::on_unimplemented(
    message = "an operator does not combine the scalars `{Self}`",
    note = "convert with `gencomplex::promote` or `cast`; different systems never mix"
)]
pub trait Mixes<System> {}

/// Holds for `(T, S)` if the two are the same or mix.
#[diagnostic::on_unimplemented(
    message = "an operator does not combine the scalars `{Self}`",
    note = "convert with `gencomplex::promote` or `cast`"
)]
pub trait Meets<System> {}

/// Marks the primitive integers.
#[diagnostic::on_unimplemented(
    message = "an operator does not promote `{Self}` here",
    note = "convert with `gencomplex::promote` or `cast`; different systems never mix"
)]
pub trait PrimitiveInteger<System> {}

/// Marks the primitive integers and floats.
#[diagnostic::on_unimplemented(
    message = "an operator does not promote `{Self}` here",
    note = "convert with `gencomplex::promote` or `cast`; different systems never mix"
)]
pub trait Primitive<System> {}
