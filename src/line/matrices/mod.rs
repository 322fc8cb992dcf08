//! Takes a block through the waves of the host's own matrices.

mod abreast;
mod in_rows;
pub mod products;
mod room;

use super::bundle::{Reach, with_memory};
use super::ends::{Ends, Stencils};
use super::table::Loops;
use crate::error::{Error, require};
use crate::kernel::Kernel;
use crate::memory::{Array, Layout, MAX_RANK, Span, SpanMut, has_shape_but_for};
use crate::simd::Float;
use crate::weno::Scheme;
use products::{MatrixBatch, Projected, Task};
use room::Room;

/// The most variables of a system.
pub const MAX_WAVES: usize = 32;

/// The most dimensions of a system's grid, which leaves two for a matrix.
pub const MAX_GRID_RANK: usize = MAX_RANK - 2;

/// Checks what all calls on systems share, for a scheme that has been checked, and returns the stencils of the faces.
#[inline(always)]
pub fn stencils_of_system(
    scheme: &Scheme,
    axis: usize,
    ends: Ends,
    cells: &Layout,
    faces: Option<&Layout>,
) -> Result<Stencils, Error> {
    let shape = cells.shape();
    scheme.require_no_bounds()?;
    require((1..=MAX_GRID_RANK).contains(&(shape.len() - 1)), Error::Shape)?;
    require((1..=MAX_WAVES).contains(&shape[0]), Error::VariableCount)?;
    let stencils =
        Stencils::at_faces(scheme.order as usize, ends, *shape[1..].get(axis).ok_or(Error::Axis)?)?;
    let fits = faces.is_none_or(|faces| faces.has_shape_but_for(shape, 1 + axis, stencils.outputs));
    require(fits, Error::Shape).map(|()| stencils)
}

/// A call whose cells and outputs have been checked.
pub struct System<'a, T: 'static> {
    pub kernel: &'a Kernel<T>,
    pub stencils: Stencils,
    pub axis: usize,
    pub task: Task,
    /// The two parts, or the states and perhaps their fluxes.
    pub cells: (Array<'a, Span<'a, T>>, Option<Array<'a, Span<'a, T>>>),
    pub left: Array<'a, Span<'a, T>>,
    pub right: Array<'a, Span<'a, T>>,
    pub speeds: Option<Array<'a, Span<'a, T>>>,
    /// The minus and the plus states, or a sum and nothing.
    pub outputs: [Option<Array<'a, SpanMut<'a, T>>>; 2],
}

impl<T: Float> System<'_, T> {
    pub fn run(&self) -> Result<(), Error> {
        let cells = self.cells.0.layout;
        let is_at_faces = |shape: &[usize]| {
            has_shape_but_for(shape, cells.shape(), 1 + self.axis, self.stencils.outputs)
        };
        let is_matrix = |shape: &[usize]| shape[0] == cells.shape()[0] && is_at_faces(&shape[1..]);
        let fits = is_matrix(self.left.layout.shape()) && is_matrix(self.right.layout.shape());
        require(
            fits && self.speeds.is_none_or(|speeds| is_at_faces(speeds.layout.shape())),
            Error::Shape,
        )?;
        if self.outputs.iter().all(Option::is_none) {
            return Ok(());
        }
        // SAFETY: each loop reads only what one before it has written.
        unsafe {
            with_memory(self.kernel, Room::least_bytes(self), &|memory| self.run_with(memory))
        };
        Ok(())
    }

    fn variables(&self) -> usize {
        self.cells.0.layout.shape()[0]
    }

    fn run_with(&self, memory: SpanMut<T>) {
        let loops = Loops::of(self.kernel.isa);
        let room = Room::new(self, loops.products.len(), memory);
        let mut rest = [0..self.stencils.outputs, 0..0];
        if let Some(rows) = self.rows() {
            self.run_in_rows(loops, &room, &rows);
            rest =
                [0..self.stencils.inner().start, self.stencils.inner().end..self.stencils.outputs];
        }
        for faces in rest.into_iter().filter(|faces| !faces.is_empty()) {
            self.run_abreast(loops, &room, faces);
        }
    }

    /// Finds the states of a batch's waves, for [`products::combine`].
    #[inline(always)]
    fn find_waves(
        &self,
        loops: &Loops<T>,
        batch: &MatrixBatch<T>,
        inputs: &Projected<T>,
        reach: Option<&Reach>,
    ) {
        let products = &loops.products[batch.rows - 1];
        let is_few = self.task == Task::Sum && batch.rows == batch.room.variables;
        (if is_few { products.project_few } else { loops.project[self.kernel.order / 2 - 1] })(
            batch, inputs,
        );
        batch.room.amplitudes.reconstruct(self.kernel, batch.places.len() * batch.rows, reach);
        (products.collect)(batch, reach.map(|reach| reach[0][0]));
    }
}
