//! What a line call does along each line: which stencils it takes, and where their results go.

use super::stretched::stretched_len;
use super::table::Loops;
use crate::codes::*;
use crate::error::{Error, require};
use crate::kernel::Kernel;
use crate::memory::Span;
use crate::named::named;
use crate::real::Real;
use crate::weno::Scheme;

named! {
    /// What lies beyond the ends of a line of `n` cells.
    ///
    /// With [`Ends::Ghosts`] there are `n - order` faces, `n - order + 1` cells with edges and
    /// `n - order - 1` with derivatives. Otherwise every cell has them, and there are `n + 1` faces,
    /// face `i` being the low face of cell `i`.
    pub enum Ends (unknown: UnknownEnds) {
        /// Nothing: only whole stencils are used.
        Ghosts = LOPWENO_ENDS_GHOSTS, c"ghosts";
        /// The other end.
        Periodic = LOPWENO_ENDS_PERIODIC, c"periodic";
        /// Copies of the last cell; for a derivative, of the last slope.
        Extend = LOPWENO_ENDS_EXTEND, c"extend";
        /// Masked cells, so that the order falls towards the ends.
        Reduce = LOPWENO_ENDS_REDUCE, c"reduce";
    }
}

/// What is made of a line.
#[derive(Clone, Copy)]
pub enum Task<'a, T> {
    /// The minus and plus states of each face, from the coefficients of a stretched grid if given.
    Faces(Option<Span<'a, T>>),
    Edges,
    UpwindFlux,
    /// The faces of the line of slopes, with this spacing.
    Derivative(f64),
}

/// A checked call.
///
/// An item is one stencil: around a cell, or for a flux around a face. Item `i` starts at value
/// `i - lead` of the line. Its high edge, or its flux, goes to place `i` of one output, and its low
/// edge to place `i - lag` of the other.
pub struct Plan<'a, T: 'static> {
    pub kernel: Kernel<T>,
    pub loops: &'static Loops<T>,
    pub scheme: &'a Scheme,
    pub task: Task<'a, T>,
    pub ends: Ends,
    /// The values that stencils are made of: cells, or for a derivative slopes.
    pub values: usize,
    /// The values in a stencil.
    pub members: usize,
    pub lead: usize,
    pub lag: usize,
    /// The length of each output.
    pub outputs: usize,
}

impl<'a, T: Real> Plan<'a, T> {
    #[inline(always)]
    pub fn new(
        scheme: &'a Scheme,
        task: Task<'a, T>,
        ends: Ends,
        cells: usize,
        has_mask: bool,
    ) -> Result<Self, Error> {
        let kernel = Kernel::new(scheme)?;
        let order = kernel.order();
        require(
            scheme.rule.has_every_order() || !(has_mask || ends == Ends::Reduce),
            Error::OrderOfRule,
        )?;
        let (members, lead, lag) = match task {
            Task::Faces(_) | Task::Derivative(_) => (order, order / 2 + 1, 1),
            Task::Edges => (order, order / 2, 0),
            Task::UpwindFlux => (order + 1, order / 2 + 1, 0),
        };
        let (is_derivative, is_flux) =
            (matches!(task, Task::Derivative(_)), matches!(task, Task::UpwindFlux));
        let too_short =
            if matches!(task, Task::Faces(_)) { Error::Shape } else { Error::ShortLine };
        let values = cells
            .checked_sub(usize::from(is_derivative && ends != Ends::Periodic))
            .ok_or(too_short)?;
        let (lead, outputs) = match ends {
            Ends::Ghosts => (0, (values + 1).checked_sub(members + lag).ok_or(too_short)?),
            _ => require(values > 0, too_short).map(|()| (lead, cells + usize::from(is_flux)))?,
        };
        match task {
            Task::Faces(Some(coefficients)) => {
                scheme.require_fifth_order().and(scheme.require_averages())?;
                require(coefficients.len() >= stretched_len(outputs)?, Error::Shape)?;
            }
            Task::Derivative(spacing) => {
                scheme.require_averages().and(scheme.require_no_bounds())?;
                require(
                    (T::TINY..f64::INFINITY).contains(&T::of(spacing).widen()),
                    Error::Spacing,
                )?;
            }
            _ => {}
        }
        let loops = T::line_loops(kernel.isa);
        Ok(Self { kernel, loops, scheme, task, ends, values, members, lead, lag, outputs })
    }
}

impl<T> Plan<'_, T> {
    /// The value that stands at an index, which may lie beyond the ends.
    #[inline]
    pub fn source(&self, index: isize) -> usize {
        match self.ends {
            _ if self.is_inside(index) => index as usize,
            Ends::Periodic => index.rem_euclid(self.values as isize) as usize,
            _ => index.clamp(0, self.values as isize - 1) as usize,
        }
    }

    #[inline]
    pub fn is_inside(&self, index: isize) -> bool {
        (index as usize) < self.values
    }

    /// The items whose stencils lie within the line.
    #[inline]
    pub fn inner_items(&self) -> std::ops::Range<usize> {
        self.lead..(self.values + self.lead + 1).saturating_sub(self.members).max(self.lead)
    }
}
