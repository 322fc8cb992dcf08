//! For each safeguard, a flow whose exact solution is known, and that goes wrong without it.

use std::f64::consts::TAU;

use lopweno::{Boundary, Euler, Flux, Form, Grid, Pass, Variables};

use crate::common::*;
use crate::naive::euler::primitive;

fn by(flux: Flux) -> Euler {
    with(Euler::default(), |euler| euler.flux = flux)
}

/// Asserts that an error is below one bound with the safeguards, which are counted, and above another without them.
#[track_caller]
fn assert_needed(euler: Euler, [most, least]: [f64; 2], error: impl Fn(Euler) -> (f64, u64)) {
    let [(on, counted), (off, _)] =
        [true, false].map(|is_on| error(with(euler, |euler| euler.safeguards = is_on)));
    assert!(
        on < most && counted > 0 && off > least,
        "{on:e} with {counted} faces, {off:e} without: {euler:?}"
    );
}

/// Advances by so many steps, and returns the safeguarded faces, if no step fails or is taken again.
fn run(flow: &mut Flow<f64>, steps: u64) -> Option<u64> {
    let report = flow.advance(0.0..f64::MAX, Some(steps), None).unwrap_err().report;
    (report.steps == steps && report.retries == 0).then_some(report.safeguarded_faces)
}

/// The most that noise in the pressure grows in a periodic box with some densities and one velocity.
fn growth(
    euler: Euler,
    cells: &[usize],
    velocity: [f64; 2],
    density: impl Fn(isize) -> f64,
) -> (f64, u64) {
    let (mut random, grid) =
        (Random::new(0), with(boxed(cells, Boundary::Periodic), |grid| grid.velocities = 2));
    let mut flow = Flow::<f64>::new(euler, grid, |[i, ..]| {
        [density(i), velocity[0], velocity[1], 0.0, 1.0 + 1e-8 * random.real(-1.0..1.0)]
    });
    let noise = |flow: &Flow<f64>| {
        largest(cells_of(&grid).map(|cell| primitive(1.4, flow.get(cell))[4] - 1.0))
    };
    let (start, mut most, mut faces) = (noise(&flow), 0.0_f64, 0);
    for _ in 0..10 {
        let Some(more) = run(&mut flow, 200) else { return (f64::INFINITY, faces) };
        (most, faces) = (most.max(noise(&flow) / start), faces + more);
    }
    (most, faces)
}

fn light(cells: std::ops::Range<isize>) -> impl Fn(isize) -> f64 {
    move |i| if cells.contains(&i) { 1e-3 } else { 1.0 }
}

#[test]
fn a_pocket_of_light_gas_stays_at_rest() {
    assert_needed(by(Flux::Hllc), [2.0, 100.0], |euler| {
        growth(euler, &[24], [0.0; 2], light(5..8))
    });
}

#[test]
fn roes_flux_keeps_a_strong_contact_at_rest() {
    let euler = with(by(Flux::Roe), |euler| euler.cfl = 0.8);
    assert_needed(euler, [2.0, 100.0], |euler| growth(euler, &[24], [0.0; 2], light(5..17)));
}

#[test]
fn hllc_lm_keeps_a_strong_contact_along_a_stream() {
    assert_needed(by(Flux::HllcLm), [2.0, 100.0], |euler| {
        growth(euler, &[24], [0.0, 0.5], light(5..17))
    });
}

#[test]
fn hllc_lm_lets_no_noise_grow_in_a_stream() {
    let euler = with(by(Flux::HllcLm), |euler| euler.variables = Variables::Primitive);
    assert_needed(euler, [2.0, 100.0], |euler| growth(euler, &[12, 12], [0.004, 0.0], |_| 1.0));
}

/// The wind in a column that is open at both ends, with an inversion of 15 K per km.
#[test]
fn hllc_lm_keeps_air_at_rest() {
    let mut grid = Grid::new(&[20, 2], &[500.0, 5000.0]).unwrap().with_boundary(Boundary::Periodic);
    grid.boundaries[0] = [Boundary::Hydrostatic; 2];
    let euler = with(by(Flux::HllcLm), |euler| euler.gravity[0] = -crate::rest::GRAVITY);
    assert_needed(euler, [6e-3, 6e-2], |euler| {
        let mut flow = Flow::<f64>::new(euler, grid, |[k, ..]| {
            crate::rest::air_at(500.0 * (k as f64 + 0.5), -0.015)
        });
        let report = flow.advance(0.0..900.0, None, None).unwrap();
        (largest(flow.q.chunks(4).map(|q| q[1] / q[0])), report.safeguarded_faces)
    });
}

