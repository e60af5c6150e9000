//! Times rivals against each other in a way that survives a busy machine.

use std::time::{Duration, Instant};

/// Far longer than a clock reading, and far shorter than a time slice.
const SAMPLE: Duration = Duration::from_micros(40);
/// How long one race lasts, unless its fewest rounds take longer.
const RACE: Duration = Duration::from_millis(50);
const FEWEST_ROUNDS: u32 = 5;

/// The nanoseconds that one call of each rival takes.
///
/// The rivals take turns, so a slow spell hits them alike. Noise only ever adds time, so each
/// one's shortest sample counts.
pub fn race<State: ?Sized, const N: usize>(
    state: &mut State,
    rivals: [&dyn Fn(&mut State); N],
) -> [f64; N] {
    let mut time = |rival: &dyn Fn(&mut State), calls: u32| {
        let start = Instant::now();
        (0..calls).for_each(|_| rival(state));
        start.elapsed()
    };
    let calls = rivals.map(|rival| {
        let mut calls = 1;
        // The second try tells a full sample from an interrupted one.
        while time(rival, calls) < SAMPLE || time(rival, calls) < SAMPLE {
            calls *= 2;
        }
        calls
    });
    let mut best = [f64::INFINITY; N];
    let (start, mut rounds) = (Instant::now(), 0);
    while rounds < FEWEST_ROUNDS || start.elapsed() < RACE {
        for ((best, rival), calls) in best.iter_mut().zip(rivals).zip(calls) {
            *best = best.min(time(rival, calls).as_secs_f64() * 1e9 / f64::from(calls));
        }
        rounds += 1;
    }
    best
}

/// Nanoseconds for one number.
#[derive(Clone, Copy)]
pub struct Times {
    pub ours: f64,
    pub peer: f64,
}

impl Times {
    /// Races two ways to work through `count` numbers.
    pub fn of<State: ?Sized>(
        count: usize,
        state: &mut State,
        ours: impl Fn(&mut State),
        peer: impl Fn(&mut State),
    ) -> Self {
        let [ours, peer] = race(state, [&ours, &peer]).map(|time| time / count as f64);
        Self { ours, peer }
    }

    /// Above 1, we are faster.
    pub fn ratio(self) -> f64 {
        self.peer / self.ours
    }

    pub fn geometric_mean(all: &[Self]) -> Option<Self> {
        let mean = |side: fn(&Self) -> f64| {
            (all.iter().map(|times| side(times).ln()).sum::<f64>() / all.len() as f64).exp()
        };
        (!all.is_empty()).then(|| Self { ours: mean(|t| t.ours), peer: mean(|t| t.peer) })
    }
}
