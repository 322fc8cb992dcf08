//! Takes a plan through arrays of any layout, and puts whichever axis is contiguous in the lanes.

use std::ops::Range;

use super::fetch::{self, CHUNK, MAX_LANES, deliver};
use super::plan::{Ends, Plan, Task};
use super::runs::Run;
use crate::error::{Error, require};
use crate::kernel::{Coefficients, LANES};
use crate::memory::{Array, Buffer, Clipped, Layout, Line, MAX_RANK, Rows, Span, SpanMut, Spans};
use crate::simd::{Float, MAX_WIDTH};
use crate::weno::Edges;
use crate::weno::stretched::COEFFICIENTS;

/// The arrays of a call. A flux, the minus states and the backward derivative are `out.high`.
pub struct Arrays<'a, T> {
    pub u: Array<'a, Span<'a, T>>,
    pub mask: Option<Array<'a, Span<'a, T>>>,
    pub velocity: Option<Array<'a, Span<'a, T>>>,
    pub out: Edges<Option<Array<'a, SpanMut<'a, T>>>>,
}

/// `lanes` lines that start at consecutive addresses in every array; often just one.
#[derive(Clone, Copy)]
pub struct Bundle<'a, T> {
    pub u: Line<Span<'a, T>>,
    pub mask: Option<Line<Span<'a, T>>>,
    pub velocity: Option<Line<Span<'a, T>>>,
    pub out: Edges<Option<Line<SpanMut<'a, T>>>>,
    pub lanes: usize,
}

impl<T: Copy> Bundle<'_, T> {
    /// Parts of at most `most` lines, of which none is much narrower than the others.
    fn parts(&self, most: usize) -> impl Iterator<Item = Self> {
        let count = self.lanes.div_ceil(most);
        let (even, spare) = (self.lanes / count, self.lanes % count);
        (0..count).map(move |part| {
            let first = part * even + part.min(spare);
            Self {
                u: self.u.beside(first),
                mask: self.mask.map(|line| line.beside(first)),
                velocity: self.velocity.map(|line| line.beside(first)),
                out: self.out.map(|out| out.map(|line| line.beside(first))),
                lanes: even + usize::from(part < spare),
            }
        })
    }

    /// Whether the lines are interleaved without gaps in every array.
    fn is_dense(&self) -> bool {
        let step = self.lanes as isize;
        let mut inputs = [Some(self.u), self.mask, self.velocity].into_iter().flatten();
        let mut outputs = [self.out.low, self.out.high].into_iter().flatten();
        inputs.all(|line| line.stride == step) && outputs.all(|line| line.stride == step)
    }
}

