//! One loop for each task, from the stencils to the results. `BOTH` is for both edges.

use super::nest::{Nest, Task, from_upwind, slopes};
use crate::memory::{NestIter, Source, Target};
use crate::simd::{Lanes, Pair, always, each, vectorised};
use crate::weno::preset::Preset;
use crate::weno::reconstruction::{Increments, Reconstruction, Values, differences};
use crate::weno::{Cell, Edges, Weighting};

/// Reconstructs the stencils that `read` makes of each vector, and gives their edges to `write`, with
/// whatever else `read` has found.
///
/// With a scale and both edges, a reconstruction is a longer chain of dependent operations than a CPU looks
/// ahead. At order 5 the registers then allow the indicators to be found one iteration before the weights.
#[inline(always)]
fn each_stencil<
    'a,
    V: Lanes,
    P: Preset,
    X: Copy,
    const R: usize,
    const I: usize,
    const O: usize,
    const CLIPS: bool,
>(
    weighting: &Weighting,
    mut vectors: NestIter<'a, V, I, O, CLIPS>,
    read: impl Fn([Source<'a, V>; I]) -> (Values<V>, X),
    write: impl Fn(Edges<V>, X, [Target<'a, V, CLIPS>; O]),
) {
    let scheme = Reconstruction::<P>::new(weighting);
    if const { R != 3 || !CLIPS || !matches!(P::IS_UNSCALED, Some(false)) } {
        for (_, sources, targets) in vectors {
            let (values, more) = read(sources);
            write(scheme.mean(&scheme.weighed::<V, R>(values)).edges(values[R - 1]), more, targets);
        }
        return;
    }
    let start = always(
        #[inline(always)]
        |sources| {
            let (values, more) = read(sources);
            (scheme.scaled_differences::<V, R>(values), values[R - 1], more)
        },
    );
    let Some((_, mut sources, mut targets)) = vectors.next() else { return };
    let (mut ahead, mut is_last) = (start(sources), false);
    let mut smooth = scheme.cell::<V, R>(ahead.0).smoothness;
    while !is_last {
        let ((scaled, centre, more), own, smoothness) = (ahead, targets, smooth);
        match vectors.next() {
            Some((_, next_sources, next_targets)) => {
                (sources, targets) = (next_sources, next_targets)
            }
            None => is_last = true,
        }
        ahead = start(sources);
        // The slopes take less to find again than to keep.
        let cell = Cell { smoothness, ..scheme.cell::<V, R>(scaled) };
        smooth = scheme.cell::<V, R>(ahead.0).smoothness;
        write(scheme.mean(&scheme.weigh(cell)).edges(centre), more, own);
    }
}

#[inline(always)]
fn store<V: Lanes, const BOTH: bool>(edges: Edges<V>, [high, low]: [Target<V, BOTH>; 2]) {
    high.stream(edges.high);
    if BOTH {
        low.stream(edges.low);
    }
}

pub fn edges<V: Lanes, P: Preset, const R: usize, const BOTH: bool>(
    weighting: &Weighting,
    nest: &Nest<V::Float>,
) {
    vectorised!(V, {
        each_stencil::<V, P, (), R, _, _, BOTH>(
            weighting,
            nest.stencils::<V, R, BOTH>(),
            #[inline(always)]
            |[cells]| (cells.stream(2 * R - 1), ()),
            #[inline(always)]
            |edges, (), targets| store(edges, targets),
        )
    })
}

pub fn derivatives<V: Lanes, P: Preset, const R: usize>(
    weighting: &Weighting,
    nest: &Nest<V::Float>,
) {
    vectorised!(V, {
        let Task::Derivatives(factor) = nest.task else { unreachable!() };
        each_stencil::<V, P, (), R, _, _, true>(
            weighting,
            NestIter::new(nest.counts, [(nest.cells, 2 * R)], nest.outputs::<true>()),
            #[inline(always)]
            |[cells]| (slopes(cells.stream(2 * R), factor), ()),
            #[inline(always)]
            |edges, (), targets| store(edges, targets),
        )
    })
}

pub fn upwind_fluxes<V: Lanes, P: Preset, const R: usize>(
    weighting: &Weighting,
    nest: &Nest<V::Float>,
) {
    vectorised!(V, {
        let Task::UpwindFlux(velocity) = nest.task else { unreachable!() };
        each_stencil::<V, P, V, R, _, _, false>(
            weighting,
            NestIter::new(nest.counts, [(nest.cells, 2 * R), (velocity, 1)], [nest.high]),
            #[inline(always)]
            |[cells, velocity]| {
                let velocity = velocity.stream(1)[0];
                (from_upwind::<V, R>(cells.stream(2 * R), velocity), velocity)
            },
            #[inline(always)]
            |edges, velocity, [flux]| flux.stream(velocity * edges.high),
        )
    })
}

pub fn split_fluxes<V: Lanes, P: Preset, const R: usize>(
    weighting: &Weighting,
    nest: &Nest<V::Float>,
) {
    vectorised!(V, {
        let Task::SplitFlux(down) = nest.task else { unreachable!() };
        let scheme = Reconstruction::<P>::new(weighting);
        let inputs = [(nest.cells, 2 * R - 1), (down, 2 * R - 1)];
        for (_, parts, [flux]) in NestIter::<V, _, _, false>::new(nest.counts, inputs, [nest.high])
        {
            let [up, down] = each!(|side| parts[side].stream(2 * R - 1));
            let values = each!(|k| Pair(up[k], down[k]));
            let Pair(up, down) =
                scheme.mean(&scheme.weighed::<_, R>(values)).edges(values[R - 1]).high;
            flux.stream(up + down);
        }
    })
}

/// The linear scheme needs neither a scale nor weights.
pub fn linear_edges<V: Lanes, const R: usize, const BOTH: bool>(
    weighting: &Weighting,
    nest: &Nest<V::Float>,
) {
    vectorised!(V, {
        let stencil = weighting.stencils()[R - 2];
        for (_, [cells], targets) in nest.stencils::<V, R, BOTH>() {
            let values = cells.stream(2 * R - 1);
            let increments = Increments {
                scaled: stencil.linear_increments::<V, R>(differences(values)),
                unit: V::of(1.0),
            };
            store(increments.edges(values[R - 1]), targets);
        }
    })
}
