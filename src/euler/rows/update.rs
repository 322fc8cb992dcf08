//! The flux differences, gravity and Runge-Kutta combination of a plane of cells, and their speeds.

use super::extent::Extent;
use super::speeds::{SpeedScan, Speeds};
use super::transfer::Strip;
use crate::euler::physics::gas::{Gas, blend};
use crate::euler::physics::gravity::source;
use crate::euler::safeguards::free_fall::{after_free_fall, cold};
use crate::memory::{Rows, Span, SpanMut};
use crate::simd::{Float, Lanes, cold_path, each, vectorised};

/// One axis's contribution to the change of the cells. Both sets of rows start at the first cell's face.
#[derive(Clone, Copy)]
pub struct AxisFluxes<'a, T> {
    pub low_fluxes: Rows<'a, T>,
    pub high_fluxes: Rows<'a, T>,
    /// `dt / dx`.
    pub rate: T,
}

/// What is made of a cell `q` and its `change`. `R` and `W` are arrays to read and to write.
#[derive(Clone, Copy)]
pub enum StageFormula<T, R, W> {
    /// The change itself.
    Change,
    /// `q + change`.
    Forward,
    /// `base + weight (q + change - base)`. Unlike two weights that add up to one only to rounding,
    /// this lets no conserved total drift. The base may be the output, and `backup` receives it.
    Blend { weight: T, base: R, backup: Option<W> },
}

#[derive(Clone, Copy)]
pub struct Gravity<T> {
    /// The acceleration times `dt`.
    pub kick: [T; 3],
    /// If cold gas takes the stage in a frame that falls freely, the times from the base and from `q + change` to the
    /// result, as shares of `dt`.
    pub fall_times: Option<[T; 2]>,
}

/// The strips have a cell stride of 1, and hold whole vectors.
pub struct Update<'a, T> {
    pub cells: Rows<'a, T>,
    pub extent: Extent,
    /// In the order x, y, z, however the block is traversed, so that x and y are added first.
    pub fluxes: &'a [AxisFluxes<'a, T>],
    pub gravity: Option<Gravity<T>>,
    pub formula: StageFormula<T, Strip<Span<'a, T>>, Strip<SpanMut<'a, T>>>,
    pub out: Strip<SpanMut<'a, T>>,
}

#[derive(Clone, Copy, Default)]
pub struct Updated {
    /// Those of the new cells, unless they are changes.
    pub speeds: Speeds,
    /// The cells that have taken the falling frame.
    pub cold_cells: u64,
}

/// Writes the updated cells.
pub fn update<V: Lanes, const N: usize>(gas: &Gas<V::Float>, update: &Update<V::Float>) -> Updated {
    vectorised!(V, {
        let Update { cells, extent, fluxes, gravity, formula, out } = *update;
        let (gas, mut scan, mut cold_cells) = (*gas, SpeedScan::<V, N>::new(), 0);
        let axes = fluxes.len();
        let len = extent.columns.next_multiple_of(V::WIDTH);
        let all = cells.some(0, N).part(0, extent.len(V::WIDTH));
        let fluxes: [_; 3] = each!(|axis| {
            let AxisFluxes { low_fluxes, high_fluxes, rate } = fluxes[axis.min(axes - 1)];
            AxisFluxes {
                low_fluxes: low_fluxes.like(all),
                high_fluxes: high_fluxes.like(all),
                rate,
            }
        });
        for line in 0..extent.lines {
            let out: [_; N] = each!(|m| out.span.part(out.at(m, line), len));
            let (base, backup): ([_; N], [_; N]) = match formula {
                StageFormula::Blend { base, backup, .. } => (
                    each!(|m| base.span.part(base.at(m, line), len)),
                    each!(|m| backup
                        .map_or(out[m], |backup| backup.span.part(backup.at(m, line), len))),
                ),
                _ => (each!(|m| out[m].as_span()), out),
            };
            let has_backup = matches!(formula, StageFormula::Blend { backup: Some(_), .. });
            for column in (0..len / V::WIDTH).map(|k| k * V::WIDTH) {
                let at = line * extent.pitch + column;
                let q: [V; N] = each!(|m| all.load(m, at));
                let mut change = fluxes[0].change::<V, N>(at);
                if N > 3 && axes > 1 {
                    change = sum(change, fluxes[1].change::<V, N>(at));
                }
                if N > 4 && axes > 2 {
                    change = sum(change, fluxes[2].change::<V, N>(at));
                }
                let start: [V; N] = match formula {
                    StageFormula::Blend { .. } => each!(|m| base[m].load(column)),
                    _ => q,
                };
                if has_backup {
                    (0..N).for_each(
                        #[inline(always)]
                        |m| backup[m].store(column, start[m]),
                    );
                }
                let result = match gravity {
                    None => formula.of(start, q, change),
                    Some(gravity) => {
                        let (result, cold) = formula.under(&gravity, &gas, start, q, change);
                        if cold != 0 {
                            cold_path();
                            cold_cells += u64::from(
                                (cold & ((1 << (extent.columns - column).min(V::WIDTH)) - 1))
                                    .count_ones(),
                            );
                        }
                        result
                    }
                };
                for (out, value) in out.iter().zip(result) {
                    out.store(column, value);
                }
                if !matches!(formula, StageFormula::Change) {
                    scan.add(&gas, result, extent.columns - column);
                }
            }
        }
        Updated { speeds: scan.speeds(), cold_cells }
    })
}

#[inline(always)]
fn sum<V: Lanes, const N: usize>(a: [V; N], b: [V; N]) -> [V; N] {
    each!(|m| a[m] + b[m])
}

impl<T: Copy, R, W> StageFormula<T, R, W> {
    #[inline(always)]
    fn of<V: Lanes<Float = T>, const N: usize>(
        &self,
        base: [V; N],
        q: [V; N],
        change: [V; N],
    ) -> [V; N] {
        match *self {
            Self::Change => change,
            Self::Forward => sum(q, change),
            Self::Blend { weight, .. } => {
                each!(|m| V::splat(weight).mul_add((q[m] - base[m]) + change[m], base[m]))
            }
        }
    }

    /// The same with gravity. Also returns the lanes that have taken the falling frame.
    #[inline(always)]
    fn under<V: Lanes<Float = T>, const N: usize>(
        &self,
        gravity: &Gravity<T>,
        gas: &Gas<T>,
        base: [V; N],
        q: [V; N],
        change: [V; N],
    ) -> ([V; N], u32)
    where
        T: Float,
    {
        let kick: [V; N] = each!(|m| V::splat(gravity.kick[m.clamp(1, 3) - 1]));
        let warm = self.of(base, q, sum(change, source(q, kick)));
        let Some(times) = gravity.fall_times else { return (warm, 0) };
        let Some(weight) = cold([gas.derive(base).enthalpy, gas.derive(warm).enthalpy], kick)
        else {
            return (warm, 0);
        };
        let [base, q] =
            each!(|k| after_free_fall([base, sum(q, change)][k], kick, V::splat(times[k])));
        (
            blend(warm, self.of(base, q, [V::of(0.0); N]), weight),
            V::mask_bits(weight.gt(V::of(0.0))),
        )
    }
}

impl<T: Copy> AxisFluxes<'_, T> {
    #[inline(always)]
    fn change<V: Lanes<Float = T>, const N: usize>(&self, at: usize) -> [V; N] {
        each!(|m| V::splat(self.rate)
            * (self.low_fluxes.load::<V>(m, at) - self.high_fluxes.load(m, at)))
    }
}
