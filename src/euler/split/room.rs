//! The working memory of a gas's flux, and the loops' view of it.

use std::marker::PhantomData;

use super::settings::{Known, SplitSettings};
use crate::euler::physics::axes::{Rotation, Vector, face_order};
use crate::euler::physics::gas::State;
use crate::euler::physics::waves::{RoeAverage, RoeInput, STORED_AVERAGE};
use crate::kernel::Kernel;
use crate::line::Amplitudes;
use crate::memory::{Records, SpanMut, Tables};
use crate::simd::{Float, Lanes, cold_path, each};

/// The most cells of a window, and so a bound on its faces.
pub const MOST_SLOTS: usize = 24;

/// The cells around a face at the highest order.
pub const AROUND: usize = 8;

/// The vectors of a face's [`Frame`].
const FRAME: usize = 5;

/// One vector of faces on a list.
#[derive(Clone, Copy)]
pub struct Face {
    /// Its place in the window, which is also the slot of its first cell.
    pub slot: u8,
    /// Whether the other lanes of its flux have been found already, and must stay.
    pub is_partial: bool,
    /// The lanes that are to be found.
    pub lanes: u16,
}

/// The most faces that go through the loops together, and the fewest cells of a window for which it pays to take so many.
const MOST_FACES: usize = 6;
const SHORT_WINDOW: usize = 2 * AROUND;

/// Each part runs on to the end of the memory, so that a loop can check once for the cells of the widest stencil.
#[derive(Clone, Copy)]
pub struct Parts<'a, T> {
    // For each slot, with the momenta in the order of the grid's axes:
    pub states: SpanMut<'a, T>,
    /// The enthalpy, the velocities and the pressure.
    pub primitives: SpanMut<'a, T>,
    /// The host's two parts. Where the library splits, the cells' fluxes through their own metrics, and then the speeds of
    /// their three kinds of waves, or with metrics their sound speeds.
    pub split: [SpanMut<'a, T>; 2],
    pub metrics: SpanMut<'a, T>,

    /// For each face of the window. Unless smooth faces go first, each replaces the primitives of its first cell, which no
    /// later face reads.
    pub fluxes: SpanMut<'a, T>,

    // For each face of a batch:
    averages: SpanMut<'a, T>,
    frames: SpanMut<'a, T>,
    /// Only where the library splits: the speeds of the three kinds of waves, and a central flux with the waves of its
    /// dissipation.
    speeds: SpanMut<'a, T>,
    first_orders: SpanMut<'a, T>,

    /// Where it splits with metrics: the states and the fluxes of one face's cells in its own axes.
    rotated: SpanMut<'a, T>,
}

pub struct GasRoom<'a, T> {
    pub settings: SplitSettings<T>,
    /// The cells of a window, and the faces that go through the loops together.
    pub slots: usize,
    pub batch: usize,
    /// The vectors of a slot in the states, the primitives, both split parts and the metrics.
    pub per_slot: [usize; 5],
    pub parts: Parts<'a, T>,
    pub amplitudes: Amplitudes<'a, T>,
}

