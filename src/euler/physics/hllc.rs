//! The HLLC flux of Toro, Spruce and Speares, Shock Waves 4 (1994), and its low-Mach form by Fleischmann, Adami and Adams,
//! J. Comput. Phys. 423 (2020).

use super::gas::{Gas, State};
use crate::simd::{Lanes, each};

/// The three waves between two states.
#[derive(Clone, Copy)]
pub struct ThreeWaves<V: Lanes> {
    pub sound_speeds: [V; 2],
    /// The speeds of the two outer waves, by Davis's bounds, and the mass that passes through each.
    outer: [V; 2],
    mass: [V; 2],
    contact: V,
    /// Whether the face lies between the outer waves.
    pub is_subsonic: V::Mask,
}

impl<V: Lanes> ThreeWaves<V> {
    #[inline(always)]
    pub fn new<const N: usize>(gas: &Gas<V::Float>, states: &[State<V, N>; 2]) -> Self {
        let u: [V; 2] = each!(|side| states[side].velocity);
        let c: [V; 2] = each!(|side| gas.sound_speed_of(&states[side]));
        let outer = [(u[0] - c[0]).min(u[1] - c[1]), (u[0] + c[0]).max(u[1] + c[1])];
        let mass: [V; 2] = each!(|side| states[side].conserved[0] * (outer[side] - u[side]));
        let rise = states[1].pressure - states[0].pressure;
        let contact = (rise + (mass[0] * u[0] - mass[1] * u[1])) / (mass[0] - mass[1]);
        let is_subsonic = V::of(0.0).gt(outer[0]) & outer[1].gt(V::of(0.0));
        Self { sound_speeds: c, outer, mass, contact, is_subsonic }
    }
}

#[inline(always)]
pub fn flux_hllc<V: Lanes, const N: usize>(
    states: &[State<V, N>; 2],
    waves: &ThreeWaves<V>,
) -> [V; N] {
    let ThreeWaves { outer, mass, contact, is_subsonic, .. } = *waves;
    let star: [V; 2] =
        each!(|side| mass[side].mul_add(contact - states[side].velocity, states[side].pressure));
    let star_pressure = V::of(0.5) * (star[0] + star[1]);

    // For a contact at rest this form gives the same bits from either side.
    let from_minus = contact.gt(V::of(0.0));
    let upwind = State::select(from_minus, &states[0], &states[1]);
    let speed = V::select(from_minus, outer[0], outer[1]);
    let flux = upwind.flux();
    let carried = contact / (speed - contact);
    let push = speed / (speed - contact) * star_pressure;
    let mut inner: [V; N] = each!(|m| carried * speed.mul_add(upwind.conserved[m], -flux[m]));
    (inner[1], inner[N - 1]) = (inner[1] + push, push.mul_add(contact, inner[N - 1]));
    each!(|m| V::select(is_subsonic, inner[m], flux[m]))
}

/// What each outer wave adds to twice the flux, as a size times a state. That is its speed times its jump.
#[inline(always)]
pub fn outer_dissipation<V: Lanes, const N: usize>(
    states: &[State<V, N>; 2],
    waves: &ThreeWaves<V>,
) -> [(V, [V; N]); 2] {
    let ThreeWaves { outer, mass, contact, .. } = *waves;
    each!(|side| {
        let State { conserved: mut state, velocity, pressure } = states[side];
        state[1] = state[1] + mass[side];
        state[N - 1] = state[N - 1] + mass[side].mul_add(contact, pressure);
        (outer[side] * ((contact - velocity) / (outer[side] - contact)), state)
    })
}

/// HLLC-LM is the flux of HLLC, less the [share](lost_share) of its outer waves' dissipation that is `lost`.
#[inline(always)]
pub fn flux_hllc_lm<V: Lanes, const N: usize>(
    states: &[State<V, N>; 2],
    waves: &ThreeWaves<V>,
    hllc: [V; N],
    lost: V,
) -> [V; N] {
    let [(low, below), (high, above)] = outer_dissipation(states, waves);
    let flux: [V; N] =
        each!(|m| (V::of(0.5) * lost).neg_mul_add(low * below[m] + high * above[m], hllc[m]));
    each!(|m| V::select(waves.is_subsonic, flux[m], hllc[m]))
}

/// `1 - sin(pi/2 min(1, mach / 0.1))` for the Mach number through the face, by the series of a cosine, which is the same
/// on every machine.
#[inline(always)]
pub fn lost_share<V: Lanes, const N: usize>(states: &[State<V, N>; 2], waves: &ThreeWaves<V>) -> V {
    let [low, high] = each!(|side| states[side].velocity.abs() / waves.sound_speeds[side]);
    let angle = V::of(std::f64::consts::FRAC_PI_2)
        * V::of(10.0).neg_mul_add(low.max(high), V::of(1.0)).max(V::of(0.0));
    let (square, mut sum) = (angle.square(), V::of(0.0));
    for k in (1..=10).rev() {
        sum = square * V::of(1.0 / f64::from(2 * k * (2 * k - 1))) * (V::of(1.0) - sum);
    }
    sum
}
