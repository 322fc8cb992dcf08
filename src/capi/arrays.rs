//! Turns pointers into views, and checks that outputs overlap nothing.

use crate::error::{Error, require};
use crate::memory::{Layout, MAX_RANK, Span, SpanMut, View, ViewMut};

pub fn layout(shape: &[usize], strides: &[i64]) -> Result<Layout, Error> {
    let mut native = [0; MAX_RANK];
    for (to, &stride) in native.iter_mut().zip(strides) {
        *to = stride.try_into().map_err(|_| Error::TooLarge)?;
    }
    Layout::new(shape, &native[..strides.len()])
}

pub fn dense(len: usize) -> Result<Layout, Error> {
    Layout::new(&[len], &[1])
}

/// The lowest element of an array, from its element with all indices zero.
fn lowest<T>(first: *const T, layout: &Layout) -> Result<*const T, Error> {
    require(!first.is_null() || layout.extent() == 0, Error::NullPointer)?;
    let start = first.addr().checked_sub(layout.origin() * size_of::<T>());
    let end = start.and_then(|start| start.checked_add(layout.extent() * size_of::<T>()));
    require(end.is_some() || layout.extent() == 0, Error::TooLarge)?;
    Ok(first.wrapping_sub(layout.origin()))
}

pub unsafe fn input<'a, T: Copy>(first: *const T, layout: Layout) -> Result<View<'a, T>, Error> {
    View::over(unsafe { Span::from_raw(lowest(first, &layout)?, layout.extent()) }, layout)
}

pub unsafe fn output<'a, T: Copy>(first: *mut T, layout: Layout) -> Result<ViewMut<'a, T>, Error> {
    let start = lowest(first, &layout)?.cast_mut();
    ViewMut::over(unsafe { SpanMut::from_raw(start, layout.extent()) }, layout)
}

/// An output that is skipped if its pointer is null.
pub unsafe fn optional<'a, T: Copy>(
    first: *mut T,
    layout: Layout,
) -> Result<Option<ViewMut<'a, T>>, Error> {
    (!first.is_null()).then(|| unsafe { output(first, layout) }).transpose()
}

/// The memory that an array takes, whatever its type.
#[derive(Clone, Copy)]
pub struct Footprint<'a> {
    address: usize,
    layout: &'a Layout,
    element: usize,
}

pub fn read<'a, T: Copy>(view: &'a View<T>) -> Option<Footprint<'a>> {
    Some(Footprint { address: view.span.address(), layout: &view.layout, element: size_of::<T>() })
}

pub fn written<'a, T: Copy>(view: &'a ViewMut<T>) -> Option<Footprint<'a>> {
    Some(Footprint {
        address: view.span.as_span().address(),
        layout: &view.layout,
        element: size_of::<T>(),
    })
}

impl Footprint<'_> {
    fn overlaps(&self, other: &Self) -> bool {
        let end = |array: &Self| array.address + array.layout.extent() * array.element;
        // Only arrays of one type are taken to interleave.
        self.address.max(other.address) < end(self).min(end(other))
            && (self.element != other.element
                || self.layout.meets(self.address, other.layout, other.address, self.element))
    }
}

/// Checks that each output is apart from the inputs and from the other outputs.
pub fn require_apart(
    inputs: &[Option<Footprint>],
    outputs: &[Option<Footprint>],
) -> Result<(), Error> {
    let overlap = outputs.iter().enumerate().any(|(k, output)| {
        let mut others = inputs.iter().chain(&outputs[..k]).flatten();
        output.is_some_and(|output| others.any(|other| output.overlaps(other)))
    });
    require(!overlap, Error::Overlap)
}
