//! Single loops from stencils to results, for the [`Preset`]s.
//!
//! They take fewer instructions than the loops over a tile, and are faster wherever their long chains
//! of dependent operations do not hold the CPU up: for one edge alone, at the faces of the Euler calls,
//! and on some CPUs for both edges too.

use super::batch::{Batch, Targets, Writer, differences};
use crate::memory::{Records, SpanMut};
use crate::simd::{Lanes, Pair, each, vectorised};
use crate::weno::preset::{Options, Preset, Scaled, cell_alphas, high_alphas, rise};
use crate::weno::{Cell, Edges, Weighting};

/// For each `$k` below `$count`, at least 1, evaluates `$start`, and a turn later `$finish` with its
/// result as `$started`.
///
/// A reconstruction is one chain of about a hundred dependent operations, longer than a CPU looks
/// ahead. Halves of two chains keep its ports busy.
macro_rules! pipelined {
    ($count:expr, |$k:ident| $start:expr, |$started:ident| $finish:expr) => {
        let (count, $k) = ($count, 0);
        let mut next = $start;
        for $k in 0..count {
            let $started = next;
            next = {
                let $k = ($k + 1).min(count - 1);
                $start
            };
            $finish;
        }
    };
}
pub(super) use pipelined;

/// The first part of a cell's reconstruction: up to its smoothness if there are registers to carry
/// that into the next turn, and else up to its scaling. The compiler drops the half that is not used.
#[derive(Clone, Copy)]
struct Started<V>(Scaled<V>, Cell<V, 3>);

impl<V: Lanes> Started<V> {
    #[inline(always)]
    fn new(stencil: Scaled<V>) -> Self {
        Self(stencil, stencil.cell())
    }

    #[inline(always)]
    fn cell(self) -> Cell<V, 3> {
        if V::REGISTERS >= 32 { self.1 } else { self.0.cell() }
    }
}

/// The edges of cells, with the bits that the loops over a tile give.
pub fn edges<V: Lanes, P: Preset, const BOTH: bool>(
    weighting: &Weighting,
    batch: &Batch<V::Float>,
    out: &Targets<V::Float>,
) {
    vectorised!(V, {
        let (options, stencils) = (Options::<V>::of::<P>(weighting), batch.stencils.exactly(5));
        let positions = batch.positions;
        let writer = Writer::<_, true, BOTH>::new(&stencils, out);
        pipelined!(
            positions.len(),
            |k| Started::new(
                options.scaled(4, differences::<V, true>(&stencils, 4, positions[k].into()))
            ),
            |stencil| {
                let cell = stencil.cell();
                let alphas = cell_alphas::<V, P>(&cell, options.squared);
                let rises = Edges {
                    low: rise(&cell.mirrored(), alphas.low),
                    high: rise(&cell, alphas.high),
                };
                writer.write(positions[k].into(), rises, stencil.0.rise_unit());
            }
        );
    })
}

#[inline(always)]
fn scaled<V: Lanes, const GAPS: usize>(
    options: &Options<V>,
    records: &Records<V, [V; GAPS]>,
    k: usize,
) -> Scaled<V> {
    options.scaled(GAPS, each!(|gap| records.get(k, gap.min(GAPS - 1))))
}

/// See [`Kernel::face_rises`](super::Kernel::face_rises). The two cells of a face have one scale, so
/// the compiler shares much between them.
pub fn face_rises<V: Lanes, P: Preset>(weighting: &Weighting, records: SpanMut<V::Float>) {
    vectorised!(V, {
        let options = Options::<V>::of::<P>(weighting);
        let records = records.records::<V, [V; 5]>();
        pipelined!(records.len(), |k| scaled(&options, &records, k), |stencil| {
            let cells = stencil.face();
            let Pair(minus, plus) = rise(&cells, high_alphas::<_, P>(&cells, options.squared));
            records.set(k, 0, minus * stencil.rise_unit());
            records.set(k, 4, plus * stencil.rise_unit());
        });
    })
}

/// See [`Kernel::high_rises`](super::Kernel::high_rises).
pub fn high_rises<V: Lanes, P: Preset>(weighting: &Weighting, records: SpanMut<V::Float>) {
    vectorised!(V, {
        let options = Options::<V>::of::<P>(weighting);
        let records = records.records::<V, [V; 4]>();
        pipelined!(records.len(), |k| Started::new(scaled(&options, &records, k)), |stencil| {
            let cell = stencil.cell();
            records.set(
                k,
                0,
                rise(&cell, high_alphas::<V, P>(&cell, options.squared)) * stencil.0.rise_unit(),
            );
        });
    })
}
