//! The loops over cells: whether they are valid, what follows from their states, and which faces are smooth.

use std::ops::Range;

use super::room::{GasRoom, MOST_SLOTS, RoomView};
use crate::euler::physics::axes::Vector;
use crate::euler::physics::flux::flux_through;
use crate::euler::physics::gas::{Gas, State};
use crate::euler::tolerance::third_difference;
use crate::memory::{Fan, Records, Span, SpanMut};
use crate::simd::{Lanes, each, vectorised};

#[inline(always)]
fn is_finite<V: Lanes, const N: usize>(metric: Vector<V>) -> V::Mask {
    let [x, y, z] = each!(|k| V::of(f64::INFINITY).gt(metric[k.min(N - 3)].abs()));
    x & y & z
}

/// Whether some states and their metrics are all valid. They may be copied to `spare`.
pub fn are_valid<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    states: &Fan<Span<V::Float>>,
    metrics: Option<&Fan<Span<V::Float>>>,
    spare: SpanMut<V::Float>,
) -> bool {
    vectorised!(V, {
        let (gas, mut is_valid) = (*gas, V::of(1.0).gt(V::of(0.0)));
        let table = states.table::<V>(spare);
        for cell in 0..states.places.1 {
            let row = table.row::<V>(0, cell).first(N);
            is_valid = is_valid & gas.derive::<V, N>(each!(|m| row.get(m))).is_valid;
        }
        if let Some(metrics) = metrics {
            let table = metrics.table::<V>(spare);
            for cell in 0..metrics.places.1 {
                let row = table.row::<V>(0, cell).first(N - 2);
                is_valid = is_valid & is_finite::<V, N>(each!(|k| row.get(k.min(N - 3))));
            }
        }
        V::all(is_valid)
    })
}

/// Completes some slots whose cells have just been read, and sets the lanes of each that are `invalid`. Returns whether
/// there are any.
pub fn derive<V: Lanes, const N: usize>(
    room: &GasRoom<V::Float>,
    slots: Range<usize>,
    invalid: &mut [u16; MOST_SLOTS],
) -> bool {
    vectorised!(V, {
        let (view, gas, mut any) = (RoomView::<V, N>::new(room), room.settings.gas, 0);
        let slots = slots.start..slots.end.min(MOST_SLOTS);
        let [states, primitives]: [Records<V, [V; N]>; 2] =
            each!(|k| [view.parts.states, view.parts.primitives][k].records().first(MOST_SLOTS));
        for slot in slots.clone() {
            // In the order of the grid's axes every call agrees on what is valid, and x and y can be exchanged.
            let cell = gas.derive(states.get_all(slot));
            let (mut primitive, mut is_valid) = (cell.primitive, cell.is_valid);
            primitive[0] = cell.enthalpy;
            primitives.set_all(slot, primitive);
            if view.has_metrics {
                is_valid = is_valid & is_finite::<V, N>(view.cells_at(slot).metric(0));
            }
            invalid[slot] = V::false_bits(is_valid) as u16;
            any |= invalid[slot];
        }
        if room.settings.splits {
            for slot in slots {
                let cell = view.cells_at(slot);
                let (conserved, primitive) = (cell.conserved(0), cell.primitive(0));
                let velocity = primitive[1];
                let sound_speed = gas.sound_speed(primitive[0]);
                let [fluxes, speeds] = view.parts.split;
                if view.has_metrics {
                    fluxes
                        .records()
                        .set_all(slot, flux_through(conserved, primitive, cell.metric(0)));
                    speeds.records().set_all(slot, [sound_speed]);
                } else {
                    let state = State { conserved, velocity, pressure: primitive[N - 1] };
                    view.set_in_order(fluxes, slot, state.flux());
                    speeds.records().set_all(slot, sizes_of_speeds(velocity, sound_speed));
                }
            }
        }
        any != 0
    })
}

/// Those of `u - c`, `u` and `u + c`.
#[inline(always)]
pub fn sizes_of_speeds<V: Lanes>(velocity: V, sound_speed: V) -> [V; 3] {
    [(velocity - sound_speed).abs(), velocity.abs(), (velocity + sound_speed).abs()]
}

/// Finds the lanes that are smooth within the tolerance, for each face of the window.
pub fn find_smooth<V: Lanes, const N: usize>(room: &GasRoom<V::Float>, smooth: &mut [u16]) {
    vectorised!(V, {
        let (view, tolerance) = (RoomView::<V, N>::along(0, room), room.settings.tolerance);
        // Of each four cells, the third differences of the density, the roughest momentum and the energy. They wait
        // where the fluxes will be.
        let (thirds, per_face) = (view.parts.fluxes.records::<V, [V; 3]>(), view.order - 2);
        for slot in 0..smooth.len() + per_face - 1 {
            let cells = view.cells_at(slot);
            let cells: [[V; N]; 4] = each!(|cell| cells.conserved(cell));
            let sizes: [V; N] =
                each!(|m| third_difference::<V>(each!(|cell| cells[cell][m])).abs());
            thirds.set_all(
                slot,
                [sizes[0], sizes[1].max(sizes[2.min(N - 2)]).max(sizes[N - 2]), sizes[N - 1]],
            );
        }
        for (slot, lanes) in smooth.iter_mut().enumerate() {
            let mut roughness = thirds.get_all(slot);
            for third in slot + 1..slot + per_face {
                let third = thirds.get_all(third);
                roughness = each!(|m| roughness[m].max(third[m]));
            }
            let (cells, below) = (view.cells_at(slot), view.radius());
            let densities = each!(|side| cells.conserved(below + side)[0]);
            let pressures = each!(|side| cells.primitive(below + side)[N - 1]);
            let is_smooth = tolerance.admits_density(roughness[0], densities)
                & tolerance.admits_motion(roughness, densities, pressures);
            *lanes = V::mask_bits(is_smooth) as u16;
        }
    })
}
