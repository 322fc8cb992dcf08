//! Reconstruction of any system in the waves of the host's own eigenvectors.

use super::ends::Ends;
use super::matrices::products::Task;
use super::matrices::{System, stencils_of_system};
use crate::error::{Error, require};
use crate::kernel::Kernel;
use crate::memory::{Array, Span, SpanMut, View, ViewMut};
use crate::simd::{Float, Real, with_default_environment};
use crate::weno::Scheme;

/// The eigenvectors at each face, for [`reconstruct_waves`] and [`reconstruct_waves_lines`]. A stride of 0 repeats an entry.
#[derive(Clone, Copy, Debug)]
pub struct Waves<'a, T> {
    left: View<'a, T>,
    right: View<'a, T>,
    split: Option<[View<'a, T>; 2]>,
}

impl<'a, T> Waves<'a, T> {
    /// Both matrices have the axes row and column, and then those of the faces. The rows of `left` are the left
    /// eigenvectors, and the columns of `right` the right ones.
    pub fn new(left: View<'a, T>, right: View<'a, T>) -> Self {
        Self { left, right, split: None }
    }

    /// Reconstructs split fluxes in place of the state, as finite-difference codes do. `flux` has the
    /// shape of `u`, and `speeds` that of the results.
    #[must_use]
    pub fn with_split(self, flux: View<'a, T>, speeds: View<'a, T>) -> Self {
        Self { split: Some([flux, speeds]), ..self }
    }
}

/// Reconstructs a system of 1 to 32 variables wave by wave.
///
/// `u` has the axes variable and cell, and the outputs the axes variable and face; there are `order`
/// more cells than faces. With `W` for the reconstruction on a side, both outputs are `R W(L u)`. With
/// a [split](Waves::with_split), `minus` is `R W((L flux + speeds L u) / 2)` and `plus` is
/// `R W((L flux - speeds L u) / 2)`, so that their sum is the numerical flux.
pub fn reconstruct_waves<T: Real>(
    scheme: &Scheme,
    waves: &Waves<T>,
    u: View<T>,
    minus: Option<ViewMut<T>>,
    plus: Option<ViewMut<T>>,
) -> Result<(), Error> {
    let outcome = match u.layout.shape() {
        [_, _] => reconstruct_waves_lines(scheme, 0, Ends::Ghosts, waves, u, minus, plus),
        _ => scheme.check().and(scheme.require_no_bounds()).and(Err(Error::Shape)),
    };
    outcome.map_err(|error| if error == Error::ShortLine { Error::Shape } else { error })
}

/// [`reconstruct_waves`] for every line of a block along `axis`.
///
/// `u` and the outputs have an axis for the variables, and then the 1 to 5 axes of the grid, which `axis` counts. `ends`
/// gives the faces as for a [`split_flux`](super::split_flux). With [`Ends::Reduce`] both results are 0 at the two faces
/// at the ends.
///
/// ```
/// use lopweno::{Ends, View, ViewMut, Waves};
///
/// let (u, identity, mut minus) = ([3.0_f64; 16], [1.0, 0.0, 0.0, 1.0], [0.0; 20]);
/// let matrix = View::new(&identity, &[2, 2, 5, 2], &[1, 2, 0, 0])?;
/// let (cells, out) = (View::new(&u, &[2, 4, 2], &[1, 2, 8])?, ViewMut::new(&mut minus, &[2, 5, 2], &[1, 2, 10])?);
/// let waves = Waves::new(matrix, matrix);
/// lopweno::reconstruct_waves_lines(&Default::default(), 0, Ends::Periodic, &waves, cells, Some(out), None)?;
/// assert_eq!(minus, [3.0; 20]);
/// # Ok::<(), lopweno::Error>(())
/// ```
pub fn reconstruct_waves_lines<T: Real>(
    scheme: &Scheme,
    axis: usize,
    ends: Ends,
    waves: &Waves<T>,
    u: View<T>,
    minus: Option<ViewMut<T>>,
    plus: Option<ViewMut<T>>,
) -> Result<(), Error> {
    let arrays = WaveArrays {
        u: u.array(),
        matrices: [waves.left.array(), waves.right.array()],
        split: waves.split.as_ref().map(|split| split.each_ref().map(View::array)),
        outputs: [minus.as_ref().map(ViewMut::array), plus.as_ref().map(ViewMut::array)],
    };
    with_default_environment(|| waves_in(scheme, axis, ends, &arrays))
}

pub struct WaveArrays<'a, T> {
    pub u: Array<'a, Span<'a, T>>,
    pub matrices: [Array<'a, Span<'a, T>>; 2],
    /// The fluxes and the speeds.
    pub split: Option<[Array<'a, Span<'a, T>>; 2]>,
    /// The minus and the plus side.
    pub outputs: [Option<Array<'a, SpanMut<'a, T>>>; 2],
}

/// The same for a caller that has set the floating-point environment.
pub(crate) fn waves_in<T: Float>(
    scheme: &Scheme,
    axis: usize,
    ends: Ends,
    arrays: &WaveArrays<T>,
) -> Result<(), Error> {
    let WaveArrays { u, matrices: [left, right], split, outputs } = *arrays;
    let (kernel, shape) = (&Kernel::new(scheme)?, u.layout.shape());
    let stencils = stencils_of_system(scheme, axis, ends, u.layout, None)?;
    let fits = outputs
        .iter()
        .flatten()
        .all(|out| out.layout.has_shape_but_for(shape, 1 + axis, stencils.outputs));
    require(fits && split.is_none_or(|[flux, _]| flux.layout.shape() == shape), Error::Shape)?;
    let cells = (u, split.map(|[flux, _]| flux));
    let speeds = split.map(|[_, speeds]| speeds);
    let task = if split.is_some() { Task::SplitStates } else { Task::States };
    System { kernel, stencils, axis, task, cells, left, right, speeds, outputs }.run()
}
