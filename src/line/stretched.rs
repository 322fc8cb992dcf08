//! Reconstruction along a line of cells with unequal widths.

use super::kernels::{Reconstructor, along};
use super::{EXTRA_CELLS, States, TILE, faces_of, tiles};
use crate::error::{Error, require};
use crate::memory::{Layout, Line, Span, SpanMut};
use crate::real::Real;
use crate::simd::{MAX_WIDTH, with_default_environment};
use crate::weno::{self, COEFFICIENTS, Edges, Scheme};

/// The greatest ratio of neighbouring widths.
const MAX_STRETCH: f64 = 1e12;

/// The number of coefficients for a line of `faces` faces.
pub fn stretched_len(faces: usize) -> Result<usize, Error> {
    let blocks = faces / MAX_WIDTH + 1;
    let block = COEFFICIENTS * MAX_WIDTH;
    Ok(Layout::new(&[block, blocks], &[1, block as isize])?.extent())
}

/// Computes, once for a grid, the coefficients that [`reconstruct_stretched`] needs.
///
/// A line of `n` faces has `n + 5` cells and so `n + 6` `edges`; face `k` lies at `edges[k + 3]`.
/// The layout of the coefficients may change between versions: compute them, do not store them.
pub fn stretched_coefficients<T: Real>(edges: &[f64], coefficients: &mut [T]) -> Result<(), Error> {
    coefficients_of(&Line::new(edges), SpanMut::new(coefficients))
}

pub(crate) fn coefficients_of<T: Real>(
    edges: &Line<Span<f64>>,
    out: SpanMut<T>,
) -> Result<(), Error> {
    with_default_environment(|| {
        let faces = edges.len.checked_sub(EXTRA_CELLS + 1).ok_or(Error::Shape)?;
        let len = stretched_len(faces)?;
        require(out.len() >= len, Error::Shape)?;

        let width = |cell| edges.get(cell + 1) - edges.get(cell);
        for cell in 1..faces + EXTRA_CELLS {
            let is_gradual =
                (1.0 / MAX_STRETCH..=MAX_STRETCH).contains(&(width(cell) / width(cell - 1)));
            require(width(cell) > 0.0 && is_gradual, Error::Edges)?;
        }
        for stencil in 0..len / COEFFICIENTS {
            // The last block is filled up with copies of the last stencil.
            let widths = std::array::from_fn(|k| width(stencil.min(faces) + k));
            let first = stencil / MAX_WIDTH * MAX_WIDTH * COEFFICIENTS + stencil % MAX_WIDTH;
            out.scatter(
                first,
                MAX_WIDTH as isize,
                &weno::stretched_coefficients(widths).map(T::of),
            );
        }
        Ok(())
    })
}

/// [`reconstruct`](super::reconstruct) for cell averages on a grid of unequal widths.
pub fn reconstruct_stretched<T: Real>(
    scheme: &Scheme,
    coefficients: &[T],
    u: &[T],
    minus: Option<&mut [T]>,
    plus: Option<&mut [T]>,
) -> Result<(), Error> {
    let states = [minus.map(Line::new_mut), plus.map(Line::new_mut)];
    reconstruct_stretched_line(scheme, Span::new(coefficients), &Line::new(u), &states)
}

pub(crate) fn reconstruct_stretched_line<T: Real>(
    scheme: &Scheme,
    coefficients: Span<T>,
    u: &Line<Span<T>>,
    states: &States<T>,
) -> Result<(), Error> {
    with_default_environment(|| {
        let kernel = Reconstructor::new(scheme)?;
        let (faces, [minus, plus]) = (faces_of(u, states)?, states);
        require(coefficients.len() >= stretched_len(faces)?, Error::Shape)?;
        let mut cells = [T::of(0.0); TILE + 4];
        let [mut low, mut high] = [[T::of(0.0); TILE]; 2];
        // The stencil that starts at cell k gives minus[k] and plus[k - 1].
        for (first, count) in tiles(faces + 1, TILE) {
            let padded = count.next_multiple_of(MAX_WIDTH);
            u.read_padded(first, count + 4, &mut cells[..padded + 4]);
            let grid = coefficients.part(first * COEFFICIENTS, padded * COEFFICIENTS);
            let out = Edges {
                low: SpanMut::new(&mut low[..padded]),
                high: SpanMut::new(&mut high[..padded]),
            };
            kernel.stretched_edges(&along(Span::new(&cells), 0, padded), grid, out);
            if let Some(minus) = minus {
                minus.write(first, &high[..count.min(faces - first)]);
            }
            if let Some(plus) = plus {
                let skipped = usize::from(first == 0);
                plus.write(first + skipped - 1, &low[skipped..count]);
            }
        }
        Ok(())
    })
}
