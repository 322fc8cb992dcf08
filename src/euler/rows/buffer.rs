//! What the loops over a batch of faces hand to each other and to the kernel.

use super::faces::Faces;
use crate::euler::physics::waves::{RoeAverage, STORED_AVERAGE};
use crate::memory::{Records, SpanMut};
use crate::simd::{Lanes, each};

/// The differences of neighbours for one variable: five around a face, or four for each split flux.
pub const FACE_DIFFERENCES: usize = 5;
pub const SPLIT_DIFFERENCES: usize = 8;

/// The elements of a buffer for one face: its Roe average, and so many differences of each variable.
pub const fn len_per_face(variables: usize, per_variable: usize) -> usize {
    STORED_AVERAGE + variables * per_variable
}

/// The part of the buffer for so many faces that holds the differences. The
/// [`Kernel`](crate::kernel::Kernel) replaces some of them by increments.
#[inline(always)]
pub fn differences<T: Copy>(
    buffer: SpanMut<T>,
    variables: usize,
    per_variable: usize,
    faces: usize,
) -> SpanMut<T> {
    buffer.part(STORED_AVERAGE * faces, per_variable * variables * faces)
}

/// The buffer of a batch, with a record for each of its vectors.
#[derive(Clone, Copy)]
pub struct BatchBuffer<'a, V, const N: usize, const DIFFERENCES: usize> {
    averages: Records<'a, V, [V; STORED_AVERAGE]>,
    differences: Records<'a, V, [[V; DIFFERENCES]; N]>,
}

impl<'a, V: Lanes, const N: usize, const DIFFERENCES: usize> BatchBuffer<'a, V, N, DIFFERENCES> {
    #[inline(always)]
    pub fn new(faces: &Faces<'a, V::Float>, count: usize) -> Self {
        let buffer = faces.rows.buffer;
        Self {
            averages: buffer.part(0, STORED_AVERAGE * count * V::WIDTH).records().first(count),
            differences: differences(buffer, N, DIFFERENCES, count * V::WIDTH)
                .records()
                .first(count),
        }
    }

    #[inline(always)]
    pub fn set_average(&self, k: usize, average: RoeAverage<V, N>) {
        average.store(self.averages, k);
    }

    #[inline(always)]
    pub fn average(&self, k: usize) -> RoeAverage<V, N> {
        RoeAverage::load(self.averages, k)
    }

    /// One difference of every variable.
    #[inline(always)]
    pub fn difference(&self, k: usize, j: usize) -> [V; N] {
        each!(|m| self.differences.get(k, m * DIFFERENCES + j))
    }

    #[inline(always)]
    pub fn set_difference(&self, k: usize, j: usize, values: [V; N]) {
        for (m, value) in values.into_iter().enumerate() {
            self.differences.set(k, m * DIFFERENCES + j, value);
        }
    }
}
