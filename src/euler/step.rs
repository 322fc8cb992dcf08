//! Whole Runge-Kutta steps, which change the caller's state only if they succeed.

use std::ops::Range;

use super::block::{Field, GivenState};
use super::rows::Speeds;
use super::stage::{Solver, check_time_step};
use super::terms::FaceCounts;
use super::workspace::Threads;
use super::{Euler, Failure, Grid, Report, Stage, Workspace};
use crate::error::{Error, require};
use crate::memory::{SpanMut, ViewMut};
use crate::simd::{Real, with_default_environment};

/// The most steps of one call to [`Euler::advance`], unless it is given a limit.
const DEFAULT_MAX_STEPS: u64 = 100_000_000;

/// How often [`Euler::advance`] halves a failing step before it gives up.
const MAX_HALVINGS: u32 = 10;

/// The last step may be longer by this share, so that rounding leaves no sliver after it.
const STRETCH: f64 = 1e-5;

struct Stepper<'a, T: 'static> {
    solver: Solver<'a, T>,
    threads: Threads<'a, T>,
    q: Field<SpanMut<'a, T>>,
    copies: [Field<SpanMut<'a, T>>; 2],
    /// What lies beyond the sides, which no step changes.
    outside: Speeds,
    /// What has been done, and the wave speeds of `q`.
    report: Report,
}

impl<'a, T: Real> Stepper<'a, T> {
    fn new(
        euler: &'a Euler,
        grid: &'a Grid,
        q: ViewMut<'a, T>,
        work: Workspace<'a, T>,
    ) -> Result<Self, Failure> {
        let solver = Solver::new(euler, grid)?;
        let (threads, copies) = Threads::new(work, &solver.block.traversal)?;
        let copies = copies.map(|copy| Field::dense(copy, &solver.block.traversal));
        let q = Field::of_grid(q.span, &q.layout, grid);
        let outside = solver.block.speeds_outside(&q.for_reading());
        let report = solver.report(solver.wave_speeds(
            &q.for_reading(),
            (outside, solver.interior()),
            &threads,
        )?);
        Ok(Self { solver, threads, q, copies, outside, report })
    }

    /// The last stage writes over `q`, moving the old rows to the copy that is free by then.
    fn step(&mut self, dt: f64) -> Result<(), Failure> {
        let solver = &self.solver;
        let q = &self.q;
        let [first, second] = &self.copies;
        let (old, mut speeds) = (q.for_reading(), self.report.wave_speeds);
        solver.check_stability(&old, &solver.interior(), dt, speeds)?;
        let mut faces = FaceCounts::default();
        let stages = [
            (Stage::First, q, first, None),
            (Stage::Second, first, second, None),
            (Stage::Third, second, q, Some(*first)),
        ];
        for (stage, from, to, backup) in stages {
            let source = GivenState { interior: from.for_reading(), ghosts: old, areas: None };
            let job = solver.job(source, dt, speeds, Some(stage), stage.output(old, backup), *to);
            let outcome = solver.run(&job, solver.interior(), &self.threads).inspect_err(|_| {
                if let Some(backup) = backup {
                    solver.block.copy(&backup.for_reading(), q, solver.interior());
                }
            })?;
            speeds = outcome.speeds.and(self.outside).fastest;
            faces += outcome.faces;
        }
        let Report { wave_speeds, time_step, .. } = solver.report(speeds);
        self.report = Report {
            wave_speeds,
            time_step,
            steps: self.report.steps + 1,
            ..self.report.counting(faces)
        };
        Ok(())
    }

    /// Takes the longest step towards `end` that the CFL number allows and that succeeds.
    fn step_towards(&mut self, end: f64) -> Result<(), Failure> {
        let (now, mut dt, mut halvings) = (self.report.time, self.report.time_step, 0);
        loop {
            require(now + dt > now, Error::Stalled)?;
            let is_last = now + (1.0 + STRETCH) * dt >= end;
            dt = if is_last { end - now } else { dt };
            match self.step(dt) {
                Err(failure) if failure.error == Error::StepFailed && halvings < MAX_HALVINGS => {
                    (dt, halvings) = (0.5 * dt, halvings + 1);
                    self.report.retries += 1;
                }
                outcome => {
                    return outcome
                        .map(|()| self.report.time = if is_last { end } else { now + dt });
                }
            }
        }
    }

    /// The report, which a failure also carries.
    fn conclude(&self, outcome: Result<(), Failure>) -> Result<Report, Failure> {
        let with_progress = |Failure { error, report }| Failure {
            error,
            report: Report { cell: report.cell, ..self.report },
        };
        outcome.map(|()| self.report).map_err(with_progress)
    }
}

impl Euler {
    /// One third-order Runge-Kutta step of length `dt`.
    ///
    /// On any failure `q` is exactly as it was. The report has the time step for the next call.
    pub fn step<T: Real>(
        &self,
        grid: &Grid,
        dt: f64,
        q: &mut [T],
        work: Workspace<T>,
    ) -> Result<Report, Failure> {
        self.step_view(grid, dt, grid.view_mut(q)?, work)
    }

    pub(crate) fn step_view<T: Real>(
        &self,
        grid: &Grid,
        dt: f64,
        q: ViewMut<T>,
        work: Workspace<T>,
    ) -> Result<Report, Failure> {
        with_default_environment(|| {
            check_time_step(dt)?;
            let mut stepper = Stepper::new(self, grid, q, work)?;
            let outcome = stepper.step(dt);
            stepper.conclude(outcome)
        })
    }

    /// Advances `q` from `time.start` to `time.end`, in steps that the CFL number chooses.
    ///
    /// A step that fails is tried again at half the length, up to ten times. On a failure `q` holds
    /// the last good step and the report its time. The call ends with [`Error::StepLimit`] after
    /// `max_steps` steps, by default 100 million; calling again from the reported time gives the same
    /// bits as one call.
    pub fn advance<T: Real>(
        &self,
        grid: &Grid,
        time: Range<f64>,
        max_steps: Option<u64>,
        q: &mut [T],
        work: Workspace<T>,
    ) -> Result<Report, Failure> {
        self.advance_view(grid, time, max_steps, grid.view_mut(q)?, work)
    }

    pub(crate) fn advance_view<T: Real>(
        &self,
        grid: &Grid,
        time: Range<f64>,
        max_steps: Option<u64>,
        q: ViewMut<T>,
        work: Workspace<T>,
    ) -> Result<Report, Failure> {
        with_default_environment(|| {
            check_time_step(time.end - time.start)?;
            let mut stepper = Stepper::new(self, grid, q, work).map_err(|mut failure| {
                failure.report.time = time.start;
                failure
            })?;
            stepper.report.time = time.start;
            let mut outcome = Ok(());
            while outcome.is_ok() && stepper.report.time < time.end {
                outcome = match stepper.report.steps < max_steps.unwrap_or(DEFAULT_MAX_STEPS) {
                    true => stepper.step_towards(time.end),
                    false => Err(Error::StepLimit.into()),
                };
            }
            stepper.conclude(outcome)
        })
    }
}
