//! The first loop: from a stencil's data to its scale and the slopes of its polynomials.

use super::batch::{Batch, differences, places};
use super::tile::{BINADE, EPSILON, Geometry, IDEAL, THIRDS, Tile};
use crate::memory::Spans;
use crate::simd::{Lanes, each, vectorised};
use crate::weno::mean::product;
use crate::weno::scale::Scale;
use crate::weno::{Cell, Edges, Weighting, stretched};

pub fn uniform<V: Lanes, const R: usize, const CELLS: bool>(
    weighting: &Weighting,
    batch: &Batch<V::Float>,
    tile: &Tile<V::Float>,
) {
    vectorised!(V, {
        let (gaps, tile) = (2 * R - 2, *tile);
        let stencils = batch.stencils.exactly(gaps + usize::from(CELLS));
        let (scaler, excess) = (Scaler::<V>::new(weighting), V::of(weighting.stencil.cubic_excess));
        for (place, at) in places::<V>(batch.positions) {
            let d = differences::<V, CELLS>(&stencils, gaps, at);
            let scale = scaler.scale::<CELLS>(
                V::greatest_binade(gaps, d, scaler.least),
                &stencils,
                at,
                &tile,
                place,
            );
            let cell = Cell::<V, R>::uniform(each!(|k| d[k] * scale.factor()), excess, scale);
            store_outline(&tile, Geometry::of(R, true), place, cell.outline);
            if R == 4 {
                tile.store(THIRDS, place, cell.third);
            }
        }
    })
}

pub fn stretched<V: Lanes>(weighting: &Weighting, batch: &Batch<V::Float>, tile: &Tile<V::Float>) {
    vectorised!(V, {
        let (stencils, tile) = (batch.stencils.exactly(5), *tile);
        let (scaler, Some(grid)) = (Scaler::<V>::new(weighting), batch.grid) else { return };
        for (place, at) in places::<V>(batch.positions) {
            let grid = grid.load::<V>(at);
            let Edges { low, high } =
                stretched::slopes(differences::<V, true>(&stencils, 4, at), &grid);
            let size = V::greatest_binade(3, low, V::greatest_binade(3, high, scaler.least));
            let scale = scaler.scale::<true>(size, &stencils, at, &tile, place);
            let factor = [scale.factor(); 3];
            let slopes = Edges { low: product(low, factor), high: product(high, factor) };
            store_outline(
                &tile,
                Geometry::Stretched,
                place,
                Cell::from_slopes(slopes, scale).outline,
            );
            let ideal = stretched::ideal_weights(&grid);
            for k in 0..3 {
                tile.rows().store(IDEAL.low[k], place, ideal.low[k]);
                tile.rows().store(IDEAL.high[k], place, ideal.high[k]);
            }
        }
    })
}

#[inline(always)]
fn store_outline<V: Lanes, const R: usize>(
    tile: &Tile<V::Float>,
    geometry: Geometry,
    place: usize,
    outline: Edges<[V; R]>,
) {
    // Of two stores to one row, the compiler keeps the second.
    for k in 0..R {
        tile.rows().store(geometry.slope_rows(k).low, place, outline.low[k]);
        tile.rows().store(geometry.slope_rows(k).high, place, outline.high[k]);
    }
}

/// Finds each cell's scale and epsilon, and stores them.
struct Scaler<V> {
    vanishing: V,
    least: V,
    root_epsilon: V,
    root_relative: V,
    has_epsilon: bool,
    is_relative: bool,
}

impl<V: Lanes> Scaler<V> {
    #[inline(always)]
    fn new(weighting: &Weighting) -> Self {
        let (vanishing, root_epsilon) =
            (V::of(weighting.vanishing::<V::Float>()), V::of(weighting.root_epsilon));
        Self {
            vanishing,
            least: Scale::least_binade(root_epsilon),
            root_epsilon,
            root_relative: V::of(weighting.root_relative),
            has_epsilon: weighting.has_epsilon,
            is_relative: weighting.root_relative.to_bits() != 0,
        }
    }

    /// For the stencils at `at`, whose largest difference has the given binade.
    #[inline(always)]
    fn scale<const CELLS: bool>(
        &self,
        binade: V,
        stencils: &Spans<V::Float>,
        at: usize,
        tile: &Tile<V::Float>,
        place: usize,
    ) -> Scale<V> {
        let mut scale = Scale { binade, epsilon: self.vanishing };
        if self.has_epsilon {
            if CELLS && self.is_relative {
                let mut greatest = stencils.load::<V>(0, at).abs();
                for k in 1..stencils.count() {
                    greatest = greatest.max(stencils.load::<V>(k, at).abs());
                }
                let root = self.root_relative * greatest;
                scale =
                    Scale { binade: binade.max_size(root.binade()), ..scale }.with_epsilon(root);
            }
            scale = scale.with_epsilon(self.root_epsilon);
        }
        tile.rows().store(EPSILON, place, scale.epsilon);
        tile.rows().store(BINADE, place, scale.binade);
        scale
    }
}
