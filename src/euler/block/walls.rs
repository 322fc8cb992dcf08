//! What walls and hydrostatic sides do to the cells beyond them, and to their fluxes.

use super::boundary::Condition;
use super::region::moved;
use super::{Block, GivenState};
use crate::euler::rows::{Beyond, Closed, Extent, Faces, Layer, Strip};
use crate::memory::Span;
use crate::simd::{Float, each};

impl<T: Float> Block<T> {
    /// The area vectors of a wall and of the next two faces, in the lines of the cells from `first` on.
    #[inline(always)]
    fn wall_areas<'a>(
        &self,
        source: &GivenState<'a, T>,
        first: [isize; 3],
        axis: usize,
        side: usize,
    ) -> Option<[Strip<Span<'a, T>>; 3]> {
        let areas = source.areas.as_ref()?;
        let len = self.traversal.cells[axis] as isize;
        Some(each!(|k| {
            let steps = len.min(k as isize);
            areas.strip(
                moved(first, axis, [steps, len - steps][side] - first[axis]),
                &self.traversal,
            )
        }))
    }

    /// Turns packed copies of cells into their images beyond one side, in the lines of the cells from `first` on.
    #[inline(never)]
    pub(super) fn make_images(
        &self,
        source: &GivenState<T>,
        first: [isize; 3],
        (axis, side): (usize, usize),
        extent: Extent,
        layers: &[Layer<T>],
    ) {
        let loops = self.method.loops;
        let gas = &self.method.settings.gas;
        let len = self.traversal.cells[axis] as isize;
        let cells = |index: isize| self.donors(source, first, axis, self.image(axis, index).donor);
        let potential_step = T::of(self.potential_steps[axis]);
        let beyond = Beyond {
            extent,
            variables: self.traversal.variables,
            axis,
            layers,
            inside: &[],
            potential_step,
            areas: None,
        };
        if let Some(areas) = &self.wall_areas(source, first, axis, side) {
            let inside: [_; 3] = each!(|k| cells([k as isize, len - 1 - k as isize][side]));
            let inside = if len >= 3 { &inside[..] } else { &[] };
            (loops.reflect)(
                gas,
                &Beyond { inside, areas: Some((areas, self.dimensions)), ..beyond },
            );
        } else if self.potential_steps[axis] != 0.0 {
            let lower = [0, len - 2][side];
            (loops.balance)(gas, &Beyond { inside: &[cells(lower), cells(lower + 1)], ..beyond });
        } else {
            for Layer { cells, .. } in layers.iter().filter(|layer| layer.is_reversed) {
                for line in 0..extent.lines {
                    let momenta = cells.span.part(cells.at(1 + axis, line), extent.columns);
                    (0..extent.columns).for_each(|at| momenta.set(at, -momenta.as_span().get(at)));
                }
            }
        }
    }

    /// Under gravity and at a curved wall, the cells beyond are not the mirror image of those inside, so its
    /// faces would let mass and energy through. This leaves them the force alone. The first of the faces is the
    /// low one of the cell `first`. Returns how many the limiter then changed.
    #[inline(never)]
    pub(super) fn close_walls(
        &self,
        source: &GivenState<T>,
        faces: &Faces<T>,
        first: [isize; 3],
    ) -> u64 {
        let (axis, all) = (faces.normal, faces.extent);
        let (layers, step, extent) = match axis {
            _ if axis == self.traversal.along => (all.columns, 1, Extent { columns: 1, ..all }),
            _ if axis == self.traversal.across => {
                (all.lines, all.pitch, Extent { lines: 1, ..all })
            }
            _ => (1, 0, all),
        };
        let mut limited = 0;
        for (side, index) in [0, self.traversal.cells[axis]].into_iter().enumerate() {
            let offset = index.wrapping_sub(first[axis] as usize);
            if offset >= layers || !matches!(self.sides[axis][side], Condition::Reflecting) {
                continue;
            }
            let areas = self.wall_areas(source, first, axis, side);
            let closed = Closed {
                extent,
                variables: self.traversal.variables,
                axis,
                side,
                cells: Strip::of_rows(faces.cells.get(3 - side).after(offset * step), all.pitch)
                    .for_reading(),
                fluxes: Strip::of_rows(faces.rows.fluxes.after(offset * step), all.pitch),
                areas: areas.as_ref().map(|areas| (areas, self.dimensions)),
                half_state_rate: faces.half_state_rate,
            };
            limited += (self.method.loops.close_wall)(&self.method.settings, &closed);
        }
        limited
    }
}
