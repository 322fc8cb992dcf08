//! The Euler entry points for `double`, spelt out so that cbindgen and grep find them.

use std::ptr::null;

use super::euler::{self as call, FluxesCall, Options, PassCall, Resources, Stepping, SweepCall};
use super::line::RawArray;
use super::pool::lopweno_pool;
use super::structs::*;
use crate::euler::Conversion;

/// The numerical fluxes at the faces of a line.
///
/// q holds n_faces + 5 cells of velocities + 2 conserved variables; face k lies between cells
/// k + 2 and k + 3. axis (0, 1 or 2) is the momentum that runs along the line. wave_speed is that of
/// the global Lax-Friedrichs flux, or 0 for the line's own, which the report gives.
///
/// dt_over_dx is for the positivity limiter. In 1D it is dt / dx. In 2D and 3D pass
/// dt * (a_x / dx + a_y / dy + a_z / dz) / a, where a is the wave speed along this line's axis.
/// With 0, the limiter keeps only the face states positive.
///
/// Gravity plays no part. If a cell is not valid, no flux is written and cell[0] of the report is
/// its index in q.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler
/// and q to read; flux, scratch and report to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_sweep_f64(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    velocities: i32,
    axis: i32,
    wave_speed: f64,
    dt_over_dx: f64,
    n_faces: i64,
    q: *const f64,
    q_stride: i64,
    q_variable_stride: i64,
    flux: *mut f64,
    flux_stride: i64,
    flux_variable_stride: i64,
    scratch: *mut f64,
    scratch_len: i64,
    report: *mut lopweno_report,
) -> i32 {
    let q_strides = [q_stride, q_variable_stride];
    let flux_strides = [flux_stride, flux_variable_stride];
    let sweep = SweepCall {
        velocities,
        axis,
        wave_speed,
        dt_over_dx,
        n_faces,
        q,
        q_strides,
        flux,
        flux_strides,
    };
    let resources = Resources { pool: null(), scratch, scratch_len };
    unsafe { call::sweep(scheme, euler, &sweep, &resources, report) }
}

/// The right-hand side out = L(q), gravity included, for a host with its own time stepping.
///
/// The arguments are those of lopweno_euler_stage_f64. Any dt is accepted. If its CFL number is at
/// most 0.5, the limiter keeps q + dt L(q) positive, gravity apart; with dt = 0 it guards only the
/// face states. The report has the wave speeds that were used.
///
/// If out_strides is NULL, out has the grid's layout. Otherwise out points at the first interior
/// cell, and out_strides holds its stride for the variable and then one for each dimension.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
/// grid, pool, wave_speeds, q and out_strides to read; out, scratch and report to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_rhs_f64(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    pool: *const lopweno_pool,
    dt: f64,
    wave_speeds: *const f64,
    row_begin: i64,
    row_end: i64,
    q: *const f64,
    out: *mut f64,
    out_strides: *const i64,
    scratch: *mut f64,
    scratch_len: i64,
    report: *mut lopweno_report,
) -> i32 {
    let options = Options { scheme, euler, grid };
    let rows = row_begin..row_end;
    let pass = PassCall { dt, wave_speeds, rows, q, out, stage: None, base: null(), out_strides };
    unsafe { call::pass(&options, &pass, &Resources { pool, scratch, scratch_len }, report) }
}

/// One stage of the SSP-RK3 method, for rows row_begin to row_end - 1 of the grid's last axis. An
/// empty range, such as 0 to 0, writes nothing.
///
/// Stage 1 gives out = q + dt L(q), stage 2 out = 3/4 base + 1/4 (q + dt L(q)), and stage 3 out =
/// 1/3 base + 2/3 (q + dt L(q)). base is the state at the start of the step; for stage 1 it is q
/// or NULL, and for the others it may be out. All three arrays have the grid's layout.
///
/// wave_speeds holds, for each dimension, the greatest |u| + c of q over all blocks; with NULL
/// the call finds those of this block. The report has the speeds of the rows written and of any
/// fixed boundary: their maxima over all blocks and threads are the speeds for the next stage,
/// unless the host puts faster states in the ghost cells. Threads may write different rows of one
/// array at the same time, each with its own scratch.
///
/// After a status from 100 up, those rows of out hold nothing of use.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
/// grid, pool, wave_speeds, base and q to read; out, scratch and report to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_stage_f64(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    pool: *const lopweno_pool,
    stage: i32,
    dt: f64,
    wave_speeds: *const f64,
    row_begin: i64,
    row_end: i64,
    base: *const f64,
    q: *const f64,
    out: *mut f64,
    scratch: *mut f64,
    scratch_len: i64,
    report: *mut lopweno_report,
) -> i32 {
    let options = Options { scheme, euler, grid };
    let rows = row_begin..row_end;
    let pass =
        PassCall { dt, wave_speeds, rows, q, out, stage: Some(stage), base, out_strides: null() };
    unsafe { call::pass(&options, &pass, &Resources { pool, scratch, scratch_len }, report) }
}

