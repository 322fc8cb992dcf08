//! The working memory of a call on a system, which lies on the stack.

use crate::kernel::Kernel;
use crate::memory::{Buffer, SpanMut};
use crate::simd::Float;

/// Its size in doubles. With the frames of the loops it leaves the host 12 KiB of a stack of 64 KiB.
const USUAL: usize = 552 * 8;

/// The same beside a kernel that keeps a batch on the stack itself.
const SMALL: usize = 496 * 8;

/// Just enough for the cells around one face of the largest system in the widest vectors.
const LARGEST: usize = 640 * 8;

/// Lends a memory of at least so many bytes.
///
/// # Safety
/// The `body` may read no element before it has written it.
#[inline(always)]
pub unsafe fn with_memory<T: Float, R>(
    kernel: &Kernel<T>,
    least_bytes: usize,
    body: &dyn Fn(SpanMut<T>) -> R,
) -> R {
    let least = least_bytes / size_of::<f64>();
    if least > USUAL {
        on_stack::<T, R, LARGEST>(body)
    } else if least <= SMALL && kernel.keeps_a_batch() {
        on_stack::<T, R, SMALL>(body)
    } else {
        on_stack::<T, R, USUAL>(body)
    }
}

#[inline(never)]
fn on_stack<T: Float, R, const DOUBLES: usize>(body: &dyn Fn(SpanMut<T>) -> R) -> R {
    let mut memory = Buffer::<f64, DOUBLES>::new();
    // SAFETY: the caller of `with_memory` reads only what it has written.
    body(unsafe { memory.span() }.of_precision())
}
