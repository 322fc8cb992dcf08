//! Copies between a run of cells in any layout and rows.

use super::LEAD;
use crate::memory::{Row, Span, SpanMut};
use crate::simd::{Float, Lanes, MAX_WIDTH, vectorised};

/// How many cells further on interleaved states are asked for while they are read.
const READ_AHEAD: usize = 96;

/// Consecutive cells of an array in a [`Span`] or a [`SpanMut`].
#[derive(Clone, Copy)]
pub struct Run<S> {
    pub span: S,
    /// Where the density of the first cell lies.
    pub first: usize,
    pub variable_stride: isize,
    pub cell_stride: isize,
}

impl<S> Run<S> {
    /// Where a variable of the first cell lies.
    #[inline(always)]
    pub fn variable(&self, m: usize) -> usize {
        self.first.wrapping_add_signed(m as isize * self.variable_stride)
    }

    /// The first cells of some rows.
    #[inline(always)]
    pub fn of_rows(span: S) -> Self {
        Self { span, first: LEAD, variable_stride: Row::<f64>::LEN as isize, cell_stride: 1 }
    }

    /// Whether `count` cells can be used in place, as whole vectors of `width` lanes.
    #[inline(always)]
    pub fn is_whole_vectors(&self, count: usize, width: usize) -> bool {
        self.cell_stride == 1 && count & (width - 1) == 0
    }

    /// Whether the cells are whole states, one after the other.
    #[inline(always)]
    fn is_interleaved(&self, variables: usize) -> bool {
        (self.variable_stride, self.cell_stride) == (1, variables as isize)
    }
}

/// Memory that will be wanted soon. The loops over faces ask for it a little at a time, so that it
/// arrives while they compute.
#[derive(Clone, Copy)]
pub struct Ahead<'a, T>(Run<Span<'a, T>>);

impl<'a, T: Float> Ahead<'a, T> {
    /// A run of `count` cells, if it fills the cache lines that it lies on.
    pub fn new(run: Run<Span<'a, T>>, variables: usize, count: usize) -> Option<Self> {
        if run.is_interleaved(variables) {
            return Some(Self(Run { variable_stride: count as isize, cell_stride: 1, ..run }));
        }
        (run.cell_stride == 1).then_some(Self(run))
    }

    /// Asks for the share that goes with the faces from `at` on.
    #[inline(always)]
    pub fn fetch<const N: usize>(ahead: &Option<Self>, at: usize) {
        if let Some(Self(run)) = ahead {
            for m in 0..N {
                run.span.prefetch(run.variable(m).wrapping_add(at));
            }
        }
    }
}

/// Repeats the element before `end` to the end of its vector, or of the one that reaches `until`.
/// The lanes beyond the last cell then compute with valid data.
#[inline(always)]
pub fn pad<V: Lanes>(rows: &mut [Row<V::Float>], end: usize, until: usize) {
    for row in rows {
        let last = V::splat(row.0[end - 1]);
        row.store(end, last);
        for at in (end.next_multiple_of(V::WIDTH)..until).step_by(V::WIDTH) {
            row.store(at, last);
        }
    }
}

/// Copies `count` cells to the rows, from [`LEAD`] on, and pads them to a whole vector.
#[inline(never)]
pub fn read<V: Lanes, const N: usize>(
    run: &Run<Span<V::Float>>,
    count: usize,
    rows: &mut [Row<V::Float>],
) {
    vectorised!(V, {
        let (run, rows) = (*run, &mut rows[..N]);
        if count >= V::WIDTH && run.cell_stride == 1 {
            for at in V::starts(count) {
                for (m, row) in rows.iter_mut().enumerate() {
                    row.store::<V>(LEAD + at, run.span.load(run.variable(m) + at));
                }
            }
        } else if count >= V::WIDTH && run.is_interleaved(N) {
            for at in V::starts(count) {
                let states = run.span.part(run.first + at * N, V::WIDTH * N);
                // These loads go in no order that the CPU's own prefetcher follows.
                for m in 0..N {
                    run.span.prefetch(run.first + (at + READ_AHEAD) * N + m * V::WIDTH);
                }
                let mut lanes = [[V::Float::of(0.0); MAX_WIDTH]; N];
                for k in 0..V::WIDTH * N {
                    lanes[k % N][k / N] = states.get(k);
                }
                for (row, lanes) in rows.iter_mut().zip(&lanes) {
                    row.store::<V>(LEAD + at, Span::new(lanes).load(0));
                }
            }
        } else {
            for (m, row) in rows.iter_mut().enumerate() {
                run.span.gather(run.variable(m), run.cell_stride, &mut row.0[LEAD..LEAD + count]);
            }
        }
        pad::<V>(rows, LEAD + count, 0);
    })
}

/// The reverse of [`read`].
#[inline(never)]
pub fn write<V: Lanes, const N: usize>(
    run: &Run<SpanMut<V::Float>>,
    count: usize,
    rows: &[Row<V::Float>],
) {
    vectorised!(V, {
        let (run, rows) = (*run, &rows[..N]);
        if count >= V::WIDTH && run.cell_stride == 1 {
            for at in V::starts(count) {
                for (m, row) in rows.iter().enumerate() {
                    run.span.store::<V>(run.variable(m) + at, row.load(LEAD + at));
                }
            }
        } else if run.is_interleaved(N) {
            let states = run.span.part(run.first, count * N);
            for cell in 0..count.min(Row::<V::Float>::LEN - LEAD) {
                let state = states.part(cell * N, N);
                for (m, row) in rows.iter().enumerate() {
                    state.set(m, row.0[LEAD + cell]);
                }
            }
        } else {
            for (m, row) in rows.iter().enumerate() {
                run.span.scatter(run.variable(m), run.cell_stride, &row.0[LEAD..LEAD + count]);
            }
        }
    })
}
