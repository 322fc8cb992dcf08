//! The driver of a stage: one pass over memory, from packed rows to fluxes to updated cells.
//!
//! A tile is visited plane by plane; in two dimensions a plane is one row. The last six planes stay
//! packed in a ring, and the flux on a row's high side is kept as the next one's low flux, so no
//! cell is read twice and no flux computed twice.

use super::faces::{Carry, FaceWork};
use super::region::{TILE_ROWS, moved};
use super::ring::{Ring, halo_row};
use super::{Block, Field, Job, Region, Shape, Tally};
use crate::euler::rows::{Ahead, BUFFER_ROWS, Combination, HALO, Term, rows_per_slot};
use crate::memory::Row;
use crate::simd::{Float, each};

impl Shape {
    fn halo(&self, axis: usize) -> usize {
        if self.is_active[axis] { HALO } else { 0 }
    }

    /// The rows of scratch for the ring, for the carries and for the work on one row.
    fn scratch_parts(&self) -> [usize; 3] {
        let (rows, n) = (self.cells[self.across].min(TILE_ROWS), self.variables);
        let slots = (2 * self.halo(self.outer)).max(1) * rows + 2 * self.halo(self.across);
        let carries = rows * usize::from(self.is_active[self.outer])
            + usize::from(self.is_active[self.across]);
        [slots * rows_per_slot(n), carries * 4 * n, n + BUFFER_ROWS]
    }

    /// The rows of scratch that one thread needs.
    pub fn scratch_rows(&self) -> usize {
        self.scratch_parts().iter().sum()
    }
}

impl<T: Float> Block<T> {
    /// Does a job for a region, with [`Shape::scratch_rows`] of scratch.
    pub fn march(&self, job: &Job<T>, region: Region, scratch: &mut [Row<T>]) -> Tally {
        let tiles = region.tiles(&self.shape);
        tiles.fold(Tally::default(), |tally, tile| {
            tally.and(March::new(self, job, &tile, scratch).run())
        })
    }
}

/// The march through one tile. Row `j` of plane `k` has those indices along `across` and `outer`.
struct March<'a, T> {
    block: &'a Block<T>,
    job: &'a Job<'a, T>,
    tile: &'a Region,
    ring: Ring<'a, T>,
    faces: FaceWork<'a, T>,
    /// The fluxes along the row, the carry from row to row, and one for each row from plane to plane.
    fluxes: &'a mut [Row<T>],
    row_carry: Carry<'a, T>,
    plane_carries: &'a mut [Row<T>],
    tally: Tally,
}

impl<'a, T: Float> March<'a, T> {
    fn new(
        block: &'a Block<T>,
        job: &'a Job<'a, T>,
        tile: &'a Region,
        scratch: &'a mut [Row<T>],
    ) -> Self {
        let Shape { across, outer, variables: n, is_active, .. } = block.shape;
        let [ring_len, carries_len, _] = block.shape.scratch_parts();
        let (ring, rest) = scratch.split_at_mut(ring_len);
        let (carries, rest) = rest.split_at_mut(carries_len);
        let (row_carry, plane_carries) =
            carries.split_at_mut(if is_active[across] { 4 * n } else { 0 });
        let (fluxes, buffer) = rest.split_at_mut(n);
        Self {
            block,
            job,
            tile,
            ring: Ring::new(ring, n, tile.0[across].clone(), is_active[outer]),
            faces: FaceWork { block, job, tile, buffer, limited_faces: 0 },
            fluxes,
            row_carry: Carry(row_carry),
            plane_carries,
            tally: Tally::default(),
        }
    }

    fn run(mut self) -> Tally {
        let Shape { across, outer, is_active, .. } = self.block.shape;
        let (rows, planes) = (&self.tile.0[across], &self.tile.0[outer]);
        // Plane k can be updated once the plane `lag` further on has been packed.
        let lag = self.block.shape.halo(outer) as isize;
        for k in planes.start - 2 * lag..planes.end {
            self.ring.turn();
            if is_active[across] && k >= planes.start {
                for halo in 0..2 * HALO {
                    self.pack(halo_row(rows, halo), k, Some(across));
                }
            }
            for j in rows.clone() {
                self.pack(j, k + lag, (!planes.contains(&(k + lag))).then_some(outer));
                if k >= planes.start - 1 {
                    self.row(j, k);
                }
            }
        }
        Tally { limited_faces: self.faces.limited_faces, ..self.tally }
    }

