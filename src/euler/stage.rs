//! One Runge-Kutta stage, or the right-hand side, of a block; its wave speeds and time step.

use std::ops::Range;

use super::block::{Block, CellOutput, Field, GivenState, Job, JobOutput, Outcome, Region};
use super::rows::{Gravity, Speeds};
use super::workspace::Threads;
use super::{Euler, Failure, Grid, Report, Workspace};
use crate::error::{Error, require};
use crate::memory::{Span, SpanMut, View, ViewMut};
use crate::simd::{Real, each, with_default_environment};

/// A step with a greater CFL number is refused. Linear stability ends at 1.43.
const CFL_LIMIT: f64 = 1.5;

/// A stage of the third-order strong-stability-preserving Runge-Kutta method.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Stage {
    /// `out = q + dt L(q)`.
    First,
    /// `out = 3/4 base + 1/4 (q + dt L(q))`.
    Second,
    /// `out = 1/3 base + 2/3 (q + dt L(q))`.
    Third,
}

impl Stage {
    /// The times from the start of the step and from the end of the stage's forward step to its result, as shares of `dt`.
    fn fall_times(self) -> [f64; 2] {
        match self {
            Self::First => [1.0, 1.0],
            Self::Second => [0.5, -0.5],
            Self::Third => [1.0, 0.5],
        }
    }

    pub(super) fn output<'a, T: Real>(
        self,
        base: Field<Span<'a, T>>,
        backup: Option<Field<SpanMut<'a, T>>>,
    ) -> CellOutput<'a, T> {
        match self {
            Self::First => CellOutput::Forward,
            Self::Second => CellOutput::Blend { weight: T::of(0.25), base, backup },
            Self::Third => CellOutput::Blend { weight: T::of(2.0 / 3.0), base, backup },
        }
    }
}

/// What the host decides about one pass over a block.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pass {
    /// The whole time step.
    pub dt: f64,
    /// The greatest `|u| + c` of the input along each axis, over all blocks. Without them the call
    /// finds those of its own block, at the cost of reading it once more.
    pub wave_speeds: Option<[f64; 3]>,
    /// The indices along the grid's last axis that are written; all by default.
    pub rows: Option<Range<usize>>,
}

impl Pass {
    /// A pass over all rows.
    pub fn new(dt: f64, wave_speeds: Option<[f64; 3]>) -> Self {
        Self { dt, wave_speeds, rows: None }
    }
}

/// The arrays of a stage or a right-hand side.
pub struct PassArrays<'a, T> {
    /// The state at the start of the step, unless `out` holds it or it is not needed.
    pub base: Option<View<'a, T>>,
    pub q: View<'a, T>,
    pub out: ViewMut<'a, T>,
    /// What describes the layout of `out`.
    pub out_grid: &'a Grid,
}

/// A checked call on a block.
pub(super) struct Solver<'a, T: 'static> {
    pub euler: &'a Euler,
    pub grid: &'a Grid,
    pub block: Block<T>,
}

/// `sum(a / dx)`: for wave speeds `a`, the CFL number per unit of time.
fn crossing_rate(grid: &Grid, speeds: [f64; 3]) -> f64 {
    let widths = grid.crossed_widths();
    (0..grid.dimensions).map(|axis| speeds[axis] / widths[axis]).sum()
}

/// The `dt` for which `dt sum((a + |g| dt) / dx)` is the CFL number.
fn time_step(euler: &Euler, grid: &Grid, speeds: [f64; 3]) -> f64 {
    let rate = crossing_rate(grid, speeds);
    let pull = crossing_rate(grid, euler.gravity.map(f64::abs));
    let [by_waves, by_fall] = [euler.cfl / rate, (euler.cfl / pull).sqrt()];
    if by_waves <= by_fall {
        by_waves / (0.5 + (0.25 + (by_waves / by_fall) * (by_waves / by_fall)).sqrt())
    } else {
        let ratio = 0.5 * by_fall / by_waves;
        by_fall / (ratio + (1.0 + ratio * ratio).sqrt())
    }
}

/// The limiter's rate for each axis: twice the CFL number, over the axis's wave speed.
pub(super) fn half_state_rates<T: Real>(grid: &Grid, dt: f64, speeds: [f64; 3]) -> [Option<T>; 3] {
    let cfl = dt * crossing_rate(grid, speeds);
    speeds.map(|speed| Some(T::of(2.0 * cfl / speed)))
}

pub(super) fn check_speeds<T: Real>(grid: &Grid, speeds: [f64; 3]) -> Result<(), Error> {
    let mut used = speeds.iter().take(grid.dimensions).map(|&speed| T::of(speed).widen());
    require(used.all(|speed| speed > 0.0 && speed.is_finite()), Error::WaveSpeed)
}

