//! Arrays of states, addressed by cell.

use super::{MAX_VARIABLES, Traversal};
use crate::euler::rows::Strip;
use crate::euler::terms::Grid;
use crate::memory::{Layout, Span, SpanMut};
use crate::simd::Float;

/// An array of states in a [`Span`] or a [`SpanMut`].
#[derive(Clone, Copy)]
pub struct Field<S> {
    span: S,
    /// Where the density of cell (0, 0, 0) lies.
    origin: usize,
    variable_stride: isize,
    strides: [isize; 3],
}

/// A state that is read, whose ghost cells may lie in another array.
#[derive(Clone, Copy)]
pub struct GivenState<'a, T> {
    pub interior: Field<Span<'a, T>>,
    pub ghosts: Field<Span<'a, T>>,
    /// The area vectors of the faces across the block's one active axis.
    pub areas: Option<Field<Span<'a, T>>>,
}

impl<T: Copy> GivenState<'_, T> {
    /// Whether the ghost cells lie around the others.
    #[inline(always)]
    pub fn has_own_ghosts(&self) -> bool {
        let [interior, ghosts] = [&self.interior, &self.ghosts];
        interior.span.address() == ghosts.span.address() && interior.origin == ghosts.origin
    }
}

impl<S> Field<S> {
    /// An array of the host's, with the layout of `grid`.
    pub fn of_grid(span: S, layout: &Layout, grid: &Grid) -> Self {
        let ghosts = |axis| grid.ghost_layers(axis);
        let origin = layout.offset(&[0, ghosts(0), ghosts(1), ghosts(2)]);
        let strides = layout.strides();
        Self {
            span,
            origin,
            variable_stride: strides[0],
            strides: [strides[1], strides[2], strides[3]],
        }
    }

    /// An array of the host's with the axes cell and variable, whose first cells are `ghosts`.
    pub fn of_line(span: S, layout: &Layout, ghosts: usize) -> Self {
        let strides = layout.strides();
        Self {
            span,
            origin: layout.offset(&[ghosts, 0]),
            variable_stride: strides[1],
            strides: [strides[0]; 3],
        }
    }

    /// An array of the host's with an axis for the variable or component, and one for each dimension.
    pub fn of_faces(span: S, layout: &Layout) -> Self {
        let stride = |axis: usize| layout.strides().get(axis).copied().unwrap_or(0);
        Self {
            span,
            origin: layout.origin(),
            variable_stride: stride(0),
            strides: [1, 2, 3].map(stride),
        }
    }

    /// A copy without ghosts, in the order in which the block is visited.
    pub fn dense(span: S, traversal: &Traversal) -> Self {
        let row = traversal.cells[traversal.along] as isize;
        let mut strides = [1; 3];
        strides[traversal.across] = row * traversal.variables as isize;
        strides[traversal.outer] =
            strides[traversal.across] * traversal.cells[traversal.across] as isize;
        Self { span, origin: 0, variable_stride: row, strides }
    }

    /// The lines of a plane, from `cell` on.
    #[inline]
    pub fn strip(&self, cell: [isize; 3], traversal: &Traversal) -> Strip<S>
    where
        S: Copy,
    {
        Strip {
            span: self.span,
            first: self.at(0, cell),
            variable_stride: self.variable_stride,
            cell_stride: self.strides[traversal.along],
            line_stride: self.strides[traversal.across],
        }
    }

    #[inline]
    fn at(&self, variable: usize, [i, j, k]: [isize; 3]) -> usize {
        let [x, y, z] = self.strides;
        self.origin
            .wrapping_add_signed(variable as isize * self.variable_stride + i * x + j * y + k * z)
    }
}

impl<'a, T: Float> Field<Span<'a, T>> {
    pub fn with_own_ghosts(self) -> GivenState<'a, T> {
        GivenState { interior: self, ghosts: self, areas: None }
    }

    /// The state of one cell; entries beyond the variables are zero.
    #[inline]
    pub fn get(&self, variables: usize, cell: [isize; 3]) -> [T; MAX_VARIABLES] {
        std::array::from_fn(|m| {
            if m < variables { self.span.get(self.at(m, cell)) } else { T::of(0.0) }
        })
    }
}

impl<'a, T: Float> Field<SpanMut<'a, T>> {
    pub fn for_reading(&self) -> Field<Span<'a, T>> {
        let Self { origin, variable_stride, strides, .. } = *self;
        Field { span: self.span.as_span(), origin, variable_stride, strides }
    }
}
