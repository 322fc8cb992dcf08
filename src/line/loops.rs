//! The vector loops around the pointwise formulas.

use super::kernels::Stencils;
use crate::memory::{Span, SpanMut};
use crate::simd::{Lanes, MAX_WIDTH, each, vectorised};
use crate::weno::{
    COEFFICIENTS, Cell, Edges, Reconstruct, Scaled, Weighting, differences, specialised,
};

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

/// The first part of a cell's reconstruction: up to its smoothness if there are registers to carry
/// that into the next turn, and else up to its scaling. The compiler drops the half that is not used.
#[derive(Clone, Copy)]
struct Started<V>(Scaled<V, 4>, Cell<V>);

impl<V: Lanes> Started<V> {
    #[inline(always)]
    fn new(stencil: Scaled<V, 4>) -> Self {
        Self(stencil, stencil.cell())
    }

    #[inline(always)]
    fn cell(self) -> Cell<V> {
        if V::REGISTERS >= 32 { self.1 } else { self.0.cell() }
    }
}

pub fn both_edges<V: Lanes>(
    weighting: &Weighting<V::Float>,
    u: &Stencils<V::Float>,
    out: Edges<SpanMut<V::Float>>,
) {
    let count = out.high.len();
    specialised!(V, weighting, {
        let u: Stencils<_> = each!(|k| u[k].part(0, count));
        let (low, high) = (out.low.part(0, count), out.high.part(0, count));
        let at = |k| V::start(k, count);
        pipelined!(
            count.div_ceil(V::WIDTH),
            |k| Started::new(weighting.scaled(differences_at::<V>(&u, at(k)))),
            |stencil| {
                let edges = weighting.edges(u[2].load(at(k)), &stencil.cell());
                low.store(at(k), edges.low);
                high.store(at(k), edges.high);
            }
        );
    })
}

pub fn high_edge<V: Lanes>(
    weighting: &Weighting<V::Float>,
    u: &Stencils<V::Float>,
    out: SpanMut<V::Float>,
) {
    specialised!(V, weighting, {
        let u: Stencils<_> = each!(|k| u[k].part(0, out.len()));
        let at = |k| V::start(k, out.len());
        pipelined!(
            out.len().div_ceil(V::WIDTH),
            |k| Started::new(weighting.scaled(differences_at::<V>(&u, at(k)))),
            |stencil| { out.store(at(k), weighting.edges(u[2].load(at(k)), &stencil.cell()).high) }
        );
    })
}

pub fn stretched_edges<V: Lanes>(
    weighting: &Weighting<V::Float>,
    u: &Stencils<V::Float>,
    grid: Span<V::Float>,
    out: Edges<SpanMut<V::Float>>,
) {
    const BLOCK: usize = COEFFICIENTS * MAX_WIDTH;
    vectorised!(V, {
        for at in V::starts(out.high.len()) {
            let block = grid.part(at / MAX_WIDTH * BLOCK, BLOCK);
            let coefficients = each!(|k| block.load(k * MAX_WIDTH + at % MAX_WIDTH));
            let cell = weighting.stretched_cell(differences_at::<V>(u, at), coefficients);
            let edges = weighting.edges(u[2].load(at), &cell);
            out.low.store(at, edges.low);
            out.high.store(at, edges.high);
        }
    })
}

pub fn high_weights<V: Lanes>(
    weighting: &Weighting<V::Float>,
    u: &Stencils<V::Float>,
    out: [SpanMut<V::Float>; 3],
) -> u32 {
    vectorised!(V, {
        let mut non_op = 0;
        for at in V::starts(MAX_WIDTH) {
            let (weights, bits) = weighting.high_weights::<V>(each!(|k| u[k].load(at)));
            for (row, weight) in out.iter().zip(weights) {
                row.store(at, weight);
            }
            non_op |= bits << at;
        }
        non_op
    })
}

#[inline(always)]
fn differences_at<V: Lanes>(u: &Stencils<V::Float>, at: usize) -> [V; 4] {
    differences(each!(|k| u[k].load(at)))
}

/// Takes the five differences of the six cells around each face. Replaces the first by the rise
/// from the cell below to the minus state, and the second by that from the plus state to the cell
/// above.
#[inline(never)]
pub fn face_rises<V: Lanes>(weighting: &Weighting<V::Float>, faces: &mut [[V; 5]]) {
    specialised!(V, weighting, {
        pipelined!(faces.len(), |k| weighting.scaled(faces[k]), |stencil| {
            let rise = weighting.rises(&stencil.cells());
            (faces[k][0], faces[k][1]) = (rise.high.0, rise.low.1);
        });
    })
}

/// Replaces the first of each cell's four differences by the rise to its high edge.
#[inline(never)]
pub fn high_rises<V: Lanes>(weighting: &Weighting<V::Float>, cells: &mut [[V; 4]]) {
    specialised!(V, weighting, {
        pipelined!(cells.len(), |k| Started::new(weighting.scaled(cells[k])), |stencil| {
            cells[k][0] = weighting.rises(&stencil.cell()).high
        });
    })
}
