//! Zhang and Shu's scaling, which keeps a cell's polynomial between two bounds.

use super::cell::Edges;
use crate::simd::{Lanes, each};

/// Draws both edges towards the cell's average, just far enough for them and the rest of the cell
/// to lie within the bounds. If the average itself does not, the edges become the average.
///
/// The average is a mean of the edges, each with the weight `lobatto`, and of the value for the rest.
/// An upwind step at a CFL number up to that weight is therefore a mean of values within the bounds.
#[inline(always)]
pub fn within<V: Lanes>(limits: [f64; 2], lobatto: f64, average: V, edges: Edges<V>) -> Edges<V> {
    let [lower, upper] = [V::of(limits[0]), V::of(limits[1])];
    let (low, high) = (edges.low - average, edges.high - average);
    let rest = V::of(-lobatto / (1.0 - 2.0 * lobatto)) * (low + high);
    let (most, least) = (low.max(high).max(rest), low.min(high).min(rest));
    let (zero, one) = (V::of(0.0), V::of(1.0));
    let above = (upper - average).max(zero);
    let below = (average - lower).max(zero);
    let is_too_high = most.gt(above);
    let is_too_low = (-least).gt(below);
    let is_outside = average.gt(upper) | lower.gt(average);
    let share =
        V::select(is_too_high, above / most, one).min(V::select(is_too_low, below / -least, one));
    let share = V::select(is_outside, zero, share);
    // Rounding must not take an edge past a bound.
    let (floor, ceiling) = (lower.min(average), upper.max(average));
    let is_scaled = is_too_high | is_too_low | is_outside;
    let [low, high] = each!(|k| {
        let edge = [edges.low, edges.high][k];
        let edge = V::select(is_scaled, share.mul_add([low, high][k], average), edge);
        V::select(edge.gt(ceiling), ceiling, V::select(floor.gt(edge), floor, edge))
    });
    Edges { low, high }
}
