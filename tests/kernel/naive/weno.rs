//! WENO weights as Li and Zhong and the papers that they cite write them.

use std::array::from_fn;

use lopweno::{Rule, Scheme};

use crate::common::{Precision, largest};

/// The three parabolas of a cell, seen from its high edge.
pub struct Stencil {
    p: [f64; 3],
    q: [f64; 3],
    /// The slope at the edge, times the width of the cell.
    slope: [f64; 3],
    value: [f64; 3],
    ideal: [f64; 3],
    /// The largest difference of neighbours; on a stretched grid, the largest slope at an edge.
    size: f64,
}

/// The weights at an edge, and whether the Z-type rule broke the order of the WENO-JS weights.
pub struct Weights {
    pub weights: [f64; 3],
    pub non_op: bool,
}

fn normalised(alpha: [f64; 3]) -> [f64; 3] {
    alpha.map(|x| x / alpha.iter().sum::<f64>())
}

/// The coefficients of the polynomial with the given averages between the edges.
pub fn fit(edges: &[f64], averages: &[f64]) -> Vec<f64> {
    let n = averages.len();
    let mean = |cell: usize, power: i32| {
        let (a, b) = (edges[cell], edges[cell + 1]);
        (b.powi(power + 1) - a.powi(power + 1)) / (f64::from(power + 1) * (b - a))
    };
    let row = |cell| (0..n as i32).map(|power| mean(cell, power)).chain([averages[cell]]).collect();
    solve((0..n).map(row).collect())
}

/// Gaussian elimination. Each row ends with its right-hand side.
pub fn solve(mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    let n = rows.len();
    for k in 0..n {
        rows[k..].sort_by(|a, b| b[k].abs().total_cmp(&a[k].abs()));
        let pivot = rows[k].clone();
        for (_, row) in rows.iter_mut().enumerate().filter(|&(other, _)| other != k) {
            let factor = row[k] / pivot[k];
            row.iter_mut().zip(&pivot).for_each(|(x, y)| *x -= factor * y);
        }
    }
    (0..n).map(|k| rows[k][n] / rows[k][k]).collect()
}

impl Stencil {
    pub fn uniform(u: &[f64]) -> Self {
        let [a, b, c, d, e] = u.try_into().unwrap();
        Self {
            p: [(a - 4.0 * b + 3.0 * c) / 2.0, (d - b) / 2.0, (-3.0 * c + 4.0 * d - e) / 2.0],
            q: [a - 2.0 * b + c, b - 2.0 * c + d, c - 2.0 * d + e],
            slope: [a - 3.0 * b + 2.0 * c, d - c, d - c],
            value: [
                (2.0 * a - 7.0 * b + 11.0 * c) / 6.0,
                (-b + 5.0 * c + 2.0 * d) / 6.0,
                (2.0 * c + 5.0 * d - e) / 6.0,
            ],
            ideal: [0.1, 0.6, 0.3],
            size: largest([b - a, c - b, d - c, e - d]),
        }
    }

    /// Five point values, to be interpolated to the edge.
    pub fn of_points(u: &[f64]) -> Self {
        let [a, b, c, d, e] = u.try_into().unwrap();
        let value = [3.0 * a - 10.0 * b + 15.0 * c, 6.0 * c + 3.0 * d - b, 3.0 * c + 6.0 * d - e];
        Self {
            value: value.map(|x| x / 8.0),
            ideal: [1.0, 10.0, 5.0].map(|x| x / 16.0),
            ..Self::uniform(u)
        }
    }

    /// Five cells with six edges, which may run either way.
    pub fn stretched(edges: &[f64], u: &[f64]) -> Self {
        // The cell runs from -1 to 0, so a polynomial's value at the edge is its constant term.
        let x: Vec<_> = edges.iter().map(|x| (x - edges[3]) / (edges[3] - edges[2])).collect();
        let parabolas: [_; 3] = from_fn(|k| fit(&x[k..k + 4], &u[k..k + 3]));
        // Each outermost cell is in one parabola, whose weight must give it its share of the quartic.
        let outer_weight = |cell: usize, k: usize| {
            let unit: [f64; 5] = from_fn(|other| f64::from(other == cell));
            fit(&x, &unit)[0] / fit(&x[k..k + 4], &unit[k..k + 3])[0]
        };
        let (first, last) = (outer_weight(0, 0), outer_weight(4, 2));
        Self {
            p: from_fn(|k| parabolas[k][1] - parabolas[k][2]),
            q: from_fn(|k| 2.0 * parabolas[k][2]),
            slope: from_fn(|k| parabolas[k][1]),
            value: from_fn(|k| parabolas[k][0]),
            ideal: [first, 1.0 - first - last, last],
            size: largest(parabolas.iter().flat_map(|c| [c[1], c[1] - 2.0 * c[2]])),
        }
    }

    /// The epsilon for indicators of the second degree, and that for those of the first.
    fn epsilons<T: Precision>(&self, scheme: &Scheme) -> [f64; 2] {
        // The documented vanishing epsilon, relative to the power of two below the size.
        let absolute = scheme.epsilon.unwrap_or(0.0);
        let binade = self.size.max(absolute.sqrt()).max(1e-30).log2().floor();
        let root = (binade - T::either(81.0, 16.0)).exp2();
        [absolute + root * root, absolute + (binade - T::either(156.0, 26.0)).exp2()]
    }

