//! A fixed set of threads for the Euler calls.
//!
//! General-purpose pools allocate as they queue work and leave their threads to end in their own
//! time. This one does neither, so a host can unload the library as soon as the pool is dropped.

mod thread;

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use self::thread::Thread;
use crate::error::{Error, require};
use crate::simd::with_default_environment;

type SharedWork<'a> = &'a (dyn Fn() + Sync);

/// Threads that share the work of a call, without changing a bit of its result.
///
/// The calling thread is one of them. Calls that use one pool at the same time take turns. In a
/// forked child the pool works on the calling thread alone.
pub struct Pool {
    shared: Arc<Shared>,
    helpers: Vec<Thread>,
    /// The process that has the helpers.
    process: u32,
    turn: Mutex<()>,
}

#[derive(Default)]
struct Shared {
    state: Mutex<PoolState>,
    posted: Condvar,
    finished: Condvar,
}

#[derive(Default)]
struct PoolState {
    job: Option<SharedWork<'static>>,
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
        let mut pool = Self {
            shared: Arc::default(),
            helpers: Vec::new(),
            process: std::process::id(),
            turn: Mutex::default(),
        };
        for _ in 1..threads {
            let shared = Arc::clone(&pool.shared);
            let started =
                Thread::start(Box::new(move || with_default_environment(|| shared.help())));
            pool.helpers.push(started.ok_or(Error::ThreadStart)?);
        }
        Ok(pool)
    }

    /// The number of threads, the caller's included.
    pub fn threads(&self) -> usize {
        self.helpers.len() + 1
    }

    /// Runs `job` on this thread, and on each helper that wakes before it has ended here.
    pub(crate) fn run(&self, job: SharedWork<'_>) {
        if self.process != std::process::id() {
            return job();
        }
        let _turn = lock(&self.turn);
        let mut state = lock(&self.shared.state);
        // SAFETY: the job is withdrawn, and every helper has left it, before this function ends.
        state.job =
            Some(unsafe { std::mem::transmute::<SharedWork<'_>, SharedWork<'static>>(job) });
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
            let idle = |state: &mut PoolState| {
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
        if self.process != std::process::id() {
            return;
        }
        lock(&self.shared.state).closing = true;
        self.shared.posted.notify_all();
        self.helpers.drain(..).for_each(Thread::join);
    }
}

impl std::fmt::Debug for Pool {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Pool").field("threads", &self.threads()).finish()
    }
}
