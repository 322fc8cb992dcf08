//! An array as the lines of a block see it, and as one bundle of them does.

use std::ops::Range;

use super::{Bundle, Lane, Lines, MOST_ACROSS};
use crate::line::ends::Ends;
use crate::memory::{AnySpan, Array, Axis, CACHE_LINE, Fan, Spacing, Span, SpanMut, Spread};

/// [`read`](crate::memory::fan::read) for some lane type.
pub type Reader<T> = fn(&Fan<Span<T>>, SpanMut<T>);

/// An array, and where the lanes of the present bundle start in it.
pub struct BundleArray<S> {
    pub array: S,
    /// Its variables or a matrix's rows, and a matrix's columns.
    pub entries: [Axis; 2],
    /// The strides along the axis, and along each of [`Lines::across`].
    pub step: isize,
    across: [isize; MOST_ACROSS],
    /// The place of the block's first line.
    origin: isize,
    /// The lowest place of the bundle, and its lanes from there.
    first: usize,
    spread: Spread,
    /// Whether that is the spread of any bundle whose lines follow each other.
    is_regular: bool,
    ahead: Ahead,
    /// Those of its [fans](Fan::pitches). At first the variables run fastest.
    pub pitches: [usize; 2],
}

/// The cache lines of a bundle that is yet to come.
struct Ahead {
    distance: isize,
    /// Those of one place along the axis, the longer loop first.
    lines: [Axis; 2],
    /// The logarithm of how many places share them, and how many bundles do, which is also a power of two.
    shift: u32,
    bundles: usize,
}

impl Ahead {
    fn new(per_line: usize, lanes: Axis, [rows, columns]: [Axis; 2], step: isize) -> Self {
        let shift = per_line.ilog2();
        let lines = |(stride, count): Axis| match stride.unsigned_abs() {
            size if size >= per_line => (stride, count),
            size => (stride.signum() << shift, ((size * count + per_line - 1) >> shift).max(1)),
        };
        let sharing = |size: usize| per_line >> size.max(1).next_power_of_two().ilog2().min(shift);
        // A matrix is taken to be dense.
        let finest =
            if columns.1 > 1 && columns.0.abs() < rows.0.abs() { columns.0 } else { rows.0 };
        let [a, b] = [lines(lanes), lines((finest, rows.1 * columns.1))];
        let onward = lanes.0 * lanes.1 as isize;
        Self {
            distance: onward
                + if onward.unsigned_abs() <= per_line { onward.signum() << shift } else { 0 },
            lines: if onward == 0 {
                [(0, 0); 2]
            } else if a.1 > b.1 {
                [a, b]
            } else {
                [b, a]
            },
            shift: sharing(step.unsigned_abs()).ilog2(),
            bundles: sharing(onward.unsigned_abs()),
        }
    }
}

impl<S: AnySpan> BundleArray<S> {
    /// The last dimensions of the array are those of the grid.
    #[inline(never)]
    pub fn new(lines: &Lines, array: &Array<S>) -> Self {
        let (shape, strides) = (array.layout.shape(), array.layout.strides());
        let own = shape.len() - lines.rank;
        let mut origin = array.layout.origin() as isize;
        let mut across = [0; MOST_ACROSS];
        for (stride, of) in across.iter_mut().zip(lines.across.iter()) {
            *stride = strides[own + of.dimension];
            if of.is_reversed {
                origin += *stride * (of.count as isize - 1);
                *stride = -*stride;
            }
        }
        let entries = [0, 1].map(|k| if k < own { (strides[k], shape[k]) } else { (0, 1) });
        let step = strides[own + lines.axis];
        let ahead = Ahead::new(
            CACHE_LINE / size_of::<S::Element>(),
            (across[0], lines.lanes[0]),
            entries,
            step,
        );
        let spread = Spread::NONE;
        Self {
            array: array.span,
            entries,
            step,
            across,
            origin,
            first: 0,
            spread,
            is_regular: false,
            ahead,
            pitches: [1, entries[0].1],
        }
    }

    /// Makes one in each place that has an array. A caller that moved them there would keep several copies on the stack.
    #[inline(never)]
    pub fn fill(places: &mut [Option<Self>], lines: &Lines, arrays: &[Option<Array<S>>]) {
        for (place, array) in places.iter_mut().zip(arrays) {
            if let Some(array) = array {
                *place = Some(Self::new(lines, array));
            }
        }
    }

    /// Where a lane's stretch starts.
    #[inline(always)]
    pub fn place(&self, lane: &Lane) -> isize {
        let moves =
            self.across.iter().zip(lane.index).map(|(stride, index)| stride * index as isize);
        self.origin + lane.start as isize * self.step + moves.sum::<isize>()
    }