impl<T: Float> Plan<'_, T> {
    /// Checks that the other arrays have the shapes that go with `u`.
    pub fn check_shapes(&self, axis: usize, arrays: &Arrays<T>) -> Result<(), Error> {
        let Arrays { u, mask, velocity, out } = arrays;
        let fits = |layout: &Layout, len| layout.has_shape_but_for(u.layout.shape(), axis, len);
        let inputs_fit = mask.is_none_or(|mask| fits(mask.layout, u.layout.shape()[axis]))
            && velocity.is_none_or(|velocity| fits(velocity.layout, self.outputs));
        require(
            inputs_fit
                && [out.low, out.high].iter().flatten().all(|out| fits(out.layout, self.outputs)),
            Error::Shape,
        )
    }

    /// Does every line along `axis`.
    pub fn walk(&self, axis: usize, arrays: &Arrays<T>) {
        let (shape, Arrays { u, mask, velocity, out }) = (arrays.u.layout.shape(), arrays);
        if self.outputs == 0 || u.layout.extent() == 0 {
            return;
        }
        let mut counts = [1; MAX_RANK];
        (0..shape.len()).filter(|&k| k != axis).for_each(|k| counts[k] = shape[k]);
        let steps_by = |k: usize, step: usize| {
            let steps = |layout: &Layout| layout.strides()[k] == step as isize;
            steps(u.layout)
                && mask.is_none_or(|mask| steps(mask.layout))
                && velocity.is_none_or(|velocity| steps(velocity.layout))
                && out.low.is_none_or(|low| steps(low.layout))
                && out.high.is_none_or(|high| steps(high.layout))
        };
        let mut lanes = 1;
        while let Some(k) = (0..shape.len()).find(|&k| counts[k] > 1 && steps_by(k, lanes)) {
            lanes *= std::mem::replace(&mut counts[k], 1);
        }

        let mut index = [0; MAX_RANK];
        loop {
            self.bundle(&Bundle {
                u: u.line(axis, &index),
                mask: mask.map(|mask| mask.line(axis, &index)),
                velocity: velocity.map(|velocity| velocity.line(axis, &index)),
                out: Edges {
                    low: out.low.map(|low| low.line(axis, &index)),
                    high: out.high.map(|high| high.line(axis, &index)),
                },
                lanes,
            });
            let Some(next) = (0..shape.len()).find(|&k| index[k] + 1 < counts[k]) else { return };
            index[..next].fill(0);
            index[next] += 1;
        }
    }

    pub fn bundle(&self, bundle: &Bundle<T>) {
        // Without a high edge the first item gives nothing, and without a low edge the last.
        let first = if bundle.out.high.is_some() { 0 } else { self.lag };
        let items = first..self.outputs + if bundle.out.low.is_some() { self.lag } else { 0 };
        if let Task::Faces(Some(_)) = self.task {
            // Coefficients come in blocks that start at item 0, with one for each cell of a line.
            return match bundle.lanes >= MAX_WIDTH {
                true => self.across(bundle, items),
                false => bundle.parts(1).for_each(|line| self.along(&line, 0..items.end)),
            };
        }
        if bundle.lanes == 1 || (bundle.lanes <= MAX_LANES && bundle.is_dense()) {
            return self.along(bundle, items);
        }
        if bundle.lanes < self.kernel.width() {
            return bundle.parts(1).for_each(|line| self.along(&line, items.clone()));
        }
        let mut inner = items.clone();
        if self.ends == Ends::Reduce {
            // The mask beyond the ends has to be made in a buffer.
            inner = self.inner_items();
            inner =
                inner.start.clamp(items.start, items.end)..inner.end.clamp(items.start, items.end);
            for part in bundle.parts(MAX_LANES) {
                self.along(&part, items.start..inner.start);
                self.along(&part, inner.end..items.end);
            }
        }
        match self.task {
            Task::Derivative(_) => {
                bundle.parts(LANES).for_each(|part| self.derivatives_across(&part, inner.clone()))
            }
            _ => self.across(bundle, inner),
        }
    }

    /// Runs of consecutive items, with the lines of the bundle interleaved. Whatever does not lie
    /// like that in the arrays goes through a buffer.
    #[inline(never)]
    fn along(&self, bundle: &Bundle<T>, items: Range<usize>) {
        let mut buffers = Buffer::<T, { 5 * CHUNK }>::new();
        // SAFETY: a run reads only what has been fetched, and only what it has written is delivered.
        let buffers = Rows::new(unsafe { buffers.span() }, 5, CHUNK);
        let (lanes, width) = (bundle.lanes, self.kernel.width());
        let (coefficients, inner) = (self.coefficients(), self.inner_items());
        let is_in_place = bundle.is_dense() && !matches!(self.task, Task::Derivative(_));
        let (mut first, most) =
            (items.start, if lanes == 1 { CHUNK - MAX_WIDTH } else { CHUNK / lanes - 8 });
        while first < items.end {
            let mut count = most.min(items.end - first);
            if is_in_place && first >= inner.start {
                let inside = inner.end.min(items.end).saturating_sub(first);
                count = count.max(if coefficients.is_some() {
                    inside / MAX_WIDTH * MAX_WIDTH
                } else {
                    inside
                });
            }
            let len = if coefficients.is_some() {
                count.next_multiple_of(width)
            } else {
                width.max(count * lanes)
            };
            let (items, stencil) = (first..first + count, first as isize - self.lead as isize);
            let values = stencil..stencil + (count + self.members - 1) as isize;
            let with_stencils = len + (self.members - 1) * lanes;
            let mask = self.fetch_mask(bundle, values.clone(), with_stencils, buffers.row(1));
            let cells =
                self.fetch_values(bundle, values, with_stencils, [buffers.row(0), buffers.row(2)]);
            let velocity = bundle
                .velocity
                .map(|line| self.fetch_items(&line, lanes, items.clone(), len, buffers.row(2)));
            let target = |line: Option<Line<_>>, lag: usize, buffer| {
                line.map(|line| fetch::target(&line, lanes, &items, lag, buffer))
            };
            let (low, high) = (
                target(bundle.out.low, self.lag, buffers.row(3)),
                target(bundle.out.high, 0, buffers.row(4)),
            );
            self.run(&Run {
                cells: Spans::shifted(cells, self.members, lanes),
                mask: mask.map(|mask| Spans::shifted(mask, self.members, lanes)),
                velocity,
                grid: coefficients.map(|grid| grid.after(first)),
                out: Edges { low, high },
            });
            if let Some(low) = &bundle.out.low {
                deliver(buffers.span(3), lanes, &items, self.lag, low);
            }
            if let Some(high) = &bundle.out.high {
                deliver(buffers.span(4), lanes, &items, 0, high);
            }
            first += count;
        }
    }

    /// One run for each item, with one line of the bundle in each lane.
    fn across(&self, bundle: &Bundle<T>, items: Range<usize>) {
        items.for_each(|item| self.item_across(bundle, item));
    }

    #[inline(never)]
    fn item_across(&self, bundle: &Bundle<T>, item: usize) {
        let mut block = Buffer::<T, { COEFFICIENTS * MAX_WIDTH }>::new();
        self.run(&Run {
            cells: self.stencils_across(&bundle.u, bundle.lanes, item),
            mask: bundle.mask.as_ref().map(|mask| self.stencils_across(mask, bundle.lanes, item)),
            velocity: bundle.velocity.map(|line| line.span.part(line.at(item), bundle.lanes)),
            // SAFETY: `repeated` fills the block.
            grid: self.coefficients().map(|grid| grid.repeated(item, unsafe { block.span() })),
            out: self.outputs_across(bundle, item),
        });
    }

    #[inline(always)]
    fn stencils_across<'b>(
        &self,
        line: &Line<Span<'b, T>>,
        lanes: usize,
        item: usize,
    ) -> Spans<'b, T> {
        if self.inner_items().contains(&item) && line.stride >= 0 {
            return Spans::shifted(
                line.span.after(line.at(item - self.lead)),
                self.members,
                line.stride as usize,
            )
            .part(0, lanes);
        }
        let source = |member: usize| self.source((item + member) as isize - self.lead as isize);
        Spans::new(self.members, lanes, |member| line.span.after(line.at(source(member))))
    }

    /// The same on slopes, of which the last eight rows are kept.
    #[inline(never)]
    fn derivatives_across(&self, bundle: &Bundle<T>, items: Range<usize>) {
        const KEPT: usize = 8;
        let mut slopes = Buffer::<T, { KEPT * LANES }>::new();
        // SAFETY: each row of a stencil is written before its run.
        let slopes = Rows::new(unsafe { slopes.span() }, KEPT, LANES).part(0, bundle.lanes);
        for newest in items.start..items.end + self.members - 1 {
            let source = self.source(newest as isize - self.lead as isize);
            self.slope_row(&bundle.u, source, slopes.row(newest % KEPT));
            if let Some(item) =
                (newest + 1).checked_sub(self.members).filter(|item| items.contains(item))
            {
                let cells = Spans::new(self.members, bundle.lanes, |member| {
                    slopes.span((item + member) % KEPT)
                });
                self.kernel.edges(&cells, None, &self.outputs_across(bundle, item));
            }
        }
    }

    #[inline(always)]
    fn outputs_across<'b>(
        &self,
        bundle: &Bundle<'b, T>,
        item: usize,
    ) -> Edges<Option<Clipped<'b, T>>> {
        let row = |line: Option<Line<SpanMut<'b, T>>>, place: usize| {
            line.filter(|line| place < line.len)
                .map(|line| Clipped::new(line.span.part(line.at(place), bundle.lanes), 0))
        };
        Edges {
            low: row(bundle.out.low, item.wrapping_sub(self.lag)),
            high: row(bundle.out.high, item),
        }
    }

    #[inline(always)]
    fn coefficients(&self) -> Option<Coefficients<'_, T>> {
        match self.task {
            Task::Faces(Some(blocks)) => Some(Coefficients { blocks, is_repeated: false }),
            _ => None,
        }
    }
}
