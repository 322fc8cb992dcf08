//! A host: its options, and its array of states with a NaN wherever no call may read.

use lopweno::{Boundary, Euler, Failure, Grid, Pass, Pool, Report, Stage, Sweep};
use lopweno::{View, ViewMut, Workspace};

use super::{Array, Precision, dense, with};
use crate::naive::euler::{conserved, look_up};

/// Density, three momenta and energy; or density, three velocities and pressure.
pub type State = [f64; 5];

pub type Cell = [isize; 3];

#[derive(Clone)]
pub struct Flow<T> {
    pub euler: Euler,
    pub grid: Grid,
    pub q: Vec<T>,
}

/// The unit interval, square or cube.
pub fn boxed(cells: &[usize], boundary: Boundary) -> Grid {
    let spacing: Vec<_> = cells.iter().map(|&cells| 1.0 / cells as f64).collect();
    Grid::new(cells, &spacing).unwrap().with_boundary(boundary)
}

/// Density, velocity and pressure on the two sides of Sod's tube.
pub const SOD: [[f64; 3]; 2] = [[1.0, 0.0, 1.0], [0.125, 0.0, 0.1]];

pub const STAGES: [Stage; 3] = [Stage::First, Stage::Second, Stage::Third];

/// A shock tube on the unit interval, from density, velocity and pressure on either side.
pub fn tube<T: Precision>(euler: Euler, cells: usize, sides: [[f64; 3]; 2]) -> Flow<T> {
    Flow::new(euler, boxed(&[cells], Boundary::Transmissive), |[i, ..]| {
        let [density, velocity, pressure] = sides[2 * i as usize / cells];
        [density, velocity, 0.0, 0.0, pressure]
    })
}

/// The interior cells, x running fastest.
pub fn cells_of(grid: &Grid) -> impl Iterator<Item = Cell> + use<> {
    let [x, y, z] = grid.cells.map(|cells| cells as isize);
    (0..x * y * z).map(move |k| [k % x, k / x % y, k / (x * y)])
}

impl<T: Precision> Flow<T> {
    /// A flow from the primitive variables of each cell that the library may read.
    pub fn new(euler: Euler, grid: Grid, mut primitive: impl FnMut(Cell) -> State) -> Self {
        Self::of_conserved(euler, grid, |cell| conserved(euler.gamma, primitive(cell)))
    }

    pub fn of_conserved(euler: Euler, grid: Grid, mut state: impl FnMut(Cell) -> State) -> Self {
        let mut flow = Self { euler, grid, q: T::nans(grid.array_len().unwrap()) };
        for cell in cells_of(&grid).chain(flow.host_ghosts()) {
            flow.set(cell, state(cell));
        }
        flow
    }

    /// The same flow in another layout.
    pub fn laid_out(&self, grid: Grid) -> Self {
        Self::of_conserved(self.euler, grid, |cell| self.get(cell))
    }

    /// The three layers beyond each side that is left to the host, without corners.
    pub fn host_ghosts(&self) -> Vec<Cell> {
        let mut ghosts = Vec::new();
        for axis in 0..self.grid.dimensions {
            let len = self.grid.cells[axis] as isize;
            for (side, layers) in self.grid.boundaries[axis].iter().zip([-3..0, len..len + 3]) {
                let wall = cells_of(&self.grid).filter(|c| c[axis] == 0 && *side == Boundary::Host);
                for cell in wall {
                    ghosts.extend(layers.clone().map(|k| with(cell, |c| c[axis] = k)));
                }
            }
        }
        ghosts
    }

    /// Where a variable of a cell lies in the array.
    pub fn index(&self, variable: usize, cell: Cell) -> usize {
        let grid = &self.grid;
        let (mut index, mut dense) = (0, 1);
        for k in 0..=grid.dimensions {
            let (at, len) = match k.checked_sub(1) {
                None => (variable as isize, grid.variables() as isize),
                Some(axis) => {
                    let ghosts = grid.ghosts[axis] as isize;
                    (cell[axis] + ghosts, grid.cells[axis] as isize + 2 * ghosts)
                }
            };
            assert!((0..len).contains(&at), "{cell:?} is not in {grid:?}");
            let stride = grid.strides.map_or(dense, |strides| strides[k]);
            index += stride * if stride < 0 { at - (len - 1) } else { at };
            dense *= len;
        }
        index as usize
    }

    /// The place in a [`State`] of each variable of the array.
    fn places(&self) -> impl Iterator<Item = (usize, usize)> + use<T> {
        (0..=self.grid.velocities).chain([4]).enumerate()
    }

    pub fn get(&self, cell: Cell) -> State {
        let mut state = [0.0; 5];
        self.places().for_each(|(m, place)| state[place] = self.q[self.index(m, cell)].to_f64());
        state
    }

    pub fn set(&mut self, cell: Cell, state: State) {
        for (m, place) in self.places() {
            let index = self.index(m, cell);
            self.q[index] = T::from_f64(state[place]);
        }
    }

    /// The states of the interior cells, one after the other.
    pub fn interior(&self) -> Vec<f64> {
        cells_of(&self.grid).flat_map(|cell| self.get(cell)).collect()
    }

    /// The whole array, NaNs included, in a form that can be compared.
    pub fn bits(&self) -> Vec<u64> {
        self.q.iter().map(|x| x.to_f64().to_bits()).collect()
    }

    /// The same options and layout, with nothing but NaNs.
    pub fn blank(&self) -> Self {
        Self { q: T::nans(self.q.len()), ..*self }
    }

    pub fn survey(&self) -> Report {
        self.euler.wave_speeds(&self.grid, &self.q).unwrap()
    }

