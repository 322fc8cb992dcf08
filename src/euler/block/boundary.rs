//! What lies beyond the sides of a block. It is looked up as rows are read, and never stored.

use super::{Block, MAX_VARIABLES};
use crate::error::{Error, require};
use crate::euler::physics::point::Point;
use crate::euler::rows::HALO;
use crate::euler::{Boundary, Grid, Primitive};
use crate::simd::Float;

/// A [`Boundary`] in the precision of the data.
#[derive(Clone, Copy, PartialEq)]
pub enum Side<T> {
    Host,
    Periodic,
    Transmissive,
    Reflecting,
    /// With the conserved state.
    Fixed([T; MAX_VARIABLES]),
}

/// Where the state of a cell is found.
pub enum Origin<'a, T> {
    Interior([isize; 3]),
    Ghost([isize; 3]),
    Fixed(&'a [T; MAX_VARIABLES]),
}

impl<T: Float> Block<T> {
    pub(super) fn set_boundaries(&mut self, grid: &Grid) -> Result<(), Error> {
        for axis in self.shape.axes() {
            let [low, high] = grid.boundaries[axis];
            require((low == Boundary::Periodic) == (high == Boundary::Periodic), Error::Boundary)?;
            for (side, boundary) in [low, high].into_iter().enumerate() {
                self.sides[axis][side] = match boundary {
                    Boundary::Host => {
                        require(grid.ghosts[axis] >= HALO, Error::Ghosts).map(|()| Side::Host)?
                    }
                    Boundary::Periodic => Side::Periodic,
                    Boundary::Transmissive => Side::Transmissive,
                    Boundary::Reflecting => Side::Reflecting,
                    Boundary::Fixed(state) => self.fixed_side(state)?,
                };
            }
        }
        Ok(())
    }

    fn fixed_side(&mut self, state: Primitive) -> Result<Side<T>, Error> {
        let point = self.point();
        let (used, unused) = state.velocity.split_at(self.shape.variables - 2);
        require(unused.iter().all(|&u| u == 0.0), Error::FixedState)?;
        let mut primitive = [T::of(state.density); MAX_VARIABLES];
        for (entry, &value) in primitive[1..].iter_mut().zip(used.iter().chain([&state.pressure])) {
            *entry = T::of(value);
        }
        let conserved = point.conserved(primitive).map_err(|_| Error::FixedState)?;
        for (fastest, speed) in self.fixed_speeds.iter_mut().zip(point.wave_speeds(conserved)) {
            *fastest = fastest.max(speed);
        }
        Ok(Side::Fixed(conserved))
    }

    pub fn point(&self) -> Point<T> {
        Point { gas: self.method.gas, variables: self.shape.variables }
    }

    /// The axis and side of each boundary that is left to the host.
    pub(super) fn host_sides(&self) -> impl Iterator<Item = (usize, usize)> {
        let sides = self.shape.axes().flat_map(|axis| [(axis, 0), (axis, 1)]);
        sides.filter(|&(axis, side)| self.sides[axis][side] == Side::Host)
    }

    /// The origin of a cell that may lie outside the block along `axis`, and whether its momentum
    /// along that axis is to be reversed.
    #[inline]
    pub(super) fn origin(&self, mut cell: [isize; 3], axis: usize) -> (Origin<'_, T>, bool) {
        let (len, mut is_reversed) = (self.shape.cells[axis] as isize, false);
        // In a block thinner than the halo, one boundary's image can lie beyond the other.
        while !(0..len).contains(&cell[axis]) {
            let (index, side) = (cell[axis], usize::from(cell[axis] >= len));
            cell[axis] = match &self.sides[axis][side] {
                Side::Host => return (Origin::Ghost(cell), is_reversed),
                Side::Fixed(state) => return (Origin::Fixed(state), is_reversed),
                Side::Periodic => index + [len, -len][side],
                Side::Transmissive => [0, len - 1][side],
                Side::Reflecting => {
                    is_reversed = !is_reversed;
                    [-1, 2 * len - 1][side] - index
                }
            };
        }
        (Origin::Interior(cell), is_reversed)
    }
}
