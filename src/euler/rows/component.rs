//! The minus and plus states of a row of faces, one conserved variable at a time.

use super::{Faces, LEAD, Method};
use crate::memory::{Row, Span, SpanMut};
use crate::simd::{Float, each};

/// Reconstructs each conserved variable by itself, both edges of a cell at once.
///
/// Across rows, the cells above these faces also give the minus states of the next row of faces.
/// They go to `next_minus`, and `minus` already holds those from the row before unless `is_first`.
pub fn component_states<T: Float>(
    method: &Method<T>,
    faces: &Faces<T>,
    is_first: bool,
    [minus, plus, next_minus]: [&mut [Row<T>]; 3],
) {
    let kernel = &method.reconstructor;
    let count = (faces.count + usize::from(faces.is_along)).next_multiple_of(kernel.width());
    for (m, (minus, plus)) in minus.iter_mut().zip(plus).enumerate() {
        let stencils = |first: usize| {
            each!(|k| Span::new(&faces.slots[first + k][m].0).part(faces.start(first + k), count))
        };
        let (minus, plus) = (SpanMut::new(&mut minus.0), SpanMut::new(&mut plus.0));
        if faces.is_along {
            kernel.edges(
                &stencils(0),
                Some(plus.part(LEAD - 1, count)),
                Some(minus.part(LEAD, count)),
            );
            // The last lane lies beyond the last face, but must not keep what the scratch held.
            plus.set(LEAD - 1 + count, plus.as_span().get(LEAD + count - 2));
        } else {
            kernel.edges(&stencils(0), None, is_first.then(|| minus.part(LEAD, count)));
            let next = SpanMut::new(&mut next_minus[m].0).part(LEAD, count);
            kernel.edges(&stencils(1), Some(plus.part(LEAD, count)), Some(next));
        }
    }
}
