//! The one way through the arrays of a line call.

use super::block::{INPUTS, LoopBlock, Operand, Role};
use super::ends::{Ends, Stencils};
use super::loop_order::LoopOrder;
use super::staging::Staging;
use crate::memory::{Array, Layout, List, MAX_RANK, Span, SpanMut, Strided};
use crate::simd::{Float, Isa};
use crate::weno::Edges;

/// A line with ends is cut, so that only they go through a buffer, if its loop is longer than this.
const LONG_LINE: usize = 256;

/// A checked call. The first input is required, and has the shape of the cells.
pub struct Walk<'a, T> {
    pub isa: Isa,
    pub width: usize,
    pub stencils: &'a Stencils,
    pub axis: usize,
    /// Whether a vector may hold several lines and several cells of each.
    pub may_interleave: bool,
    pub roles: [Role<T>; INPUTS],
    pub inputs: [Option<&'a Array<'a, Span<'a, T>>>; INPUTS],
    pub outputs: Edges<Option<&'a Array<'a, SpanMut<'a, T>>>>,
}

impl<'a, T: Float> Walk<'a, T> {
    /// Calls `work` for blocks that cover the stencils whose results are wanted.
    #[inline(always)]
    pub fn run(&self, work: impl Fn(&LoopBlock<T>)) {
        let (stencils, Edges { low, high }) = (self.stencils, self.outputs);
        let Some(cells) =
            self.inputs[0].filter(|cells| cells.layout.extent() > 0 && stencils.outputs > 0)
        else {
            return;
        };
        let first = if high.is_some() { 0 } else { stencils.low_shift };
        let end = stencils.outputs + if low.is_some() { stencils.low_shift } else { 0 };
        let mut order = LoopOrder::NONE;
        self.choose_order(&mut order, cells.layout.shape(), end - first);
        let iterations = first * order.interleaved..end * order.interleaved;

        let (mut outer, mut start) = ([0; MAX_RANK], iterations.start);
        loop {
            let stop = self.next_cut(&order, start).min(iterations.end);
            let mut block = LoopBlock {
                counts: [order.counts[0], order.counts[1], order.counts[2]],
                axis: order.axis,
                first: start,
                interleaved: order.interleaved,
                inputs: [None; INPUTS],
                outputs: Edges::both(None),
            };
            block.counts[order.axis] = stop - start;
            let place = Place { order: &order, outer: &outer, start };
            for ((operand, array), role) in
                block.inputs.iter_mut().zip(self.inputs).zip(&self.roles)
            {
                self.place(
                    operand,
                    array,
                    &place,
                    if role.has_stencils() { stencils.before } else { 0 },
                );
            }
            self.place(&mut block.outputs.low, low, &place, stencils.low_shift);
            self.place(&mut block.outputs.high, high, &place, 0);
            let staging =
                Staging { isa: self.isa, width: self.width, stencils, roles: &self.roles };
            if staging.is_needed(&block) {
                staging.run(&block, &work);
            } else {
                work(&block);
            }

            start = stop;
            if stop == iterations.end {
                let Some(next) = (3..order.len).find(|&k| outer[k] + 1 < order.counts[k]) else {
                    return;
                };
                outer[..next].fill(0);
                (outer[next], start) = (outer[next] + 1, iterations.start);
            }
        }
    }

    #[inline(always)]
    fn choose_order(&self, order: &mut LoopOrder, shape: &[usize], stencils: usize) {
        let mut arrays = List::<&[isize], 8>::new();
        let outputs = self.outputs.map(|output| output.map(|array| array.layout));
        let mut add = |layout: Option<&'a Layout>| {
            layout.inspect(|layout| arrays.push(layout.strides()));
        };
        self.inputs.iter().for_each(|input| add(input.map(|array| array.layout)));
        add(outputs.low);
        add(outputs.high);
        order.set(shape, (self.axis, stencils), &arrays, self.may_interleave);
        if order.counts[0] < self.width {
            order.swap(0, (0..3).rev().max_by_key(|&k| order.counts[k]).unwrap_or(0));
        }
    }

    /// Where the block that starts at an iteration of the loop along the lines should stop.
    #[inline(always)]
    fn next_cut(&self, order: &LoopOrder, start: usize) -> usize {
        let (stencils, per_cell) = (self.stencils, order.interleaved);
        if stencils.ends == Ends::Ghosts && (order.axis == 0 || stencils.low_shift == 0) {
            return usize::MAX;
        }
        let inner = stencils.inner();
        let cuts = match order.axis {
            0 if order.counts[0] <= LONG_LINE => return usize::MAX,
            0 => [
                0,
                inner.start * per_cell + self.width,
                (inner.end * per_cell).saturating_sub(self.width),
                0,
            ],
            // Each output then holds all of a block or none of it.
            _ => [stencils.low_shift, inner.start, inner.end, stencils.outputs]
                .map(|cut| cut * per_cell),
        };
        cuts.into_iter().filter(|&cut| cut > start).min().unwrap_or(usize::MAX)
    }

    /// Sets an operand to an array as the three innermost loops see it, `before` cells back from a place.
    #[inline(always)]
    fn place<S: Copy>(
        &self,
        operand: &mut Option<Operand<S>>,
        array: Option<&Array<S>>,
        place: &Place,
        before: usize,
    ) {
        let (Some(&Array { span, layout }), Place { order, outer, start }) = (array, place) else {
            return;
        };
        let of_grid = layout.strides();
        let stride = |k: usize| of_grid[order.dimensions[k]];
        let step = of_grid[self.axis];
        let strides = [stride(0), stride(1), stride(2)];
        let mut offset = *start as isize * strides[order.axis] - before as isize * step;
        for k in 3..order.len {
            offset += outer[k] as isize * stride(k);
        }
        *operand = Some(Operand {
            places: Strided {
                array: span,
                first: layout.origin().wrapping_add_signed(offset),
                strides,
                step,
            },
            is_buffer: false,
        });
    }
}

/// Where a block starts: the counters of the loops outside it, and that of the loop along the lines.
struct Place<'a> {
    order: &'a LoopOrder,
    outer: &'a [usize; MAX_RANK],
    start: usize,
}
