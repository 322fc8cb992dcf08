//! The working memory of a gas's flux, and the loops' view of it.

use std::marker::PhantomData;

use super::settings::{Known, Settings};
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

/// Where each part of the memory starts, in vectors. The loops know this when they are compiled.
#[derive(Clone, Copy)]
pub struct Plan {
    /// The cells of a window.
    pub slots: usize,
    /// The most faces that go through the loops together. More would leave the L1 cache.
    pub batch: usize,

    // For each slot, with the momenta in the order of the grid's axes:
    pub states: usize,
    /// The host's two parts. Where the library splits, the first holds the cells' fluxes through their own metrics.
    /// The second then holds their speeds, or with metrics the cells of one face in its axes.
    pub parts: [usize; 2],
    pub metrics: usize,
    /// The enthalpy, the velocities and the pressure.
    pub primitives: usize,
    pub sound_speeds: usize,

    /// For each face of the window.
    pub fluxes: usize,

    // For each face of a batch:
    averages: usize,
    frames: usize,
    /// Only where the library splits: the speeds of the three kinds of waves, and a central flux with the waves of its
    /// dissipation.
    speeds: usize,
    first_orders: usize,
    end: usize,
}

impl Plan {
    /// For `n` variables, in vectors of so many bytes. The widest leave room for only a short window.
    pub const fn new(n: usize, bytes: usize) -> Self {
        let (slots, batch) = if bytes < 64 { (MOST_SLOTS, 6) } else { (2 * AROUND, 4) };
        let metrics = 3 * n * slots;
        let primitives = metrics + (n - 2) * slots;
        let sound_speeds = primitives + n * slots;
        let fluxes = sound_speeds + slots;
        let averages = fluxes + n * (slots - 3);
        let frames = averages + STORED_AVERAGE * batch;
        let speeds = frames + FRAME * batch;
        let first_orders = speeds + 3 * batch;
        let (parts, end) = ([n * slots, 2 * n * slots], first_orders + 2 * n * batch);
        Self {
            slots,
            batch,
            states: 0,
            parts,
            metrics,
            primitives,
            sound_speeds,
            fluxes,
            averages,
            frames,
            speeds,
            first_orders,
            end,
        }
    }
}

pub struct Room<'a, T> {
    pub settings: Settings<T>,
    pub memory: SpanMut<'a, T>,
    /// The faces that go through the loops together, and their waves, which take the rest of the memory.
    pub batch: usize,
    pub amplitudes: Amplitudes<'a, T>,
}

impl<'a, T: Float> Room<'a, T> {
    #[inline(always)]
    pub fn new(
        kernel: &Kernel<T>,
        settings: Settings<T>,
        n: usize,
        plan: &Plan,
        memory: SpanMut<'a, T>,
    ) -> Self {
        let rest =
            memory.after(if settings.splits { plan.end } else { plan.speeds } * kernel.width());
        let per_face = n
            * Amplitudes::<T>::vectors_per_wave(kernel.order, settings.needs_centres)
            * kernel.width();
        let batch = (1..=plan.batch).rfind(|batch| batch * per_face <= rest.len()).unwrap_or(1);
        Self {
            settings,
            memory,
            batch,
            amplitudes: Amplitudes::by_vector(kernel, rest, batch * n, settings.needs_centres),
        }
    }
}

/// The axes of a face, and its area.
#[derive(Clone, Copy)]
pub struct Frame<V> {
    pub rotation: Rotation<V>,
    pub area: V,
}

/// The room as the loops for `N` variables see it. Every part lies a constant distance from the start.
pub struct View<'a, V: Lanes, const N: usize> {
    memory: SpanMut<'a, V::Float>,
    amplitudes: Amplitudes<'a, V::Float>,
    pub order: usize,
    pub has_metrics: bool,
    /// The host's index of each variable, with the normal momentum first.
    variables: [usize; N],
    lanes: PhantomData<V>,
}

impl<'a, V: Lanes, const N: usize> View<'a, V, N> {
    pub const PLAN: Plan = Plan::new(N, size_of::<V>());

