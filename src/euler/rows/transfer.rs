//! Copies between cells in any layout and rows. The C library's `memcpy` is several times slower on
//! runs of this length on AMD processors.

use super::extent::Extent;
use crate::memory::{Rows, Span, SpanMut};
use crate::simd::{Lanes, each, rolled, vectorised};

/// Lines of cells of an array in a [`Span`] or a [`SpanMut`].
#[derive(Clone, Copy)]
pub struct Strip<S> {
    pub span: S,
    /// Where the density of the first cell lies.
    pub first: usize,
    pub variable_stride: isize,
    pub cell_stride: isize,
    pub line_stride: isize,
}

impl<S> Strip<S> {
    /// Where a variable of the first cell of a line lies.
    #[inline(always)]
    pub fn at(&self, variable: usize, line: usize) -> usize {
        self.first.wrapping_add_signed(
            variable as isize * self.variable_stride + line as isize * self.line_stride,
        )
    }

    /// The cells that lie so many elements further on.
    #[inline(always)]
    pub fn shifted(self, elements: isize) -> Self {
        Self { first: self.first.wrapping_add_signed(elements), ..self }
    }

    /// Whether the cells of a line are whole states, one after the other.
    #[inline(always)]
    pub fn is_interleaved(&self, variables: usize) -> bool {
        (self.variable_stride, self.cell_stride) == (1, variables as isize)
    }
}

impl<'a, T: Copy> Strip<Span<'a, T>> {
    /// One state in every cell.
    #[inline(always)]
    pub fn repeating(state: Span<'a, T>) -> Self {
        Self { span: state, first: 0, variable_stride: 1, cell_stride: 0, line_stride: 0 }
    }

    /// [`read`] for the first cell of each line alone.
    #[inline(always)]
    pub fn read_column(&self, extent: Extent, rows: Rows<T>) {
        for line in 0..extent.lines {
            let values = self.span.elements(self.at(0, line), self.variable_stride, rows.count());
            let place = rows.part(line * extent.pitch, 1);
            values.enumerate().for_each(|(m, value)| place.row(m).set(0, value));
        }
    }
}

impl<'a, T: Copy> Strip<SpanMut<'a, T>> {
    /// The cells of rows whose lines start so far apart.
    #[inline(always)]
    pub fn of_rows(rows: Rows<'a, T>, pitch: usize) -> Self {
        let (span, variable_stride) = rows.whole();
        Self { span, first: 0, variable_stride, cell_stride: 1, line_stride: pitch as isize }
    }

    #[inline(always)]
    pub fn for_reading(self) -> Strip<Span<'a, T>> {
        let Self { span, first, variable_stride, cell_stride, line_stride } = self;
        Strip { span: span.as_span(), first, variable_stride, cell_stride, line_stride }
    }
}

/// Copies cells to one row for each variable.
pub fn read<V: Lanes, const N: usize>(
    strip: &Strip<Span<V::Float>>,
    extent: Extent,
    rows: Rows<V::Float>,
) {
    vectorised!(V, {
        let strip = *strip;
        let count = extent.columns;
        let rows = rows.some(0, N);
        for line in 0..extent.lines {
            let rows = rows.part(line * extent.pitch, count);
            if strip.cell_stride == 1 && count >= V::WIDTH {
                copy::<V, N>(
                    each!(|m| strip.span.part(strip.at(m, line), count)),
                    each!(|m| rows.row(m)),
                );
            } else {
                rolled(N).for_each(|m| {
                    rows.row(m).gather(strip.span, strip.at(m, line), strip.cell_stride)
                });
            }
        }
    })
}

/// The reverse of [`read`].
pub fn write<V: Lanes, const N: usize>(
    strip: &Strip<SpanMut<V::Float>>,
    extent: Extent,
    rows: Rows<V::Float>,
) {
    vectorised!(V, {
        let strip = *strip;
        let count = extent.columns;
        let rows = rows.some(0, N);
        for line in 0..extent.lines {
            let rows = rows.part(line * extent.pitch, count);
            if strip.cell_stride == 1 && count >= V::WIDTH {
                copy::<V, N>(
                    each!(|m| rows.span(m)),
                    each!(|m| strip.span.part(strip.at(m, line), count)),
                );
            } else {
                rolled(N).for_each(|m| {
                    strip.span.scatter(strip.at(m, line), strip.cell_stride, rows.span(m))
                });
            }
        }
    })
}

/// Copies runs of the same length, which is at least a vector.
#[inline(always)]
fn copy<V: Lanes, const N: usize>(from: [Span<V::Float>; N], to: [SpanMut<V::Float>; N]) {
    for at in V::starts(to[0].len()) {
        for m in 0..N {
            to[m].store::<V>(at, from[m].load(at));
        }
    }
}

/// [`read`] for lines of whole states, which fill a vector.
pub fn read_interleaved<V: Lanes, const N: usize>(
    strip: &Strip<Span<V::Float>>,
    extent: Extent,
    rows: Rows<V::Float>,
) {
    vectorised!(V, {
        for line in 0..extent.lines {
            let rows = rows.some(0, N).part(line * extent.pitch, extent.columns);
            let states = strip.span.part(strip.at(0, line), extent.columns * N);
            for at in V::starts(extent.columns) {
                let states = states.part(at * N, V::WIDTH * N);
                for m in 0..N {
                    rows.store(
                        m,
                        at,
                        V::from_lanes(
                            #[inline(always)]
                            |lane| states.get(lane * N + m),
                        ),
                    );
                }
            }
        }
    })
}

/// [`write()`] for lines of whole states. One element at a time is as fast as shuffles are.
pub fn write_interleaved<T: Copy, const N: usize>(
    strip: &Strip<SpanMut<T>>,
    extent: Extent,
    rows: Rows<T>,
) {
    for line in 0..extent.lines {
        let rows = rows.some(0, N).part(line * extent.pitch, extent.columns);
        let states = strip.span.part(strip.at(0, line), extent.columns * N);
        for cell in 0..extent.columns {
            let state = states.part(cell * N, N);
            (0..N).for_each(|m| state.set(m, rows.span(m).get(cell)));
        }
    }
}
