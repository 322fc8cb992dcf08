//! The characteristic decomposition at a face.
//!
//! Amplitudes come in the order of the waves: `u - c`, entropy, the shear waves, `u + c`. The right
//! eigenvectors are the usual `(1, u -+ c, v, H -+ u c)`, `(1, u, v, q^2/2)` and `(0, 0, 1, v)`.
//! That normalisation matters only to an absolute epsilon and to rules that depend on units. Other
//! schemes may measure the waves in any [`Units`].

use super::gas::{Gas, add_face_dot, face_dot};
use crate::memory::Records;
use crate::simd::{Lanes, Pair, each};
use crate::weno::{Rule, Scheme};

/// The epsilon for dimensionless waves. Its root lies far below their rounding.
const DIMENSIONLESS_EPSILON: f64 = 1e-40;

/// The scheme for waves that have been made dimensionless, if that is a gain. In `f64` a fixed epsilon spares WENO-JS and
/// WENO-Z the scaling of each stencil.
pub fn for_dimensionless_waves<T>(scheme: &Scheme) -> Option<Scheme> {
    let is_gain = size_of::<T>() == 8 && matches!(scheme.rule, Rule::Js | Rule::Z);
    let has_no_epsilon = scheme.epsilon.is_none() && scheme.relative_epsilon.is_none();
    (is_gain && has_no_epsilon)
        .then_some(Scheme { epsilon: Some(DIMENSIONLESS_EPSILON), ..*scheme })
}

/// The vectors of a [stored](RoeAverage::store) Roe average: three velocities, and three more.
pub const STORED_AVERAGE: usize = 6;

/// What a cell gives to a Roe average.
#[derive(Clone, Copy)]
pub struct RoeInput<V, const N: usize> {
    pub density: V,
    /// In the places of the momenta.
    pub velocity: [V; N],
    /// The static enthalpy per mass.
    pub enthalpy: V,
}

/// The Roe average of two cells.
#[derive(Clone, Copy)]
pub struct RoeAverage<V, const N: usize> {
    /// In the places of the momenta.
    pub velocity: [V; N],
    pub sound_speed: V,
    /// `1 / (2 c)`.
    pub per_speed: V,
    /// A power of two near the density.
    pub density_scale: V,
}

/// What the amplitudes of the waves are measured in.
#[derive(Clone, Copy)]
pub struct Units<V> {
    /// The unit of all waves, and the further factor in that of a shear wave.
    pub common: V,
    shear: V,
    per_common: V,
    per_shear: V,
}

impl<V: Lanes> Units<V> {
    /// Those of the usual eigenvectors.
    #[inline(always)]
    pub fn usual() -> Self {
        let one = V::of(1.0);
        Self { common: one, shear: one, per_common: one, per_shear: one }
    }

    /// The inverse of each wave's unit.
    #[inline(always)]
    pub fn inverses<const N: usize>(&self) -> [V; N] {
        let of_shear = self.per_common * self.per_shear;
        each!(|wave| if 1 < wave && wave < N - 1 { of_shear } else { self.per_common })
    }
}

impl<V: Lanes, const N: usize> RoeAverage<V, N> {
    #[inline(always)]
    pub fn new(gas: &Gas<V::Float>, low: RoeInput<V, N>, high: RoeInput<V, N>) -> Self {
        // The weights are the roots of the densities times the sum of those roots, which takes one root.
        let density_scale = low.density.max(high.density).binade();
        let [a, b] = each!(|side| [low, high][side].density * density_scale.approximate_inverse());
        let root = (a * b).sqrt();
        let (a, b) = (a + root, b + root);
        // (a + b)^2 c^2, as a sum of positive terms, which survives any Mach number.
        let jump = each!(|m| high.velocity[m] - low.velocity[m]);
        let mean = (a + b) * (a * low.enthalpy + b * high.enthalpy);
        let square = gas.gamma_minus_one::<V>()
            * (V::of(0.5) * (a * b)).mul_add(face_dot::<V, N>(jump, jump), mean);
        // One division gives the inverses of both the weights' sum and the sound speed.
        let (weight, speed) = (a + b, square.sqrt());
        let inverse = V::of(1.0) / (weight * speed);
        let per_weight = inverse * speed;
        Self {
            velocity: each!(|m| (a * low.velocity[m] + b * high.velocity[m]) * per_weight),
            sound_speed: speed * per_weight,
            per_speed: V::of(0.5) * weight.square() * inverse,
            density_scale,
        }
    }

