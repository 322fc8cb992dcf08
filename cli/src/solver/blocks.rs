//! Steps a domain of several blocks, or with a moving boundary, through the library's stage call.
//!
//! The blocks are windows on one array. Where two touch, the ghosts of each are the cells of the
//! other, so there is no halo to copy. The library's `advance` takes one block with its own boundaries, so the choice of
//! steps is made here again, as any host with several blocks makes it.

use anyhow::Result;
use lopweno::{Error, Failure, Pass, Pool, Report, Stage, Workspace};

use super::layout::{Layout, Window, primitives};
use super::memory::filled;
use super::{Case, Number, Run, Tally};
use crate::problem::State;

/// How often a failing step is halved, as in the library's own time loop.
const MAX_HALVINGS: u32 = 10;

pub struct Stepper<'a, T> {
    case: &'a Case,
    layout: &'a Layout,
    windows: &'a [Window],
    above: Option<fn(f64, f64, f64) -> State>,
    q: Vec<T>,
    /// The wave speeds of `q`, over all blocks.
    speeds: [f64; 3],
    copies: [Vec<T>; 2],
    scratch: Vec<T>,
    pool: Option<&'a Pool>,
}

fn faster(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    std::array::from_fn(|axis| a[axis].max(b[axis]))
}

impl<'a, T: Number> Stepper<'a, T> {
    pub fn new(
        case: &'a Case,
        layout: &'a Layout,
        windows: &'a [Window],
        above: Option<fn(f64, f64, f64) -> State>,
        q: Vec<T>,
        pool: Option<&'a Pool>,
    ) -> Result<Self> {
        let mut copies = [filled(q.len(), 0.0)?, filled(q.len(), 0.0)?];
        copies.iter_mut().for_each(|copy| copy.copy_from_slice(&q));
        let mut scratch_len = 0;
        for window in windows {
            scratch_len = window.grid.stage_scratch(pool)?.max(scratch_len);
        }
        let scratch = filled(scratch_len, 0.0)?;
        Ok(Self { case, layout, windows, above, q, speeds: [0.0; 3], copies, scratch, pool })
    }
}

impl<T: Number> Run for Stepper<'_, T> {
    fn values(&mut self) -> Result<Vec<f64>> {
        let copy = &mut self.copies[0];
        copy.copy_from_slice(&self.q);
        primitives(self.case, self.layout, self.windows, copy)
    }

    /// A step that fails is halved and retried.
    fn advance(&mut self, tally: &mut Tally, end: f64, batch: u64) -> Result<(), Failure> {
        let method = &self.case.method;
        if tally.steps == 0 {
            for window in self.windows {
                let report = method.wave_speeds(&window.grid, &self.q[window.offset..]);
                let report = report.map_err(|failure| window.locate(failure))?;
                self.speeds = faster(self.speeds, report.wave_speeds);
            }
        }
        let last_step = tally.steps.saturating_add(batch);
        while tally.time < end && tally.steps < last_step {
            let left = end - tally.time;
            let stable = method.time_step(&self.windows[0].grid, self.speeds)?;
            // Rounding must not leave a sliver of a step.
            let mut dt = if 1.00001 * stable >= left { left } else { stable };
            let last_retry = tally.retries + u64::from(MAX_HALVINGS);
            let reports = loop {
                if tally.time + dt <= tally.time {
                    return Err(Error::Stalled.into());
                }
                match self.step(tally.time, dt) {
                    Err(it) if it.error == Error::StepFailed && tally.retries < last_retry => {
                        dt *= 0.5;
                        tally.retries += 1;
                    }
                    outcome => break outcome?,
                }
            };
            reports.iter().for_each(|report| tally.count_faces(report));
            tally.time = if dt == left { end } else { tally.time + dt };
            tally.steps += 1;
        }
        Ok(())
    }
}

impl<T: Number> Stepper<'_, T> {
    /// Returns the report of each stage of each block. A failure changes no cell of `q`.
    fn step(&mut self, now: f64, dt: f64) -> Result<Vec<Report>, Failure> {
        let (mut speeds, mut reports) = (self.speeds, Vec::new());
        for (stage, delay) in [(Stage::First, 0.0), (Stage::Second, 1.0), (Stage::Third, 0.5)] {
            let (q, [first, second]) = (&mut self.q, &mut self.copies);
            let (base, from, to) = match stage {
                Stage::First => (None, q, first),
                Stage::Second => (Some(&*q), first, second),
                Stage::Third => (Some(&*q), second, first),
            };
            if let Some(above) = self.above {
                fill_above(self.case, self.layout, from, |x, y| above(x, y, now + delay * dt));
            }
            let pass = Pass::new(dt, Some(std::mem::take(&mut speeds)));
            for window @ Window { grid, offset, .. } in self.windows {
                let base = base.map(|base| &base[*offset..]);
                let (from, to) = (&from[*offset..], &mut to[*offset..]);
                let work = Workspace::new(&mut self.scratch).with_pool(self.pool);
                let report = self.case.method.stage(grid, stage, &pass, base, from, to, work);
                let report = report.map_err(|failure| window.locate(failure))?;
                speeds = faster(speeds, report.wave_speeds);
                reports.push(report);
            }
        }
        std::mem::swap(&mut self.q, &mut self.copies[0]);
        self.speeds = speeds;
        Ok(reports)
    }
}

/// Sets the ghosts above the domain.
fn fill_above<T: Number>(
    case: &Case,
    layout: &Layout,
    q: &mut [T],
    state: impl Fn(f64, f64) -> State,
) {
    let mesh = &case.mesh;
    let [columns, rows, _] = case.mesh.cells.map(|cells| cells as isize);
    for j in rows..rows + layout.ghosts[1] as isize {
        let y = mesh.centre(1, j);
        for i in 0..columns {
            layout.set(q, [i, j, 0], state(mesh.centre(0, i), y).conserved(case.method.gamma));
        }
    }
}
