//! Real functions of a vector: an exact argument reduction, then a polynomial.
//!
//! None looks for unusual lanes unless it says so. Those yield garbage, which the caller's guard
//! sends to the scalar code. All stay accurate without a fused `mul_add`.

mod coefficients;

use core::f64::consts::{FRAC_1_SQRT_2, FRAC_2_PI, LN_2, LOG2_E};

use fearless_simd::Simd;

use super::element::Lane;
use super::vector::{Mask, Parts, Vector};
use super::wide::Wide;

/// Each series starts after the function's leading terms, lowest power first.
struct Coefficients {
    /// The first piece is short enough to be exact times any exponent.
    ln_2: [f64; 2],
    /// The first two pieces are the halves of the float nearest to π/2.
    quarter_turn: [f64; 3],
    /// `(eʳ − 1 − r) / r²` in `r`, for `|r| ≤ ln(2)/2`.
    exp: &'static [f64],
    /// `(sin r − r) / r³` in `r²`, for `|r| ≤ π/4`.
    sin: &'static [f64],
    /// `(cos r − 1) / r²` in `r²`, for `|r| ≤ π/4`.
    cos: &'static [f64],
    /// `(sinh r − r) / r³` in `r²`, for `|r| ≤ ln 2`.
    sinh: &'static [f64],
    /// `(cosh r − 1) / r²` in `r²`, for `|r| ≤ ln 2`.
    cosh: &'static [f64],
    /// `(atan r − r) / r³` in `r²`, for `|r| ≤ 1/2`.
    atan: &'static [f64],
    /// `(atanh r − r) / r³` in `r²`, for `|r| ≤ 3 − √8`.
    atanh: &'static [f64],
}

#[inline(always)]
fn table<T: Lane>() -> &'static Coefficients {
    if size_of::<T>() == size_of::<f32>() { &coefficients::F32 } else { &coefficients::F64 }
}

impl<T: Lane, S: Simd> Vector<T, S> {
    /// From here up to its double, floats are whole, so their last bits count ones.
    const WHOLE: f64 = 1.0 / T::GAP;
    /// Adding this rounds a small number to a whole one, and leaves it in the last bits.
    const ROUNDER: f64 = 1.5 * Self::WHOLE;

    /// Horner's rule on pairs of terms, which halves the chain of dependent steps. The first term
    /// comes last and alone, so that only one rounding has its size.
    #[inline(always)]
    fn series(self, terms: &[f64]) -> Self {
        let (square, mut end) = (self * self, terms.len());
        let mut sum = self.constant(terms[end - 1]);
        end -= 1;
        if end % 2 == 0 {
            sum = sum.mul_add(self, terms[end - 1]);
            end -= 1;
        }
        while end > 1 {
            sum = sum.mul_add(square, self.mul_add(terms[end - 1], terms[end - 2]));
            end -= 2;
        }
        sum.mul_add(self, terms[0])
    }

    /// `2^self`, for a whole `self` in the normal range.
    #[inline(always)]
    fn power_of_two(self) -> Self {
        Self::from_bits((self + (Self::WHOLE + f64::from(T::BIAS))).bits() << T::FRACTION_BITS)
    }

    /// The whole `k` that puts a moderate `self·2⁻ᵏ` between `√½` and `√2`.
    #[inline(always)]
    fn nearest_exponent(self) -> Self {
        let raised =
            self.bits() + (self.constant(1.0).bits() - self.constant(FRAC_1_SQRT_2).bits());
        let biased = raised >> T::FRACTION_BITS | self.constant(Self::WHOLE).bits();
        Self::from_bits(biased) - (Self::WHOLE + f64::from(T::BIAS))
    }

    /// A float whose sign is the given bit of `self`.
    #[inline(always)]
    fn bit_as_sign(self, bit: u32) -> Self {
        Self::from_bits(self.bits() << (T::BITS as u32 - 1 - bit))
    }
}

/// Whether `e^±magnitude` is normal, with room for the steps of [`Exponential`] and [`cosh_sinh`].
#[inline(always)]
pub(super) fn has_normal_exp<T: Lane, S: Simd>(magnitude: Vector<T, S>) -> Mask<T, S> {
    magnitude.below(f64::from(T::BIAS - 3) * LN_2)
}

/// `eˣ` as `scale·(1 + excess)`, before its last rounding.
#[derive(Clone, Copy)]
pub(super) struct Exponential<T: Lane, S: Simd> {
    scale: Vector<T, S>,
    excess: Vector<T, S>,
}

impl<T: Lane, S: Simd> Exponential<T, S> {
    #[inline(always)]
    pub fn of(x: Vector<T, S>) -> Self {
        let k = x.mul_add(LOG2_E, Vector::<T, S>::ROUNDER) - Vector::<T, S>::ROUNDER;
        let [high, low] = table::<T>().ln_2;
        let r = k.mul_add(-low, k.mul_add(-high, x));
        Self { scale: k.power_of_two(), excess: (r * r).mul_add(r.series(table::<T>().exp), r) }
    }

    #[inline(always)]
    pub fn round(self) -> Vector<T, S> {
        self.scale.mul_add(self.excess, self.scale)
    }

    /// One rounding less than `round() * factor`.
    #[inline(always)]
    pub fn times(self, factor: Vector<T, S>) -> Vector<T, S> {
        Self { scale: self.scale * factor, ..self }.round()
    }
}

