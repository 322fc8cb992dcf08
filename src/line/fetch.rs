//! Parts of a bundle's lines, interleaved without gaps: where they lie if that is possible, and else
//! in a buffer. A row is one place along the lines, with a lane for each line.

use std::ops::Range;

use super::plan::{Ends, Plan, Task};
use super::walk::Bundle;
use crate::memory::{Clipped, Line, Span, SpanMut};
use crate::simd::{Float, MAX_WIDTH};

/// The most lines that are interleaved.
pub const MAX_LANES: usize = MAX_WIDTH;

/// The elements of a buffer, which holds some items and eight more rows for their stencils.
pub const CHUNK: usize = 16 * MAX_LANES;

/// Fills `to` with the rows from `first` on.
#[inline(always)]
fn copy_rows<T: Copy>(line: &Line<Span<T>>, lanes: usize, first: usize, to: SpanMut<T>) {
    if line.stride == lanes as isize && to.len() > MAX_WIDTH {
        to.copy_from(line.span.part(line.at(first), to.len()));
    } else if lanes == 1 {
        line.read(first, to);
    } else {
        for (row, at) in (first..).zip((0..to.len()).step_by(lanes)) {
            to.part(at, lanes).gather(line.span, line.at(row), 1);
        }
    }
}

/// The places of some items in an output that lags behind them, and the elements of the items before those.
#[inline(always)]
fn places<S>(
    out: &Line<S>,
    lanes: usize,
    items: &Range<usize>,
    lag: usize,
) -> (Range<usize>, usize) {
    (
        items.start.saturating_sub(lag)..out.len.min(items.end - lag),
        lag.saturating_sub(items.start) * lanes,
    )
}

/// Where the results of some items go: to the output if its lines are interleaved without gaps, and else
/// to a buffer, from which they are [delivered](deliver).
#[inline(always)]
pub fn target<'a, T: Copy>(
    out: &Line<SpanMut<'a, T>>,
    lanes: usize,
    items: &Range<usize>,
    lag: usize,
    buffer: SpanMut<'a, T>,
) -> Clipped<'a, T> {
    if out.stride != lanes as isize {
        return Clipped::new(buffer, 0);
    }
    let (places, before) = places(out, lanes, items, lag);
    Clipped::new(out.span.part(out.at(places.start), places.len() * lanes), before)
}

#[inline(always)]
pub fn deliver<T: Copy>(
    buffer: Span<T>,
    lanes: usize,
    items: &Range<usize>,
    lag: usize,
    to: &Line<SpanMut<T>>,
) {
    if to.stride == lanes as isize {
        return;
    }
    let (places, before) = places(to, lanes, items, lag);
    let rows = buffer.part(before, places.len() * lanes);
    if lanes == 1 {
        return to.write(places.start, rows);
    }
    for (place, at) in places.zip((0..).step_by(lanes)) {
        to.span.scatter(to.at(place), 1, rows.part(at, lanes));
    }
}

