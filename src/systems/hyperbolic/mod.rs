//! The split-complex numbers.

crate::number_system! {
    /// Split-complex numbers: `re + im·j` with `j² = 1`. Multiplication boosts the plane.
    ///
    /// ```
    /// use gencomplex::Hyperbolic;
    ///
    /// let light = Hyperbolic::new(1, 1);
    /// assert_eq!(light * light.conj(), Hyperbolic::ZERO);
    /// assert_eq!(light.try_inv(), None);
    /// ```
    #[doc(alias("SplitComplex", "Perplex", "Double"))]
    pub struct Hyperbolic: j * j = 1, symbols = ["j", "h"];
}
