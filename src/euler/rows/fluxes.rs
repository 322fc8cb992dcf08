//! The fluxes of a row of faces from their states, and the limiter's pass over them.

use super::window::{Faces, Window};
use super::{Method, vectors};
use crate::euler::Flux;
use crate::euler::physics::flux::{flux_hllc, flux_lax_friedrichs};
use crate::euler::physics::gas::State;
use crate::memory::Row;
use crate::simd::{Lanes, each, vectorised};

/// Writes the fluxes of the finite-volume form; returns the number of owned faces that were limited.
pub fn fluxes_of_states<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    states: [&[Row<V::Float>]; 2],
    out: &mut [Row<V::Float>],
) -> u64 {
    vectorised!(V, {
        let (gas, window, out) = (method.gas, Window::<_, N>::new(faces), &mut out[..N]);
        let (kind, positivity) = (method.flux, method.positivity);
        let rows: [_; 2] = each!(|side| &states[side][..N]);
        let mut limited = 0;
        for at in vectors::<V>(faces.count) {
            let neighbours = window.neighbours::<V>(&gas, at);
            let mut states: [State<V, N>; 2] = each!(|side| gas.state(window.load(rows[side], at)));
            // A reconstructed state that is too low is drawn back to its cell's average.
            let is_kept: [V::Mask; 2] = each!(|side| neighbours.floors[side].admits(&states[side]));
            let drawn = if positivity { V::false_bits(is_kept[0] & is_kept[1]) } else { 0 };
            if drawn != 0 {
                cold();
                states = each!(|side| State::select(
                    is_kept[side],
                    &states[side],
                    &neighbours.cells[side]
                ));
            }
            let flux = match kind {
                Flux::Glf => flux_lax_friedrichs(&states, V::splat(window.faces.wave_speed)),
                Flux::Llf => flux_lax_friedrichs(&states, window.local_speed(&gas, 2, at)),
                Flux::Hllc => flux_hllc(&gas, &states),
            };
            window.store(out, at, flux);
            if positivity && drawn | V::false_bits(neighbours.admit(flux)) != 0 {
                limited += limit::<V, N>(method, faces, at, drawn, out);
            }
        }
        limited
    })
}

#[cold]
fn cold() {}

/// Limits the fluxes that need it in the vector from `at`, and leaves the others as they are.
/// Returns how many owned faces that is, together with those marked in `drawn`.
#[cold]
#[inline(never)]
pub fn limit<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    at: usize,
    drawn: u32,
    fluxes: &mut [Row<V::Float>],
) -> u64 {
    vectorised!(V, {
        let window = Window::<_, N>::new(faces);
        let (neighbours, flux) = (window.neighbours::<V>(&method.gas, at), window.load(fluxes, at));
        let (is_kept, limited) = (neighbours.admit(flux), neighbours.limit(flux));
        window.store(fluxes, at, each!(|m| V::select(is_kept, flux[m], limited[m])));
        let owned = (1 << faces.owned.saturating_sub(at).min(V::WIDTH)) - 1;
        ((drawn | V::false_bits(is_kept)) & owned).count_ones().into()
    })
}
