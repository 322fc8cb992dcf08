//! The test of whether a face is smooth within a tolerance.

use super::physics::gas::Gas;
use crate::simd::{Float, Lanes, Scalar, each};

#[inline(always)]
pub fn third_difference<V: Lanes>([a, b, c, d]: [V; 4]) -> V {
    V::of(3.0).neg_mul_add(c - b, d - a)
}

/// The size of the greatest third difference of six cells.
#[inline(always)]
pub fn roughness<V: Lanes>(cells: [V; 6]) -> V {
    let [a, b, c] = each!(|k| third_difference::<V>(each!(|cell| cells[k + cell])).abs());
    a.max(c).max(b)
}

/// What the third differences may be, beside a density, beside the square of a momentum, and beside a pressure.
#[derive(Clone, Copy)]
pub struct Tolerance<T> {
    of_density: T,
    square: T,
    of_pressure: T,
}

impl<T: Float> Tolerance<T> {
    pub fn new(gas: &Gas<T>, share: T) -> Self {
        Self {
            of_density: share,
            square: share * share,
            of_pressure: gas.over_gamma_minus_one(Scalar(share)).0,
        }
    }

    #[inline(always)]
    pub fn is_set(&self) -> bool {
        self.of_density > T::ZERO
    }

    /// Whether a face is smooth in density, from its [`roughness`] and the densities of its two cells. Most rough faces
    /// fail this part of the test.
    #[inline(always)]
    pub fn admits_density<V: Lanes<Float = T>>(
        &self,
        roughness: V,
        [low, high]: [V; 2],
    ) -> V::Mask {
        (V::splat(self.of_density) * low.min(high)).gt(roughness)
    }

    /// Whether the roughness of each momentum is small beside `sqrt(rho p)`, and that of the energy beside the
    /// internal energy.
    #[inline(always)]
    pub fn admits_motion<V: Lanes<Float = T>, const N: usize>(
        &self,
        roughness: [V; N],
        densities: [V; 2],
        pressures: [V; 2],
    ) -> V::Mask {
        let mut momentum = roughness[1];
        for &other in &roughness[2..N - 1] {
            momentum = momentum.max(other);
        }
        // The squares are compared, which takes no root. Both are over a density, so that they stay in range.
        let per_density = densities[0].min(densities[1]).approximate_inverse();
        let [low, high] = each!(|side| densities[side] * per_density * pressures[side]);
        let of_energy = V::splat(self.of_pressure) * pressures[0].min(pressures[1]);
        (V::splat(self.square) * low.min(high)).gt(momentum * per_density * momentum)
            & of_energy.gt(roughness[N - 1])
    }
}
