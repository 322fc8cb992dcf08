//! The Euler equations: sets up the state, has it advanced, and reads the solution from it.

use anyhow::Result;
use lopweno::{Error, Failure, Pool, Workspace};

use super::blocks::Stepper;
use super::layout::{Layout, Window, primitives};
use super::memory::filled;
use super::sample::initial;
use super::{Case, Number, Run, Solution, Tally, Watch, march};
use crate::problem::{Gas, Sides};

pub fn solve<T: Number>(
    case: &Case,
    gas: &Gas,
    pool: Option<&Pool>,
    watch: &mut Watch,
) -> Result<Solution> {
    let layout = &Layout::new(&case.mesh, matches!(gas.sides, Sides::Blocks { .. }));
    let blocks = gas.sides.blocks(&case.mesh)?;
    let windows =
        &blocks.iter().map(|block| layout.window(block)).collect::<Result<Vec<_>, _>>()?;
    let mut q = filled::<T>(layout.len(), 0.0)?;
    for cell in layout.cells_and_ghosts() {
        layout.set(&mut q, cell, initial(case, gas, cell));
    }
    match gas.sides {
        Sides::Plain(_) => {
            let scratch = filled(windows[0].grid.step_scratch(pool)?, 0.0)?;
            march(case, &mut OneBlock { case, layout, windows, q, scratch, pool }, watch)
        }
        Sides::Blocks { above, .. } => {
            march(case, &mut Stepper::new(case, layout, windows, above, q, pool)?, watch)
        }
    }
}

/// One block with the library's own boundaries, which it can advance by itself.
struct OneBlock<'a, T> {
    case: &'a Case,
    layout: &'a Layout,
    windows: &'a [Window],
    q: Vec<T>,
    scratch: Vec<T>,
    pool: Option<&'a Pool>,
}

impl<T: Number> Run for OneBlock<'_, T> {
    fn advance(&mut self, tally: &mut Tally, end: f64, batch: u64) -> Result<(), Failure> {
        let grid = &self.windows[0].grid;
        let work = Workspace::new(&mut self.scratch).with_pool(self.pool);
        let outcome =
            self.case.method.advance(grid, tally.time..end, Some(batch), &mut self.q, work);
        let report = outcome.unwrap_or_else(|failure| failure.report);
        tally.time = report.time;
        tally.steps += report.steps;
        tally.retries += report.retries;
        tally.count_faces(&report);
        match outcome {
            Err(failure) if failure.error != Error::StepLimit => Err(failure),
            _ => Ok(()),
        }
    }

    fn values(&mut self) -> Result<Vec<f64>> {
        let copy = &mut self.scratch[..self.q.len()];
        copy.copy_from_slice(&self.q);
        primitives(self.case, self.layout, self.windows, copy)
    }
}
