//! `ndarray`: a number as the scalar operand of an array, on either side.

#[cfg(feature = "ndarray")]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_ndarray {
    ($Name:ident) => {
        impl<T: gc::Clone + 'static> gc::interop::ndarray::ScalarOperand for $Name<T> {}

        $crate::__gencomplex_ndarray!($Name: Add add, Sub sub, Mul mul, Div div, Rem rem);
    };
    // `ndarray` has the forms with the array on the left. The orphan rule leaves these to us.
    ($Name:ident: $($Op:ident $op:ident),*) => {
        const _: () = {
            use gc::interop::ndarray::{Array, ArrayBase, ArrayRef, Data, DataMut, DataOwned, Dimension};
            $(
                impl<T: gc::Num + gc::Clone, Storage, Shape: Dimension>
                    gc::$Op<ArrayBase<Storage, Shape, Self>> for $Name<T>
                where
                    Storage: DataOwned<Elem = Self> + DataMut,
                {
                    type Output = ArrayBase<Storage, Shape, Self>;

                    fn $op(self, array: ArrayBase<Storage, Shape, Self>) -> Self::Output {
                        array.mapv_into(|element| gc::$Op::$op(&self, element))
                    }
                }

                impl<T: gc::Num + gc::Clone, Storage: Data<Elem = Self>, Shape: Dimension>
                    gc::$Op<&ArrayBase<Storage, Shape, Self>> for $Name<T>
                {
                    type Output = Array<Self, Shape>;

                    fn $op(self, array: &ArrayBase<Storage, Shape, Self>) -> Self::Output {
                        gc::$Op::$op(self, &**array)
                    }
                }

                impl<T: gc::Num + gc::Clone, Shape: Dimension> gc::$Op<&ArrayRef<Self, Shape>> for $Name<T> {
                    type Output = Array<Self, Shape>;

                    fn $op(self, array: &ArrayRef<Self, Shape>) -> Self::Output {
                        array.map(|element| gc::$Op::$op(&self, element))
                    }
                }
            )*
        };
    };
}

#[cfg(not(feature = "ndarray"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_ndarray {
    ($Name:ident) => {};
}
