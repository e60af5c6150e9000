//! Which scalars an operator promotes, and the `Promote` impls of a stamped type.
//!
//! The marker traits are declared anew in each expansion. Only for a local trait does coherence
//! believe that `(T, T): Mixes` never holds, which lets `Name<T> + S` stand beside `Name<T> + T`.
//! Floats do not mix with floats, nor primitive integers with each other, so that a literal such as
//! the `2.0` in `z32 * 2.0` has only one type to take.

#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_promotion {
    ($Name:ident) => {
        /// Holds for `(T, S)` if operators promote a number over `T` and a different scalar `S`.
        #[diagnostic::on_unimplemented(
            message = "an operator does not combine the scalars `{Self}`",
            note = "convert with `gencomplex::promote` or `cast`; different systems never mix"
        )]
        pub trait Mixes {}

        /// Holds for `(T, S)` if the two are the same or mix.
        pub trait Meets {}
        impl<T> Meets for (T, T) {}
        impl<T, Rhs> Meets for (T, Rhs) where (T, Rhs): Mixes {}

        /// Holds for `(T, S)` if the integer `S` may stand left of a number over `T`: it is `T`
        /// itself or `i32`. Any more, and `(2 * z).exp()` could not infer the type of its literal.
        #[diagnostic::on_unimplemented(
            message = "left of a number, an integer must be `i32` or the number's own scalar, not as in `{Self}`",
            note = "put the integer on the right, or convert with `gencomplex::promote`"
        )]
        pub trait Leads {}
        impl<T> Leads for (T, T) {}
        impl<T> Leads for (T, i32) where (T, i32): Mixes {}

        pub trait PrimitiveInteger {}
        #[allow(dead_code, reason = "only the features `rational` and `bigint` use it")]
        pub trait Primitive {}
        $crate::__gencomplex_promotion!(integers: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
        impl Primitive for f32 {}
        impl Primitive for f64 {}

        $crate::__gencomplex_mix!([] f32, PrimitiveInteger);
        $crate::__gencomplex_mix!([] f64, PrimitiveInteger);
        $crate::__gencomplex_with_bigint! {
            $crate::__gencomplex_mix!([] gc::BigInt, Primitive);
        }
        $crate::__gencomplex_with_rational! {
            $crate::__gencomplex_mix!([T] gc::Ratio<T>, Primitive);
            $crate::__gencomplex_with_bigint! {
                impl<T> Mixes for (gc::Ratio<T>, gc::BigInt) {}
                impl<T> Mixes for (gc::BigInt, gc::Ratio<T>) {}
            }
        }
        $crate::__gencomplex_mix!(duals over f32);
        $crate::__gencomplex_mix!(duals over f64);

        impl<T: gc::Promote<Rhs>, Rhs> gc::Promote<$Name<Rhs>> for $Name<T> {
            type Output = $Name<gc::Promoted<T, Rhs>>;

            #[inline]
            fn promote_left(left: Self) -> Self::Output {
                left.map(T::promote_left)
            }

            #[inline]
            fn promote_right(right: $Name<Rhs>) -> Self::Output {
                right.map(T::promote_right)
            }
        }

        impl<T: gc::Promote<Rhs, Output: gc::Zero>, Rhs: gc::PlainScalar> gc::Promote<Rhs> for $Name<T> {
            type Output = $Name<gc::Promoted<T, Rhs>>;

            #[inline]
            fn promote_left(left: Self) -> Self::Output {
                left.map(T::promote_left)
            }

            #[inline]
            fn promote_right(right: Rhs) -> Self::Output {
                $Name::new(T::promote_right(right), gc::Zero::zero())
            }
        }
    };
    (integers: $($Integer:ident)*) => {$(
        impl PrimitiveInteger for $Integer {}
        impl Primitive for $Integer {}
    )*};
}

/// Lets one scalar mix with every scalar that has a marker, whichever is in the number.
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_mix {
    // A dual number is a float to the code it differentiates, so it takes the same literals. The
    // depths are listed because a recursive impl overflows the trait solver on any `2.0 * x`.
    (duals over $Float:ident) => {
        $crate::__gencomplex_mix!($Float in
            gc::Parabolic<$Float>,
            gc::Parabolic<gc::Parabolic<$Float>>,
            gc::Parabolic<gc::Parabolic<gc::Parabolic<$Float>>>
        );
    };
    ($Float:ident in $($Dual:ty),*) => {$(
        impl Mixes for ($Dual, $Float) {}
        impl<Other: PrimitiveInteger> Mixes for ($Dual, Other) {}
    )*};
    ([$($T:ident)?] $Scalar:ty, $Marker:ident) => {
        impl<Other: $Marker, $($T)?> Mixes for ($Scalar, Other) {}
        impl<Other: $Marker, $($T)?> Mixes for (Other, $Scalar) {}
    };
}
