//! The line calls.
//!
//! `ends` says which stencils a line has. For `scalars`, `walk` takes them through arrays of any layout, in the loops
//! that `loop_order` chooses, and hands the kernel blocks of three loops. Whatever a vector cannot reach where it lies
//! goes through a buffer in `staging`. The lines of a system go side by side in a `bundle`, which `matrices` takes
//! through the host's waves. `steps` has the calls that give or take weights.

mod amplitudes;
mod block;
mod bundle;
mod copy;
mod ends;
mod loop_order;
mod matrices;
mod scalars;
mod split;
mod staging;
mod steps;
mod stretched;
mod table;
mod walk;
mod waves;
mod weights;

pub use ends::Ends;
pub use scalars::{derivative, edges, reconstruct, reconstruct_lines, upwind_flux};
pub use split::split_flux;
pub use steps::{cell_weights, weighted_edges};
pub use stretched::{
    reconstruct_stretched, reconstruct_stretched_lines, stretched_coefficients, stretched_len,
};
pub use waves::{Waves, reconstruct_waves, reconstruct_waves_lines};
pub use weights::{Side, weights};

pub(crate) use amplitudes::Amplitudes;
pub(crate) use bundle::{Bundle, BundleArray, Lane, Lines, Window, windows, with_memory};
pub(crate) use ends::{EXTRA_CELLS, Stencils};
pub(crate) use matrices::{MAX_GRID_RANK, MAX_WAVES, stencils_of_system};
pub(crate) use scalars::{Arrays, Call, Wanted};
pub(crate) use split::split_flux_in;
pub(crate) use steps::Steps;
pub(crate) use stretched::coefficients_of;
pub(crate) use table::Loops;
pub(crate) use waves::{WaveArrays, waves_in};
pub(crate) use weights::visit_weights;
