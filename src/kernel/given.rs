//! The edges from weights that the caller gives.

use crate::memory::{Index, NestIter, Output, Span, Strided};
use crate::simd::{Lanes, always, each, vectorised};
use crate::weno::lop::have_one_order;
use crate::weno::mean::product;
use crate::weno::preset::JsOrZ;
use crate::weno::reconstruction::{Reconstruction, Weighed, differences};
use crate::weno::scale::Scale;
use crate::weno::{Edges, Weighting, reversed, rules};

/// Three loops over stencils, as in a [`Nest`](super::Nest). The step of the weights goes from one substencil to the next,
/// in the order of their cells.
pub struct GivenWeights<'a, T> {
    pub counts: Index,
    pub cells: &'a Strided<Span<'a, T>>,
    pub weights: Edges<&'a Strided<Span<'a, T>>>,
    pub out: Edges<Output<'a, T>>,
    /// Whether an edge takes the weights of WENO-JS if the given ones have another order.
    pub lop: bool,
}

pub fn edges<V: Lanes, const R: usize>(weighting: &Weighting, nest: &GivenWeights<V::Float>) {
    vectorised!(V, {
        let scheme = Reconstruction::<JsOrZ>::new(weighting);
        let each_vector = always(
            #[inline(always)]
            |lop: bool| {
                let inputs =
                    [(nest.cells, 2 * R - 1), (nest.weights.low, R), (nest.weights.high, R)];
                for (_, [cells, low, high], out) in NestIter::<V, _, _, true>::new(
                    nest.counts,
                    inputs,
                    [nest.out.low, nest.out.high],
                ) {
                    let values = cells.load(2 * R - 1);
                    let low = low.load(R);
                    let high = high.load(R);
                    let mut alphas: [[V; R]; 2] = [reversed(each!(|k| low[k])), each!(|k| high[k])];
                    let mut cell = scheme
                        .cell::<V, R>((differences(values), Scale::identity(V::of(0.0), false)));
                    if lop {
                        cell = scheme.cell(scheme.scaled_differences::<V, R>(values));
                        let js = rules::shared(rules::js_inverses(&cell).each);
                        alphas = each!(|edge| {
                            let js = product(scheme.ideal().high, [js.low, js.high][edge]);
                            let is_ordered = have_one_order(js, alphas[edge]);
                            each!(|k| V::select(is_ordered, alphas[edge][k], js[k]))
                        });
                    }
                    let edges = scheme
                        .mean(&Weighed { cell, alphas: Edges { low: alphas[0], high: alphas[1] } })
                        .edges(values[R - 1]);
                    out[0].store(edges.low);
                    out[1].store(edges.high);
                }
            },
        );
        if nest.lop { each_vector(true) } else { each_vector(false) }
    })
}
