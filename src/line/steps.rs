//! The steps of a reconstruction one by one: from cells to weights, and from any weights to edges.
//!
//! These calls have a value for each substencil, which a [`Walk`](super::walk::Walk) does not carry. They take their
//! arrays where they lie if they can, and else row by row through a buffer.

use super::ends::{Ends, Stencils};
use super::loop_order::LoopOrder;
use crate::error::{Error, require};
use crate::kernel::{GivenWeights, Kernel};
use crate::memory::{
    Array, Buffer, Index, Layout, List, MAX_RANK, Output, Rows, Span, SpanMut, Strided, View,
    ViewMut,
};
use crate::simd::{Float, Real, with_default_environment};
use crate::weno::{Edges, Scheme};

/// The cells that go through the buffer together, and its rows: the widest stencil, and what `Kernel::weights` writes.
const AT_ONCE: usize = 64;
const ROWS: usize = 7 + 13;

/// The checked lines of a call.
pub struct Steps<'a, T: 'static> {
    kernel: Kernel<T>,
    stencils: Stencils,
    axis: usize,
    u: Array<'a, Span<'a, T>>,
}

/// Three loops over cells, and where they start. Along the axis they cover the inner stencils, or else one at an end.
struct Part<'a> {
    order: &'a LoopOrder,
    start: [usize; MAX_RANK],
    rank: usize,
    is_inner: bool,
}

impl Part<'_> {
    fn counts(&self) -> Index {
        [self.order.counts[0], self.order.counts[1], self.order.counts[2]]
    }

    /// An array as those loops see it. Its step goes to the next substencil, if it has any.
    fn of<S: Copy>(&self, array: &Array<S>) -> Strided<S> {
        let (own, strides) =
            array.layout.strides().split_at(array.layout.strides().len() - self.rank);
        let moves = strides.iter().zip(self.start).map(|(stride, index)| stride * index as isize);
        Strided {
            array: array.span,
            first: array.layout.origin().wrapping_add_signed(moves.sum()),
            strides: [0, 1, 2].map(|k| strides[self.order.dimensions[k]]),
            step: own.first().copied().unwrap_or(0),
        }
    }

    /// The start and the length of each run of cells that fits the buffer.
    fn runs(&self) -> impl Iterator<Item = (Index, usize)> {
        let [len, rows, planes] = self.counts();
        let of_row = move |row| {
            (0..len)
                .step_by(AT_ONCE)
                .map(move |i| ([i, row % rows, row / rows], AT_ONCE.min(len - i)))
        };
        (0..rows * planes).flat_map(of_row)
    }
}

/// Copies a run to a row of the buffer, from so many steps further on.
fn gather<T: Float>(
    from: &Strided<Span<T>>,
    (index, len): (Index, usize),
    steps: isize,
    to: SpanMut<T>,
) {
    to.part(0, len).gather(from.array, from.shifted(steps * from.step).at(index), from.strides[0]);
}

/// The reverse of [`gather`].
fn scatter<T: Float>(
    to: &Strided<SpanMut<T>>,
    (index, len): (Index, usize),
    steps: isize,
    from: Span<T>,
) {
    to.array.scatter(to.shifted(steps * to.step).at(index), to.strides[0], from.part(0, len));
}

/// The rows of the buffer as one loop, with a step from each to the next.
fn in_buffer<T: Copy>(rows: Rows<T>) -> Strided<SpanMut<T>> {
    let (array, step) = rows.whole();
    Strided { array, first: 0, strides: [1, 0, 0], step }
}

impl<'a, T: Float> Steps<'a, T> {
    pub fn new(
        scheme: &Scheme,
        axis: usize,
        ends: Ends,
        u: Array<'a, Span<'a, T>>,
    ) -> Result<Self, Error> {
        let (kernel, shape) = (Kernel::new(scheme)?, u.layout.shape());
        require(shape.len() < MAX_RANK, Error::Shape)?;
        let cells = *shape.get(axis).ok_or(Error::Axis)?;
        require(ends != Ends::Reduce, Error::EndsOfCall)?;
        scheme.require_no_bounds()?;
        Ok(Self { kernel, stencils: Stencils::at_cells(kernel.order, ends, cells)?, axis, u })
    }

    fn substencils(&self) -> usize {
        self.kernel.order / 2 + 1
    }

    /// The shape of the weights, with the substencil first, and its length. The edges have the rest.
    pub fn shape(&self) -> ([usize; MAX_RANK], usize) {
        let cells = self.u.layout.shape();
        let mut shape = [self.substencils(); MAX_RANK];
        shape[1..=cells.len()].copy_from_slice(cells);
        shape[1 + self.axis] = self.stencils.outputs;
        (shape, 1 + cells.len())
    }

