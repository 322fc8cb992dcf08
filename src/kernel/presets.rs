//! Single loops from stencils to results, for the [`Preset`]s and for rises by any rule.
//!
//! They take fewer instructions than the loops over a tile, and are faster wherever their long chains
//! of dependent operations do not hold the CPU up: for one edge alone, at the faces of the Euler calls,
//! and on some CPUs for both edges too.

use super::batch::{Batch, Targets, Writer, differences};
use crate::memory::{Records, SpanMut};
use crate::simd::{Lanes, Pair, each, vectorised};
use crate::weno::mean::weighted_mean;
use crate::weno::preset::{
    Options, Preset, any_high_alphas, cell_alphas, high_alphas, rise_unit, rises,
};
use crate::weno::{Cell, Edges, MAX_GAPS, Weighting};

/// A loop over `$count` stencils, at least one, in three stages that lie a turn apart. Each stage sees
/// the index `$k` of its own stencil, and what the stage before it found.
///
/// A reconstruction is one chain of about a hundred dependent operations, longer than a CPU looks
/// ahead. Thirds of three chains keep its ports busy. Vectors of 128 bits lose more by spilling the third
/// chain than they gain, so for them the last two stages go together. Single lanes take a plain loop,
/// of which the compiler makes the most.
macro_rules! pipelined {
    ($count:expr, |$k:ident| $first:expr, |$early:pat_param| $second:expr, |$late:pat_param| $third:expr) => {
        if const { V::WIDTH == 1 } {
            for $k in 0..$count {
                let $early = $first;
                let $late = $second;
                $third;
            }
        } else {
            let (last, lead, $k) = ($count - 1, usize::from(size_of::<V>() > 16), 0);
            let $early = $first;
            let mut late = $second;
            let $k = last.min(lead);
            let mut early = $first;
            for turn in 0..last + 1 {
                let (older, $early, $k) = (late, early, last.min(turn + lead));
                (late, _) = ($second, $k);
                let $k = last.min(turn + lead + 1);
                early = $first;
                let ($late, $k) = (if lead == 1 { older } else { late }, turn);
                $third;
            }
        }
    };
}
pub(super) use pipelined;

/// The edges of cells, with the bits that the loops over a tile give.
pub fn edges<V: Lanes, P: Preset, const BOTH: bool>(
    weighting: &Weighting,
    batch: &Batch<V::Float>,
    out: &Targets<V::Float>,
) {
    vectorised!(V, {
        let (options, stencils) = (Options::<V>::of::<P>(weighting), batch.stencils.exactly(5));
        let (positions, writer) = (batch.positions, Writer::<_, true, BOTH>::new(&stencils, out));
        pipelined!(
            positions.len(),
            |k| options.scaled(4, differences::<V, true>(&stencils, 4, positions[k].into())),
            |scaled| (scaled, scaled.cell().smoothness),
            |(stencil, smoothness)| {
                // The slopes take less to find again than to keep.
                let cell = Cell { smoothness, ..stencil.cell() };
                let (low, high) = (rises(&cell.mirrored()), rises(&cell));
                let alphas = cell_alphas::<V, P>(&cell, options.squared);
                let (low, high) =
                    (weighted_mean(alphas.low, low), weighted_mean(alphas.high, high));
                writer.write(positions[k].into(), Edges { low, high }, rise_unit(&cell));
            }
        );
    })
}

#[inline(always)]
fn gaps<V: Lanes, const GAPS: usize>(records: &Records<V, [V; GAPS]>, k: usize) -> [V; MAX_GAPS] {
    each!(|gap| records.get(k, gap.min(GAPS - 1)))
}

/// See [`Kernel::face_rises`](super::Kernel::face_rises). The two cells of a face have one scale, so
/// the compiler shares much between them.
pub fn face_rises<V: Lanes, P: Preset>(weighting: &Weighting, records: SpanMut<V::Float>) {
    vectorised!(V, {
        let options = Options::<V>::of::<P>(weighting);
        let records = records.records::<V, [V; 5]>();
        pipelined!(
            records.len(),
            |k| options.binade(5, gaps(&records, k)),
            |binade| Started::new(options.scaled_by(binade, gaps(&records, k)).face()),
            |started| {
                let Pair(minus, plus) = started.rise::<P>(options.squared);
                records.set(k, 0, minus);
                records.set(k, 4, plus);
            }
        );
    })
}

/// See [`Kernel::high_rises`](super::Kernel::high_rises).
pub fn high_rises<V: Lanes, P: Preset>(weighting: &Weighting, records: SpanMut<V::Float>) {
    vectorised!(V, {
        let options = Options::<V>::of::<P>(weighting);
        let records = records.records::<V, [V; 4]>();
        pipelined!(
            records.len(),
            |k| options.binade(4, gaps(&records, k)),
            |binade| Started::new(options.scaled_by(binade, gaps(&records, k)).cell()),
            |started| records.set(k, 0, started.rise::<P>(options.squared))
        );
    })
}

/// The rises to high edges from differences, by any rule, with the bits that the loops over a tile give.
/// It scales one stencil ahead: with a choice of rules inside, that is faster than [`pipelined!`].
pub fn rises_of_any_rule<V: Lanes>(
    weighting: &Weighting,
    batch: &Batch<V::Float>,
    out: &Targets<V::Float>,
) {
    vectorised!(V, {
        let (weighting, options) = (*weighting, Options::<V>::given(weighting));
        let (positions, stencils) = (batch.positions, batch.stencils.exactly(4));
        let writer = Writer::<_, false, false>::new(&stencils, out);
        let mut next =
            options.scaled(4, differences::<V, false>(&stencils, 4, positions[0].into()));
        for (k, &at) in positions.iter().enumerate() {
            let (cell, ahead) = (next.cell(), *positions.get(k + 1).unwrap_or(&at));
            next = options.scaled(4, differences::<V, false>(&stencils, 4, ahead.into()));
            let rise = weighted_mean(any_high_alphas(&cell, &weighting), rises(&cell));
            writer.write(at.into(), Edges { low: rise, high: rise }, rise_unit(&cell));
        }
    })
}

/// A cell that lacks only the weights for its high edge. The compiler keeps what the rule reads.
#[derive(Clone, Copy)]
struct Started<V> {
    cell: Cell<V, 3>,
    rises: [V; 3],
}

impl<V: Lanes> Started<V> {
    #[inline(always)]
    fn new(cell: Cell<V, 3>) -> Self {
        Self { cell, rises: rises(&cell) }
    }

    /// The rise to the high edge, in the units of the data.
    #[inline(always)]
    fn rise<P: Preset>(&self, squared: bool) -> V {
        weighted_mean(high_alphas::<V, P>(&self.cell, squared), self.rises) * rise_unit(&self.cell)
    }
}
