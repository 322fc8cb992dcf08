//! Weighted means of the substencils' rises.

use super::stencil::MAX_GAPS;
use crate::simd::{Lanes, each};

/// The sum, with the same bits for the reversed list.
#[inline(always)]
pub fn sum<V: Lanes, const R: usize>(values: [V; R]) -> V {
    let ends = values[0] + values[R - 1];
    match R {
        2 => ends,
        3 => ends + values[1],
        _ => ends + (values[1] + values[R - 2]),
    }
}

#[inline(always)]
pub fn product<V: Lanes, const R: usize>(a: [V; R], b: [V; R]) -> [V; R] {
    each!(|k| a[k] * b[k])
}

#[inline(always)]
pub fn normalised<V: Lanes, const R: usize>(alpha: [V; R]) -> [V; R] {
    let total = sum(alpha);
    each!(|k| alpha[k] / total)
}

/// The sum of the products of the first `count` entries.
#[inline(always)]
pub fn dot<V: Lanes, const N: usize>(count: usize, a: [V; N], b: [V; N]) -> V {
    let mut total = a[0] * b[0];
    for k in 1..count {
        total = a[k].mul_add(b[k], total);
    }
    total
}

/// The mean of `value` with the weights `alpha`.
#[inline(always)]
pub fn weighted_mean<V: Lanes, const R: usize>(alpha: [V; R], value: [V; R]) -> V {
    dot(R, alpha, value) / sum(alpha)
}

/// For each substencil, its weight plus those of all that lie downwind of it.
///
/// A jump spoils either the first substencils or the last, so the sum that spans it is 0 or 1. That
/// makes it safe to round these sums, which the weights themselves are not. Rounding them to
/// multiples of an ulp of 1 removes the trace of a spoilt substencil that a rule of low degree leaves.
#[inline(always)]
pub fn tail_weights<V: Lanes, const R: usize>(alpha: [V; R]) -> [V; R] {
    let mut tails = alpha;
    for k in (1..R).rev() {
        tails[k - 1] = tails[k - 1] + tails[k];
    }
    each!(|k| (tails[k] / tails[0] + V::of(1.0)) - V::of(1.0))
}

/// The mean of `value` from [`tail_weights`]. Their errors multiply only differences of the values.
#[inline(always)]
pub fn mean_by_tails<V: Lanes, const R: usize>(tails: [V; R], value: [V; R]) -> V {
    let mut mean = value[0];
    for k in 1..R {
        mean = tails[k].mul_add(value[k] - value[k - 1], mean);
    }
    mean
}

/// At order 5 on cell averages, what [`mean_by_outer_weights`] takes: twice the first weight, and the
/// last.
#[inline(always)]
pub fn outer_weights<V: Lanes>(alpha: [V; 3]) -> [V; 2] {
    let [first, _, last] = normalised(alpha);
    [first + first, last]
}

/// Six times the rise to the high edge, from four differences of neighbours. This is the middle
/// parabola's, corrected by the two third differences, and takes fewer operations than
/// [`mean_by_tails`].
#[inline(always)]
pub fn mean_by_outer_weights<V: Lanes>([first, last]: [V; 2], d: [V; MAX_GAPS]) -> V {
    let two = V::of(2.0);
    let thirds = [two.mul_add(d[1], -d[0]) - d[2], two.mul_add(d[2], -d[3]) - d[1]];
    first.mul_add(thirds[0], last.mul_add(thirds[1], two.mul_add(d[2], d[1])))
}
