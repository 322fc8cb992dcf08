//! Takes the arrays of a block that vectors cannot reach through a buffer, a tile at a time.
//!
//! Those are arrays that are not contiguous along the innermost loop, all arrays if that loop is shorter
//! than a vector, and stencils that reach beyond the ends of their lines.

use super::block::{INPUTS, LoopBlock, Operand, Role};
use super::copy::Transfer;
use super::ends::{Ends, Stencils};
use super::table::Loops;
use crate::memory::{Buffer, Index, Span, SpanMut, Strided, even_part};
use crate::simd::{Float, Isa, each};
use crate::weno::Edges;

/// The doubles in the buffer. It takes half of an L1 cache of 32 KiB, which leaves the other half to the host's arrays.
const BUFFER: usize = 16 * 1024 / size_of::<f64>();

/// The lines whose ends are done at once. Their cells are still in the L2 cache, and fewer would not repay the planning.
const LINES_AT_ONCE: usize = 256;

pub struct Staging<'a, T> {
    pub isa: Isa,
    pub width: usize,
    pub stencils: &'a Stencils,
    pub roles: &'a [Role<T>; INPUTS],
}

/// For an array that needs the buffer, the iterations by which its stencils reach beyond a tile.
type Halo = Option<usize>;

/// The size of a tile, and the part of the buffer for each array that needs one.
struct Plan<'a, T> {
    tile: Index,
    inputs: [Option<Operand<SpanMut<'a, T>>>; INPUTS],
    outputs: Edges<Option<Operand<SpanMut<'a, T>>>>,
}

