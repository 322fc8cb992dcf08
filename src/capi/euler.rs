//! The Euler calls, for either precision.

use super::arrays::*;
use super::line::Strided;
use super::pool::{lopweno_pool, read_pool};
use super::structs::*;
use super::{count, given, guard, put, unsigned};
use crate::error::{Error, require};
use crate::euler::{Conversion, Failure, Grid, Pass, Report, Stage, Sweep, Workspace};
use crate::line::EXTRA_CELLS;
use crate::memory::SpanMut;
use crate::real::Real;

/// The options with which every call on a block begins.
pub type Options = (*const lopweno_scheme, *const lopweno_euler, *const lopweno_grid);

/// A pool, and scratch with its length.
pub type Resources<T> = (*const lopweno_pool, *mut T, i64);

/// Guards a call, and writes its report unless an argument was refused.
unsafe fn reporting(
    to: *mut lopweno_report,
    call: impl FnOnce() -> Result<Report, Failure>,
) -> i32 {
    guard(|| unsafe {
        let size = (!to.is_null()).then(|| declared_size(to)).transpose()?;
        let (report, outcome) = call()
            .map_or_else(|failure| (failure.report, Err(failure.error)), |report| (report, Ok(())));
        let is_about_the_flow = |error| (100..200).contains(&(error as i32));
        if let Some(size) = size.filter(|_| outcome.err().is_none_or(is_about_the_flow)) {
            write_report(to, size, &report);
        }
        outcome
    })
}

/// The `needed` part of the scratch, which like `out` must be apart from every other array.
unsafe fn workspace<'a, T: Real>(
    (pool, scratch, len): Resources<T>,
    needed: impl FnOnce(Option<&crate::Pool>) -> Result<usize, Error>,
    inputs: &[Footprint],
    out: Footprint,
) -> Result<Workspace<'a, T>, Error> {
    let pool = unsafe { read_pool(pool)? };
    let scratch = unsafe { output_line(scratch, leading(needed(pool)?, len, Error::Scratch)?, 1)? };
    require_apart(inputs, &[out, Footprint::from(&scratch)])?;
    Ok(Workspace::over(scratch.span).with_pool(pool))
}

/// One speed for each dimension.
unsafe fn read_speeds(grid: &Grid, from: *const f64) -> Result<[f64; 3], Error> {
    let mut speeds = [0.0; 3];
    unsafe { input_line(from, grid.dimensions, 1)? }
        .read(0, SpanMut::new(&mut speeds[..grid.dimensions]));
    Ok(speeds)
}

/// The same cells without ghosts, at a stride for the variable and one for each dimension.
unsafe fn restrided(grid: &Grid, strides: *const i64) -> Result<Grid, Error> {
    let given = unsafe { input_line(strides, grid.dimensions + 1, 1)? };
    let mut strides = [0; 4];
    for (k, stride) in strides[..given.len].iter_mut().enumerate() {
        *stride = native(given.get(k))?;
    }
    Ok(Grid { ghosts: [0; 3], strides: Some(strides), ..*grid })
}

/// Sets *len to the elements of scratch, in either precision, for a sweep of any line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_sweep_scratch(len: *mut i64) -> i32 {
    guard(|| unsafe { put(len, Sweep::scratch() as i64) })
}

/// Sets *len to the elements of scratch, in either precision, for a stage or a right-hand side:
/// a few rows for each thread of the pool. Each of the host's own threads needs its own scratch.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_stage_scratch(
    grid: *const lopweno_grid,
    pool: *const lopweno_pool,
    len: *mut i64,
) -> i32 {
    guard(|| unsafe { put(len, read_grid(grid)?.stage_scratch(read_pool(pool)?)? as i64) })
}

/// Sets *len to the elements of scratch, in either precision, for a step or an advance: two copies
/// of the state more than a stage needs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_step_scratch(
    grid: *const lopweno_grid,
    pool: *const lopweno_pool,
    len: *mut i64,
) -> i32 {
    guard(|| unsafe { put(len, read_grid(grid)?.step_scratch(read_pool(pool)?)? as i64) })
}

/// Sets *dt to cfl / sum(a / dx), for wave speeds a (one for each dimension) that the host has
/// reduced over its blocks. Under gravity it is shorter: a then includes the speed |g| dt that the
/// gas gains in the step.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_time_step(
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    wave_speeds: *const f64,
    dt: *mut f64,
) -> i32 {
    guard(|| unsafe {
        let (euler, grid) = (read_euler(std::ptr::null(), euler)?, read_grid(grid)?);
        put(dt, euler.time_step(&grid, read_speeds(&grid, wave_speeds)?)?)
    })
}

pub unsafe fn sweep<T: Real>(
    (scheme, euler): (*const lopweno_scheme, *const lopweno_euler),
    (velocities, axis): (i32, i32),
    (wave_speed, dt_over_dx): (f64, f64),
    n_faces: i64,
    (q, q_strides): (*const T, [i64; 2]),
    (flux, flux_strides): (*mut T, [i64; 2]),
    resources: Resources<T>,
    report: *mut lopweno_report,
) -> i32 {
    unsafe {
        reporting(report, || {
            let (euler, faces) = (read_euler(scheme, euler)?, count(n_faces)?);
            require((1..=3).contains(&velocities), Error::Velocities)?;
            let variables = velocities as usize + 2;
            let q = input(q, layout(&[faces.saturating_add(EXTRA_CELLS), variables], &q_strides)?)?;
            let flux = output(flux, layout(&[faces, variables], &flux_strides)?)?;
            let work = workspace(
                resources,
                |_| Ok(Sweep::scratch()),
                &[Footprint::from(&q)],
                Footprint::from(&flux),
            )?;
            let sweep = Sweep {
                axis: unsigned(axis, Error::Axis)?,
                wave_speed: given(wave_speed),
                dt_over_dx,
            };
            euler.sweep_in(&sweep, q, flux, work)
        })
    }
}

