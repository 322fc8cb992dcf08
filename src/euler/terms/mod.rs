//! What a caller tells an Euler call, and is told in return. These types use nothing else in `euler`, so every layer of it
//! can use them.

mod grid;
mod options;
mod report;

pub use grid::*;
pub use options::*;
pub use report::*;
