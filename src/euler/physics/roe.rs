//! Roe's flux: J. Comput. Phys. 43 (1981), with the entropy fix of Harten and Hyman, J. Comput. Phys. 50 (1983).

use super::flux::wave_speeds;
use super::gas::{Gas, State};
use super::waves::{RoeAverage, RoeInput, Units};
use crate::simd::{Lanes, each};

/// The fix acts on the acoustic waves alone.
#[inline(always)]
pub fn flux_roe<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    states: &[State<V, N>; 2],
) -> [V; N] {
    let c: [V; 2] = each!(|side| gas.sound_speed_of(&states[side]));
    let inputs: [RoeInput<V, N>; 2] = each!(|side| {
        let (state, density) = (&states[side], states[side].conserved[0]);
        let volume = V::of(1.0) / density;
        RoeInput {
            density,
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
            let size = speeds[m].abs();
            let spread = (speeds[m] - low[m]).max(high[m] - speeds[m]);
            waves[m] * if m == 0 || m == N - 1 { size.max(spread) } else { size }
        }),
    );
    let (f_minus, f_plus) = (states[0].flux(), states[1].flux());
    each!(|m| V::of(0.5) * ((f_minus[m] + f_plus[m]) - dissipation[m]))
}
