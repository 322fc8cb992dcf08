//! WENO of any order from its definition: polynomials fitted by elimination, and Jiang and Shu's
//! integrals taken term by term.

use lopweno::{Data, Rule, Scheme};

use super::weno::{fit, solve};
use crate::common::{Precision, largest};

/// The polynomial for consecutive cells, of which the first starts at `start`.
fn polynomial(data: Data, start: f64, u: &[f64]) -> Vec<f64> {
    let edges: Vec<_> = (0..=u.len()).map(|k| start + k as f64).collect();
    let powers = |x: f64| (0..u.len() as i32).map(move |power| x.powi(power));
    match data {
        Data::Averages => fit(&edges, u),
        _ => {
            solve(edges.iter().zip(u).map(|(x, &u)| powers(x + 0.5).chain([u]).collect()).collect())
        }
    }
}

/// The sum over all derivatives of their squares' integrals from -1 to 0.
fn smoothness(polynomial: &[f64]) -> f64 {
    let slope: Vec<_> = polynomial.iter().enumerate().skip(1).map(|(k, c)| k as f64 * c).collect();
    let terms = (0..slope.len()).flat_map(|a| (0..slope.len()).map(move |b| (a, b)));
    let integral = |(a, b): (usize, usize)| {
        slope[a] * slope[b] * (-1_f64).powi((a + b) as i32) / (a + b + 1) as f64
    };
    if slope.is_empty() { 0.0 } else { terms.map(integral).sum::<f64>() + smoothness(&slope) }
}

/// The indicators of the substencils of the middle cell, and their values at its high edge.
pub fn substencils(data: Data, cells: &[f64]) -> (Vec<f64>, Vec<f64>) {
    let r = cells.len() / 2 + 1;
    let polynomials = (0..r).map(|k| polynomial(data, k as f64 - r as f64, &cells[k..k + r]));
    polynomials.map(|it| (smoothness(&it), it[0])).unzip()
}

fn normalised(alphas: impl Iterator<Item = f64> + Clone) -> Vec<f64> {
    let sum: f64 = alphas.clone().sum();
    alphas.map(|alpha| alpha / sum).collect()
}

/// The value at the high edge of the middle cell, at the order that the number of cells gives.
fn high_edge<T: Precision>(scheme: &Scheme, cells: &[f64]) -> f64 {
    let (r, middle) = (cells.len() / 2 + 1, cells[cells.len() / 2]);
    let u: Vec<_> = cells.iter().map(|x| x - middle).collect();
    let (is, candidates) = substencils(scheme.data, &u);
    let (ideal, sum): (&[f64], f64) = match (scheme.data == Data::Averages, r) {
        (_, 1) => return middle,
        (true, 2) => (&[1.0, 2.0], 3.0),
        (true, 3) => (&[1.0, 6.0, 3.0], 10.0),
        (true, _) => (&[1.0, 12.0, 18.0, 4.0], 35.0),
        (false, 2) => (&[1.0, 3.0], 4.0),
        (false, 3) => (&[1.0, 10.0, 5.0], 16.0),
        (false, _) => (&[1.0, 21.0, 35.0, 7.0], 64.0),
    };
    let ideal = |k: usize| ideal[k] / sum;
    let given = scheme.epsilon.unwrap_or(0.0)
        + scheme.relative_epsilon.unwrap_or(0.0) * largest(cells.iter().copied()).powi(2);
    let size = largest(u.windows(2).map(|pair| pair[1] - pair[0])).max(given.sqrt()).max(1e-30);
    let epsilon = given + (2.0 * (size.log2().floor() - T::either(81.0, 16.0))).exp2();
    let js = normalised((0..r).map(|k| ideal(k) / (is[k] + epsilon).powi(2)));
    let tau = match (scheme.rule, r) {
        (Rule::ZDb, 4) => (is[0] + 3.0 * is[1] - 3.0 * is[2] - is[3]).abs(),
        _ => (is[0] - is[r - 1]).abs(),
    };
    let alpha = |k: usize| match (scheme.rule, js[k], ideal(k)) {
        (Rule::Linear, _, g) => g,
        (Rule::Js, w, _) => w,
        (Rule::M, w, g) => w * (g + g * g - 3.0 * g * w + w * w) / (g * g + w * (1.0 - 2.0 * g)),
        (Rule::Z | Rule::ZDb, _, g) => {
            g * (1.0 + (tau / (is[k] + epsilon)).powi(scheme.power as i32))
        }
        (rule, ..) => panic!("{rule} has order 5 alone"),
    };
    let keeps_order = (0..r)
        .all(|a| (0..a).all(|b| js[a].partial_cmp(&js[b]) == alpha(a).partial_cmp(&alpha(b))));
    let weights =
        if scheme.lop && !keeps_order { js.clone() } else { normalised((0..r).map(alpha)) };
    middle
        + weights.iter().zip(&candidates).map(|(weight, candidate)| weight * candidate).sum::<f64>()
}

/// The low and the high edge of the middle cell, with Zhang and Shu's scaling if there are bounds.
pub fn edges<T: Precision>(scheme: &Scheme, cells: &[f64]) -> [f64; 2] {
    let mirrored: Vec<_> = cells.iter().rev().copied().collect();
    let edges = [high_edge::<T>(scheme, &mirrored), high_edge::<T>(scheme, cells)];
    let (Some([lower, upper]), average) = (scheme.bounds, cells[cells.len() / 2]) else {
        return edges;
    };
    let lobatto = [1.0 / 6.0, 1.0 / 12.0, 1.0 / 20.0][scheme.order as usize / 2 - 1];
    let rest = (average - lobatto * (edges[0] + edges[1])) / (1.0 - 2.0 * lobatto);
    let share = |value: f64| match value.clamp(lower, upper) {
        _ if !(lower..=upper).contains(&average) => 0.0,
        bound if bound == value => 1.0,
        bound => (bound - average) / (value - average),
    };
    let share = share(edges[0]).min(share(edges[1])).min(share(rest));
    edges.map(|edge| average + share * (edge - average))
}