pub(super) fn check_time_step(dt: f64) -> Result<(), Error> {
    require(dt >= 0.0 && dt.is_finite(), Error::Time)
}

impl<'a, T: Real> Solver<'a, T> {
    pub fn new(euler: &'a Euler, grid: &'a Grid) -> Result<Self, Error> {
        Ok(Self { euler, grid, block: Block::new(euler, grid)? })
    }

    pub fn interior(&self) -> Region {
        Region::interior(&self.block.traversal)
    }

    /// The wave speeds of a whole state, given those of what lies outside a region.
    pub fn wave_speeds(
        &self,
        q: &Field<Span<T>>,
        (outside, region): (Speeds, Region),
        threads: &Threads<T>,
    ) -> Result<[f64; 3], Failure> {
        let inside = threads.share(&self.block.traversal, region, &|piece, _| Outcome {
            speeds: self.block.speeds(q, piece),
            ..Outcome::default()
        });
        self.speeds_if_valid(q, inside.speeds.and(outside))
    }

    fn speeds_if_valid(&self, q: &Field<Span<T>>, speeds: Speeds) -> Result<[f64; 3], Failure> {
        if speeds.has_invalid {
            return Err(self.block.find_invalid(&q.with_own_ghosts(), &self.interior()));
        }
        Ok(speeds.fastest)
    }

    pub fn report(&self, speeds: [f64; 3]) -> Report {
        let wave_speeds =
            each!(|axis| if axis < self.grid.dimensions { speeds[axis] } else { 0.0 });
        let has_waves = crossing_rate(self.grid, wave_speeds) > 0.0;
        Report {
            wave_speeds,
            time_step: if has_waves { time_step(self.euler, self.grid, wave_speeds) } else { 0.0 },
            ..Report::default()
        }
    }

    pub fn check_stability(
        &self,
        q: &Field<Span<T>>,
        region: &Region,
        dt: f64,
        speeds: [f64; 3],
    ) -> Result<(), Failure> {
        if dt * crossing_rate(self.grid, speeds) <= CFL_LIMIT {
            return Ok(());
        }
        let cell = self.block.find_fastest(q, region, self.grid.crossed_widths());
        Err(Failure { error: Error::StepTooLong, report: Report { cell, ..self.report(speeds) } })
    }

    pub fn job<'j>(
        &self,
        source: GivenState<'j, T>,
        dt: f64,
        speeds: [f64; 3],
        stage: Option<Stage>,
        output: CellOutput<'j, T>,
        out: Field<SpanMut<'j, T>>,
    ) -> Job<'j, T> {
        let gravity = self.euler.gravity;
        let time = if stage.is_some() { dt } else { 1.0 };
        let fall_times = stage.filter(|_| self.euler.safeguards).map(Stage::fall_times);
        Job {
            source,
            wave_speeds: speeds.map(T::of),
            half_state_rates: half_state_rates(self.grid, dt, speeds),
            rates: self.grid.spacing.map(|dx| T::of(time / dx)),
            gravity: (gravity != [0.0; 3]).then(|| Gravity {
                kick: gravity.map(|g| T::of(time * g)),
                fall_times: fall_times.map(|times| times.map(T::of)),
            }),
            output: JobOutput::Cells(output),
            out,
        }
    }

    /// Does a job, and names the cell if its input or its result is not valid.
    pub fn run(
        &self,
        job: &Job<T>,
        region: Region,
        threads: &Threads<T>,
    ) -> Result<Outcome, Failure> {
        let block = &self.block;
        let outcome = threads
            .share(&block.traversal, region.clone(), &|piece, rows| block.march(job, piece, rows));
        if outcome.has_invalid_input {
            return Err(block.find_invalid(&job.source, &region));
        }
        if outcome.speeds.has_invalid {
            let failure = block.find_invalid(&job.out.for_reading().with_own_ghosts(), &region);
            return Err(Failure { error: Error::StepFailed, ..failure });
        }
        Ok(outcome)
    }
}

impl Euler {
    /// The wave speeds of a state and the time step for them, in the report.
    ///
    /// Fixed boundary states count, and so do the ghost cells of sides that are left to the host.
    pub fn wave_speeds<T: Real>(&self, grid: &Grid, q: &[T]) -> Result<Report, Failure> {
        self.wave_speeds_of(grid, grid.view(q)?)
    }

