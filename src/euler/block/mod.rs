//! Takes planes of cells through a whole block: layouts, boundaries, patches and threads.
//!
//! A [`Block`] is made here, and each step of its work has a file: `boundary` checks and looks up its sides, `scan` finds
//! wave speeds and bad cells, `job` cuts the work into patches, `march` goes through one patch, `pack` reads
//! a plane, and `walls` makes the cells beyond a wall.

mod boundary;
mod field;
mod job;
mod march;
mod pack;
mod region;
mod scan;
mod scratch;
mod traversal;
mod walls;

pub use field::{Field, GivenState};
pub use job::{CellOutput, Job, JobOutput, Outcome};
pub use region::Region;
pub use traversal::Traversal;

use self::boundary::Condition;
use super::rows::Method;
use super::terms::{Euler, Form, Grid};
use crate::error::{Error, require};
use crate::simd::Real;

/// The most variables in a state.
const MAX_VARIABLES: usize = 5;

/// A checked grid and method.
#[derive(Clone, Copy)]
pub struct Block<T: 'static> {
    pub traversal: Traversal,
    sides: [[Condition<T>; 2]; 3],
    /// The wave speeds of the fixed boundary states.
    fixed_speeds: [f64; 3],
    /// Gravity times the width of a cell.
    potential_steps: [f64; 3],
    /// The components of an area vector.
    dimensions: usize,
    method: Method<T>,
}

impl<T: Real> Block<T> {
    /// A block whose sides are all left to the host.
    pub fn with_host_sides(euler: &Euler, traversal: Traversal) -> Result<Self, Error> {
        let method = Method::new(euler, traversal.variables)?;
        require(
            euler.gravity[traversal.variables - 2..].iter().all(|&g| g == 0.0),
            Error::Gravity,
        )?;
        Ok(Self {
            traversal,
            sides: [[Condition::Host; 2]; 3],
            fixed_speeds: [0.0; 3],
            potential_steps: [0.0; 3],
            dimensions: traversal.axes().count(),
            method,
        })
    }

    pub fn new(euler: &Euler, grid: &Grid) -> Result<Self, Error> {
        let mut block = Self::with_host_sides(euler, Traversal::of(grid)?)?;
        grid.check_spacing()?;
        block.set_boundaries(grid)?;
        block.potential_steps =
            std::array::from_fn(|axis| euler.gravity[axis] * grid.spacing[axis]);
        Ok(block)
    }

    /// A block whose faces have area vectors. Without widths, gravity plays no part at its sides.
    pub fn with_areas(euler: &Euler, grid: &Grid) -> Result<Self, Error> {
        let mut block = Self::with_host_sides(euler, Traversal::of(grid)?)?;
        require(euler.form == Form::Fv, Error::AreaForm)?;
        block.method.settings.has_areas = true;
        block.set_boundaries(grid).map(|()| block)
    }

    /// The same block, with fluxes across one axis only.
    pub fn with_only_axis(mut self, axis: usize) -> Self {
        self.traversal.is_active = [0, 1, 2].map(|other| other == axis);
        self
    }
}
