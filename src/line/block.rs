//! Three loops' worth of a call.

use super::ends::Stencils;
use crate::memory::{Index, Output, Span, SpanMut, Strided};
use crate::simd::each;
use crate::weno::Edges;

/// The cells, a velocity or a second set of cells, and a mask.
pub const INPUTS: usize = 3;

/// How a call reads an input.
#[derive(Clone, Copy, PartialEq)]
pub enum Role<T> {
    /// By stencils.
    Cells,
    /// By stencils of its differences times a factor. In a buffer they have been taken already.
    Slopes(T),
    /// By stencils. Reduced ends make one where the call has none.
    Mask,
    /// At the place of each result.
    Places,
}

impl<T> Role<T> {
    #[inline(always)]
    pub fn has_stencils(&self) -> bool {
        !matches!(self, Self::Places)
    }
}

/// An array of a block.
#[derive(Clone, Copy)]
pub struct Operand<S> {
    pub places: Strided<S>,
    pub is_buffer: bool,
}

impl<S> Operand<S> {
    /// The same array for a block that starts at an index of this one.
    #[inline(always)]
    pub fn from(self, index: Index) -> Self {
        Self { places: self.places.from(index), ..self }
    }

    fn swapped(mut self, other: usize) -> Self {
        self.places.strides.swap(0, other);
        self
    }
}

impl<'a, T: Copy> Operand<SpanMut<'a, T>> {
    #[inline(always)]
    pub fn for_reading(&self) -> Operand<Span<'a, T>> {
        Operand { places: self.places.for_reading(), is_buffer: self.is_buffer }
    }
}

/// The stencils of three loops, with the arrays of a call.
///
/// In a block that is handed to a call, each array is contiguous along the innermost loop, and has room there for a
/// whole vector.
#[derive(Clone, Copy)]
pub struct LoopBlock<'a, T> {
    pub counts: Index,
    /// The loop along the lines, the iteration of the whole call's loop at which it starts, and its iterations from one
    /// cell of a line to the next.
    pub axis: usize,
    pub first: usize,
    pub interleaved: usize,
    pub inputs: [Option<Operand<Span<'a, T>>>; INPUTS],
    pub outputs: Edges<Option<Operand<SpanMut<'a, T>>>>,
}

impl<'a, T: Copy> LoopBlock<'a, T> {
    /// The counts with the innermost loop made at least a vector long.
    #[inline(always)]
    pub fn padded_counts(&self, width: usize) -> Index {
        [self.counts[0].max(width), self.counts[1], self.counts[2]]
    }

    /// The index that lies so many iterations along the lines.
    #[inline(always)]
    pub fn along(&self, iterations: usize) -> Index {
        each!(|k| if k == self.axis { iterations } else { 0 })
    }

    /// For each output, the iterations of the loop along the lines that have a place in it.
    #[inline(always)]
    pub fn held(&self, stencils: &Stencils) -> Edges<(usize, usize)> {
        let iteration = |stencil: usize| {
            (stencil * self.interleaved).saturating_sub(self.first).min(self.counts[self.axis])
        };
        Edges {
            low: (iteration(stencils.low_shift), self.counts[self.axis]),
            high: (0, iteration(stencils.outputs)),
        }
    }

    /// The outputs that have a place for some result of the block.
    #[inline(always)]
    pub fn kernel_outputs(&self, stencils: &Stencils) -> Edges<Option<Output<'_, T>>> {
        #[inline(always)]
        fn output<'b, T>(
            operand: &'b Option<Operand<SpanMut<'b, T>>>,
            held: (usize, usize),
            axis: usize,
        ) -> Option<Output<'b, T>> {
            let Operand { places, is_buffer, .. } = operand.as_ref().filter(|_| held.0 < held.1)?;
            Some(if *is_buffer || axis != 0 {
                Output::whole(places)
            } else {
                Output { places, held }
            })
        }
        let held = self.held(stencils);
        Edges {
            low: output(&self.outputs.low, held.low, self.axis),
            high: output(&self.outputs.high, held.high, self.axis),
        }
    }

    /// For a block whose lines are the innermost loop: the same with that loop and another exchanged.
    pub fn across(mut self, other: usize) -> Self {
        self.counts.swap(0, other);
        Self {
            axis: other,
            inputs: self.inputs.map(|input| input.map(|input| input.swapped(other))),
            outputs: self.outputs.map(|output| output.map(|output| output.swapped(other))),
            ..self
        }
    }

    /// The part that starts at an index.
    #[inline(always)]
    pub fn part(&self, start: Index, counts: Index) -> Self {
        Self {
            counts,
            first: self.first + start[self.axis],
            inputs: each!(|k| self.inputs[k].map(|input| input.from(start))),
            outputs: self.outputs.map(|output| output.map(|output| output.from(start))),
            ..*self
        }
    }
}
