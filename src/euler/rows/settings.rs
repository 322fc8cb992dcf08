//! The options that the loops read, and what follows from them.

use crate::euler::physics::gas::Gas;
use crate::euler::terms::{Flux, Form, Variables};
use crate::euler::tolerance::Tolerance;
use crate::simd::Float;

#[derive(Clone, Copy)]
pub struct Settings<T> {
    pub gas: Gas<T>,
    pub variables: Variables,
    pub flux: Flux,
    pub form: Form,
    pub positivity: bool,
    pub safeguards: bool,
    pub tolerance: Tolerance<T>,
    /// Whether the faces have area vectors.
    pub has_areas: bool,
    /// Whether the waves are measured in units that make them dimensionless.
    pub has_dimensionless_waves: bool,
}

impl<T: Float> Settings<T> {
    /// Lets the compiler see that there are none in `f32`.
    #[inline(always)]
    pub fn has_dimensionless_waves(&self) -> bool {
        size_of::<T>() == 8 && self.has_dimensionless_waves
    }

    #[inline(always)]
    pub fn is_characteristic(&self) -> bool {
        self.variables == Variables::Characteristic
    }

    #[inline(always)]
    pub fn is_primitive(&self) -> bool {
        self.variables == Variables::Primitive
    }

    #[inline(always)]
    pub fn is_lax_friedrichs(&self) -> bool {
        matches!(self.flux, Flux::Glf | Flux::Llf)
    }

    #[inline(always)]
    pub fn has_tolerance(&self) -> bool {
        self.tolerance.is_set()
    }

    #[inline(always)]
    fn splits_by_waves(&self) -> bool {
        (self.form, self.flux) == (Form::Fd, Flux::Roe)
    }

    /// Whether the reconstruction needs Roe averages.
    #[inline(always)]
    pub fn needs_roe_averages(&self) -> bool {
        self.is_characteristic() || self.splits_by_waves()
    }

    /// Whether any loop reads the cells' sound speeds.
    #[inline(always)]
    pub fn needs_sound_speeds(&self) -> bool {
        self.flux == Flux::Llf || self.splits_by_waves() || self.has_areas
    }

    /// Whether both edges of a cell are found at once, so that each plane of faces leaves the minus
    /// states of the next.
    #[inline(always)]
    pub fn works_by_cells(&self) -> bool {
        self.form == Form::Fv
            && !(self.is_characteristic() || self.has_areas || self.has_tolerance())
    }
}
