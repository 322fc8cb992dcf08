//! The Euler entry points for `float`, spelt out so that cbindgen and grep find them.

use std::ptr::null;

use super::euler::{self as call, FluxesCall, Options, PassCall, Resources, Stepping, SweepCall};
use super::line::RawArray;
use super::pool::lopweno_pool;
use super::structs::*;
use crate::euler::Conversion;

/// lopweno_euler_sweep_f64 for float.
///
/// # Safety
/// That of lopweno_euler_sweep_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_sweep_f32(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    velocities: i32,
    axis: i32,
    wave_speed: f64,
    dt_over_dx: f64,
    n_faces: i64,
    q: *const f32,
    q_stride: i64,
    q_variable_stride: i64,
    flux: *mut f32,
    flux_stride: i64,
    flux_variable_stride: i64,
    scratch: *mut f32,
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

/// lopweno_euler_rhs_f64 for float.
///
/// # Safety
/// That of lopweno_euler_rhs_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_rhs_f32(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    pool: *const lopweno_pool,
    dt: f64,
    wave_speeds: *const f64,
    row_begin: i64,
    row_end: i64,
    q: *const f32,
    out: *mut f32,
    out_strides: *const i64,
    scratch: *mut f32,
    scratch_len: i64,
    report: *mut lopweno_report,
) -> i32 {
    let options = Options { scheme, euler, grid };
    let rows = row_begin..row_end;
    let pass = PassCall { dt, wave_speeds, rows, q, out, stage: None, base: null(), out_strides };
    unsafe { call::pass(&options, &pass, &Resources { pool, scratch, scratch_len }, report) }
}

/// lopweno_euler_stage_f64 for float.
///
/// # Safety
/// That of lopweno_euler_stage_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_stage_f32(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    pool: *const lopweno_pool,
    stage: i32,
    dt: f64,
    wave_speeds: *const f64,
    row_begin: i64,
    row_end: i64,
    base: *const f32,
    q: *const f32,
    out: *mut f32,
    scratch: *mut f32,
    scratch_len: i64,
    report: *mut lopweno_report,
) -> i32 {
    let options = Options { scheme, euler, grid };
    let rows = row_begin..row_end;
    let pass =
        PassCall { dt, wave_speeds, rows, q, out, stage: Some(stage), base, out_strides: null() };
    unsafe { call::pass(&options, &pass, &Resources { pool, scratch, scratch_len }, report) }
}

/// lopweno_euler_wave_speeds_f64 for float.
///
/// # Safety
/// That of lopweno_euler_wave_speeds_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_wave_speeds_f32(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    q: *const f32,
    report: *mut lopweno_report,
) -> i32 {
    unsafe { call::wave_speeds(&Options { scheme, euler, grid }, q, report) }
}

/// lopweno_euler_step_f64 for float.
///
/// # Safety
/// That of lopweno_euler_step_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_step_f32(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    pool: *const lopweno_pool,
    dt: f64,
    q: *mut f32,
    scratch: *mut f32,
    scratch_len: i64,
    report: *mut lopweno_report,
) -> i32 {
    let options = Options { scheme, euler, grid };
    let stepping = Stepping::Step { dt };
    unsafe { call::step(&options, stepping, q, &Resources { pool, scratch, scratch_len }, report) }
}

/// lopweno_euler_advance_f64 for float.
///
/// # Safety
/// That of lopweno_euler_advance_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_advance_f32(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    pool: *const lopweno_pool,
    t_start: f64,
    t_end: f64,
    max_steps: i64,
    q: *mut f32,
    scratch: *mut f32,
    scratch_len: i64,
    report: *mut lopweno_report,
) -> i32 {
    let options = Options { scheme, euler, grid };
    let stepping = Stepping::Advance { start: t_start, end: t_end, max_steps };
    unsafe { call::step(&options, stepping, q, &Resources { pool, scratch, scratch_len }, report) }
}

/// lopweno_euler_to_conserved_f64 for float.
///
/// # Safety
/// That of lopweno_euler_to_conserved_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_to_conserved_f32(
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    primitive: *const f32,
    conserved: *mut f32,
    report: *mut lopweno_report,
) -> i32 {
    unsafe { call::convert(Conversion::ToConserved, euler, grid, primitive, conserved, report) }
}

/// lopweno_euler_to_primitive_f64 for float.
///
/// # Safety
/// That of lopweno_euler_to_primitive_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_to_primitive_f32(
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    conserved: *const f32,
    primitive: *mut f32,
    report: *mut lopweno_report,
) -> i32 {
    unsafe { call::convert(Conversion::ToPrimitive, euler, grid, conserved, primitive, report) }
}

/// lopweno_euler_fluxes_f64 in single precision.
///
/// # Safety
/// That of lopweno_euler_fluxes_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_fluxes_f32(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    grid: *const lopweno_grid,
    pool: *const lopweno_pool,
    axis: i32,
    dt: f64,
    wave_speeds: *const f64,
    q: *const f32,
    areas: *const f32,
    area_strides: *const i64,
    flux: *mut f32,
    flux_strides: *const i64,
    scratch: *mut f32,
    scratch_len: i64,
    report: *mut lopweno_report,
) -> i32 {
    let areas = RawArray { first: areas, strides: area_strides };
    let flux = RawArray { first: flux, strides: flux_strides };
    let options = Options { scheme, euler, grid };
    let fluxes = FluxesCall { axis, dt, wave_speeds, q, areas, flux };
    unsafe { call::fluxes(&options, &fluxes, &Resources { pool, scratch, scratch_len }, report) }
}
