//! Density and pressure stay positive, and the limiter does nothing else.

use lopweno::{Boundary, Error, Euler, Report, Sweep};

use crate::common::*;
use crate::naive::euler::primitive;

in_both_precisions!(
    random_riemann_problems_stay_positive,
    wild_noise_stays_positive,
    a_lasting_vacuum_stays_positive,
    a_negative_face_state_still_gives_a_finite_flux,
    where_it_is_not_needed_the_limiter_changes_no_bit,
    only_the_counted_faces_change,
);

/// Takes steps at the CFL number with no second try, and returns the number of limited faces.
#[track_caller]
fn step_boldly<T: Precision>(flow: &mut Flow<T>, steps: usize) -> u64 {
    let (mut dt, mut limited) = (flow.survey().time_step, 0);
    for step in 0..steps {
        let report = flow.step(dt).unwrap_or_else(|why| panic!("step {step}: {why}: {flow:?}"));
        (dt, limited) = (report.time_step, limited + report.limited_faces);
    }
    for cell in cells_of(&flow.grid) {
        let [density, .., pressure] = primitive(flow.euler.gamma, flow.get(cell));
        assert!(density > 0.0 && pressure > 0.0, "{cell:?}: {flow:?}");
    }
    limited
}

/// Density ratios to 1e6, pressure ratios to 1e9, and Mach numbers as high as the precision holds.
fn hard_state<T: Precision>(random: &mut Random, dimensions: usize) -> State {
    random.wild_state(dimensions, [6.0, 9.0], T::either(5000.0, 1000.0))
}

fn any_box(random: &mut Random) -> lopweno::Grid {
    let sides = [Boundary::Periodic, Boundary::Reflecting, Boundary::Transmissive];
    boxed(
        random.pick(&[&[40][..], &[40], &[40], &[14, 12], &[14, 12], &[6, 6, 6]]),
        random.pick(&sides),
    )
}

fn random_riemann_problems_stay_positive<T: Precision>() {
    let mut limited = 0;
    for_seeds(150, |random| {
        let (euler, grid) = (random.method(), any_box(random));
        let octants = [0; 8].map(|_| hard_state::<T>(random, grid.dimensions));
        let half = |cell: Cell, axis: usize| (2 * cell[axis] as usize / grid.cells[axis]) << axis;
        let mut stepped = Flow::<T>::new(euler, grid, |cell| {
            octants[(0..3).map(|k| half(cell, k)).sum::<usize>()]
        });
        let mut advanced = stepped.clone();
        limited += step_boldly(&mut stepped, 15);
        assert_eq!(advanced.run(15).retries, 0);
        assert_same(&advanced.interior(), &stepped.interior(), &stepped);
    });
    assert!(limited > 0);
}

#[test]
fn an_advance_gets_through_with_any_gamma() {
    for_seeds(150, |random| {
        let (euler, grid) = (
            with(random.method(), |euler| euler.gamma = random.pick(&[1.001, 3.0, 7.0])),
            any_box(random),
        );
        let sides = [0; 2].map(|_| hard_state::<f64>(random, grid.dimensions));
        Flow::<f64>::new(euler, grid, |[i, ..]| sides[2 * i as usize / grid.cells[0]]).run(15);
    });
}

fn wild_noise_stays_positive<T: Precision>() {
    for_seeds(150, |random| {
        let (euler, grid) = (random.method(), any_box(random));
        let mut flow = Flow::<T>::new(euler, grid, |_| hard_state::<T>(random, grid.dimensions));
        assert!(step_boldly(&mut flow, 8) > 0);
    });
}

/// Gas leaves through both ends, so the density falls for as long as the run lasts.
fn a_lasting_vacuum_stays_positive<T: Precision>() {
    for euler in methods() {
        for speed in [2.0, 4.0, 100.0] {
            step_boldly(&mut tube::<T>(euler, 64, [[1.0, -speed, 0.4], [1.0, speed, 0.4]]), 1000);
        }
    }
}

