//! The ideal gas.

use crate::simd::{Float, Lanes, each};

/// The roundings of the total energy by which a pressure may move when it is computed again.
const ROUNDINGS: f64 = 8.0;

/// Constants that follow from gamma.
#[derive(Clone, Copy)]
pub struct Gas<T> {
    gamma: T,
    gamma_minus_one: T,
    half_gamma_minus_one: T,
    inverse_gamma_minus_one: T,
    /// `sqrt((gamma - 1) / (2 gamma))`.
    positive_share: T,
    /// The [`Gas::pressure_margin`] for a unit of energy.
    margin: T,
}

/// A conserved state with what follows from it.
#[derive(Clone, Copy)]
pub struct State<V, const N: usize> {
    pub conserved: [V; N],
    /// The velocity along the first momentum.
    pub velocity: V,
    pub pressure: V,
}

/// All that is derived from the conserved state of a cell, in the order of the grid's axes.
#[derive(Clone, Copy)]
pub struct Derived<V: Lanes, const N: usize> {
    /// Density, velocities and pressure.
    pub primitive: [V; N],
    /// The static enthalpy per mass, `c^2 / (gamma - 1)`.
    pub enthalpy: V,
    /// Whether density and pressure are positive, and everything is finite.
    pub is_valid: V::Mask,
}

impl<T: Float> Gas<T> {
    pub fn new(gamma: f64) -> Self {
        Self {
            gamma: T::of(gamma),
            gamma_minus_one: T::of(gamma - 1.0),
            half_gamma_minus_one: T::of(0.5 * (gamma - 1.0)),
            inverse_gamma_minus_one: T::of(1.0 / (gamma - 1.0)),
            positive_share: T::of(((gamma - 1.0) / (2.0 * gamma)).sqrt()),
            margin: T::of(gamma - 1.0) * T::of(ROUNDINGS * T::ULP),
        }
    }

    #[inline(always)]
    pub fn gamma_minus_one<V: Lanes<Float = T>>(&self) -> V {
        V::splat(self.gamma_minus_one)
    }

    /// Turns a pressure into an internal energy, or `c^2` into an enthalpy.
    #[inline(always)]
    pub fn over_gamma_minus_one<V: Lanes<Float = T>>(&self, x: V) -> V {
        x * V::splat(self.inverse_gamma_minus_one)
    }

    #[inline(always)]
    pub fn sound_speed<V: Lanes<Float = T>>(&self, enthalpy: V) -> V {
        (self.gamma_minus_one::<V>() * enthalpy).sqrt()
    }

    #[inline(always)]
    pub fn sound_speed_of<V: Lanes<Float = T>, const N: usize>(&self, state: &State<V, N>) -> V {
        // At the greatest Mach numbers, rounding can make the square negative.
        (V::splat(self.gamma) * state.pressure / state.conserved[0]).max(V::of(0.0)).sqrt()
    }

    /// What rounding may take from the pressure of a state with this total energy.
    #[inline(always)]
    pub fn pressure_margin<V: Lanes<Float = T>>(&self, energy: V) -> V {
        V::splat(self.margin) * energy
    }

    /// Whether a state of positive density has more than some pressure, without a division. The products are
    /// taken over a density `near` its own, so that they stay in range.
    #[inline(always)]
    pub fn exceeds_pressure<V: Lanes<Float = T>, const N: usize>(
        &self,
        conserved: [V; N],
        pressure: V,
        near: V,
    ) -> V::Mask {
        let volume = near.approximate_inverse();
        let gamma_minus_one = self.gamma_minus_one::<V>();
        let weight = V::splat(self.half_gamma_minus_one) * volume;
        let spare = gamma_minus_one.mul_add(conserved[N - 1], -pressure);
        (conserved[0] * volume * spare).gt(face_dot(conserved, each!(|m| conserved[m] * weight)))
    }

    /// The least speed `a` for which both `U + F/a` and `U - F/a` have positive pressure.
    #[inline(always)]
    pub fn positive_speed<V: Lanes<Float = T>>(&self, velocity: V, sound_speed: V) -> V {
        V::splat(self.positive_share).mul_add(sound_speed, velocity.abs())
    }

    /// Nothing here is fused, so all backends agree on what is valid.
    #[inline(always)]
    pub fn derive<V: Lanes<Float = T>, const N: usize>(&self, conserved: [V; N]) -> Derived<V, N> {
        let (density, volume) = (conserved[0], V::of(1.0) / conserved[0]);
        let mut primitive = each!(|m| conserved[m] * volume);
        let internal = conserved[N - 1] - V::of(0.5) * dot(conserved, primitive);
        (primitive[0], primitive[N - 1]) = (density, self.gamma_minus_one::<V>() * internal);
        let enthalpy = V::splat(self.gamma) * (internal * volume);
        let is_positive = density.gt(V::of(0.0)) & enthalpy.gt(V::of(0.0));
        let is_valid = is_positive & V::of(f64::INFINITY).gt(density + enthalpy);
        Derived { primitive, enthalpy, is_valid }
    }

