//! The flux where the library splits: Lax-Friedrichs splitting of each wave with its own speed, after Jiang and Shu.
//!
//! A flux is a central one, less the dissipation of the first-order flux, plus the reconstructed increments of both
//! parts. With metrics the waves are those of the cells' fluxes through the face's own metric, so that the weights never
//! see the grid. What the cells' metrics add to that goes by the central formula, as in the technique of Nonomura,
//! Terakado, Abe and Fujii.

use super::cells::sizes_of_speeds;
use super::room::{AROUND, Face, FaceCells, Frame, GasRoom, RoomView, in_face_axes, in_grid_axes};
use super::settings::{Known, SplitSettings};
use crate::euler::physics::gas::Gas;
use crate::euler::physics::positivity::{Neighbours, Stricter};
use crate::euler::physics::waves::{RoeAverage, Units};
use crate::simd::{Float, Lanes, Pair, always, cold_path, each, vectorised};

#[inline(always)]
fn units<V: Lanes, const N: usize>(
    settings: &SplitSettings<V::Float>,
    average: &RoeAverage<V, N>,
) -> Units<V> {
    let is_dimensionless = size_of::<V::Float>() == 8 && settings.has_dimensionless_waves;
    if is_dimensionless { average.units_of_fluxes() } else { Units::usual() }
}

/// Writes the greatest speed of each kind of wave over the cells of each face.
pub fn find_speeds<V: Lanes, const N: usize, K: Known>(room: &GasRoom<V::Float>, faces: &[Face]) {
    vectorised!(V, {
        let view = RoomView::<V, N>::knowing::<K>(room);
        let least: [V; 3] = each!(|kind| V::splat(room.settings.least_speeds[kind]));
        for (k, face) in faces.iter().enumerate() {
            let (cells, mut speeds) = (view.around(face), least);
            if let frame @ Some(Frame { area, .. }) = view.frame(k) {
                let per_area = V::of(1.0) / area.max(V::of(V::Float::TINY));
                speeds = each!(|kind| speeds[kind] * per_area);
                for cell in 0..view.order + 1 {
                    let own = sizes_of_speeds(
                        cells.state(cell, &frame).velocity,
                        cells.sound_speed(cell),
                    );
                    speeds = each!(|kind| speeds[kind].max(own[kind]));
                }
            } else {
                for pair in 0..view.radius() + 1 {
                    let [first, second] = each!(|cell| cells.speeds(2 * pair + cell));
                    speeds = each!(|kind| speeds[kind].max(first[kind].max(second[kind])));
                }
            }
            view.set_speeds(k, speeds);
        }
    })
}

/// For each wave, what turns a flux through a unit of area into its share of a part, and what so turns a state.
///
/// An absolute epsilon is for parts as a host would have them: through the whole face, in the usual units.
#[inline(always)]
fn shares<V: Lanes, const N: usize>(
    settings: &SplitSettings<V::Float>,
    view: &RoomView<V, N>,
    k: usize,
) -> [[V; N]; 2] {
    let mut half = V::of(0.5);
    if let (Some(frame), false) = (view.frame(k), settings.has_dimensionless_waves) {
        half = half * frame.area;
    }
    let per_unit = units(settings, &view.average(k)).inverses::<N>();
    let speeds = view.speeds(k);
    let of_flux: [V; N] = each!(|wave| half * per_unit[wave]);
    [
        of_flux,
        each!(|wave| of_flux[wave] * speeds[usize::from(wave > 0) + usize::from(wave == N - 1)]),
    ]
}

/// The central formula of the cells' fluxes through their own metrics, in the axes of a face.
#[inline(always)]
fn central_flux<V: Lanes, const N: usize>(
    settings: &SplitSettings<V::Float>,
    view: &RoomView<V, N>,
    k: usize,
    cells: &FaceCells<V, N>,
) -> [V; N] {
    let flux = settings.linear.central(
        view.radius(),
        #[inline(always)]
        |cell| cells.part(0, cell),
    );
    in_face_axes(&view.frame(k), flux)
}

/// Writes the first-order fluxes, and the differences of the amplitudes in both parts.
pub fn project<V: Lanes, const N: usize, K: Known>(room: &GasRoom<V::Float>, faces: &[Face]) {
    vectorised!(V, {
        let (view, settings) = (RoomView::<V, N>::knowing::<K>(room), &room.settings);
        let order = view.order;
        let radius = view.radius();
        let needs_centres = settings.needs_centres;
        let amplitudes = view.amplitudes(faces.len(), order - 1 + usize::from(needs_centres));
        let rotated = view.rotated();
        for (k, face) in faces.iter().enumerate() {
            let cells = view.around(face);
            let central = if let frame @ Some(Frame { area, .. }) = view.frame(k) {
                for cell in 0..order + 1 {
                    let state = cells.state(cell, &frame);
                    rotated.set_all(cell, state.conserved);
                    rotated.set_all(AROUND + cell, state.flux());
                }
                let own = central_flux(settings, &view, k, &cells);
                let excess = settings.linear.beyond_mean(
                    radius,
                    #[inline(always)]
                    |cell| rotated.get_all(AROUND + cell % AROUND),
                );
                each!(|m| area.neg_mul_add(excess[m], own[m]))
            } else {
                let [below, above] = each!(|side| cells.part(0, radius + side));
                each!(|m| V::of(0.5) * (below[m] + above[m]))
            };
            view.set_first_order(k, 0, central);

            let projection = view.average(k).projection(&settings.gas, Units::usual()).paired();
            let [of_flux, of_state] = shares(settings, &view, k);
            // A cell's state and its flux, in the face's axes.
            let cell = always(
                #[inline(always)]
                |cell: usize| -> [Pair<V>; N] {
                    let [state, flux] = match view.has_metrics {
                        true => [
                            rotated.get_all(cell % AROUND),
                            rotated.get_all(AROUND + cell % AROUND),
                        ],
                        false => [cells.conserved(cell), cells.part(0, cell)],
                    };
                    each!(|m| Pair(state[m], flux[m]))
                },
            );
            for index in 0..order {
                let (below, above) = (cell(index), cell(index + 1));
                let waves = projection.waves(each!(|m| above[m] - below[m]));
                let spread: [V; N] = each!(|m| of_state[m] * waves[m].0);
                if index + 1 < order {
                    amplitudes
                        .row(index, 2 * k)
                        .set_all::<N>(each!(|m| of_flux[m].mul_add(waves[m].1, spread[m])));
                }
                if index > 0 {
                    let down = each!(|m| of_flux[m].neg_mul_add(waves[m].1, spread[m]));
                    amplitudes.row(order - 1 - index, 2 * k + 1).set_all::<N>(down);
                }
                if index == radius {
                    view.set_first_order(k, 1, spread);
                }
            }
            for side in (0..2).filter(|_| needs_centres) {
                let waves = projection.waves(cell(radius + side));
                let sign = V::of([1.0, -1.0][side]);
                let centres =
                    each!(|m| of_flux[m].mul_add(waves[m].1, sign * of_state[m] * waves[m].0));
                amplitudes.row(order - 1, 2 * k + side).set_all::<N>(centres);
            }
        }
    })
}

