//! The reconstruction entry points for `double`, spelt out so that cbindgen and grep find them.

use super::line;
use super::structs::lopweno_scheme;

/// Reconstructs the states on the sides of each face of a line.
///
/// u holds n_faces + 5 cells. Face k lies between cells k + 2 and k + 3; minus[k] is the state on
/// its low side and plus[k] the state on its high side. Either output may be NULL, and is then
/// skipped.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_reconstruct_f64(
    scheme: *const lopweno_scheme,
    n_faces: i64,
    u: *const f64,
    u_stride: i64,
    minus: *mut f64,
    plus: *mut f64,
    out_stride: i64,
) -> i32 {
    unsafe { line::reconstruct(scheme, n_faces, u, u_stride, minus, plus, out_stride) }
}

/// Reconstructs every line of an array along one axis, counted from 0.
///
/// shape, u_strides and out_strides have rank entries, from 1 to 7. shape is that of u; the
/// outputs are 5 shorter along the axis. Either output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_reconstruct_lines_f64(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    u: *const f64,
    u_strides: *const i64,
    minus: *mut f64,
    plus: *mut f64,
    out_strides: *const i64,
) -> i32 {
    unsafe {
        line::reconstruct_lines(scheme, rank, shape, axis, u, u_strides, minus, plus, out_strides)
    }
}

/// The weights behind one side's states (a LOPWENO_SIDE_ constant), for diagnosis.
///
/// weights[3 * k] to weights[3 * k + 2] are those of face k, from upwind to downwind: on smooth
/// data, near 0.1, 0.6 and 0.3. non_op[k] is 1 where a Z-type rule breaks the order of the WENO-
/// JS weights, whether or not the scheme then replaces them, and else 0. Either output may be
/// NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_weights_f64(
    scheme: *const lopweno_scheme,
    side: i32,
    n_faces: i64,
    u: *const f64,
    u_stride: i64,
    weights: *mut f64,
    non_op: *mut i32,
) -> i32 {
    unsafe { line::weights(scheme, side, n_faces, u, u_stride, weights, non_op) }
}

/// Computes, once for a grid of unequal widths, its lopweno_stretched_len coefficients.
///
/// The n_faces + 5 cells have n_faces + 6 edges, and face k lies at edges[k + 3]. The layout of
/// the coefficients may change between versions: compute them, do not store them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_stretched_coefficients_f64(
    n_faces: i64,
    edges: *const f64,
    edge_stride: i64,
    coefficients: *mut f64,
    coefficients_len: i64,
) -> i32 {
    unsafe {
        line::stretched_coefficients(n_faces, edges, edge_stride, coefficients, coefficients_len)
    }
}

/// lopweno_reconstruct_f64 for cell averages on a grid of unequal widths.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_reconstruct_stretched_f64(
    scheme: *const lopweno_scheme,
    n_faces: i64,
    coefficients: *const f64,
    coefficients_len: i64,
    u: *const f64,
    u_stride: i64,
    minus: *mut f64,
    plus: *mut f64,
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
