//! The gas dynamics of a stage, as vector loops over rows of scratch. A row holds one [`Quantity`] for
//! a plane of cells or faces.
//!
//! A batch of faces passes through a few loops. Each does what is common, and lists the vectors that need more
//! for a later one. The loops know only the [`Settings`](settings::Settings); `chain` chooses them for a [`Method`]
//! and runs them in order.

mod areas;
mod batch;
mod buffer;
mod chain;
mod convert;
mod derive;
mod extent;
mod faces;
mod flux;
mod limiter;
mod method;
mod prefetch;
mod quantity;
mod rotate;
mod settings;
mod smooth;
mod speeds;
mod split;
mod states;
mod stencil;
mod table;
mod transfer;
mod update;
mod walls;

pub use convert::Conversion;
pub use extent::Extent;
pub use faces::{FaceRows, Faces, StencilLayout};
pub use method::Method;
pub use prefetch::Prefetch;
pub use quantity::Quantity;
pub use speeds::Speeds;
pub use transfer::Strip;
pub use update::{AxisFluxes, Gravity, StageFormula, Update, Updated};
pub use walls::{Beyond, Closed, Layer};

/// The cells that a stencil reaches beyond a face.
pub const HALO: usize = 3;
