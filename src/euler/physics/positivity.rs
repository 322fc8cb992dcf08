//! Keeps density and pressure positive: the flux limiter of Hu, Adams and Shu, J. Comput. Phys. 242 (2013).
//!
//! A cell's update is a mean of half states, one for each of its faces. The limiter blends a flux
//! towards the first-order Lax-Friedrichs flux until both of its half states lie above a floor.
//!
//! Here a half state is `U -+ rate (F - F(U))`. The cell's own flux `F(U)` cancels between its two
//! faces, and subtracting it keeps the half states near `U` wherever the flow is smooth, so that
//! smooth flow is not limited at any Mach number.

use super::flux::Sides;
use super::gas::{Gas, State, blend};
use crate::simd::{Float, Lanes, each};

/// A state is too low if it has less than this share of its cell's density or pressure. The paper has an absolute floor,
/// which would depend on the units.
pub const FLOOR_SHARE: f64 = 1.0 / 64.0;

/// A half state that has less than this share of the safe one's density or pressure keeps only half of its digits.
#[inline(always)]
fn resolvable<V: Lanes>() -> V {
    V::of(4.0 * V::Float::ULP.sqrt())
}

/// The least pressure that is accepted near a state. That of the density needs no margin.
#[inline(always)]
fn pressure_floor<V: Lanes, const N: usize>(gas: &Gas<V::Float>, state: &State<V, N>) -> V {
    V::of(FLOOR_SHARE).mul_add(state.pressure, gas.pressure_margin(state.conserved[N - 1]))
}

/// What a caller may ask of the limiter besides.
#[derive(Clone, Copy)]
pub struct Stricter<V> {
    /// For the densities of the two half states.
    pub floors: [V; 2],
    /// The greatest share that the given flux may have in the result.
    pub most_share: V,
}

impl<V: Lanes> Stricter<V> {
    #[inline(always)]
    pub fn none() -> Self {
        Self { floors: [V::of(0.0); 2], most_share: V::of(1.0) }
    }
}

/// The two cells beside a face.
pub struct Neighbours<'a, V: Lanes, const N: usize> {
    pub gas: &'a Gas<V::Float>,
    pub cells: [State<V, N>; 2],
    /// `2 dt sum(a / dx) / a`, with `a` the wave speed of the face's axis. In 1D that is `2 dt / dx`.
    pub half_state_rate: V,
}

