//! The positivity limiter's work on the states and the fluxes of a batch.

use super::batch::{FaceVector, Progress};
use super::faces::Faces;
use super::settings::Settings;
use super::stencil::FaceStencil;
use crate::euler::physics::gas::State;
use crate::euler::physics::positivity::has_no_jump;
use crate::simd::{
    Float, Lanes, MAX_WIDTH, Scalar, cold_path, each, vectorised, with_fused_instruction,
};

/// Replaces each state that is too low by its cell's.
#[inline(always)]
pub fn drawn_back<V: Lanes, const N: usize>(
    stencil: &FaceStencil<V, N>,
    states: &[State<V, N>; 2],
) -> [State<V, N>; 2] {
    let neighbours = stencil.neighbours();
    each!(|side| State::select(
        neighbours.admit(side, &states[side]),
        &states[side],
        &neighbours.cells[side]
    ))
}

/// The numbers of the bits that are set.
pub fn each_lane(lanes: u32) -> impl Iterator<Item = usize> {
    (0..MAX_WIDTH).filter(move |lane| lanes >> lane & 1 == 1)
}

/// Writes a flux, and lists its vector as suspect unless quick tests show that no lane needs limiting.
#[inline(always)]
pub fn write_screened<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    vector: FaceVector,
    stencil: &FaceStencil<V, N>,
    flux: [V; N],
    progress: &mut Progress,
) {
    stencil.set_flux(flux);
    if !settings.positivity {
        return;
    }
    if const { !V::HAS_FAST_LOOPS } {
        return progress.suspect.push(vector.marking(0));
    }
    let neighbours = stencil.neighbours();
    let halves = neighbours.half_states(flux);
    if V::false_bits(neighbours.need_no_limiting(&halves)) & vector.faces() != 0 {
        cold_path();
        progress.suspect.push(vector.marking(0));
    }
}

/// Limits the fluxes that need it. The others keep their bits. Returns how many owned faces are limited or marked.
pub fn limit_fluxes<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    batch: &[FaceVector],
) -> u64 {
    vectorised!(V, {
        let mut limited = 0;
        for (_, vector, stencil) in FaceStencil::<V, N>::each(settings, faces, batch) {
            let neighbours = stencil.neighbours();
            let halves = neighbours.half_states(stencil.flux());
            let mut changed = V::false_bits(neighbours.need_no_limiting(&halves)) & vector.faces();
            if changed | vector.marked() == 0 {
                continue;
            }
            let mut draining = 0;
            if !V::all(has_no_jump(stencil.densities())) {
                draining = V::mask_bits(neighbours.drain(
                    &halves,
                    stencil.densities(),
                    stencil.mass_fluxes(),
                ));
            }
            changed &= draining | V::false_bits(neighbours.admit_halves(&halves));
            if changed | vector.marked() != 0 {
                limit::<_, N>(settings, faces, vector.at(), changed, draining);
                limited += faces.count_owned(vector, changed | vector.marked());
            }
        }
        limited
    })
}

/// Limits the `changed` lanes of the vector at a position. A flux that is `draining` becomes the safe
/// one. So few faces need this that they are taken one by one, by code that all backends share.
#[cold]
#[inline(never)]
fn limit<T: Float, const N: usize>(
    settings: &Settings<T>,
    faces: &Faces<T>,
    at: usize,
    changed: u32,
    draining: u32,
) {
    with_fused_instruction(
        #[inline(always)]
        || {
            let first = FaceStencil::<Scalar<T>, N>::first(settings, faces);
            for lane in each_lane(changed) {
                let stencil = first.moved_to(at + lane);
                stencil.set_flux(match draining >> lane & 1 {
                    1 => stencil.neighbours().safe_flux(),
                    _ => stencil.neighbours().limit(stencil.flux()),
                });
            }
        },
    )
}
