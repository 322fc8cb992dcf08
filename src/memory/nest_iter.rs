//! The vectors of a nest of loops. All arrays are checked once, before the first.

use std::marker::PhantomData;

use super::check;
use super::rows::pinned;
use super::span::{Span, SpanMut, prefetch};
use super::strided::{Index, Strided, Vectors, check_within};
use crate::simd::{Lanes, each};

/// The bytes by which a stream is asked for before it is needed. A CPU's own prefetcher loses track of the many short rows
/// of a block that does not fit its cache.
const AHEAD: usize = 1024;

/// An array that is written.
///
/// A line of `n` faces has `n + 1` cells with edges, so each of its two outputs lacks a place at one end.
/// The innermost loop may therefore run beyond the iterations that are `held`.
#[derive(Clone, Copy)]
pub struct Output<'a, T> {
    pub places: &'a Strided<SpanMut<'a, T>>,
    pub held: (usize, usize),
}

impl<'a, T> Output<'a, T> {
    #[inline(always)]
    pub fn whole(places: &'a Strided<SpanMut<'a, T>>) -> Self {
        Self { places, held: (0, usize::MAX) }
    }

    /// An output that takes nothing.
    #[inline(always)]
    pub fn none(self) -> Self {
        Self { held: (0, 0), ..self }
    }
}

/// Stencils that start at the `first` of `len` cells, and go on from the last of those to the cell 0.
#[derive(Clone, Copy)]
pub struct Ring {
    pub len: usize,
    pub first: usize,
}

/// One vector of stencils.
#[derive(Clone, Copy)]
pub struct Source<'a, V: Lanes> {
    first: *const V::Float,
    /// From there to each cell.
    offsets: [isize; 8],
    cells: usize,
    borrow: PhantomData<&'a V>,
}

impl<V: Lanes> Source<'_, V> {
    /// The first `count` cells. The rest of the list repeats the last.
    #[inline(always)]
    pub fn load(&self, count: usize) -> [V; 8] {
        check(count <= self.cells);
        // SAFETY: the iterator has checked that so many cells of each of its vectors lie within the array.
        each!(|k| unsafe {
            self.first.offset(self.offsets[k.min(count - 1)]).cast::<V>().read_unaligned()
        })
    }

    /// The same for a loop that is short enough to wait for memory. It also asks for what lies ahead of the last cell,
    /// which is the one that no earlier stencil has read.
    #[inline(always)]
    pub fn stream(&self, count: usize) -> [V; 8] {
        prefetch(self.first.wrapping_offset(self.offsets[count - 1]).wrapping_byte_add(AHEAD));
        self.load(count)
    }
}

/// The place of one vector of results.
#[derive(Clone, Copy)]
pub struct Target<'a, V: Lanes, const CLIPS: bool> {
    start: *mut V::Float,
    /// The iteration of its first lane, counted from the first that is held, and how many are held.
    iteration: isize,
    held: usize,
    borrow: PhantomData<&'a V>,
}

impl<V: Lanes, const CLIPS: bool> Target<'_, V, CLIPS> {
    /// [`Target::store`] for a loop that [streams](Source::stream).
    #[inline(always)]
    pub fn stream(&self, value: V) {
        prefetch(self.start.wrapping_byte_add(AHEAD));
        self.store(value)
    }

    /// Stores the lanes that the array holds.
    #[inline(always)]
    pub fn store(&self, value: V) {
        if !CLIPS || (self.iteration as usize) < self.held.saturating_sub(V::WIDTH - 1) {
            // SAFETY: the iterator has checked that the iterations that are held lie within the array.
            return unsafe { self.start.cast::<V>().write_unaligned(value) };
        }
        crate::simd::cold_path();
        let lane = |iteration: usize| {
            (iteration as isize - self.iteration).clamp(0, V::WIDTH as isize) as usize
        };
        // SAFETY: as above.
        unsafe { value.store_lanes(self.start, lane(0)..lane(self.held)) }
    }
}

