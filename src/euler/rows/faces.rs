//! A plane of faces that share a normal.

use super::batch::FaceVector;
use super::extent::Extent;
use super::prefetch::{Prefetch, cells_at_once};
use crate::memory::{RowSets, Rows, SpanMut};
use crate::simd::{Lanes, MAX_WIDTH};

/// How the cells around a plane of faces lie.
#[derive(Clone, Copy)]
pub enum StencilLayout<'a, T> {
    /// Anywhere.
    Apart,
    /// In a ring of six planes, whose rows follow each other. The faces of the next plane follow these.
    Ring { planes: Rows<'a, T>, oldest: usize },
    /// In one, from whose start they lie `step` apart, the first face's six being the first.
    Within {
        plane: Rows<'a, T>,
        step: usize,
        /// The rows of the plus states, from one step before the first face.
        low_edges: Rows<'a, T>,
    },
}

#[derive(Clone, Copy)]
pub struct Faces<'a, T> {
    /// The quantities of each of the six cells, from the first face's on. The face lies between the
    /// third and the fourth.
    pub cells: RowSets<'a, T, 6>,
    pub layout: StencilLayout<'a, T>,
    /// The axis of the normal.
    pub normal: usize,
    pub extent: Extent,
    /// The faces that are counted here. The rest belong to other patches.
    pub owned: Extent,
    /// The global wave speed along the normal.
    pub wave_speed: T,
    /// `2 dt sum(a / dx) / a` with the wave speed `a` along the normal, for the positivity limiter. If it is
    /// not given, each face takes the inverse of its own wave speed.
    pub half_state_rate: Option<T>,
    pub rows: FaceRows<'a, T>,
    /// What is asked of the memory meanwhile.
    pub prefetches: &'a [Option<Prefetch<'a, T>>; 2],
}

impl<T: Copy> Faces<'_, T> {
    /// Does the share of the [`Faces::prefetches`] that goes with a vector.
    #[inline(always)]
    pub fn prefetch<V: Lanes, const N: usize>(&self, vector: FaceVector) {
        let count = cells_at_once::<T>(V::WIDTH);
        if count == V::WIDTH || vector.at().is_multiple_of(count) {
            for prefetch in self.prefetches.iter().flatten() {
                prefetch.vector::<N>(vector);
            }
        }
    }

    /// How many of some lanes of a vector are owned faces.
    #[inline]
    pub fn count_owned(&self, vector: FaceVector, lanes: u32) -> u64 {
        let Extent { columns, lines, pitch } = self.owned;
        let column = vector.at() - vector.line() * pitch;
        let owned = if vector.line() < lines { columns.saturating_sub(column) } else { 0 };
        (lanes & vector.faces() & ((1 << owned.min(MAX_WIDTH)) - 1)).count_ones().into()
    }
}

/// Where the work on a plane of faces is done. Each set has one row for each variable, from the first
/// face on.
#[derive(Clone, Copy)]
pub struct FaceRows<'a, T> {
    /// First the plus states, and in the end the fluxes.
    pub fluxes: Rows<'a, T>,
    pub minus: Rows<'a, T>,
    /// The minus states of the next plane of faces, if they are found along with these plus states.
    /// The buffer is then not used, and may be the same memory.
    pub next_minus: Rows<'a, T>,
    pub buffer: SpanMut<'a, T>,
}
