//! Shapes and strides: their limits, and whether two arrays share memory.

use std::cmp::Reverse;

use crate::error::{Error, require};

/// The most axes that an array can have.
pub const MAX_RANK: usize = 7;

/// An array must hold, and stretch over, fewer elements than this.
const LIMIT: u64 = if usize::BITS < 64 { 1 << 28 } else { 1 << 40 };

/// The distance between the ends of one axis, if that is within the limit.
#[inline]
pub(super) fn reach(len: usize, stride: isize) -> Result<usize, Error> {
    let (len, step) = (len as u64, stride.unsigned_abs() as u64);
    let reach = step.saturating_mul(len.saturating_sub(1));
    require(len.max(step) < LIMIT && reach < LIMIT - 1, Error::TooLarge).map(|()| reach as usize)
}

/// Whether one shape is the `other`, except that it is `len` along one axis.
#[inline]
pub fn has_shape_but_for(shape: &[usize], other: &[usize], axis: usize, len: usize) -> bool {
    let expected = |k: usize| if k == axis { len } else { other[k] };
    shape.len() == other.len() && shape.iter().enumerate().all(|(k, &own)| own == expected(k))
}

/// The shape and element strides of an array. No offset within it can overflow.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    rank: usize,
    shape: [usize; MAX_RANK],
    strides: [isize; MAX_RANK],
    /// How far the element with all indices zero lies above the lowest one.
    origin: usize,
    /// The distance from the lowest element to just past the highest; 0 for an empty array.
    extent: usize,
}

impl Layout {
    /// The layout of no array, to be [`Layout::set`].
    pub const NONE: Self = Self { rank: 0, shape: [1; _], strides: [0; _], origin: 0, extent: 0 };

    pub fn new(shape: &[usize], strides: &[isize]) -> Result<Self, Error> {
        require(strides.len() == shape.len(), Error::Shape)?;
        let mut layout = Self::NONE;
        layout.set(shape, |axis| Ok(strides[axis])).map(|()| layout)
    }

    /// [`Layout::new`] in place, which spares a short call the copies.
    #[inline(always)]
    pub fn set(
        &mut self,
        shape: &[usize],
        stride: impl Fn(usize) -> Result<isize, Error>,
    ) -> Result<(), Error> {
        require((1..=MAX_RANK).contains(&shape.len()), Error::Shape)?;
        let (mut count, mut extent, mut origin, mut is_empty) = (1_usize, 1, 0, false);
        for (axis, &len) in shape.iter().enumerate() {
            let stride = stride(axis)?;
            let reach = reach(len, stride)?;
            (count, extent) = (count.saturating_mul(len.max(1)), extent + reach);
            require((count.max(extent) as u64) < LIMIT, Error::TooLarge)?;
            (self.shape[axis], self.strides[axis]) = (len, stride);
            origin += if stride < 0 { reach } else { 0 };
            is_empty |= len == 0;
        }
        (self.rank, self.origin, self.extent) =
            (shape.len(), origin, if is_empty { 0 } else { extent });
        Ok(())
    }

    #[inline]
    pub fn shape(&self) -> &[usize] {
        &self.shape[..self.rank]
    }

    #[inline]
    pub fn strides(&self) -> &[isize] {
        &self.strides[..self.rank]
    }

    #[inline]
    pub fn origin(&self) -> usize {
        self.origin
    }

    #[inline]
    pub fn extent(&self) -> usize {
        self.extent
    }

    /// Whether the shape is `shape`, except that it is `len` along one axis.
    #[inline]
    pub fn has_shape_but_for(&self, shape: &[usize], axis: usize, len: usize) -> bool {
        has_shape_but_for(self.shape(), shape, axis, len)
    }

    /// How far the element with the given indices lies above the lowest one.
    #[inline]
    pub fn offset(&self, index: &[usize]) -> usize {
        let steps = index.iter().zip(self.strides()).map(|(&k, stride)| k as isize * stride);
        self.origin.wrapping_add_signed(steps.sum())
    }

    /// The step and the greatest index of each axis that is longer than 1.
    fn steps(&self) -> impl Iterator<Item = (usize, usize)> {
        let axes = self.shape().iter().zip(self.strides());
        axes.filter(|&(&len, _)| len > 1).map(|(&len, stride)| (stride.unsigned_abs(), len - 1))
    }

    /// Checks that no two elements share an address: each axis steps over all the finer ones.
    #[inline]
    pub fn require_distinct(&self) -> Result<(), Error> {
        let shape = self.shape();
        let strides = self.strides();
        let mut nested = true;
        for axis in (0..shape.len()).filter(|&axis| shape[axis] > 1) {
            let (step, mut finer) = (strides[axis].unsigned_abs(), 0);
            for (other, (&len, stride)) in shape.iter().zip(strides).enumerate() {
                if other != axis && stride.unsigned_abs() <= step {
                    finer += stride.unsigned_abs() * len.saturating_sub(1);
                }
            }
            nested &= step > finer;
        }
        require(nested || self.extent == 0, Error::Stride)
    }

    /// Whether two non-empty arrays, whose lowest elements lie at the given addresses, share a byte.
    ///
    /// Arrays that interleave without touching, such as two components of one array, do not.
    pub fn meets(&self, address: usize, other: &Self, other_address: usize, size: usize) -> bool {
        // Count this array's indices upwards and the other's downwards from its highest element.
        // The two meet where the steps of both add up to the distance between those ends.
        let mut terms = [(0, 0); 2 * MAX_RANK];
        let mut count = 0;
        for (step, last) in self.steps().chain(other.steps()).filter(|&(step, _)| step > 0) {
            match terms[..count].iter_mut().find(|term| term.0 == step) {
                Some(term) => term.1 += last,
                None => (terms[count], count) = ((step, last), count + 1),
            }
        }
        terms.sort_unstable_by_key(|&term| Reverse(term));
        let distance =
            other_address.wrapping_sub(address) as isize + ((other.extent - 1) * size) as isize;
        let mut targets = distance.div_euclid(size as isize)
            ..=(distance + size as isize - 1).div_euclid(size as isize);
        targets.any(|target| target >= 0 && is_sum_of(&terms[..count], target as usize, &mut 4096))
    }
}

/// Whether `target` is a sum of the steps, each taken at most its number of times. The steps come
/// longest first. A search that uses up its `budget` answers yes.
fn is_sum_of(terms: &[(usize, usize)], target: usize, budget: &mut u32) -> bool {
    let Some((&(step, most), rest)) = terms.split_first() else {
        return target == 0;
    };
    let divisor = rest.iter().fold(step, |divisor, term| common_divisor(divisor, term.0));
    if !target.is_multiple_of(divisor) {
        return false;
    }
    let reach: usize = rest.iter().map(|(step, most)| step * most).sum();
    let fewest = target.saturating_sub(reach).div_ceil(step);
    (fewest..=most.min(target / step)).any(|times| {
        *budget = budget.saturating_sub(1);
        *budget == 0 || is_sum_of(rest, target - times * step, budget)
    })
}

fn common_divisor(a: usize, b: usize) -> usize {
    if b == 0 { a } else { common_divisor(b, a % b) }
}
