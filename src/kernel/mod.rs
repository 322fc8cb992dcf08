//! The vector loops that reconstruct, for the line and the Euler calls alike.
//!
//! A caller describes its work as a [`Nest`] of three loops over arrays as they lie. `js`, `z` and `lop-z`
//! have one loop for each task, in `fused`. The other rules have loops only for edges, in `passes`. Their
//! other tasks, bounds, and the vectors near masked cells, go the `general` way, which puts its own work around a loop for
//! edges. A scheme has the same bits on every way.

mod coefficients;
mod fused;
mod general;
mod given;
mod increments;
mod nest;
mod passes;
mod table;

pub use coefficients::Coefficients;
pub use general::Selection;
pub use given::GivenWeights;
pub use increments::Differences;
pub use nest::{Nest, Task};

use crate::error::Error;
use crate::memory::{Rows, Span, SpanMut, Strided};
use crate::simd::{Float, Isa};
use crate::weno::{Scheme, Weighting};
use table::Loops;

/// A checked scheme with the loops of its backend.
#[derive(Clone, Copy)]
pub struct Kernel<T: 'static> {
    pub weighting: Weighting,
    pub order: usize,
    pub isa: Isa,
    width: usize,
    loops: &'static Loops<T>,
}

impl<T: Float> Kernel<T> {
    #[inline(always)]
    pub fn new(scheme: &Scheme) -> Result<Self, Error> {
        let (isa, weighting) = (scheme.check()?, Weighting::new::<T>(scheme));
        let loops = Loops::of(isa);
        Ok(Self { weighting, order: scheme.order as usize, isa, width: loops.width, loops })
    }

    /// For waves of a gas that have been made dimensionless. Those too weak for the epsilon are lost in rounding anyway.
    #[inline(always)]
    pub fn of_dimensionless(scheme: &Scheme) -> Result<Self, Error> {
        let mut kernel = Self::new(scheme)?;
        kernel.weighting.may_underflow = false;
        Ok(kernel)
    }

    /// The lanes of a vector.
    #[inline]
    pub fn width(&self) -> usize {
        self.width
    }

    /// Whether its loops are those of [`passes`], which take some 4 KiB more of the stack.
    #[inline]
    pub fn keeps_a_batch(&self) -> bool {
        std::ptr::eq(self.loops.of_scheme(&self.weighting), &self.loops.others)
    }

    /// Does the work of a nest. A mask is taken to be mostly open: it is first ignored, and then the vectors near
    /// masked cells are done again.
    #[inline(always)]
    pub fn run(&self, nest: &Nest<T>) {
        let (weighting, order) = (&self.weighting, self.order / 2 - 1);
        let loops = self.loops.of_scheme(weighting);
        let is_plain = weighting.bounds.is_none();
        let run = match (&nest.task, &loops.tasks[order]) {
            (Task::Stretched(_), _) => self.loops.stretched_edges,
            (Task::Edges | Task::RingEdges(_), _) if is_plain => {
                loops.edges[order][usize::from(nest.low.is_some())]
            }
            (Task::Derivatives(_), Some(tasks)) if is_plain => tasks.derivatives,
            (Task::UpwindFlux(_), Some(tasks)) if is_plain => tasks.upwind_fluxes,
            (Task::SplitFlux(_), Some(tasks)) if is_plain => tasks.split_fluxes,
            _ => return self.run_generally(nest, Selection::All),
        };
        run(weighting, nest);
        if nest.mask.is_some() {
            self.run_generally(nest, Selection::NearMasked);
        }
    }

    /// Does some vectors of a nest in the way that knows masks and bounds.
    #[inline]
    pub fn run_generally(&self, nest: &Nest<T>, vectors: Selection) {
        let edges = &self.loops.of_scheme(&self.weighting).edges;
        self.loops.general[self.order / 2 - 1](&self.weighting, edges, nest, vectors);
    }

    /// At order 5, takes records of five vectors: the differences of the six cells around faces. Replaces
    /// the first by the increment from the cell below to the minus state, and the last by that from the plus
    /// state to the cell above.
    #[inline]
    pub fn face_increments(&self, records: SpanMut<T>) {
        (self.loops.of_scheme(&self.weighting).face_increments)(&self.weighting, records);
    }

    /// Finds the increment from the middle cell of each stencil to its high edge.
    #[inline]
    pub fn high_increments(&self, stencils: &Differences<T>) {
        self.loops.of_scheme(&self.weighting).high_increments[stencils.order / 2 - 1](
            &self.weighting,
            stencils,
        );
    }

    /// For whole vectors of cells of a uniform grid, writes a row for each substencil, in the order of their cells: first of
    /// the indicators, then of the weights at the low edge, and then at the high edge. A last row is 1 where the rule
    /// breaks the order of the WENO-JS weights at the high edge, and else 0.
    pub fn weights(&self, cells: &Strided<Span<T>>, out: Rows<T>) {
        self.loops.weights[self.order / 2 - 1](&self.weighting, cells, out);
    }

    #[inline]
    pub fn given_edges(&self, nest: &GivenWeights<T>) {
        self.loops.given_edges[self.order / 2 - 1](&self.weighting, nest);
    }
}
