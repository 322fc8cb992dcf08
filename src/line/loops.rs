//! The vector loops that the line calls put around the kernel's.

use crate::memory::{Rows, Span, SpanMut, Spans};
use crate::simd::{Lanes, each, vectorised};
use crate::weno::{Edges, bounds};

/// Fills `out` with `(above - below) / spacing`.
pub fn slopes<V: Lanes>(
    below: Span<V::Float>,
    above: Span<V::Float>,
    spacing: V::Float,
    out: SpanMut<V::Float>,
) {
    vectorised!(V, {
        let (below, above) = (below.part(0, out.len()), above.part(0, out.len()));
        if out.len() < V::WIDTH {
            return (0..out.len())
                .for_each(|at| out.set(at, (above.get(at) - below.get(at)) / spacing));
        }
        for at in V::starts(out.len()) {
            out.store(at, (above.load::<V>(at) - below.load(at)) / V::splat(spacing));
        }
    })
}

/// From something of the `2 R` cells around each face: the same of the upwind cell's stencil, counted
/// from upwind, so that the cell's high edge is at the face.
#[inline(always)]
fn from_upwind<V: Lanes, const R: usize>(
    around: &Spans<V::Float>,
    velocity: V,
    at: usize,
) -> [V; 7] {
    let (values, is_backward): ([V; 8], _) =
        (each!(|k| around.load(k.min(2 * R - 1), at)), V::of(0.0).gt(velocity));
    each!(|k| V::select(is_backward, values[(2 * R - 1).saturating_sub(k)], values[k]))
}

/// Writes the stencil of the cell that is upwind of each face.
pub fn upwind<V: Lanes, const R: usize>(
    around: &Spans<V::Float>,
    velocity: Span<V::Float>,
    out: Rows<V::Float>,
) {
    vectorised!(V, {
        let (around, len) = (around.exactly(2 * R), around.len());
        let (velocity, out) = (velocity.part(0, len), out.some(0, 2 * R - 1).part(0, len));
        for at in V::starts(len) {
            for (row, &member) in
                from_upwind::<V, R>(&around, velocity.load(at), at)[..2 * R - 1].iter().enumerate()
            {
                out.store(row, at, member);
            }
        }
    })
}

pub fn product<V: Lanes>(a: Span<V::Float>, b: Span<V::Float>, out: SpanMut<V::Float>) {
    vectorised!(V, {
        let (b, out) = (b.part(0, a.len()), out.part(0, a.len()));
        for at in V::starts(a.len()) {
            out.store(at, a.load::<V>(at) * b.load(at));
        }
    })
}

/// The mask of a tile's stencils.
pub struct Coast<'a, T> {
    pub mask: &'a Spans<'a, T>,
    /// Read only at faces.
    pub velocity: Span<'a, T>,
    pub positions: &'a [u16],
}

/// Writes the width of each cell's stencil: its number of substencils, 1 for the cell alone, and 0 if
/// it is masked. At a face that is the upwind cell's, or 0 if either cell is masked.
///
/// For each vector, bit `w` of `needs` tells whether some lane has the width `w`. A vector whose lanes
/// all have the full width is passed over; returns whether that was true of all.
pub fn widths<V: Lanes, const R: usize, const FACES: bool>(
    coast: &Coast<V::Float>,
    widths: SpanMut<V::Float>,
    needs: &mut [u8],
) -> bool {
    vectorised!(V, {
        let (mask, mut is_all_open) = (coast.mask.exactly(2 * R - usize::from(!FACES)), true);
        let (velocity, widths) = (coast.velocity.part(0, mask.len()), widths.part(0, mask.len()));
        for (&at, needs) in coast.positions.iter().zip(needs) {
            let at = usize::from(at);
            let members: [V; 7] = if FACES {
                from_upwind::<V, R>(&mask, velocity.load(at), at)
            } else {
                each!(|k| mask.load(k.min(2 * R - 2), at))
            };
            let is_open: [V::Mask; 7] = each!(|k| members[k].abs().gt(V::of(0.0)));
            // Whether the width is more than 0, 1, ...
            let mut is_wider =
                [if FACES { is_open[R - 1] & is_open[R] } else { is_open[R - 1] }; R];
            for ring in 1..R {
                is_wider[ring] = is_wider[ring - 1] & is_open[R - 1 - ring] & is_open[R - 1 + ring];
            }
            if V::false_bits(is_wider[R - 1]) == 0 {
                continue;
            }
            let (mut width, mut narrower) = (V::of(0.0), 0);
            (*needs, is_all_open) = (u8::from(V::mask_bits(is_wider[R - 1]) != 0) << R, false);
            for (ring, is_wider) in is_wider.into_iter().enumerate() {
                width = V::select(is_wider, V::of(ring as f64 + 1.0), width);
                *needs |= u8::from(V::false_bits(is_wider) != narrower) << ring;
                narrower = V::false_bits(is_wider);
            }
            widths.store(at, width);
        }
        is_all_open
    })
}

/// The vectors of a tile that are not all of the full width, as [`widths`] describes them.
pub struct Narrowed<'a, T> {
    pub positions: &'a [u16],
    pub needs: &'a [u8],
    pub widths: Span<'a, T>,
    pub substencils: usize,
}

impl<T: Copy> Narrowed<'_, T> {
    #[inline(always)]
    fn vectors(&self) -> impl Iterator<Item = (usize, u8)> {
        let vectors =
            self.positions.iter().zip(self.needs).map(|(&at, &needs)| (usize::from(at), needs));
        vectors.filter(|&(_, needs)| needs != 1 << self.substencils)
    }
}

/// Gives each cell the edge of its own width. `edges` holds that edge for the widths from 1, which is
/// the cell itself, to the full one, where a vector needs them; the last is also the output.
pub fn blend<V: Lanes>(
    narrowed: &Narrowed<V::Float>,
    edges: &[Span<V::Float>; 4],
    out: SpanMut<V::Float>,
) {
    vectorised!(V, {
        for (at, needs) in narrowed.vectors() {
            let (widths, mut edge) = (narrowed.widths.load::<V>(at), edges[0].load::<V>(at));
            for (narrower, edges) in edges.iter().enumerate().skip(1) {
                if needs >> (narrower + 1) & 1 == 1 {
                    edge = V::select(widths.gt(V::of(narrower as f64)), edges.load(at), edge);
                }
            }
            out.store(at, edge);
        }
    })
}

/// Writes 0 where the width is 0.
pub fn clear<V: Lanes>(narrowed: &Narrowed<V::Float>, out: SpanMut<V::Float>) {
    vectorised!(V, {
        for (at, _) in narrowed.vectors() {
            out.store(
                at,
                V::select(narrowed.widths.load::<V>(at).gt(V::of(0.0)), out.load(at), V::of(0.0)),
            );
        }
    })
}

/// Keeps edges within bounds, with the [`lobatto`](crate::weno::Stencil::lobatto) weight of their order.
pub fn bound<V: Lanes>(
    limits: [f64; 2],
    lobatto: f64,
    centres: Span<V::Float>,
    edges: &Edges<SpanMut<V::Float>>,
    out: &Edges<SpanMut<V::Float>>,
) {
    vectorised!(V, {
        let [edges, out]: [_; 2] =
            each!(|k| [edges, out][k].map(|span| span.part(0, centres.len())));
        for at in V::starts(centres.len()) {
            let given = Edges { low: edges.low.load(at), high: edges.high.load(at) };
            let kept =
                bounds::within::<V>(each!(|k| V::of(limits[k])), lobatto, centres.load(at), given);
            out.low.store(at, kept.low);
            out.high.store(at, kept.high);
        }
    })
}
