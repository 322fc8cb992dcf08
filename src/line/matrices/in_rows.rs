//! The way for arrays that are all contiguous along one dimension: the lanes are neighbouring faces along it.
//!
//! The matrices are most of the data, and are then read where they lie and in the order in which they lie. That makes the
//! call half as fast again, although each cell is read for every face that needs it.

use std::ops::Range;

use super::products::{BatchCells, MatrixBatch, Projected};
use super::room::{FACES_AT_ONCE, Room};
use super::{MAX_GRID_RANK, System};
use crate::line::table::Loops;
use crate::memory::{AnySpan, Array, Axis, Layout, TableGrid, even_part};
use crate::simd::{Float, each};

type Index = [usize; MAX_GRID_RANK];

/// The dimensions of a grid besides that of its rows.
const OUTER: usize = MAX_GRID_RANK - 1;

/// The faces whose stencils lie within their lines.
pub struct InnerFaces {
    rank: usize,
    ranges: [Range<usize>; MAX_GRID_RANK],
    /// The dimensions, from that of the rows to the coarsest.
    order: Index,
}

impl<T: Float> System<'_, T> {
    /// The rows of the block, if they are contiguous and would fill two lanes of three.
    pub(super) fn rows(&self) -> Option<InnerFaces> {
        let (cells, width) = (self.cells.0.layout, self.kernel.width());
        let rank = cells.shape().len() - 1;
        let stride =
            |layout: &Layout, k: usize| layout.strides()[layout.strides().len() - rank + k];
        let range = |k: usize| {
            if k == self.axis {
                self.stencils.inner()
            } else {
                0..cells.shape().get(1 + k).map_or(1, |&len| len)
            }
        };
        let ranges: [_; MAX_GRID_RANK] = std::array::from_fn(range);
        let is_long = |len: usize| len >= width && 3 * len >= 2 * len.next_multiple_of(width);
        let along = (0..rank).find(|&k| stride(cells, k) == 1 && is_long(ranges[k].len()))?;
        let inputs =
            [Some(&self.left), Some(&self.right), self.cells.1.as_ref(), self.speeds.as_ref()];
        let mut layouts = inputs
            .iter()
            .flatten()
            .map(|input| input.layout)
            .chain(self.outputs.iter().flatten().map(|out| out.layout));
        if !layouts.all(|layout| stride(layout, along) == 1) || ranges.iter().any(Range::is_empty) {
            return None;
        }
        let mut order: Index = std::array::from_fn(|k| k);
        order[..rank].sort_unstable_by_key(|&k| (k != along, stride(cells, k).unsigned_abs()));
        Some(InnerFaces { rank, ranges, order })
    }

    #[inline(never)]
    pub(super) fn run_in_rows(&self, loops: &Loops<T>, room: &Room<T>, rows: &InnerFaces) {
        let width = self.kernel.width();
        let len = rows.ranges[rows.order[0]].len();
        let set = |set: &Array<_>| {
            let step = set.layout.strides()[1 + self.axis];
            let variables = set.layout.strides()[0];
            let shift = -step * self.stencils.before as isize;
            rows.tables(
                set,
                width,
                shift,
                [(step, self.stencils.size), (variables, room.variables)],
            )
        };
        let cells = [set(&self.cells.0), set(self.cells.1.as_ref().unwrap_or(&self.cells.0))];
        let [left, right] = [&self.left, &self.right].map(|matrix| rows.matrices(matrix, width));
        let speeds = self.speeds.as_ref().map(|speeds| rows.matrices(speeds, width));
        let outputs =
            self.outputs.each_ref().map(|out| out.as_ref().map(|out| rows.matrices(out, width)));

        let count = len.div_ceil(width);
        let most = even_part(count, room.faces);
        rows.each_row(|row| {
            let cells = BatchCells::InPlace(&[cells[0].at(row), cells[1].at(row)]);
            let mut done = 0;
            while done < count {
                // The last vector overlaps the one before it.
                let places: [usize; FACES_AT_ONCE] =
                    each!(|k| ((done + k) * width).min(len - width));
                let places = &places[..most.min(count - done)];
                let batch = |(first_row, rows)| MatrixBatch { room, places, first_row, rows };
                for batch @ MatrixBatch { first_row, rows, .. } in room.some_rows().map(batch) {
                    let speeds =
                        speeds.as_ref().map(|speeds| speeds.at(row).some_rows(first_row, rows));
                    let left = left.at(row).some_rows(first_row, rows);
                    self.find_waves(loops, &batch, &Projected { cells, left, speeds }, None);
                }
                for batch @ MatrixBatch { first_row, rows, .. } in room.some_rows().map(batch) {
                    let right = right.at(row).some_rows(first_row, rows);
                    for (side, out) in outputs.iter().enumerate() {
                        let Some(out) = out else { continue };
                        let out = out.at(row).some_rows(first_row, rows);
                        (loops.products[rows - 1].combine)(&batch, &right, side, &out);
                    }
                }
                done += places.len();
            }
        });
    }
}

impl InnerFaces {
    /// Visits each row, with its index along the other dimensions.
    #[inline(always)]
    fn each_row(&self, mut visit: impl FnMut(&[usize; OUTER])) {
        let mut index = [0; OUTER];
        loop {
            visit(&index);
            let has_more = |&k: &usize| index[k] + 1 < self.ranges[self.order[1 + k]].len();
            let Some(next) = (0..self.rank - 1).find(has_more) else { return };
            index = each!(|k| if k < next { 0 } else { index[k] + usize::from(k == next) });
        }
    }

    /// For each row, a table at each of its places, which starts so many elements from the place itself.
    fn tables<S: AnySpan>(
        &self,
        array: &Array<S>,
        width: usize,
        shift: isize,
        [columns, rows]: [Axis; 2],
    ) -> TableGrid<S> {
        let strides = &array.layout.strides()[array.layout.strides().len() - self.rank..];
        let moves =
            strides.iter().zip(&self.ranges).map(|(stride, range)| stride * range.start as isize);
        let first = array.layout.origin().wrapping_add_signed(shift + moves.sum::<isize>());
        let places = (1, self.ranges[self.order[0]].len() - width + 1);
        let grid = each!(|k| match self.order[1 + k] {
            dimension if dimension < self.rank =>
                (strides[dimension], self.ranges[dimension].len()),
            _ => (0, 1),
        });
        TableGrid::new(array.span, first, width, [columns, rows, places], grid)
    }

    /// The same for a matrix, or for variables as one with a single column.
    fn matrices<S: AnySpan>(&self, array: &Array<S>, width: usize) -> TableGrid<S> {
        let (shape, strides) = (array.layout.shape(), array.layout.strides());
        let columns = if shape.len() == self.rank + 2 { (strides[1], shape[1]) } else { (0, 1) };
        self.tables(array, width, 0, [columns, (strides[0], shape[0])])
    }
}
