//! Prints what the Euler calls cost on blocks, and what each option or awkward shape gains or costs.
//!
//! `cargo bench --bench costs -- WORD...` takes only the tables whose names hold one of the words.
//! `--seconds=N` sets the time to sample each table for. `CC` keeps the C step to one compiler.

mod calls;
mod inline;
mod options;
mod shapes;
#[path = "../support/mod.rs"]
mod support;

use std::process::ExitCode;
use std::time::Duration;

use support::{Choice, Result};

type Table = fn(Duration) -> Result<()>;

const TABLES: [(&str, Table); 6] = [
    ("euler-calls", calls::print),
    ("euler-options", options::of_steps),
    ("line-options", options::of_lines),
    ("fd-options", shapes::of_fd_flux),
    ("shapes", shapes::of_shapes),
    ("inline", inline::print),
];

fn run() -> Result<()> {
    let choice = Choice::read(&TABLES.map(|(name, _)| name))?;
    println!("{}", support::setting()?);
    for (name, print) in TABLES.into_iter().filter(|(name, _)| choice.takes(name)) {
        println!("\n{name}:\n");
        print(choice.time(20))?;
    }
    Ok(())
}

fn main() -> ExitCode {
    support::exit_code(run())
}
