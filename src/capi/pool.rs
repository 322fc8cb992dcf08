//! The thread pool, held by the host in a flat struct.

use super::structs::{declared_size, read_struct};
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

/// Tells a handle that was made here from zeros and from stray bits.
fn check_of(handle: i64) -> i64 {
    handle.rotate_left(29) ^ 0x6c6f_7077_656e_6f21
}

pub unsafe fn read_pool<'a>(pool: *const lopweno_pool) -> Result<Option<&'a Pool>, Error> {
    if pool.is_null() {
        return Ok(None);
    }
    let c = unsafe { read_struct(pool)? };
    require(c.check == check_of(c.handle), Error::Pool)?;
    Ok(unsafe { std::ptr::with_exposed_provenance::<Pool>(c.handle as usize).as_ref() })
}

unsafe fn empty_like(pool: *const lopweno_pool) -> Result<lopweno_pool, Error> {
    require(!pool.is_null(), Error::NullPointer)?;
    let size = unsafe { declared_size(pool)? };
    require(size == size_of::<lopweno_pool>(), Error::StructSize)?;
    Ok(lopweno_pool { size: size as i64, handle: 0, check: 0 })
}

/// Makes a pool of 1 to 1024 threads, the caller's included. The others sleep between calls.
/// This is the only call that allocates or starts a thread.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_pool_create(threads: i32, pool: *mut lopweno_pool) -> i32 {
    guard(|| unsafe {
        let empty = empty_like(pool)?;
        let made = Box::new(Pool::new(unsigned(threads, Error::Threads)?)?);
        let handle = Box::into_raw(made).expose_provenance() as i64;
        put(pool, lopweno_pool { handle, check: check_of(handle), ..empty })
    })
}

/// Ends the threads of a pool and frees it. No call may be using it, or a copy of the struct.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lopweno_pool_destroy(pool: *mut lopweno_pool) -> i32 {
    guard(|| unsafe {
        let empty = empty_like(pool)?;
        read_pool(pool)?.ok_or(Error::Pool)?;
        let handle = read_struct(pool)?.handle as usize;
        drop(Box::from_raw(std::ptr::with_exposed_provenance_mut::<Pool>(handle)));
        put(pool, empty)
    })
}
