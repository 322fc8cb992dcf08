//! What the loops of a reconstruction hand to each other: one row for each quantity.

use crate::memory::{Buffer, Fixed, Rows, SpanMut};
use crate::simd::{Float, Lanes, each, vectorised};
use crate::weno::scale::Scale;
use crate::weno::{Cell, Edges, Stencil};

/// The most cells in a tile. With more, the deepest call would not fit a stack of 64 KiB.
pub const LANES: usize = 96;

// The first of four rows, one for each substencil, or a single row.
pub const LOW_SLOPES: usize = 0;
pub const HIGH_SLOPES: usize = 4;
pub const THIRDS: usize = 8;
pub const BINADE: usize = 12;
pub const EPSILON: usize = 13;
pub const JS: usize = 14;
pub const ALPHAS: usize = 18;
const ROWS: usize = 22;

/// The ideal weights of a stretched grid, which take rows that order 5 leaves free.
pub const IDEAL: Edges<[usize; 3]> = Edges { low: [3, 7, 11], high: [8, 9, 10] };

pub type TileBuffer<T> = Buffer<T, { ROWS * LANES }>;

/// Room for a tile of `f64` and one of `f32`, which starts in the rows of alphas that the first then
/// has no use for.
pub type DoubleTileBuffer<T> = Buffer<T, { (JS + ROWS / 2) * LANES }>;

/// Which rows describe the polynomials of a cell.
#[derive(Clone, Copy, PartialEq)]
pub enum Geometry {
    Order3,
    Order5,
    Order7,
    Stretched,
}

impl Geometry {
    pub const fn of(substencils: usize, is_uniform: bool) -> Self {
        match substencils {
            2 => Self::Order3,
            3 if is_uniform => Self::Order5,
            3 => Self::Stretched,
            _ => Self::Order7,
        }
    }

    /// Its rows, each beside the one that holds the same for the mirror image.
    pub const fn rows(self) -> &'static [[usize; 2]] {
        match self {
            Self::Order3 => &[[0, 1]],
            Self::Order5 => &[[1, 5], [2, 4]],
            Self::Order7 => &[[0, 7], [1, 6], [2, 5], [3, 4], [8, 11], [9, 10]],
            Self::Stretched => &[[0, 6], [1, 5], [2, 4], [3, 8], [7, 9], [11, 10]],
        }
    }

    /// The rows of substencil `k` in a cell's [outline](Cell::outline). Slopes that are equal share one.
    #[inline(always)]
    pub const fn slope_rows(self, k: usize) -> Edges<usize> {
        let (low, high) = (LOW_SLOPES + k, HIGH_SLOPES + k);
        match (self, k) {
            (Self::Order3, _) => Edges { low, high: low },
            (Self::Order5, 0) => Edges { low: low + 1, high },
            (Self::Order5, 2) => Edges { low, high: high - 1 },
            _ => Edges { low, high },
        }
    }
}

/// The rows of `vectors` vectors of cells.
#[derive(Clone, Copy)]
pub struct Tile<'a, T> {
    memory: Fixed<'a, T, { ROWS * LANES }>,
    pub vectors: usize,
    pub geometry: Geometry,
}

impl<'a, T: Float> Tile<'a, T> {
    /// A loop may be run on the tile only after those that write the rows that it reads.
    #[inline(always)]
    pub fn new(memory: SpanMut<'a, T>, vectors: usize, geometry: Geometry) -> Self {
        Self { memory: Fixed::new(memory), vectors, geometry }
    }

    #[inline(always)]
    pub fn rows(&self) -> Rows<'a, T> {
        Rows::new(self.memory.span(), ROWS, LANES)
    }

    /// Where each vector starts in a row.
    #[inline(always)]
    pub fn places<V: Lanes>(&self) -> impl Iterator<Item = usize> + use<V, T> {
        (0..self.vectors.min(LANES / V::WIDTH)).map(|k| k * V::WIDTH)
    }

    #[inline(always)]
    pub fn load<V: Lanes<Float = T>, const R: usize>(&self, first: usize, at: usize) -> [V; R] {
        each!(|k| self.rows().load(first + k, at))
    }

    #[inline(always)]
    pub fn store<V: Lanes<Float = T>, const R: usize>(
        &self,
        first: usize,
        at: usize,
        values: [V; R],
    ) {
        for (k, value) in values.into_iter().enumerate() {
            self.rows().store(first + k, at, value);
        }
    }

    /// The cells from `at` on. The compiler drops the loads of what is not used.
    #[inline(always)]
    pub fn cell<V: Lanes<Float = T>, const R: usize>(
        &self,
        geometry: Geometry,
        at: usize,
    ) -> Cell<V, R> {
        let rows = self.rows();
        let outline = Edges {
            low: each!(|k| rows.load(geometry.slope_rows(k).low, at)),
            high: each!(|k| rows.load(geometry.slope_rows(k).high, at)),
        };
        let third = if R == 4 { self.load(THIRDS, at) } else { [V::of(0.0); R] };
        let scale = Scale { binade: rows.load(BINADE, at), epsilon: rows.load(EPSILON, at) };
        Cell::new(outline, third, scale)
    }

    /// The ideal weights at each edge, from upwind to downwind.
    #[inline(always)]
    pub fn ideal<V: Lanes<Float = T>, const R: usize>(
        &self,
        stencil: &Stencil,
        geometry: Geometry,
        at: usize,
    ) -> Edges<[V; R]> {
        if geometry == Geometry::Stretched {
            return Edges {
                low: each!(|k| self.rows().load(IDEAL.low[k % 3], at)),
                high: each!(|k| self.rows().load(IDEAL.high[k % 3], at)),
            };
        }
        let ideal = each!(|k| V::of(if k == 0 { 1.0 } else { stencil.ideal[k] }));
        Edges { low: ideal, high: ideal }
    }
}

/// Turns each cell into its mirror image, whose high edge is its low edge.
pub fn mirror<V: Lanes>(tile: &Tile<V::Float>) {
    vectorised!(V, {
        let (tile, rows) = (*tile, tile.rows());
        for &[a, b] in tile.geometry.rows() {
            for at in tile.places::<V>() {
                let values: [V; 2] = [rows.load(a, at), rows.load(b, at)];
                rows.store(a, at, values[1]);
                rows.store(b, at, values[0]);
            }
        }
    })
}
