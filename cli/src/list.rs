//! `lopweno list`: the problems, schemes, parts of `reproduce` and instruction sets.

use anyhow::Result;
use lopweno::{Isa, Rule};

use crate::mesh::Mesh;
use crate::problem::{self, Model, Problem};
use crate::reproduce::PARTS;
use crate::text::{say, table};

pub fn run() -> Result<()> {
    let problems: Vec<_> = problem::ALL.iter().map(problem_row).collect();
    say(table(&["problem", "equations", "cells", "time", "what it is"], &problems))?;

    let scheme_row = |&rule: &Rule| {
        let lop = if rule.is_z_type() { format!("lop-{rule}") } else { String::new() };
        vec![rule.to_string(), lop, about(rule).into()]
    };
    let schemes: Vec<_> = Rule::ALL.iter().map(scheme_row).collect();
    say(table(&["scheme", "with LOP", "what it is"], &schemes))?;

    let parts = PARTS.map(|part| vec![part.name.into(), part.about.into()]);
    say(table(&["reproduce", "what it shows"], &parts))?;

    let supported = Isa::ALL.iter().filter(|isa| isa.is_supported()).map(|isa| isa.name());
    let supported = supported.collect::<Vec<_>>().join(", ");
    say(format!("Instruction sets of this CPU: {supported}. In use: {}.", Isa::active()?))
}

fn problem_row(problem: &Problem) -> Vec<String> {
    let mesh = Mesh::new(problem.domain, &[problem.columns]);
    let equations = match problem.model {
        Model::Advection(_) => "advection".into(),
        Model::Gas(_) => format!("Euler {}D", mesh.dimensions),
    };
    let has_time = problem.name != problem::RIEMANN.name;
    let time = if has_time { problem.time.to_string() } else { "--time".into() };
    vec![problem.name.into(), equations, mesh.to_string(), time, problem.about.into()]
}

fn about(rule: Rule) -> &'static str {
    match rule {
        Rule::Linear => "the ideal weights, with no limiting",
        Rule::Js => "WENO-JS",
        Rule::M => "WENO-M, the mapped WENO-JS",
        Rule::Zs => "WENO-ZS, for steady shocks",
        Rule::Teno5 => "TENO5, with --threshold",
        Rule::Z => "WENO-Z; lop-z is the default",
        Rule::Zeta5 => "WENO-Z-eta with tau5",
        Rule::Zeta81 => "WENO-Z-eta with tau81",
        Rule::A => "WENO-A as the paper defines it",
        Rule::APhi1 => "WENO-A with Phi = 1, as in the paper's tables",
        Rule::D => "WENO-D",
        Rule::ZPlus => "WENO-Z+, with --lambda",
        Rule::ZPlusI => "WENO-Z+I",
        Rule::Za => "WENO-ZA",
        Rule::Nip => "WENO-NIP",
        Rule::Ns => "WENO-NS",
        Rule::ZDb => "WENO-Z with the tau of Don and Borges at order 7",
        Rule::Yc => "Yamaleev and Carpenter's rule",
        _ => "",
    }
}
