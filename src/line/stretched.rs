//! Reconstruction along a line of cells with unequal widths.

use super::ends::{EXTRA_CELLS, Ends};
use super::scalars::{Arrays, Wanted, call};
use crate::error::{Error, require};
use crate::kernel::Coefficients;
use crate::memory::{Line, Span, SpanMut, View, ViewMut};
use crate::simd::{MAX_WIDTH, Real, with_default_environment};
use crate::weno::Scheme;
use crate::weno::stretched::{self, COEFFICIENTS};

/// The greatest ratio of neighbouring widths.
const MAX_STRETCH: f64 = 1e12;

/// The number of coefficients for a line of `faces` faces.
pub fn stretched_len(faces: usize) -> Result<usize, Error> {
    Coefficients::<f64>::len(faces)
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
            let coefficients = stretched::coefficients(widths).map(T::of);
            out.scatter(
                Coefficients::<T>::place(stencil),
                MAX_WIDTH as isize,
                Span::new(&coefficients),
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
    let minus = minus.map(ViewMut::line).transpose()?;
    let plus = plus.map(ViewMut::line).transpose()?;
    reconstruct_stretched_lines(scheme, 0, coefficients, View::line(u)?, minus, plus)
}

/// [`reconstruct_stretched`] for every line of an array along `axis`. All have the same widths.
pub fn reconstruct_stretched_lines<T: Real>(
    scheme: &Scheme,
    axis: usize,
    coefficients: &[T],
    u: View<T>,
    minus: Option<ViewMut<T>>,
    plus: Option<ViewMut<T>>,
) -> Result<(), Error> {
    let quantity = Wanted::FaceStates(Some(Span::new(coefficients)));
    call(scheme, quantity, axis, Ends::Ghosts, &Arrays::new(&u, &plus, &minus))
}
