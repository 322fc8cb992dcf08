//! Finds the libraries and the program that Cargo builds, by asking it. Where it keeps them for a test is its own affair.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX, EXE_SUFFIX};
use std::path::PathBuf;
use std::process::Command;

/// The shared library, with the static one beside it. A test or a benchmark has had it compiled already, so
/// that Cargo only has to say where it is.
pub fn shared(is_release: bool) -> Result<PathBuf, String> {
    let name = format!("{DLL_PREFIX}lopweno{DLL_SUFFIX}");
    built(&["build", "--package", "lopweno", "--lib"], is_release, &name)
}

/// The program as `cargo test` builds it. Any other command would give its dependencies other features, and so
/// compile them again.
pub fn program(is_release: bool) -> Result<PathBuf, String> {
    built(&["test", "--no-run"], is_release, &format!("lopweno{EXE_SUFFIX}"))
}

fn built(command: &[&str], is_release: bool, name: &str) -> Result<PathBuf, String> {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or(env!("CARGO").into()));
    cargo.args(command).args(["--locked", "--message-format=json"]);
    cargo.args(is_release.then_some("--release")).current_dir(crate::repo(""));
    let output = cargo.output().map_err(|why| format!("{cargo:?}: {why}"))?;
    let messages =
        serde_json::Deserializer::from_slice(&output.stdout).into_iter::<serde_json::Value>();
    messages
        .flatten()
        .flat_map(|message| message["filenames"].as_array().cloned().unwrap_or_default())
        .filter_map(|file| file.as_str().map(PathBuf::from))
        .find(|file| file.ends_with(name))
        .ok_or_else(|| {
            format!("{cargo:?} built no {name}: {}", String::from_utf8_lossy(&output.stderr))
        })
}