/// Writes the central fluxes of the linear scheme, and its dissipation.
pub fn linear<V: Lanes, const N: usize, K: Known>(room: &GasRoom<V::Float>, faces: &[Face]) {
    vectorised!(V, {
        let (view, settings) = (RoomView::<V, N>::knowing::<K>(room), &room.settings);
        for (k, face) in faces.iter().enumerate() {
            let cells = view.around(face);
            view.set_first_order(k, 0, central_flux(settings, &view, k, &cells));
            let jump = settings.linear.jump(
                view.radius(),
                #[inline(always)]
                |cell| cells.conserved(cell),
            );
            let waves = view
                .average(k)
                .projection(&settings.gas, Units::usual())
                .waves(in_face_axes(&view.frame(k), jump));
            let [_, of_state] = shares(settings, &view, k);
            view.set_first_order(k, 1, each!(|m| of_state[m] * waves[m]));
        }
    })
}

/// Makes the fluxes, with the kernel's increments if it `has_increments`, and limits them. For each face of the window,
/// adds the lanes that it has `limited`.
pub fn join<V: Lanes, const N: usize, K: Known>(
    room: &GasRoom<V::Float>,
    faces: &[Face],
    has_increments: bool,
    limited: &mut [u16],
) {
    vectorised!(V, {
        let (view, settings) = (RoomView::<V, N>::knowing::<K>(room), &room.settings);
        for (k, face) in faces.iter().enumerate() {
            let [central, dissipation] = each!(|part| view.first_order(k, part));
            let increments = if has_increments { view.increments(k) } else { [V::of(0.0); N] };
            let (average, frame) = (view.average(k), view.frame(k));
            let units = units(settings, &average);
            let change =
                average.combine(&settings.gas, units, each!(|m| increments[m] - dissipation[m]));
            let (mut unit, mut area) = (units.common, V::of(1.0));
            if let Some(frame) = frame {
                area = frame.area;
                unit = if settings.has_dimensionless_waves { unit * area } else { unit };
            }
            let mut flux = each!(|m| unit.mul_add(change[m], central[m]));
            let has_area = area.gt(V::of(V::Float::TINY));
            if settings.positivity {
                let lanes = u32::from(face.lanes) & V::mask_bits(has_area);
                let changed = limit(
                    &settings.gas,
                    &view.around(face),
                    view.radius(),
                    &frame,
                    lanes,
                    &mut flux,
                );
                if changed != 0 {
                    limited[usize::from(face.slot)] |= changed as u16;
                }
            }
            if frame.is_some() {
                flux = in_grid_axes(&frame, flux);
                flux = each!(|m| V::select(has_area, flux[m], V::of(0.0)));
            }
            view.set_flux(face, flux);
        }
    })
}

/// Limits those of some lanes that need it, with the face's own speed, and returns which they are.
#[inline(always)]
fn limit<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    around: &FaceCells<V, N>,
    below: usize,
    frame: &Option<Frame<V>>,
    lanes: u32,
    flux: &mut [V; N],
) -> u32 {
    let cells = [around.state(below, frame), around.state(below + 1, frame)];
    let [low, high] = each!(|side| match frame {
        Some(_) => cells[side].velocity.abs() + around.sound_speed(below + side),
        None => around.speeds(below + side)[0].max(around.speeds(below + side)[2]),
    });
    let neighbours = Neighbours { gas, cells, half_state_rate: V::of(1.0) / low.max(high) };
    let (mut per_area, mut area) = (*flux, V::of(1.0));
    if let Some(frame) = frame {
        let inverse = V::of(1.0) / frame.area;
        (per_area, area) = (each!(|m| flux[m] * inverse), frame.area);
    }
    let is_admitted = neighbours.admit_halves(&neighbours.half_states(per_area));
    let mut changed = V::false_bits(is_admitted) & lanes;
    if changed != 0 {
        cold_path();
        let (limited, is_changed) = neighbours.limit(per_area, Stricter::none());
        changed &= V::mask_bits(is_changed);
        *flux = each!(|m| V::select(V::mask_of(changed), area * limited[m], flux[m]));
    }
    changed
}
