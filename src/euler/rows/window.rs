//! The six cells around each face of a plane, seen along the faces' normal.

use super::faces::{FaceRows, Faces};
use super::quantity::Quantity::{self, *};
use crate::euler::physics::gas::Gas;
use crate::euler::physics::gas::State;
use crate::euler::physics::positivity::Neighbours;
use crate::euler::physics::waves::{Frame, RoeInput};
use crate::memory::{Records, RowSets, Rows, SpanMut};
use crate::simd::{Float, Lanes, each};

/// [`Faces`] with `N` variables, which are read and written with the normal momentum first.
#[derive(Clone, Copy)]
pub struct Window<'a, T, const N: usize> {
    cells: RowSets<'a, T, 6>,
    /// As in [`FaceRows`].
    pub fluxes: Rows<'a, T>,
    pub minus: Rows<'a, T>,
    pub gas: Gas<T>,
    pub wave_speed: T,
    half_state_rate: Option<T>,
    /// The host's index of each variable.
    order: [usize; N],
}

impl<'a, T: Float, const N: usize> Window<'a, T, N> {
    #[inline(always)]
    pub fn new(gas: &Gas<T>, faces: &Faces<'a, T>, rows: &FaceRows<'a, T>) -> Self {
        let normal = 1 + faces.normal.min(N - 3);
        let order = each!(|m| match m {
            1 => normal,
            _ if 1 < m && m < N - 1 && m <= normal => m - 1,
            _ => m,
        });
        let cells = faces.cells.first(Quantity::count(N));
        let shape = cells.get(0).some(0, N);
        let (fluxes, minus) = (rows.fluxes.like(shape), rows.minus.like(shape));
        Self {
            cells,
            fluxes,
            minus,
            gas: *gas,
            wave_speed: faces.wave_speed,
            half_state_rate: faces.half_state_rate,
            order,
        }
    }

    /// Reads a value for each variable of the faces from `at` on.
    #[inline(always)]
    pub fn load<V: Lanes<Float = T>>(&self, rows: Rows<T>, at: usize) -> [V; N] {
        each!(|m| rows.load(self.order[m], at))
    }

    #[inline(always)]
    pub fn store<V: Lanes<Float = T>>(&self, rows: Rows<T>, at: usize, values: [V; N]) {
        for (row, value) in self.order.into_iter().zip(values) {
            rows.store(row, at, value);
        }
    }

    /// A quantity of the `k`th of the six cells.
    #[inline(always)]
    pub fn read<V: Lanes<Float = T>>(&self, k: usize, quantity: Quantity, at: usize) -> V {
        self.cells.get(k).load(quantity.row(N), at)
    }

    #[inline(always)]
    pub fn conserved<V: Lanes<Float = T>>(&self, k: usize, at: usize) -> [V; N] {
        each!(|m| self.read(k, Conserved(self.order[m]), at))
    }

    #[inline(always)]
    pub fn state<V: Lanes<Float = T>>(&self, k: usize, at: usize) -> State<V, N> {
        State {
            conserved: self.conserved(k, at),
            velocity: self.read(k, Velocity(self.order[1]), at),
            pressure: self.read(k, Pressure, at),
        }
    }

    /// The minus and plus states.
    #[inline(always)]
    pub fn states<V: Lanes<Float = T>>(&self, at: usize, is_primitive: bool) -> [State<V, N>; 2] {
        let values: [_; 2] = each!(|side| self.load([self.minus, self.fluxes][side], at));
        if is_primitive {
            each!(|side| self.gas.state_of_primitive(values[side]))
        } else {
            each!(|side| self.gas.state(values[side]))
        }
    }

    /// What is reconstructed of the `k`th cell, in the place of one conserved variable.
    #[inline(always)]
    pub fn value<V: Lanes<Float = T>>(
        &self,
        k: usize,
        m: usize,
        at: usize,
        is_primitive: bool,
    ) -> V {
        self.read(k, Quantity::reconstructed(self.order[m], N, is_primitive), at)
    }

    /// The densities of the five cells around the one on a side of the faces.
    #[inline(always)]
    pub fn densities<V: Lanes<Float = T>>(&self, side: usize, at: usize) -> [V; 5] {
        each!(|k| self.read(side + k, Conserved(0), at))
    }

