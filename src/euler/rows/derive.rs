//! What the fluxes need of each cell, from its conserved variables.

use super::quantity::Quantity::{self, *};
use super::settings::Settings;
use crate::memory::Rows;
use crate::simd::{Lanes, each, vectorised};

/// Fills the other rows of whole vectors of cells, the last two only if the method reads
/// them. Returns whether all the cells are valid.
pub fn derive<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    plane: Rows<V::Float>,
) -> bool {
    vectorised!(V, {
        let (gas, plane) = (settings.gas, plane.some(0, Quantity::count(N)));
        let for_averages = settings.needs_roe_averages();
        let for_speeds = settings.needs_sound_speeds();
        let mut is_valid = V::of(1.0).gt(V::of(0.0));
        for at in (0..plane.len() / V::WIDTH).map(|k| k * V::WIDTH) {
            let state: [V; N] = each!(|m| plane.load(Conserved(m).row(N), at));
            let cell = gas.derive(state);
            for m in 1..N - 1 {
                plane.store(Velocity(m).row(N), at, cell.primitive[m]);
            }
            plane.store(Pressure.row(N), at, cell.primitive[N - 1]);
            if for_averages {
                plane.store(Enthalpy.row(N), at, cell.enthalpy);
            }
            if for_speeds {
                plane.store(SoundSpeed.row(N), at, gas.sound_speed(cell.enthalpy));
            }
            is_valid = is_valid & cell.is_valid;
        }
        V::false_bits(is_valid) == 0
    })
}
