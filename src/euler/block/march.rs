//! The driver of a stage: one pass over memory, from packed planes to fluxes to updated cells.
//!
//! A patch is visited plane by plane. The last six planes stay packed in a ring, and the fluxes on a
//! plane's high side are kept as the next one's low fluxes, so no cell is read twice and no flux
//! computed twice. What the rows hold, and how fluxes follow from them, is the
//! [`Method`](crate::euler::rows::Method)'s business.

use super::boundary::Condition;
use super::scratch::{PlaneLayout, Scratch};
use super::{Block, Field, Job, JobOutput, Outcome, Region, Traversal};
use crate::euler::rows::{
    AxisFluxes, Extent, FaceRows, Faces, HALO, Prefetch, StageFormula, StencilLayout,
};
use crate::memory::{RowSets, Rows, Span, SpanMut};
use crate::simd::{Float, each};

/// A smaller state stays in the L2 cache, and is not prefetched.
const LEAST_PREFETCHED_BYTES: usize = 128 << 10;

impl<T: Float> Block<T> {
    /// Does a job for a region, with [`Traversal::scratch_len`] of scratch.
    pub fn march(&self, job: &Job<T>, region: Region, scratch: SpanMut<T>) -> Outcome {
        let (traversal, width) = (&self.traversal, self.method.kernel.width());
        let rows = &mut Scratch::new(traversal, width, scratch);
        let mut outcome = Outcome::default();
        for (index, patch) in region.patches(traversal).enumerate() {
            let size = [patch.ranges[traversal.along].len(), patch.ranges[traversal.across].len()];
            let layout = PlaneLayout::new(traversal, size, width);
            if index == 0 {
                // No later patch is larger, and the cells that it leaves behind are valid too.
                rows.ring[..traversal.planes_in_ring()]
                    .iter()
                    .for_each(|&plane| self.pad(&layout, plane));
            }
            March { block: self, job, patch: &patch, layout, rows, outcome: &mut outcome }.run();
        }
        outcome
    }
}

/// The march through one patch.
struct March<'a, 's, T: 'static> {
    block: &'a Block<T>,
    job: &'a Job<'a, T>,
    patch: &'a Region,
    layout: PlaneLayout,
    rows: &'a mut Scratch<'s, T>,
    outcome: &'a mut Outcome,
}

type Prefetches<'a, T> = [Option<Prefetch<'a, T>>; 2];

