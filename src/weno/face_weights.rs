//! The linear scheme of any order as formulas for a face, on several variables at once.
//!
//! Each takes its cells from a function, and treats the two members of a mirrored pair alike. The `radius` is the number
//! of cells before the two beside the face.

use super::cell::MAX_DIFFERENCES;
use super::stencil::Stencil;
use crate::simd::{Float, Lanes, each};

#[derive(Clone, Copy)]
pub struct FaceWeights<T> {
    /// See [`Stencil::linear`].
    increments: [T; MAX_DIFFERENCES],
    /// For the pairs of cells from the outermost inwards: the weight of their sum in the mean of the minus and the plus
    /// state, and that of their difference in the jump from one state to the other.
    central: [T; 4],
    jump: [T; 4],
}

impl<T: Float> FaceWeights<T> {
    #[inline]
    pub fn new(stencil: &Stencil, order: usize) -> Self {
        let increment = |k: usize| stencil.linear.get(k).copied().unwrap_or(0.0);
        let of_minus = |cell: usize| {
            f64::from(cell == order / 2) + increment(cell.wrapping_sub(1)) - increment(cell)
        };
        Self {
            increments: stencil.linear.map(T::of),
            central: each!(|k| T::of(0.5 * (of_minus(k) + of_minus(order - k)))),
            jump: each!(|k| T::of(of_minus(k) - of_minus(order - k))),
        }
    }

    /// The state at the downwind edge of the middle one of `order` cells, which run downwind.
    #[inline(always)]
    pub fn upwind<V: Lanes<Float = T>, const N: usize>(
        &self,
        order: usize,
        cell: impl Fn(usize) -> [V; N],
    ) -> [V; N] {
        let mut increment = [V::of(0.0); N];
        for (k, &weight) in self.increments[..order - 1].iter().enumerate() {
            let (before, next) = (cell(k), cell(k + 1));
            increment = each!(|m| V::splat(weight).mul_add(next[m] - before[m], increment[m]));
        }
        let centre = cell(order / 2);
        each!(|m| centre[m] + increment[m])
    }

    /// The mean of the minus and the plus state: `(1, -8, 37, 37, -8, 1) / 60` at order 5. It keeps a constant to the
    /// last bit.
    #[inline(always)]
    pub fn central<V: Lanes<Float = T>, const N: usize>(
        &self,
        radius: usize,
        cell: impl Fn(usize) -> [V; N],
    ) -> [V; N] {
        let (middle, excess) = self.middle_and_excess(radius, cell);
        each!(|m| V::of(0.5).mul_add(middle[m], excess[m]))
    }

    /// That less the mean of the two cells beside the face.
    #[inline(always)]
    pub fn beyond_mean<V: Lanes<Float = T>, const N: usize>(
        &self,
        radius: usize,
        cell: impl Fn(usize) -> [V; N],
    ) -> [V; N] {
        self.middle_and_excess(radius, cell).1
    }

    #[inline(always)]
    fn middle_and_excess<V: Lanes<Float = T>, const N: usize>(
        &self,
        radius: usize,
        cell: impl Fn(usize) -> [V; N],
    ) -> ([V; N], [V; N]) {
        let (below, above) = (cell(radius), cell(radius + 1));
        let (middle, mut excess): ([V; N], _) = (each!(|m| below[m] + above[m]), [V::of(0.0); N]);
        for (k, &weight) in self.central[..radius].iter().enumerate() {
            let (below, above) = (cell(k), cell(2 * radius + 1 - k));
            excess =
                each!(|m| V::splat(weight).mul_add((below[m] + above[m]) - middle[m], excess[m]));
        }
        (middle, excess)
    }

    /// The plus state less the minus state.
    #[inline(always)]
    pub fn jump<V: Lanes<Float = T>, const N: usize>(
        &self,
        radius: usize,
        cell: impl Fn(usize) -> [V; N],
    ) -> [V; N] {
        let mut jump = [V::of(0.0); N];
        for (k, &weight) in self.jump[..=radius].iter().enumerate() {
            let (below, above) = (cell(k), cell(2 * radius + 1 - k));
            jump = each!(|m| V::splat(weight).mul_add(above[m] - below[m], jump[m]));
        }
        jump
    }
}
