//! A run of host memory, with every access checked against its ends.

use std::marker::PhantomData;

use super::check;
use crate::simd::Lanes;

/// Consecutive elements, at any alignment, that can be read.
#[derive(Debug)]
pub struct Span<'a, T> {
    pub(super) start: *const T,
    len: usize,
    borrow: PhantomData<&'a [T]>,
}

/// Consecutive elements that can be written through any copy of the span, as a slice of cells can.
///
/// Its writes are safe functions and it is `Sync`, so the compiler does not prevent a race. This rule does: while threads
/// share a span, none reads or writes an element that another writes. Only `Threads::share` in `euler::workspace` gives
/// spans to threads. Each thread gets its own rows of the output and its own part of the scratch, and the C ABI has checked
/// that no output overlaps an input. The type must therefore never become public.
#[derive(Clone, Copy, Debug)]
pub struct SpanMut<'a, T>(Span<'a, T>);

/// A [`Span`] or a [`SpanMut`].
pub trait AnySpan: Copy {
    type Element: Copy;

    fn readable(&self) -> Span<'_, Self::Element>;
}

impl<T: Copy> AnySpan for Span<'_, T> {
    type Element = T;

    #[inline(always)]
    fn readable(&self) -> Span<'_, T> {
        *self
    }
}

impl<T: Copy> AnySpan for SpanMut<'_, T> {
    type Element = T;

    #[inline(always)]
    fn readable(&self) -> Span<'_, T> {
        self.0
    }
}

impl<T> Clone for Span<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}
impl<T> Copy for Span<'_, T> {}

// SAFETY: a span is a borrow of plain numbers; `SpanMut` states the rule for writers.
unsafe impl<T: Sync> Send for Span<'_, T> {}
// SAFETY: readers never race, and writers keep the rule that `SpanMut` states.
unsafe impl<T: Sync> Sync for Span<'_, T> {}

impl<'a, T: Copy> Span<'a, T> {
    #[inline(always)]
    pub fn new(slice: &'a [T]) -> Self {
        // SAFETY: the slice is borrowed for 'a.
        unsafe { Self::from_raw(slice.as_ptr(), slice.len()) }
    }

    /// # Safety
    /// Each of the `len` elements that is read through the span must be readable for `'a`.
    #[inline(always)]
    pub unsafe fn from_raw(start: *const T, len: usize) -> Self {
        Self { start, len, borrow: PhantomData }
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn address(self) -> usize {
        self.start.addr()
    }

    /// The `len` elements from `at` on.
    #[inline(always)]
    pub fn part(self, at: usize, len: usize) -> Self {
        check(len <= self.len && at <= self.len - len);
        Self { start: self.start.wrapping_add(at), len, ..self }
    }

    #[inline(always)]
    pub fn get(self, at: usize) -> T {
        // SAFETY: `part` has checked the bounds.
        unsafe { self.part(at, 1).start.read_unaligned() }
    }

    #[inline(always)]
    pub fn load<V: Lanes<Float = T>>(self, at: usize) -> V {
        // SAFETY: `vector` has checked the bounds, and `V` is `WIDTH` floats.
        unsafe { self.vector::<V>(at).read_unaligned() }
    }

    /// The address of a vector within the span. In a loop this takes one comparison.
    #[inline(always)]
    pub(super) fn vector<V: Lanes>(self, at: usize) -> *const V {
        check(at < self.len.saturating_sub(V::WIDTH - 1));
        self.start.wrapping_add(at).cast()
    }

    /// The `count` elements `at`, `at + stride`, ...
    #[inline(always)]
    pub fn elements(self, at: usize, stride: isize, count: usize) -> impl Iterator<Item = T> {
        let first = self.run(at, stride, count);
        // SAFETY: `run` has checked the bounds.
        (0..count).map(move |k| unsafe { first.offset(k as isize * stride).read_unaligned() })
    }

    /// The `count` elements `at`, `at + stride`, ... as a vector. Any further lanes repeat the last.
    #[inline(always)]
    pub fn gather_lanes<V: Lanes<Float = T>>(self, at: usize, stride: isize, count: usize) -> V {
        check(count > 0);
        let first = self.run(at, stride, count);
        V::from_lanes(
            #[inline(always)]
            // SAFETY: `run` has checked the bounds.
            |lane| unsafe { first.offset(lane.min(count - 1) as isize * stride).read_unaligned() },
        )
    }

    /// The elements from `at` on.
    #[inline(always)]
    pub fn after(self, at: usize) -> Self {
        self.part(at, self.len.saturating_sub(at))
    }

    /// The address of the first of `count` elements that lie `stride` apart, all within the span.
    #[inline(always)]
    fn run(self, at: usize, stride: isize, count: usize) -> *const T {
        let reach = stride.checked_mul(count as isize - 1);
        let last = reach.and_then(|reach| at.checked_add_signed(reach));
        check(count == 0 || (at < self.len && last.is_some_and(|last| last < self.len)));
        self.start.wrapping_add(at)
    }

    /// Asks the CPU to fetch the cache line of an element, which need not be within the span.
    #[inline(always)]
    pub fn prefetch(self, at: usize) {
        prefetch(self.start.wrapping_add(at));
    }

    /// The same for the `count` elements `at`, `at + stride`, ...
    #[inline(always)]
    pub fn prefetch_run(self, at: usize, stride: isize, count: usize) {
        let mut address = self.start.wrapping_add(at);
        for _ in 0..count {
            // Unrolled, so short a loop would take longer.
            address = super::rows::pinned(address.cast_mut());
            prefetch(address);
            address = address.wrapping_offset(stride);
        }
    }
}

#[inline(always)]
pub(super) fn prefetch<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T1>(address.cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}

impl<'a, T: Copy> SpanMut<'a, T> {
    #[inline(always)]
    pub fn new(slice: &'a mut [T]) -> Self {
        // SAFETY: the slice is borrowed exclusively for 'a.
        unsafe { Self::from_raw(slice.as_mut_ptr(), slice.len()) }
    }

