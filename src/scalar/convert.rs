//! Casts between scalar types.

use num_traits::{Num, NumCast, ToPrimitive};

use super::{Pair, is_finite};

/// Both parts as `U`, or `None` if either does not fit.
#[inline]
pub fn cast<T: Num + Clone + ToPrimitive, U: NumCast>((re, im): Pair<T>) -> Option<Pair<U>> {
    cast_part(re).zip(cast_part(im))
}

#[inline]
fn cast_part<T: Num + Clone + ToPrimitive, U: NumCast>(part: T) -> Option<U> {
    // `NumCast` lets a float overflow to infinity, which is not fitting.
    let was_finite = is_finite(&part);
    U::from(part).filter(|cast| !(was_finite && cast.to_f64().is_some_and(f64::is_infinite)))
}
