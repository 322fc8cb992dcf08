//! The Euler calls, for either precision.

use std::ops::Range;

use super::arrays::*;
use super::line::RawArray;
use super::pool::{lopweno_pool, read_pool};
use super::structs::*;
use super::{count, given, guard, put, unsigned};
use crate::error::{Error, require};
use crate::euler::{
    Conversion, Euler, Failure, FluxArrays, Grid, Pass, PassArrays, Report, Stage, Sweep, Workspace,
};
use crate::line::EXTRA_CELLS;
use crate::memory::SpanMut;
use crate::simd::Real;

/// The options with which every call on a block begins.
pub struct Options {
    pub scheme: *const lopweno_scheme,
    pub euler: *const lopweno_euler,
    pub grid: *const lopweno_grid,
}

impl Options {
    /// # Safety
    /// A struct must be null, or hold as many bytes as its `size` says.
    unsafe fn read(&self) -> Result<(Euler, Grid), Error> {
        unsafe { Ok((read_euler(self.scheme, self.euler)?, read_grid(self.grid)?)) }
    }
}

/// What a call may work with.
pub struct Resources<T> {
    pub pool: *const lopweno_pool,
    pub scratch: *mut T,
    pub scratch_len: i64,
}

/// Guards a call, and writes its report unless an argument was refused.
///
/// # Safety
/// `to` must be null or point to a writable report of the size that it declares.
pub unsafe fn reporting(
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
///
/// # Safety
/// The pool must be null or a whole struct, and must outlive `'a`.
/// The scratch must be null or hold its length for `'a`, and no other call
/// may use it.
unsafe fn workspace<'a, T: Real>(
    &Resources { pool, scratch, scratch_len: len }: &Resources<T>,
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
///
/// # Safety
/// `from` must be null or point to a speed for each dimension.
unsafe fn read_speeds(grid: &Grid, from: *const f64) -> Result<[f64; 3], Error> {
    let mut speeds = [0.0; 3];
    unsafe { input_line(from, grid.dimensions, 1)? }
        .read(0, SpanMut::new(&mut speeds[..grid.dimensions]));
    Ok(speeds)
}

/// The same cells without ghosts, at a stride for the variable and one for each dimension.
///
/// # Safety
/// `strides` must be null or point to one entry more than the grid has dimensions.
unsafe fn restrided(grid: &Grid, strides: *const i64) -> Result<Grid, Error> {
    let given = unsafe { input_line(strides, grid.dimensions + 1, 1)? };
    let mut strides = [0; 4];
    for (k, stride) in strides[..given.len].iter_mut().enumerate() {
        *stride = native(given.get(k))?;
    }
    Ok(Grid { ghosts: [0; 3], strides: Some(strides), ..*grid })
}

/// Sets *len to the elements of scratch, in either precision, for a sweep of any line.
///
/// # Safety
/// Unless it is NULL, len must be writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_sweep_scratch(len: *mut i64) -> i32 {
    guard(|| unsafe { put(len, Sweep::scratch() as i64) })
}

/// Sets *len to the elements of scratch, in either precision, for a stage or a right-hand side:
/// a few rows for each thread of the pool. Each of the host's own threads needs its own scratch.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: grid and pool
/// to read; len to write.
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
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: grid and pool
/// to read; len to write.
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
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: euler, grid and
/// wave_speeds to read; dt to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_time_step(
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    wave_speeds: *const f64,
    dt: *mut f64,
) -> i32 {
    guard(|| unsafe {
        let euler = read_euler(std::ptr::null(), euler)?;
        let grid = read_grid(grid)?;
        put(dt, euler.time_step(&grid, read_speeds(&grid, wave_speeds)?)?)
    })
}

/// The arguments of a sweep. Each pair of strides is that of the cell or face, and that of the variable.
pub struct SweepCall<T> {
    pub velocities: i32,
    pub axis: i32,
    pub wave_speed: f64,
    pub dt_over_dx: f64,
    pub n_faces: i64,
    pub q: *const T,
    pub q_strides: [i64; 2],
    pub flux: *mut T,
    pub flux_strides: [i64; 2],
}

/// # Safety
/// That of `lopweno_euler_sweep_f64`.
pub unsafe fn sweep<T: Real>(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    call: &SweepCall<T>,
    resources: &Resources<T>,
    report: *mut lopweno_report,
) -> i32 {
    unsafe {
        reporting(report, || {
            let euler = read_euler(scheme, euler)?;
            let faces = count(call.n_faces)?;
            require((1..=3).contains(&call.velocities), Error::Velocities)?;
            let variables = call.velocities as usize + 2;
            let q = input(
                call.q,
                layout(&[faces.saturating_add(EXTRA_CELLS), variables], &call.q_strides)?,
            )?;
            let flux = output(call.flux, layout(&[faces, variables], &call.flux_strides)?)?;
            let work = workspace(
                resources,
                |_| Ok(Sweep::scratch()),
                &[Footprint::from(&q)],
                Footprint::from(&flux),
            )?;
            let sweep = Sweep {
                axis: unsigned(call.axis, Error::Axis)?,
                wave_speed: given(call.wave_speed),
                dt_over_dx: call.dt_over_dx,
            };
            euler.sweep_in(&sweep, q, flux, work)
        })
    }
}

