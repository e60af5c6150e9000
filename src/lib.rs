//! Generalized complex numbers.
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "std")]
extern crate std;

// Each group of modules imports only from the groups above it.

mod precision;
mod rule;
mod scalar;

#[allow(missing_docs, reason = "the template documents the methods that forward here")]
mod algebra;

#[cfg(any(feature = "std", feature = "libm"))]
#[allow(missing_docs, reason = "the template documents the methods that forward here")]
mod elementary;
#[allow(missing_docs, reason = "the template documents the methods that forward here")]
mod text;

mod family;
#[path = "../macros/mod.rs"]
mod macros;

mod systems;

#[cfg(feature = "dynamic")]
pub mod dynamic;
mod interop;
#[cfg(feature = "simd")]
pub mod slice;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

#[cfg(any(feature = "std", feature = "libm"))]
pub use elementary::{Polar, Sector};
pub use family::GenComplex;
#[cfg(feature = "rand")]
pub use interop::rand::ComplexDistribution;
pub use rule::{Coefficient, Kind, ParseRuleError, ParseRuleErrorKind, Rule};
pub use scalar::{PlainScalar, Promote, Promoted, promote};
pub use systems::*;
pub use text::{ParseNumberError, ParseNumberErrorKind};
