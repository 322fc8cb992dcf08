//! Working memory as a list of records of a few vectors each.

use std::marker::PhantomData;

use super::{SpanMut, check};
use crate::simd::{Lanes, each};

/// Records of as many vectors `V` as the array type `R` holds. They can be written through any copy.
#[derive(Clone, Copy)]
pub struct Records<'a, V, R> {
    start: *mut V,
    len: usize,
    borrow: PhantomData<&'a [R]>,
}

impl<'a, T: Copy> SpanMut<'a, T> {
    /// As many records as fit.
    #[inline(always)]
    pub fn records<V: Lanes<Float = T>, R>(self) -> Records<'a, V, R> {
        let len = self.len() / (Records::<V, R>::VECTORS * V::WIDTH);
        Records { start: self.as_mut_ptr().cast(), len, borrow: PhantomData }
    }
}

impl<V: Lanes, R> Records<'_, V, R> {
    const VECTORS: usize = size_of::<R>() / size_of::<V>();

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn first(self, len: usize) -> Self {
        check(len <= self.len);
        Self { len, ..self }
    }

    #[inline(always)]
    fn address(&self, record: usize, vector: usize) -> *mut V {
        check(record < self.len && vector < Self::VECTORS);
        self.start.wrapping_add(record * Self::VECTORS + vector)
    }

    #[inline(always)]
    pub fn get(&self, record: usize, vector: usize) -> V {
        // SAFETY: `address` has checked that the vector lies within the span.
        unsafe { self.address(record, vector).read_unaligned() }
    }

    #[inline(always)]
    pub fn set(&self, record: usize, vector: usize, value: V) {
        // SAFETY: as above.
        unsafe { self.address(record, vector).write_unaligned(value) }
    }
}

impl<V: Lanes, const N: usize> Records<'_, V, [V; N]> {
    #[inline(always)]
    pub fn get_all(&self, record: usize) -> [V; N] {
        each!(|vector| self.get(record, vector))
    }

    #[inline(always)]
    pub fn set_all(&self, record: usize, values: [V; N]) {
        for (vector, value) in values.into_iter().enumerate() {
            self.set(record, vector, value);
        }
    }
}
