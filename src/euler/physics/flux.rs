//! Numerical fluxes from the two states at a face.

use super::gas::{Gas, State};
use crate::simd::{Lanes, each};

#[inline(always)]
pub fn flux_lax_friedrichs<V: Lanes, const N: usize>(
    [minus, plus]: &[State<V, N>; 2],
    speed: V,
) -> [V; N] {
    let (f_minus, f_plus) = (minus.flux(), plus.flux());
    each!(|m| {
        let jump = plus.conserved[m] - minus.conserved[m];
        V::of(0.5) * speed.neg_mul_add(jump, f_minus[m] + f_plus[m])
    })
}

/// Toro, Spruce and Speares's HLLC flux, with Davis's bounds on the wave speeds.
#[inline(always)]
pub fn flux_hllc<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    states: &[State<V, N>; 2],
) -> [V; N] {
    let zero = V::of(0.0);
    let u: [V; 2] = each!(|side| states[side].velocity);
    let p: [V; 2] = each!(|side| states[side].pressure);
    let c: [V; 2] = each!(|side| gas.sound_speed_of(&states[side]));
    let outer = [(u[0] - c[0]).min(u[1] - c[1]), (u[0] + c[0]).max(u[1] + c[1])];
    let mass: [V; 2] = each!(|side| states[side].conserved[0] * (outer[side] - u[side]));
    let contact = ((p[1] - p[0]) + (mass[0] * u[0] - mass[1] * u[1])) / (mass[0] - mass[1]);
    let star: [V; 2] = each!(|side| mass[side].mul_add(contact - u[side], p[side]));
    let star_pressure = V::of(0.5) * (star[0] + star[1]);

    // For a contact at rest this form gives the same bits from either side.
    let from_minus = contact.gt(zero);
    let upwind = State::select(from_minus, &states[0], &states[1]);
    let (speed, flux) = (V::select(from_minus, outer[0], outer[1]), upwind.flux());
    let carried = contact / (speed - contact);
    let push = speed / (speed - contact) * star_pressure;
    let mut inner: [V; N] = each!(|m| carried * speed.mul_add(upwind.conserved[m], -flux[m]));
    (inner[1], inner[N - 1]) = (inner[1] + push, push.mul_add(contact, inner[N - 1]));
    let is_subsonic = zero.gt(outer[0]) & outer[1].gt(zero);
    each!(|m| V::select(is_subsonic, inner[m], flux[m]))
}
