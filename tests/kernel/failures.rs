//! A call that fails says why and where, and loses nothing.

use lopweno::{
    Boundary, Error, Euler, Failure, Pass, Pool, Stage, Sweep, View, ViewMut, Workspace,
};

use crate::common::*;
use crate::naive::euler::{conserved, wave_speed};

in_both_precisions!(
    a_bad_cell_is_named_and_nothing_changes,
    a_bad_cell_is_found_wherever_it_lies,
    a_step_that_is_too_long_is_refused,
    a_failure_in_any_stage_leaves_the_state_as_it_was,
    an_advance_stops_at_the_last_good_step,
    an_advance_can_be_resumed,
    an_advance_always_ends,
);

/// Asserts that a call fails and leaves every bit of the array as it was.
#[track_caller]
fn failure_of<T: Precision, X: std::fmt::Debug>(
    start: &Flow<T>,
    call: impl FnOnce(&mut Flow<T>) -> Result<X, Failure>,
) -> (Error, Option<Cell>) {
    let mut flow = start.clone();
    let failure = call(&mut flow).expect_err(&format!("{start:?}"));
    assert!(flow.bits() == start.bits(), "{failure}, and the state has changed: {start:?}");
    (failure.error, failure.report.cell)
}

/// Conserved states that are not valid, each with its status.
fn bad_states() -> [(State, Error); 8] {
    [
        (conserved(1.4, [1.0, 0.5, 0.0, 0.0, -1.0]), Error::NotPositive),
        ([1.0, 2.0, 0.0, 0.0, 2.0], Error::NotPositive),
        ([0.0, 0.0, 0.0, 0.0, 1.0], Error::NotPositive),
        ([-1.0, 0.0, 0.0, 0.0, -1.0], Error::NotPositive),
        ([1.0, 0.0, 0.0, 0.0, f64::NAN], Error::NotFinite),
        ([1.0, f64::NAN, 0.0, 0.0, 1.0], Error::NotFinite),
        ([1.0, 0.0, 0.0, 0.0, f64::INFINITY], Error::NotFinite),
        ([f64::INFINITY, 0.0, 0.0, 0.0, 1.0], Error::NotFinite),
    ]
}

fn a_bad_cell_is_named_and_nothing_changes<T: Precision>() {
    for (state, error) in bad_states() {
        let flow = with(tube::<T>(Euler::default(), 32, SOD), |flow| flow.set([17, 0, 0], state));
        let expected = (error, Some([17, 0, 0]));
        assert_eq!(failure_of(&flow, |flow| flow.step(1e-3)), expected);
        assert_eq!(failure_of(&flow, |flow| flow.advance(0.0..0.1, None, None)), expected);
        assert_eq!(failure_of(&flow, |f| f.euler.wave_speeds(&f.grid, &f.q)), expected);
        assert_eq!(failure_of(&flow, |f| f.euler.to_primitive(&f.grid, &mut f.q)), expected);
        let sweep = |fluxes: &mut Flow<T>| {
            let q = View::new(&flow.q, &[32, 3], &[3, 1]).unwrap();
            let out = ViewMut::new(&mut fluxes.q, &[27, 3], &[3, 1]).unwrap();
            flow.euler.sweep(&Sweep::new(0), q, out, &mut T::nans(Sweep::scratch()))
        };
        assert_eq!(failure_of(&flow.blank(), sweep), expected);
    }
}

fn a_bad_cell_is_found_wherever_it_lies<T: Precision>() {
    for_seeds(500, |random| {
        let cells = random.cells();
        let flow = random.mild_flow::<T>(&cells);
        let mut flow = flow.laid_out(random.layout(flow.grid));
        let readable: Vec<_> = cells_of(&flow.grid).chain(flow.host_ghosts()).collect();
        let (cell, (state, error)) = (random.pick(&readable), random.pick(&bad_states()));
        let pass = Pass::new(flow.survey().time_step, Some(flow.survey().wave_speeds));
        flow.set(cell, state);
        let expected = (error, Some(cell));
        assert_eq!(failure_of(&flow, |flow| flow.step(pass.dt)), expected, "{flow:?}");
        assert_eq!(failure_of(&flow, |flow| flow.rhs(&pass)), expected, "{flow:?}");
        let stage = |q: &mut Flow<T>| q.stage(Stage::First, &pass, None, &mut q.blank());
        assert_eq!(failure_of(&flow, stage), expected, "{flow:?}");
    });
}

fn a_step_that_is_too_long_is_refused<T: Precision>() {
    let hot = conserved(1.4, [1.0, 0.0, 0.0, 0.0, 9.0]);
    let flow = with(tube::<T>(Euler::default(), 32, SOD), |flow| flow.set([17, 0, 0], hot));
    let dt = 100.0 * 0.5 / 32.0 / wave_speed(1.4, [hot], 0);
    assert_eq!(failure_of(&flow, |flow| flow.step(dt)), (Error::StepTooLong, Some([17, 0, 0])));
    // The report of the failure has a step that works.
    let advice = flow.clone().step(dt).unwrap_err().report.time_step;
    assert!((100.0 * advice / dt - 1.0).abs() < 1e-6 && flow.clone().step(advice).is_ok());
}

/// The first stage that fails, and its cell.
fn failing_stage<T: Precision>(start: &Flow<T>, dt: f64) -> Option<(usize, Option<Cell>)> {
    let mut q = start.clone();
    STAGES.into_iter().enumerate().find_map(|(k, stage)| {
        let mut out = start.clone();
        let outcome = q.stage(stage, &Pass::new(dt, None), None, &mut out);
        q = out;
        outcome.err().map(|failure| (k, failure.report.cell))
    })
}

