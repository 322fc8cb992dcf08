//! The weight rules. Unless it says otherwise, a function returns `alpha_k / g_k`, times any factor
//! that the substencils share.
//!
//! A rule whose result both edges share must give the same bits, reversed, for the mirrored cell.

use super::cell::{Cell, Edges, reversed, second_difference};
use super::mean::{normalised, product, sum};
use super::scheme::Rule;
use super::weighting::Weighting;
use crate::simd::{Lanes, cold_path, each};

/// Quotients `F / x_k`, with a common factor `F` that spares their divisions.
#[derive(Clone, Copy)]
pub struct Inverses<V, const R: usize> {
    pub each: [V; R],
    pub factor: V,
}

/// The factor is the product of all `x_k`. For four of them, whose squares may be out of range, it can be
/// scaled to between 1 and 2.
#[inline(always)]
fn inverses<V: Lanes, const R: usize>(x: [V; R], is_scaled: bool) -> Inverses<V, R> {
    if R < 4 {
        let each: [V; R] =
            each!(|k| if R == 2 { x[1 - k] } else { x[(k + 1) % R] * x[(k + 2) % R] });
        return Inverses { each, factor: x[1] * each[1] };
    }
    let (mut outer, mut inner) = (x[0] * x[R - 1], x[1] * x[R - 2]);
    let mut factor = outer * inner;
    if is_scaled {
        let scale = V::of(1.0).sub_bits(factor.binade().sub_bits(V::of(1.0)));
        (outer, inner, factor) = (outer * scale, inner * scale, factor * scale);
    }
    Inverses { each: each!(|k| x[R - 1 - k] * [inner, outer, outer, inner][k]), factor }
}

#[inline(always)]
fn inverse_squares<V: Lanes, const R: usize>(b: [V; R], is_scaled: bool) -> Inverses<V, R> {
    if R < 4 {
        return inverses(product(b, b), is_scaled);
    }
    let Inverses { each, factor } = inverses(b, is_scaled);
    Inverses { each: product(each, each), factor: factor.square() }
}

/// `(tau / b_k)^p`, for p = 2 or 1.
#[inline(always)]
fn ratios<V: Lanes>(tau: V, b: [V; 3], squared: bool) -> [V; 3] {
    let ratio: [V; 3] = each!(|k| tau.abs() / b[k]);
    if squared { each!(|k| ratio[k].square()) } else { ratio }
}

#[inline(always)]
fn one_plus<V: Lanes>(x: [V; 3]) -> [V; 3] {
    each!(|k| V::of(1.0) + x[k])
}

/// `eta_k + epsilon`, with `eta_k = P_k^2 + Q_k^2`.
#[inline(always)]
fn eta<V: Lanes>(cell: &Cell<V, 3>) -> [V; 3] {
    let (p, q) = (cell.mean_slopes(), cell.curvature);
    each!(|k| p[k].mul_add(p[k], q[k].mul_add(q[k], cell.scale.epsilon)))
}

/// `Phi = min(1, sqrt |IS_0 - 2 IS_1 + IS_2|)`, which has the units of the data.
#[inline(always)]
fn phi<V: Lanes>(cell: &Cell<V, 3>) -> V {
    let scaled = second_difference(cell.smoothness).abs().sqrt();
    (scaled * cell.scale.inverse_times(V::of(1.0))).min(V::of(1.0))
}

/// `B_k + epsilon`, the first-degree indicator of the high edge.
#[inline(always)]
fn first_degree_smoothness<V: Lanes>(cell: &Cell<V, 3>, xi: f64) -> [V; 3] {
    let (slope, epsilon) = (cell.slopes.high, cell.scale.linear_epsilon);
    each!(|k| V::of(xi).mul_add(slope[k].abs(), cell.curvature[k].abs() + epsilon))
}

/// `1 / (IS_k + eps)^2`, from which most rules start.
#[inline(always)]
pub fn js_inverses<V: Lanes, const R: usize>(cell: &Cell<V, R>) -> Inverses<V, R> {
    inverse_squares(cell.smoothness, true)
}

