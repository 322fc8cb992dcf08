//! The Euler calls against the textbook: every method, boundary and direction, without the safeguards.

use lopweno::{Boundary, Pass, Report, Sweep, View, ViewMut};

use crate::common::*;
use crate::naive::{Judge, euler as textbook};

in_both_precisions!(
    sweeps_agree_with_the_textbook,
    the_limiter_agrees_with_the_textbook,
    smooth_faces_take_the_linear_scheme,
    right_hand_sides_agree_with_the_textbook
);

fn sweeps_agree_with_the_textbook<T: Precision>() {
    let (mut judge, mut random) = (Judge::default(), Random::new(0));
    for faces in (1..=70).chain([256, 257, 258, 300]) {
        for method in methods() {
            let variables = random.count(3..=5);
            let (axis, scheme) = (random.count(0..=variables - 3), random.pick(&variants()));
            let euler = with(method, |e| (e.scheme, e.positivity) = (scheme, false));
            // The drift makes some lines supersonic.
            let (drift, calm) = (random.real(-2.5..2.5), random.mild_state(variables - 2));
            let grid = boxed(&[faces + 5], Boundary::Transmissive);
            let grid = random.layout(with(grid, |grid| grid.velocities = variables - 2));
            let line = Flow::<T>::new(euler, with(grid, |grid| grid.ghosts[0] = 0), |_| {
                let noise = random.mild_state(variables - 2);
                let state = std::array::from_fn(|m| 0.7 * calm[m] + 0.3 * noise[m]);
                with(state, |state| state[axis + 1] += drift)
            });
            let given = random.one_in(2).then_some(7.0);
            let sweep = with(Sweep::new(axis), |sweep| sweep.wave_speed = given);
            check_sweep(&mut judge, &line, &sweep, &mut random);
        }
    }
    judge.conclude(0.005);
}

fn the_limiter_agrees_with_the_textbook<T: Precision>() {
    let (mut judge, mut limited) = (Judge::default(), 0);
    for_seeds(16, |random| {
        for method in methods() {
            let grid = with(boxed(&[45], Boundary::Transmissive), |grid| {
                grid.velocities = random.count(1..=3)
            });
            let line = Flow::<T>::new(method, grid.with_planar_strides(), |_| {
                random.wild_state(grid.velocities, [1.5; 2], 2.0)
            });
            let sweep =
                with(Sweep::new(0), |sweep| sweep.dt_over_dx = 0.5 / line.survey().wave_speeds[0]);
            limited += check_sweep(&mut judge, &line, &sweep, random).limited_faces;
        }
    });
    assert!(limited > 1000, "{limited}");
    judge.conclude(0.005);
}

fn smooth_faces_take_the_linear_scheme<T: Precision>() {
    let (mut judge, mut counts) = (Judge::default(), [0; 2]);
    for_seeds(4, |random| {
        for method in methods() {
            let grid = with(boxed(&[150], Boundary::Transmissive), |grid| {
                grid.velocities = random.count(1..=3)
            });
            let euler = with(method, |euler| euler.tolerance = 1e-2);
            let line = Flow::<T>::new(euler, grid.with_planar_strides(), |[i, ..]| {
                let (noise, size) = (
                    random.mild_state(grid.velocities),
                    if random.one_in(15) { 0.05 } else { 1e-3 },
                );
                std::array::from_fn(|m| {
                    size * noise[m] + [1.0, 0.3, 0.0, 0.0, 1.0][m] * (2.0 + (0.1 * i as f64).sin())
                })
            });
            let (report, states) =
                (check_sweep(&mut judge, &line, &Sweep::new(0), random), line.interior());
            let smooth = states
                .as_chunks()
                .0
                .windows(6)
                .filter(|&six| textbook::is_smooth(&euler, six.try_into().unwrap()))
                .count() as u64;
            assert_eq!((report.smooth_faces, report.rough_faces), (smooth, 145 - smooth));
            counts = [counts[0] + smooth, counts[1] + report.rough_faces];
        }
    });
    assert!(counts.iter().all(|&count| count > 1000), "{counts:?}");
    judge.conclude(0.005);
}

/// This bounds what the tolerance can do to a face state.
#[test]
fn no_scheme_is_further_from_the_linear_one_than_0_35_third_differences() {
    let mut random = Random::new(0);
    for other in schemes() {
        let u = random.line::<f64>(2000);
        let ([states, _], [linear, _]) =
            (face_states::<f64>(&other, &u), face_states::<f64>(&scheme("linear"), &u));
        for (k, five) in u.windows(5).take(states.len()).enumerate() {
            let third = largest(five.windows(4).map(|u| u[3] - 3.0 * u[2] + 3.0 * u[1] - u[0]));
            assert!((states[k] - linear[k]).abs() <= 0.35 * third + 1e-14, "{five:?}: {other}");
        }
    }
}

