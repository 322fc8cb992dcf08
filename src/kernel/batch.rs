//! What a reconstruction reads and writes outside its tile.

use super::tile::LANES;
use crate::memory::{Clipped, Span, SpanMut, Spans};
use crate::simd::{Lanes, MAX_WIDTH, each};
use crate::weno::stretched::COEFFICIENTS;
use crate::weno::{Edges, MAX_GAPS};

/// The outputs that are wanted.
pub type Outputs<'a, T> = Edges<Option<Clipped<'a, T>>>;

/// The coefficients of a stretched grid: blocks of [`MAX_WIDTH`] cells, in which the cells run fastest.
#[derive(Clone, Copy)]
pub struct Coefficients<'a, T> {
    pub blocks: Span<'a, T>,
    /// Whether the first block serves every cell, as it does for a row of cells across many lines.
    /// Otherwise positions must be multiples of the width.
    pub is_repeated: bool,
}

impl<T: Copy> Coefficients<'_, T> {
    pub const BLOCK: usize = COEFFICIENTS * MAX_WIDTH;

    /// Where a cell's first coefficient lies. The others follow [`MAX_WIDTH`] apart.
    #[inline(always)]
    pub fn place(cell: usize) -> usize {
        cell / MAX_WIDTH * Self::BLOCK + cell % MAX_WIDTH
    }

    /// Those from a cell on, which must be the first of its block.
    #[inline(always)]
    pub fn after(self, cell: usize) -> Self {
        let first = if self.is_repeated { 0 } else { Self::place(cell) };
        Self { blocks: self.blocks.after(first), ..self }
    }

    /// One cell's, copied to every lane of a block.
    pub fn repeated<'b>(self, cell: usize, block: SpanMut<'b, T>) -> Coefficients<'b, T> {
        for row in (0..Self::BLOCK).step_by(MAX_WIDTH) {
            block.part(row, MAX_WIDTH).fill(self.blocks.get(Self::place(cell) + row));
        }
        Coefficients { blocks: block.as_span(), is_repeated: true }
    }

    #[inline(always)]
    pub fn load<V: Lanes<Float = T>>(&self, cell: usize) -> [V; COEFFICIENTS] {
        let first = if self.is_repeated { 0 } else { Self::place(cell) };
        let rows = self.blocks.part(first, Self::BLOCK - MAX_WIDTH + V::WIDTH);
        each!(|k| rows.load(k * MAX_WIDTH))
    }
}

/// Vectors of stencils. A loop that uses a tile takes no more than fit it.
#[derive(Clone, Copy)]
pub struct Batch<'a, T> {
    /// Their cells, in which case the results are edges; or one fewer differences of neighbours, in
    /// which case the results are rises.
    pub stencils: &'a Spans<'a, T>,
    pub has_cells: bool,
    /// Where each vector starts in the stencils and the outputs. Vectors may overlap, lie on different
    /// lines, or leave out cells that need no work.
    pub positions: &'a [u16],
    pub grid: Option<Coefficients<'a, T>>,
}

/// For each vector of a tile, its place in a row of the tile and its position.
#[inline(always)]
pub fn places<V: Lanes>(positions: &[u16]) -> impl Iterator<Item = (usize, usize)> {
    let positions = &positions[..positions.len().min(LANES / V::WIDTH)];
    positions.iter().enumerate().map(|(k, &at)| (k * V::WIDTH, usize::from(at)))
}

/// The first `gaps` differences of neighbours of the stencils from `at` on.
#[inline(always)]
pub fn differences<V: Lanes, const CELLS: bool>(
    stencils: &Spans<V::Float>,
    gaps: usize,
    at: usize,
) -> [V; MAX_GAPS] {
    each!(|k| match k < gaps {
        true if CELLS => stencils.load::<V>(k + 1, at) - stencils.load(k, at),
        true => stencils.load(k, at),
        false => V::of(0.0),
    })
}

/// Where the last loop of a reconstruction writes, at the positions of its batch. A loop for one edge
/// writes `high` alone.
pub type Targets<'a, T> = Edges<SpanMut<'a, T>>;

/// Turns rises into edges, if there are cells, and writes them.
#[derive(Clone, Copy)]
pub struct Writer<'a, T, const CELLS: bool, const BOTH: bool> {
    centres: Span<'a, T>,
    out: Targets<'a, T>,
}

impl<'a, T: Copy, const CELLS: bool, const BOTH: bool> Writer<'a, T, CELLS, BOTH> {
    /// All spans get the length of the stencils, so that a loop checks each position once.
    #[inline(always)]
    pub fn new(stencils: &Spans<'a, T>, out: &Targets<'a, T>) -> Self {
        let out = out.map(|out| out.part(0, stencils.len()));
        Self { centres: stencils.span(stencils.count() / 2), out }
    }

    /// For rises in a given unit.
    #[inline(always)]
    pub fn write<V: Lanes<Float = T>>(&self, at: usize, rise: Edges<V>, unit: V) {
        let centre = self.centres.load(at);
        self.out
            .high
            .store(at, if CELLS { rise.high.mul_add(unit, centre) } else { rise.high * unit });
        if BOTH {
            self.out.low.store(
                at,
                if CELLS { rise.low.neg_mul_add(unit, centre) } else { rise.low * unit },
            );
        }
    }
}
