//! Reconstruction of one line of a uniform grid.

use super::kernels::Reconstructor;
use super::{EXTRA_CELLS, States, TILE, faces_of, tiles};
use crate::error::Error;
use crate::memory::{Line, Span, SpanMut};
use crate::real::Real;
use crate::simd::{Float, each, with_default_environment};
use crate::weno::Scheme;

/// Reconstructs the states on the sides of each face of a line.
///
/// `u` holds five more cells than the outputs hold faces. Face `k` lies between cells `k + 2` and
/// `k + 3`; `minus[k]` is the state on its low side and `plus[k]` the state on its high side.
pub fn reconstruct<T: Real>(
    scheme: &Scheme,
    u: &[T],
    minus: Option<&mut [T]>,
    plus: Option<&mut [T]>,
) -> Result<(), Error> {
    let states = [minus.map(Line::new_mut), plus.map(Line::new_mut)];
    with_default_environment(|| reconstruct_line(scheme, &Line::new(u), &states))
}

/// [`reconstruct`] at any strides, for a caller that has set the floating-point environment.
#[inline]
pub(crate) fn reconstruct_line<T: Real>(
    scheme: &Scheme,
    u: &Line<Span<T>>,
    states: &States<T>,
) -> Result<(), Error> {
    let kernel = Reconstructor::new(scheme)?;
    faces_of(u, states).map(|faces| one_line(&kernel, faces, u, states))
}

#[inline]
pub(super) fn one_line<T: Float>(
    kernel: &Reconstructor<T>,
    faces: usize,
    u: &Line<Span<T>>,
    states: &States<T>,
) {
    let is_contiguous = u.stride == 1 && states.iter().flatten().all(|out| out.stride == 1);
    if is_contiguous && faces > kernel.width() {
        let states = states.map(|out| out.map(|out| out.span.part(out.first, faces)));
        in_place(kernel, 1, u.span.part(u.first, u.len), states);
    } else {
        through_tiles(kernel, faces, u, states);
    }
}

/// A `bundle` of lines, interleaved without gaps; most often just one. Their faces must fill a vector
/// even without the first of each line.
#[inline]
pub(super) fn in_place<T: Float>(
    kernel: &Reconstructor<T>,
    bundle: usize,
    u: Span<T>,
    states: [Option<SpanMut<T>>; 2],
) {
    // The stencil that starts at cell k gives minus[k] and plus[k - 1].
    let stencils = |first: usize, count: usize| each!(|k| u.part(first + k * bundle, count));
    let faces = u.len() - EXTRA_CELLS * bundle;
    if let [Some(minus), Some(plus)] = states {
        let (end, inner) = (kernel.width().max(bundle), faces - bundle);
        kernel.edges(&stencils(0, end), None, Some(minus.part(0, end)));
        kernel.edges(&stencils(faces - end + bundle, end), Some(plus.part(faces - end, end)), None);
        kernel.edges(
            &stencils(bundle, inner),
            Some(plus.part(0, inner)),
            Some(minus.part(bundle, inner)),
        );
    } else {
        kernel.edges(&stencils(0, faces), None, states[0]);
        kernel.edges(&stencils(bundle, faces), states[1], None);
    }
}

/// Any line, by way of contiguous copies.
#[inline(never)]
fn through_tiles<T: Float>(
    kernel: &Reconstructor<T>,
    faces: usize,
    u: &Line<Span<T>>,
    states: &States<T>,
) {
    let mut cells = [T::of(0.0); TILE + EXTRA_CELLS];
    let mut results = [[T::of(0.0); TILE]; 2];
    for (first, count) in tiles(faces, TILE) {
        let padded = count.max(kernel.width() + 1);
        let cells = &mut cells[..padded + EXTRA_CELLS];
        u.read_padded(first, count + EXTRA_CELLS, cells);
        let spans = results.each_mut().map(|result| SpanMut::new(&mut result[..padded]));
        in_place(kernel, 1, Span::new(cells), each!(|side| states[side].and(Some(spans[side]))));
        for (out, result) in states.iter().zip(&results) {
            if let Some(out) = out {
                out.write(first, &result[..count]);
            }
        }
    }
}
