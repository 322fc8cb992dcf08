//! The kernel's entry points, which cut their work into batches.

use super::batch::{Batch, Coefficients, Outputs};
use super::table::{Loops, NarrowLoops, RAMP};
use super::tile::LANES;
use crate::error::Error;
use crate::memory::{Buffer, SpanMut, Spans};
use crate::real::Real;
use crate::simd::{Float, Isa, MAX_WIDTH};
use crate::weno::{Data, Edges, Rule, Scheme, Weighting};

/// The most records of differences in a call.
const MAX_RECORDS: usize = 192;

/// A checked scheme with the loops of its backend.
#[derive(Clone, Copy)]
pub struct Kernel<T: 'static> {
    pub weighting: Weighting,
    pub isa: Isa,
    pub(super) loops: &'static Loops<T>,
    /// If the weights are found in `f32` and the data is wider.
    pub(super) narrow: Option<&'static NarrowLoops<T>>,
}

impl<T: Real> Kernel<T> {
    #[inline(always)]
    pub fn new(scheme: &Scheme) -> Result<Self, Error> {
        let (isa, weighting) = (scheme.check()?, Weighting::new::<T>(scheme));
        let narrow = if weighting.is_narrow { T::narrow_loops(isa) } else { None };
        Ok(Self { weighting, isa, loops: T::kernel_loops(isa), narrow })
    }
}

impl<T: Float> Kernel<T> {
    /// The lanes of a vector.
    #[inline]
    pub fn width(&self) -> usize {
        self.loops.width
    }

    #[inline]
    pub fn order(&self) -> usize {
        self.weighting.stencil.order()
    }

    /// The same scheme at another order.
    #[inline]
    pub fn at_order(&self, order: usize, data: Data) -> Self {
        Self { weighting: self.weighting.at_order(order as u32, data), ..*self }
    }

    /// The linear scheme of order 5 on the same backend.
    pub fn linear(&self) -> Self {
        Self { weighting: Weighting::new::<T>(&Scheme::new(Rule::Linear)), narrow: None, ..*self }
    }

    /// Calls `work` with the positions of vectors that cover `count` cells, at least a vector's worth.
    /// The last overlaps the one before it rather than run over the end, which takes at most a tile.
    #[inline(always)]
    pub fn covering<R>(&self, count: usize, work: impl FnOnce(&[u16]) -> R) -> R {
        let (width, ramp) = (self.width(), &self.loops.ramp);
        let (whole, mut list) = (count >> width.trailing_zeros(), None);
        work(if count & (width - 1) == 0 {
            &ramp[..whole]
        } else {
            let list: &mut [u16; LANES / 2] = list.insert(*ramp.first_chunk().unwrap_or(&[0; _]));
            list[whole] = (count - width) as u16;
            &list[..whole + 1]
        })
    }

    /// The edges of a run of cells, at least a vector long, whose stencils are given.
    #[inline(always)]
    pub fn edges(&self, cells: &Spans<T>, grid: Option<Coefficients<T>>, out: &Outputs<T>) {
        if cells.len() <= LANES {
            self.one_batch(cells, grid, out)
        } else {
            self.long_run(cells, grid, out)
        }
    }

    /// At most a tile, or whole vectors that the outputs hold. An output that lacks some of the cells
    /// goes by way of a buffer.
    #[inline(always)]
    fn one_batch(&self, cells: &Spans<T>, grid: Option<Coefficients<T>>, out: &Outputs<T>) {
        let (len, mut low, mut high) =
            (cells.len(), Buffer::<T, LANES>::new(), Buffer::<T, LANES>::new());
        // SAFETY: a buffer is delivered only if the kernel has written it.
        let buffers = unsafe { Edges { low: low.span(), high: high.span() } };
        let targets = Edges {
            low: out.low.map(|low| low.or_buffer(len, buffers.low)),
            high: out.high.map(|high| high.or_buffer(len, buffers.high)),
        };
        self.covering(len, |positions| self.edges_at(cells, grid, positions, &targets));
        out.low.inspect(|low| low.deliver(len, buffers.low));
        out.high.inspect(|high| high.deliver(len, buffers.high));
    }

