//! The alphas of a scheme: its rule, then the LOP check.

use super::cell::{Cell, Edges, normalised};
use super::lop::{order_preserving, preserves_order};
use super::{Reconstruct, Rule, differences, rules};
use crate::simd::{Float, Lanes};

/// A checked [`Scheme`](super::Scheme), in the precision of the data.
///
/// It branches on its rule once per vector, which is always predicted. Code size thus grows with
/// rules plus kernels, not with their product.
#[derive(Clone, Copy)]
pub struct Weighting<T> {
    pub(super) rule: Rule,
    pub(super) lop: bool,
    pub(super) squared: bool,
    /// The root of the absolute epsilon. With 0, only the vanishing one is left.
    pub(super) root_epsilon: T,
    pub(super) threshold: T,
    pub(super) lambda: T,
}

/// The most used schemes, which get loops of their own with the same bits as [`Weighting`].
pub enum Preset<T> {
    LopZ(RelativeZ<true>),
    Z(RelativeZ<false>),
    Js(Js<T>),
    Other(Weighting<T>),
}

/// WENO-Z with p = 2 and no absolute epsilon.
#[derive(Clone, Copy)]
pub struct RelativeZ<const LOP: bool>;

/// WENO-JS, with the root of its absolute epsilon.
#[derive(Clone, Copy)]
pub struct Js<T>(T);

/// Evaluates `$body` inside [`vectorised!`](crate::simd::vectorised), with `$weighting` bound to
/// its [`Preset`].
macro_rules! specialised {
    ($lanes:ty, $weighting:ident, $body:expr) => {{
        use $crate::{simd::vectorised, weno::Preset};
        match $weighting.preset() {
            Preset::LopZ($weighting) => vectorised!($lanes, $body),
            Preset::Z($weighting) => vectorised!($lanes, $body),
            Preset::Js($weighting) => vectorised!($lanes, $body),
            Preset::Other($weighting) => vectorised!($lanes, $body),
        }
    }};
}
pub(crate) use specialised;

#[inline(always)]
fn with_lop<V: Lanes>(lop: bool, cell: &Cell<V>, alpha: Edges<[V; 3]>) -> Edges<[V; 3]> {
    if !lop {
        return alpha;
    }
    let js = rules::js_alphas(cell);
    Edges { low: order_preserving(js.low, alpha.low), high: order_preserving(js.high, alpha.high) }
}

impl<T, const LOP: bool> Reconstruct<T> for RelativeZ<LOP> {
    #[inline(always)]
    fn root_epsilon(&self) -> Option<T> {
        None
    }
    #[inline(always)]
    fn alphas<V: Lanes<Float = T>>(&self, cell: &Cell<V>) -> Edges<[V; 3]> {
        with_lop(LOP, cell, rules::z_alphas(cell, true))
    }
}

impl<T: Float> Reconstruct<T> for Js<T> {
    #[inline(always)]
    fn root_epsilon(&self) -> Option<T> {
        Some(self.0)
    }
    #[inline(always)]
    fn alphas<V: Lanes<Float = T>>(&self, cell: &Cell<V>) -> Edges<[V; 3]> {
        rules::js_alphas(cell)
    }
}

impl<T: Float> Reconstruct<T> for Weighting<T> {
    #[inline(always)]
    fn root_epsilon(&self) -> Option<T> {
        Some(self.root_epsilon)
    }
    #[inline(always)]
    fn alphas<V: Lanes<Float = T>>(&self, cell: &Cell<V>) -> Edges<[V; 3]> {
        with_lop(self.lop, cell, self.rule_alphas(cell))
    }
}

impl<T: Float> Weighting<T> {
    #[inline]
    pub fn preset(&self) -> Preset<T> {
        let is_plain = self.squared && self.root_epsilon == T::of(0.0);
        match self.rule {
            Rule::Z if is_plain && self.lop => Preset::LopZ(RelativeZ),
            Rule::Z if is_plain => Preset::Z(RelativeZ),
            Rule::Js => Preset::Js(Js(self.root_epsilon)),
            _ => Preset::Other(*self),
        }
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
            Rule::Z => rules::z_alphas(cell, squared),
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

    /// The weights at the high edge of the middle one of five cells, and one bit for each lane
    /// where a Z-type rule breaks the order of the WENO-JS weights.
    #[inline(always)]
    pub fn high_weights<V: Lanes<Float = T>>(&self, u: [V; 5]) -> ([V; 3], u32) {
        let cell = self.scaled(differences(u)).cell();
        let alpha = self.rule_alphas(&cell);
        let keeps_order = preserves_order(rules::js_alphas(&cell).high, alpha.high);
        let non_op = if self.rule.is_z_type() { V::false_bits(keeps_order) } else { 0 };
        (normalised(with_lop(self.lop, &cell, alpha).high), non_op)
    }
}
