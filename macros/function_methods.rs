#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_function_methods {
    ([$($vis:tt)?] $T:ty) => {};
}
