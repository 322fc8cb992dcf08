//! Weights in `f32` for data in `f64`, for the [`Z`] preset alone and in fewer operations than
//! `narrow` takes. The differences are rounded to `f32`, one loop there finds the two outer weights of
//! each edge, and those are applied to the differences in `f64`.

use super::batch::{Batch, Targets, Writer, differences, places};
use super::narrow::pad;
use super::presets::pipelined;
use super::tile::LANES;
use crate::memory::{Rows, Span, SpanMut, Spans};
use crate::simd::{Float, Lanes, Pair, each, vectorised};
use crate::weno::mean::{mean_by_outer_weights, outer_weights};
use crate::weno::preset::{Options, Scaled, Z, cell_alphas, high_alphas};
use crate::weno::scale::{Scale, power_of_two};
use crate::weno::{Edges, MAX_GAPS};

/// Rows of a tile's length: at most five of differences, or four of weights.
#[inline(always)]
fn rows(span: SpanMut<f32>, count: usize) -> Rows<f32> {
    Rows::new(span, count, LANES)
}

/// Scales the `GAPS` differences of each stencil into the range of `f32`, and rounds them to one row each.
pub fn round<V: Lanes, const GAPS: usize, const CELLS: bool>(
    batch: &Batch<V::Float>,
    out: SpanMut<f32>,
) {
    vectorised!(V, {
        let (stencils, out) = (batch.stencils.exactly(GAPS + usize::from(CELLS)), rows(out, GAPS));
        for (place, at) in places::<V>(batch.positions) {
            let scaled = Options::NONE.scaled(GAPS, differences::<V, CELLS>(&stencils, GAPS, at));
            for k in 0..GAPS {
                out.row(k).store_narrowed(place, scaled.differences[k]);
            }
        }
        for k in 0..GAPS {
            pad::<V>(out.row(k), batch.positions.len());
        }
    })
}

/// Rounds each difference of cells that lie `step` apart in a line, once and unscaled. Returns whether
/// all were zero or well within the range of `f32`. If so they give the weights that [`round`] would,
/// since scaling by a power of two and rounding then commute.
pub fn round_line<V: Lanes>(line: Span<V::Float>, step: usize, out: SpanMut<f32>) -> bool {
    vectorised!(V, {
        let count = line.len() - step;
        let (below, above, out) = (line.part(0, count), line.part(step, count), out.part(0, count));
        let (mut least, mut most) = (V::of(1.0), V::of(1.0));
        let least_bit = V::splat(Float::with_bits(1));
        for at in V::starts(count) {
            let difference = above.load::<V>(at) - below.load(at);
            out.store_narrowed(at, difference);
            // One less than the bits of 0 is a NaN, which the minimum passes over.
            least = difference.abs().sub_bits(least_bit).min(least);
            most = difference.abs().max(most);
        }
        V::false_bits(least.gt(V::of(power_of_two(-90))) & V::of(power_of_two(120)).gt(most)) == 0
    })
}

/// In `f32`: from four differences, the outer weights of the cell's high edge and perhaps of its low
/// edge; from five that have been scaled, those of a face's minus and plus state.
pub fn weights<V: Lanes<Float = f32>, const LOP: bool, const GAPS: usize, const BOTH: bool>(
    gaps: &Spans<f32>,
    out: SpanMut<f32>,
) {
    vectorised!(V, {
        let (gaps, out) = (gaps.exactly(GAPS), rows(out, 4));
        let count = (gaps.len() / V::WIDTH).min(LANES / V::WIDTH);
        pipelined!(
            count,
            |k| {
                let differences = differences::<V, false>(&gaps, GAPS, k * V::WIDTH);
                match GAPS {
                    5 => Scaled { differences, scale: Scale::identity() },
                    _ => Options::NONE.scaled(GAPS, differences),
                }
            },
            |stencil| (stencil.cell(), stencil.face()),
            |(cell, face)| {
                let [high, low]: [[V; 2]; 2] = if GAPS == 5 {
                    let [Pair(a, b), Pair(c, d)] =
                        outer_weights(high_alphas::<_, Z<LOP>>(&face, true));
                    [[a, c], [b, d]]
                } else {
                    let alphas = cell_alphas::<V, Z<LOP>>(&cell, true);
                    [outer_weights(alphas.high), outer_weights(alphas.low)]
                };
                for row in 0..if BOTH { 4 } else { 2 } {
                    out.store(row, k * V::WIDTH, [high, low][row / 2][row % 2]);
                }
            }
        );
    })
}

/// Applies the [`weights`].
pub fn edges<V: Lanes, const GAPS: usize, const CELLS: bool, const BOTH: bool>(
    batch: &Batch<V::Float>,
    weights: SpanMut<f32>,
    out: &Targets<V::Float>,
) {
    vectorised!(V, {
        let (stencils, weights) =
            (batch.stencils.exactly(GAPS + usize::from(CELLS)), rows(weights, 4));
        let writer = Writer::<_, CELLS, BOTH>::new(&stencils, out);
        for (place, at) in places::<V>(batch.positions) {
            let d = differences::<V, CELLS>(&stencils, GAPS, at);
            let mirrored: [V; MAX_GAPS] = each!(|k| d[(GAPS - 1).saturating_sub(k)]);
            let [high, low]: [V; 2] = each!(|edge| {
                let edge = if BOTH { edge } else { 0 };
                mean_by_outer_weights(
                    each!(|k| weights.span(2 * edge + k).load_widened(place)),
                    [d, mirrored][edge],
                )
            });
            writer.write(at, Edges { low, high }, V::of(1.0 / 6.0));
        }
    })
}
