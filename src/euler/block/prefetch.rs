//! Asks for memory a little at a time while the fluxes of a plane are computed, so that it has arrived
//! when the plane is updated and the next one packed.

use super::job::Output;
use super::{Field, Job, Shape};
use crate::euler::rows::{Combination, Extent, Strip};
use crate::memory::Span;
use crate::simd::Float;

/// A smaller state stays in the L2 cache.
const LEAST_BYTES: usize = 128 << 10;
const CACHE_LINE: usize = 64;

pub struct Prefetcher<'a, T> {
    shape: &'a Shape,
    cells: Extent,
    /// The cache lines to ask for with each vector of faces; 0 for none at all.
    rate: usize,
    /// What is still wanted, the last first.
    strips: [Option<Strip<Span<'a, T>>>; 3],
    /// The next element of the present strip.
    variable: usize,
    line: usize,
    at: usize,
}

impl<'a, T: Float> Prefetcher<'a, T> {
    pub fn new(shape: &'a Shape, cells: &Extent, width: usize) -> Self {
        let per_vector = (3 * shape.variables * width * size_of::<T>()).div_ceil(CACHE_LINE);
        let is_large = shape.state_len() * size_of::<T>() >= LEAST_BYTES;
        let rate = if is_large { per_vector / shape.axes().count() + 1 } else { 0 };
        Self { shape, cells: *cells, rate, strips: [None; 3], variable: 0, line: 0, at: 0 }
    }

    /// Starts on the plane that is updated next and the one that is packed next, given by their first cells.
    pub fn aim(&mut self, job: &Job<'a, T>, updated: [isize; 3], packed: [isize; 3]) {
        if self.rate == 0 {
            return;
        }
        let (base, written) = match job.output {
            Output::Cells(Combination::Blend { base, backup, .. }) => {
                (Some(base), backup.unwrap_or(job.out))
            }
            _ => (None, job.out),
        };
        let strip = |field: Field<Span<'a, T>>, cell| {
            let strip = field.strip(cell, self.shape);
            (strip.cell_stride == 1 || strip.is_interleaved(self.shape.variables)).then_some(strip)
        };
        self.strips = [
            strip(job.source.interior, packed),
            strip(written.for_reading(), updated),
            base.and_then(|base| strip(base, updated)),
        ];
        (self.variable, self.line, self.at) = (0, 0, 0);
    }

    /// Asks for the share that goes with some vectors of faces.
    pub fn fetch(&mut self, vectors: usize) {
        let (mut wanted, step) = (vectors * self.rate, CACHE_LINE / size_of::<T>());
        while wanted > 0 {
            let Some(slot) = self.strips.iter_mut().rev().find(|strip| strip.is_some()) else {
                return;
            };
            let Some(strip) = *slot else { return };
            // A run that is not aligned ends on one more cache line.
            let (first, len) = (
                strip.at(self.variable, self.line),
                self.cells.columns * strip.cell_stride as usize + step - 1,
            );
            let count = wanted.min((len - self.at).div_ceil(step));
            for k in 0..count {
                strip.span.prefetch(first.wrapping_add(self.at + k * step));
            }
            (self.at, wanted) = (self.at + count * step, wanted - count);
            if self.at >= len {
                (self.at, self.variable) = (0, self.variable + strip.cell_stride as usize);
            }
            if self.variable >= self.shape.variables {
                (self.variable, self.line) = (0, self.line + 1);
            }
            if self.line == self.cells.lines {
                (self.line, *slot) = (0, None);
            }
        }
    }
}
