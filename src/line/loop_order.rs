//! The order of the loops over some arrays.

use crate::memory::MAX_RANK;

/// The most lines that are interleaved in one loop with their axis.
const MOST_INTERLEAVED: usize = 64;

/// Loops that cover an array, the innermost first. There are at least three, and the axis of the lines is
/// among those.
pub struct LoopOrder {
    /// For each loop, the dimension whose stride it takes, and its length.
    pub dimensions: [usize; MAX_RANK],
    pub counts: [usize; MAX_RANK],
    pub len: usize,
    /// The loop along the lines.
    pub axis: usize,
    /// The iterations of that loop from one cell of a line to the next. With `q(m,i)` and lines along `i`, it is
    /// the number of variables.
    pub interleaved: usize,
}

impl LoopOrder {
    /// The order of no loops, to be [`LoopOrder::set`].
    pub const NONE: Self =
        Self { dimensions: [0; _], counts: [1; _], len: 0, axis: MAX_RANK, interleaved: 1 };

    /// Puts the finest strides innermost, and joins loops that follow on from each other in every array.
    #[inline(always)]
    pub fn set(
        &mut self,
        shape: &[usize],
        (axis, stencils): (usize, usize),
        arrays: &[&[isize]],
        may_interleave: bool,
    ) {
        // The last array is an output, if there is one, and then has no two strides alike.
        let guide = arrays[arrays.len() - 1];
        let mut left = shape
            .iter()
            .enumerate()
            .fold(0_u32, |left, (k, &count)| left | u32::from(count > 1) << k);
        left = left & !(1 << axis) | u32::from(stencils > 1) << axis;
        while left != 0 {
            let mut dimension = left.trailing_zeros() as usize;
            let mut others = left & (left - 1);
            while others != 0 {
                let other = others.trailing_zeros() as usize;
                if guide[other].unsigned_abs() < guide[dimension].unsigned_abs() {
                    dimension = other;
                }
                others &= others - 1;
            }
            left ^= 1 << dimension;
            let (is_axis, last) = (dimension == axis, self.len.saturating_sub(1));
            let inner = self.dimensions[last];
            let iterations = self.counts[last];
            let count = if is_axis { stencils } else { shape[dimension] };
            let may_join = match is_axis {
                true => self.len == 1 && may_interleave && iterations <= MOST_INTERLEAVED,
                false => self.len > 0 && self.axis != last,
            };
            if may_join
                && arrays
                    .iter()
                    .all(|of| of[inner].checked_mul(iterations as isize) == Some(of[dimension]))
            {
                self.counts[last] *= count;
                self.interleaved = if is_axis { iterations } else { self.interleaved };
            } else {
                (self.dimensions[self.len], self.counts[self.len], self.len) =
                    (dimension, count, self.len + 1);
            }
            self.axis = if is_axis { self.len - 1 } else { self.axis };
        }
        if stencils == 1 {
            (self.dimensions[self.len], self.axis, self.len) = (axis, self.len, self.len + 1);
        }
        while self.axis > 2 {
            self.swap(self.axis, self.axis - 1);
        }
    }

    /// Exchanges two loops.
    #[inline(always)]
    pub fn swap(&mut self, a: usize, b: usize) {
        self.dimensions.swap(a, b);
        self.counts.swap(a, b);
        self.axis = match self.axis {
            axis if axis == a => b,
            axis if axis == b => a,
            axis => axis,
        };
    }
}