/// Checks a state, and reports its wave speeds and the time step for them. The report is
/// required.
///
/// Fixed boundary states count, and so do the ghost cells of sides that are left to the host.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
/// grid and q to read; report to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_wave_speeds_f64(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    q: *const f64,
    report: *mut lopweno_report,
) -> i32 {
    unsafe { call::wave_speeds(&Options { scheme, euler, grid }, q, report) }
}

/// One whole SSP-RK3 step of length dt, boundaries included.
///
/// On any failure q is exactly as it was. The report has the time step for the next call. The
/// host's ghost cells are held fixed through the three stages, which suits a steady inflow; for
/// ghosts that copy other cells, as between blocks, call the stages and fill the ghosts before
/// each.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
/// grid and pool to read; q, scratch and report to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_step_f64(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    pool: *const lopweno_pool,
    dt: f64,
    q: *mut f64,
    scratch: *mut f64,
    scratch_len: i64,
    report: *mut lopweno_report,
) -> i32 {
    let options = Options { scheme, euler, grid };
    let stepping = Stepping::Step { dt };
    unsafe { call::step(&options, stepping, q, &Resources { pool, scratch, scratch_len }, report) }
}

/// Advances q from t_start to t_end, in steps that the CFL number chooses.
///
/// A step that fails is tried again at half the length, up to ten times. On a failure q holds the
/// last good step and the report its time. The call ends with LOPWENO_ERR_STEP_LIMIT after
/// max_steps steps (0 means 100 million); calling again from the reported time gives the same
/// bits as one call.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
/// grid and pool to read; q, scratch and report to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_advance_f64(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    pool: *const lopweno_pool,
    t_start: f64,
    t_end: f64,
    max_steps: i64,
    q: *mut f64,
    scratch: *mut f64,
    scratch_len: i64,
    report: *mut lopweno_report,
) -> i32 {
    let options = Options { scheme, euler, grid };
    let stepping = Stepping::Advance { start: t_start, end: t_end, max_steps };
    unsafe { call::step(&options, stepping, q, &Resources { pool, scratch, scratch_len }, report) }
}

/// Turns density, velocities and pressure into density, momenta and total energy, in every
/// interior cell. The two arrays have the grid's layout, and may be the same. If a cell is not
/// valid, neither is written.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: euler, grid and
/// primitive to read; conserved and report to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_to_conserved_f64(
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    primitive: *const f64,
    conserved: *mut f64,
    report: *mut lopweno_report,
) -> i32 {
    unsafe { call::convert(Conversion::ToConserved, euler, grid, primitive, conserved, report) }
}

/// The reverse of lopweno_euler_to_conserved_f64.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: euler, grid and
/// conserved to read; primitive and report to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_to_primitive_f64(
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    conserved: *const f64,
    primitive: *mut f64,
    report: *mut lopweno_report,
) -> i32 {
    unsafe { call::convert(Conversion::ToPrimitive, euler, grid, conserved, primitive, report) }
}

/// The numerical fluxes through all faces of a block across one axis, counted from 0: one more than
/// its cells along that axis. Their differences are the right-hand side without the source of gravity.
///
/// flux points at the low face of the first interior cell. flux_strides and area_strides hold the
/// stride of the variable or component, and then one for each dimension. Scratch is a stage's.
///
/// areas is NULL on a Cartesian grid. Otherwise it holds each face's normal times its area, pointing
/// up the axis, with one component for each dimension. The result is then the flux through the whole
/// face, and the grid's spacing is not used. Only wave_speeds[axis] is used and reported: the greatest
/// |u| + c along the faces' normals. Any dt above 0 switches on the flux limiter, which keeps a cell
/// positive if dt * sum(area * speed) over its faces is at most its volume. With the global
/// Lax-Friedrichs flux that speed is wave_speeds[axis], and otherwise the greater |u| + c of a face's
/// two cells.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
/// grid, pool, wave_speeds, q, areas, area_strides and flux_strides to read; flux, scratch and
/// report to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_fluxes_f64(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    pool: *const lopweno_pool,
    axis: i32,
    dt: f64,
    wave_speeds: *const f64,
    q: *const f64,
    areas: *const f64,
    area_strides: *const i64,
    flux: *mut f64,
    flux_strides: *const i64,
    scratch: *mut f64,
    scratch_len: i64,
    report: *mut lopweno_report,
) -> i32 {
    let areas = RawArray { first: areas, strides: area_strides };
    let flux = RawArray { first: flux, strides: flux_strides };
    let options = Options { scheme, euler, grid };
    let fluxes = FluxesCall { axis, dt, wave_speeds, q, areas, flux };
    unsafe { call::fluxes(&options, &fluxes, &Resources { pool, scratch, scratch_len }, report) }
}
