//! The gas formulas for one cell, with the number of variables given at run time.
//!
//! A state here has five entries, of which those beyond the variables mean nothing.

use super::axes::{Rotation, Vector};
use super::gas::Gas;
use super::positivity::Neighbours;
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

    /// Density, three velocities and pressure in `f64`, if the state is valid.
    pub fn primitive_3d(&self, conserved: [T; 5]) -> Option<[f64; 5]> {
        let cell = self.gas.derive(self.in_3d(conserved));
        cell.is_valid.then(|| cell.primitive.map(|x| x.0.widen()))
    }

    /// The conserved variables of those, whether valid or not.
    pub fn conserved_of_primitive_3d(&self, primitive: [f64; 5]) -> [T; 5] {
        self.in_own_dimensions(self.gas.conserved(primitive.map(Scalar::of)))
    }

    /// The conserved variables, or why they would not be valid.
    pub fn conserved(&self, primitive: [T; 5]) -> Result<[T; 5], Error> {
        let conserved = self.in_own_dimensions(self.gas.conserved(self.in_3d(primitive)));
        self.primitive(conserved).map(|_| conserved)
    }

    /// The image of a cell beyond a side, which rounding may have left without a pressure. It then gets the
    /// least energy that gives it one, or failing that is the cell itself.
    pub fn made_valid(&self, mut image: [T; 5], cell: [T; 5]) -> [T; 5] {
        for _ in 0..8 {
            if self.primitive(image).is_ok() {
                return image;
            }
            image[self.variables - 1] = image[self.variables - 1] * T::of(1.0 + 2.0 * T::ULP);
        }
        cell
    }

    /// What the limiter makes of the force on a unit of wall that lies on the low (0) or high (1) side of a cell,
    /// if it does not admit it. Without a rate it takes the inverse of the cell's wave speed.
    pub fn limited_wall_force(
        &self,
        cell: [T; 5],
        normal: Vector<T>,
        side: usize,
        half_state_rate: Option<T>,
        force: T,
    ) -> Option<T> {
        let inner = Rotation::with_length::<5>(normal.map(Scalar)).0.in_face_axes(self.in_3d(cell));
        let mut outer = inner;
        outer[1] = -inner[1];
        let cells = [[outer, inner], [inner, outer]][side].map(|cell| self.gas.state(cell));
        let speed = cells[0].velocity.abs() + self.gas.sound_speed_of(&cells[0]);
        let half_state_rate = half_state_rate.map_or(Scalar::of(1.0) / speed, Scalar);
        let neighbours = Neighbours { gas: &self.gas, cells, half_state_rate };
        let flux = each!(|m| Scalar(if m == 1 { force } else { T::ZERO }));
        (!neighbours.admit_halves(&neighbours.half_states(flux)))
            .then(|| neighbours.limit(flux)[1].0)
    }

    /// `|u| + c` along each axis.
    pub fn wave_speeds(&self, conserved: [T; 5]) -> [f64; 3] {
        let cell = self.gas.derive(self.in_3d(conserved));
        let sound_speed = self.gas.sound_speed(cell.enthalpy);
        each!(|axis| (cell.primitive[axis + 1].abs() + sound_speed).0.widen())
    }
}
