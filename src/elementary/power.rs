//! Powers with a real or a general exponent.

use num_traits::Float;

use super::basis::{carried, from_basis, to_basis};
use super::evaluate::evaluate;
use super::functions::{Exp, Ln};
use super::light_cone::{beside_light_cone, from_coordinates};
use super::polar::{Sector, argument, modulus, rectangular, region};
use super::real::{Base, Real, both, swap, with_base};
use crate::algebra;
use crate::precision::{Scaled, Working};
use crate::rule::{Kind, Rule};
use crate::scalar::Pair;

#[inline(always)]
pub fn powf<T: Float>(rule: Rule, z: Pair<T>, exponent: T) -> Pair<T> {
    // Repeated products make small whole powers exact, as in i² = −1, and are faster.
    if rule != Rule::PARABOLIC
        && !z.1.is_zero()
        && (1..=8).any(|n| T::from(n) == Some(exponent.abs()))
    {
        let power = algebra::powi(rule, z, exponent.to_i128().unwrap_or(0));
        if algebra::is_finite(power) {
            return power;
        }
    }
    with_base!(T, |lift, lower| both(real_power_under(rule, both(z, lift), lift(exponent)), lower))
}

#[inline(always)]
pub fn powc<T: Float>(rule: Rule, z: Pair<T>, exponent: Pair<T>) -> Pair<T> {
    if exponent.1.is_zero() {
        return powf(rule, z, exponent.0);
    }
    with_base!(T, |lift, lower| both(
        general_power_under(rule, both(z, lift), both(exponent, lift)),
        lower
    ))
}

#[inline(always)]
pub fn expf<T: Float>(rule: Rule, z: Pair<T>, base: T) -> Pair<T> {
    with_base!(T, |lift, lower| both(
        carried(rule, both(z, lift), |kind, z| power_of_real(kind, lift(base), z)),
        lower
    ))
}

#[inline(always)]
fn real_power_under<B: Base>(rule: Rule, z: Pair<B>, n: B) -> Pair<B> {
    match beside_light_cone(rule, z, |coordinates| both(coordinates, |t| t.powf(n))) {
        Some(power) => power,
        None => from_basis(rule, real_power(rule.kind(), to_basis(rule, z), n)),
    }
}

#[inline(always)]
fn general_power_under<B: Base>(rule: Rule, z: Pair<B>, exponent: Pair<B>) -> Pair<B> {
    let w @ (a, b) = to_basis(rule, exponent);
    // A negative coordinate has no logarithm, even if its exponent is whole.
    let power = |t: B, n| if t < 0.0 { t.ln() } else { t.powf(n) };
    match beside_light_cone(rule, z, |(plus, minus)| (power(plus, a + b), power(minus, a - b))) {
        Some(power) => power,
        None => from_basis(rule, general_power(rule.kind(), to_basis(rule, z), w)),
    }
}

#[inline(always)]
fn real_power<B: Base>(kind: Kind, z @ (x, y): Pair<B>, n: B) -> Pair<B> {
    // Beside an infinite first part, a finite second one is as good as infinitesimal.
    let is_flat = kind == Kind::Hyperbolic && x.is_infinite() && y.is_finite();
    if kind == Kind::Parabolic || n == 0.0 || is_flat {
        return dual_power(z, n);
    }
    if y == 0.0 && (kind == Kind::Hyperbolic || !x.is_sign_negative() || x == 0.0 || is_whole(n)) {
        return dual_power(z, n);
    }
    let sector = if kind == Kind::Elliptic { Some(Sector::Right) } else { region(kind.rule(), z) };
    match sector {
        Some(Sector::Right) => principal_power(kind, z, n),
        None => along_light_cone(z, (n, n)),
        Some(_) if !is_whole(n) => B::nan_pair(),
        // Here z is −1 or ±j times a number of the right sector, and those square to 1.
        Some(sector) => {
            let to_and_fro = |z: Pair<B>| match sector {
                Sector::Up => swap(z),
                Sector::Down => both(swap(z), B::neg),
                _ => both(z, B::neg),
            };
            let power = principal_power(kind, to_and_fro(z), n);
            if is_whole(n * 0.5) { power } else { to_and_fro(power) }
        }
    }
}

/// `zⁿ` in polar form, for an elliptic number or a hyperbolic one of the right sector.
#[inline(always)]
fn principal_power<B: Base>(kind: Kind, z @ (x, y): Pair<B>, n: B) -> Pair<B> {
    let (norm, arg) = (modulus(kind.rule(), z), argument(kind.rule(), z) * n);
    // Beside the light cone the norm and the rapidity are steep, and their errors add up.
    if kind == Kind::Hyperbolic && arg.abs() > 2.0 && y.abs() > x * 0.5 {
        let power = along_light_cone(z, (n, n));
        if power.0.is_finite() {
            return power;
        }
    }
    let size = norm.powf(n);
    if size.is_normal() && norm.is_normal() {
        return rectangular(kind, size, arg);
    }
    extreme_power(kind, z, n, (norm, arg))
}

