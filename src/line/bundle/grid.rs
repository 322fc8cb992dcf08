//! Deals the lines of a block out to bundles.

use std::ops::Range;

use super::{Bundle, Lane, MOST_ACROSS};
use crate::line::ends::Stencils;
use crate::memory::{Layout, List};
use crate::simd::each;

/// A line with no more faces than this is not worth cutting again to fill a few more lanes.
const SHORT_LINE: usize = 8;

/// The lines of a block along one axis.
pub struct Lines {
    pub stencils: Stencils,
    /// Those of each line that are to be found.
    pub faces: Range<usize>,
    pub rank: usize,
    pub axis: usize,
    /// The lanes of a vector, and of a [piece](crate::simd::Lanes::PIECE) of one.
    pub lanes: [usize; 2],
    /// The other dimensions that are longer than 1, in the order in which lanes run through them.
    pub across: List<Across, MOST_ACROSS>,
    is_empty: bool,
}

#[derive(Clone, Copy)]
pub struct Across {
    pub dimension: usize,
    pub count: usize,
    /// Whether the lanes run down it, and so upwards in memory.
    pub is_reversed: bool,
}

impl Lines {
    /// The `guide` has an axis of variables and then those of the grid. Its neighbouring lines become neighbouring lanes.
    pub fn new(
        stencils: Stencils,
        faces: Range<usize>,
        guide: &Layout,
        axis: usize,
        lanes: [usize; 2],
    ) -> Self {
        let (shape, strides) = (&guide.shape()[1..], &guide.strides()[1..]);
        let rank = shape.len();
        let mut across = List::new();
        let mut left =
            (0..rank).fold(0, |left, k| left | u32::from(k != axis && shape[k] > 1) << k);
        while left != 0 {
            // A stride of 0 says nothing of the other arrays, and comes last.
            let candidates = (0..rank).filter(|k| left >> k & 1 == 1);
            let dimension =
                candidates.min_by_key(|&k| strides[k].unsigned_abs().wrapping_sub(1)).unwrap_or(0);
            across.push(Across {
                dimension,
                count: shape[dimension],
                is_reversed: strides[dimension] < 0,
            });
            left ^= 1 << dimension;
        }
        let is_empty = shape.contains(&0) || faces.is_empty();
        Self { stencils, faces, rank, axis, lanes, across, is_empty }
    }

    /// Visits bundles that cover every line that `is_wanted`, until `visit` returns false. Returns whether it never did.
    pub fn each_bundle(
        &self,
        is_wanted: Option<&dyn Fn(&Lane) -> bool>,
        visit: &mut dyn FnMut(&Bundle) -> bool,
    ) -> bool {
        let mut bundle = Bundle::none(self);
        let mut outer = [0; MOST_ACROSS];
        let mut waiting = 0;
        let mut is_done = self.is_empty;
        while !is_done {
            for inner in 0..self.across.first().map_or(1, |across| across.count) {
                let index = each!(|k| if k == 0 { inner } else { outer[k] });
                let line = Lane { index, start: self.faces.start, repeated: 0 };
                if is_wanted.is_some_and(|is_wanted| !is_wanted(&{ line })) {
                    continue;
                }
                bundle.lanes[waiting] = line;
                waiting += 1;
                if waiting == self.lanes[0] {
                    let first = &bundle.lanes[0].index;
                    bundle.is_regular = first[0] + waiting == inner + 1
                        && (1..MOST_ACROSS).all(|k| first[k] == outer[k]);
                    if !visit(&bundle) {
                        return false;
                    }
                    (waiting, bundle.number) = (0, bundle.number + 1);
                }
            }
            is_done = !self.advance(&mut outer);
        }
        let (lines, mut done) = (bundle.lanes.each_ref().map(|lane| lane.index), 0);
        while done < waiting {
            let left = waiting - done;
            let is_enough = 4 * left >= 3 * self.lanes[0] || self.faces.len() <= SHORT_LINE;
            let count = if is_enough { left } else { 1 << left.ilog2() };
            self.cut(&lines[done..done + count], &mut bundle);
            if !visit(&bundle) {
                return false;
            }
            done += count;
        }
        true
    }

    /// Goes on along all dimensions but the first, if there is more.
    #[inline(always)]
    fn advance(&self, outer: &mut [usize; MOST_ACROSS]) -> bool {
        for (index, across) in outer.iter_mut().zip(self.across.iter()).skip(1) {
            *index += 1;
            if *index < across.count {
                return true;
            }
            *index = 0;
        }
        false
    }

    /// Fills the lanes with fewer lines, by cutting each into stretches of one length. The last stretch overlaps the
    /// one before it, and any lanes that are still left repeat it.
    fn cut(&self, lines: &[[usize; MOST_ACROSS]], bundle: &mut Bundle) {
        let all = self.faces.len();
        let faces = all.div_ceil(self.lanes[0] / lines.len());
        let (mut line, mut first) = (0, 0);
        for lane in &mut bundle.lanes[..self.lanes[0]] {
            let start = first.min(all - faces);
            *lane = Lane {
                index: lines[line],
                start: self.faces.start + start,
                repeated: first - start,
            };
            (line, first) =
                if line + 1 < lines.len() { (line + 1, first) } else { (0, first + faces) };
        }
        (bundle.faces, bundle.is_whole, bundle.is_regular) = (faces, false, false);
    }
}
