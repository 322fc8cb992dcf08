//! The order in which a bundle's cells pass through working memory.

use std::ops::Range;

use crate::memory::{SpanMut, even_part};
use crate::simd::{Lanes, vectorised};

/// Some faces whose cells are in working memory together, those of the first from slot 0 on.
pub struct Window {
    pub faces: Range<usize>,
    /// The slot from which the window before holds this one's first cells, unless it is the first.
    pub kept_from: Option<usize>,
    /// The other cells, which have to be read, and their first slot.
    pub cells: Range<usize>,
    pub slot: usize,
}

/// Runs of elements that move to a lower place, which may overlap them.
pub struct Kept {
    /// Their length, and the distance by which they move to the start of their rows.
    len: usize,
    distance: usize,
    /// The stride and the number of those rows.
    rows: (usize, usize),
}

impl Window {
    /// The cells that the window before has left, in rows that have so many elements for each slot.
    #[inline(always)]
    pub fn kept(&self, per_slot: usize, rows: (usize, usize)) -> Option<Kept> {
        self.kept_from.map(|slot| Kept {
            len: self.slot * per_slot,
            distance: slot * per_slot,
            rows,
        })
    }
}

/// Moves whole vectors.
pub fn keep<V: Lanes>(slots: SpanMut<V::Float>, kept: &Kept) {
    vectorised!(V, {
        let Kept { len, distance, rows: (stride, rows) } = *kept;
        for row in 0..rows {
            let from = slots.part(row * stride + distance, len);
            let to = slots.part(row * stride, len);
            for at in (0..len / V::WIDTH).map(|k| k * V::WIDTH) {
                to.store::<V>(at, from.load(at));
            }
        }
    })
}

/// The fewest windows of about equal size for some faces, each of which has one cell more than the order.
#[inline(always)]
pub fn windows(faces: Range<usize>, order: usize, slots: usize) -> impl Iterator<Item = Window> {
    let size = even_part(faces.len(), slots - order);
    let mut first = faces.start;
    std::iter::from_fn(move || {
        let own = first..faces.end.min(first + size);
        let slot = if first == faces.start { 0 } else { order };
        first = own.end;
        let kept_from = (slot > 0).then_some(size);
        let cells = own.start + slot..own.end + order;
        (!own.is_empty()).then_some(Window { faces: own, kept_from, cells, slot })
    })
}