    /// For working memory, of which it takes only the first `N + 1` vectors.
    #[inline(always)]
    pub fn store(&self, to: Records<V, [V; STORED_AVERAGE]>, record: usize) {
        let mut values = self.velocity;
        (values[0], values[N - 1]) = (self.sound_speed, self.per_speed);
        for (m, value) in values.into_iter().enumerate() {
            to.set(record, m, value);
        }
        to.set(record, N, self.density_scale);
    }

    #[inline(always)]
    pub fn load(from: Records<V, [V; STORED_AVERAGE]>, record: usize) -> Self {
        let velocity: [V; N] = each!(|m| from.get(record, m));
        let density_scale = from.get(record, N);
        Self { velocity, sound_speed: velocity[0], per_speed: velocity[N - 1], density_scale }
    }

    /// The units in which the waves of a change of state are dimensionless.
    #[inline(always)]
    pub fn units_of_states(&self) -> Units<V> {
        Units {
            common: self.density_scale,
            shear: self.sound_speed + self.sound_speed,
            per_common: self.density_scale.approximate_inverse(),
            per_shear: self.per_speed,
        }
    }

    /// The same for a change of flux.
    #[inline(always)]
    pub fn units_of_fluxes(&self) -> Units<V> {
        let units @ Units { common, shear, per_common, per_shear } = self.units_of_states();
        Units { common: common * shear, per_common: per_common * per_shear, ..units }
    }

    #[inline(always)]
    fn kinetic(&self) -> V {
        V::of(0.5) * face_dot(self.velocity, self.velocity)
    }

    #[inline(always)]
    pub fn projection(&self, gas: &Gas<V::Float>, units: Units<V>) -> Projection<V, N> {
        let per_speed = self.per_speed * units.per_common;
        Projection {
            velocity: self.velocity,
            kinetic: self.kinetic(),
            per_energy: V::of(2.0) * gas.gamma_minus_one::<V>() * self.per_speed * per_speed,
            per_speed,
            per_density: units.per_common,
            per_shear: units.per_common * units.per_shear,
        }
    }

    /// The change that waves of these amplitudes make, over the [common unit](Units::common).
    #[inline(always)]
    pub fn combine(&self, gas: &Gas<V::Float>, units: Units<V>, waves: [V; N]) -> [V; N] {
        let acoustic = waves[0] + waves[N - 1];
        let density = acoustic + waves[1];
        let mut relative: [V; N] = each!(|m| waves[m] * units.shear);
        relative[1] = self.sound_speed * (waves[N - 1] - waves[0]);
        let mut change = each!(|m| self.velocity[m].mul_add(density, relative[m]));
        let enthalpy = gas.over_gamma_minus_one(self.sound_speed.square());
        let energy = self.kinetic().mul_add(density, enthalpy * acoustic);
        (change[0], change[N - 1]) = (density, add_face_dot(energy, self.velocity, relative));
        change
    }
}

/// The left eigenvectors of a [`RoeAverage`].
#[derive(Clone, Copy)]
pub struct Projection<V, const N: usize> {
    velocity: [V; N],
    kinetic: V,
    /// `(gamma - 1) / (2 c^2)`, `1 / (2 c)`, 1 and 1, each over the unit of its waves.
    per_energy: V,
    per_speed: V,
    per_density: V,
    per_shear: V,
}

impl<V: Lanes, const N: usize> Projection<V, N> {
    /// The same for two changes at once.
    #[inline(always)]
    pub fn paired(&self) -> Projection<Pair<V>, N> {
        Projection {
            velocity: each!(|m| Pair::twice(self.velocity[m])),
            kinetic: Pair::twice(self.kinetic),
            per_energy: Pair::twice(self.per_energy),
            per_speed: Pair::twice(self.per_speed),
            per_density: Pair::twice(self.per_density),
            per_shear: Pair::twice(self.per_shear),
        }
    }

    /// The amplitudes of the waves in a change of the conserved variables.
    #[inline(always)]
    pub fn waves(&self, change: [V; N]) -> [V; N] {
        let backwards = each!(|m| -self.velocity[m]);
        let internal =
            add_face_dot(self.kinetic.mul_add(change[0], change[N - 1]), backwards, change);
        let relative: [V; N] = each!(|m| backwards[m].mul_add(change[0], change[m]));
        let (even, odd) = (internal * self.per_energy, relative[1]);
        let mut waves: [V; N] = each!(|m| relative[m] * self.per_shear);
        waves[0] = self.per_speed.neg_mul_add(odd, even);
        waves[1] = V::of(2.0).neg_mul_add(even, change[0] * self.per_density);
        waves[N - 1] = self.per_speed.mul_add(odd, even);
        waves
    }
}
