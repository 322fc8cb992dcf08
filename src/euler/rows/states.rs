//! The minus and plus states of a row of faces, for the finite-volume form.

use super::window::{FRAME_LEN, Faces, Window};
use super::{LEAD, Method};
use crate::euler::physics::waves::Frame;
use crate::line::face_rises;
use crate::memory::{Row, Span, SpanMut};
use crate::simd::{Float, Lanes, each, vectorised};

/// The vectors of faces that go through the loops together, few enough to stay in the L1 cache.
const BATCH: usize = 8;

/// Reconstructs the amplitudes of the waves about the Roe average of each face.
///
/// Projection is linear, so it acts on the differences of neighbours, and the reconstructed rise is
/// added to the cell. A uniform region thus keeps its state to the last bit.
pub fn characteristic_states<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    buffer: &mut [Row<V::Float>],
    [minus, plus]: [&mut [Row<V::Float>]; 2],
) {
    vectorised!(V, {
        let (gas, window) = (method.gas, Window::<_, N>::new(faces));
        let (minus, plus) = (&mut minus[..N], &mut plus[..N]);
        let (frames, waves) = Row::as_vectors::<V>(buffer).split_at_mut(BATCH * FRAME_LEN);
        let (frames, waves) = (frames.as_chunks_mut().0, waves.as_chunks_mut::<5>().0);
        let vectors = faces.count.div_ceil(V::WIDTH);
        for first in (0..vectors).step_by(BATCH) {
            let len = BATCH.min(vectors - first);
            let (frames, waves) = (&mut frames[..len], &mut waves[..len * N]);
            for (k, frame) in frames.iter_mut().enumerate() {
                window.frame::<V>(&gas, (first + k) * V::WIDTH).save(frame);
            }
            for (k, (frame, waves)) in frames.iter().zip(waves.as_chunks_mut::<N>().0).enumerate() {
                let (frame, at) = (Frame::<V, N>::restore(frame), (first + k) * V::WIDTH);
                let cells: [[V; N]; 6] = each!(|cell| window.conserved(cell, at));
                let amplitudes: [[V; N]; 5] = each!(|gap| {
                    frame.project(&gas, each!(|m| cells[gap + 1][m] - cells[gap][m]))
                });
                *waves = each!(|m| each!(|gap| amplitudes[gap][m]));
            }
            face_rises(&method.reconstructor.weighting, waves);
            for (k, (frame, waves)) in frames.iter().zip(waves.as_chunks::<N>().0).enumerate() {
                let (frame, at) = (Frame::<V, N>::restore(frame), (first + k) * V::WIDTH);
                let rise: [[V; N]; 2] = each!(|side| frame.combine(each!(|m| waves[m][side])));
                let (below, above) = (window.conserved::<V>(2, at), window.conserved::<V>(3, at));
                window.store(minus, at, each!(|m| below[m] + rise[0][m]));
                window.store(plus, at, each!(|m| above[m] - rise[1][m]));
            }
        }
    })
}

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
