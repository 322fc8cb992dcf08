//! The polynomials of a cell's substencils: their smoothness, and their values at its edges.

use super::scale::Scale;
use crate::simd::{Lanes, Pair, each};

/// The differences of neighbours in the widest stencil.
pub const MAX_DIFFERENCES: usize = 6;

/// Something at both edges of a cell.
#[derive(Clone, Copy)]
pub struct Edges<X> {
    pub low: X,
    pub high: X,
}

impl<X> Edges<X> {
    #[inline(always)]
    pub fn map<Y>(self, change: impl Fn(X) -> Y) -> Edges<Y> {
        Edges { low: change(self.low), high: change(self.high) }
    }
}

impl<X: Copy> Edges<X> {
    #[inline(always)]
    pub fn both(value: X) -> Self {
        Self { low: value, high: value }
    }
}

impl<V: Copy, const R: usize> Edges<[V; R]> {
    #[inline(always)]
    fn mirrored(self) -> Self {
        Self { low: reversed(self.high), high: reversed(self.low) }
    }

    #[inline(always)]
    fn paired(self, other: Self) -> Edges<[Pair<V>; R]> {
        Edges {
            low: each!(|k| Pair(self.low[k], other.low[k])),
            high: each!(|k| Pair(self.high[k], other.high[k])),
        }
    }
}

/// The `R` polynomials of a cell in scaled units, in the order of their cells, with the cell as unit
/// length. A rule reads what it needs; the compiler drops the rest.
#[derive(Clone, Copy)]
pub struct Cell<V, const R: usize> {
    /// `P_k -+ Q_k / 2`, with `P_k` the mean slope over the cell. For a parabola these are its slopes
    /// at the edges.
    pub slopes: Edges<[V; R]>,
    /// `Q_k`: the second derivative at the centre, up to a sign that all substencils share.
    pub curvature: [V; R],
    /// `IS_k + epsilon`, with Jiang and Shu's indicator `IS_k = P_k^2 + 13/12 Q_k^2 + 781/720 T_k^2`.
    /// `T_k` is the third derivative, which only order 7 has.
    pub smoothness: [V; R],
    pub scale: Scale<V>,
}

impl<V: Lanes, const R: usize> Cell<V, R> {
    #[inline(always)]
    fn new(slopes: Edges<[V; R]>, curvature: [V; R], third: [V; R], scale: Scale<V>) -> Self {
        // P^2 + 13/12 Q^2 = (P - Q/2)(P + Q/2) + 4/3 Q^2, which takes three operations.
        let smoothness = each!(|k| {
            let mut sum = scale.epsilon;
            if R > 2 {
                sum = (V::of(4.0 / 3.0) * curvature[k]).mul_add(curvature[k], sum);
            }
            if R > 3 {
                sum = (V::of(781.0 / 720.0) * third[k]).mul_add(third[k], sum);
            }
            slopes.low[k].mul_add(slopes.high[k], sum)
        });
        Self { slopes, curvature, smoothness, scale }
    }

    /// A cell of order 5 from its slopes.
    #[inline(always)]
    pub fn from_slopes(slopes: Edges<[V; R]>, scale: Scale<V>) -> Self {
        Self::new(slopes, each!(|k| slopes.high[k] - slopes.low[k]), [V::of(0.0); R], scale)
    }

