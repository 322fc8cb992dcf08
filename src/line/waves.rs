//! Reconstruction of any system in the waves of the host's own eigenvectors.

use crate::error::{Error, require};
use crate::kernel::{Kernel, LANES};
use crate::memory::{Buffer, Rows, Spans, View, ViewMut};
use crate::real::Real;
use crate::simd::{MAX_WIDTH, with_default_environment};
use crate::weno::{Edges, Scheme};

/// The most variables of a system.
pub const MAX_WAVES: usize = 32;

/// The cells around a face at the highest order.
const MAX_AROUND: usize = 8;

/// For each variable there are rows of `u` and of the flux, and of each side's amplitudes and a matrix's
/// entries; beside those, one wave's amplitudes in each cell of both split fluxes, and its speed.
const fn buffer_len(variables: usize, faces: usize) -> usize {
    2 * variables * (faces + MAX_AROUND) + (3 * variables + 2 * MAX_AROUND + 1) * faces
}
const BUFFER_LEN: usize = buffer_len(MAX_WAVES, MAX_WIDTH);

/// The eigenvectors at each face of a line, for [`reconstruct_waves`]. A stride of 0 repeats an entry.
#[derive(Clone, Copy, Debug)]
pub struct Waves<'a, T> {
    left: View<'a, T>,
    right: View<'a, T>,
    split: Option<[View<'a, T>; 2]>,
}

impl<'a, T> Waves<'a, T> {
    /// Both matrices have the axes row, column and face. The rows of `left` are the left
    /// eigenvectors, and the columns of `right` the right ones.
    pub fn new(left: View<'a, T>, right: View<'a, T>) -> Self {
        Self { left, right, split: None }
    }

    /// Reconstructs split fluxes in place of the state, as finite-difference codes do. `flux` has the
    /// shape of `u`, and `speeds` the axes wave and face.
    #[must_use]
    pub fn with_split(self, flux: View<'a, T>, speeds: View<'a, T>) -> Self {
        Self { split: Some([flux, speeds]), ..self }
    }
}

/// Reconstructs a system of 1 to 32 variables wave by wave.
///
/// `u` has the axes variable and cell, and the outputs the axes variable and face; there are `order`
/// more cells than faces. With `W` for the reconstruction on a side, both outputs are `R W(L u)`. With
/// a [split](Waves::with_split), `minus` is `R W((L flux + speeds L u) / 2)` and `plus` is
/// `R W((L flux - speeds L u) / 2)`, so that their sum is the numerical flux.
pub fn reconstruct_waves<T: Real>(
    scheme: &Scheme,
    waves: &Waves<T>,
    u: View<T>,
    minus: Option<ViewMut<T>>,
    plus: Option<ViewMut<T>>,
) -> Result<(), Error> {
    with_default_environment(|| waves_in(scheme, waves, &u, [minus.as_ref(), plus.as_ref()]))
}

/// The same for a caller that has set the floating-point environment.
pub(crate) fn waves_in<T: Real>(
    scheme: &Scheme,
    waves: &Waves<T>,
    u: &View<T>,
    out: [Option<&ViewMut<T>>; 2],
) -> Result<(), Error> {
    let kernel = Kernel::<T>::new(scheme)?;
    scheme.require_no_bounds()?;
    let &[n, cells] = u.layout.shape() else { return Err(Error::Shape) };
    require((1..=MAX_WAVES).contains(&n), Error::VariableCount)?;
    let (order, width, loops) = (kernel.order(), kernel.width(), T::line_loops(kernel.isa));
    let count = cells.checked_sub(order).ok_or(Error::Shape)?;
    let fits =
        |view: &View<T>, shape: &[usize]| require(view.layout.shape() == shape, Error::Shape);
    fits(&waves.left, &[n, n, count]).and(fits(&waves.right, &[n, n, count]))?;
    waves
        .split
        .iter()
        .try_for_each(|[flux, speeds]| fits(flux, &[n, cells]).and(fits(speeds, &[n, count])))?;
    out.iter().flatten().try_for_each(|out| fits(&out.as_view(), &[n, count]))?;

    let mut sizes = (MAX_WIDTH..=LANES).rev().step_by(MAX_WIDTH);
    let most = sizes.find(|&faces| buffer_len(n, faces) <= BUFFER_LEN).unwrap_or(MAX_WIDTH);
    let mut buffer = Buffer::<T, BUFFER_LEN>::new();
    // SAFETY: each loop below writes what the next reads.
    let buffer = unsafe { buffer.span() };
    let rows = Rows::new(buffer, 3 * n + 2 * MAX_AROUND + 1, most);
    let inputs = Rows::new(buffer.after(rows.count() * most), 2 * n, most + MAX_AROUND);
    let project = loops.project[order / 2 - 1][usize::from(waves.split.is_some())];
    for first in (0..count).step_by(most) {
        let faces = most.min(count - first);
        let (rows, inputs) = (
            rows.part(0, faces.next_multiple_of(width)),
            inputs.part(0, faces.next_multiple_of(width) + order),
        );
        let (sides, entries) = ([rows.some(0, n), rows.some(n, n)], rows.some(2 * n, n));
        let (amplitudes, speed) =
            (rows.some(3 * n, 2 * MAX_AROUND), rows.some(rows.count() - 1, 1));
        // Fills rows from the lines of an array along its last axis, one for each index of the one before.
        let gather = |view: &View<T>, index: &[usize], to: Rows<T>| {
            let (strides, axis) = (view.layout.strides(), view.layout.shape().len() - 1);
            (loops.gather)(&view.array().line(axis, index), strides[axis - 1], first, to);
        };

        let inputs = [inputs.some(0, n), inputs.some(n, n)];
        gather(u, &[], inputs[0]);
        waves.split.as_ref().inspect(|[flux, _]| gather(flux, &[], inputs[1]));
        for wave in 0..n {
            gather(&waves.left, &[wave], entries);
            waves.split.as_ref().inspect(|[_, speeds]| gather(speeds, &[wave], speed));
            project(entries, speed.span(0), &inputs, amplitudes);
            // The plus state is the high edge of the mirror image.
            let last = if waves.split.is_some() { 2 * order + 1 } else { order };
            for (side, to) in sides.iter().map(|side| side.row(wave)).enumerate() {
                if out[side].is_none() {
                    to.fill(T::ZERO);
                    continue;
                }
                let stencils = Spans::new(order, to.len(), |member| {
                    amplitudes.span([member, last - member][side])
                });
                kernel.covering(to.len(), |positions| {
                    kernel.edges_at(
                        &stencils,
                        None,
                        positions,
                        &Edges { low: None, high: Some(to) },
                    )
                });
            }
        }
        for variable in 0..n {
            gather(&waves.right, &[variable], entries);
            (loops.combine)(entries, &sides, amplitudes);
            for (side, out) in out.iter().enumerate() {
                out.inspect(|out| {
                    out.array()
                        .line(1, &[variable])
                        .write(first, amplitudes.span(side).part(0, faces))
                });
            }
        }
    }
    Ok(())
}
