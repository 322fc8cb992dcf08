//! Reconstruction over batches of faces: vector loops, strides and tails.

mod kernels;
mod lines;
mod stretched;
mod tile;
mod weights;

pub use kernels::{Kernels, Reconstructor, face_rises, high_rises};
pub use lines::{reconstruct, reconstruct_lines};
pub use stretched::{reconstruct_stretched, stretched_coefficients, stretched_len};
pub use weights::{Side, weights};

pub(crate) use {
    stretched::{coefficients_of, reconstruct_stretched_view},
    weights::visit_weights,
};

/// A line has this many more cells than faces.
pub const EXTRA_CELLS: usize = 5;
