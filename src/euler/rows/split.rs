//! The finite-difference form: WENO on the Lax-Friedrichs split fluxes `(F +- a U) / 2`.
//!
//! A flux is the first-order Lax-Friedrichs flux, which is the sum of the two upwind split fluxes,
//! plus the reconstructed increment of each towards the face.

use super::batch::{FaceVector, Progress};
use super::buffer::{BatchBuffer, SPLIT_DIFFERENCES};
use super::faces::Faces;
use super::limiter::write_screened;
use super::quantity::Quantity::SoundSpeed;
use super::settings::Settings;
use super::stencil::FaceStencil;
use crate::euler::physics::flux::{Sides, wave_speeds};
use crate::euler::physics::gas::Gas;
use crate::euler::physics::waves::{Projection, RoeAverage, Units};
use crate::simd::{Lanes, each, rolled, vectorised};

#[inline(always)]
fn units<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    average: &RoeAverage<V, N>,
) -> Units<V> {
    if settings.has_dimensionless_waves() { average.units_of_fluxes() } else { Units::usual() }
}

/// A cell of a stencil and the next.
#[inline(always)]
fn pair<V: Lanes, const N: usize>(stencil: &FaceStencil<V, N>, cell: usize) -> Sides<V, N> {
    Sides::of(&each!(|side| stencil.state(cell + side)))
}

#[inline(always)]
fn jump<V: Lanes, const N: usize>([low, high]: [[V; N]; 2]) -> [V; N] {
    each!(|m| high[m] - low[m])
}

/// Keeps the jumps of the forward and the backward split flux after a cell, if their stencils hold them.
/// Each list runs from upwind to downwind.
#[inline(always)]
fn keep<V: Lanes, const N: usize>(
    buffer: &BatchBuffer<V, N, SPLIT_DIFFERENCES>,
    k: usize,
    cell: usize,
    [forward, backward]: [[V; N]; 2],
) {
    if cell < 4 {
        buffer.set_difference(k, cell, forward);
    }
    if cell > 0 {
        buffer.set_difference(k, SPLIT_DIFFERENCES - cell, backward);
    }
}

/// Writes the first-order flux, and the differences of neighbours in both split fluxes.
pub fn split<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    batch: &[FaceVector],
) {
    vectorised!(V, {
        let half = V::of(0.5);
        let buffer = BatchBuffer::<V, N, SPLIT_DIFFERENCES>::new(faces, batch.len());
        for (k, _, stencil) in FaceStencil::<V, N>::each(settings, faces, batch) {
            let speed = stencil.speed(0);
            stencil.set_flux(pair(&stencil, 2).lax_friedrichs(speed));
            let mut below = stencil.state(0);
            let mut flux_below = below.flux();
            for cell in 0..5 {
                let above = stencil.state(cell + 1);
                let flux = jump([flux_below, above.flux()]);
                let state = jump([below.conserved, above.conserved]);
                (below, flux_below) = (above, above.flux());
                let forward = each!(|m| (half * speed).mul_add(state[m], half * flux[m]));
                let backward = each!(|m| (half * speed).neg_mul_add(state[m], half * flux[m]));
                keep(&buffer, k, cell, [forward, backward]);
            }
        }
        if settings.is_characteristic() {
            for k in 0..batch.len() {
                let average = buffer.average(k);
                let projection = average.projection(&settings.gas, units(settings, &average));
                for j in rolled(SPLIT_DIFFERENCES) {
                    buffer.set_difference(k, j, projection.waves(buffer.difference(k, j)));
                }
            }
        }
    })
}

/// Roe's splitting. A wave that moves the same way in both cells beside the face is given whole to the upwind
/// side. Any other is split by its greatest speed in the six cells.
struct Upwinding<V, const N: usize> {
    average: RoeAverage<V, N>,
    units: Units<V>,
    projection: Projection<V, N>,
    /// The share of each wave's flux that goes forward, and half its Lax-Friedrichs speed.
    forward: [V; N],
    spread: [V; N],
}

