//! The traits of other crates, one feature a file.
//!
//! A `#[cfg]` inside an expansion would read the caller's features, so each file defines its macro
//! twice: real and empty. They import modules and no types, since an imported `Complex` or `Array`
//! would shadow a caller's system of that name.

mod approx;
mod approx05;
mod bytemuck;
mod nalgebra;
mod ndarray;
mod num_complex;
mod quickcheck;
mod rand;
mod serde;

#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_interop {
    ($Name:ident) => {
        $crate::__gencomplex_approx!($Name);
        $crate::__gencomplex_approx05!($Name);
        $crate::__gencomplex_bytemuck!($Name);
        $crate::__gencomplex_nalgebra!($Name);
        $crate::__gencomplex_ndarray!($Name);
        $crate::__gencomplex_num_complex!($Name);
        $crate::__gencomplex_quickcheck!($Name);
        $crate::__gencomplex_rand!($Name);
        $crate::__gencomplex_serde!($Name);
    };
}
