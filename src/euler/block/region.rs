//! Boxes of cells, and their division into rows, tiles and the pieces of threads.

use std::ops::Range;

use super::Shape;
use crate::euler::rows::{HALO, TILE};
use crate::simd::each;

/// The most rows in a plane of a three-dimensional tile. Six such planes fit an L2 cache.
pub const TILE_ROWS: usize = 12;

/// The indices along x, y and z. Ghost cells lie below 0, and from the number of cells up.
#[derive(Clone)]
pub struct Region(pub [Range<isize>; 3]);

impl Region {
    pub fn interior(shape: &Shape) -> Self {
        Self(shape.cells.map(|cells| 0..cells as isize))
    }

    pub fn with(&self, axis: usize, range: Range<isize>) -> Self {
        let mut region = self.clone();
        region.0[axis] = range;
        region
    }

    pub fn cell_count(&self) -> usize {
        self.0.iter().map(Range::len).product()
    }

    /// The cells that the stencils read beyond the low (0) or high (1) side of an axis.
    pub fn halo(&self, axis: usize, side: usize) -> Self {
        let first = [self.0[axis].start - HALO as isize, self.0[axis].end][side];
        self.with(axis, first..first + HALO as isize)
    }

    /// Cuts an axis into parts of `len` cells, the last perhaps shorter. An empty range gives one
    /// empty part: a line of no cells still has one face.
    pub fn cut(self, axis: usize, len: usize) -> impl Iterator<Item = Self> + Send {
        let Range { start, end } = self.0[axis];
        let part = move |first: isize| self.with(axis, first..end.min(first + len as isize));
        (start..end.max(start + 1)).step_by(len.max(1)).map(part)
    }

    /// Parts whose rows fit the scratch.
    pub fn tiles(self, shape: &Shape) -> impl Iterator<Item = Self> + use<> {
        let (along, across) = (shape.along, shape.across);
        self.cut(across, TILE_ROWS).flat_map(move |band| band.cut(along, TILE))
    }

    /// Parts for `threads` threads. Each part repeats about one row's work, so there are several to
    /// a thread, to even out their speeds, only if they are long.
    pub fn pieces(
        self,
        shape: &Shape,
        threads: usize,
    ) -> impl Iterator<Item = Self> + Send + use<> {
        let (axis, long) =
            if shape.is_active[shape.outer] { (shape.outer, 64) } else { (shape.along, 4 * TILE) };
        let len = self.0[axis].len();
        let count = if threads == 1 { 1 } else { threads * (len / (threads * long)).clamp(1, 8) };
        self.cut(axis, len.div_ceil(count))
    }

    /// The first cell and the length of each run of at most [`TILE`] cells along the rows.
    pub fn runs(self, shape: &Shape) -> impl Iterator<Item = ([isize; 3], usize)> + use<> {
        let Shape { along, across, outer, .. } = *shape;
        let rows = self.cut(outer, 1).flat_map(move |plane| plane.cut(across, 1));
        let runs = rows.flat_map(move |row| row.cut(along, TILE));
        runs.map(move |run| (run.0.each_ref().map(|range| range.start), run.0[along].len()))
    }

    /// Every cell, x running fastest.
    pub fn cells(self) -> impl Iterator<Item = [isize; 3]> {
        let [x, y, z] = self.0;
        let rows = z.flat_map(move |k| y.clone().map(move |j| (j, k)));
        rows.flat_map(move |(j, k)| x.clone().map(move |i| [i, j, k]))
    }
}

/// The cell that lies `offset` further along an axis.
#[inline(always)]
pub fn moved(cell: [isize; 3], axis: usize, offset: isize) -> [isize; 3] {
    each!(|k| if k == axis { cell[k] + offset } else { cell[k] })
}
