//! The numerical flux of a gas in a finite-difference code, along the lines of a block.
//!
//! `march` takes [bundles](crate::line::Bundle) of lines through the loops. `cells` completes each cell as it enters
//! the window, and `faces` finds each face's axes and Roe average. The flux then comes from `parts` if the host has split
//! it, and else from `splitting`.

mod call;
mod cells;
mod chosen;
mod faces;
mod faults;
mod march;
mod parts;
mod room;
mod settings;
mod splitting;
mod table;

use super::Euler;
use super::terms::{Failure, Report};
use crate::error::{Error, require};
use crate::line::{Ends, with_memory};
use crate::memory::{View, ViewMut};
use crate::simd::{Float, Real, with_default_environment};
use crate::weno::Scheme;
pub use call::GasArrays;
use call::GasCall;

/// [`split_flux`](crate::split_flux) for an ideal gas, whose `L` and `R` follow from the Roe average of the
/// conserved states `q`. There are 3 to 5 variables, and `q` has the shape of the two parts.
///
/// `normals` has an axis with a component for each momentum, and then those of the cells. A normal may have
/// any length, as the metrics of a curvilinear grid do. A face takes the direction of the sum of its two, or
/// x if that is zero. Without them, the normal is along momentum number `axis`.
///
/// Every cell is checked before anything is written. If a state is not valid, the failure has its first
/// three indices in the grid.
#[expect(clippy::too_many_arguments, reason = "they are those of the C call")]
pub fn euler_split_flux<T: Real>(
    scheme: &Scheme,
    gamma: f64,
    axis: usize,
    ends: Ends,
    q: View<T>,
    [up, down]: [View<T>; 2],
    normals: Option<View<T>>,
    flux: ViewMut<T>,
) -> Result<(), Failure> {
    let metrics = normals.as_ref().map(View::array);
    let parts = Some([up.array(), down.array()]);
    let arrays = GasArrays { q: q.array(), metrics, parts, chosen: None, flux: flux.array() };
    with_default_environment(|| split_flux_in(scheme, gamma, axis, ends, &arrays))
}

/// The same for a caller that has set the floating-point environment.
pub fn split_flux_in<T: Float>(
    scheme: &Scheme,
    gamma: f64,
    axis: usize,
    ends: Ends,
    arrays: &GasArrays<T>,
) -> Result<(), Failure> {
    let euler = Euler { scheme: *scheme, gamma, ..Euler::default() };
    let call = GasCall::new(&euler, axis, ends, [0.0; 3], arrays)?;
    // SAFETY: each loop reads only what one before it has written.
    let is_done = unsafe {
        with_memory(&call.kernel, 0, &|memory| {
            call.has_valid_cells(memory) && call.march(memory).is_some()
        })
    };
    if is_done {
        return Ok(());
    }
    let fault = call.first_fault();
    Err(if fault.error == Error::Metric { Error::Normal.into() } else { fault })
}

/// What [`Euler::fd_flux`] may be given besides the state. Start from the default, which has none, and set the fields.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct FdInputs<'a, T> {
    /// Each cell's area vector across the axis, with a component for each momentum in the place of the variables.
    /// Without it, a unit vector along momentum number `axis`.
    pub metrics: Option<View<'a, T>>,
    /// Floors for the speeds of `u - c`, `u` and `u + c`, in the units of the metrics. A domain's maxima give the global
    /// splitting.
    pub least_speeds: Option<[f64; 3]>,
    /// The parts that go up and down the axis, from a host that splits its flux itself. The result is then that of
    /// [`euler_split_flux`], with the metrics as normals. Nothing is limited, and there can be no `least_speeds`.
    pub parts: Option<[View<'a, T>; 2]>,
    /// A number for each face. Where it is 0 the flux is left as it is, and only the cells in the stencils of the other
    /// faces need be valid.
    pub chosen: Option<View<'a, i32>>,
}

impl<T> Default for FdInputs<'_, T> {
    fn default() -> Self {
        Self { metrics: None, least_speeds: None, parts: None, chosen: None }
    }
}

impl Euler {
    /// The numerical flux of finite differences through each face across `axis`, from the point values `q` of the
    /// conserved state. Each wave is split with its own speed, a uniform stream is kept on any grid, and the limiter keeps
    /// density and pressure positive.
    ///
    /// `q` and `flux` have an axis for 3 to 5 variables, and then the 1 to 5 axes of the grid. `ends` gives the faces as for
    /// a [`split_flux`](crate::split_flux), but may not be [`Ends::Reduce`]. The call takes a scheme of any order,
    /// `gamma`, `tolerance` and `positivity`. It has no safeguards, so that option changes nothing. The other fields
    /// must have their defaults.
    ///
    /// If a cell is not valid, the failure has its first three indices in the grid, and the fluxes are undefined.
    ///
    /// ```
    /// use lopweno::{Ends, Euler, View, ViewMut};
    ///
    /// let (q, mut flux) = ([1.0, 0.5, 2.625_f64].repeat(8), [0.0; 27]);
    /// let (cells, faces) = (View::new(&q, &[3, 8], &[1, 3])?, ViewMut::new(&mut flux, &[3, 9], &[1, 3])?);
    /// let report = Euler::default().fd_flux(0, Ends::Periodic, cells, &Default::default(), faces)?;
    /// assert_eq!((flux[0], report.rough_faces), (0.5, 9));
    /// # Ok::<(), lopweno::Failure>(())
    /// ```
    pub fn fd_flux<T: Real>(
        &self,
        axis: usize,
        ends: Ends,
        q: View<T>,
        inputs: &FdInputs<T>,
        flux: ViewMut<T>,
    ) -> Result<Report, Failure> {
        let arrays = GasArrays {
            q: q.array(),
            metrics: inputs.metrics.as_ref().map(View::array),
            parts: inputs.parts.as_ref().map(|parts| parts.each_ref().map(View::array)),
            chosen: inputs.chosen.as_ref().map(View::array),
            flux: flux.array(),
        };
        with_default_environment(|| self.fd_flux_in(axis, ends, inputs.least_speeds, &arrays))
    }

    /// The same for a caller that has set the floating-point environment.
    pub(crate) fn fd_flux_in<T: Float>(
        &self,
        axis: usize,
        ends: Ends,
        least_speeds: Option<[f64; 3]>,
        arrays: &GasArrays<T>,
    ) -> Result<Report, Failure> {
        let Self { gamma, tolerance, positivity, .. } = *self;
        let call = GasCall::new(self, axis, ends, least_speeds.unwrap_or_default(), arrays)?;
        let others = Self {
            scheme: Scheme::default(),
            gamma,
            tolerance: 0.0,
            positivity,
            safeguards: true,
            ..*self
        };
        require(others == Self { gamma, positivity, ..Self::default() }, Error::OptionOfCall)?;
        require((0.0..=0.1).contains(&tolerance), Error::Tolerance)?;
        require(ends != Ends::Reduce, Error::EndsOfCall)?;
        let is_speed = |&speed: &f64| (0.0..f64::INFINITY).contains(&T::of(speed).widen());
        let are_speeds = |speeds: [f64; 3]| arrays.parts.is_none() && speeds.iter().all(is_speed);
        require(least_speeds.is_none_or(are_speeds), Error::LeastSpeeds)?;
        // SAFETY: each loop reads only what one before it has written.
        match unsafe { with_memory(&call.kernel, 0, &|memory| call.march(memory)) } {
            Some(counts) => Ok(Report::default().counting(counts)),
            None => Err(call.first_fault()),
        }
    }
}
