//! The damping that HLLC-LM needs, so that noise does not grow where the flow through a face is slow.

use super::constants::{LEAST_DAMPING, REST};
use super::contacts::strong;
use crate::euler::physics::gas::{State, face_dot};
use crate::euler::physics::hllc::{ThreeWaves, outer_dissipation};
use crate::simd::{Lanes, each};

/// The weight that HLLC-LM keeps beside HLLC. It has none in gas at rest, or at a strong contact.
#[inline(always)]
pub fn weight<V: Lanes, const N: usize>(
    states: &[State<V, N>; 2],
    waves: &ThreeWaves<V>,
    densities: [V; 6],
) -> V {
    let [low, high]: [V; 2] = each!(|side| {
        let state = states[side].conserved;
        let scale = V::of(1.0 / REST) / (state[0] * waves.sound_speeds[side]);
        let velocity: [V; N] = each!(|m| state[m] * scale);
        face_dot(velocity, velocity).min(V::of(1.0))
    });
    low.max(high) * (V::of(1.0) - strong(densities))
}

/// The share of the damping of a jump in velocity that must be given back, where this much has been `lost`.
#[inline(always)]
pub fn shortfall<V: Lanes>(lost: V) -> V {
    (lost - V::of(1.0 - LEAST_DAMPING)).max(V::of(0.0))
}

/// A flux with a share of that damping added. It is the part of the outer waves' dissipation in which they differ.
#[inline(always)]
pub fn damped<V: Lanes, const N: usize>(
    flux: [V; N],
    states: &[State<V, N>; 2],
    waves: &ThreeWaves<V>,
    share: V,
) -> [V; N] {
    let [(low, below), (high, above)] = outer_dissipation(states, waves);
    let size = V::of(0.25) * share * (low - high);
    each!(|m| V::select(waves.is_subsonic, size.mul_add(below[m] - above[m], flux[m]), flux[m]))
}
