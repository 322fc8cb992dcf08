//! WENO reconstruction and Euler steps, with Li and Zhong's locally order-preserving
//! (LOP) weights, on vector instructions chosen at run time.
//!
//! | Call | The host keeps |
//! |---|---|
//! | [`reconstruct`], [`reconstruct_lines`], [`reconstruct_stretched`], [`edges`] | everything else |
//! | [`upwind_flux`], [`derivative`], [`reconstruct_waves`], [`reconstruct_waves_lines`] | its own equations and time stepping |
//! | [`split_flux`], [`euler_split_flux`] | its flux splitting, metrics and time stepping |
//! | [`Euler::fd_flux`] | its metrics, flux differences and time stepping |
//! | [`Euler::sweep`], [`Euler::fluxes`] | flux differences and time stepping |
//! | [`Euler::rhs`] | time stepping |
//! | [`Euler::stage`] | ghost cells, the global wave speeds, threads |
//! | [`Euler::step`], [`Euler::advance`] | the time loop, or nothing |
//!
//! No call but [`Pool::new`] allocates. At order 5 a line of `n` faces has `n + 5` cells:
//!
//! ```text
//! cell     0     1     2     3     4     5     6
//!       |-----|-----|-----|-----|-----|-----|-----|
//! face                    0     1
//!                    minus|plus
//! ```
//!
//! ```
//! let u = [0.0, 0.0, 0.0, 1.0, 1.0, 1.0_f64];
//! let (mut minus, mut plus) = ([0.0], [0.0]);
//! lopweno::reconstruct(&Default::default(), &u, Some(&mut minus), Some(&mut plus))?;
//! assert!(minus[0].abs() < 1e-12 && plus[0] == 1.0);
//! # Ok::<(), lopweno::Error>(())
//! ```

mod capi;
mod codes;
mod error;
mod euler;
mod kernel;
mod line;
mod memory;
mod named;
mod pool;
mod simd;
mod weno;

pub use error::Error;
pub use euler::{
    Boundary, Euler, Failure, FdInputs, Flux, Form, Grid, Pass, Primitive, Report, Stage, Sweep,
    Variables, Workspace, euler_split_flux,
};
pub use line::{
    Ends, Side, Waves, cell_weights, derivative, edges, reconstruct, reconstruct_lines,
    reconstruct_stretched, reconstruct_stretched_lines, reconstruct_waves, reconstruct_waves_lines,
    split_flux, stretched_coefficients, stretched_len, upwind_flux, weighted_edges, weights,
};
pub use memory::{View, ViewMut};
pub use pool::Pool;
pub use simd::{Isa, Real};
pub use weno::{Data, Rule, Scheme, Weights};

#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct RustPage;
