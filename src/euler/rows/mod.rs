//! Vector loops over one row of cells or faces, held in scratch with one [`Row`] per variable.
//!
//! A row of faces passes through several short loops rather than one long one. Each loop then keeps
//! its values in registers, and the weight rule and the flux are compiled once, not once per pair.

mod component;
mod convert;
mod limiter;
mod pack;
mod split;
mod survey;
mod transfer;
mod update;
mod volume;
mod window;

pub use component::component_states;
pub use convert::Conversion;
pub use pack::{Cells, Halo};
pub use survey::Survey;
pub use transfer::{Ahead, Run};
pub use update::{Combination, Term, Update};
pub use volume::States;
pub use window::Faces;

use super::physics::gas::Gas;
use super::{Flux, Form, Variables};
use crate::line::Reconstructor;
use crate::memory::{Row, Span, SpanMut};
use crate::simd::{Float, Lanes, MAX_WIDTH, OnLanes};

/// The cells that a stencil reaches beyond a face.
pub const HALO: usize = 3;

/// Where cell 0 and face 0 lie in a row: aligned, with room for the halo before them.
pub const LEAD: usize = MAX_WIDTH;

/// The most cells in a row, which leaves room for the last face, the halo and whole vectors.
pub const TILE: usize = Row::<f64>::LEN - LEAD - 2 * MAX_WIDTH;

/// The rows in which one row of faces or cells is worked out: enough for a batch of waves, and for
/// two states.
pub const BUFFER_ROWS: usize = 15;

/// The rows that hold one row of cells: conserved variables, then the root of the density, the
/// velocities, the pressure, the enthalpy and the limiter's pressure floor.
pub const fn rows_per_slot(variables: usize) -> usize {
    2 * variables + 2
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
    pub read: fn(&Run<Span<T>>, usize, RowsMut<T>),
    pub write: fn(&Run<SpanMut<T>>, usize, Rows<T>),
    pub convert: fn(&Gas<T>, Conversion, RowsMut<T>, usize) -> bool,
    pub pack: fn(&Method<T>, &Cells<T>, RowsMut<T>) -> bool,
    pub survey: fn(&Gas<T>, Rows<T>, usize) -> Survey,
    pub volume_fluxes: fn(&Method<T>, &Faces<T>, States<T>, RowsMut<T>) -> u64,
    pub split_fluxes: fn(&Method<T>, &Faces<T>, RowsMut<T>, RowsMut<T>) -> u64,
    pub update: fn(&Gas<T>, &Update<T>, RowsMut<T>) -> Survey,
}

impl<T: Float> Passes<T> {
    fn new<V: Lanes<Float = T>, const N: usize>() -> Self {
        Self {
            read: transfer::read::<V, N>,
            write: transfer::write::<V, N>,
            convert: convert::convert::<V, N>,
            pack: pack::pack::<V, N>,
            survey: survey::survey::<V, N>,
            volume_fluxes: volume::volume_fluxes::<V, N>,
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

/// One row for each variable, for the calls that take no scratch.
pub fn stack_rows<T: Float>() -> [Row<T>; 5] {
    [Row([T::of(0.0); _]); _]
}
