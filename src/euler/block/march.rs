//! The driver of a stage: one pass over memory, from packed rows to fluxes to updated cells.
//!
//! A tile is visited plane by plane; in two dimensions a plane is one row. The last six planes stay
//! packed in a ring, and the flux on a row's high side is kept as the next one's low flux, so no
//! cell is read twice and no flux computed twice.

use super::faces::{Carry, FaceWork};
use super::region::{TILE_ROWS, moved};
use super::ring::{Ring, halo_row};
use super::{Block, Field, Job, Region, Shape, Tally};
use crate::euler::rows::{
    Ahead, BUFFER_ROWS, Combination, HALO, Survey, Term, Update, rows_per_slot,
};
use crate::memory::Row;
use crate::simd::{Float, each};

/// A state of fewer elements stays in cache, and is not fetched ahead.
const LEAST_FETCHED: usize = 1 << 15;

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
        [slots * rows_per_slot(n), carries * 4 * n, 3 * n + BUFFER_ROWS]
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
        tiles.fold(Tally::default(), |tally, tile| tally.and(self.march_tile(job, &tile, scratch)))
    }

    fn march_tile(&self, job: &Job<T>, tile: &Region, scratch: &mut [Row<T>]) -> Tally {
        let Shape { along, across, outer, variables: n, .. } = self.shape;
        let (count, rows, planes) = (tile.0[along].len(), &tile.0[across], &tile.0[outer]);
        let (row_halo, lag) = (self.shape.halo(across) as isize, self.shape.halo(outer));

        let [ring_len, carries_len, _] = self.shape.scratch_parts();
        let (ring, rest) = scratch.split_at_mut(ring_len);
        let (carries, rest) = rest.split_at_mut(carries_len);
        let (row_carry, plane_carries) = carries.split_at_mut(if row_halo > 0 { 4 * n } else { 0 });
        let (fluxes, rest) = rest.split_at_mut(n);
        let (minus, rest) = rest.split_at_mut(n);
        let (plus, buffer) = rest.split_at_mut(n);
        let mut ring = Ring::new(ring, n, rows.clone(), lag > 0);
        let mut work =
            FaceWork { block: self, job, tile, buffer, states: [minus, plus], limited_faces: 0 };
        let (mut row_carry, mut tally) = (Carry(row_carry), Tally::default());

        let first = tile.0.each_ref().map(|range| range.start);
        let cell_at = |j: isize, k: isize| {
            moved(moved(first, across, j - rows.start), outer, k - planes.start)
        };
        // Plane k can be updated once the plane `lag` further on has been packed.
        for k in planes.start - 2 * lag as isize..planes.end {
            let newest = k + lag as isize;
            ring.turn();
            if row_halo > 0 && k >= planes.start {
                for j in (0..2 * HALO).map(|halo| halo_row(rows, halo)) {
                    tally.has_invalid_input |= !self.pack(
                        &job.source,
                        cell_at(j, k),
                        count,
                        Some(across),
                        ring.slot_mut(j),
                    );
                }
            }
            let mut plane_carries = plane_carries.chunks_exact_mut(4 * n);
            for j in rows.clone() {
                let beside = (!planes.contains(&newest)).then_some(outer);
                tally.has_invalid_input |=
                    !self.pack(&job.source, cell_at(j, newest), count, beside, ring.slot_mut(j));
                if k < planes.start - 1 {
                    continue;
                }
                let cell = cell_at(j, k);
                let next = if j + 1 < rows.end {
                    cell_at(j + 1, newest)
                } else {
                    cell_at(rows.start, newest + 1)
                };
                let halo = (row_halo > 0)
                    .then(|| cell_at(halo_row(rows, (j - rows.start) as usize % 6), k + 1));
                let ahead = self.look_ahead(job, count, cell, [Some(next), halo]);
                let mut plane_carry = Carry(plane_carries.next().unwrap_or_default());
                if lag > 0 {
                    let slots = each!(|member| ring.slot(5 - member, j));
                    work.between_rows(outer, k + 1, (slots, &ahead[0]), &mut plane_carry);
                    if k < planes.start {
                        continue;
                    }
                }
                if row_halo > 0 {
                    for face in j + isize::from(j > rows.start)..j + 2 {
                        let slots =
                            each!(|member| ring.slot(lag, face - row_halo + member as isize));
                        work.between_rows(across, face, (slots, &[None; 2]), &mut row_carry);
                    }
                }
                let slot = ring.slot(lag, j);
                work.along_row(([slot; 6], &ahead[1]), fluxes);

                let terms = each!(|axis| {
                    let [low_fluxes, high_fluxes] = match axis {
                        _ if axis == along => [&*fluxes; 2],
                        _ if axis == across => row_carry.around(j),
                        _ => plane_carry.around(k),
                    };
                    Term { low_fluxes, high_fluxes, is_along: axis == along, rate: job.rates[axis] }
                });
                tally.survey = tally.survey.and(self.finish_row(
                    job,
                    cell,
                    count,
                    slot,
                    &terms,
                    work.states[0],
                ));
            }
        }
        Tally { limited_faces: work.limited_faces, ..tally }
    }

    /// What to fetch during the fluxes of the row from `cell` on: first the arrays that its update
    /// will touch, then rows that are `soon` to be packed.
    #[inline(always)]
    fn look_ahead<'a>(
        &self,
        job: &Job<'a, T>,
        count: usize,
        cell: [isize; 3],
        soon: [Option<[isize; 3]>; 2],
    ) -> [[Option<Ahead<'a, T>>; 2]; 2] {
        let Shape { along, outer, variables, is_active, .. } = self.shape;
        if !is_active[outer] || self.shape.state_len() < LEAST_FETCHED {
            return Default::default();
        }
        let (base, written) = match job.sink {
            Some(Combination::Blend { base, backup, .. }) => {
                (Some(base), backup.unwrap_or(job.out))
            }
            _ => (None, job.out),
        };
        let ahead = |field: Field<_>, cell| Ahead::new(field.run(cell, along), variables, count);
        [
            [base.and_then(|base| ahead(base, cell)), ahead(written.for_reading(), cell)],
            each!(|k| soon[k].and_then(|cell| ahead(job.source.interior, cell))),
        ]
    }

    /// Writes the result for the row from `cell` on.
    #[inline(always)]
    fn finish_row(
        &self,
        job: &Job<T>,
        cell: [isize; 3],
        count: usize,
        slot: &[Row<T>],
        terms: &[Term<T>; 3],
        spare: &mut [Row<T>],
    ) -> Survey {
        let along = self.shape.along;
        let out = job.out.run(cell, along);
        let combination = match &job.sink {
            None => {
                let is_last = cell[along] as usize + count == self.shape.cells[along];
                (self.passes.write)(&out, count + usize::from(is_last), terms[along].low_fluxes);
                return Survey::default();
            }
            Some(Combination::Change) => Combination::Change,
            Some(Combination::Forward) => Combination::Forward,
            Some(Combination::Blend { weight, base, backup }) => Combination::Blend {
                weight: *weight,
                base: base.run(cell, along),
                backup: backup.as_ref().map(|backup| backup.run(cell, along)),
            },
        };
        let terms = &terms[..self.shape.axes().count()];
        let update = Update { cells: slot, count, terms, gravity: job.gravity, combination, out };
        (self.passes.update)(&self.method.gas, &update, spare)
    }
}
