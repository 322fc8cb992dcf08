//! What lies beyond the sides of a block. It is looked up as planes are packed, and never stored.

use super::region::moved;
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
    Hydrostatic,
    /// With the conserved state.
    Fixed([T; MAX_VARIABLES]),
}

/// Where the state of a cell is found.
pub enum Origin<'a, T> {
    Interior([isize; 3]),
    Ghost([isize; 3]),
    Fixed(&'a [T; MAX_VARIABLES]),
}

/// What is done to that state.
#[derive(Clone, Copy, Default)]
pub struct Image {
    /// Whether its normal momentum is reversed.
    pub is_reversed: bool,
    /// Over how many cells up the axis it is carried in hydrostatic balance.
    pub shift: isize,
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
                    Boundary::Hydrostatic => Side::Hydrostatic,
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

    pub(super) fn point(&self) -> Point<T> {
        Point { gas: self.method.gas, variables: self.shape.variables }
    }

    /// The axis and side of each boundary that is left to the host.
    pub(super) fn host_sides(&self) -> impl Iterator<Item = (usize, usize)> {
        let sides = self.shape.axes().flat_map(|axis| [(axis, 0), (axis, 1)]);
        sides.filter(|&(axis, side)| self.sides[axis][side] == Side::Host)
    }

    /// The origin of a cell that may lie outside the block along `axis`.
    #[inline(always)]
    pub(super) fn origin(&self, cell: [isize; 3], axis: usize) -> (Origin<'_, T>, Image) {
        let (len, mut index, mut image) =
            (self.shape.cells[axis] as isize, cell[axis], Image::default());
        let at = |index: isize| moved(cell, axis, index - cell[axis]);
        // In a block thinner than the halo, one boundary's image can lie beyond the other.
        while !(0..len).contains(&index) {
            let is_high = index >= len;
            let side = &self.sides[axis][usize::from(is_high)];
            let next = match side {
                Side::Host => return (Origin::Ghost(at(index)), image),
                Side::Fixed(state) => return (Origin::Fixed(state), image),
                Side::Periodic => index + if is_high { -len } else { len },
                Side::Transmissive | Side::Hydrostatic => index.max(0).min(len - 1),
                Side::Reflecting => (if is_high { 2 * len } else { 0 }) - 1 - index,
            };
            image.is_reversed ^= matches!(side, Side::Reflecting);
            if matches!(side, Side::Reflecting | Side::Hydrostatic) {
                image.shift += index - next;
            }
            index = next;
        }
        (Origin::Interior(at(index)), image)
    }
}
