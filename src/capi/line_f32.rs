//! The reconstruction entry points for `float`, spelt out so that cbindgen and grep find them.

use super::line::{self, Extra, ManyLines, OneLine, RawArray};
use super::steps::{self, StepArguments};
use super::structs::lopweno_scheme;
use crate::codes::LOPWENO_ENDS_GHOSTS;
use crate::weno::Edges;

/// lopweno_reconstruct_f64 for float.
///
/// # Safety
/// That of lopweno_reconstruct_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_reconstruct_f32(
    scheme: *const lopweno_scheme,
    n_faces: i64,
    u: *const f32,
    u_stride: i64,
    minus: *mut f32,
    plus: *mut f32,
    out_stride: i64,
) -> i32 {
    unsafe {
        line::reconstruct(&OneLine { scheme, n_faces, u, u_stride, minus, plus, out_stride }, None)
    }
}

/// lopweno_reconstruct_lines_f64 for float.
///
/// # Safety
/// That of lopweno_reconstruct_lines_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_reconstruct_lines_f32(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    u: *const f32,
    u_strides: *const i64,
    minus: *mut f32,
    plus: *mut f32,
    out_strides: *const i64,
) -> i32 {
    let u = RawArray { first: u, strides: u_strides };
    let out = RawArray { first: Edges { low: plus, high: minus }, strides: out_strides };
    unsafe {
        line::many_lines(
            &ManyLines { scheme, rank, shape, axis, ends: LOPWENO_ENDS_GHOSTS, u, out },
            &Extra::Faces,
        )
    }
}

/// lopweno_weights_f64 for float.
///
/// # Safety
/// That of lopweno_weights_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_weights_f32(
    scheme: *const lopweno_scheme,
    side: i32,
    n_faces: i64,
    u: *const f32,
    u_stride: i64,
    weights: *mut f32,
    non_op: *mut i32,
) -> i32 {
    unsafe { line::weights(scheme, side, n_faces, u, u_stride, weights, non_op) }
}

/// lopweno_stretched_coefficients_f64 for float.
///
/// # Safety
/// That of lopweno_stretched_coefficients_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_stretched_coefficients_f32(
    n_faces: i64,
    edges: *const f64,
    edge_stride: i64,
    coefficients: *mut f32,
    coefficients_len: i64,
) -> i32 {
    unsafe {
        line::stretched_coefficients(n_faces, edges, edge_stride, coefficients, coefficients_len)
    }
}

/// lopweno_reconstruct_stretched_f64 for float.
///
/// # Safety
/// That of lopweno_reconstruct_stretched_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_reconstruct_stretched_f32(
    scheme: *const lopweno_scheme,
    n_faces: i64,
    coefficients: *const f32,
    coefficients_len: i64,
    u: *const f32,
    u_stride: i64,
    minus: *mut f32,
    plus: *mut f32,
    out_stride: i64,
) -> i32 {
    let call = OneLine { scheme, n_faces, u, u_stride, minus, plus, out_stride };
    unsafe { line::reconstruct(&call, Some((coefficients, coefficients_len))) }
}

/// lopweno_reconstruct_stretched_lines_f64 for float.
///
/// # Safety
/// That of lopweno_reconstruct_stretched_lines_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_reconstruct_stretched_lines_f32(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    coefficients: *const f32,
    coefficients_len: i64,
    u: *const f32,
    u_strides: *const i64,
    minus: *mut f32,
    plus: *mut f32,
    out_strides: *const i64,
) -> i32 {
    let u = RawArray { first: u, strides: u_strides };
    let out = RawArray { first: Edges { low: plus, high: minus }, strides: out_strides };
    unsafe {
        line::many_lines(
            &ManyLines { scheme, rank, shape, axis, ends: LOPWENO_ENDS_GHOSTS, u, out },
            &Extra::Stretched { coefficients, len: coefficients_len },
        )
    }
}

/// lopweno_edges_f64 for float.
///
/// # Safety
/// That of lopweno_edges_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_edges_f32(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    u: *const f32,
    u_strides: *const i64,
    mask: *const f32,
    mask_strides: *const i64,
    low: *mut f32,
    high: *mut f32,
    out_strides: *const i64,
) -> i32 {
    let mask = RawArray { first: mask, strides: mask_strides };
    let u = RawArray { first: u, strides: u_strides };
    let out = RawArray { first: Edges { low, high }, strides: out_strides };
    unsafe {
        line::many_lines(
            &ManyLines { scheme, rank, shape, axis, ends, u, out },
            &Extra::Edges { mask },
        )
    }
}

/// lopweno_upwind_flux_f64 for float.
///
/// # Safety
/// That of lopweno_upwind_flux_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_upwind_flux_f32(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    u: *const f32,
    u_strides: *const i64,
    mask: *const f32,
    mask_strides: *const i64,
    velocity: *const f32,
    velocity_strides: *const i64,
    flux: *mut f32,
    flux_strides: *const i64,
) -> i32 {
    let mask = RawArray { first: mask, strides: mask_strides };
    let velocity = RawArray { first: velocity, strides: velocity_strides };
    let u = RawArray { first: u, strides: u_strides };
    let out =
        RawArray { first: Edges { low: std::ptr::null_mut(), high: flux }, strides: flux_strides };
    unsafe {
        line::many_lines(
            &ManyLines { scheme, rank, shape, axis, ends, u, out },
            &Extra::UpwindFlux { mask, velocity },
        )
    }
}

/// lopweno_derivative_f64 for float.
///
/// # Safety
/// That of lopweno_derivative_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_derivative_f32(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    spacing: f64,
    u: *const f32,
    u_strides: *const i64,
    backward: *mut f32,
    forward: *mut f32,
    out_strides: *const i64,
) -> i32 {
    let u = RawArray { first: u, strides: u_strides };
    let out = RawArray { first: Edges { low: forward, high: backward }, strides: out_strides };
    unsafe {
        line::many_lines(
            &ManyLines { scheme, rank, shape, axis, ends, u, out },
            &Extra::Derivative { spacing },
        )
    }
}

/// lopweno_cell_weights_f64 for float.
///
/// # Safety
/// That of lopweno_cell_weights_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_cell_weights_f32(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    u: *const f32,
    u_strides: *const i64,
    smoothness: *mut f32,
    low: *mut f32,
    high: *mut f32,
    out_strides: *const i64,
) -> i32 {
    let cells = StepArguments {
        scheme,
        rank,
        shape,
        axis,
        ends,
        u: RawArray { first: u, strides: u_strides },
    };
    unsafe {
        steps::cell_weights(
            &cells,
            &RawArray { first: [smoothness, low, high], strides: out_strides },
        )
    }
}

/// lopweno_weighted_edges_f64 for float.
///
/// # Safety
/// That of lopweno_weighted_edges_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_weighted_edges_f32(
    scheme: *const lopweno_scheme,
    lop: i32,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    u: *const f32,
    u_strides: *const i64,
    low_weights: *const f32,
    high_weights: *const f32,
    weight_strides: *const i64,
    low: *mut f32,
    high: *mut f32,
    out_strides: *const i64,
) -> i32 {
    let cells = StepArguments {
        scheme,
        rank,
        shape,
        axis,
        ends,
        u: RawArray { first: u, strides: u_strides },
    };
    let weights = RawArray { first: [low_weights, high_weights], strides: weight_strides };
    unsafe {
        steps::weighted_edges(
            &cells,
            lop,
            &weights,
            &RawArray { first: [low, high], strides: out_strides },
        )
    }
}