/// An iterator over the index, the stencils of `I` inputs, and the places in `O` outputs. Unless it `CLIPS`,
/// each output must hold every iteration.
pub struct NestIter<'a, V: Lanes, const I: usize, const O: usize, const CLIPS: bool> {
    vectors: Vectors,
    inputs: [(&'a Strided<Span<'a, V::Float>>, usize); I],
    outputs: [Output<'a, V::Float>; O],
    /// Those at the start of the current row.
    sources: [Source<'a, V>; I],
    targets: [Target<'a, V, CLIPS>; O],
}

impl<'a, V: Lanes, const I: usize, const O: usize, const CLIPS: bool> NestIter<'a, V, I, O, CLIPS> {
    /// Each input comes with the cells of its stencils. Every array is taken to be contiguous along the
    /// innermost loop.
    #[inline(always)]
    pub fn new(
        counts: Index,
        inputs: [(&'a Strided<Span<'a, V::Float>>, usize); I],
        outputs: [Output<'a, V::Float>; O],
    ) -> Self {
        let sources = each!(|k| {
            let (&Strided { array, first, strides, step }, cells) = inputs[k];
            let moves = [(strides[1], counts[1]), (strides[2], counts[2]), (step, cells)];
            check_within(first, 0..counts[0], moves, array.len());
            let offsets = each!(|cell| (cell as isize).wrapping_mul(step));
            Source { first: array.start.wrapping_add(first), offsets, cells, borrow: PhantomData }
        });
        let targets = each!(|k| {
            let Output { places: &Strided { array, first, strides, .. }, held } = outputs[k];
            let held = if CLIPS { held.0..held.1.min(counts[0]) } else { 0..counts[0] };
            if !held.is_empty() {
                check_within(
                    first,
                    held.clone(),
                    [(strides[1], counts[1]), (strides[2], counts[2])],
                    array.len(),
                );
            }
            let start = array.as_mut_ptr().wrapping_add(first);
            Target {
                start,
                iteration: -(held.start as isize),
                held: held.len(),
                borrow: PhantomData,
            }
        });
        Self { vectors: Vectors::new(counts, V::WIDTH), inputs, outputs, sources, targets }
    }

    /// The same with the cells of the first input taken as a ring, of which each stencil has `count`.
    #[inline(always)]
    pub fn in_ring(mut self, Ring { len, first }: Ring, count: usize) -> Self {
        let (input, cells) = self.inputs[0];
        check(len == cells && first < len && count <= len);
        self.sources[0].cells = count;
        self.sources[0].offsets = each!(|k| {
            let cell = if first + k < len { first + k } else { first + k - len };
            (cell as isize).wrapping_mul(input.step)
        });
        self
    }

    /// The vector at an index, after which the iterator goes on.
    #[inline(always)]
    pub fn seek(&mut self, index @ [_, j, k]: Index) -> <Self as Iterator>::Item {
        self.vectors.seek(index);
        self.start_row(j, k);
        self.in_row(index)
    }

    #[inline(always)]
    fn start_row(&mut self, j: usize, k: usize) {
        for (source, (input, _)) in self.sources.iter_mut().zip(self.inputs) {
            source.first = input.array.start.wrapping_add(input.at([0, j, k]));
        }
        for (target, Output { places, .. }) in self.targets.iter_mut().zip(self.outputs) {
            target.start = places.array.as_mut_ptr().wrapping_add(places.at([0, j, k]));
        }
    }

    #[inline(always)]
    fn in_row(&self, index @ [i, ..]: Index) -> <Self as Iterator>::Item {
        let sources = each!(|k| Source {
            first: pinned(self.sources[k].first.wrapping_add(i).cast_mut()),
            ..self.sources[k]
        });
        let targets = each!(|k| {
            let row = self.targets[k];
            Target {
                start: row.start.wrapping_add(i),
                iteration: row.iteration + i as isize,
                ..row
            }
        });
        (index, sources, targets)
    }
}

impl<'a, V: Lanes, const I: usize, const O: usize, const CLIPS: bool> Iterator
    for NestIter<'a, V, I, O, CLIPS>
{
    type Item = (Index, [Source<'a, V>; I], [Target<'a, V, CLIPS>; O]);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let mut vectors = self.vectors;
        let index = vectors.next_or(
            #[inline(always)]
            |j, k| self.start_row(j, k),
        )?;
        self.vectors = vectors;
        Some(self.in_row(index))
    }
}
