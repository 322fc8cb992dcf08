//! Vector loops over one row of cells or faces, held in scratch with one [`Row`] per variable.
//!
//! A row of faces passes through several short loops rather than one long one. Each loop then keeps
//! its values in registers, and the weight rule and the flux are compiled once, not once per pair.

mod cells;
mod fluxes;
mod split;
mod states;
mod update;
mod window;

pub use cells::Survey;
pub use states::component_states;
pub use update::{Combination, Term, Update};
pub use window::Faces;

use super::physics::gas::Gas;
use super::{Flux, Form, Variables};
use crate::line::Reconstructor;
use crate::memory::Row;
use crate::simd::{Float, Lanes, MAX_WIDTH, OnLanes};

/// The cells that a stencil reaches beyond a face.
pub const HALO: usize = 3;

/// Where cell 0 and face 0 lie in a row: aligned, with room for the halo before them.
pub const LEAD: usize = MAX_WIDTH;

/// The most cells in a row, which leaves room for the last face, the halo and whole vectors.
pub const TILE: usize = Row::<f64>::LEN - LEAD - 2 * MAX_WIDTH;

/// The rows that the characteristic loops use as their buffer.
pub const BUFFER_ROWS: usize = 14;

/// The rows that hold one row of cells: conserved variables, then the root of the density, the
/// velocities, the pressure and the enthalpy.
pub const fn rows_per_slot(variables: usize) -> usize {
    2 * variables + 1
}

/// The checked options of a call.
#[derive(Clone, Copy)]
pub struct Method<T> {
    pub reconstructor: Reconstructor<T>,
    pub gas: Gas<T>,
    pub variables: Variables,
    pub flux: Flux,
    pub form: Form,
    pub positivity: bool,
}

type Rows<'a, T> = &'a [Row<T>];
type RowsMut<'a, T> = &'a mut [Row<T>];

/// The loops of one backend, for one number of variables.
#[derive(Clone, Copy)]
#[expect(clippy::type_complexity, reason = "each field repeats the signature of its namesake")]
pub struct Passes<T> {
    pub derive: fn(&Gas<T>, RowsMut<T>, usize, usize) -> bool,
    pub survey: fn(&Gas<T>, Rows<T>, usize) -> Survey,
    pub characteristic_states: fn(&Method<T>, &Faces<T>, RowsMut<T>, [RowsMut<T>; 2]),
    pub fluxes_of_states: fn(&Method<T>, &Faces<T>, [Rows<T>; 2], RowsMut<T>) -> u64,
    pub split_fluxes: fn(&Method<T>, &Faces<T>, RowsMut<T>, RowsMut<T>) -> u64,
    pub update: fn(&Update<T>, RowsMut<T>),
}

impl<T: Float> Passes<T> {
    fn new<V: Lanes<Float = T>, const N: usize>() -> Self {
        Self {
            derive: cells::derive::<V, N>,
            survey: cells::survey::<V, N>,
            characteristic_states: states::characteristic_states::<V, N>,
            fluxes_of_states: fluxes::fluxes_of_states::<V, N>,
            split_fluxes: split::split_fluxes::<V, N>,
            update: update::update::<V, N>,
        }
    }
}

impl<T: Float> OnLanes<T> for [Passes<T>; 3] {
    fn on<V: Lanes<Float = T>>() -> Self {
        [Passes::new::<V, 3>(), Passes::new::<V, 4>(), Passes::new::<V, 5>()]
    }
}

/// The first lane of each vector that covers `count` cells or faces of a row.
#[inline(always)]
fn vectors<V: Lanes>(count: usize) -> impl Iterator<Item = usize> {
    (0..count.min(TILE + 2 * MAX_WIDTH).div_ceil(V::WIDTH)).map(|k| k * V::WIDTH)
}
