//! The positivity limiter's work on the fluxes of a batch.

use super::batch::{FaceVector, Progress, Suspect};
use super::faces::Faces;
use super::settings::Settings;
use super::stencil::FaceStencil;
use crate::euler::physics::positivity::{FLOOR_SHARE, Stricter};
use crate::euler::safeguards::drain;
use crate::simd::{
    Float, Lanes, MAX_WIDTH, Scalar, cold_path, each, vectorised, with_fused_instruction,
};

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
        return progress.suspect.push(Suspect { vector, limited: 0, safeguarded: 0 });
    }
    let neighbours = stencil.neighbours();
    let halves = neighbours.half_states(flux);
    if V::false_bits(drain::need_no_limiting(&neighbours, &halves)) & vector.faces() != 0 {
        cold_path();
        progress.suspect.push(Suspect { vector, limited: 0, safeguarded: 0 });
    }
}

/// Limits the fluxes that need it, and notes which they are. The others keep their bits.
pub fn limit_fluxes<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    suspects: &mut [Suspect],
) {
    vectorised!(V, {
        let first = FaceStencil::<V, N>::first(settings, faces);
        for suspect in suspects {
            let vector = suspect.vector;
            let stencil = first.moved_to(suspect.vector.at());
            let neighbours = stencil.neighbours();
            let halves = neighbours.half_states(stencil.flux());
            if V::false_bits(drain::need_no_limiting(&neighbours, &halves)) & vector.faces() == 0 {
                continue;
            }
            let (mut stricter, mut draining) = (Stricter::none(), 0);
            if settings.safeguards && !V::all(drain::has_no_jump(stencil.densities())) {
                stricter = drain::stricter(
                    neighbours.half_state_rate,
                    &halves,
                    stencil.densities(),
                    stencil.mass_fluxes(),
                );
                let [low, high] = each!(|side| {
                    let usual = V::of(FLOOR_SHARE) * neighbours.cells[side].conserved[0];
                    stricter.floors[side].gt(halves[side][0].max(usual))
                });
                draining = V::mask_bits(low | high | V::of(1.0).gt(stricter.most_share));
            }
            let lanes =
                (draining | V::false_bits(neighbours.admit_halves(&halves))) & vector.faces();
            if lanes != 0 {
                let Stricter { floors: [low, high], most_share } = &stricter;
                let stricter = Stricter {
                    floors: [low.lanes(), high.lanes()],
                    most_share: most_share.lanes(),
                };
                let changed = limit::<_, N>(settings, faces, vector.at(), lanes, stricter);
                suspect.limited |= changed;
                suspect.safeguarded |= changed & draining;
            }
        }
    })
}

/// Limits some `lanes` of the vector at a position, and returns those that have
/// changed. So few faces need this that they are taken one by one, by code that all backends share.
#[cold]
#[inline(never)]
fn limit<T: Float, const N: usize>(
    settings: &Settings<T>,
    faces: &Faces<T>,
    at: usize,
    lanes: u32,
    stricter: Stricter<&[T]>,
) -> u32 {
    with_fused_instruction(
        #[inline(always)]
        || {
            let (first, mut changed) = (FaceStencil::<Scalar<T>, N>::first(settings, faces), 0);
            for lane in each_lane(lanes) {
                let stencil = first.moved_to(at + lane);
                let own = Stricter {
                    floors: each!(|side| Scalar(stricter.floors[side][lane])),
                    most_share: Scalar(stricter.most_share[lane]),
                };
                let (flux, is_changed) = stencil.neighbours().limit(stencil.flux(), own);
                stencil.set_flux(flux);
                changed |= u32::from(is_changed) << lane;
            }
            changed
        },
    )
}
