//! Conversion of a row of cells between primitive and conserved variables.

use super::LEAD;
use crate::euler::physics::gas::Gas;
use crate::memory::Row;
use crate::simd::{Lanes, each, vectorised};

#[derive(Clone, Copy, PartialEq)]
pub enum Conversion {
    ToConserved,
    ToPrimitive,
}

/// Converts `count` cells, padded to a whole vector, in place; returns whether all are valid.
pub fn convert<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    conversion: Conversion,
    rows: &mut [Row<V::Float>],
    count: usize,
) -> bool {
    vectorised!(V, {
        let (rows, to_conserved, mut invalid) =
            (&mut rows[..N], conversion == Conversion::ToConserved, 0);
        for at in (LEAD..LEAD + count).step_by(V::WIDTH) {
            let given: [V; N] = each!(|m| rows[m].load(at));
            let conserved = if to_conserved { gas.conserved(given) } else { given };
            let cell = gas.derive(conserved);
            for (row, value) in
                rows.iter_mut().zip(if to_conserved { conserved } else { cell.primitive })
            {
                row.store(at, value);
            }
            invalid |= V::false_bits(cell.is_valid);
        }
        invalid == 0
    })
}
