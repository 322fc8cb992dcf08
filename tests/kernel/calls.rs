//! The levels of the API agree with each other, and each takes only what it says.

use lopweno::{
    Boundary, Error, Euler, Flux, Form, Grid, Isa, Pass, Pool, Rule, Scheme, Stage, Sweep,
    Variables,
};

use crate::common::*;
use crate::naive::euler::conserved;

in_both_precisions!(
    sweeps_and_the_right_hand_side_make_the_first_stage,
    the_output_of_a_stage_may_be_its_base,
    conversions_agree_with_the_textbook,
);

fn sweeps_and_the_right_hand_side_make_the_first_stage<T: Precision>() {
    for_seeds(100, |random| {
        let cells = random.cells();
        let mut flow = random.rough_flow::<T>(&cells);
        // The test's conversion of a fixed state does not round as the library's does.
        flow.grid =
            flow.grid.with_boundary(random.pick(&[Boundary::Periodic, Boundary::Reflecting]));
        flow.euler.gravity = [0.0; 3];
        let (lopweno::Report { time_step: dt, wave_speeds, .. }, mut staged) =
            (flow.survey(), flow.blank());
        let limited = flow
            .stage(Stage::First, &Pass::new(dt, None), None, &mut staged)
            .unwrap()
            .limited_faces;
        let (rates, report) = flow.rhs(&Pass::new(dt, None)).unwrap();
        assert_eq!((report.limited_faces, report.wave_speeds), (limited, wave_speeds));
        let by_rates: Vec<_> =
            flow.interior().iter().zip(rates.interior()).map(|(q, rate)| q + dt * rate).collect();

        let mut by_sweeps = Flow::<f64>::of_conserved(flow.euler, flow.grid, |cell| flow.get(cell));
        for (axis, &speed) in wave_speeds.iter().enumerate().take(cells.len()) {
            // dt / dx over the axis's share of the CFL number is that number over the speed.
            let sweep = with(Sweep::new(axis), |s| {
                (s.wave_speed, s.dt_over_dx) = (Some(speed), 0.5 / speed)
            });
            for first in cells_of(&flow.grid).filter(|cell| cell[axis] == 0) {
                let (fluxes, _) = flow.sweep_through(first, &sweep);
                for k in 0..cells[axis] as isize {
                    let (cell, ratio) =
                        (with(first, |cell| cell[axis] = k), dt / flow.grid.spacing[axis]);
                    let (q, low, high) =
                        (by_sweeps.get(cell), fluxes.get([k, 0, 0]), fluxes.get([k + 1, 0, 0]));
                    by_sweeps.set(cell, std::array::from_fn(|m| q[m] + ratio * (low[m] - high[m])));
                }
            }
        }
        for other in [by_rates, by_sweeps.interior()] {
            let error = distance(&other, &staged.interior()) / largest(flow.interior());
            assert!(error <= 16.0 * T::ROUNDING, "{error:e}: {flow:?}");
        }
    });
}

fn the_output_of_a_stage_may_be_its_base<T: Precision>() {
    for_seeds(60, |random| {
        let (cells, stage) = (random.cells(), random.pick(&STAGES[1..]));
        let q = random.rough_flow::<T>(&cells);
        let base = Flow::new(q.euler, q.grid, |_| random.mild_state(q.grid.velocities));
        let (pass, mut apart, mut in_place) =
            (Pass::new(q.survey().time_step, None), q.blank(), base.clone());
        assert_eq!(
            q.stage(stage, &pass, Some(&base), &mut apart),
            q.stage(stage, &pass, None, &mut in_place)
        );
        assert_same(&in_place.interior(), &apart.interior(), &q);
        in_place.assert_only_interior_differs_from(&base);
    });
}

fn conversions_agree_with_the_textbook<T: Precision>() {
    for_seeds(60, |random| {
        let cells = random.cells();
        let (euler, grid) = (random.method(), random.grid(&cells));
        let grid = random.layout(grid);
        let start = Flow::<T>::of_conserved(euler, grid, |_| random.mild_state(grid.velocities));
        let expected = cells_of(&grid).flat_map(|cell| conserved(euler.gamma, start.get(cell)));
        let (expected, mut flow): (Vec<_>, _) = (expected.collect(), start.clone());
        euler.to_conserved(&grid, &mut flow.q).unwrap();
        assert!(distance(&flow.interior(), &expected) <= 4.0 * T::ROUNDING * largest(expected));
        euler.to_primitive(&grid, &mut flow.q).unwrap();
        assert!(distance(&flow.interior(), &start.interior()) <= 8.0 * T::ROUNDING);
        flow.assert_only_interior_differs_from(&start);

        let last = cells_of(&grid).last().unwrap();
        assert_eq!(grid.index(1, last), Some(flow.index(1, last)));
        flow.set(last, [1.0, 0.0, 0.0, 0.0, -1.0]);
        let before = flow.bits();
        let failure = euler.to_conserved(&grid, &mut flow.q).unwrap_err();
        assert_eq!((failure.error, failure.report.cell), (Error::NotPositive, Some(last)));
        assert!(flow.bits() == before);
    });
}