    pub(crate) fn wave_speeds_of<T: Real>(
        &self,
        grid: &Grid,
        q: View<T>,
    ) -> Result<Report, Failure> {
        with_default_environment(|| {
            let solver = Solver::new(self, grid)?;
            let q = Field::of_grid(q.span, &q.layout, grid);
            let (outside, region) = solver.block.speeds_around(&q);
            let speeds = solver.block.speeds(&q, region).and(outside);
            Ok(solver.report(solver.speeds_if_valid(&q, speeds)?))
        })
    }

    /// `cfl / sum(a / dx)` for wave speeds `a` that the host has reduced over its blocks. Under gravity
    /// it is shorter, since `a` then includes the speed `|g| dt` that the gas gains in the step.
    pub fn time_step(&self, grid: &Grid, wave_speeds: [f64; 3]) -> Result<f64, Error> {
        with_default_environment(|| {
            self.check()?;
            grid.layout().and(grid.check_spacing()).and(check_speeds::<f64>(grid, wave_speeds))?;
            Ok(time_step(self, grid, wave_speeds))
        })
    }

    /// One Runge-Kutta stage, from `q` to `out`.
    ///
    /// `base` is the state at the start of the step. The first stage takes none; for the others,
    /// `None` means that `out` holds it. The report has the wave speeds of the rows written and of
    /// any fixed boundary: their maxima over all blocks are the speeds for the next stage.
    ///
    /// If the flow is at fault, the rows of `out` hold nothing of use; no other array has changed.
    #[expect(clippy::too_many_arguments, reason = "each is one term of the stage")]
    pub fn stage<T: Real>(
        &self,
        grid: &Grid,
        stage: Stage,
        pass: &Pass,
        base: Option<&[T]>,
        q: &[T],
        out: &mut [T],
        work: Workspace<T>,
    ) -> Result<Report, Failure> {
        let base = base.map(|base| grid.view(base)).transpose()?;
        let arrays =
            PassArrays { base, q: grid.view(q)?, out: grid.view_mut(out)?, out_grid: grid };
        self.pass(grid, Some(stage), pass, arrays, work)
    }

    /// The right-hand side `L(q)`, gravity included, for a host with its own time stepping.
    ///
    /// Any `pass.dt` is accepted. If its CFL number is at most 0.5, the limiter keeps `q + dt L(q)`
    /// positive, gravity apart. With a `dt` of 0 it guards only the face states.
    pub fn rhs<T: Real>(
        &self,
        grid: &Grid,
        pass: &Pass,
        q: &[T],
        out: &mut [T],
        work: Workspace<T>,
    ) -> Result<Report, Failure> {
        let (q, out) = (grid.view(q)?, grid.view_mut(out)?);
        self.pass(grid, None, pass, PassArrays { base: None, q, out, out_grid: grid }, work)
    }

    /// A stage, or without one the right-hand side.
    pub(crate) fn pass<T: Real>(
        &self,
        grid: &Grid,
        stage: Option<Stage>,
        pass: &Pass,
        PassArrays { base, q, out, out_grid }: PassArrays<T>,
        work: Workspace<T>,
    ) -> Result<Report, Failure> {
        with_default_environment(|| {
            let solver = Solver::new(self, grid)?;
            let (threads, []) = Threads::new(work, &solver.block.traversal)?;
            let last_axis = grid.dimensions - 1;
            let rows = pass.rows.clone().unwrap_or(0..grid.cells[last_axis]);
            require(rows.start <= rows.end && rows.end <= grid.cells[last_axis], Error::Rows)?;
            require(stage != Some(Stage::First) || base.is_none(), Error::Stage)?;
            check_time_step(pass.dt)?;
            let region = solver.interior().with(last_axis, rows.start as isize..rows.end as isize);

            let output = stage.map_or(CellOutput::Change, |stage| {
                let base = base.unwrap_or(out.as_view());
                stage.output(Field::of_grid(base.span, &base.layout, grid), None)
            });
            let q = Field::of_grid(q.span, &q.layout, grid);
            let out = Field::of_grid(out.span, &out.layout, out_grid);
            let speeds = match pass.wave_speeds {
                Some(speeds) => check_speeds::<T>(grid, speeds).map(|()| speeds)?,
                None => solver.wave_speeds(&q, solver.block.speeds_around(&q), &threads)?,
            };
            if matches!(output, CellOutput::Forward) {
                solver.check_stability(&q, &region, pass.dt, speeds)?;
            }
            let outcome = match rows.is_empty() {
                true => Outcome::default(),
                false => solver.run(
                    &solver.job(q.with_own_ghosts(), pass.dt, speeds, stage, output, out),
                    region,
                    &threads,
                )?,
            };
            let speeds = if stage.is_some() {
                outcome.speeds.and(solver.block.fixed_speeds()).fastest
            } else {
                speeds
            };
            Ok(solver.report(speeds).counting(outcome.faces))
        })
    }
}
