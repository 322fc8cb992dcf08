//! The reconstruction entry points for `double`, spelt out so that cbindgen and grep find them.

use super::line::{self, Extra, ManyLines, OneLine, RawArray};
use super::steps::{self, StepArguments};
use super::structs::lopweno_scheme;
use crate::codes::LOPWENO_ENDS_GHOSTS;
use crate::weno::Edges;

/// Reconstructs the states on the sides of each face of a line.
///
/// u holds n_faces + order cells. At order 5, face k lies between cells k + 2 and k + 3; minus[k]
/// is the state on its low side and plus[k] the state on its high side. Either output may be NULL,
/// and is then skipped.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme and u to
/// read; minus and plus to write.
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
    unsafe {
        line::reconstruct(&OneLine { scheme, n_faces, u, u_stride, minus, plus, out_stride }, None)
    }
}

/// Reconstructs every line of an array along one axis, counted from 0.
///
/// shape, u_strides and out_strides have rank entries, from 1 to 7. shape is that of u; the
/// outputs are shorter by the order along the axis. Either output may be NULL.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
/// u, u_strides and out_strides to read; minus and plus to write.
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
    let u = RawArray { first: u, strides: u_strides };
    let out = RawArray { first: Edges { low: plus, high: minus }, strides: out_strides };
    unsafe {
        line::many_lines(
            &ManyLines { scheme, rank, shape, axis, ends: LOPWENO_ENDS_GHOSTS, u, out },
            &Extra::Faces,
        )
    }
}

/// The weights behind one side's states (a LOPWENO_SIDE_ constant) at order 5, for diagnosis.
///
/// weights[3 * k] to weights[3 * k + 2] are those of face k, from upwind to downwind: on smooth
/// data, near 0.1, 0.6 and 0.3. non_op[k] is 1 where a Z-type rule breaks the order of the WENO-
/// JS weights, whether or not the scheme then replaces them, and else 0. Either output may be
/// NULL.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme and u to
/// read; weights and non_op to write.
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
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: edges to read;
/// coefficients to write.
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
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme,
/// coefficients and u to read; minus and plus to write.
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
    let call = OneLine { scheme, n_faces, u, u_stride, minus, plus, out_stride };
    unsafe { line::reconstruct(&call, Some((coefficients, coefficients_len))) }
}

/// lopweno_reconstruct_stretched_f64 for every line of an array along one axis. All have the same
/// widths. The other arguments are those of lopweno_reconstruct_lines_f64.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
/// coefficients, u, u_strides and out_strides to read; minus and plus to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_reconstruct_stretched_lines_f64(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    coefficients: *const f64,
    coefficients_len: i64,
    u: *const f64,
    u_strides: *const i64,
    minus: *mut f64,
    plus: *mut f64,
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

/// The values at the low and the high edge of each cell, for every line of an array along one
/// axis.
///
/// shape is that of u, with n cells along the axis. ends is a LOPWENO_ENDS_ constant. With
/// LOPWENO_ENDS_GHOSTS the outputs have n - order + 1 cells along the axis, and otherwise n.
/// Either output may be NULL.
///
/// mask may be NULL, and otherwise has the shape of u. A cell whose mask is 0 is solid or land:
/// its value, even a NaN, changes no result, and its edges are 0. Every other cell uses the widest
/// centred stencil without such a cell, of order 7, 5, 3 or 1.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
/// u, u_strides, mask, mask_strides and out_strides to read; low and high to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_edges_f64(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    u: *const f64,
    u_strides: *const i64,
    mask: *const f64,
    mask_strides: *const i64,
    low: *mut f64,
    high: *mut f64,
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

/// The flux of u through each face: velocity * minus where velocity >= 0, and else velocity *
/// plus.
///
/// velocity and flux have n - order faces along the axis with LOPWENO_ENDS_GHOSTS, and otherwise
/// n + 1, face i being the low face of cell i. The flux through a face of a masked cell is 0. The
/// other arguments are those of lopweno_edges_f64.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
/// u, u_strides, mask, mask_strides, velocity, velocity_strides and flux_strides to read; flux to
/// write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_upwind_flux_f64(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    u: *const f64,
    u_strides: *const i64,
    mask: *const f64,
    mask_strides: *const i64,
    velocity: *const f64,
    velocity_strides: *const i64,
    flux: *mut f64,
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

/// The one-sided derivatives of Hamilton-Jacobi WENO at each point: reconstructions of the slopes
/// (u[i + 1] - u[i]) / spacing.
///
/// The outputs have n - order - 1 points along the axis with LOPWENO_ENDS_GHOSTS, and otherwise n.
/// With LOPWENO_ENDS_REDUCE, the backward derivative at the first point is 0, and so is the forward
/// derivative at the last. Either output may be NULL. The other arguments are those of
/// lopweno_edges_f64.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
/// u, u_strides and out_strides to read; backward and forward to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_derivative_f64(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    spacing: f64,
    u: *const f64,
    u_strides: *const i64,
    backward: *mut f64,
    forward: *mut f64,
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

/// For each cell of every line along one axis: the smoothness indicators IS_k of its substencils,
/// and the scheme's normalised weights at its low and its high edge.
///
/// shape is that of u, with at most 6 dimensions. The outputs have the cells that lopweno_edges_f64
/// gives, and (order + 1) / 2 substencils for each, in the order of their cells at both edges.
/// out_strides starts with the stride of the substencil. Any output may be NULL. The indicators have
/// the squared units of u, and no epsilon. Reduced ends and bounds are refused.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
/// u, u_strides and out_strides to read; smoothness, low and high to write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_cell_weights_f64(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    u: *const f64,
    u_strides: *const i64,
    smoothness: *mut f64,
    low: *mut f64,
    high: *mut f64,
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

/// The edges of each cell from given weights, which need not add up to 1.
///
/// The weights are laid out as those of lopweno_cell_weights_f64, and the edges as those of
/// lopweno_edges_f64. An edge may be NULL, and its weights are then not read. If lop is not 0, an edge
/// whose weights are not ordered as those of WENO-JS on u takes the latter. Of the scheme only the
/// order, the data and the epsilons count. Negative weights extrapolate. Weights that add up to 0 or
/// are not finite give their own edge an infinity or a NaN.
///
/// # Safety
/// Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
/// u, u_strides, low_weights, high_weights, weight_strides and out_strides to read; low and high to
/// write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_weighted_edges_f64(
    scheme: *const lopweno_scheme,
    lop: i32,
    rank: i32,
    shape: *const i64,
    axis: i32,
    ends: i32,
    u: *const f64,
    u_strides: *const i64,
    low_weights: *const f64,
    high_weights: *const f64,
    weight_strides: *const i64,
    low: *mut f64,
    high: *mut f64,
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