impl<T: Float> Plan<'_, T> {
    /// Some rows, which may reach beyond the ends, and zeros after them up to a length of `len`.
    /// `inside` fills a part of the buffer from a row on, and `beyond` fills one row.
    #[inline(always)]
    fn assemble<'b>(
        &self,
        rows: Range<isize>,
        lanes: usize,
        buffer: SpanMut<'b, T>,
        inside: impl Fn(usize, SpanMut<T>),
        beyond: impl Fn(isize, SpanMut<T>),
    ) -> Span<'b, T> {
        let part = |rows_of: Range<isize>| {
            buffer.part((rows_of.start - rows.start) as usize * lanes, rows_of.len() * lanes)
        };
        let (first, end) =
            (0.clamp(rows.start, rows.end), (self.values as isize).clamp(rows.start, rows.end));
        if first < end {
            inside(first as usize, part(first..end));
        }
        for row in (rows.start..first).chain(end..rows.end) {
            beyond(row, part(row..row + 1));
        }
        buffer.after(rows.len() * lanes).fill(T::ZERO);
        buffer.as_span()
    }

    /// Some rows where they lie, if they are all within the line and make up `len` elements.
    #[inline(always)]
    fn in_place<'b>(
        line: &Line<Span<'b, T>>,
        lanes: usize,
        rows: &Range<isize>,
        len: usize,
    ) -> Option<Span<'b, T>> {
        let is_inside = rows.start >= 0 && rows.end as usize <= line.len;
        let is_whole = is_inside && line.stride == lanes as isize && rows.len() * lanes == len;
        is_whole.then(|| line.span.part(line.at(rows.start as usize), len))
    }

    /// `len` elements that start with some rows of values. A derivative needs the second buffer.
    #[inline(always)]
    pub fn fetch_values<'b>(
        &self,
        bundle: &Bundle<'b, T>,
        rows: Range<isize>,
        len: usize,
        [buffer, spare]: [SpanMut<'b, T>; 2],
    ) -> Span<'b, T> {
        let (u, lanes) = (&bundle.u, bundle.lanes);
        if let Task::Derivative(spacing) = self.task {
            // The last slope of a periodic line joins its ends, and so is found like those beyond.
            let inside = |first: usize, to: SpanMut<T>| {
                let count = (to.len() / lanes).min(u.len - 1 - first);
                let cells = self.fetch_items(
                    u,
                    lanes,
                    first..first + count + 1,
                    (count + 1) * lanes,
                    spare,
                );
                (self.loops.slopes)(
                    cells,
                    cells.after(lanes),
                    T::of(spacing),
                    to.part(0, count * lanes),
                );
                if count * lanes < to.len() {
                    self.slope_row(u, first + count, to.after(count * lanes));
                }
            };
            return self.assemble(rows, lanes, buffer.part(0, len), inside, |row, to| {
                self.slope_row(u, self.source(row), to)
            });
        }
        Self::in_place(u, lanes, &rows, len).unwrap_or_else(|| {
            let inside = |first, to: SpanMut<T>| copy_rows(u, lanes, first, to);
            self.assemble(rows, lanes, buffer.part(0, len), inside, |row, to| {
                to.gather(u.span, u.at(self.source(row)), 1)
            })
        })
    }

    /// The same for the mask, unless there is none and no row is masked by the ends.
    #[inline(always)]
    pub fn fetch_mask<'b>(
        &self,
        bundle: &Bundle<'b, T>,
        rows: Range<isize>,
        len: usize,
        buffer: SpanMut<'b, T>,
    ) -> Option<Span<'b, T>> {
        let (lanes, is_reduced) = (bundle.lanes, self.ends == Ends::Reduce);
        let solid = |_, to: SpanMut<T>| to.fill(T::ZERO);
        let Some(mask) = &bundle.mask else {
            let is_cut =
                is_reduced && !(self.is_inside(rows.start) && self.is_inside(rows.end - 1));
            return is_cut.then(|| {
                self.assemble(rows, lanes, buffer.part(0, len), |_, to| to.fill(T::of(1.0)), solid)
            });
        };
        Self::in_place(mask, lanes, &rows, len).or_else(|| {
            let beyond = |row, to: SpanMut<T>| match is_reduced {
                true => solid(row, to),
                false => to.gather(mask.span, mask.at(self.source(row)), 1),
            };
            Some(self.assemble(
                rows,
                lanes,
                buffer.part(0, len),
                |first, to| copy_rows(mask, lanes, first, to),
                beyond,
            ))
        })
    }

    /// `len` elements that start with some rows within a line.
    #[inline(always)]
    pub fn fetch_items<'b>(
        &self,
        line: &Line<Span<'b, T>>,
        lanes: usize,
        rows: Range<usize>,
        len: usize,
        buffer: SpanMut<'b, T>,
    ) -> Span<'b, T> {
        Self::in_place(line, lanes, &(rows.start as isize..rows.end as isize), len).unwrap_or_else(
            || {
                copy_rows(line, lanes, rows.start, buffer.part(0, rows.len() * lanes));
                buffer.part(0, len).after(rows.len() * lanes).fill(T::ZERO);
                buffer.part(0, len).as_span()
            },
        )
    }

    /// Fills `to` with the slopes from one row of cells to the next, which may be the first.
    pub fn slope_row(&self, u: &Line<Span<T>>, row: usize, to: SpanMut<T>) {
        if let Task::Derivative(spacing) = self.task {
            let next = if row + 1 == u.len { 0 } else { row + 1 };
            (self.loops.slopes)(
                u.span.after(u.at(row)),
                u.span.after(u.at(next)),
                T::of(spacing),
                to,
            );
        }
    }
}
