//! The edges by the rules other than `linear`, `js` and `z`, and on a stretched grid.
//!
//! With their divisions these are a longer chain of dependent operations than a CPU looks ahead. A few
//! vectors at a time therefore go through three short loops: for the scale, the rule and the mean.

use super::increments::Differences;
use super::nest::{Nest, Task};
use crate::memory::{Buffer, List, NestIter, Records, Rows, Span, Strided};
use crate::simd::{Lanes, always, each, rolled, vectorised};
use crate::weno::lop::preserves_order;
use crate::weno::mean::{normalised, product};
use crate::weno::preset::JsOrZ;
use crate::weno::reconstruction::{
    Increments, Reconstruction, Values, Weighed, differences, greatest, greatest_around,
};
use crate::weno::scale::Scale;
use crate::weno::{Cell, Edges, Rule, Weighting, bounds, reversed, rules, stretched};

/// The vectors that go through the loops together.
const BATCH: usize = 5;

// What is kept of each: six differences or slopes in scaled units, their scale, and the rule's result at
// each edge.
const SCALE: usize = 6;
const RULE: usize = 9;
const KEPT: usize = 17;

#[derive(Clone, Copy)]
struct KeptVectors<'a, V>(Records<'a, V, [V; KEPT]>);

impl<'a, V: Lanes> KeptVectors<'a, V> {
    #[inline(always)]
    fn new<const LEN: usize>(buffer: &'a mut Buffer<V, LEN>) -> Self {
        // SAFETY: each loop reads only what one before it has written.
        Self(unsafe { buffer.floats() }.records())
    }

    #[inline(always)]
    fn set(&self, slot: usize, first: usize, values: &[V]) {
        for (k, &value) in values.iter().enumerate() {
            self.0.set(slot, first + k, value);
        }
    }

    /// Keeps the first `count` of some differences, scaled.
    #[inline(always)]
    fn start(&self, slot: usize, count: usize, differences: [V; 6], scale: Scale<V>) {
        let scaled: [V; 6] = each!(|k| differences[k] * scale.factor());
        self.set(slot, 0, &scaled[..count]);
        self.set(slot, SCALE, &[scale.binade, scale.epsilon, scale.linear_epsilon]);
    }

    /// The first loop's work on a stencil of a uniform grid.
    #[inline(always)]
    fn start_uniform<const R: usize>(
        &self,
        scheme: &Reconstruction<JsOrZ>,
        slot: usize,
        values: Values<V>,
    ) {
        let scale = scheme.weighting.scale(
            2 * R - 2,
            differences(values),
            #[inline(always)]
            || greatest(2 * R - 1, values),
        );
        self.start(slot, 2 * R - 2, differences(values), scale);
    }

    #[inline(always)]
    fn uniform_cell<const R: usize>(
        &self,
        scheme: &Reconstruction<JsOrZ>,
        slot: usize,
    ) -> (Cell<V, R>, Edges<[V; R]>) {
        let (differences, scale) = self.started(slot, 2 * R - 2);
        (
            Cell::uniform(differences, V::of(scheme.stencil::<R>().cubic_excess), scale),
            scheme.ideal(),
        )
    }

    #[inline(always)]
    fn started(&self, slot: usize, count: usize) -> ([V; 6], Scale<V>) {
        let [binade, epsilon, linear_epsilon] = each!(|k| self.0.get(slot, SCALE + k));
        let scale = Scale { binade, epsilon, linear_epsilon, may_underflow: false };
        (each!(|k| self.0.get(slot, k.min(count - 1))), scale)
    }

    /// The third loop, for `len` cells that `cell` makes with their ideal weights. `low` is what the second
    /// has returned.
    #[inline(always)]
    fn finish<const R: usize>(
        &self,
        scheme: &Reconstruction<JsOrZ>,
        len: usize,
        low: usize,
        cell: impl Fn(usize) -> (Cell<V, R>, Edges<[V; R]>),
        mut out: impl FnMut(usize, Increments<V>),
    ) {
        let mut means = always(
            #[inline(always)]
            |lop: bool| {
                for slot in rolled(len) {
                    let (cell, ideal) = cell(slot);
                    let rule = self.rules(slot, low);
                    out(slot, scheme.mean(&Weighed::by_rule(cell, ideal, rule, lop)));
                }
            },
        );
        if scheme.weighting.lop { means(true) } else { means(false) }
    }

    /// The rule's result at each edge, from upwind to downwind. `low` is what the second loop has returned.
    #[inline(always)]
    fn rules<const R: usize>(&self, slot: usize, low: usize) -> Edges<[V; R]> {
        Edges {
            low: each!(|k| self.0.get(slot, low + R - 1 - k)),
            high: each!(|k| self.0.get(slot, RULE + k)),
        }
    }

