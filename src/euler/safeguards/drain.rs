//! Light cells beside much denser gas.
//!
//! A flux there may carry off mass at the density of the other gas. The cell then loses most of its mass but keeps its
//! pressure, and so gets very hot. In a hollow, with denser gas on both sides, every substencil crosses a jump, so that no
//! weights prevent the loss. The limiter is therefore made stricter for such cells.

use super::constants::{BESIDE_JUMP_SHARE, HOLLOW, HOLLOW_SHARE, JUMP};
use super::troughs::resolved;
use super::{extremes, onset};
use crate::euler::physics::gas::blend;
use crate::euler::physics::positivity::{Neighbours, Stricter};
use crate::simd::{Lanes, each};

/// Whether half states are above every floor that they could be given. This is the quick test of most faces.
#[inline(always)]
pub fn need_no_limiting<V: Lanes, const N: usize>(
    neighbours: &Neighbours<V, N>,
    halves: &[[V; N]; 2],
) -> V::Mask {
    neighbours.are_above(halves, HOLLOW_SHARE)
}

/// Whether six cells are so alike that the limiter is no [`stricter`] for them.
#[inline(always)]
pub fn has_no_jump<V: Lanes>(densities: [V; 6]) -> V::Mask {
    let [least, most] = extremes(densities);
    (V::of(JUMP) * least).gt(most)
}

/// From the half states of a face, the densities of six cells and the mass fluxes of four.
///
/// Where a half state has lost too much, the flux becomes first order. A resolved trough would lose its accuracy by that,
/// and so only gets a higher floor. Nor is it drained by the mass that the flow really carries through the face, which
/// interpolation then gives.
#[inline(always)]
pub fn stricter<V: Lanes, const N: usize>(
    half_state_rate: V,
    halves: &[[V; N]; 2],
    densities: [V; 6],
    [a, b, c, d]: [V; 4],
) -> Stricter<V> {
    let one = V::of(1.0);
    let carried = V::of(7.0 / 12.0) * (b + c) - V::of(1.0 / 12.0) * (a + d);
    let [(low, below), (high, above)] = each!(|side| {
        let advected = (half_state_rate * [carried - b, c - carried][side]).max(V::of(0.0));
        let [a, b, own, d, e] = each!(|k| densities[side + k]);
        let [lower, higher] = extremes([a.max(b), d.max(e)]);
        let jump = onset(higher, V::of(JUMP) * own);
        let hollow = onset(lower, V::of(HOLLOW) * own);
        let [share] = blend([V::of(BESIDE_JUMP_SHARE)], [V::of(HOLLOW_SHARE)], hollow);
        let resolved = resolved(densities, side);
        let least = share * own - resolved * advected;
        (jump * least, jump * (one - resolved) * onset(own - halves[side][0], own - least))
    });
    Stricter { floors: [low, high], most_share: one - below.max(above) }
}
