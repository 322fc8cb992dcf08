//! Lines of the host's arrays, and the copies that make strided or short ones fit a vector loop.

use super::EXTRA_CELLS;
use crate::error::{Error, require};
use crate::memory::{Span, SpanMut, View, ViewMut};
use crate::simd::Float;

/// The most faces that are copied to the stack at a time.
pub const TILE: usize = 256;

/// The elements `first`, `first + stride`, ... of a span.
#[derive(Clone, Copy)]
pub struct Line<S> {
    pub span: S,
    pub first: usize,
    pub stride: isize,
}

impl<S> Line<S> {
    pub fn at(&self, index: usize) -> usize {
        self.first.wrapping_add_signed(index as isize * self.stride)
    }
}

impl<'a, T: Float> Line<Span<'a, T>> {
    /// The line along one axis of a view, at index 0 of the others.
    pub fn of(view: &View<'a, T>, axis: usize) -> Self {
        Self { span: view.span, first: view.layout.origin(), stride: view.layout.strides()[axis] }
    }

    /// Copies `count` elements to the start of `tile`, and repeats the last to fill it.
    pub fn read_padded(&self, from: usize, count: usize, tile: &mut [T]) {
        self.span.gather(self.at(from), self.stride, &mut tile[..count]);
        let last = tile[count - 1];
        tile[count..].fill(last);
    }
}

impl<'a, T: Float> Line<SpanMut<'a, T>> {
    /// The line along one axis of a view, at index 0 of the others.
    pub fn of_mut(view: &ViewMut<'a, T>, axis: usize) -> Self {
        Self { span: view.span, first: view.layout.origin(), stride: view.layout.strides()[axis] }
    }

    pub fn write(&self, from: usize, values: &[T]) {
        self.span.scatter(self.at(from), self.stride, values);
    }
}

/// The minus and plus states of a line, each if it is wanted.
pub type States<'a, T> = [Option<Line<SpanMut<'a, T>>>; 2];

/// The first face and the number of faces of each tile.
pub fn tiles(faces: usize, size: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..faces).step_by(size).map(move |first| (first, size.min(faces - first)))
}

/// The number of faces along an axis of `u`, once the outputs are seen to have that shape.
pub fn faces_along<T>(
    axis: usize,
    u: &View<T>,
    states: [&Option<ViewMut<T>>; 2],
) -> Result<usize, Error> {
    let shape = u.layout.shape();
    let cells = *shape.get(axis).ok_or(Error::Axis)?;
    let faces = cells.checked_sub(EXTRA_CELLS).ok_or(Error::Shape)?;
    for out in states.into_iter().flatten() {
        let expected =
            shape.iter().enumerate().map(|(k, &len)| if k == axis { faces } else { len });
        require(expected.eq(out.layout.shape().iter().copied()), Error::Shape)?;
    }
    Ok(faces)
}

pub fn contiguous<T: Copy>(line: &[T]) -> Result<View<'_, T>, Error> {
    View::new(line, &[line.len()], &[1])
}

pub fn contiguous_mut<T: Copy>(line: Option<&mut [T]>) -> Result<Option<ViewMut<'_, T>>, Error> {
    line.map(|line| ViewMut::new(line, &[line.len()], &[1])).transpose()
}
