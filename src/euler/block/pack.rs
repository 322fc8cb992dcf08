//! Finds a plane of cells and its halo, on either side of a boundary, and packs it into rows.

use std::ops::Range;

use super::boundary::{Condition, Donor, Image};
use super::region::moved;
use super::scratch::PlaneLayout;
use super::{Block, GivenState, Traversal};
use crate::euler::rows::{Extent, HALO, Layer, Strip};
use crate::memory::{List, Rows, Span};
use crate::simd::Float;

impl<T: Float> Block<T> {
    /// Fills the conserved rows with a valid state, which the lanes without a cell then compute with.
    pub(super) fn pad(&self, layout: &PlaneLayout, plane: Rows<T>) {
        let last = self.traversal.variables - 1;
        for variable in 0..=last {
            plane.row(variable).part(0, layout.len).fill(T::of(f64::from(variable % last == 0)));
        }
    }

    /// Packs the plane whose first cell is `first`, and returns whether all its cells are valid. A plane
    /// that is to be updated needs its halo.
    pub(super) fn pack(
        &self,
        source: &GivenState<T>,
        first: [isize; 3],
        layout: &PlaneLayout,
        with_halo: bool,
        plane: Rows<T>,
    ) -> bool {
        let PlaneLayout { cells, origin, len } = *layout;
        let Traversal { along, across, outer, is_active, .. } = self.traversal;
        if !with_halo {
            self.pack_layers(source, first, outer, 0..1, cells, |_| plane.after(origin));
            return self.method.derive(plane.part(origin, cells.len(self.method.kernel.width())));
        }
        let interior = source.interior.strip(first, &self.traversal);
        // A part of the halo that lies in the array beside the cells is read with them.
        let mut read = [0, cells.columns as isize];
        for (axis, count, step, layer) in [
            (along, cells.columns, 1, Extent { columns: 1, ..cells }),
            (across, cells.lines, cells.pitch, Extent { lines: 1, ..cells }),
        ] {
            for (side, start) in [-(HALO as isize), count as isize].into_iter().enumerate() {
                let rows =
                    |offset: isize| plane.after(origin.wrapping_add_signed(offset * step as isize));
                if !is_active[axis] {
                    continue;
                } else if !self.lies_in_array(source, axis, first[axis] + start) {
                    self.pack_layers(
                        source,
                        first,
                        axis,
                        start..start + HALO as isize,
                        layer,
                        rows,
                    );
                } else if axis == along {
                    read[side] = start + (side * HALO) as isize;
                } else {
                    let halo = interior.shifted(start * interior.line_stride);
                    self.method.read(&halo, Extent { lines: HALO, ..cells }, rows(start));
                }
            }
        }
        self.method.read(
            &interior.shifted(read[0] * interior.cell_stride),
            Extent { columns: (read[1] - read[0]) as usize, ..cells },
            plane.after(origin.wrapping_add_signed(read[0])),
        );
        self.method.derive(plane.part(0, len))
    }

    /// Whether the halo that starts at an index along an axis is in the same array as the cells, as it is.
    #[inline(always)]
    fn lies_in_array(&self, source: &GivenState<T>, axis: usize, start: isize) -> bool {
        let is_beyond = [start < 0, start + HALO as isize > self.traversal.cells[axis] as isize];
        (0..2).all(|side| {
            !is_beyond[side]
                || (source.has_own_ghosts() && matches!(self.sides[axis][side], Condition::Host))
        })
    }

    /// Where some cells are found whose lines are those of the cells from `first` on.
    #[inline(always)]
    pub(super) fn donors<'a>(
        &self,
        source: &GivenState<'a, T>,
        first: [isize; 3],
        axis: usize,
        donor: Donor<'a, T>,
    ) -> Strip<Span<'a, T>> {
        let at = |index: isize| moved(first, axis, index - first[axis]);
        match donor {
            Donor::Interior(index) => source.interior.strip(at(index), &self.traversal),
            Donor::Ghost(index) => source.ghosts.strip(at(index), &self.traversal),
            Donor::Fixed(state) => Strip::repeating(Span::new(state)),
        }
    }

    /// Packs layers of cells that lie at some offsets along `axis` from the cell `first`, and may be beyond one side.
    #[inline(always)]
    fn pack_layers<'a>(
        &self,
        source: &GivenState<T>,
        first: [isize; 3],
        axis: usize,
        offsets: Range<isize>,
        extent: Extent,
        rows: impl Fn(isize) -> Rows<'a, T>,
    ) {
        let (side, mut images) =
            (usize::from(first[axis] + offsets.start >= 0), List::<_, HALO>::new());
        for offset in offsets {
            let Image { donor, is_reversed, shift } = self.image(axis, first[axis] + offset);
            let cells = self.donors(source, first, axis, donor);
            let rows = rows(offset).some(0, self.traversal.variables);
            if extent.columns == 1 {
                cells.read_column(extent, rows);
            } else {
                self.method.read(&cells, extent, rows);
            }
            if is_reversed || (shift != 0 && self.potential_steps[axis] != 0.0) {
                images.push(Layer {
                    cells: Strip::of_rows(rows, extent.pitch),
                    shift,
                    is_reversed,
                });
            }
        }
        if !images.is_empty() {
            self.make_images(source, first, (axis, side), extent, &images);
        }
    }
}
