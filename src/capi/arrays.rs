//! Turns pointers into lines and views, and checks that outputs overlap nothing.

use crate::error::{Error, require};
use crate::memory::{Layout, Line, MAX_RANK, Span, SpanMut, View, ViewMut};

#[inline]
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

/// The lowest of `extent` elements, from the one that lies `origin` above it.
#[inline]
fn lowest<T>(pointer: *const T, origin: usize, extent: usize) -> Result<*const T, Error> {
    require(!pointer.is_null() || extent == 0, Error::NullPointer)?;
    let start = pointer.addr().checked_sub(origin * size_of::<T>());
    let end = start.and_then(|start| start.checked_add(extent * size_of::<T>()));
    require(end.is_some() || extent == 0, Error::TooLarge)?;
    Ok(pointer.wrapping_sub(origin))
}

pub unsafe fn input<'a, T: Copy>(first: *const T, layout: Layout) -> Result<View<'a, T>, Error> {
    let start = lowest(first, layout.origin(), layout.extent())?;
    View::over(unsafe { Span::from_raw(start, layout.extent()) }, layout)
}

pub unsafe fn output<'a, T: Copy>(first: *mut T, layout: Layout) -> Result<ViewMut<'a, T>, Error> {
    let start = lowest(first, layout.origin(), layout.extent())?.cast_mut();
    ViewMut::over(unsafe { SpanMut::from_raw(start, layout.extent()) }, layout)
}

#[inline]
pub unsafe fn input_line<'a, T: Copy>(
    first: *const T,
    len: usize,
    stride: i64,
) -> Result<Line<Span<'a, T>>, Error> {
    let line = Line::shaped(len, native(stride)?)?;
    Ok(line.over(unsafe { Span::from_raw(lowest(first, line.first, line.span)?, line.span) }))
}

#[inline]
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
#[inline]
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

/// An array of any type, as far as overlap goes.
pub trait Footprint {
    /// The first address, the size of an element, and the number of elements spanned.
    fn bounds(&self) -> (usize, usize, usize);
    fn layout(&self) -> Result<Layout, Error>;
}

macro_rules! footprint {
    ($($array:ty, |$this:ident| $span:expr, $layout:expr;)+) => {$(
        impl<T: Copy> Footprint for $array {
            #[inline]
            fn bounds(&self) -> (usize, usize, usize) {
                let $this = self;
                ($span.address(), size_of::<T>(), $span.len())
            }
            fn layout(&self) -> Result<Layout, Error> {
                let $this = self;
                $layout
            }
        }
    )+};
}

footprint! {
    View<'_, T>, |view| view.span, Ok(view.layout);
    ViewMut<'_, T>, |view| view.span.as_span(), Ok(view.layout);
    Line<Span<'_, T>>, |line| line.span, Layout::new(&[line.len], &[line.stride]);
    Line<SpanMut<'_, T>>, |line| line.span.as_span(), Layout::new(&[line.len], &[line.stride]);
}

/// An array that is left out overlaps nothing.
impl<A: Footprint> Footprint for Option<A> {
    #[inline]
    fn bounds(&self) -> (usize, usize, usize) {
        self.as_ref().map_or((0, 0, 0), A::bounds)
    }
    fn layout(&self) -> Result<Layout, Error> {
        self.as_ref().map_or(Err(Error::Internal), A::layout)
    }
}

/// Checks that each output is apart from the inputs and from the other outputs.
#[inline(always)]
pub fn require_apart(inputs: &[&dyn Footprint], outputs: &[&dyn Footprint]) -> Result<(), Error> {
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
fn require_pair_apart(a: &dyn Footprint, b: &dyn Footprint) -> Result<(), Error> {
    let ((a_start, size, a_len), (b_start, b_size, b_len)) = (a.bounds(), b.bounds());
    if a_start.max(b_start) >= (a_start + size * a_len).min(b_start + b_size * b_len) {
        return Ok(());
    }
    // Only arrays of one type are taken to interleave.
    require(
        size == b_size && !a.layout()?.meets(a_start, &b.layout()?, b_start, size),
        Error::Overlap,
    )
}
