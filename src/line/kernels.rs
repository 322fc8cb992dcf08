//! A scheme together with the loops of one backend.

use super::loops::{both_edges, high_edge, high_weights, stretched_edges};
use crate::error::Error;
use crate::memory::{Span, SpanMut};
use crate::real::Real;
use crate::simd::{Float, Lanes, OnLanes, each};
use crate::weno::{Edges, Scheme, Weighting};

/// For a batch of cells, the five members of each one's stencil. Along a line these are shifted
/// parts of one array; across lines they are five rows.
pub type Stencils<'a, T> = [Span<'a, T>; 5];

/// The loops of one backend. Each covers as many cells as its output holds, at least `width`.
#[derive(Clone, Copy)]
#[expect(clippy::type_complexity, reason = "each field repeats the signature of its namesake")]
pub struct Kernels<T> {
    pub width: usize,
    both_edges: fn(&Weighting<T>, &Stencils<T>, Edges<SpanMut<T>>),
    high_edge: fn(&Weighting<T>, &Stencils<T>, SpanMut<T>),
    stretched_edges: fn(&Weighting<T>, &Stencils<T>, Span<T>, Edges<SpanMut<T>>),
    high_weights: fn(&Weighting<T>, &Stencils<T>, [SpanMut<T>; 3]) -> u32,
}

impl<T: Float> OnLanes<T> for Kernels<T> {
    fn on<V: Lanes<Float = T>>() -> Self {
        Self {
            width: V::WIDTH,
            both_edges: both_edges::<V>,
            high_edge: high_edge::<V>,
            stretched_edges: stretched_edges::<V>,
            high_weights: high_weights::<V>,
        }
    }
}

/// A scheme with the loops of its backend.
#[derive(Clone, Copy)]
pub struct Reconstructor<T> {
    pub weighting: Weighting<T>,
    kernels: Kernels<T>,
}

impl<T: Float> Reconstructor<T> {
    pub fn new(scheme: &Scheme) -> Result<Self, Error>
    where
        T: Real,
    {
        let (weighting, isa) = scheme.prepare()?;
        Ok(Self { weighting, kernels: T::line_kernels(isa)? })
    }

    /// The fewest cells that a loop can cover.
    pub fn width(&self) -> usize {
        self.kernels.width
    }

    /// Writes the values at the edges that are asked for.
    pub fn edges(&self, u: &Stencils<T>, low: Option<SpanMut<T>>, high: Option<SpanMut<T>>) {
        let (weighting, kernels) = (&self.weighting, &self.kernels);
        match (low, high) {
            (Some(low), Some(high)) => (kernels.both_edges)(weighting, u, Edges { low, high }),
            (Some(low), None) => (kernels.high_edge)(weighting, &mirrored(u), low),
            (None, Some(high)) => (kernels.high_edge)(weighting, u, high),
            (None, None) => {}
        }
    }

    /// Writes both edges of whole blocks of `MAX_WIDTH` cells. `grid` holds each block's
    /// coefficients in turn, the cells running fastest.
    pub fn stretched_edges(&self, u: &Stencils<T>, grid: Span<T>, out: Edges<SpanMut<T>>) {
        (self.kernels.stretched_edges)(&self.weighting, u, grid, out);
    }

    /// Writes the weights at the high edges of `MAX_WIDTH` cells; returns their non-OP bits.
    pub fn high_weights(&self, u: &Stencils<T>, weights: [SpanMut<T>; 3]) -> u32 {
        (self.kernels.high_weights)(&self.weighting, u, weights)
    }
}

/// The stencils of `count` neighbouring cells of a line, the first of which starts at `first`.
pub fn along<T: Copy>(line: Span<T>, first: usize, count: usize) -> Stencils<T> {
    each!(|k| line.part(first + k, count))
}

pub fn mirrored<'a, T: Copy>(u: &Stencils<'a, T>) -> Stencils<'a, T> {
    each!(|k| u[4 - k])
}
