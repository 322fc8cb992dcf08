//! Gas that is carried along an axis in hydrostatic balance.

use crate::euler::physics::gas::Gas;
use crate::simd::{Lanes, each};

/// A steeper relative change of temperature from cell to cell is no lapse rate, but a wave or a contact.
const MOST_WARMING: f64 = 0.1;

/// The series of `atanh(z) / z` in `z^2`, and of `(exp(x) - 1) / x`. The C library's functions differ from machine to machine.
const SERIES: [[f64; 16]; 2] = {
    let mut series = [[0.0; 16]; 2];
    let mut factorial = 1.0;
    let mut k = 0;
    while k < 16 {
        factorial *= (k + 1) as f64;
        (series[0][k], series[1][k]) = (1.0 / (2 * k + 1) as f64, 1.0 / factorial);
        k += 1;
    }
    series
};

/// By Estrin's scheme, whose chain of operations is a quarter as long as Horner's.
#[inline(always)]
fn polynomial<V: Lanes>(coefficients: &[f64; 16], x: V) -> V {
    let (square, fourth) = (x.square(), x.square().square());
    let pairs: [V; 8] =
        each!(|k| V::of(coefficients[2 * k + 1]).mul_add(x, V::of(coefficients[2 * k])));
    let fours: [V; 4] = each!(|k| pairs[2 * k + 1].mul_add(square, pairs[2 * k]));
    let [low, high] = each!(|k| fours[2 * k + 1].mul_add(fourth, fours[2 * k]));
    high.mul_add(fourth.square(), low)
}

/// The state that is in balance with a cell, so many `cells` further along an axis.
///
/// `potential_step` is `g dx`, and `slope` the change of `p / rho` from cell to cell. Gas whose scale height is less than two
/// cells cannot be held up, and the state fades into the cell's own.
#[inline(always)]
pub fn carried<V: Lanes>(
    gas: &Gas<V::Float>,
    cell: [V; 5],
    potential_step: V,
    slope: V,
    cells: V,
) -> [V; 5] {
    let zero = V::of(0.0);
    let one = V::of(1.0);
    let pressure = gas.derive(cell).primitive[4];
    let coldness = cell[0] / pressure;
    let per_cell = (potential_step * coldness).abs();
    let size = per_cell.min(one - per_cell).max(zero);
    let most = size.min(V::of(MOST_WARMING));
    let warming = (slope * coldness).max(-most).min(most) * cells;
    // The mean of T_cell / T over the way is ln(1 + warming) / warming.
    let inverse = one / (V::of(2.0) + warming);
    let mean = (inverse + inverse) * polynomial(&SERIES[0], (warming * inverse).square());
    let eighth = V::select(potential_step.gt(zero), size, -size) * cells * V::of(0.125) * mean;
    // The factor on the pressure is kept less 1, so that three squarings lose no digits.
    let mut gain = eighth * polynomial(&SERIES[1], eighth);
    for _ in 0..3 {
        gain = gain.mul_add(gain, gain + gain);
    }
    let of_density = (one + gain) / (one + warming);
    let mut image: [V; 5] = each!(|m| of_density * cell[m]);
    image[4] = image[4] + gas.over_gamma_minus_one(of_density * warming * pressure);
    image
}
