//! `serde`: the pair `[re, im]`, as `num-complex` writes it.

#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_serde {
    ($Name:ident) => {
        const _: () = {
            use gc::interop::serde::{Deserialize, Deserializer, Serialize, Serializer};

            impl<T: Serialize> Serialize for $Name<T> {
                fn serialize<Format: Serializer>(
                    &self,
                    format: Format,
                ) -> gc::Result<Format::Ok, Format::Error> {
                    Serialize::serialize(&(&self.re, &self.im), format)
                }
            }

            impl<'de, T: Deserialize<'de>> Deserialize<'de> for $Name<T> {
                fn deserialize<Format: Deserializer<'de>>(
                    format: Format,
                ) -> gc::Result<Self, Format::Error> {
                    Deserialize::deserialize(format).map(Self::__of)
                }
            }
        };
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __gencomplex_serde {
    ($Name:ident) => {};
}
