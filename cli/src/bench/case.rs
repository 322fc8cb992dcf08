//! One thing to time.

use anyhow::{Context, Result};
use lopweno::{Euler, Isa, Real, Scheme};

use super::flow::usual_steps;
use super::line::{Line, completed, rough_wave};
use super::timing::Work;
pub use crate::run::values::Size;
use crate::solver::Precision;

/// The flops of each scheme per face or per cell and stage, counted from the instructions that it
/// executes by `cargo bench --bench operations -- --flops`.
const FLOPS: &str = include_str!("flops.csv");

/// The call that is timed.
#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Call {
    /// Both states of each face of a line
    Line,
    /// Euler steps by the default method, in as many dimensions as the cells have
    Step,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub call: Call,
    pub cells: Size,
    pub scheme: Scheme,
    pub isa: Isa,
    pub precision: Precision,
}

impl Case {
    pub fn work(&self) -> Result<Work<'static>> {
        match self.precision {
            Precision::F64 => self.work_in::<f64>(),
            Precision::F32 => self.work_in::<f32>(),
        }
    }

    fn work_in<T: Real>(&self) -> Result<Work<'static>> {
        let mut euler = Euler::default();
        euler.scheme = completed(self.scheme);
        euler.scheme.isa = Some(self.isa);
        Ok(match self.call {
            Call::Line => Line::<T>::new(self.cells.0[0], rough_wave).work(euler.scheme),
            Call::Step => usual_steps::<T>(euler, &self.cells.0)?,
        })
    }

    /// About what the work holds: three arrays for a line, and three states for a step.
    pub fn bytes(&self) -> f64 {
        let variables = if self.call == Call::Line { 1 } else { self.cells.0.len() + 2 };
        let size = if self.precision == Precision::F32 { 4 } else { 8 };
        self.cells
            .0
            .iter()
            .fold((3 * variables * size) as f64, |bytes, &cells| bytes * cells as f64)
    }

    /// The flops per face, or per cell and stage.
    pub fn flops(&self) -> Result<f64> {
        let column = if self.call == Call::Line { 0 } else { self.cells.0.len() };
        let name = format!("{},", self.scheme);
        let counts = FLOPS.lines().find_map(|row| row.strip_prefix(&name));
        let count = counts.and_then(|counts| counts.split(',').nth(column)?.parse().ok());
        count.with_context(|| format!("the flops of {} have not been counted", self.scheme))
    }
}
