//! Which stencils a line has, and where their results go.

use std::ops::Range;

use crate::codes::*;
use crate::error::{Error, require};
use crate::named::named;

/// At order 5 a line has this many more cells than faces.
pub const EXTRA_CELLS: usize = 5;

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

/// The stencils of a line.
///
/// Stencil `i` starts at value `i - before`. Its high edge, or its flux, goes to place `i` of one output,
/// and its low edge to place `i - low_shift` of the other.
#[derive(Clone, Copy)]
pub struct Stencils {
    pub ends: Ends,
    /// The values that stencils are made of: cells, or for a derivative slopes.
    pub values: usize,
    /// Those that lie within the line. The last slope of a periodic line joins its ends.
    within: usize,
    /// The values in a stencil.
    pub size: usize,
    pub before: usize,
    pub low_shift: usize,
    /// The length of each output.
    pub outputs: usize,
}

impl Stencils {
    /// Around each cell, for its edges.
    #[inline(always)]
    pub fn at_cells(order: usize, ends: Ends, cells: usize) -> Result<Self, Error> {
        Self {
            ends,
            values: cells,
            within: cells,
            size: order,
            before: order / 2,
            low_shift: 0,
            outputs: cells,
        }
        .checked()
    }

    /// Around each face, for its flux.
    #[inline(always)]
    pub fn at_faces(order: usize, ends: Ends, cells: usize) -> Result<Self, Error> {
        let (size, before) = (order + 1, order / 2 + 1);
        Self { ends, values: cells, within: cells, size, before, low_shift: 0, outputs: cells + 1 }
            .checked()
    }

    /// Around each cell of a line with ghosts, for the states on both sides of its faces.
    #[inline(always)]
    pub fn between_cells(order: usize, cells: usize) -> Result<Self, Error> {
        Self {
            ends: Ends::Ghosts,
            values: cells,
            within: cells,
            size: order,
            before: 0,
            low_shift: 1,
            outputs: 0,
        }
        .checked()
    }

    /// Around each slope, for the derivatives on both sides of the points.
    #[inline(always)]
    pub fn between_slopes(order: usize, ends: Ends, points: usize) -> Result<Self, Error> {
        let within = points.checked_sub(1).ok_or(Error::ShortLine)?;
        let values = if ends == Ends::Periodic { points } else { within };
        Self {
            ends,
            values,
            within,
            size: order,
            before: order / 2 + 1,
            low_shift: 1,
            outputs: points,
        }
        .checked()
    }

    /// With ghosts, only the whole stencils are left.
    #[inline(always)]
    fn checked(self) -> Result<Self, Error> {
        if self.ends != Ends::Ghosts {
            return require(self.values > 0, Error::ShortLine).map(|()| self);
        }
        let outputs = (self.values + 1).checked_sub(self.size + self.low_shift);
        Ok(Self { before: 0, outputs: outputs.ok_or(Error::ShortLine)?, ..self })
    }

    /// The value that stands in for one that may lie beyond an end. Beyond a reduced end any would do.
    #[inline(always)]
    pub fn source(&self, value: isize) -> isize {
        let len = self.values as isize;
        match self.ends {
            // This spares all but the shortest lines a division.
            Ends::Periodic if (-len..2 * len).contains(&value) => {
                value
                    + if value < 0 {
                        len
                    } else if value < len {
                        0
                    } else {
                        -len
                    }
            }
            Ends::Periodic => value.rem_euclid(len),
            _ => value.clamp(0, len - 1),
        }
    }

    /// The stencils that lie within the line.
    #[inline(always)]
    pub fn inner(&self) -> Range<usize> {
        self.before..(self.within + self.before + 1).saturating_sub(self.size)
    }
}
