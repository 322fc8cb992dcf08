//! Arrays as a nest of three loops sees them.

use std::ops::Range;

use super::check;
use super::rows::pinned;
use super::span::{Span, SpanMut};

/// The counters of the three loops, the innermost first.
pub type Index = [usize; 3];

/// Where each index of a nest lies in an array.
///
/// Places wrap, so the first may lie before an array that the nest reaches only later. Only an access is
/// checked.
#[derive(Clone, Copy)]
pub struct Strided<S> {
    pub array: S,
    pub first: usize,
    pub strides: [isize; 3],
    /// The stride between the cells of a stencil, which is found by its first cell.
    pub step: isize,
}

impl<S> Strided<S> {
    #[inline(always)]
    pub fn at(&self, [i, j, k]: Index) -> usize {
        let [a, b, c] = self.strides;
        self.first.wrapping_add_signed(i as isize * a + j as isize * b + k as isize * c)
    }

    /// The same array for a nest that starts at an index of this one.
    #[inline(always)]
    pub fn from(self, index: Index) -> Self {
        Self { first: self.at(index), ..self }
    }

    /// The same array, so many elements further on.
    #[inline(always)]
    pub fn shifted(self, offset: isize) -> Self {
        Self { first: self.first.wrapping_add_signed(offset), ..self }
    }

    /// The stencils that run down from cell `last` of these.
    #[inline(always)]
    pub fn reversed(self, last: usize) -> Self {
        let step = self.step;
        Self { step: -step, ..self.shifted(last as isize * step) }
    }

    #[inline(always)]
    pub fn over<R>(&self, array: R) -> Strided<R> {
        Strided { array, first: self.first, strides: self.strides, step: self.step }
    }
}

impl<'a, T: Copy> Strided<SpanMut<'a, T>> {
    #[inline(always)]
    pub fn for_reading(&self) -> Strided<Span<'a, T>> {
        self.over(self.array.as_span())
    }

    /// Sets each element of a nest from the first two cells of the stencil at its index, one at a time along the longest
    /// loop.
    #[inline(always)]
    pub fn set_each(&self, mut counts: Index, from: &Strided<Span<T>>, value: impl Fn(T, T) -> T) {
        let longest = (0..3).rev().max_by_key(|&k| counts[k]).unwrap_or(0);
        let [mut reads, mut writes] = [from.strides, self.strides];
        counts.swap(0, longest);
        reads.swap(0, longest);
        writes.swap(0, longest);
        let moves = |strides: [isize; 3], last| {
            [(strides[0], counts[0]), (strides[1], counts[1]), (strides[2], counts[2]), last]
        };
        check(counts.iter().all(|&count| count > 0));
        check_within(from.first, 0..1, moves(reads, (from.step, 2)), from.array.len());
        check_within(self.first, 0..1, moves(writes, (0, 1)), self.array.len());
        for k in 0..counts[2] as isize {
            for j in 0..counts[1] as isize {
                let mut read = from
                    .array
                    .start
                    .wrapping_add(from.first)
                    .wrapping_offset(j * reads[1] + k * reads[2]);
                let mut write = self
                    .array
                    .as_mut_ptr()
                    .wrapping_add(self.first)
                    .wrapping_offset(j * writes[1] + k * writes[2]);
                let mut set = |count: isize| {
                    // Pinned, since the compiler would test each short run for the strides that it could vectorise.
                    let (from_here, to_here) = (pinned(read.cast_mut()), pinned(write));
                    for i in 0..count {
                        // SAFETY: every index of both arrays has been checked.
                        unsafe {
                            let cell = from_here.offset(i * reads[0]);
                            let value = value(
                                cell.read_unaligned(),
                                cell.offset(from.step).read_unaligned(),
                            );
                            to_here.offset(i * writes[0]).write_unaligned(value);
                        }
                    }
                    (read, write) = (
                        read.wrapping_offset(count * reads[0]),
                        write.wrapping_offset(count * writes[0]),
                    );
                };
                (0..counts[0] / 4).for_each(|_| set(4));
                (0..counts[0] % 4).for_each(|_| set(1));
            }
        }
    }
}

/// Checks that a contiguous run from `first` on lies within `len` elements, and still does when it is moved by
/// any of the multiples of each stride below its count.
#[inline(always)]
pub(super) fn check_within<const N: usize>(
    first: usize,
    run: Range<usize>,
    moves: [(isize, usize); N],
    len: usize,
) {
    // No array is so large that its strides and counts could overflow this.
    const SMALL: usize = 1 << (usize::BITS - 4);
    let mut low = first.wrapping_add(run.start);
    let mut reach = run.len();
    let mut sizes = 0;
    for (stride, count) in moves {
        let (far, overflows) = stride.overflowing_mul(count as isize - 1);
        (low, reach) =
            (low.wrapping_add_signed(far.min(0)), reach.wrapping_add(far.unsigned_abs()));
        sizes |= if overflows { SMALL } else { far.unsigned_abs() };
    }
    check((low | sizes | run.len()) < SMALL && low + reach <= len);
}

/// The vectors of a nest, whose innermost loop is at least a vector long. The last vector of that loop
/// overlaps the one before it, so no output may be an input.
#[derive(Clone, Copy)]
pub struct Vectors {
    counts: Index,
    width: isize,
    /// The last one that was handed out.
    iteration: isize,
    row: [usize; 2],
}

impl Vectors {
    #[inline(always)]
    pub fn new(counts: Index, width: usize) -> Self {
        check(counts[0] >= width && counts[1] > 0 && counts[2] > 0);
        Self { counts, width: width as isize, iteration: -(width as isize), row: [0; 2] }
    }

    /// Makes this the last one that was handed out.
    #[inline(always)]
    pub(super) fn seek(&mut self, [i, j, k]: Index) {
        check(
            i <= self.counts[0] - self.width as usize && j < self.counts[1] && k < self.counts[2],
        );
        (self.iteration, self.row) = (i as isize, [j, k]);
    }

    /// The next vector. `start_row` is told when that is the first of any row but the first.
    #[inline(always)]
    pub(super) fn next_or(&mut self, start_row: impl FnOnce(usize, usize)) -> Option<Index> {
        let (last, [j, k]) = (self.counts[0] as isize - self.width, self.row);
        if self.iteration < last {
            self.iteration = last.min(self.iteration + self.width);
        } else {
            self.row = if j + 1 < self.counts[1] {
                [j + 1, k]
            } else {
                (k + 1 < self.counts[2]).then_some([0, k + 1])?
            };
            self.iteration = 0;
            start_row(self.row[0], self.row[1]);
        }
        Some([self.iteration as usize, self.row[0], self.row[1]])
    }
}

impl Iterator for Vectors {
    type Item = Index;

    #[inline(always)]
    fn next(&mut self) -> Option<Index> {
        self.next_or(|_, _| ())
    }
}
