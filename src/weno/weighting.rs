//! Applies a scheme to a stencil: rule, LOP check and reconstruction.

use super::cell::{Cell, Edges, largest, normalised, weighted_mean};
use super::lop::{order_preserving, preserves_order};
use super::scale::Scale;
use super::{COEFFICIENTS, Rule, rules};
use crate::simd::{Float, Lanes, each};

/// A checked [`Scheme`](super::Scheme), in the precision of the data.
#[derive(Clone, Copy)]
pub struct Weighting<T> {
    pub(super) rule: Rule,
    pub(super) lop: bool,
    pub(super) squared: bool,
    pub(super) root_epsilon: Option<T>,
    pub(super) threshold: T,
    pub(super) lambda: T,
}

/// Evaluates `$body` inside [`vectorised!`](crate::simd::vectorised), with `$weighting` bound to a
/// copy whose rule is a constant if it is one of the most used.
///
/// The other rules share one loop, with a branch per vector that is always predicted. Code size
/// thus grows with rules plus kernels, not with their product.
macro_rules! specialised {
    ($lanes:ty, $weighting:ident, $body:expr) => {{
        use $crate::weno::Rule;
        $crate::weno::specialised!($lanes, $weighting, $body;
            (Rule::Z, true, false) (Rule::Z, false, false) (Rule::Js, false, true))
    }};
    ($lanes:ty, $weighting:ident, $body:expr; $(($($constants:expr),+))+) => {
        $(if $weighting.can_be($($constants),+) {
            $crate::simd::vectorised!($lanes, {
                let $weighting = $weighting.fixed_to($($constants),+);
                $body
            })
        } else)+ {
            $crate::simd::vectorised!($lanes, {
                let $weighting = $weighting.general();
                $body
            })
        }
    };
}
pub(crate) use specialised;

impl<T: Float> Weighting<T> {
    /// Whether [`Weighting::fixed_to`] with these arguments gives the same results.
    #[inline(always)]
    pub fn can_be(&self, rule: Rule, lop: bool, any_epsilon: bool) -> bool {
        (self.rule, self.lop, self.squared) == (rule, lop, true)
            && (any_epsilon || self.root_epsilon.is_none())
    }

    #[inline(always)]
    pub fn fixed_to(self, rule: Rule, lop: bool, any_epsilon: bool) -> Self {
        let root_epsilon = if any_epsilon { self.general().root_epsilon } else { None };
        Self { rule, lop, squared: true, root_epsilon, ..self }
    }

    /// The same weighting, with no branch on the kind of epsilon: an absolute 0 changes no bit.
    #[inline(always)]
    pub fn general(self) -> Self {
        Self { root_epsilon: Some(self.root_epsilon.unwrap_or(T::of(0.0))), ..self }
    }

    /// The alphas of the rule itself, before any LOP check.
    #[inline(always)]
    fn rule_alphas<V: Lanes<Float = T>>(&self, cell: &Cell<V>) -> Edges<[V; 3]> {
        let (ideal, squared) = (cell.ideal, self.squared);
        match self.rule {
            Rule::Linear => ideal,
            Rule::Js => rules::js_alphas(cell),
            Rule::M => {
                let js = rules::js_alphas(cell);
                Edges {
                    low: rules::mapped_alphas(js.low, ideal.low),
                    high: rules::mapped_alphas(js.high, ideal.high),
                }
            }
            Rule::Zs => ideal.times(rules::zs(cell)),
            Rule::Teno5 => ideal.times(rules::teno5(cell, V::splat(self.threshold))),
            Rule::Z => rules::js_alphas(cell).times(rules::z_over_js(cell, squared)),
            Rule::Zeta5 => ideal.times(rules::zeta5(cell, squared)),
            Rule::Zeta81 => ideal.times(rules::zeta81(cell, squared)),
            Rule::A => ideal.times(rules::a(cell, rules::phi(cell), squared)),
            Rule::APhi1 => ideal.times(rules::a(cell, V::of(1.0), squared)),
            Rule::D => ideal.times(rules::d(cell, squared)),
            Rule::ZPlus => ideal.times(rules::z_plus(cell, V::splat(self.lambda))),
            Rule::ZPlusI => ideal.times(rules::z_plus_i(cell)),
            Rule::Za => ideal.times(rules::za(cell)),
            Rule::Nip => ideal.times_each(rules::nip(&cell.mirrored()), rules::nip(cell)),
            Rule::Ns => ideal.times_each(rules::ns(&cell.mirrored()), rules::ns(cell)),
        }
    }

