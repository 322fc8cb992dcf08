//! The positivity limiter's loops over the fluxes of a batch.

use super::faces::{Batch, FaceRows, Faces, MAX_BATCH};
use super::window::Window;
use crate::euler::physics::gas::Gas;
use crate::simd::{Lanes, each, vectorised};

/// For each vector of a batch, one bit for each of its faces.
pub type Flags = [u16; MAX_BATCH];

/// Draws each state of one vector of faces that is too low back to its cell.
pub fn draw<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    at: usize,
) {
    vectorised!(V, {
        let window = Window::<_, N>::new(gas, faces, rows);
        let [minus, plus] = window.neighbours::<V>(at).draw(&window.states(at));
        window.store(window.minus, at, minus);
        window.store(window.fluxes, at, plus);
    })
}

/// Flags the faces whose flux takes a half state too low. Returns whether there were any.
pub fn check<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    batch: &Batch,
    too_low: &mut Flags,
) -> bool {
    vectorised!(V, {
        let (window, mut is_any_low) = (Window::<_, N>::new(gas, faces, rows), false);
        for (k, at) in batch.vectors() {
            let flags =
                V::false_bits(window.neighbours::<V>(at).admit(window.load(window.fluxes, at)))
                    as u16;
            if flags != 0 && flags & batch.real[k] != 0 {
                (too_low[k], is_any_low) = (flags & batch.real[k], true);
            }
        }
        is_any_low
    })
}

/// Limits those fluxes of one vector that need it. The others keep their bits.
pub fn limit<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    at: usize,
) {
    vectorised!(V, {
        let window = Window::<_, N>::new(gas, faces, rows);
        let (neighbours, flux) = (window.neighbours::<V>(at), window.load(window.fluxes, at));
        let (is_kept, limited) = (neighbours.admit(flux), neighbours.limit(flux));
        window.store(window.fluxes, at, each!(|m| V::select(is_kept, flux[m], limited[m])));
    })
}
