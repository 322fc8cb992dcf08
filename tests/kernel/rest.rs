//! Gas at rest stays at rest, with every method and boundary in one to three dimensions.

use lopweno::{Boundary, Euler, Flux, Grid, Primitive};

use crate::common::*;
use crate::naive::euler::primitive;

in_both_precisions!(
    noise_does_not_grow_in_uniform_gas_or_at_a_contact,
    an_atmosphere_with_any_lapse_rate_stays_as_it_is,
    a_tiny_gravity_changes_no_flux,
    the_image_of_a_very_fast_flow_is_valid,
);

/// By the linear theory of sound, this can only fall.
pub fn loudness<T: Precision>(flow: &Flow<T>) -> f64 {
    let energy = |cell| {
        let [density, u, v, w, pressure] = primitive(1.4, flow.get(cell));
        density * (u * u + v * v + w * w) + (pressure - 1.0).powi(2) / 1.4
    };
    cells_of(&flow.grid).map(energy).sum::<f64>().sqrt()
}

fn noise_does_not_grow_in_uniform_gas_or_at_a_contact<T: Precision>() {
    let still = Boundary::Fixed(Primitive { density: 1.0, velocity: [0.0; 3], pressure: 1.0 });
    let sides = [
        Boundary::Periodic,
        Boundary::Reflecting,
        Boundary::Transmissive,
        Boundary::Hydrostatic,
        Boundary::Host,
        still,
    ];
    // Sound crosses the lighter gas in 48 steps or fewer.
    let boxes: [(&[usize], u64); 3] = [(&[24], 2000), (&[12, 8], 500), (&[6, 5, 4], 250)];
    let mut faults = Faults::default();
    for_seeds(1, |random| {
        for euler in methods_and_tolerances() {
            for ((cells, steps), side) in
                boxes.into_iter().flat_map(|it| sides.map(|side| (it, side)))
            {
                let between = random.magnitude(0.0..3.0);
                let ratio = random.pick(&[1.0, between, between, 1000.0]);
                let grid = with(boxed(cells, side), |grid| grid.ghosts[..cells.len()].fill(3));
                // The light gas lies in a box of any width.
                let spot = [0, 1, 2].map(|k| {
                    cells.get(k).map_or(0..1, |&len| 1..random.count(2..=len - 1) as isize)
                });
                let is_light = |cell: Cell| (0..3).all(|k| spot[k].contains(&cell[k]));
                let is_inside =
                    |cell: Cell| (0..3).all(|k| (0..grid.cells[k] as isize).contains(&cell[k]));
                let mut flow = Flow::<T>::new(euler, grid, |cell| {
                    let noise = f64::from(is_inside(cell)) * random.real(-1.0..1.0);
                    let density = if is_light(cell) { 1.0 / ratio } else { 1.0 };
                    [density, 0.0, 0.0, 0.0, 1.0 + T::either(1e-8, 1e-4) * noise]
                });
                let start = loudness(&flow);
                let growth = [(); 5].map(|()| {
                    flow.run(steps / 5);
                    loudness(&flow) / start
                });
                // An open side keeps letting in the state of its last cell, which soon fills the box.
                let is_open = matches!(side, Boundary::Transmissive | Boundary::Hydrostatic);
                let holds = largest(growth) < if is_open { 30.0 } else { 2.0 };
                faults.check(
                    holds,
                    &flow,
                    format_args!("{growth:.1?} times at {ratio:.1}:1 in {spot:?}"),
                );
            }
        }
    });
    faults.conclude();
}

pub const GAS_CONSTANT: f64 = 287.0;
pub const GRAVITY: f64 = 9.81;

/// Air whose temperature falls from 300 K by `lapse` per metre.
pub fn air_at(height: f64, lapse: f64) -> State {
    let temperature = 300.0 - lapse * height;
    let scale_heights =
        if lapse == 0.0 { height / 300.0 } else { (300.0 / temperature).ln() / lapse };
    let pressure = 1e5 * (-GRAVITY / GAS_CONSTANT * scale_heights).exp();
    [pressure / (GAS_CONSTANT * temperature), 0.0, 0.0, 0.0, pressure]
}

