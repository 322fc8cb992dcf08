//! Faces where the gas is much lighter than that around it.
//!
//! A light cell has little inertia, so an error of reconstruction that comes from its dense neighbours is large
//! for it. It matters whether the grid resolves the dip, as a trough, or does not, as a hollow.

use super::gas::State;
use crate::simd::{Lanes, each};
use crate::weno::second_difference;

/// Beside a contact with a greater ratio of densities, reconstruction magnifies noise in the velocity.
pub const STRONG_CONTRAST: f64 = 10.0;

/// At a face with less than this share of its cell's density, sound is faster than the time step allows for.
pub const THIN_SHARE: f64 = 0.25;

/// Whether the five densities around the cell on one side of a face lie near a parabola that opens upwards.
/// They are then a trough that the grid resolves, however deep, and every substencil gives nearly the right edges.
#[inline(always)]
pub fn is_resolved_trough<V: Lanes>(densities: [V; 6], side: usize) -> V::Mask {
    let [a, b, c]: [V; 3] = each!(|k| second_difference(each!(|cell| densities[side + k + cell])));
    a.min(b).min(c).gt(V::of(0.75) * a.max(b).max(c).abs())
}

/// Whether a face lies at the bottom of a resolved trough, and has a state that is much thinner than its cell.
#[inline(always)]
pub fn is_thin<V: Lanes, const N: usize>(states: &[State<V, N>; 2], densities: [V; 6]) -> V::Mask {
    let [low, high] =
        each!(|side| (V::of(THIN_SHARE) * densities[2 + side]).gt(states[side].conserved[0]));
    (low | high) & is_resolved_trough(densities, 0) & is_resolved_trough(densities, 1)
}

/// Whether a face has much denser gas within three cells on each side.
#[inline(always)]
pub fn is_between_contacts<V: Lanes>([a, b, c, d, e, f]: [V; 6]) -> V::Mask {
    a.max(b).max(c).min(d.max(e).max(f)).gt(V::of(STRONG_CONTRAST) * c.min(d))
}

/// In a hollow [between contacts](is_between_contacts), the states at a face become those of its cells. No
/// substencil there is both clean and stable, so that noise would otherwise grow.
#[inline(always)]
pub fn first_order_between_contacts<V: Lanes, const N: usize>(
    states: &[State<V, N>; 2],
    cells: &[State<V, N>; 2],
    densities: [V; 6],
) -> [State<V, N>; 2] {
    each!(|side| {
        let lowered =
            State::select(is_resolved_trough(densities, side), &states[side], &cells[side]);
        State::select(is_between_contacts(densities), &lowered, &states[side])
    })
}
