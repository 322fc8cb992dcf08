//! The flux differences, gravity and Runge-Kutta combination of a row of cells.

use super::{LEAD, vectors};
use crate::euler::physics::gas::dot;
use crate::memory::Row;
use crate::simd::{Lanes, each, vectorised};

/// One axis's contribution to the change of the cells.
#[derive(Clone, Copy)]
pub struct Term<'a, T> {
    pub low_fluxes: &'a [Row<T>],
    pub high_fluxes: &'a [Row<T>],
    /// Whether the axis runs along the row, so that the high flux is the next one of the same rows.
    pub is_along: bool,
    /// `dt / dx`.
    pub rate: T,
}

/// What is made of a cell `q` and its `change`.
#[derive(Clone, Copy, PartialEq)]
pub enum Combination<T> {
    /// The change itself.
    Change,
    /// `q + change`.
    Forward,
    /// `base + weight (q + change - base)`. Unlike two weights that add up to one only to rounding,
    /// this lets no conserved total drift.
    Blend(T),
}

pub struct Update<'a, T> {
    pub cells: &'a [Row<T>],
    pub count: usize,
    /// In the order x, y, z, however the block is traversed, so that x and y are added first.
    pub terms: &'a [Term<'a, T>],
    /// The acceleration times `dt`.
    pub gravity: Option<[T; 3]>,
    pub combination: Combination<T>,
}

/// Writes the updated cells to `out`, which for a blend holds the base.
pub fn update<V: Lanes, const N: usize>(update: &Update<V::Float>, out: &mut [Row<V::Float>]) {
    vectorised!(V, {
        let (cells, out) = (&update.cells[..N], &mut out[..N]);
        for at in vectors::<V>(update.count) {
            let at = LEAD + at;
            let q: [V; N] = each!(|m| cells[m].load(at));
            let mut change = flux_difference::<V, N>(&update.terms[0], at);
            for term in &update.terms[1..] {
                let more = flux_difference::<V, N>(term, at);
                change = each!(|m| change[m] + more[m]);
            }
            if let Some(gravity) = update.gravity {
                let g: [V; N] = each!(|m| V::splat(gravity[m.clamp(1, 3) - 1]));
                let mut source: [V; N] = each!(|m| q[0] * g[m]);
                (source[0], source[N - 1]) = (V::of(0.0), dot(q, g));
                change = each!(|m| change[m] + source[m]);
            }
            let result: [V; N] = match update.combination {
                Combination::Change => change,
                Combination::Forward => each!(|m| q[m] + change[m]),
                Combination::Blend(weight) => each!(|m| {
                    let base: V = out[m].load(at);
                    V::splat(weight).mul_add((q[m] - base) + change[m], base)
                }),
            };
            for (row, value) in out.iter_mut().zip(result) {
                row.store(at, value);
            }
        }
    })
}

#[inline(always)]
fn flux_difference<V: Lanes, const N: usize>(term: &Term<V::Float>, at: usize) -> [V; N] {
    let (low, high) = (&term.low_fluxes[..N], &term.high_fluxes[..N]);
    let next = at + usize::from(term.is_along);
    each!(|m| V::splat(term.rate) * (low[m].load::<V>(at) - high[m].load(next)))
}
