//! Prints each speed target as a ratio measured in this run, and whether it is met.
//!
//! `cargo bench --bench targets -- WORD...` takes only the rows whose names hold one of the words.
//! `--seconds=N` sets the time to sample for, by default one second a row; more helps on a shared
//! machine.

mod rows;
#[path = "../support/mod.rs"]
mod support;
mod works;

use std::fmt;
use std::process::ExitCode;
use std::time::Duration;

use rows::ROWS;
use support::Result;
use support::timing::{Work, race};

/// One comparison.
struct Row {
    name: &'static str,
    /// What is divided by what.
    ratio: &'static str,
    target: Target,
    prepare: fn() -> Result<Contest>,
}

#[derive(Clone, Copy)]
enum Target {
    AtMost(f64),
    AtLeast(f64),
    /// The ratio is shown for what it tells.
    None,
}

enum Contest {
    /// Work to time, and how the two terms of the ratio follow from its times.
    Timed(Vec<Work<'static>>, fn(&[f64]) -> [f64; 2]),
    Bytes([usize; 2]),
    /// What this machine lacks.
    Needs(&'static str),
}

impl Target {
    fn verdict(self, ratio: f64) -> &'static str {
        match self {
            Self::AtMost(limit) if ratio <= limit => "met",
            Self::AtLeast(limit) if ratio >= limit => "met",
            Self::None => "",
            _ => "NOT MET",
        }
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&match self {
            Self::AtMost(limit) => format!("<= {limit}"),
            Self::AtLeast(limit) => format!(">= {limit}"),
            Self::None => String::new(),
        })
    }
}

fn print_row([name, what, terms, ratio, target, verdict]: [&str; 6]) {
    println!("| {name:17} | {what:58} | {terms:>18} | {ratio:>5} | {target:7} | {verdict:7} |");
}

fn run() -> Result<()> {
    let (mut words, mut seconds) = (Vec::new(), None);
    for argument in support::arguments() {
        match argument.strip_prefix("--seconds=") {
            Some(text) => seconds = Some(text.parse().map_err(|why| format!("{argument}: {why}"))?),
            None => words.push(argument),
        }
    }
    if let Some(word) = words.iter().find(|&word| !ROWS.iter().any(|row| row.name.contains(word))) {
        let names: Vec<_> = ROWS.iter().map(|row| row.name).collect();
        return Err(format!("no row's name holds `{word}`; they are {}", names.join(", ")).into());
    }
    let is_chosen = |row: &&Row| words.is_empty() || words.iter().any(|w| row.name.contains(w));
    let rows: Vec<&Row> = ROWS.iter().filter(is_chosen).collect();
    let mut contests = rows.iter().map(|row| (row.prepare)()).collect::<Result<Vec<_>>>()?;
    let groups = contests.iter_mut().map(|contest| match contest {
        Contest::Timed(works, _) => &mut works[..],
        _ => &mut [],
    });
    let time = Duration::from_secs(seconds.unwrap_or(rows.len().max(3) as u64));
    let times = race(&mut groups.collect::<Vec<_>>(), time)?;

    println!("Backend: {}. In f64 on one thread, unless a row says so.\n", lopweno::Isa::active()?);
    print_row(["Row", "Ratio", "Terms", "Value", "Target", "Result"]);
    print_row(["---", "---", "--:", "--:", "---", "---"]);
    for ((row, contest), times) in rows.into_iter().zip(contests).zip(times) {
        let judged = |[above, below]: [f64; 2], unit| {
            let (terms, ratio) = (format!("{above:.2} / {below:.2} {unit}"), above / below);
            [terms, format!("{ratio:.2}"), row.target.verdict(ratio).into()]
        };
        let [terms, ratio, verdict] = match contest {
            Contest::Timed(_, terms) => judged(terms(&times), "ns"),
            Contest::Bytes(terms) => judged(terms.map(|bytes| bytes as f64 / 1024.0), "KiB"),
            Contest::Needs(what) => [format!("needs {what}"), String::new(), "not run".into()],
        };
        print_row([row.name, row.ratio, &terms, &ratio, &row.target.to_string(), &verdict]);
    }
    Ok(())
}

fn main() -> ExitCode {
    support::exit_code(run())
}
