//! A problem with every setting decided.

use std::fmt;

use anyhow::{Result, ensure};
use lopweno::{Euler, Rule, Scheme};

use super::check_memory;
use crate::mesh::Mesh;
use crate::problem::{Cfl, Model, Problem};

#[derive(Clone, Copy, Debug, Default, PartialEq, clap::ValueEnum, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Precision {
    #[default]
    F64,
    F32,
}

#[derive(Clone, Copy)]
pub struct Case {
    pub problem: Problem,
    pub mesh: Mesh,
    pub time: f64,
    /// Advection reads only the scheme and the CFL number.
    pub method: Euler,
    pub precision: Precision,
}

impl Case {
    /// A problem on a mesh of the caller's choice, with its own settings otherwise.
    pub fn new(problem: Problem, scheme: Scheme, counts: &[usize]) -> Self {
        let mesh = Mesh::new(problem.domain, counts);
        let scaled = mesh.spacing(0).powf(2.0 / 3.0);
        let mut method = Euler::default();
        method.scheme = scheme;
        if scheme.rule == Rule::ZPlus {
            method.scheme.lambda.get_or_insert(scaled);
        }
        method.cfl = match problem.cfl {
            Cfl::Fixed(cfl) => cfl,
            Cfl::Scaled => scaled.min(0.5),
        };
        if let Model::Gas(gas) = problem.model {
            (method.gamma, method.gravity[1]) = (gas.gamma, gas.gravity);
        }
        Self { problem, mesh, time: problem.time, method, precision: Precision::default() }
    }

    /// Finds what is wrong with the settings, before anything runs.
    pub fn check(&self) -> Result<()> {
        let mut method = self.method;
        if let Model::Advection(_) = self.problem.model {
            // Only the Euler calls insist on order 5.
            method.scheme.check()?;
            method.scheme.order = 5;
        }
        method.check()?;
        check_memory(self, 0)?;
        match self.problem.model {
            Model::Gas(gas) => drop(gas.sides.blocks(&self.mesh)?),
            Model::Advection(_) => {
                let steps = self.time / self.unit_speed_step();
                ensure!(steps < 1e15, "this time and CFL number would take {steps:.0e} steps");
            }
        }
        Ok(())
    }

    /// The names of the variables of the solution.
    pub fn variables(&self) -> &'static [&'static str] {
        match (self.problem.model, self.mesh.dimensions) {
            (Model::Advection(_), _) => &["u"],
            (_, 1) => &["rho", "u", "p"],
            (_, 2) => &["rho", "u", "v", "p"],
            _ => &["rho", "u", "v", "w", "p"],
        }
    }

    /// The time step if the fastest wave has speed 1.
    pub(super) fn unit_speed_step(&self) -> f64 {
        self.method.cfl * self.mesh.spacing(0)
    }

    /// A rough cost, good for weighing the cases of one problem against each other.
    pub fn work(&self) -> f64 {
        self.mesh.cell_count() as f64 * self.time / self.unit_speed_step()
    }

    /// Whether both cases of the catalogue give the same solution.
    pub fn is_same(&self, other: &Self) -> bool {
        let key =
            |case: &Self| (case.problem.name, case.mesh, case.time, case.method, case.precision);
        key(self) == key(other)
    }
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} with {} on {} cells", self.problem.name, self.method.scheme, self.mesh)
    }
}
