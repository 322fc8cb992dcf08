//! The reconstruction calls, for either precision.

use super::arrays::*;
use super::structs::{lopweno_scheme, read_scheme};
use super::{count, guard, put, unsigned};
use crate::codes::*;
use crate::error::{Error, require};
use crate::line::{self, EXTRA_CELLS, Side};
use crate::memory::{Line, MAX_RANK, Span};
use crate::real::Real;

#[inline]
unsafe fn cells<'a, T: Copy>(
    faces: usize,
    u: *const T,
    stride: i64,
) -> Result<Line<Span<'a, T>>, Error> {
    unsafe { input_line(u, faces.saturating_add(EXTRA_CELLS), stride) }
}

pub unsafe fn reconstruct<T: Real>(
    scheme: *const lopweno_scheme,
    n_faces: i64,
    u: *const T,
    u_stride: i64,
    minus: *mut T,
    plus: *mut T,
    out_stride: i64,
) -> i32 {
    guard(|| unsafe {
        let (scheme, faces) = (read_scheme(scheme)?, count(n_faces)?);
        let u = cells(faces, u, u_stride)?;
        let states =
            [optional_line(minus, faces, out_stride)?, optional_line(plus, faces, out_stride)?];
        require_apart(&[&u], &[&states[0], &states[1]])?;
        line::reconstruct_line(&scheme, &u, &states)
    })
}

pub unsafe fn reconstruct_lines<T: Real>(
    scheme: *const lopweno_scheme,
    rank: i32,
    shape: *const i64,
    axis: i32,
    u: *const T,
    u_strides: *const i64,
    minus: *mut T,
    plus: *mut T,
    out_strides: *const i64,
) -> i32 {
    guard(|| unsafe {
        let (scheme, rank, axis) =
            (read_scheme(scheme)?, unsigned(rank, Error::Shape)?, unsigned(axis, Error::Axis)?);
        require((1..=MAX_RANK).contains(&rank), Error::Shape)?;
        require(axis < rank, Error::Axis)?;
        let mut lists = [[0; MAX_RANK]; 3];
        for (list, from) in lists.iter_mut().zip([shape, u_strides, out_strides]) {
            input_line(from, rank, 1)?.read_padded(0, rank, list);
        }
        let mut shape = [0; MAX_RANK];
        for (len, &given) in shape.iter_mut().zip(&lists[0]) {
            *len = count(given)?;
        }
        let u = input(u, layout(&shape[..rank], &lists[1][..rank])?)?;
        shape[axis] = shape[axis].checked_sub(EXTRA_CELLS).ok_or(Error::Shape)?;
        let out = layout(&shape[..rank], &lists[2][..rank])?;
        let optional = |first: *mut T| (!first.is_null()).then(|| output(first, out)).transpose();
        let (minus, plus) = (optional(minus)?, optional(plus)?);
        require_apart(&[&u], &[&minus, &plus])?;
        line::reconstruct_lines(&scheme, axis, u, minus, plus)
    })
}

pub unsafe fn weights<T: Real>(
    scheme: *const lopweno_scheme,
    side: i32,
    n_faces: i64,
    u: *const T,
    u_stride: i64,
    weights: *mut T,
    non_op: *mut i32,
) -> i32 {
    guard(|| unsafe {
        let (scheme, faces) = (read_scheme(scheme)?, count(n_faces)?);
        let side = match side {
            LOPWENO_SIDE_MINUS => Side::Minus,
            LOPWENO_SIDE_PLUS => Side::Plus,
            _ => return Err(Error::Side),
        };
        let u = cells(faces, u, u_stride)?;
        let (weights, non_op) =
            (optional_line(weights, 3 * faces, 1)?, optional_line(non_op, faces, 1)?);
        require_apart(&[&u], &[&weights, &non_op])?;
        line::visit_weights(&scheme, side, &u, |face, face_weights, flag| {
            if let Some(weights) = &weights {
                weights.write(3 * face, &face_weights);
            }
            if let Some(non_op) = &non_op {
                non_op.span.set(face, flag.into());
            }
        })
    })
}

/// Sets *len to the number of coefficients, in either precision, for a stretched line of n_faces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_stretched_len(n_faces: i64, len: *mut i64) -> i32 {
    guard(|| unsafe { put(len, line::stretched_len(count(n_faces)?)? as i64) })
}

pub unsafe fn stretched_coefficients<T: Real>(
    n_faces: i64,
    edges: *const f64,
    edge_stride: i64,
    coefficients: *mut T,
    coefficients_len: i64,
) -> i32 {
    guard(|| unsafe {
        let faces = count(n_faces)?;
        let out = output_line(
            coefficients,
            leading(line::stretched_len(faces)?, coefficients_len, Error::Shape)?,
            1,
        )?;
        let edges = cells(faces + 1, edges, edge_stride)?;
        require_apart(&[&edges], &[&out])?;
        line::coefficients_of(&edges, out.span)
    })
}

pub unsafe fn reconstruct_stretched<T: Real>(
    scheme: *const lopweno_scheme,
    n_faces: i64,
    coefficients: *const T,
    coefficients_len: i64,
    u: *const T,
    u_stride: i64,
    minus: *mut T,
    plus: *mut T,
    out_stride: i64,
) -> i32 {
    guard(|| unsafe {
        let (scheme, faces) = (read_scheme(scheme)?, count(n_faces)?);
        let grid = input_line(
            coefficients,
            leading(line::stretched_len(faces)?, coefficients_len, Error::Shape)?,
            1,
        )?;
        let u = cells(faces, u, u_stride)?;
        let states =
            [optional_line(minus, faces, out_stride)?, optional_line(plus, faces, out_stride)?];
        require_apart(&[&u, &grid], &[&states[0], &states[1]])?;
        line::reconstruct_stretched_line(&scheme, grid.span, &u, &states)
    })
}
