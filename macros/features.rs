//! Feature gates. A `#[cfg]` inside an expansion would read the caller's features, so each gate is
//! a macro defined twice here: one passes its tokens on, and the other drops them.

#[cfg(feature = "bigint")]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_with_bigint {
    ($($item:tt)*) => { $($item)* };
}

#[cfg(not(feature = "bigint"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_with_bigint {
    ($($item:tt)*) => {};
}

#[cfg(feature = "rational")]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_with_rational {
    ($($item:tt)*) => { $($item)* };
}

#[cfg(not(feature = "rational"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_with_rational {
    ($($item:tt)*) => {};
}

#[cfg(any(feature = "std", feature = "libm"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_with_functions {
    ($($item:tt)*) => { $($item)* };
}

#[cfg(not(any(feature = "std", feature = "libm")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_with_functions {
    ($($item:tt)*) => {};
}
