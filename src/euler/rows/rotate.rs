//! Rotates the cells around faces of any orientation into each face's own axes, and the fluxes back.

use super::faces::Faces;
use super::quantity::Quantity::{self, *};
use crate::euler::physics::axes::{Vector, direction, dot, tangents};
use crate::memory::{RowSets, Rows};
use crate::simd::{Float, Lanes, each, rolled, vectorised};

/// The rows that describe faces: the normal and two tangents, three rows each, and then the area.
pub const AXES_ROWS: usize = 10;
const AREA: usize = 9;

/// Rotates two tangents into the principal axes of the shear.
///
/// WENO treats each component by itself, so its result depends on the tangents. These rotate with the flow.
#[inline(always)]
fn along_the_shear<V: Lanes>(
    [a, b]: [Vector<V>; 2],
    velocities: [Vector<V>; 6],
    speed: V,
) -> [Vector<V>; 2] {
    let (zero, per_speed) = (V::of(0.0), V::of(1.0) / speed);
    let terms: [[V; 2]; 5] = each!(|cell| {
        let jump = each!(|k| (velocities[cell + 1][k] - velocities[cell][k]) * per_speed);
        let (p, q) = (dot(jump, a), dot(jump, b));
        [(p - q) * (p + q), (p + p) * q]
    });
    // In this order a mirror image has the same sums.
    let [cosine, sine] =
        each!(|k| ((terms[0][k] + terms[4][k]) + (terms[1][k] + terms[3][k])) + terms[2][k]);
    // Those belong to twice the angle. Either principal axis will do as the first.
    let ([cosine, sine], _) = direction([cosine.abs(), V::select(zero.gt(cosine), -sine, sine)]);
    let ([c, s], _) = direction([V::of(1.0) + cosine, sine]);
    [each!(|k| c * a[k] + s * b[k]), each!(|k| c * b[k] - s * a[k])]
}

/// Loads the vector whose first component is in a row, and that has `count` components.
#[inline(always)]
fn vector<V: Lanes>(rows: Rows<V::Float>, first: usize, count: usize, at: usize) -> Vector<V> {
    each!(|k| if k < count { rows.load(first + k, at) } else { V::of(0.0) })
}

/// Takes whole vectors of faces, from `first` on, whose area vectors are in the first rows of `axes`.
/// Fills those rows and `rotated`, and returns the greatest `|u| + c` along a normal.
pub fn rotate<V: Lanes>(
    faces: &Faces<V::Float>,
    first: usize,
    variables: usize,
    dimensions: usize,
    axes: Rows<V::Float>,
    rotated: &RowSets<V::Float, 6>,
) -> f64 {
    vectorised!(V, {
        let (count, mut fastest) = (variables - 2, V::of(0.0));
        let [momenta, velocities, sound_speed] =
            [Conserved(1), Velocity(1), SoundSpeed].map(|it| it.row(variables));
        for at in (0..axes.len() / V::WIDTH).map(|k| k * V::WIDTH) {
            let (normal, area) = direction(vector::<V>(axes, 0, dimensions, at));
            let mut others = tangents(normal);
            if dimensions == 3 {
                let velocities = each!(|k| vector(faces.cells.get(k), velocities, 3, first + at));
                others = along_the_shear(
                    others,
                    velocities,
                    faces.cells.get(2).load::<V>(sound_speed, first + at)
                        + faces.cells.get(3).load(sound_speed, first + at),
                );
            }
            let basis = [normal, others[0], others[1]];
            for (row, &value) in basis.as_flattened().iter().chain([&area]).enumerate() {
                axes.store(row, at, value);
            }
            for k in rolled(6) {
                let (from, to) = (faces.cells.get(k), rotated.get(k));
                for row in 0..Quantity::count(variables) {
                    to.store::<V>(row, at, from.load(row, first + at));
                }
                for row in [momenta, velocities] {
                    let given = vector(from, row, count, first + at);
                    for (m, &axis) in basis.iter().enumerate().take(count) {
                        to.store(row + m, at, dot(axis, given));
                    }
                }
                let speed = to.load::<V>(velocities, at).abs() + to.load(sound_speed, at);
                fastest = fastest.max(V::select(area.gt(V::of(0.0)), speed, fastest));
            }
        }
        fastest.lanes().iter().fold(0.0, |most, lane| lane.widen().max(most))
    })
}

/// Writes the fluxes through the whole faces, in the grid's axes.
pub fn rotate_back<V: Lanes>(axes: Rows<V::Float>, fluxes: Rows<V::Float>, out: Rows<V::Float>) {
    vectorised!(V, {
        let last = fluxes.count() - 1;
        for at in (0..axes.len() / V::WIDTH).map(|k| k * V::WIDTH) {
            let area = axes.load::<V>(AREA, at);
            let momentum = vector(fluxes, 1, last - 1, at);
            for m in 0..=last {
                let flux = if m == 0 || m == last {
                    fluxes.load(m, at)
                } else {
                    dot(each!(|axis| axes.load(3 * axis + m - 1, at)), momentum)
                };
                out.store(m, at, V::select(area.gt(V::of(0.0)), area * flux, V::of(0.0)));
            }
        }
    })
}