    fn smoothness(&self) -> [f64; 3] {
        from_fn(|k| self.p[k].powi(2) + 13.0 / 12.0 * self.q[k].powi(2))
    }

    fn js_alphas(&self, eps: f64) -> [f64; 3] {
        from_fn(|k| self.ideal[k] / (self.smoothness()[k] + eps).powi(2))
    }

    fn alphas(&self, scheme: &Scheme, [eps, linear_eps]: [f64; 2]) -> [f64; 3] {
        let Self { p, q, ideal: g, .. } = *self;
        let (is, power) = (self.smoothness(), scheme.power as i32);
        let eta: [f64; 3] = from_fn(|k| p[k].powi(2) + q[k].powi(2));
        let (tau5, d4) = ((is[0] - is[2]).abs(), q[0] - 2.0 * q[1] + q[2]);
        let phi = (is[0] - 2.0 * is[1] + is[2]).abs().sqrt().min(1.0);
        let z = |k: usize| (tau5 / (is[k] + eps)).powi(power);
        let b = |xi: f64, k: usize| xi * self.slope[k].abs() + q[k].abs();
        let over_ideal = |k: usize| match scheme.rule {
            Rule::Linear => 1.0,
            Rule::Js => self.js_alphas(eps)[k] / g[k],
            Rule::M => {
                let (w, g) = (normalised(self.js_alphas(eps))[k], g[k]);
                w * (g + g * g - 3.0 * g * w + w * w) / (g * g + w * (1.0 - 2.0 * g)) / g
            }
            Rule::Zs => 1.0 / ((2.0 * p[k]).powi(2) + eps).powi(2),
            Rule::Teno5 => {
                // The sixth powers can overflow, so they are taken of the shares.
                let chi = normalised(is.map(|is| 1.0 + tau5 / (is + eps))).map(|x| x.powi(6));
                f64::from(normalised(chi)[k] >= scheme.threshold.unwrap_or(1e-5))
            }
            Rule::Z | Rule::ZDb => 1.0 + z(k),
            Rule::Zeta5 => 1.0 + ((eta[0] - eta[2]).abs() / (eta[k] + eps)).powi(power),
            Rule::Zeta81 => {
                1.0 + (((p[0].abs() - p[2].abs()) * d4).abs() / (eta[k] + eps)).powi(power)
            }
            Rule::A => (phi * z(k)).max(1.0),
            Rule::APhi1 => z(k).max(1.0),
            Rule::D => 1.0 + phi * z(k),
            Rule::ZPlus => {
                let z = (tau5 + eps) / (is[k] + eps);
                1.0 + z * z + scheme.lambda.unwrap() / z
            }
            Rule::ZPlusI => {
                let (least, most) = (is[0].min(is[1]).min(is[2]), largest(is));
                1.0 + z(k) + 3.3 * (1.0 - least / (most + eps)) * is[k] / (most + eps)
            }
            Rule::Za => {
                let t = (p[0].abs() - p[2].abs()).powi(2)
                    + 13.0 / 12.0 * (q[0].abs() - q[2].abs()).powi(2);
                1.0 + t / ((is[0] + is[2] - t).max(0.0) + eps) * t / (is[k] + eps)
            }
            Rule::Nip => 1.0 + d4.powi(2) / (b(0.1, k) + linear_eps).powi(2),
            Rule::Ns => {
                let cube = self.slope[1].abs().powi(3);
                let zeta = (b(0.4, 0) - b(0.4, 2)).powi(2) + (cube / (1.0 + cube)).powi(2);
                1.0 + zeta / (2.0 * (b(0.4, k) + linear_eps).powi(2))
            }
            Rule::Yc => 1.0 + (d4.powi(2) / (is[k] + eps)).powi(power),
            rule => panic!("{rule} has no textbook version yet"),
        };
        from_fn(|k| g[k] * over_ideal(k))
    }

    /// The weights, with LOP by Algorithm 1: each pair is ordered alike in both lists, or tied in both.
    pub fn weights<T: Precision>(&self, scheme: &Scheme) -> Weights {
        let epsilons = self.epsilons::<T>(scheme);
        let (js, alpha) = (self.js_alphas(epsilons[0]), self.alphas(scheme, epsilons));
        let breaks =
            |(a, b): (usize, usize)| js[a].partial_cmp(&js[b]) != alpha[a].partial_cmp(&alpha[b]);
        let non_op = scheme.rule.is_z_type() && [(0, 1), (0, 2), (1, 2)].into_iter().any(breaks);
        Weights { weights: normalised(if scheme.lop && non_op { js } else { alpha }), non_op }
    }

    /// The value at the edge.
    pub fn edge<T: Precision>(&self, scheme: &Scheme) -> f64 {
        self.weights::<T>(scheme).weights.iter().zip(self.value).map(|(w, v)| w * v).sum()
    }
}

/// The five of the six cells (or six of the seven edges) around a face that give its minus (0) or
/// plus (1) state, from upwind to downwind.
pub fn upwind(around: &[f64], side: usize) -> Vec<f64> {
    let last = around.len() - 1;
    (0..last).map(|k| around[[k, last - k][side]]).collect()
}
