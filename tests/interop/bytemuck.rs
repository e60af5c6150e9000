use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};
use gencomplex::{Elliptic, Parabolic};

use crate::{Golden, implements};

gencomplex::number_system! {
    #[repr(align(16))]
    struct Aligned: u * u = 2;
}

#[test]
fn slices_are_interleaved_parts() {
    let mut parts = [1.0_f32, 2.0, 3.0, 4.0];
    cast_slice_mut::<_, Golden<f32>>(&mut parts)[1] *= 2.0;
    assert_eq!(parts, [1.0, 2.0, 6.0, 8.0]);
    let nested = [Elliptic::new(Parabolic::new(1_u8, 2), Parabolic::new(3, 4))];
    assert_eq!(cast_slice::<_, u8>(&nested), [1, 2, 3, 4]);
    assert_eq!(Golden::<i64>::zeroed(), Golden::new(0, 0));
}

#[test]
fn only_plain_data_is_pod() {
    let padded = [implements!(Aligned<f32>: Pod), implements!(Aligned<f32>: Zeroable)];
    assert_eq!(padded, [false, true]);
    assert_eq!([implements!(Golden<bool>: Pod), implements!(Golden<u8>: Pod)], [false, true]);
}
