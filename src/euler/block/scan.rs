//! Looks over a state: for its wave speeds, and after a failure for the cell at fault.

use super::boundary::Origin;

use super::{Block, Field, Region, Source};
use crate::error::Error;
use crate::euler::Failure;
use crate::euler::rows::Survey;
use crate::memory::{Row, Span, SpanMut};
use crate::simd::Float;

impl<T: Float> Block<T> {
    /// Surveys a region of an array, with one row of scratch per variable.
    pub fn survey(&self, field: &Field<Span<T>>, region: Region, rows: &mut [Row<T>]) -> Survey {
        region.runs(&self.shape).fold(Survey::default(), |survey, (first, count)| {
            (self.passes.read)(&field.run(first, self.shape.along), count, rows);
            survey.and((self.passes.survey)(&self.method.gas, rows, count))
        })
    }

    /// The fixed boundary states, as a survey.
    pub fn survey_fixed(&self) -> Survey {
        Survey { wave_speeds: self.fixed_speeds, has_invalid: false }
    }

    /// Surveys the fixed boundary states and the host's ghost cells.
    pub fn survey_outside(&self, ghosts: &Field<Span<T>>, rows: &mut [Row<T>]) -> Survey {
        self.host_sides().fold(self.survey_fixed(), |survey, (axis, side)| {
            survey.and(self.survey(ghosts, Region::interior(&self.shape).halo(axis, side), rows))
        })
    }

    /// Copies a region from one array to another, with one row of scratch per variable.
    pub fn copy(
        &self,
        from: &Field<Span<T>>,
        to: &Field<SpanMut<T>>,
        region: Region,
        rows: &mut [Row<T>],
    ) {
        for (first, count) in region.runs(&self.shape) {
            (self.passes.read)(&from.run(first, self.shape.along), count, rows);
            (self.passes.write)(&to.run(first, self.shape.along), count, rows);
        }
    }

    fn fault(&self, field: &Field<Span<T>>, cell: [isize; 3]) -> Option<Failure> {
        let error = self.point().primitive(field.get(self.shape.variables, cell)).err()?;
        Some(Failure::at(error, cell))
    }

    /// The first invalid cell of a region, x running fastest, or else of its halo. The answer thus
    /// depends on neither layout nor threads.
    #[cold]
    pub fn find_invalid(&self, source: &Source<T>, region: &Region) -> Failure {
        let halos =
            self.shape.axes().flat_map(|axis| [0, 1].map(|side| (axis, region.halo(axis, side))));
        let mut parts = [(0, region.clone())].into_iter().chain(halos);
        let found = parts.find_map(|(axis, part)| {
            part.cells().find_map(|cell| match self.origin(cell, axis).0 {
                Origin::Interior(cell) => self.fault(&source.interior, cell),
                Origin::Ghost(cell) => self.fault(&source.ghosts, cell),
                Origin::Fixed(_) => None,
            })
        });
        found.unwrap_or(Error::Internal.into())
    }

    /// The first of the cells that cross the greatest share of themselves in a time step.
    #[cold]
    pub fn find_fastest(
        &self,
        field: &Field<Span<T>>,
        region: &Region,
        spacing: [f64; 3],
    ) -> Option<[isize; 3]> {
        let rates = region.clone().cells().map(|cell| {
            let speeds = self.point().wave_speeds(field.get(self.shape.variables, cell));
            (self.shape.axes().map(|axis| speeds[axis] / spacing[axis]).sum::<f64>(), cell)
        });
        rates.reduce(|best, next| if next.0 > best.0 { next } else { best }).map(|(_, cell)| cell)
    }
}
