//! The positivity limiter's loops over the fluxes of a batch.

use super::faces::{Batch, FaceRows, Faces, Flags};
use super::method::Method;
use super::window::Window;
use crate::euler::physics::positivity::{drained_share, is_hollow, is_thin};
use crate::simd::{Lanes, each, vectorised};

/// Draws each state of one vector of faces back to its cell, if it is too low or would drain the cell.
/// Returns the faces that changed.
pub fn draw<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    at: usize,
) -> u16 {
    vectorised!(V, {
        let (window, is_primitive) =
            (Window::<_, N>::new(&method.gas, faces, rows), method.is_primitive());
        let (neighbours, states, mut drawn) =
            (window.neighbours::<V>(at), window.states(at, is_primitive), 0);
        for (side, rows) in [window.minus, window.fluxes].into_iter().enumerate() {
            let is_high = neighbours.is_above_floors(side, &states[side]);
            let is_draining = is_thin(window.densities::<V>(side, at))
                & states[side].conserved[0].gt(neighbours.draining_density(side));
            let found: [V; N] = window.load(rows, at);
            window.store(
                rows,
                at,
                each!(|m| {
                    let own = window.value(2 + side, m, at, is_primitive);
                    V::select(is_draining, own, V::select(is_high, found[m], own))
                }),
            );
            drawn |= V::false_bits(is_high) | V::mask_bits(is_draining);
        }
        drawn as u16
    })
}

/// Flags the faces whose flux may need limiting. Returns whether there were any.
pub fn check<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    batch: &Batch,
    suspects: &mut Flags,
) -> bool {
    vectorised!(V, {
        let (window, mut has_suspect) = (Window::<_, N>::new(&method.gas, faces, rows), false);
        let share = V::of(drained_share(method.form));
        for (k, at) in batch.vectors() {
            let flags = V::false_bits(
                window.neighbours::<V>(at).is_harmless(window.load(window.fluxes, at), share),
            ) as u16;
            if flags != 0 && flags & batch.real[k] != 0 {
                (suspects[k], has_suspect) = (flags & batch.real[k], true);
            }
        }
        has_suspect
    })
}

/// Limits those fluxes of one vector that need it. The others keep their bits. Returns the faces
/// that changed.
pub fn limit<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    at: usize,
) -> u16 {
    vectorised!(V, {
        let window = Window::<_, N>::new(&method.gas, faces, rows);
        let (neighbours, flux) = (window.neighbours::<V>(at), window.load(window.fluxes, at));
        let share = V::of(drained_share(method.form));
        let (is_kept, drains) = (
            neighbours.admit(flux),
            neighbours.drains(
                flux,
                each!(|side| is_hollow(window.densities::<V>(side, at))),
                share,
            ),
        );
        let changed = V::false_bits(is_kept) | V::mask_bits(drains);
        if changed != 0 {
            let (safe, limited) = (neighbours.safe_flux(), neighbours.limit(flux));
            window.store(
                window.fluxes,
                at,
                each!(|m| V::select(drains, safe[m], V::select(is_kept, flux[m], limited[m]))),
            );
        }
        changed as u16
    })
}
