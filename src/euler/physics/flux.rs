//! The flux of the Euler equations, and that of Lax and Friedrichs between two sides.

use super::axes::Vector;
use super::gas::{State, dot};
use crate::simd::{Lanes, each, unrolled};
use crate::weno::linear_sides;

/// A conserved state and a flux on each side of a face.
#[derive(Clone, Copy)]
pub struct Sides<V, const N: usize> {
    pub states: [[V; N]; 2],
    pub fluxes: [[V; N]; 2],
}

impl<V: Lanes, const N: usize> Sides<V, N> {
    /// Two states with their own fluxes.
    #[inline(always)]
    pub fn of(states: &[State<V, N>; 2]) -> Self {
        Self {
            states: each!(|side| states[side].conserved),
            fluxes: each!(|side| states[side].flux()),
        }
    }

    /// What the linear scheme makes of the states and of the fluxes of six cells.
    #[inline(always)]
    pub fn linear(cells: &[State<V, N>; 6]) -> Self {
        let states: [_; N] = unrolled!(V, |m| linear_sides(each!(|k| cells[k].conserved[m])));
        let fluxes: [_; N] = unrolled!(V, |m| linear_sides(each!(|k| cells[k].flux()[m])));
        Self {
            states: each!(|side| each!(|m| states[m][side])),
            fluxes: each!(|side| each!(|m| fluxes[m][side])),
        }
    }

    #[inline(always)]
    pub fn lax_friedrichs(&self, speed: V) -> [V; N] {
        let Self { states: [minus, plus], fluxes } = self;
        each!(|m| V::of(0.5) * speed.neg_mul_add(plus[m] - minus[m], fluxes[0][m] + fluxes[1][m]))
    }
}

/// The flux of a cell through an area vector, all in the order of the grid's axes. Of the `primitive` variables it
/// reads the velocities and the pressure.
#[inline(always)]
pub fn flux_through<V: Lanes, const N: usize>(
    conserved: [V; N],
    primitive: [V; N],
    area: Vector<V>,
) -> [V; N] {
    let area: [V; N] = each!(|m| area[m.clamp(1, 3) - 1]);
    let (rate, pressure) = (dot(area, primitive), primitive[N - 1]);
    let mut flux = each!(|m| conserved[m].mul_add(rate, pressure * area[m]));
    (flux[0], flux[N - 1]) = (conserved[0] * rate, (conserved[N - 1] + pressure) * rate);
    flux
}

/// The speed of each wave.
#[inline(always)]
pub fn wave_speeds<V: Lanes, const N: usize>(velocity: V, sound_speed: V) -> [V; N] {
    let mut speeds = [velocity; N];
    (speeds[0], speeds[N - 1]) = (velocity - sound_speed, velocity + sound_speed);
    speeds
}