    /// Visits parts that cover the outputs. The last of the `others` guides the order of the loops.
    fn each_part(&self, others: &[&Layout], visit: &mut dyn FnMut(&Part)) {
        let (shape, outputs, mut strides) =
            (self.u.layout.shape(), self.stencils.outputs, List::<_, 5>::new());
        for layout in [self.u.layout].iter().chain(others) {
            strides.push(&layout.strides()[layout.strides().len() - shape.len()..]);
        }
        let (inner, mut first) = (self.stencils.inner(), 0);
        while first < outputs && !shape.contains(&0) {
            let (is_inner, mut order) = (inner.contains(&first), LoopOrder::NONE);
            let count = if is_inner { inner.end - first } else { 1 };
            order.set(shape, (self.axis, count), &strides, false);
            if order.counts[0] < self.kernel.width() {
                order.swap(0, (0..3).rev().max_by_key(|&k| order.counts[k]).unwrap_or(0));
            }
            let mut part = Part { order: &order, start: [0; _], rank: shape.len(), is_inner };
            part.start[self.axis] = first;
            loop {
                visit(&part);
                let outer = || (3..order.len).map(|k| (order.dimensions[k], order.counts[k]));
                let Some(next) =
                    outer().position(|(dimension, count)| part.start[dimension] + 1 < count)
                else {
                    break;
                };
                outer().take(next).for_each(|(dimension, _)| part.start[dimension] = 0);
                part.start[order.dimensions[3 + next]] += 1;
            }
            first += count;
        }
    }

    /// The stencils of a part, as if none reached beyond an end.
    fn cells(&self, part: &Part) -> Strided<Span<'a, T>> {
        let step = self.u.layout.strides()[self.axis];
        Strided { step, ..part.of(&self.u).shifted(-step * self.stencils.before as isize) }
    }

    /// Copies the stencils of a run to the first rows of the buffer.
    fn read_stencils(&self, part: &Part, run: (Index, usize), rows: Rows<T>) {
        let cells = self.cells(part);
        let first = part.start[self.axis] as isize - self.stencils.before as isize;
        for k in 0..self.kernel.order {
            gather(&cells, run, self.stencils.source(first + k as isize) - first, rows.row(k));
        }
    }

    /// The outputs are the indicators, and the weights at the low and the high edge.
    pub fn find_weights(&self, outputs: [Option<Array<SpanMut<T>>>; 3]) -> Result<(), Error> {
        let ((shape, rank), mut layouts) = (self.shape(), List::<_, 3>::new());
        outputs.iter().flatten().for_each(|out| layouts.push(out.layout));
        require(layouts.iter().all(|layout| layout.shape() == &shape[..rank]), Error::Shape)?;
        if layouts.is_empty() {
            return Ok(());
        }
        let (mut buffer, count) = (Buffer::<T, { ROWS * AT_ONCE }>::new(), self.substencils());
        let rows = cleared(&mut buffer);
        let found = rows.some(self.kernel.order, 3 * count + 1);
        self.each_part(&layouts, &mut |part| {
            let outputs = outputs.each_ref().map(|out| out.as_ref().map(|out| part.of(out)));
            for run in part.runs() {
                self.read_stencils(part, run, rows);
                self.kernel.weights(
                    &in_buffer(rows).for_reading(),
                    found.part(0, run.1.next_multiple_of(self.kernel.width())),
                );
                for (set, out) in outputs.iter().enumerate() {
                    let Some(out) = out else { continue };
                    (0..count)
                        .for_each(|k| scatter(out, run, k as isize, found.span(set * count + k)));
                }
            }
        });
        Ok(())
    }

    /// Each edge that is wanted comes with its weights.
    pub fn find_edges(
        &self,
        lop: bool,
        edges: Edges<Option<WeightedEdge<T>>>,
    ) -> Result<(), Error> {
        let ((shape, rank), mut layouts) = (self.shape(), List::<_, 4>::new());
        for (weights, out) in [edges.low, edges.high].iter().flatten() {
            require(
                weights.layout.shape() == &shape[..rank] && out.layout.shape() == &shape[1..rank],
                Error::Shape,
            )?;
            layouts.extend(2, |k| [weights.layout, out.layout][k]);
        }
        // An edge that is not wanted is found from the other's weights, and not stored.
        let (Some(low), Some(high)) = (edges.low.or(edges.high), edges.high.or(edges.low)) else {
            return Ok(());
        };
        let is_wanted = [edges.low.is_some(), edges.high.is_some()];
        let run = |counts,
                   cells: &_,
                   [low, high]: &[Strided<Span<T>>; 2],
                   out: &[Strided<SpanMut<T>>; 2]| {
            let out = [0, 1].map(|k| {
                if is_wanted[k] { Output::whole(&out[k]) } else { Output::whole(&out[k]).none() }
            });
            let weights = Edges { low, high };
            let out = Edges { low: out[0], high: out[1] };
            self.kernel.given_edges(&GivenWeights { counts, cells, weights, out, lop });
        };
        let mut memory = Buffer::<T, { ROWS * AT_ONCE }>::new();
        let mut buffer = Some(&mut memory);
        let mut rows = None;
        let count = self.substencils();
        self.each_part(&layouts, &mut |part| {
            let cells = self.cells(part);
            let weights = [part.of(&low.0), part.of(&high.0)];
            let out = [part.of(&low.1), part.of(&high.1)];
            let strides = [
                cells.strides,
                weights[0].strides,
                weights[1].strides,
                out[0].strides,
                out[1].strides,
            ];
            if part.is_inner
                && part.counts()[0] >= self.kernel.width()
                && strides.iter().all(|of| of[0] == 1)
            {
                return run(part.counts(), &cells, &weights, &out);
            }
            let rows =
                *rows.get_or_insert_with(|| cleared(buffer.take().expect("it is taken once")));
            let [of_weights, of_edges] = [(7, count), (7 + 2 * count, 1)]
                .map(|(first, each)| [0, 1].map(|k| rows.some(first + k * each, each)));
            for stretch in part.runs() {
                self.read_stencils(part, stretch, rows);
                for (edge, k) in (0..2).flat_map(|edge| (0..count).map(move |k| (edge, k))) {
                    gather(&weights[edge], stretch, k as isize, of_weights[edge].row(k));
                }
                let counts = [stretch.1.max(self.kernel.width()), 1, 1];
                let weights = of_weights.map(|rows| in_buffer(rows).for_reading());
                run(counts, &in_buffer(rows).for_reading(), &weights, &of_edges.map(in_buffer));
                for edge in (0..2).filter(|&edge| is_wanted[edge]) {
                    scatter(&out[edge], stretch, 0, of_edges[edge].span(0));
                }
            }
        });
        Ok(())
    }
}

