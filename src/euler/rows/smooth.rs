//! Finds the faces that are smooth within the tolerance, and gives them the states of the linear scheme.
//! That scheme commutes with the projection on waves, and so needs none.

use super::faces::{Batch, FaceRows, Faces, Flags};
use super::method::Method;
use super::quantity::Quantity::*;
use super::window::Window;
use crate::simd::{Lanes, each, vectorised};

/// The greatest third difference of six cells, and the minus and plus states of the linear scheme.
#[inline(always)]
fn linear<V: Lanes>(cells: [V; 6]) -> (V, [V; 2]) {
    let first: [V; 5] = each!(|k| cells[k + 1] - cells[k]);
    let second: [V; 4] = each!(|k| first[k + 1] - first[k]);
    let third: [V; 3] = each!(|k| second[k + 1] - second[k]);
    let shared = V::of(1.0 / 20.0).neg_mul_add(third[1], V::of(1.0 / 3.0) * first[2]);
    let [low, high] = each!(|side| {
        V::of(1.0 / 6.0)
            .mul_add(first[1 + 2 * side], V::of(1.0 / 30.0).neg_mul_add(third[2 * side], shared))
    });
    (third[0].abs().max(third[1].abs()).max(third[2].abs()), [cells[2] + low, cells[3] - high])
}

/// Flags the smooth faces and writes their states. The other states of a vector with a smooth face
/// are written too, unless `keeps_rough`.
pub fn linear_states<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    batch: &Batch,
    keeps_rough: bool,
) -> Flags {
    vectorised!(V, compact if true, {
        let (window, mut smooth) = (Window::<_, N>::new(&method.gas, faces, rows), Flags::default());
        let (tolerance, is_primitive) = (V::splat(method.tolerance), method.is_primitive());
        for (k, at) in batch.vectors() {
            let density: [V; 6] = each!(|cell| window.read(cell, Conserved(0), at));
            let (third, first) = linear(density);
            let mut is_smooth = (tolerance * density[2].min(density[3])).gt(third);
            if V::mask_bits(is_smooth) == 0 {
                continue;
            }
            let momentum: [V; 2] = each!(|side| window.gas.momentum_scale(density[2 + side], window.read(2 + side, SoundSpeed, at)));
            let pressure = window.read::<V>(2, Pressure, at).min(window.read(3, Pressure, at));
            let limits = [tolerance * momentum[0].min(momentum[1]), tolerance * window.gas.over_gamma_minus_one(pressure)];
            let mut states = [first; N];
            for (m, states) in states.iter_mut().enumerate().skip(1) {
                let third;
                (third, *states) = linear(each!(|cell| window.value(cell, m, at, false)));
                is_smooth = is_smooth & limits[usize::from(m == N - 1)].gt(third);
            }
            if is_primitive {
                for (m, states) in states.iter_mut().enumerate().skip(1) {
                    *states = linear(each!(|cell| window.value(cell, m, at, true))).1;
                }
            }
            smooth[k] = V::mask_bits(is_smooth) as u16 & batch.real[k];
            let mut sides: [[V; N]; 2] = each!(|side| each!(|m| states[m][side]));
            if keeps_rough {
                let rough: [[V; N]; 2] = each!(|side| window.load([window.minus, window.fluxes][side], at));
                sides = each!(|side| each!(|m| V::select(is_smooth, sides[side][m], rough[side][m])));
            }
            window.store(window.minus, at, sides[0]);
            window.store(window.fluxes, at, sides[1]);
        }
        smooth
    })
}
