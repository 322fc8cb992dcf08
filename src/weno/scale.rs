//! Scales each stencil by a power of two, which makes the weights free of units.
//!
//! The alphas are multiplied through by `(IS_0 IS_1 IS_2)^2` to save divisions, and so span the
//! twelfth power of the data. With the largest difference scaled to between 64 and 128, and an
//! epsilon whose sixth power is still normal, none of them overflows or underflows, even in `f32`.
//! Scaling by a power of two is exact.

use crate::simd::{Float, Lanes, Pair};

/// The largest difference is scaled to at least this, and less than twice this.
const TARGET: f64 = 64.0;

const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// The vanishing epsilon, in scaled units. Relative to the square of the largest difference, it is
/// about 1e-49 in `f64` and 1e-10 in `f32`.
const fn vanishing<T>() -> f64 {
    power_of_two(if size_of::<T>() == 8 { -150 } else { -20 })
}

/// Differences below this count as this large, so that the factor and its inverse stay normal.
pub const fn least_size<T: Float>() -> f64 {
    T::TINY * 1024.0
}

#[derive(Clone, Copy)]
pub struct Scale<V> {
    /// Turns the units of the data into scaled units.
    pub factor: V,
    /// The power of two at or below the largest difference.
    binade: V,
    /// The root of the absolute epsilon, unscaled.
    root_epsilon: Option<V>,
}

impl<V: Lanes> Scale<V> {
    /// The scale for a stencil whose largest difference has the given `size`.
    #[inline(always)]
    pub fn new(size: V, root_epsilon: Option<V::Float>) -> Self {
        let least = V::of(least_size::<V::Float>());
        let (root_epsilon, least) = match root_epsilon {
            Some(root) => (Some(V::splat(root)), V::splat(root).max(least)),
            None => (None, least),
        };
        let binade = size.max_size(least).and_bits(V::of(f64::INFINITY));
        // Exponents subtract, so this is TARGET / binade.
        let factor = V::of(TARGET).sub_bits(binade.sub_bits(V::of(1.0)));
        Self { factor, binade, root_epsilon }
    }

    /// The same scale for both halves of a pair.
    #[inline(always)]
    pub fn paired(self) -> Scale<Pair<V>> {
        let Self { factor, binade, root_epsilon } = self;
        let root_epsilon = root_epsilon.map(|root| Pair(root, root));
        Scale { factor: Pair(factor, factor), binade: Pair(binade, binade), root_epsilon }
    }

    /// `constant` over the factor: what turns a scaled value back, times `constant`.
    #[inline(always)]
    pub fn inverse_times(&self, constant: f64) -> V {
        // A product with a power of two is a sum of exponents, which needs no multiplier.
        self.binade.sub_bits(V::of(1.0).sub_bits(V::of(constant / TARGET)))
    }

    /// The epsilon that is added to an indicator of the second degree, such as `IS_k`.
    #[inline(always)]
    pub fn epsilon(&self) -> V {
        let vanishing = V::of(vanishing::<V::Float>());
        match self.root_epsilon {
            Some(root) => (root * self.factor).mul_add(root * self.factor, vanishing),
            None => vanishing,
        }
    }

    /// The epsilon that is added to an indicator of the first degree.
    #[inline(always)]
    pub fn linear_epsilon(&self) -> V {
        let vanishing = V::of(vanishing::<V::Float>());
        match self.root_epsilon {
            Some(root) => (root * self.factor).mul_add(root, vanishing),
            None => vanishing,
        }
    }
}