    /// The greatest `|u| + c` of the cells from the `from`th to its mirror image.
    #[inline(always)]
    pub fn local_speed<V: Lanes<Float = T>>(&self, from: usize, at: usize) -> V {
        let speeds: [V; 6] =
            each!(|k| self.read::<V>(k, Velocity(self.order[1]), at).abs()
                + self.read(k, SoundSpeed, at));
        let mut fastest = speeds[from];
        for &speed in &speeds[from + 1..6 - from] {
            fastest = fastest.max(speed);
        }
        fastest
    }

    #[inline(always)]
    pub fn frame<V: Lanes<Float = T>>(&self, at: usize) -> Frame<V, N> {
        let [low, high] = each!(|side| RoeInput {
            root_density: self.read(2 + side, RootDensity, at),
            velocity: each!(|m| self.read(2 + side, Velocity(self.order[m.clamp(1, N - 2)]), at)),
            sound_speed: self.read(2 + side, SoundSpeed, at),
        });
        Frame::roe_average(&self.gas, low, high)
    }

    #[inline(always)]
    pub fn neighbours<V: Lanes<Float = T>>(&self, at: usize) -> Neighbours<V, N> {
        Neighbours {
            gas: self.gas,
            cells: each!(|side| self.state(2 + side, at)),
            pressure_floors: each!(|side| self.read(2 + side, PressureFloor, at)),
            half_state_rate: match self.half_state_rate {
                Some(rate) => V::splat(rate),
                None => V::of(1.0) / self.local_speed(2, at),
            },
        }
    }
}

/// A batch's buffer: a frame for each vector of faces, and the records of differences that the
/// [`Kernel`](crate::kernel::Kernel) takes, one or two for each vector and variable.
#[derive(Clone, Copy)]
pub struct BatchBuffer<'a, T> {
    pub frames: SpanMut<'a, T>,
    pub differences: SpanMut<'a, T>,
}

/// The differences of one variable: five around a face, or four for each split flux.
pub const FACE_GAPS: usize = 5;
pub const SPLIT_GAPS: usize = 8;

impl<'a, T: Float> BatchBuffer<'a, T> {
    /// For a batch of `lanes` lanes, with `gaps` differences for each variable.
    #[inline(always)]
    pub fn new(buffer: SpanMut<'a, T>, variables: usize, gaps: usize, lanes: usize) -> Self {
        let frames = variables * lanes;
        Self { frames: buffer.part(0, frames), differences: buffer.part(frames, gaps * frames) }
    }

    /// The same memory for loops over a batch of `count` vectors.
    #[inline(always)]
    pub fn typed<V: Lanes<Float = T>, const N: usize, const GAPS: usize>(
        &self,
        count: usize,
    ) -> Waves<'a, V, N, GAPS> {
        Waves {
            frames: self.frames.records().first(count),
            differences: self.differences.records().first(count),
        }
    }
}

/// A [`BatchBuffer`] as vectors.
#[derive(Clone, Copy)]
pub struct Waves<'a, V, const N: usize, const GAPS: usize> {
    frames: Records<'a, V, [V; N]>,
    differences: Records<'a, V, [[V; GAPS]; N]>,
}

impl<V: Lanes, const N: usize, const GAPS: usize> Waves<'_, V, N, GAPS> {
    #[inline(always)]
    pub fn set_frame(&self, k: usize, frame: Frame<V, N>) {
        let mut values = frame.velocity;
        (values[0], values[N - 1]) = (frame.sound_speed, frame.per_speed);
        for (m, value) in values.into_iter().enumerate() {
            self.frames.set(k, m, value);
        }
    }

    #[inline(always)]
    pub fn frame(&self, k: usize) -> Frame<V, N> {
        let values: [V; N] = each!(|m| self.frames.get(k, m));
        Frame { velocity: values, sound_speed: values[0], per_speed: values[N - 1] }
    }

    /// One difference of every variable, for the `k`th vector of faces.
    #[inline(always)]
    pub fn gap(&self, k: usize, gap: usize) -> [V; N] {
        each!(|m| self.differences.get(k, m * GAPS + gap))
    }

    #[inline(always)]
    pub fn set_gap(&self, k: usize, gap: usize, values: [V; N]) {
        for (m, value) in values.into_iter().enumerate() {
            self.differences.set(k, m * GAPS + gap, value);
        }
    }
}
