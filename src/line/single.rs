//! Reconstruction of one line, with as little as possible before its first face.

use super::plan::{Ends, Plan, Task};
use super::walk::Bundle;
use crate::error::{Error, require};
use crate::kernel::Kernel;
use crate::memory::{Clipped, Line, Span, SpanMut, Spans};
use crate::real::Real;
use crate::simd::with_default_environment;
use crate::weno::{Edges, Scheme};

/// Reconstructs the states on the sides of each face of a line.
///
/// `u` holds `order` more cells than the outputs hold faces. At order 5, face `k` lies between cells
/// `k + 2` and `k + 3`; `minus[k]` is the state on its low side and `plus[k]` the state on its high side.
pub fn reconstruct<T: Real>(
    scheme: &Scheme,
    u: &[T],
    minus: Option<&mut [T]>,
    plus: Option<&mut [T]>,
) -> Result<(), Error> {
    let (minus, plus) = (minus.map(Line::new_mut), plus.map(Line::new_mut));
    with_default_environment(|| reconstruct_line(scheme, None, &Line::new(u), minus, plus))
}

/// [`reconstruct`] at any strides and perhaps on a stretched grid, for a caller that has set the
/// floating-point environment.
#[inline(always)]
pub(crate) fn reconstruct_line<T: Real>(
    scheme: &Scheme,
    coefficients: Option<Span<T>>,
    u: &Line<Span<T>>,
    minus: Option<Line<SpanMut<T>>>,
    plus: Option<Line<SpanMut<T>>>,
) -> Result<(), Error> {
    let kernel = Kernel::new(scheme)?;
    let faces = u.len.checked_sub(kernel.order()).ok_or(Error::Shape)?;
    require([minus, plus].iter().all(|out| out.is_none_or(|out| out.len == faces)), Error::Shape)?;
    let is_contiguous =
        u.stride == 1 && [minus, plus].iter().all(|out| out.is_none_or(|out| out.stride == 1));
    if !is_contiguous || faces < kernel.width() || coefficients.is_some() || scheme.bounds.is_some()
    {
        let bundle = Bundle {
            u: *u,
            mask: None,
            velocity: None,
            out: Edges { low: plus, high: minus },
            lanes: 1,
        };
        return any_line(scheme, coefficients, &bundle);
    }
    // The stencil that starts at cell k gives minus[k] and plus[k - 1].
    let (first, end) = (usize::from(minus.is_none()), faces + usize::from(plus.is_some()));
    let stencils =
        Spans::shifted(u.span.part(first, end - first + kernel.order() - 1), kernel.order(), 1);
    let (low, high) = (
        plus.map(|plus| Clipped::new(plus.span, 1 - first)),
        minus.map(|minus| Clipped::new(minus.span, 0)),
    );
    kernel.edges(&stencils, None, &Edges { low, high });
    Ok(())
}

#[inline(never)]
fn any_line<T: Real>(
    scheme: &Scheme,
    coefficients: Option<Span<T>>,
    bundle: &Bundle<T>,
) -> Result<(), Error> {
    Plan::new(scheme, Task::Faces(coefficients), Ends::Ghosts, bundle.u.len, false)
        .map(|plan| plan.bundle(bundle))
}
