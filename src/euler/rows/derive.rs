//! What the fluxes need of each cell, from its conserved variables.

use super::quantity::Quantity::{self, *};
use crate::euler::physics::gas::Gas;
use crate::euler::physics::positivity::pressure_floor;
use crate::memory::Rows;
use crate::simd::{Lanes, each, vectorised};

/// Fills the other rows of whole vectors of cells, that of [`RootDensity`] only if it is wanted.
/// Returns whether all the cells are valid.
pub fn derive<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    plane: Rows<V::Float>,
    wants_root: bool,
) -> bool {
    vectorised!(V, {
        let (gas, plane) = (*gas, plane.some(0, Quantity::count(N)));
        let mut is_valid = V::of(1.0).gt(V::of(0.0));
        for at in (0..plane.len() / V::WIDTH).map(|k| k * V::WIDTH) {
            let state: [V; N] = each!(|m| plane.load(Conserved(m).row(N), at));
            let cell = gas.derive(state);
            for m in 1..N - 1 {
                plane.store(Velocity(m).row(N), at, cell.primitive[m]);
            }
            plane.store(Pressure.row(N), at, cell.primitive[N - 1]);
            plane.store(SoundSpeed.row(N), at, gas.sound_speed(cell.enthalpy));
            plane.store(
                PressureFloor.row(N),
                at,
                pressure_floor(&gas, cell.primitive[N - 1], state[N - 1]),
            );
            if wants_root {
                plane.store(RootDensity.row(N), at, state[0].sqrt());
            }
            is_valid = is_valid & cell.is_valid;
        }
        V::false_bits(is_valid) == 0
    })
}
