//! The polynomials of a cell's substencils: their smoothness, and their values at its edges.

use super::scale::Scale;
use super::stencil::MAX_GAPS;
use crate::simd::{Lanes, Pair, each};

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
    /// The slopes, except that above order 3 the two that are extrapolated are given by how much they
    /// exceed the slope at the other edge: the first substencil's at the high edge, and the last one's
    /// at the low edge. These are the numbers that follow most directly from the data.
    pub outline: Edges<[V; R]>,
    /// `P_k -+ Q_k / 2`, with `P_k` the mean slope over the cell. For a parabola these are its slopes
    /// at the edges.
    pub slopes: Edges<[V; R]>,
    /// `Q_k`: the second derivative at the centre, up to a sign that all substencils share.
    pub curvature: [V; R],
    /// `T_k`: the third derivative, at order 7.
    pub third: [V; R],
    /// `IS_k + epsilon`, with Jiang and Shu's indicator `IS_k = P_k^2 + 13/12 Q_k^2 + 781/720 T_k^2`.
    pub smoothness: [V; R],
    pub scale: Scale<V>,
}

impl<V: Lanes, const R: usize> Cell<V, R> {
    /// A cell from its [`Cell::outline`].
    #[inline(always)]
    pub fn new(outline: Edges<[V; R]>, third: [V; R], scale: Scale<V>) -> Self {
        let (mut slopes, mut curvature) = (outline, each!(|k| outline.high[k] - outline.low[k]));
        if R > 2 {
            (curvature[0], curvature[R - 1]) = (outline.high[0], -outline.low[R - 1]);
            slopes.high[0] = outline.low[0] + outline.high[0];
            slopes.low[R - 1] = outline.high[R - 1] + outline.low[R - 1];
        }
        // P^2 + 13/12 Q^2 = (P - Q/2)(P + Q/2) + 4/3 Q^2, which takes three operations.
        let smoothness = each!(|k| {
            let mut sum = slopes.low[k].mul_add(slopes.high[k], scale.epsilon);
            if R > 2 {
                sum = (V::of(4.0 / 3.0) * curvature[k]).mul_add(curvature[k], sum);
            }
            if R > 3 {
                sum = (V::of(781.0 / 720.0) * third[k]).mul_add(third[k], sum);
            }
            sum
        });
        Self { outline, slopes, curvature, third, smoothness, scale }
    }

    /// A cell of order 5 from its slopes.
    #[inline(always)]
    pub fn from_slopes(slopes: Edges<[V; R]>, scale: Scale<V>) -> Self {
        let mut outline = slopes;
        outline.high[0] = slopes.high[0] - slopes.low[0];
        outline.low[R - 1] = slopes.low[R - 1] - slopes.high[R - 1];
        Self::new(outline, [V::of(0.0); R], scale)
    }

    /// A cell of a uniform grid, from the `2R - 2` scaled differences of neighbours around it. Only
    /// order 7 uses [`cubic_excess`](super::Stencil::cubic_excess).
    #[inline(always)]
    pub fn uniform(d: [V; MAX_GAPS], cubic_excess: V, scale: Scale<V>) -> Self {
        // Where a substencil has cells on both sides of an edge, their difference gives the slope there.
        let (below, above) = (d[R - 2], d[R - 1]);
        let (mut low, mut high, mut third) = ([below; R], [above; R], [V::of(0.0); R]);
        let q: [V; MAX_GAPS - 1] = each!(|k| d[k + 1] - d[k]);
        match R {
            2 => (high[0], low[1]) = (below, above),
            3 => (high[0], low[R - 1]) = (q[0], -q[2]),
            _ => {
                third = each!(|k| q[k + 1] - q[k]);
                low = each!(|k| cubic_excess.neg_mul_add(third[k], below));
                high = each!(|k| cubic_excess.neg_mul_add(third[k], above));
                (high[0], low[R - 1]) = (q[1] + third[0], third[R - 1] - q[3]);
            }
        }
        Self::new(Edges { low, high }, third, scale)
    }

    /// The mirror image, negated so that slopes keep their signs. Its rises to the high edge are this
    /// cell's from the low edge.
    #[inline(always)]
    pub fn mirrored(&self) -> Self {
        Self {
            outline: self.outline.mirrored(),
            slopes: self.slopes.mirrored(),
            curvature: reversed(self.curvature),
            third: reversed(self.third),
            smoothness: reversed(self.smoothness),
            scale: self.scale,
        }
    }

    /// Two cells that go through each operation together.
    #[inline(always)]
    pub fn paired(&self, other: &Self) -> Cell<Pair<V>, R> {
        let (a, b) = (self, other);
        Cell {
            outline: a.outline.paired(b.outline),
            slopes: a.slopes.paired(b.slopes),
            curvature: each!(|k| Pair(a.curvature[k], b.curvature[k])),
            third: each!(|k| Pair(a.third[k], b.third[k])),
            smoothness: each!(|k| Pair(a.smoothness[k], b.smoothness[k])),
            scale: a.scale.paired(b.scale),
        }
    }

    /// The rise of each polynomial from the cell's value to its high edge, in units of
    /// [`rise_unit`](super::Stencil::rise_unit).
    #[inline(always)]
    pub fn rises(&self, near: V) -> [V; R] {
        each!(|k| near.mul_add(self.slopes.high[k], self.slopes.low[k]))
    }

    /// `P_k`.
    #[inline(always)]
    pub fn mean_slopes(&self) -> [V; R] {
        each!(|k| V::of(0.5) * (self.slopes.low[k] + self.slopes.high[k]))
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
