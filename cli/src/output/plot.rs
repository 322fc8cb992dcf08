//! The picture of a run: curves in one dimension, and maps in more.

use std::borrow::Borrow;

use super::Quantity;
use crate::mesh::Mesh;
use crate::picture::{Chart, Field, Mark, Scene, Series, charts, maps};
use crate::problem::SHU_OSHER;
use crate::progress::Progress;
use crate::solver::{Case, Solution, solve};

/// What a picture shows.
#[derive(Clone, Copy, Default)]
pub struct Subject {
    pub quantity: Quantity,
    /// The z of the slice through a box.
    pub height: f64,
}

/// Shows u or the density of the solutions of one problem on one mesh.
pub fn picture(solutions: &[impl Borrow<Solution>]) -> Scene {
    Subject::default().draw(&solutions.iter().map(Borrow::borrow).collect::<Vec<_>>())
}

impl Subject {
    pub fn draw(self, solutions: &[&Solution]) -> Scene {
        let (case, mesh) = (&solutions[0].case, &solutions[0].case.mesh);
        let name = match self.quantity {
            _ if case.variables().len() == 1 => "u".into(),
            Quantity::Mach => "Mach number".into(),
            quantity => quantity.to_string(),
        };
        let mut title = format!("{}: {mesh} cells, t = {}", case.problem.name, time_of(case));
        let label = |solution: &Solution| solution.case.method.scheme.to_string();
        if mesh.dimensions > 1 {
            let layer = (((self.height - mesh.extent[2][0]) / mesh.spacing(2)) as usize)
                .min(mesh.cells[2] - 1);
            if mesh.dimensions == 3 {
                title += &format!(", z = {:.4}", mesh.centre(2, layer as isize));
            }
            let len = mesh.cells[0] * mesh.cells[1];
            let field = |it: &&Solution| Field {
                label: label(it),
                values: self.quantity.of(it)[layer * len..][..len].to_vec(),
            };
            let is_grey = self.quantity == Quantity::Schlieren;
            return maps(
                [&title, &name],
                mesh,
                &solutions.iter().map(field).collect::<Vec<_>>(),
                is_grey,
            );
        }
        let (mut chart, is_first) =
            (Chart::new("", "x", &name), self.quantity == Quantity::Density);
        chart
            .series
            .extend(exact_series(case).filter(|_| is_first).or_else(|| self.fine_series(case)));
        for solution in solutions {
            let error = solution
                .errors()
                .filter(|_| is_first)
                .map(|norms| format!(" (L1 error {:.2e})", norms.l1));
            chart.add(
                label(solution) + &error.unwrap_or_default(),
                self.curve(solution),
                Mark::Line,
            );
        }
        charts(&title, &[chart], 1, 640.0)
    }

    fn curve(self, solution: &Solution) -> Vec<[f64; 2]> {
        solution
            .case
            .mesh
            .centres()
            .zip(self.quantity.of(solution))
            .map(|([x, ..], y)| [x, y])
            .collect()
    }

    /// Shu and Osher's problem has no exact solution, and is judged by a run on a fine mesh.
    fn fine_series(self, case: &Case) -> Option<Series> {
        const CELLS: usize = 2000;
        let is_wanted = case.problem.name == SHU_OSHER.name && case.mesh.cells[0] < CELLS;
        let fine = is_wanted.then(|| Case {
            time: case.time,
            ..Case::new(SHU_OSHER, Default::default(), &[CELLS])
        })?;
        let solution = solve(&fine, None, &Progress::none()).ok()?;
        Some(Series::reference(&format!("reference, {CELLS} cells"), self.curve(&solution)))
    }
}

fn time_of(case: &Case) -> String {
    // Twelve digits hide the rounding in the time of a snapshot.
    let time: f64 = format!("{:.11e}", case.time).parse().unwrap_or(case.time);
    format!("{time:?}").trim_end_matches(".0").into()
}

/// The exact solution of a problem on a line, sampled finely enough to show its jumps as such.
pub fn exact_series(case: &Case) -> Option<Series> {
    let exact = case.exact()?;
    let fine = Mesh::new(case.problem.domain, &[4000]);
    Some(Series::reference("exact", fine.centres().map(|at| [at[0], exact(at)]).collect()))
}
