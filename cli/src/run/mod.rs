//! `lopweno run`: one problem, with one scheme or several.

mod args;
mod summary;
pub mod values;

use std::sync::atomic::Ordering::Relaxed;

use anyhow::{Result, bail, ensure};
use lopweno::Pool;
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

use self::summary::Summary;
use crate::output::Outputs;
use crate::progress::Progress;
use crate::solver::{IS_INTERRUPTED, Watch, check_memory, solve_watched};
use crate::text::say;

pub use args::Args;

/// The exit status after a signal.
pub const INTERRUPTED: u8 = 130;

pub fn run(args: &Args) -> Result<()> {
    let cases = args.cases()?;
    let mut outputs = Outputs::plan(&args.out, &cases, args.subject(&cases[0])?)?;
    ensure!(
        outputs.has_pictures() || !args.describes_a_picture(),
        "--field and --slice are for pictures: add --out FILE.png"
    );
    ensure!(
        args.every.is_none() || args.out.iter().any(|path| path != "-"),
        "--every needs --out FILE"
    );
    if outputs.has_pictures() {
        check_memory(&cases[0], cases.len() - 1)?;
    }
    let pool = (args.threads > 1).then(|| Pool::new(args.threads.into())).transpose()?;
    for signal in [SIGINT, SIGTERM] {
        // A second signal ends the program at once.
        flag::register_conditional_shutdown(signal, INTERRUPTED.into(), IS_INTERRUPTED.clone())?;
        flag::register(signal, IS_INTERRUPTED.clone())?;
    }

    // One file that cannot be written, or one scheme that fails, must not cost the other results.
    let (mut solutions, mut errors) = (Vec::new(), Vec::new());
    for case in cases.iter().take_while(|_| !IS_INTERRUPTED.load(Relaxed)) {
        let progress = Progress::new(case.to_string(), case.work());
        let save = &mut |occasion, solution| errors.extend(outputs.save(occasion, &solution));
        let outcome = solve_watched(
            case,
            pool.as_ref(),
            &mut Watch { progress: &progress, interval: args.every, save },
        );
        drop(progress);
        let Ok(solution) = outcome.map_err(|error| errors.push(error)) else { continue };
        errors.extend(outputs.write_data(&solution));
        let summary = Summary::of(&solution, args.threads)?;
        let text = if args.json { serde_json::to_string(&summary)? } else { summary.to_string() };
        if outputs.is_printed {
            eprintln!("{text}");
        } else {
            errors.extend(say(text).err());
        }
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
