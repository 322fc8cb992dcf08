//! A plane of faces that share a normal, and its division into batches of vectors.

use crate::memory::{RowSets, Rows, SpanMut};
use crate::simd::Lanes;

/// Cells or faces in a row: `lines` runs of `columns`, which start `pitch` apart.
#[derive(Clone, Copy)]
pub struct Extent {
    pub columns: usize,
    pub lines: usize,
    pub pitch: usize,
}

/// The most vectors in a batch.
pub const MAX_BATCH: usize = 32;

/// For each vector of a batch, one bit for each of its faces.
pub type Flags = [u16; MAX_BATCH];

/// Vectors of faces that go through the loops together.
pub struct Batch {
    /// Where each starts in a row.
    positions: [u16; MAX_BATCH],
    /// One bit for each of its lanes that is a face, and not padding.
    pub real: [u16; MAX_BATCH],
    len: usize,
}

impl Batch {
    #[inline(always)]
    pub fn positions(&self) -> &[u16] {
        &self.positions[..self.len.min(MAX_BATCH)]
    }

    /// The vectors whose index is chosen.
    pub fn only(&self, is_chosen: impl Fn(usize) -> bool) -> Self {
        let mut some = Self { len: 0, ..*self };
        for k in (0..self.len).filter(|&k| is_chosen(k)) {
            (some.positions[some.len], some.real[some.len]) = (self.positions[k], self.real[k]);
            some.len += 1;
        }
        some
    }

    /// The index and the position of each vector.
    #[inline(always)]
    pub fn vectors(&self) -> impl Iterator<Item = (usize, usize)> {
        self.positions().iter().map(|&at| usize::from(at)).enumerate()
    }
}

impl Extent {
    /// The elements of a row that whole vectors of `width` lanes cover.
    #[inline(always)]
    pub fn len(&self, width: usize) -> usize {
        (self.lines - 1) * self.pitch + self.columns.next_multiple_of(width)
    }

    /// The same with `more` columns, or else lines.
    #[inline(always)]
    pub fn longer(self, in_columns: bool, more: usize) -> Self {
        if in_columns {
            Self { columns: self.columns + more, ..self }
        } else {
            Self { lines: self.lines + more, ..self }
        }
    }

    /// The position of each vector, and the columns from there to the end of its line.
    #[inline(always)]
    pub fn vectors<V: Lanes>(self) -> impl Iterator<Item = (usize, usize)> {
        let (mut line, mut column) = (0, 0);
        (0..self.lines * self.columns.div_ceil(V::WIDTH)).map(move |_| {
            let vector = (line + column, self.columns - column);
            (line, column) = if vector.1 > V::WIDTH {
                (line, column + V::WIDTH)
            } else {
                (line + self.pitch, 0)
            };
            vector
        })
    }

    /// One bit for each lane of the vector at a position that lies within the extent.
    #[inline(always)]
    fn lanes_at(&self, at: usize, width: usize) -> u32 {
        let line = if at < self.pitch { 0 } else { at / self.pitch };
        let columns =
            if line < self.lines { self.columns.saturating_sub(at - line * self.pitch) } else { 0 };
        (1 << columns.min(width)) - 1
    }

    /// How many of the flagged lanes of a batch lie within the extent.
    pub fn count(&self, batch: &Batch, flags: &Flags, width: usize) -> u64 {
        let flagged = batch.vectors().filter(|&(k, _)| flags[k] != 0);
        flagged
            .map(|(k, at)| u64::from((u32::from(flags[k]) & self.lanes_at(at, width)).count_ones()))
            .sum()
    }

    /// Calls `work` for batches of about equal size, with at most `most` vectors, that cover the extent.
    #[inline(always)]
    pub fn each_batch(&self, width: usize, most: usize, mut work: impl FnMut(&Batch)) {
        let total = (self.lines * self.columns.div_ceil(width)) as u32;
        let size = total.div_ceil(total.div_ceil(most.min(MAX_BATCH) as u32)) as usize;
        let mut batch = Batch { positions: [0; MAX_BATCH], real: [0; MAX_BATCH], len: 0 };
        let (mut line, mut column, mut left) = (0, 0, total as usize);
        let [all, last] =
            [width, (self.columns - 1) % width + 1].map(|lanes| ((1_u32 << lanes) - 1) as u16);
        while left > 0 {
            (batch.len, batch.real) = (size.min(left).min(MAX_BATCH), [all; MAX_BATCH]);
            for k in 0..batch.len {
                batch.positions[k] = (line + column) as u16;
                column += width;
                if column >= self.columns {
                    (batch.real[k], line, column) = (last, line + self.pitch, 0);
                }
            }
            work(&batch);
            left -= batch.len;
        }
    }
}

/// How the cells around a plane of faces lie.
#[derive(Clone, Copy)]
pub enum Neighbourhood<'a, T> {
    /// In six planes. The faces of the next plane follow these.
    Planes,
    /// In one, from whose start they lie `step` apart, the first face's six being the first.
    Within {
        plane: Rows<'a, T>,
        step: usize,
        /// The rows of the plus states, from one step before the first face.
        low_edges: Rows<'a, T>,
    },
}

pub struct Faces<'a, T> {
    /// The quantities of each of the six cells, from the first face's on. The face lies between the
    /// third and the fourth.
    pub cells: RowSets<'a, T, 6>,
    pub neighbourhood: Neighbourhood<'a, T>,
    /// The axis of the normal.
    pub normal: usize,
    pub extent: Extent,
    /// The faces that are counted here. The rest belong to other patches.
    pub owned: Extent,
    /// The global wave speed along the normal.
    pub wave_speed: T,
    /// Twice `dt / dx` over the normal's share of the CFL number, for the positivity limiter. If it is not
    /// given, each face takes the inverse of its own wave speed.
    pub half_state_rate: Option<T>,
}

/// How many faces there were, of which kinds.
#[derive(Clone, Copy, Default)]
pub struct FaceCounts {
    pub all: u64,
    pub smooth: u64,
    pub limited: u64,
}

impl std::ops::AddAssign for FaceCounts {
    fn add_assign(&mut self, more: Self) {
        self.all += more.all;
        self.smooth += more.smooth;
        self.limited += more.limited;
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