    /// The second loop. Returns where it keeps the low edge's result, in the order of the cells. Unless
    /// `is_both`, nothing may be made of that.
    #[inline(always)]
    fn find_rule<const R: usize>(
        &self,
        weighting: &Weighting,
        len: usize,
        is_stretched: bool,
        is_both: bool,
        cell: impl Fn(usize) -> (Cell<V, R>, Edges<[V; R]>),
    ) -> usize {
        struct RuleLoop<'a, V, F> {
            batch: KeptVectors<'a, V>,
            len: usize,
            is_both: bool,
            cell: F,
        }
        impl<V: Lanes, F: Fn(usize) -> (Cell<V, R>, Edges<[V; R]>), const R: usize>
            rules::Cells<V, R> for RuleLoop<'_, V, F>
        {
            type Output = usize;

            #[inline(always)]
            fn apply(self, is_shared: bool, rule: impl Fn(&Cell<V, R>, [V; R]) -> [V; R]) -> usize {
                let Self { batch, len, is_both, cell } = self;
                let has_own_low = is_both && !is_shared;
                for slot in rolled(len) {
                    let (cell, ideal) = cell(slot);
                    batch.set(slot, RULE, &rule(&cell, ideal.high));
                    if has_own_low {
                        batch.set(slot, RULE + R, &reversed(rule(&cell.mirrored(), ideal.low)));
                    }
                }
                if has_own_low { RULE + R } else { RULE }
            }
        }
        rules::apply(weighting, is_stretched, RuleLoop { batch: *self, len, is_both, cell })
    }

    /// [`KeptVectors::find_rule`] for cells of a uniform grid. It holds every rule, and so is compiled only once.
    #[inline(never)]
    fn find_uniform_rule<const R: usize>(
        self,
        weighting: &Weighting,
        len: usize,
        is_both: bool,
    ) -> usize {
        vectorised!(V, {
            let scheme = Reconstruction::<JsOrZ>::new(weighting);
            self.find_rule::<R>(
                weighting,
                len,
                false,
                is_both,
                #[inline(always)]
                |slot| self.uniform_cell(&scheme, slot),
            )
        })
    }

    /// The second and the third loop for cells of a uniform grid.
    #[inline(always)]
    fn finish_uniform<const R: usize>(
        &self,
        weighting: &Weighting,
        scheme: &Reconstruction<JsOrZ>,
        len: usize,
        is_both: bool,
        out: impl FnMut(usize, Increments<V>),
    ) {
        self.finish::<R>(
            scheme,
            len,
            self.find_uniform_rule::<R>(weighting, len, is_both),
            #[inline(always)]
            |slot| self.uniform_cell(scheme, slot),
            out,
        );
    }
}

pub fn edges<V: Lanes, const R: usize, const BOTH: bool>(
    weighting: &Weighting,
    nest: &Nest<V::Float>,
) {
    vectorised!(V, {
        let (scheme, mut buffer) =
            (Reconstruction::<JsOrZ>::new(weighting), Buffer::<V, { BATCH * KEPT }>::new());
        let batch = KeptVectors::new(&mut buffer);
        let mut vectors = nest.stencils::<V, R, BOTH>();
        loop {
            let mut pending = List::<_, BATCH>::new();
            while !pending.is_full()
                && let Some((_, [cells], targets)) = vectors.next()
            {
                let values = cells.load(2 * R - 1);
                batch.start_uniform::<R>(&scheme, pending.len(), values);
                pending.push((values[R - 1], targets));
            }
            batch.finish_uniform::<R>(
                weighting,
                &scheme,
                pending.len(),
                BOTH,
                #[inline(always)]
                |slot, increments| {
                    let (centre, [high, low]) = &pending[slot];
                    let edges = increments.edges(*centre);
                    high.store(edges.high);
                    if BOTH {
                        low.store(edges.low);
                    }
                },
            );
            if !pending.is_full() {
                break;
            }
        }
    })
}

/// Any rule, and bounds too.
pub fn stretched_edges<V: Lanes>(weighting: &Weighting, nest: &Nest<V::Float>) {
    vectorised!(V, {
        let Task::Stretched(grid) = nest.task else { unreachable!() };
        let (scheme, mut buffer) =
            (Reconstruction::<JsOrZ>::new(weighting), Buffer::<V, { BATCH * KEPT }>::new());
        let batch = KeptVectors::new(&mut buffer);
        let mut vectors =
            NestIter::<V, _, _, true>::new(nest.counts, [(nest.cells, 5)], nest.outputs::<true>());
        loop {
            let mut pending = List::<_, BATCH>::new();
            while !pending.is_full()
                && let Some((index, [cells], targets)) = vectors.next()
            {
                let (values, grid) = (cells.load(5), grid.load(index));
                let Edges { low, high } = stretched::slopes(differences(values), &grid);
                let slopes = [low[0], low[1], low[2], high[0], high[1], high[2]];
                let scale = scheme.weighting.scale(
                    6,
                    slopes,
                    #[inline(always)]
                    || greatest(5, values),
                );
                batch.start(pending.len(), 6, slopes, scale);
                pending.push((values[2], stretched::ideal_weights(&grid), targets));
            }
            let cell = always(
                #[inline(always)]
                |slot: usize| {
                    let (slopes, scale) = batch.started(slot, 6);
                    let slopes =
                        Edges { low: each!(|k| slopes[k]), high: each!(|k| slopes[3 + k]) };
                    (Cell::from_slopes(slopes, scale), pending[slot].1)
                },
            );
            batch.finish::<3>(
                &scheme,
                pending.len(),
                batch.find_rule::<3>(weighting, pending.len(), true, true, cell),
                cell,
                #[inline(always)]
                |slot, increments| {
                    let (centre, _, [high, low]) = &pending[slot];
                    let mut edges = increments.edges(*centre);
                    if let Some(limits) = scheme.weighting.bounds {
                        edges =
                            bounds::within(limits, scheme.stencil::<3>().lobatto, *centre, edges);
                    }
                    high.store(edges.high);
                    low.store(edges.low);
                },
            );
            if !pending.is_full() {
                break;
            }
        }
    })
}

