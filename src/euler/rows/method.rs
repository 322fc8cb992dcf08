//! The checked options of a call, with the loops of its backend.

use super::extent::Extent;
use super::settings::Settings;
use super::table::{AllLoops, Loops};
use super::transfer::Strip;
use crate::error::{Error, require};
use crate::euler::physics::gas::Gas;
use crate::euler::physics::waves::for_dimensionless_waves;
use crate::euler::terms::{Euler, Variables};
use crate::euler::tolerance::Tolerance;
use crate::kernel::Kernel;
use crate::memory::{Rows, Span, SpanMut};
use crate::simd::{Float, Real};

#[derive(Clone, Copy)]
pub struct Method<T: 'static> {
    pub settings: Settings<T>,
    pub kernel: Kernel<T>,
    pub loops: &'static Loops<T>,
    /// The number of conserved variables.
    pub variable_count: usize,
}

impl<T: Real> Method<T> {
    pub fn new(euler: &Euler, variable_count: usize) -> Result<Self, Error> {
        euler.check()?;
        require(T::of(euler.gamma).widen().is_finite(), Error::Gamma)?;
        let Euler { scheme, variables, flux, form, positivity, safeguards, .. } = *euler;
        let dimensionless = for_dimensionless_waves::<T>(&scheme)
            .filter(|_| variables == Variables::Characteristic);
        let kernel = match &dimensionless {
            Some(scheme) => Kernel::of_dimensionless(scheme)?,
            None => Kernel::new(&scheme)?,
        };
        let gas = Gas::new(euler.gamma);
        let settings = Settings {
            gas,
            variables,
            flux,
            form,
            positivity,
            safeguards,
            tolerance: Tolerance::new(&gas, T::of(euler.tolerance)),
            has_areas: false,
            has_dimensionless_waves: dimensionless.is_some(),
        };
        let loops = &AllLoops::of(kernel.isa).0[variable_count - 3];
        Ok(Self { settings, kernel, loops, variable_count })
    }
}

impl<T: Float> Method<T> {
    /// Copies cells to the first rows, one for each variable.
    #[inline]
    pub fn read(&self, strip: &Strip<Span<T>>, extent: Extent, rows: Rows<T>) {
        let is_interleaved =
            strip.is_interleaved(self.variable_count) && extent.columns >= self.kernel.width();
        self.loops.read[usize::from(is_interleaved)](
            strip,
            extent,
            rows.some(0, self.variable_count),
        );
    }

    /// The reverse of [`Method::read`].
    #[inline]
    pub fn write(&self, strip: &Strip<SpanMut<T>>, extent: Extent, rows: Rows<T>) {
        self.loops.write[usize::from(strip.is_interleaved(self.variable_count))](
            strip,
            extent,
            rows.some(0, self.variable_count),
        );
    }

    /// Completes whole vectors of cells whose conserved variables have been packed. Returns whether
    /// they are all valid.
    pub fn derive(&self, plane: Rows<T>) -> bool {
        (self.loops.derive)(&self.settings, plane)
    }
}
