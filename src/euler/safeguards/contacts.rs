//! Strong contacts. A light cell has little inertia, so an error that comes from its dense neighbours is large for it.

use super::constants::{ROE_CONTRAST, STRONG_CONTRAST};
use super::troughs::resolved;
use super::{extremes, onset};
use crate::euler::physics::gas::State;
use crate::simd::{Lanes, each};

/// The weight of a strong contact among the six cells of a face.
#[inline(always)]
pub fn strong<V: Lanes>(densities: [V; 6]) -> V {
    let [least, most] = extremes(densities);
    onset(most, V::of(STRONG_CONTRAST) * least)
}

/// For each side of a face in a pocket, the weight with which its state becomes its cell's. There is none unless some lane
/// has much denser gas within three cells on both sides. No substencil there is both clean and stable, so that noise would
/// otherwise grow.
#[inline(always)]
pub fn pocket<V: Lanes>(densities: [V; 6]) -> Option<[V; 2]> {
    let [a, b, c, d, e, f] = densities;
    let dense = a.max(b).max(c).min(d.max(e).max(f));
    let threshold = V::of(STRONG_CONTRAST) * c.min(d);
    if V::mask_bits(dense.gt(threshold)) == 0 {
        return None;
    }
    let weight = onset(dense, threshold);
    Some(each!(|side| weight * (V::of(1.0) - resolved(densities, side))))
}

/// The weight with which Roe's flux becomes HLLC, if any lane has one.
#[inline(always)]
pub fn beyond_roe<V: Lanes, const N: usize>(states: &[State<V, N>; 2]) -> Option<V> {
    let [least, most] = extremes([states[0].conserved[0], states[1].conserved[0]]);
    let threshold = V::of(ROE_CONTRAST) * least;
    if V::mask_bits(most.gt(threshold)) == 0 { None } else { Some(onset(most, threshold)) }
}