impl<'a, T: Float> GasRoom<'a, T> {
    /// Each window and each batch has a fixed cost, so a call leaves out the parts that it does not use.
    #[inline(always)]
    pub fn new(
        kernel: &Kernel<T>,
        settings: SplitSettings<T>,
        n: usize,
        mut memory: SpanMut<'a, T>,
    ) -> Self {
        let SplitSettings { splits, has_metrics, needs_centres, .. } = settings;
        let (width, only) =
            (kernel.width(), |is_used: bool, vectors: usize| if is_used { vectors } else { 0 });
        let second = if !splits {
            n
        } else if has_metrics {
            1
        } else {
            3
        };
        let per_slot = [n, n, n, second, only(has_metrics, n - 2)];
        let fluxes = only(settings.tolerance.is_set(), n);
        let per_face =
            [STORED_AVERAGE, only(has_metrics, FRAME), only(splits, 3), only(splits, 2 * n)];
        let waves = n * Amplitudes::<T>::vectors_per_wave(kernel.order, needs_centres);
        let rotated = only(splits && has_metrics, 2 * AROUND * n);

        let free = (memory.len() >> width.ilog2()) - rotated;
        let of_slot = per_slot.iter().sum::<usize>() + fluxes;
        let of_face = per_face.iter().sum::<usize>() + waves;
        // More of the widest vectors would leave the L1 cache.
        let most = if width * size_of::<T>() < 64 { MOST_FACES } else { 4 };
        let batch =
            (2..=most).rfind(|batch| batch * of_face + SHORT_WINDOW * of_slot <= free).unwrap_or(2);
        let slots = MOST_SLOTS.min((free - batch * of_face) / of_slot);

        let mut next = |vectors: usize| {
            let rest = memory;
            memory = memory.after(vectors * width);
            rest
        };
        let [states, primitives, up, down, metrics] = each!(|k| next(per_slot[k] * slots));
        let fluxes = if fluxes > 0 { next(fluxes * slots) } else { primitives };
        let [averages, frames, speeds, first_orders] = each!(|k| next(per_face[k] * batch));
        // A loop checks the length of this part even where it has no use for it.
        let (split, rotated) = ([up, down], if rotated > 0 { next(rotated) } else { states });
        let parts = Parts {
            states,
            primitives,
            split,
            metrics,
            fluxes,
            averages,
            frames,
            speeds,
            first_orders,
            rotated,
        };
        let amplitudes = Amplitudes::by_vector(kernel, memory, batch * n, needs_centres);
        Self { settings, slots, batch, per_slot, parts, amplitudes }
    }
}

/// The axes of a face, and its area.
#[derive(Clone, Copy)]
pub struct Frame<V> {
    pub rotation: Rotation<V>,
    pub area: V,
}

/// The room as the loops for `N` variables see it.
pub struct RoomView<'a, V: Lanes, const N: usize> {
    pub parts: Parts<'a, V::Float>,
    amplitudes: Amplitudes<'a, V::Float>,
    pub order: usize,
    pub has_metrics: bool,
    /// The host's index of each variable, with the normal momentum first.
    variables: [usize; N],
    lanes: PhantomData<V>,
}

impl<'a, V: Lanes, const N: usize> RoomView<'a, V, N> {
    #[inline(always)]
    pub fn new(room: &GasRoom<'a, V::Float>) -> Self {
        Self::along(room.settings.normal, room)
    }

    #[inline(always)]
    pub fn knowing<K: Known>(room: &GasRoom<'a, V::Float>) -> Self {
        match K::SHAPE {
            Some((order, true)) => Self { order, has_metrics: true, ..Self::along(0, room) },
            Some((order, false)) => Self { order, has_metrics: false, ..Self::new(room) },
            None => Self::new(room),
        }
    }

    /// With the momentum along any axis first.
    #[inline(always)]
    pub fn along(normal: usize, room: &GasRoom<'a, V::Float>) -> Self {
        let SplitSettings { order, has_metrics, .. } = room.settings;
        Self {
            parts: room.parts,
            amplitudes: room.amplitudes,
            order: order.min(AROUND - 1),
            has_metrics,
            variables: face_order(normal),
            lanes: PhantomData,
        }
    }

    /// The cells of a face that lie before the two beside it.
    #[inline(always)]
    pub fn radius(&self) -> usize {
        self.order / 2
    }