    /// The first cell of a row.
    #[inline(always)]
    fn cell(&self, j: isize, k: isize) -> [isize; 3] {
        let (Shape { across, outer, .. }, first) =
            (self.block.shape, each!(|axis| self.tile.0[axis].start));
        moved(
            moved(first, across, j - self.tile.0[across].start),
            outer,
            k - self.tile.0[outer].start,
        )
    }

    /// The cells in a row.
    #[inline(always)]
    fn count(&self) -> usize {
        self.tile.0[self.block.shape.along].len()
    }

    #[inline(always)]
    fn pack(&mut self, j: isize, k: isize, beside: Option<usize>) {
        let (cell, count) = (self.cell(j, k), self.count());
        let is_valid =
            self.block.pack(&self.job.source, cell, count, beside, self.ring.slot_mut(j));
        self.tally.has_invalid_input |= !is_valid;
    }

    /// Takes the fluxes that a row still lacks, and updates it. Of the plane before the first, only
    /// the fluxes on the high side are needed.
    #[inline(always)]
    fn row(&mut self, j: isize, k: isize) {
        let Shape { along, across, outer, variables: n, is_active, .. } = self.block.shape;
        let (first_row, lag) = (self.tile.0[across].start, self.block.shape.halo(outer));
        let (cell, ahead, ring) = (self.cell(j, k), self.look_ahead(j, k), &self.ring);
        let carried = (j - first_row) as usize * 4 * n;
        let mut plane_carry =
            Carry(self.plane_carries.get_mut(carried..carried + 4 * n).unwrap_or_default());
        if is_active[outer] {
            let slots = each!(|member| ring.slot(5 - member, j));
            self.faces.between_rows(outer, k + 1, (slots, &ahead[0]), &mut plane_carry);
            if k < self.tile.0[outer].start {
                return;
            }
        }
        if is_active[across] {
            for face in j + isize::from(j > first_row)..j + 2 {
                let slots = each!(|member| ring.slot(lag, face + member as isize - HALO as isize));
                self.faces.between_rows(across, face, (slots, &[None; 2]), &mut self.row_carry);
            }
        }
        let slot = ring.slot(lag, j);
        self.faces.along_row(([slot; 6], &ahead[1]), self.fluxes);

        let terms = each!(|axis| {
            let [low_fluxes, high_fluxes] = match axis {
                _ if axis == along => [&*self.fluxes; 2],
                _ if axis == across => self.row_carry.around(j),
                _ => plane_carry.around(k),
            };
            Term { low_fluxes, high_fluxes, is_along: axis == along, rate: self.job.rates[axis] }
        });
        let (count, spare) = (self.tile.0[along].len(), &mut *self.faces.buffer);
        let survey = self.block.finish_row(self.job, cell, count, slot, &terms, spare);
        self.tally.survey = self.tally.survey.and(survey);
    }

    /// What to fetch during the fluxes of a row: first the arrays that its update will touch, then
    /// the next row to be packed, and in three dimensions one of the next plane's halo rows.
    #[inline(always)]
    fn look_ahead(&self, j: isize, k: isize) -> [[Option<Ahead<'a, T>>; 2]; 2] {
        let (shape, job) = (&self.block.shape, self.job);
        if !shape.is_active[shape.outer] {
            return Default::default();
        }
        let ahead = |field: Field<_>, j, k| {
            Ahead::new(field.run(self.cell(j, k), shape.along), shape.variables, self.count())
        };
        let (base, written) = match job.sink {
            Some(Combination::Blend { base, backup, .. }) => {
                (Some(base), backup.unwrap_or(job.out))
            }
            _ => (None, job.out),
        };
        let (rows, newest, source) =
            (&self.tile.0[shape.across], k + HALO as isize, job.source.interior);
        let next = if j + 1 < rows.end {
            ahead(source, j + 1, newest)
        } else {
            ahead(source, rows.start, newest + 1)
        };
        let halo = Some((j - rows.start) as usize)
            .filter(|&halo| shape.is_active[shape.across] && halo < 2 * HALO);
        [
            [base.and_then(|base| ahead(base, j, k)), ahead(written.for_reading(), j, k)],
            [next, halo.and_then(|halo| ahead(source, halo_row(rows, halo), k + 1))],
        ]
    }
}
