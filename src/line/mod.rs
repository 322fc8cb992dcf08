//! The line calls. Each describes its work as a [`Plan`](plan::Plan); `walk` takes that through arrays
//! of any layout, and hands runs of stencils to `runs`, which puts its own loops around the kernel's.

mod calls;
mod fetch;
mod loops;
mod matrix;
mod plan;
mod runs;
mod single;
mod stretched;
mod table;
mod walk;
mod waves;
mod weights;

pub use calls::{derivative, edges, reconstruct_lines, upwind_flux};
pub use plan::Ends;
pub use single::reconstruct;
pub use stretched::{
    reconstruct_stretched, reconstruct_stretched_lines, stretched_coefficients, stretched_len,
};
pub use table::Loops;
pub use waves::{Waves, reconstruct_waves};
pub use weights::{Side, weights};

pub(crate) use plan::{Plan, Task};
pub(crate) use single::reconstruct_line;
pub(crate) use stretched::coefficients_of;
pub(crate) use walk::Arrays;
pub(crate) use waves::{MAX_WAVES, waves_in};
pub(crate) use weights::visit_weights;

/// At order 5 a line has this many more cells than faces.
pub const EXTRA_CELLS: usize = 5;
