//! A file that is checked before a run, and replaced only by a complete result.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

pub struct Target {
    path: PathBuf,
}

impl Target {
    /// Checks that the path can be written, without touching a file that is there.
    pub fn new(path: &Path) -> Result<Self> {
        let target = Self { path: path.into() };
        target.probe().with_context(|| target.failure())?;
        Ok(target)
    }

    /// Writes a draft beside the file, and gives it the file's name once it is whole.
    pub fn write(&self, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        let fill = |file: File| {
            let mut out = BufWriter::new(file);
            content(&mut out).and_then(|()| out.flush())
        };
        let outcome = if self.is_stream() {
            File::create(&self.path).and_then(fill)
        } else {
            let (place, draft) = self.place_and_draft();
            File::create_new(&draft).and_then(|file| {
                if let Ok(old) = fs::metadata(&place) {
                    // Some file systems have no permissions to set.
                    let _ = file.set_permissions(old.permissions());
                }
                let outcome = fill(file).and_then(|()| fs::rename(&draft, &place));
                outcome.inspect_err(|_| drop(fs::remove_file(&draft)))
            })
        };
        outcome.with_context(|| self.failure())
    }

    fn probe(&self) -> io::Result<()> {
        if self.is_stream() {
            return Ok(());
        }
        let (place, draft) = self.place_and_draft();
        match File::options().write(true).open(&place) {
            // Creating it for a moment also finds a name that the file system does not allow.
            Err(error) if error.kind() == ErrorKind::NotFound => create_and_remove(&place),
            Err(error) => Err(error),
            Ok(_) => create_and_remove(&draft),
        }
    }

    /// Whether the path is a pipe or a device, which must be written and not replaced.
    fn is_stream(&self) -> bool {
        fs::metadata(&self.path).is_ok_and(|it| !it.is_file() && !it.is_dir())
    }

    /// The file that the path's links lead to, and a name for a draft in the same directory.
    fn place_and_draft(&self) -> (PathBuf, PathBuf) {
        const MAX_LINKS: usize = 40;
        let follow = |path: &PathBuf| fs::read_link(path).ok().map(|to| path.with_file_name(to));
        let place = std::iter::successors(Some(self.path.clone()), follow).take(MAX_LINKS).last();
        let place = place.unwrap_or_default();
        let draft = place.with_file_name(format!(".lopweno-{}.part", std::process::id()));
        (place, draft)
    }

    fn failure(&self) -> String {
        format!("cannot write {}", self.path.display())
    }
}

fn create_and_remove(path: &Path) -> io::Result<()> {
    drop(File::create_new(path)?);
    fs::remove_file(path)
}