    #[inline(always)]
    fn alphas<V: Lanes<Float = T>>(&self, cell: &Cell<V>) -> Edges<[V; 3]> {
        let alpha = self.rule_alphas(cell);
        if !self.lop {
            return alpha;
        }
        let js = rules::js_alphas(cell);
        Edges {
            low: order_preserving(js.low, alpha.low),
            high: order_preserving(js.high, alpha.high),
        }
    }

    /// The reconstructed rises, in the units of [`Cell::rise`].
    #[inline(always)]
    fn rises<V: Lanes<Float = T>>(&self, cell: &Cell<V>) -> Edges<V> {
        let alpha = self.alphas(cell);
        Edges {
            low: weighted_mean(alpha.low, cell.rise.low),
            high: weighted_mean(alpha.high, cell.rise.high),
        }
    }

    #[inline(always)]
    fn values<V: Lanes<Float = T>>(&self, average: V, cell: &Cell<V>) -> Edges<V> {
        let (rise, unit) = (self.rises(cell), cell.scale.inverse_times(1.0 / 6.0));
        Edges { low: rise.low.neg_mul_add(unit, average), high: rise.high.mul_add(unit, average) }
    }

    #[inline(always)]
    fn uniform_cell<V: Lanes<Float = T>>(&self, differences: [V; 4]) -> Cell<V> {
        let scale = Scale::new(largest(differences), self.root_epsilon);
        Cell::uniform(each!(|k| differences[k] * scale.factor), scale)
    }

    /// The values at both edges of the middle one of five cells.
    #[inline(always)]
    pub fn edges<V: Lanes<Float = T>>(&self, u: [V; 5]) -> Edges<V> {
        self.values(u[2], &self.uniform_cell(differences(u)))
    }

    /// [`Weighting::edges`] on a stretched grid.
    #[inline(always)]
    pub fn stretched_edges<V: Lanes<Float = T>>(
        &self,
        u: [V; 5],
        grid: [V; COEFFICIENTS],
    ) -> Edges<V> {
        self.values(u[2], &Cell::stretched(differences(u), grid, self.root_epsilon))
    }

    /// The rise from the middle one of five cells to its high edge, from their differences.
    #[inline(always)]
    pub fn high_rise<V: Lanes<Float = T>>(&self, differences: [V; 4]) -> V {
        let cell = self.uniform_cell(differences);
        self.rises(&cell).high * cell.scale.inverse_times(1.0 / 6.0)
    }

    /// The rise from the cell below a face to its minus state, and from its plus state to the cell
    /// above, given the differences of the six cells around it.
    #[inline(always)]
    pub fn face_rises<V: Lanes<Float = T>>(&self, differences: [V; 5]) -> [V; 2] {
        let [d0, d1, d2, d3, d4] = differences;
        let scale = Scale::new(largest([d0, d1, d3, d4, d2]), self.root_epsilon);
        let [d0, d1, d2, d3, d4] = each!(|k| differences[k] * scale.factor);
        let below = self.rises(&Cell::uniform([d0, d1, d2, d3], scale)).high;
        let above = self.rises(&Cell::uniform([d1, d2, d3, d4], scale)).low;
        let unit = scale.inverse_times(1.0 / 6.0);
        [below * unit, above * unit]
    }

    /// The weights at the high edge of the middle one of five cells, and one bit for each lane
    /// where a Z-type rule breaks the order of the WENO-JS weights.
    #[inline(always)]
    pub fn high_weights<V: Lanes<Float = T>>(&self, u: [V; 5]) -> ([V; 3], u32) {
        let cell = self.uniform_cell(differences(u));
        let (js, alpha) = (rules::js_alphas(&cell).high, self.rule_alphas(&cell).high);
        let non_op =
            if self.rule.is_z_type() { V::false_bits(preserves_order(js, alpha)) } else { 0 };
        (normalised(if self.lop { order_preserving(js, alpha) } else { alpha }), non_op)
    }
}

#[inline(always)]
fn differences<V: Lanes>(u: [V; 5]) -> [V; 4] {
    each!(|k| u[k + 1] - u[k])
}
