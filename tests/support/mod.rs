//! Runs compilers and programs for the tests that use the library from other languages.

#![allow(dead_code, unused_imports, reason = "each test program uses its own part")]

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

pub use xtask::repo;

/// The warnings with which all C and Fortran is compiled.
pub const WARNINGS: [&str; 3] = ["-Wall", "-Wextra", "-Werror"];

/// Runs MPI on this machine over shared memory, whoever runs the tests and however few the cores.
pub const MPI_SETTINGS: &[(&str, &str)] = &[
    ("MPIEXEC_TIMEOUT", "300"),
    ("OMPI_ALLOW_RUN_AS_ROOT", "1"),
    ("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1"),
    ("OMPI_MCA_btl", "self,vader"),
    ("OMPI_MCA_pml", "ob1"),
    ("OMPI_MCA_plm", "isolated"),
    ("OMPI_MCA_oob_tcp_if_include", "lo"),
    ("OMPI_MCA_mpi_yield_when_idle", "1"),
    ("OMPI_MCA_odls_base_sigkill_timeout", "0"),
    ("OMPI_MCA_rmaps_base_oversubscribe", "1"),
    ("PRTE_MCA_rmaps_default_mapping_policy", ":oversubscribe"),
];

/// The directory of the shared library that was built with this test.
pub fn library_dir() -> PathBuf {
    static LIBRARY: LazyLock<PathBuf> =
        LazyLock::new(|| xtask::library::shared(!cfg!(debug_assertions)).unwrap());
    LIBRARY.parent().unwrap().to_owned()
}

/// The arguments that link a program against that library.
pub fn link_flags() -> [String; 4] {
    let directory = library_dir().display().to_string();
    // Cargo's search path comes before a newer kind of tag, and may lead to a library from an older build.
    let tags = if cfg!(target_os = "linux") { ",--disable-new-dtags" } else { "" };
    [
        format!("-L{directory}"),
        format!("-Wl,-rpath,{directory}{tags}"),
        "-llopweno".into(),
        "-lm".into(),
    ]
}

/// An empty directory for one test's files.
pub fn work_dir(name: &str) -> PathBuf {
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = std::fs::remove_dir_all(&directory);
    std::fs::create_dir_all(&directory).unwrap();
    directory
}

/// Runs a command that must succeed, and returns its standard output.
#[track_caller]
pub fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let [out, err] = [&output.stdout, &output.stderr].map(|text| String::from_utf8_lossy(text));
    assert!(output.status.success(), "{command:?}: {}\n{out}\n{err}", output.status);
    out.into_owned()
}

pub fn is_installed(tool: &str) -> bool {
    let mut command = Command::new(tool);
    command.arg("--version").stdout(Stdio::null()).stderr(Stdio::null()).status().is_ok()
}

/// Says that the current test is skipped, past the harness's capture of output.
#[expect(clippy::explicit_write, reason = "eprintln would be captured")]
pub fn announce_skip(reason: &str) {
    let test = std::thread::current();
    writeln!(std::io::stderr(), "skipped {}: {reason}", test.name().unwrap_or("a test")).unwrap();
}

/// Skips the current test, which CI does not allow.
#[track_caller]
pub fn skip(reason: &str) {
    assert!(std::env::var_os("CI").is_none(), "CI skips nothing, but {reason}");
    announce_skip(reason);
}

/// Whether all these optional tools are installed. If not, the test is skipped.
#[track_caller]
pub fn has_tools(tools: &[&str]) -> bool {
    let missing = tools.iter().find(|tool| !is_installed(tool));
    missing.inspect(|tool| skip(&format!("{tool} is not installed"))).is_none()
}
