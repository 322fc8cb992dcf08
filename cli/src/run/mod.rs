//! `lopweno run`: one problem, with one scheme or several.

mod args;
mod summary;
pub mod values;

use anyhow::{Result, bail};
use lopweno::Pool;

use self::summary::Summary;
use crate::output::Outputs;
use crate::progress::Progress;
use crate::solver::{check_memory, solve};
use crate::text::say;

pub use args::Args;

pub fn run(args: &Args) -> Result<()> {
    let cases = args.cases()?;
    let outputs = Outputs::plan(&args.out, &cases)?;
    if outputs.has_pictures() {
        check_memory(&cases[0], cases.len() - 1)?;
    }
    let pool = (args.threads > 1).then(|| Pool::new(args.threads.into())).transpose()?;

    // One file that cannot be written, or one scheme that fails, must not cost the other results.
    let (mut solutions, mut errors) = (Vec::new(), Vec::new());
    for (index, case) in cases.iter().enumerate() {
        let outcome = solve(case, pool.as_ref(), &Progress::new(case.to_string(), case.work()));
        let Ok(solution) = outcome.map_err(|error| errors.push(error)) else { continue };
        errors.extend(outputs.write_data(index, &solution));
        let summary = Summary::of(&solution, args.threads)?;
        let text = if args.json { serde_json::to_string(&summary)? } else { summary.to_string() };
        errors.extend(say(text).err());
        if outputs.has_pictures() {
            solutions.push(solution);
        }
    }
    if solutions.len() == cases.len() {
        errors.extend(outputs.write_pictures(&solutions));
    }
    if !errors.is_empty() {
        let messages: Vec<_> = errors.iter().map(|error| format!("{error:#}")).collect();
        bail!(messages.join("\nerror: "));
    }
    Ok(())
}
