//! What this library adds to the published methods, for flows on which those go wrong without failing. The option
//! [`safeguards`](super::Euler::safeguards) turns all of it off.
//!
//! None is a switch. Each gives a weight from 0 to 1 that is continuous in the state, with which the published result is
//! [blended](super::physics::gas::blend) into another. At a weight of 0 that result keeps its bits.

mod constants;
pub mod contacts;
pub mod drain;
pub mod free_fall;
pub mod low_mach;
pub mod troughs;

use crate::simd::Lanes;
use constants::FULL_EFFECT;

/// The weight of a safeguard for a value and its threshold, which must not be negative. It is 0 if both are 0.
#[inline(always)]
fn onset<V: Lanes>(value: V, threshold: V) -> V {
    let width = V::of(FULL_EFFECT - 1.0) * threshold;
    ((value - threshold) / width).max(V::of(0.0)).min(V::of(1.0))
}

/// The least and the greatest of some densities.
#[inline(always)]
fn extremes<V: Lanes, const CELLS: usize>(densities: [V; CELLS]) -> [V; 2] {
    let (mut least, mut most) = (densities[0], densities[0]);
    for density in densities {
        (least, most) = (least.min(density), most.max(density));
    }
    [least, most]
}
