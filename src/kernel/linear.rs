//! The linear scheme on a uniform grid, which needs neither a scale nor weights.

use super::batch::{Batch, Targets, Writer, differences};
use crate::simd::{Lanes, each, vectorised};
use crate::weno::mean::dot;
use crate::weno::{Edges, MAX_GAPS, Stencil};

/// The rises to both edges from `gaps` differences of neighbours.
#[inline(always)]
pub fn rises<V: Lanes>(shares: [V; MAX_GAPS], gaps: usize, d: [V; MAX_GAPS]) -> Edges<V> {
    let mirrored = each!(|k| d[(gaps - 1).saturating_sub(k)]);
    Edges { low: dot(gaps, shares, mirrored), high: dot(gaps, shares, d) }
}

pub fn edges<V: Lanes, const R: usize, const CELLS: bool, const BOTH: bool>(
    stencil: &Stencil,
    batch: &Batch<V::Float>,
    out: &Targets<V::Float>,
) {
    vectorised!(V, {
        let gaps = 2 * R - 2;
        let stencils = batch.stencils.exactly(gaps + usize::from(CELLS));
        let writer = Writer::<_, CELLS, BOTH>::new(&stencils, out);
        let shares = each!(|k| V::of(stencil.linear[k]));
        for &at in batch.positions {
            let d = differences::<V, CELLS>(&stencils, gaps, at.into());
            writer.write(at.into(), rises(shares, gaps, d), V::of(1.0));
        }
    })
}
