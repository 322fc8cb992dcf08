//! Turns pointers into lines and views, and checks that outputs overlap nothing.

use crate::error::{Error, require};
use crate::memory::{Array, Layout, Line, MAX_RANK, Span, SpanMut, View, ViewMut};

#[inline(always)]
pub fn native(stride: i64) -> Result<isize, Error> {
    stride.try_into().map_err(|_| Error::TooLarge)
}

pub fn layout(shape: &[usize], strides: &[i64]) -> Result<Layout, Error> {
    let mut list = [0; MAX_RANK];
    for (to, &stride) in list.iter_mut().zip(strides) {
        *to = native(stride)?;
    }
    Layout::new(shape, &list[..strides.len()])
}

/// Sets a layout from a shape and the host's list of as many strides.
///
/// # Safety
/// `strides` must be null or point to as many entries as `shape` has.
pub unsafe fn set_layout(
    layout: &mut Layout,
    shape: &[usize],
    strides: *const i64,
) -> Result<(), Error> {
    require(!strides.is_null(), Error::NullPointer)?;
    layout.set(shape, |axis| native(unsafe { strides.add(axis).read_unaligned() }))
}

/// # Safety
/// A list of strides must be null, or have an entry for each axis.
pub unsafe fn read_layout(shape: &[usize], strides: *const i64) -> Result<Layout, Error> {
    let mut layout = Layout::NONE;
    unsafe { set_layout(&mut layout, shape, strides) }.map(|()| layout)
}

/// # Safety
/// `first` must be null, or point into an array of this layout that nothing writes during `'a`.
#[inline(always)]
pub unsafe fn input_array<'a, T: Copy>(
    first: *const T,
    layout: &'a Layout,
) -> Result<Array<'a, Span<'a, T>>, Error> {
    let start = lowest(first, layout.origin(), layout.extent())?;
    Ok(Array { span: unsafe { Span::from_raw(start, layout.extent()) }, layout })
}

/// For a layout whose elements are distinct.
///
/// # Safety
/// `first` must be null, or point into an array of this layout that no other call uses during `'a`.
#[inline(always)]
pub unsafe fn output_array<'a, T: Copy>(
    first: *mut T,
    layout: &'a Layout,
) -> Result<Array<'a, SpanMut<'a, T>>, Error> {
    let start = lowest(first, layout.origin(), layout.extent())?.cast_mut();
    Ok(Array { span: unsafe { SpanMut::from_raw(start, layout.extent()) }, layout })
}

/// An output that is skipped if its pointer is null.
///
/// # Safety
/// `first` must be null, or point into an array of this layout that no other call uses during `'a`.
#[inline(always)]
pub unsafe fn optional_array<'a, T: Copy>(
    first: *mut T,
    layout: &'a Layout,
) -> Result<Option<Array<'a, SpanMut<'a, T>>>, Error> {
    (!first.is_null()).then(|| unsafe { output_array(first, layout) }).transpose()
}

/// The lowest of `extent` elements, from the one that lies `origin` above it.
#[inline(always)]
fn lowest<T>(pointer: *const T, origin: usize, extent: usize) -> Result<*const T, Error> {
    require(!pointer.is_null() || extent == 0, Error::NullPointer)?;
    let start = pointer.addr().checked_sub(origin * size_of::<T>());
    let end = start.and_then(|start| start.checked_add(extent * size_of::<T>()));
    require(end.is_some() || extent == 0, Error::TooLarge)?;
    Ok(pointer.wrapping_sub(origin))
}

/// # Safety
/// Unless `first` is null, every element of the layout, counted from there, must be readable for
/// `'a`.
pub unsafe fn input<'a, T: Copy>(first: *const T, layout: Layout) -> Result<View<'a, T>, Error> {
    let start = lowest(first, layout.origin(), layout.extent())?;
    View::over(unsafe { Span::from_raw(start, layout.extent()) }, layout)
}

/// # Safety
/// Unless `first` is null, every element of the layout, counted from there, must be writable for
/// `'a`.
pub unsafe fn output<'a, T: Copy>(first: *mut T, layout: Layout) -> Result<ViewMut<'a, T>, Error> {
    let start = lowest(first, layout.origin(), layout.extent())?.cast_mut();
    ViewMut::over(unsafe { SpanMut::from_raw(start, layout.extent()) }, layout)
}

/// # Safety
/// Unless `first` is null, `len` elements that lie `stride` apart from there must be readable for
/// `'a`.
#[inline(always)]
pub unsafe fn input_line<'a, T: Copy>(
    first: *const T,
    len: usize,
    stride: i64,
) -> Result<Line<Span<'a, T>>, Error> {
    let line = Line::shaped(len, native(stride)?)?;
    Ok(line.over(unsafe { Span::from_raw(lowest(first, line.first, line.span)?, line.span) }))
}

