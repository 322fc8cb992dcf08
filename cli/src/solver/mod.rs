//! Solves one problem with one method, through the library's public API.

mod advection;
mod blocks;
mod case;
mod gas;
mod memory;
mod sample;
mod solution;

use std::ops::{Add, Mul, Sub};
use std::time::Instant;

use anyhow::{Result, anyhow};
use lopweno::{Error, Failure, Pool, Real};

use crate::problem::Model;
use crate::progress::Progress;

pub use case::{Case, Precision};
pub use memory::{available_bytes, check_memory};

pub use solution::{Norms, Solution, Tally, range_of};

/// `f64` or `f32`.
trait Number: Real + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {}

impl Number for f64 {}
impl Number for f32 {}

/// Runs a case to its end time.
pub fn solve(case: &Case, pool: Option<&Pool>, progress: &Progress) -> Result<Solution> {
    match case.precision {
        Precision::F64 => solve_in::<f64>(case, pool, progress),
        Precision::F32 => solve_in::<f32>(case, pool, progress),
    }
}

fn solve_in<T: Number>(case: &Case, pool: Option<&Pool>, progress: &Progress) -> Result<Solution> {
    match case.problem.model {
        Model::Advection(profile) => advection::solve::<T>(case, profile, progress),
        Model::Gas(gas) => gas::solve::<T>(case, &gas, pool, progress),
    }
}

/// Calls `advance`, which takes at most the given number of steps, until the end time. The clock
/// runs during those calls and at no other time.
fn march(
    case: &Case,
    progress: &Progress,
    mut advance: impl FnMut(&mut Tally, u64) -> Result<(), Failure>,
) -> Result<Tally> {
    const CELL_STEPS_PER_UPDATE: usize = 2_000_000;
    let batch = match progress.is_visible() {
        true => (CELL_STEPS_PER_UPDATE / case.mesh.cell_count()).max(4) as u64,
        false => u64::MAX,
    };
    let (mut tally, mut share) = (Tally::default(), progress.share(case.work()));
    loop {
        let start = Instant::now();
        let outcome = advance(&mut tally, batch);
        tally.seconds += start.elapsed().as_secs_f64();
        outcome.map_err(|failure| explain(case, &tally, &failure))?;
        if tally.time >= case.time {
            return Ok(tally);
        }
        share.set(tally.time / case.time);
    }
}

fn explain(case: &Case, tally: &Tally, failure: &Failure) -> anyhow::Error {
    let place = failure.report.cell.map_or(String::new(), |[i, j, _]| {
        let (x, y) = (case.mesh.centre(0, i), case.mesh.centre(1, j));
        match case.mesh.dimensions {
            1 => format!(", in cell {i} at x = {x:.4}"),
            _ => format!(", in cell ({i}, {j}) at x = {x:.4}, y = {y:.4}"),
        }
    });
    let (time, steps, error) = (tally.time, tally.steps, failure.error);
    let advice = match error {
        // Initial states are positive until they are rounded to conserved variables.
        Error::NotPositive => " (it is lost to rounding, beside the kinetic energy or in f32)",
        _ if !case.method.positivity => " (the positivity limiter is off)",
        _ => "",
    };
    anyhow!("{case} stopped at t = {time:?} after {steps} steps{place}: {error}{advice}")
}
