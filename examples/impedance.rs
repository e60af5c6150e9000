//! The impedance of an AC circuit, and its slope with frequency from the same code.

use gencomplex::{Elliptic, Parabolic};
use num_traits::Float;

/// A resistor, a coil and a capacitor in series.
#[derive(Debug)]
pub struct Circuit {
    /// The resistance.
    pub ohms: f64,
    /// The inductance.
    pub henries: f64,
    /// The capacitance.
    pub farads: f64,
}

impl Circuit {
    /// `R + iωL + 1/(iωC)`, at `omega` radians a second.
    pub fn impedance<F: Float + From<f64>>(&self, omega: F) -> Elliptic<F> {
        let [ohms, henries, farads]: [F; 3] =
            [self.ohms, self.henries, self.farads].map(Into::into);
        let s = Elliptic::new(F::zero(), omega);
        s * henries + (s * farads).inv() + ohms
    }

    /// The group delay of the current, in seconds: the slope of the impedance's phase.
    pub fn delay(&self, omega: f64) -> f64 {
        self.impedance(Parabolic::new(omega, 1.0)).arg().im
    }
}

/// Sweeps a circuit through its resonance at 1000 rad/s.
pub fn main() {
    let circuit = Circuit { ohms: 200.0, henries: 0.1, farads: 1e-5 };
    for omega in [500.0, 1000.0, 2000.0] {
        let impedance = circuit.impedance(omega);
        let (ohms, phase) = impedance.to_polar();
        let (degrees, delay) = (phase.to_degrees(), circuit.delay(omega) * 1e3);
        println!(
            "{omega:4} rad/s: {impedance:>8.0} = {ohms:.0} Ω ∠ {degrees:5.1}°, delay {delay:.2} ms"
        );
    }
}
