//! The reconstruction calls, for either precision.

use super::arrays::*;
use super::structs::{lopweno_scheme, read_scheme};
use super::{count, guard, put, unsigned};
use crate::codes::*;
use crate::error::{Error, require};
use crate::line::{self, Arrays, Call, EXTRA_CELLS, Ends, Side, Wanted};
use crate::memory::{Layout, Line, MAX_RANK, Span};
use crate::simd::Real;
use crate::weno::{Edges, Scheme};

/// A pointer to an array's first element, and one to its list of strides.
pub struct RawArray<P> {
    pub first: P,
    pub strides: *const i64,
}

/// The arguments of a call on one line.
pub struct OneLine<T> {
    pub scheme: *const lopweno_scheme,
    pub n_faces: i64,
    pub u: *const T,
    pub u_stride: i64,
    pub minus: *mut T,
    pub plus: *mut T,
    pub out_stride: i64,
}

/// The arguments that the calls on every line of an array share.
pub struct ManyLines<T> {
    pub scheme: *const lopweno_scheme,
    pub rank: i32,
    pub shape: *const i64,
    pub axis: i32,
    pub ends: i32,
    pub u: RawArray<*const T>,
    /// The low edges, plus states or forward derivatives, and the others.
    pub out: RawArray<Edges<*mut T>>,
}

/// What each of those calls has of its own.
pub enum Extra<T> {
    Faces,
    Stretched { coefficients: *const T, len: i64 },
    Edges { mask: RawArray<*const T> },
    UpwindFlux { mask: RawArray<*const T>, velocity: RawArray<*const T> },
    Derivative { spacing: f64 },
}

/// # Safety
/// The pointer must be null, or hold `faces + extra` elements at its stride.
#[inline]
unsafe fn cells<'a, T: Copy>(
    faces: usize,
    extra: usize,
    u: *const T,
    stride: i64,
) -> Result<Line<Span<'a, T>>, Error> {
    unsafe { input_line(u, faces.saturating_add(extra), stride) }
}

/// The order of a scheme, which must be known to size the arrays.
#[inline(always)]
pub fn order_of(scheme: &Scheme) -> Result<usize, Error> {
    require(matches!(scheme.order, 3 | 5 | 7), Error::Order).map(|()| scheme.order as usize)
}

/// # Safety
/// `coefficients` must be null or point to `len` elements that are readable for `'a`.
#[inline(always)]
unsafe fn grid_of<'a, T: Copy>(
    faces: usize,
    coefficients: *const T,
    len: i64,
) -> Result<Line<Span<'a, T>>, Error> {
    unsafe { input_line(coefficients, leading(line::stretched_len(faces)?, len, Error::Shape)?, 1) }
}

/// One line, on a stretched grid if there are coefficients, which come with their length.
///
/// # Safety
/// That of `lopweno_reconstruct_f64`, or with coefficients of `lopweno_reconstruct_stretched_f64`.
#[inline(always)]
pub unsafe fn reconstruct<T: Real>(
    call: &OneLine<T>,
    coefficients: Option<(*const T, i64)>,
) -> i32 {
    guard(|| unsafe {
        let scheme = read_scheme(call.scheme)?;
        let faces = count(call.n_faces)?;
        require(
            call.out_stride != 0 || (call.minus.is_null() && call.plus.is_null()),
            Error::Stride,
        )?;
        let mut shape = [faces.saturating_add(order_of(&scheme)?)];
        let u = RawArray { first: call.u, strides: &call.u_stride };
        let out = RawArray {
            first: Edges { low: call.plus, high: call.minus },
            strides: &call.out_stride,
        };
        let extra = coefficients
            .map_or(Extra::Faces, |(coefficients, len)| Extra::Stretched { coefficients, len });
        lines(&scheme, &mut shape, 0, Ends::Ghosts, &u, &out, &extra)
    })
}

/// # Safety
/// That of the entry point that `extra` stands for, such as `lopweno_edges_f64`.
pub unsafe fn many_lines<T: Real>(call: &ManyLines<T>, extra: &Extra<T>) -> i32 {
    guard(|| unsafe {
        let scheme = read_scheme(call.scheme)?;
        let ends = Ends::from_code(call.ends)?;
        let mut shape = [0; MAX_RANK];
        let (shape, axis) = read_shape(call.rank, call.shape, call.axis, &mut shape)?;
        lines(&scheme, shape, axis, ends, &call.u, &call.out, extra)
    })
}

