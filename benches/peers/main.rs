//! Each operation beside its peer.

fn main() {}
