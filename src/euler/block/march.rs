//! The driver of a stage: one pass over memory, from packed rows to fluxes to updated cells.
//!
//! A tile is visited plane by plane; in two dimensions a plane is one row. The last six planes stay
//! packed in a ring, and the flux on a row's high side is kept as the next one's low flux, so no
//! cell is read twice and no flux computed twice.

use super::boundary::Side;
use super::pack::pad;
use super::region::TILE_ROWS;
use super::{Block, Field, Region, Shape, Source};
use crate::euler::rows::{
    BUFFER_ROWS, Combination, Faces, HALO, LEAD, Survey, Term, Update, component_states,
    rows_per_slot,
};
use crate::euler::{Form, Variables};
use crate::memory::{Row, Span, SpanMut};
use crate::simd::{Float, each};

/// What to do with a state.
#[derive(Clone, Copy)]
pub struct Job<'a, T> {
    pub source: Source<'a, T>,
    /// For each axis: the global wave speed, the limiter's reach, and `dt / dx`.
    pub wave_speeds: [T; 3],
    pub reaches: [T; 3],
    pub rates: [T; 3],
    /// The acceleration times `dt`.
    pub gravity: Option<[T; 3]>,
    pub sink: Sink<'a, T>,
    pub out: Field<SpanMut<'a, T>>,
}

/// What is written.
#[derive(Clone, Copy)]
pub enum Sink<'a, T> {
    /// The fluxes of a line.
    Fluxes,
    /// The change of each cell.
    Change,
    /// The state plus its change.
    Forward,
    /// That, blended with `base`, which may be the output; `backup` receives a copy of the base.
    Blend { weight: T, base: Field<Span<'a, T>>, backup: Option<Field<SpanMut<'a, T>>> },
}

/// What a march has found.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub has_invalid_input: bool,
    /// Of the updated cells.
    pub survey: Survey,
    pub limited_faces: u64,
}

impl Tally {
    #[must_use]
    pub fn and(self, other: Self) -> Self {
        Self {
            has_invalid_input: self.has_invalid_input || other.has_invalid_input,
            survey: self.survey.and(other.survey),
            limited_faces: self.limited_faces + other.limited_faces,
        }
    }
}

impl Shape {
    fn halo(&self, axis: usize) -> usize {
        if self.is_active[axis] { HALO } else { 0 }
    }

    /// The rows of scratch for the ring, for the carries and for the work on one row.
    fn scratch_parts(&self) -> [usize; 3] {
        let (rows, n) = (self.cells[self.across].min(TILE_ROWS), self.variables);
        let slots = (2 * self.halo(self.outer)).max(1) * (rows + 2 * self.halo(self.across));
        let carries = rows * usize::from(self.is_active[self.outer])
            + usize::from(self.is_active[self.across]);
        [slots * rows_per_slot(n), carries * 4 * n, 3 * n + BUFFER_ROWS]
    }

    /// The rows of scratch that one thread needs.
    pub fn scratch_rows(&self) -> usize {
        self.scratch_parts().iter().sum()
    }
}

/// The scratch in which one row of faces is worked out.
struct Bench<'a, T> {
    buffer: &'a mut [Row<T>],
    minus: &'a mut [Row<T>],
    plus: &'a mut [Row<T>],
}

/// What one row of faces hands to the next across the rows: its fluxes, and component-wise its
/// minus states. Faces of even and odd index use the two halves in turn.
struct Carry<'a, T>(&'a mut [Row<T>]);

impl<T> Carry<'_, T> {
    /// The fluxes and minus states of face `index`, and the minus states of the next.
    fn for_face(&mut self, index: isize) -> [&mut [Row<T>]; 3] {
        let n = self.0.len() / 4;
        let (even, odd) = self.0.split_at_mut(2 * n);
        let (this, next) = if index % 2 == 0 { (even, odd) } else { (odd, even) };
        let (fluxes, minus) = this.split_at_mut(n);
        [fluxes, minus, &mut next[n..]]
    }

    /// The fluxes on the low and the high side of cell `index`.
    fn around(&self, index: isize) -> [&[Row<T>]; 2] {
        let (even, odd) = self.0.split_at(self.0.len() / 2);
        if index % 2 == 0 { [even, odd] } else { [odd, even] }
    }
}

/// The march through one tile.
struct March<'a, T> {
    block: &'a Block<T>,
    job: &'a Job<'a, T>,
    tile: Region,
    /// The cells in a row.
    count: usize,
    bench: Bench<'a, T>,
    tally: Tally,
}

