//! Reconstruction over batches of faces: vector loops, strides and tails.

mod kernels;
mod lines;
mod loops;
mod single;
mod stretched;
mod weights;

pub use kernels::{Kernels, Reconstructor};
pub use lines::reconstruct_lines;
pub use loops::{face_rises, high_rises};
pub use single::reconstruct;
pub use stretched::{reconstruct_stretched, stretched_coefficients, stretched_len};
pub use weights::{Side, weights};

pub(crate) use single::reconstruct_line;
pub(crate) use stretched::{coefficients_of, reconstruct_stretched_line};
pub(crate) use weights::visit_weights;

use crate::error::{Error, require};
use crate::memory::{Line, Span, SpanMut};

/// A line has this many more cells than faces.
pub const EXTRA_CELLS: usize = 5;

/// The most faces of a strided line that are copied to the stack at a time.
const TILE: usize = 256;

/// The minus and plus states of a line, each if it is wanted.
pub type States<'a, T> = [Option<Line<SpanMut<'a, T>>>; 2];

/// The number of faces of a line, once the outputs are seen to have as many.
#[inline]
fn faces_of<T>(u: &Line<Span<T>>, states: &States<T>) -> Result<usize, Error> {
    let faces = u.len.checked_sub(EXTRA_CELLS).ok_or(Error::Shape)?;
    require(states.iter().flatten().all(|out| out.len == faces), Error::Shape).map(|()| faces)
}

/// The first face and the number of faces of each tile.
fn tiles(faces: usize, size: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..faces).step_by(size).map(move |first| (first, size.min(faces - first)))
}
