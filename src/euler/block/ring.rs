//! The packed rows of the last six planes of a tile.

use std::ops::Range;

use crate::euler::rows::{HALO, rows_per_slot};
use crate::memory::Row;
use crate::simd::each;

/// Six planes of slots, or in one dimension a single slot. In three dimensions there are also slots
/// for the halo rows of the one plane that is being updated.
pub struct Ring<'a, T> {
    scratch: &'a mut [Row<T>],
    slot_len: usize,
    rows: Range<isize>,
    /// The first slot of each plane, the oldest first.
    starts: [usize; 6],
}

impl<'a, T> Ring<'a, T> {
    pub fn new(
        scratch: &'a mut [Row<T>],
        variables: usize,
        rows: Range<isize>,
        has_planes: bool,
    ) -> Self {
        let starts = each!(|plane| if has_planes { plane * rows.len() } else { 0 });
        Self { scratch, slot_len: rows_per_slot(variables), rows, starts }
    }

    /// Gives the place of the oldest plane to a new one.
    #[inline(always)]
    pub fn turn(&mut self) {
        self.starts = each!(|plane| self.starts[(plane + 1) % 6]);
    }

    #[inline(always)]
    fn place(&self, age: usize, row: isize) -> Range<usize> {
        let halo = 6 * self.rows.len() + HALO;
        let slot = match row {
            _ if row < self.rows.start => halo.wrapping_add_signed(row - self.rows.start),
            _ if row >= self.rows.end => halo.wrapping_add_signed(row - self.rows.end),
            _ => self.starts[5 - age].wrapping_add_signed(row - self.rows.start),
        };
        slot * self.slot_len..(slot + 1) * self.slot_len
    }

    /// A halo row, or a row of the plane that lies `age` planes before the newest.
    #[inline(always)]
    pub fn slot(&self, age: usize, row: isize) -> &[Row<T>] {
        &self.scratch[self.place(age, row)]
    }

    /// A halo row, or a row of the newest plane.
    #[inline(always)]
    pub fn slot_mut(&mut self, row: isize) -> &mut [Row<T>] {
        let place = self.place(0, row);
        &mut self.scratch[place]
    }
}

/// The `k`th of the halo rows, three below `rows` and three above.
#[inline(always)]
pub fn halo_row(rows: &Range<isize>, k: usize) -> isize {
    (if k < HALO { rows.start } else { rows.end }) + k as isize - HALO as isize
}
