//! The vector loops that take a host's variables into its waves and back, one face to a lane.

use crate::memory::{Line, Rows, Span, SpanMut};
use crate::simd::{Float, Lanes, each, vectorised};

/// Fills each row with a line from its element `first` on, and with zeros beyond the line's end. The
/// first row's line is given, and the others lie `step` apart.
pub fn gather<V: Lanes>(
    line: &Line<Span<V::Float>>,
    step: isize,
    first: usize,
    rows: Rows<V::Float>,
) {
    vectorised!(V, {
        let count = rows.len().min(line.len - first);
        let (whole, mut start) = (count / V::WIDTH, line.at(first));
        for row in 0..rows.count() {
            let to = rows.row(row);
            if line.stride == 1 {
                let from = line.span.part(start, whole * V::WIDTH);
                (0..whole).for_each(
                    #[inline(always)]
                    |k| to.store::<V>(k * V::WIDTH, from.load(k * V::WIDTH)),
                );
            } else {
                for (k, vector) in line.span.strided::<V>(start, line.stride, whole).enumerate() {
                    to.store(k * V::WIDTH, vector);
                }
            }
            if whole * V::WIDTH < to.len() {
                finish_row(Line { first: start, len: count, ..*line }, whole * V::WIDTH, to);
            }
            start = start.wrapping_add_signed(step);
        }
    })
}

#[inline(never)]
fn finish_row<T: Float>(line: Line<Span<T>>, done: usize, to: SpanMut<T>) {
    (done..to.len()).for_each(|at| to.set(at, if at < line.len { line.get(at) } else { T::ZERO }));
}

/// From one row of `L` for each face, writes that wave's amplitude in each of the `K` cells around the
/// face, `L u`. With a flux, those rows get `(L flux + speed L u) / 2`, and the next `K` the same with
/// a minus.
pub fn project<V: Lanes, const K: usize, const SPLIT: bool>(
    left: Rows<V::Float>,
    speeds: Span<V::Float>,
    [u, flux]: &[Rows<V::Float>; 2],
    out: Rows<V::Float>,
) {
    vectorised!(V, {
        let (u, flux) = (u.some(0, left.count()), flux.like(*u).some(0, left.count()));
        for at in (0..left.len() / V::WIDTH).map(|k| k * V::WIDTH) {
            let (u, flux) = (u.part(at, K - 1 + V::WIDTH), flux.part(at, K - 1 + V::WIDTH));
            let (mut of_u, mut of_flux) = ([V::of(0.0); K], [V::of(0.0); K]);
            for variable in 0..left.count() {
                let entry: V = left.load(variable, at);
                of_u = each!(|cell| entry.mul_add(u.load(variable, cell), of_u[cell]));
                if SPLIT {
                    of_flux = each!(|cell| entry.mul_add(flux.load(variable, cell), of_flux[cell]));
                }
            }
            for cell in 0..K {
                if SPLIT {
                    let (speed, half) = (V::of(0.5) * speeds.load(at), V::of(0.5) * of_flux[cell]);
                    out.store(cell, at, speed.mul_add(of_u[cell], half));
                    out.store(K + cell, at, speed.neg_mul_add(of_u[cell], half));
                } else {
                    out.store(cell, at, of_u[cell]);
                }
            }
        }
    })
}

/// From one row of `R` for each face, writes that variable on each side, `R w`.
///
/// The first wave is added to the last, the second to the last but one, and so on. A mirror image,
/// which reverses the order of the waves, then gives the same bits.
pub fn combine<V: Lanes>(right: Rows<V::Float>, waves: &[Rows<V::Float>; 2], out: Rows<V::Float>) {
    vectorised!(V, {
        let (waves, n): ([_; 2], _) = (each!(|side| waves[side].like(right)), right.count());
        for at in (0..right.len() / V::WIDTH).map(|k| k * V::WIDTH) {
            let mut sums = [V::of(0.0); 2];
            for slow in 0..n / 2 {
                let (a, b): (V, V) = (right.load(slow, at), right.load(n - 1 - slow, at));
                sums = each!(|side| sums[side]
                    + (a * waves[side].load(slow, at) + b * waves[side].load(n - 1 - slow, at)));
            }
            if n % 2 == 1 {
                sums = each!(|side| right
                    .load::<V>(n / 2, at)
                    .mul_add(waves[side].load(n / 2, at), sums[side]));
            }
            out.store(0, at, sums[0]);
            out.store(1, at, sums[1]);
        }
    })
}