impl<T: Float> Block<T> {
    /// Does a job for a region, with [`Shape::scratch_rows`] of scratch.
    pub fn march(&self, job: &Job<T>, region: Region, scratch: &mut [Row<T>]) -> Tally {
        let ([ring, carries, _], n) = (self.shape.scratch_parts(), self.shape.variables);
        let (ring, rest) = scratch.split_at_mut(ring);
        let (carries, rest) = rest.split_at_mut(carries);
        let (fluxes, rest) = rest.split_at_mut(n);
        let (minus, rest) = rest.split_at_mut(n);
        let (plus, buffer) = rest.split_at_mut(n);
        region.tiles(&self.shape).fold(Tally::default(), |tally, tile| {
            let (count, bench) = (tile.0[self.shape.along].len(), Bench { buffer, minus, plus });
            March { block: self, job, tile, count, bench, tally }.run(ring, carries, fluxes)
        })
    }
}

impl<T: Float> March<'_, T> {
    fn run(mut self, ring: &mut [Row<T>], carries: &mut [Row<T>], fluxes: &mut [Row<T>]) -> Tally {
        let shape = &self.block.shape;
        let Shape { along, across, outer, variables: n, .. } = *shape;
        let (rows, planes) = (self.tile.0[across].clone(), self.tile.0[outer].clone());
        let (row_halo, plane_halo) = (shape.halo(across) as isize, shape.halo(outer) as isize);
        let slot_rows = |cell: [isize; 3]| {
            let plane = (cell[outer] - planes.start + plane_halo) % 6;
            let slot =
                plane * (rows.len() as isize + 2 * row_halo) + cell[across] - rows.start + row_halo;
            slot as usize * rows_per_slot(n)..(slot as usize + 1) * rows_per_slot(n)
        };
        let (row_carry, plane_carries) = carries.split_at_mut(if row_halo > 0 { 4 * n } else { 0 });
        let mut row_carry = Carry(row_carry);

        let mut cell = [self.tile.0[along].start; 3];
        for k in planes.start - plane_halo..planes.end + plane_halo {
            for j in rows.start - row_halo..rows.end + row_halo {
                (cell[across], cell[outer]) = (j, k);
                let beside = match (rows.contains(&j), planes.contains(&k)) {
                    (true, true) => None,
                    (false, true) => Some(across),
                    (true, false) => Some(outer),
                    (false, false) => continue,
                };
                let slot = &mut ring[slot_rows(cell)];
                self.tally.has_invalid_input |=
                    !self.block.pack(&self.job.source, cell, self.count, beside, slot);

                // The row just packed is the last that the row three planes back was waiting for.
                cell[outer] -= plane_halo;
                if !rows.contains(&j) || cell[outer] < planes.start - 1 {
                    continue;
                }
                // The six slots around the face on the low side of the cell `offset` further on.
                let slots = |axis: usize, offset: isize| {
                    each!(|member| {
                        let mut neighbour = cell;
                        neighbour[axis] += offset + member as isize - HALO as isize;
                        &ring[slot_rows(neighbour)]
                    })
                };
                let row = if plane_halo > 0 {
                    (j - rows.start) as usize * 4 * n..(j - rows.start + 1) as usize * 4 * n
                } else {
                    0..0
                };
                let mut plane_carry = Carry(&mut plane_carries[row]);
                if plane_halo > 0 {
                    self.faces_between_rows(
                        outer,
                        cell[outer] + 1,
                        slots(outer, 1),
                        &mut plane_carry,
                    );
                    if cell[outer] < planes.start {
                        continue;
                    }
                }
                if row_halo > 0 {
                    for offset in isize::from(j > rows.start)..2 {
                        self.faces_between_rows(
                            across,
                            j + offset,
                            slots(across, offset),
                            &mut row_carry,
                        );
                    }
                }
                let slot = &ring[slot_rows(cell)];
                self.faces_along_row(slot, fluxes);
                let mut sides = [[&*fluxes; 2]; 3];
                (sides[across], sides[outer]) =
                    (row_carry.around(j), plane_carry.around(cell[outer]));
                self.finish_row(cell, slot, sides);
            }
        }
        self.tally
    }

    /// Whether a limited face with this index counts here. A face belongs to the cell above it, and
    /// the last face of a block to the block, unless periodicity makes it the first.
    fn owns(&self, axis: usize, index: isize) -> bool {
        let is_last = index == self.block.shape.cells[axis] as isize;
        index < self.tile.0[axis].end || (is_last && self.block.sides[axis][1] != Side::Periodic)
    }

    fn faces<'s>(
        &self,
        normal: usize,
        slots: [&'s [Row<T>]; 6],
        count: usize,
        owned: usize,
    ) -> Faces<'s, T> {
        let (wave_speed, reach) = (self.job.wave_speeds[normal], self.job.reaches[normal]);
        Faces {
            slots,
            is_along: normal == self.block.shape.along,
            normal,
            count,
            owned,
            wave_speed,
            reach,
        }
    }

    fn faces_along_row(&mut self, slot: &[Row<T>], fluxes: &mut [Row<T>]) {
        let axis = self.block.shape.along;
        let owned = self.count + usize::from(self.owns(axis, self.tile.0[axis].end));
        self.fluxes(&self.faces(axis, [slot; 6], self.count + 1, owned), fluxes, None);
    }

    fn faces_between_rows(
        &mut self,
        axis: usize,
        index: isize,
        slots: [&[Row<T>]; 6],
        carry: &mut Carry<T>,
    ) {
        let faces = self.faces(
            axis,
            slots,
            self.count,
            if self.owns(axis, index) { self.count } else { 0 },
        );
        let [fluxes, minus, next_minus] = carry.for_face(index);
        self.fluxes(&faces, fluxes, Some((index == self.tile.0[axis].start, [minus, next_minus])));
    }

    /// Computes a row of fluxes. `carried` tells whether these are the first faces across the rows,
    /// and holds their minus states and those of the next.
    fn fluxes(
        &mut self,
        faces: &Faces<T>,
        out: &mut [Row<T>],
        carried: Option<(bool, [&mut [Row<T>]; 2])>,
    ) {
        let Block { method, passes, .. } = self.block;
        let Bench { buffer, minus, plus } = &mut self.bench;
        self.tally.limited_faces += match (method.form, method.variables) {
            (Form::Fd, _) => (passes.split_fluxes)(method, faces, buffer, out),
            (Form::Fv, Variables::Characteristic) => {
                (passes.characteristic_states)(method, faces, buffer, [minus, plus]);
                (passes.fluxes_of_states)(method, faces, [minus, plus], out)
            }
            (Form::Fv, Variables::Component) => {
                let (is_first, [minus, next_minus]) = carried.unwrap_or((true, [minus, &mut []]));
                component_states(method, faces, is_first, [minus, plus, next_minus]);
                (passes.fluxes_of_states)(method, faces, [minus, plus], out)
            }
        };
    }

    /// Writes the result for the row from `cell` on, given its low and high fluxes along each axis.
    fn finish_row(&mut self, cell: [isize; 3], slot: &[Row<T>], fluxes: [[&[Row<T>]; 2]; 3]) {
        let (block, job, count) = (self.block, self.job, self.count);
        let (along, rows) = (block.shape.along, &mut *self.bench.minus);
        let combination = match job.sink {
            Sink::Fluxes => {
                let is_last = self.tile.0[along].end == block.shape.cells[along] as isize;
                return job.out.write(
                    cell,
                    along,
                    count + usize::from(is_last),
                    fluxes[along][0],
                    LEAD,
                );
            }
            Sink::Change => Combination::Change,
            Sink::Forward => Combination::Forward,
            Sink::Blend { weight, base, backup } => {
                base.read(cell, along, count, rows, LEAD);
                pad(rows, LEAD + count, LEAD + count.next_multiple_of(block.width()));
                if let Some(backup) = backup {
                    backup.write(cell, along, count, rows, LEAD);
                }
                Combination::Blend(weight)
            }
        };
        let terms: [Term<T>; 3] = each!(|axis| {
            let [low_fluxes, high_fluxes] = fluxes[axis];
            Term { low_fluxes, high_fluxes, is_along: axis == along, rate: job.rates[axis] }
        });
        let terms = &terms[..block.shape.axes().count()];
        (block.passes.update)(
            &Update { cells: slot, count, terms, gravity: job.gravity, combination },
            rows,
        );
        job.out.write(cell, along, count, rows, LEAD);
        if combination != Combination::Change {
            self.tally.survey = self.tally.survey.and(block.survey_row(rows, count));
        }
    }
}
