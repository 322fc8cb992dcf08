//! Passes over a state that take no fluxes: wave speeds, copies, conversions, and after a failure the
//! search for the cell at fault.

use super::boundary::Origin;

use super::{Block, Field, Region, Source};
use crate::error::Error;
use crate::euler::Failure;
use crate::euler::rows::{Conversion, Survey};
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

    /// Converts every interior cell, with one row of scratch per variable. A first pass only checks,
    /// so that nothing is written if a cell is not valid.
    pub fn convert(
        &self,
        conversion: Conversion,
        from: &Field<Span<T>>,
        to: &Field<SpanMut<T>>,
        rows: &mut [Row<T>],
    ) -> Result<(), Failure> {
        for is_writing in [false, true] {
            for (first, count) in Region::interior(&self.shape).runs(&self.shape) {
                (self.passes.read)(&from.run(first, self.shape.along), count, rows);
                if !(self.passes.convert)(&self.method.gas, conversion, rows, count) {
                    let fault = Region::interior(&self.shape)
                        .cells()
                        .find_map(|cell| self.fault(conversion, from, cell));
                    return Err(fault.unwrap_or(Error::Internal.into()));
                }
                if is_writing {
                    (self.passes.write)(&to.run(first, self.shape.along), count, rows);
                }
            }
        }
        Ok(())
    }

    /// Why a cell cannot be converted.
    fn fault(
        &self,
        conversion: Conversion,
        field: &Field<Span<T>>,
        cell: [isize; 3],
    ) -> Option<Failure> {
        let state = field.get(self.shape.variables, cell);
        let converted = match conversion {
            Conversion::ToConserved => self.point().conserved(state),
            Conversion::ToPrimitive => self.point().primitive(state),
        };
        converted.err().map(|error| Failure::at(error, cell))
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
                Origin::Interior(cell) => {
                    self.fault(Conversion::ToPrimitive, &source.interior, cell)
                }
                Origin::Ghost(cell) => self.fault(Conversion::ToPrimitive, &source.ghosts, cell),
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