    #[inline(always)]
    pub fn conserved<V: Lanes<Float = T>, const N: usize>(&self, primitive: [V; N]) -> [V; N] {
        let mut conserved = each!(|m| primitive[0] * primitive[m]);
        let kinetic = V::of(0.5) * dot(conserved, primitive);
        (conserved[0], conserved[N - 1]) =
            (primitive[0], self.over_gamma_minus_one(primitive[N - 1]) + kinetic);
        conserved
    }

    /// A state at a face, from density, velocities and pressure.
    #[inline(always)]
    pub fn state_of_primitive<V: Lanes<Float = T>, const N: usize>(
        &self,
        primitive: [V; N],
    ) -> State<V, N> {
        let mut conserved = each!(|m| primitive[0] * primitive[m]);
        let pressure = primitive[N - 1];
        let energy =
            V::of(0.5).mul_add(face_dot(conserved, primitive), self.over_gamma_minus_one(pressure));
        (conserved[0], conserved[N - 1]) = (primitive[0], energy);
        State { conserved, velocity: primitive[1], pressure }
    }

    /// A state at a face.
    #[inline(always)]
    pub fn state<V: Lanes<Float = T>, const N: usize>(&self, conserved: [V; N]) -> State<V, N> {
        let volume = V::of(1.0) / conserved[0];
        let velocity = each!(|m| conserved[m] * volume);
        let internal = V::of(0.5).neg_mul_add(face_dot(conserved, velocity), conserved[N - 1]);
        State { conserved, velocity: velocity[1], pressure: self.gamma_minus_one::<V>() * internal }
    }
}

/// The point that lies a share of the way `from` some values `to` others. At a share of 0 or 1 it has the bits of that
/// end, whatever the other holds.
#[inline(always)]
pub fn blend<V: Lanes, const N: usize>(from: [V; N], to: [V; N], share: V) -> [V; N] {
    let has_left = share.gt(V::of(0.0));
    let is_short = V::of(1.0).gt(share);
    each!(|m| V::select(
        is_short,
        V::select(has_left, share.mul_add(to[m] - from[m], from[m]), from[m]),
        to[m]
    ))
}

impl<V: Lanes, const N: usize> State<V, N> {
    /// The [`blend`] of two states, for a share that leaves it positive.
    #[inline(always)]
    pub fn blended(gas: &Gas<V::Float>, from: &Self, to: &Self, share: V) -> Self {
        let mut state = gas.state(each!(
            |m| share.mul_add(to.conserved[m] - from.conserved[m], from.conserved[m])
        ));
        // At the greatest Mach numbers, rounding could leave no pressure at all.
        state.pressure = state.pressure.max(V::of(V::Float::ULP) * from.pressure);
        Self::select(V::of(1.0).gt(share), &Self::select(share.gt(V::of(0.0)), &state, from), to)
    }

    /// The flux of the Euler equations along the first momentum.
    #[inline(always)]
    pub fn flux(&self) -> [V; N] {
        let (q, u, p) = (self.conserved, self.velocity, self.pressure);
        let mut flux = each!(|m| q[m] * u);
        (flux[0], flux[1], flux[N - 1]) = (q[1], q[1].mul_add(u, p), (q[N - 1] + p) * u);
        flux
    }

    /// `flux` less the state's own.
    #[inline(always)]
    pub fn excess_of(&self, flux: [V; N]) -> [V; N] {
        let (q, u, p) = (self.conserved, self.velocity, self.pressure);
        let mut excess = each!(|m| q[m].neg_mul_add(u, flux[m]));
        (excess[0], excess[1]) = (flux[0] - q[1], excess[1] - p);
        excess[N - 1] = p.neg_mul_add(u, excess[N - 1]);
        excess
    }

    #[inline(always)]
    pub fn select(mask: V::Mask, a: &Self, b: &Self) -> Self {
        Self {
            conserved: each!(|m| V::select(mask, a.conserved[m], b.conserved[m])),
            velocity: V::select(mask, a.velocity, b.velocity),
            pressure: V::select(mask, a.pressure, b.pressure),
        }
    }
}

/// The sum of the products of the entries from `first` to the last momentum.
#[inline(always)]
fn products_from<V: Lanes, const N: usize>(first: usize, a: [V; N], b: [V; N]) -> V {
    let mut sum = a[first] * b[first];
    for m in first + 1..N - 1 {
        sum = sum + a[m] * b[m];
    }
    sum
}

/// The scalar product of the vector parts, in the order of the grid's axes: `(x + y) + z`.
#[inline(always)]
pub fn dot<V: Lanes, const N: usize>(a: [V; N], b: [V; N]) -> V {
    products_from(1, a, b)
}

/// The scalar product of the vector parts at a face: `normal + (tangent + tangent)`.
#[inline(always)]
pub fn face_dot<V: Lanes, const N: usize>(a: [V; N], b: [V; N]) -> V {
    if N == 3 { a[1] * b[1] } else { a[1].mul_add(b[1], products_from(2, a, b)) }
}

/// `start` plus the scalar product of the vector parts at a face.
#[inline(always)]
pub fn add_face_dot<V: Lanes, const N: usize>(start: V, a: [V; N], b: [V; N]) -> V {
    let with_tangents = match N {
        3 => start,
        4 => a[2].mul_add(b[2], start),
        _ => start + products_from(2, a, b),
    };
    a[1].mul_add(b[1], with_tangents)
}
