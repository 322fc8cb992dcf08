//! The finite-volume form: the flux from the two states at each face.
//!
//! A Lax-Friedrichs flux between ordinary states is found by the loop that made those states. All other
//! vectors wait for [`riemann_fluxes`].

use super::batch::{FaceVector, Progress, Suspect};
use super::faces::Faces;
use super::limiter::{each_lane, write_screened};
use super::settings::Settings;
use super::stencil::FaceStencil;
use crate::euler::physics::flux::Sides;
use crate::euler::physics::gas::{State, blend};
use crate::euler::physics::hllc::{ThreeWaves, flux_hllc, flux_hllc_lm, lost_share};
use crate::euler::physics::roe::flux_roe;
use crate::euler::safeguards::{contacts, low_mach, troughs};
use crate::euler::terms::Flux;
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
        if V::false_bits(troughs::are_ordinary(&stencil.neighbours(), &states)) & vector.faces()
            == 0
        {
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

/// The lanes in which a weight is not 0.
#[inline(always)]
fn lanes_with<V: Lanes>(weight: V) -> u32 {
    V::mask_bits(weight.gt(V::of(0.0)))
}

/// Without the limiter, whether the chosen flux has a value for a state. That of Lax and Friedrichs only divides by its
/// density, and the others need its sound speed.
#[inline(always)]
fn has_flux<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    state: &State<V, N>,
    cell: &State<V, N>,
) -> V::Mask {
    let density = state.conserved[0];
    let least = V::of(V::Float::ULP) * cell.conserved[0];
    if settings.is_lax_friedrichs() {
        return density.abs().gt(least);
    }
    density.gt(least) & state.pressure.gt(V::of(V::Float::ULP) * cell.pressure)
}

/// Draws states back towards their cells where they are too low, or lie in a pocket. Returns the weight of the flux for
/// thin troughs, if a state is not ordinary.
#[inline(always)]
fn draw_back<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    stencil: &FaceStencil<V, N>,
    states: &mut [State<V, N>; 2],
    changes: &mut Suspect,
) -> Option<V> {
    let (neighbours, one) = (stencil.neighbours(), V::of(1.0));
    let (mut kept, mut thin) = (None, None);
    if !V::all(troughs::are_ordinary(&neighbours, states)) {
        cold_path();
        let weight = if settings.safeguards {
            troughs::thin(states, stencil.densities())
        } else {
            V::of(0.0)
        };
        let shares: [V; 2] = each!(|side| match settings.positivity {
            true => neighbours.admitted_share(side, &states[side]),
            false => V::select(
                has_flux(settings, &states[side], &neighbours.cells[side]),
                one,
                V::of(0.0)
            ),
        });
        let changed = V::mask_bits(one.gt(shares[0].min(shares[1])) & one.gt(weight));
        *if settings.positivity { &mut changes.limited } else { &mut changes.safeguarded } |=
            changed;
        (kept, thin) = (Some(shares), Some(weight));
    }
    // Lax-Friedrichs smears the contacts of a pocket, and so has none.
    if settings.safeguards
        && !settings.is_lax_friedrichs()
        && let Some(weights) = contacts::pocket(stencil.densities())
    {
        cold_path();
        changes.safeguarded |= lanes_with(weights[0].max(weights[1]));
        let shares = kept.unwrap_or([one; 2]);
        kept = Some(each!(|side| shares[side] * (one - weights[side])));
    }
    if let Some(kept) = kept {
        cold_path();
        *states = each!(|side| State::blended(
            stencil.gas,
            &neighbours.cells[side],
            &states[side],
            kept[side]
        ));
    }
    thin
}

#[inline(always)]
fn riemann_flux<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    stencil: &FaceStencil<V, N>,
    states: &[State<V, N>; 2],
    changes: &mut Suspect,
) -> [V; N] {
    if settings.is_lax_friedrichs() {
        return Sides::of(states).lax_friedrichs(stencil.speed(2));
    }
    let mut roe = None;
    if settings.flux == Flux::Roe {
        let flux = flux_roe(stencil.gas, states);
        match contacts::beyond_roe(states) {
            Some(weight) if settings.safeguards => roe = Some((flux, weight)),
            _ => return flux,
        }
    }
    let waves = ThreeWaves::new(stencil.gas, states);
    let hllc = flux_hllc(states, &waves);
    if let Some((roe, weight)) = roe {
        changes.safeguarded |= lanes_with(weight);
        return blend(roe, hllc, weight);
    }
    if settings.flux != Flux::HllcLm {
        return hllc;
    }
    let lost = lost_share(states, &waves);
    let mut weight = V::of(1.0);
    let mut shortfall = V::of(0.0);
    if settings.safeguards {
        (weight, shortfall) =
            (low_mach::weight(states, &waves, stencil.densities()), low_mach::shortfall(lost));
        changes.safeguarded |= lanes_with(shortfall.max(lost - weight * lost));
    }
    low_mach::damped(
        flux_hllc_lm(states, &waves, hllc, weight * lost),
        states,
        &waves,
        weight * shortfall,
    )
}

/// Writes any flux between the values of the vectors that are waiting, and makes them all suspect.
pub fn riemann_fluxes<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    progress: &mut Progress,
) {
    vectorised!(V, {
        for (_, vector, stencil) in FaceStencil::<V, N>::each(settings, faces, &progress.waiting) {
            faces.prefetch::<V, N>(vector);
            let mut changes = Suspect { vector, limited: 0, safeguarded: 0 };
            let mut states = stencil.states(stencil.sides(), settings.is_primitive());
            let thin = draw_back(settings, &stencil, &mut states, &mut changes);
            stencil.set_flux(riemann_flux(settings, &stencil, &states, &mut changes));
            if let Some(weights) = thin
                && let lanes @ 1.. = lanes_with(weights) & vector.faces()
            {
                changes.safeguarded |= lanes;
                blend_in_troughs::<_, N>(settings, faces, vector.at(), lanes, weights.lanes());
            }
            progress.suspect.push(changes);
        }
    })
}

/// Blends the fluxes of some `lanes` of the vector at a position into those for thin troughs.
#[cold]
#[inline(never)]
fn blend_in_troughs<T: Float, const N: usize>(
    settings: &Settings<T>,
    faces: &Faces<T>,
    at: usize,
    lanes: u32,
    weights: &[T],
) {
    with_fused_instruction(
        #[inline(always)]
        || {
            for lane in each_lane(lanes) {
                let stencil =
                    FaceStencil::<Scalar<T>, N>::first(settings, faces).moved_to(at + lane);
                let flux = troughs::flux_in_trough(stencil.gas, &each!(|cell| stencil.state(cell)));
                stencil.set_flux(blend(stencil.flux(), flux, Scalar(weights[lane])));
            }
        },
    )
}
