//! What a march is asked to write, and what it finds.

use super::region::moved;
use super::{Block, Field, GivenState};
use crate::euler::rows::{
    AxisFluxes, Extent, Gravity, Speeds, StageFormula, Strip, Update, Updated,
};
use crate::euler::terms::FaceCounts;
use crate::memory::{Rows, Span, SpanMut};
use crate::simd::Float;

/// What is made of each cell and its change, with whole arrays as base and backup.
pub type CellOutput<'a, T> = StageFormula<T, Field<Span<'a, T>>, Field<SpanMut<'a, T>>>;

#[derive(Clone, Copy)]
pub enum JobOutput<'a, T> {
    Cells(CellOutput<'a, T>),
    /// The fluxes along the block's one active axis.
    Fluxes,
    /// Nothing: only the wave speed along the normals of area vectors is found.
    Speed,
}

/// What to do with a state.
#[derive(Clone, Copy)]
pub struct Job<'a, T> {
    pub source: GivenState<'a, T>,
    /// For each axis: the global wave speed, the limiter's
    /// [rate](crate::euler::rows::Faces::half_state_rate), and `dt / dx`.
    pub wave_speeds: [T; 3],
    pub half_state_rates: [Option<T>; 3],
    pub rates: [T; 3],
    pub gravity: Option<Gravity<T>>,
    pub output: JobOutput<'a, T>,
    pub out: Field<SpanMut<'a, T>>,
}

/// What a march has found.
#[derive(Clone, Copy, Default)]
pub struct Outcome {
    pub has_invalid_input: bool,
    /// Of the updated cells, or of the faces with area vectors.
    pub speeds: Speeds,
    pub faces: FaceCounts,
}

impl Outcome {
    #[must_use]
    pub fn and(mut self, other: Self) -> Self {
        self.faces += other.faces;
        Self {
            has_invalid_input: self.has_invalid_input || other.has_invalid_input,
            speeds: self.speeds.and(other.speeds),
            ..self
        }
    }
}

impl<T: Float> Block<T> {
    /// Writes the fluxes on the low side of a plane's cells, and at the end of the block on the high side.
    fn write_fluxes(
        &self,
        job: &Job<T>,
        first: [isize; 3],
        axis: usize,
        extent: Extent,
        fluxes: &AxisFluxes<T>,
    ) {
        let traversal = &self.traversal;
        let ends_block =
            |count: usize| usize::from(first[axis] as usize + count == traversal.cells[axis]);
        let faces = match axis {
            _ if axis == traversal.along => extent.longer(true, ends_block(extent.columns)),
            _ if axis == traversal.across => extent.longer(false, ends_block(extent.lines)),
            _ => extent,
        };
        self.method.write(&job.out.strip(first, traversal), faces, fluxes.low_fluxes);
        if axis == traversal.outer && ends_block(1) == 1 {
            self.method.write(
                &job.out.strip(moved(first, axis, 1), traversal),
                faces,
                fluxes.high_fluxes,
            );
        }
    }

    /// Writes the result for the plane whose first cell is `first`. There are fluxes for each axis, and
    /// a spare row for each variable.
    pub(super) fn finish(
        &self,
        job: &Job<T>,
        first: [isize; 3],
        extent: Extent,
        cells: Rows<T>,
        fluxes: &[AxisFluxes<T>; 3],
        spare: Rows<T>,
    ) -> Updated {
        let (traversal, loops) = (&self.traversal, self.method.loops);
        let out = job.out.strip(first, traversal);
        let JobOutput::Cells(formula) = job.output else {
            for axis in traversal.axes().filter(|_| matches!(job.output, JobOutput::Fluxes)) {
                self.write_fluxes(job, first, axis, extent, &fluxes[axis]);
            }
            return Updated::default();
        };

        // An array that is not whole vectors in place goes by way of the spare rows.
        let is_whole = extent.columns.is_multiple_of(self.method.kernel.width());
        let staged = Strip::of_rows(spare, extent.pitch);
        let formula = match formula {
            StageFormula::Change => StageFormula::Change,
            StageFormula::Forward => StageFormula::Forward,
            StageFormula::Blend { weight, base, backup } => {
                let base = base.strip(first, traversal);
                let backup = backup.map(|backup| backup.strip(first, traversal));
                if is_whole && base.cell_stride == 1 {
                    StageFormula::Blend { weight, base, backup }
                } else {
                    self.method.read(&base, extent, spare);
                    backup.inspect(|backup| self.method.write(backup, extent, spare));
                    StageFormula::Blend { weight, base: staged.for_reading(), backup: None }
                }
            }
        };
        let fluxes = &fluxes[..traversal.axes().count()];
        let is_direct = is_whole && out.cell_stride == 1;
        let update = Update {
            cells,
            extent,
            fluxes,
            gravity: job.gravity,
            formula,
            out: if is_direct { out } else { staged },
        };
        let updated = (loops.update)(&self.method.settings.gas, &update);
        if !is_direct {
            self.method.write(&out, extent, spare);
        }
        updated
    }
}
