//! The figures of a run, for people and as JSON.

use std::fmt;

use anyhow::Result;
use serde::Serialize;

use crate::problem::Model;
use crate::solver::{Norms, Precision, Solution};

#[derive(Serialize)]
pub struct Summary {
    problem: &'static str,
    scheme: String,
    order: u32,
    weights: &'static str,
    cells: Vec<usize>,
    precision: Precision,
    isa: &'static str,
    threads: u16,
    cfl: f64,
    time: f64,
    steps: u64,
    min: f64,
    max: f64,
    #[serde(flatten)]
    errors: Option<Norms>,
    #[serde(flatten)]
    gas: Option<GasSummary>,
    seconds: f64,
    ns_per_cell_stage: Option<f64>,
    #[serde(skip)]
    title: String,
}

#[derive(Serialize)]
struct GasSummary {
    variables: &'static str,
    flux: &'static str,
    form: &'static str,
    min_pressure: f64,
    limited_faces: u64,
    retries: u64,
    tolerance: f64,
    smooth_faces: u64,
    rough_faces: u64,
    safeguards: bool,
    safeguarded_faces: u64,
}

impl Summary {
    pub fn of(solution: &Solution, threads: u16) -> Result<Self> {
        let Solution { case, tally, .. } = solution;
        let (method, [min, max]) = (&case.method, solution.range(0));
        let gas = matches!(case.problem.model, Model::Gas(_)).then(|| GasSummary {
            variables: method.variables.name(),
            flux: method.flux.name(),
            form: method.form.name(),
            min_pressure: solution.range(case.variables().len() - 1)[0],
            limited_faces: tally.limited_faces,
            retries: tally.retries,
            tolerance: method.tolerance,
            smooth_faces: tally.smooth_faces,
            rough_faces: tally.rough_faces,
            safeguards: method.safeguards,
            safeguarded_faces: tally.safeguarded_faces,
        });
        Ok(Self {
            problem: case.problem.name,
            scheme: method.scheme.to_string(),
            order: method.scheme.order,
            weights: method.scheme.weights.name(),
            cells: case.mesh.cells[..case.mesh.dimensions].to_vec(),
            precision: case.precision,
            isa: method.scheme.check()?.name(),
            threads,
            cfl: method.cfl,
            time: tally.time,
            steps: tally.steps,
            min,
            max,
            errors: solution.errors(),
            gas,
            seconds: tally.seconds,
            ns_per_cell_stage: solution.ns_per_cell_stage(),
            title: case.to_string(),
        })
    }
}

/// Six or so digits, with an exponent only where one helps.
fn brief(x: f64) -> String {
    if x == 0.0 || (0.01..1e5).contains(&x.abs()) { format!("{x:.6}") } else { format!("{x:.5e}") }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { title, time, steps, seconds, isa, .. } = self;
        writeln!(f, "{title}: t = {time:?} after {steps} steps")?;
        let quantity = if self.gas.is_some() { "density" } else { "u" };
        writeln!(f, "  {quantity:<9}{} to {}", brief(self.min), brief(self.max))?;
        if let Some(GasSummary { min_pressure, limited_faces, retries, .. }) = &self.gas {
            writeln!(f, "  pressure at least {}", brief(*min_pressure))?;
            writeln!(f, "  limiter  {limited_faces} faces limited, {retries} steps retried")?;
        }
        if let Some(GasSummary { safeguarded_faces: count @ 1.., .. }) = &self.gas {
            writeln!(f, "  guards   {count} faces changed by a safeguard")?;
        }
        if let Some(GasSummary {
            tolerance: f64::MIN_POSITIVE.., smooth_faces, rough_faces, ..
        }) = &self.gas
        {
            writeln!(f, "  faces    {smooth_faces} smooth, {rough_faces} rough")?;
        }
        if let Some(Norms { l1, l2, linf }) = self.errors {
            writeln!(f, "  error    L1 {l1:.5e}, L2 {l2:.5e}, Linf {linf:.5e}")?;
        }
        write!(f, "  stepping {seconds:.3} s on {isa}")?;
        self.ns_per_cell_stage.map_or(Ok(()), |ns| write!(f, ", {ns:.2} ns per cell and stage"))
    }
}
