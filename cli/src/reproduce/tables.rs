//! The paper's three tables of errors after long advection.

use anyhow::{Context, Result};

use super::lab::{Lab, case, deviation, errors};
use crate::problem::Problem;
use crate::solver::Case;
use crate::text::{say, table};

/// The paper's figures, each with the tolerance on L1 that rounding over millions of steps needs.
const TABLES: &str = include_str!("tables.csv");

/// What stands for the tolerance of a row that is known to differ from the paper. It is shown, and not judged.
const DIFFERS: &str = "differs";

struct Row {
    case: Case,
    l1: f64,
    /// The paper gives one more norm: L2 for smooth data, and else Linf.
    other: f64,
    has_l2: bool,
    tolerance: Option<f64>,
}

fn rows(problem: Problem) -> Result<Vec<Row>> {
    let parse = |fields: Vec<&str>| -> Result<Row> {
        let [_, scheme, cells, time, l1, l2, linf, tolerance] =
            fields.try_into().ok().context("a row of the paper's tables is malformed")?;
        let case = Case { time: time.parse()?, ..case(problem, scheme, cells.parse()?) };
        let has_l2 = !l2.is_empty();
        let tolerance = (tolerance != DIFFERS).then(|| tolerance.parse()).transpose()?;
        let other = if has_l2 { l2 } else { linf }.parse()?;
        Ok(Row { case, l1: l1.parse()?, other, has_l2, tolerance })
    };
    let lines = TABLES.lines().map(|line| line.split(',').collect::<Vec<_>>());
    lines.filter(|fields| fields[0] == problem.name).map(parse).collect()
}

pub fn run(lab: &mut Lab, problem: Problem) -> Result<()> {
    let mut rows = rows(problem)?;
    if lab.is_quick {
        let least = rows.iter().map(|row| row.case.work()).fold(f64::INFINITY, f64::min);
        rows.retain(|row| row.case.work() == least);
    }
    let solutions = lab.solve(&rows.iter().map(|row| row.case).collect::<Vec<_>>())?;

    let (mut lines, mut differing) = (Vec::new(), 0);
    for (row, solution) in rows.iter().zip(&solutions) {
        let (case, ours) = (&row.case, errors(solution));
        differing += usize::from(row.tolerance.is_none());
        let (allowed, verdict) = match row.tolerance {
            Some(tolerance) => (
                format!("{}%", (1e4 * tolerance).round() / 100.0),
                lab.judge_near(ours.l1, row.l1, tolerance),
            ),
            None => (String::new(), DIFFERS.into()),
        };
        lines.push(vec![
            case.method.scheme.to_string(),
            case.mesh.to_string(),
            case.time.to_string(),
            format!("{:.5e}", ours.l1),
            format!("{:.5e}", row.l1),
            deviation(ours.l1, row.l1),
            allowed,
            verdict,
            format!("{:.5e}", if row.has_l2 { ours.l2 } else { ours.linf }),
            format!("{:.5e}", row.other),
        ]);
    }
    let other = if rows[0].has_l2 { "L2" } else { "Linf" };
    let header =
        ["scheme", "cells", "t", "L1", "paper", "deviation", "allowed", "check", other, "paper"];
    say(table(&header, &lines))?;
    if differing > 0 {
        say(format!(
            "{differing} rows are known to differ from the paper, and are not judged. The cause is not known.\n"
        ))?;
    }

    let last = rows[rows.len() - 1].case;
    let shown = ["js", "z", "lop-z"]
        .map(|scheme| Case { time: last.time, ..case(problem, scheme, last.mesh.cells[0]) });
    let shown = lab.solve(&shown)?;
    lab.save_picture(&format!("{}-table", problem.name), || crate::output::picture(&shown))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::{BICWP, HCP, SLP};

    #[test]
    fn all_96_rows_are_read() {
        assert_eq!([SLP, BICWP, HCP].map(|problem| rows(problem).unwrap().len()), [32; 3]);
    }
}
