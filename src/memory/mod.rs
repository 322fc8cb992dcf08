//! Checked access to the host's arrays and scratch, at any stride and alignment.
//!
//! Slices cannot describe these: a host may interleave two outputs, let threads write different
//! rows of one array, or keep doubles at odd addresses in a common block.

mod layout;
mod line;
mod row;
mod span;
mod view;

pub use layout::{Layout, MAX_RANK};
pub use line::Line;
pub use row::Row;
pub use span::{Span, SpanMut};
pub use view::{View, ViewMut};
