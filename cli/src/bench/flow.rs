//! Flows to take Euler steps on.

use lopweno::{Boundary, Error, Euler, Failure, Grid, Pool, Real, Workspace};

use super::timing::Work;

/// The stages of a step.
pub const STAGES: usize = 3;

/// A shock problem on the unit interval, square or cube, with transmissive sides.
#[derive(Clone, Copy)]
pub struct Problem {
    /// Density, three velocities and pressure at a point.
    pub state: fn([f64; 3]) -> [f64; 5],
    pub end_time: f64,
}

impl Problem {
    /// Shu and Osher's shock and entropy wave, shrunk from a length of 10.
    pub const SHU_OSHER: Self = Self {
        state: |[x, ..]| match 10.0 * x - 5.0 {
            ..-4.0 => [3.857143, 2.629369, 0.0, 0.0, 10.333333],
            x => [1.0 + 0.2 * (5.0 * x).sin(), 0.0, 0.0, 0.0, 1.0],
        },
        end_time: 0.18,
    };

    pub const QUADRANTS: Self = Self {
        state: |[x, y, _]| {
            let inflow = [x, y].map(|x| if x < 0.5 { 1.206 } else { 0.0 });
            let shocks_away = usize::from(x < 0.5) + usize::from(y < 0.5);
            let (density, pressure) = [(1.5, 1.5), (0.5323, 0.3), (0.138, 0.029)][shocks_away];
            [density, inflow[0], inflow[1], 0.0, pressure]
        },
        end_time: 0.3,
    };

    /// Sod's states inside and outside a sphere.
    pub const SPHERE: Self = Self {
        state: |point| match point.iter().map(|x| (x - 0.5).powi(2)).sum::<f64>().sqrt() {
            ..0.25 => [1.0, 0.0, 0.0, 0.0, 1.0],
            _ => [0.125, 0.0, 0.0, 0.0, 0.1],
        },
        end_time: 0.12,
    };

    /// The problem that stands for 1, 2 or 3 dimensions.
    pub fn usual(dimensions: usize) -> Self {
        [Self::SHU_OSHER, Self::QUADRANTS, Self::SPHERE][dimensions - 1]
    }

    /// Writes the conserved state of every cell and ghost of a block that starts at `corner`.
    pub fn fill<T: Real>(&self, grid: &Grid, corner: [f64; 3], q: &mut [T]) -> Result<(), Failure> {
        let mut whole = *grid;
        whole.cells = [0, 1, 2].map(|axis| grid.cells[axis] + 2 * grid.ghosts[axis]);
        whole.ghosts = [0; 3];
        let stride = |variable, cell| whole.index(variable, cell).unwrap_or(0);
        let strides = [[1, 0, 0], [0, 1, 0], [0, 0, 1]].map(|cell| stride(0, cell));
        let (variable_stride, [nx, ny, nz]) = (stride(1, [0; 3]), whole.cells);
        for number in 0..nx * ny * nz {
            let cell = [number % nx, number / nx % ny, number / (nx * ny)];
            let mut state = (self.state)([0, 1, 2].map(|axis| {
                let centre = cell[axis] as f64 + 0.5 - grid.ghosts[axis] as f64;
                corner[axis] + centre * grid.spacing[axis]
            }));
            state[grid.velocities + 1] = state[4];
            let first: usize = (0..3).map(|axis| cell[axis] * strides[axis]).sum();
            for (variable, &value) in state[..grid.variables()].iter().enumerate() {
                q[first + variable * variable_stride] = T::from_f64(value);
            }
        }
        Euler::default().to_conserved(&whole, q)
    }
}

/// A grid over the unit interval, square or cube, laid out as `q(i,j,k,m)`.
pub fn unit_grid(cells: &[usize]) -> Result<Grid, Error> {
    let spacing: Vec<f64> = cells.iter().map(|&cells| 1.0 / cells as f64).collect();
    Ok(Grid::new(cells, &spacing)?.with_boundary(Boundary::Transmissive).with_planar_strides())
}

/// A problem in progress.
pub struct Flow<T> {
    pub q: Vec<T>,
    problem: Problem,
    euler: Euler,
    grid: Grid,
    pool: Option<Pool>,
    scratch: Vec<T>,
    time: f64,
}

impl<T: Real> Flow<T> {
    pub fn new(
        problem: Problem,
        euler: Euler,
        grid: Grid,
        threads: usize,
    ) -> Result<Self, Failure> {
        let pool = (threads > 1).then(|| Pool::new(threads)).transpose()?;
        // Not zero, which would leave the pages to be mapped while the clock runs.
        let array = |len| vec![T::from_f64(1.0); len];
        let mut q = array(grid.array_len()?);
        let scratch = array(grid.step_scratch(pool.as_ref())?);
        problem.fill(&grid, [0.0; 3], &mut q)?;
        Ok(Self { q, problem, euler, grid, pool, scratch, time: 0.0 })
    }

    /// Takes up to `steps` steps in one call, and returns the cells times the stages that were
    /// computed. A flow that has ended starts again.
    pub fn advance(&mut self, steps: u64) -> Result<usize, Failure> {
        let (grid, end) = (&self.grid, self.problem.end_time);
        if self.time >= end {
            self.problem.fill(grid, [0.0; 3], &mut self.q)?;
            self.time = 0.0;
        }
        let work = Workspace::new(&mut self.scratch).with_pool(self.pool.as_ref());
        let report = match self.euler.advance(grid, self.time..end, Some(steps), &mut self.q, work)
        {
            Err(failure) if failure.error == Error::StepLimit => failure.report,
            outcome => outcome?,
        };
        self.time = report.time;
        Ok(report.steps as usize * STAGES * grid.cells.iter().product::<usize>())
    }

    /// [`Flow::advance`], with `steps` steps to a call.
    pub fn work(mut self, steps: u64) -> Work<'static> {
        Box::new(move || self.advance(steps))
    }
}

/// The steps to a call that make it last some milliseconds, which spreads the one extra pass over
/// the state that a call starts with.
pub fn steps_per_call(cells: &[usize]) -> u64 {
    ((1 << 17) / cells.iter().product::<usize>()).clamp(1, 16) as u64
}

/// Steps of the usual problem on one thread, for a grid with so many cells along each axis.
pub fn usual_steps<T: Real>(euler: Euler, cells: &[usize]) -> Result<Work<'static>, Failure> {
    let flow = Flow::<T>::new(Problem::usual(cells.len()), euler, unit_grid(cells)?, 1)?;
    Ok(flow.work(steps_per_call(cells)))
}
