//! Takes the faces that are smooth within the tolerance from their cells to their fluxes in one loop, by the
//! linear scheme. That scheme commutes with the projection on waves, and so needs none.
//!
//! Each face is judged by itself, so that no result depends on the lanes. A vector with a rough face is listed as
//! such, with its smooth faces named, and the result for those waits in the rows.

use super::batch::{Batch, FaceVector, Progress};
use super::faces::Faces;
use super::flux::finish_or_leave;
use super::limiter::write_screened;
use super::quantity::Quantity::Pressure;
use super::settings::Settings;
use super::split::flux_between;
use super::stencil::FaceStencil;
use crate::euler::physics::flux::Sides;
use crate::euler::tolerance::{Tolerance, roughness};
use crate::simd::{Lanes, cold_path, each, unrolled, vectorised};
use crate::weno::linear_sides;

/// The smooth faces of a vector, if it has any, and its conserved states by the linear scheme. If those faces are
/// not all, it is listed as rough.
#[inline(always)]
fn smooth_faces<V: Lanes, const N: usize>(
    tolerance: &Tolerance<V::Float>,
    vector: FaceVector,
    stencil: &FaceStencil<V, N>,
    rough: &mut Batch,
) -> Option<(u32, [[V; N]; 2])> {
    let densities = stencil.densities();
    let of_density = roughness(densities);
    let densities = [densities[2], densities[3]];
    let smooth = V::mask_bits(tolerance.admits_density(of_density, densities)) & vector.faces();
    if smooth == 0 {
        rough.push(vector);
        return None;
    }
    let found: [(V, [V; 2]); N] = unrolled!(V, |m| {
        let cells = stencil.variable(m, false);
        (roughness(cells), linear_sides(cells))
    });
    let pressures = each!(|side| stencil.read(2 + side, Pressure));
    let smooth = smooth
        & V::mask_bits(tolerance.admits_motion::<V, N>(
            each!(|m| found[m].0),
            densities,
            pressures,
        ));
    if smooth != vector.faces() {
        cold_path();
        rough.push(vector.with_smooth(smooth));
    }
    Some((smooth, each!(|side| each!(|m| found[m].1[side]))))
}

/// The finite-volume form.
pub fn by_states<V: Lanes, const N: usize, const IS_PRIMITIVE: bool>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    batch: &[FaceVector],
    rough: &mut Batch,
    progress: &mut Progress,
) {
    vectorised!(V, {
        for (_, vector, stencil) in FaceStencil::<V, N>::each(settings, faces, batch) {
            let Some((smooth, mut sides)) =
                smooth_faces(&settings.tolerance, vector, &stencil, rough)
            else {
                continue;
            };
            if IS_PRIMITIVE {
                let values: [[V; 2]; N] = unrolled!(V, |m| linear_sides(stencil.variable(m, true)));
                sides = each!(|side| each!(|m| values[m][side]));
            }
            if smooth == vector.faces() {
                finish_or_leave::<V, N, IS_PRIMITIVE>(
                    settings, faces, vector, &stencil, sides, progress,
                );
            } else {
                stencil.set_sides(sides);
            }
        }
    })
}

/// The finite-difference form, which keeps a waiting flux in the rows of the minus states.
pub fn by_fluxes<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    batch: &[FaceVector],
    rough: &mut Batch,
    progress: &mut Progress,
) {
    vectorised!(V, {
        for (_, vector, stencil) in FaceStencil::<V, N>::each(settings, faces, batch) {
            let Some((smooth, states)) = smooth_faces(&settings.tolerance, vector, &stencil, rough)
            else {
                continue;
            };
            let sides = Sides { states, ..Sides::linear(&each!(|cell| stencil.state(cell))) };
            let flux = flux_between(settings, &stencil, &sides);
            if smooth == vector.faces() {
                faces.prefetch::<V, N>(vector);
                write_screened(settings, vector, &stencil, flux, progress);
            } else {
                stencil.set_side(0, flux);
            }
        }
    })
}
