//! One Euler call on a block whose ghosts and wave speeds the host provides.

use lopweno::{Boundary, Euler, Pass, Stage, ViewMut, Workspace};

use super::Result;
use super::flow::{Problem, unit_grid};
use super::line::noise;
use super::timing::Work;

#[derive(Clone, Copy)]
pub enum Call {
    Stage,
    Rhs,
    /// Across every axis.
    Fluxes,
}

/// The state is the usual problem, with noise of this relative size.
pub fn on_block(call: Call, euler: Euler, cells: &[usize], size: f64) -> Result<Work<'static>> {
    let mut grid = unit_grid(cells)?.with_boundary(Boundary::Host);
    grid.ghosts[..cells.len()].fill(3);
    let (grid, dimensions) = (grid.with_planar_strides(), cells.len());
    let mut q = vec![0.0; grid.array_len()?];
    Problem::usual(dimensions).fill(&grid, [0.0; 3], &mut q)?;
    q.iter_mut().enumerate().for_each(|(index, value)| *value *= 1.0 + size * noise(index));
    let report = euler.wave_speeds(&grid, &q)?;
    let pass = Pass::new(report.time_step, Some(report.wave_speeds));
    let (mut out, mut scratch) = (q.clone(), vec![0.0; grid.stage_scratch(None)?]);
    let strides = grid.strides.ok_or("the grid has no strides")?;
    let base = q.clone();
    Ok(Box::new(move || {
        let work = Workspace::new(&mut scratch);
        match call {
            Call::Stage => {
                _ = euler.stage(&grid, Stage::Second, &pass, Some(&base), &q, &mut out, work)?
            }
            Call::Rhs => _ = euler.rhs(&grid, &pass, &q, &mut out, work)?,
            Call::Fluxes => {
                for axis in 0..dimensions {
                    let mut shape = [grid.variables(), grid.cells[0], grid.cells[1], grid.cells[2]];
                    shape[1 + axis] += 1;
                    let flux =
                        ViewMut::new(&mut out, &shape[..=dimensions], &strides[..=dimensions])?;
                    euler.fluxes(
                        &grid,
                        axis,
                        &pass,
                        &q,
                        None,
                        flux,
                        Workspace::new(&mut scratch),
                    )?;
                }
            }
        }
        Ok(grid.cells.iter().product())
    }))
}
