//! The line calls.
//!
//! `ends` says which stencils a line has. `walk` takes them through arrays of any layout, in the loops that
//! `loop_order` chooses, and hands out blocks of three loops. Whatever a vector cannot reach where it lies goes
//! through a buffer in `staging`. A call turns each block into work for the kernel: directly in `scalars`,
//! or by way of the waves in `systems`.

mod block;
mod copy;
mod ends;
mod loop_order;
mod matrices;
mod matrix;
mod scalars;
mod split;
mod staging;
mod stretched;
mod systems;
mod table;
mod walk;
mod waves;
mod weights;

pub use ends::Ends;
pub use scalars::{derivative, edges, reconstruct, reconstruct_lines, upwind_flux};
pub use split::split_flux;
pub use stretched::{
    reconstruct_stretched, reconstruct_stretched_lines, stretched_coefficients, stretched_len,
};
pub use waves::{Waves, reconstruct_waves};
pub use weights::{Side, weights};

pub(crate) use block::{Block, Operand, Role};
pub(crate) use ends::{EXTRA_CELLS, Stencils};
pub(crate) use scalars::{Arrays, Call, Quantity};
pub(crate) use split::{SplitCall, split_flux_in};
pub(crate) use stretched::coefficients_of;
pub(crate) use systems::{Amplitudes, MAX_WAVES, Results, System, Wanted, amplitude, in_waves};
pub(crate) use walk::Walk;
pub(crate) use waves::waves_in;
pub(crate) use weights::visit_weights;
