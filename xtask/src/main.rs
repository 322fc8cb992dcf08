//! `cargo xtask` regenerates the header, the ABI record, each binding's view of the header, and the
//! manual's pages of statuses and choices.

use std::fs;
use std::process::ExitCode;

fn regenerate() -> Result<(), String> {
    if let Some(argument) = std::env::args().nth(1) {
        return Err(format!("`cargo xtask` takes no arguments, but got `{argument}`"));
    }
    for xtask::Generated { path, text } in xtask::generated()? {
        let file = xtask::repo(path);
        if !fs::read_to_string(&file).is_ok_and(|old| old == text) {
            fs::write(&file, text).map_err(|why| format!("{path}: {why}"))?;
            println!("wrote {path}");
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    regenerate().map_or_else(
        |why| {
            eprintln!("error: {why}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
