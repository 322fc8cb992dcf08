//! Chooses the loops for a batch, and runs them in order.

use super::batch::{Batch, Targets};
use super::driver::Kernel;
use super::edges::LowEdge;
use super::narrow::{TAILS_LEN, tail_rows};
use super::table::{Loops, NarrowLoops, NarrowZLoops, PresetLoops, SingleLoop};
use super::tile::{ALPHAS, DoubleTileBuffer, Geometry, JS, LANES, Tile, TileBuffer};
use crate::memory::{Buffer, Rows, Span, SpanMut, Spans};
use crate::real::Compiled;
use crate::simd::{Float, MAX_WIDTH};
use crate::weno::{Edges, Rule, Weighting};

impl<T: Float> Kernel<T> {
    #[inline(always)]
    pub(super) fn preset(&self) -> Option<&'static PresetLoops<T>> {
        self.weighting
            .preset()
            .filter(|_| self.narrow.is_none())
            .map(|preset| &self.loops.presets[preset])
    }

    /// The single loop for the cells of a uniform grid, if there is one and it is the faster.
    #[inline(always)]
    fn single_loop(&self, is_both: bool) -> Option<SingleLoop<T>> {
        let is_slower = is_both && self.weighting.lop && self.isa.favours_short_loops();
        Some(self.preset()?.edges.filter(|_| !is_slower)?[usize::from(is_both)])
    }

    /// Calls `work` for parts of a batch that fit a tile.
    #[inline(always)]
    fn each_tile(&self, batch: &Batch<T>, mut work: impl FnMut(&Batch<T>)) {
        for positions in batch.positions.chunks(LANES >> self.width().trailing_zeros()) {
            work(&Batch { positions, ..*batch });
        }
    }

    /// Reconstructs a batch.
    #[inline(always)]
    pub(super) fn batch(&self, batch: &Batch<T>, out: &Edges<Option<SpanMut<T>>>) {
        match (out.low, out.high) {
            (low, Some(high)) => {
                self.with_high_edge(batch, &Edges { low: low.unwrap_or(high), high }, low.is_some())
            }
            (Some(low), None) => self.low_edge_alone(batch, low),
            (None, None) => {}
        }
    }

    #[inline(never)]
    fn low_edge_alone(&self, batch: &Batch<T>, low: SpanMut<T>) {
        if batch.grid.is_none() {
            let stencils = &batch.stencils.reversed();
            return self.with_high_edge(
                &Batch { stencils, ..*batch },
                &Edges { low, high: low },
                false,
            );
        }
        // Coefficients are not reversed so easily.
        let mut unwanted = Buffer::<T, LANES>::new();
        // SAFETY: it is only written.
        self.with_high_edge(batch, &Edges { low, high: unsafe { unwanted.span() } }, true);
    }

    fn with_high_edge(&self, batch: &Batch<T>, out: &Targets<T>, is_both: bool) {
        let (w, is_uniform) = (&self.weighting, batch.grid.is_none());
        if let Some(edges) = self.single_loop(is_both).filter(|_| is_uniform && batch.has_cells) {
            return edges(w, batch, out);
        }
        match self.narrow {
            _ if w.rule == Rule::Linear && is_uniform => {
                let of_cells = self.loops.linear[w.stencil.substencils - 2][usize::from(is_both)];
                (if batch.has_cells { of_cells } else { self.loops.linear_of_differences })(
                    w.stencil, batch, out,
                );
            }
            None => match self.loops.rises_of_any_rule.filter(|_| !batch.has_cells) {
                Some(rises) => rises(w, batch, out),
                None => self.each_tile(batch, |batch| self.in_full_precision(batch, out, is_both)),
            },
            Some(narrow) if w.is_plain_z() && is_uniform => {
                let of_cells = &narrow.z_cells[usize::from(is_both)];
                self.narrow_z(
                    if batch.has_cells { of_cells } else { &narrow.z_differences },
                    batch,
                    out,
                );
            }
            Some(narrow) => {
                self.each_tile(batch, |batch| self.with_narrow_weights(narrow, batch, out, is_both))
            }
        }
    }

    /// Starts a tile.
    #[inline(always)]
    fn slopes<'a>(&self, batch: &Batch<T>, memory: SpanMut<'a, T>) -> Tile<'a, T> {
        let geometry = Geometry::of(self.weighting.stencil.substencils, batch.grid.is_none());
        let tile = Tile::new(memory, batch.positions.len(), geometry);
        let of_cells = self.loops.geometries[geometry as usize].slopes;
        (if batch.has_cells { of_cells } else { self.loops.slopes_of_differences })(
            &self.weighting,
            batch,
            &tile,
        );
        tile
    }

    #[inline(never)]
    fn in_full_precision(&self, batch: &Batch<T>, out: &Targets<T>, is_both: bool) {
        let (w, loops, mut buffer) = (&self.weighting, self.loops, TileBuffer::new());
        // SAFETY: the slopes are written first, and the alphas are found before they are read.
        let (tile, lop) = (&self.slopes(batch, unsafe { buffer.span() }), usize::from(w.lop));
        let edges = loops.geometries[tile.geometry as usize].edges[lop];
        if is_both && w.rule == Rule::M {
            (loops.geometries[tile.geometry as usize].m)(w.stencil, tile, true);
            return edges[1](w.stencil, tile, batch, out, LowEdge::Apart);
        }
        loops.alphas(w, tile);
        let of_cells = edges[usize::from(is_both && w.is_shared_by_edges())];
        let last = if batch.has_cells { of_cells } else { loops.rises[lop] };
        last(w.stencil, tile, batch, out, LowEdge::Shared);
        if is_both && !w.is_shared_by_edges() {
            (loops.mirror)(tile);
            loops.alphas(w, tile);
            edges[0](
                w.stencil,
                tile,
                batch,
                &Edges { low: out.low, high: out.low },
                LowEdge::Mirrored,
            );
        }
    }

    /// The loops of `f32`, and a tile of it that has been started from the `DoubleTileBuffer`'s first.
    #[inline(always)]
    fn rounded<'a>(
        &self,
        narrow: &NarrowLoops<T>,
        tile: &Tile<T>,
        memory: SpanMut<'a, T>,
    ) -> (&'static Loops<f32>, Tile<'a, f32>) {
        let loops = f32::kernel_loops(self.isa);
        let vectors = (tile.vectors * self.width()).div_ceil(loops.width);
        let rounded = Tile::new(memory.after(JS * LANES).as_f32(), vectors, tile.geometry);
        (narrow.round)(&self.weighting, tile, &rounded);
        (loops, rounded)
    }

    #[inline(never)]
    fn with_narrow_weights(
        &self,
        narrow: &NarrowLoops<T>,
        batch: &Batch<T>,
        out: &Targets<T>,
        is_both: bool,
    ) {
        let (w, mut buffer) = (&self.weighting, DoubleTileBuffer::new());
        // SAFETY: the slopes are written and rounded first, and the alphas are found before they are read.
        let memory = unsafe { buffer.span() };
        let tile = &self.slopes(batch, memory);
        let (loops, rounded) = self.rounded(narrow, tile, memory);
        let (own, mut tails) =
            (&narrow.geometries[tile.geometry as usize], Buffer::<f32, TAILS_LEN>::new());
        // SAFETY: the tails of each edge that is wanted are written before they are applied.
        let tails = unsafe { tails.span() };
        loops.alphas(w, &rounded);
        (own.tails)(w, &rounded, false, tail_rows(tails).high);
        if is_both {
            if !w.is_shared_by_edges() {
                (loops.mirror)(&rounded);
                loops.alphas(w, &rounded);
            }
            (own.tails)(w, &rounded, w.is_shared_by_edges(), tail_rows(tails).low);
        }
        (if batch.has_cells { own.edges[usize::from(is_both)] } else { narrow.rises })(
            w.stencil, tile, tails, batch, out,
        );
    }

    #[inline(never)]
    pub(super) fn narrow_z(&self, loops: &NarrowZLoops<T>, batch: &Batch<T>, out: &Targets<T>) {
        let mut buffer = Buffer::<f32, { 9 * LANES }>::new();
        // SAFETY: each loop writes what the next reads.
        let buffer = unsafe { buffer.span() };
        let (rounded, weights) = (buffer.part(0, 5 * LANES), buffer.after(5 * LANES));
        let gaps = batch.stencils.count() - usize::from(batch.has_cells);
        let (line, find_weights) = (
            batch.stencils.joined().filter(|_| batch.has_cells),
            loops.weights[usize::from(self.weighting.lop)],
        );
        self.each_tile(batch, |batch| {
            let lanes = batch.positions.len().next_multiple_of(2) * self.width();
            let step = line
                .and_then(|line| self.round_line(line, batch.positions, rounded))
                .unwrap_or_else(|| {
                    (loops.round)(batch, rounded);
                    LANES
                });
            let gaps = Spans::shifted(rounded.as_span(), gaps, step).part(0, lanes);
            find_weights(&gaps, weights);
            (loops.edges)(batch, weights, out);
        });
    }

    /// For stencils whose members lie `step` apart along a line: if the positions make a run that fills
    /// whole vectors of `f32`, tries to round each difference just once. Returns the step if it did.
    #[inline(always)]
    fn round_line(
        &self,
        (line, step): (Span<T>, usize),
        positions: &[u16],
        out: SpanMut<f32>,
    ) -> Option<usize> {
        let (count, first) = (positions.len(), usize::from(positions[0]));
        // Positions rise, and only the last can be less than a vector after the one before it.
        let is_run_to = |last: usize| usize::from(positions[last]) == first + last * self.width();
        let is_run =
            count % 2 == 0 && step <= MAX_WIDTH && is_run_to(count - 1) && is_run_to(count - 2);
        let round = self.narrow?.round_line;
        (is_run && round(line.part(first, count * self.width() + 4 * step), step, out))
            .then_some(step)
    }

    /// For at most a tile of cells of a uniform grid at order 5, which fill whole vectors: writes three
    /// rows of weights at the high edge, and a row that is 1 where they are non-OP.
    pub fn weights(&self, cells: &Spans<T>, out: Rows<T>) {
        let (w, positions) = (&self.weighting, &self.loops.ramp[..cells.len() / self.width()]);
        let mut buffer = DoubleTileBuffer::new();
        // SAFETY: the slopes are written first, and the alphas are found before they are read.
        let memory = unsafe { buffer.span() };
        let tile =
            self.slopes(&Batch { stencils: cells, has_cells: true, positions, grid: None }, memory);
        let Some(narrow) = self.narrow else { return self.loops.diagnose(w, &tile, out) };
        let mut found = Buffer::<f32, { 4 * LANES }>::new();
        // SAFETY: `diagnose` writes what is read below.
        let found = Rows::new(unsafe { found.span() }, 4, LANES);
        let (loops, tile) = self.rounded(narrow, &tile, memory);
        loops.diagnose(w, &tile, found);
        for (row, at) in (0..4).flat_map(|row| (0..cells.len()).map(move |at| (row, at))) {
            out.row(row).set(at, T::of(found.span(row).get(at).into()));
        }
    }
}

impl<T: Float> Loops<T> {
    /// Finds the alphas of the rule, and for an LOP scheme those of WENO-JS.
    #[inline(always)]
    fn alphas(&self, w: &Weighting, tile: &Tile<T>) {
        let loops = &self.geometries[tile.geometry as usize];
        match w.rule {
            Rule::Z => (loops.z)(w, tile),
            Rule::Js => (loops.js)(tile, ALPHAS),
            Rule::M => (loops.m)(w.stencil, tile, false),
            _ => (self.other_rule)(w, tile),
        }
    }

    fn diagnose(&self, w: &Weighting, tile: &Tile<T>, out: Rows<T>) {
        (self.geometries[tile.geometry as usize].js)(tile, JS);
        self.alphas(w, tile);
        (self.weights)(w, tile, out);
    }
}
