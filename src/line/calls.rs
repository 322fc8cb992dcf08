//! The calls on every line of an array along one axis.

use super::plan::{Ends, Plan, Task};
use super::walk::Arrays;
use crate::error::Error;
use crate::memory::{View, ViewMut};
use crate::real::Real;
use crate::simd::with_default_environment;
use crate::weno::{Edges, Scheme};

pub(super) fn call<T: Real>(
    scheme: &Scheme,
    task: Task<T>,
    axis: usize,
    ends: Ends,
    arrays: &Arrays<T>,
) -> Result<(), Error> {
    with_default_environment(|| {
        let cells = *arrays.u.layout.shape().get(axis).ok_or(Error::Axis)?;
        let plan = Plan::new(scheme, task, ends, cells, arrays.mask.is_some())?;
        plan.check_shapes(axis, arrays).map(|()| plan.walk(axis, arrays))
    })
}

impl<'a, T: Copy> Arrays<'a, T> {
    pub(super) fn new(
        u: &'a View<T>,
        low: &'a Option<ViewMut<T>>,
        high: &'a Option<ViewMut<T>>,
    ) -> Self {
        Self {
            u: u.array(),
            mask: None,
            velocity: None,
            out: Edges {
                low: low.as_ref().map(ViewMut::array),
                high: high.as_ref().map(ViewMut::array),
            },
        }
    }
}

/// [`reconstruct`](super::reconstruct) for every line of an array along `axis`.
///
/// The outputs have the shape of `u`, less the order along `axis`.
pub fn reconstruct_lines<T: Real>(
    scheme: &Scheme,
    axis: usize,
    u: View<T>,
    minus: Option<ViewMut<T>>,
    plus: Option<ViewMut<T>>,
) -> Result<(), Error> {
    call(scheme, Task::Faces(None), axis, Ends::Ghosts, &Arrays::new(&u, &plus, &minus))
}

/// The values at the low and the high edge of each cell, along `axis`.
///
/// A cell whose `mask` is 0 is solid or land. Its value, even a NaN, changes no result, and its edges
/// are 0. Every other cell uses the widest centred stencil without such a cell, down to itself alone.
///
/// ```
/// use lopweno::{Ends, View, ViewMut};
///
/// let (u, mut high) = ([1.0, 2.0, 3.0, 4.0_f64], [0.0; 4]);
/// let (cells, out) = (View::new(&u, &[4], &[1])?, ViewMut::new(&mut high, &[4], &[1])?);
/// lopweno::edges(&Default::default(), 0, Ends::Reduce, cells, None, None, Some(out))?;
/// assert_eq!(high, [1.0, 2.5, 3.5, 4.0]);
/// # Ok::<(), lopweno::Error>(())
/// ```
pub fn edges<T: Real>(
    scheme: &Scheme,
    axis: usize,
    ends: Ends,
    u: View<T>,
    mask: Option<View<T>>,
    low: Option<ViewMut<T>>,
    high: Option<ViewMut<T>>,
) -> Result<(), Error> {
    call(
        scheme,
        Task::Edges,
        axis,
        ends,
        &Arrays { mask: mask.as_ref().map(View::array), ..Arrays::new(&u, &low, &high) },
    )
}

/// The flux of `u` through each face across `axis`: the velocity there times the edge of the cell
/// that is upwind of it, the cell below for a velocity of 0.
///
/// `velocity` has the shape of `flux`. The flux through a face of a masked cell is 0; see [`edges`].
pub fn upwind_flux<T: Real>(
    scheme: &Scheme,
    axis: usize,
    ends: Ends,
    u: View<T>,
    mask: Option<View<T>>,
    velocity: View<T>,
    flux: ViewMut<T>,
) -> Result<(), Error> {
    let (mask, velocity, flux) =
        (mask.as_ref().map(View::array), Some(velocity.array()), Some(flux));
    call(
        scheme,
        Task::UpwindFlux,
        axis,
        ends,
        &Arrays { mask, velocity, ..Arrays::new(&u, &None, &flux) },
    )
}

/// The one-sided derivatives of Hamilton-Jacobi WENO at each point, along `axis`: the minus and plus
/// states of the line of slopes `(u[i + 1] - u[i]) / spacing`.
pub fn derivative<T: Real>(
    scheme: &Scheme,
    axis: usize,
    ends: Ends,
    spacing: f64,
    u: View<T>,
    backward: Option<ViewMut<T>>,
    forward: Option<ViewMut<T>>,
) -> Result<(), Error> {
    call(scheme, Task::Derivative(spacing), axis, ends, &Arrays::new(&u, &forward, &backward))
}
