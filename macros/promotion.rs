//! Which scalars an operator promotes, and the `Promote` impls of a stamped type.
//!
//! Floats do not mix with floats, nor primitive integers with each other, so that a literal such as
//! the `2.0` in `z32 * 2.0` has only one type to take.

#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_promotion {
    ($Name:ident) => {
        #[derive(Debug)]
        pub enum ThisSystem {}

        impl<T> gc::Meets<ThisSystem> for (T, T) {}
        impl<T, RhsScalar> gc::Meets<ThisSystem> for (T, RhsScalar) where (T, RhsScalar): gc::Mixes<ThisSystem> {}

        $crate::__gencomplex_promotion!(integers: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
        impl gc::Primitive<ThisSystem> for f32 {}
        impl gc::Primitive<ThisSystem> for f64 {}

        $crate::__gencomplex_mix!([] f32, PrimitiveInteger);
        $crate::__gencomplex_mix!([] f64, PrimitiveInteger);
        $crate::__gencomplex_with_bigint! {
            $crate::__gencomplex_mix!([] gc::BigInt, Primitive);
        }
        $crate::__gencomplex_with_rational! {
            $crate::__gencomplex_mix!([T] gc::Ratio<T>, Primitive);
            $crate::__gencomplex_with_bigint! {
                impl<T> gc::Mixes<ThisSystem> for (gc::Ratio<T>, gc::BigInt) {}
                impl<T> gc::Mixes<ThisSystem> for (gc::BigInt, gc::Ratio<T>) {}
            }
        }
        $crate::__gencomplex_mix!(duals over f32);
        $crate::__gencomplex_mix!(duals over f64);

        impl<T: gc::Promote<RhsScalar>, RhsScalar> gc::Promote<$Name<RhsScalar>> for $Name<T> {
            type Output = $Name<gc::Promoted<T, RhsScalar>>;

            #[inline]
            fn promote_left(left: Self) -> Self::Output {
                left.map(T::promote_left)
            }

            #[inline]
            fn promote_right(right: $Name<RhsScalar>) -> Self::Output {
                right.map(T::promote_right)
            }
        }

        impl<T: gc::Promote<RhsScalar, Output: gc::Zero>, RhsScalar: gc::PlainScalar> gc::Promote<RhsScalar> for $Name<T> {
            type Output = $Name<gc::Promoted<T, RhsScalar>>;

            #[inline]
            fn promote_left(left: Self) -> Self::Output {
                left.map(T::promote_left)
            }

            #[inline]
            fn promote_right(right: RhsScalar) -> Self::Output {
                $Name::new(T::promote_right(right), gc::Zero::zero())
            }
        }
    };
    (integers: $($Integer:ident)*) => {$(
        impl gc::PrimitiveInteger<ThisSystem> for $Integer {}
        impl gc::Primitive<ThisSystem> for $Integer {}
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
        impl gc::Mixes<ThisSystem> for ($Dual, $Float) {}
        impl<OtherScalar: gc::PrimitiveInteger<ThisSystem>> gc::Mixes<ThisSystem> for ($Dual, OtherScalar) {}
    )*};
    ([$($T:ident)?] $Scalar:ty, $Marker:ident) => {
        impl<OtherScalar: gc::$Marker<ThisSystem>, $($T)?> gc::Mixes<ThisSystem> for ($Scalar, OtherScalar) {}
        impl<OtherScalar: gc::$Marker<ThisSystem>, $($T)?> gc::Mixes<ThisSystem> for (OtherScalar, $Scalar) {}
    };
}
