//! The vector loops around the pointwise formulas.

use crate::error::Error;
use crate::memory::{Span, SpanMut};
use crate::real::Real;
use crate::simd::{Float, Lanes, MAX_WIDTH, OnLanes, each, vectorised};
use crate::weno::{COEFFICIENTS, Edges, Scheme, Weighting, specialised};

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

    /// Writes both edges of whole blocks of [`MAX_WIDTH`] cells. `grid` holds each block's
    /// coefficients in turn, the cells running fastest.
    pub fn stretched_edges(&self, u: &Stencils<T>, grid: Span<T>, out: Edges<SpanMut<T>>) {
        (self.kernels.stretched_edges)(&self.weighting, u, grid, out);
    }

    /// Writes the weights at the high edges of [`MAX_WIDTH`] cells; returns their non-OP bits.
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

/// The first cell of each vector. The last vector overlaps the one before it rather than running
/// over the end, which is harmless because no output is an input.
#[inline(always)]
fn vector_starts<V: Lanes>(count: usize) -> impl Iterator<Item = usize> {
    assert!(count >= V::WIDTH);
    (0..count.div_ceil(V::WIDTH)).map(move |k| (k * V::WIDTH).min(count - V::WIDTH))
}

fn both_edges<V: Lanes>(
    weighting: &Weighting<V::Float>,
    u: &Stencils<V::Float>,
    out: Edges<SpanMut<V::Float>>,
) {
    let count = out.high.len();
    specialised!(V, weighting, {
        let (u, low): (Stencils<_>, _) = (each!(|k| u[k].part(0, count)), out.low.part(0, count));
        for at in vector_starts::<V>(count) {
            let edges = weighting.edges::<V>(each!(|k| u[k].load(at)));
            low.store(at, edges.low);
            out.high.part(0, count).store(at, edges.high);
        }
    })
}

fn high_edge<V: Lanes>(
    weighting: &Weighting<V::Float>,
    u: &Stencils<V::Float>,
    out: SpanMut<V::Float>,
) {
    specialised!(V, weighting, {
        let u: Stencils<_> = each!(|k| u[k].part(0, out.len()));
        for at in vector_starts::<V>(out.len()) {
            out.store(at, weighting.edges::<V>(each!(|k| u[k].load(at))).high);
        }
    })
}

fn stretched_edges<V: Lanes>(
    weighting: &Weighting<V::Float>,
    u: &Stencils<V::Float>,
    grid: Span<V::Float>,
    out: Edges<SpanMut<V::Float>>,
) {
    const BLOCK: usize = COEFFICIENTS * MAX_WIDTH;
    vectorised!(V, {
        let weighting = weighting.general();
        for at in vector_starts::<V>(out.high.len()) {
            let block = grid.part(at / MAX_WIDTH * BLOCK, BLOCK);
            let coefficients = each!(|k| block.load(k * MAX_WIDTH + at % MAX_WIDTH));
            let edges = weighting.stretched_edges::<V>(each!(|k| u[k].load(at)), coefficients);
            out.low.store(at, edges.low);
            out.high.store(at, edges.high);
        }
    })
}

fn high_weights<V: Lanes>(
    weighting: &Weighting<V::Float>,
    u: &Stencils<V::Float>,
    out: [SpanMut<V::Float>; 3],
) -> u32 {
    vectorised!(V, {
        let mut non_op = 0;
        for at in vector_starts::<V>(MAX_WIDTH) {
            let (weights, bits) = weighting.general().high_weights::<V>(each!(|k| u[k].load(at)));
            for (row, weight) in out.iter().zip(weights) {
                row.store(at, weight);
            }
            non_op |= bits << at;
        }
        non_op
    })
}

/// Replaces the first two of each five differences by their [`Weighting::face_rises`].
#[inline(never)]
pub fn face_rises<V: Lanes>(weighting: &Weighting<V::Float>, faces: &mut [[V; 5]]) {
    specialised!(V, weighting, {
        for face in faces {
            [face[0], face[1]] = weighting.face_rises(*face);
        }
    })
}

/// Replaces the first of each four differences by their [`Weighting::high_rise`].
#[inline(never)]
pub fn high_rises<V: Lanes>(weighting: &Weighting<V::Float>, cells: &mut [[V; 4]]) {
    specialised!(V, weighting, {
        for cell in cells {
            cell[0] = weighting.high_rise(*cell);
        }
    })
}
