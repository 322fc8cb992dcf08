//! `lopweno bench`: this machine's speed, by scheme, instruction set, precision and size.
//!
//! The benchmarks in `benches/` include `flow`, `line` and `timing`, so those three use nothing
//! else of the program.

mod args;
mod case;
mod flow;
mod line;
mod peak;
mod report;
mod timing;

use std::io::IsTerminal;
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use self::case::Case;
use self::report::Report;
use crate::solver::available_bytes;
use crate::text::say;

pub use args::Args;

pub fn run(args: &Args) -> Result<()> {
    let cases = args.cases()?;
    let needed = cases.iter().map(Case::bytes).sum::<f64>();
    let available = available_bytes();
    ensure!(
        needed <= available,
        "these cases need {:.1} GB of memory together, but {:.1} GB are available",
        needed / 1e9,
        available / 1e9
    );
    let seconds = args.seconds.unwrap_or((0.25 * cases.len() as f64).max(2.0));
    if std::io::stderr().is_terminal() {
        eprintln!("Timing {} cases, for {seconds:.0} s or somewhat more.", cases.len());
    }

    let prepare = |case: &Case| case.work().with_context(|| format!("--cells {}", case.cells));
    let mut works = cases.iter().map(prepare).collect::<Result<Vec<_>>>()?;
    works.extend(peak::works());
    let times = timing::race(&mut [&mut works], Duration::from_secs_f64(seconds))?.concat();
    let (times, ns_per_flop) = times.split_at(cases.len());
    let peak = ns_per_flop.iter().map(|ns| 1.0 / ns).fold(0.0, f64::max);

    let report = Report::new(peak, &cases, times)?;
    say(if args.json { serde_json::to_string(&report)? } else { report.to_string() })
}
