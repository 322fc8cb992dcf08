//! The last loop: the LOP check, the weighted mean, and the values at the edges.

use super::batch::{Batch, Targets, Writer, places};
use super::tile::{ALPHAS, Geometry, JS, Tile};
use crate::memory::Rows;
use crate::simd::{Lanes, vectorised};
use crate::weno::cell::reversed;
use crate::weno::lop::{edge_alphas, preserves_order};
use crate::weno::mean::{normalised, product, weighted_mean};
use crate::weno::{Edges, Stencil, Weighting};

/// How a tile holds the low edge.
#[derive(Clone, Copy, PartialEq)]
pub enum LowEdge {
    /// As the high edge's alphas in reverse, or not at all.
    Shared,
    /// In the rows of WENO-JS, likewise in the order of the cells.
    Apart,
    /// As the high edge: the tile has been mirrored.
    Mirrored,
}

/// The alphas of an edge, from the tile's rows for WENO-JS and those of the rule from `first` on.
#[inline(always)]
pub fn alphas<V: Lanes, const R: usize>(
    tile: &Tile<V::Float>,
    first: usize,
    place: usize,
    ideal: [V; R],
    lop: bool,
    is_low: bool,
) -> [V; R] {
    let (js, rule): ([V; R], [V; R]) =
        (if lop { tile.load(JS, place) } else { ideal }, tile.load(first, place));
    let (js, rule) = if is_low { (reversed(js), reversed(rule)) } else { (js, rule) };
    edge_alphas(ideal, js, rule, lop)
}

pub fn edges<
    V: Lanes,
    const R: usize,
    const UNIFORM: bool,
    const CELLS: bool,
    const LOP: bool,
    const BOTH: bool,
>(
    stencil: &Stencil,
    tile: &Tile<V::Float>,
    batch: &Batch<V::Float>,
    out: &Targets<V::Float>,
    low_edge: LowEdge,
) {
    vectorised!(V, {
        let (stencil, tile, writer) =
            (*stencil, *tile, Writer::<_, CELLS, BOTH>::new(batch.stencils, out));
        let sign = if low_edge == LowEdge::Mirrored { -1.0 } else { 1.0 };
        let low_rows = if !LOP && low_edge == LowEdge::Apart { JS } else { ALPHAS };
        let (near, unit) = (V::of(stencil.near), V::of(sign * stencil.rise_unit));
        let geometry = Geometry::of(R, UNIFORM);
        for (place, at) in places::<V>(batch.positions) {
            let (cell, ideal) =
                (tile.cell::<V, R>(geometry, place), tile.ideal::<V, R>(&stencil, geometry, place));
            let high = weighted_mean(
                alphas(&tile, ALPHAS, place, ideal.high, LOP, false),
                cell.rises(near),
            );
            let low = weighted_mean(
                alphas(&tile, low_rows, place, ideal.low, LOP, true),
                cell.mirrored().rises(near),
            );
            writer.write(at, Edges { low, high }, cell.scale.inverse_times(unit));
        }
    })
}

/// In place of [`edges`], at order 5 on a uniform grid: writes the three weights at the high edge,
/// and a fourth row that is 1 where the rule breaks the order of the WENO-JS weights, and else 0.
pub fn weights<V: Lanes>(weighting: &Weighting, tile: &Tile<V::Float>, out: Rows<V::Float>) {
    vectorised!(V, {
        for place in tile.places::<V>() {
            let ideal = tile.ideal::<V, 3>(weighting.stencil, Geometry::Order5, place).high;
            let weights = normalised(alphas(tile, ALPHAS, place, ideal, weighting.lop, false));
            let (js, rule) =
                (product(ideal, tile.load(JS, place)), product(ideal, tile.load(ALPHAS, place)));
            for (row, weight) in weights.into_iter().enumerate() {
                out.store(row, place, weight);
            }
            out.store(3, place, V::select(preserves_order(js, rule), V::of(0.0), V::of(1.0)));
        }
    })
}
