//! The gas and the numerical method.

use crate::codes::*;
use crate::error::{Error, require};
use crate::named::named;
use crate::weno::Scheme;

named! {
    /// What is reconstructed.
    pub enum Variables (unknown: UnknownVariables) {
        /// The amplitudes of the waves at each face, about its Roe average.
        Characteristic = LOPWENO_VARIABLES_CHARACTERISTIC, c"characteristic";
        /// Each conserved variable by itself: cheaper, and more prone to oscillate.
        Component = LOPWENO_VARIABLES_COMPONENT, c"component";
        /// Density, velocities and pressure, each by itself, in the finite-volume form only.
        Primitive = LOPWENO_VARIABLES_PRIMITIVE, c"primitive";
    }
}

named! {
    /// The numerical flux, or in the finite-difference form the splitting.
    pub enum Flux (unknown: UnknownFlux) {
        /// Global Lax-Friedrichs, with one wave speed for each axis.
        Glf = LOPWENO_FLUX_GLF, c"glf";
        /// Local Lax-Friedrichs, with the speed of the two cells beside the face; in the
        /// finite-difference form, of the six around it.
        Llf = LOPWENO_FLUX_LLF, c"llf";
        /// HLLC, in the finite-volume form only.
        Hllc = LOPWENO_FLUX_HLLC, c"hllc";
        /// Roe's flux with an entropy fix. In the finite-difference form: each wave upwind, and
        /// local Lax-Friedrichs where its speed changes sign.
        Roe = LOPWENO_FLUX_ROE, c"roe";
        /// HLLC-LM, which keeps shocks along the grid stable, in the finite-volume form only.
        HllcLm = LOPWENO_FLUX_HLLC_LM, c"hllc-lm";
    }
}

named! {
    /// What the state holds.
    pub enum Form (unknown: UnknownForm) {
        /// Finite volume, on cell averages. With one flux per face it is fifth order in one
        /// dimension, and second order on nonlinear flow in more.
        Fv = LOPWENO_FORM_FV, c"fv";
        /// Finite difference, on point values at the cell centres. Fifth order in any dimension.
        Fd = LOPWENO_FORM_FD, c"fd";
    }
}

/// A gas and a method for it. Start from the default and set the fields.
///
/// A state holds the conserved variables in the order density, momenta, total energy.
///
/// ```
/// use lopweno::{Boundary, Euler, Grid, Workspace};
///
/// let grid = Grid::new(&[100], &[0.01])?.with_boundary(Boundary::Transmissive);
/// let sod = |i| if i < 50 { [1.0, 0.0, 2.5] } else { [0.125, 0.0, 0.25] };
/// let mut q: Vec<f64> = (0..100).flat_map(sod).collect();
/// let mut scratch = vec![0.0; grid.step_scratch(None)?];
/// let report = Euler::default().advance(&grid, 0.0..0.2, None, &mut q, Workspace::new(&mut scratch))?;
/// assert_eq!(report.time, 0.2);
/// assert!((q[3 * 77] - 0.2656).abs() < 1e-3);
/// # Ok::<(), lopweno::Failure>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Euler {
    /// The reconstruction; `lop-z` by default.
    pub scheme: Scheme,
    /// The ratio of specific heats; 1.4 by default.
    pub gamma: f64,
    /// Characteristic by default.
    pub variables: Variables,
    /// Global Lax-Friedrichs by default.
    pub flux: Flux,
    /// Finite volume by default.
    pub form: Form,
    /// Whether to limit fluxes so that density and pressure stay positive; true by default.
    pub positivity: bool,
    /// The acceleration along each axis; none by default.
    pub gravity: [f64; 3],
    /// The CFL number of the time steps that the library chooses; 0.5 by default, at most 1.4.
    pub cfl: f64,
    /// A face takes the linear scheme if its third differences are all below this share of its cells'
    /// density, `sqrt(rho p)` and internal energy. From 0, the default, to 0.1.
    pub tolerance: f64,
    /// Whether the library's own safeguards may change the published fluxes, the limiter and the source of gravity; true
    /// by default. Turn them off to match a code that has none.
    pub safeguards: bool,
}

impl Default for Euler {
    fn default() -> Self {
        Self {
            scheme: Scheme::default(),
            gamma: 1.4,
            variables: Variables::Characteristic,
            flux: Flux::Glf,
            form: Form::Fv,
            positivity: true,
            gravity: [0.0; 3],
            cfl: 0.5,
            tolerance: 0.0,
            safeguards: true,
        }
    }
}

impl Euler {
    /// Checks the fields as every call does.
    pub fn check(&self) -> Result<(), Error> {
        let scheme = &self.scheme;
        scheme.check().and(scheme.require_fifth_order()).and(scheme.require_averages())?;
        scheme.require_no_bounds()?;
        require(scheme.relative_epsilon.is_none(), Error::RelativeEpsilon)?;
        require(self.gamma > 1.0 && self.gamma.is_finite(), Error::Gamma)?;
        let has_states = self.form == Form::Fv;
        require(has_states || !matches!(self.flux, Flux::Hllc | Flux::HllcLm), Error::FluxForm)?;
        require(has_states || self.variables != Variables::Primitive, Error::VariablesForm)?;
        require((0.0..=0.1).contains(&self.tolerance), Error::Tolerance)?;
        require(self.gravity.iter().all(|g| g.is_finite()), Error::Gravity)?;
        require(self.cfl > 0.0 && self.cfl <= 1.4, Error::Cfl)
    }
}