    pub fn step(&mut self, dt: f64) -> Result<Report, Failure> {
        let mut scratch = T::nans(self.grid.step_scratch(None).unwrap());
        self.euler.step(&self.grid, dt, &mut self.q, Workspace::new(&mut scratch))
    }

    pub fn advance(
        &mut self,
        time: std::ops::Range<f64>,
        max_steps: Option<u64>,
        pool: Option<&Pool>,
    ) -> Result<Report, Failure> {
        let mut scratch = T::nans(self.grid.step_scratch(pool).unwrap());
        let work = Workspace::new(&mut scratch).with_pool(pool);
        self.euler.advance(&self.grid, time, max_steps, &mut self.q, work)
    }

    /// Advances by a number of steps.
    #[track_caller]
    pub fn run(&mut self, steps: u64) -> Report {
        self.run_in(None, steps)
    }

    #[track_caller]
    pub fn run_in(&mut self, pool: Option<&Pool>, steps: u64) -> Report {
        let failure = self.advance(0.0..f64::MAX, Some(steps), pool).unwrap_err();
        assert_eq!(failure.error, lopweno::Error::StepLimit, "{failure:?} {self:?}");
        failure.report
    }

    /// A stage from this flow to `out`.
    pub fn stage(
        &self,
        stage: Stage,
        pass: &Pass,
        base: Option<&Self>,
        out: &mut Self,
    ) -> Result<Report, Failure> {
        let mut scratch = T::nans(self.grid.stage_scratch(None).unwrap());
        let (base, work) = (base.map(|base| &base.q[..]), Workspace::new(&mut scratch));
        self.euler.stage(&self.grid, stage, pass, base, &self.q, &mut out.q, work)
    }

    pub fn rhs(&self, pass: &Pass) -> Result<(Self, Report), Failure> {
        let (mut out, mut scratch) = (self.blank(), T::nans(self.grid.stage_scratch(None)?));
        let work = Workspace::new(&mut scratch);
        self.euler.rhs(&self.grid, pass, &self.q, &mut out.q, work).map(|report| (out, report))
    }

    /// The lengths of an array with `entries` values for each face across an axis.
    pub fn face_shape(&self, entries: usize, axis: usize) -> Vec<usize> {
        let faces = with(self.grid.cells, |cells| cells[axis] += 1);
        [&[entries], &faces[..self.grid.dimensions]].concat()
    }

    /// The fluxes across an axis, with the variable running fastest.
    pub fn fluxes(
        &self,
        axis: usize,
        pass: &Pass,
        areas: Option<&Array<T>>,
    ) -> Result<(Vec<f64>, Report), Failure> {
        let shape = self.face_shape(self.grid.variables(), axis);
        let (mut out, mut scratch) =
            (Array::new(&shape, dense(&shape), &[]), T::nans(self.grid.stage_scratch(None)?));
        let (areas, work) = (areas.map(Array::view), Workspace::new(&mut scratch));
        let report =
            self.euler.fluxes(&self.grid, axis, pass, &self.q, areas, out.view_mut(), work)?;
        Ok((out.values(), report))
    }

    /// For each cell and variable, what comes in through its faces across an axis.
    pub fn inflow(&self, axis: usize, fluxes: &[f64]) -> Vec<f64> {
        let (n, strides) =
            (self.grid.variables(), dense(&self.face_shape(self.grid.variables(), axis)));
        let first = |cell: Cell| {
            cell.iter().zip(&strides[1..]).map(|(k, stride)| k * stride).sum::<isize>() as usize
        };
        let places = cells_of(&self.grid).flat_map(|cell| first(cell)..first(cell) + n);
        places.map(|at| fluxes[at] - fluxes[at + strides[axis + 1] as usize]).collect()
    }

    /// The variables of the interior cells, with the variable running fastest.
    pub fn values(&self) -> Vec<f64> {
        cells_of(&self.grid)
            .flat_map(|cell| self.places().map(move |(m, _)| self.q[self.index(m, cell)].to_f64()))
            .collect()
    }

    /// The fluxes along the line through `cell`, as the cells of a flow in one dimension, and the report.
    pub fn sweep_through(&self, cell: Cell, sweep: &Sweep) -> (Self, Report) {
        let (axis, variables) = (sweep.axis, self.grid.variables());
        let line = |len| with(boxed(&[len], Boundary::Periodic), |g| g.velocities = variables - 2);
        let faces = self.grid.cells[axis] + 1;
        let state = |[k, ..]: Cell| look_up(self, with(cell, |cell| cell[axis] = k - 3), axis);
        let cells = Self::of_conserved(self.euler, line(faces + 5), state);
        let mut fluxes = Self { grid: line(faces), q: T::nans(faces * variables), ..cells };
        let strides = [variables as isize, 1];
        let q = View::new(&cells.q, &[faces + 5, variables], &strides).unwrap();
        let out = ViewMut::new(&mut fluxes.q, &[faces, variables], &strides).unwrap();
        let report = self.euler.sweep(sweep, q, out, &mut T::nans(Sweep::scratch())).unwrap();
        (fluxes, report)
    }

    /// Asserts that all but the interior cells is as in `before`.
    #[track_caller]
    pub fn assert_only_interior_differs_from(&self, before: &Self) {
        let mut restored = self.clone();
        cells_of(&self.grid).for_each(|cell| restored.set(cell, before.get(cell)));
        assert!(restored.bits() == before.bits(), "a ghost or padding was written: {self:?}");
    }
}

impl<T> std::fmt::Debug for Flow<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:?} on {:?}", self.euler, self.grid)
    }
}
