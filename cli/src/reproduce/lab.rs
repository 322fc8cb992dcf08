//! What the parts share: runs that are made once, verdicts, and the output directory.

use std::io::{self, Write};
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Mutex;

use anyhow::{Context, Result, ensure};

use crate::output::Target;
use crate::picture::Scene;
use crate::problem::Problem;
use crate::progress::Progress;
use crate::solver::{Case, Norms, Solution, solve};

#[derive(Default)]
pub struct Lab {
    pub is_quick: bool,
    threads: usize,
    directory: Option<PathBuf>,
    part: &'static str,
    solved: Vec<Rc<Solution>>,
    checks: usize,
    /// The part of each check that failed.
    misses: Vec<&'static str>,
}

/// A case with the problem's own time. `scheme` must be a valid name.
pub fn case(problem: Problem, scheme: &str, columns: usize) -> Case {
    Case::new(problem, scheme.parse().expect("the parts name only known schemes"), &[columns])
}

/// The errors of a solution of a problem that has an exact one.
pub fn errors(solution: &Solution) -> Norms {
    solution.errors().expect("the parts ask only for errors that are known")
}

/// How far a solution that should lie in [0, 1] leaves that range.
pub fn overshoot(solution: &Solution) -> f64 {
    let [min, max] = solution.range(0);
    (max - 1.0).max(0.0 - min).max(0.0)
}

/// How far `ours` is from `theirs`, as a percentage.
pub fn deviation(ours: f64, theirs: f64) -> String {
    format!("{:+.3}%", 100.0 * (ours / theirs - 1.0))
}

impl Lab {
    pub fn new(is_quick: bool, threads: usize, directory: Option<PathBuf>) -> Result<Self> {
        if let Some(directory) = &directory {
            let writable = || -> Result<Target> {
                std::fs::create_dir_all(directory)?;
                Target::new(&directory.join("slp.png"))
            };
            writable().with_context(|| format!("--out {}", directory.display()))?;
        }
        Ok(Self { is_quick, threads, directory, ..Self::default() })
    }

    pub fn begin(&mut self, part: &'static str) {
        self.part = part;
    }

    /// The solutions, in order. Those that no part has asked for yet are computed side by side.
    pub fn solve(&mut self, cases: &[Case]) -> Result<Vec<Rc<Solution>>> {
        let mut queue: Vec<&Case> = cases.iter().filter(|case| self.find(case).is_none()).collect();
        queue.iter().try_for_each(|case| case.check())?;
        // The longest go first, so that the threads end together.
        queue.sort_by(|a, b| a.work().total_cmp(&b.work()));
        let progress = Progress::new(self.part.into(), queue.iter().map(|case| case.work()).sum());
        let workers = self.threads.min(queue.len());
        let queue = Mutex::new(queue);
        let work = || -> Result<Vec<Solution>> {
            let next = || queue.lock().ok()?.pop();
            std::iter::from_fn(next).map(|case| solve(case, None, &progress)).collect()
        };
        std::thread::scope(|scope| -> Result<()> {
            let start = |_| std::thread::Builder::new().spawn_scoped(scope, work);
            for worker in (0..workers).map(start).collect::<Result<Vec<_>, _>>()? {
                let solutions = worker.join().unwrap_or_else(|it| std::panic::resume_unwind(it))?;
                self.solved.extend(solutions.into_iter().map(Rc::new));
            }
            Ok(())
        })?;
        Ok(cases.iter().filter_map(|case| self.find(case)).collect())
    }

    fn find(&self, case: &Case) -> Option<Rc<Solution>> {
        self.solved.iter().find(|solution| solution.case.is_same(case)).cloned()
    }

    /// Counts a check, and gives the word for its row.
    pub fn judge(&mut self, holds: bool) -> String {
        self.checks += 1;
        self.misses.extend((!holds).then_some(self.part));
        (if holds { "ok" } else { "MISS" }).into()
    }

    /// Judges whether `ours` is within a relative tolerance of `theirs`.
    pub fn judge_near(&mut self, ours: f64, theirs: f64, tolerance: f64) -> String {
        self.judge((ours / theirs - 1.0).abs() <= tolerance)
    }

    /// Writes a file, if there is a directory for it.
    pub fn save(
        &self,
        name: &str,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let Some(directory) = &self.directory else { return Ok(()) };
        Target::new(&directory.join(name))?.write(content)
    }

    pub fn save_picture(&self, name: &str, scene: impl FnOnce() -> Scene) -> Result<()> {
        self.save(&format!("{name}.png"), |out| scene().write_png(out))
    }

    /// The closing line, which is an error if any check failed.
    pub fn conclude(mut self) -> Result<String> {
        let (checks, missed) = (self.checks, self.misses.len());
        self.misses.dedup();
        let parts = self.misses.join(", ");
        ensure!(missed == 0, "{missed} of {checks} checks are outside their tolerance, in {parts}");
        Ok(match checks {
            0 => "These figures have no tolerance to meet.".into(),
            _ => format!("All {checks} checks are within their tolerance."),
        })
    }
}

/// The stepping time of each of some short cases over that of the one at `unit`.
///
/// They run alone and in turn, and the best of several rounds counts, which sheds most noise.
pub fn relative_costs(cases: &[Case], unit: usize) -> Result<Vec<f64>> {
    const ROUNDS: usize = 7;
    let mut best = vec![f64::INFINITY; cases.len()];
    for _ in 0..ROUNDS {
        for (best, case) in best.iter_mut().zip(cases) {
            *best = best.min(solve(case, None, &Progress::none())?.tally.seconds);
        }
    }
    Ok(best.iter().map(|seconds| seconds / best[unit]).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_figure_outside_its_tolerance_ends_in_an_error() {
        let mut lab = Lab::default();
        lab.begin("slp");
        let words = [1.04, 0.94, f64::NAN].map(|ours| lab.judge_near(ours, 1.0, 0.05));
        assert_eq!(words, ["ok", "MISS", "MISS"]);
        let message = lab.conclude().unwrap_err().to_string();
        assert_eq!(message, "2 of 3 checks are outside their tolerance, in slp");
    }
}
