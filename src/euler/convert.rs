//! Conversion between primitive and conserved variables.

use super::block::{Block, Field, Traversal};
use super::rows::Conversion;
use super::{Euler, Failure, Grid};
use crate::memory::{View, ViewMut};
use crate::simd::{Real, with_default_environment};

impl Euler {
    /// Turns density, velocities and pressure into density, momenta and total energy, in every
    /// interior cell. If a cell is not valid, nothing is written.
    pub fn to_conserved<T: Real>(&self, grid: &Grid, q: &mut [T]) -> Result<(), Failure> {
        self.convert(Conversion::ToConserved, grid, None, grid.view_mut(q)?)
    }

    /// The reverse of [`Euler::to_conserved`].
    pub fn to_primitive<T: Real>(&self, grid: &Grid, q: &mut [T]) -> Result<(), Failure> {
        self.convert(Conversion::ToPrimitive, grid, None, grid.view_mut(q)?)
    }

    /// Converts `from`, or without it `to` in place.
    pub(crate) fn convert<T: Real>(
        &self,
        conversion: Conversion,
        grid: &Grid,
        from: Option<View<T>>,
        to: ViewMut<T>,
    ) -> Result<(), Failure> {
        with_default_environment(|| {
            let block = Block::<T>::with_host_sides(self, Traversal::of(grid)?)?;
            let from = from.unwrap_or(to.as_view());
            let from = Field::of_grid(from.span, &from.layout, grid);
            let to = Field::of_grid(to.span, &to.layout, grid);
            block.convert(conversion, &from, &to)
        })
    }
}