/// For `y ≥ 0`, by the addition theorems at `y = k·ln 2 + r`. With `r ≥ 0` no term cancels.
#[inline(always)]
pub(super) fn cosh_sinh<T: Lane, S: Simd>(y: Vector<T, S>) -> Parts<T, S> {
    let k = y.mul_add(LOG2_E, -0.5) + Vector::<T, S>::ROUNDER - Vector::<T, S>::ROUNDER;
    let [high, low] = table::<T>().ln_2;
    let r = Wide::ordered_sum(k.mul_add(-high, y), k * -low);
    let (r, r_error, square) = (r.value, r.error, r.value * r.value);
    // cosh r − 1 and sinh r − r
    let even = square.mul_add(square.series(table::<T>().cosh), r * r_error);
    let odd = (square * r).mul_add(square.series(table::<T>().sinh), r_error);
    let (up, down) = ((k - 1.0).power_of_two(), (-k - 1.0).power_of_two());
    let (cosh_k, sinh_k) = (up + down, up - down);
    let cosh = cosh_k + sinh_k.mul_add(r, cosh_k.mul_add(even, sinh_k * odd));
    let sinh = sinh_k + cosh_k.mul_add(r, sinh_k.mul_add(even, cosh_k * odd));
    (cosh, sinh)
}

/// The cosine and sine, and the lanes whose angle three pieces of π/2 could reduce.
#[inline(always)]
pub(super) fn cos_sin<T: Lane, S: Simd>(y: Vector<T, S>) -> (Parts<T, S>, Mask<T, S>) {
    let (angle, [high, middle, low]) = (y.abs(), table::<T>().quarter_turn);
    let quadrant = angle.mul_add(FRAC_2_PI, Vector::<T, S>::ROUNDER);
    let k = quadrant - Vector::<T, S>::ROUNDER;
    // Only the last step rounds.
    let r = k.mul_add(-low, k.mul_add(-middle, k.mul_add(-high, angle)));
    let square = r * r;
    let cos = square.mul_add(square.series(table::<T>().cos), 1.0);
    let sin = (square * r).mul_add(square.series(table::<T>().sin), r);

    let is_odd = quadrant.bit_as_sign(0).is_sign_negative();
    let half_turn = quadrant.bit_as_sign(1);
    let (cos, sin) = (cos.except(is_odd, -sin), sin.except(is_odd, cos));
    let parts = (cos.times_sign_of(half_turn), sin.times_sign_of(half_turn).times_sign_of(y));
    // A larger `k` makes its products round, and a smaller `r` feels the missing fourth piece.
    let is_near = angle.below(f64::from(1 << (T::FRACTION_BITS / 2)));
    (parts, is_near & !r.abs().below(k * (8.0 * T::GAP)))
}

/// `ln(2ᵏ·(1 + f)) = k·ln 2 + 2·atanh(s)` with `s = f/(2 + f)`, for a moderate `x`, plus what
/// rounding took from it, if anything did.
#[inline(always)]
pub(super) fn ln<T: Lane, S: Simd>(x: Vector<T, S>, error: Option<Vector<T, S>>) -> Vector<T, S> {
    let k = x.nearest_exponent();
    let scale = (-k).power_of_two();
    let [high, low] = table::<T>().ln_2;
    let (mut f, mut least) = (x.mul_add(scale, -1.0), k * low);
    if let Some(error) = error {
        let sum = Wide::ordered_sum(f, error * scale);
        (f, least) = (sum.value, least + sum.error.mul_add(-sum.value, sum.error));
    }
    let s = f / (f + 2.0);
    let square = s * s;
    // As 2s = f − f²/2 + s·f²/2, the rounding of `s` reaches the small terms alone.
    let half_f_squared = f * f * 0.5;
    let odd = (square + square).mul_add(square.series(table::<T>().atanh), half_f_squared);
    k.mul_add(high, f + (s.mul_add(odd, least) - half_f_squared))
}

/// The angle of `(x, y)`, whose length is moderate, as eighths of a turn and a rest.
#[inline(always)]
pub(super) fn atan2<T: Lane, S: Simd>(y: Vector<T, S>, x: Vector<T, S>) -> Vector<T, S> {
    let (small, large) = (x.abs().min(y.abs()), x.abs().max(y.abs()));
    // From a slope of 1/2 on, measure from the diagonal. There `small − large` is exact.
    let is_diagonal = (small + small).above(large);
    let slope = small.except(is_diagonal, small - large) / large.except(is_diagonal, small + large);
    let square = slope * slope;
    let rest = (square * slope).mul_add(square.series(table::<T>().atan), slope);
    let eighths = x.constant(0.0).except(is_diagonal, 1.0);

    let (is_steep, is_left) = (y.abs().above(x.abs()), x.below(0.0));
    let eighths = eighths.except(is_steep, -eighths + 2.0);
    let eighths = eighths.except(is_left, -eighths + 4.0);
    let rest = rest.except(is_steep ^ is_left, -rest);
    let [high, middle, low] = table::<T>().quarter_turn;
    eighths.mul_add(high / 2.0, eighths.mul_add((middle + low) / 2.0, rest)).times_sign_of(y)
}
