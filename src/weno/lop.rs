//! Li and Zhong's locally order-preserving (LOP) check: their Algorithm 1, without branches.

use crate::simd::{Lanes, each};

/// Whether all three pairs of `alpha` are ordered as those of `js` are. Both lists include the
/// ideal weights, and each may carry any positive factor.
#[inline(always)]
pub fn preserves_order<V: Lanes>(js: [V; 3], alpha: [V; 3]) -> V::Mask {
    // Each pair has the greater ideal weight first. A Z-type rule moves the weights towards the
    // ideal ones, so a tie in one list leaves that pair's other difference with a clear sign bit:
    // the point is then non-OP, as in Algorithm 1.
    let [a, b, c]: [V; 3] = each!(|pair| {
        let (major, minor) = [(1, 0), (1, 2), (2, 0)][pair];
        (js[minor] - js[major]).xor_bits(alpha[major] - alpha[minor])
    });
    a.and_bits(b).and_bits(c).is_sign_negative()
}

/// The LOP form of any Z-type rule: its `alpha` where that preserves the order, and else `js`.
#[inline(always)]
pub fn order_preserving<V: Lanes>(js: [V; 3], alpha: [V; 3]) -> [V; 3] {
    let keep = preserves_order(js, alpha);
    each!(|k| V::select(keep, alpha[k], js[k]))
}
