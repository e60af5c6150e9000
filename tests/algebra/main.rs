//! The algebra, in every system and over every kind of scalar.

mod checked;
#[path = "../common/mod.rs"]
mod common;
mod division;
mod laws;
mod modular;
mod operators;
mod values;
