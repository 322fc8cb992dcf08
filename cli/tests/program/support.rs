//! Starts the program, and reads what it prints and writes.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};
use std::sync::atomic::{AtomicUsize, Ordering};

use serde_json::Value;

/// A directory of its own, in which the program runs.
pub struct Folder(pub PathBuf);

impl Folder {
    pub fn new() -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name =
            format!("program-{}-{}", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let folder = Self(PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name));
        fs::create_dir_all(&folder.0).unwrap();
        folder
    }

    pub fn start(&self, arguments: &str) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lopweno"));
        command.args(arguments.split_whitespace()).current_dir(&self.0).output().unwrap()
    }

    /// The standard output of a command that must succeed, with nothing on standard error.
    #[track_caller]
    pub fn run(&self, arguments: &str) -> String {
        let Output { status, stdout, stderr } = self.start(arguments);
        let [stdout, stderr] = [stdout, stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(status.success() && stderr.is_empty(), "{arguments}: {status}\n{stdout}{stderr}");
        stdout
    }

    /// Checks that a command ends with an error that holds `cause`, and prints no result.
    #[track_caller]
    pub fn refuses(&self, arguments: &str, cause: &str) {
        let Output { status, stdout, stderr } = self.start(arguments);
        let message = String::from_utf8(stderr).unwrap();
        assert!(matches!(status.code(), Some(1 | 2)), "{arguments}: {status}\n{message}");
        assert!(message.contains(cause) && stdout.is_empty(), "{arguments}: {message}");
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.join(name)).unwrap()
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    /// The rows of a CSV file, after its header.
    pub fn rows(&self, name: &str) -> Vec<Vec<f64>> {
        let row = |line: &str| line.split(',').map(|field| field.parse().unwrap()).collect();
        self.text(name).lines().skip(1).map(row).collect()
    }

    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.0).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

/// The figures and the cells of one `lopweno run`.
pub struct Run {
    pub json: Value,
    pub rows: Vec<Vec<f64>>,
}

impl Run {
    #[track_caller]
    pub fn new(arguments: &str) -> Self {
        let folder = Folder::new();
        let printed = folder.run(&format!("run {arguments} --json --out cells.csv"));
        Self { json: serde_json::from_str(&printed).unwrap(), rows: folder.rows("cells.csv") }
    }

    #[track_caller]
    pub fn figure(&self, key: &str) -> f64 {
        self.json[key].as_f64().unwrap_or_else(|| panic!("no {key} in {}", self.json))
    }
}

#[track_caller]
pub fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found - expected).abs() <= tolerance,
        "{found} is not within {tolerance} of {expected}"
    );
}
