//! The driver of a stage: one pass over memory, from packed planes to fluxes to updated cells.
//!
//! A patch is visited plane by plane. The last six planes stay packed in a ring, and the fluxes on a
//! plane's high side are kept as the next one's low fluxes, so no cell is read twice and no flux
//! computed twice. What the rows hold, and how fluxes follow from them, is the
//! [`Method`](crate::euler::rows::Method)'s business.

use super::boundary::Side;
use super::prefetch::Prefetcher;
use super::region::moved;
use super::scratch::{PlaneLayout, Scratch};
use super::{Block, Findings, Job, Output, Region, Shape};
use crate::euler::rows::{Extent, FaceRows, Faces, HALO, Neighbourhood, Term};
use crate::memory::{RowSets, Rows, SpanMut};
use crate::simd::Float;

impl<T: Float> Block<T> {
    /// Does a job for a region, with [`Shape::scratch_len`] of scratch.
    pub fn march(&self, job: &Job<T>, region: Region, scratch: SpanMut<T>) -> Findings {
        let (shape, width) = (&self.shape, self.method.kernel.width());
        let mut findings = Findings::default();
        for (index, patch) in region.patches(shape).enumerate() {
            let layout = PlaneLayout::new(
                shape,
                [shape.along, shape.across].map(|axis| patch.0[axis].len()),
                width,
            );
            let rows = Scratch::new(shape, width, scratch);
            if index == 0 {
                // No later patch is larger, and the cells that it leaves behind are valid too.
                rows.ring[..shape.planes_in_ring()]
                    .iter()
                    .for_each(|&plane| self.pad(&layout, plane));
            }
            let prefetcher = Prefetcher::new(shape, &layout.cells, width);
            findings =
                March { block: self, job, patch: &patch, layout, rows, prefetcher, findings }.run();
        }
        findings
    }
}

/// The march through one patch.
struct March<'a, T: 'static> {
    block: &'a Block<T>,
    job: &'a Job<'a, T>,
    patch: &'a Region,
    layout: PlaneLayout,
    rows: Scratch<'a, T>,
    prefetcher: Prefetcher<'a, T>,
    findings: Findings,
}

impl<'a, T: Float> March<'a, T> {
    fn run(mut self) -> Findings {
        let Shape { along, across, outer, is_active, .. } = self.block.shape;
        let planes = &self.patch.0[outer];
        // Plane k can be updated once the plane `lag` further on has been packed.
        let lag = if is_active[outer] { HALO as isize } else { 0 };
        for k in planes.start - 2 * lag..planes.end {
            let newest = k + lag;
            self.rows.ring.rotate_left(1);
            let (first, plane) = (self.first_cell(newest), self.rows.ring[5]);
            let is_valid = self.block.pack(
                &self.job.source,
                first,
                &self.layout,
                planes.contains(&newest),
                plane,
            );
            self.findings.has_invalid_input |= !is_valid;
            if k >= planes.start {
                self.prefetcher.aim(self.job, self.first_cell(k), moved(first, outer, 1));
            }
            if is_active[outer] && k + 2 >= planes.start {
                self.fluxes_between_planes(k + 1);
            }
            if k >= planes.start {
                let plane = self.rows.ring[5 - lag as usize];
                for (axis, step) in [(across, self.layout.cells.pitch), (along, 1)] {
                    if is_active[axis] {
                        self.fluxes_within(plane, self.first_cell(k), axis, step);
                    }
                }
                self.finish(k, plane);
            }
        }
        self.findings
    }

    fn first_cell(&self, plane: isize) -> [isize; 3] {
        let mut cell = self.patch.first_cell();
        cell[self.block.shape.outer] = plane;
        cell
    }

    /// Whether a face with this index counts here. A face belongs to the cell above it, and
    /// the last face of a block to the block, unless periodicity makes it the first.
    fn owns(&self, axis: usize, index: isize) -> bool {
        let is_last = index == self.block.shape.cells[axis] as isize;
        index < self.patch.0[axis].end || (is_last && self.block.sides[axis][1] != Side::Periodic)
    }

    /// The faces with the given index between planes. Those just before the patch only lead in.
    fn fluxes_between_planes(&mut self, index: isize) {
        let (outer, PlaneLayout { cells, origin, .. }, method) =
            (self.block.shape.outer, self.layout, &self.block.method);
        std::mem::swap(&mut self.rows.fluxes[outer], &mut self.rows.high_fluxes);
        let owned =
            Extent { lines: if self.owns(outer, index) { cells.lines } else { 0 }, ..cells };
        let faces = self.faces(
            outer,
            self.rows.ring.map(|plane| plane.after(origin)),
            Neighbourhood::Planes,
            cells,
            owned,
        );
        let rows = self.face_rows(self.rows.high_fluxes);
        if index >= self.patch.0[outer].start {
            self.fluxes(&faces, &rows, self.first_cell(index));
        } else if method.works_by_cells() {
            method.edges(&faces, &rows, false);
        }
        if method.works_by_cells() {
            self.rows.minus.swap(0, 1);
        }
    }

