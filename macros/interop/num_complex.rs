//! `num-complex`: `From` both ways, for the systems whose rule is `u² = −1`.

#[cfg(feature = "num-complex")]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_num_complex {
    ($Name:ident) => {
        const _: () = {
            use gc::interop::num_complex::{Complex, ComplexRule, squares_to_minus_one};

            impl<T: ComplexRule<{ squares_to_minus_one(RULE) }>> gc::From<Complex<T>> for $Name<T> {
                #[inline]
                fn from(number: Complex<T>) -> Self {
                    Self::new(number.re, number.im)
                }
            }

            impl<T: ComplexRule<{ squares_to_minus_one(RULE) }>> gc::From<$Name<T>> for Complex<T> {
                #[inline]
                fn from(number: $Name<T>) -> Self {
                    Self::new(number.re, number.im)
                }
            }
        };
    };
}

#[cfg(not(feature = "num-complex"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_num_complex {
    ($Name:ident) => {};
}
