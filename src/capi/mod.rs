//! The C ABI: checks and conversions, no numerics. `include/lopweno.h` is generated from here, so
//! the doc comments are written for C readers.

// Each `unsafe` block here passes on the contract that its own function states.
#![allow(clippy::undocumented_unsafe_blocks)]
#![allow(clippy::too_many_arguments, reason = "the ABI fixes them")]
#![allow(non_camel_case_types)]

mod arrays;
mod euler;
mod euler_f32;
mod euler_f64;
mod info;
mod line;
mod line_f32;
mod line_f64;
mod pool;
mod steps;
mod structs;
mod systems;
mod systems_f32;
mod systems_f64;

use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::codes::LOPWENO_OK;
use crate::error::Error;
use crate::simd::with_default_environment;

/// The one guard of every call: no panic unwinds into the host, and no bad argument trips its traps.
#[inline]
fn guard(call: impl FnOnce() -> Result<(), Error>) -> i32 {
    let outcome = with_default_environment(|| catch_unwind(AssertUnwindSafe(call)));
    outcome.unwrap_or(Err(Error::Internal)).map_or_else(|error| error as i32, |()| LOPWENO_OK)
}

/// A count or index, or `error` if it is negative.
#[inline(always)]
fn unsigned(value: impl Into<i64>, error: Error) -> Result<usize, Error> {
    let value = u64::try_from(value.into()).map_err(|_| error)?;
    usize::try_from(value).map_err(|_| Error::TooLarge)
}

#[inline(always)]
fn count(value: i64) -> Result<usize, Error> {
    unsigned(value, Error::Size)
}

/// A number for which zero means the default.
#[inline(always)]
fn given(value: f64) -> Option<f64> {
    (value != 0.0).then_some(value)
}

/// Writes a result through a required pointer.
///
/// # Safety
/// `to` must be null or writable.
unsafe fn put<X>(to: *mut X, value: X) -> Result<(), Error> {
    crate::error::require(!to.is_null(), Error::NullPointer)?;
    unsafe { to.write_unaligned(value) };
    Ok(())
}