/// A stage with its base, or without one the right-hand side.
pub unsafe fn pass<T: Real>(
    (scheme, euler, grid): Options,
    stage: Option<(i32, *const T)>,
    (dt, wave_speeds): (f64, *const f64),
    (row_begin, row_end): (i64, i64),
    (q, out, out_strides): (*const T, *mut T, *const i64),
    resources: Resources<T>,
    report: *mut lopweno_report,
) -> i32 {
    unsafe {
        reporting(report, || {
            let (euler, grid) = (read_euler(scheme, euler)?, read_grid(grid)?);
            let layout = grid.layout()?;
            let stage = match stage {
                None => None,
                Some((1, base)) if base.is_null() || base == q => Some((Stage::First, None)),
                Some((number @ (2 | 3), base)) => {
                    let apart = (base != out).then(|| input(base, layout)).transpose()?;
                    Some((if number == 2 { Stage::Second } else { Stage::Third }, apart))
                }
                Some(_) => return Err(Error::Stage.into()),
            };
            let out_grid =
                if out_strides.is_null() { grid } else { restrided(&grid, out_strides)? };
            let (q, out) = (input(q, layout)?, output(out, out_grid.layout()?)?);
            let base = stage.and_then(|stage| stage.1);
            let inputs = [Footprint::from(&q), Footprint::from(&base)];
            let work = workspace(
                resources,
                |pool| grid.stage_scratch(pool),
                &inputs,
                Footprint::from(&out),
            )?;
            let pass = Pass {
                dt,
                wave_speeds: (!wave_speeds.is_null())
                    .then(|| read_speeds(&grid, wave_speeds))
                    .transpose()?,
                rows: Some(unsigned(row_begin, Error::Rows)?..unsigned(row_end, Error::Rows)?),
            };
            euler.pass(&grid, stage, &pass, q, (&out_grid, out), work)
        })
    }
}

pub unsafe fn fluxes<T: Real>(
    (scheme, euler, grid): Options,
    (axis, dt, wave_speeds): (i32, f64, *const f64),
    q: *const T,
    areas: Strided<*const T>,
    flux: Strided<*mut T>,
    resources: Resources<T>,
    report: *mut lopweno_report,
) -> i32 {
    unsafe {
        reporting(report, || {
            let (euler, grid) = (read_euler(scheme, euler)?, read_grid(grid)?);
            let (q, axis) = (input(q, grid.layout()?)?, unsigned(axis, Error::Axis)?);
            let layout = |entries, strides| {
                read_layout(&grid.face_shape(entries, axis)?[..=grid.dimensions], strides)
            };
            let flux = output(flux.first, layout(grid.variables(), flux.strides)?)?;
            let areas = (!areas.first.is_null())
                .then(|| input(areas.first, layout(grid.dimensions, areas.strides)?))
                .transpose()?;
            let inputs = [Footprint::from(&q), Footprint::from(&areas)];
            let work = workspace(
                resources,
                |pool| grid.stage_scratch(pool),
                &inputs,
                Footprint::from(&flux),
            )?;
            let speeds =
                (!wave_speeds.is_null()).then(|| read_speeds(&grid, wave_speeds)).transpose()?;
            euler.fluxes_of((&grid, axis), &Pass::new(dt, speeds), q, areas, flux, work)
        })
    }
}

pub unsafe fn wave_speeds<T: Real>(
    (scheme, euler, grid): Options,
    q: *const T,
    report: *mut lopweno_report,
) -> i32 {
    unsafe {
        reporting(report, || {
            require(!report.is_null(), Error::NullPointer)?;
            let (euler, grid) = (read_euler(scheme, euler)?, read_grid(grid)?);
            euler.wave_speeds_of(&grid, input(q, grid.layout()?)?)
        })
    }
}

/// How far to go.
pub enum Stepping {
    Step { dt: f64 },
    Advance { start: f64, end: f64, max_steps: i64 },
}

pub unsafe fn step<T: Real>(
    (scheme, euler, grid): Options,
    stepping: Stepping,
    q: *mut T,
    resources: Resources<T>,
    report: *mut lopweno_report,
) -> i32 {
    unsafe {
        reporting(report, || {
            let (euler, grid) = (read_euler(scheme, euler)?, read_grid(grid)?);
            let q = output(q, grid.layout()?)?;
            let work =
                workspace(resources, |pool| grid.step_scratch(pool), &[], Footprint::from(&q))?;
            match stepping {
                Stepping::Step { dt } => euler.step_view(&grid, dt, q, work),
                Stepping::Advance { start, end, max_steps } => {
                    let limit = (count(max_steps)? > 0).then_some(max_steps as u64);
                    euler.advance_view(&grid, start..end, limit, q, work)
                }
            }
        })
    }
}

pub unsafe fn convert<T: Real>(
    conversion: Conversion,
    (euler, grid): (*const lopweno_euler, *const lopweno_grid),
    (from, to): (*const T, *mut T),
    report: *mut lopweno_report,
) -> i32 {
    unsafe {
        reporting(report, || {
            let (euler, grid) = (read_euler(std::ptr::null(), euler)?, read_grid(grid)?);
            let layout = grid.layout()?;
            let (from, to) =
                ((from != to).then(|| input(from, layout)).transpose()?, output(to, layout)?);
            require_apart(&[Footprint::from(&from)], &[Footprint::from(&to)])?;
            euler.convert(conversion, &grid, from, to).map(|()| Report::default())
        })
    }
}
