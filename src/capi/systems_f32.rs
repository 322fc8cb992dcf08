//! The entry points on systems for `float`, spelt out so that cbindgen and grep find them.

use std::ptr::null;

use super::line::RawArray;
use super::structs::{lopweno_euler, lopweno_report, lopweno_scheme};
use super::systems::{self, GasPointers, SystemLines, WavePointers};

/// lopweno_reconstruct_waves_f64 for float.
///
/// # Safety
/// That of lopweno_reconstruct_waves_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_reconstruct_waves_f32(
    scheme: *const lopweno_scheme,
    n_faces: i64,
    n_variables: i32,
    u: *const f32,
    flux: *const f32,
    u_strides: *const i64,
    left: *const f32,
    right: *const f32,
    matrix_strides: *const i64,
    speeds: *const f32,
    speed_strides: *const i64,
    minus: *mut f32,
    plus: *mut f32,
    out_strides: *const i64,
) -> i32 {
    let pointers = WavePointers {
        u_and_flux: RawArray { first: [u, flux], strides: u_strides },
        left_and_right: RawArray { first: [left, right], strides: matrix_strides },
        speeds: RawArray { first: speeds, strides: speed_strides },
        minus_and_plus: RawArray { first: [minus, plus], strides: out_strides },
    };
    unsafe { systems::waves_of_line(scheme, n_faces, n_variables, &pointers) }
}

/// lopweno_reconstruct_waves_lines_f64 for float.
///
/// # Safety
/// That of lopweno_reconstruct_waves_lines_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_reconstruct_waves_lines_f32(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    n_variables: i32,
    u: *const f32,
    flux: *const f32,
    u_strides: *const i64,
    left: *const f32,
    right: *const f32,
    matrix_strides: *const i64,
    speeds: *const f32,
    speed_strides: *const i64,
    minus: *mut f32,
    plus: *mut f32,
    out_strides: *const i64,
) -> i32 {
    let lines = SystemLines { scheme, rank, shape, axis, ends, n_variables };
    let pointers = WavePointers {
        u_and_flux: RawArray { first: [u, flux], strides: u_strides },
        left_and_right: RawArray { first: [left, right], strides: matrix_strides },
        speeds: RawArray { first: speeds, strides: speed_strides },
        minus_and_plus: RawArray { first: [minus, plus], strides: out_strides },
    };
    unsafe { systems::waves_of_block(&lines, &pointers) }
}

/// lopweno_split_flux_f64 in single precision.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
/// up, down, strides, left, right, matrix_strides and flux_strides to read; flux to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_split_flux_f32(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    n_variables: i32,
    up: *const f32,
    down: *const f32,
    strides: *const i64,
    left: *const f32,
    right: *const f32,
    matrix_strides: *const i64,
    flux: *mut f32,
    flux_strides: *const i64,
) -> i32 {
    let lines = SystemLines { scheme, rank, shape, axis, ends, n_variables };
    let parts = RawArray { first: [up, down], strides };
    let matrices = RawArray { first: [left, right], strides: matrix_strides };
    let flux = RawArray { first: flux, strides: flux_strides };
    unsafe { systems::split_flux(&lines, &parts, &matrices, &flux) }
}

/// lopweno_euler_split_flux_f64 in single precision.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
/// q, q_strides, up, down, strides, normals, normal_strides and flux_strides to read; flux and
/// report to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_split_flux_f32(
    scheme: *const lopweno_scheme,
    gamma: f64,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    n_variables: i32,
    q: *const f32,
    q_strides: *const i64,
    up: *const f32,
    down: *const f32,
    strides: *const i64,
    normals: *const f32,
    normal_strides: *const i64,
    flux: *mut f32,
    flux_strides: *const i64,
    report: *mut lopweno_report,
) -> i32 {
    let lines = SystemLines { scheme, rank, shape, axis, ends, n_variables };
    let pointers = GasPointers {
        q: RawArray { first: q, strides: q_strides },
        metrics: RawArray { first: normals, strides: normal_strides },
        parts: RawArray { first: [up, down], strides },
        chosen: RawArray { first: null(), strides: null() },
        flux: RawArray { first: flux, strides: flux_strides },
    };
    unsafe { systems::euler_split_flux(&lines, gamma, &pointers, report) }
}

/// lopweno_euler_fd_flux_f64 for float.
///
/// # Safety
/// That of lopweno_euler_fd_flux_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_fd_flux_f32(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    n_variables: i32,
    q: *const f32,
    q_strides: *const i64,
    metrics: *const f32,
    metric_strides: *const i64,
    least_speeds: *const f64,
    up: *const f32,
    down: *const f32,
    strides: *const i64,
    chosen: *const i32,
    chosen_strides: *const i64,
    flux: *mut f32,
    flux_strides: *const i64,
    report: *mut lopweno_report,
) -> i32 {
    let lines = SystemLines { scheme, rank, shape, axis, ends, n_variables };
    let pointers = GasPointers {
        q: RawArray { first: q, strides: q_strides },
        metrics: RawArray { first: metrics, strides: metric_strides },
        parts: RawArray { first: [up, down], strides },
        chosen: RawArray { first: chosen, strides: chosen_strides },
        flux: RawArray { first: flux, strides: flux_strides },
    };
    unsafe { systems::fd_flux(&lines, euler, least_speeds, &pointers, report) }
}
