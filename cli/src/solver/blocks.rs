//! Steps a domain of several blocks, or with a moving boundary, through the library's stage call.
//!
//! The blocks are windows on one array. Where two touch, the ghosts of each are the cells of the
//! other, so there is no halo to copy.

use anyhow::Result;
use lopweno::{Error, Failure, Grid, Pass, Pool, Stage, Workspace};

use super::memory::filled;
use super::{Case, Number, Tally};
use crate::mesh::Mesh;
use crate::problem::{Block, State};

/// How often a failing step is halved, as in the library's own time loop.
const MAX_HALVINGS: u32 = 10;

/// A mesh's states in memory: one plane for each variable, x running fastest.
pub struct Layout {
    mesh: Mesh,
    ghosts: usize,
    /// The columns and rows of a plane, ghosts included.
    shape: [usize; 2],
}

/// A block as the library sees it.
pub struct Patch {
    pub grid: Grid,
    /// Where the block's array starts within the whole.
    pub offset: usize,
    /// The mesh's indices of its first cell.
    pub corner: [usize; 2],
}

impl Layout {
    pub fn new(mesh: &Mesh, has_ghosts: bool) -> Self {
        let ghosts = if has_ghosts { 3 } else { 0 };
        Self { mesh: *mesh, ghosts, shape: mesh.cells.map(|cells| cells + 2 * ghosts) }
    }

    pub fn len(&self) -> usize {
        (self.mesh.dimensions + 2) * self.shape[0] * self.shape[1]
    }

    pub fn index(&self, variable: usize, cell: [isize; 2]) -> usize {
        let [i, j] = cell.map(|index| self.ghosts.wrapping_add_signed(index));
        (variable * self.shape[1] + j) * self.shape[0] + i
    }

    pub fn cells_and_ghosts(&self) -> impl Iterator<Item = [isize; 2]> {
        let ghosts = self.ghosts as isize;
        let [columns, rows] = self.mesh.cells.map(|cells| -ghosts..cells as isize + ghosts);
        rows.flat_map(move |j| columns.clone().map(move |i| [i, j]))
    }

    /// Stores density, momenta and energy. A line has no place for the second momentum.
    pub fn set<T: Number>(&self, q: &mut [T], cell: [isize; 2], conserved: [f64; 4]) {
        let stored: &[usize] = if self.mesh.dimensions == 1 { &[0, 1, 3] } else { &[0, 1, 2, 3] };
        for (variable, &k) in stored.iter().enumerate() {
            q[self.index(variable, cell)] = T::from_f64(conserved[k]);
        }
    }

    pub fn patch(&self, block: &Block) -> Result<Patch, Error> {
        let (dimensions, [width, height]) = (self.mesh.dimensions, self.shape);
        let cells = block.cells.each_ref().map(|range| range.len());
        let spacing = [0, 1].map(|axis| self.mesh.spacing(axis));
        let mut grid = Grid::new(&cells[..dimensions], &spacing[..dimensions])?;
        grid.ghosts[..dimensions].fill(self.ghosts);
        grid.boundaries[..dimensions].copy_from_slice(&block.sides[..dimensions]);
        grid.strides = Some([(width * height) as isize, 1, width as isize, 0]);
        let corner = block.cells.each_ref().map(|range| range.start);
        Ok(Patch { grid, offset: corner[1] * width + corner[0], corner })
    }
}

impl Patch {
    /// Gives a failure the mesh's indices of its cell.
    fn locate(&self, mut failure: Failure) -> Failure {
        let [left, bottom] = self.corner.map(|index| index as isize);
        failure.report.cell = failure.report.cell.map(|[i, j, k]| [left + i, bottom + j, k]);
        failure
    }
}

pub struct Stepper<'a, T> {
    case: &'a Case,
    layout: &'a Layout,
    patches: &'a [Patch],
    above: Option<fn(f64, f64, f64) -> State>,
    q: &'a mut Vec<T>,
    /// The wave speeds of `q`, over all blocks.
    speeds: [f64; 3],
    copies: [Vec<T>; 2],
    scratch: Vec<T>,
    pool: Option<&'a Pool>,
}

fn faster(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    std::array::from_fn(|axis| a[axis].max(b[axis]))
}

