//! The expansion of every enabled feature, where the names that it could want mean something else.
#![no_implicit_prelude]
#![deny(warnings)]

#[allow(dead_code, reason = "they exist to be in the way")]
mod decoys {
    pub mod core {}
    pub mod std {}
    pub mod approx {}
    pub mod nalgebra {}
    pub mod rand {}
    pub mod serde {}
    pub struct Box;
    pub struct Clone;
    pub struct Option;
    pub struct Result;
    pub struct Sized;
}

#[allow(unused_imports, reason = "they exist to be in the way")]
use self::decoys::*;

// Each name is also that of a trait, type or parameter which some feature's impls mention.
::gencomplex::number_system! {
    struct Complex: i * i = -1;
    struct Scalar: u * u = 2;
    struct Array: u * u = 3;
    struct Rng: u * u = 5;
    struct Serializer: u * u = 6;
}

#[test]
fn the_types_work() {
    ::core::assert_eq!(Complex::<i32>::I.powu(2).re, -1);
    let squares: [i32; 4] = [
        Scalar::u().powu(2).re,
        Array::u().powu(2).re,
        Rng::u().powu(2).re,
        Serializer::u().powu(2).re,
    ];
    ::core::assert_eq!(squares, [2, 3, 5, 6]);
}
