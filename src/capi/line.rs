//! The reconstruction calls, for either precision.

use super::arrays::{dense, input, layout, optional, output, read, require_apart, written};
use super::structs::{lopweno_scheme, read_scheme};
use super::{count, guard, put, unsigned};
use crate::codes::*;
use crate::error::{Error, require};
use crate::line::{self, EXTRA_CELLS, Side};
use crate::memory::{Layout, MAX_RANK, View, ViewMut};
use crate::real::Real;

type States<'a, T> = [Option<ViewMut<'a, T>>; 2];

unsafe fn cells<'a, T: Copy>(faces: usize, u: *const T, stride: i64) -> Result<View<'a, T>, Error> {
    unsafe { input(u, layout(&[faces.saturating_add(EXTRA_CELLS)], &[stride])?) }
}

/// The minus and plus outputs, which must be apart from each other and from `inputs`.
unsafe fn states<'a, T: Copy>(
    inputs: [&View<T>; 2],
    out: [*mut T; 2],
    layout: Layout,
) -> Result<States<'a, T>, Error> {
    let states = unsafe { [optional(out[0], layout)?, optional(out[1], layout)?] };
    require_apart(&inputs.map(read), &states.each_ref().map(|out| out.as_ref().and_then(written)))?;
    Ok(states)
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
        let [minus, plus] = states([&u, &u], [minus, plus], layout(&[faces], &[out_stride])?)?;
        line::reconstruct_lines(&scheme, 0, u, minus, plus)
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
            input(from, dense(rank)?)?.span.gather(0, 1, &mut list[..rank]);
        }
        let mut shape = [0; MAX_RANK];
        for (len, &given) in shape.iter_mut().zip(&lists[0]) {
            *len = count(given)?;
        }
        let u = input(u, layout(&shape[..rank], &lists[1][..rank])?)?;
        shape[axis] = shape[axis].checked_sub(EXTRA_CELLS).ok_or(Error::Shape)?;
        let [minus, plus] =
            states([&u, &u], [minus, plus], layout(&shape[..rank], &lists[2][..rank])?)?;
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
            (optional(weights, dense(3 * faces)?)?, optional(non_op, dense(faces)?)?);
        require_apart(
            &[read(&u)],
            &[weights.as_ref().and_then(written), non_op.as_ref().and_then(written)],
        )?;
        line::visit_weights(&scheme, side, u, |face, face_weights, flag| {
            if let Some(weights) = &weights {
                weights.span.scatter(3 * face, 1, &face_weights);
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

/// The coefficients that a line uses, if the caller has that many.
fn coefficient_layout(faces: usize, len: i64) -> Result<Layout, Error> {
    let needed = line::stretched_len(faces)?;
    require(dense(count(len)?)?.extent() >= needed, Error::Shape).and(dense(needed))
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
        let out = output(coefficients, coefficient_layout(faces, coefficients_len)?)?;
        let edges = cells(faces + 1, edges, edge_stride)?;
        require_apart(&[read(&edges)], &[written(&out)])?;
        line::coefficients_of(edges, out.span)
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
        let grid = input(coefficients, coefficient_layout(faces, coefficients_len)?)?;
        let u = cells(faces, u, u_stride)?;
        let [minus, plus] = states([&u, &grid], [minus, plus], layout(&[faces], &[out_stride])?)?;
        line::reconstruct_stretched_view(&scheme, grid.span, u, minus, plus)
    })
}
