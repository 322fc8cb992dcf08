//! The six cells around each face of a row, seen along the faces' normal.

use super::{Ahead, HALO, LEAD, TILE, rows_per_slot};
use crate::euler::physics::gas::{Gas, State};
use crate::euler::physics::positivity::Neighbours;
use crate::euler::physics::waves::{Frame, RoeInput};
use crate::memory::{Row, Span};
use crate::simd::{Float, Lanes, each};

/// A row of faces that share a normal.
#[derive(Clone, Copy)]
pub struct Faces<'a, T> {
    /// The slot of each of the six cells. The face lies between the third and the fourth.
    pub slots: [&'a [Row<T>]; 6],
    /// Whether the normal runs along the row, so that the six are one slot, shifted.
    pub is_along: bool,
    /// The axis of the normal.
    pub normal: usize,
    pub count: usize,
    /// How many of the first faces count if they are limited; the rest belong to other rows.
    pub owned: usize,
    /// The global wave speed along the normal.
    pub wave_speed: T,
    /// The reach of the positivity limiter.
    pub reach: T,
    /// Memory to fetch meanwhile, in two loops.
    pub ahead: &'a [Option<Ahead<'a, T>>; 2],
}

impl<T> Faces<'_, T> {
    /// The vectors that cover the faces. The bound lets the compiler drop its checks of indices.
    #[inline(always)]
    pub fn vectors<V: Lanes>(&self) -> usize {
        self.count.min(TILE + 1).div_ceil(V::WIDTH)
    }

    /// Where in its slot the `k`th cell of face 0 lies.
    #[inline(always)]
    pub fn start(&self, k: usize) -> usize {
        if self.is_along { LEAD - HALO + k } else { LEAD }
    }
}

/// [`Faces`] with `N` variables, read with the normal momentum first.
#[derive(Clone, Copy)]
pub struct Window<'a, T, const N: usize> {
    /// The slot of each of the six cells, from its place for face 0 on.
    cells: [Span<'a, T>; 6],
    reach: T,
    /// The row of each variable.
    order: [usize; N],
}

impl<'a, T: Float, const N: usize> Window<'a, T, N> {
    #[inline(always)]
    pub fn new(faces: &Faces<'a, T>) -> Self {
        // A row that is not aligned ends on a cache line that no vector of faces starts on.
        for ahead in faces.ahead {
            Ahead::fetch::<N>(ahead, faces.count + 1);
        }
        let normal = 1 + faces.normal.min(N - 3);
        let order = each!(|m| match m {
            1 => normal,
            _ if 1 < m && m < N - 1 && m <= normal => m - 1,
            _ => m,
        });
        let len = rows_per_slot(N) * Row::<T>::LEN - LEAD - HALO;
        let cells = each!(|k| Row::as_span(faces.slots[k]).part(faces.start(k), len));
        Self { cells, reach: faces.reach, order }
    }

    /// Reads a value per variable of the faces from `at` on.
    #[inline(always)]
    pub fn load<V: Lanes<Float = T>>(&self, rows: &[Row<T>], at: usize) -> [V; N] {
        each!(|m| rows[self.order[m]].load(LEAD + at))
    }

    #[inline(always)]
    pub fn store<V: Lanes<Float = T>>(&self, rows: &mut [Row<T>], at: usize, values: [V; N]) {
        for (row, value) in self.order.into_iter().zip(values) {
            rows[row].store(LEAD + at, value);
        }
    }

    #[inline(always)]
    fn read<V: Lanes<Float = T>>(&self, k: usize, row: usize, at: usize) -> V {
        self.cells[k].load(row * Row::<T>::LEN + at)
    }

    #[inline(always)]
    pub fn conserved<V: Lanes<Float = T>>(&self, k: usize, at: usize) -> [V; N] {
        each!(|m| self.read(k, self.order[m], at))
    }

    #[inline(always)]
    pub fn state<V: Lanes<Float = T>>(&self, k: usize, at: usize) -> State<V, N> {
        State {
            conserved: self.conserved(k, at),
            velocity: self.read(k, N + self.order[1], at),
            pressure: self.read(k, 2 * N - 1, at),
        }
    }

    /// The greatest `|u| + c` of the cells from the `k`th to its mirror image.
    #[inline(always)]
    pub fn local_speed<V: Lanes<Float = T>>(&self, gas: &Gas<T>, from: usize, at: usize) -> V {
        let mut fastest = V::of(0.0);
        for k in from..6 - from {
            let velocity: V = self.read(k, N + self.order[1], at);
            fastest = fastest.max(velocity.abs() + gas.sound_speed(self.read(k, 2 * N, at)));
        }
        fastest
    }

    #[inline(always)]
    pub fn frame<V: Lanes<Float = T>>(&self, gas: &Gas<T>, at: usize) -> Frame<V, N> {
        let [low, high] = each!(|side| RoeInput {
            root_density: self.read(2 + side, N, at),
            velocity: each!(|m| self.read(2 + side, N + self.order[m], at)),
            enthalpy: self.read(2 + side, 2 * N, at),
        });
        Frame::roe_average(gas, low, high)
    }

    #[inline(always)]
    pub fn neighbours<'g, V: Lanes<Float = T>>(
        &self,
        gas: &'g Gas<T>,
        at: usize,
    ) -> Neighbours<'g, V, N> {
        let floors = each!(|side| self.read(2 + side, 2 * N + 1, at));
        Neighbours::new(gas, each!(|side| self.state(2 + side, at)), floors, V::splat(self.reach))
    }
}

/// The vectors that a [`Frame`] takes in a buffer, for any number of variables.
pub const FRAME_LEN: usize = 5;

impl<V: Lanes, const N: usize> Frame<V, N> {
    #[inline(always)]
    pub fn save(&self, to: &mut [V; FRAME_LEN]) {
        (to[0], to[1]) = (self.sound_speed, self.per_speed);
        to[2..N].copy_from_slice(&self.velocity[1..N - 1]);
    }

    #[inline(always)]
    pub fn restore(from: &[V; FRAME_LEN]) -> Self {
        let velocity = each!(|m| from[1 + m.min(N - 2)]);
        Self { velocity, sound_speed: from[0], per_speed: from[1] }
    }
}
