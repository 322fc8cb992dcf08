//! The gas beyond a slip wall that may point anywhere, and may be curved.

use crate::euler::physics::axes::{Rotation, Vector, direction, dot};
use crate::euler::physics::gas::Gas;
use crate::euler::physics::positivity::Neighbours;
use crate::simd::{Lanes, cold_path, each};

/// A face whose area is below this share of the next one's is a pole.
const POLE: f64 = 1e-5;

/// Area vectors that differ by less than this share are taken to be equal.
const EQUAL: f64 = 1e-5;

/// A relative change from cell to cell up to this size is a slope. One of twice the size is a shock.
const STEEPEST: f64 = 0.25;

/// Density, three velocities and pressure.
type PrimitiveLanes<V> = [V; 5];

#[derive(Clone, Copy)]
pub struct Wall<V: Lanes> {
    /// Of length 1, or 0 if no face near it has an area.
    pub normal: Vector<V>,
    pub area: V,
    /// False where the flow is taken to be symmetric about it: at a pole, and where the next face is like the wall's.
    pub is_curved: V::Mask,
}

/// From each cell to the next one towards a wall, the factors on density and pressure, and what the velocity gains.
#[derive(Clone, Copy)]
pub struct Slopes<V> {
    factors: [V; 2],
    velocity: Vector<V>,
}

/// The greatest component.
#[inline(always)]
fn size<V: Lanes>([x, y, z]: Vector<V>) -> V {
    x.abs().max(y.abs()).max(z.abs())
}

#[inline(always)]
fn unit_and_length<V: Lanes>(vector: Vector<V>) -> (Vector<V>, V) {
    let (unit, length) = direction(vector);
    (each!(|k| V::select(length.gt(V::of(0.0)), unit[k], V::of(0.0))), length)
}

/// The slope at the wall from the differences of the first three cells, to second order. As in a limiter of slopes, it is
/// at most twice either difference along it, and 0 if one points the other way.
#[inline(always)]
fn slope<V: Lanes>([near, far]: [Vector<V>; 2]) -> Vector<V> {
    let slope = each!(|k| (near[k] + near[k]) - far[k]);
    let least = dot(slope, near).min(dot(slope, far));
    let share = ((least + least) / dot(slope, slope)).max(V::of(0.0)).min(V::of(1.0));
    each!(|k| share * slope[k])
}

impl<V: Lanes> Wall<V> {
    /// From the area vectors of the wall's face and of the next. That of the `third` is needed only at a pole.
    #[inline(always)]
    pub fn new([own, next]: [Vector<V>; 2], third: impl Fn() -> Vector<V>) -> Self {
        let (mut normal, area) = unit_and_length(own);
        let is_no_pole = size(own).gt(V::of(POLE) * size(next));
        let is_curved = is_no_pole & size(each!(|k| own[k] - next[k])).gt(V::of(EQUAL) * size(own));
        if !V::all(is_no_pole) {
            cold_path();
            // The faces are taken to turn by equal angles.
            let next = unit_and_length(next).0;
            let third = unit_and_length(third()).0;
            let cosine = dot(next, third);
            normal = each!(|k| {
                let turned = V::select(
                    cosine.gt(V::of(0.0)),
                    (cosine + cosine) * next[k] - third[k],
                    next[k],
                );
                V::select(is_no_pole, normal[k], turned)
            });
        }
        Self { normal, area, is_curved }
    }

    /// A wall of unit area across an axis.
    #[inline(always)]
    pub fn across(axis: usize) -> Self {
        let one = V::of(1.0);
        Self { normal: each!(|k| V::of(f64::from(k == axis))), area: one, is_curved: one.gt(one) }
    }

    /// A vector less so many times its normal part.
    #[inline(always)]
    fn less_normal(&self, vector: Vector<V>, times: f64) -> Vector<V> {
        let along = V::of(times) * dot(self.normal, vector);
        each!(|k| vector[k] - along * self.normal[k])
    }

    /// Those that density, pressure and the velocity along the wall have in the first three cells `inside`. A curved wall
    /// needs them to turn the flow, so that a plain mirror image would have a kink.
    #[inline(always)]
    pub fn slopes(&self, inside: [PrimitiveLanes<V>; 3]) -> Slopes<V> {
        let (zero, two) = (V::of(0.0), V::of(2.0));
        let speed = (inside[0][4] / inside[0][0]).sqrt();
        let per_speed = V::of(1.0) / speed;
        // The relative changes between the three cells.
        let of_scalars: [[V; 2]; 2] = each!(|quantity| each!(|k| {
            let (a, b) = (inside[k][4 * quantity], inside[k + 1][4 * quantity]);
            two * (b - a) / (a + b)
        }));
        let of_velocity: [Vector<V>; 2] = each!(|k| self
            .less_normal(each!(|m| (inside[k + 1][m + 1] - inside[k][m + 1]) * per_speed), 1.0));
        let [near, far] = each!(|k| dot(of_velocity[k], of_velocity[k])
            .max(of_scalars[0][k].square())
            .max(of_scalars[1][k].square()));
        let share = (two - near.max(far).sqrt() * V::of(1.0 / STEEPEST)).max(zero).min(V::of(1.0));
        let is_used = self.is_curved & share.gt(zero);
        let velocity = slope(of_velocity);
        Slopes {
            factors: each!(|quantity| {
                let change = share * slope(each!(|k| [of_scalars[quantity][k], zero, zero]))[0];
                V::select(is_used, (two - change) / (two + change), V::of(1.0))
            }),
            velocity: each!(|k| V::select(is_used, -(share * speed) * velocity[k], zero)),
        }
    }

    /// The mirror image of a cell, carried with any slopes over the `cells` that lie between the two.
    #[inline(always)]
    pub fn image(
        &self,
        cell: PrimitiveLanes<V>,
        slopes: &Option<Slopes<V>>,
        cells: usize,
    ) -> PrimitiveLanes<V> {
        let mut velocity = self.less_normal([cell[1], cell[2], cell[3]], 2.0);
        let mut scalars = [cell[0], cell[4]];
        if let Some(slopes) = slopes {
            velocity = each!(|k| V::of(cells as f64).mul_add(slopes.velocity[k], velocity[k]));
            for _ in 0..cells {
                scalars = each!(|k| scalars[k] * slopes.factors[k]);
            }
        }
        [scalars[0], velocity[0], velocity[1], velocity[2], scalars[1]]
    }
}

/// A cell and its mirror image in the axes of a wall on its low (0) or high (1) side, for the limiter. Without a rate, it
/// takes the inverse of the cell's wave speed.
#[inline(always)]
pub fn neighbours<'a, V: Lanes>(
    gas: &'a Gas<V::Float>,
    cell: [V; 5],
    normal: Vector<V>,
    side: usize,
    rate: Option<V::Float>,
) -> Neighbours<'a, V, 5> {
    let mut low = gas.state(Rotation::with_length::<5>(normal).0.in_face_axes(cell));
    let speed = low.velocity.abs() + gas.sound_speed_of(&low);
    let mut high = low;
    let sign = V::of(if side == 0 { -1.0 } else { 1.0 });
    (low.conserved[1], low.velocity) = (sign * low.conserved[1], sign * low.velocity);
    (high.conserved[1], high.velocity) = (-low.conserved[1], -low.velocity);
    let half_state_rate = match rate {
        Some(rate) => V::splat(rate),
        None => V::of(1.0) / speed,
    };
    Neighbours { gas, cells: [low, high], half_state_rate }
}
