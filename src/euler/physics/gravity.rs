//! The source of gravity.

use super::gas::dot;
use crate::simd::{Lanes, each};

/// The change of a state when gravity adds `kick` to its velocity, to first order.
#[inline(always)]
pub fn source<V: Lanes, const N: usize>(state: [V; N], kick: [V; N]) -> [V; N] {
    let mut source: [V; N] = each!(|m| state[0] * kick[m]);
    (source[0], source[N - 1]) = (V::of(0.0), dot(state, kick));
    source
}
