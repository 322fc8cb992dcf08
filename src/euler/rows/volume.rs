//! The finite-volume form: the two states at each face of a row, and their flux.

use super::limiter::limit_batch;
use super::window::{FRAME_LEN, Faces, Window};
use super::{Ahead, Method};
use crate::euler::Flux;
use crate::euler::physics::flux::{flux_hllc, flux_lax_friedrichs};
use crate::euler::physics::gas::State;
use crate::euler::physics::waves::Frame;
use crate::line::face_rises;
use crate::memory::Row;
use crate::simd::{Lanes, each, vectorised};

/// The vectors of faces that go through the loops together, few enough to stay in the L1 cache.
const BATCH: usize = 9;

/// Where the states at the faces come from.
pub enum States<'a, T> {
    /// The minus and the plus states, one row for each variable.
    Given([&'a [Row<T>]; 2]),
    /// They are reconstructed from the waves, with this buffer.
    FromWaves(&'a mut [Row<T>]),
}

/// Writes the fluxes; returns the number of owned faces that were limited.
///
/// The waves are those about each face's Roe average. Projection is linear, so it acts on the
/// differences of neighbours, and the reconstructed rise is added to the cell. A uniform region thus
/// keeps its state to the last bit.
pub fn volume_fluxes<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    states: States<V::Float>,
    out: &mut [Row<V::Float>],
) -> u64 {
    vectorised!(V, {
        let (gas, window, out) = (method.gas, Window::<_, N>::new(faces), &mut out[..N]);
        let (states, buffer, frames_len) = match states {
            States::Given(states) => (Some(states), &mut [][..], 0),
            States::FromWaves(buffer) => (None, Row::as_vectors::<V>(buffer), BATCH * FRAME_LEN),
        };
        let (frames, waves) = buffer.split_at_mut(frames_len);
        let (frames, waves) =
            (frames.as_chunks_mut().0, waves.as_chunks_mut::<5>().0.as_chunks_mut::<N>().0);
        let (vectors, mut limited) = (faces.vectors::<V>(), 0);
        for first in (0..vectors).step_by(BATCH) {
            let len = BATCH.min(vectors - first);
            if states.is_none() {
                let (frames, waves) = (&mut frames[..len], &mut waves[..len]);
                for (k, frame) in frames.iter_mut().enumerate() {
                    window.frame::<V>(&gas, (first + k) * V::WIDTH).save(frame);
                }
                for (k, (frame, waves)) in frames.iter().zip(&mut *waves).enumerate() {
                    let (frame, at) = (Frame::<V, N>::restore(frame), (first + k) * V::WIDTH);
                    let cells: [[V; N]; 6] = each!(|cell| window.conserved(cell, at));
                    let amplitudes: [[V; N]; 5] = each!(
                        |gap| frame.project(&gas, each!(|m| cells[gap + 1][m] - cells[gap][m]))
                    );
                    *waves = each!(|m| each!(|gap| amplitudes[gap][m]));
                }
                face_rises(&method.reconstructor.weighting, waves.as_flattened_mut());
            }

            let mut drawn = [0; BATCH];
            for (k, drawn) in drawn[..len].iter_mut().enumerate() {
                let at = (first + k) * V::WIDTH;
                Ahead::fetch::<N>(&faces.ahead[0], at);
                let conserved: [[V; N]; 2] = if let Some(states) = states {
                    each!(|side| window.load(states[side], at))
                } else {
                    let (frame, waves) = (Frame::<V, N>::restore(&frames[k]), &waves[k]);
                    let rise: [[V; N]; 2] =
                        each!(|side| frame.combine(&gas, each!(|m| waves[m][side])));
                    let (below, above) =
                        (window.conserved::<V>(2, at), window.conserved::<V>(3, at));
                    [each!(|m| below[m] + rise[0][m]), each!(|m| above[m] - rise[1][m])]
                };
                let mut states: [State<V, N>; 2] = each!(|side| gas.state(conserved[side]));
                if method.positivity {
                    *drawn = V::false_bits(window.neighbours(&gas, at).admit_states(&states));
                    if *drawn != 0 {
                        states = window.neighbours(&gas, at).draw(&states);
                    }
                }
                let flux = match method.flux {
                    Flux::Glf => flux_lax_friedrichs(&states, V::splat(faces.wave_speed)),
                    Flux::Llf => flux_lax_friedrichs(&states, window.local_speed(&gas, 2, at)),
                    Flux::Hllc => flux_hllc(&gas, &states),
                };
                window.store(out, at, flux);
            }
            limited += limit_batch::<V, N>(method, faces, &window, first, &drawn[..len], out);
        }
        limited
    })
}
