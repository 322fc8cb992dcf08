//! The finite-difference form: WENO on the Lax-Friedrichs split fluxes `(F +- a U) / 2`.
//!
//! A flux is the first-order Lax-Friedrichs flux, which is the sum of the two upwind split fluxes,
//! plus the reconstructed rise of each towards the face.

use super::faces::{Batch, FaceRows, Faces};
use super::method::Method;
use super::quantity::Quantity::SoundSpeed;
use super::window::{BatchBuffer, SPLIT_GAPS, Window};
use crate::euler::physics::flux::{flux_lax_friedrichs, wave_speeds};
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

/// [`split`] for Roe's flux. A wave that moves the same way in both cells beside the face is given whole
/// to the upwind side. Any other is split by its greatest speed in the six cells.
pub fn split_by_waves<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    batch: &Batch,
    buffer: &BatchBuffer<V::Float>,
) {
    vectorised!(V, compact if true, {
        let (window, waves) = (Window::<_, N>::new(&method.gas, faces, rows), buffer.typed::<V, N, SPLIT_GAPS>(batch.positions().len()));
        let (zero, half, one) = (V::of(0.0), V::of(0.5), V::of(1.0));
        let in_waves = method.variables == Variables::Characteristic;
        for (k, at) in batch.vectors() {
            let speeds: [[V; N]; 6] = each!(|cell| wave_speeds(window.state::<V>(cell, at).velocity, window.read(cell, SoundSpeed, at)));
            // The share of each wave's flux that goes forward, and half its Lax-Friedrichs speed.
            let (mut forward, mut spread) = ([half; N], [zero; N]);
            for m in 0..N {
                let (rises, falls) = (speeds[2][m].min(speeds[3][m]).gt(zero), zero.gt(speeds[2][m].max(speeds[3][m])));
                let fastest = speeds.iter().fold(zero, #[inline(always)] |most, cell| most.max(cell[m].abs()));
                forward[m] = V::select(rises, one, V::select(falls, zero, half));
                spread[m] = V::select(rises | falls, zero, half * fastest);
            }
            let (frame, mut below) = (waves.frame(k), window.state::<V>(0, at));
            let projection = frame.projection(&window.gas);
            // The compiler would unroll a loop whose length it knew, for no gain.
            for gap in 0..std::hint::black_box(5).min(5) {
                let above = window.state::<V>(gap + 1, at);
                let (low, high) = (below.flux(), above.flux());
                let flux = projection.waves(each!(|m| high[m] - low[m]));
                let state = projection.waves(each!(|m| above.conserved[m] - below.conserved[m]));
                let mut parts: [[V; N]; 2] = [
                    each!(|m| spread[m].mul_add(state[m], forward[m] * flux[m])),
                    each!(|m| spread[m].neg_mul_add(state[m], (one - forward[m]) * flux[m])),
                ];
                if gap == 2 {
                    let upwinding = frame.combine(&window.gas, each!(|m| parts[1][m] - parts[0][m]));
                    window.store(window.fluxes, at, each!(|m| half * ((low[m] + high[m]) + upwinding[m])));
                }
                if !in_waves {
                    parts = each!(|side| frame.combine(&window.gas, parts[side]));
                }
                if gap < 4 {
                    waves.set_gap(k, gap, parts[0]);
                }
                if gap > 0 {
                    waves.set_gap(k, SPLIT_GAPS - gap, parts[1]);
                }
                below = above;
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
