//! The complex numbers.

crate::number_system! {
    /// Complex numbers: `re + im·i` with `i² = −1`. Multiplication rotates the plane.
    ///
    /// ```
    /// use gencomplex::Elliptic;
    ///
    /// assert_eq!(Elliptic::new(1, 2) * Elliptic::new(3, 4), Elliptic::new(-5, 10));
    /// assert_eq!("2 - 3j".parse(), Ok(Elliptic::new(2.0, -3.0)));
    /// ```
    #[doc(alias = "Complex")]
    pub struct Elliptic: i * i = -1, symbols = ["i", "j", "im"];
}

/// An [`Elliptic32`] from two values that convert to `f32` without loss.
#[inline]
pub fn c32<T: Into<f32>>(re: T, im: T) -> Elliptic32 {
    Elliptic::new(re.into(), im.into())
}

/// An [`Elliptic64`] from two values that convert to `f64` without loss.
#[inline]
pub fn c64<T: Into<f64>>(re: T, im: T) -> Elliptic64 {
    Elliptic::new(re.into(), im.into())
}
