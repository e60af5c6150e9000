//! Newton's method, with derivatives that nobody had to work out.

use gencomplex::{Parabolic64, derivative};
use num_traits::Float;

/// A root of `f` near `guess`, or `None` if the steps do not settle.
pub fn newton(f: impl Fn(Parabolic64) -> Parabolic64, guess: f64) -> Option<f64> {
    let mut x = guess;
    for _ in 0..50 {
        let (value, slope) = derivative(&f, x);
        let step = value / slope;
        x -= step;
        if x.is_finite() && step.abs() <= 1e-12 * x.abs() {
            return Some(x);
        }
    }
    None
}

/// Zero where `cos x = x`. It is written for any float, and knows nothing of dual numbers.
pub fn fixed_point_of_cosine<F: Float>(x: F) -> F {
    x.cos() - x
}

/// Solves three equations.
pub fn main() {
    println!("cos x = x  at {:?}", newton(fixed_point_of_cosine, 1.0));
    println!("x·eˣ = 1   at {:?}", newton(|x| x * x.exp() - 1.0, 1.0));
    println!("x² = −1    at {:?}", newton(|x| x * x + 1.0, 1.0));
}
