//! What a march is asked to do, and what it finds.

use super::{Field, Source};
use crate::euler::rows::{Combination, Survey};
use crate::memory::{Span, SpanMut};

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