    /// A cell of a uniform grid, from the `2R - 2` scaled differences of neighbours around it. Only
    /// order 7 uses [`cubic_excess`](super::stencil::Stencil::cubic_excess).
    #[inline(always)]
    pub fn uniform(d: [V; MAX_DIFFERENCES], cubic_excess: V, scale: Scale<V>) -> Self {
        let q: [V; MAX_DIFFERENCES - 1] = each!(|k| d[k + 1] - d[k]);
        let third: [V; R] = each!(|k| q[k + 1] - q[k]);
        // Where a substencil has cells on both sides of an edge, their difference gives the slope there.
        let mut low = [d[R - 2]; R];
        let mut high = [d[R - 1]; R];
        let mut curvature = each!(|k| q[k]);
        match R {
            2 => curvature = [V::of(0.0); R],
            3 => {}
            _ => {
                low = each!(|k| cubic_excess.neg_mul_add(third[k], low[k]));
                high = each!(|k| cubic_excess.neg_mul_add(third[k], high[k]));
                curvature = each!(|k| [q[1] + third[0], q[2], q[2], q[3] - third[R - 1]][k]);
            }
        }
        // The outermost substencils end at an edge, and extrapolate their slope to it.
        (high[0], low[R - 1]) = match R {
            2 => (low[0], high[1]),
            _ => (low[0] + curvature[0], high[R - 1] - curvature[R - 1]),
        };
        Self::new(Edges { low, high }, curvature, third, scale)
    }

    /// The mirror image, negated so that slopes keep their signs. Its increments to the high edge are this
    /// cell's from the low edge.
    #[inline(always)]
    pub fn mirrored(&self) -> Self {
        Self {
            slopes: self.slopes.mirrored(),
            curvature: reversed(self.curvature),
            smoothness: reversed(self.smoothness),
            scale: self.scale,
        }
    }

    /// Two cells that go through each operation together.
    #[inline(always)]
    pub fn paired(&self, other: &Self) -> Cell<Pair<V>, R> {
        let (a, b) = (self, other);
        Cell {
            slopes: a.slopes.paired(b.slopes),
            curvature: each!(|k| Pair(a.curvature[k], b.curvature[k])),
            smoothness: each!(|k| Pair(a.smoothness[k], b.smoothness[k])),
            scale: a.scale.paired(b.scale),
        }
    }

    /// The increment of each polynomial from the cell's value to its high edge, in units of
    /// [`increment_unit`](super::stencil::Stencil::increment_unit). If `near` is not given it is 2, which takes only
    /// additions for the same bits.
    #[inline(always)]
    pub fn increments(&self, near: Option<V>) -> [V; R] {
        let Edges { low, high } = self.slopes;
        each!(|k| match near {
            Some(near) => near.mul_add(high[k], low[k]),
            None => (high[k] + high[k]) + low[k],
        })
    }

    /// `P_k`.
    #[inline(always)]
    pub fn mean_slopes(&self) -> [V; R] {
        each!(|k| V::of(0.5) * (self.slopes.low[k] + self.slopes.high[k]))
    }

    /// The sum of the first and the last indicator, of which no other is more than a few times.
    #[inline(always)]
    pub fn roughness(&self) -> V {
        self.smoothness[0] + self.smoothness[R - 1]
    }

    /// The same cell for code that knows that `R` is 3.
    #[inline(always)]
    pub fn of_fifth_order(&self) -> Cell<V, 3> {
        let lists = [self.slopes.low, self.slopes.high, self.curvature, self.smoothness];
        let [low, high, curvature, smoothness] = each!(|list| each!(|k| lists[list][k.min(R - 1)]));
        Cell { slopes: Edges { low, high }, curvature, smoothness, scale: self.scale }
    }

    /// The difference of the first and the last indicator: `tau`, up to its sign.
    #[inline(always)]
    pub fn signed_tau(&self) -> V {
        self.smoothness[0] - self.smoothness[R - 1]
    }
}

impl<V: Lanes> Cell<V, 3> {
    /// `D4 = Q_0 - 2 Q_1 + Q_2`, up to its sign.
    #[inline(always)]
    pub fn fourth_difference(&self) -> V {
        second_difference(self.curvature)
    }
}

#[inline(always)]
pub fn reversed<V: Copy, const R: usize>(values: [V; R]) -> [V; R] {
    each!(|k| values[R - 1 - k])
}

/// `a - 2 b + c`, with the same bits for the reversed list.
#[inline(always)]
pub fn second_difference<V: Lanes>([a, b, c]: [V; 3]) -> V {
    (a + c) - (b + b)
}
