use gencomplex::{ComplexDistribution, Elliptic, Parabolic64};
use rand::distr::Uniform;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::Golden;

fn twins() -> (StdRng, StdRng) {
    (StdRng::seed_from_u64(7), StdRng::seed_from_u64(7))
}

#[test]
fn random_draws_the_parts_in_order() {
    let (mut numbers, mut scalars) = twins();
    assert_eq!(numbers.random::<Golden<u8>>(), Golden::new(scalars.random(), scalars.random()));
    let nested: Elliptic<Parabolic64> = numbers.random();
    assert_eq!(
        [nested.re.re, nested.re.im, nested.im.re, nested.im.im],
        [(); 4].map(|()| scalars.random::<f64>())
    );
}

#[test]
fn each_part_has_its_own_distribution() {
    let (mut numbers, mut scalars) = twins();
    let (re, im) = (Uniform::new(-100, 0).unwrap(), Uniform::new(1, 100).unwrap());
    for _ in 0..10 {
        let z: Golden<i32> = numbers.sample(ComplexDistribution::new(re, im));
        assert_eq!(z, Golden::new(scalars.sample(re), scalars.sample(im)));
    }
}
