//! The finite-volume form: the flux from the two states at each face.
//!
//! A Lax-Friedrichs flux between ordinary states is found by the loop that made those states. All other
//! vectors wait for [`riemann_fluxes`].

use super::batch::{Batch, FaceVector, Progress};
use super::faces::Faces;
use super::limiter::{drawn_back, each_lane, write_screened};
use super::settings::Settings;
use super::stencil::FaceStencil;
use crate::euler::Flux;
use crate::euler::physics::flux::{Sides, flux_of_waves};
use crate::euler::physics::gas::State;
use crate::euler::physics::hollows::{first_order_between_contacts, is_between_contacts, is_thin};
use crate::simd::{Float, Lanes, Scalar, cold_path, each, vectorised, with_fused_instruction};

/// Writes the flux between some reconstructed values, or leaves them in their rows to wait.
#[inline(always)]
pub fn finish_or_leave<V: Lanes, const N: usize, const IS_PRIMITIVE: bool>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    vector: FaceVector,
    stencil: &FaceStencil<V, N>,
    sides: [[V; N]; 2],
    progress: &mut Progress,
) {
    if const { V::HAS_FAST_LOOPS } && settings.is_lax_friedrichs() {
        let states = stencil.states(sides, IS_PRIMITIVE);
        if V::false_bits(stencil.neighbours().are_ordinary(&states)) & vector.faces() == 0 {
            faces.prefetch::<V, N>(vector);
            let flux = Sides::of(&states).lax_friedrichs(stencil.speed(2));
            return write_screened(settings, vector, stencil, flux, progress);
        }
        cold_path();
    }
    stencil.set_sides(sides);
    progress.waiting.push(vector);
}

/// [`finish_or_leave`] for values that are in their rows already.
pub fn from_rows<V: Lanes, const N: usize, const IS_PRIMITIVE: bool>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    batch: &[FaceVector],
    progress: &mut Progress,
) {
    vectorised!(V, {
        for (_, vector, stencil) in FaceStencil::<V, N>::each(settings, faces, batch) {
            finish_or_leave::<V, N, IS_PRIMITIVE>(
                settings,
                faces,
                vector,
                &stencil,
                stencil.sides(),
                progress,
            );
        }
    })
}

#[inline(always)]
fn riemann_flux<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    stencil: &FaceStencil<V, N>,
    states: &[State<V, N>; 2],
) -> [V; N] {
    if settings.is_lax_friedrichs() {
        return Sides::of(states).lax_friedrichs(stencil.speed(2));
    }
    // Lax-Friedrichs needs none of this, since it smears such contacts.
    let (densities, mut states) = (stencil.densities(), *states);
    if V::mask_bits(is_between_contacts(densities)) != 0 {
        states = first_order_between_contacts(&states, &stencil.neighbours().cells, densities);
    }
    let densities = if settings.flux == Flux::HllcLm { Some(densities) } else { None };
    flux_of_waves(stencil.gas, &states, settings.flux == Flux::Roe, densities)
}

/// Writes any flux between any values in the rows, and leaves all the vectors to the limiter.
pub fn riemann_fluxes<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    batch: &[FaceVector],
    suspect: &mut Batch,
) {
    vectorised!(V, {
        for (_, vector, stencil) in FaceStencil::<V, N>::each(settings, faces, batch) {
            faces.prefetch::<V, N>(vector);
            let mut states = stencil.states(stencil.sides(), settings.is_primitive());
            let (neighbours, mut thin, mut too_low) = (stencil.neighbours(), 0, 0);
            if !V::all(neighbours.are_ordinary(&states)) {
                cold_path();
                thin = V::mask_bits(is_thin(&states, stencil.densities())) & vector.faces();
                if settings.positivity {
                    too_low = V::false_bits(neighbours.admit_both(&states)) & !thin;
                    states = drawn_back(&stencil, &states);
                }
            }
            stencil.set_flux(riemann_flux(settings, &stencil, &states));
            if thin != 0 {
                fluxes_in_troughs::<_, N>(settings, faces, vector.at(), thin);
            }
            suspect.push(vector.marking(too_low));
        }
    })
}

/// Writes the fluxes for some `lanes` of the vector at a position, whose states are too thin for a Riemann solver
/// to be stable. They come from the cells' own fluxes, as in the finite-difference form.
#[cold]
#[inline(never)]
fn fluxes_in_troughs<T: Float, const N: usize>(
    settings: &Settings<T>,
    faces: &Faces<T>,
    at: usize,
    lanes: u32,
) {
    with_fused_instruction(
        #[inline(always)]
        || {
            for lane in each_lane(lanes) {
                let stencil =
                    FaceStencil::<Scalar<T>, N>::first(settings, faces).moved_to(at + lane);
                let cells: [_; 6] = each!(|cell| stencil.state(cell));
                let [low, high] = each!(|side| {
                    cells[2 + side].velocity.abs() + stencil.gas.sound_speed_of(&cells[2 + side])
                });
                stencil.set_flux(Sides::linear(&cells).lax_friedrichs(low.max(high)));
            }
        },
    )
}
