//! Matrices of numbers, and numbers as matrices.

use approx05::assert_abs_diff_eq;
use gencomplex::{
    Elliptic, Elliptic64, Parabolic, Parabolic64, derivative, gradient, second_derivative,
};
use nalgebra::{Matrix2, Matrix3, Rotation2, UnitQuaternion, Vector2, Vector3, matrix, vector};
use num_complex::Complex;

use crate::Golden;

#[test]
fn the_matrix_form_multiplies_as_the_number_does() {
    let (z, w) = (Golden::new(2, 3), Golden::new(5, 7));
    assert_eq!(Matrix2::from(z), matrix![2, 3; 3, 5]);
    assert_eq!(Elliptic::new(2, 3).to_matrix2(), matrix![2, -3; 3, 2]);
    assert_eq!(Golden::from_matrix2(&(z.to_matrix2() * w.to_matrix2())), Some(z * w));
    assert_eq!(Parabolic::from_matrix2(&matrix![2, 0; 3, 2]), Some(Parabolic::new(2, 3)));
    assert_eq!(Parabolic::from_matrix2(&matrix![2, 3; 0, 2]), None);
}

#[test]
fn matrices_of_any_system_multiply() {
    let (phi, one) = (Golden::<i32>::PHI, Golden::ONE);
    let eigenvector = vector![phi, one];
    assert_eq!(matrix![one, one; one, Golden::ZERO] * eigenvector, eigenvector * phi);
}

#[test]
fn matrices_cast() {
    assert_eq!(vector![1_i32, 2].cast::<Golden<f64>>(), vector![1.0, 2.0].map(Golden::from));
    assert_eq!(vector![Golden::new(1_i8, 2)].cast::<Golden<f32>>(), vector![Golden::new(1.0, 2.0)]);
    assert_eq!(
        vector![Golden::new(1.0_f32, 2.0)].try_cast::<Golden<f32>>().map(|v| v.x.im),
        Some(2.0)
    );
    assert_eq!(nalgebra::try_convert::<_, f64>(Elliptic::new(1.0, 0.0)), Some(1.0));
    assert_eq!(nalgebra::try_convert::<_, f64>(Elliptic::new(1.0, 2.0)), None);
    assert_eq!(nalgebra::try_convert::<_, f64>(Parabolic::new(1.0, 2.0)), Some(1.0));
}

#[test]
fn complex_decompositions_agree_with_num_complex() {
    let parts =
        |row, column| ((3 * row + column * column) as f64 - 4.0, (row * column % 3) as f64 - 0.5);
    let ours = Matrix3::from_fn(|row, column| Elliptic64::from(parts(row, column)));
    let theirs = ours.map(|z| Complex::new(z.re, z.im));
    let convert = |z: Complex<f64>| Elliptic::new(z.re, z.im);
    let epsilon = Elliptic::from(1e-12);

    let inverse = theirs.try_inverse().unwrap().map(convert);
    assert_abs_diff_eq!(ours.try_inverse().unwrap(), inverse, epsilon = epsilon);
    assert_abs_diff_eq!(ours.lu().try_inverse().unwrap(), inverse, epsilon = epsilon);
    assert_abs_diff_eq!(ours.qr().try_inverse().unwrap(), inverse, epsilon = epsilon);
    assert_abs_diff_eq!(ours.determinant(), convert(theirs.determinant()), epsilon = epsilon);
    assert_abs_diff_eq!(ours.norm(), theirs.norm(), epsilon = 1e-12);
    assert_abs_diff_eq!(ours.singular_values(), theirs.singular_values(), epsilon = 1e-12);
    assert_abs_diff_eq!(ours.exp(), theirs.exp().map(convert), epsilon = epsilon * 1e3);
}

#[test]
fn the_derivative_of_an_inverse_is_minus_the_sandwich() {
    let value = matrix![0.0, 2.0, 1.0; 3.0, 0.0, -1.0; 1.0, 4.0, 5.0];
    let change = matrix![1.0, 0.0, 2.0; -1.0, 3.0, 0.0; 0.5, 1.0, 1.0];
    let inverse: Matrix3<f64> = value.try_inverse().unwrap();
    let expected = inverse.zip_map(&(-inverse * change * inverse), Parabolic::new);
    let dual = value.zip_map(&change, Parabolic::new);
    let epsilon = Parabolic::from(1e-13);
    for found in [
        dual.try_inverse(),
        dual.lu().try_inverse(),
        dual.full_piv_lu().try_inverse(),
        dual.qr().try_inverse(),
    ] {
        assert_abs_diff_eq!(found.unwrap(), expected, epsilon = epsilon);
    }
}

#[test]
fn norms_determinants_and_factors_differentiate() {
    assert_eq!(gradient(|point| Vector2::from(point).norm(), [3.0, 4.0]), (5.0, [0.6, 0.8]));

    let determinant = |t: Parabolic<Parabolic64>| {
        (Matrix3::repeat(t) + Matrix3::identity() * t * t).lu().determinant()
    };
    // t⁴(t² + 3t), at 1
    let (value, first, second) = second_derivative(determinant, 1.0);
    assert_abs_diff_eq!(vector![value, first, second], vector![4.0, 21.0, 90.0], epsilon = 1e-12);

    let pivot = |t: Parabolic64| matrix![t, t; t, t * t].cholesky().unwrap().l()[(1, 1)];
    // √(t² − t), at 2
    let (value, slope) = derivative(pivot, 2.0);
    assert_abs_diff_eq!(vector![value, slope], vector![2.0, 1.5] / 2.0_f64.sqrt(), epsilon = 1e-14);
}

#[test]
fn the_matrix_exponential_and_rotations_differentiate() {
    let angle = Parabolic64::new(2.0, 1.0);
    let (sin, cos) = 2.0_f64.sin_cos();
    let expected =
        matrix![cos, -sin; sin, cos].zip_map(&matrix![-sin, -cos; cos, -sin], Parabolic::new);
    let epsilon = Parabolic::from(1e-14);
    assert_abs_diff_eq!(
        matrix![Parabolic::ZERO, -angle; angle, Parabolic::ZERO].exp(),
        expected,
        epsilon = epsilon
    );
    assert_abs_diff_eq!(Rotation2::new(angle).into_inner(), expected, epsilon = epsilon);
    let turn = UnitQuaternion::from_axis_angle(&Vector3::z_axis(), angle);
    assert_abs_diff_eq!(turn.angle(), angle, epsilon = epsilon);
}

#[test]
fn a_complex_solve_differentiates() {
    // The current through 3 + ωi is 1/(3 + ωi), with the derivative −i/(3 + ωi)².
    let impedance = Elliptic::new(Parabolic::from(3.0), Parabolic::new(4.0, 1.0));
    let current = Matrix2::from_diagonal_element(impedance).lu().solve(&Vector2::x()).unwrap().x;
    assert_abs_diff_eq!(current.map(|part| part.im), Elliptic::new(-24.0, 7.0) / 625.0);
}
