//! Vectors in rows and columns, such as the variables of some cells or the entries of a matrix.

use std::marker::PhantomData;

use super::check;
use super::fan::Axis;
use super::rows::pinned;
use super::span::{AnySpan, Span, SpanMut, prefetch};
use super::strided::check_within;
use crate::simd::Lanes;

/// Vectors in a [`Span`] or a [`SpanMut`] along three axes: the columns, the rows, and the tables. They are checked once,
/// when they are made.
#[derive(Clone, Copy)]
pub struct Tables<S> {
    /// Untyped, since a type that depends on `S` would keep its lifetime from being shortened.
    first: *const (),
    width: usize,
    axes: [Axis; 3],
    borrow: PhantomData<S>,
}

impl<S: AnySpan> Tables<S> {
    /// For vectors of `width` lanes.
    #[inline(always)]
    pub fn new(array: S, first: usize, width: usize, axes: [Axis; 3]) -> Self {
        let span = array.readable();
        check_within(first, 0..width, axes, span.len());
        Self { first: span.start.wrapping_add(first).cast(), width, axes, borrow: PhantomData }
    }

    /// So many columns, rows and tables, whose vectors follow each other.
    #[inline(always)]
    pub fn dense(array: S, width: usize, [columns, rows, tables]: [usize; 3]) -> Self {
        let strides =
            [width, width * columns, width * columns * rows].map(|stride| stride as isize);
        Self::new(
            array,
            0,
            width,
            [(strides[0], columns), (strides[1], rows), (strides[2], tables)],
        )
    }

    /// So many rows of each table, from the `first` on.
    #[inline(always)]
    pub fn some_rows(mut self, first: usize, count: usize) -> Self {
        let (down, rows) = self.axes[1];
        check(first <= rows && count <= rows - first);
        (self.first, self.axes[1].1) =
            (self.first.cast::<S::Element>().wrapping_offset(first as isize * down).cast(), count);
        self
    }

    /// The rows from the last to the first.
    #[inline(always)]
    pub fn reversed(mut self) -> Self {
        let (down, rows) = self.axes[1];
        self.first =
            self.first.cast::<S::Element>().wrapping_offset((rows as isize - 1) * down).cast();
        self.axes[1].0 = -down;
        self
    }

    #[inline(always)]
    pub fn transposed(self) -> Self {
        Self { axes: [self.axes[1], self.axes[0], self.axes[2]], ..self }
    }

    /// Only so many columns, rows and tables. A loop over those then needs no checks.
    #[inline(always)]
    pub fn first_tables(self, counts: [usize; 3]) -> Self {
        let [(across, columns), (down, rows), (onward, tables)] = self.axes;
        check(counts[0] <= columns && counts[1] <= rows && counts[2] <= tables);
        Self { axes: [(across, counts[0]), (down, counts[1]), (onward, counts[2])], ..self }
    }

    /// One table alone, with only so many columns and rows. A loop over those then needs no checks.
    #[inline(always)]
    pub fn table(&self, table: usize, [columns, rows]: [usize; 2]) -> Self {
        let [(across, all_columns), (down, all_rows), (onward, tables)] = self.axes;
        check(table < tables && columns <= all_columns && rows <= all_rows);
        let first = self.first.cast::<S::Element>().wrapping_offset(table as isize * onward).cast();
        Self { first, axes: [(across, columns), (down, rows), (0, 1)], ..*self }
    }

    /// The same for a loop that knows the width, and if it `is_dense` that the columns follow each other.
    #[inline(always)]
    pub fn of<V: Lanes>(mut self, is_dense: bool) -> Self {
        check(self.width == V::WIDTH && (!is_dense || self.axes[0].0 == V::WIDTH as isize));
        self.width = V::WIDTH;
        self.axes[0].0 = if is_dense { V::WIDTH as isize } else { self.axes[0].0 };
        self
    }

    #[inline(always)]
    pub fn row<V: Lanes<Float = S::Element>>(&self, table: usize, row: usize) -> TableRow<S, V> {
        let [(across, len), (down, rows), (onward, tables)] = self.axes;
        check(self.width == V::WIDTH && row < rows && table < tables);
        let first = self
            .first
            .cast::<V::Float>()
            .wrapping_offset(row as isize * down + table as isize * onward);
        TableRow { first: pinned(first.cast_mut()), across, len, borrow: PhantomData }
    }
}

impl<'a, T: Copy> Tables<SpanMut<'a, T>> {
    #[inline(always)]
    pub fn for_reading(self) -> Tables<Span<'a, T>> {
        Tables { first: self.first, width: self.width, axes: self.axes, borrow: PhantomData }
    }
}

/// Like [`Tables`] at each point of a grid of four dimensions. All are checked at once, so that taking one costs little.
pub struct TableGrid<S> {
    first: Tables<S>,
    grid: [Axis; 4],
}

impl<S: AnySpan> TableGrid<S> {
    #[inline(always)]
    pub fn new(array: S, first: usize, width: usize, axes: [Axis; 3], grid: [Axis; 4]) -> Self {
        let [a, b, c] = axes;
        let [d, e, f, g] = grid;
        let span = array.readable();
        check_within(first, 0..width, [a, b, c, d, e, f, g], span.len());
        let first = span.start.wrapping_add(first).cast();
        Self { first: Tables { first, width, axes, borrow: PhantomData }, grid }
    }

    #[inline(always)]
    pub fn at(&self, index: &[usize; 4]) -> Tables<S> {
        let mut offset = 0;
        for (&k, (stride, count)) in index.iter().zip(self.grid) {
            check(k < count);
            offset += k as isize * stride;
        }
        let first = self.first.first.cast::<S::Element>().wrapping_offset(offset).cast();
        Tables { first, ..self.first }
    }
}

#[derive(Clone, Copy)]
pub struct TableRow<S, V: Lanes> {
    first: *mut V::Float,
    across: isize,
    len: usize,
    borrow: PhantomData<S>,
}

impl<S, V: Lanes> TableRow<S, V> {
    /// The first columns. A loop over them then needs no checks.
    #[inline(always)]
    pub fn first(self, len: usize) -> Self {
        check(len <= self.len);
        Self { len, ..self }
    }

    #[inline(always)]
    fn address(&self, column: usize) -> *mut V {
        check(column < self.len);
        self.first.wrapping_offset(column as isize * self.across).cast()
    }

    #[inline(always)]
    pub fn get(&self, column: usize) -> V {
        // SAFETY: the tables were checked when they were made.
        unsafe { self.address(column).read_unaligned() }
    }

    /// Asks for what lies so many bytes beyond a column.
    #[inline(always)]
    pub fn prefetch(&self, column: usize, bytes: usize) {
        prefetch(self.address(column).wrapping_byte_add(bytes));
    }
}

impl<V: Lanes> TableRow<SpanMut<'_, V::Float>, V> {
    #[inline(always)]
    pub fn set(&self, column: usize, value: V) {
        // SAFETY: the tables were checked when they were made, in an array that can be written.
        unsafe { self.address(column).write_unaligned(value) }
    }

    /// Sets the first columns.
    #[inline(always)]
    pub fn set_all<const N: usize>(self, values: [V; N]) {
        let row = self.first(N);
        for (column, value) in values.into_iter().enumerate() {
            row.set(column, value);
        }
    }
}
