//! The validity and the wave speeds of cells.

use super::faces::Extent;
use crate::euler::physics::gas::Gas;
use crate::memory::Rows;
use crate::simd::{Float, Lanes, each, vectorised};

/// What a look at some cells has found.
#[derive(Clone, Copy, Default)]
pub struct Survey {
    /// The greatest `|u| + c` for each velocity component.
    pub wave_speeds: [f64; 3],
    pub has_invalid: bool,
}

impl Survey {
    #[must_use]
    pub fn and(self, other: Self) -> Self {
        Self {
            wave_speeds: each!(|axis| self.wave_speeds[axis].max(other.wave_speeds[axis])),
            has_invalid: self.has_invalid || other.has_invalid,
        }
    }
}

/// A [`Survey`] in the making, lane by lane.
pub struct Surveyor<V, const N: usize> {
    /// In the places of the momenta.
    fastest: [V; N],
    invalid: u32,
}

impl<V: Lanes, const N: usize> Surveyor<V, N> {
    #[inline(always)]
    pub fn new() -> Self {
        Self { fastest: [V::of(0.0); N], invalid: 0 }
    }

    /// Looks at a vector of cells, of which only the first `count` may be real.
    #[inline(always)]
    pub fn look(&mut self, gas: &Gas<V::Float>, conserved: [V; N], count: usize) {
        let cell = gas.derive(conserved);
        let (sound_speed, mut invalid) =
            (gas.sound_speed(cell.enthalpy), V::false_bits(cell.is_valid));
        let mut speeds: [V; N] = each!(|m| cell.primitive[m].abs() + sound_speed);
        if count < V::WIDTH {
            let is_real = V::of(count as f64).gt(V::from_lanes(|lane| Float::of(lane as f64)));
            speeds = each!(|m| V::select(is_real, speeds[m], V::of(0.0)));
            invalid &= (1 << count) - 1;
        }
        self.fastest = each!(|m| self.fastest[m].max(speeds[m]));
        self.invalid |= invalid;
    }

    #[inline(always)]
    pub fn survey(&self) -> Survey {
        let wave_speeds =
            each!(|axis| if axis < N - 2 { greatest(self.fastest[axis + 1]) } else { 0.0 });
        Survey { wave_speeds, has_invalid: self.invalid != 0 }
    }
}

/// Surveys cells in one row for each conserved variable.
pub fn survey<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    extent: Extent,
    rows: Rows<V::Float>,
) -> Survey {
    vectorised!(V, {
        let (rows, mut surveyor) = (rows.some(0, N), Surveyor::<V, N>::new());
        for (at, left) in extent.vectors::<V>() {
            surveyor.look(gas, each!(|m| rows.load(m, at)), left);
        }
        surveyor.survey()
    })
}

/// The greatest lane, if none is negative.
#[inline(always)]
fn greatest<V: Lanes>(vector: V) -> f64 {
    let bits = vector.lanes().iter().fold(0, |most, lane| lane.bits().max(most));
    V::Float::with_bits(bits).widen()
}
