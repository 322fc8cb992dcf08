//! Working memory that starts on a cache line.

use std::mem::MaybeUninit;
use std::ops::{Deref, DerefMut};

use super::SpanMut;
use crate::simd::{Float, Lanes};

pub const CACHE_LINE: usize = 64;

/// The elements that can be lost in aligning a span, in either precision.
pub const ALIGNMENT_SLACK: usize = CACHE_LINE / size_of::<f32>();

/// Room on the stack. It is not cleared, which would take longer than a short line does.
#[repr(C, align(64))]
pub struct Buffer<T, const LEN: usize>(MaybeUninit<[T; LEN]>);

impl<T: Copy, const LEN: usize> Buffer<T, LEN> {
    #[inline(always)]
    pub fn new() -> Self {
        Self(MaybeUninit::uninit())
    }

    /// # Safety
    /// No element may be read through the span before it has been written.
    #[inline(always)]
    pub unsafe fn span(&mut self) -> SpanMut<'_, T> {
        // SAFETY: the elements are borrowed exclusively, and the caller reads only written ones.
        unsafe { SpanMut::from_raw(self.0.as_mut_ptr().cast(), LEN) }
    }
}

impl<V: Lanes, const LEN: usize> Buffer<V, LEN> {
    /// The lanes of its vectors.
    ///
    /// # Safety
    /// No element may be read through the span before it has been written.
    #[inline(always)]
    pub unsafe fn floats(&mut self) -> SpanMut<'_, V::Float> {
        // SAFETY: the elements are borrowed exclusively, the caller reads only written ones, and a vector is `WIDTH` floats.
        unsafe { SpanMut::from_raw(self.0.as_mut_ptr().cast(), LEN * V::WIDTH) }
    }
}

impl<'a, T: Float> SpanMut<'a, T> {
    /// The same memory as elements of either precision.
    #[inline(always)]
    pub fn of_precision<U: Float>(self) -> SpanMut<'a, U> {
        // SAFETY: the bytes are the same, a span needs no alignment, and any bits are a float.
        unsafe {
            SpanMut::from_raw(
                self.as_mut_ptr().cast(),
                self.len() * size_of::<T>() / size_of::<U>(),
            )
        }
    }

    /// `len` elements that start on a cache line. The span must be [`ALIGNMENT_SLACK`] longer.
    pub fn aligned(self, len: usize) -> Self {
        let start = self.part(0, len + ALIGNMENT_SLACK).as_mut_ptr();
        let start = start.wrapping_byte_add(start.addr().wrapping_neg() % CACHE_LINE);
        // SAFETY: `part` has checked the length, which leaves room to align. Any bits are a float.
        unsafe { SpanMut::from_raw(start, len) }
    }
}

/// A short list on the stack, whose room is not cleared.
pub struct List<X, const MOST: usize> {
    items: [MaybeUninit<X>; MOST],
    len: usize,
}

impl<X: Copy, const MOST: usize> List<X, MOST> {
    #[inline(always)]
    pub fn new() -> Self {
        Self { items: [const { MaybeUninit::uninit() }; MOST], len: 0 }
    }

    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.len >= MOST
    }

    #[inline(always)]
    pub fn push(&mut self, item: X) {
        self.items[self.len].write(item);
        self.len += 1;
    }

    /// Adds so many items.
    #[inline(always)]
    pub fn extend(&mut self, count: usize, item: impl Fn(usize) -> X) {
        for (k, place) in self.items[self.len..][..count].iter_mut().enumerate() {
            place.write(item(k));
        }
        self.len += count;
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.len = 0;
    }
}

impl<X, const MOST: usize> Deref for List<X, MOST> {
    type Target = [X];

    #[inline(always)]
    fn deref(&self) -> &[X] {
        // SAFETY: the first `len` items have been written.
        unsafe { std::slice::from_raw_parts(self.items.as_ptr().cast(), self.len) }
    }
}

impl<X, const MOST: usize> DerefMut for List<X, MOST> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [X] {
        // SAFETY: the first `len` items have been written.
        unsafe { std::slice::from_raw_parts_mut(self.items.as_mut_ptr().cast(), self.len) }
    }
}

/// The size of the fewest parts of about equal size, at most `most`, into which `len` things can be cut.
#[inline(always)]
pub fn even_part(len: usize, most: usize) -> usize {
    if len <= most { most } else { len.div_ceil(len.div_ceil(most)) }
}
