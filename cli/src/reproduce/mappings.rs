//! The paper's implicit mappings: a scheme's weights against the WENO-JS weights of the same data.

use anyhow::Result;
use lopweno::{Rule, Scheme, Side, weights};

use super::lab::{Lab, case};
use crate::picture::{Chart, Mark, Series, charts};
use crate::problem::SQUARE;
use crate::text::{say, table};

const SCHEMES: [&str; 6] = ["z", "zeta81", "a-phi1", "lop-z", "lop-zeta81", "lop-a-phi1"];

/// The weights and the non-OP flag on the minus side of each face of a periodic line.
fn weights_of(scheme: &Scheme, u: &[f64]) -> Result<(Vec<[f64; 3]>, Vec<bool>)> {
    let padded = [&u[u.len() - 3..], u, &u[..2]].concat();
    let mut of_faces = vec![[0.0; 3]; u.len()];
    let mut non_op = vec![false; u.len()];
    weights(scheme, Side::Minus, &padded, &mut of_faces, &mut non_op)?;
    Ok((of_faces, non_op))
}

/// Whether some pair is ordered one way in `js` and the other way in `own`, beyond rounding.
fn breaks_order(js: &[f64; 3], own: &[f64; 3]) -> bool {
    let is_below = |w: &[f64; 3], j: usize, k: usize| w[j] < w[k] * (1.0 - 1e-9);
    (0..3).any(|j| (0..3).any(|k| is_below(js, j, k) && is_below(own, k, j)))
}

pub fn run(lab: &mut Lab) -> Result<()> {
    let cells = if lab.is_quick { 100 } else { 800 };
    let (mut rows, mut pictures) = (Vec::new(), Vec::new());
    for solution in lab.solve(&SCHEMES.map(|scheme| case(SQUARE, scheme, cells)))? {
        let (scheme, u) = (solution.case.method.scheme, solution.plane(0));
        let (own, non_op) = weights_of(&scheme, u)?;
        let (js, _) = weights_of(&Scheme::new(Rule::Js), u)?;
        let broken = js.iter().zip(&own).filter(|(js, own)| breaks_order(js, own)).count();
        let non_op = non_op.iter().filter(|&&flag| flag).count();
        let check = if scheme.lop { lab.judge(broken == 0) } else { String::new() };
        rows.push(vec![scheme.to_string(), non_op.to_string(), broken.to_string(), check]);

        let mut chart = Chart::new(&scheme.to_string(), "weight of js", "weight of the scheme");
        chart.series.push(Series::reference("", vec![[0.0, 0.0], [1.0, 1.0]]));
        for (k, label) in
            ["\u{3c9}\u{2080}", "\u{3c9}\u{2081}", "\u{3c9}\u{2082}"].iter().enumerate()
        {
            let label = if pictures.is_empty() { label } else { "" };
            chart.add(
                label,
                js.iter().zip(&own).map(|(js, own)| [js[k], own[k]]).collect(),
                Mark::Dots,
            );
        }
        pictures.push(chart);
    }
    say(format!(
        "The square wave on {cells} cells at t = 200: the faces where the Z-type rule is not order\n\
         preserving, and those where the weights that the scheme then uses are not.\n"
    ))?;
    say(table(&["scheme", "non-OP faces", "out of order", "check"], &rows))?;
    let title = format!("Implicit mappings on the square wave: {cells} cells, t = 200");
    lab.save_picture("mappings", || charts(&title, &pictures, 3, 345.0))
}