/// The averages over so many cells of a periodic shape, after it has moved by `shift`.
fn averages(shape: &dyn Fn(f64) -> f64, cells: usize, shift: f64) -> Vec<f64> {
    let gauss = [(-0.6_f64.sqrt(), 5.0), (0.0, 8.0), (0.6_f64.sqrt(), 5.0)];
    let at = |cell: usize, point: f64| {
        shape(((cell as f64 + 0.5 + point / 2.0) / cells as f64 - shift).rem_euclid(1.0))
    };
    (0..cells)
        .map(|cell| gauss.iter().map(|&(point, weight)| weight / 18.0 * at(cell, point)).sum())
        .collect()
}

/// The L1 error of a shape of density that a stream carries for some time.
fn carried(
    euler: Euler,
    shape: &dyn Fn(f64) -> f64,
    cells: usize,
    [speed, time]: [f64; 2],
) -> (f64, u64) {
    let [start, end] = [0.0, speed * time].map(|shift| averages(shape, cells, shift));
    let mut flow = Flow::<f64>::new(euler, boxed(&[cells], Boundary::Periodic), |[i, ..]| {
        [start[i as usize], speed, 0.0, 0.0, 1.0]
    });
    let Ok(report) = flow.advance(0.0..time, None, None) else { return (f64::INFINITY, 0) };
    let errors = flow.q.chunks(3).zip(end).map(|(q, exact)| (q[0] - exact).abs());
    (errors.sum::<f64>() / cells as f64, report.safeguarded_faces)
}

fn sine(depth: f64) -> impl Fn(f64) -> f64 {
    move |x| 1.0 + depth * (TAU * x).sin()
}

#[test]
fn the_bottom_of_a_trough_keeps_its_accuracy() {
    assert_needed(by(Flux::Hllc), [2e-7, 2e-6], |euler| {
        carried(euler, &sine(1.0 - 1e-6), 64, [1.0, 0.1])
    });
}

/// The flow through the deepest two is supersonic, where the published limiter costs as much.
#[test]
fn deep_waves_and_bubbles_are_hardly_limited() {
    let bubble =
        |ratio: f64| move |x: f64| ratio - (ratio - 1.0) * (-((x - 0.5) / 0.08).powi(2)).exp();
    let ratio = |shape: &dyn Fn(f64) -> f64, cells: usize, speed: f64, way: f64| {
        let [on, off] = [true, false].map(|is_on| {
            let euler = with(Euler::default(), |euler| euler.positivity = is_on);
            carried(euler, shape, cells, [speed, way / speed]).0
        });
        on / off
    };
    let slow = [
        ratio(&sine(0.99), 16, 1.0, 1.0),
        ratio(&bubble(100.0), 64, 0.5, 0.2),
        ratio(&bubble(1000.0), 100, 0.5, 0.2),
    ];
    let fast = [ratio(&sine(0.999), 32, 30.0, 1.0), ratio(&sine(0.999), 64, 100.0, 1.0)];
    assert!(largest(slow) < 1.25 && largest(fast) < 4.5, "{slow:?} {fast:?}");
}

/// The densities lie on a parabola whose bottom is below 0.
#[test]
fn no_mass_flows_upstream_from_the_bottom_of_a_trough() {
    for euler in methods().into_iter().filter(|euler| euler.form == Form::Fv) {
        let densities = [6.1, 2.1, 0.1, 0.1, 2.1, 6.1];
        let flow = Flow::<f64>::new(euler, boxed(&[6], Boundary::Transmissive), |[i, ..]| {
            [densities[i as usize], 1.0, 0.0, 0.0, 1.0]
        });
        let (fluxes, _) = flow.fluxes(0, &Pass::new(0.0, None), None).unwrap();
        assert!(fluxes[3 * 3] >= 0.0, "{}: {flow:?}", fluxes[3 * 3]);
    }
}

/// The factor by which the greatest `p / rho^gamma` rises in 300 steps. In the exact solution it does not.
fn heating(euler: Euler, sides: Boundary, [spot, around]: [State; 2], width: isize) -> (f64, u64) {
    let grid = Grid::new(&[24], &[1.0]).unwrap().with_boundary(sides);
    let mut flow = Flow::<f64>::new(euler, grid, |[i, ..]| if i < width { spot } else { around });
    let start = crate::hard_flows::greatest_entropy(&flow);
    let faces = run(&mut flow, 300);
    faces.map_or((f64::INFINITY, 0), |faces| {
        (crate::hard_flows::greatest_entropy(&flow) / start, faces)
    })
}

