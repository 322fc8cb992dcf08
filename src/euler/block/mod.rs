//! Takes rows of cells through a whole block: layouts, boundaries, tiles and threads.

mod boundary;
mod faces;
mod field;
mod job;
mod march;
mod pack;
mod region;
mod ring;
mod scan;

pub use field::{Field, Source};
pub use job::{Job, Sink, Tally};
pub use region::Region;

use self::boundary::Side;
use super::physics::gas::Gas;
use super::rows::{Method, Passes};
use super::{Euler, Grid};
use crate::error::{Error, require};
use crate::line::Reconstructor;

use crate::real::Real;
use crate::simd::MAX_WIDTH;

/// The most variables in a state.
const MAX_VARIABLES: usize = 5;

/// The cells of a block, and the order in which they are visited. No result depends on that order.
#[derive(Clone, Copy)]
pub struct Shape {
    pub variables: usize,
    pub cells: [usize; 3],
    /// Whether fluxes are taken along each axis.
    pub is_active: [bool; 3],
    /// The axis of the rows, and so of the vector lanes.
    pub along: usize,
    /// The axis over which the rows of a plane lie. It is active only in three dimensions.
    pub across: usize,
    /// The axis along which planes follow each other.
    pub outer: usize,
}

impl Shape {
    /// Lays the rows along the axis that is nearest to contiguous, unless it is too short.
    pub fn of(grid: &Grid) -> Result<Self, Error> {
        let (layout, cells) = (grid.layout()?, grid.counts());
        let mut axes = [0, 1, 2];
        axes[..grid.dimensions].sort_unstable_by_key(|&axis| {
            (MAX_WIDTH.saturating_sub(cells[axis]), layout.strides()[axis + 1].unsigned_abs(), axis)
        });
        if grid.dimensions < 3 {
            axes.swap(1, 2);
        }
        let [along, across, outer] = axes;
        let is_active = [0, 1, 2].map(|axis| axis < grid.dimensions);
        Ok(Self { variables: grid.variables(), cells, is_active, along, across, outer })
    }

    /// One line of cells along an axis.
    pub fn line(variables: usize, along: usize, len: usize) -> Self {
        Self {
            variables,
            cells: [0, 1, 2].map(|axis| if axis == along { len } else { 1 }),
            is_active: [0, 1, 2].map(|axis| axis == along),
            along,
            across: (along + 1) % 3,
            outer: (along + 2) % 3,
        }
    }

    pub fn axes(&self) -> impl Iterator<Item = usize> + use<> {
        let is_active = self.is_active;
        (0..3).filter(move |&axis| is_active[axis])
    }

    /// The elements of a dense copy of the state.
    pub fn state_len(&self) -> usize {
        self.variables * self.cells.iter().product::<usize>()
    }
}

/// A checked grid and method.
#[derive(Clone, Copy)]
pub struct Block<T> {
    pub shape: Shape,
    sides: [[Side<T>; 2]; 3],
    /// The wave speeds of the fixed boundary states.
    fixed_speeds: [f64; 3],
    method: Method<T>,
    passes: Passes<T>,
}

impl<T: Real> Block<T> {
    /// A block whose sides are all left to the host.
    pub fn bare(euler: &Euler, shape: Shape) -> Result<Self, Error> {
        euler.check()?;
        require(T::of(euler.gamma).widen().is_finite(), Error::Gamma)?;
        let velocities = shape.variables - 2;
        require(euler.gravity[velocities..].iter().all(|&g| g == 0.0), Error::Gravity)?;
        let method = Method {
            reconstructor: Reconstructor::new(&euler.scheme)?,
            gas: Gas::new(euler.gamma),
            variables: euler.variables,
            flux: euler.flux,
            form: euler.form,
            positivity: euler.positivity,
        };
        let passes = T::euler_passes(euler.scheme.check()?)?[velocities - 1];
        Ok(Self { shape, sides: [[Side::Host; 2]; 3], fixed_speeds: [0.0; 3], method, passes })
    }

    pub fn new(euler: &Euler, grid: &Grid) -> Result<Self, Error> {
        let mut block = Self::bare(euler, Shape::of(grid)?)?;
        grid.check_spacing()?;
        block.set_boundaries(grid)?;
        Ok(block)
    }
}
