//! Copies between the host's arrays and a buffer.

use crate::memory::{Index, NestIter, Output, Span, SpanMut, Strided};
use crate::simd::{Float, Lanes, vectorised};

#[derive(Clone, Copy)]
pub struct Transfer<'a, T> {
    pub counts: Index,
    pub from: Strided<Span<'a, T>>,
    pub to: Strided<SpanMut<'a, T>>,
    /// To write slopes in place of values: the stride to the next cell, and the factor on the difference.
    pub slope: Option<(isize, T)>,
}

pub fn copy<V: Lanes>(transfer: &Transfer<V::Float>) {
    let Transfer { counts, from, to, slope } = *transfer;
    let from = Strided { step: slope.map_or(0, |(step, _)| step), ..from };
    if (from.strides[0], to.strides[0]) != (1, 1) || counts[0] < V::WIDTH {
        return by_elements(counts, &from, &to, slope.map(|(_, factor)| factor));
    }
    vectorised!(V, {
        for (_, [from], [to]) in
            NestIter::<V, _, _, false>::new(counts, [(&from, 2)], [Output::whole(&to)])
        {
            let cells = from.load(2);
            to.store(match slope {
                Some((_, factor)) => (cells[1] - cells[0]) * V::splat(factor),
                None => cells[0],
            });
        }
    })
}

#[inline(never)]
fn by_elements<T: Float>(
    counts: Index,
    from: &Strided<Span<T>>,
    to: &Strided<SpanMut<T>>,
    factor: Option<T>,
) {
    match factor {
        Some(factor) => to.set_each(counts, from, |cell, next| (next - cell) * factor),
        None => to.set_each(counts, from, |cell, _| cell),
    }
}
