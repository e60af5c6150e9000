//! Printing and parsing.

#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_text {
    ($Name:ident) => {
        impl<T: gc::Num + gc::Clone + gc::FromStr> gc::FromStr for $Name<T> {
            type Err = gc::ParseNumberError;

            fn from_str(text: &gc::str) -> gc::Result<Self, gc::ParseNumberError> {
                gc::text::from_str(text, SYMBOLS).map(Self::__of)
            }
        }

        $crate::__gencomplex_text!($Name, decimal: Display LowerExp UpperExp);
        $crate::__gencomplex_text!($Name, radix: LowerHex 16, UpperHex 16, Octal 8, Binary 2);
    };
    ($Name:ident, decimal: $($Notation:ident)*) => {$(
        impl<T: gc::fmt::$Notation> gc::fmt::$Notation for $Name<T> {
            fn fmt(&self, f: &mut gc::fmt::Formatter<'_>) -> gc::fmt::Result {
                gc::text::write_decimal(f, SYMBOLS[0], (&self.re, &self.im), T::fmt)
            }
        }
    )*};
    ($Name:ident, radix: $($Notation:ident $radix:literal),*) => {$(
        impl<T: gc::fmt::$Notation> gc::fmt::$Notation for $Name<T> {
            fn fmt(&self, f: &mut gc::fmt::Formatter<'_>) -> gc::fmt::Result {
                gc::text::write_radix(f, SYMBOLS[0], (&self.re, &self.im), $radix, (T::fmt, gc::fmt::$Notation::fmt))
            }
        }
    )*};
}
