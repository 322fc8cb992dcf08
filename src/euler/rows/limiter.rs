//! The positivity limiter's pass over the fluxes of a row.

use super::window::{Faces, Window};
use super::{Ahead, Method};
use crate::memory::Row;
use crate::simd::{Lanes, each, vectorised};

/// Checks the fluxes of the vectors from `first` on, and limits those that need it. `drawn` marks,
/// for each vector, the faces whose states were drawn back. Returns how many owned faces were
/// changed in either way.
#[inline(always)]
pub fn limit_batch<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    window: &Window<V::Float, N>,
    first: usize,
    drawn: &[u32],
    fluxes: &mut [Row<V::Float>],
) -> u64 {
    let mut limited = 0;
    for (k, &drawn) in drawn.iter().enumerate() {
        let at = (first + k) * V::WIDTH;
        Ahead::fetch::<N>(&faces.ahead[1], at);
        if method.positivity {
            let is_kept = window.neighbours::<V>(&method.gas, at).admit(window.load(fluxes, at));
            if drawn | V::false_bits(is_kept) != 0 {
                limited += limit::<V, N>(method, faces, at, drawn, fluxes);
            }
        }
    }
    limited
}

/// The same for one vector, in which the other faces keep their bits.
#[cold]
#[inline(never)]
fn limit<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    at: usize,
    drawn: u32,
    fluxes: &mut [Row<V::Float>],
) -> u64 {
    vectorised!(V, {
        let window = Window::<_, N>::new(faces);
        let (neighbours, flux) = (window.neighbours::<V>(&method.gas, at), window.load(fluxes, at));
        let (is_kept, limited) = (neighbours.admit(flux), neighbours.limit(flux));
        window.store(fluxes, at, each!(|m| V::select(is_kept, flux[m], limited[m])));
        let owned = (1 << faces.owned.saturating_sub(at).min(V::WIDTH)) - 1;
        ((drawn | V::false_bits(is_kept)) & owned).count_ones().into()
    })
}
