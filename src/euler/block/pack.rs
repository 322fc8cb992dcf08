//! Finds a row of cells, on either side of a boundary, and packs it into a slot of scratch.

use super::boundary::Origin;
use super::region::moved;
use super::{Block, MAX_VARIABLES, Source};
use crate::euler::rows::{Cells, HALO, Run};
use crate::memory::{Row, Span};
use crate::simd::{Float, each};

impl<T: Float> Block<T> {
    /// Packs `count` cells from `first` on; returns whether they are all valid.
    ///
    /// A row that is to be updated comes with its halo along the row. Any other lies in the halo of
    /// the axis `beside`.
    pub(super) fn pack(
        &self,
        source: &Source<T>,
        first: [isize; 3],
        count: usize,
        beside: Option<usize>,
        slot: &mut [Row<T>],
    ) -> bool {
        let cells = match beside {
            Some(axis) => {
                let (run, is_reversed) = self.run_from(source, first, axis);
                Cells { run, count, reversed: is_reversed.then_some(1 + axis), halo: None }
            }
            None => {
                let offset =
                    |k: usize| if k < HALO { k } else { count + k } as isize - HALO as isize;
                let halo = Some(each!(|k| self.state_along(source, first, offset(k))));
                Cells {
                    run: source.interior.run(first, self.shape.along),
                    count,
                    reversed: None,
                    halo,
                }
            }
        };
        (self.passes.pack)(&self.method, &cells, slot)
    }

    /// The cells from one that may lie outside the block along `axis`, and whether their momentum
    /// along it is to be reversed.
    #[inline(always)]
    fn run_from<'a>(
        &'a self,
        source: &Source<'a, T>,
        cell: [isize; 3],
        axis: usize,
    ) -> (Run<Span<'a, T>>, bool) {
        let (origin, is_reversed) = self.origin(cell, axis);
        let run = match origin {
            Origin::Interior(cell) => source.interior.run(cell, self.shape.along),
            Origin::Ghost(cell) => source.ghosts.run(cell, self.shape.along),
            Origin::Fixed(state) => {
                Run { span: Span::new(state), first: 0, variable_stride: 1, cell_stride: 0 }
            }
        };
        (run, is_reversed)
    }

    /// The state of the cell that lies `offset` further along the row.
    #[inline(always)]
    fn state_along(
        &self,
        source: &Source<T>,
        cell: [isize; 3],
        offset: isize,
    ) -> [T; MAX_VARIABLES] {
        let along = self.shape.along;
        let (run, is_reversed) = self.run_from(source, moved(cell, along, offset), along);
        each!(|m| {
            let value = run.span.get(run.variable(m.min(self.shape.variables - 1)));
            if is_reversed && m == 1 + along { -value } else { value }
        })
    }
}