/// The same where the modulus or its power is out of range.
#[cold]
fn extreme_power<B: Base>(kind: Kind, z: Pair<B>, n: B, (norm, arg): Pair<B>) -> Pair<B> {
    // A derivative may be in range although the modulus is not.
    let root = norm.powf(n * 0.5);
    if B::IS_FOREIGN && root.is_normal() {
        return both(rectangular(kind, root, arg), |part| part * root);
    }
    evaluate::<Exp, B>(kind, both(evaluate::<Ln, B>(kind, z), |part| part * n))
}

/// Raises each light-cone coordinate of `z` to its own exponent.
fn along_light_cone<B: Base>((x, y): Pair<B>, (of_plus, of_minus): Pair<B>) -> Pair<B> {
    from_coordinates(both(((y, of_plus), (-y, of_minus)), |(y, n)| match x + y {
        sum if sum.is_finite() || !x.is_finite() || !y.is_finite() => sum.powf(n),
        _ => (x * 0.5 + y * 0.5).powf(n) * B::constant(2.0).powf(n),
    }))
}

/// `xⁿ + y·n·xⁿ⁻¹·ε`
#[inline(always)]
fn dual_power<B: Base>((x, y): Pair<B>, n: B) -> Pair<B> {
    if n == 0.0 {
        return (B::constant(1.0), B::constant(0.0));
    }
    let value = x.powf(n);
    if value.is_moderate() && x.is_moderate() && n.is_moderate() {
        (value, y * (n * (value / x)))
    } else {
        extreme_dual_power(x, y, n, value)
    }
}

/// At zero the slope needs a power of its own. Elsewhere it may be out of range although its
/// product with `y` is not.
#[cold]
fn extreme_dual_power<B: Base>(x: B, y: B, n: B, value: B) -> Pair<B> {
    // Scaling could overflow a nested derivative, and a small factor brings nothing back into range.
    if B::IS_FOREIGN && (y * n).abs() < 16.0 {
        let lower_power = x.powf(n - 1.0);
        if lower_power.is_finite() {
            return times(value, y, lower_power * n);
        }
    }
    let slope = scaled_power(x, n - 1.0) * Scaled::lift(n);
    (value, times(Scaled::lift(value), Scaled::lift(y), slope).1.lower())
}

/// The chain rule. A constant stays a constant, even where the slope is infinite.
fn times<W: Real>(value: W, y: W, slope: W) -> Pair<W> {
    let derivative = if y == 0.0 { y.times_sign_of(slope) } else { y * slope };
    (value, if value.is_nan() { value } else { derivative })
}

/// `xⁿ` over four times the scalar's range, which is all that two more factors could bring back.
fn scaled_power<B: Base>(x: B, n: B) -> Scaled<B> {
    let power = x.powf(n);
    if power.is_normal() || power.is_nan() || x.vanishes() || !x.is_finite() {
        return Scaled::lift(power);
    }
    let root = Scaled::lift(x.abs().powf(n * 0.25));
    (root * root * (root * root)).times_sign_of(Scaled::lift(power))
}

/// `exp(w·ln z)`, for an exponent `w` that is not real.
#[inline(always)]
fn general_power<B: Base>(kind: Kind, z @ (x, y): Pair<B>, w @ (a, b): Pair<B>) -> Pair<B> {
    match kind {
        Kind::Parabolic => {
            let ((value, along_base), ln_base) = (dual_power(z, a), x.ln());
            // At a zero base the power falls faster than its logarithm.
            let along_exponent = match value {
                _ if x.vanishes() && value.vanishes() => b * value,
                _ if value.is_moderate() && b.is_moderate() => b * ln_base * value,
                _ => (scaled_power(x, a) * Scaled::lift(b) * Scaled::lift(ln_base)).lower(),
            };
            (value, along_base + along_exponent)
        }
        _ if y == 0.0 && x >= 0.0 => power_of_real(kind, x, w),
        Kind::Hyperbolic if x == y.abs() => along_light_cone(z, (a + b, a - b)),
        _ => {
            let (ln_norm, arg) = evaluate::<Ln, B>(kind, z);
            let cross = if kind == Kind::Elliptic { -(b * arg) } else { b * arg };
            evaluate::<Exp, B>(kind, (a * ln_norm + cross, a * arg + b * ln_norm))
        }
    }
}

/// `base^w` for a real base. The scalar's own power spares the modulus a rounded logarithm.
#[inline]
fn power_of_real<B: Base>(kind: Kind, base: B, w @ (a, b): Pair<B>) -> Pair<B> {
    let size = base.powf(a);
    if b == 0.0 {
        return if size.is_nan() { B::nan_pair() } else { (size, b) };
    }
    let ln_base = base.ln();
    match kind {
        _ if ln_base.is_nan() => B::nan_pair(),
        _ if size.is_normal() && ln_base.is_finite() => rectangular(kind, size, b * ln_base),
        Kind::Hyperbolic if !ln_base.is_finite() => {
            from_coordinates((base.powf(a + b), base.powf(a - b)))
        }
        _ if !ln_base.is_finite() && size.vanishes() => (size, B::constant(0.0)),
        _ => evaluate::<Exp, B>(kind, both(w, |part| part * ln_base)),
    }
}

/// A nested exponent that varies is not whole, since truncation drops its derivative.
#[inline(always)]
fn is_whole<B: Base>(n: B) -> bool {
    n == n.via(Float::trunc)
}
