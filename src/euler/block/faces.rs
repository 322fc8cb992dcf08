//! The fluxes of one row of faces within a tile, by whichever method was chosen.

use super::boundary::Side;
use super::{Block, Job, Region};
use crate::euler::rows::{Ahead, Faces, States, component_states};
use crate::euler::{Form, Variables};
use crate::memory::Row;
use crate::simd::Float;

/// What one row of faces hands to the next across the rows: its fluxes, and component-wise its
/// minus states. Faces of even and odd index use the two halves in turn.
pub struct Carry<'a, T>(pub &'a mut [Row<T>]);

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
    pub fn around(&self, index: isize) -> [&[Row<T>]; 2] {
        let (even, odd) = self.0.split_at(self.0.len() / 2);
        if index % 2 == 0 { [even, odd] } else { [odd, even] }
    }
}

/// Works out the faces of a tile, and counts those that were limited.
pub struct FaceWork<'a, T> {
    pub block: &'a Block<T>,
    pub job: &'a Job<'a, T>,
    pub tile: &'a Region,
    pub buffer: &'a mut [Row<T>],
    pub limited_faces: u64,
}

/// The slots of the six cells around a row of faces, and what to fetch meanwhile.
pub type Surroundings<'a, T> = ([&'a [Row<T>]; 6], &'a [Option<Ahead<'a, T>>; 2]);

impl<T: Float> FaceWork<'_, T> {
    /// The faces of a row's own axis, one more than its cells.
    #[inline(always)]
    pub fn along_row(&mut self, around: Surroundings<T>, fluxes: &mut [Row<T>]) {
        let axis = self.block.shape.along;
        let cells = &self.tile.0[axis];
        let owned = cells.len() + usize::from(self.owns(axis, cells.end));
        self.fluxes(&self.faces(axis, around, cells.len() + 1, owned), fluxes, None);
    }

    /// The faces with the given index along another axis.
    #[inline(always)]
    pub fn between_rows(
        &mut self,
        axis: usize,
        index: isize,
        around: Surroundings<T>,
        carry: &mut Carry<T>,
    ) {
        let count = self.tile.0[self.block.shape.along].len();
        let faces = self.faces(axis, around, count, if self.owns(axis, index) { count } else { 0 });
        let [fluxes, minus, next_minus] = carry.for_face(index);
        self.fluxes(&faces, fluxes, Some((index == self.tile.0[axis].start, [minus, next_minus])));
    }

    /// Whether a limited face with this index counts here. A face belongs to the cell above it, and
    /// the last face of a block to the block, unless periodicity makes it the first.
    fn owns(&self, axis: usize, index: isize) -> bool {
        let is_last = index == self.block.shape.cells[axis] as isize;
        index < self.tile.0[axis].end || (is_last && self.block.sides[axis][1] != Side::Periodic)
    }

    #[inline(always)]
    fn faces<'s>(
        &self,
        normal: usize,
        (slots, ahead): Surroundings<'s, T>,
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
            ahead,
        }
    }

    /// `carried` tells whether these are the first faces across the rows, and holds their minus
    /// states and those of the next.
    #[inline(always)]
    fn fluxes(
        &mut self,
        faces: &Faces<T>,
        out: &mut [Row<T>],
        carried: Option<(bool, [&mut [Row<T>]; 2])>,
    ) {
        let Block { method, passes, shape, .. } = self.block;
        self.limited_faces += match (method.form, method.variables) {
            (Form::Fd, _) => (passes.split_fluxes)(method, faces, self.buffer, out),
            (Form::Fv, Variables::Characteristic) => {
                (passes.volume_fluxes)(method, faces, States::FromWaves(self.buffer), out)
            }
            (Form::Fv, Variables::Component) => {
                let (minus, plus) =
                    self.buffer[..2 * shape.variables].split_at_mut(shape.variables);
                let (is_first, [minus, next_minus]) = carried.unwrap_or((true, [minus, &mut []]));
                component_states(method, faces, is_first, [minus, plus, next_minus]);
                (passes.volume_fluxes)(method, faces, States::Given([minus, plus]), out)
            }
        };
    }
}
