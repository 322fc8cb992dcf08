//! The result of a run, and the figures that are read from it.

use lopweno::Report;

use super::Case;

/// What the time loop did.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    /// The time reached.
    pub time: f64,
    pub steps: u64,
    pub retries: u64,
    pub limited_faces: u64,
    pub safeguarded_faces: u64,
    pub smooth_faces: u64,
    pub rough_faces: u64,
    /// The wall time of the stepping alone.
    pub seconds: f64,
}

impl Tally {
    pub(super) fn count_faces(&mut self, report: &Report) {
        self.limited_faces += report.limited_faces;
        self.safeguarded_faces += report.safeguarded_faces;
        self.smooth_faces += report.smooth_faces;
        self.rough_faces += report.rough_faces;
    }
}

pub struct Solution {
    /// With the time that was reached.
    pub case: Case,
    /// One plane for each of [`Case::variables`], x running fastest. Solid cells hold NaN.
    pub values: Vec<f64>,
    pub tally: Tally,
}

/// Norms of the error in u or density. The sums are weighted by cell size, as in the paper.
#[derive(Clone, Copy, Debug, Default, serde::Serialize)]
pub struct Norms {
    pub l1: f64,
    pub l2: f64,
    pub linf: f64,
}

/// The least and greatest of some numbers, without any NaN.
pub fn range_of(values: impl IntoIterator<Item = f64>) -> [f64; 2] {
    let widen = |[low, high]: [f64; 2], value| [low.min(value), high.max(value)];
    values.into_iter().fold([f64::INFINITY, f64::NEG_INFINITY], widen)
}

impl Solution {
    pub fn plane(&self, variable: usize) -> &[f64] {
        let cells = self.case.mesh.cell_count();
        &self.values[variable * cells..][..cells]
    }

    pub fn range(&self, variable: usize) -> [f64; 2] {
        range_of(self.plane(variable).iter().copied())
    }

    /// The pairs of x and u or density along the line at height `y`, between the rows around it.
    pub fn slice(&self, y: f64) -> Vec<[f64; 2]> {
        let mesh = &self.case.mesh;
        let [columns, rows, _] = self.case.mesh.cells;
        let place = ((y - mesh.centre(1, 0)) / mesh.spacing(1)).clamp(0.0, (rows - 1) as f64);
        let [below, above] =
            [place.floor(), place.ceil()].map(|j| &self.plane(0)[j as usize * columns..]);
        let value = |i: usize| below[i] + place.fract() * (above[i] - below[i]);
        (0..columns).map(|i| [mesh.centre(0, i as isize), value(i)]).collect()
    }

    /// The errors, if the exact solution is known.
    pub fn errors(&self) -> Option<Norms> {
        let (mesh, exact) = (&self.case.mesh, self.case.exact()?);
        let errors = mesh.centres().zip(self.plane(0)).map(|(at, u)| (u - exact(at)).abs());
        // Sums are taken relative to the largest value, so that no square overflows.
        let unit = self.range(0).into_iter().map(f64::abs).fold(f64::MIN_POSITIVE, f64::max);
        let (mut sum, mut squares, mut linf) = (0.0, 0.0, 0.0_f64);
        for error in errors {
            sum += error;
            squares += (error / unit).powi(2);
            linf = linf.max(error);
        }
        let size = mesh.cell_size();
        Some(Norms { l1: size * sum, l2: unit * (size * squares).sqrt(), linf })
    }

    /// The stepping time over steps x 3 x cells, solid cells not counted. `None` without a step.
    pub fn ns_per_cell_stage(&self) -> Option<f64> {
        let cells = self.plane(0).iter().filter(|value| !value.is_nan()).count();
        let Tally { steps, seconds, .. } = self.tally;
        (steps > 0).then(|| 1e9 * seconds / (3.0 * steps as f64 * cells as f64))
    }
}
