//! The finite-volume form: the flux from the two states at each face.

use super::faces::{Batch, FaceRows, Faces};
use super::limiter::Flags;
use super::method::Method;
use super::window::Window;
use crate::euler::Flux;
use crate::euler::physics::flux::{flux_hllc, flux_lax_friedrichs};
use crate::euler::physics::gas::State;
use crate::simd::{Lanes, vectorised};

/// A way from two states to a flux.
pub trait Solver {
    fn flux<V: Lanes, const N: usize>(
        kind: Flux,
        window: &Window<V::Float, N>,
        at: usize,
        states: &[State<V, N>; 2],
    ) -> [V; N];
}

pub struct LaxFriedrichs;
pub struct Hllc;

impl Solver for LaxFriedrichs {
    #[inline(always)]
    fn flux<V: Lanes, const N: usize>(
        kind: Flux,
        window: &Window<V::Float, N>,
        at: usize,
        states: &[State<V, N>; 2],
    ) -> [V; N] {
        flux_lax_friedrichs(
            states,
            if kind == Flux::Glf { V::splat(window.wave_speed) } else { window.local_speed(2, at) },
        )
    }
}

impl Solver for Hllc {
    #[inline(always)]
    fn flux<V: Lanes, const N: usize>(
        _: Flux,
        window: &Window<V::Float, N>,
        _: usize,
        states: &[State<V, N>; 2],
    ) -> [V; N] {
        flux_hllc(&window.gas, states)
    }
}

/// Replaces the plus states by the fluxes.
///
/// With `too_low`, faces with a state that the limiter does not admit are flagged there, and their
/// vectors are left as they are. Returns whether there were any.
pub fn fluxes<V: Lanes, const N: usize, S: Solver>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    batch: &Batch,
    mut too_low: Option<&mut Flags>,
) -> bool {
    vectorised!(V, {
        let (window, kind, mut is_any_low) =
            (Window::<_, N>::new(&method.gas, faces, rows), method.flux, false);
        for (k, at) in batch.vectors() {
            let states = window.states::<V>(at);
            if let Some(too_low) = &mut too_low {
                let flags = V::false_bits(window.neighbours(at).admit_states(&states)) as u16;
                if flags != 0 && flags & batch.real[k] != 0 {
                    (too_low[k], is_any_low) = (flags & batch.real[k], true);
                    continue;
                }
            }
            window.store(window.fluxes, at, S::flux(kind, &window, at, &states));
        }
        is_any_low
    })
}
