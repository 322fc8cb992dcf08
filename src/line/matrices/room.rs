//! How a system shares out its working memory.

use super::System;
use super::products::Task;
use crate::line::amplitudes::Amplitudes;
use crate::line::ends::Ends;
use crate::memory::{SpanMut, Tables, even_part};
use crate::simd::Float;

/// The most faces that go through the loops together, and the most cells of a window. More would leave the L1 cache.
pub const FACES_AT_ONCE: usize = 5;
const MOST_SLOTS: usize = 24;

/// The cells around a face at the highest order.
const LEAST_SLOTS: usize = 8;

pub struct Room<'a, T> {
    pub task: Task,
    pub variables: usize,
    pub order: usize,
    /// The cells of a window, and the faces and the waves that go through the loops together.
    pub slots: usize,
    pub faces: usize,
    pub waves: usize,
    /// The window, and the same as a table for each set with a row for each variable and a column for each slot.
    pub cells: SpanMut<'a, T>,
    pub window: Tables<SpanMut<'a, T>>,
    /// Some rows of a matrix and their speeds, if they have to be copied.
    pub entries: SpanMut<'a, T>,
    pub speeds: SpanMut<'a, T>,
    pub amplitudes: Amplitudes<'a, T>,
    /// A table for each side, with the states of all waves in a row for each face.
    pub results: Tables<SpanMut<'a, T>>,
    /// For each face, some of its variables.
    pub out: SpanMut<'a, T>,
}

impl<'a, T: Float> Room<'a, T> {
    /// The memory for the shortest window, and for one wave of one face at a time.
    pub fn least_bytes(system: &System<T>) -> usize {
        let (n, task) = (system.variables(), system.task);
        let vectors = (LEAST_SLOTS * task.sets() + task.sides()) * n + per_wave(system, 1);
        vectors * system.kernel.width() * size_of::<T>()
    }

    /// A large system gets a short window, and takes few faces and waves at a time.
    pub fn new(system: &System<T>, most_waves: usize, mut memory: SpanMut<'a, T>) -> Self {
        let (kernel, task, n) = (system.kernel, system.task, system.variables());
        let order = kernel.order;
        let width = kernel.width();
        let sides = task.sides();
        let vectors = memory.len() >> width.ilog2();
        let per_cell = n * task.sets();
        // In the widest vectors a long window would leave room for too few faces.
        let most = if width * size_of::<T>() < 64 { MOST_SLOTS } else { 2 * LEAST_SLOTS };
        let slots = (2 * vectors / (3 * per_cell)).clamp(LEAST_SLOTS, most);
        let per_wave = |faces| per_wave(system, faces);
        let free = |faces| (vectors - slots * per_cell).saturating_sub(faces * sides * n);
        let mut faces = FACES_AT_ONCE.min(slots - order);
        while faces > 1 && free(faces) < n.min(most_waves) * per_wave(faces) {
            faces -= 1;
        }
        let waves = n.min(even_part(n, (free(faces) / per_wave(faces)).min(most_waves)));
        let mut take = |vectors: usize| memory.take(vectors * width);
        let cells = take(slots * per_cell);
        Self {
            task,
            order,
            variables: n,
            slots,
            faces,
            waves,
            cells,
            window: Tables::dense(cells, width, [slots, n, task.sets()]),
            entries: take(faces * waves * n),
            speeds: take(faces * waves),
            results: Tables::dense(take(sides * faces * n), width, [n, faces, sides]),
            out: take(faces * waves),
            amplitudes: Amplitudes::by_stencil(kernel, memory, stencils(system, faces) * waves),
        }
    }

    /// The first row and the number of rows of each part of a matrix that goes through the loops at once.
    #[inline(always)]
    pub fn some_rows(&self) -> impl Iterator<Item = (usize, usize)> {
        let firsts = std::iter::successors(Some(0), |first| {
            Some(first + self.waves).filter(|&next| next < self.variables)
        });
        firsts.map(|first| (first, self.waves.min(self.variables - first)))
    }
}

/// The stencils of one wave on one side of some faces. A lower order takes as many again, but has only one face.
fn stencils<T: Float>(system: &System<T>, faces: usize) -> usize {
    faces.max(1 + usize::from(system.stencils.ends == Ends::Reduce))
}

/// The vectors that one wave of some faces takes.
fn per_wave<T: Float>(system: &System<T>, faces: usize) -> usize {
    faces * (system.variables() + 2)
        + stencils(system, faces) * Amplitudes::<T>::vectors_per_wave(system.kernel.order, true)
}
