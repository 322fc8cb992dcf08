//! The two shortest calls that hosts make by the million, at order 5: both states of a contiguous line,
//! and both edges of one row of cells from the five rows around it.
//!
//! The general checks take as long as 16 faces do. These accept only what is plainly valid, and return
//! `None` for the rest, which then takes the general way to its result or its status.

use super::line::{ManyLines, OneLine};
use super::structs::{lopweno_scheme, read_usual_scheme};
use crate::codes::LOPWENO_ENDS_GHOSTS;
use crate::error::Error;
use crate::kernel::Kernel;
use crate::line::EXTRA_CELLS;
use crate::memory::{Clipped, Span, SpanMut, Spans};
use crate::real::Real;
use crate::simd::MAX_WIDTH;
use crate::weno::{Edges, Scheme};

/// A count that fills a vector, less `short`, and whose products with small numbers cannot overflow.
#[inline(always)]
fn modest(count: i64, short: i64) -> Option<usize> {
    (MAX_WIDTH as i64 - short..1 << 24).contains(&count).then_some(count as usize)
}

/// An input of `cells` elements and two outputs of `len`, if none is null and their ranges are apart.
///
/// # Safety
/// Each pointer that is not null must point to as many elements.
#[inline(always)]
unsafe fn apart<'a, T: Copy>(
    u: *const T,
    cells: usize,
    out: Edges<*mut T>,
    len: usize,
) -> Option<(Span<'a, T>, Edges<SpanMut<'a, T>>)> {
    let [cells_at, low, high] = [u.addr(), out.low.addr(), out.high.addr()];
    let is_valid = |start: usize| start.wrapping_sub(1) < usize::MAX - cells * size_of::<T>();
    let is_before = |a: usize, len: usize, b: usize| a + len * size_of::<T>() <= b;
    let is_apart =
        |a: usize, a_len: usize, out: usize| is_before(a, a_len, out) || is_before(out, len, a);
    let are_valid = is_valid(cells_at) && is_valid(low) && is_valid(high);
    (are_valid
        && is_apart(cells_at, cells, low)
        && is_apart(cells_at, cells, high)
        && is_apart(low, len, high))
    // SAFETY: the caller's promise.
    .then(|| unsafe { (Span::from_raw(u, cells), out.map(|out| SpanMut::from_raw(out, len))) })
}

/// # Safety
/// The pointer must be null or point to a scheme of the size that it declares.
#[inline(always)]
unsafe fn kernel<T: Real>(scheme: *const lopweno_scheme) -> Option<Result<Kernel<T>, Error>> {
    match scheme.is_null() {
        true => Some(Kernel::new(&Scheme::default())),
        // SAFETY: the caller's promise.
        false => unsafe { read_usual_scheme(scheme) }.map(
            #[inline(always)]
            |scheme| Kernel::new(&scheme),
        ),
    }
}

/// # Safety
/// That of `lopweno_reconstruct_f64`.
#[inline(always)]
pub unsafe fn line<T: Real>(call: &OneLine<T>) -> Option<Result<(), Error>> {
    let OneLine { scheme, n_faces, u, u_stride: 1, minus, plus, out_stride: 1 } = *call else {
        return None;
    };
    let faces = modest(n_faces, 1)?;
    // SAFETY: the caller's promise.
    let ((u, out), kernel) = unsafe {
        (apart(u, faces + EXTRA_CELLS, Edges { low: plus, high: minus }, faces)?, kernel(scheme)?)
    };
    // The stencil that starts at cell k gives minus[k] and plus[k - 1].
    let out = Edges { low: Some(Clipped::new(out.low, 1)), high: Some(Clipped::new(out.high, 0)) };
    Some(kernel.map(|kernel| kernel.edges(&Spans::shifted(u, 5, 1), None, &out)))
}

/// # Safety
/// That of `lopweno_edges_f64`.
#[inline(always)]
pub unsafe fn row<T: Real>(call: &ManyLines<T>) -> Option<Result<(), Error>> {
    let ManyLines { rank: 2, axis: axis @ (0 | 1), ends: LOPWENO_ENDS_GHOSTS, .. } = *call else {
        return None;
    };
    // The entries along the row, and across it.
    // SAFETY: each list that is not null has two entries.
    let read = |list: *const i64| {
        (!list.is_null()).then(|| unsafe {
            (list.add(1 - axis as usize).read_unaligned(), list.add(axis as usize).read_unaligned())
        })
    };
    let ((len, 5), (1, step), (1, -0xffff_ffff..=0xffff_ffff)) =
        (read(call.shape)?, read(call.u.strides)?, read(call.out.strides)?)
    else {
        return None;
    };
    let (len, step) = (modest(len, 0)?, modest(step, 0)?);
    // SAFETY: the caller's promise. Of the elements between the rows, none is read.
    let ((u, out), kernel) = unsafe {
        (apart(call.u.first, 4 * step + len, call.out.first, len)?, kernel(call.scheme)?)
    };
    let out = out.map(|out| Some(Clipped::new(out, 0)));
    Some(kernel.map(|kernel| kernel.edges(&Spans::shifted(u, 5, step), None, &out)))
}
