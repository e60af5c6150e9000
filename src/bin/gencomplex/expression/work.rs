//! What each operation costs, estimated before it runs.

use gencomplex::dynamic::{Function, Number, Scalar, ScalarKind};

use super::Operator;
use crate::limits::{bits, fraction_work, integer_work};

/// A product of fractions reduces this many times as much as a sum does.
const PRODUCT: u64 = 4;
/// A quotient reduces numbers four times as long.
const QUOTIENT: u64 = 12;

pub fn operator_work(operator: Operator, z: &Number, w: &Number) -> u64 {
    let size = bits(z) + bits(w);
    let kind = z.scalar_kind().max(w.scalar_kind());
    match operator {
        Operator::Divide if w.im().is_zero() => PRODUCT * fraction_work(size),
        Operator::Divide => QUOTIENT * fraction_work(size),
        Operator::Power => power_work(z, w.re()),
        _ if kind == ScalarKind::Float => integer_work(size),
        Operator::Add | Operator::Subtract if kind == ScalarKind::Integer => size / 8,
        Operator::Add | Operator::Subtract => fraction_work(size),
        Operator::Multiply => product_work(z, kind, size),
    }
}

/// The work of a power whose steps do not grow. [`growth_work`] is the rest.
fn power_work(base: &Number, exponent: &Scalar) -> u64 {
    let square = product_work(base, base.scalar_kind(), 2 * bits(base));
    let steps = exponent.to_f64().abs().log2().clamp(0.0, 64.0).ceil() as u64;
    let is_plain = matches!(exponent, Scalar::Integer(_)) && exponent.to_f64() >= 0.0;
    let root_or_inverse = if is_plain { 0 } else { QUOTIENT * fraction_work(bits(base)) };
    steps * square + root_or_inverse
}

/// The work that a power has done, going by its result.
pub fn growth_work(power: &Number) -> u64 {
    product_work(power, power.scalar_kind(), bits(power))
}

fn product_work(factor: &Number, kind: ScalarKind, size: u64) -> u64 {
    let rule = factor.rule();
    if kind == ScalarKind::Integer && rule.p().denom() == 1 && rule.q().denom() == 1 {
        integer_work(size)
    } else {
        PRODUCT * fraction_work(size)
    }
}

pub fn function_work(function: Function, z: &Number) -> u64 {
    use Function::*;
    match function {
        Inv | Sqrt | Norm | NormSqr | L2Norm | Arg | Ln | Log2 | Log10 => {
            QUOTIENT * fraction_work(bits(z))
        }
        Conj | L1Norm | MaxNorm => fraction_work(bits(z)),
        _ => integer_work(bits(z)),
    }
}