#[test]
fn scratch_is_two_states_and_a_bounded_part_for_each_thread() {
    let pool = Pool::new(4).unwrap();
    let bounds = [13_000, 36_000, 560_000];
    let shapes: [&[usize]; 6] =
        [&[1], &[1 << 24], &[32, 32], &[4096, 4096], &[8, 8, 8], &[512, 512, 512]];
    for cells in shapes {
        let grid = with(boxed(cells, Boundary::Periodic), |grid| grid.velocities = 3);
        for (pool, threads) in [(None, 1), (Some(&pool), 4)] {
            let (stage, step) =
                (grid.stage_scratch(pool).unwrap(), grid.step_scratch(pool).unwrap());
            assert!(step <= stage + 2 * grid.array_len().unwrap(), "{cells:?}");
            assert!(stage <= threads * bounds[cells.len() - 1], "{cells:?}: {stage}");
        }
    }
}

type Change<X> = fn(&mut X);

#[test]
fn a_combination_that_means_nothing_is_refused() {
    for &rule in Rule::ALL {
        let plain = scheme(rule.name());
        let is_z_type = !["linear", "js", "m", "zs", "teno5"].contains(&rule.name());
        let has_power =
            ["z", "z-db", "zeta5", "zeta81", "a", "a-phi1", "d", "yc"].contains(&rule.name());
        let cases: [(Change<Scheme>, bool, Error); 6] = [
            (|s| s.lop = true, is_z_type, Error::LopUndefined),
            (|s| s.power = 1, has_power, Error::Power),
            (|s| s.epsilon = Some(1e-6), rule != Rule::Linear, Error::Epsilon),
            (|s| s.threshold = Some(1e-3), rule == Rule::Teno5, Error::Threshold),
            (|s| s.lambda = Some(0.1), rule == Rule::ZPlus, Error::Lambda),
            (|s| s.lambda = None, rule != Rule::ZPlus, Error::Lambda),
        ];
        for (change, is_allowed, error) in cases {
            assert_eq!(with(plain, change).check().err(), (!is_allowed).then_some(error), "{rule}");
        }
        assert_eq!(format!("lop-{rule}").parse::<Scheme>().is_ok(), is_z_type);
    }
    for &isa in Isa::ALL {
        let expected = outcome_on(isa, Error::IsaUnsupported);
        assert_eq!(on(isa, Scheme::default()).check(), expected);
    }

    let cases: [(Change<Flow<f64>>, Error); 10] = [
        (|f| (f.euler.form, f.euler.flux) = (Form::Fd, Flux::HllcLm), Error::FluxForm),
        (
            |f| (f.euler.form, f.euler.variables) = (Form::Fd, Variables::Primitive),
            Error::VariablesForm,
        ),
        (|f| f.euler.tolerance = -1e-3, Error::Tolerance),
        (|f| (f.euler.form, f.euler.flux) = (Form::Fd, Flux::Hllc), Error::FluxForm),
        (|f| f.euler.gravity[1] = 1.0, Error::Gravity),
        (|f| f.grid.boundaries[0][0] = Boundary::Periodic, Error::Boundary),
        (|f| f.grid.boundaries[0][1] = Boundary::Host, Error::Ghosts),
        (|f| f.grid.cells[1] = 2, Error::Dimensions),
        (|f| f.grid.dimensions = 2, Error::Velocities),
        (|f| _ = f.q.pop(), Error::Shape),
    ];
    for (change, error) in cases {
        let (mut flow, mut scratch) =
            (with(tube(Euler::default(), 8, SOD), change), vec![0.0; 100_000]);
        let outcome =
            flow.euler.step(&flow.grid, 1e-3, &mut flow.q, lopweno::Workspace::new(&mut scratch));
        assert_eq!(outcome.map_err(|failure| failure.error), Err(error));
    }
    assert_eq!(Grid::new(&[1 << 14; 3], &[1.0; 3]), Err(Error::TooLarge));
}