    /// Finds the lanes of the next bundle.
    #[inline(never)]
    pub fn enter(&mut self, bundle: &Bundle) {
        if self.is_regular && bundle.is_regular {
            self.first =
                (self.place(&bundle.lanes[0]) as usize).wrapping_sub(self.spread.offset(0));
            return;
        }
        let (spread, lowest) =
            Spread::new(bundle.lines.lanes, |lane| self.place(&bundle.lanes[lane]));
        (self.first, self.spread, self.is_regular) = (lowest as usize, spread, bundle.is_regular);
    }

    /// The variables at some places of the bundle's lanes.
    #[inline(always)]
    pub fn fan(&self, places: Range<usize>) -> Fan<'_, S> {
        let all = Fan {
            array: self.array,
            first: self.first,
            spread: &self.spread,
            variables: self.entries[0],
            places: (self.step, 0),
            pitches: self.pitches,
            ahead: self.ahead.distance,
        };
        all.at(places.start as isize..places.end as isize)
    }

    /// Asks the memory for those places of a later bundle. A CPU cannot foresee so many streams, and takes only some
    /// twenty requests at a time, so this is called for a few places at a time between the other loops.
    #[inline(always)]
    pub fn prefetch(&self, bundle: &Bundle, places: Range<usize>) {
        if bundle.number & (self.ahead.bundles - 1) == 0 {
            self.prefetch_now(places);
        }
    }

    /// The same for an array that is copied. Whole vectors are asked for more cheaply by the copy itself.
    #[inline(always)]
    pub fn prefetch_for_copy(&self, bundle: &Bundle, places: Range<usize>) {
        if self.spread.spacing() != Spacing::Adjacent {
            self.prefetch(bundle, places);
        }
    }

    #[inline(never)]
    fn prefetch_now(&self, places: Range<usize>) {
        let Ahead { distance, lines: [mut run, mut rows], shift, .. } = self.ahead;
        let [first, end] =
            [places.start, places.end].map(|place| (place + (1 << shift) - 1) >> shift);
        let mut sets = (self.step << shift, end - first);
        let mut set = self.first.wrapping_add_signed(distance + first as isize * sets.0);
        if rows.1 == 1 {
            (rows, sets) = (sets, rows);
        }
        if rows.1 > run.1 {
            (rows, run) = (run, rows);
        }
        for _ in 0..sets.1 {
            let mut row = set;
            for _ in 0..rows.1 {
                self.array.readable().prefetch_run(row, run.0, run.1);
                row = row.wrapping_add_signed(rows.0);
            }
            set = set.wrapping_add_signed(sets.0);
        }
    }
}

impl<T: Copy> BundleArray<Span<'_, T>> {
    /// Copies some cells of a bundle to working memory. The ends of the lines only decide which.
    #[inline(always)]
    pub fn read_cells(
        &self,
        bundle: &Bundle,
        read: Reader<T>,
        cells: Range<usize>,
        to: SpanMut<T>,
    ) {
        if bundle.lines.stencils.ends == Ends::Ghosts {
            return read(&self.fan(cells), to);
        }
        self.read_beside_ends(bundle, read, cells, to);
    }

    #[inline(never)]
    fn read_beside_ends(
        &self,
        bundle: &Bundle,
        read: Reader<T>,
        cells: Range<usize>,
        mut to: SpanMut<T>,
    ) {
        let Lines { stencils, lanes, .. } = bundle.lines;
        let len = stencils.values as isize;
        let start = |lane: usize| bundle.lanes[lane].start as isize;
        let [mut cell, end] =
            [cells.start, cells.end].map(|cell| cell as isize - stencils.before as isize);
        while cell < end {
            let [lowest, highest] = [start(0) + cell, start(lanes[0] - 1) + cell];
            let (mut fan, spread);
            if lowest >= 0 && highest < len {
                fan = self.fan(0..0).at(cell..end.min(cell + len - highest));
            } else if lowest == highest {
                let from = stencils.source(lowest);
                let is_periodic = stencils.ends == Ends::Periodic;
                let run = if is_periodic {
                    len - from
                } else if lowest < 0 {
                    -lowest
                } else {
                    end - cell
                };
                fan = self.fan(0..0).at(from - start(0)..from - start(0) + run.min(end - cell));
                fan.places.0 = if is_periodic { self.step } else { 0 };
            } else {
                let shift = |lane| (stencils.source(start(lane) + cell) - start(lane)) * self.step;
                let lowest;
                (spread, lowest) =
                    Spread::new(*lanes, |lane| self.place(&bundle.lanes[lane]) + shift(lane));
                fan = Fan { first: lowest as usize, spread: &spread, ..self.fan(0..1) };
            }
            read(&fan, to);
            to = to.after(fan.places.1 * fan.pitches[1] * lanes[0]);
            cell += fan.places.1 as isize;
        }
    }
}
