//! The finite-volume form: the states at each face, from the differences of its cells or of their waves.
//!
//! Projection is linear, so it acts on the differences of neighbours, and the reconstructed increment is
//! added to the cell. A uniform region thus keeps its state to the last bit.

use super::batch::{FaceVector, Progress};
use super::buffer::{BatchBuffer, FACE_DIFFERENCES};
use super::faces::Faces;
use super::flux::finish_or_leave;
use super::settings::Settings;
use super::stencil::FaceStencil;
use crate::euler::physics::waves::{RoeAverage, Units};
use crate::simd::{Lanes, cold_path, each, vectorised};

#[inline(always)]
fn units<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    average: &RoeAverage<V, N>,
) -> Units<V> {
    if settings.has_dimensionless_waves() { average.units_of_states() } else { Units::usual() }
}

/// Writes each face's Roe average, for either form.
pub fn roe_averages<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    batch: &[FaceVector],
) {
    vectorised!(V, {
        // The averages lie in the same place whatever the number of differences.
        let buffer = BatchBuffer::<V, N, FACE_DIFFERENCES>::new(faces, batch.len());
        for (k, _, stencil) in FaceStencil::<V, N>::each(settings, faces, batch) {
            buffer.set_average(k, stencil.roe_average());
        }
    })
}

/// Writes the five differences of each wave's amplitude.
pub fn wave_differences<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    batch: &[FaceVector],
) {
    vectorised!(V, {
        let buffer = BatchBuffer::<V, N, FACE_DIFFERENCES>::new(faces, batch.len());
        for (k, _, stencil) in FaceStencil::<V, N>::each(settings, faces, batch) {
            let average = buffer.average(k);
            let projection = average.projection(stencil.gas, units(settings, &average));
            let mut below = stencil.conserved(0);
            for j in 0..FACE_DIFFERENCES {
                let above = stencil.conserved(j + 1);
                buffer.set_difference(k, j, projection.waves(each!(|m| above[m] - below[m])));
                below = above;
            }
        }
    })
}

/// Writes the five differences of each conserved or primitive variable.
pub fn variable_differences<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    batch: &[FaceVector],
) {
    vectorised!(V, {
        let buffer = BatchBuffer::<V, N, FACE_DIFFERENCES>::new(faces, batch.len());
        let is_primitive = settings.is_primitive();
        for (k, _, stencil) in FaceStencil::<V, N>::each(settings, faces, batch) {
            let cells: [[V; N]; 6] = each!(|cell| stencil.values(cell, is_primitive));
            for j in 0..FACE_DIFFERENCES {
                buffer.set_difference(k, j, each!(|m| cells[j + 1][m] - cells[j][m]));
            }
        }
    })
}

/// The values on both sides of the faces, from the `increments` to them in some unit. Smooth faces keep those in the rows.
#[inline(always)]
fn side_values<V: Lanes, const N: usize>(
    vector: FaceVector,
    stencil: &FaceStencil<V, N>,
    is_primitive: bool,
    increments: [[V; N]; 2],
    unit: V,
) -> [[V; N]; 2] {
    let [below, above] = each!(|side| stencil.values(2 + side, is_primitive));
    let sides: [[V; N]; 2] = [
        each!(|m| unit.mul_add(increments[0][m], below[m])),
        each!(|m| unit.neg_mul_add(increments[1][m], above[m])),
    ];
    if vector.smooth() == 0 {
        return sides;
    }
    cold_path();
    let is_smooth = V::mask_of(vector.smooth());
    let linear = stencil.sides();
    each!(|side| each!(|m| V::select(is_smooth, linear[side][m], sides[side][m])))
}

/// Makes the states from the increments of the waves that the kernel has left in the buffer, and goes on to the fluxes.
pub fn from_waves<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    batch: &[FaceVector],
    progress: &mut Progress,
) {
    vectorised!(V, {
        let buffer = BatchBuffer::<V, N, FACE_DIFFERENCES>::new(faces, batch.len());
        for (k, vector, stencil) in FaceStencil::<V, N>::each(settings, faces, batch) {
            let average = buffer.average(k);
            let units = units(settings, &average);
            let increments = each!(|side| average.combine(
                stencil.gas,
                units,
                buffer.difference(k, side * (FACE_DIFFERENCES - 1))
            ));
            let sides = side_values(vector, &stencil, false, increments, units.common);
            finish_or_leave::<V, N, false>(settings, faces, vector, &stencil, sides, progress);
        }
    })
}

/// Writes the values on both sides to their rows, from the increments of the variables themselves.
pub fn from_variables<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    batch: &[FaceVector],
) {
    vectorised!(V, {
        let buffer = BatchBuffer::<V, N, FACE_DIFFERENCES>::new(faces, batch.len());
        for (k, vector, stencil) in FaceStencil::<V, N>::each(settings, faces, batch) {
            let increments = each!(|side| buffer.difference(k, side * (FACE_DIFFERENCES - 1)));
            stencil.set_sides(side_values(
                vector,
                &stencil,
                settings.is_primitive(),
                increments,
                V::of(1.0),
            ));
        }
    })
}
