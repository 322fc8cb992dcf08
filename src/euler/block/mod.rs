//! Takes planes of cells through a whole block: layouts, boundaries, patches and threads.

mod boundary;
mod field;
mod job;
mod march;
mod pack;
mod prefetch;
mod region;
mod scan;
mod scratch;
mod shape;

pub use field::{Field, Source};
pub use job::{CellOutput, Findings, Job, Output};
pub use region::Region;
pub use shape::Shape;

use self::boundary::Side;
use super::rows::Method;
use super::{Euler, Grid};
use crate::error::{Error, require};
use crate::real::Real;

/// The most variables in a state.
const MAX_VARIABLES: usize = 5;

/// A checked grid and method.
#[derive(Clone, Copy)]
pub struct Block<T: 'static> {
    pub shape: Shape,
    sides: [[Side<T>; 2]; 3],
    /// The wave speeds of the fixed boundary states.
    fixed_speeds: [f64; 3],
    method: Method<T>,
}

impl<T: Real> Block<T> {
    /// A block whose sides are all left to the host.
    pub fn bare(euler: &Euler, shape: Shape) -> Result<Self, Error> {
        let method = Method::new(euler, shape.variables)?;
        require(euler.gravity[shape.variables - 2..].iter().all(|&g| g == 0.0), Error::Gravity)?;
        Ok(Self { shape, sides: [[Side::Host; 2]; 3], fixed_speeds: [0.0; 3], method })
    }

    pub fn new(euler: &Euler, grid: &Grid) -> Result<Self, Error> {
        let mut block = Self::bare(euler, Shape::of(grid)?)?;
        grid.check_spacing()?;
        block.set_boundaries(grid)?;
        Ok(block)
    }
}
