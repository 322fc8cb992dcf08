//! A whole reconstruction: from the values of a stencil, by way of the weights, to the edges.

use std::marker::PhantomData;

use super::cell::{Cell, Edges, MAX_DIFFERENCES, reversed};
use super::lop::{order_preserving, order_preserving_z, tau_square};
use super::mean::{product, weighted_mean};
use super::preset::Preset;
use super::rules::{self, Inverses};
use super::scale::{GREATEST_INDICATOR, Scale};
use super::scheme::{Data, Rule};
use super::stencil::Stencil;
use super::weighting::{Epsilon, Weighting};
use crate::simd::{Lanes, Pair, each};

/// The values of a stencil, or of the cells around a face. Only the first few may count.
pub type Values<V> = [V; MAX_DIFFERENCES + 2];

/// A cell with the weights at each edge, from upwind to downwind, before they are normalised.
#[derive(Clone, Copy)]
pub struct Weighed<V, const R: usize> {
    pub cell: Cell<V, R>,
    pub alphas: Edges<[V; R]>,
}

impl<V: Lanes, const R: usize> Weighed<V, R> {
    /// From any rule's `alpha_k / g_k`.
    #[inline(always)]
    pub fn by_rule(cell: Cell<V, R>, ideal: Edges<[V; R]>, rule: Edges<[V; R]>, lop: bool) -> Self {
        if !lop {
            return Self {
                cell,
                alphas: Edges {
                    low: product(ideal.low, rule.low),
                    high: product(ideal.high, rule.high),
                },
            };
        }
        let js = rules::shared(rules::js_inverses(&cell).each);
        let low = order_preserving(ideal.low, js.low, rule.low);
        Self { cell, alphas: Edges { low, high: order_preserving(ideal.high, js.high, rule.high) } }
    }
}

/// The increments from a cell's value to its high edge, and from its low edge to its value, in some unit.
#[derive(Clone, Copy)]
pub struct Increments<V> {
    pub scaled: Edges<V>,
    pub unit: V,
}

impl<V: Lanes> Increments<V> {
    #[inline(always)]
    pub fn edges(&self, centre: V) -> Edges<V> {
        let Edges { low, high } = self.scaled;
        Edges { low: low.neg_mul_add(self.unit, centre), high: high.mul_add(self.unit, centre) }
    }

    /// That to the high edge, in the units of the data.
    #[inline(always)]
    pub fn high(&self) -> V {
        self.scaled.high * self.unit
    }
}

/// A scheme with its constants, which a loop keeps by value so that the compiler can hoist them.
///
/// Each function finds both edges. The compiler drops the one that is not used.
pub struct Reconstruction<P> {
    pub weighting: Weighting,
    stencils: [Stencil; 3],
    preset: PhantomData<P>,
}

impl<P: Preset> Reconstruction<P> {
    #[inline(always)]
    pub fn new(weighting: &Weighting) -> Self {
        let mut weighting = *weighting;
        if let Some((rule, lop)) = P::RULE {
            (weighting.rule, weighting.lop) = (rule, lop);
            weighting.squared |= lop;
        }
        if P::IS_UNSCALED == Some(true) {
            weighting.epsilon = Epsilon::Sufficient;
        }
        let stencils =
            if P::RULE.is_some() { Stencil::all(Data::Averages) } else { weighting.stencils() };
        Self { weighting, stencils: *stencils, preset: PhantomData }
    }

    /// The constants for `R` substencils.
    #[inline(always)]
    pub fn stencil<const R: usize>(&self) -> &Stencil {
        &self.stencils[R - 2]
    }

    #[inline(always)]
    pub fn ideal<V: Lanes, const R: usize>(&self) -> Edges<[V; R]> {
        Edges::both(each!(|k| V::of(if k == 0 { 1.0 } else { self.stencil::<R>().ideal[k] })))
    }

    /// The middle one of `2 R - 1` cells of a uniform grid.
    #[inline(always)]
    pub fn weighed<V: Lanes, const R: usize>(&self, values: Values<V>) -> Weighed<V, R> {
        self.weighed_differences(
            #[inline(always)]
            |_| differences(values),
            #[inline(always)]
            || greatest(2 * R - 1, values),
        )
    }

    /// The same from the differences of neighbours. `greatest` serves a relative epsilon.
    ///
    /// Where they overflow they are asked for again, with `true`. A caller that has them in memory can then hide from the
    /// compiler that they are the same, which would otherwise keep them on the stack.
    #[inline(always)]
    pub fn weighed_differences<V: Lanes, const R: usize>(
        &self,
        differences: impl Fn(bool) -> [V; MAX_DIFFERENCES],
        greatest: impl Fn() -> V,
    ) -> Weighed<V, R> {
        self.weigh(self.scaled(
            2 * R - 2,
            differences,
            greatest,
            #[inline(always)]
            |differences, scale| {
                let cell = self.cell((differences, scale));
                (cell, cell.roughness())
            },
        ))
    }

    /// The first step of [`Reconstruction::weighed`] for a scheme that scales every stencil: its scaled differences.
    #[inline(always)]
    pub fn scaled_differences<V: Lanes, const R: usize>(
        &self,
        values: Values<V>,
    ) -> ([V; MAX_DIFFERENCES], Scale<V>) {
        let differences = differences(values);
        let scale = self.weighting.scale(
            2 * R - 2,
            differences,
            #[inline(always)]
            || greatest(2 * R - 1, values),
        );
        (each!(|k| differences[k] * scale.factor()), scale)
    }