    /// The faces across an axis of a plane, along which its cells lie `step` apart in a row.
    fn fluxes_within(&mut self, plane: Rows<'a, T>, first: [isize; 3], axis: usize, step: usize) {
        let with_faces =
            |last: usize| self.layout.cells.longer(axis == self.block.shape.along, last);
        let (extent, owned) =
            (with_faces(1), with_faces(self.owns(axis, self.patch.0[axis].end).into()));
        let plane = plane.after(self.layout.origin - HALO * step);
        let faces = self.faces(
            axis,
            std::array::from_fn(|k| plane.after(k * step)),
            Neighbourhood::Within {
                plane,
                step,
                low_edges: self.rows.fluxes[axis].after(self.layout.origin - step),
            },
            extent,
            owned,
        );
        let rows = FaceRows { minus: self.spare(), ..self.face_rows(self.rows.fluxes[axis]) };
        self.fluxes(&faces, &rows, first);
    }

    /// The fluxes of a plane of faces, of which the first is the low face of the cell `first`.
    fn fluxes(&mut self, faces: &Faces<T>, rows: &FaceRows<T>, first: [isize; 3]) {
        let (block, axis) = (self.block, faces.normal);
        if let Some(areas) = &self.job.source.areas {
            let areas = (areas.strip(first, &block.shape), block.dimensions);
            let (counts, speed) = block.method.fluxes_through(
                areas,
                faces,
                rows,
                !matches!(self.job.output, Output::Speed),
            );
            let fastest = &mut self.findings.survey.wave_speeds[axis];
            *fastest = fastest.max(speed);
            self.findings.faces += counts;
            return;
        }
        self.findings.faces +=
            block.method.fluxes(faces, rows, &mut |vectors| self.prefetcher.fetch(vectors));
        if block.potential_steps[axis] == 0.0 {
            return;
        }
        let all = faces.extent;
        let (count, step, layer) = match axis {
            _ if axis == block.shape.along => (all.columns, 1, Extent { columns: 1, ..all }),
            _ if axis == block.shape.across => (all.lines, all.pitch, Extent { lines: 1, ..all }),
            _ => (1, 0, all),
        };
        for (side, wall) in [0, block.shape.cells[axis]].into_iter().enumerate() {
            let offset = wall.wrapping_sub(first[axis] as usize);
            if offset < count && block.sides[axis][side] == Side::Reflecting {
                self.findings.faces.limited +=
                    block.close_wall(faces, side, (offset * step, layer), rows.fluxes);
            }
        }
    }

    fn faces(
        &self,
        normal: usize,
        cells: [Rows<'a, T>; 6],
        neighbourhood: Neighbourhood<'a, T>,
        extent: Extent,
        owned: Extent,
    ) -> Faces<'a, T> {
        Faces {
            cells: RowSets::new(cells, extent.len(self.block.method.kernel.width())),
            neighbourhood,
            normal,
            extent,
            owned,
            wave_speed: self.job.wave_speeds[normal],
            half_state_rate: self.job.half_state_rates[normal],
        }
    }

    fn face_rows(&self, fluxes: Rows<'a, T>) -> FaceRows<'a, T> {
        let [fluxes, minus, next_minus] = [fluxes, self.rows.minus[0], self.rows.minus[1]]
            .map(|rows| rows.after(self.layout.origin));
        FaceRows { fluxes, minus, next_minus, buffer: self.rows.buffer }
    }

    /// Rows of states that hold nothing for the next plane.
    fn spare(&self) -> Rows<'a, T> {
        self.rows.minus[usize::from(self.block.method.works_by_cells())].after(self.layout.origin)
    }

    fn finish(&mut self, k: isize, plane: Rows<'a, T>) {
        let (shape, PlaneLayout { cells, origin, .. }) = (&self.block.shape, self.layout);
        let terms: [_; 3] = std::array::from_fn(|axis| {
            let low_fluxes = self.rows.fluxes[axis].after(origin);
            let high_fluxes = match axis {
                _ if axis == shape.along => low_fluxes.after(1),
                _ if axis == shape.across && shape.is_active[axis] => low_fluxes.after(cells.pitch),
                _ => self.rows.high_fluxes.after(origin),
            };
            Term { low_fluxes, high_fluxes, rate: self.job.rates[axis] }
        });
        let survey = self.block.finish(
            self.job,
            self.first_cell(k),
            cells,
            plane.after(origin),
            &terms,
            self.spare(),
        );
        self.findings.survey = self.findings.survey.and(survey);
    }
}
