//! The way of a system through a block: each lane of a vector is a line of its own, and a bundle of them goes along
//! the axis side by side.
//!
//! ```text
//!  the host's lines           a window of cells          faces
//!  lane 0  . . . . . .   \    +---+---+---+---+
//!  lane 1  . . . . . .    ->  | 2 | 3 | 4 | 5 | ->  a few at a time  ->  the host's lines
//!  lane 2  . . . . . .   /    +---+---+---+---+
//! ```
//!
//! Each cell is read once, so the loops over faces are the same for every layout, axis and kind of end. Where there are
//! fewer lines than lanes, each is cut into stretches.

mod grid;
mod memory;
mod operand;
mod window;

use std::ops::Range;

pub use grid::Lines;
pub use memory::with_memory;
pub use operand::{BundleArray, Reader};
pub use window::{Kept, Window, keep, windows};

use super::ends::Ends;
use crate::simd::MAX_WIDTH;

/// The most dimensions of a grid besides the axis.
const MOST_ACROSS: usize = 4;

/// The stretch of a line that one lane has.
#[derive(Clone, Copy)]
pub struct Lane {
    /// The line's place along each of [`Lines::across`].
    index: [usize; MOST_ACROSS],
    /// Its first face, and how many from there on are another lane's too.
    start: usize,
    repeated: usize,
}

impl Lane {
    const FIRST: Self = Self { index: [0; _], start: 0, repeated: 0 };
}

/// The lanes that go along the axis together. Faces are counted from each lane's start, and face `k` has the
/// cells from `k` on.
pub struct Bundle<'a> {
    lines: &'a Lines,
    lanes: [Lane; MAX_WIDTH],
    /// The faces of each lane.
    pub faces: usize,
    /// Whether each lane has a whole line to itself.
    is_whole: bool,
    /// Whether those lines follow each other along the first of [`Lines::across`].
    is_regular: bool,
    /// How many bundles came before it.
    number: usize,
}

/// For the minus and the plus side of a face and each `k`, the lanes whose cell there has `k` cells on both sides
/// within its line. The faces at the two ends of a line have none even for 0.
pub type Reach = [[u32; 4]; 2];

impl<'a> Bundle<'a> {
    fn none(lines: &'a Lines) -> Self {
        Self {
            lines,
            lanes: [Lane::FIRST; _],
            faces: lines.faces.len(),
            is_whole: true,
            is_regular: false,
            number: 0,
        }
    }

    fn lanes(&self) -> &[Lane] {
        &self.lanes[..self.lines.lanes[0]]
    }

    /// How many faces there are in some lanes of each face from the `first` on. One that two lanes have counts once.
    #[inline(always)]
    pub fn count(&self, first: usize, lanes: &[u16]) -> u64 {
        let (any, every) =
            lanes.iter().fold((0, u16::MAX), |(any, every), lanes| (any | lanes, every & lanes));
        if any == 0 || (any == every && self.is_whole) {
            return u64::from(any.count_ones()) * lanes.len() as u64;
        }
        self.count_by_lane(first, lanes)
    }

    #[inline(never)]
    fn count_by_lane(&self, first: usize, lanes: &[u16]) -> u64 {
        let of_lane = |(bit, lane): (usize, &Lane)| {
            let own = lanes.iter().skip(lane.repeated.saturating_sub(first));
            own.map(|lanes| u64::from(lanes >> bit & 1)).sum::<u64>()
        };
        self.lanes().iter().enumerate().map(of_lane).sum()
    }

    /// Whether the order falls at a face in some lane.
    #[inline(always)]
    pub fn is_reduced(&self, face: usize) -> bool {
        let stencils = &self.lines.stencils;
        stencils.ends == Ends::Reduce
            && (self.lanes[0].start + face < stencils.before
                || self.lanes[self.lines.lanes[0] - 1].start + face + stencils.before
                    > stencils.values)
    }

    /// How far the stencils of such a face reach.
    pub fn reach(&self, face: usize) -> Reach {
        let mut reach = [[0; 4]; 2];
        for (bit, lane) in self.lanes().iter().enumerate() {
            // The cells below and above the face.
            let sides = [lane.start + face, self.lines.stencils.values - (lane.start + face)];
            for (side, lanes) in reach.iter_mut().enumerate().filter(|_| !sides.contains(&0)) {
                let most = (sides[side] - 1).min(sides[1 - side]);
                lanes.iter_mut().take(most + 1).for_each(|lanes| *lanes |= 1 << bit);
            }
        }
        reach
    }

    /// The first few of some faces that can be reconstructed together. One whose order falls goes alone.
    #[inline(always)]
    pub fn together(&self, faces: Range<usize>, most: usize) -> Range<usize> {
        let end = faces.end.min(faces.start + most);
        if self.lines.stencils.ends != Ends::Reduce {
            return faces.start..end;
        }
        let reduced = (faces.start..end).find(|&face| self.is_reduced(face));
        faces.start..reduced.unwrap_or(end).max(faces.start + 1)
    }
}
