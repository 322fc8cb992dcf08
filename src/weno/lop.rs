//! Li and Zhong's locally order-preserving (LOP) check: their Algorithm 1, without branches.

use super::mean::product;
use crate::simd::{Lanes, each};

/// The substencils, from that with the greatest ideal weight to that with the least.
const fn ranking(substencils: usize) -> [usize; 4] {
    match substencils {
        2 => [1, 0, 0, 0],
        3 => [1, 2, 0, 0],
        _ => [2, 1, 3, 0],
    }
}

/// Whether all pairs of `alpha` are ordered as those of `js` are. Both lists include the ideal
/// weights, and each may carry any positive factor.
#[inline(always)]
pub fn preserves_order<V: Lanes, const R: usize>(js: [V; R], alpha: [V; R]) -> V::Mask {
    // Each pair has the greater ideal weight first. A Z-type rule moves the weights towards the
    // ideal ones, so a tie in one list leaves that pair's other difference with a clear sign bit:
    // the point is then non-OP, as in Algorithm 1.
    const PAIRS: [(usize, usize); 6] = [(0, 1), (0, 2), (1, 2), (0, 3), (1, 3), (2, 3)];
    let count = R * (R - 1) / 2;
    let agreements: [V; 6] = each!(|pair| {
        let (rank, (first, second)) = (const { ranking(R) }, PAIRS[pair.min(count - 1)]);
        let (major, minor) = (rank[first], rank[second]);
        (js[minor] - js[major]).xor_bits(alpha[major] - alpha[minor])
    });
    let mut all = agreements[0];
    for &agreement in &agreements[1..count] {
        all = all.and_bits(agreement);
    }
    all.is_sign_negative()
}

/// The LOP form of any Z-type rule: its `alpha` where that preserves the order, and else `js`.
#[inline(always)]
pub fn order_preserving<V: Lanes, const R: usize>(js: [V; R], alpha: [V; R]) -> [V; R] {
    let keep = preserves_order(js, alpha);
    each!(|k| V::select(keep, alpha[k], js[k]))
}

/// The alphas at an edge, from the ideal weights and from what WENO-JS and the rule make of each.
#[inline(always)]
pub fn edge_alphas<V: Lanes, const R: usize>(
    ideal: [V; R],
    js: [V; R],
    rule: [V; R],
    lop: bool,
) -> [V; R] {
    let alpha = product(ideal, rule);
    if lop { order_preserving(product(ideal, js), alpha) } else { alpha }
}
