//! Numerical fluxes from the two states at a face.

use super::axes::Vector;
use super::gas::{Gas, State, dot, face_dot};
use super::hollows::STRONG_CONTRAST;
use super::waves::{RoeAverage, RoeInput, Units};
use crate::simd::{Lanes, each, unrolled};
use crate::weno::linear_sides;

/// The share of the damping of sound that HLLC-LM always keeps. With less, noise grows in a uniform stream.
const LEAST_DAMPING: f64 = 0.15;

/// Below this Mach number of the whole velocity the gas is at rest, and HLLC-LM fades into HLLC.
const REST: f64 = 1e-3;

/// The greatest ratio of the densities at a face for Roe's flux. Its average damps sound in the lighter gas
/// too much by the fourth root of that ratio, which at some point makes the time step unstable.
const ROE_CONTRAST: f64 = 32.0;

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

/// Whether the greatest of some densities is less than so many times the least.
#[inline(always)]
pub fn is_within<V: Lanes, const CELLS: usize>(contrast: f64, densities: [V; CELLS]) -> V::Mask {
    let (mut least, mut most) = (densities[0], densities[0]);
    for density in densities {
        (least, most) = (least.min(density), most.max(density));
    }
    (V::of(contrast) * least).gt(most)
}

/// Roe's flux, or HLLC, or with the densities of the six cells HLLC-LM. At a strong contact all are HLLC.
#[inline(always)]
pub fn flux_of_waves<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    states: &[State<V, N>; 2],
    is_roe: bool,
    densities: Option<[V; 6]>,
) -> [V; N] {
    let mut roe = None;
    if is_roe {
        let is_mild = is_within(ROE_CONTRAST, [states[0].conserved[0], states[1].conserved[0]]);
        let (flux, _) = *roe.insert((flux_roe(gas, states), is_mild));
        if V::all(is_mild) {
            return flux;
        }
    }
    let hllc = flux_hllc(gas, states, densities);
    match roe {
        Some((roe, is_mild)) => each!(|m| V::select(is_mild, roe[m], hllc[m])),
        None => hllc,
    }
}

/// Toro, Spruce and Speares's HLLC flux, with Davis's bounds on the wave speeds.
///
/// With `densities` it is Fleischmann, Adami and Adams's HLLC-LM, which takes away most of the dissipation of
/// the two outer waves as the flow through the face comes to rest.
#[inline(always)]
fn flux_hllc<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    states: &[State<V, N>; 2],
    densities: Option<[V; 6]>,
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
    if let Some(densities) = densities {
        let waves: [[V; N]; 2] = each!(|side| {
            let mut jump = states[side].conserved;
            jump[1] = jump[1] + mass[side];
            jump[N - 1] = jump[N - 1] + mass[side].mul_add(contact, p[side]);
            let size = outer[side] * ((contact - u[side]) / (outer[side] - contact));
            each!(|m| size * jump[m])
        });
        let lost = V::of(0.5)
            * lost_share((u[0].abs() / c[0]).max(u[1].abs() / c[1]))
                .min(V::of(1.0 - LEAST_DAMPING));
        let [low, high]: [V; 2] = each!(|side| {
            let (state, scale) =
                (states[side].conserved, V::of(1.0 / REST) / (states[side].conserved[0] * c[side]));
            let velocity: [V; N] = each!(|m| state[m] * scale);
            face_dot(velocity, velocity).min(V::of(1.0))
        });
        let lost = lost * low.max(high);
        let lost = V::select(is_within(STRONG_CONTRAST, densities), lost, zero);
        inner = each!(|m| lost.neg_mul_add(waves[0][m] + waves[1][m], inner[m]));
    }
    let is_subsonic = zero.gt(outer[0]) & outer[1].gt(zero);
    each!(|m| V::select(is_subsonic, inner[m], flux[m]))
}

/// `1 - sin(pi/2 min(1, mach / 0.1))`, by the series of a cosine, which is the same on every machine.
#[inline(always)]
fn lost_share<V: Lanes>(mach: V) -> V {
    let angle = V::of(std::f64::consts::FRAC_PI_2)
        * V::of(10.0).neg_mul_add(mach, V::of(1.0)).max(V::of(0.0));
    let (square, mut sum) = (angle.square(), V::of(0.0));
    for k in (1..=10).rev() {
        sum = square * V::of(1.0 / f64::from(2 * k * (2 * k - 1))) * (V::of(1.0) - sum);
    }
    sum
}

/// The speed of each wave.
#[inline(always)]
pub fn wave_speeds<V: Lanes, const N: usize>(velocity: V, sound_speed: V) -> [V; N] {
    let mut speeds = [velocity; N];
    (speeds[0], speeds[N - 1]) = (velocity - sound_speed, velocity + sound_speed);
    speeds
}

/// Roe's flux, with Harten and Hyman's entropy fix on the acoustic waves.
#[inline(always)]
fn flux_roe<V: Lanes, const N: usize>(gas: &Gas<V::Float>, states: &[State<V, N>; 2]) -> [V; N] {
    let c: [V; 2] = each!(|side| gas.sound_speed_of(&states[side]));
    let inputs: [RoeInput<V, N>; 2] = each!(|side| {
        let (state, density) = (&states[side], states[side].conserved[0]);
        let volume = V::of(1.0) / density;
        RoeInput {
            density: density.abs(),
            velocity: each!(|m| state.conserved[m] * volume),
            enthalpy: gas.over_gamma_minus_one(c[side].square()),
        }
    });
    let average = RoeAverage::new(gas, inputs[0], inputs[1]);
    let [low, high]: [[V; N]; 2] = each!(|side| wave_speeds(states[side].velocity, c[side]));
    let speeds: [V; N] = wave_speeds(average.velocity[1], average.sound_speed);
    let waves = average
        .projection(gas, Units::usual())
        .waves(each!(|m| states[1].conserved[m] - states[0].conserved[m]));
    let dissipation = average.combine(
        gas,
        Units::usual(),
        each!(|m| {
            let (size, spread) = (speeds[m].abs(), (speeds[m] - low[m]).max(high[m] - speeds[m]));
            waves[m] * if m == 0 || m == N - 1 { size.max(spread) } else { size }
        }),
    );
    let (f_minus, f_plus) = (states[0].flux(), states[1].flux());
    each!(|m| V::of(0.5) * ((f_minus[m] + f_plus[m]) - dissipation[m]))
}
