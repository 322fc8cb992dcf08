//! Keeps density and pressure positive: the flux limiter of Hu, Adams and Shu.
//!
//! A cell's update is a mean of half states, one for each of its faces. The limiter blends a flux
//! towards the first-order Lax-Friedrichs flux until both of its half states lie above a floor.
//!
//! Here a half state is `U -+ rate (F - F(U))`. The cell's own flux `F(U)` cancels between its two
//! faces, and subtracting it keeps the half states near `U` wherever the flow is smooth, so that
//! smooth flow is not limited at any Mach number.

use super::flux::{Sides, is_within};
use super::gas::{Gas, State};
use super::hollows::{THIN_SHARE, is_resolved_trough};
use crate::simd::{Lanes, each};

/// A state is too low if it has less than this share of its cell's density or pressure.
const FLOOR_SHARE: f64 = 1.0 / 64.0;

/// A flux drains a cell in a hollow if its half state has less than this share of the cell's density.
/// Any real loss must count: a smaller one at every step empties the cell too.
const HOLLOW_SHARE: f64 = 0.99;

/// The same for a cell with a jump on one side only.
const BESIDE_JUMP_SHARE: f64 = 0.5;

/// The ratio of densities that counts as a jump.
const JUMP: f64 = 3.0;

/// Whether six cells are so alike that no flux can [drain](Neighbours::drain) one.
#[inline(always)]
pub fn has_no_jump<V: Lanes>(densities: [V; 6]) -> V::Mask {
    is_within(JUMP, densities)
}

/// The density below which a half state drains the middle one of five cells.
///
/// A cell lies beside a jump if another is three times as dense. A flux there may carry off mass at
/// the density of that other cell. This one then loses most of its mass but keeps its pressure, and so gets
/// very hot. It lies in a hollow if there is also a cell that is a quarter denser on each side. Every
/// substencil then crosses a jump, so no weights prevent the loss.
#[inline(always)]
fn drained_density<V: Lanes>([a, b, c, d, e]: [V; 5]) -> V {
    let (below, above) = (a.max(b), d.max(e));
    let is_hollow = below.min(above).gt(V::of(1.25) * c);
    let share = V::select(is_hollow, V::of(HOLLOW_SHARE), V::of(BESIDE_JUMP_SHARE));
    V::select(below.max(above).gt(V::of(JUMP) * c), share * c, V::of(f64::NEG_INFINITY))
}