/// The loops of `increments` for these rules. If the stencils are `at_faces`, each pair shares five differences, and the
/// second runs back from their end.
pub fn increments<V: Lanes, const R: usize>(
    weighting: &Weighting,
    stencils: &Differences<V::Float>,
    at_faces: bool,
) {
    /// The batch's room in doubles: 8 stencils, or 4 of the widest vectors, for which the stack has no more.
    const ROOM: usize = 8 * KEPT * 4;
    vectorised!(V, {
        let (scheme, mut buffer) =
            (Reconstruction::<JsOrZ>::new(weighting), Buffer::<f64, ROOM>::new());
        // SAFETY: each loop reads only what one before it has written.
        let batch = KeptVectors::<V>(unsafe { buffer.span() }.of_precision().records());
        let Differences { span, count, pitch, step, first, increments, .. } = *stencils;
        let last = 2 * R - 3;
        let place = |stencil: usize, k: usize| match at_faces {
            true => {
                (stencil / 2 * 5 + if stencil.is_multiple_of(2) { k } else { 4 - k }) * V::WIDTH
            }
            false => stencil * pitch + k * step,
        };
        let most = batch.0.len().min(8);
        for done in (0..count).step_by(most) {
            let len = most.min(count - done);
            for slot in rolled(len) {
                let differences = each!(|k| span.load(first + place(done + slot, k.min(last))));
                let scale = scheme.weighting.scale(
                    last + 1,
                    differences,
                    #[inline(always)]
                    || greatest_around::<V, R>(stencils.centre(done + slot), differences),
                );
                batch.start(slot, last + 1, differences, scale);
            }
            batch.finish_uniform::<R>(
                weighting,
                &scheme,
                len,
                false,
                #[inline(always)]
                |slot, found| {
                    span.store(
                        increments + place(done + slot, 0),
                        stencils.result(done + slot, found),
                    )
                },
            );
        }
    })
}

/// See [`Kernel::weights`](super::Kernel::weights).
pub fn weights<V: Lanes, const R: usize>(
    weighting: &Weighting,
    cells: &Strided<Span<V::Float>>,
    out: Rows<V::Float>,
) {
    vectorised!(V, {
        let (scheme, mut buffer) =
            (Reconstruction::<JsOrZ>::new(weighting), Buffer::<V, KEPT>::new());
        let batch = KeptVectors::new(&mut buffer);
        for ([at, ..], [cells], []) in
            NestIter::<V, _, _, false>::new([out.len(), 1, 1], [(cells, 2 * R - 1)], [])
        {
            batch.start_uniform::<R>(&scheme, 0, cells.load(2 * R - 1));
            let (cell, ideal) = batch.uniform_cell::<R>(&scheme, 0);
            let mut rule = Edges::both([V::of(1.0); R]);
            if weighting.rule != Rule::Linear {
                rule = batch.rules(0, batch.find_uniform_rule::<R>(weighting, 1, true));
            }
            let alphas = Weighed::by_rule(cell, ideal, rule, weighting.lop).alphas;

            // Beside a large epsilon the cell's own indicators would have lost their digits.
            let (differences, scale) = batch.started(0, 2 * R - 2);
            let plain = scheme
                .cell::<V, R>((differences, Scale { epsilon: V::of(0.0), ..scale }))
                .smoothness;
            let unit = scale.inverse_times(V::of(1.0));
            let sets = [
                each!(|k| plain[k] * unit * unit),
                reversed(normalised(alphas.low)),
                normalised(alphas.high),
            ];
            for (row, &value) in sets.as_flattened().iter().enumerate() {
                out.store(row, at, value);
            }
            let is_op = preserves_order(
                product(ideal.high, rules::js_inverses(&cell).each),
                product(ideal.high, rule.high),
            );
            out.store(3 * R, at, V::select(is_op, V::of(0.0), V::of(1.0)));
        }
    })
}
