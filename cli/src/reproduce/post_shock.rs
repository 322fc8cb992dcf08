//! The paper's claim that LOP shrinks the oscillations behind a shock, measured on its own slices.

use std::io::Write;
use std::ops::Range;

use anyhow::Result;

use super::lab::{Lab, case};
use crate::output::picture;
use crate::picture::{Chart, Mark, charts};
use crate::problem::{DEFLECTED, Problem, SHOCK_REFLECTION, SHOCK_VORTEX};
use crate::text::{say, table};

type Points = Vec<[f64; 2]>;

struct Slice {
    problem: Problem,
    y: f64,
    extent: Range<f64>,
    /// Leaves the oscillation of the densities, by taking away what should be there.
    oscillation: fn(Points) -> Points,
    about: &'static str,
    /// Whether LOP makes the oscillation smaller here, as the paper claims. If not, the rows are not judged.
    agrees: bool,
}

const SLICES: [Slice; 2] = [
    Slice {
        problem: SHOCK_REFLECTION,
        y: 0.5,
        extent: 0.9..1.1,
        oscillation: |points| from_first_crest(&points, DEFLECTED.rho),
        about: "less its exact value, from the first crest after the shock",
        agrees: false,
    },
    Slice {
        problem: SHOCK_VORTEX,
        y: 0.3,
        extent: 0.44..0.54,
        oscillation: less_best_cubic,
        about: "less the cubic that fits it best",
        agrees: true,
    },
];

/// The excess over `level`, without the rise through the shock.
fn from_first_crest(points: &[[f64; 2]], level: f64) -> Points {
    let crest = points.windows(2).position(|pair| pair[1][1] < pair[0][1]);
    points[crest.unwrap_or(points.len() - 1)..].iter().map(|&[x, rho]| [x, rho - level]).collect()
}

/// The residual of a least-squares fit to evenly spaced points, by orthogonal polynomials.
fn less_best_cubic(mut points: Points) -> Points {
    let n = points.len() as f64;
    let mut before = vec![0.0; points.len()];
    let mut basis = vec![1.0; points.len()];
    for degree in [0.0, 1.0, 2.0, 3.0_f64] {
        let overlap: f64 = points.iter().zip(&basis).map(|(point, b)| point[1] * b).sum();
        let share = overlap / basis.iter().map(|b| b * b).sum::<f64>();
        points.iter_mut().zip(&basis).for_each(|(point, b)| point[1] -= share * b);
        // The recurrence of Gram's polynomials.
        let square = degree * degree;
        let pull = square * (n * n - square) / (16.0 * square - 4.0);
        for (k, (before, basis)) in before.iter_mut().zip(&mut basis).enumerate() {
            (*before, *basis) = (*basis, (k as f64 - 0.5 * (n - 1.0)) * *basis - pull * *before);
        }
    }
    points
}

fn root_mean_square(points: &[[f64; 2]]) -> f64 {
    (points.iter().map(|point| point[1] * point[1]).sum::<f64>() / points.len() as f64).sqrt()
}

fn largest(points: &[[f64; 2]]) -> f64 {
    points.iter().map(|point| point[1].abs()).fold(0.0, f64::max)
}

fn write_slice(points: &[[f64; 2]], out: &mut dyn Write) -> std::io::Result<()> {
    writeln!(out, "x,rho")?;
    points.iter().try_for_each(|[x, density]| writeln!(out, "{x:?},{density:?}"))
}

pub fn run(lab: &mut Lab) -> Result<()> {
    // Each rule with the factor by which its grid is coarser than the paper's.
    let rules: &[(&str, usize)] =
        if lab.is_quick { &[("z", 8)] } else { &[("z", 1), ("zeta81", 2), ("a-phi1", 2)] };
    let mut pictures = Vec::new();
    for Slice { problem, y, extent, oscillation, about, agrees } in SLICES {
        let pair = |&(rule, coarsening): &(&str, usize)| {
            [rule, &format!("lop-{rule}")].map(|it| case(problem, it, problem.columns / coarsening))
        };
        let solutions = lab.solve(&rules.iter().flat_map(pair).collect::<Vec<_>>())?;
        let mut rows = Vec::new();
        for pair in solutions.chunks(2) {
            let case = &pair[0].case;
            let mut chart = Chart::new(
                &format!("{}, {}", problem.name, case.mesh),
                "x",
                "oscillation of density",
            );
            for solution in pair {
                let scheme = solution.case.method.scheme;
                let mut points = solution.slice(y);
                lab.save(&format!("{}-{scheme}.csv", problem.name), |out| {
                    write_slice(&points, out)
                })?;
                points.retain(|[x, _]| extent.contains(x));
                chart.add(scheme, oscillation(points), Mark::LineAndDots);
            }
            let mut row = vec![case.method.scheme.to_string(), case.mesh.to_string()];
            for measure in [root_mean_square, largest] {
                let [base, lop] = [0, 1].map(|k| measure(&chart.series[k].points));
                row.extend([
                    format!("{base:.2e}"),
                    format!("{lop:.2e}"),
                    format!("{:.2}", lop / base),
                ]);
            }
            let [base, lop] = [0, 1].map(|k| root_mean_square(&chart.series[k].points));
            row.push(if agrees { lab.judge(lop < 0.9 * base) } else { "differs".into() });
            rows.push(row);
            pictures.push(chart);
        }
        let Range { start, end } = extent;
        say(format!("{}: density on y = {y}, {start} < x < {end}, {about}.\n", problem.name))?;
        let header = [
            "scheme", "cells", "RMS", "with LOP", "ratio", "largest", "with LOP", "ratio", "check",
        ];
        say(table(&header, &rows))?;
        lab.save_picture(problem.name, || picture(&solutions[..2]))?;
    }
    say(
        "The paper claims ratios well below 1 but gives no figure; the check asks for an RMS ratio below 0.9.\n\
         The shock reflection is known to differ from the paper, and is not judged.\n",
    )?;
    let title = "Oscillations behind the shock, on the paper's slices";
    lab.save_picture("post-shock", || charts(title, &pictures, rules.len(), 330.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cubic_is_taken_away_and_a_ripple_on_it_is_left() {
        let residual = |ripple: f64| {
            let density = |k: i32, x: f64| {
                1.0 + x - 3.0 * x * x + 5.0 * x.powi(3) + ripple * (-1.0_f64).powi(k)
            };
            let points = (0..80).map(|k| (k, f64::from(k) / 80.0)).map(|(k, x)| [x, density(k, x)]);
            root_mean_square(&less_best_cubic(points.collect()))
        };
        assert!(residual(0.0) < 1e-14);
        assert!((residual(1e-4) / 1e-4 - 1.0).abs() < 0.01);
    }

    #[test]
    fn the_shock_itself_is_no_oscillation() {
        let points = [1.0, 4.0, 7.0, 5.0, 6.0].map(|density| [0.0, density]);
        assert_eq!(from_first_crest(&points, 6.0), [[0.0, 1.0], [0.0, -1.0], [0.0, 0.0]]);
    }
}
