//! Special relativity in years and light years: the twin paradox, and velocity addition.

use gencomplex::{Hyperbolic, Hyperbolic64};

/// The years that pass `(at home, on board)` on a round trip, or `None` at the speed of light.
pub fn round_trip(distance: f64, speed: f64) -> Option<(f64, f64)> {
    let outward = Hyperbolic::new(distance / speed, distance);
    let homeward = outward.conj();
    // The norm of a leg is the time on the clock that travels along it.
    let ages = ((outward + homeward).norm(), outward.norm() + homeward.norm());
    outward.is_time_like().then_some(ages)
}

/// An event in the coordinates of a ship that passes the origin at `velocity`.
pub fn seen_from_ship(event: Hyperbolic64, velocity: f64) -> Option<Hyperbolic64> {
    Hyperbolic::from_velocity(velocity).map(|boost| event * boost.conj())
}

/// Flies to a star 3 light years away at 0.6 of the speed of light.
pub fn main() {
    let (distance, speed) = (3.0, 0.6);
    let (at_home, on_board) = round_trip(distance, speed).expect("slower than light");
    println!("the twin at home ages {at_home} years, and the traveller {on_board}");

    let arrival = Hyperbolic::new(distance / speed, distance);
    let on_board = seen_from_ship(arrival, speed).expect("slower than light");
    println!("the arrival is at {arrival} from home, and at {on_board:.0} from the ship");

    let probe = Hyperbolic::add_velocities(speed, speed).expect("slower than light");
    println!("a probe fired ahead at {speed} leaves home at {probe:.4}");
}
