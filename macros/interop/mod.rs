//! The traits of other crates, one feature a file.

#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_interop {
    ($Name:ident) => {};
}
