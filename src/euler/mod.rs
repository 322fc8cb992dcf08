//! The Euler equations of an ideal gas in one, two and three dimensions.
//!
//! `terms` has the options, the grid and the report. `physics` has the published formulas. `safeguards`, `walls` and `tolerance` have those of this library. All are
//! pointwise. `rows` loops them over rows in scratch, `block` marches planes of those rows through a grid, and the other
//! files make the public calls from that. `split` is apart: it is a line call that takes its eigenvectors from `physics`.

mod block;
mod convert;
mod fluxes;
mod physics;
mod point;
mod rows;
mod safeguards;
mod split;
mod stage;
mod step;
mod sweep;
mod terms;
mod tolerance;
mod walls;
mod workspace;

pub use split::{FdInputs, euler_split_flux};
pub use stage::{Pass, Stage};
pub use sweep::Sweep;
pub use terms::{Boundary, Euler, Failure, Flux, Form, Grid, Primitive, Report, Variables};
pub use workspace::Workspace;

pub(crate) use fluxes::FluxArrays;
pub(crate) use rows::Conversion;
pub(crate) use split::{GasArrays, split_flux_in};
pub(crate) use stage::PassArrays;
