//! The pointwise mathematics of a WENO reconstruction. Nothing here sees a grid.
//!
//! At order `2R - 1` a cell is reconstructed from the stencil of that many cells around it, through
//! the differences of neighbours. Substencil `k` is the `k`th run of `R` cells. The formulas give the
//! cell's high edge; its low edge is the high edge of the mirror image, from the same expressions.

pub mod bounds;
mod cell;
mod face_weights;
pub mod lop;
pub mod mean;
pub mod preset;
pub mod reconstruction;
pub mod rules;
pub mod scale;
mod scheme;
mod stencil;
pub mod stretched;
mod weighting;

pub use cell::{Cell, Edges, reversed, second_difference};
pub use face_weights::FaceWeights;
pub use scheme::{Data, Rule, Scheme, Weights};
pub use stencil::linear_sides;
pub use weighting::{Epsilon, Weighting};
