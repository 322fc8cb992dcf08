//! The Euler calls against the textbook: every method, boundary and direction.

use lopweno::{Boundary, Pass, Sweep, View, ViewMut};

use crate::common::*;
use crate::naive::{Judge, euler as textbook};

in_both_precisions!(sweeps_agree_with_the_textbook, right_hand_sides_agree_with_the_textbook);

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

fn check_sweep<T: Precision>(
    judge: &mut Judge,
    line: &Flow<T>,
    sweep: &Sweep,
    random: &mut Random,
) {
    let (cells, variables, axis) = (line.grid.cells[0], line.grid.variables(), sweep.axis);
    let states = line.interior();
    let own = textbook::wave_speed(line.euler.gamma, states.as_chunks().0.iter().copied(), axis);
    let expected = |six: &[f64]| {
        let (six, speed) = (six.as_chunks().0.try_into().unwrap(), sweep.wave_speed.unwrap_or(own));
        textbook::face_flux::<T>(&line.euler, six, axis, speed).to_vec()
    };
    let strides = |grid: &lopweno::Grid| grid.strides.map(|[m, i, ..]| [i, m]).unwrap();
    for isa in backends() {
        let grid = random.layout(with(line.grid, |grid| grid.cells[0] -= 5));
        let mut out =
            Flow::<T>::of_conserved(line.euler, with(grid, |g| g.ghosts[0] = 0), |_| [f64::NAN; 5]);
        let q = View::new(&line.q, &[cells, variables], &strides(&line.grid)).unwrap();
        let flux = ViewMut::new(&mut out.q, &[cells - 5, variables], &strides(&grid)).unwrap();
        let euler = with(line.euler, |euler| euler.scheme.isa = Some(isa));
        let report = euler.sweep(sweep, q, flux, &mut T::nans(Sweep::scratch())).unwrap();
        assert!((report.wave_speeds[axis] / own - 1.0).abs() < 8.0 * T::ROUNDING);
        for (got, six) in out.interior().chunks(5).zip(states.windows(30).step_by(5)) {
            judge.check::<T>(got, six, 64.0, &expected, &(euler, sweep));
        }
    }
}

fn check_rhs<T: Precision>(judge: &mut Judge, mut flow: Flow<T>) {
    flow.euler.positivity = false;
    let ((out, report), speeds) =
        (flow.rhs(&Pass::new(0.0, None)).unwrap(), textbook::wave_speeds(&flow));
    assert!(distance(&report.wave_speeds, &speeds) < 32.0 * T::ROUNDING, "{flow:?}");
    let expected = |star: &[f64]| textbook::rate(&flow, star.as_chunks().0, speeds).to_vec();
    for cell in cells_of(&flow.grid) {
        let star = textbook::star(&flow, cell);
        judge.check::<T>(&out.get(cell), star.as_flattened(), 128.0, &expected, &(cell, &flow));
    }
}

fn right_hand_sides_agree_with_the_textbook<T: Precision>() {
    let mut judge = Judge::default();
    let mut check = |random: &mut Random, cells: &[usize]| {
        let mut flow = random.mild_flow::<T>(cells);
        flow.euler.scheme.weights = lopweno::Weights::Full;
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
        (flow.euler.positivity, flow.euler.scheme.weights) = (false, lopweno::Weights::Full);
        let speeds = textbook::wave_speeds(&flow);
        let dt = 0.5 / (0..3).map(|axis| speeds[axis] / flow.grid.spacing[axis]).sum::<f64>();
        assert!((flow.survey().time_step / dt - 1.0).abs() < 1e-14);
        let expected = textbook::step(&flow, dt);
        let report = flow.step(dt).unwrap();
        let error = distance(&flow.interior(), &expected.interior());
        assert!(error < 1e-11, "{error:e}: {flow:?}");
        assert!(distance(&report.wave_speeds, &textbook::wave_speeds(&expected)) < 1e-11);
    });
}
