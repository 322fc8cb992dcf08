//! How one thread's scratch is divided into rows, and where a plane's cells lie in a row.

use super::Traversal;
use crate::euler::rows::{Extent, HALO, Quantity};
use crate::memory::{Rows, SpanMut};
use crate::simd::MAX_WIDTH;

/// The elements of the buffer for a batch of faces. A face of five variables takes 31, so it holds the 17 vectors of 8 faces
/// that go through the kernel together. Any size would give the same results, in shorter batches. A block whose rows are no
/// longer than [`SMALL_ROW`] gets about half as much, which keeps its scratch in proportion.
const BUFFER: usize = 4608;
const SMALL_BUFFER: usize = 2160;
const SMALL_ROW: usize = 256;

/// The cells of a plane in a row. Each line starts on a whole vector, with its halo around it, and
/// the lines of the halo lie before and after the others.
#[derive(Clone, Copy)]
pub struct PlaneLayout {
    pub cells: Extent,
    /// Where the first cell lies.
    pub origin: usize,
    /// The elements that are used, which are whole vectors.
    pub len: usize,
}

impl PlaneLayout {
    pub fn new(traversal: &Traversal, [columns, lines]: [usize; 2], width: usize) -> Self {
        let pitch = (columns + 2 * HALO).next_multiple_of(width);
        let padding = HALO.next_multiple_of(width);
        // The padding lanes of a line read a little way into the next.
        let (before, after) = if traversal.is_active[traversal.across] {
            (HALO * pitch, HALO * pitch)
        } else {
            (0, padding)
        };
        Self {
            cells: Extent { columns, lines, pitch },
            origin: padding + before,
            len: padding + before + lines * pitch + after,
        }
    }
}

/// Rows that hold a plane each.
pub struct Scratch<'a, T> {
    /// The last six planes of cells, the oldest first; or, without fluxes between planes, just one.
    pub ring: [Rows<'a, T>; 6],
    /// The same rows in the order of the memory, and the place of the oldest plane there.
    pub planes: Rows<'a, T>,
    pub oldest: usize,
    /// For each axis, the fluxes on the low side of the cells. Between planes, those on the high side
    /// are separate.
    pub fluxes: [Rows<'a, T>; 3],
    pub high_fluxes: Rows<'a, T>,
    /// The minus states of a plane of faces, and of the next.
    pub minus: [Rows<'a, T>; 2],
    /// The same memory as `minus[1]`.
    pub buffer: SpanMut<'a, T>,
}

impl Traversal {
    /// The distance between rows: an odd number of cache lines in `f32`, which spreads them over the
    /// cache's sets.
    fn row_pitch(&self, width: usize) -> usize {
        PlaneLayout::new(self, self.patch, width).len.next_multiple_of(MAX_WIDTH) | MAX_WIDTH
    }

    pub(super) fn planes_in_ring(&self) -> usize {
        if self.is_active[self.outer] { 2 * HALO } else { 1 }
    }

    fn ring_rows(&self) -> usize {
        self.planes_in_ring() * Quantity::count(self.variables)
    }

    /// The sets of rows, one row for each variable, between the ring and the buffer: the fluxes across
    /// each axis, those on the high side between planes, and the minus states.
    fn face_sets(&self) -> usize {
        self.axes().count() + usize::from(self.is_active[self.outer]) + 1
    }

    /// The elements of scratch that one thread needs on any backend, which are whole cache lines.
    pub fn scratch_len(&self) -> usize {
        let pitch = self.row_pitch(MAX_WIDTH);
        let buffer =
            if pitch > SMALL_ROW { BUFFER } else { SMALL_BUFFER }.max(self.variables * pitch);
        (self.ring_rows() + self.face_sets() * self.variables) * pitch + buffer
    }
}

impl<'a, T: Copy> Scratch<'a, T> {
    pub fn new(traversal: &Traversal, width: usize, memory: SpanMut<'a, T>) -> Self {
        let (n, pitch) = (traversal.variables, traversal.row_pitch(width));
        let (ring_rows, sets) = (traversal.ring_rows(), traversal.face_sets());
        let face_rows = sets * n;
        let rows = Rows::new(memory, ring_rows + face_rows + n, pitch);
        let per_plane = Quantity::count(n);
        let set = |set: usize| rows.some(ring_rows + set * n, n);
        Self {
            ring: std::array::from_fn(|plane| {
                rows.some(plane.min(traversal.planes_in_ring() - 1) * per_plane, per_plane)
            }),
            planes: rows.some(0, ring_rows),
            oldest: 0,
            fluxes: std::array::from_fn(|axis| {
                set(traversal.axes().take_while(|&other| other < axis).count())
            }),
            high_fluxes: set(sets - 2),
            minus: [set(sets - 1), set(sets)],
            buffer: memory.after((ring_rows + face_rows) * pitch),
        }
    }

    /// Makes the oldest plane the newest.
    #[inline(always)]
    pub fn advance_ring(&mut self) {
        self.ring = std::array::from_fn(|k| self.ring[(k + 1) % 6]);
        self.oldest = (self.oldest + 1) % 6;
    }
}
