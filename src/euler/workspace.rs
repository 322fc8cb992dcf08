//! The caller's scratch and threads, and the sharing of a region between them.

use std::marker::PhantomData;
use std::sync::Mutex;

use super::Grid;
use super::block::{Outcome, Region, Traversal};
use crate::error::{Error, require};
use crate::memory::{ALIGNMENT_SLACK, Layout, SpanMut};
use crate::pool::{Pool, lock};
use crate::simd::Float;

/// Fewer cells than this are done sooner than a thread wakes.
const LEAST_SHARED_CELLS: usize = 2048;

/// The scratch that a call may overwrite, and the threads that it may use.
///
/// What the scratch holds before a call does not matter, and means nothing after it.
#[derive(Debug)]
pub struct Workspace<'a, T> {
    scratch: SpanMut<'a, T>,
    pool: Option<&'a Pool>,
    exclusive: PhantomData<&'a mut [T]>,
}

impl<'a, T: Copy> Workspace<'a, T> {
    /// Works on the calling thread alone.
    pub fn new(scratch: &'a mut [T]) -> Self {
        Self { scratch: SpanMut::new(scratch), pool: None, exclusive: PhantomData }
    }

    /// Shares the work among the threads of a pool, if there is one. The size query must have been
    /// given the same pool.
    #[must_use]
    pub fn with_pool(self, pool: Option<&'a Pool>) -> Self {
        Self { pool, ..self }
    }

    /// `scratch` must be used through nothing else during the call.
    pub(crate) fn over(scratch: SpanMut<'a, T>) -> Self {
        Self { scratch, pool: None, exclusive: PhantomData }
    }
}

fn threads(pool: Option<&Pool>) -> usize {
    pool.map_or(1, Pool::threads)
}

/// The elements of scratch for the rows of each thread, then some dense copies of the state.
pub fn scratch_len(
    traversal: &Traversal,
    copies: usize,
    pool: Option<&Pool>,
) -> Result<usize, Error> {
    let len =
        copies * traversal.state_len() + threads(pool) * traversal.scratch_len() + ALIGNMENT_SLACK;
    Ok(Layout::new(&[len], &[1])?.extent())
}

impl Grid {
    /// The elements of scratch, in either precision, for [`Euler::stage`](super::Euler::stage) and
    /// [`Euler::rhs`](super::Euler::rhs): a few rows for each thread.
    pub fn stage_scratch(&self, pool: Option<&Pool>) -> Result<usize, Error> {
        scratch_len(&Traversal::of(self)?, 0, pool)
    }

    /// The elements of scratch, in either precision, for [`Euler::step`](super::Euler::step) and
    /// [`Euler::advance`](super::Euler::advance): two copies of the state more than a stage needs.
    pub fn step_scratch(&self, pool: Option<&Pool>) -> Result<usize, Error> {
        scratch_len(&Traversal::of(self)?, 2, pool)
    }
}

/// The threads of a call, with their scratch.
pub struct Threads<'a, T> {
    /// That of the calling thread comes first.
    pub scratch: SpanMut<'a, T>,
    pool: Option<&'a Pool>,
}

impl<'a, T: Float> Threads<'a, T> {
    /// Divides a workspace into the threads' scratch and dense copies of the state.
    pub fn new<const COPIES: usize>(
        work: Workspace<'a, T>,
        traversal: &Traversal,
    ) -> Result<(Self, [SpanMut<'a, T>; COPIES]), Error> {
        let Workspace { scratch, pool, .. } = work;
        let len = traversal.state_len();
        require(scratch.len() >= scratch_len(traversal, COPIES, pool)?, Error::Scratch)?;
        let own = threads(pool) * traversal.scratch_len();
        let scratch = scratch.aligned(own + COPIES * len);
        let copies = std::array::from_fn(|copy| scratch.part(own + copy * len, len));
        Ok((Self { scratch: scratch.part(0, own), pool }, copies))
    }

    /// Calls `work` for pieces that cover the region, each with the scratch of the thread that takes it.
    pub fn share(
        &self,
        traversal: &Traversal,
        region: Region,
        work: &(dyn Fn(Region, SpanMut<T>) -> Outcome + Sync),
    ) -> Outcome {
        let len = traversal.scratch_len();
        let Some(pool) = self.pool.filter(|_| region.cell_count() >= LEAST_SHARED_CELLS) else {
            return work(region, self.scratch.part(0, len));
        };
        let (scratch, numbers) = (self.scratch, Mutex::new(0..pool.threads()));
        let pieces = Mutex::new(region.pieces(traversal, pool.threads()));
        let total = Mutex::new(Outcome::default());
        pool.run(&|| {
            let Some(number) = lock(&numbers).next() else { return };
            for piece in std::iter::from_fn(|| lock(&pieces).next()) {
                let outcome = work(piece, scratch.part(number * len, len));
                let mut total = lock(&total);
                *total = total.and(outcome);
            }
        });
        *lock(&total)
    }
}
