//! Checked access to the host's arrays and scratch, at any stride and alignment.
//!
//! Slices cannot describe these: a host may interleave two outputs, let threads write different
//! rows of one array, or keep doubles at odd addresses in a common block.

mod buffer;
pub mod fan;
mod layout;
mod line;
mod nest_iter;
mod records;
mod rows;
mod span;
mod strided;
mod tables;
mod view;

pub use buffer::{ALIGNMENT_SLACK, Buffer, CACHE_LINE, List, even_part};
pub use fan::{Axis, Fan, Spacing, Spread};
pub use layout::{Layout, MAX_RANK, has_shape_but_for};
pub use line::Line;
pub use nest_iter::{NestIter, Output, Ring, Source, Target};
pub use records::Records;
pub use rows::{RowSets, Rows};
pub use span::{AnySpan, Span, SpanMut};
pub use strided::{Index, Strided};
pub use tables::{TableGrid, TableRow, Tables};
pub use view::{Array, View, ViewMut};

/// Panics unless an access is within bounds. Unlike `assert!`, all checks of a loop then share one call,
/// which makes the library a tenth smaller.
#[inline(always)]
fn check(is_within_bounds: bool) {
    #[cold]
    #[inline(never)]
    fn fail() -> ! {
        panic!("an access lies outside its array")
    }
    if !is_within_bounds {
        fail();
    }
}
