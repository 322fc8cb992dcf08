//! Finds a row of cells, on either side of a boundary, and packs it into a slot of scratch.

use super::boundary::Origin;
use super::region::moved;
use super::{Block, MAX_VARIABLES, Source};
use crate::euler::rows::{Cells, HALO, Halo, Run};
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
        let mut thin = [[[T::of(0.0); MAX_VARIABLES]; HALO]; 2];
        let cells = match beside {
            Some(axis) => {
                let (run, is_reversed) = self.run_from(source, first, axis);
                Cells { run, count, reversed: is_reversed.then_some(1 + axis), halo: None }
            }
            None => {
                let (along, [low, high]) = (self.shape.along, &mut thin);
                let before = self.halo(source, moved(first, along, -(HALO as isize)), low);
                let after = self.halo(source, moved(first, along, count as isize), high);
                let run = source.interior.run(first, along);
                Cells { run, count, reversed: None, halo: Some([before, after]) }
            }
        };
        (self.passes.pack)(&self.method, &cells, slot)
    }

    /// The three cells from `first` on along the row.
    ///
    /// They are evenly spaced in one array, unless a boundary lies among them or the block is thinner
    /// than they are. Then they are collected in `copy`.
    #[inline(always)]
    fn halo<'a>(
        &'a self,
        source: &Source<'a, T>,
        first: [isize; 3],
        copy: &'a mut [[T; MAX_VARIABLES]; HALO],
    ) -> Halo<'a, T> {
        let (along, last) = (self.shape.along, HALO as isize - 1);
        let len = self.shape.cells[along] as isize;
        let is_cut = [0, len].iter().any(|end| (1..=last).contains(&(end - first[along])));
        if is_cut || len <= last {
            *copy = each!(|k| self.state_along(source, first, k as isize));
            let span = Span::new(copy.as_flattened());
            return (
                Run { span, first: 0, variable_stride: 1, cell_stride: MAX_VARIABLES as isize },
                None,
            );
        }
        let (run, is_reversed) = self.run_from(source, first, along);
        let next = self.run_from(source, moved(first, along, 1), along).0;
        let cell_stride = next.first.wrapping_sub(run.first) as isize;
        (Run { cell_stride, ..run }, is_reversed.then_some(1 + along))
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
    #[inline(never)]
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