impl<'a, 's: 'a, T: Float> March<'a, 's, T> {
    fn run(&mut self) {
        let Traversal { along, across, outer, is_active, .. } = self.block.traversal;
        let planes = &self.patch.ranges[outer];
        // Plane k can be updated once the plane `delay` further on has been packed.
        let delay = if is_active[outer] { HALO as isize } else { 0 };
        for k in planes.start - 2 * delay..planes.end {
            if is_active[outer] {
                self.rows.advance_ring();
            }
            let (newest, source) = (k + delay, &self.job.source);
            let first = self.first_cell(newest);
            let with_halo = planes.contains(&newest);
            let is_valid =
                self.block.pack(source, first, &self.layout, with_halo, self.rows.ring[5]);
            self.outcome.has_invalid_input |= !is_valid;

            // The first two axes that have fluxes share the prefetching.
            let wanted = self.prefetches(k, newest + 1);
            let mut wanted = wanted.iter();
            let mut share = || wanted.next().unwrap_or(&[None; 2]);
            if is_active[outer] && k + 2 >= planes.start {
                self.fluxes_between_planes(k + 1, share());
            }
            if k >= planes.start {
                let plane = self.rows.ring[5 - delay as usize];
                for axis in [along, across].into_iter().filter(|&axis| is_active[axis]) {
                    self.fluxes_within(plane, self.first_cell(k), axis, share());
                }
                self.finish(k, plane);
            }
        }
    }

    #[inline(always)]
    fn first_cell(&self, plane: isize) -> [isize; 3] {
        each!(|axis| if axis == self.block.traversal.outer {
            plane
        } else {
            self.patch.ranges[axis].start
        })
    }

    /// The memory of the plane that is updated next, and then that of the one that is packed next.
    #[inline(always)]
    fn prefetches(&self, updated: isize, packed: isize) -> [Prefetches<'a, T>; 2] {
        let (traversal, job) = (&self.block.traversal, self.job);
        let is_small = traversal.state_len() * size_of::<T>() < LEAST_PREFETCHED_BYTES;
        if is_small || updated < self.patch.ranges[traversal.outer].start {
            return [[None; 2]; 2];
        }
        let of = |field: &Field<Span<'a, T>>, plane| {
            Prefetch::new(
                field.strip(self.first_cell(plane), traversal),
                traversal.variables,
                self.layout.cells.pitch,
                self.block.method.kernel.width(),
            )
        };
        let (base, written) = match &job.output {
            JobOutput::Cells(StageFormula::Blend { base, backup, .. }) => {
                (of(base, updated), backup.as_ref().unwrap_or(&job.out))
            }
            _ => (None, &job.out),
        };
        [[of(&written.for_reading(), updated), base], [of(&job.source.interior, packed), None]]
    }

    /// Whether a face with this index counts here. A face belongs to the cell above it, and
    /// the last face of a block to the block, unless periodicity makes it the first.
    fn owns(&self, axis: usize, index: isize) -> bool {
        let is_last = index == self.block.traversal.cells[axis] as isize;
        index < self.patch.ranges[axis].end
            || (is_last && !matches!(self.block.sides[axis][1], Condition::Periodic))
    }

    /// The faces with the given index between planes. Those just before the patch only prepare the first update.
    fn fluxes_between_planes(&mut self, index: isize, prefetches: &Prefetches<T>) {
        let (outer, method) = (self.block.traversal.outer, &self.block.method);
        let PlaneLayout { cells, origin, .. } = self.layout;
        std::mem::swap(&mut self.rows.fluxes[outer], &mut self.rows.high_fluxes);
        let planes = each!(|k| self.rows.ring[k].after(origin));
        let faces = Faces {
            cells: RowSets::new(planes, cells.len(method.kernel.width())),
            layout: StencilLayout::Ring {
                planes: self.rows.planes.after(origin),
                oldest: self.rows.oldest,
            },
            normal: outer,
            extent: cells,
            owned: Extent { lines: if self.owns(outer, index) { cells.lines } else { 0 }, ..cells },
            wave_speed: self.job.wave_speeds[outer],
            half_state_rate: self.job.half_state_rates[outer],
            rows: self.face_rows(self.rows.high_fluxes, self.rows.minus[0]),
            prefetches,
        };
        if index >= self.patch.ranges[outer].start {
            self.fluxes(&faces, self.first_cell(index));
        } else if method.settings.works_by_cells() {
            method.cell_edges(&faces, false);
        }
        if method.settings.works_by_cells() {
            self.rows.minus.swap(0, 1);
        }
    }

    /// The faces across one of the two axes of a plane, whose first cell is `first`.
    fn fluxes_within(
        &mut self,
        plane: Rows<'s, T>,
        first: [isize; 3],
        axis: usize,
        prefetches: &Prefetches<T>,
    ) {
        let PlaneLayout { cells, origin, .. } = self.layout;
        let is_along = axis == self.block.traversal.along;
        let step = if is_along { 1 } else { cells.pitch };
        let extent = cells.longer(is_along, 1);
        let plane = plane.after(origin - HALO * step);
        let low_edges = self.rows.fluxes[axis].after(origin - step);
        let faces = Faces {
            cells: RowSets::new(
                each!(|k| plane.after(k * step)),
                extent.len(self.block.method.kernel.width()),
            ),
            layout: StencilLayout::Within { plane, step, low_edges },
            normal: axis,
            extent,
            owned: cells.longer(is_along, self.owns(axis, self.patch.ranges[axis].end).into()),
            wave_speed: self.job.wave_speeds[axis],
            half_state_rate: self.job.half_state_rates[axis],
            rows: self.face_rows(self.rows.fluxes[axis], self.spare()),
            prefetches,
        };
        self.fluxes(&faces, first);
    }

    /// The fluxes of a plane of faces, of which the first is the low face of the cell `first`.
    #[inline(always)]
    fn fluxes(&mut self, faces: &Faces<T>, first: [isize; 3]) {
        let (block, axis) = (self.block, faces.normal);
        if let Some(areas) = &self.job.source.areas {
            let areas = areas.strip(first, &block.traversal);
            let wants_fluxes = !matches!(self.job.output, JobOutput::Speed);
            let (counts, speed) =
                block.method.fluxes_through(&areas, block.dimensions, faces, wants_fluxes);
            let fastest = &mut self.outcome.speeds.fastest[axis];
            *fastest = fastest.max(speed);
            self.outcome.faces += counts;
            if wants_fluxes {
                self.outcome.faces.limited += block.close_walls(&self.job.source, faces, first);
            }
            return;
        }
        self.outcome.faces += block.method.fluxes(faces);
        if block.potential_steps[axis] != 0.0 {
            self.outcome.faces.limited += block.close_walls(&self.job.source, faces, first);
        }
    }

    #[inline(always)]
    fn face_rows(&self, fluxes: Rows<'s, T>, minus: Rows<'s, T>) -> FaceRows<'s, T> {
        let sets = [fluxes, minus, self.rows.minus[1]];
        let [fluxes, minus, next_minus] = each!(|k| sets[k].after(self.layout.origin));
        FaceRows { fluxes, minus, next_minus, buffer: self.rows.buffer }
    }

    /// Rows of states that hold nothing for the next plane.
    #[inline(always)]
    fn spare(&self) -> Rows<'s, T> {
        self.rows.minus[usize::from(self.block.method.settings.works_by_cells())]
    }

    fn finish(&mut self, k: isize, plane: Rows<'s, T>) {
        let traversal = &self.block.traversal;
        let PlaneLayout { cells, origin, .. } = self.layout;
        let fluxes: [_; 3] = each!(|axis| {
            let low_fluxes = self.rows.fluxes[axis].after(origin);
            let high_fluxes = match axis {
                _ if axis == traversal.along => low_fluxes.after(1),
                _ if axis == traversal.across && traversal.is_active[axis] => {
                    low_fluxes.after(cells.pitch)
                }
                _ => self.rows.high_fluxes.after(origin),
            };
            AxisFluxes { low_fluxes, high_fluxes, rate: self.job.rates[axis] }
        });
        let (first, spare) = (self.first_cell(k), self.spare().after(origin));
        let updated =
            self.block.finish(self.job, first, cells, plane.after(origin), &fluxes, spare);
        self.outcome.speeds = self.outcome.speeds.and(updated.speeds);
        self.outcome.faces.safeguarded += updated.cold_cells;
    }
}