impl<T: Float> Staging<'_, T> {
    #[inline(always)]
    pub fn is_needed(&self, block: &LoopBlock<T>) -> bool {
        !self.is_inside(block) || !self.has_vectors(block)
    }

    /// Whether every array has whole vectors along the innermost loop.
    #[inline(always)]
    fn has_vectors(&self, block: &LoopBlock<T>) -> bool {
        let Edges { low, high } = &block.outputs;
        block.counts[0] >= self.width
            && block.inputs.iter().flatten().all(|input| input.places.strides[0] == 1)
            && [low, high].into_iter().flatten().all(|output| output.places.strides[0] == 1)
    }

    /// Whether all stencils lie within their lines.
    #[inline(always)]
    fn is_inside(&self, block: &LoopBlock<T>) -> bool {
        self.stencils.ends == Ends::Ghosts || {
            let (inner, per_cell) = (self.stencils.inner(), block.interleaved);
            inner.start * per_cell <= block.first
                && block.first + block.counts[block.axis] <= inner.end * per_cell
        }
    }

    /// Those of the inputs, and of the low and the high output.
    fn halos(&self, block: &LoopBlock<T>) -> ([Halo; INPUTS], [Halo; 2]) {
        let is_inside = self.is_inside(block);
        let is_apart = |strides: [isize; 3]| strides[0] != 1 || block.counts[0] < self.width;
        let inputs = each!(|k| {
            let role = self.roles[k];
            let halo =
                if role.has_stencils() { (self.stencils.size - 1) * block.interleaved } else { 0 };
            match &block.inputs[k] {
                Some(input) => (is_apart(input.places.strides)
                    || (role.has_stencils() && !is_inside))
                    .then_some(halo),
                None => (role == Role::Mask && self.stencils.ends == Ends::Reduce && !is_inside)
                    .then_some(halo),
            }
        });
        let outputs = each!(|k| {
            let output = [&block.outputs.low, &block.outputs.high][k].as_ref();
            let output = output.filter(|output| is_apart(output.places.strides));
            output.map(|_| 0)
        });
        (inputs, outputs)
    }

    /// The strides in the buffer along the two outer loops, and the length of all.
    fn pitches(&self, mut tile: Index, axis: usize, halo: usize) -> [usize; 3] {
        tile[0] = tile[0].max(self.width);
        tile[axis] += halo;
        let row = (tile[0] + self.width - 1) & self.width.wrapping_neg();
        [row, row * tile[1], row * tile[1] * tile[2]]
    }

    /// Calls `work` for parts that cover a block.
    ///
    /// Of many contiguous lines only the ends go through the buffer. Those are short, so each lane takes another line's.
    #[inline(never)]
    pub fn run(&self, block: &LoopBlock<T>, work: &dyn Fn(&LoopBlock<T>)) {
        let [len, rows, planes] = block.counts;
        let inner = self.stencils.inner();
        let [start, end] = [inner.start, inner.end]
            .map(|cut| (cut * block.interleaved).saturating_sub(block.first).min(len));
        if block.axis != 0
            || end < start + self.width
            || rows.max(planes) < 2 * self.width
            || !self.has_vectors(block)
        {
            return self.by_tiles(block, work);
        }
        let some_rows = even_part(rows, LINES_AT_ONCE).min(rows);
        let across = if rows < 2 * self.width { 2 } else { 1 };
        let some_planes = even_part(
            planes,
            (LINES_AT_ONCE / some_rows).max(if across == 2 { self.width } else { 1 }),
        );
        for k in (0..planes).step_by(some_planes) {
            for j in (0..rows).step_by(some_rows) {
                let part = |first: usize, end: usize| {
                    block.part(
                        [first, j, k],
                        [end - first, some_rows.min(rows - j), some_planes.min(planes - k)],
                    )
                };
                work(&part(start, end));
                for (first, end) in
                    [(0, start), (end, len)].into_iter().filter(|(first, end)| first < end)
                {
                    let is_short = end - first < 2 * self.width;
                    self.by_tiles(
                        &if is_short { part(first, end).across(across) } else { part(first, end) },
                        work,
                    );
                }
            }
        }
    }

    /// Calls `work` for tiles of one size. The last along each loop overlaps the one before it.
    #[inline(never)]
    fn by_tiles(&self, block: &LoopBlock<T>, work: &dyn Fn(&LoopBlock<T>)) {
        let mut buffer = Buffer::<f64, BUFFER>::new();
        // SAFETY: a tile reads only what has been fetched or cleared, and only what it wrote is delivered.
        let plan = self.plan(block, unsafe { buffer.span() }.of_precision::<T>());
        let starts = |k: usize| {
            let (count, tile) = (block.counts[k], plan.tile[k]);
            (0..count).step_by(tile).map(move |at| at.min(count - tile))
        };
        for k in starts(2) {
            for j in starts(1) {
                for i in starts(0) {
                    self.tile(&block.part([i, j, k], plan.tile), &plan, work);
                }
            }
        }
    }

    #[inline(never)]
    fn plan<'b>(&self, block: &LoopBlock<T>, mut free: SpanMut<'b, T>) -> Plan<'b, T> {
        let ((inputs, outputs), mut tile) = (self.halos(block), block.counts);
        let len = |tile, halo: &usize| self.pitches(tile, block.axis, *halo)[2];
        while inputs.iter().chain(&outputs).flatten().map(|halo| len(tile, halo)).sum::<usize>()
            > free.len()
        {
            // Short rows waste lanes, and thin tiles copy their halo again and again.
            let sizes: Index = each!(|k| match k {
                0 => (tile[0] - tile[0].min(self.width)).div_ceil(8 * self.width),
                _ if k == block.axis => (tile[k] - 1).div_ceil(8),
                _ => tile[k] - 1,
            });
            let longest = (0..3).max_by_key(|&k| sizes[k]).filter(|&k| sizes[k] > 0);
            let longest = longest.expect("one vector fits the buffer");
            tile[longest] =
                tile[longest].div_ceil(2).max(if longest == 0 { self.width } else { 1 });
        }

        let mut allot = |halo: Halo| {
            let [row, plane, all] = self.pitches(tile, block.axis, halo?);
            let array = free.part(0, all);
            free = free.after(array.len());
            if tile[0] < self.width {
                array.fill(T::ZERO);
            }
            let strides = [1, row as isize, plane as isize];
            Some(Operand {
                places: Strided {
                    array,
                    first: 0,
                    strides,
                    step: strides[block.axis] * block.interleaved as isize,
                },
                is_buffer: true,
            })
        };
        let inputs = inputs.map(&mut allot);
        let [low, high] = outputs.map(&mut allot);
        Plan { tile, inputs, outputs: Edges { low, high } }
    }

    fn tile(
        &self,
        tile: &LoopBlock<T>,
        Plan { inputs, outputs, .. }: &Plan<T>,
        work: &dyn Fn(&LoopBlock<T>),
    ) {
        let mut staged = *tile;
        for (k, buffer) in inputs.iter().enumerate() {
            if let Some(buffer) = buffer {
                self.fetch(tile, k, buffer);
                staged.inputs[k] = Some(buffer.for_reading());
            }
        }
        staged.outputs = Edges {
            low: outputs.low.or(tile.outputs.low),
            high: outputs.high.or(tile.outputs.high),
        };
        work(&staged);
        self.deliver(tile, outputs);
    }

    #[inline(never)]
    fn deliver(&self, tile: &LoopBlock<T>, outputs: &Edges<Option<Operand<SpanMut<T>>>>) {
        let held = tile.held(self.stencils);
        for (buffer, output, (first, end)) in [
            (outputs.low, tile.outputs.low, held.low),
            (outputs.high, tile.outputs.high, held.high),
        ] {
            if let (Some(buffer), Some(output), true) = (buffer, output, first < end) {
                let from = buffer.for_reading().from(tile.along(first));
                let to = output.from(tile.along(first));
                self.copy(tile, end - first, from, to, None);
            }
        }
    }

    /// Fills the buffer of an input, in runs of iterations whose sources follow each other.
    #[inline(never)]
    fn fetch(&self, tile: &LoopBlock<T>, input: usize, buffer: &Operand<SpanMut<T>>) {
        let role = self.roles[input];
        let stencils = self.stencils;
        let per_cell = tile.interleaved as isize;
        let constant = |value| Operand {
            places: Strided { array: Span::new(value), first: 0, strides: [0; 3], step: 0 },
            ..buffer.for_reading()
        };
        let (open, masked) = ([T::of(1.0)], [T::ZERO]);
        let from = tile.inputs[input].unwrap_or(constant(&open));
        if !role.has_stencils() {
            return self.copy(tile, tile.counts[tile.axis], from, *buffer, None);
        }
        let first = tile.first as isize - stencils.before as isize * per_cell;
        let end = first + tile.counts[tile.axis] as isize + (stencils.size as isize - 1) * per_cell;
        let len = stencils.values as isize * per_cell;
        let is_periodic = stencils.ends == Ends::Periodic;
        let mut iteration = first;
        while iteration < end {
            let is_inside = (0..len).contains(&iteration);
            let (source, mut count) = match iteration {
                _ if is_inside => (iteration, len - iteration),
                _ if is_periodic => (iteration.rem_euclid(len), len - iteration.rem_euclid(len)),
                ..0 => (iteration.rem_euclid(per_cell), per_cell - iteration.rem_euclid(per_cell)),
                _ => (len - per_cell + iteration % per_cell, per_cell - iteration % per_cell),
            };
            let slope = match role {
                // The last slope of a periodic line joins its ends.
                Role::Slopes(factor) if is_periodic && source >= len - per_cell => {
                    Some((from.places.step * (1 - stencils.values as isize), factor))
                }
                Role::Slopes(factor) => {
                    count -= if is_periodic { per_cell } else { 0 };
                    Some((from.places.step, factor))
                }
                _ => None,
            };
            let places = from.places.shifted((source - first) * from.places.strides[tile.axis]);
            let is_masked = role == Role::Mask && stencils.ends == Ends::Reduce && !is_inside;
            let from = if is_masked { constant(&masked) } else { Operand { places, ..from } };
            count = count.min(end - iteration);
            self.copy(
                tile,
                count as usize,
                from,
                buffer.from(tile.along((iteration - first) as usize)),
                slope,
            );
            iteration += count;
        }
    }

    /// Copies a tile's lines, for `iterations` of the loop along them.
    #[inline(always)]
    fn copy(
        &self,
        tile: &LoopBlock<T>,
        iterations: usize,
        from: Operand<Span<T>>,
        to: Operand<SpanMut<T>>,
        slope: Option<(isize, T)>,
    ) {
        let counts = each!(|k| if k == tile.axis { iterations } else { tile.counts[k] });
        (Loops::of(self.isa).copy)(&Transfer { counts, from: from.places, to: to.places, slope });
    }
}
