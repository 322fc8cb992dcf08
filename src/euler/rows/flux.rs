//! The finite-volume form: the flux from the two states at each face.

use super::faces::{Batch, FaceRows, Faces, Flags};
use super::method::Method;
use super::window::Window;
use crate::euler::Flux;
use crate::euler::physics::flux::{flux_hllc, flux_lax_friedrichs, flux_roe};
use crate::euler::physics::gas::State;
use crate::simd::{Lanes, vectorised};

/// A way from two states to a flux.
pub trait Solver {
    /// See [`Lanes::enter_compactly`].
    const IS_COMPACT: bool = false;

    fn flux<V: Lanes, const N: usize>(
        method: &Method<V::Float>,
        window: &Window<V::Float, N>,
        at: usize,
        states: &[State<V, N>; 2],
    ) -> [V; N];
}

pub struct LaxFriedrichs;
pub struct Hllc;
pub struct Roe;

impl Solver for LaxFriedrichs {
    #[inline(always)]
    fn flux<V: Lanes, const N: usize>(
        method: &Method<V::Float>,
        window: &Window<V::Float, N>,
        at: usize,
        states: &[State<V, N>; 2],
    ) -> [V; N] {
        flux_lax_friedrichs(
            states,
            if method.flux == Flux::Glf {
                V::splat(window.wave_speed)
            } else {
                window.local_speed(2, at)
            },
        )
    }
}

impl Solver for Hllc {
    #[inline(always)]
    fn flux<V: Lanes, const N: usize>(
        method: &Method<V::Float>,
        window: &Window<V::Float, N>,
        _: usize,
        states: &[State<V, N>; 2],
    ) -> [V; N] {
        // Without any damping of sound, noise would grow in a gas that is held at rest against gravity.
        let most = if method.has_gravity { 0.9 } else { 1.0 };
        flux_hllc(&window.gas, states, (method.flux == Flux::HllcLm).then_some(most))
    }
}

impl Solver for Roe {
    const IS_COMPACT: bool = true;

    #[inline(always)]
    fn flux<V: Lanes, const N: usize>(
        _: &Method<V::Float>,
        window: &Window<V::Float, N>,
        _: usize,
        states: &[State<V, N>; 2],
    ) -> [V; N] {
        flux_roe(&window.gas, states)
    }
}

/// Replaces the plus states by the fluxes.
///
/// With `suspects`, faces with a state that the limiter may not admit are flagged there, and their
/// vectors are left as they are. Returns whether there were any.
pub fn fluxes<V: Lanes, const N: usize, S: Solver>(
    method: &Method<V::Float>,
    faces: &Faces<V::Float>,
    rows: &FaceRows<V::Float>,
    batch: &Batch,
    mut suspects: Option<&mut Flags>,
) -> bool {
    vectorised!(V, compact if S::IS_COMPACT, {
            let (window, mut has_suspect) =
                (Window::<_, N>::new(&method.gas, faces, rows), false);
            // From a copy the compiler knows that the options do not change.
    let (method, is_primitive) = (*method, method.is_primitive());
            for (k, at) in batch.vectors() {
                let states = window.states::<V>(at, is_primitive);
                if let Some(suspects) = &mut suspects {
                    let cells = window.neighbours(at);
                    let flags = V::false_bits(cells.admit_states(&states) & cells.are_light(&states)) as u16;
                    if flags != 0 && flags & batch.real[k] != 0 {
                        (suspects[k], has_suspect) = (flags & batch.real[k], true);
                        continue;
                    }
                }
                window.store(window.fluxes, at, S::flux(&method, &window, at, &states));
            }
            has_suspect
        })
}
