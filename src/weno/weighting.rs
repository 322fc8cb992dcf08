//! A checked scheme, in the form that the loops read.

use super::scale::vanishing;
use super::{Data, Rule, Scheme, Stencil, Weights};
use crate::simd::Float;

#[derive(Clone, Copy)]
pub struct Weighting {
    pub rule: Rule,
    pub lop: bool,
    /// Whether the power p is 2, and not 1.
    pub squared: bool,
    /// Whether weights are found in `f32` for data in `f64`.
    pub is_narrow: bool,
    /// Whether there is more epsilon than the vanishing one.
    pub has_epsilon: bool,
    /// Whether the scheme is for cell averages, with no relative epsilon.
    is_usual: bool,
    pub stencil: &'static Stencil,
    /// The roots of the absolute and the relative epsilon, or 0.
    pub root_epsilon: f64,
    pub root_relative: f64,
    pub threshold: f64,
    pub lambda: f64,
}

impl Weighting {
    /// For a scheme that has been checked.
    #[inline(always)]
    pub fn new<T: Float>(scheme: &Scheme) -> Self {
        let root = |epsilon: Option<f64>| epsilon.map_or(0.0, f64::sqrt);
        let (root_epsilon, root_relative) = (root(scheme.epsilon), root(scheme.relative_epsilon));
        Self {
            rule: scheme.rule,
            lop: scheme.lop,
            squared: scheme.power == 2,
            is_narrow: scheme.weights == Weights::F32 && size_of::<T>() > size_of::<f32>(),
            has_epsilon: root_epsilon != 0.0 || root_relative != 0.0,
            is_usual: (scheme.data, scheme.relative_epsilon) == (Data::Averages, None),
            stencil: Stencil::of(scheme.order, scheme.data),
            root_epsilon,
            root_relative,
            threshold: scheme.threshold.unwrap_or(1e-5),
            lambda: scheme.lambda.unwrap_or(0.0),
        }
    }

    #[inline]
    pub fn at_order(self, order: u32, data: Data) -> Self {
        Self { stencil: Stencil::of(order, data), ..self }
    }

    /// Which of the presets `Z<false>`, `Z<true>`, `PortedZ` and `Js` the scheme is, counted from 0.
    #[inline]
    pub fn preset(&self) -> Option<usize> {
        match self.rule {
            _ if !self.is_usual || self.stencil.order() != 5 => None,
            Rule::Z if self.squared && !self.has_epsilon => Some(usize::from(self.lop)),
            Rule::Z if !self.lop => Some(2),
            Rule::Js => Some(3),
            _ => None,
        }
    }

    /// Whether the scheme is one of the `Z` presets.
    #[inline]
    pub fn is_plain_z(&self) -> bool {
        self.preset().is_some_and(|preset| preset < 2)
    }

    /// Whether the rule gives both edges of a cell the same `alpha_k / g_k`.
    #[inline]
    pub fn is_shared_by_edges(&self) -> bool {
        !matches!(self.rule, Rule::M | Rule::Nip | Rule::Ns)
    }

    /// Whether the rule reads the size of the data, if only to scale an epsilon of the first degree.
    #[inline]
    pub fn reads_units(&self) -> bool {
        matches!(self.rule, Rule::A | Rule::D | Rule::Nip | Rule::Ns)
    }

    /// The vanishing epsilon for data of type `T`.
    #[inline]
    pub fn vanishing<T>(&self) -> f64 {
        if self.is_narrow { vanishing::<f32>() } else { vanishing::<T>() }
    }
}
