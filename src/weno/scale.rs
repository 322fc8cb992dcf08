//! Scales each stencil by a power of two, which makes the weights free of units.
//!
//! The alphas are multiplied through by `(IS_0 IS_1 IS_2)^2` to save divisions, and so span the
//! twelfth power of the data. With the largest difference scaled to between 64 and 128, and an
//! epsilon whose sixth power is still normal, none of them overflows or underflows, even in `f32`.
//! Scaling by a power of two is exact.
//!
//! In `f64` an absolute epsilon of [`LEAST_EPSILON`] or more keeps the alphas normal by itself. Only
//! stencils whose indicators exceed [`GREATEST_INDICATOR`] are then scaled.

use crate::simd::{Float, Lanes, Pair};

/// The largest difference is scaled to at least this, and less than twice this.
const TARGET: f64 = 64.0;

pub const LEAST_EPSILON: f64 = 1e-42;
pub const GREATEST_INDICATOR: f64 = 1e44;

/// With a smaller epsilon than this, the product of an unscaled alpha and an increment can underflow within the range of
/// data that is promised. The alphas are then scaled themselves.
pub const SMALL_EPSILON: f64 = 1e-6;

/// An epsilon that dwarfs the differences is taken to have a root of no more than this times the largest. That changes no
/// weight, and keeps the scaled differences normal.
const DWARFING: f64 = power_of_two(40);

pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// The vanishing epsilon for weights of a precision, in scaled units. Relative to the square of the
/// largest difference, it is about 1e-49 in `f64` and 1e-10 in `f32`.
pub const fn vanishing<T>() -> f64 {
    power_of_two(if size_of::<T>() == 8 { -150 } else { -20 })
}

#[derive(Clone, Copy)]
pub struct Scale<V> {
    /// The power of two at or below the largest difference.
    pub binade: V,
    /// What is added to an indicator of the second degree, such as `IS_k`, in scaled units.
    pub epsilon: V,
    /// The same for an indicator of the first degree.
    pub linear_epsilon: V,
    /// Whether the stencil may be unscaled, with an epsilon below [`SMALL_EPSILON`].
    pub may_underflow: bool,
}

impl<V: Lanes> Scale<V> {
    /// That of the first `count` of some values, with a vanishing epsilon. They count as so large at least that the factor
    /// and its inverse stay normal.
    #[inline(always)]
    pub fn of<const N: usize>(count: usize, values: [V; N]) -> Self {
        let least = V::of(V::Float::TINY * 1024.0);
        let epsilon = V::of(vanishing::<V::Float>());
        Self {
            binade: V::greatest_binade(count, values, least),
            epsilon,
            linear_epsilon: epsilon,
            may_underflow: false,
        }
    }

    /// The scale that changes nothing.
    #[inline(always)]
    pub fn identity(epsilon: V, may_underflow: bool) -> Self {
        Self { binade: V::of(TARGET), epsilon, linear_epsilon: epsilon, may_underflow }
    }

    #[inline(always)]
    pub fn select(mask: V::Mask, a: Self, b: Self) -> Self {
        Self {
            binade: V::select(mask, a.binade, b.binade),
            epsilon: V::select(mask, a.epsilon, b.epsilon),
            linear_epsilon: V::select(mask, a.linear_epsilon, b.linear_epsilon),
            may_underflow: a.may_underflow,
        }
    }

    /// Raises the binade to the root of an epsilon, which is in the units of the data.
    #[inline(always)]
    pub fn reaching(self, root: V) -> Self {
        Self {
            binade: self.binade.max_size(root.binade().min(V::of(DWARFING) * self.binade)),
            ..self
        }
    }

    /// Adds an epsilon that the binade [reaches](Scale::reaching), and that of the first degree.
    #[inline(always)]
    pub fn with_epsilon(self, root: V, linear: V) -> Self {
        let root = (root * self.factor()).min(V::of(2.0 * TARGET));
        let linear_epsilon = self.linear_epsilon + (linear * self.factor()).min(V::of(DWARFING));
        Self { epsilon: root.mul_add(root, self.epsilon), linear_epsilon, ..self }
    }

    #[inline(always)]
    pub fn paired(self, other: Self) -> Scale<Pair<V>> {
        Scale {
            binade: Pair(self.binade, other.binade),
            epsilon: Pair(self.epsilon, other.epsilon),
            linear_epsilon: Pair(self.linear_epsilon, other.linear_epsilon),
            may_underflow: self.may_underflow,
        }
    }

    /// What turns the units of the data into scaled units.
    #[inline(always)]
    pub fn factor(&self) -> V {
        // Exponents subtract, so this is TARGET / binade.
        V::of(TARGET).sub_bits(self.binade.sub_bits(V::of(1.0)))
    }

    /// `constant` over the factor: what turns a scaled value back, times `constant`.
    #[inline(always)]
    pub fn inverse_times(&self, constant: V) -> V {
        // A product with a power of two is a sum of exponents, which needs no multiplier.
        self.binade.sub_bits(V::of(1.0).sub_bits(constant * V::of(1.0 / TARGET)))
    }
}
