//! The Euler equations: sets up the state, has it advanced, and reads the solution from it.

use anyhow::Result;
use lopweno::{Error, Grid, Pool, Workspace};

use super::blocks::{Layout, Patch, Stepper};
use super::memory::filled;
use super::sample::initial;
use super::{Case, Number, Solution, Tally, march};
use crate::problem::{Gas, Sides};
use crate::progress::Progress;

pub fn solve<T: Number>(
    case: &Case,
    gas: &Gas,
    pool: Option<&Pool>,
    progress: &Progress,
) -> Result<Solution> {
    let layout = Layout::new(&case.mesh, matches!(gas.sides, Sides::Blocks { .. }));
    let blocks = gas.sides.blocks(&case.mesh)?;
    let patches = blocks.iter().map(|block| layout.patch(block)).collect::<Result<Vec<_>, _>>()?;
    let mut q = filled::<T>(layout.len(), 0.0)?;
    for cell in layout.cells_and_ghosts() {
        layout.set(&mut q, cell, initial(case, gas, cell));
    }

    let tally = match gas.sides {
        Sides::Plain(_) => advance(case, &patches[0].grid, &mut q, pool, progress)?,
        Sides::Blocks { above, .. } => {
            let mut stepper = Stepper::new(case, &layout, &patches, above, &mut q, pool)?;
            march(case, progress, |tally, batch| stepper.advance(tally, batch))?
        }
    };
    Ok(Solution { case: *case, values: primitives(case, &layout, &patches, &mut q)?, tally })
}

/// One block with the library's own boundaries, which it can advance by itself.
fn advance<T: Number>(
    case: &Case,
    grid: &Grid,
    q: &mut [T],
    pool: Option<&Pool>,
    progress: &Progress,
) -> Result<Tally> {
    let mut scratch = filled(grid.step_scratch(pool)?, 0.0)?;
    march(case, progress, |tally, batch| {
        let work = Workspace::new(&mut scratch).with_pool(pool);
        let outcome = case.method.advance(grid, tally.time..case.time, Some(batch), q, work);
        let report = outcome.unwrap_or_else(|failure| failure.report);
        tally.time = report.time;
        tally.steps += report.steps;
        tally.retries += report.retries;
        tally.limited_faces += report.limited_faces;
        match outcome {
            Err(failure) if failure.error != Error::StepLimit => Err(failure),
            _ => Ok(()),
        }
    })
}

/// The primitive variables, as [`Solution::values`] holds them.
fn primitives<T: Number>(
    case: &Case,
    layout: &Layout,
    patches: &[Patch],
    q: &mut [T],
) -> Result<Vec<f64>> {
    let (columns, cells) = (case.mesh.cells[0], case.mesh.cell_count());
    let mut values = filled::<f64>(case.variables().len() * cells, f64::NAN)?;
    for Patch { grid, offset, corner } in patches {
        case.method.to_primitive(grid, &mut q[*offset..])?;
        let ([left, bottom], width) = (*corner, grid.cells[0]);
        for (variable, plane) in values.chunks_exact_mut(cells).enumerate() {
            for j in bottom..bottom + grid.cells[1] {
                let row = &q[layout.index(variable, [left as isize, j as isize])..][..width];
                for (value, q) in plane[j * columns + left..].iter_mut().zip(row) {
                    *value = q.to_f64();
                }
            }
        }
    }
    Ok(values)
}