#[test]
fn a_hot_spot_is_not_drained() {
    let states = [1.0, 1e-4].map(|pressure| [1.0, 0.0, 0.0, 0.0, pressure]);
    assert_needed(by(Flux::Hllc), [3.0, 10.0], |euler| {
        heating(euler, Boundary::Reflecting, states, 1)
    });
}

#[test]
fn a_thin_spot_is_not_drained_slowly() {
    let euler = with(by(Flux::Roe), |euler| euler.form = Form::Fd);
    let states = [0.006, 1.0].map(|density| [density, 0.3, 0.0, 0.0, 1.0]);
    assert_needed(euler, [3.0, 10.0], |euler| heating(euler, Boundary::Periodic, states, 4));
}

/// Drained, it gets so hot in the first stage that the second is unstable.
#[test]
fn the_light_side_of_a_jump_does_not_outrun_its_time_step() {
    let euler = with(Euler::default(), |euler| {
        (euler.scheme, euler.form, euler.gamma) = (scheme("linear"), Form::Fd, 1.1)
    });
    assert_needed(euler, [1.0, 1.0], |euler| {
        let mut flow = tube::<f64>(euler, 24, [[174.0, 0.0, 5e-5], [0.36, -0.058, 0.0083]]);
        run(&mut flow, 4).map_or((f64::INFINITY, 0), |faces| (0.0, faces))
    });
}

#[test]
fn cold_gas_falls_freely() {
    let euler = with(Euler::default(), |euler| euler.gravity[0] = -1.0);
    assert_needed(euler, [1e-8, 1.0], |euler| {
        let mut flow = Flow::<f64>::new(euler, boxed(&[8], Boundary::Periodic), |_| {
            [1.0, 0.0, 0.0, 0.0, 1e-6]
        });
        let faces = run(&mut flow, 10);
        faces.map_or((f64::INFINITY, 0), |faces| {
            ((primitive(1.4, flow.get([0; 3]))[4] / 1e-6 - 1.0).abs(), faces)
        })
    });
}

/// Isothermal air for an hour, on cells of up to half a scale height.
#[test]
fn ordinary_air_never_takes_the_falling_frame() {
    for (cfl, width) in [(0.8, 1000.0), (1.0, 1000.0), (0.5, 1600.0), (1.4, 4000.0)] {
        let grid = Grid::new(&[(20000.0 / width) as usize], &[width])
            .unwrap()
            .with_boundary(Boundary::Reflecting);
        let euler = with(by(Flux::Hllc), |e| (e.cfl, e.gravity[0]) = (cfl, -crate::rest::GRAVITY));
        let mut flow = Flow::<f64>::new(euler, grid, |[k, ..]| {
            crate::rest::air_at(width * (k as f64 + 0.5), 0.0)
        });
        let report = flow.advance(0.0..3600.0, None, None).unwrap();
        let temperatures = cells_of(&grid)
            .map(|cell| primitive(1.4, flow.get(cell)))
            .map(|w| w[4] / w[0] / crate::rest::GAS_CONSTANT);
        let cooling = largest(temperatures.map(|temperature| temperature - 300.0));
        assert!(
            report.safeguarded_faces == 0 && (cooling < 0.02 || width > 1000.0),
            "{cooling} K: {report:?}"
        );
    }
}

#[test]
fn only_the_counted_faces_change() {
    let mut changed = 0;
    for_seeds(200, |random| {
        let flow = random.rough_flow::<f64>(&[40]);
        let pass = Pass::new(flow.survey().time_step, None);
        let [(on, report), (off, none)] = [true, false].map(|is_on| {
            with(flow.clone(), |flow| flow.euler.safeguards = is_on).fluxes(0, &pass, None).unwrap()
        });
        let n = flow.grid.variables();
        let differ =
            on.chunks(n).zip(off.chunks(n)).take(40).filter(|(a, b)| a != b).count() as u64;
        assert!(
            differ <= report.safeguarded_faces && none.safeguarded_faces == 0,
            "{differ}, {report:?}: {flow:?}"
        );
        changed += differ;
    });
    assert!(changed > 500, "{changed}");
}
