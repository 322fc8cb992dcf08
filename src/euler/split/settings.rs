//! The options that the loops read.

use crate::euler::physics::gas::Gas;
use crate::euler::tolerance::Tolerance;
use crate::weno::FaceWeights;

#[derive(Clone, Copy)]
pub struct SplitSettings<T> {
    pub gas: Gas<T>,
    pub order: usize,
    /// The axis whose momentum comes first, before any rotation.
    pub normal: usize,
    pub has_metrics: bool,
    /// Whether the library splits the flux, and not the host.
    pub splits: bool,
    /// Whether the kernel needs the amplitudes themselves as well as their differences.
    pub needs_centres: bool,
    /// Whether the waves are measured in units that make them dimensionless.
    pub has_dimensionless_waves: bool,
    pub positivity: bool,
    pub tolerance: Tolerance<T>,
    /// Floors for the speeds of `u - c`, `u` and `u + c`, times the area.
    pub least_speeds: [T; 3],
    pub linear: FaceWeights<T>,
}

/// What the loops over faces know when they are compiled. With the order they unroll, and take two thirds of the
/// instructions.
pub trait Known {
    /// The order, and whether there are metrics.
    const SHAPE: Option<(usize, bool)>;
}

pub struct Nothing;
pub struct Shape<const ORDER: usize, const HAS_METRICS: bool>;

impl Known for Nothing {
    const SHAPE: Option<(usize, bool)> = None;
}

impl<const ORDER: usize, const HAS_METRICS: bool> Known for Shape<ORDER, HAS_METRICS> {
    const SHAPE: Option<(usize, bool)> = Some((ORDER, HAS_METRICS));
}
