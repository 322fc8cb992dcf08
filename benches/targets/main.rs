//! Prints each speed target as a ratio measured in this run, and whether it is met.
//!
//! `cargo bench --bench targets -- WORD...` takes only the rows whose names hold one of the words.
//! `--seconds=N` sets the time to sample for, by default one second a row; more helps on a shared
//! machine.

mod calls;
mod rows;
#[path = "../support/mod.rs"]
mod support;
mod works;

use std::fmt;
use std::process::ExitCode;

use rows::ROWS;
use support::timing::{Work, medians, race_by_visit};
use support::{Choice, Result};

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
    /// A target that lies within the spread is neither met nor missed.
    fn verdict(self, spread: [f64; 2]) -> &'static str {
        let are_met = match self {
            Self::AtMost(limit) => spread.map(|ratio| ratio <= limit),
            Self::AtLeast(limit) => spread.map(|ratio| ratio >= limit),
            Self::None => return "",
        };
        match are_met {
            [true, true] => "met",
            [false, false] => "missed",
            _ => "in noise",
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

fn print_row([name, what, terms, ratio, spread, target, verdict]: [&str; 7]) {
    println!(
        "| {name:17} | {what:58} | {terms:>18} | {ratio:>5} | {spread:>12} | {target:7} | {verdict:8} |"
    );
}

fn run() -> Result<()> {
    let choice = Choice::read(&ROWS.iter().map(|row| row.name).collect::<Vec<_>>())?;
    let rows: Vec<&Row> = ROWS.iter().filter(|row| choice.takes(row.name)).collect();
    let mut contests = rows.iter().map(|row| (row.prepare)()).collect::<Result<Vec<_>>>()?;
    let groups = contests.iter_mut().map(|contest| match contest {
        Contest::Timed(works, _) => &mut works[..],
        _ => &mut [],
    });
    let time = choice.time(rows.len().max(3));
    let times = race_by_visit(&mut groups.collect::<Vec<_>>(), time)?;

    println!("{} In f64 on one thread, unless a row says so.\n", support::setting()?);
    print_row(["Row", "Ratio", "Terms", "Value", "Spread", "Target", "Result"]);
    print_row(["---", "---", "--:", "--:", "--:", "---", "---"]);
    for ((row, contest), times) in rows.into_iter().zip(contests).zip(times) {
        let judged = |visits: Vec<[f64; 2]>, unit| {
            let mut visits: Vec<_> =
                visits.iter().map(|&[above, below]| vec![above, below, above / below]).collect();
            visits.sort_by(|a, b| a[2].total_cmp(&b[2]));
            let (middle, outer) = (medians(&visits), visits.len() / 5);
            let spread = [outer, visits.len() - 1 - outer].map(|k| visits[k][2]);
            [
                format!("{:.1} / {:.1} {unit}", middle[0], middle[1]),
                format!("{:.2}", middle[2]),
                format!("{:.2} to {:.2}", spread[0], spread[1]),
                row.target.verdict(spread).into(),
            ]
        };
        let [terms, ratio, spread, verdict] = match contest {
            Contest::Timed(_, terms) => {
                judged(times.iter().map(|visit| terms(visit)).collect(), "ns")
            }
            Contest::Bytes(terms) => judged(vec![terms.map(|bytes| bytes as f64 / 1024.0)], "KiB"),
            Contest::Needs(what) => [&format!("needs {what}"), "", "", "not run"].map(String::from),
        };
        print_row([
            row.name,
            row.ratio,
            &terms,
            &ratio,
            &spread,
            &row.target.to_string(),
            &verdict,
        ]);
    }
    Ok(())
}

fn main() -> ExitCode {
    support::exit_code(run())
}