/// Reads a shape into a list that is as long as the greatest rank, and checks the axis against it.
///
/// # Safety
/// `shape` must be null or point to `rank` entries.
#[inline(always)]
pub unsafe fn read_shape(
    rank: i32,
    shape: *const i64,
    axis: i32,
    list: &mut [usize],
) -> Result<(&mut [usize], usize), Error> {
    let rank = unsigned(rank, Error::Shape)?;
    let axis = unsigned(axis, Error::Axis)?;
    let list = list.get_mut(..rank).filter(|_| rank > 0).ok_or(Error::Shape)?;
    require(axis < rank, Error::Axis).and(require(!shape.is_null(), Error::NullPointer))?;
    for (k, len) in list.iter_mut().enumerate() {
        *len = count(unsafe { shape.add(k).read_unaligned() })?;
    }
    Ok((list, axis))
}

/// # Safety
/// Each pointer must be null, or hold all that the sizes and its strides describe.
unsafe fn lines<T: Real>(
    scheme: &Scheme,
    shape: &mut [usize],
    axis: usize,
    ends: Ends,
    u: &RawArray<*const T>,
    out: &RawArray<Edges<*mut T>>,
    extra: &Extra<T>,
) -> Result<(), Error> {
    unsafe {
        let (mut of_u, mut of_out) = (Layout::NONE, Layout::NONE);
        let (mut of_mask, mut of_velocity);
        set_layout(&mut of_u, shape, u.strides)?;
        let u = input_array(u.first, &of_u)?;
        let mut mask = None;
        let mut grid = None;
        if let Extra::Edges { mask: given } | Extra::UpwindFlux { mask: given, .. } = extra
            && !given.first.is_null()
        {
            of_mask = Layout::NONE;
            set_layout(&mut of_mask, shape, given.strides)?;
            mask = Some(input_array(given.first, &of_mask)?);
        }
        let quantity = match *extra {
            Extra::Faces => Wanted::FaceStates(None),
            Extra::Stretched { coefficients, len } => {
                let faces = shape[axis].checked_sub(EXTRA_CELLS).ok_or(Error::Shape)?;
                Wanted::FaceStates(Some(grid.insert(grid_of(faces, coefficients, len)?).span))
            }
            Extra::Edges { .. } => Wanted::Edges,
            Extra::UpwindFlux { .. } => Wanted::UpwindFlux,
            Extra::Derivative { spacing } => Wanted::Derivative(spacing),
        };
        let call = Call::new(scheme, quantity, ends, shape[axis])?;
        shape[axis] = call.stencils.outputs;
        let mut velocity = None;
        if let Extra::UpwindFlux { velocity: given, .. } = extra {
            of_velocity = Layout::NONE;
            set_layout(&mut of_velocity, shape, given.strides)?;
            velocity = Some(input_array(given.first, &of_velocity)?);
        }
        set_layout(&mut of_out, shape, out.strides)?;
        let low = optional_array(out.first.low, &of_out)?;
        let high = optional_array(out.first.high, &of_out)?;
        if low.or(high).is_some() {
            of_out.require_distinct()?;
        }
        require_apart(
            &[
                Footprint::from(&u),
                Footprint::from(&mask),
                Footprint::from(&velocity),
                Footprint::from(&grid),
            ],
            &[Footprint::from(&low), Footprint::from(&high)],
        )?;
        call.run(axis, &Arrays { u, mask, second: velocity, out: Edges { low, high } });
        Ok(())
    }
}

/// # Safety
/// That of `lopweno_weights_f64`.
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
        let u = cells(faces, EXTRA_CELLS, u, u_stride)?;
        let weights = optional_line(weights, 3 * faces, 1)?;
        let non_op = optional_line(non_op, faces, 1)?;
        require_apart(
            &[Footprint::from(&u)],
            &[Footprint::from(&weights), Footprint::from(&non_op)],
        )?;
        line::visit_weights(&scheme, side, &u, |face, face_weights, flag| {
            if let Some(weights) = &weights {
                weights.write(3 * face, Span::new(&face_weights));
            }
            if let Some(non_op) = &non_op {
                non_op.span.set(face, flag.into());
            }
        })
    })
}

/// Sets *len to the number of coefficients, in either precision, for a stretched line of n_faces.
///
/// # Safety
/// Unless it is NULL, len must be writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_stretched_len(n_faces: i64, len: *mut i64) -> i32 {
    guard(|| unsafe { put(len, line::stretched_len(count(n_faces)?)? as i64) })
}

/// # Safety
/// That of `lopweno_stretched_coefficients_f64`.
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
        let edges = cells(faces, EXTRA_CELLS + 1, edges, edge_stride)?;
        require_apart(&[Footprint::from(&edges)], &[Footprint::from(&out)])?;
        line::coefficients_of(&edges, out.span)
    })
}
