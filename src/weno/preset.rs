//! The most used schemes of order 5 on cell averages, fixed at compile time so that one loop can
//! take a stencil all the way to its edges.

use super::cell::{Cell, reversed};
use super::lop::{edge_alphas, order_preserving};
use super::mean::product;
use super::scale::{Scale, vanishing};
use super::{Data, Edges, MAX_GAPS, Rule, Stencil, Weighting, rules};
use crate::simd::{Lanes, Pair, each};

const STENCIL: &Stencil = Stencil::of(5, Data::Averages);

/// A scheme that is known at compile time, up to the parameters in [`Options`].
pub trait Preset {
    /// WENO-Z or WENO-JS.
    const RULE: Rule = Rule::Z;
    const LOP: bool = false;
    /// Without them, p is 2 and there is no epsilon but the vanishing one.
    const HAS_OPTIONS: bool = false;
}

pub struct Z<const LOP: bool>;
/// WENO-Z as other codes have it.
pub struct PortedZ;
pub struct Js;

impl<const LOP: bool> Preset for Z<LOP> {
    const LOP: bool = LOP;
}

impl Preset for PortedZ {
    const HAS_OPTIONS: bool = true;
}

impl Preset for Js {
    const RULE: Rule = Rule::Js;
    const HAS_OPTIONS: bool = true;
}

#[derive(Clone, Copy)]
pub struct Options<V> {
    root_epsilon: Option<V>,
    pub squared: bool,
}

impl<V: Lanes> Options<V> {
    pub const NONE: Self = Self { root_epsilon: None, squared: true };

    #[inline(always)]
    pub fn of<P: Preset>(weighting: &Weighting) -> Self {
        if P::HAS_OPTIONS { Self::given(weighting) } else { Self::NONE }
    }

    #[inline(always)]
    pub fn given(weighting: &Weighting) -> Self {
        Self { root_epsilon: Some(V::of(weighting.root_epsilon)), squared: weighting.squared }
    }

    /// The binade of the first `count` differences, by which they are scaled.
    #[inline(always)]
    pub fn binade(&self, count: usize, differences: [V; MAX_GAPS]) -> V {
        let least = Scale::least_binade(self.root_epsilon.unwrap_or(V::of(0.0)));
        V::greatest_binade(count, differences, least)
    }

    /// Scales the first `count` differences.
    #[inline(always)]
    pub fn scaled(&self, count: usize, differences: [V; MAX_GAPS]) -> Scaled<V> {
        self.scaled_by(self.binade(count, differences), differences)
    }

    #[inline(always)]
    pub fn scaled_by(&self, binade: V, differences: [V; MAX_GAPS]) -> Scaled<V> {
        let mut scale = Scale { binade, epsilon: V::of(vanishing::<V::Float>()) };
        if let Some(root) = self.root_epsilon {
            scale = scale.with_epsilon(root);
        }
        Scaled { differences: each!(|k| differences[k] * scale.factor()), scale }
    }
}

/// The scaled differences of five neighbouring cells, or of the six around a face.
#[derive(Clone, Copy)]
pub struct Scaled<V> {
    pub differences: [V; MAX_GAPS],
    pub scale: Scale<V>,
}

impl<V: Lanes> Scaled<V> {
    /// The middle one of five cells.
    #[inline(always)]
    pub fn cell(&self) -> Cell<V, 3> {
        Cell::uniform(self.differences, V::of(0.0), self.scale)
    }

    /// The cell below a face, and the mirror image of the cell above.
    #[inline(always)]
    pub fn face(&self) -> Cell<Pair<V>, 3> {
        let [below, above] = each!(|side| Cell::<V, 3>::uniform(
            each!(|k| self.differences[(side + k).min(4)]),
            V::of(0.0),
            self.scale
        ));
        below.paired(&above.mirrored())
    }
}

/// The alphas at both edges of a cell, with the bits that the kernel's separate loops give.
#[inline(always)]
pub fn cell_alphas<V: Lanes, P: Preset>(cell: &Cell<V, 3>, squared: bool) -> Edges<[V; 3]> {
    let (ideal, js) = (each!(|k| V::of(STENCIL.ideal[k])), rules::js(cell));
    let rule = if P::RULE == Rule::Z { rules::z(cell, js, squared) } else { js };
    Edges {
        low: edge_alphas(ideal, reversed(js), reversed(rule), P::LOP),
        high: edge_alphas(ideal, js, rule, P::LOP),
    }
}

/// The alphas at the high edge alone, which take fewer products if the ideal weights come first. A
/// scheme has the same bits under every preset that can run it.
#[inline(always)]
pub fn high_alphas<V: Lanes, P: Preset>(cell: &Cell<V, 3>, squared: bool) -> [V; 3] {
    let js = product(each!(|k| V::of(STENCIL.ideal[k])), rules::js(cell));
    let alpha = if P::RULE == Rule::Z { rules::z(cell, js, squared) } else { js };
    if P::LOP { order_preserving(js, alpha) } else { alpha }
}

/// The alphas at the high edge by any rule, with the bits that the kernel's separate loops give.
#[inline(always)]
pub fn any_high_alphas<V: Lanes>(cell: &Cell<V, 3>, weighting: &Weighting) -> [V; 3] {
    let ideal = each!(|k| V::of(STENCIL.ideal[k]));
    let rule = rules::at_high_edge(weighting.rule, weighting, cell, ideal);
    edge_alphas(ideal, rules::js(cell), rule, weighting.lop)
}

/// What turns a rise into the units of the data.
#[inline(always)]
pub fn rise_unit<V: Lanes>(cell: &Cell<V, 3>) -> V {
    cell.scale.inverse_times(V::of(STENCIL.rise_unit))
}

/// The rise of each parabola to a cell's high edge.
#[inline(always)]
pub fn rises<V: Lanes>(cell: &Cell<V, 3>) -> [V; 3] {
    cell.rises(V::of(STENCIL.near))
}
