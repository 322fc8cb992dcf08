//! Finds a plane of cells and its halo, on either side of a boundary, and packs it into rows.

use super::boundary::Origin;
use super::region::moved;
use super::scratch::PlaneLayout;
use super::{Block, Source};
use crate::euler::rows::{Extent, HALO, Strip};
use crate::memory::{Rows, Span};
use crate::simd::Float;

impl<T: Float> Block<T> {
    /// Fills the conserved rows with a valid state, which the lanes without a cell then compute with.
    pub(super) fn pad(&self, layout: &PlaneLayout, plane: Rows<T>) {
        let last = self.shape.variables - 1;
        for variable in 0..=last {
            plane.row(variable).part(0, layout.len).fill(T::of(f64::from(variable % last == 0)));
        }
    }

    /// Packs the plane whose first cell is `first`, and returns whether all its cells are valid. A plane
    /// that is to be updated needs its halo.
    pub(super) fn pack(
        &self,
        source: &Source<T>,
        first: [isize; 3],
        layout: &PlaneLayout,
        with_halo: bool,
        plane: Rows<T>,
    ) -> bool {
        let (shape, PlaneLayout { cells, origin, len }) = (&self.shape, *layout);
        self.pack_cells(source, first, shape.outer, cells, plane.after(origin));
        if !with_halo {
            return self.method.derive(plane.part(origin, cells.len(self.method.kernel.width())));
        }
        let sides = [
            (shape.across, cells.lines, cells.pitch, Extent { lines: 1, ..cells }),
            (shape.along, cells.columns, 1, Extent { columns: 1, ..cells }),
        ];
        for (axis, count, step, layer) in sides.into_iter().filter(|side| shape.is_active[side.0]) {
            for offset in
                (-(HALO as isize)..0).chain((count..count + HALO).map(|offset| offset as isize))
            {
                let rows = plane.after(origin.wrapping_add_signed(offset * step as isize));
                self.pack_cells(source, moved(first, axis, offset), axis, layer, rows);
            }
        }
        self.method.derive(plane.part(0, len))
    }

    /// Packs cells that all have the index of `first` along `axis`, which may lie outside the block.
    #[inline(always)]
    fn pack_cells(
        &self,
        source: &Source<T>,
        first: [isize; 3],
        axis: usize,
        extent: Extent,
        rows: Rows<T>,
    ) {
        let (origin, image) = self.origin(first, axis);
        let strip = match origin {
            Origin::Interior(cell) => source.interior.strip(cell, &self.shape),
            Origin::Ghost(cell) => source.ghosts.strip(cell, &self.shape),
            Origin::Fixed(state) => Strip {
                span: Span::new(state),
                first: 0,
                variable_stride: 1,
                cell_stride: 0,
                line_stride: 0,
            },
        };
        if extent.columns == 1 {
            for line in 0..extent.lines {
                let (first, at) = (strip.at(0, line), line * extent.pitch);
                for m in 0..self.shape.variables.min(rows.count()) {
                    rows.row(m).set(
                        at,
                        strip
                            .span
                            .get(first.wrapping_add_signed(m as isize * strip.variable_stride)),
                    );
                }
            }
        } else {
            self.method.read(&strip, extent, rows);
        }
        if image.shift != 0 && self.potential_steps[axis] != 0.0 {
            self.balance(source, (first, axis), image.shift, extent, rows);
        }
        if image.is_reversed {
            self.reflect(source, first, axis, extent, rows);
        }
    }
}
