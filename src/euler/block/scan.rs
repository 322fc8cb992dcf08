//! Passes over a state that take no fluxes: wave speeds, copies, conversions, and after a failure the
//! search for the cell at fault.

use super::{Block, Field, GivenState, MAX_VARIABLES, Region};
use crate::error::Error;
use crate::euler::rows::{Conversion, Extent, Speeds};
use crate::euler::terms::Failure;
use crate::memory::{Rows, Span, SpanMut};
use crate::simd::{Float, MAX_WIDTH};

/// The elements of the rows on the stack, into which these passes read.
const ROW_LEN: usize = 17 * MAX_WIDTH;

type StripWork<'a, T> = dyn FnMut([isize; 3], Extent, Rows<T>) -> bool + 'a;

impl<T: Float> Block<T> {
    /// Reads a region strip by strip. Calls `work` with the first cell of each, its extent and its
    /// rows, for as long as that returns true; returns whether it always did.
    fn scan(&self, field: &Field<Span<T>>, region: Region, work: &mut StripWork<T>) -> bool {
        let traversal = &self.traversal;
        let mut memory = [T::ZERO; MAX_VARIABLES * ROW_LEN];
        let rows = Rows::new(SpanMut::new(&mut memory), MAX_VARIABLES, ROW_LEN);
        let pitch = region.ranges[traversal.along]
            .len()
            .clamp(1, ROW_LEN)
            .next_multiple_of(self.method.kernel.width());
        region.strips(traversal, [pitch, ROW_LEN / pitch]).all(|strip| {
            let extent = Extent {
                columns: strip.ranges[traversal.along].len(),
                lines: strip.ranges[traversal.across].len(),
                pitch,
            };
            self.method.read(&field.strip(strip.first_cell(), traversal), extent, rows);
            work(strip.first_cell(), extent, rows)
        })
    }

    pub fn speeds(&self, field: &Field<Span<T>>, region: Region) -> Speeds {
        let mut speeds = Speeds::default();
        self.scan(field, region, &mut |_, extent, rows| {
            speeds =
                speeds.and((self.method.loops.speeds)(&self.method.settings.gas, extent, rows));
            true
        });
        speeds
    }

    /// Those of the fixed boundary states.
    pub fn fixed_speeds(&self) -> Speeds {
        Speeds { fastest: self.fixed_speeds, has_invalid: false }
    }

    /// Those of the fixed boundary states and the host's ghost cells.
    pub fn speeds_outside(&self, ghosts: &Field<Span<T>>) -> Speeds {
        self.host_sides().fold(self.fixed_speeds(), |speeds, (axis, side)| {
            speeds.and(self.speeds(ghosts, Region::interior(&self.traversal).halo(axis, side)))
        })
    }

    /// The same for a caller that will scan the cells too, and the region that it must then scan. That takes in the
    /// ghosts at the ends of the lines, which are slow to reach by themselves.
    pub fn speeds_around(&self, field: &Field<Span<T>>) -> (Speeds, Region) {
        let interior = Region::interior(&self.traversal);
        let (mut speeds, mut lines) = (self.fixed_speeds(), interior.clone());
        for (axis, side) in self.host_sides() {
            let halo = interior.halo(axis, side);
            let line = &mut lines.ranges[axis];
            if axis == self.traversal.along {
                *line =
                    line.start.min(halo.ranges[axis].start)..line.end.max(halo.ranges[axis].end);
            } else {
                speeds = speeds.and(self.speeds(field, halo));
            }
        }
        (speeds, lines)
    }

    /// Copies a region from one array to another.
    pub fn copy(&self, from: &Field<Span<T>>, to: &Field<SpanMut<T>>, region: Region) {
        self.scan(from, region, &mut |first, extent, rows| {
            self.method.write(&to.strip(first, &self.traversal), extent, rows);
            true
        });
    }

    /// Converts every interior cell. A first pass only checks, so that nothing is written if a cell is
    /// not valid.
    pub fn convert(
        &self,
        conversion: Conversion,
        from: &Field<Span<T>>,
        to: &Field<SpanMut<T>>,
    ) -> Result<(), Failure> {
        let interior = Region::interior(&self.traversal);
        let loops = self.method.loops;
        for is_writing in [false, true] {
            let is_valid = self.scan(from, interior.clone(), &mut |first, extent, rows| {
                let is_valid = (loops.convert)(&self.method.settings.gas, conversion, extent, rows);
                if is_writing {
                    self.method.write(&to.strip(first, &self.traversal), extent, rows);
                }
                is_valid
            });
            if !is_valid {
                let fault = interior.cells().find_map(|cell| {
                    self.fault(conversion, cell, from.get(self.traversal.variables, cell))
                });
                return Err(fault.unwrap_or(Error::Internal.into()));
            }
        }
        Ok(())
    }

    /// Why a cell cannot be converted.
    fn fault(
        &self,
        conversion: Conversion,
        cell: [isize; 3],
        state: [T; MAX_VARIABLES],
    ) -> Option<Failure> {
        let converted = match conversion {
            Conversion::ToConserved => self.point().conserved(state),
            Conversion::ToPrimitive => self.point().primitive(state),
        };
        converted.err().map(|error| Failure::at(error, cell))
    }

    /// The first invalid cell of a region, x running fastest, or else of its halo. The answer thus
    /// depends on neither layout nor threads.
    #[cold]
    pub fn find_invalid(&self, source: &GivenState<T>, region: &Region) -> Failure {
        let halos = self
            .traversal
            .axes()
            .flat_map(|axis| [0, 1].map(|side| (axis, region.halo(axis, side))));
        let mut parts = [(0, region.clone())].into_iter().chain(halos);
        let found = parts.find_map(|(axis, part)| {
            part.cells().find_map(|cell| {
                let (donor, state) = self.donor(source, cell, axis);
                self.fault(Conversion::ToPrimitive, donor, state)
            })
        });
        found.unwrap_or(Error::Internal.into())
    }

    /// The first of the cells that have the greatest CFL number.
    #[cold]
    pub fn find_fastest(
        &self,
        field: &Field<Span<T>>,
        region: &Region,
        spacing: [f64; 3],
    ) -> Option<[isize; 3]> {
        let rates = region.clone().cells().map(|cell| {
            let speeds = self.point().wave_speeds(field.get(self.traversal.variables, cell));
            (self.traversal.axes().map(|axis| speeds[axis] / spacing[axis]).sum::<f64>(), cell)
        });
        rates.reduce(|best, next| if next.0 > best.0 { next } else { best }).map(|(_, cell)| cell)
    }
}
