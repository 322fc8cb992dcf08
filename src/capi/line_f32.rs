//! The reconstruction entry points for `float`, spelt out so that cbindgen and grep find them.

use super::line;
use super::structs::lopweno_scheme;

/// lopweno_reconstruct_f64 for float.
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
    unsafe { line::reconstruct(scheme, n_faces, u, u_stride, minus, plus, out_stride) }
}

/// lopweno_reconstruct_lines_f64 for float.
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
    unsafe {
        line::reconstruct_lines(scheme, rank, shape, axis, u, u_strides, minus, plus, out_strides)
    }
}

/// lopweno_weights_f64 for float.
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
    unsafe {
        line::reconstruct_stretched(
            scheme,
            n_faces,
            coefficients,
            coefficients_len,
            u,
            u_stride,
            minus,
            plus,
            out_stride,
        )
    }
}