    #[inline(always)]
    pub fn new(room: &Room<'a, V::Float>) -> Self {
        Self::along(room.settings.normal, room)
    }

    #[inline(always)]
    pub fn knowing<K: Known>(room: &Room<'a, V::Float>) -> Self {
        match K::SHAPE {
            Some((order, true)) => Self { order, has_metrics: true, ..Self::along(0, room) },
            Some((order, false)) => Self { order, has_metrics: false, ..Self::new(room) },
            None => Self::new(room),
        }
    }

    /// With the momentum along any axis first.
    #[inline(always)]
    pub fn along(normal: usize, room: &Room<'a, V::Float>) -> Self {
        let Settings { order, has_metrics, .. } = room.settings;
        let (memory, variables) =
            (room.memory.part(0, Self::PLAN.end * V::WIDTH), face_order(normal));
        Self {
            memory,
            amplitudes: room.amplitudes,
            order: order.min(AROUND - 1),
            has_metrics,
            variables,
            lanes: PhantomData,
        }
    }

    /// Records from a part of the memory on. They may run on into the next, so that the compiler can see that a small
    /// index needs no check.
    #[inline(always)]
    pub fn part<const M: usize>(&self, first: usize) -> Records<'a, V, [V; M]> {
        self.memory.after(first * V::WIDTH).records()
    }

    /// The cells of a face that lie before the two beside it.
    #[inline(always)]
    pub fn radius(&self) -> usize {
        self.order / 2
    }

    /// The cells from the first of a face on.
    #[inline(always)]
    pub fn around(&self, face: &Face) -> Cells<'a, V, N> {
        self.cells_at(face.slot.into())
    }

    #[inline(always)]
    pub fn cells_at(&self, slot: usize) -> Cells<'a, V, N> {
        // With this bound the compiler drops the checks.
        let slot = slot.min(MOST_SLOTS);
        let from = |first: usize, per_slot: usize, slots: usize| {
            self.memory.after(first * V::WIDTH).window(slot * per_slot * V::WIDTH, slots * V::WIDTH)
        };
        Cells {
            rows: from(0, N, Self::PLAN.metrics + N * AROUND - N * Self::PLAN.slots),
            primitives: from(Self::PLAN.primitives, N, N * AROUND).records(),
            metrics: from(Self::PLAN.metrics, N - 2, (N - 2) * AROUND),
            sound_speeds: from(Self::PLAN.sound_speeds, 1, AROUND).records(),
            variables: self.variables,
        }
    }

    /// Room for the states and the fluxes of one face's cells in its own axes.
    #[inline(always)]
    pub fn rotated(&self) -> Records<'a, V, [V; N]> {
        self.part(Self::PLAN.parts[1])
    }

    /// The same number, which the compiler then knows to be within a batch.
    #[inline(always)]
    fn place(k: usize) -> usize {
        k.min(Self::PLAN.batch - 1)
    }

    /// What follows is for the `k`th face of a batch.
    #[inline(always)]
    pub fn average(&self, k: usize) -> RoeAverage<V, N> {
        RoeAverage::load(self.part(Self::PLAN.averages), Self::place(k))
    }

    #[inline(always)]
    pub fn set_average(&self, k: usize, average: RoeAverage<V, N>) {
        average.store(self.part(Self::PLAN.averages), Self::place(k));
    }

    #[inline(always)]
    pub fn frame(&self, k: usize) -> Option<Frame<V>> {
        if !self.has_metrics {
            return None;
        }
        let [c, s, cos, sin, area]: [V; FRAME] =
            self.part(Self::PLAN.frames).get_all(Self::place(k));
        Some(Frame { rotation: Rotation { about_z: [c, s], out_of_plane: [cos, sin] }, area })
    }

    #[inline(always)]
    pub fn set_frame(&self, k: usize, Frame { rotation, area }: Frame<V>) {
        let Rotation { about_z: [c, s], out_of_plane: [cos, sin] } = rotation;
        self.part(Self::PLAN.frames).set_all(Self::place(k), [c, s, cos, sin, area]);
    }

    #[inline(always)]
    pub fn speeds(&self, k: usize) -> [V; 3] {
        self.part(Self::PLAN.speeds).get_all(Self::place(k))
    }

    #[inline(always)]
    pub fn set_speeds(&self, k: usize, speeds: [V; 3]) {
        self.part(Self::PLAN.speeds).set_all(Self::place(k), speeds);
    }

    /// The central flux (0), or the waves of its dissipation (1).
    #[inline(always)]
    pub fn first_order(&self, k: usize, part: usize) -> [V; N] {
        self.part(Self::PLAN.first_orders).get_all(Self::place(k) * 2 + part)
    }

    #[inline(always)]
    pub fn set_first_order(&self, k: usize, part: usize, values: [V; N]) {
        self.part(Self::PLAN.first_orders).set_all(Self::place(k) * 2 + part, values);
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
    pub fn set_in_order(&self, first: usize, slot: usize, values: [V; N]) {
        let to =
            self.memory.window((first + slot * N) * V::WIDTH, N * V::WIDTH).records::<V, [V; N]>();
        for (m, value) in values.into_iter().enumerate() {
            to.set(0, self.variables[m], value);
        }
    }

    #[inline(always)]
    pub fn set_flux(&self, face: &Face, mut flux: [V; N]) {
        if face.is_partial {
            cold_path();
            let (is_own, old) = (V::mask_of(face.lanes.into()), self.part::<N>(Self::PLAN.fluxes));
            flux =
                each!(|m| V::select(is_own, flux[m], old.get(face.slot.into(), self.variables[m])));
        }
        self.set_in_order(Self::PLAN.fluxes, face.slot.into(), flux);
    }
}

