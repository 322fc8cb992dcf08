//! Weights in `f32` for data in `f64`, with any scheme. The scaled slopes are rounded to a tile of
//! `f32`, whose loops have twice the lanes; the weights found there are applied to the slopes in `f64`.

use super::batch::{Batch, Targets, Writer, places};
use super::edges::alphas;
use super::tile::{ALPHAS, BINADE, EPSILON, Geometry, LANES, Tile};
use crate::memory::{Rows, SpanMut};
use crate::simd::{Lanes, each, vectorised};
use crate::weno::mean::{mean_by_tails, tail_weights};
use crate::weno::scale::power_of_two;
use crate::weno::{Cell, Edges, Stencil, Weighting};

/// The rows for the [`tail_weights`] of one edge. The first tail is 1, and is not kept.
const TAILS: usize = 3;
pub const TAILS_LEN: usize = 2 * TAILS * LANES;

#[inline(always)]
pub fn tail_rows(span: SpanMut<f32>) -> Edges<Rows<f32>> {
    let rows = Rows::new(span, 2 * TAILS, LANES);
    Edges { low: rows.some(0, TAILS), high: rows.some(TAILS, TAILS) }
}

/// Repeats an odd last vector of a row, which then fills whole vectors of `f32`.
#[inline(always)]
pub fn pad<V: Lanes>(row: SpanMut<f32>, vectors: usize) {
    if vectors % 2 == 1 {
        let last = (vectors - 1) * V::WIDTH;
        row.after(last + V::WIDTH).copy_from(row.part(last, V::WIDTH).as_span());
    }
}

/// Rounds what the rules read.
pub fn round<V: Lanes>(weighting: &Weighting, tile: &Tile<V::Float>, narrow: &Tile<f32>) {
    vectorised!(V, {
        let (tile, from, to) = (*tile, tile.rows(), narrow.rows());
        for &row in tile.geometry.rows().as_flattened().iter().chain(&[EPSILON]) {
            for at in tile.places::<V>() {
                to.row(row).store_narrowed(at, from.load::<V>(row, at));
            }
            pad::<V>(to.row(row), tile.vectors);
        }
        if weighting.reads_units() {
            // Beyond these sizes such a rule has long reached its limit.
            let [least, most] = [V::of(power_of_two(-100)), V::of(power_of_two(100))];
            for at in tile.places::<V>() {
                to.row(BINADE).store_narrowed(at, from.load::<V>(BINADE, at).max(least).min(most));
            }
            pad::<V>(to.row(BINADE), tile.vectors);
        } else {
            to.row(BINADE).fill(1.0);
        }
    })
}

/// Writes the tails of the high edge of a tile of `f32`, or of its low edge.
pub fn tails<V: Lanes, const R: usize, const UNIFORM: bool>(
    weighting: &Weighting,
    tile: &Tile<V::Float>,
    is_low: bool,
    out: Rows<V::Float>,
) {
    vectorised!(V, {
        let (stencil, lop, tile) = (*weighting.stencil, weighting.lop, *tile);
        for place in tile.places::<V>() {
            let ideal = tile.ideal::<V, R>(&stencil, Geometry::of(R, UNIFORM), place);
            let ideal = if is_low { ideal.low } else { ideal.high };
            let tails = tail_weights(alphas(&tile, ALPHAS, place, ideal, lop, is_low));
            for (row, &tail) in tails[1..].iter().enumerate() {
                out.store(row, place, tail);
            }
        }
    })
}

/// In place of [`edges`](super::edges::edges): applies the tails of each edge.
pub fn edges<V: Lanes, const R: usize, const UNIFORM: bool, const CELLS: bool, const BOTH: bool>(
    stencil: &Stencil,
    tile: &Tile<V::Float>,
    tails: SpanMut<f32>,
    batch: &Batch<V::Float>,
    out: &Targets<V::Float>,
) {
    vectorised!(V, {
        let (tile, tails, writer) =
            (*tile, tail_rows(tails), Writer::<_, CELLS, BOTH>::new(batch.stencils, out));
        let (near, unit) = (V::of(stencil.near), V::of(stencil.rise_unit));
        for (place, at) in places::<V>(batch.positions) {
            let cell: Cell<V, R> = tile.cell(Geometry::of(R, UNIFORM), place);
            let [high, low]: [V; 2] = each!(|edge| {
                let (rows, cell) = if BOTH && edge == 1 {
                    (tails.low, cell.mirrored())
                } else {
                    (tails.high, cell)
                };
                mean_by_tails(
                    each!(|k| rows.span(k.max(1) - 1).load_widened(place)),
                    cell.rises(near),
                )
            });
            writer.write(at, Edges { low, high }, cell.scale.inverse_times(unit));
        }
    })
}
