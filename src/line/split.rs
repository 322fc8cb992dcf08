//! The numerical flux of finite differences, from fluxes that the host has split.

use super::ends::Ends;
use super::matrices::products::Task;
use super::matrices::{System, stencils_of_system};
use super::scalars::{Arrays, Call, Wanted};
use crate::error::{Error, require};
use crate::kernel::Kernel;
use crate::memory::{Array, Span, SpanMut, View, ViewMut};
use crate::simd::{Float, Real, with_default_environment};
use crate::weno::{Edges, Scheme};

/// The flux through each face across `axis`, from a flux that has been split into a part that goes `up` the
/// axis and one that goes `down`: `R (W_minus(L up) + W_plus(L down))`.
///
/// Both parts and `flux` have an axis for 1 to 32 variables, and then the 1 to 5 axes of the grid, which
/// `axis` counts. `ends` gives the faces as for an [`upwind_flux`](super::upwind_flux). The `matrices` are `L`
/// and `R`, with the axes row and column and then those of the faces. A stride of 0 repeats them. Without
/// them, each variable stands alone.
///
/// ```
/// use lopweno::{Ends, View, ViewMut};
///
/// let (up, down, mut flux) = ([1.0; 4], [-0.25_f64; 4], [0.0; 5]);
/// let parts = [View::new(&up, &[1, 4], &[0, 1])?, View::new(&down, &[1, 4], &[0, 1])?];
/// let out = ViewMut::new(&mut flux, &[1, 5], &[0, 1])?;
/// lopweno::split_flux(&Default::default(), 0, Ends::Periodic, parts, None, out)?;
/// assert_eq!(flux, [0.75; 5]);
/// # Ok::<(), lopweno::Error>(())
/// ```
pub fn split_flux<T: Real>(
    scheme: &Scheme,
    axis: usize,
    ends: Ends,
    [up, down]: [View<T>; 2],
    matrices: Option<[View<T>; 2]>,
    flux: ViewMut<T>,
) -> Result<(), Error> {
    with_default_environment(|| {
        let matrices = matrices.as_ref().map(|[left, right]| [left.array(), right.array()]);
        split_flux_in(scheme, axis, ends, [up.array(), down.array()], matrices, flux.array())
    })
}

/// The same for a caller that has set the floating-point environment.
pub(crate) fn split_flux_in<T: Float>(
    scheme: &Scheme,
    axis: usize,
    ends: Ends,
    [up, down]: [Array<Span<T>>; 2],
    matrices: Option<[Array<Span<T>>; 2]>,
    flux: Array<SpanMut<T>>,
) -> Result<(), Error> {
    let kernel = &Kernel::new(scheme)?;
    let stencils = stencils_of_system(scheme, axis, ends, up.layout, Some(flux.layout))?;
    require(down.layout.shape() == up.layout.shape(), Error::Shape)?;
    let Some([left, right]) = matrices else {
        let out = Edges { low: None, high: Some(flux) };
        let call = Call::new(scheme, Wanted::SplitFlux, ends, stencils.values)?;
        call.run(1 + axis, &Arrays { u: up, mask: None, second: Some(down), out });
        return Ok(());
    };
    let (cells, outputs) = ((up, Some(down)), [Some(flux), None]);
    System { kernel, stencils, axis, task: Task::Sum, cells, left, right, speeds: None, outputs }
        .run()
}
