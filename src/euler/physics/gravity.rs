//! Gravity: its source, free fall, and hydrostatic balance.

use super::gas::dot;
use crate::simd::{Lanes, each};

/// A forward step of the source takes `rho (g dt)^2 / 2` from the internal energy. Gas with less enthalpy
/// than this times `(g dt)^2` could not spare that, and is put through [`after_free_fall`] instead.
pub const COLD: f64 = 512.0;

/// The change of a state when gravity adds `kick` to its velocity, to first order.
#[inline(always)]
pub fn source<V: Lanes, const N: usize>(state: [V; N], kick: [V; N]) -> [V; N] {
    let mut source: [V; N] = each!(|m| state[0] * kick[m]);
    (source[0], source[N - 1]) = (V::of(0.0), dot(state, kick));
    source
}

/// The state with `share` of the kick added to its velocity, and the same density and pressure.
#[inline(always)]
pub fn after_free_fall<V: Lanes, const N: usize>(state: [V; N], kick: [V; N], share: V) -> [V; N] {
    let kick = each!(|m| share * kick[m]);
    let mut change = source(state, kick);
    change[N - 1] = V::of(0.5).mul_add(dot(change, kick), change[N - 1]);
    each!(|m| state[m] + change[m])
}

/// The factors on the density and the pressure of a cell that put it in balance `cells` further along an
/// axis.
///
/// `per_cell` is `g dx rho / p`, and `warming` the relative change of temperature from cell to cell. Gas
/// whose scale height is less than two cells cannot be held up, and the factors fade to 1.
pub fn hydrostatic_factors(per_cell: f64, warming: f64, cells: isize) -> [f64; 2] {
    let size = per_cell.abs().min(1.0 - per_cell.abs()).max(0.0);
    // A steeper change than this is no lapse rate, but a wave or a contact.
    let most = size.min(0.1);
    let warmer = 1.0 + warming.max(-most).min(most) * cells as f64;
    // These are series, since the C library's logarithm and exponential differ from machine to machine.
    let square = ((warmer - 1.0) / (warmer + 1.0)) * ((warmer - 1.0) / (warmer + 1.0));
    let mean_coldness = (0..16).rev().fold(0.0, |sum, k| 2.0 / f64::from(2 * k + 1) + square * sum)
        / (1.0 + warmer);
    let eighth = size.copysign(per_cell) * cells as f64 * mean_coldness / 8.0;
    let root = (1..=13).rev().fold(1.0, |sum, k| 1.0 + eighth * sum / f64::from(k));
    let pressure = (0..3).fold(root, |power, _| power * power);
    [pressure / warmer, pressure]
}