/// Multiplies the terms of some alphas by about the inverse of a small common `factor`, if they [may
/// underflow](super::scale::Scale::may_underflow). With four substencils [`js_inverses`] has done so already.
#[inline(always)]
pub fn lifted<V: Lanes, const R: usize, const N: usize>(
    cell: &Cell<V, R>,
    factor: V,
    terms: [V; N],
) -> [V; N] {
    if R == 4 || !cell.scale.may_underflow {
        return terms;
    }
    cold_path();
    product(terms, [factor.approximate_inverse(); N])
}

/// WENO-JS: `1 / (IS_k + eps)^2`. It has no use for the common factor, and so fits `f64` unscaled.
#[inline(always)]
fn js<V: Lanes, const R: usize>(cell: &Cell<V, R>) -> [V; R] {
    if R == 4 && size_of::<V::Float>() == 8 && !cell.scale.may_underflow {
        return inverse_squares(cell.smoothness, false).each;
    }
    let js = js_inverses(cell);
    lifted(cell, js.factor, js.each)
}

/// `1 + (tau / (IS_k + eps))^p`, with no division.
#[inline(always)]
fn z_type<V: Lanes, const R: usize>(cell: &Cell<V, R>, tau: V, squared: bool) -> [V; R] {
    let js = js_inverses(cell);
    let [tau, factor] =
        lifted(cell, js.factor, [if squared { tau.square() } else { tau.abs() }, js.factor]);
    let above = if squared { [tau; R] } else { product([tau; R], cell.smoothness) };
    each!(|k| above[k].mul_add(js.each[k], factor))
}

/// The tau of WENO-Z, up to its sign. At order 7 it is `IS_0 - IS_3 + inner (IS_1 - IS_2)`.
#[inline(always)]
pub fn z_tau<V: Lanes, const R: usize>(cell: &Cell<V, R>, inner: f64) -> V {
    let (b, outer) = (cell.smoothness, cell.signed_tau());
    if R < 4 { outer } else { V::of(inner).mul_add(b[1] - b[R - 2], outer) }
}

/// Yamaleev and Carpenter's rule: WENO-Z with `tau = D4^2`.
#[inline(always)]
fn yc<V: Lanes>(cell: &Cell<V, 3>, squared: bool) -> [V; 3] {
    z_type(cell, cell.fourth_difference().square(), squared)
}

/// WENO-M at an edge: Henrick's mapping of the normalised WENO-JS weights `w`.
/// On a very uneven grid the denominator can be lost in rounding, and so needs a floor.
#[inline(always)]
fn mapped<V: Lanes, const R: usize>(cell: &Cell<V, R>, ideal: [V; R], needs_floor: bool) -> [V; R] {
    let js = js_inverses(cell).each;
    let (g, alpha) = (normalised(ideal), product(ideal, js));
    let inverse = V::of(1.0) / sum(alpha);
    let w: [V; R] = each!(|k| alpha[k] * inverse);
    // (g + g^2 - 3 g w + w^2) / (g^2 + w (1 - 2 g))
    let above: [V; R] = each!(|k| w[k].mul_add(w[k] - V::of(3.0) * g[k], g[k].mul_add(g[k], g[k])));
    let below: [V; R] = each!(|k| w[k].mul_add(V::of(1.0) - (g[k] + g[k]), g[k].square()));
    match needs_floor {
        true => each!(|k| js[k] * (above[k].max(V::of(1e-6)) / below[k].max(V::of(1e-6)))),
        false => product(product(js, above), inverses(below, false).each),
    }
}

/// WENO-ZS: WENO-JS with `(2 P_k)^2` as the indicator.
#[inline(always)]
fn zs<V: Lanes>(cell: &Cell<V, 3>) -> [V; 3] {
    let p = cell.mean_slopes();
    inverse_squares(each!(|k| (p[k] + p[k]).mul_add(p[k] + p[k], cell.scale.epsilon)), false).each
}

