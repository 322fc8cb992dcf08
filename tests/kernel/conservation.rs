//! Mass, momentum and energy are kept to rounding, with the limiter at work.

use lopweno::{Boundary, Error, Euler};

use crate::common::*;

in_both_precisions!(
    a_periodic_box_keeps_every_total,
    a_walled_box_keeps_mass_and_energy,
    an_opening_vacuum_keeps_every_total,
    a_uniform_flow_does_not_change,
);

/// Runs a flow, asserts that it keeps the totals of some variables, and counts the limited faces.
#[track_caller]
fn assert_keeps<T: Precision>(mut flow: Flow<T>, steps: u64, variables: &[usize]) -> u64 {
    let before = flow.interior();
    let (limited, after) = (flow.run(steps).limited_faces, flow.interior());
    let total = |values: &[f64], m: usize| values[m..].iter().step_by(5).sum::<f64>();
    let (mass, energy) = (total(&before, 0), total(&before, 4));
    let changes: Vec<_> = after.iter().zip(&before).map(|(after, before)| after - before).collect();
    for &m in variables {
        let size = [mass, (2.0 * mass * energy).sqrt(), energy][m.div_ceil(3)];
        let drift = total(&changes, m).abs() / size / T::ROUNDING;
        assert!(drift <= 8.0, "variable {m} drifts by {drift} roundings: {flow:?}");
    }
    limited
}

fn random_boxes_keep<T: Precision>(boundary: Boundary, variables: &[usize]) {
    let mut limited = 0;
    for_seeds(100, |random| {
        let (euler, cells) = (random.method(), random.cells());
        let grid = random.grid(&cells).with_boundary(boundary);
        let states = [0; 2].map(|_| random.wild_state(grid.velocities, [3.0, 5.0], 30.0));
        // Either a Riemann problem across a diagonal, or its two states in any order.
        let (is_mixed, middle) = (random.one_in(2), cells.iter().sum::<usize>() as isize / 2);
        let flow = Flow::<T>::new(euler, grid, |[i, j, k]| {
            states[usize::from(if is_mixed { random.one_in(2) } else { i + j + k < middle })]
        });
        limited += assert_keeps(flow, 10, variables);
    });
    assert!(limited > 0);
}

fn a_periodic_box_keeps_every_total<T: Precision>() {
    random_boxes_keep::<T>(Boundary::Periodic, &[0, 1, 2, 3, 4]);
}

fn a_walled_box_keeps_mass_and_energy<T: Precision>() {
    random_boxes_keep::<T>(Boundary::Reflecting, &[0, 4]);
}

fn an_opening_vacuum_keeps_every_total<T: Precision>() {
    for euler in methods() {
        let mut flow = tube::<T>(euler, 200, [[1.0, -4.0, 0.4], [1.0, 4.0, 0.4]]);
        flow.grid = flow.grid.with_boundary(Boundary::Periodic);
        let mut unlimited = with(flow.clone(), |flow| flow.euler.positivity = false);
        let stopped = unlimited.advance(0.0..1.0, Some(500), None).unwrap_err();
        let needs_the_limiter = stopped.error != Error::StepLimit || stopped.report.retries > 0;
        let limited = assert_keeps(flow, 500, &[0, 1, 4]);
        assert!(limited > 0 || !(needs_the_limiter || euler == Euler::default()), "{euler:?}");
    }
}

fn a_uniform_flow_does_not_change<T: Precision>() {
    for_seeds(60, |random| {
        let (euler, cells) = (random.method(), random.cells());
        let state = random.wild_state(cells.len(), [6.0, 9.0], 100.0);
        let start = Flow::<T>::new(euler, boxed(&cells, Boundary::Transmissive), |_| state);
        let mut flow = start.clone();
        assert_eq!(flow.run(2).limited_faces, 0);
        assert_same(&flow.interior(), &start.interior(), &flow);
    });
}
