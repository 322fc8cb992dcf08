//! The picture of a run: curves in one dimension, density maps in two.

use std::borrow::Borrow;

use crate::mesh::Mesh;
use crate::picture::{Chart, Field, Mark, Scene, Series, charts, maps};
use crate::solver::{Case, Solution};

/// Shows the solutions of one problem on one mesh.
pub fn picture(solutions: &[impl Borrow<Solution>]) -> Scene {
    let solutions: Vec<&Solution> = solutions.iter().map(Borrow::borrow).collect();
    let case = &solutions[0].case;
    let quantity = if case.variables().len() == 1 { "u" } else { "density" };
    let title = format!("{}: {} cells, t = {}", case.problem.name, case.mesh, time_of(case));
    let label = |solution: &Solution| solution.case.method.scheme.to_string();
    if case.mesh.dimensions == 2 {
        let fields = solutions.iter().map(|it| Field { label: label(it), values: it.plane(0) });
        return maps(&title, quantity, &case.mesh, &fields.collect::<Vec<_>>());
    }
    let mut chart = Chart::new("", "x", quantity);
    chart.series.extend(exact_series(case));
    for solution in solutions {
        let error = solution.errors().map(|norms| format!(" (L1 error {:.2e})", norms.l1));
        chart.add(label(solution) + &error.unwrap_or_default(), solution.slice(0.0), Mark::Line);
    }
    charts(&title, &[chart], 1, 640.0)
}

fn time_of(case: &Case) -> String {
    format!("{:?}", case.time).trim_end_matches(".0").into()
}

/// The exact solution of a problem on a line, sampled finely enough to show its jumps as such.
pub fn exact_series(case: &Case) -> Option<Series> {
    let (exact, fine) = (case.exact()?, Mesh::new(case.problem.domain, 4000, None));
    Some(Series::reference("exact", fine.centres().map(|at| [at[0], exact(at)]).collect()))
}
