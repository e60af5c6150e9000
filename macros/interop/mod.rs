//! The traits of other crates, one feature a file.
//!
//! A `#[cfg]` inside an expansion would read the caller's features, so each file defines its macro
//! twice: real and empty.

mod bytemuck;
mod quickcheck;

#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_interop {
    ($Name:ident) => {
        $crate::__gencomplex_bytemuck!($Name);
        $crate::__gencomplex_quickcheck!($Name);
    };
}
