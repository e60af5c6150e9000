//! The dual numbers.

crate::number_system! {
    /// Dual numbers: `re + im·ε` with `ε² = 0`. Multiplication shears the plane, and
    /// `f(x + ε) = f(x) + f′(x)·ε` differentiates.
    ///
    /// ```
    /// use gencomplex::Parabolic;
    ///
    /// let x = Parabolic::new(2, 1);
    /// assert_eq!((x * x * x).to_string(), "8+12ε");
    /// ```
    #[doc(alias = "Dual")]
    pub struct Parabolic: eps * eps = 0, symbols = ["ε", "ϵ"];
}