/// Mild noise with no limiter, and with one cell that may be too much for it.
fn fragile_flow<T: Precision>(random: &mut Random, cells: &[usize]) -> Flow<T> {
    let mut flow = random.mild_flow::<T>(cells);
    (flow.euler.positivity, flow.euler.cfl) = (false, random.real(0.8..1.4));
    let cell = random.pick(&cells_of(&flow.grid).collect::<Vec<_>>());
    let state =
        with(random.mild_state(flow.grid.velocities), |state| state[4] *= random.real(1.0..60.0));
    flow.set(cell, conserved(flow.euler.gamma, state));
    flow.laid_out(random.layout(flow.grid))
}

/// Copies of a flow side by side along x, enough of them for a pool to share out.
fn repeated<T: Precision>(flow: &Flow<T>) -> Flow<T> {
    let (period, copies) = (flow.grid.cells[0], 2500 / cells_of(&flow.grid).count() + 1);
    let grid = with(flow.grid, |grid| (grid.cells[0], grid.strides) = (copies * period, None));
    Flow::of_conserved(flow.euler, grid, |[i, j, k]| flow.get([i % period as isize, j, k]))
}

fn a_failure_in_any_stage_leaves_the_state_as_it_was<T: Precision>() {
    let pool = Pool::new(3).unwrap();
    for cells in [&[40][..], &[19, 6], &[5, 4, 6]] {
        let mut seen = [0; 3];
        for seed in 0..100_000 {
            let mut flow = fragile_flow::<T>(&mut Random::new(seed), cells);
            flow.grid.boundaries[0] = [Boundary::Periodic; 2];
            let dt = flow.survey().time_step;
            let Some((stage, cell)) =
                failing_stage(&flow, dt).filter(|&(stage, _)| seen[stage] < 2)
            else {
                continue;
            };
            for (flow, pool) in
                [(&flow, None), (&repeated(&flow), None), (&repeated(&flow), Some(&pool))]
            {
                let mut scratch = T::nans(flow.grid.step_scratch(pool).unwrap());
                let work = Workspace::new(&mut scratch).with_pool(pool);
                let failure = failure_of(flow, |f| f.euler.step(&f.grid, dt, &mut f.q, work));
                assert_eq!(failure, (Error::StepFailed, cell), "stage {stage}: {flow:?}");
            }
            seen[stage] += 1;
            if seen == [2; 3] {
                break;
            }
        }
        assert_eq!(seen, [2; 3], "{cells:?} did not fail twice in each stage");
    }
}

fn an_advance_stops_at_the_last_good_step<T: Precision>() {
    let euler = with(Euler::default(), |e| (e.scheme, e.positivity) = (scheme("linear"), false));
    let start = tube::<T>(euler, 100, [[1.0, -4.0, 0.4], [1.0, 4.0, 0.4]]);
    let (mut failed, mut good) = (start.clone(), start.clone());
    let Failure { error, report, .. } = failed.advance(1.0..2.0, None, None).unwrap_err();
    assert!(matches!(error, Error::StepFailed | Error::Stalled), "{error}");
    assert!(report.steps > 0 && report.retries > 0 && report.time > 1.0, "{report:?}");
    let stopped = good.advance(1.0..2.0, Some(report.steps), None).unwrap_err();
    assert_eq!((stopped.error, stopped.report.time), (Error::StepLimit, report.time));
    assert_same(&failed.interior(), &good.interior(), report);
}

fn an_advance_can_be_resumed<T: Precision>() {
    for_seeds(30, |random| {
        let cells = random.cells();
        let mut whole = fragile_flow::<T>(random, &cells);
        whole.euler.positivity = true;
        let (mut resumed, end) = (whole.clone(), 0.1 + 7.3 * whole.survey().time_step);
        let report = whole.advance(0.1..end, None, None).unwrap();
        let (mut time, mut steps) = (0.1, 0);
        while time < end {
            let part = resumed.advance(time..end, Some(2), None).unwrap_or_else(|why| why.report);
            assert!(part.steps > 0);
            (time, steps) = (part.time, steps + part.steps);
        }
        assert_eq!((time, report.time, steps), (end, end, report.steps));
        assert_same(&resumed.interior(), &whole.interior(), &whole);
    });
}

fn an_advance_always_ends<T: Precision>() {
    let flow = tube::<T>(Euler::default(), 32, SOD);
    let error_of = |flow, time| failure_of(flow, |flow| flow.advance(time, None, None)).0;
    assert_eq!(error_of(&flow, 1e20..2e20), Error::Stalled);
    for time in [0.0..f64::INFINITY, 0.0..f64::NAN, f64::NAN..1.0, 1.0..0.0, -f64::MAX..f64::MAX] {
        assert_eq!(error_of(&flow, time), Error::Time);
    }
    assert_eq!(flow.clone().advance(3.0..3.0, None, None).map(|r| (r.steps, r.time)), Ok((0, 3.0)));
    assert_eq!(flow.clone().run(5).steps, 5);

    // No halving helps a flux that overflows.
    let fast = T::either(1e120, 1e15);
    let overflowing = tube::<T>(Euler::default(), 8, [[1.0, fast, fast * fast]; 2]);
    assert_eq!(error_of(&overflowing, 0.0..1e9), Error::StepFailed);
}