/// Ten kilometres on 20 cells, for 30 crossings of sound.
fn an_atmosphere_with_any_lapse_rate_stays_as_it_is<T: Precision>() {
    let (wall, open, mut faults) = (Boundary::Reflecting, Boundary::Hydrostatic, Faults::default());
    let ends = [[wall, wall], [wall, open], [open, wall], [open, open]];
    for_seeds(1, |random| {
        for euler in methods_and_tolerances() {
            for (dimensions, ends) in (1..=3).flat_map(|d| ends.map(|ends| (d, ends))) {
                let (axis, is_upright) = (random.count(0..=dimensions - 1), random.one_in(2));
                let cells = with(vec![2; dimensions], |cells| cells[axis] = 20);
                let spacing = with(vec![5000.0; dimensions], |spacing| spacing[axis] = 500.0);
                let beside = random.pick(&[Boundary::Periodic, wall]);
                let grid = Grid::new(&cells, &spacing).unwrap().with_boundary(beside);
                let grid = with(grid, |grid| grid.boundaries[axis] = ends);
                // Beyond 9.8 K per km, air that can overturn does.
                let lapse = random.real(-0.015..if dimensions == 1 { 0.015 } else { 0.0095 });
                let exact = |cell: Cell| {
                    air_at(
                        500.0
                            * (0.5 + if is_upright { cell[axis] } else { 19 - cell[axis] } as f64),
                        lapse,
                    )
                };
                let euler =
                    with(euler, |e| e.gravity[axis] = if is_upright { -GRAVITY } else { GRAVITY });
                let mut flow = Flow::<T>::new(euler, grid, |cell| {
                    with(exact(cell), |air| air[4] *= 1.0 + 1e-7 * random.real(-1.0..1.0))
                });
                flow.advance(0.0..900.0, None, None).unwrap();
                let pairs =
                    || cells_of(&grid).map(|cell| (exact(cell), primitive(1.4, flow.get(cell))));
                let heating =
                    largest(pairs().map(|(a, b)| (b[4] / b[0] - a[4] / a[0]) / GAS_CONSTANT));
                let wind = largest(pairs().flat_map(|(_, b)| [b[1], b[2], b[3]]));
                let loss = largest(pairs().map(|(a, b)| b[0] / a[0] - 1.0));
                // With both ends open nothing holds the column, and the error of truncation moves it.
                let most_wind = if ends == [open; 2] { 6e-3 } else { 1e-3 };
                let holds = heating < T::either(0.05, 0.2)
                    && wind < T::either(most_wind, 0.02)
                    && loss < 2e-3;
                faults.check(
                    holds,
                    &flow,
                    format_args!("{heating:.1e} K, {wind:.1e} m/s, {loss:.1e} at {lapse:.4}"),
                );
            }
        }
    });
    faults.conclude();
}

fn a_tiny_gravity_changes_no_flux<T: Precision>() {
    let mut random = Random::new(0);
    for euler in methods() {
        let flow = Flow::<T>::new(euler, boxed(&[20], Boundary::Hydrostatic), |_| {
            with(random.mild_state(1), |state| state[1] *= 0.01)
        });
        let [without, within] = [0.0, 1e-30].map(|gravity| {
            let flow = with(flow.clone(), |flow| flow.euler.gravity[0] = gravity);
            flow.fluxes(0, &lopweno::Pass::new(0.0, None), None).unwrap().0
        });
        assert_same(&without, &within, &flow);
    }
}

/// The pressure is then a few roundings of the energy, and must survive the making of the cells beyond a wall.
fn the_image_of_a_very_fast_flow_is_valid<T: Precision>() {
    let (mut tried, pass) = (0, lopweno::Pass::new(0.0, None));
    for_seeds(400, |random| {
        let (mach, angle) = (T::either(7e7, 3e3) * random.real(0.5..2.0), random.real(0.0..6.3));
        let (is_tilted, flux) = (random.one_in(2), random.pick(Flux::ALL));
        let euler =
            with(Euler::default(), |e| (e.flux, e.gravity[0]) = (flux, random.real(0.0..1.0)));
        let flow = Flow::<T>::new(euler, boxed(&[4, 4], Boundary::Reflecting), |_| {
            [1.4, mach, 0.0, 0.0, 1.0]
        });
        if euler.wave_speeds(&flow.grid, &flow.q).is_ok() {
            let tilted = [angle.cos(), angle.sin()].repeat(20);
            let areas = is_tilted.then(|| Array::new(&[2, 5, 4], dense(&[2, 5, 4]), &tilted));
            flow.fluxes(0, &pass, areas.as_ref()).unwrap();
            tried += 1;
        }
    });
    assert!(tried > 200, "{tried}");
}