/// # Safety
/// Unless `first` is null, `len` elements that lie `stride` apart from there must be writable for
/// `'a`.
#[inline(always)]
pub unsafe fn output_line<'a, T: Copy>(
    first: *mut T,
    len: usize,
    stride: i64,
) -> Result<Line<SpanMut<'a, T>>, Error> {
    let line = Line::distinct(len, native(stride)?)?;
    let start = lowest(first, line.first, line.span)?.cast_mut();
    Ok(line.over(unsafe { SpanMut::from_raw(start, line.span) }))
}

/// An output that is skipped if its pointer is null.
///
/// # Safety
/// The pointer must be null, or hold `len` elements at this stride that no other call uses during `'a`.
#[inline(always)]
pub unsafe fn optional_line<'a, T: Copy>(
    first: *mut T,
    len: usize,
    stride: i64,
) -> Result<Option<Line<SpanMut<'a, T>>>, Error> {
    (!first.is_null()).then(|| unsafe { output_line(first, len, stride) }).transpose()
}

/// The `needed` elements of a contiguous array whose length the caller gives, or else `error`.
pub fn leading(needed: usize, len: i64, error: Error) -> Result<usize, Error> {
    require(Line::shaped(super::count(len)?, 1)?.len >= needed, error).map(|()| needed)
}

/// The bytes that an array of any type stretches over, and the way to find which of them it uses.
#[derive(Clone, Copy)]
pub struct Footprint<'a> {
    start: usize,
    end: usize,
    array: Option<&'a dyn Elements>,
}

impl Footprint<'_> {
    /// That of an array that is left out, which overlaps nothing.
    pub const NONE: Self = Self { start: 0, end: 0, array: None };
}

pub trait Elements {
    /// The size of an element, and the layout.
    fn elements(&self) -> Result<(usize, Layout), Error>;
}

macro_rules! array {
    ($($array:ty, |$this:ident| $span:expr, $layout:expr;)+) => {$(
        impl<T: Copy> Elements for $array {
            fn elements(&self) -> Result<(usize, Layout), Error> {
                let $this = self;
                Ok((size_of::<T>(), $layout))
            }
        }

        impl<'a, T: Copy> From<&'a $array> for Footprint<'a> {
            #[inline(always)]
            fn from($this: &'a $array) -> Self {
                let start = $span.address();
                Self { start, end: start + $span.len() * size_of::<T>(), array: Some($this) }
            }
        }

        impl<'a, T: Copy> From<&'a Option<$array>> for Footprint<'a> {
            #[inline(always)]
            fn from(array: &'a Option<$array>) -> Self {
                array.as_ref().map_or(Self::NONE, Self::from)
            }
        }
    )+};
}

array! {
    Array<'_, Span<'_, T>>, |array| array.span, *array.layout;
    Array<'_, SpanMut<'_, T>>, |array| array.span.as_span(), *array.layout;
    View<'_, T>, |view| view.span, view.layout;
    ViewMut<'_, T>, |view| view.span.as_span(), view.layout;
    Line<Span<'_, T>>, |line| line.span, Layout::new(&[line.len], &[line.stride])?;
    Line<SpanMut<'_, T>>, |line| line.span.as_span(), Layout::new(&[line.len], &[line.stride])?;
}

/// Checks that each output is apart from the inputs and from the other outputs.
#[inline(always)]
pub fn require_apart(inputs: &[Footprint], outputs: &[Footprint]) -> Result<(), Error> {
    for (k, &output) in outputs.iter().enumerate() {
        for &other in inputs {
            require_pair_apart(output, other)?;
        }
        for &other in &outputs[..k] {
            require_pair_apart(output, other)?;
        }
    }
    Ok(())
}

#[inline(always)]
fn require_pair_apart(a: Footprint, b: Footprint) -> Result<(), Error> {
    if a.start.max(b.start) >= a.end.min(b.end) {
        Ok(())
    } else {
        require_interleaved(a.start, a.array, b.start, b.array)
    }
}

#[cold]
fn require_interleaved(
    a_start: usize,
    a: Option<&dyn Elements>,
    b_start: usize,
    b: Option<&dyn Elements>,
) -> Result<(), Error> {
    let (size, a) = a.ok_or(Error::Internal)?.elements()?;
    let (b_size, b) = b.ok_or(Error::Internal)?.elements()?;
    // Only arrays of one type are taken to interleave.
    require(size == b_size && !a.meets(a_start, &b, b_start, size), Error::Overlap)
}