/// The weights at an edge of each cell, and the array for that edge.
pub type WeightedEdge<'a, T> = (Array<'a, Span<'a, T>>, Array<'a, SpanMut<'a, T>>);

/// The rows of a buffer. The lanes beyond a run compute with what they hold.
fn cleared<T: Float>(buffer: &mut Buffer<T, { ROWS * AT_ONCE }>) -> Rows<'_, T> {
    // SAFETY: it is filled before it is read.
    let span = unsafe { buffer.span() };
    span.fill(T::ZERO);
    Rows::new(span, ROWS, AT_ONCE)
}

/// For each cell along `axis`: the indicators `IS_k` of its substencils, and the scheme's normalised weights at its low and
/// its high edge.
///
/// Each output has an axis for the `(order + 1) / 2` substencils, which are in the order of their cells, and then the
/// shape that [`edges`](super::edges) gives. The indicators have the squared units of the data, and no epsilon. `u` has at
/// most 6 axes, the ends may not be [`Ends::Reduce`], and the scheme may have no bounds.
pub fn cell_weights<T: Real>(
    scheme: &Scheme,
    axis: usize,
    ends: Ends,
    u: View<T>,
    smoothness: Option<ViewMut<T>>,
    low: Option<ViewMut<T>>,
    high: Option<ViewMut<T>>,
) -> Result<(), Error> {
    let outputs = [&smoothness, &low, &high].map(|out| out.as_ref().map(ViewMut::array));
    with_default_environment(|| Steps::new(scheme, axis, ends, u.array())?.find_weights(outputs))
}

/// The edges of each cell from given weights, which are laid out as those of [`cell_weights`] and need not add up to 1.
/// `low` and `high` each pair an edge's weights with the array for that edge.
///
/// With `lop`, an edge whose weights are not ordered as those of WENO-JS on `u` takes the latter. Of the scheme only the
/// order, the data and the epsilons count. Weights are data like any other: negative ones extrapolate, and any that add
/// up to 0 or are not finite give their edge an infinity or a NaN.
///
/// ```
/// use lopweno::{Ends, View, ViewMut};
///
/// let (u, upwind, mut high) = ([0.0, 0.0, 0.0, 1.0, 1.0_f64], [1.0, 0.0, 0.0], [9.0]);
/// let edge = (View::new(&upwind, &[3, 1], &[1, 0])?, ViewMut::new(&mut high, &[1], &[1])?);
/// lopweno::weighted_edges(&Default::default(), false, 0, Ends::Ghosts, View::new(&u, &[5], &[1])?, None, Some(edge))?;
/// assert_eq!(high, [0.0]);
/// # Ok::<(), lopweno::Error>(())
/// ```
pub fn weighted_edges<T: Real>(
    scheme: &Scheme,
    lop: bool,
    axis: usize,
    ends: Ends,
    u: View<T>,
    low: Option<(View<T>, ViewMut<T>)>,
    high: Option<(View<T>, ViewMut<T>)>,
) -> Result<(), Error> {
    let [low, high] = [&low, &high]
        .map(|edge| edge.as_ref().map(|(weights, out)| (weights.array(), out.array())));
    with_default_environment(|| {
        Steps::new(scheme, axis, ends, u.array())?.find_edges(lop, Edges { low, high })
    })
}
