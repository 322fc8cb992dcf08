//! The three parabolas of a cell: their smoothness, and their values at its edges.

use super::scale::Scale;
use crate::simd::{Lanes, each};

/// Something at both edges of a cell.
///
/// Where that is one value per substencil, each edge lists them from upwind to downwind: `high` in
/// the order of the cells, and `low` in the reverse order.
#[derive(Clone, Copy)]
pub struct Edges<X> {
    pub low: X,
    pub high: X,
}

#[inline(always)]
fn reversed<V: Copy>([a, b, c]: [V; 3]) -> [V; 3] {
    [c, b, a]
}

impl<V: Lanes> Edges<[V; 3]> {
    /// Multiplies each substencil's values by a factor that both edges share.
    #[inline(always)]
    pub fn times(self, factor: [V; 3]) -> Self {
        self.times_each(reversed(factor), factor)
    }

    #[inline(always)]
    pub fn times_each(self, low: [V; 3], high: [V; 3]) -> Self {
        Self { low: each!(|k| self.low[k] * low[k]), high: each!(|k| self.high[k] * high[k]) }
    }
}

/// A cell's stencil in scaled units. A rule reads what it needs; the compiler drops the rest.
#[derive(Clone, Copy)]
pub struct Cell<V> {
    /// `P_k`: the first derivative of each parabola at the centre, with the cell as unit length.
    pub slope: [V; 3],
    /// `Q_k`: the second derivative.
    pub curvature: [V; 3],
    /// `IS_k + epsilon`, with Jiang and Shu's indicator `IS_k = P_k^2 + 13/12 Q_k^2`.
    pub smoothness: [V; 3],
    /// Six times the rise of each parabola between the cell's average and an edge, both taken in
    /// the direction of the axis.
    pub rise: Edges<[V; 3]>,
    /// The ideal weights, times any common factor.
    pub ideal: Edges<[V; 3]>,
    pub scale: Scale<V>,
}

impl<V: Lanes> Cell<V> {
    /// A cell from the slopes of its parabolas at its edges, `P_k -+ Q_k / 2`, and their `Q_k`.
    #[inline(always)]
    pub fn new(
        slopes: Edges<[V; 3]>,
        curvature: [V; 3],
        ideal: Edges<[V; 3]>,
        scale: Scale<V>,
    ) -> Self {
        let (low, high) = (reversed(slopes.low), slopes.high);
        let epsilon = scale.epsilon();
        Self {
            slope: each!(|k| V::of(0.5) * (low[k] + high[k])),
            curvature,
            // P^2 + 13/12 Q^2 = (P - Q/2)(P + Q/2) + 4/3 Q^2, which takes three operations.
            smoothness: each!(|k| {
                let slopes = low[k].mul_add(high[k], epsilon);
                (V::of(4.0 / 3.0) * curvature[k]).mul_add(curvature[k], slopes)
            }),
            rise: Edges {
                low: each!(|k| twice_plus(k, low[2 - k], high[2 - k])),
                high: each!(|k| twice_plus(k, high[k], low[k])),
            },
            ideal,
            scale,
        }
    }

    /// A cell of a uniform grid, from the scaled differences `b - a`, `c - b`, `d - c`, `e - d`.
    /// Four of its six slopes are differences already.
    #[inline(always)]
    pub fn uniform([d0, d1, d2, d3]: [V; 4], scale: Scale<V>) -> Self {
        let curvature = [d1 - d0, d2 - d1, d3 - d2];
        let slopes = Edges { low: [d2 - curvature[2], d1, d1], high: [d1 + curvature[0], d2, d2] };
        let ideal = [V::of(1.0), V::of(6.0), V::of(3.0)];
        Self::new(slopes, curvature, Edges { low: ideal, high: ideal }, scale)
    }

    /// The mirror image, whose high edge is this cell's low edge.
    #[inline(always)]
    pub fn mirrored(&self) -> Self {
        Self {
            slope: each!(|k| -self.slope[2 - k]),
            curvature: reversed(self.curvature),
            smoothness: reversed(self.smoothness),
            rise: Edges { low: each!(|k| -self.rise.high[k]), high: each!(|k| -self.rise.low[k]) },
            ideal: Edges { low: self.ideal.high, high: self.ideal.low },
            scale: self.scale,
        }
    }

    /// `tau5`, up to its sign.
    #[inline(always)]
    pub fn signed_tau5(&self) -> V {
        self.smoothness[0] - self.smoothness[2]
    }

    /// `D4 = Q_0 - 2 Q_1 + Q_2`.
    #[inline(always)]
    pub fn fourth_difference(&self) -> V {
        second_difference(self.curvature)
    }
}

/// `2 near + far` for the `k`th substencil from upwind. The two ways give the same bits; the last two
/// substencils share their `near`, so adding takes work off the busier multiplier at little cost.
#[inline(always)]
fn twice_plus<V: Lanes>(k: usize, near: V, far: V) -> V {
    if k == 0 { V::of(2.0).mul_add(near, far) } else { (near + near) + far }
}

/// `a - 2 b + c`, with the same bits for the reversed list.
#[inline(always)]
pub fn second_difference<V: Lanes>([a, b, c]: [V; 3]) -> V {
    (a + c) - (b + b)
}

#[inline(always)]
pub fn sum<V: Lanes>([a, b, c]: [V; 3]) -> V {
    (a + c) + b
}

#[inline(always)]
pub fn normalised<V: Lanes>(alpha: [V; 3]) -> [V; 3] {
    let total = sum(alpha);
    each!(|k| alpha[k] / total)
}

/// The mean of `value` with the weights `alpha`.
#[inline(always)]
pub fn weighted_mean<V: Lanes>(alpha: [V; 3], value: [V; 3]) -> V {
    alpha[2].mul_add(value[2], alpha[1].mul_add(value[1], alpha[0] * value[0])) / sum(alpha)
}

/// A number with the exponent of the largest magnitude in a list.
#[inline(always)]
pub fn largest<V: Lanes, const N: usize>(values: [V; N]) -> V {
    let mut size = values[0].max_abs(values[1]).max_size(values[2].max_abs(values[3]));
    for &value in &values[4..] {
        size = size.max_abs(value);
    }
    size
}
