//! The flux differences, gravity and Runge-Kutta combination of a row of cells, and their survey.

use super::survey::{Survey, Surveyor};
use super::transfer::{Run, read, write};
use super::{LEAD, TILE};
use crate::euler::physics::gas::{Gas, dot};
use crate::memory::{Row, Span, SpanMut};
use crate::simd::{Float, Lanes, MAX_WIDTH, each, vectorised};

/// One axis's contribution to the change of the cells.
#[derive(Clone, Copy)]
pub struct Term<'a, T> {
    pub low_fluxes: &'a [Row<T>],
    pub high_fluxes: &'a [Row<T>],
    /// Whether the axis runs along the row, so that the high flux is the next one of the same rows.
    pub is_along: bool,
    /// `dt / dx`.
    pub rate: T,
}

/// What is made of a cell `q` and its `change`. `R` and `W` are arrays to read and to write.
#[derive(Clone, Copy)]
pub enum Combination<T, R, W> {
    /// The change itself.
    Change,
    /// `q + change`.
    Forward,
    /// `base + weight (q + change - base)`. Unlike two weights that add up to one only to rounding,
    /// this lets no conserved total drift. The base may be the output, and `backup` receives it.
    Blend { weight: T, base: R, backup: Option<W> },
}

pub struct Update<'a, T> {
    pub cells: &'a [Row<T>],
    pub count: usize,
    /// In the order x, y, z, however the block is traversed, so that x and y are added first.
    pub terms: &'a [Term<'a, T>],
    /// The acceleration times `dt`.
    pub gravity: Option<[T; 3]>,
    pub combination: Combination<T, Run<Span<'a, T>>, Run<SpanMut<'a, T>>>,
    pub out: Run<SpanMut<'a, T>>,
}

/// Writes the updated cells and surveys them. Arrays that are not whole vectors in place go by way
/// of the `spare` rows, one for each variable.
pub fn update<V: Lanes, const N: usize>(
    gas: &Gas<V::Float>,
    update: &Update<V::Float>,
    spare: &mut [Row<V::Float>],
) -> Survey {
    vectorised!(V, {
        let (cells, spare, count) = (&update.cells[..N], &mut spare[..N], update.count);
        let (mut base, mut backup) = match update.combination {
            Combination::Blend { base, backup, .. } => (Some(base), backup),
            _ => (None, None),
        };
        if let Some(base) = base.take_if(|base| !base.is_whole_vectors(count, V::WIDTH)) {
            read::<V, N>(&base, count, spare);
            if let Some(backup) = backup.take() {
                write::<V, N>(&backup, count, spare);
            }
        }
        let is_direct = update.out.is_whole_vectors(count, V::WIDTH);
        let staged = Run::of_rows(Row::as_span_mut(spare));
        let base = base.unwrap_or(Run::of_rows(staged.span.as_span()));
        let (out, padded) =
            (if is_direct { update.out } else { staged }, count.next_multiple_of(V::WIDTH));
        let base: [_; N] = each!(|m| base.span.part(base.variable(m), padded));
        let out: [_; N] = each!(|m| out.span.part(out.variable(m), padded));

        let (terms, combination, gravity) = (update.terms, update.combination, update.gravity);
        let fluxes: [_; 3] = each!(|axis| terms[axis.min(terms.len() - 1)].fluxes::<N>());
        let (gas, mut surveyor) = (&{ *gas }, Surveyor::<V, N>::new());
        for first in (0..padded.min(TILE)).step_by(V::WIDTH) {
            let q: [V; N] = each!(|m| cells[m].load(LEAD + first));
            let mut change = flux_difference::<V, N>(fluxes[0], first);
            for (axis, &fluxes) in fluxes[..N - 2].iter().enumerate().skip(1) {
                if axis < terms.len() {
                    let more = flux_difference::<V, N>(fluxes, first);
                    change = each!(|m| change[m] + more[m]);
                }
            }
            if let Some(gravity) = gravity {
                let g: [V; N] = each!(|m| V::splat(gravity[m.clamp(1, 3) - 1]));
                let mut source: [V; N] = each!(|m| q[0] * g[m]);
                (source[0], source[N - 1]) = (V::of(0.0), dot(q, g));
                change = each!(|m| change[m] + source[m]);
            }
            let result: [V; N] = match combination {
                Combination::Change => change,
                Combination::Forward => each!(|m| q[m] + change[m]),
                Combination::Blend { weight, .. } => each!(|m| {
                    let base: V = base[m].load(first);
                    if let Some(backup) = backup {
                        backup.span.store(backup.variable(m) + first, base);
                    }
                    V::splat(weight).mul_add((q[m] - base) + change[m], base)
                }),
            };
            for (out, value) in out.iter().zip(result) {
                out.store(first, value);
            }
            if !matches!(combination, Combination::Change) {
                surveyor.look(gas, result, count - first);
            }
        }
        if !is_direct {
            write::<V, N>(&update.out, count, spare);
        }
        surveyor.survey()
    })
}

/// The low and the high fluxes from cell 0 on, and the rate.
type Fluxes<'a, T> = ([Span<'a, T>; 2], T);

impl<'a, T: Float> Term<'a, T> {
    #[inline(always)]
    fn fluxes<const N: usize>(&self) -> Fluxes<'a, T> {
        let len = (N - 1) * Row::<T>::LEN + TILE + MAX_WIDTH;
        let high = Row::as_span(self.high_fluxes).part(LEAD + usize::from(self.is_along), len);
        ([Row::as_span(self.low_fluxes).part(LEAD, len), high], self.rate)
    }
}

#[inline(always)]
fn flux_difference<V: Lanes, const N: usize>(
    ([low, high], rate): Fluxes<V::Float>,
    cell: usize,
) -> [V; N] {
    each!(|m| {
        let at = m * Row::<V::Float>::LEN + cell;
        V::splat(rate) * (low.load::<V>(at) - high.load(at))
    })
}
