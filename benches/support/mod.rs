//! What the benchmarks share: the C baselines, and the workloads and timer of `lopweno bench`.

#![allow(dead_code, reason = "each benchmark uses a part")]

pub mod baseline;
pub mod block;
pub mod compile;
#[path = "../../cli/src/bench/flow.rs"]
pub mod flow;
#[path = "../../cli/src/bench/line.rs"]
pub mod line;
#[path = "../../cli/src/bench/timing.rs"]
pub mod timing;

use std::process::ExitCode;
use std::time::Duration;

use lopweno::{Euler, Isa, Rule, Scheme, Variables};
use timing::{Work, medians, race_by_visit};

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The faces of the usual line, which stays in the L1 cache.
pub const FACES: usize = 1024;

pub const Z: Scheme = Scheme::new(Rule::Z);
pub const LOP_Z: Scheme = {
    let mut scheme = Z;
    scheme.lop = true;
    scheme
};

/// The default method, with another scheme.
pub fn euler_with(scheme: Scheme) -> Euler {
    let mut euler = Euler::default();
    euler.scheme = scheme;
    euler
}

/// Plain WENO-Z on each conserved variable by itself.
pub fn component_z() -> Euler {
    let mut euler = euler_with(Z);
    euler.variables = Variables::Component;
    euler
}

/// For each group, and each piece of work in it: its time in ns, and that time over the first one's.
pub fn timed(groups: &mut [Vec<Work>], time: Duration) -> Result<Vec<Vec<(f64, f64)>>> {
    let mut groups: Vec<_> = groups.iter_mut().map(|works| &mut works[..]).collect();
    let of_group = |visits: Vec<Vec<f64>>| {
        let ratios: Vec<Vec<f64>> =
            visits.iter().map(|times| times.iter().map(|time| time / times[0]).collect()).collect();
        medians(&visits).into_iter().zip(medians(&ratios)).collect()
    };
    Ok(race_by_visit(&mut groups, time)?.into_iter().map(of_group).collect())
}

/// The sentences that head a benchmark's output.
pub fn setting() -> Result<String> {
    let compilers = compile::COMPILERS.join(", ");
    Ok(format!("Backend: {}. C code counts in its fastest build, of: {compilers}.", Isa::active()?))
}

/// The arguments after `--` in `cargo bench`, without the flag that cargo adds.
pub fn arguments() -> Vec<String> {
    std::env::args().skip(1).filter(|argument| argument != "--bench").collect()
}

/// Which rows of a benchmark are wanted, and for how long.
pub struct Choice {
    words: Vec<String>,
    seconds: Option<u64>,
}

impl Choice {
    /// From the command line, for rows of these names.
    pub fn read(names: &[&str]) -> Result<Self> {
        let (mut words, mut seconds) = (Vec::new(), None);
        for argument in arguments() {
            match argument.strip_prefix("--seconds=") {
                Some(text) => {
                    seconds = Some(text.parse().map_err(|why| format!("{argument}: {why}"))?)
                }
                None => words.push(argument),
            }
        }
        match words.iter().find(|&word| !names.iter().any(|name| name.contains(word))) {
            Some(word) => {
                Err(format!("no row's name holds `{word}`; they are {}", names.join("; ")).into())
            }
            None => Ok(Self { words, seconds }),
        }
    }

    pub fn takes(&self, name: &str) -> bool {
        self.words.is_empty() || self.words.iter().any(|word| name.contains(word))
    }

    pub fn time(&self, default_seconds: usize) -> Duration {
        Duration::from_secs(self.seconds.unwrap_or(default_seconds as u64))
    }
}

/// Prints an error as a message, which returning it from `main` would not.
pub fn exit_code(outcome: Result<()>) -> ExitCode {
    outcome.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
