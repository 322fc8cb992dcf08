//! The flux from parts that the host has split.
//!
//! Projection is linear, so it acts on the differences of neighbours, and the reconstructed increments are added to the
//! two middle cells. A uniform flow thus keeps its flux to the last bit.

use super::room::{Face, GasRoom, RoomView, in_face_axes, in_grid_axes};
use super::settings::Known;
use crate::euler::physics::waves::Units;
use crate::simd::{Lanes, always, cold_path, each, vectorised};

/// The cell of a face that is the `k`th of one side's stencil, from upwind.
#[inline(always)]
fn from_upwind(order: usize, side: usize, k: usize) -> usize {
    if side == 0 { k } else { order - k }
}

/// Writes the differences of the waves' amplitudes.
pub fn project<V: Lanes, const N: usize, K: Known>(room: &GasRoom<V::Float>, faces: &[Face]) {
    vectorised!(V, {
        let (view, gas) = (RoomView::<V, N>::knowing::<K>(room), room.settings.gas);
        let (order, needs_centres) = (view.order, room.settings.needs_centres);
        let amplitudes = view.amplitudes(faces.len(), order - 1 + usize::from(needs_centres));
        for (k, face) in faces.iter().enumerate() {
            let (cells, frame) = (view.around(face), view.frame(k));
            let projection = view.average(k).projection(&gas, Units::usual());
            let one_side = always(
                #[inline(always)]
                |side: usize| {
                    for index in 0..order - 1 {
                        // There are too few registers to keep a cell for the next difference.
                        let [before, next] =
                            each!(|k| cells.part(side, from_upwind(order, side, index + k)));
                        let change = in_face_axes(&frame, each!(|m| next[m] - before[m]));
                        amplitudes.row(index, 2 * k + side).set_all(projection.waves(change));
                    }
                },
            );
            one_side(0);
            one_side(1);
            for side in (0..2).filter(|_| needs_centres) {
                cold_path();
                let centre = in_face_axes(&frame, cells.part(side, view.radius() + side));
                amplitudes.row(order - 1, 2 * k + side).set_all(projection.waves(centre));
            }
        }
    })
}

/// Makes the fluxes from the kernel's increments. Where only some lanes are `open`, the others get 0.
pub fn join<V: Lanes, const N: usize, K: Known>(
    room: &GasRoom<V::Float>,
    faces: &[Face],
    open: Option<u32>,
) {
    vectorised!(V, {
        let (view, gas) = (RoomView::<V, N>::knowing::<K>(room), room.settings.gas);
        for (k, face) in faces.iter().enumerate() {
            let change = view.average(k).combine(&gas, Units::usual(), view.increments(k));
            let change = in_grid_axes(&view.frame(k), change);
            let cells = view.around(face);
            let [up, down] = each!(|side| cells.part(side, view.radius() + side));
            let mut flux = each!(|m| (up[m] + down[m]) + change[m]);
            if let Some(open) = open {
                cold_path();
                flux = each!(|m| V::select(V::mask_of(open), flux[m], V::of(0.0)));
            }
            view.set_flux(face, flux);
        }
    })
}

/// The fluxes by the linear scheme, which commutes with the projection and so needs none.
pub fn linear<V: Lanes, const N: usize>(room: &GasRoom<V::Float>, faces: &[Face]) {
    vectorised!(V, {
        let view = RoomView::<V, N>::new(room);
        for face in faces {
            let cells = view.around(face);
            let [up, down]: [[V; N]; 2] = each!(|side| room.settings.linear.upwind(
                view.order,
                #[inline(always)]
                |k| cells.part(side, from_upwind(view.order, side, k)),
            ));
            view.set_flux(face, each!(|m| up[m] + down[m]));
        }
    })
}