    /// # Safety
    /// Each of the `len` elements that is used through the span must be writable for `'a`.
    #[inline(always)]
    pub unsafe fn from_raw(start: *mut T, len: usize) -> Self {
        // SAFETY: what is writable is readable.
        Self(unsafe { Span::from_raw(start, len) })
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.0.len
    }

    #[inline(always)]
    pub fn as_span(self) -> Span<'a, T> {
        self.0
    }

    #[inline(always)]
    pub(super) fn as_mut_ptr(self) -> *mut T {
        self.0.start.cast_mut()
    }

    /// The `len` elements from `at` on.
    #[inline(always)]
    pub fn part(self, at: usize, len: usize) -> Self {
        Self(self.0.part(at, len))
    }

    #[inline(always)]
    pub fn set(self, at: usize, value: T) {
        // SAFETY: `part` has checked the bounds.
        unsafe { self.part(at, 1).as_mut_ptr().write_unaligned(value) }
    }

    #[inline(always)]
    pub fn store<V: Lanes<Float = T>>(self, at: usize, value: V) {
        // SAFETY: `vector` has checked the bounds, and `V` is `WIDTH` floats.
        unsafe { self.0.vector::<V>(at).cast_mut().write_unaligned(value) }
    }

    /// The elements from `at` on.
    #[inline(always)]
    pub fn after(self, at: usize) -> Self {
        Self(self.0.after(at))
    }

    /// A [part](SpanMut::part) in which the compiler reaches everything by offsets from one address.
    #[inline(always)]
    pub fn window(self, at: usize, len: usize) -> Self {
        // SAFETY: `part` has checked the bounds.
        unsafe { Self::from_raw(super::rows::pinned(self.part(at, len).as_mut_ptr()), len) }
    }

    /// Cuts the first `len` elements off, and returns them.
    #[inline(always)]
    pub fn take(&mut self, len: usize) -> Self {
        let first = self.part(0, len);
        *self = self.after(len);
        first
    }

    #[inline(always)]
    pub fn load<V: Lanes<Float = T>>(self, at: usize) -> V {
        self.0.load(at)
    }

    #[inline(always)]
    pub fn fill(self, value: T) {
        (0..self.len()).for_each(|at| self.set(at, value));
    }

    /// Copies a span to the start of this one.
    #[inline(always)]
    pub fn copy_from(self, from: Span<T>) {
        let to = self.part(0, from.len).as_mut_ptr().cast::<u8>();
        // SAFETY: `part` has checked the bounds, and bytes need no alignment.
        unsafe { to.copy_from(from.start.cast(), from.len * size_of::<T>()) }
    }

    /// Fills this span with the elements `at`, `at + stride`, ... of another.
    #[inline(always)]
    pub fn gather(self, from: Span<T>, at: usize, stride: isize) {
        // SAFETY: `run` has checked the bounds.
        unsafe { copy(from.run(at, stride, self.len()), stride, self.as_mut_ptr(), 1, self.len()) }
    }

    /// Writes at most `count` values to the elements `at`, `at + stride`, ...
    #[inline(always)]
    pub fn set_elements(
        self,
        at: usize,
        stride: isize,
        count: usize,
        values: impl Iterator<Item = T>,
    ) {
        let first = self.0.run(at, stride, count).cast_mut();
        for (k, value) in (0..count).zip(values) {
            // SAFETY: `run` has checked the bounds.
            unsafe { first.offset(k as isize * stride).write_unaligned(value) }
        }
    }

    /// Writes `from` to the elements `at`, `at + stride`, ...
    #[inline(always)]
    pub fn scatter(self, at: usize, stride: isize, from: Span<T>) {
        let to = self.0.run(at, stride, from.len).cast_mut();
        // SAFETY: `run` has checked the bounds.
        unsafe { copy(from.start, 1, to, stride, from.len) }
    }
}

/// # Safety
/// Both runs of `count` elements must be valid.
#[inline(never)]
unsafe fn copy<T>(from: *const T, from_stride: isize, to: *mut T, to_stride: isize, count: usize) {
    for k in 0..count as isize {
        // SAFETY: the caller's promise.
        unsafe {
            to.offset(k * to_stride).write_unaligned(from.offset(k * from_stride).read_unaligned())
        };
    }
}
