//! A fixed set of threads for the Euler calls.
//!
//! General-purpose pools allocate as they queue work and leave their threads to end in their own
//! time. This one does neither, so a host can unload the library as soon as the pool is dropped.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{Builder, JoinHandle};

use crate::error::{Error, require};
use crate::simd::with_default_environment;

type Job<'a> = &'a (dyn Fn() + Sync);

/// Threads that share the work of a call, without changing a bit of its result.
///
/// The calling thread is one of them. Calls that use one pool at the same time take turns.
pub struct Pool {
    shared: Arc<Shared>,
    helpers: Vec<JoinHandle<()>>,
    turn: Mutex<()>,
}

#[derive(Default)]
struct Shared {
    state: Mutex<State>,
    posted: Condvar,
    finished: Condvar,
}

#[derive(Default)]
struct State {
    job: Option<Job<'static>>,
    /// Counts the jobs, so that a helper joins each once.
    serial: u64,
    /// The helpers that are inside the job.
    working: usize,
    panicked: bool,
    closing: bool,
}

/// Locks a mutex whose data no panic can leave half changed.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Pool {
    /// Starts `threads - 1` threads, which sleep between calls. `threads` is from 1 to 1024.
    pub fn new(threads: usize) -> Result<Self, Error> {
        require((1..=1024).contains(&threads), Error::Threads)?;
        let mut pool = Self { shared: Arc::default(), helpers: Vec::new(), turn: Mutex::default() };
        for _ in 1..threads {
            let shared = Arc::clone(&pool.shared);
            let helper = Builder::new().name("lopweno".into());
            let started = helper.spawn(move || with_default_environment(|| shared.help()));
            pool.helpers.push(started.map_err(|_| Error::ThreadStart)?);
        }
        Ok(pool)
    }

    /// The number of threads, the caller's included.
    pub fn threads(&self) -> usize {
        self.helpers.len() + 1
    }

    /// Runs `job` on this thread, and on each helper that wakes before it has ended here.
    pub(crate) fn run(&self, job: Job<'_>) {
        let _turn = lock(&self.turn);
        let mut state = lock(&self.shared.state);
        // SAFETY: the job is withdrawn, and every helper has left it, before this function ends.
        state.job = Some(unsafe { std::mem::transmute::<Job<'_>, Job<'static>>(job) });
        state.serial += 1;
        drop(state);
        self.shared.posted.notify_all();

        let outcome = catch_unwind(AssertUnwindSafe(job));
        let mut state = lock(&self.shared.state);
        state.job = None;
        let waited = self.shared.finished.wait_while(state, |state| state.working > 0);
        let panicked = std::mem::take(&mut waited.unwrap_or_else(PoisonError::into_inner).panicked);
        if let Err(panic) = outcome {
            resume_unwind(panic);
        }
        assert!(!panicked, "a thread of the pool panicked");
    }
}

impl Shared {
    fn help(&self) {
        let mut joined = 0;
        loop {
            let idle = |state: &mut State| {
                !state.closing && (state.job.is_none() || state.serial == joined)
            };
            let woken = self.posted.wait_while(lock(&self.state), idle);
            let mut state = woken.unwrap_or_else(PoisonError::into_inner);
            let Some(job) = state.job else { return };
            joined = state.serial;
            state.working += 1;
            drop(state);

            let panicked = catch_unwind(AssertUnwindSafe(job)).is_err();
            let mut state = lock(&self.state);
            state.working -= 1;
            state.panicked |= panicked;
            self.finished.notify_one();
        }
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        lock(&self.shared.state).closing = true;
        self.shared.posted.notify_all();
        for helper in self.helpers.drain(..) {
            // A helper catches its panics, so joining cannot fail.
            let _ = helper.join();
        }
    }
}

impl std::fmt::Debug for Pool {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Pool").field("threads", &self.threads()).finish()
    }
}
