//! Aligned rows of fixed length, cut from the caller's scratch.

use super::{Span, SpanMut};
use crate::simd::{Float, Lanes};

/// The elements in a row. Rows of a fixed length are addressed without a stride register, and this
/// length, an odd number of cache lines in `f32`, spreads them over the cache's sets.
const LEN: usize = 304;

/// One variable along a short run of cells or faces.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub struct Row<T>(pub [T; LEN]);

impl<T: Float> Row<T> {
    pub const LEN: usize = LEN;

    /// The elements of scratch, at any alignment, that hold `rows` rows in either precision.
    pub const fn scratch_for(rows: usize) -> usize {
        rows * LEN + align_of::<Self>() / size_of::<f32>()
    }

    /// Cuts `count` rows from `scratch`.
    ///
    /// # Safety
    /// Nothing else may use those elements of the scratch while the rows live.
    pub unsafe fn cut(scratch: SpanMut<'_, T>, count: usize) -> &mut [Self] {
        let start = scratch.part(0, Self::scratch_for(count)).as_mut_ptr().cast::<u8>();
        let aligned = start.wrapping_add(start.addr().wrapping_neg() % align_of::<Self>());
        // SAFETY: `part` has checked the length, which leaves room to align. Any bits are a float.
        unsafe { std::slice::from_raw_parts_mut(aligned.cast(), count) }
    }

    /// Several rows as one span, in which they lie [`Row::LEN`] apart.
    #[inline(always)]
    pub fn as_span(rows: &[Self]) -> Span<'_, T> {
        // SAFETY: a row is `LEN` floats without padding.
        unsafe { Span::from_raw(rows.as_ptr().cast(), rows.len() * LEN) }
    }

    #[inline(always)]
    pub fn as_span_mut(rows: &mut [Self]) -> SpanMut<'_, T> {
        // SAFETY: as above.
        unsafe { SpanMut::from_raw(rows.as_mut_ptr().cast(), rows.len() * LEN) }
    }

    /// The same memory as vectors.
    #[inline(always)]
    pub fn as_vectors<V: Lanes<Float = T>>(rows: &mut [Self]) -> &mut [V] {
        // SAFETY: a vector is `WIDTH` floats, which divides `LEN`, and is no more aligned than a row.
        unsafe {
            std::slice::from_raw_parts_mut(rows.as_mut_ptr().cast(), rows.len() * (LEN / V::WIDTH))
        }
    }

    #[inline(always)]
    pub fn load<V: Lanes<Float = T>>(&self, at: usize) -> V {
        Span::new(&self.0).load(at)
    }

    #[inline(always)]
    pub fn store<V: Lanes<Float = T>>(&mut self, at: usize, value: V) {
        SpanMut::new(&mut self.0).store(at, value);
    }
}
