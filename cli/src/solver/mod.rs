//! Solves one problem with one method, through the library's public API.

mod advection;
mod blocks;
mod case;
mod gas;
mod layout;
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

/// A state that can be carried forward in time.
trait Run {
    /// Takes at most `batch` steps towards `end`. A failure leaves the last good step.
    fn advance(&mut self, tally: &mut Tally, end: f64, batch: u64) -> Result<(), Failure>;

    /// The present state, as [`Solution::values`] holds it.
    fn values(&mut self) -> Result<Vec<f64>>;
}

/// Why a state is handed out during a run.
#[derive(Clone, Copy)]
pub enum Occasion {
    /// With its number, from 0 for the initial state.
    Snapshot(u64),
    Interrupted,
    Failed,
}

/// Who follows a run.
pub struct Watch<'a> {
    pub progress: &'a Progress,
    /// The time between snapshots.
    pub interval: Option<f64>,
    pub save: &'a mut dyn FnMut(Occasion, Solution),
}

/// Runs a case to its end time.
pub fn solve(case: &Case, pool: Option<&Pool>, progress: &Progress) -> Result<Solution> {
    solve_watched(case, pool, &mut Watch { progress, interval: None, save: &mut |_, _| () })
}

pub fn solve_watched(case: &Case, pool: Option<&Pool>, watch: &mut Watch) -> Result<Solution> {
    match (case.problem.model, case.precision) {
        (Model::Advection(profile), Precision::F64) => {
            advection::solve::<f64>(case, profile, watch)
        }
        (Model::Advection(profile), Precision::F32) => {
            advection::solve::<f32>(case, profile, watch)
        }
        (Model::Gas(gas), Precision::F64) => gas::solve::<f64>(case, &gas, pool, watch),
        (Model::Gas(gas), Precision::F32) => gas::solve::<f32>(case, &gas, pool, watch),
    }
}

/// Carries a run to the end time. The clock runs while it takes steps, and at no other time.
fn march(case: &Case, run: &mut dyn Run, watch: &mut Watch) -> Result<Solution> {
    const CELL_STEPS_PER_UPDATE: usize = 2_000_000;
    let batch = (CELL_STEPS_PER_UPDATE / case.mesh.cell_count()).max(4) as u64;
    let mut tally = Tally::default();
    let mut share = watch.progress.share(case.work());
    let mut snapshots = 0;
    let solution = |run: &mut dyn Run, tally: Tally| {
        run.values().map(|values| Solution {
            case: Case { time: tally.time, ..*case },
            values,
            tally,
        })
    };
    loop {
        let next = watch.interval.map(|interval| interval * snapshots as f64);
        // A snapshot that only rounding keeps from the end time is taken there.
        let end = next.filter(|&time| time < case.time * (1.0 - 1e-12)).unwrap_or(case.time);
        let start = Instant::now();
        let outcome = run.advance(&mut tally, end, batch);
        tally.seconds += start.elapsed().as_secs_f64();
        let Tally { time, steps, .. } = tally;
        let stop = match outcome {
            Err(failure) => Some((Occasion::Failed, explain(case, &tally, &failure))),
            Ok(()) if time < case.time && crate::signals::is_interrupted() => Some((
                Occasion::Interrupted,
                anyhow!("{case} was interrupted at t = {time:?} after {steps} steps"),
            )),
            Ok(()) => None,
        };
        if let Some((occasion, error)) = stop {
            // Initial data that are not valid leave no good state.
            solution(run, tally).into_iter().for_each(|last| (watch.save)(occasion, last));
            return Err(error);
        }
        if time >= end && next.is_some() {
            (watch.save)(Occasion::Snapshot(snapshots), solution(run, tally)?);
            snapshots += 1;
        }
        if time >= case.time {
            return solution(run, tally);
        }
        share.set(time / case.time);
    }
}

fn explain(case: &Case, tally: &Tally, failure: &Failure) -> anyhow::Error {
    let place = failure.report.cell.map_or(String::new(), |cell @ [i, j, k]| {
        let [x, y, z] = [0, 1, 2].map(|axis| case.mesh.centre(axis, cell[axis]));
        match case.mesh.dimensions {
            1 => format!(", in cell {i} at x = {x:.4}"),
            2 => format!(", in cell ({i}, {j}) at x = {x:.4}, y = {y:.4}"),
            _ => format!(", in cell ({i}, {j}, {k}) at x = {x:.4}, y = {y:.4}, z = {z:.4}"),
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
