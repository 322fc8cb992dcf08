//! What lies beyond the sides of a block. It is looked up as planes are packed, and never stored.

use super::{Block, GivenState, MAX_VARIABLES};
use crate::error::{Error, require};
use crate::euler::point::Point;
use crate::euler::rows::HALO;
use crate::euler::terms::{Boundary, Grid, Primitive};
use crate::simd::Float;

/// A [`Boundary`] in the precision of the data.
#[derive(Clone, Copy, PartialEq)]
pub enum Condition<T> {
    Host,
    Periodic,
    Transmissive,
    Reflecting,
    Hydrostatic,
    /// With the conserved state.
    Fixed([T; MAX_VARIABLES]),
}

/// Where the state of a cell is found, which may lie beyond a side.
#[derive(Clone, Copy)]
pub enum Donor<'a, T> {
    /// In the cell with this index along the axis.
    Interior(isize),
    /// In the host's ghost with this index along the axis.
    Ghost(isize),
    Fixed(&'a [T; MAX_VARIABLES]),
}

/// How a cell beyond a side is made from its donor.
#[derive(Clone, Copy)]
pub struct Image<'a, T> {
    pub donor: Donor<'a, T>,
    /// Whether the normal momentum is reversed.
    pub is_reversed: bool,
    /// Over how many cells up the axis the state is carried in hydrostatic balance.
    pub shift: isize,
}

impl<T: Float> Block<T> {
    pub(super) fn set_boundaries(&mut self, grid: &Grid) -> Result<(), Error> {
        for axis in self.traversal.axes() {
            let [low, high] = grid.boundaries[axis];
            require((low == Boundary::Periodic) == (high == Boundary::Periodic), Error::Boundary)?;
            for (side, boundary) in [low, high].into_iter().enumerate() {
                self.sides[axis][side] = match boundary {
                    Boundary::Host => require(grid.ghosts[axis] >= HALO, Error::Ghosts)
                        .map(|()| Condition::Host)?,
                    Boundary::Periodic => Condition::Periodic,
                    Boundary::Transmissive => Condition::Transmissive,
                    Boundary::Reflecting => Condition::Reflecting,
                    Boundary::Hydrostatic => Condition::Hydrostatic,
                    Boundary::Fixed(state) => self.fixed_side(state)?,
                };
            }
        }
        Ok(())
    }

    fn fixed_side(&mut self, state: Primitive) -> Result<Condition<T>, Error> {
        let point = self.point();
        let (used, unused) = state.velocity.split_at(self.traversal.variables - 2);
        require(unused.iter().all(|&u| u == 0.0), Error::FixedState)?;
        let mut primitive = [T::of(state.density); MAX_VARIABLES];
        for (entry, &value) in primitive[1..].iter_mut().zip(used.iter().chain([&state.pressure])) {
            *entry = T::of(value);
        }
        let conserved = point.conserved(primitive).map_err(|_| Error::FixedState)?;
        for (fastest, speed) in self.fixed_speeds.iter_mut().zip(point.wave_speeds(conserved)) {
            *fastest = fastest.max(speed);
        }
        Ok(Condition::Fixed(conserved))
    }

    pub(super) fn point(&self) -> Point<T> {
        Point { gas: self.method.settings.gas, variables: self.traversal.variables }
    }

    /// The axis and side of each boundary that is left to the host.
    pub(super) fn host_sides(&self) -> impl Iterator<Item = (usize, usize)> {
        let sides = self.traversal.axes().flat_map(|axis| [(axis, 0), (axis, 1)]);
        sides.filter(|&(axis, side)| self.sides[axis][side] == Condition::Host)
    }

    /// What stands at an index along `axis`, which may lie outside the block.
    #[inline(always)]
    pub(super) fn image(&self, axis: usize, mut index: isize) -> Image<'_, T> {
        let len = self.traversal.cells[axis] as isize;
        let mut is_reversed = false;
        let mut shift = 0;
        // In a block thinner than the halo, one boundary's image can lie beyond the other.
        let donor = loop {
            if (0..len).contains(&index) {
                break Donor::Interior(index);
            }
            let is_high = index >= len;
            let side = &self.sides[axis][usize::from(is_high)];
            let next = match side {
                Condition::Host => break Donor::Ghost(index),
                Condition::Fixed(state) => break Donor::Fixed(state),
                Condition::Periodic => index + if is_high { -len } else { len },
                Condition::Transmissive | Condition::Hydrostatic => index.max(0).min(len - 1),
                Condition::Reflecting => (if is_high { 2 * len } else { 0 }) - 1 - index,
            };
            is_reversed ^= matches!(side, Condition::Reflecting);
            if matches!(side, Condition::Reflecting | Condition::Hydrostatic) {
                shift += index - next;
            }
            index = next;
        };
        Image { donor, is_reversed, shift }
    }

    /// The donor of a cell that may lie outside the block along `axis`, and its state.
    pub(super) fn donor(
        &self,
        source: &GivenState<T>,
        mut cell: [isize; 3],
        axis: usize,
    ) -> ([isize; 3], [T; MAX_VARIABLES]) {
        let (field, index) = match self.image(axis, cell[axis]).donor {
            Donor::Interior(index) => (&source.interior, index),
            Donor::Ghost(index) => (&source.ghosts, index),
            Donor::Fixed(state) => return (cell, *state),
        };
        cell[axis] = index;
        (cell, field.get(self.traversal.variables, cell))
    }
}
