//! The gas beyond a slip wall that may point anywhere, and may be curved.

use super::axes::{Vector, direction};
use crate::simd::{Scalar, each};

/// A face whose area is below this share of the next one's is a pole.
const POLE: f64 = 1e-5;

/// Area vectors that differ by less than this share are taken to be equal.
const EQUAL: f64 = 1e-5;

/// A relative change from cell to cell up to this size is a slope. One of twice the size is a shock.
const STEEPEST: f64 = 0.25;

/// Density, three velocities and pressure.
type Primitive = [f64; 5];

pub struct Wall {
    /// Of length 1, or 0 if no face near it has an area.
    pub normal: Vector<f64>,
    pub area: f64,
    /// Whether the flow is taken to be symmetric about it: at a pole, and where the next face is like the wall's.
    pub is_mirror: bool,
}

fn dot(a: Vector<f64>, b: Vector<f64>) -> f64 {
    super::axes::dot(a.map(Scalar), b.map(Scalar)).0
}

fn length(vector: Vector<f64>) -> f64 {
    direction(vector.map(Scalar)).1.0
}

fn unit(vector: Vector<f64>) -> Vector<f64> {
    let (unit, length) = direction(vector.map(Scalar));
    unit.map(|x| if length.0 > 0.0 { x.0 } else { 0.0 })
}

/// The slope at the wall from the differences of the first three cells, to second order. As in a limiter of
/// slopes, it is at most twice either difference, and 0 unless all three point the same way.
fn slope(near: Vector<f64>, far: Vector<f64>) -> Vector<f64> {
    let slope = each!(|k| 2.0 * near[k] - far[k]);
    let agrees = dot(slope, near) > 0.0 && dot(near, far) > 0.0;
    let share = (2.0 * length(near).min(length(far)) / length(slope)).min(1.0);
    slope.map(|x| if agrees { share * x } else { 0.0 })
}

impl Wall {
    /// From the area vectors of the wall's face and of the next two.
    pub fn new([own, next, third]: [Vector<f64>; 3]) -> Self {
        let (area, next_area) = (length(own), length(next));
        if area > POLE * next_area {
            let is_mirror = length(each!(|k| own[k] - next[k])) <= EQUAL * area;
            return Self { normal: unit(own), area, is_mirror };
        }
        // The faces are taken to turn by equal angles.
        let (next, third) = (unit(next), unit(third));
        let normal = match dot(next, third) {
            cosine if cosine > 0.0 => each!(|k| 2.0 * cosine * next[k] - third[k]),
            _ => next,
        };
        Self { normal, area, is_mirror: true }
    }

    /// The part of a vector along the normal.
    pub fn along(&self, vector: Vector<f64>) -> f64 {
        dot(self.normal, vector)
    }

    /// A vector less so many times its normal part.
    pub fn less_normal(&self, vector: Vector<f64>, times: f64) -> Vector<f64> {
        let along = times * self.along(vector);
        each!(|k| vector[k] - along * self.normal[k])
    }

    /// Carries the mirror image of a cell over the `cells` that lie between them, with the slopes that density,
    /// pressure and the velocity along the wall have in the three cells `inside`.
    ///
    /// A curved wall needs those slopes to turn the flow, so that a plain mirror image has a kink.
    pub fn continued(&self, image: Primitive, inside: [Primitive; 3], cells: usize) -> Primitive {
        let speed = (inside[0][4] / inside[0][0]).sqrt();
        // For density, pressure and velocity, the relative changes between the three cells.
        let changes: [[Vector<f64>; 2]; 3] = each!(|quantity| each!(|k| {
            let (a, b) = (inside[k], inside[k + 1]);
            match [0, 4].get(quantity) {
                Some(&m) => [(b[m] - a[m]) / a[m].midpoint(b[m]), 0.0, 0.0],
                None => self.less_normal(each!(|m| (b[m + 1] - a[m + 1]) / speed), 1.0),
            }
        }));
        let steepest =
            changes.as_flattened().iter().map(|&change| length(change)).fold(0.0, f64::max);
        let share = (2.0 - steepest / STEEPEST).clamp(0.0, 1.0);
        let [density, pressure, velocity] =
            changes.map(|[near, far]| slope(near, far).map(|x| share * x));
        let scaled = |value: f64, slope: f64| {
            (0..cells).fold(value, |value, _| value * (2.0 - slope) / (2.0 + slope))
        };
        each!(|m| match m {
            0 => scaled(image[0], density[0]),
            4 => scaled(image[4], pressure[0]),
            _ => image[m] - cells as f64 * speed * velocity[m - 1],
        })
    }
}