    /// The cells from the first of a face on.
    #[inline(always)]
    pub fn around(&self, face: &Face) -> FaceCells<'a, V, N> {
        self.cells_at(face.slot.into())
    }

    #[inline(always)]
    pub fn cells_at(&self, slot: usize) -> FaceCells<'a, V, N> {
        FaceCells { parts: self.parts, slot: slot.min(MOST_SLOTS), variables: self.variables }
    }

    #[inline(always)]
    pub fn rotated(&self) -> Records<'a, V, [V; N]> {
        self.parts.rotated.records().first(2 * AROUND)
    }

    /// The records of a batch in a part. With [`RoomView::place`] the compiler sees that they need no further check.
    #[inline(always)]
    fn of_batch<const M: usize>(part: SpanMut<'a, V::Float>) -> Records<'a, V, [V; M]> {
        part.records().first(MOST_FACES)
    }

    #[inline(always)]
    fn place(k: usize) -> usize {
        k.min(MOST_FACES - 1)
    }

    /// What follows is for the `k`th face of a batch.
    #[inline(always)]
    pub fn average(&self, k: usize) -> RoeAverage<V, N> {
        RoeAverage::load(Self::of_batch(self.parts.averages), Self::place(k))
    }

    #[inline(always)]
    pub fn set_average(&self, k: usize, average: RoeAverage<V, N>) {
        average.store(Self::of_batch(self.parts.averages), Self::place(k));
    }

    #[inline(always)]
    pub fn frame(&self, k: usize) -> Option<Frame<V>> {
        if !self.has_metrics {
            return None;
        }
        let [c, s, cos, sin, area]: [V; FRAME] =
            Self::of_batch(self.parts.frames).get_all(Self::place(k));
        Some(Frame { rotation: Rotation { about_z: [c, s], out_of_plane: [cos, sin] }, area })
    }

    #[inline(always)]
    pub fn set_frame(&self, k: usize, Frame { rotation, area }: Frame<V>) {
        let Rotation { about_z: [c, s], out_of_plane: [cos, sin] } = rotation;
        Self::of_batch(self.parts.frames).set_all(Self::place(k), [c, s, cos, sin, area]);
    }

    #[inline(always)]
    pub fn speeds(&self, k: usize) -> [V; 3] {
        Self::of_batch(self.parts.speeds).get_all(Self::place(k))
    }

    #[inline(always)]
    pub fn set_speeds(&self, k: usize, speeds: [V; 3]) {
        Self::of_batch(self.parts.speeds).set_all(Self::place(k), speeds);
    }

    /// The central flux (0), or the waves of its dissipation (1).
    #[inline(always)]
    pub fn first_order(&self, k: usize, part: usize) -> [V; N] {
        self.parts.first_orders.records().first(2 * MOST_FACES).get_all(Self::place(k) * 2 + part)
    }

    #[inline(always)]
    pub fn set_first_order(&self, k: usize, part: usize, values: [V; N]) {
        self.parts
            .first_orders
            .records()
            .first(2 * MOST_FACES)
            .set_all(Self::place(k) * 2 + part, values);
    }

    /// For so many faces, a table for each of the first rows of the [`Amplitudes`], with a row for each side of each face.
    #[inline(always)]
    pub fn amplitudes(&self, faces: usize, rows: usize) -> Tables<SpanMut<'a, V::Float>> {
        let axes = [
            (V::WIDTH as isize, N),
            ((N * V::WIDTH) as isize, 2 * faces),
            (self.amplitudes.step as isize, rows),
        ];
        Tables::new(self.amplitudes.rows, 0, V::WIDTH, axes)
    }

    /// The sum of the kernel's increments on both sides.
    #[inline(always)]
    pub fn increments(&self, k: usize) -> [V; N] {
        let both = self.amplitudes.rows.window(2 * k * N * V::WIDTH, 2 * N * V::WIDTH);
        each!(|wave| both.load::<V>(wave * V::WIDTH) + both.load((N + wave) * V::WIDTH))
    }

    /// Writes the variables of a cell or a face, which have the normal momentum first, in the host's order.
    #[inline(always)]
    pub fn set_in_order(&self, part: SpanMut<V::Float>, slot: usize, values: [V; N]) {
        let to =
            part.window(slot.min(MOST_SLOTS) * N * V::WIDTH, N * V::WIDTH).records::<V, [V; N]>();
        for (m, value) in values.into_iter().enumerate() {
            to.set(0, self.variables[m], value);
        }
    }

    #[inline(always)]
    pub fn set_flux(&self, face: &Face, mut flux: [V; N]) {
        if face.is_partial {
            cold_path();
            let (is_own, old) =
                (V::mask_of(face.lanes.into()), self.parts.fluxes.records::<V, [V; N]>());
            flux =
                each!(|m| V::select(is_own, flux[m], old.get(face.slot.into(), self.variables[m])));
        }
        self.set_in_order(self.parts.fluxes, face.slot.into(), flux);
    }
}

