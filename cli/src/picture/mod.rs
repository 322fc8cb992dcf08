//! Charts and maps, laid out once as a scene and written as PNG or SVG.
//!
//! The font is compiled in, so nothing is needed from the system.

mod axes;
mod chart;
mod font;
mod map;
mod png;
mod scene;
mod svg;

pub use chart::{Chart, Mark, PALETTE, Series, charts};
pub use map::{Field, maps};
pub use scene::Scene;