/// The cells around one face. Variables are read with the normal momentum first.
#[derive(Clone, Copy)]
pub struct Cells<'a, V: Lanes, const N: usize> {
    /// The states, and at their distances the two parts.
    rows: SpanMut<'a, V::Float>,
    primitives: Records<'a, V, [V; N]>,
    metrics: SpanMut<'a, V::Float>,
    sound_speeds: Records<'a, V, [V; 1]>,
    variables: [usize; N],
}

impl<V: Lanes, const N: usize> Cells<'_, V, N> {
    #[inline(always)]
    fn in_order(&self, first: usize, cell: usize) -> [V; N] {
        let records = self.rows.after(first * V::WIDTH).records::<V, [V; N]>();
        each!(|m| records.get(cell % AROUND, self.variables[m]))
    }

    #[inline(always)]
    pub fn conserved(&self, cell: usize) -> [V; N] {
        self.in_order(0, cell)
    }

    #[inline(always)]
    pub fn part(&self, side: usize, cell: usize) -> [V; N] {
        self.in_order(View::<V, N>::PLAN.parts[side], cell)
    }

    /// Where the library splits without metrics, the sizes of `u - c`, `u` and `u + c`.
    #[inline(always)]
    pub fn speeds(&self, cell: usize) -> [V; 3] {
        let records =
            self.rows.after(View::<V, N>::PLAN.parts[1] * V::WIDTH).records::<V, [V; N]>();
        each!(|kind| records.get(cell % AROUND, kind))
    }

    /// The enthalpy, the velocities and the pressure.
    #[inline(always)]
    pub fn primitive(&self, cell: usize) -> [V; N] {
        each!(|m| self.primitives.get(cell % AROUND, self.variables[m]))
    }

    #[inline(always)]
    pub fn metric(&self, cell: usize) -> Vector<V> {
        each!(|k| if k < N - 2 {
            self.metrics.load((cell % AROUND * (N - 2) + k) * V::WIDTH)
        } else {
            V::of(0.0)
        })
    }

    #[inline(always)]
    pub fn sound_speed(&self, cell: usize) -> V {
        self.sound_speeds.get(cell % AROUND, 0)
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
