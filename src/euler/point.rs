//! The gas formulas for one cell, with the number of variables given at run time.
//!
//! A state here has five entries, of which those beyond the variables mean nothing.

use super::physics::gas::Gas;
use crate::error::Error;
use crate::simd::{Float, Lanes, Scalar, each};

#[derive(Clone, Copy)]
pub struct Point<T> {
    pub gas: Gas<T>,
    pub variables: usize,
}

impl<T: Float> Point<T> {
    /// Velocity components of zero change no bit, so every state can be given three.
    fn in_3d(&self, state: [T; 5]) -> [Scalar<T>; 5] {
        let last = self.variables - 1;
        each!(|m| Scalar(if m == 4 {
            state[last]
        } else if m < last {
            state[m]
        } else {
            T::of(0.0)
        }))
    }

    fn in_own_dimensions(&self, state: [Scalar<T>; 5]) -> [T; 5] {
        each!(|m| state[if m < self.variables - 1 { m } else { 4 }].0)
    }

    /// The primitive variables, or why the state is not valid.
    pub fn primitive(&self, conserved: [T; 5]) -> Result<[T; 5], Error> {
        let state = self.in_3d(conserved);
        let cell = self.gas.derive(state);
        if cell.is_valid {
            return Ok(self.in_own_dimensions(cell.primitive));
        }
        let is_finite = state.iter().all(|x| x.0.widen().is_finite());
        let is_positive = state[0].0.widen() > 0.0 && cell.enthalpy.0.widen() > 0.0;
        Err(if is_finite && !is_positive { Error::NotPositive } else { Error::NotFinite })
    }

    /// The conserved variables, or why they would not be valid.
    pub fn conserved(&self, primitive: [T; 5]) -> Result<[T; 5], Error> {
        let conserved = self.in_own_dimensions(self.gas.conserved(self.in_3d(primitive)));
        self.primitive(conserved).map(|_| conserved)
    }

    /// `|u| + c` along each axis.
    pub fn wave_speeds(&self, conserved: [T; 5]) -> [f64; 3] {
        let cell = self.gas.derive(self.in_3d(conserved));
        let sound_speed = self.gas.sound_speed(cell.enthalpy);
        each!(|axis| (cell.primitive[axis + 1].abs() + sound_speed).0.widen())
    }
}
