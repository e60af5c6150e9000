//! Shrinking for `quickcheck`.

use std::boxed::Box;

pub use quickcheck::{Arbitrary, Gen};

use crate::scalar::Pair;

/// What `Arbitrary::shrink` returns, named here because a `no_std` caller has no `Box`.
pub type Shrunk<Z> = Box<dyn Iterator<Item = Z>>;

/// The numbers that differ from this one by one smaller part.
pub fn shrink<T: Arbitrary, Z: 'static>((re, im): Pair<&T>, build: fn(Pair<T>) -> Z) -> Shrunk<Z> {
    Box::new((re.clone(), im.clone()).shrink().map(build))
}
