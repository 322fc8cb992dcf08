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
const ROUND: Duration = Duration::from_secs(12);

/// For each group and each visit to it, the nanoseconds per item of each member: the median of its
/// samples, which is what a long run would see.
///
/// The members of a group take turns, at least one each on every visit. Short work fills `time`;
/// long work makes the race last longer.
pub fn race_by_visit(
    groups: &mut [&mut [Work]],
    time: Duration,
) -> Result<Vec<Vec<Vec<f64>>>, Failure> {
    let visits = LEAST_VISITS.max(time.div_duration_f64(ROUND) as u32);
    let visit = time / visits / groups.len().max(1) as u32;
    let mut times = vec![Vec::new(); groups.len()];
    for _ in 0..visits {
        for (works, times) in groups.iter_mut().zip(&mut times) {
            let start = Instant::now();
            let mut samples = vec![Vec::new(); works.len()];
            loop {
                for (work, samples) in works.iter_mut().zip(&mut samples) {
                    samples.extend(turn(work)?);
                }
                if works.is_empty() || start.elapsed() >= visit {
                    break;
                }
            }
            times.push(samples.into_iter().map(median).collect());
        }
    }
    Ok(times)
}

/// For each group, each member's median over the visits.
pub fn race(groups: &mut [&mut [Work]], time: Duration) -> Result<Vec<Vec<f64>>, Failure> {
    Ok(race_by_visit(groups, time)?.iter().map(|visits| medians(visits)).collect())
}

/// The median of each column.
pub fn medians(rows: &[Vec<f64>]) -> Vec<f64> {
    (0..rows[0].len()).map(|k| median(rows.iter().map(|row| row[k]).collect())).collect()
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn turn(work: &mut Work) -> Result<Vec<f64>, Failure> {
    let start = Instant::now();
    let mut batch = 1;
    let mut samples = Vec::new();
    while samples.is_empty() || start.elapsed() < TURN {
        let sample = Instant::now();
        let items: usize = (0..batch).map(|_| work()).sum::<Result<_, _>>()?;
        match sample.elapsed() {
            took if took < SAMPLE => batch *= 2,
            took => samples.push(1e9 * took.as_secs_f64() / items as f64),
        }
    }
    Ok(samples)
}
