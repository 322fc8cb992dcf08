//! The parabolas and ideal weights of a cell on a grid of unequal widths.
//!
//! The primitive of the data is known at the cell edges, and each parabola is the derivative of the
//! cubic through four of them. Lengths are in units of the cell's own width. The low edge uses the
//! formulas of the high edge on the reversed widths, so a mirrored grid gives mirrored bits.

use super::cell::{Edges, MAX_DIFFERENCES, reversed};
use crate::simd::{Lanes, each};

/// The numbers that describe one edge: two for each substencil's slope, and three ideal weights.
const PER_EDGE: usize = 9;

/// The numbers that describe one cell: those of its low edge, then those of its high edge.
pub const COEFFICIENTS: usize = 2 * PER_EDGE;

/// A floor that keeps every rule finite. It binds only where neighbouring widths differ by a factor
/// of hundreds, and parabolas stay exact with any weights.
const LEAST_IDEAL: f64 = 1e-6;

/// The coefficients of the middle one of five cells with the given widths.
pub fn coefficients(widths: [f64; 5]) -> [f64; COEFFICIENTS] {
    let h = widths.map(|width| width / widths[2]);
    let edges = [high_edge([h[4], h[3], h[2], h[1], h[0]]), high_edge(h)];
    each!(|k| edges[k / PER_EDGE][k % PER_EDGE])
}

fn high_edge(h: [f64; 5]) -> [f64; PER_EDGE] {
    // The six cell edges, measured from the high edge of the middle cell.
    let x = [-(h[2] + h[1] + h[0]), -(h[2] + h[1]), -h[2], 0.0, h[3], h[3] + h[4]];
    let mut out = [0.0; PER_EDGE];
    for k in 0..3 {
        // The second derivative of Newton's form of the cubic, at x = 0.
        let length = h[k] + h[k + 1] + h[k + 2];
        out[2 * k] = 2.0 * (x[k + 1] + x[k + 2] + x[k + 3]) / (length * (h[k] + h[k + 1]));
        out[2 * k + 1] = -2.0 * (x[k] + x[k + 1] + x[k + 2]) / (length * (h[k + 1] + h[k + 2]));
    }
    // Two steps of Neville's recursion blend the cubics into the quintic through all six edges.
    let outer = x[5] - x[0];
    let low = x[4] - x[0];
    let high = x[5] - x[1];
    let ideal = [
        x[4] * x[5] / (low * outer),
        -x[0] * x[5] * (low + high) / (low * high * outer),
        x[0] * x[1] / (high * outer),
    ];
    out[6..].copy_from_slice(&ideal.map(|weight| weight.max(LEAST_IDEAL)));
    out
}

/// The slopes at a cell's edges, from its differences of neighbours and its
/// [`coefficients`].
#[inline(always)]
pub fn slopes<V: Lanes>(d: [V; MAX_DIFFERENCES], grid: &[V; COEFFICIENTS]) -> Edges<[V; 3]> {
    let (low, high) = grid.split_at(PER_EDGE);
    Edges {
        low: reversed(each!(|k| low[2 * k].mul_add(d[3 - k], low[2 * k + 1] * d[2 - k]))),
        high: each!(|k| high[2 * k].mul_add(d[k], high[2 * k + 1] * d[k + 1])),
    }
}

/// The ideal weights among a cell's [`coefficients`], each list from upwind to downwind.
#[inline(always)]
pub fn ideal_weights<V: Lanes>(grid: &[V; COEFFICIENTS]) -> Edges<[V; 3]> {
    Edges { low: each!(|k| grid[6 + k]), high: each!(|k| grid[PER_EDGE + 6 + k]) }
}