/// The cells around one face. Variables are read with the normal momentum first.
#[derive(Clone, Copy)]
pub struct FaceCells<'a, V: Lanes, const N: usize> {
    parts: Parts<'a, V::Float>,
    slot: usize,
    variables: [usize; N],
}

impl<'a, V: Lanes, const N: usize> FaceCells<'a, V, N> {
    /// One of the `per_slot` vectors that a cell has in a part.
    #[inline(always)]
    fn get(&self, part: SpanMut<'a, V::Float>, per_slot: usize, cell: usize, vector: usize) -> V {
        let all = part.part(0, (MOST_SLOTS + AROUND) * per_slot * V::WIDTH);
        let own = all.part(self.slot * per_slot * V::WIDTH, AROUND * per_slot * V::WIDTH);
        own.load((cell % AROUND * per_slot + vector) * V::WIDTH)
    }

    #[inline(always)]
    fn in_order(&self, part: SpanMut<'a, V::Float>, cell: usize) -> [V; N] {
        each!(|m| self.get(part, N, cell, self.variables[m]))
    }

    #[inline(always)]
    pub fn conserved(&self, cell: usize) -> [V; N] {
        self.in_order(self.parts.states, cell)
    }

    #[inline(always)]
    pub fn part(&self, side: usize, cell: usize) -> [V; N] {
        self.in_order(if side == 0 { self.parts.split[0] } else { self.parts.split[1] }, cell)
    }

    /// Where the library splits without metrics, the sizes of `u - c`, `u` and `u + c`.
    #[inline(always)]
    pub fn speeds(&self, cell: usize) -> [V; 3] {
        each!(|kind| self.get(self.parts.split[1], 3, cell, kind))
    }

    /// Where it splits with metrics.
    #[inline(always)]
    pub fn sound_speed(&self, cell: usize) -> V {
        self.get(self.parts.split[1], 1, cell, 0)
    }

    /// The enthalpy, the velocities and the pressure.
    #[inline(always)]
    pub fn primitive(&self, cell: usize) -> [V; N] {
        self.in_order(self.parts.primitives, cell)
    }

    #[inline(always)]
    pub fn metric(&self, cell: usize) -> Vector<V> {
        each!(|k| if k < N - 2 { self.get(self.parts.metrics, N - 2, cell, k) } else { V::of(0.0) })
    }

    /// A cell in the axes of the face.
    #[inline(always)]
    pub fn state(&self, cell: usize, frame: &Option<Frame<V>>) -> State<V, N> {
        let primitive = in_face_axes(frame, self.primitive(cell));
        let conserved = in_face_axes(frame, self.conserved(cell));
        State { conserved, velocity: primitive[1], pressure: primitive[N - 1] }
    }

    #[inline(always)]
    pub fn roe_input(&self, cell: usize, frame: &Option<Frame<V>>) -> RoeInput<V, N> {
        let primitive = in_face_axes(frame, self.primitive(cell));
        RoeInput { density: self.conserved(cell)[0], velocity: primitive, enthalpy: primitive[0] }
    }
}

#[inline(always)]
pub fn in_face_axes<V: Lanes, const N: usize>(frame: &Option<Frame<V>>, state: [V; N]) -> [V; N] {
    match frame {
        Some(frame) => frame.rotation.in_face_axes(state),
        None => state,
    }
}

#[inline(always)]
pub fn in_grid_axes<V: Lanes, const N: usize>(frame: &Option<Frame<V>>, state: [V; N]) -> [V; N] {
    match frame {
        Some(frame) => frame.rotation.in_grid_axes(state),
        None => state,
    }
}
