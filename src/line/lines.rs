//! Reconstruction on a uniform grid: one line, or many along any axis of an array.

use super::EXTRA_CELLS;
use super::kernels::{Reconstructor, along};
use super::tile::{Line, States, TILE, contiguous, contiguous_mut, faces_along, tiles};
use crate::error::Error;
use crate::memory::{MAX_RANK, Span, SpanMut, View, ViewMut};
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
    reconstruct_lines(scheme, 0, contiguous(u)?, contiguous_mut(minus)?, contiguous_mut(plus)?)
}

/// [`reconstruct`] for every line of an array along `axis`.
///
/// The outputs have the shape of `u`, but five less along `axis`.
pub fn reconstruct_lines<T: Real>(
    scheme: &Scheme,
    axis: usize,
    u: View<T>,
    minus: Option<ViewMut<T>>,
    plus: Option<ViewMut<T>>,
) -> Result<(), Error> {
    with_default_environment(|| {
        let kernel = Reconstructor::new(scheme)?;
        let faces = faces_along(axis, &u, [&minus, &plus])?;
        if faces > 0 && u.layout.extent() > 0 {
            every_line(&kernel, axis, faces, &u, [minus.as_ref(), plus.as_ref()]);
        }
        Ok(())
    })
}

fn every_line<T: Float>(
    kernel: &Reconstructor<T>,
    axis: usize,
    faces: usize,
    u: &View<T>,
    states: [Option<&ViewMut<T>>; 2],
) {
    let (shape, strides) = (u.layout.shape(), u.layout.strides());
    let mut counts = [1; MAX_RANK];
    counts[..shape.len()].copy_from_slice(shape);
    counts[axis] = 1;

    // Lines that start at consecutive addresses in every array make a bundle, one line to a lane.
    let steps_by = |k: usize, step: usize| {
        let mut outputs = states.iter().flatten().map(|out| out.layout.strides()[k]);
        strides[k] == step as isize && outputs.all(|stride| stride == strides[k])
    };
    let (mut bundle, mut bundles) = (1, counts);
    while let Some(k) = (0..shape.len()).find(|&k| bundles[k] > 1 && steps_by(k, bundle)) {
        bundle *= std::mem::replace(&mut bundles[k], 1);
    }
    let bundled = bundle >= kernel.width().max(2);
    let counts = if bundled { bundles } else { counts };

    let mut index = [0; MAX_RANK];
    loop {
        let mut line = Line::of(u, axis);
        line.first = u.layout.offset(&index);
        let states = states.map(|out| {
            out.map(|out| Line { first: out.layout.offset(&index), ..Line::of_mut(out, axis) })
        });
        let is_contiguous = line.stride == 1 && states.iter().flatten().all(|out| out.stride == 1);
        if bundled {
            across(kernel, faces, bundle, line, states);
        } else if is_contiguous && faces > kernel.width() {
            let cells = line.span.part(line.first, faces + EXTRA_CELLS);
            in_place(
                kernel,
                cells,
                states.map(|out| out.map(|out| out.span.part(out.first, faces))),
            );
        } else {
            through_tiles(kernel, faces, line, states);
        }
        let Some(next) = (0..shape.len()).find(|&k| index[k] + 1 < counts[k]) else { return };
        index[..next].fill(0);
        index[next] += 1;
    }
}

/// A contiguous line of more faces than a vector has lanes.
fn in_place<T: Float>(kernel: &Reconstructor<T>, u: Span<T>, states: [Option<SpanMut<T>>; 2]) {
    // The stencil that starts at cell k gives minus[k] and plus[k - 1].
    let faces = u.len() - EXTRA_CELLS;
    if let [Some(minus), Some(plus)] = states {
        let (width, last) = (kernel.width(), faces - kernel.width());
        kernel.edges(&along(u, 0, width), None, Some(minus.part(0, width)));
        kernel.edges(&along(u, last + 1, width), Some(plus.part(last, width)), None);
        let inner = faces - 1;
        kernel.edges(&along(u, 1, inner), Some(plus.part(0, inner)), Some(minus.part(1, inner)));
    } else {
        kernel.edges(&along(u, 0, faces), None, states[0]);
        kernel.edges(&along(u, 1, faces), states[1], None);
    }
}

/// Any line, by way of contiguous copies.
#[inline(never)]
fn through_tiles<T: Float>(
    kernel: &Reconstructor<T>,
    faces: usize,
    u: Line<Span<T>>,
    states: States<T>,
) {
    let mut cells = [T::of(0.0); TILE + EXTRA_CELLS];
    let mut results = [[T::of(0.0); TILE]; 2];
    for (first, count) in tiles(faces, TILE) {
        let padded = count.max(kernel.width() + 1);
        let cells = &mut cells[..padded + EXTRA_CELLS];
        u.read_padded(first, count + EXTRA_CELLS, cells);
        let spans = results.each_mut().map(|result| SpanMut::new(&mut result[..padded]));
        in_place(kernel, Span::new(cells), each!(|side| states[side].and(Some(spans[side]))));
        for (out, result) in states.iter().zip(&results) {
            if let Some(out) = out {
                out.write(first, &result[..count]);
            }
        }
    }
}

/// A `bundle` of lines that start at consecutive addresses.
fn across<T: Float>(
    kernel: &Reconstructor<T>,
    faces: usize,
    bundle: usize,
    u: Line<Span<T>>,
    [minus, plus]: States<T>,
) {
    for start in 0..=faces {
        let high = minus.filter(|_| start < faces).map(|out| out.span.part(out.at(start), bundle));
        let low = plus.filter(|_| start > 0).map(|out| out.span.part(out.at(start - 1), bundle));
        kernel.edges(&each!(|k| u.span.part(u.at(start + k), bundle)), low, high);
    }
}
