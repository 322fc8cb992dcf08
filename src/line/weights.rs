//! The nonlinear weights and non-OP flags of a line, for diagnosis.

use super::ends::EXTRA_CELLS;
use crate::error::{Error, require};
use crate::kernel::Kernel;
use crate::memory::{Line, Rows, Span, SpanMut, Strided};
use crate::simd::{Real, with_default_environment};
use crate::weno::Scheme;

/// The faces that are done at once.
const BATCH: usize = 96;

/// One side of a face.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The low side.
    Minus,
    /// The high side.
    Plus,
}

/// The weights with which [`reconstruct`](super::reconstruct) makes one side's states, at order 5.
///
/// The three weights of a face run from upwind to downwind, so that on smooth data they approach
/// the ideal ones on either side: 0.1, 0.6 and 0.3 for cell averages.
/// `non_op` tells where a Z-type rule breaks the order of the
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
        let kernel = Kernel::new(scheme)?;
        scheme.require_fifth_order().and(scheme.require_no_bounds())?;
        let faces = u.len.checked_sub(EXTRA_CELLS).ok_or(Error::Shape)?;
        let mut cells = [T::ZERO; BATCH + EXTRA_CELLS];
        let mut found = [T::ZERO; 10 * BATCH];
        let cells = SpanMut::new(&mut cells);
        let found = Rows::new(SpanMut::new(&mut found), 10, BATCH);
        for first in (0..faces).step_by(BATCH) {
            let count = BATCH.min(faces - first);
            u.read(first, cells.part(0, count + EXTRA_CELLS));
            let cells = Strided { array: cells.as_span(), first: 0, strides: [1, 0, 0], step: 1 };
            let stencils = if side == Side::Minus { cells } else { cells.reversed(5) };
            kernel.weights(&stencils, found.part(0, count.next_multiple_of(kernel.width())));
            for k in 0..count {
                let is_non_op = scheme.rule.is_z_type() && found.span(9).get(k) != T::ZERO;
                visit(first + k, [6, 7, 8].map(|row| found.span(row).get(k)), is_non_op);
            }
        }
        Ok(())
    })
}
