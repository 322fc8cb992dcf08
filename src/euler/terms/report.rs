//! What an Euler call tells its caller.

use std::fmt;

use crate::error::Error;

/// What a call did and found. Fields that do not apply to it are zero.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Report {
    /// After a failure, the cell at fault, counted from 0 at the first interior cell.
    pub cell: Option<[isize; 3]>,
    /// The faces that the positivity limiter changed, summed over the stages that were kept.
    pub limited_faces: u64,
    /// The greatest `|u| + c` along each axis, in the state that the call leaves.
    pub wave_speeds: [f64; 3],
    /// The time step that the CFL number gives for those speeds.
    pub time_step: f64,
    /// The steps that were completed.
    pub steps: u64,
    /// The steps of [`Euler::advance`](super::Euler::advance) that failed and were taken again at
    /// half the length.
    pub retries: u64,
    /// The time that [`Euler::advance`](super::Euler::advance) reached, also after a failure.
    pub time: f64,
    /// The faces that were within the [tolerance](super::Euler::tolerance) and took the linear scheme,
    /// summed over the stages that were kept.
    pub smooth_faces: u64,
    /// The faces that took the chosen scheme, summed likewise.
    pub rough_faces: u64,
    /// The faces that a [safeguard](super::Euler::safeguards) changed, summed likewise. A cell that took a stage in the
    /// falling frame counts as one.
    pub safeguarded_faces: u64,
}

impl Report {
    /// The same with more faces counted.
    pub(in crate::euler) fn counting(self, faces: FaceCounts) -> Self {
        Self {
            limited_faces: self.limited_faces + faces.limited,
            smooth_faces: self.smooth_faces + faces.smooth,
            rough_faces: self.rough_faces + (faces.all - faces.smooth),
            safeguarded_faces: self.safeguarded_faces + faces.safeguarded,
            ..self
        }
    }
}

/// How many faces there were, of which kinds.
#[derive(Clone, Copy, Default)]
pub struct FaceCounts {
    pub all: u64,
    pub smooth: u64,
    pub limited: u64,
    pub safeguarded: u64,
}

impl std::ops::AddAssign for FaceCounts {
    fn add_assign(&mut self, more: Self) {
        self.all += more.all;
        self.smooth += more.smooth;
        self.limited += more.limited;
        self.safeguarded += more.safeguarded;
    }
}

/// Why an Euler call failed, where, and how far it had come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Failure {
    /// The cause.
    pub error: Error,
    /// The cell at fault and the last good time, if the cause lies in the flow.
    pub report: Report,
}

impl Failure {
    pub(crate) fn at(error: Error, cell: [isize; 3]) -> Self {
        Self { error, report: Report { cell: Some(cell), ..Report::default() } }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self { error, report: Report::default() }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.report.cell {
            Some([i, j, k]) => write!(f, "cell ({i}, {j}, {k}): {}", self.error),
            None => self.error.fmt(f),
        }
    }
}

impl std::error::Error for Failure {}
