//! Work that only the targets time: other layouts, axes, blocks and data.

use lopweno::{
    Boundary, Euler, Grid, Pass, Real, Stage, Sweep, View, ViewMut, Workspace, reconstruct_lines,
};

use crate::support::flow::{Flow, Problem, STAGES, steps_per_call, unit_grid};
use crate::support::line::{noise, rough_wave};
use crate::support::timing::Work;
use crate::support::{LOP_Z, Result};

/// The cells along each axis of the grid that others are compared with.
pub const SIDE: usize = 256;

/// `quadrants`, one step to a call: what a large grid has time for.
pub fn single_steps(grid: Grid, threads: usize) -> Result<Work<'static>> {
    Ok(Flow::<f64>::new(Problem::QUADRANTS, Euler::default(), grid, threads)?.work(1))
}

fn steps(problem: Problem, grid: Grid) -> Result<Work<'static>> {
    Ok(Flow::<f64>::new(problem, Euler::default(), grid, 1)?.work(steps_per_call(&grid.cells)))
}

/// `quadrants` as `q(m,i,j)`, `q(i,j,m)`, `q(m,j,i)` and `q(j,i,m)`.
pub fn layouts() -> Result<Vec<Work<'static>>> {
    let (mut grid, n) = (unit_grid(&[SIDE; 2])?, SIDE as isize);
    let strides = [[1, 4, 4 * n, 0], [n * n, 1, n, 0], [1, 4 * n, 4, 0], [n * n, n, 1, 0]];
    let work = |strides| {
        grid.strides = Some(strides);
        steps(Problem::QUADRANTS, grid)
    };
    strides.into_iter().map(work).collect()
}

/// Shu and Osher's problem along one axis of a channel, x being the contiguous axis in both cases.
pub fn tube_along(axis: usize) -> Result<Work<'static>> {
    let (mut problem, mut cells) = (Problem::SHU_OSHER, [64; 2]);
    cells[axis] = 1024;
    if axis == 1 {
        problem.state = |[x, y, z]| {
            let [density, u, v, w, pressure] = (Problem::SHU_OSHER.state)([y, x, z]);
            [density, v, u, w, pressure]
        };
    }
    steps(problem, unit_grid(&cells)?)
}

/// Both states of every face along one axis of an array whose first axis is contiguous.
pub fn lines_along(axis: usize) -> Work<'static> {
    let mut shape = [SIDE; 2];
    shape[axis] += 5;
    let u: Vec<f64> = (0..shape[0] * shape[1]).map(rough_wave).collect();
    let mut states = [(); 2].map(|()| vec![0.0; SIDE * SIDE]);
    Box::new(move || {
        let [minus, plus] =
            states.each_mut().map(|out| ViewMut::new(out, &[SIDE; 2], &[1, SIDE as isize]));
        let u = View::new(&u, &shape, &[1, shape[0] as isize])?;
        reconstruct_lines(&LOP_Z, axis, u, Some(minus?), Some(plus?))?;
        Ok(SIDE * SIDE)
    })
}

/// A planar block of `quadrants`' grid, with ghosts that are left to the host.
fn block(side: usize) -> Result<Grid> {
    let mut grid = unit_grid(&[SIDE; 2])?.with_boundary(Boundary::Host);
    (grid.cells, grid.ghosts) = ([side, side, 1], [3, 3, 0]);
    Ok(grid.with_planar_strides())
}

fn filled(grid: &Grid, corner: [f64; 3]) -> Result<Vec<f64>> {
    let mut q = vec![0.0; grid.array_len()?];
    Problem::QUADRANTS.fill(grid, corner, &mut q)?;
    Ok(q)
}

/// One sweep call for each line of `quadrants` along an axis, into an array like the state.
pub fn sweeps_along(axis: usize) -> Result<Work<'static>> {
    let grid = block(SIDE)?;
    let (q, row) = (filled(&grid, [0.0; 3])?, SIDE + 6);
    let (mut flux, mut scratch) = (q.clone(), vec![0.0; Sweep::scratch()]);
    let (along, across) = if axis == 0 { (1, row) } else { (row, 1) };
    let strides = [along as isize, (row * row) as isize];
    Ok(Box::new(move || {
        for first in (3..SIDE + 3).map(|line| line * across) {
            let cells = View::new(&q[first..], &[row, 4], &strides)?;
            let faces = ViewMut::new(&mut flux[first..], &[row - 5, 4], &strides)?;
            Euler::default().sweep(&Sweep::new(axis), cells, faces, &mut scratch)?;
        }
        Ok(SIDE * (row - 5))
    }))
}

/// The three stages on each state in turn. Each stage starts from that state, so no ghosts have to
/// be exchanged, which is the host's work.
fn stages<T: Real>(grid: Grid, states: Vec<Vec<T>>, wave_speed: f64) -> Result<Work<'static>> {
    let (euler, speeds) = (Euler::default(), [wave_speed, wave_speed, 0.0]);
    let pass = Pass::new(euler.time_step(&grid, speeds)?, Some(speeds));
    let (mut outs, mut scratch) =
        (states.clone(), vec![T::from_f64(0.0); grid.stage_scratch(None)?]);
    Ok(Box::new(move || {
        for stage in [Stage::First, Stage::Second, Stage::Third] {
            for (q, out) in states.iter().zip(&mut outs) {
                euler.stage(&grid, stage, &pass, None, q, out, Workspace::new(&mut scratch))?;
            }
        }
        Ok(STAGES * states.len() * grid.cells[0] * grid.cells[1])
    }))
}

/// `quadrants` cut into square blocks, as an AMR code would call it.
pub fn stages_on_blocks(side: usize) -> Result<Work<'static>> {
    let (grid, count) = (block(side)?, SIDE / side);
    let corner = |k: usize| [k % count, k / count, 0].map(|k| k as f64 / count as f64);
    let states = (0..count * count).map(|k| filled(&grid, corner(k)));
    stages(grid, states.collect::<Result<_>>()?, 2.4)
}

/// A uniform gas whose momenta are noise of a given size.
pub fn noisy_stage<T: Real>(size: f64) -> Result<Work<'static>> {
    let grid = block(64)?;
    let plane = grid.array_len()? / grid.variables();
    let value = |index| [1.0, size * noise(index), size * noise(index), 25.0][index / plane];
    stages(grid, vec![(0..4 * plane).map(|index| T::from_f64(value(index))).collect()], 4.5)
}