/// The arguments of a stage, or without its number those of the right-hand side.
pub struct PassCall<T> {
    pub stage: Option<i32>,
    pub dt: f64,
    pub wave_speeds: *const f64,
    pub rows: Range<i64>,
    pub base: *const T,
    pub q: *const T,
    pub out: *mut T,
    pub out_strides: *const i64,
}

/// # Safety
/// That of `lopweno_euler_stage_f64` or `lopweno_euler_rhs_f64`.
pub unsafe fn pass<T: Real>(
    options: &Options,
    &PassCall { stage, dt, wave_speeds, ref rows, base, q, out, out_strides }: &PassCall<T>,
    resources: &Resources<T>,
    report: *mut lopweno_report,
) -> i32 {
    unsafe {
        reporting(report, || {
            let (euler, grid) = options.read()?;
            let layout = grid.layout()?;
            let (stage, base) = match stage {
                None => (None, None),
                Some(1) if base.is_null() || base == q => (Some(Stage::First), None),
                Some(number @ (2 | 3)) => {
                    let apart = (base != out).then(|| input(base, layout)).transpose()?;
                    (Some(if number == 2 { Stage::Second } else { Stage::Third }), apart)
                }
                Some(_) => return Err(Error::Stage.into()),
            };
            let out_grid =
                if out_strides.is_null() { grid } else { restrided(&grid, out_strides)? };
            let (q, out) = (input(q, layout)?, output(out, out_grid.layout()?)?);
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
                rows: Some(unsigned(rows.start, Error::Rows)?..unsigned(rows.end, Error::Rows)?),
            };
            euler.pass(&grid, stage, &pass, PassArrays { base, q, out, out_grid: &out_grid }, work)
        })
    }
}

/// The arguments of the call for a block's fluxes.
pub struct FluxesCall<T> {
    pub axis: i32,
    pub dt: f64,
    pub wave_speeds: *const f64,
    pub q: *const T,
    pub areas: RawArray<*const T>,
    pub flux: RawArray<*mut T>,
}

/// # Safety
/// That of `lopweno_euler_fluxes_f64`.
pub unsafe fn fluxes<T: Real>(
    options: &Options,
    &FluxesCall { axis, dt, wave_speeds, q, ref areas, ref flux }: &FluxesCall<T>,
    resources: &Resources<T>,
    report: *mut lopweno_report,
) -> i32 {
    unsafe {
        reporting(report, || {
            let (euler, grid) = options.read()?;
            let q = input(q, grid.layout()?)?;
            let axis = unsigned(axis, Error::Axis)?;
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
            euler.fluxes_of(
                &grid,
                axis,
                &Pass::new(dt, speeds),
                FluxArrays { q, areas, flux },
                work,
            )
        })
    }
}

/// # Safety
/// That of `lopweno_euler_wave_speeds_f64`.
pub unsafe fn wave_speeds<T: Real>(
    options: &Options,
    q: *const T,
    report: *mut lopweno_report,
) -> i32 {
    unsafe {
        reporting(report, || {
            require(!report.is_null(), Error::NullPointer)?;
            let (euler, grid) = options.read()?;
            euler.wave_speeds_of(&grid, input(q, grid.layout()?)?)
        })
    }
}

/// How far to go.
pub enum Stepping {
    Step { dt: f64 },
    Advance { start: f64, end: f64, max_steps: i64 },
}

/// # Safety
/// That of `lopweno_euler_step_f64`.
pub unsafe fn step<T: Real>(
    options: &Options,
    stepping: Stepping,
    q: *mut T,
    resources: &Resources<T>,
    report: *mut lopweno_report,
) -> i32 {
    unsafe {
        reporting(report, || {
            let (euler, grid) = options.read()?;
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

/// # Safety
/// That of `lopweno_euler_to_conserved_f64`.
pub unsafe fn convert<T: Real>(
    conversion: Conversion,
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    from: *const T,
    to: *mut T,
    report: *mut lopweno_report,
) -> i32 {
    unsafe {
        reporting(report, || {
            let euler = read_euler(std::ptr::null(), euler)?;
            let grid = read_grid(grid)?;
            let layout = grid.layout()?;
            let from = (from != to).then(|| input(from, layout)).transpose()?;
            let to = output(to, layout)?;
            require_apart(&[Footprint::from(&from)], &[Footprint::from(&to)])?;
            euler.convert(conversion, &grid, from, to).map(|()| Report::default())
        })
    }
}
