//! The way for arrays that are all contiguous along one dimension: the lanes are neighbouring faces along it.
//!
//! The matrices are most of the data, and are then read where they lie and in the order in which they lie. That makes the
//! call half as fast again, although each cell is read for every face that needs it.

use std::ops::Range;

use super::products::{Batch, Cells, Projected};
use super::room::{FACES_AT_ONCE, Room};
use super::{MAX_GRID_RANK, System};
use crate::line::table::Loops;
use crate::memory::{AnySpan, Array, Axis, Layout, Tables, even_part};
use crate::simd::{Float, each};

type Index = [usize; MAX_GRID_RANK];

/// The faces whose stencils lie within their lines.
pub struct Rows {
    rank: usize,
    ranges: [Range<usize>; MAX_GRID_RANK],
    /// The dimensions, from that of the rows to the coarsest.
    order: Index,
}

impl<T: Float> System<'_, T> {
    /// The rows of the block, if they are contiguous and would fill two lanes of three.
    pub(super) fn rows(&self) -> Option<Rows> {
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
        Some(Rows { rank, ranges, order })
    }

    #[inline(never)]
    pub(super) fn run_in_rows(&self, loops: &Loops<T>, room: &Room<T>, rows: &Rows) {
        let mut index: Index = rows.ranges.each_ref().map(|range| range.start);
        loop {
            self.row(loops, room, rows, &index);
            let outer = &rows.order[1..rows.rank];
            let Some(next) = outer.iter().position(|&k| index[k] + 1 < rows.ranges[k].end) else {
                return;
            };
            outer[..next].iter().for_each(|&k| index[k] = rows.ranges[k].start);
            index[outer[next]] += 1;
        }
    }

    /// The row that starts at an index.
    fn row(&self, loops: &Loops<T>, room: &Room<T>, rows: &Rows, index: &Index) {
        let (width, len) = (self.kernel.width(), rows.ranges[rows.order[0]].len());
        let (index, along) = (&index[..rows.rank], (1, len - width + 1));
        let set = |set: &Array<_>| {
            let (strides, around) = (set.layout.strides(), self.stencils.size);
            let first = place_of(set.layout, index)
                .wrapping_add_signed(-strides[1 + self.axis] * self.stencils.before as isize);
            Tables::new(
                set.span,
                first,
                width,
                [(strides[1 + self.axis], around), (strides[0], room.variables), along],
            )
        };
        let cells = &[set(&self.cells.0), set(self.cells.1.as_ref().unwrap_or(&self.cells.0))];
        let [left, right] =
            [tables(&self.left, index, width, along), tables(&self.right, index, width, along)];
        let speeds = self.speeds.as_ref().map(|speeds| tables(speeds, index, width, along));
        let out =
            |side: usize| self.outputs[side].as_ref().map(|out| tables(out, index, width, along));
        let outputs = [out(0), out(1)];

        let count = (len + width - 1) >> width.ilog2();
        let (most, mut done) = (even_part(count, room.faces), 0);
        while done < count {
            // The last vector overlaps the one before it.
            let places: [usize; FACES_AT_ONCE] = each!(|k| ((done + k) * width).min(len - width));
            let places = &places[..most.min(count - done)];
            let batch = |(first_row, rows)| Batch { room, places, first_row, rows };
            for batch in room.some_rows().map(batch) {
                let speeds = speeds.map(|speeds| speeds.some_rows(batch.first_row, batch.rows));
                let left = left.some_rows(batch.first_row, batch.rows);
                self.find_waves(
                    loops,
                    &batch,
                    &Projected { cells: Cells::InPlace(cells), left, speeds },
                    None,
                );
            }
            for batch @ Batch { first_row, rows, .. } in room.some_rows().map(batch) {
                for (side, out) in outputs.iter().enumerate() {
                    let Some(out) = out else { continue };
                    (loops.products[rows - 1].combine)(
                        &batch,
                        &right.some_rows(first_row, rows),
                        side,
                        &out.some_rows(first_row, rows),
                    );
                }
            }
            done += places.len();
        }
    }
}

/// Where an array has its first entry for an index of the grid.
#[inline(always)]
fn place_of(layout: &Layout, index: &[usize]) -> usize {
    let steps = index.iter().rev().zip(layout.strides().iter().rev());
    layout.origin().wrapping_add_signed(steps.map(|(&k, stride)| k as isize * stride).sum())
}

/// A matrix, or variables as one with a single column, `along` the row that starts at an index.
#[inline(never)]
fn tables<S: AnySpan>(array: &Array<S>, index: &[usize], width: usize, along: Axis) -> Tables<S> {
    let (shape, strides) = (array.layout.shape(), array.layout.strides());
    let columns = if shape.len() == index.len() + 2 { (strides[1], shape[1]) } else { (0, 1) };
    Tables::new(
        array.span,
        place_of(array.layout, index),
        width,
        [columns, (strides[0], shape[0]), along],
    )
}
