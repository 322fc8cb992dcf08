//! Where the coefficients of a stretched grid lie.

use crate::error::Error;
use crate::memory::{Index, Layout, Span};
use crate::simd::{Float, Lanes, MAX_WIDTH, each, rolled};
use crate::weno::stretched::COEFFICIENTS;

/// The coefficients of a line's cells: blocks of [`MAX_WIDTH`] cells, in which the cells run fastest.
#[derive(Clone, Copy)]
pub struct Coefficients<'a, T> {
    pub blocks: Span<'a, T>,
    /// The loop of the nest that runs along the line, and the cell at which it starts.
    pub axis: usize,
    pub first: usize,
}

impl<T: Float> Coefficients<'_, T> {
    const BLOCK: usize = COEFFICIENTS * MAX_WIDTH;

    /// The number of coefficients for a line of so many faces.
    pub fn len(faces: usize) -> Result<usize, Error> {
        Ok(Layout::new(&[Self::BLOCK, faces / MAX_WIDTH + 1], &[1, Self::BLOCK as isize])?.extent())
    }

    /// Where a cell's first coefficient lies. The others follow [`MAX_WIDTH`] apart.
    #[inline(always)]
    pub fn place(cell: usize) -> usize {
        cell / MAX_WIDTH * Self::BLOCK + cell % MAX_WIDTH
    }

    #[inline(always)]
    pub(super) fn load<V: Lanes<Float = T>>(&self, index: Index) -> [V; COEFFICIENTS] {
        let cell = self.first + [index[0], index[1], index[2]][self.axis];
        let first = Self::place(cell);
        let in_block = MAX_WIDTH - cell % MAX_WIDTH;
        let rows =
            |first: usize, len: usize| self.blocks.part(first, Self::BLOCK - MAX_WIDTH + len);
        if self.axis != 0 {
            let rows = rows(first, 1);
            return each!(|k| V::splat(rows.get(k * MAX_WIDTH)));
        }
        if in_block < V::WIDTH && first + Self::BLOCK >= self.blocks.len() {
            // A short line has been padded to a vector, which runs on beyond the last block.
            crate::simd::cold_path();
            let mut all = [V::of(0.0); COEFFICIENTS];
            for k in rolled(COEFFICIENTS) {
                all[k] = self.blocks.gather_lanes(first + k * MAX_WIDTH, 1, in_block);
            }
            return all;
        }
        let own = rows(first, V::WIDTH);
        if in_block >= V::WIDTH {
            return each!(|k| own.load(k * MAX_WIDTH));
        }
        // The vector runs on into the next block.
        let next = rows(first + Self::BLOCK - MAX_WIDTH, V::WIDTH);
        let is_own = V::of(in_block as f64).gt(V::from_lanes(|lane| T::of(lane as f64)));
        each!(|k| V::select(is_own, own.load(k * MAX_WIDTH), next.load(k * MAX_WIDTH)))
    }
}