/// TENO5: 0 where the share of `(1 + tau5 / (IS_k + eps))^6` is below the threshold, else 1.
#[inline(always)]
fn teno5<V: Lanes>(cell: &Cell<V, 3>, threshold: V) -> [V; 3] {
    // Dividing by the greatest keeps the sixth power in range. The floor keeps it normal, and lies
    // below every threshold.
    let root = one_plus(ratios(cell.signed_tau(), cell.smoothness, false));
    let inverse = V::of(1.0) / root[0].max(root[1]).max(root[2]);
    let chi: [V; 3] = each!(|k| {
        let square = (root[k] * inverse).max(V::of(1e-6)).square();
        square * square.square()
    });
    let cut = threshold * sum(chi);
    each!(|k| V::select(cut.gt(chi[k]), V::of(0.0), V::of(1.0)))
}

/// WENO-Z-eta with `tau = |eta_0 - eta_2|`.
#[inline(always)]
fn zeta5<V: Lanes>(cell: &Cell<V, 3>, squared: bool) -> [V; 3] {
    let eta = eta(cell);
    one_plus(ratios(eta[0] - eta[2], eta, squared))
}

/// WENO-Z-eta with `tau81 = |(|P_0| - |P_2|) D4|`.
#[inline(always)]
fn zeta81<V: Lanes>(cell: &Cell<V, 3>, squared: bool) -> [V; 3] {
    let p = cell.mean_slopes();
    let tau = (p[0].abs() - p[2].abs()) * cell.fourth_difference();
    one_plus(ratios(tau, eta(cell), squared))
}

/// WENO-A: `max(1, Phi (tau5 / (IS_k + eps))^p)`.
#[inline(always)]
fn a<V: Lanes>(cell: &Cell<V, 3>, phi: V, squared: bool) -> [V; 3] {
    let ratio = ratios(cell.signed_tau(), cell.smoothness, squared);
    each!(|k| (phi * ratio[k]).max(V::of(1.0)))
}

/// WENO-D: `1 + Phi (tau5 / (IS_k + eps))^p`.
#[inline(always)]
fn d<V: Lanes>(cell: &Cell<V, 3>, squared: bool) -> [V; 3] {
    let phi = phi(cell);
    let ratio = ratios(cell.signed_tau(), cell.smoothness, squared);
    each!(|k| phi.mul_add(ratio[k], V::of(1.0)))
}

/// WENO-Z+: `1 + z^2 + lambda / z`, with `z = (tau5 + eps) / (IS_k + eps)`.
#[inline(always)]
fn z_plus<V: Lanes>(cell: &Cell<V, 3>, lambda: V) -> [V; 3] {
    let b = cell.smoothness;
    let tau = cell.signed_tau().abs() + cell.scale.epsilon;
    let z = one_plus(ratios(tau, b, true));
    each!(|k| (lambda / tau).mul_add(b[k], z[k]))
}

/// WENO-Z+I: WENO-Z plus `3.3 (1 - m / (M + eps)) IS_k / (M + eps)`, with m and M the least and
/// greatest IS.
#[inline(always)]
fn z_plus_i<V: Lanes>(cell: &Cell<V, 3>) -> [V; 3] {
    let (b, epsilon) = (cell.smoothness, cell.scale.epsilon);
    let inverse = V::of(1.0) / b[0].max(b[1]).max(b[2]);
    let share: [V; 3] = each!(|k| (b[k] - epsilon) * inverse);
    let gain = V::of(3.3) * (V::of(1.0) - share[0].min(share[1]).min(share[2]));
    let z = one_plus(ratios(cell.signed_tau(), b, true));
    each!(|k| gain.mul_add(share[k], z[k]))
}

/// WENO-ZA: `1 + A t / (IS_k + eps)`, with `t = (|P_0| - |P_2|)^2 + 13/12 (|Q_0| - |Q_2|)^2` and
/// `A = t / (IS_0 + IS_2 - t + eps)`.
#[inline(always)]
fn za<V: Lanes>(cell: &Cell<V, 3>) -> [V; 3] {
    let p = cell.mean_slopes();
    let q = cell.curvature;
    let weight = V::of(13.0 / 12.0);
    let t = weight.mul_add((q[0].abs() - q[2].abs()).square(), (p[0].abs() - p[2].abs()).square());
    // IS_0 + IS_2 - t is twice this, which has no cancellation and so cannot turn negative.
    let cross = weight.mul_add((q[0] * q[2]).abs(), (p[0] * p[2]).abs());
    let a = t / V::of(2.0).mul_add(cross, cell.scale.epsilon);
    one_plus(ratios(a * t, cell.smoothness, false))
}

