//! What a march is asked to write, and what it finds.

use super::{Block, Field, Source};
use crate::euler::rows::{Combination, Survey, Term, Update};
use crate::memory::{Row, Span, SpanMut};
use crate::simd::Float;

/// What is made of each cell and its change, with whole arrays as base and backup.
pub type Sink<'a, T> = Combination<T, Field<Span<'a, T>>, Field<SpanMut<'a, T>>>;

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
    /// Without one, the fluxes of a line are written.
    pub sink: Option<Sink<'a, T>>,
    pub out: Field<SpanMut<'a, T>>,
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

impl<T: Float> Block<T> {
    /// Writes the result for the row from `cell` on.
    #[inline(always)]
    pub(super) fn finish_row(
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
