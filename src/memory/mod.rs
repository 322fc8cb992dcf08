//! Checked access to the host's arrays and scratch, at any stride and alignment.
//!
//! Slices cannot describe these: a host may interleave two outputs, let threads write different
//! rows of one array, or keep doubles at odd addresses in a common block.

mod buffer;
mod clipped;
mod layout;
mod line;
mod records;
mod rows;
mod span;
mod spans;
mod view;

pub use buffer::{ALIGNMENT_SLACK, Buffer, Fixed};
pub use clipped::Clipped;
pub use layout::{Layout, MAX_RANK};
pub use line::Line;
pub use records::Records;
pub use rows::{RowSets, Rows};
pub use span::{Span, SpanMut};
pub use spans::Spans;
pub use view::{Array, View, ViewMut};