/// WENO-NIP at the high edge: `1 + D4^2 / (B_k + eps)^2`.
#[inline(always)]
fn nip<V: Lanes>(cell: &Cell<V, 3>) -> [V; 3] {
    one_plus(ratios(cell.fourth_difference(), first_degree_smoothness(cell, 0.1), true))
}

/// WENO-NS at the high edge: `1 + ((B_0 - B_2)^2 + G(|d - c|)^2) / (2 (B_k + eps)^2)`, with
/// `G(x) = x^3 / (1 + x^3)` in the units of the data.
#[inline(always)]
fn ns<V: Lanes>(cell: &Cell<V, 3>) -> [V; 3] {
    let b = first_degree_smoothness(cell, 0.4);
    // G has reached 1 long before the cap, which keeps the cube finite.
    let x = (cell.slopes.high[1].abs() * cell.scale.inverse_times(V::of(1.0))).min(V::of(1e9));
    let cube = x * x.square();
    let g = cube / (V::of(1.0) + cube) * cell.scale.factor();
    let zeta = V::of(0.5) * g.mul_add(g, (b[0] - b[2]).square());
    one_plus(each!(|k| zeta / b[k].square()))
}

/// Some cells that a rule can be applied to, in a loop of its own.
pub trait Cells<V, const R: usize> {
    type Output;

    /// `rule` gives the result at a cell's high edge from its ideal weights there. If it `is_shared`, the low
    /// edge has the same in reverse.
    fn apply(self, is_shared: bool, rule: impl Fn(&Cell<V, R>, [V; R]) -> [V; R]) -> Self::Output;
}

/// Applies any rule. At orders 3 and 7, one that has order 5 alone gives way to WENO-Z if it is of Z type, and
/// else to WENO-JS.
#[inline(always)]
pub fn apply<V: Lanes, const R: usize, C: Cells<V, R>>(
    parameters: &Weighting,
    is_stretched: bool,
    cells: C,
) -> C::Output {
    let Weighting { rule, squared, threshold, lambda, .. } = *parameters;
    macro_rules! rules {
        (|$cell:ident| $($name:ident, $is_shared:literal => $result:expr;)+) => {
            match rule {
                Rule::M => cells.apply(false, #[inline(always)] |cell, ideal| mapped(cell, ideal, is_stretched)),
                $(Rule::$name if const { R == 3 } => cells.apply($is_shared, #[inline(always)] |cell, _| {
                    let $cell = &cell.of_fifth_order();
                    let result: [V; 3] = $result;
                    each!(|k| result[k % 3])
                }),)+
                _ => cells.apply(true, #[inline(always)] |cell, _| js_or_z(parameters, cell).high),
            }
        };
    }
    rules! { |cell|
        Linear, true => { let _ = cell; [V::of(1.0); 3] };
        Zs, true => zs(cell);
        Teno5, true => teno5(cell, V::of(threshold));
        Zeta5, true => zeta5(cell, squared);
        Zeta81, true => zeta81(cell, squared);
        A, true => a(cell, phi(cell), squared);
        APhi1, true => a(cell, V::of(1.0), squared);
        D, true => d(cell, squared);
        ZPlus, true => z_plus(cell, V::of(lambda));
        ZPlusI, true => z_plus_i(cell);
        Za, true => za(cell);
        Yc, true => yc(cell, squared);
        Nip, false => nip(cell);
        Ns, false => ns(cell);
    }
}

/// WENO-Z for a rule of Z type, and else WENO-JS.
#[inline(always)]
pub fn js_or_z<V: Lanes, const R: usize>(
    weighting: &Weighting,
    cell: &Cell<V, R>,
) -> Edges<[V; R]> {
    let Weighting { rule, squared, inner_tau, .. } = *weighting;
    shared(if rule.is_z_type() { z_type(cell, z_tau(cell, inner_tau), squared) } else { js(cell) })
}

/// The result of a rule that does not tell a cell's edges apart.
#[inline(always)]
pub fn shared<V: Lanes, const R: usize>(values: [V; R]) -> Edges<[V; R]> {
    Edges { low: reversed(values), high: values }
}
