//! A checked scheme, in the form that the loops read.

use super::scale::{LEAST_EPSILON, SMALL_EPSILON, Scale};
use super::scheme::{Data, Rule, Scheme};
use super::stencil::Stencil;
use crate::simd::{Float, Lanes};

#[derive(Clone, Copy)]
pub struct Weighting {
    pub rule: Rule,
    pub lop: bool,
    /// Whether the power p is 2, and not 1.
    pub squared: bool,
    /// The factor on `IS_1 - IS_2` in the tau of order 7. It alone tells `z-db` from `z`.
    pub inner_tau: f64,
    pub data: Data,
    pub epsilon: Epsilon,
    /// The absolute epsilon, its root, and the root of the relative one. Each may be 0.
    pub absolute: f64,
    root_absolute: f64,
    root_relative: f64,
    /// Whether the epsilon is [small](SMALL_EPSILON), and data far below its root matter.
    pub may_underflow: bool,
    pub threshold: f64,
    pub lambda: f64,
    pub bounds: Option<[f64; 2]>,
}

/// What a scheme's epsilon asks of a stencil's scale.
#[derive(Clone, Copy, PartialEq)]
pub enum Epsilon {
    /// There is only the vanishing one.
    Vanishing,
    /// An absolute one keeps the alphas normal, so that a stencil is scaled only if it would overflow.
    Sufficient,
    /// An absolute one is too small for that, or the precision too low.
    Absolute,
    /// There is a relative one, and perhaps an absolute one too.
    Relative,
}

impl Weighting {
    /// For a scheme that has been checked.
    #[inline(always)]
    pub fn new<T: Float>(scheme: &Scheme) -> Self {
        let [absolute, relative] =
            [scheme.epsilon, scheme.relative_epsilon].map(|x| x.unwrap_or(0.0));
        Self {
            rule: if scheme.rule == Rule::ZDb { Rule::Z } else { scheme.rule },
            inner_tau: if scheme.rule == Rule::ZDb { 3.0 } else { 0.0 },
            lop: scheme.lop,
            squared: scheme.power == 2,
            data: scheme.data,
            epsilon: match () {
                () if relative > 0.0 => Epsilon::Relative,
                () if absolute >= LEAST_EPSILON && size_of::<T>() == 8 => Epsilon::Sufficient,
                () if absolute > 0.0 => Epsilon::Absolute,
                () => Epsilon::Vanishing,
            },
            absolute,
            root_absolute: absolute.sqrt(),
            root_relative: relative.sqrt(),
            may_underflow: absolute < SMALL_EPSILON,
            threshold: scheme.threshold.unwrap_or(1e-5),
            lambda: scheme.lambda.unwrap_or(0.0),
            bounds: scheme.bounds,
        }
    }

    /// The constants for orders 3, 5 and 7.
    #[inline(always)]
    pub fn stencils(&self) -> &'static [Stencil; 3] {
        Stencil::all(self.data)
    }

    /// The scale for the first `count` of some differences. `greatest` finds the size of the stencil's
    /// values, if a relative epsilon needs it.
    #[inline(always)]
    pub fn scale<V: Lanes, const N: usize>(
        &self,
        count: usize,
        differences: [V; N],
        greatest: impl Fn() -> V,
    ) -> Scale<V> {
        let scale = Scale::of(count, differences);
        let root = V::of(self.root_absolute);
        let absolute = V::of(self.absolute);
        match self.epsilon {
            Epsilon::Vanishing => scale,
            Epsilon::Sufficient | Epsilon::Absolute => {
                scale.reaching(root).with_epsilon(root, absolute)
            }
            Epsilon::Relative => {
                let (share, size) = (V::of(self.root_relative), greatest());
                let relative = share * size;
                let scale = scale.reaching(root.max(relative));
                scale.with_epsilon(relative, share * relative).with_epsilon(root, absolute)
            }
        }
    }
}
