//! The C baselines as work to time. None is handed out before it has agreed with the library.

use std::ffi::c_void;
use std::mem::transmute;

use lopweno::{Euler, Grid, Scheme, Workspace};

use super::Result;
use super::compile::Build;
use super::flow::{Problem, STAGES, unit_grid};
use super::line::{Line, noise, rough_wave};
use super::timing::Work;

pub const TEXTBOOK: Build = Build::new("textbook.c", None);
/// The well-written line, on the formulas as they are printed.
pub const PRINTED: Build = Build::new("line.c", None);
/// The fastest line that we can write in C.
pub const TUNED: Build = Build::new("tuned.c", None);
pub const STEP: Build = Build::new("euler.c", Some("BY_DIFFERENCES"));

/// The data are of size 1, and the baselines round differently from the library.
const TOLERANCE: f64 = 1e-12;

pub fn require_agreement(build: Build, ours: &[f64], theirs: &[f64]) -> Result<()> {
    let agrees = |(ours, theirs): (&f64, &f64)| (ours - theirs).abs() <= TOLERANCE;
    match ours.iter().zip(theirs).position(|pair| !agrees(pair)) {
        Some(k) => Err(format!("{build:?} gives {} at {k}, not {}", theirs[k], ours[k]).into()),
        None => Ok(()),
    }
}

/// A line of `z` or `lop-z`.
pub fn line(build: Build, scheme: Scheme, faces: usize) -> Result<Work<'static>> {
    type Edges = unsafe extern "C" fn(isize, *const f64, *mut f64, *mut f64);
    let function = build.function(if scheme.lop { c"lop_z_edges" } else { c"z_edges" })?;
    // SAFETY: that is the signature of both functions.
    let edges = unsafe { transmute::<*mut c_void, Edges>(function) };
    let run = move |line: &mut Line<f64>| {
        let [u, high, low] = line.arrays();
        // SAFETY: `u` has five elements more than `faces`, and the others that many.
        unsafe { edges(faces as isize, u.as_ptr(), low.as_mut_ptr(), high.as_mut_ptr()) };
    };

    let [mut ours, mut theirs] = [(); 2].map(|()| Line::new(faces, rough_wave));
    ours.reconstruct(&scheme)?;
    run(&mut theirs);
    let ([_, minus, plus], [_, high, low]) = (ours.arrays(), theirs.arrays());
    require_agreement(build, minus, high)?;
    require_agreement(build, plus, &low[1..])?;
    Ok(Box::new(move || {
        run(&mut theirs);
        Ok(faces)
    }))
}

/// The 2D characteristic `lop-z` step on `quadrants`, with `side` cells along each axis.
pub fn step_2d(build: Build, side: usize) -> Result<Work<'static>> {
    type Step = unsafe extern "C" fn(isize, isize, f64, *mut f64, *mut f64);
    /// A CFL number of about 0.5.
    const DT_OVER_DX: f64 = 0.1;
    // SAFETY: that is the signature of the function.
    let step = unsafe { transmute::<*mut c_void, Step>(build.function(c"lop_z_step")?) };
    let mut grid = unit_grid(&[side; 2])?;
    grid.ghosts = [3, 3, 0];
    let (grid, dt) = (grid.with_planar_strides(), DT_OVER_DX / side as f64);
    let mut scratch = vec![1.0; 4 * grid.array_len()?];
    // SAFETY: `q` is a state of the grid, which is laid out as `euler.c` asks.
    let mut run = move |q: &mut [f64]| unsafe {
        step(side as isize, side as isize, DT_OVER_DX, q.as_mut_ptr(), scratch.as_mut_ptr());
    };

    // The noise breaks the ties of the LOP check, which rounding would decide.
    let mut q = vec![0.0; grid.array_len()?];
    Problem::QUADRANTS.fill(&grid, [0.0; 3], &mut q)?;
    q.iter_mut().enumerate().for_each(|(index, q)| *q += noise(index) / 256.0);
    let (mut ours, mut our_scratch) = (q.clone(), vec![0.0; grid.step_scratch(None)?]);
    let mut unlimited = Euler::default();
    unlimited.positivity = false;
    unlimited.step(&grid, dt, &mut ours, Workspace::new(&mut our_scratch))?;
    run(&mut q);
    require_agreement(build, &interior(&grid, &ours), &interior(&grid, &q))?;

    let mut time = f64::INFINITY;
    Ok(Box::new(move || {
        if time >= Problem::QUADRANTS.end_time {
            Problem::QUADRANTS.fill(&grid, [0.0; 3], &mut q)?;
            time = 0.0;
        }
        run(&mut q);
        time += dt;
        Ok(STAGES * side * side)
    }))
}

/// The rows of a planar 2D state, without the ghosts.
fn interior(grid: &Grid, q: &[f64]) -> Vec<f64> {
    let rows = (0..grid.variables()).flat_map(|m| (0..grid.cells[1] as isize).map(move |j| (m, j)));
    let starts = rows.filter_map(|(m, j)| grid.index(m, [0, j, 0]));
    starts.flat_map(|start| &q[start..start + grid.cells[0]]).copied().collect()
}
