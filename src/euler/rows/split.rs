//! The finite-difference form: WENO on the Lax-Friedrichs split fluxes `(F +- a U) / 2`.

use super::limiter::limit_batch;
use super::window::{FRAME_LEN, Faces, Window};
use super::{Ahead, Method};
use crate::euler::physics::flux::flux_lax_friedrichs;
use crate::euler::physics::gas::State;
use crate::euler::physics::waves::Frame;
use crate::euler::{Flux, Variables};
use crate::line::high_rises;
use crate::memory::Row;
use crate::simd::{Lanes, each, vectorised};

/// The vectors of faces that go through the loops together, few enough to stay in the L1 cache.
const BATCH: usize = 5;

/// Writes the fluxes; returns the number of owned faces that were limited.
///
/// Each is the first-order Lax-Friedrichs flux, which is the sum of the two upwind split fluxes,
/// plus the reconstructed rise of each towards the face.
pub fn split_fluxes<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    buffer: &mut [Row<V::Float>],
    out: &mut [Row<V::Float>],
) -> u64 {
    vectorised!(V, {
        let (gas, window, out) = (method.gas, Window::<_, N>::new(faces), &mut out[..N]);
        let in_waves = method.variables == Variables::Characteristic;
        let (frames, splits) = Row::as_vectors::<V>(buffer).split_at_mut(BATCH * FRAME_LEN);
        let (frames, splits) = (frames.as_chunks_mut().0, splits.as_chunks_mut::<4>().0);
        let (vectors, mut limited) = (faces.vectors::<V>(), 0);
        for first in (0..vectors).step_by(BATCH) {
            let len = BATCH.min(vectors - first);
            let (frames, splits) =
                (&mut frames[..len], splits[..len * 2 * N].as_chunks_mut::<N>().0);
            let splits = splits.as_chunks_mut::<2>().0;
            for (k, (saved, splits)) in frames.iter_mut().zip(&mut *splits).enumerate() {
                let at = (first + k) * V::WIDTH;
                Ahead::fetch::<N>(&faces.ahead[0], at);
                let speed = match method.flux {
                    Flux::Glf => V::splat(faces.wave_speed),
                    _ => window.local_speed(&gas, 0, at),
                };
                let cells: [State<V, N>; 6] = each!(|cell| window.state(cell, at));
                window.store(out, at, flux_lax_friedrichs(&[cells[2], cells[3]], speed));
                let mut gaps = split_differences(&cells, speed);
                if in_waves {
                    let frame = window.frame(&gas, at);
                    frame.save(saved);
                    gaps = each!(|side| each!(|gap| frame.project(&gas, gaps[side][gap])));
                }
                *splits = each!(|side| each!(|m| each!(|gap| gaps[side][gap][m])));
            }
            high_rises(
                &method.reconstructor.weighting,
                splits.as_flattened_mut().as_flattened_mut(),
            );
            for (k, (frame, splits)) in frames.iter().zip(&*splits).enumerate() {
                let at = (first + k) * V::WIDTH;

                let mut rise = each!(|m| splits[0][m][0] - splits[1][m][0]);
                if in_waves {
                    rise = Frame::<V, N>::restore(frame).combine(&gas, rise);
                }
                let first_order = window.load::<V>(out, at);
                window.store(out, at, each!(|m| first_order[m] + rise[m]));
            }
            limited += limit_batch::<V, N>(method, faces, &window, first, &[0; BATCH][..len], out);
        }
        limited
    })
}

/// The differences of neighbours in the forward and the backward split flux. Each is taken along
/// the axis, and they are listed from upwind to downwind.
#[inline(always)]
fn split_differences<V: Lanes, const N: usize>(
    cells: &[State<V, N>; 6],
    speed: V,
) -> [[[V; N]; 4]; 2] {
    let fluxes: [[V; N]; 6] = each!(|k| cells[k].flux());
    each!(|side| each!(|gap| {
        let (k, speed) = [(gap, speed), (4 - gap, -speed)][side];
        each!(|m| {
            let change = cells[k + 1].conserved[m] - cells[k].conserved[m];
            V::of(0.5) * speed.mul_add(change, fluxes[k + 1][m] - fluxes[k][m])
        })
    }))
}
