//! `bytemuck`: a slice of numbers is a slice of interleaved parts. The crate's only `unsafe`.

#[cfg(feature = "bytemuck")]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_bytemuck {
    // The lint skips another crate's macro, and an `allow` would clash with a caller's `forbid`.
    (Elliptic) => { $crate::__gencomplex_bytemuck!(#[allow(unsafe_code)] Elliptic); };
    (Parabolic) => { $crate::__gencomplex_bytemuck!(#[allow(unsafe_code)] Parabolic); };
    (Hyperbolic) => { $crate::__gencomplex_bytemuck!(#[allow(unsafe_code)] Hyperbolic); };
    ($(#[$lint:meta])? $Name:ident) => {
        // SAFETY: the only fields are two `T`, and all zeros is a valid `T`.
        $(#[$lint])?
        unsafe impl<T: gc::interop::bytemuck::Zeroable> gc::interop::bytemuck::Zeroable for $Name<T> {}

        // SAFETY: the struct is `repr(C)`, its only fields are two public `T`, and `T` is `Pod`.
        // Only a caller's `repr(align)` could add padding, and `Unpadded` rules that out.
        $(#[$lint])?
        unsafe impl<T> gc::interop::bytemuck::Pod for $Name<T>
        where
            T: gc::interop::bytemuck::Pod,
            T: gc::interop::bytemuck::Unpadded<{ gc::interop::bytemuck::align_of::<$Name<u8>>() }>,
        {
        }
    };
}

#[cfg(not(feature = "bytemuck"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_bytemuck {
    ($Name:ident) => {};
}
