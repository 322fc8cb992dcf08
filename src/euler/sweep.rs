//! The fluxes along one line.

use super::block::{Block, Field, Job, JobOutput, Region, Traversal};
use super::rows::HALO;
use super::stage::check_time_step;
use super::workspace::{Threads, scratch_len};
use super::{Euler, Failure, Report, Workspace};
use crate::error::{Error, require};
use crate::line::EXTRA_CELLS;
use crate::memory::{View, ViewMut};
use crate::simd::{Real, with_default_environment};

/// What the host decides about the sweep of one line.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sweep {
    /// The momentum that runs along the line: 0, 1 or 2 for x, y or z.
    pub axis: usize,
    /// The speed of the global Lax-Friedrichs flux; by default the greatest `|u| + c` of the line.
    pub wave_speed: Option<f64>,
    /// For the positivity limiter. In 1D it is `dt / dx`. In 2D and 3D it is
    /// `dt * (a_x / dx + a_y / dy + a_z / dz) / a`, where `a` is the wave speed along this line's axis.
    /// With the default of 0 the limiter guards only the face states.
    pub dt_over_dx: f64,
}

impl Sweep {
    /// A sweep along an axis, with the defaults.
    pub fn new(axis: usize) -> Self {
        Self { axis, wave_speed: None, dt_over_dx: 0.0 }
    }

    /// The elements of scratch for [`Euler::sweep`], for any line in either precision.
    pub fn scratch() -> usize {
        scratch_len(&Traversal::line(5, 0, 1), 0, None).unwrap_or(usize::MAX)
    }
}

impl Euler {
    /// The numerical fluxes at the faces of a line.
    ///
    /// `q` has the shape `[faces + 5, variables]` and `flux` the shape `[faces, variables]`, with 3
    /// to 5 variables; face `k` lies between cells `k + 2` and `k + 3`. Gravity plays no part.
    ///
    /// If a cell is not valid, nothing is written, and the first entry of the report's cell is its
    /// index in `q`. The report has the line's own wave speeds.
    pub fn sweep<T: Real>(
        &self,
        sweep: &Sweep,
        q: View<T>,
        flux: ViewMut<T>,
        scratch: &mut [T],
    ) -> Result<Report, Failure> {
        self.sweep_in(sweep, q, flux, Workspace::new(scratch))
    }

    pub(crate) fn sweep_in<T: Real>(
        &self,
        sweep: &Sweep,
        q: View<T>,
        flux: ViewMut<T>,
        work: Workspace<T>,
    ) -> Result<Report, Failure> {
        with_default_environment(|| {
            let (&[faces, variables], axis) = (flux.layout.shape(), sweep.axis) else {
                return Err(Error::Shape.into());
            };
            require((3..=5).contains(&variables), Error::Velocities)?;
            require(q.layout.shape() == [faces + EXTRA_CELLS, variables], Error::Shape)?;
            require(axis < variables - 2, Error::Axis)?;
            check_time_step(sweep.dt_over_dx)?;
            let given = sweep.wave_speed.map(T::of);
            require(
                given.is_none_or(|speed| speed > T::of(0.0) && speed.widen().is_finite()),
                Error::WaveSpeed,
            )?;
            // The cells between the first face and the last make a block, and the rest its ghosts.
            let block = Block::with_host_sides(
                self,
                Traversal::line(variables, axis, faces.saturating_sub(1)),
            )?;
            let (threads, []) = Threads::new(work, &Traversal::line(5, 0, 1))?;
            if faces == 0 {
                return Ok(Report::default());
            }

            let q = Field::of_line(q.span, &q.layout, HALO);
            let inner = Region::interior(&block.traversal);
            let line = inner.with(axis, -(HALO as isize)..(faces + EXTRA_CELLS - HALO) as isize);
            let speeds = block.speeds(&q, line.clone());
            if speeds.has_invalid {
                let mut failure = block.find_invalid(&q.with_own_ghosts(), &line);
                failure.report.cell =
                    failure.report.cell.map(|cell| [cell[axis] + HALO as isize, 0, 0]);
                return Err(failure);
            }
            let job = Job {
                source: q.with_own_ghosts(),
                wave_speeds: [given.unwrap_or(T::of(speeds.fastest[axis])); 3],
                half_state_rates: [Some(T::of(2.0 * sweep.dt_over_dx)); 3],
                rates: [T::of(0.0); 3],
                gravity: None,
                output: JobOutput::Fluxes,
                out: Field::of_line(flux.span, &flux.layout, 0),
            };
            let faces = block.march(&job, inner, threads.scratch).faces;
            Ok(Report { wave_speeds: speeds.fastest, ..Report::default() }.counting(faces))
        })
    }
}
