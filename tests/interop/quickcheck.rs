use std::collections::HashSet;

use quickcheck::{Arbitrary, Gen};

use crate::Golden;

#[test]
fn parts_are_independent() {
    let mut source = Gen::from_size_and_seed(100, 1);
    let seen: HashSet<_> = (0..100).map(|_| Golden::<bool>::arbitrary(&mut source)).collect();
    assert_eq!(seen.len(), 4);
}

#[test]
fn shrinking_finds_the_smallest_counterexample() {
    let fails = |z: &Golden<i32>| z.re >= 7 && z.im <= -3;
    let smaller = |z: &Golden<i32>| z.shrink().find(fails);
    let smallest = std::iter::successors(Some(Golden::new(9000, -512)), smaller).last();
    assert_eq!(smallest, Some(Golden::new(7, -3)));
    assert_eq!(Golden::new(0, 0).shrink().next(), None);
}
