//! The files that `--out` asks for.

mod data;
mod plot;
mod quantity;
mod target;

use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Error, Result, bail, ensure};

use crate::picture::Scene;
use crate::solver::{Case, Occasion, Solution};

pub use plot::{Subject, exact_series, picture};
pub use quantity::Quantity;
pub use target::Target;

#[derive(Clone, Copy)]
enum Format {
    Data(fn(&Solution, &mut dyn Write) -> io::Result<()>),
    Picture(fn(&Scene, &mut dyn Write) -> io::Result<()>),
}

/// Files that have been found writable.
pub struct Outputs {
    files: Vec<(PathBuf, Format)>,
    /// Whether CSV goes to standard output.
    pub is_printed: bool,
    has_several_cases: bool,
    subject: Subject,
    /// The times of the snapshots of the present case.
    times: Vec<f64>,
}

/// `sod.csv` and `-z` make `sod-z.csv`.
fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("{suffix}."));
    name.push(path.extension().unwrap_or_default());
    path.with_file_name(name)
}

fn numbered(path: &Path, snapshot: u64) -> PathBuf {
    with_suffix(path, &format!("_{snapshot:04}"))
}

impl Outputs {
    /// Checks every path, and changes no file.
    pub fn plan(paths: &[PathBuf], cases: &[Case], subject: Subject) -> Result<Self> {
        let mut outputs = Self {
            files: Vec::new(),
            is_printed: false,
            has_several_cases: cases.len() > 1,
            subject,
            times: Vec::new(),
        };
        for path in paths {
            if path.as_os_str() == "-" {
                ensure!(cases.len() == 1, "--out - prints one table, so it takes one scheme");
                outputs.is_printed = true;
                continue;
            }
            let format = match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
                Some("csv") => Format::Data(data::csv),
                Some("npy") => Format::Data(data::npy),
                Some("vtk") => Format::Data(data::vtk),
                Some("png") => Format::Picture(Scene::write_png),
                Some("svg") => Format::Picture(Scene::write_svg),
                _ => bail!(
                    "cannot write {}: its extension must be csv, npy, vtk, png or svg",
                    path.display()
                ),
            };
            for case in cases {
                Target::new(&if matches!(format, Format::Data(_)) {
                    outputs.own(path, case)
                } else {
                    path.clone()
                })?;
            }
            outputs.files.push((path.clone(), format));
        }
        Ok(outputs)
    }

    pub fn has_pictures(&self) -> bool {
        self.files.iter().any(|(_, format)| matches!(format, Format::Picture(_)))
    }

    /// The path itself for one case. For several, `sod.csv` becomes `sod-z.csv`, `sod-lop-z.csv`, ...
    fn own(&self, path: &Path, case: &Case) -> PathBuf {
        if self.has_several_cases {
            with_suffix(path, &format!("-{}", case.method.scheme))
        } else {
            path.into()
        }
    }

    fn write(&self, path: &Path, format: Format, solutions: &[&Solution]) -> Result<()> {
        Target::new(path)?.write(|out| match format {
            Format::Data(writer) => writer(solutions[0], out),
            Format::Picture(writer) => writer(&self.subject.draw(solutions), out),
        })
    }

    /// Writes the data files of a finished case, and returns the errors of those that failed.
    pub fn write_data(&self, solution: &Solution) -> Vec<Error> {
        let files = self.files.iter().filter(|(_, format)| matches!(format, Format::Data(_)));
        let outcomes = files.map(|(path, format)| {
            self.write(&self.own(path, &solution.case), *format, &[solution])
        });
        outcomes
            .chain(self.is_printed.then(|| print_csv(solution)))
            .filter_map(Result::err)
            .collect()
    }

    /// The same for the pictures, each of which shows all cases.
    pub fn write_pictures(&self, solutions: &[Solution]) -> Vec<Error> {
        let files = self.files.iter().filter(|(_, format)| matches!(format, Format::Picture(_)));
        let solutions = Vec::from_iter(solutions);
        files.filter_map(|(path, format)| self.write(path, *format, &solutions).err()).collect()
    }

    /// The same for a state from within a run, which goes to files whose names tell the occasion.
    pub fn save(&mut self, occasion: Occasion, solution: &Solution) -> Vec<Error> {
        if let Occasion::Snapshot(number) = occasion {
            self.times.truncate(number as usize);
            self.times.push(solution.case.time);
        }
        let save = |(path, format): &(PathBuf, Format)| {
            let path = self.own(path, &solution.case);
            let word = match occasion {
                Occasion::Snapshot(number) => {
                    return self
                        .write(&numbered(&path, number), *format, &[solution])
                        .and_then(|()| self.write_series(&path));
                }
                Occasion::Interrupted => "interrupted",
                Occasion::Failed => "failed",
            };
            let name = |attempt: u64| {
                with_suffix(
                    &path,
                    &if attempt == 1 { format!("-{word}") } else { format!("-{word}-{attempt}") },
                )
            };
            let unused =
                (1..).map(name).find(|name| name.symlink_metadata().is_err()).unwrap_or_default();
            self.write(&unused, *format, &[solution])
                .map(|()| eprintln!("The last good state is in {}.", unused.display()))
        };
        self.files.iter().map(save).filter_map(Result::err).collect()
    }

    /// Beside VTK snapshots, the list from which ParaView takes their times.
    fn write_series(&self, path: &Path) -> Result<()> {
        if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("vtk")) {
            return Ok(());
        }
        let entry = |(number, time)| serde_json::json!({"name": numbered(path, number).file_name().map(|name| name.to_string_lossy()), "time": time});
        let files: Vec<_> = (0..).zip(&self.times).map(entry).collect();
        let series = serde_json::json!({"file-series-version": "1.0", "files": files});
        Target::new(&path.with_extension("vtk.series"))?.write(|out| writeln!(out, "{series:#}"))
    }
}

fn print_csv(solution: &Solution) -> Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    match data::csv(solution, &mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome.context("cannot write to standard output"),
    }
}
