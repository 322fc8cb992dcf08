//! The thread pool, held by the host in a flat struct.

use std::ptr::null_mut;
use std::sync::atomic::{AtomicI64, AtomicPtr, Ordering::SeqCst};

use super::structs::{Versioned, declared_size, read_struct};
use super::{guard, put, unsigned};
use crate::error::{Error, require};
use crate::pool::Pool;

/// Threads that share the work of the Euler calls, without changing a bit of any result.
///
/// Set size, call lopweno_pool_create, and leave the other fields alone. Where a call takes a pool,
/// null means the calling thread alone. Calls that use one pool at the same time take turns.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lopweno_pool {
    /// sizeof(lopweno_pool).
    pub size: i64,
    /// Private.
    pub handle: i64,
    /// Private.
    pub check: i64,
}

impl Versioned for lopweno_pool {}

/// Where a pool is registered. A handle is the number of a slot, counted from 2, and is valid for as long as the slot
/// has its check, so a copy of a destroyed pool's struct is refused.
struct Slot {
    /// 0 if the slot is free.
    check: AtomicI64,
    pool: AtomicPtr<Pool>,
}

/// Not behind a lock, which a fork could leave locked for ever. Pages that are never used cost nothing.
static SLOTS: [Slot; 1 << 16] =
    [const { Slot { check: AtomicI64::new(0), pool: AtomicPtr::new(null_mut()) } }; _];
static POOLS_MADE: AtomicI64 = AtomicI64::new(0);

fn slot_of(pool: lopweno_pool) -> Result<&'static Slot, Error> {
    let slot =
        usize::try_from(pool.handle).ok().and_then(|handle| SLOTS.get(handle.wrapping_sub(2)));
    slot.filter(|slot| pool.check != 0 && slot.check.load(SeqCst) == pool.check).ok_or(Error::Pool)
}

/// # Safety
/// A struct must be null, or hold as many bytes as its `size` says. The pool must not be destroyed during `'a`.
pub unsafe fn read_pool<'a>(pool: *const lopweno_pool) -> Result<Option<&'a Pool>, Error> {
    if pool.is_null() {
        return Ok(None);
    }
    unsafe { slot_of(read_struct(pool)?)?.pool.load(SeqCst).as_ref() }.ok_or(Error::Pool).map(Some)
}

/// # Safety
/// A struct must be null, or hold as many bytes as its `size` says.
unsafe fn empty_like(pool: *const lopweno_pool) -> Result<lopweno_pool, Error> {
    require(!pool.is_null(), Error::NullPointer)?;
    Ok(lopweno_pool { size: unsafe { declared_size(pool)? } as i64, handle: 0, check: 0 })
}

/// Makes a pool of 1 to 1024 threads, the caller's included. The others sleep between calls.
/// This is the only call that allocates or starts a thread.
///
/// # Safety
/// Unless it is NULL, pool must be writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_pool_create(threads: i32, pool: *mut lopweno_pool) -> i32 {
    guard(|| unsafe {
        let empty = empty_like(pool)?;
        let made = Box::new(Pool::new(unsigned(threads, Error::Threads)?)?);
        // The address tells this pool from one that an earlier load of the library made.
        let serial = POOLS_MADE.fetch_add(1, SeqCst);
        let check = (serial << 32 ^ (&raw const *made).addr() as i64) | i64::MIN;
        let claim = |slot: &Slot| slot.check.compare_exchange(0, check, SeqCst, SeqCst).is_ok();
        let number = SLOTS.iter().position(claim).ok_or(Error::ThreadStart)?;
        SLOTS[number].pool.store(Box::into_raw(made), SeqCst);
        put(pool, lopweno_pool { handle: number as i64 + 2, check, ..empty })
    })
}

/// Ends the threads of a pool and frees it. No call may be using it. Copies of the struct are refused
/// from then on. In a forked child a pool works on the calling thread alone, and may be destroyed.
///
/// # Safety
/// Unless it is NULL, pool must be writable. No call may be using the pool.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_pool_destroy(pool: *mut lopweno_pool) -> i32 {
    guard(|| unsafe {
        let empty = empty_like(pool)?;
        let slot = slot_of(read_struct(pool)?)?;
        let made = slot.pool.swap(null_mut(), SeqCst);
        require(!made.is_null(), Error::Pool)?;
        slot.check.store(0, SeqCst);
        drop(Box::from_raw(made));
        put(pool, empty)
    })
}
