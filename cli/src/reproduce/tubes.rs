//! The one-dimensional shock problems.
//!
//! The paper shows them only as plots, so the figures to meet are those of an independent textbook
//! code with the same method.

use anyhow::Result;
use lopweno::Flux;

use super::lab::{Lab, case, deviation, errors};
use super::textbook;
use crate::output::picture;
use crate::picture::{Chart, Mark, charts};
use crate::problem::{LAX, Problem, SOD, TITAREV_TORO};
use crate::solver::{Case, Precision, Solution};
use crate::text::{say, table};

const SCHEMES: [&str; 5] = ["js", "z", "lop-z", "lop-zeta81", "lop-a"];

fn cases<const N: usize>(problem: Problem, schemes: [&str; N]) -> [Case; N] {
    schemes.map(|scheme| case(problem, scheme, problem.columns))
}

/// A row for each of [`SCHEMES`]: a figure of its solution beside the textbook code's.
fn compare(
    lab: &mut Lab,
    problem: Problem,
    figure: impl Fn(&Solution) -> f64,
    tolerance: f64,
) -> Result<Vec<Vec<String>>> {
    let solutions = lab.solve(&cases(problem, SCHEMES))?;
    let row = |k: usize| {
        let ours = figure(&solutions[k]);
        let theirs = textbook::figure(problem.name, SCHEMES[k])?;
        Ok(vec![
            problem.name.into(),
            SCHEMES[k].into(),
            format!("{ours:.3e}"),
            format!("{theirs:.3e}"),
            deviation(ours, theirs),
            lab.judge_near(ours, theirs, tolerance),
        ])
    };
    (0..SCHEMES.len()).map(row).collect()
}

pub fn shock_tubes(lab: &mut Lab) -> Result<()> {
    let mut rows = Vec::new();
    for problem in [SOD, LAX] {
        rows.extend(compare(lab, problem, |solution| errors(solution).l1, 0.02)?);
        let shown = lab.solve(&cases(problem, ["js", "lop-z"]))?;
        lab.save_picture(problem.name, || picture(&shown))?;
    }
    say("L1 errors of density on 300 cells, to be within 2%.\n")?;
    say(table(&["problem", "scheme", "L1", "textbook code", "deviation", "check"], &rows))?;

    let [default] = cases(SOD, ["lop-z"]);
    let mut hllc = default;
    let single = Case { precision: Precision::F32, ..default };
    hllc.method.flux = Flux::Hllc;
    let solutions = lab.solve(&[default, hllc, single])?;
    let [default, hllc, single] = std::array::from_fn(|k| errors(&solutions[k]).l1);
    let rows = [
        ("--flux hllc", hllc, "lower", lab.judge(hllc < default)),
        ("--precision f32", single, "within 1%", lab.judge_near(single, default, 0.01)),
    ];
    let rows = rows.map(|(flag, l1, expected, check)| {
        vec![flag.into(), format!("{l1:.3e}"), deviation(l1, default), expected.into(), check]
    });
    say(table(&["sod, lop-z", "L1", "against the default", "expected", "check"], &rows))
}

/// The density of the cells where the wave has been behind the shock for some time.
fn behind_shock(solution: &Solution) -> Vec<[f64; 2]> {
    solution.slice(0.0).into_iter().filter(|[x, _]| (-1.5..0.0).contains(x)).collect()
}

fn amplitude(solution: &Solution) -> f64 {
    let points = behind_shock(solution);
    let mean_of = |f: &dyn Fn(f64) -> f64| {
        points.iter().map(|&[_, density]| f(density)).sum::<f64>() / points.len() as f64
    };
    let mean = mean_of(&|density| density);
    mean_of(&|density| (density - mean).powi(2)).sqrt()
}

pub fn titarev_toro(lab: &mut Lab) -> Result<()> {
    let mut rows = compare(lab, TITAREV_TORO, amplitude, 0.05)?;
    for solution in
        lab.solve(&cases(TITAREV_TORO, ["zeta81", "a", "a-phi1", "lop-a-phi1", "teno5"]))?
    {
        let scheme = solution.case.method.scheme;
        let ours = amplitude(&solution);
        let mut row = vec![TITAREV_TORO.name.into(), scheme.to_string(), format!("{ours:.3e}")];
        row.resize(rows[0].len(), String::new());
        rows.push(row);
    }
    say("The standard deviation of density on -1.5 < x < 0, to be within 5%.\n")?;
    say(table(&["problem", "scheme", "amplitude", "textbook code", "deviation", "check"], &rows))?;

    let shown = lab.solve(&cases(TITAREV_TORO, ["lop-z", "z", "js"]))?;
    let (mut whole, mut detail) = (Chart::new("", "", "density"), Chart::new("", "x", "density"));
    for solution in &shown {
        whole.add(solution.case.method.scheme, solution.slice(0.0), Mark::Line);
        detail.add("", behind_shock(solution), Mark::Line);
    }
    let title = "titarev-toro: 1500 cells, t = 5; the lower chart is the stretch that is measured";
    lab.save_picture(TITAREV_TORO.name, || charts(title, &[whole, detail], 1, 300.0))
}
