//! The validity and the wave speeds of cells.

use super::extent::Extent;
use crate::euler::physics::gas::Gas;
use crate::memory::Rows;
use crate::simd::{Float, Lanes, each, vectorised};

/// The wave speeds of some cells, and whether they are all valid.
#[derive(Clone, Copy, Default)]
pub struct Speeds {
    /// The greatest `|u| + c` for each velocity component.
    pub fastest: [f64; 3],
    pub has_invalid: bool,
}

impl Speeds {
    #[must_use]
    pub fn and(self, other: Self) -> Self {
        Self {
            fastest: each!(|axis| self.fastest[axis].max(other.fastest[axis])),
            has_invalid: self.has_invalid || other.has_invalid,
        }
    }
}

/// A [`Speeds`] in the making, lane by lane.
pub struct SpeedScan<V, const N: usize> {
    /// In the places of the momenta.
    fastest: [V; N],
    invalid: u32,
}

impl<V: Lanes, const N: usize> SpeedScan<V, N> {
    #[inline(always)]
    pub fn new() -> Self {
        Self { fastest: [V::of(0.0); N], invalid: 0 }
    }

    /// Takes in a vector of cells, of which only the first `count` may be real.
    #[inline(always)]
    pub fn add(&mut self, gas: &Gas<V::Float>, conserved: [V; N], count: usize) {
        let cell = gas.derive(conserved);
        let sound_speed = gas.sound_speed(cell.enthalpy);
        let mut invalid = V::false_bits(cell.is_valid);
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
    pub fn speeds(&self) -> Speeds {
        let fastest =
            each!(|axis| if axis < N - 2 { greatest(self.fastest[axis + 1]) } else { 0.0 });
        Speeds { fastest, has_invalid: self.invalid != 0 }
    }
}

/// The speeds of cells that lie in one row for each conserved variable.
pub fn speeds<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    extent: Extent,
    rows: Rows<V::Float>,
) -> Speeds {
    vectorised!(V, {
        let (rows, mut scan) = (rows.some(0, N), SpeedScan::<V, N>::new());
        for (at, left) in extent.vectors::<V>() {
            scan.add(gas, each!(|m| rows.load(m, at)), left);
        }
        scan.speeds()
    })
}

/// The greatest lane, if none is negative.
#[inline(always)]
fn greatest<V: Lanes>(vector: V) -> f64 {
    let bits = vector.lanes().iter().fold(0, |most, lane| lane.bits().max(most));
    V::Float::with_bits(bits).widen()
}
