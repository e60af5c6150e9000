//! A crate without `std` that depends on `gencomplex` alone. `.ci/run` builds it.
#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, clippy::pedantic)]

gencomplex::number_system! {
    /// The ring of the golden ratio.
    pub struct Golden: phi * phi = 1 + phi, symbols = ["φ"];
}

/// The `n`th Fibonacci number.
#[must_use]
pub fn fibonacci(n: u32) -> u64 {
    Golden::PHI.powu(n).im
}

/// Parses, divides and prints, with no allocator.
///
/// # Errors
///
/// If the text is no number, or `out` fails.
pub fn write_inverse(text: &str, out: &mut dyn core::fmt::Write) -> core::fmt::Result {
    let z: Golden64 = text.parse().map_err(|_| core::fmt::Error)?;
    write!(out, "{:>12.3}", 1.0 / z)
}

/// A float function.
#[cfg(feature = "libm")]
#[must_use]
pub fn logarithm(z: Golden32) -> Golden32 {
    z.ln()
}

// This clashes with the handler in `std`, so the build fails if anything links `std`.
#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