fn check_sweep<T: Precision>(
    judge: &mut Judge,
    line: &Flow<T>,
    sweep: &Sweep,
    random: &mut Random,
) -> Report {
    let (cells, variables, axis) = (line.grid.cells[0], line.grid.variables(), sweep.axis);
    let (line, states) =
        (&with(line.clone(), |line| line.euler.safeguards = false), line.interior());
    let own = textbook::wave_speed(line.euler.gamma, states.as_chunks().0.iter().copied(), axis);
    let expected = |six: &[f64]| {
        let (six, speed) = (six.as_chunks().0.try_into().unwrap(), sweep.wave_speed.unwrap_or(own));
        textbook::face_flux::<T>(&line.euler, six, axis, [speed, 2.0 * sweep.dt_over_dx]).to_vec()
    };
    let strides = |grid: &lopweno::Grid| grid.strides.map(|[m, i, ..]| [i, m]).unwrap();
    let mut report = Report::default();
    for isa in backends() {
        let grid = random.layout(with(line.grid, |grid| grid.cells[0] -= 5));
        let mut out =
            Flow::<T>::of_conserved(line.euler, with(grid, |g| g.ghosts[0] = 0), |_| [f64::NAN; 5]);
        let q = View::new(&line.q, &[cells, variables], &strides(&line.grid)).unwrap();
        let flux = ViewMut::new(&mut out.q, &[cells - 5, variables], &strides(&grid)).unwrap();
        let euler = with(line.euler, |euler| euler.scheme.isa = Some(isa));
        report = euler.sweep(sweep, q, flux, &mut T::nans(Sweep::scratch())).unwrap();
        assert!((report.wave_speeds[axis] / own - 1.0).abs() < 8.0 * T::ROUNDING);
        for (got, six) in out.interior().chunks(5).zip(states.windows(30).step_by(5)) {
            judge.check::<T>(got, six, 64.0, &expected, &(euler, sweep));
        }
    }
    report
}

fn check_rhs<T: Precision>(judge: &mut Judge, mut flow: Flow<T>) {
    (flow.euler.positivity, flow.euler.safeguards) = (false, false);
    let ((out, report), speeds) =
        (flow.rhs(&Pass::new(0.0, None)).unwrap(), textbook::wave_speeds(&flow));
    assert!(distance(&report.wave_speeds, &speeds) < 32.0 * T::ROUNDING, "{flow:?}");
    for cell in cells_of(&flow.grid) {
        let expected = |star: &[f64]| {
            let star = star.as_chunks().0;
            let (rate, weight) = (
                textbook::transport(&flow, cell, star, speeds),
                textbook::weight(flow.euler.gravity, star[3]),
            );
            (0..5).map(|m| rate[m] + weight[m]).collect()
        };
        let star = textbook::star(&flow, cell);
        judge.check::<T>(&out.get(cell), star.as_flattened(), 128.0, &expected, &(cell, &flow));
    }
}

fn right_hand_sides_agree_with_the_textbook<T: Precision>() {
    let mut judge = Judge::default();
    let mut check = |random: &mut Random, cells: &[usize]| {
        let flow = random.mild_flow::<T>(cells);
        check_rhs(&mut judge, flow.laid_out(random.layout(flow.grid)));
    };
    for_seeds(200, |random| {
        let cells = random.cells();
        check(random, &cells);
    });
    // Rows longer than a tile, and planes of more rows than a tile.
    let beyond_tiles: [&[usize]; 6] =
        [&[520], &[259, 4], &[3, 258], &[17, 18, 17], &[2, 19, 35], &[257, 2, 2]];
    beyond_tiles.iter().for_each(|cells| check(&mut Random::new(cells[0] as u64), cells));
    judge.conclude(0.005);
}

#[test]
fn steps_agree_with_the_textbook() {
    for_seeds(100, |random| {
        let cells = random.cells();
        let mut flow = random.mild_flow::<f64>(&cells);
        (flow.euler.positivity, flow.euler.safeguards) = (false, false);
        let speeds = textbook::wave_speeds(&flow);
        let (dt, grid) = (flow.survey().time_step, flow.grid);
        let is_flat = |&axis: &usize| {
            grid.cells[axis] == 1
                && grid.boundaries[axis]
                    .iter()
                    .all(|side| [Boundary::Periodic, Boundary::Transmissive].contains(side))
        };
        let axes = (0..cells.len())
            .filter(|axis| !is_flat(axis) || (0..cells.len()).all(|axis| is_flat(&axis)));
        let cfl: f64 = axes
            .map(|k| dt * (speeds[k] + flow.euler.gravity[k].abs() * dt) / grid.spacing[k])
            .sum();
        assert!((cfl / 0.5 - 1.0).abs() < 1e-14);
        let expected = textbook::step(&flow, dt);
        let report = flow.step(dt).unwrap();
        let error = distance(&flow.interior(), &expected.interior());
        assert!(error < 1e-11, "{error:e}: {flow:?}");
        assert!(distance(&report.wave_speeds, &textbook::wave_speeds(&expected)) < 1e-11);
    });
}
