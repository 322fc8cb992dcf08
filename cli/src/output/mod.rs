//! The files that `--out` asks for.

mod data;
mod plot;
mod target;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Error, Result, bail};

use crate::picture::Scene;
use crate::solver::{Case, Solution};

pub use plot::{exact_series, picture};
pub use target::Target;

type DataWriter = fn(&Solution, &mut dyn Write) -> io::Result<()>;
type PictureWriter = fn(&Scene, &mut dyn Write) -> io::Result<()>;

/// Files that have been found writable.
#[derive(Default)]
pub struct Outputs {
    /// Each with one target for each case.
    data: Vec<(DataWriter, Vec<Target>)>,
    pictures: Vec<(PictureWriter, Target)>,
}

impl Outputs {
    /// Checks every path, and changes no file.
    pub fn plan(paths: &[PathBuf], cases: &[Case]) -> Result<Self> {
        let mut outputs = Self::default();
        for path in paths {
            let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
            match extension.to_str() {
                Some("csv") => outputs.data.push((data::csv, for_each_case(path, cases)?)),
                Some("npy") => outputs.data.push((data::npy, for_each_case(path, cases)?)),
                Some("vtk") => outputs.data.push((data::vtk, for_each_case(path, cases)?)),
                Some("png") => outputs.pictures.push((Scene::write_png, Target::new(path)?)),
                Some("svg") => outputs.pictures.push((Scene::write_svg, Target::new(path)?)),
                _ => bail!(
                    "cannot write {}: its extension must be csv, npy, vtk, png or svg",
                    path.display()
                ),
            }
        }
        Ok(outputs)
    }

    pub fn has_pictures(&self) -> bool {
        !self.pictures.is_empty()
    }

    /// Writes the data files of one case, and returns the errors of those that failed.
    pub fn write_data(&self, case: usize, solution: &Solution) -> Vec<Error> {
        let outcomes = self
            .data
            .iter()
            .map(|(writer, targets)| targets[case].write(|out| writer(solution, out)));
        outcomes.filter_map(Result::err).collect()
    }

    /// The same for the pictures, each of which shows all cases.
    pub fn write_pictures(&self, solutions: &[Solution]) -> Vec<Error> {
        let scene = picture(solutions);
        let outcomes =
            self.pictures.iter().map(|(writer, target)| target.write(|out| writer(&scene, out)));
        outcomes.filter_map(Result::err).collect()
    }
}

/// The path itself for one case. For several, `sod.csv` becomes `sod-z.csv`, `sod-lop-z.csv`, ...
fn for_each_case(path: &Path, cases: &[Case]) -> Result<Vec<Target>> {
    let target = |case: &Case| {
        let mut name = path.file_stem().unwrap_or_default().to_owned();
        name.push(format!("-{}.", case.method.scheme));
        name.push(path.extension().unwrap_or_default());
        Target::new(&if cases.len() > 1 { path.with_file_name(name) } else { path.into() })
    };
    cases.iter().map(target).collect()
}