#[test]
fn the_blast_waves_need_the_limiter_with_zeta81() {
    for name in ["zeta81", "lop-zeta81"] {
        let euler = with(Euler::default(), |euler| euler.scheme = scheme(name));
        let pressure = |i| [1000.0, 0.01, 100.0][usize::from(i >= 40) + usize::from(i >= 360)];
        let grid = boxed(&[400], Boundary::Reflecting);
        let start = Flow::<f64>::new(euler, grid, |[i, ..]| [1.0, 0.0, 0.0, 0.0, pressure(i)]);
        let report = start.clone().advance(0.0..0.038, None, None).unwrap();
        assert!(report.limited_faces > 0 && report.retries == 0, "{report:?}");
        let unlimited =
            with(start, |flow| flow.euler.positivity = false).advance(0.0..0.038, None, None);
        assert!(unlimited.map_or_else(|why| why.error == Error::StepFailed, |ok| ok.retries > 0));
    }
}

fn a_negative_face_state_still_gives_a_finite_flux<T: Precision>() {
    let parabola = [6.001, 2.001, 0.001, 0.001, 2.001, 6.001];
    for scheme in schemes() {
        assert!((face_states::<T>(&scheme, &parabola)[0][0] + 0.332_333).abs() < 2e-6, "{scheme}");
    }
    for (euler, variable) in methods().into_iter().flat_map(|euler| [(euler, 0), (euler, 4)]) {
        let flow = Flow::<T>::new(euler, boxed(&[6], Boundary::Transmissive), |[i, ..]| {
            with([1.0, 0.0, 0.0, 0.0, 1.0], |state| state[variable] = parabola[i as usize])
        });
        let (fluxes, _) = flow.sweep_through([0; 3], &Sweep::new(0));
        assert!(fluxes.interior().iter().all(|flux| flux.is_finite()), "{flow:?}");
    }
}

fn where_it_is_not_needed_the_limiter_changes_no_bit<T: Precision>() {
    for euler in methods() {
        let mach = T::either(1000.0, 30.0);
        let fast_wave = Flow::<T>::new(euler, boxed(&[64], Boundary::Periodic), |[i, ..]| {
            [1.0 + 0.2 * (i as f64 * std::f64::consts::TAU / 64.0).sin(), mach, 0.0, 0.0, 1.0]
        });
        for mut flow in [tube(euler, 100, SOD), fast_wave] {
            let mut unlimited = with(flow.clone(), |flow| flow.euler.positivity = false);
            assert_eq!(
                (flow.run(40).limited_faces, unlimited.run(40).limited_faces),
                (0, 0),
                "{flow:?}"
            );
            assert_same(&flow.interior(), &unlimited.interior(), &flow);
        }
    }
}

fn only_the_counted_faces_change<T: Precision>() {
    let (mut changed, mut counted) = (0, 0);
    for_seeds(200, |random| {
        let cells = random.count(1..=300);
        let mut flow = random.rough_flow::<T>(&[cells]);
        let ratio = flow.survey().time_step / flow.grid.spacing[0];
        let sweep = with(Sweep::new(0), |sweep| sweep.dt_over_dx = ratio);
        let (limited, Report { limited_faces: count, .. }) = flow.sweep_through([0; 3], &sweep);
        flow.euler.positivity = false;
        let (unlimited, _) = flow.sweep_through([0; 3], &sweep);
        let differ =
            cells_of(&limited.grid).filter(|&k| limited.get(k) != unlimited.get(k)).count();
        assert!(differ as u64 <= count, "{differ} faces changed, {count} counted: {flow:?}");
        // A state for which the flux has no value becomes its cell's without the limiter too.
        flow.euler.safeguards = false;
        let without_value = flow.sweep_through([0; 3], &sweep).1.safeguarded_faces;
        (changed, counted) =
            (changed + differ as u64, counted + count - without_value.min(count - differ as u64));
    });
    // An upwind flux may not use the state that was drawn back.
    assert!(changed > counted * 9 / 10, "{changed} faces changed, {counted} counted");
}
