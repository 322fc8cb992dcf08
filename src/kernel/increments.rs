//! Reconstruction in place, for a caller that has made the differences of neighbours itself.

use std::hint::black_box;

use crate::memory::{Span, SpanMut, Tables};
use crate::simd::{Float, Lanes, MAX_WIDTH, Pair, always, each, vectorised};
use crate::weno::Weighting;
use crate::weno::preset::Preset;
use crate::weno::reconstruction::{Increments, Reconstruction, greatest_around};

/// See [`Kernel::face_increments`](super::Kernel::face_increments).
pub fn at_faces<V: Lanes, P: Preset>(weighting: &Weighting, records: SpanMut<V::Float>) {
    vectorised!(V, {
        let (scheme, records) =
            (Reconstruction::<P>::new(weighting), records.records::<V, [V; 5]>());
        for k in 0..records.len() {
            let Pair(minus, plus) =
                scheme.mean(&scheme.weighed_face(each!(|j| records.get(k, j.min(4))))).high();
            records.set(k, 0, minus);
            records.set(k, 4, plus);
        }
    })
}

/// An even number of stencils, each given by the differences of its neighbouring cells. All distances count elements of
/// the span.
#[derive(Clone, Copy)]
pub struct Differences<'a, T> {
    pub span: SpanMut<'a, T>,
    pub order: usize,
    pub count: usize,
    /// From one stencil to the next, and from one of its differences to the next.
    pub pitch: usize,
    pub step: usize,
    /// Where the first stencil has its first difference, the value of its middle cell, and the increment from there to
    /// its high edge. The third is the result, and may replace a difference.
    pub first: usize,
    pub centres: usize,
    pub increments: usize,
    /// Whether the result is the edge itself, with the bits that a line call gives it. If not, only a relative epsilon
    /// needs the middle cell.
    pub adds_centre: bool,
}

impl<'a, T: Copy> Differences<'a, T> {
    /// So many stencils of order 5, whose vectors of `width` lanes follow each other. Each result replaces the first
    /// difference.
    #[inline(always)]
    pub fn in_records(span: SpanMut<'a, T>, count: usize, width: usize) -> Self {
        Self {
            span,
            order: 5,
            count,
            pitch: 4 * width,
            step: width,
            first: 0,
            centres: 0,
            increments: 0,
            adds_centre: false,
        }
    }

    /// A table for each pair of stencils, with a row for each stencil: of so many differences, and of its result.
    #[inline(always)]
    fn tables<V: Lanes<Float = T>>(
        &self,
        count: usize,
    ) -> (Tables<Span<'a, T>>, Tables<SpanMut<'a, T>>) {
        let [stencils, pairs] =
            [(self.pitch as isize, 2), (2 * self.pitch as isize, self.count / 2)];
        (
            Tables::new(
                self.span.as_span(),
                self.first,
                V::WIDTH,
                [(self.step as isize, count), stencils, pairs],
            ),
            self.pairs::<V>(self.increments),
        )
    }

    /// A table for each pair of stencils, with one row: a vector of each, from the `first` on.
    #[inline(always)]
    fn pairs<V: Lanes<Float = T>>(&self, first: usize) -> Tables<SpanMut<'a, T>> {
        let pitch = self.pitch as isize;
        Tables::new(self.span, first, V::WIDTH, [(pitch, 2), (0, 1), (2 * pitch, self.count / 2)])
    }

    #[inline(always)]
    pub(super) fn centre<V: Lanes<Float = T>>(&self, stencil: usize) -> V {
        self.span.load(self.centres + stencil * self.pitch)
    }

    #[inline(always)]
    pub(super) fn result<V: Lanes<Float = T>>(&self, stencil: usize, found: Increments<V>) -> V {
        if self.adds_centre { found.edges(self.centre(stencil)).high } else { found.high() }
    }
}

/// See [`Kernel::high_increments`](super::Kernel::high_increments).
pub fn at_high_edges<V: Lanes, P: Preset, const R: usize>(
    weighting: &Weighting,
    stencils: &Differences<V::Float>,
) {
    vectorised!(V, {
        let scheme = Reconstruction::<P>::new(weighting);
        let (tables, increments) = stencils.tables::<V>(2 * R - 2);
        // Adding zero costs less than a branch.
        let zero = [V::Float::ZERO; MAX_WIDTH];
        let addends = match stencils.adds_centre {
            true => stencils.pairs::<V>(stencils.centres).for_reading(),
            false => Tables::new(
                Span::new(&zero),
                0,
                V::WIDTH,
                [(0, 2), (0, 1), (0, stencils.count / 2)],
            ),
        };
        let addends = addends.first_tables([2, 1, stencils.count / 2]).of::<V>(false);
        for k in 0..stencils.count / 2 {
            let differences = always(
                #[inline(always)]
                |is_again: bool| {
                    let rows: [_; 2] = each!(
                        |side| tables.row::<V>(if is_again { black_box(k) } else { k }, side)
                    );
                    each!(|j| Pair(rows[0].get(j.min(2 * R - 3)), rows[1].get(j.min(2 * R - 3))))
                },
            );
            let weighed = scheme.weighed_differences::<_, R>(
                differences,
                #[inline(always)]
                || {
                    greatest_around::<_, R>(
                        Pair(stencils.centre(2 * k), stencils.centre(2 * k + 1)),
                        differences(false),
                    )
                },
            );
            let addends = addends.row::<V>(k, 0);
            let Pair(first, second) =
                scheme.mean(&weighed).edges(Pair(addends.get(0), addends.get(1))).high;
            increments.row(k, 0).set_all([first, second]);
        }
    })
}

/// [`at_faces`] for the linear scheme.
pub fn linear_at_faces<V: Lanes>(weighting: &Weighting, records: SpanMut<V::Float>) {
    vectorised!(V, {
        let (stencil, records) = (weighting.stencils()[1], records.records::<V, [V; 5]>());
        for k in 0..records.len() {
            let [below, above] = each!(|side| stencil
                .linear_increments::<V, 3>(each!(|j| records.get(k, (side + j).min(4)))));
            records.set(k, 0, below.high);
            records.set(k, 4, above.low);
        }
    })
}

/// [`at_high_edges`] for the linear scheme.
pub fn linear_at_high_edges<V: Lanes, const R: usize>(
    weighting: &Weighting,
    stencils: &Differences<V::Float>,
) {
    vectorised!(V, {
        let stencil = weighting.stencils()[R - 2];
        let (tables, increments) = stencils.tables::<V>(2 * R - 2);
        for k in 0..stencils.count / 2 {
            let both: [V; 2] = each!(|side| {
                let row = tables.row::<V>(k, side);
                let scaled =
                    stencil.linear_increments::<V, R>(each!(|j| row.get(j.min(2 * R - 3))));
                stencils.result(2 * k + side, Increments { scaled, unit: V::of(1.0) })
            });
            increments.row(k, 0).set_all(both);
        }
    })
}
