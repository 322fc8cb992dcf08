//! The states at each face, from the waves about its Roe average.
//!
//! Projection is linear, so it acts on the differences of neighbours, and the reconstructed rise is
//! added to the cell. A uniform region thus keeps its state to the last bit.

use super::faces::{Batch, FaceRows, Faces};
use super::window::{BatchBuffer, FACE_GAPS, Window};
use crate::euler::physics::gas::Gas;
use crate::simd::{Lanes, each, vectorised};

/// Writes each face's Roe average.
pub fn frames<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    batch: &Batch,
    buffer: &BatchBuffer<V::Float>,
) {
    vectorised!(V, {
        let (window, waves) = (
            Window::<_, N>::new(gas, faces, rows),
            buffer.typed::<V, N, FACE_GAPS>(batch.positions().len()),
        );
        for (k, at) in batch.vectors() {
            waves.set_frame(k, window.frame::<V>(at));
        }
    })
}

/// Writes the five differences of each wave's amplitude.
pub fn project<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    batch: &Batch,
    buffer: &BatchBuffer<V::Float>,
) {
    vectorised!(V, {
        let (window, waves) = (
            Window::<_, N>::new(gas, faces, rows),
            buffer.typed::<V, N, FACE_GAPS>(batch.positions().len()),
        );
        for (k, at) in batch.vectors() {
            let projection = waves.frame(k).projection(&window.gas);
            let mut below = window.conserved::<V>(0, at);
            for gap in 0..FACE_GAPS {
                let above = window.conserved::<V>(gap + 1, at);
                waves.set_gap(k, gap, projection.waves(each!(|m| above[m] - below[m])));
                below = above;
            }
        }
    })
}

/// Writes the minus and plus states, from the rises of the waves.
pub fn combine<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    batch: &Batch,
    buffer: &BatchBuffer<V::Float>,
) {
    vectorised!(V, {
        let (window, waves) = (
            Window::<_, N>::new(gas, faces, rows),
            buffer.typed::<V, N, FACE_GAPS>(batch.positions().len()),
        );
        for (k, at) in batch.vectors() {
            let frame = waves.frame(k);
            let rise: [[V; N]; 2] =
                each!(|side| frame.combine(&window.gas, waves.gap(k, side * (FACE_GAPS - 1))));
            let (below, above) = (window.conserved::<V>(2, at), window.conserved::<V>(3, at));
            window.store(window.minus, at, each!(|m| below[m] + rise[0][m]));
            window.store(window.fluxes, at, each!(|m| above[m] - rise[1][m]));
        }
    })
}
