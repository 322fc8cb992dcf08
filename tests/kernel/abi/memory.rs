//! Calls touch nothing outside their arrays, wherever those lie.

use lopweno::{Boundary, Pass};

use super::arguments::{Setting, to_bytes};
use super::case::Case;
use super::functions::{Function, functions};
use super::pages::Placement;
use super::structs::{Field, Pool};
use crate::common::*;

fn outputs(function: Function, setting: &Setting, placement: Placement) -> Vec<Vec<u8>> {
    Case::new(function, setting, placement).succeed().outputs()
}

fn assert_alike_at(placements: [Placement; 2], setting: &Setting) {
    for function in functions() {
        let [first, second] = placements.map(|placement| outputs(function, setting, placement));
        assert!(first == second, "{} at {placements:?}: {setting:?}", function.name);
    }
}

#[test]
fn no_call_crosses_a_guard_page() {
    let (mut random, pool) = (Random::new(0), Pool::new(3));
    let others: [&[usize]; 7] =
        [&[256], &[257], &[1, 1], &[17, 2], &[3, 33], &[9, 17, 2], &[70, 30]];
    for cells in (1..=33).map(|cells| vec![cells]).chain(others.map(<[_]>::to_vec)) {
        for isa in backends() {
            let mut flow = random.rough_flow::<f64>(&cells);
            flow.euler.scheme.isa = Some(isa);
            // Contiguous rows are read by whole vectors, and others element by element.
            let grids = [flow.grid, flow.grid.with_planar_strides(), random.layout(flow.grid)];
            let flow = flow.laid_out(random.pick(&grids));
            let setting = Setting::new(&mut random, flow);
            let setting = if cells == [70, 30] { setting.sharing(&pool) } else { setting };
            assert_alike_at([Placement::Low, Placement::High], &setting);
        }
    }
}

#[test]
fn more_ghosts_than_three_change_nothing() {
    let (mut random, step) = (Random::new(0), Function::named("lopweno_euler_step_f64"));
    for (cells, isa) in
        (1..=33).flat_map(|cells| backends().into_iter().map(move |isa| (cells, isa)))
    {
        let euler = with(random.method(), |euler| euler.scheme.isa = Some(isa));
        let grid = |ghosts| with(boxed(&[cells], Boundary::Host), |grid| grid.ghosts[0] = ghosts);
        let start = Flow::<f64>::new(euler, grid(3), |_| random.mild_state(1));
        let end = with(start.clone(), |flow| _ = flow.run(1));
        for (ghosts, placement) in
            [3, 4, 7].into_iter().flat_map(|g| [(g, Placement::Low), (g, Placement::High)])
        {
            let setting = Setting::new(&mut random, start.laid_out(grid(ghosts)));
            assert!(
                outputs(step, &setting, placement)[0] == to_bytes(end.laid_out(grid(ghosts)).q, 8)
            );
        }
    }
}

#[test]
fn arrays_and_structs_need_no_alignment() {
    for_seeds(28, |random| {
        let cells = random.cells();
        let shift = Placement::Shifted(random.count(1..=63));
        assert_alike_at([Placement::Low, shift], &Setting::any(random, &cells));
    });
}

/// The other topics test the Rust API, and this carries their results over.
#[test]
fn the_c_calls_give_the_bits_of_the_rust_calls() {
    for_seeds(60, |random| {
        let cells = random.cells();
        let setting = Setting::any(random, &cells);
        let (flow, stage) = (&setting.flow, STAGES[setting.stage as usize - 1]);
        let (pass, mut staged) = (Pass::new(flow.survey().time_step, None), flow.blank());
        let (mut stepped, mut advanced) = (flow.clone(), flow.clone());
        let (rates, base) = (flow.rhs(&pass).unwrap(), (setting.stage > 1).then_some(flow));
        let cases = [
            ("rhs", rates.1, rates.0.laid_out(setting.rates.unwrap_or(flow.grid))),
            ("stage", flow.stage(stage, &pass, base, &mut staged).unwrap(), staged),
            ("step", stepped.step(pass.dt).unwrap(), stepped),
            ("advance", advanced.advance(0.0..1.5 * pass.dt, None, None).unwrap(), advanced),
        ];
        for (name, report, result) in cases {
            let got = outputs(
                Function::named(&format!("lopweno_euler_{name}_f64")),
                &setting,
                Placement::Low,
            );
            assert!(got[0] == to_bytes(result.q, 8), "{name}: {setting:?}");
            let fields = ["limited_faces", "steps", "time", "time_step", "wave_speeds[1]"];
            let counts = [report.limited_faces, report.steps].map(|count| count as f64);
            let expected =
                [&counts[..], &[report.time, report.time_step, report.wave_speeds[1]]].concat();
            assert_same(
                &fields.map(|name| Field::named("report", name).read(&got[1])),
                &expected,
                name,
            );
        }
    });
}

#[test]
fn a_c_report_names_the_bad_cell() {
    let mut setting = Setting::any(&mut Random::new(0), &[5, 4, 3]);
    setting.flow.set([3, 2, 1], [1.0, 0.0, 0.0, 0.0, -1.0]);
    for function in functions().into_iter().filter(|f| f.takes("grid") && f.takes("report")) {
        let mut case = Case::new(function, &setting, Placement::High);
        assert_eq!(case.call(), lopweno::Error::NotPositive as i32, "{}", function.name);
        let cell = [0, 1, 2]
            .map(|k| Field::named("report", &format!("cell[{k}]")).read(case.bytes("report")));
        assert_eq!(cell, [3.0, 2.0, 1.0], "{}", function.name);
    }
}
