//! The nonlinear weights and non-OP flags of a line, for diagnosis.

use super::kernels::{Reconstructor, along, mirrored};
use super::{EXTRA_CELLS, faces_of, tiles};
use crate::error::{Error, require};
use crate::memory::{Line, Span, SpanMut};
use crate::real::Real;
use crate::simd::{MAX_WIDTH, with_default_environment};
use crate::weno::Scheme;

/// One side of a face.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The low side.
    Minus,
    /// The high side.
    Plus,
}

/// The weights with which [`reconstruct`](super::reconstruct) makes one side's states.
///
/// The three weights of a face run from upwind to downwind, so that on smooth data they approach
/// 0.1, 0.6 and 0.3 on either side. `non_op` tells where a Z-type rule breaks the order of the
/// WENO-JS weights, whether or not the scheme then replaces them; it is false for other rules.
pub fn weights<T: Real>(
    scheme: &Scheme,
    side: Side,
    u: &[T],
    weights: &mut [[T; 3]],
    non_op: &mut [bool],
) -> Result<(), Error> {
    require(u.len() == weights.len() + EXTRA_CELLS && non_op.len() == weights.len(), Error::Shape)?;
    visit_weights(scheme, side, &Line::new(u), |face, face_weights, flag| {
        (weights[face], non_op[face]) = (face_weights, flag);
    })
}

/// Calls `visit` with the index, weights and non-OP flag of each face.
pub(crate) fn visit_weights<T: Real>(
    scheme: &Scheme,
    side: Side,
    u: &Line<Span<T>>,
    mut visit: impl FnMut(usize, [T; 3], bool),
) -> Result<(), Error> {
    with_default_environment(|| {
        let kernel = Reconstructor::new(scheme)?;
        let mut cells = [T::of(0.0); MAX_WIDTH + EXTRA_CELLS];
        let mut rows = [[T::of(0.0); MAX_WIDTH]; 3];
        for (first, count) in tiles(faces_of(u, &[None; 2])?, MAX_WIDTH) {
            u.read_padded(first, count + EXTRA_CELLS, &mut cells);
            let stencils = match side {
                Side::Minus => along(Span::new(&cells), 0, MAX_WIDTH),
                Side::Plus => mirrored(&along(Span::new(&cells), 1, MAX_WIDTH)),
            };
            let non_op =
                kernel.high_weights(&stencils, rows.each_mut().map(|row| SpanMut::new(row)));
            for k in 0..count {
                visit(first + k, rows.each_ref().map(|row| row[k]), non_op >> k & 1 == 1);
            }
        }
        Ok(())
    })
}
