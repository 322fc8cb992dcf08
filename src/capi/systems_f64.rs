//! The entry points on systems for `double`, spelt out so that cbindgen and grep find them.

use std::ptr::null;

use super::line::RawArray;
use super::structs::{lopweno_euler, lopweno_report, lopweno_scheme};
use super::systems::{self, GasPointers, SystemLines, WavePointers};

/// Reconstructs a system of 1 to 32 variables in the waves of the host's own eigenvectors.
///
/// u holds n_faces + order cells. left and right hold the matrices L and R of each face: the rows
/// of L are the left eigenvectors, and the columns of R the right ones. With W for the
/// reconstruction on a side and a NULL flux, both outputs are R W(L u), and speeds is not read.
/// Otherwise minus is R W((L flux + speeds L u) / 2) and plus is R W((L flux - speeds L u) / 2),
/// so that their sum is the numerical flux. Either output may be NULL.
///
/// u_strides, for u and flux: variable, cell. matrix_strides: row, column, face. speed_strides:
/// wave, face. out_strides: variable, face. A stride of 0 repeats an input.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, u,
/// flux, u_strides, left, right, matrix_strides, speeds, speed_strides and out_strides to read;
/// minus and plus to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_reconstruct_waves_f64(
    scheme: *const lopweno_scheme,
    n_faces: i64,
    n_variables: i32,
    u: *const f64,
    flux: *const f64,
    u_strides: *const i64,
    left: *const f64,
    right: *const f64,
    matrix_strides: *const i64,
    speeds: *const f64,
    speed_strides: *const i64,
    minus: *mut f64,
    plus: *mut f64,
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

/// lopweno_reconstruct_waves_f64 for every line of a block.
///
/// shape counts the cells along each of the rank dimensions, from 1 to 5, and ends gives the faces
/// as for lopweno_upwind_flux_f64. With reduced ends, both results are 0 at the two faces at the
/// ends.
///
/// u_strides, speed_strides and out_strides: the variable or the wave, then each dimension.
/// matrix_strides: the row, the column, then each dimension.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
/// u, flux, u_strides, left, right, matrix_strides, speeds, speed_strides and out_strides to read;
/// minus and plus to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_reconstruct_waves_lines_f64(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    n_variables: i32,
    u: *const f64,
    flux: *const f64,
    u_strides: *const i64,
    left: *const f64,
    right: *const f64,
    matrix_strides: *const i64,
    speeds: *const f64,
    speed_strides: *const i64,
    minus: *mut f64,
    plus: *mut f64,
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

/// The numerical flux of finite differences, from fluxes that the host has split in its own way:
/// flux = R (W_minus(L up) + W_plus(L down)).
///
/// up is the part of the flux that travels up the axis, and down the other. shape counts the cells
/// along each of the rank dimensions, from 1 to 5, and ends gives the faces as for
/// lopweno_upwind_flux_f64. There are 1 to 32 variables. left and right hold L and R at each face,
/// and a stride of 0 repeats them. If both are NULL, each variable stands alone.
///
/// strides, for up and down, and flux_strides: the variable, then each dimension. matrix_strides:
/// the row, the column, then each dimension.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
/// up, down, strides, left, right, matrix_strides and flux_strides to read; flux to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_split_flux_f64(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    n_variables: i32,
    up: *const f64,
    down: *const f64,
    strides: *const i64,
    left: *const f64,
    right: *const f64,
    matrix_strides: *const i64,
    flux: *mut f64,
    flux_strides: *const i64,
) -> i32 {
    let lines = SystemLines { scheme, rank, shape, axis, ends, n_variables };
    let parts = RawArray { first: [up, down], strides };
    let matrices = RawArray { first: [left, right], strides: matrix_strides };
    let flux = RawArray { first: flux, strides: flux_strides };
    unsafe { systems::split_flux(&lines, &parts, &matrices, &flux) }
}

/// lopweno_split_flux_f64 for an ideal gas, whose L and R the library finds from the Roe average of
/// the conserved states q. There are 3 to 5 variables. A gamma of 0 means 1.4.
///
/// normals holds a vector at each cell, with a component for each momentum and of any length, such
/// as the metrics of a curvilinear grid. A face takes the direction of the sum of its two, or x if
/// that is zero. If normals is NULL, the normal is along momentum number axis. q_strides and
/// normal_strides start with the variable or the component, and then have each dimension.
///
/// Every cell is checked before anything is written. If a state is not valid, the report has its
/// first three indices in q.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
/// q, q_strides, up, down, strides, normals, normal_strides and flux_strides to read; flux and
/// report to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_split_flux_f64(
    scheme: *const lopweno_scheme,
    gamma: f64,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    n_variables: i32,
    q: *const f64,
    q_strides: *const i64,
    up: *const f64,
    down: *const f64,
    strides: *const i64,
    normals: *const f64,
    normal_strides: *const i64,
    flux: *mut f64,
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

/// The numerical flux of finite differences for an ideal gas, from the point values q of its
/// conserved state, for every line of a block. Each wave is split with its own speed, a uniform
/// stream is kept on any grid, and the limiter keeps density and pressure positive.
///
/// The sizes are those of lopweno_euler_split_flux_f64, but ends may not be reduced. The scheme may
/// have any order. Of euler the call takes gamma, tolerance and positivity, and refuses the rest.
///
/// q is the physical state, not times a Jacobian. metrics holds each cell's area vector across the
/// axis, with a component for each momentum. If it is NULL, that is a unit vector along momentum
/// number axis. least_speeds may be NULL, or hold floors for the speeds of u - c, u and u + c, in
/// the units of the metrics.
///
/// If up and down are not NULL, the host has split the flux, and the result is that of
/// lopweno_euler_split_flux_f64 with the metrics as normals. Nothing is then limited, and
/// least_speeds must be NULL.
///
/// chosen may be NULL, or hold an integer for each face. Where that is 0 the flux is left as it is,
/// and only the cells in the stencils of the other faces need be valid. chosen_strides has one
/// entry for each dimension. The other lists start with the variable or the component.
///
/// The report counts the faces that were found, and those that were limited. If a cell's state
/// or metric is not valid, it has its first three indices in q, and the chosen fluxes are undefined.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
/// shape, q, q_strides, metrics, metric_strides, least_speeds, up, down, strides, chosen,
/// chosen_strides and flux_strides to read; flux and report to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_euler_fd_flux_f64(
    scheme: *const lopweno_scheme,
    euler: *const lopweno_euler,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    n_variables: i32,
    q: *const f64,
    q_strides: *const i64,
    metrics: *const f64,
    metric_strides: *const i64,
    least_speeds: *const f64,
    up: *const f64,
    down: *const f64,
    strides: *const i64,
    chosen: *const i32,
    chosen_strides: *const i64,
    flux: *mut f64,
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