impl<'a, T: Number> Stepper<'a, T> {
    pub fn new(
        case: &'a Case,
        layout: &'a Layout,
        patches: &'a [Patch],
        above: Option<fn(f64, f64, f64) -> State>,
        q: &'a mut Vec<T>,
        pool: Option<&'a Pool>,
    ) -> Result<Self> {
        let mut copies = [filled(q.len(), 0.0)?, filled(q.len(), 0.0)?];
        copies.iter_mut().for_each(|copy| copy.copy_from_slice(q));
        let mut scratch_len = 0;
        for patch in patches {
            scratch_len = patch.grid.stage_scratch(pool)?.max(scratch_len);
        }
        let scratch = filled(scratch_len, 0.0)?;
        Ok(Self { case, layout, patches, above, q, speeds: [0.0; 3], copies, scratch, pool })
    }

    /// Takes up to `batch` steps towards the end time. A step that fails is halved and retried.
    pub fn advance(&mut self, tally: &mut Tally, batch: u64) -> Result<(), Failure> {
        let (method, end) = (&self.case.method, self.case.time);
        if tally.steps == 0 {
            for patch in self.patches {
                let report = method.wave_speeds(&patch.grid, &self.q[patch.offset..]);
                let report = report.map_err(|failure| patch.locate(failure))?;
                self.speeds = faster(self.speeds, report.wave_speeds);
            }
        }
        let last_step = tally.steps.saturating_add(batch);
        while tally.time < end && tally.steps < last_step {
            let left = end - tally.time;
            let mut dt = method.time_step(&self.patches[0].grid, self.speeds)?.min(left);
            let last_retry = tally.retries + u64::from(MAX_HALVINGS);
            tally.limited_faces += loop {
                if tally.time + dt <= tally.time {
                    return Err(Error::Stalled.into());
                }
                match self.step(tally.time, dt) {
                    Err(it) if it.error == Error::StepFailed && tally.retries < last_retry => {
                        dt *= 0.5;
                        tally.retries += 1;
                    }
                    outcome => break outcome?,
                }
            };
            tally.time = if dt == left { end } else { tally.time + dt };
            tally.steps += 1;
        }
        Ok(())
    }

    /// Returns the count of limited faces. A failure changes no cell of `q`.
    fn step(&mut self, now: f64, dt: f64) -> Result<u64, Failure> {
        let (mut speeds, mut limited_faces) = (self.speeds, 0);
        for (stage, delay) in [(Stage::First, 0.0), (Stage::Second, 1.0), (Stage::Third, 0.5)] {
            let (q, [first, second]) = (&mut *self.q, &mut self.copies);
            let (base, from, to) = match stage {
                Stage::First => (None, q, first),
                Stage::Second => (Some(&*q), first, second),
                Stage::Third => (Some(&*q), second, first),
            };
            if let Some(above) = self.above {
                fill_above(self.case, self.layout, from, |x, y| above(x, y, now + delay * dt));
            }
            let pass = Pass::new(dt, Some(std::mem::take(&mut speeds)));
            for patch @ Patch { grid, offset, .. } in self.patches {
                let base = base.map(|base| &base[*offset..]);
                let (from, to) = (&from[*offset..], &mut to[*offset..]);
                let work = Workspace::new(&mut self.scratch).with_pool(self.pool);
                let report = self.case.method.stage(grid, stage, &pass, base, from, to, work);
                let report = report.map_err(|failure| patch.locate(failure))?;
                speeds = faster(speeds, report.wave_speeds);
                limited_faces += report.limited_faces;
            }
        }
        std::mem::swap(self.q, &mut self.copies[0]);
        self.speeds = speeds;
        Ok(limited_faces)
    }
}

/// Sets the ghosts above the domain.
fn fill_above<T: Number>(
    case: &Case,
    layout: &Layout,
    q: &mut [T],
    state: impl Fn(f64, f64) -> State,
) {
    let (mesh, [columns, rows]) = (&case.mesh, case.mesh.cells.map(|cells| cells as isize));
    for j in rows..rows + layout.ghosts as isize {
        let y = mesh.centre(1, j);
        for i in 0..columns {
            layout.set(q, [i, j], state(mesh.centre(0, i), y).conserved(case.method.gamma));
        }
    }
}
