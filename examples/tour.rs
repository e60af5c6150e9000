//! Two numbers in three systems and under one new rule, then whole slices of them.
//!
//! ```sh
//! cargo run --release --features simd --example tour -- 1+2u 3+4u
//! ```

use std::ffi::OsString;
use std::fmt::Display;
use std::process::ExitCode;

use gencomplex::{Elliptic64, Hyperbolic64, Parabolic64, slice};

gencomplex::number_system! {
    /// The new rule.
    struct Golden: phi * phi = 1 + phi, symbols = ["φ"];
    /// Reads the arguments, in which the unit of any system stands for that of each.
    struct Argument: u * u = 0, symbols = ["u", "i", "j", "h", "ε", "eps", "φ", "phi"];
}

const COPIES: usize = 1000;

/// The arithmetic of two numbers in the system `Z`.
fn show<Z>(title: &str, numbers: [Argument64; 2]) -> String
where
    Z: slice::Element<Scalar = f64> + Display,
{
    let [z, w] = numbers.map(|number| Z::new(number.re, number.im));
    let quotient = z.try_div(w).map_or("none: w is a zero divisor".into(), |z| z.to_string());
    let mut rows = vec![
        ("z + w", (z + w).to_string()),
        ("z - w", (z - w).to_string()),
        ("z * w", (z * w).to_string()),
        ("z / w", quotient),
        ("z.conj()", z.conj().to_string()),
        ("z.norm_sqr()", z.norm_sqr().to_string()),
        ("z.exp()", z.exp().to_string()),
    ];

    let (a, b, mut out) = ([z; COPIES], [w; COPIES], [Z::zero(); COPIES]);
    slice::mul(&a, &b, &mut out);
    rows.push(("slice::mul", format!("[{}, …]", out[0])));
    slice::div(&a, &b, &mut out);
    rows.push(("slice::div", format!("[{}, …]", out[0])));
    slice::exp(&a, &mut out);
    rows.push(("slice::exp", format!("[{}, …]", out[0])));
    rows.push(("slice::dot", slice::dot(&a, &b).to_string()));

    let rows: String = rows.iter().map(|(name, value)| format!("  {name:14}{value}\n")).collect();
    format!("\n{title}, {}: z = {z}, w = {w}\n{rows}", Z::RULE)
}

fn read(argument: &OsString) -> Result<Argument64, String> {
    let text = argument.to_str().ok_or_else(|| format!("{argument:?} is not Unicode"))?;
    text.parse().map_err(|error| format!("cannot read {text:?}: {error}"))
}

/// The whole tour, or what is wrong with the arguments.
pub fn tour(arguments: &[OsString]) -> Result<String, String> {
    let numbers = match arguments {
        [] => [Argument::new(1.0, 2.0), Argument::new(3.0, 4.0)],
        [z, w] => [read(z)?, read(w)?],
        _ => return Err(format!("expected two numbers or none, but got {}", arguments.len())),
    };
    Ok(format!("Each slice holds {COPIES} copies of z or of w.\n")
        + &show::<Elliptic64>("Elliptic", numbers)
        + &show::<Parabolic64>("Parabolic", numbers)
        + &show::<Hyperbolic64>("Hyperbolic", numbers)
        + &show::<Golden64>("Golden", numbers))
}

/// Prints the tour of the two numbers on the command line.
pub fn main() -> ExitCode {
    match tour(&std::env::args_os().skip(1).collect::<Vec<_>>()) {
        Ok(text) => {
            print!("{text}");
            ExitCode::SUCCESS
        }
        Err(message) => {
            eprintln!("error: {message}\nusage: tour [Z W], as in: tour 1+2u 3-0.5u");
            ExitCode::from(2)
        }
    }
}
