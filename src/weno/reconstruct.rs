//! From a stencil's data to its [`Cell`], and from that, by way of the alphas, to the edges.
//!
//! These are separate steps so that a loop can start on the next stencil before it ends this one.

use super::COEFFICIENTS;
use super::cell::{Cell, Edges, largest, weighted_mean};
use super::scale::Scale;
use crate::simd::{Lanes, Pair, each};

/// What can be reconstructed with any choice of alphas.
pub trait Reconstruct<T>: Copy {
    /// The root of the absolute epsilon, if there may be one.
    fn root_epsilon(&self) -> Option<T>;

    fn alphas<V: Lanes<Float = T>>(&self, cell: &Cell<V>) -> Edges<[V; 3]>;

    /// Scales the differences of neighbours in a stencil.
    #[inline(always)]
    fn scaled<V: Lanes<Float = T>, const N: usize>(&self, differences: [V; N]) -> Scaled<V, N> {
        let scale = Scale::new(largest(differences), self.root_epsilon());
        Scaled { differences: each!(|k| differences[k] * scale.factor), scale }
    }

    /// The middle one of five cells of a stretched grid, from their [`differences`].
    #[inline(always)]
    fn stretched_cell<V: Lanes<Float = T>>(
        &self,
        differences: [V; 4],
        grid: [V; COEFFICIENTS],
    ) -> Cell<V> {
        Cell::stretched(differences, grid, self.root_epsilon())
    }

    /// The rises, along the axis, between a cell's average and its edges. The compiler drops the
    /// work for an edge that is not used.
    #[inline(always)]
    fn rises<V: Lanes<Float = T>>(&self, cell: &Cell<V>) -> Edges<V> {
        let (rise, unit) = scaled_rises(self, cell);
        Edges { low: rise.low * unit, high: rise.high * unit }
    }

    /// The values at the edges of a cell.
    #[inline(always)]
    fn edges<V: Lanes<Float = T>>(&self, average: V, cell: &Cell<V>) -> Edges<V> {
        let (rise, unit) = scaled_rises(self, cell);
        Edges { low: rise.low.neg_mul_add(unit, average), high: rise.high.mul_add(unit, average) }
    }
}

/// The scaled differences of a stencil on a uniform grid.
#[derive(Clone, Copy)]
pub struct Scaled<V, const N: usize> {
    differences: [V; N],
    scale: Scale<V>,
}

impl<V: Lanes> Scaled<V, 4> {
    /// The middle one of the five cells.
    #[inline(always)]
    pub fn cell(self) -> Cell<V> {
        Cell::uniform(self.differences, self.scale)
    }
}

impl<V: Lanes> Scaled<V, 5> {
    /// The cells below and above the face in the middle of the six. They have one scale, so the
    /// compiler shares much between them.
    #[inline(always)]
    pub fn cells(self) -> Cell<Pair<V>> {
        let d = self.differences;
        Cell::uniform(each!(|k| Pair(d[k], d[k + 1])), self.scale.paired())
    }
}

#[inline(always)]
pub fn differences<V: Lanes>(u: [V; 5]) -> [V; 4] {
    each!(|k| u[k + 1] - u[k])
}

/// The reconstructed rises, and the unit in which they are given.
#[inline(always)]
fn scaled_rises<V: Lanes>(scheme: &impl Reconstruct<V::Float>, cell: &Cell<V>) -> (Edges<V>, V) {
    let alpha = scheme.alphas(cell);
    let low = weighted_mean(alpha.low, cell.rise.low);
    let high = weighted_mean(alpha.high, cell.rise.high);
    (Edges { low, high }, cell.scale.inverse_times(1.0 / 6.0))
}
