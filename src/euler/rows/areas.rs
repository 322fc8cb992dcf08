//! Takes faces that have area vectors through the loops of a Cartesian grid, a few at a time.

use super::buffer::{FACE_DIFFERENCES, len_per_face};
use super::extent::Extent;
use super::faces::{FaceRows, Faces, StencilLayout};
use super::method::Method;
use super::quantity::Quantity;
use super::rotate::AXES_ROWS;
use super::transfer::Strip;
use crate::euler::terms::FaceCounts;
use crate::memory::{RowSets, Rows, Span};
use crate::simd::Float;

impl<T: Float> Method<T> {
    /// [`Method::fluxes`] for area vectors with so many components. Also returns the greatest `|u| + c`
    /// along a normal; unless it `wants_fluxes`, it finds only that.
    pub fn fluxes_through(
        &self,
        areas: &Strip<Span<T>>,
        dimensions: usize,
        faces: &Faces<T>,
        wants_fluxes: bool,
    ) -> (FaceCounts, f64) {
        let rows = &faces.rows;
        // The buffer holds six rotated cells, the axes, two sets of states, and a buffer for a batch.
        let n = self.variable_count;
        let per_cell = Quantity::count(self.variable_count);
        let width = self.kernel.width();
        let own = 6 * per_cell + AXES_ROWS + 2 * n;
        let Extent { columns, lines, pitch } = faces.extent;
        let most = rows.buffer.len() / (own + len_per_face(n, FACE_DIFFERENCES)) / width * width;
        let memory = Rows::new(rows.buffer, own, most);
        let buffer = rows.buffer.after(own * most);
        let (mut counts, mut fastest) = (FaceCounts::default(), 0.0_f64);
        for (line, column) in
            (0..lines).flat_map(|line| (0..columns).step_by(most).map(move |column| (line, column)))
        {
            let count = most.min(columns - column);
            let first = line * pitch + column;
            let memory = memory.part(0, count.next_multiple_of(width));
            let axes = memory.some(6 * per_cell, AXES_ROWS);
            for component in 0..dimensions {
                let at = areas
                    .at(component, line)
                    .wrapping_add_signed(column as isize * areas.cell_stride);
                axes.row(component).part(0, count).gather(areas.span, at, areas.cell_stride);
                axes.row(component).after(count).fill(T::ZERO);
            }
            let cells = RowSets::new(
                std::array::from_fn(|k| memory.some(k * per_cell, per_cell)),
                memory.len(),
            );
            fastest = fastest.max((self.loops.rotate)(faces, first, n, dimensions, axes, &cells));
            if !wants_fluxes {
                continue;
            }
            let extent = Extent { columns: count, lines: 1, pitch: most };
            let owned = if line < faces.owned.lines {
                faces.owned.columns.saturating_sub(column)
            } else {
                0
            };
            let fluxes = memory.some(own - 2 * n, n);
            let minus = memory.some(own - n, n);
            let rotated = Faces {
                rows: FaceRows { fluxes, minus, next_minus: minus, buffer },
                cells,
                layout: StencilLayout::Apart,
                normal: 0,
                prefetches: &[None; 2],
                extent,
                owned: Extent { columns: owned.min(count), ..extent },
                ..*faces
            };
            counts += self.fluxes(&rotated);
            (self.loops.rotate_back)(axes, fluxes, rows.fluxes.after(first));
        }
        (counts, fastest)
    }
}
