//! Li and Zhong's locally order-preserving (LOP) check: their Algorithm 1, without branches.

use super::mean::product;
use super::rules::Inverses;
use super::scale::power_of_two;
use crate::simd::{Float, Lanes, each};

/// Visits each pair of `R` substencils, of which the first has the greater ideal weight.
#[inline(always)]
fn each_pair<const R: usize>(mut visit: impl FnMut(usize, usize)) {
    visit(1, 0);
    if R > 2 {
        visit(2, 0);
        if R == 3 { visit(1, 2) } else { visit(2, 1) }
    }
    if R > 3 {
        visit(2, 3);
        visit(1, 3);
        visit(3, 0);
    }
}

/// Whether all pairs of `alpha` are ordered as those of `js` are. Both lists include the ideal
/// weights, and each may carry any positive factor.
#[inline(always)]
pub fn preserves_order<V: Lanes, const R: usize>(js: [V; R], alpha: [V; R]) -> V::Mask {
    // A Z-type rule moves the weights towards the ideal ones, so a tie in one list leaves that pair's
    // other difference with a clear sign bit: the point is then non-OP, as in Algorithm 1.
    let mut all = V::splat(Float::with_bits(u64::MAX));
    each_pair::<R>(
        #[inline(always)]
        |major, minor| {
            all = all.and_bits((js[minor] - js[major]).xor_bits(alpha[major] - alpha[minor]));
        },
    );
    all.is_sign_negative()
}

/// The same for any weights, whose ties count: a pair is in order if it rises, falls or is level in both lists. One that
/// holds a NaN is level.
#[inline(always)]
pub fn have_one_order<V: Lanes, const R: usize>(js: [V; R], weights: [V; R]) -> V::Mask {
    let (zero, mut breaks) = (V::of(0.0), V::of(0.0));
    each_pair::<R>(
        #[inline(always)]
        |a, b| {
            let [first, second] = each!(|k| {
                let list = [js, weights][k];
                V::select(
                    list[a].gt(list[b]),
                    V::of(1.0),
                    V::select(list[b].gt(list[a]), V::of(-1.0), zero),
                )
            });
            breaks = breaks + (first - second).abs();
        },
    );
    V::of(0.5).gt(breaks)
}

/// The LOP form of any Z-type rule: its alphas where they preserve the order, and else those of WENO-JS.
#[inline(always)]
pub fn order_preserving<V: Lanes, const R: usize>(
    ideal: [V; R],
    js: [V; R],
    rule: [V; R],
) -> [V; R] {
    let (js, alpha) = (product(ideal, js), product(ideal, rule));
    let keep = preserves_order(js, alpha);
    each!(|k| V::select(keep, alpha[k], js[k]))
}

/// Where tau is 0, the order of WENO-JS must still show. What is added here is far below any epsilon squared, and so
/// beyond the range of `f32`.
#[inline(always)]
pub fn tau_square<V: Lanes>(tau: V) -> V {
    tau.mul_add(tau, V::of(power_of_two(-360)))
}

/// [`order_preserving`] for WENO-Z with p = 2 in `f64`, in two thirds of the operations.
///
/// With `t_k = g_k tau^2 F / (IS_k + eps)^2`, the alphas of WENO-JS are `t_k` and those of WENO-Z are
/// `t_k + g_k F`. A pair is therefore out of order where `t_minor - t_major` lies from 0 to
/// `(g_major - g_minor) F`, and to fall back is to clear `F`. The first ideal weight must be 1, and the
/// `square` of tau is that of [`tau_square`].
#[inline(always)]
pub fn order_preserving_z<V: Lanes, const R: usize>(
    ideal: [V; R],
    js: Inverses<V, R>,
    square: V,
) -> [V; R] {
    let t = product(ideal, product([square; R], js.each));
    let mut is_broken = V::of(0.0).is_sign_negative();
    each_pair::<R>(
        #[inline(always)]
        |major, minor| {
            // A tie is non-OP, as its difference is then -0. Below order 7 no two ideal weights are in the ratio
            // of two squares, so that only rounding can make one.
            let margin = if R == 4 { -(t[minor] - t[major]) } else { t[major] - t[minor] };
            is_broken =
                is_broken | margin.is_negative_above((ideal[minor] - ideal[major]) * js.factor);
        },
    );
    let factor = V::select(is_broken, V::of(0.0), js.factor);
    each!(|k| if k == 0 { factor + t[0] } else { ideal[k].mul_add(factor, t[k]) })
}
