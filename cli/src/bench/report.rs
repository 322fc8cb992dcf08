//! The figures of `lopweno bench`, as JSON or a table.

use std::fmt;

use anyhow::Result;
use serde::Serialize;

use super::case::{Call, Case, Size};
use crate::solver::Precision;
use crate::text::table;

/// The flops per nanosecond of one core, on its widest vectors.
#[derive(Serialize)]
struct Peak {
    f64: f64,
    f32: f64,
}

/// An item is a face of a line, or a cell in one stage of a step.
#[derive(Serialize)]
struct Figures {
    call: Call,
    cells: Size,
    scheme: String,
    isa: &'static str,
    precision: Precision,
    ns_per_item: f64,
    items_per_second: f64,
    flops_per_item: f64,
    share_of_peak: f64,
}

#[derive(Serialize)]
pub struct Report {
    peak_gflops: Peak,
    cases: Vec<Figures>,
}

impl Report {
    /// From the peak in `f64` and the nanoseconds per item of each case.
    pub fn new(peak: f64, cases: &[Case], times: &[f64]) -> Result<Self> {
        // A vector holds twice as many `f32`.
        let peak = Peak { f64: peak, f32: 2.0 * peak };
        let figures = |(case, &ns): (&Case, &f64)| {
            let peak = if case.precision == Precision::F32 { peak.f32 } else { peak.f64 };
            let flops = case.flops()?;
            Ok(Figures {
                call: case.call,
                cells: case.cells.clone(),
                scheme: case.scheme.to_string(),
                isa: case.isa.name(),
                precision: case.precision,
                ns_per_item: ns,
                items_per_second: 1e9 / ns,
                flops_per_item: flops,
                share_of_peak: flops / ns / peak,
            })
        };
        let cases = cases.iter().zip(times).map(figures).collect::<Result<_>>()?;
        Ok(Self { peak_gflops: peak, cases })
    }
}

impl Figures {
    fn row(&self) -> Vec<String> {
        vec![
            format!("{:?}", self.call).to_lowercase(),
            self.cells.to_string(),
            self.scheme.clone(),
            self.isa.into(),
            format!("{:?}", self.precision).to_lowercase(),
            format!("{:7.2}", self.ns_per_item),
            format!("{:9.1}", self.items_per_second / 1e6),
            format!("{:5.0}", self.flops_per_item),
            format!("{:6.1}%", 100.0 * self.share_of_peak),
        ]
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let header =
            ["call", "cells", "scheme", "isa", "precision", "ns", "million/s", "flops", "of peak"];
        let rows: Vec<_> = self.cases.iter().map(Figures::row).collect();
        writeln!(f, "{}", table(&header, &rows))?;
        writeln!(f, "One thread. Per face for a line, and per cell and stage for a step.")?;
        let peak = self.peak_gflops.f64;
        write!(f, "The measured peak of a core is {peak:.1} Gflop/s in f64, so twice that in f32.")
    }
}
