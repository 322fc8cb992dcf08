//! Times several pieces of work in turn, so that a drifting clock treats them alike.

use std::time::{Duration, Instant};

use lopweno::Failure;

/// Does something once, and returns how many faces, cells times stages, or operations that was.
pub type Work<'a> = Box<dyn FnMut() -> Result<usize, Failure> + 'a>;

/// Calls are batched into samples at least this long, which hides the cost of reading the clock.
const SAMPLE: Duration = Duration::from_micros(50);

/// How long one piece of work takes samples before the next has its turn.
const TURN: Duration = Duration::from_millis(4);

/// Each group is come back to at least this many times, and in a long race once in every `ROUND`.
/// On a shared machine a slow spell can last seconds.
const LEAST_VISITS: u32 = 5;
const ROUND: Duration = Duration::from_secs(6);

/// The nanoseconds per item of each piece of work, in its fastest sample.
///
/// The members of a group take turns, at least one each on every visit. Short work fills `time`;
/// long work makes the race last longer.
pub fn race(groups: &mut [&mut [Work]], time: Duration) -> Result<Vec<Vec<f64>>, Failure> {
    let visits = LEAST_VISITS.max(time.div_duration_f64(ROUND) as u32);
    let visit = time / visits / groups.len().max(1) as u32;
    let mut fastest: Vec<_> = groups.iter().map(|works| vec![f64::INFINITY; works.len()]).collect();
    for _ in 0..visits {
        for (works, fastest) in groups.iter_mut().zip(&mut fastest) {
            let start = Instant::now();
            loop {
                for (work, fastest) in works.iter_mut().zip(&mut *fastest) {
                    *fastest = fastest.min(turn(work)?);
                }
                if works.is_empty() || start.elapsed() >= visit {
                    break;
                }
            }
        }
    }
    Ok(fastest)
}

fn turn(work: &mut Work) -> Result<f64, Failure> {
    let (start, mut batch, mut fastest) = (Instant::now(), 1, f64::INFINITY);
    while fastest.is_infinite() || start.elapsed() < TURN {
        let sample = Instant::now();
        let items: usize = (0..batch).map(|_| work()).sum::<Result<_, _>>()?;
        match sample.elapsed() {
            took if took < SAMPLE => batch *= 2,
            took => fastest = fastest.min(1e9 * took.as_secs_f64() / items as f64),
        }
    }
    Ok(fastest)
}
