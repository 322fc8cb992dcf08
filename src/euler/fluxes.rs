//! The fluxes through all faces of a block across one axis.

use super::block::{Block, Field, GivenState, Job, JobOutput};
use super::stage::{Solver, check_speeds, check_time_step, half_state_rates};
use super::workspace::Threads;
use super::{Euler, Failure, Flux, Grid, Pass, Report, Workspace};
use crate::error::{Error, require};
use crate::memory::{View, ViewMut};
use crate::simd::{Real, with_default_environment};

impl Grid {
    /// The shape of an array with `entries` values for each face across an axis. Only the first
    /// `dimensions + 1` lengths are part of it.
    pub(crate) fn face_shape(&self, entries: usize, axis: usize) -> Result<[usize; 4], Error> {
        self.layout().and(require(axis < self.dimensions, Error::Axis))?;
        let [x, y, z] = std::array::from_fn(|k| self.counts()[k] + usize::from(k == axis));
        Ok([entries, x, y, z])
    }
}

fn are_finite<T: Real>(areas: &View<T>, shape: [usize; 4]) -> bool {
    let mut lines = (0..shape[0] * shape[2] * shape[3])
        .map(|k| [k % shape[0], 0, k / shape[0] % shape[2], k / shape[0] / shape[2]]);
    lines.all(|index| {
        let line = areas.array().line(1, &index);
        (0..line.len).fold(true, |all, k| all & line.get(k).widen().is_finite())
    })
}

/// The arrays of [`Euler::fluxes`].
pub struct FluxArrays<'a, T> {
    pub q: View<'a, T>,
    pub areas: Option<View<'a, T>>,
    pub flux: ViewMut<'a, T>,
}

impl Euler {
    /// The numerical fluxes through all faces of a block across `axis`. Their differences are
    /// [`Euler::rhs`] without the source of gravity, and the scratch is a stage's.
    ///
    /// `flux` has an axis for the variable and one for each dimension, with one more face than cells
    /// along `axis`. `pass` must take all rows.
    ///
    /// On a body-fitted grid, `areas` has the same axes, with one component for each dimension. It holds
    /// each face's normal times its area, pointing up the axis. The result is then the flux through the
    /// whole face, and the grid's spacing is not used. Only the wave speed for `axis` is read and
    /// reported: the greatest `|u| + c` along the faces' normals. Any `dt` above 0 switches on the flux
    /// limiter, which keeps a cell positive if `dt sum(area speed)` over its faces is at most its volume. With
    /// [`Flux::Glf`] that speed is the axis's, and otherwise the greater `|u| + c` of a face's two cells.
    #[expect(clippy::too_many_arguments, reason = "they are those of a stage, and the faces")]
    pub fn fluxes<T: Real>(
        &self,
        grid: &Grid,
        axis: usize,
        pass: &Pass,
        q: &[T],
        areas: Option<View<T>>,
        flux: ViewMut<T>,
        work: Workspace<T>,
    ) -> Result<Report, Failure> {
        self.fluxes_of(grid, axis, pass, FluxArrays { q: grid.view(q)?, areas, flux }, work)
    }

    pub(crate) fn fluxes_of<T: Real>(
        &self,
        grid: &Grid,
        axis: usize,
        pass: &Pass,
        FluxArrays { q, areas, flux }: FluxArrays<T>,
        work: Workspace<T>,
    ) -> Result<Report, Failure> {
        with_default_environment(|| {
            let block = if areas.is_some() {
                Block::with_areas(self, grid)?
            } else {
                Block::new(self, grid)?
            };
            let (threads, []) = Threads::new(work, &block.traversal)?;
            let rank = grid.dimensions + 1;
            require(
                flux.layout.shape() == &grid.face_shape(grid.variables(), axis)?[..rank],
                Error::Shape,
            )?;
            require(pass.rows.is_none(), Error::Rows).and(check_time_step(pass.dt))?;
            if let Some(areas) = &areas {
                let shape = grid.face_shape(grid.dimensions, axis)?;
                require(areas.layout.shape() == &shape[..rank], Error::Shape)?;
                require(are_finite(areas, shape), Error::Area)?;
            }

            let q = Field::of_grid(q.span, &q.layout, grid);
            let areas = areas.map(|areas| Field::of_faces(areas.span, &areas.layout));
            let whole = Solver { euler: self, grid, block };
            let solver = Solver { euler: self, grid, block: block.with_only_axis(axis) };
            let mut job = Job {
                source: GivenState { areas, ..q.with_own_ghosts() },
                wave_speeds: [T::ZERO; 3],
                half_state_rates: [(pass.dt == 0.0).then_some(T::ZERO); 3],
                rates: [T::ZERO; 3],
                gravity: None,
                output: JobOutput::Speed,
                out: Field::of_faces(flux.span, &flux.layout),
            };
            // Finding the speeds takes one more pass, which a local flux can often do without.
            let is_global = self.flux == Flux::Glf;
            let speeds = match (pass.wave_speeds, areas) {
                (Some(speeds), None) => Some(check_speeds::<T>(grid, speeds).map(|()| speeds)?),
                (Some(speeds), Some(_)) => {
                    Some(check_speeds::<T>(grid, [speeds[axis]; 3]).map(|()| speeds)?)
                }
                (None, None) if is_global || (self.positivity && pass.dt > 0.0) => {
                    Some(whole.wave_speeds(&q, block.speeds_around(&q), &threads)?)
                }
                (None, Some(_)) if is_global => {
                    Some(solver.run(&job, solver.interior(), &threads)?.speeds.fastest)
                }
                (None, _) => None,
            };
            (job.output, job.wave_speeds) =
                (JobOutput::Fluxes, speeds.unwrap_or_default().map(T::of));
            if let (Some(speeds), None) = (speeds, areas) {
                job.half_state_rates = half_state_rates(grid, pass.dt, speeds);
            }
            let outcome = solver.run(&job, solver.interior(), &threads)?;
            let report = match areas {
                Some(_) => Report { wave_speeds: outcome.speeds.fastest, ..Report::default() },
                None => solver.report(speeds.unwrap_or_default()),
            };
            Ok(report.counting(outcome.faces))
        })
    }
}
