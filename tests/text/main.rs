//! Printing and parsing of numbers and rules.

#[path = "../common/mod.rs"]
mod common;
mod parse;
mod print;
mod rule;
