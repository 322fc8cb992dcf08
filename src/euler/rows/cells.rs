//! Loops over the cells of a row: derived quantities, validity and wave speeds.

use super::{LEAD, vectors};
use crate::euler::physics::gas::Gas;
use crate::memory::{Row, SpanMut};
use crate::simd::{Float, Lanes, MAX_WIDTH, each, vectorised};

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

/// Fills the derived rows of a slot for `count` cells from `first`; returns whether all are valid.
pub fn derive<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    slot: &mut [Row<V::Float>],
    first: usize,
    count: usize,
) -> bool {
    vectorised!(V, {
        let (gas, (conserved, derived)) = (*gas, slot[..2 * N + 1].split_at_mut(N));
        let mut is_valid = V::of(1.0).gt(V::of(0.0));
        for at in vectors::<V>(count) {
            let mut cell = gas.derive::<V, N>(each!(|m| conserved[m].load(first + at)));
            cell.primitive[0] = cell.primitive[0].sqrt();
            for (row, value) in derived.iter_mut().zip(cell.primitive) {
                row.store(first + at, value);
            }
            derived[N].store(first + at, cell.enthalpy);
            is_valid = is_valid & cell.is_valid;
        }
        V::false_bits(is_valid) == 0
    })
}

/// Surveys `count` cells, which must be followed by copies of one of them up to a whole vector.
pub fn survey<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    conserved: &[Row<V::Float>],
    count: usize,
) -> Survey {
    vectorised!(V, {
        let (gas, conserved) = (*gas, &conserved[..N]);
        let mut is_valid = V::of(1.0).gt(V::of(0.0));
        let mut fastest = [V::of(0.0); N];
        for at in vectors::<V>(count) {
            let cell = gas.derive::<V, N>(each!(|m| conserved[m].load(LEAD + at)));
            let sound_speed = gas.sound_speed(cell.enthalpy);
            fastest = each!(|m| fastest[m].max(cell.primitive[m].abs() + sound_speed));
            is_valid = is_valid & cell.is_valid;
        }
        let wave_speeds =
            each!(|axis| if axis < N - 2 { greatest(fastest[axis + 1]) } else { 0.0 });
        Survey { wave_speeds, has_invalid: V::false_bits(is_valid) != 0 }
    })
}

/// The greatest lane, if none is negative.
#[inline(always)]
fn greatest<V: Lanes>(vector: V) -> f64 {
    let mut lanes = [V::Float::of(0.0); MAX_WIDTH];
    SpanMut::new(&mut lanes).store(0, vector);
    let bits = lanes[..V::WIDTH].iter().fold(0, |most, lane| lane.bits().max(most));
    V::Float::with_bits(bits).widen()
}
