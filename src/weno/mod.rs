//! The pointwise mathematics of a fifth-order WENO reconstruction. Nothing here sees a grid.
//!
//! A cell `c` is reconstructed from the five cells `a b c d e`, through the four differences of
//! neighbours. Substencil `k` is the `k`th run of three cells. The formulas give the cell's high
//! edge; its low edge is the high edge of the mirror image, from the same expressions.

mod cell;
mod lop;
mod reconstruct;
mod rules;
mod scale;
mod scheme;
mod stretched;
mod weighting;

pub use cell::{Cell, Edges};
pub use reconstruct::{Reconstruct, Scaled, differences};
pub use scheme::{Rule, Scheme};
pub use stretched::{COEFFICIENTS, stretched_coefficients};
pub(crate) use weighting::specialised;
pub use weighting::{Preset, Weighting};
