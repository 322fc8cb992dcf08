//! The finite-difference form: WENO on the Lax-Friedrichs split fluxes `(F +- a U) / 2`.
//!
//! A flux is the first-order Lax-Friedrichs flux, which is the sum of the two upwind split fluxes,
//! plus the reconstructed rise of each towards the face.

use super::faces::{Batch, FaceRows, Faces};
use super::method::Method;
use super::window::{BatchBuffer, SPLIT_GAPS, Window};
use crate::euler::physics::flux::flux_lax_friedrichs;
use crate::euler::{Flux, Variables};
use crate::simd::{Lanes, each, vectorised};

/// Writes the first-order flux, and the differences of neighbours in the forward and the backward
/// split flux. Each difference is taken along the axis, and they are listed from upwind to downwind.
pub fn split<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    batch: &Batch,
    buffer: &BatchBuffer<V::Float>,
) {
    vectorised!(V, {
        let (window, waves) = (
            Window::<_, N>::new(&method.gas, faces, rows),
            buffer.typed::<V, N, SPLIT_GAPS>(batch.positions().len()),
        );
        let (is_global, wave_speed) = (method.flux == Flux::Glf, faces.wave_speed);
        for (k, at) in batch.vectors() {
            let speed = if is_global { V::splat(wave_speed) } else { window.local_speed(0, at) };
            window.store(
                window.fluxes,
                at,
                flux_lax_friedrichs(&each!(|side| window.state(2 + side, at)), speed),
            );
            let (half, mut below) = (V::of(0.5), window.state::<V>(0, at));
            for gap in 0..5 {
                let above = window.state::<V>(gap + 1, at);
                let (low, high) = (below.flux(), above.flux());
                let flux: [V; N] = each!(|m| half * (high[m] - low[m]));
                let state: [V; N] = each!(|m| above.conserved[m] - below.conserved[m]);
                if gap < 4 {
                    waves.set_gap(k, gap, each!(|m| (half * speed).mul_add(state[m], flux[m])));
                }
                if gap > 0 {
                    waves.set_gap(
                        k,
                        SPLIT_GAPS - gap,
                        each!(|m| (half * speed).neg_mul_add(state[m], flux[m])),
                    );
                }
                below = above;
            }
        }
        if method.variables == Variables::Characteristic {
            for (k, _) in batch.vectors() {
                let projection = waves.frame(k).projection(&window.gas);
                for gap in 0..SPLIT_GAPS {
                    waves.set_gap(k, gap, projection.waves(waves.gap(k, gap)));
                }
            }
        }
    })
}

/// Adds the rises to the first-order flux.
pub fn join<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    batch: &Batch,
    buffer: &BatchBuffer<V::Float>,
) {
    vectorised!(V, {
        let (window, waves) = (
            Window::<_, N>::new(&method.gas, faces, rows),
            buffer.typed::<V, N, SPLIT_GAPS>(batch.positions().len()),
        );
        let in_waves = method.variables == Variables::Characteristic;
        for (k, at) in batch.vectors() {
            let (forward, backward) = (waves.gap(k, 0), waves.gap(k, SPLIT_GAPS / 2));
            let mut rise: [V; N] = each!(|m| forward[m] - backward[m]);
            if in_waves {
                rise = waves.frame(k).combine(&window.gas, rise);
            }
            let first_order = window.load::<V>(window.fluxes, at);
            window.store(window.fluxes, at, each!(|m| first_order[m] + rise[m]));
        }
    })
}