    /// The second step. The third is [`Reconstruction::weigh`].
    #[inline(always)]
    pub fn cell<V: Lanes, const R: usize>(
        &self,
        (differences, scale): ([V; MAX_DIFFERENCES], Scale<V>),
    ) -> Cell<V, R> {
        Cell::uniform(differences, V::of(self.stencil::<R>().cubic_excess), scale)
    }

    /// The cell below a face and the mirror image of the cell above, from the five differences around it. They
    /// have one scale, and so share much of their work.
    #[inline(always)]
    pub fn weighed_face<V: Lanes>(&self, differences: [V; MAX_DIFFERENCES]) -> Weighed<Pair<V>, 3> {
        let (zero, none) = (V::of(0.0), || V::of(0.0));
        let cells = self.scaled(
            5,
            #[inline(always)]
            |_| differences,
            none,
            #[inline(always)]
            |differences, scale| {
                let [below, above] = each!(|side| Cell::<V, 3>::uniform(
                    each!(|k| differences[(side + k).min(4)]),
                    zero,
                    scale
                ));
                (below.paired(&above.mirrored()), below.roughness() + above.roughness())
            },
        );
        self.weigh(cells)
    }

    /// What `fit` makes of `count` differences in scaled units, beside their [`Cell::roughness`].
    #[inline(always)]
    fn scaled<V: Lanes, X>(
        &self,
        count: usize,
        find_differences: impl Fn(bool) -> [V; MAX_DIFFERENCES],
        greatest: impl Fn() -> V,
        fit: impl Fn([V; MAX_DIFFERENCES], Scale<V>) -> (X, V),
    ) -> X {
        let weighting = &self.weighting;
        let mut differences = find_differences(false);
        let scale = if const { size_of::<V::Float>() == 8 && !matches!(P::IS_UNSCALED, Some(false)) }
            && weighting.epsilon == Epsilon::Sufficient
        {
            let identity = Scale::identity(V::of(weighting.absolute), weighting.may_underflow);
            let (unscaled, roughness) = fit(differences, identity);
            let is_in_range = V::of(GREATEST_INDICATOR).gt(roughness);
            if V::all(is_in_range) {
                return unscaled;
            }
            crate::simd::cold_path();
            differences = find_differences(true);
            Scale::select(is_in_range, identity, weighting.scale(count, differences, greatest))
        } else {
            weighting.scale(count, differences, greatest)
        };
        fit(each!(|k| differences[k] * scale.factor()), scale).0
    }

    /// The weighted means of a cell's polynomials.
    #[inline(always)]
    pub fn mean<V: Lanes, const R: usize>(
        &self,
        Weighed { cell, alphas }: &Weighed<V, R>,
    ) -> Increments<V> {
        let stencil = self.stencil::<R>();
        // WENO-Z keeps the multipliers busy, so that additions are cheaper for it.
        let near =
            if matches!(P::RULE, Some((Rule::Z, _))) { None } else { Some(V::of(stencil.near)) };
        let low = weighted_mean(alphas.low, cell.mirrored().increments(near));
        let high = weighted_mean(alphas.high, cell.increments(near));
        Increments {
            scaled: Edges { low, high },
            unit: cell.scale.inverse_times(V::of(stencil.increment_unit)),
        }
    }

    #[inline(always)]
    pub fn weigh<V: Lanes, const R: usize>(&self, cell: Cell<V, R>) -> Weighed<V, R> {
        let Weighting { lop, squared, inner_tau, .. } = self.weighting;
        let ideal = self.ideal();
        if const { size_of::<V::Float>() == 8 && !matches!(P::RULE, Some((_, false))) }
            && lop
            && squared
        {
            let Inverses { each, factor } = rules::js_inverses(&cell);
            let square = tau_square(rules::z_tau(&cell, inner_tau));
            // To scale a large factor down could lose the square.
            let [square, factor] = rules::lifted(&cell, factor.min(V::of(1.0)), [square, factor]);
            let low =
                order_preserving_z(ideal.low, Inverses { each: reversed(each), factor }, square);
            let high = order_preserving_z(ideal.high, Inverses { each, factor }, square);
            return Weighed { cell, alphas: Edges { low, high } };
        }
        Weighed::by_rule(cell, ideal, rules::js_or_z(&self.weighting, &cell), lop)
    }
}

/// The differences of neighbours.
#[inline(always)]
pub fn differences<V: Lanes>(values: Values<V>) -> [V; MAX_DIFFERENCES] {
    each!(|k| values[k + 1] - values[k])
}

/// The greatest size of the first `count` values.
#[inline(always)]
pub fn greatest<V: Lanes>(count: usize, values: Values<V>) -> V {
    let mut sizes = [values[0].abs(), values[1].abs()];
    for k in 2..count {
        sizes[k % 2] = sizes[k % 2].max(values[k].abs());
    }
    sizes[0].max(sizes[1])
}

/// The same for the `2 R - 1` values that have these differences, and this in the middle.
#[inline(always)]
pub fn greatest_around<V: Lanes, const R: usize>(
    centre: V,
    differences: [V; MAX_DIFFERENCES],
) -> V {
    let mut below = centre;
    let mut above = centre;
    let mut size = centre.abs();
    for k in 0..R - 1 {
        (below, above) = (below - differences[R - 2 - k], above + differences[R - 1 + k]);
        size = size.max(below.abs().max(above.abs()));
    }
    size
}