impl<V: Lanes, const N: usize> Upwinding<V, N> {
    #[inline(always)]
    fn new(stencil: &FaceStencil<V, N>, average: RoeAverage<V, N>, units: Units<V>) -> Self {
        let zero = V::of(0.0);
        let half = V::of(0.5);
        let one = V::of(1.0);
        let speeds: [[V; N]; 6] =
            each!(|cell| wave_speeds(stencil.state(cell).velocity, stencil.read(cell, SoundSpeed)));
        let (mut forward, mut spread) = ([half; N], [zero; N]);
        for m in 0..N {
            let goes_up = speeds[2][m].min(speeds[3][m]).gt(zero);
            let goes_down = zero.gt(speeds[2][m].max(speeds[3][m]));
            let mut fastest = zero;
            for cell in &speeds {
                fastest = fastest.max(cell[m].abs());
            }
            forward[m] = V::select(goes_up, one, V::select(goes_down, zero, half));
            spread[m] = V::select(goes_up | goes_down, zero, half * fastest);
        }
        Self { average, units, projection: average.projection(stencil.gas, units), forward, spread }
    }

    /// The waves in the jumps of the forward and the backward split flux.
    #[inline(always)]
    fn parts(&self, sides: &Sides<V, N>) -> [[V; N]; 2] {
        let Self { projection, forward, spread, .. } = self;
        let flux = projection.waves(jump(sides.fluxes));
        let state = projection.waves(jump(sides.states));
        [
            each!(|m| spread[m].mul_add(state[m], forward[m] * flux[m])),
            each!(|m| spread[m].neg_mul_add(state[m], (V::of(1.0) - forward[m]) * flux[m])),
        ]
    }

    /// The flux between two sides that have these [parts](Self::parts).
    #[inline(always)]
    fn flux(&self, gas: &Gas<V::Float>, sides: &Sides<V, N>, parts: [[V; N]; 2]) -> [V; N] {
        let bias = self.average.combine(gas, self.units, jump(parts));
        let [low, high] = sides.fluxes;
        each!(|m| V::of(0.5) * self.units.common.mul_add(bias[m], low[m] + high[m]))
    }
}

/// The forward split flux of the minus side plus the backward one of the plus side.
#[inline(always)]
pub fn flux_between<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    stencil: &FaceStencil<V, N>,
    sides: &Sides<V, N>,
) -> [V; N] {
    if settings.is_lax_friedrichs() {
        return sides.lax_friedrichs(stencil.speed(0));
    }
    let upwinding = Upwinding::new(stencil, stencil.roe_average(), Units::usual());
    upwinding.flux(stencil.gas, sides, upwinding.parts(sides))
}

/// [`split`] for Roe's flux.
pub fn split_by_waves<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    batch: &[FaceVector],
) {
    vectorised!(V, {
        let buffer = BatchBuffer::<V, N, SPLIT_DIFFERENCES>::new(faces, batch.len());
        for (k, _, stencil) in FaceStencil::<V, N>::each(settings, faces, batch) {
            let average = buffer.average(k);
            let upwinding = Upwinding::new(&stencil, average, units(settings, &average));
            for cell in rolled(5) {
                let sides = pair(&stencil, cell);
                let mut parts = upwinding.parts(&sides);
                if cell == 2 {
                    stencil.set_flux(upwinding.flux(stencil.gas, &sides, parts));
                }
                if !settings.is_characteristic() {
                    for side in rolled(2) {
                        parts[side] = average.combine(stencil.gas, Units::usual(), parts[side]);
                    }
                }
                keep(&buffer, k, cell, parts);
            }
        }
    })
}

/// Adds the increments to the first-order flux.
pub fn join<V: Lanes, const N: usize>(
    settings: &Settings<V::Float>,
    faces: &Faces<V::Float>,
    batch: &[FaceVector],
    progress: &mut Progress,
) {
    vectorised!(V, {
        let buffer = BatchBuffer::<V, N, SPLIT_DIFFERENCES>::new(faces, batch.len());
        for (k, vector, stencil) in FaceStencil::<V, N>::each(settings, faces, batch) {
            faces.prefetch::<V, N>(vector);
            let mut increment =
                jump([buffer.difference(k, SPLIT_DIFFERENCES / 2), buffer.difference(k, 0)]);
            let mut unit = V::of(1.0);
            if settings.is_characteristic() {
                let average = buffer.average(k);
                let units = units(settings, &average);
                (increment, unit) = (average.combine(stencil.gas, units, increment), units.common);
            }
            let first_order = stencil.flux();
            let mut flux = each!(|m| unit.mul_add(increment[m], first_order[m]));
            if vector.smooth() != 0 {
                let is_smooth = V::mask_of(vector.smooth());
                let linear = stencil.side(0);
                flux = each!(|m| V::select(is_smooth, linear[m], flux[m]));
            }
            write_screened(settings, vector, &stencil, flux, progress);
        }
    })
}
