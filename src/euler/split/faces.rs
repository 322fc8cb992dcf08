//! What every flux needs of a face: its axes and its Roe average.

use super::room::{Face, Frame, GasRoom, RoomView};
use super::settings::Known;
use crate::euler::physics::axes::Rotation;
use crate::euler::physics::waves::RoeAverage;
use crate::simd::{Lanes, each, vectorised};

/// These are long chains of roots and divisions. In short loops of their own, those of several faces overlap.
pub fn prepare<V: Lanes, const N: usize, K: Known>(room: &GasRoom<V::Float>, faces: &[Face]) {
    vectorised!(V, {
        let (view, settings) = (RoomView::<V, N>::knowing::<K>(room), &room.settings);
        let (gas, radius) = (settings.gas, view.radius());
        if view.has_metrics {
            for (k, face) in faces.iter().enumerate() {
                let cells = view.around(face);
                let metric = if settings.splits {
                    settings.linear.central(
                        radius,
                        #[inline(always)]
                        |cell| cells.metric(cell),
                    )
                } else {
                    // Quarters, so that neither the sum nor its length overflows.
                    let [below, above] = each!(|side| cells.metric(radius + side));
                    each!(|k| V::of(0.25) * below[k] + V::of(0.25) * above[k])
                };
                let (rotation, area) = Rotation::with_length::<N>(metric);
                view.set_frame(k, Frame { rotation, area });
            }
        }
        for (k, face) in faces.iter().enumerate() {
            let (cells, frame) = (view.around(face), view.frame(k));
            let [below, above] =
                [cells.roe_input(radius, &frame), cells.roe_input(radius + 1, &frame)];
            view.set_average(k, RoeAverage::new(&gas, below, above));
        }
    })
}
