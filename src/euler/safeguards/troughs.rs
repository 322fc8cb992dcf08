//! Smooth, deep dips of density.

use super::constants::{RESOLVED, THIN_SHARE};
use super::{extremes, onset};
use crate::euler::physics::flux::Sides;
use crate::euler::physics::gas::{Gas, State, blend};
use crate::euler::physics::positivity::Neighbours;
use crate::simd::{Float, Lanes, each};
use crate::weno::second_difference;

/// The weight with which the five densities around the cell on one side of a face lie on a parabola that opens upwards.
/// They are then a trough that the grid resolves, however deep, and every substencil gives nearly the right edges.
#[inline(always)]
pub fn resolved<V: Lanes>(densities: [V; 6], side: usize) -> V {
    let bends: [V; 3] = each!(|k| second_difference(each!(|cell| densities[side + k + cell])));
    let [least, most] = extremes(bends);
    onset(least, V::of(RESOLVED) * most.abs())
}

/// Whether the limiter admits both states at a face, and neither is [`thin`].
#[inline(always)]
pub fn are_ordinary<V: Lanes, const N: usize>(
    neighbours: &Neighbours<V, N>,
    [low, high]: &[State<V, N>; 2],
) -> V::Mask {
    neighbours.is_above(0, low, THIN_SHARE) & neighbours.is_above(1, high, THIN_SHARE)
}

/// The weight of [`flux_in_trough`], for a face at the bottom of a resolved trough with a state that is much thinner than
/// its cell. No Riemann solver would be stable there.
#[inline(always)]
pub fn thin<V: Lanes, const N: usize>(states: &[State<V, N>; 2], densities: [V; 6]) -> V {
    let [low, high] = each!(|side| onset(
        V::of(THIN_SHARE) * densities[2 + side],
        states[side].conserved[0].max(V::of(0.0))
    ));
    low.max(high) * resolved(densities, 0).min(resolved(densities, 1))
}

/// The linear flux of finite differences, which takes no state at the face. Where its density there would be negative,
/// it is blended into the first-order flux until that is not so.
#[inline(always)]
pub fn flux_in_trough<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    cells: &[State<V, N>; 6],
) -> [V; N] {
    let linear = Sides::linear(cells);
    let first_order = Sides::of(&[cells[2], cells[3]]);
    let [low, high] =
        each!(|side| cells[2 + side].velocity.abs() + gas.sound_speed_of(&cells[2 + side]));
    let speed = low.max(high);
    // A few roundings less, so that no mass flows upstream by rounding either.
    let shares: [V; 2] = each!(|side| {
        let own = first_order.states[side][0];
        let at_face = linear.states[side][0];
        own / (own - at_face.min(V::of(0.0)) * V::of(1.0 + 16.0 * V::Float::ULP))
    });
    let share = shares[0].min(shares[1]);
    blend(first_order.lax_friedrichs(speed), linear.lax_friedrichs(speed), share)
}
