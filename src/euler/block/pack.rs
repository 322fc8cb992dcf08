//! Reads a row of cells, in any layout and from either side of a boundary, into a slot of scratch.

use super::boundary::Origin;
use super::{Block, Source};
use crate::euler::rows::{HALO, LEAD};
use crate::memory::Row;
use crate::simd::Float;

/// Fills each row from `end` to `padded_end` with its element before `end`, so that the lanes
/// beyond the last cell compute with valid data.
#[inline]
pub fn pad<T: Float>(rows: &mut [Row<T>], end: usize, padded_end: usize) {
    for row in rows {
        let last = row.0[end - 1];
        row.0[end..padded_end].fill(last);
    }
}

impl<T: Float> Block<T> {
    /// Packs `count` cells from `first` on, and derives what the fluxes need from them. Returns
    /// whether they are all valid.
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
        let (along, width) = (self.shape.along, self.width());
        let conserved = &mut slot[..self.shape.variables];
        self.fetch(source, first, beside.unwrap_or(along), count, conserved, LEAD);
        if beside.is_some() {
            pad(conserved, LEAD + count, LEAD + count.next_multiple_of(width));
            return (self.passes.derive)(&self.method.gas, slot, LEAD, count);
        }
        for at in (LEAD - HALO..LEAD).chain(LEAD + count..LEAD + count + HALO) {
            let mut cell = first;
            cell[along] += at as isize - LEAD as isize;
            self.fetch(source, cell, along, 1, conserved, at);
        }
        let read = ((count + 2).next_multiple_of(width) + 5).next_multiple_of(width);
        pad(conserved, LEAD + count + HALO, LEAD - HALO + read);
        (self.passes.derive)(&self.method.gas, slot, LEAD - HALO, read)
    }

    /// Copies a run of cells that all lie inside the block, or equally far outside it along `axis`.
    #[inline(always)]
    fn fetch(
        &self,
        source: &Source<T>,
        first: [isize; 3],
        axis: usize,
        count: usize,
        rows: &mut [Row<T>],
        at: usize,
    ) {
        let (origin, is_reversed) = self.origin(first, axis);
        match origin {
            Origin::Interior(cell) => source.interior.read(cell, self.shape.along, count, rows, at),
            Origin::Ghost(cell) => source.ghosts.read(cell, self.shape.along, count, rows, at),
            Origin::Fixed(state) => {
                for (row, &value) in rows.iter_mut().zip(state) {
                    row.0[at..at + count].fill(value);
                }
            }
        }
        if is_reversed {
            for momentum in &mut rows[1 + axis].0[at..at + count] {
                *momentum = -*momentum;
            }
        }
    }
}
