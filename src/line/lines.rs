//! Reconstruction of many lines, along any axis of an array.

use super::kernels::Reconstructor;
use super::single::{in_place, one_line};
use super::{EXTRA_CELLS, States};
use crate::error::{Error, require};
use crate::memory::{Line, MAX_RANK, Span, View, ViewMut};
use crate::real::Real;
use crate::simd::{Float, each, with_default_environment};
use crate::weno::Scheme;

/// [`reconstruct`](super::reconstruct) for every line of an array along `axis`.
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
        let (kernel, shape, states) =
            (Reconstructor::new(scheme)?, u.layout.shape(), [minus.as_ref(), plus.as_ref()]);
        let faces =
            shape.get(axis).ok_or(Error::Axis)?.checked_sub(EXTRA_CELLS).ok_or(Error::Shape)?;
        for out in states.into_iter().flatten() {
            let expected =
                shape.iter().enumerate().map(|(k, &len)| if k == axis { faces } else { len });
            require(expected.eq(out.layout.shape().iter().copied()), Error::Shape)?;
        }
        if faces > 0 && u.layout.extent() > 0 && (minus.is_some() || plus.is_some()) {
            every_line(&kernel, axis, faces, &u, states);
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
    let is_dense = steps_by(axis, bundle) && (faces - 1) * bundle >= kernel.width();
    let bundled = bundle >= kernel.width().max(2);
    let counts = if is_dense || bundled { bundles } else { counts };

    let mut index = [0; MAX_RANK];
    loop {
        let line = u.layout.line(u.span, axis, &index);
        let states = states.map(|out| out.map(|out| out.layout.line(out.span, axis, &index)));
        if is_dense {
            let states = states.map(|out| out.map(|out| out.span.part(out.first, faces * bundle)));
            in_place(kernel, bundle, line.span.part(line.first, line.len * bundle), states);
        } else if bundled {
            across(kernel, faces, bundle, line, states);
        } else {
            one_line(kernel, faces, &line, &states);
        }
        let Some(next) = (0..shape.len()).find(|&k| index[k] + 1 < counts[k]) else { return };
        index[..next].fill(0);
        index[next] += 1;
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