impl<V: Lanes, const N: usize> Neighbours<'_, V, N> {
    /// Whether a state has more than a share of the density of the cell on one side, and more than its
    /// floor of pressure.
    #[inline(always)]
    pub fn is_above(&self, side: usize, state: &State<V, N>, density_share: f64) -> V::Mask {
        let cell = &self.cells[side];
        state.conserved[0].gt(V::of(density_share) * cell.conserved[0])
            & state.pressure.gt(pressure_floor(self.gas, cell))
    }

    /// How much of its distance from its cell a state at the face may keep: all if it lies above both floors, and none if
    /// it is not positive. What it keeps then lies above the floors. As in Zhang and Shu's scaling, the density goes first.
    #[inline(always)]
    pub fn admitted_share(&self, side: usize, state: &State<V, N>) -> V {
        let cell = &self.cells[side];
        let zero = V::of(0.0);
        let one = V::of(1.0);
        let for_density =
            (state.conserved[0] / (V::of(FLOOR_SHARE) * cell.conserved[0])).max(zero).min(one);
        let pressure = State::blended(self.gas, cell, state, for_density).pressure;
        for_density * (pressure / pressure_floor(self.gas, cell)).max(zero).min(one)
    }

    /// Whether both half states have more than their floors of pressure, and more than a share of their densities.
    #[inline(always)]
    pub fn are_above(&self, halves: &[[V; N]; 2], density_share: f64) -> V::Mask {
        let [low, high] = each!(|side| {
            let cell = &self.cells[side];
            let density = self.cells[side].conserved[0];
            halves[side][0].gt(V::of(density_share) * density)
                & self.gas.exceeds_pressure(halves[side], pressure_floor(self.gas, cell), density)
        });
        low & high
    }

    #[inline(always)]
    pub fn admit_halves(&self, halves: &[[V; N]; 2]) -> V::Mask {
        self.are_above(halves, FLOOR_SHARE)
    }

    #[inline(always)]
    pub fn half_states(&self, flux: [V; N]) -> [[V; N]; 2] {
        each!(|side| {
            let cell = self.cells[side];
            let rate = [-self.half_state_rate, self.half_state_rate][side];
            let excess = cell.excess_of(flux);
            each!(|m| rate.mul_add(excess[m], cell.conserved[m]))
        })
    }

    /// A first-order flux whose half states are positive.
    #[inline(always)]
    pub fn safe_flux(&self) -> [V; N] {
        let u: [V; 2] = each!(|side| self.cells[side].velocity);
        let c: [V; 2] = each!(|side| self.gas.sound_speed_of(&self.cells[side]));
        let local = (u[0].abs() + c[0]).max(u[1].abs() + c[1]);
        // Any speed from `least` to 1 / rate will do. Staying below 1 / rate keeps the guarantee
        // when the waves of a later stage outrun those from which the time step was chosen.
        let least = self.gas.positive_speed(u[0], c[0]).max(self.gas.positive_speed(u[1], c[1]));
        Sides::of(&self.cells)
            .lax_friedrichs(local.min(V::of(1.0) / self.half_state_rate).max(least))
    }

    /// Blends a flux towards the safe one: first for density, which is linear in the flux, then for pressure, which is
    /// concave. Also returns the lanes that it has changed.
    #[inline(always)]
    pub fn limit(&self, flux: [V; N], stricter: Stricter<V>) -> ([V; N], V::Mask) {
        let (safe, halves) = (self.safe_flux(), self.half_states(flux));
        let from = self.half_states(safe);
        let from: [_; 2] = each!(|side| self.gas.state(from[side]));
        let [low, high] = each!(|side| {
            let own = self.cells[side].conserved[0];
            let from = from[side].conserved[0];
            share(
                from,
                halves[side][0],
                (V::of(FLOOR_SHARE) * own).max(stricter.floors[side]),
                V::of(0.0),
            )
        });
        let for_density = low.min(high).min(stricter.most_share);
        let flux = blend(safe, flux, for_density);
        let halves = self.half_states(flux);
        let [low, high] = each!(|side| {
            let (cell, from) = (&self.cells[side], &from[side]);
            let margin = self.gas.pressure_margin(cell.conserved[N - 1].max(from.conserved[N - 1]));
            share(
                from.pressure,
                self.gas.state(halves[side]).pressure,
                pressure_floor(self.gas, cell),
                margin,
            )
        });
        (blend(safe, flux, low.min(high)), V::of(1.0).gt(for_density.min(low.min(high))))
    }
}

/// How much of the way `from` a safe value `to` another stays above a `floor`: 0 to 1, and 0 for a NaN. Rounding
/// may take the `margin` from it.
///
/// The floor is kept below the safe value, so that the share is continuous. It may also be far below that value, as beside
/// a vacuum. The blend therefore ends as far above the floor as it would have been below it, up to a share of the safe value.
#[inline(always)]
fn share<V: Lanes>(from: V, to: V, floor: V, margin: V) -> V {
    let (zero, part) = (V::of(0.0), V::of(FLOOR_SHARE) * from);
    let floor = floor.min(from - part).max(resolvable::<V>().mul_add(from, margin));
    let aim = ((floor + floor) - to).min(part + margin).max(floor);
    let share = ((from - aim) / (from - to)).max(zero);
    V::select(to.gt(floor), V::of(1.0), V::select(from.gt(aim), share, zero))
}