    /// Whole vectors that all outputs hold are written in place. The rest, at the ends, makes short batches.
    #[inline(never)]
    fn long_run(&self, cells: &Spans<T>, grid: Option<Coefficients<T>>, out: &Outputs<T>) {
        // Runs start with a block of a stretched grid, and fill the vectors of weights in `f32`.
        const STEP: usize = MAX_WIDTH;
        let (count, mut first) = (cells.len(), 0);
        let most = if grid.is_some() && out.high.is_none() { LANES } else { RAMP * self.width() };
        let held = [out.low, out.high].into_iter().flatten().map(|out| out.places());
        let held =
            held.fold(0..count as isize, |all, own| all.start.max(own.start)..all.end.min(own.end));
        while first < count {
            first = first.min(count - self.width());
            let in_place = (held.end - first as isize).max(0) as usize / STEP * STEP;
            let len = match () {
                () if (first as isize) < held.start => STEP,
                () if in_place == 0 => LANES.min(count - first),
                () => in_place.min(most),
            };
            let (cells, grid) = (&cells.part(first, len), grid.map(|grid| grid.after(first)));
            self.one_batch(cells, grid, &out.map(|out| out.map(|out| out.after(first))));
            first += len;
        }
    }

    /// The edges of the cells at some positions. The outputs are as long as
    /// the stencils' spans.
    #[inline(always)]
    pub fn edges_at(
        &self,
        cells: &Spans<T>,
        grid: Option<Coefficients<T>>,
        positions: &[u16],
        out: &Edges<Option<SpanMut<T>>>,
    ) {
        self.batch(&Batch { stencils: cells, has_cells: true, positions, grid }, out);
    }

    /// Takes records of five vectors: the differences of the six cells around faces. Replaces the
    /// first by the rise from the cell below to the minus state, and the last by that from the plus
    /// state to the cell above.
    #[inline]
    pub fn face_rises(&self, records: SpanMut<T>) {
        match self.preset() {
            Some(loops) => (loops.face_rises)(&self.weighting, records),
            None => self.rises_as_batches(records, 5),
        }
    }

    /// Takes records of four vectors: the differences of the five cells around a cell. Replaces the
    /// first by the rise to its high edge.
    #[inline]
    pub fn high_rises(&self, records: SpanMut<T>) {
        match self.preset() {
            Some(loops) => (loops.high_rises)(&self.weighting, records),
            None => self.rises_as_batches(records, 4),
        }
    }

    fn rises_as_batches(&self, records: SpanMut<T>, gaps: usize) {
        let (width, mut positions) = (self.width(), [0; MAX_RECORDS]);
        let positions = &mut positions[..records.len() / (gaps * width)];
        positions
            .iter_mut()
            .zip(&self.loops.ramp)
            .for_each(|(at, place)| *at = place * gaps as u16);
        let all = Spans::shifted(records.as_span(), gaps, width);
        let out = Edges { high: records, low: records.after((gaps - 1) * width) };
        let batch = |stencils| Batch { stencils, has_cells: false, positions, grid: None };
        let one_side =
            |stencils, high| self.batch(&batch(stencils), &Edges { low: None, high: Some(high) });
        match self.narrow {
            Some(narrow) if gaps == 5 && self.weighting.is_plain_z() => {
                self.narrow_z(&narrow.z_faces, &batch(&all), &out)
            }
            _ if gaps == 5 => {
                let sides = [all.some(0, 4), all.some(1, 4).reversed()];
                one_side(&sides[0], out.high);
                one_side(&sides[1], out.low);
            }
            _ => one_side(&all, out.high),
        }
    }
}
