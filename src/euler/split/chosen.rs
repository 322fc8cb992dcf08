//! The faces that the host has chosen.

use std::ops::Range;

use crate::line::{BundleArray, Lane};
use crate::memory::Span;

/// Whether any of a line's faces is chosen.
pub fn has_any(chosen: &BundleArray<Span<i32>>, line: &Lane, faces: usize) -> bool {
    let first = chosen.place(line) as usize;
    // Without an early end, the loop over a contiguous line is vectorised.
    match chosen.step {
        1 => chosen.array.elements(first, 1, faces).fold(0, |any, flag| any | flag) != 0,
        step => chosen.array.elements(first, step, faces).any(|flag| flag != 0),
    }
}

/// The lanes of a bundle in which a face is chosen.
#[inline(always)]
pub fn lanes(chosen: &BundleArray<Span<i32>>, face: usize) -> u16 {
    let fan = chosen.fan(face..face + 1);
    let is_chosen = |lane| fan.array.get(fan.first + fan.spread.offset(lane)) != 0;
    (0..fan.spread.width()).rev().fold(0, |lanes, lane| lanes << 1 | u16::from(is_chosen(lane)))
}

/// The first stretch of some faces that starts and ends with a chosen one, and has no gap so long that a cell would be
/// read for nothing.
pub fn first_stretch(
    chosen: &BundleArray<Span<i32>>,
    faces: Range<usize>,
    order: usize,
) -> Option<Range<usize>> {
    let is_chosen = |&face: &usize| lanes(chosen, face) != 0;
    let first = faces.clone().find(is_chosen)?;
    let mut end = first + 1;
    // From the far end of each gap that is allowed, a long stretch takes few looks.
    while let Some(last) = (end..faces.end.min(end + order + 1)).rfind(is_chosen) {
        end = last + 1;
    }
    Some(first..end)
}
