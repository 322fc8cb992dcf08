//! Every scheme on one problem, to choose by.

use anyhow::Result;
use lopweno::{Rule, Scheme};

use super::lab::{Lab, errors, overshoot, relative_costs};
use crate::problem::SLP;
use crate::solver::Case;
use crate::text::{say, table};

const TIME: f64 = 200.0;
const FINE: usize = 800;

pub fn run(lab: &mut Lab) -> Result<()> {
    let schemes: Vec<Scheme> = Scheme::all().collect();
    let cases = |cells: usize, time: f64| -> Vec<Case> {
        schemes.iter().map(|&it| Case { time, ..Case::new(SLP, it, &[cells]) }).collect()
    };
    let mut header = vec!["scheme".to_string()];
    let mut rows: Vec<Vec<String>> = schemes.iter().map(|it| vec![it.to_string()]).collect();
    for &cells in if lab.is_quick { &[100][..] } else { &[200, FINE] } {
        header.extend([format!("L1, {cells} cells"), "overshoot".into()]);
        for (row, solution) in rows.iter_mut().zip(lab.solve(&cases(cells, TIME))?) {
            row.extend([errors(&solution).l1, overshoot(&solution)].map(|x| format!("{x:.4}")));
        }
    }
    let unit = schemes.iter().position(|&scheme| scheme == Scheme::new(Rule::Z)).unwrap_or(0);
    header.push("cost / z".into());
    for (row, cost) in rows.iter_mut().zip(relative_costs(&cases(FINE, 0.25), unit)?) {
        row.push(format!("{cost:.2}"));
    }
    say(format!("slp at t = {TIME}. The cost is that of a step on {FINE} cells.\n"))?;
    say(table(&header, &rows))
}
