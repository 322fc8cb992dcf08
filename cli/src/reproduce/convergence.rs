//! Orders of accuracy, and cost, on smooth two-dimensional flow.

use std::rc::Rc;

use anyhow::Result;
use lopweno::{Form, Rule};

use super::lab::{Lab, case, errors, relative_costs};
use crate::picture::{Chart, Mark, charts};
use crate::problem::{DENSITY_WAVE_1, DENSITY_WAVE_2, VORTEX};
use crate::solver::{Case, Solution};
use crate::text::{say, table};

/// The least order that counts as fifth.
const FIFTH: f64 = 4.7;

const SCHEMES: [&str; 10] =
    ["z", "lop-z", "zeta5", "lop-zeta5", "zeta81", "lop-zeta81", "a", "lop-a", "teno5", "js"];

/// The error on each grid, and then the order between the last two, as cells of a row.
fn errors_and_order(ladder: &[Rc<Solution>], norm: fn(&Solution) -> f64) -> (Vec<String>, f64) {
    let [coarse, fine] = [2, 1].map(|back| &*ladder[ladder.len() - back]);
    let refinement = coarse.case.mesh.spacing(0) / fine.case.mesh.spacing(0);
    let order = (norm(coarse) / norm(fine)).log(refinement);
    let cells = ladder.iter().map(|solution| format!("{:.2e}", norm(solution)));
    (cells.chain([format!("{order:.2}")]).collect(), order)
}

fn header(before: &[&str], grids: &[usize], after: &[&str]) -> Vec<String> {
    let before = before.iter().map(|&it| it.into());
    let after = after.iter().map(|&it| it.into());
    before.chain(grids.iter().map(|n| format!("{n}x{n}"))).chain(after).collect()
}

pub fn density_waves(lab: &mut Lab) -> Result<()> {
    let (grids, time): (&[usize], _) =
        if lab.is_quick { (&[20, 40, 60], 0.05) } else { (&[20, 40, 60, 80], DENSITY_WAVE_1.time) };
    let linf: fn(&Solution) -> f64 = |solution| errors(solution).linf;
    let short = SCHEMES.map(|scheme| Case { time: 0.002, ..case(DENSITY_WAVE_2, scheme, 80) });
    let costs = relative_costs(&short, 0)?;

    let mut pictures = Vec::new();
    for problem in [DENSITY_WAVE_1, DENSITY_WAVE_2] {
        let ladder = |scheme| grids.iter().map(move |&n| Case { time, ..case(problem, scheme, n) });
        let solutions = lab.solve(&SCHEMES.into_iter().flat_map(ladder).collect::<Vec<_>>())?;
        let chart =
            |x_label| Chart { is_log: true, ..Chart::new(problem.name, x_label, "Linf error") };
        let (mut by_cells, mut by_cost) =
            (chart("cells along x"), chart("stepping time in seconds"));
        let mut rows = Vec::new();
        for (ladder, cost) in solutions.chunks(grids.len()).zip(&costs) {
            let scheme = ladder[0].case.method.scheme;
            let (figures, order) = errors_and_order(ladder, linf);
            let loses_order = scheme.rule == Rule::Js && problem.name == DENSITY_WAVE_2.name;
            let check = lab.judge(if loses_order { order < 4.0 } else { order >= FIFTH });
            let expected = if loses_order { "under 4" } else { "5" };
            let verdict = vec![expected.into(), check, format!("{cost:.2}")];
            rows.push([vec![scheme.to_string()], figures, verdict].concat());

            let against =
                |x: fn(&Solution) -> f64| ladder.iter().map(|it| [x(it), linf(it)]).collect();
            by_cells.add(scheme, against(|it| it.case.mesh.cells[0] as f64), Mark::LineAndDots);
            by_cost.add(scheme, against(|it| it.tally.seconds), Mark::LineAndDots);
        }
        say(format!("{}: Linf errors of density at t = {time}.\n", problem.name))?;
        say(table(
            &header(&["scheme"], grids, &["order", "expected", "check", "cost / z"]),
            &rows,
        ))?;
        pictures.extend([by_cells, by_cost]);
    }
    let title = format!("Convergence and cost on the density waves, t = {time}");
    lab.save_picture("convergence", || charts(&title, &pictures, 2, 380.0))
}

pub fn vortex(lab: &mut Lab) -> Result<()> {
    let (grids, time): (&[usize], _) =
        if lab.is_quick { (&[256, 384], 0.02) } else { (&[64, 128, 256, 384], VORTEX.time) };
    let mut cases = Vec::new();
    for (form, scheme) in [(Form::Fd, "lop-z"), (Form::Fd, "z"), (Form::Fv, "lop-z")] {
        for &columns in grids {
            let mut case = Case { time, ..case(VORTEX, scheme, columns) };
            case.method.form = form;
            cases.push(case);
        }
    }
    let mut rows = Vec::new();
    for ladder in lab.solve(&cases)?.chunks(grids.len()) {
        let method = &ladder[0].case.method;
        let (figures, order) = errors_and_order(ladder, |solution| errors(solution).l1);
        let (expected, least) = if method.form == Form::Fd { ("5", FIFTH) } else { ("2", 1.8) };
        let linf_order = errors_and_order(ladder, |solution| errors(solution).linf).1;
        let verdict = vec![expected.into(), lab.judge(order >= least), format!("{linf_order:.2}")];
        rows.push(
            [vec![method.form.to_string(), method.scheme.to_string()], figures, verdict].concat(),
        );
    }
    say(format!("L1 errors of density at t = {time}.\n"))?;
    say(table(
        &header(&["form", "scheme"], grids, &["order", "expected", "check", "order in Linf"]),
        &rows,
    ))
}