/// The least pressure that is accepted near a state. That of the density needs no margin.
#[inline(always)]
fn pressure_floor<V: Lanes, const N: usize>(gas: &Gas<V::Float>, state: &State<V, N>) -> V {
    V::of(FLOOR_SHARE).mul_add(state.pressure, gas.pressure_margin(state.conserved[N - 1]))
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
    fn is_above(&self, side: usize, state: &State<V, N>, density_share: f64) -> V::Mask {
        let cell = &self.cells[side];
        state.conserved[0].gt(V::of(density_share) * cell.conserved[0])
            & state.pressure.gt(pressure_floor(self.gas, cell))
    }

    /// Whether a state lies above both floors of the cell on one side.
    #[inline(always)]
    pub fn admit(&self, side: usize, state: &State<V, N>) -> V::Mask {
        self.is_above(side, state, FLOOR_SHARE)
    }

    #[inline(always)]
    pub fn admit_both(&self, [low, high]: &[State<V, N>; 2]) -> V::Mask {
        self.admit(0, low) & self.admit(1, high)
    }

    /// Whether the states at a face are admitted, and neither [is thin](super::hollows::is_thin).
    #[inline(always)]
    pub fn are_ordinary(&self, [low, high]: &[State<V, N>; 2]) -> V::Mask {
        self.is_above(0, low, THIN_SHARE) & self.is_above(1, high, THIN_SHARE)
    }

    /// Whether both half states have more than their floors of pressure, and more than a share of their densities.
    #[inline(always)]
    fn are_above(&self, halves: &[[V; N]; 2], density_share: f64) -> V::Mask {
        let [low, high] = each!(|side| {
            let (cell, density) = (&self.cells[side], self.cells[side].conserved[0]);
            halves[side][0].gt(V::of(density_share) * density)
                & self.gas.exceeds_pressure(halves[side], pressure_floor(self.gas, cell), density)
        });
        low & high
    }

    #[inline(always)]
    pub fn admit_halves(&self, halves: &[[V; N]; 2]) -> V::Mask {
        self.are_above(halves, FLOOR_SHARE)
    }

    /// Whether half states are admitted, and would drain neither cell even if it were hollow.
    #[inline(always)]
    pub fn need_no_limiting(&self, halves: &[[V; N]; 2]) -> V::Mask {
        self.are_above(halves, HOLLOW_SHARE)
    }

    /// Whether a half state drains its cell, from the densities of six cells and the mass fluxes of four.
    ///
    /// A resolved trough is not drained by the mass that the flow really carries through the face, which
    /// interpolation then gives. Only a loss beyond that counts.
    #[inline(always)]
    pub fn drain(&self, halves: &[[V; N]; 2], densities: [V; 6], [a, b, c, d]: [V; 4]) -> V::Mask {
        let carried = V::of(7.0 / 12.0) * (b + c) - V::of(1.0 / 12.0) * (a + d);
        let [low, high] = each!(|side| {
            let (around, none) = (each!(|k| densities[side + k]), V::of(0.0));
            let advected = (self.half_state_rate * [carried - b, c - carried][side]).max(none);
            let advected = V::select(is_resolved_trough(densities, side), advected, none);
            drained_density(around).gt(halves[side][0] + advected)
        });
        low | high
    }

    #[inline(always)]
    pub fn half_states(&self, flux: [V; N]) -> [[V; N]; 2] {
        each!(|side| {
            let (cell, rate) =
                (self.cells[side], [-self.half_state_rate, self.half_state_rate][side]);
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

    /// Blends a flux towards the safe one: first for density, which is linear in the flux, then for
    /// pressure, which is concave.
    #[inline(always)]
    pub fn limit(&self, flux: [V; N]) -> [V; N] {
        let (safe, halves) = (self.safe_flux(), self.half_states(flux));
        // The floors are raised to those of the safe half states, since one far below them would be
        // lost in the rounding of the blend.
        let from = self.half_states(safe);
        let from: [_; 2] = each!(|side| self.gas.state(from[side]));
        let shares = each!(|side| {
            let (own, from) = (self.cells[side].conserved[0], from[side].conserved[0]);
            share(from, halves[side][0], V::of(FLOOR_SHARE) * own.max(from))
        });
        let flux = blend(safe, flux, shares);
        let halves = self.half_states(flux);
        let shares = each!(|side| {
            let floor = pressure_floor(self.gas, &self.cells[side])
                .max(pressure_floor(self.gas, &from[side]));
            share(from[side].pressure, self.gas.state(halves[side]).pressure, floor)
        });
        blend(safe, flux, shares)
    }
}

/// How much of the way `from` one value `to` another stays above `floor`: 0 to 1, and 0 for a NaN.
#[inline(always)]
fn share<V: Lanes>(from: V, to: V, floor: V) -> V {
    let (zero, part) = (V::of(0.0), (from - floor) / (from - to));
    V::select(to.gt(floor), V::of(1.0), V::select(from.gt(floor) & part.gt(zero), part, zero))
}

#[inline(always)]
fn blend<V: Lanes, const N: usize>(safe: [V; N], flux: [V; N], shares: [V; 2]) -> [V; N] {
    let share = shares[0].min(shares[1]);
    // With no share, an infinite flux must not come through as a NaN.
    let has_share = share.gt(V::of(0.0));
    each!(|m| V::select(has_share, share.mul_add(flux[m] - safe[m], safe[m]), safe[m]))
}
