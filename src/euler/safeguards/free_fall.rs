//! Gas under gravity that is too cold for a forward step of the source. Its stages are taken in a frame that falls with it.

use super::constants::COLD;
use super::onset;
use crate::euler::physics::gas::dot;
use crate::euler::physics::gravity::source;
use crate::simd::{Lanes, each};

/// The weight of the falling frame, if any lane has one, from the enthalpies at the start of the step and after a stage
/// with the plain source.
///
/// The first decides for gas that only falls, so that all stages agree and the fall is exact. The second serves where the
/// fluxes have taken most of the pressure.
#[inline(always)]
pub fn cold<V: Lanes, const N: usize>([start, after]: [V; 2], kick: [V; N]) -> Option<V> {
    let enthalpy = start.max(V::of(0.0)).min((after + after).max(V::of(0.0)));
    let needed = V::of(COLD) * dot(kick, kick);
    if V::mask_bits(needed.gt(enthalpy)) == 0 { None } else { Some(onset(needed, enthalpy)) }
}

/// The state with `share` of the kick added to its velocity, and the same density and pressure.
#[inline(always)]
pub fn after_free_fall<V: Lanes, const N: usize>(state: [V; N], kick: [V; N], share: V) -> [V; N] {
    let kick = each!(|m| share * kick[m]);
    let mut change = source(state, kick);
    change[N - 1] = V::of(0.5).mul_add(dot(change, kick), change[N - 1]);
    each!(|m| state[m] + change[m])
}
