//! Conversion of cells between primitive and conserved variables.

use super::extent::Extent;
use crate::euler::physics::gas::Gas;
use crate::memory::Rows;
use crate::simd::{Lanes, each, vectorised};

#[derive(Clone, Copy, PartialEq)]
pub enum Conversion {
    ToConserved,
    ToPrimitive,
}

/// Converts in place; returns whether all the cells are valid.
pub fn convert<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    conversion: Conversion,
    extent: Extent,
    rows: Rows<V::Float>,
) -> bool {
    vectorised!(V, {
        let rows = rows.some(0, N);
        let to_conserved = conversion == Conversion::ToConserved;
        let mut invalid = 0;
        for (at, left) in extent.vectors::<V>() {
            let given: [V; N] = each!(|m| rows.load(m, at));
            let conserved = if to_conserved { gas.conserved(given) } else { given };
            let cell = gas.derive(conserved);
            for (m, value) in
                (if to_conserved { conserved } else { cell.primitive }).into_iter().enumerate()
            {
                rows.store(m, at, value);
            }
            invalid |= V::false_bits(cell.is_valid) & ((1 << left.min(V::WIDTH)) - 1);
        }
        invalid == 0
    })
}
