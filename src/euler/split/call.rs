//! The checks of a call, and what follows from its options.

use super::settings::SplitSettings;
use super::table::{AllLoops, FaceLoops, Loops};
use crate::error::{Error, require};
use crate::euler::Euler;
use crate::euler::physics::gas::Gas;
use crate::euler::physics::waves::for_dimensionless_waves;
use crate::euler::tolerance::Tolerance;
use crate::kernel::Kernel;
use crate::line::{self, Ends, Stencils, stencils_of_system};
use crate::memory::{Array, Span, SpanMut};
use crate::simd::Float;
use crate::weno::{Epsilon, FaceWeights};

#[derive(Clone, Copy)]
pub struct GasArrays<'a, T> {
    pub q: Array<'a, Span<'a, T>>,
    pub metrics: Option<Array<'a, Span<'a, T>>>,
    pub parts: Option<[Array<'a, Span<'a, T>>; 2]>,
    pub chosen: Option<Array<'a, Span<'a, i32>>>,
    pub flux: Array<'a, SpanMut<'a, T>>,
}

/// A checked call.
pub struct GasCall<'a, T: 'static> {
    pub kernel: Kernel<T>,
    pub settings: SplitSettings<T>,
    pub stencils: Stencils,
    pub axis: usize,
    pub variables: usize,
    pub arrays: &'a GasArrays<'a, T>,
    pub loops: &'static Loops<T>,
    pub on_faces: &'static FaceLoops<T>,
    pub copies: &'static line::Loops<T>,
}

impl<'a, T: Float> GasCall<'a, T> {
    #[inline(always)]
    pub fn new(
        euler: &Euler,
        axis: usize,
        ends: Ends,
        least_speeds: [f64; 3],
        arrays: &'a GasArrays<'a, T>,
    ) -> Result<Self, Error> {
        let GasArrays { q, metrics, parts, chosen, flux } = arrays;
        // Only the library's own parts have units that it knows.
        let dimensionless = for_dimensionless_waves::<T>(&euler.scheme).filter(|_| parts.is_none());
        let kernel = match &dimensionless {
            Some(scheme) => Kernel::of_dimensionless(scheme)?,
            None => Kernel::new(&euler.scheme)?,
        };
        let cells = parts.map_or(*q, |[up, _]| up).layout;
        let stencils = stencils_of_system(&euler.scheme, axis, ends, cells, Some(flux.layout))?;
        let (shape, n) = (cells.shape(), cells.shape()[0]);
        let fits = q.layout.shape() == shape
            && parts.is_none_or(|[_, down]| down.layout.shape() == shape)
            && chosen.is_none_or(|chosen| chosen.layout.shape() == &flux.layout.shape()[1..]);
        require(fits, Error::Shape)?;
        require((3..=5).contains(&n), Error::VariableCount)?;
        require(euler.gamma > 1.0 && T::of(euler.gamma).widen().is_finite(), Error::Gamma)?;
        match metrics {
            Some(metrics) => {
                require(metrics.layout.has_shape_but_for(shape, 0, n - 2), Error::Shape)?
            }
            None => require(axis < n - 2, Error::Axis)?,
        }
        let gas = Gas::new(euler.gamma);
        let settings = SplitSettings {
            gas,
            order: kernel.order,
            normal: if metrics.is_some() { 0 } else { axis },
            has_metrics: metrics.is_some(),
            splits: parts.is_none(),
            needs_centres: kernel.weighting.epsilon == Epsilon::Relative,
            has_dimensionless_waves: dimensionless.is_some(),
            positivity: euler.positivity,
            tolerance: Tolerance::new(&gas, T::of(euler.tolerance)),
            least_speeds: least_speeds.map(T::of),
            linear: FaceWeights::new(
                &kernel.weighting.stencils()[kernel.order / 2 - 1],
                kernel.order,
            ),
        };
        let loops = &AllLoops::of(kernel.isa).0[n - 3];
        let copies = line::Loops::of(kernel.isa);
        let on_faces = loops.on_faces(kernel.order, metrics.is_some());
        Ok(Self { kernel, settings, stencils, axis, variables: n, arrays, loops, on_faces, copies })
    }
}
