//! The six cells around a vector of faces, seen along the faces' normal.

use super::batch::FaceVector;
use super::faces::Faces;
use super::quantity::Quantity::{self, *};
use super::settings::Settings;
use crate::euler::physics::axes::face_order;
use crate::euler::physics::gas::{Gas, State};
use crate::euler::physics::positivity::Neighbours;
use crate::euler::physics::waves::{RoeAverage, RoeInput};
use crate::euler::terms::Flux;
use crate::memory::{RowSets, Rows};
use crate::simd::{Lanes, each};

/// The cells are counted from 0 to 5, and the faces lie between 2 and 3. The `N` variables are read and
/// written with the normal momentum first.
#[derive(Clone, Copy)]
pub struct FaceStencil<'a, V: Lanes, const N: usize> {
    cells: RowSets<'a, V::Float, 6>,
    /// The minus states, and the plus states, which the fluxes replace.
    sides: [Rows<'a, V::Float>; 2],
    pub gas: &'a Gas<V::Float>,
    /// The global wave speed along the normal, if the flux takes it.
    wave_speed: Option<V::Float>,
    half_state_rate: Option<V::Float>,
    /// The host's index of each variable.
    order: [usize; N],
}

impl<'a, V: Lanes, const N: usize> FaceStencil<'a, V, N> {
    /// That of the first vector, whose rows reach to the last.
    #[inline(always)]
    pub fn first(settings: &'a Settings<V::Float>, faces: &Faces<'a, V::Float>) -> Self {
        let cells = faces.cells.first(Quantity::count(N));
        let shape = cells.get(0).some(0, N);
        Self {
            cells,
            sides: [faces.rows.minus.like(shape), faces.rows.fluxes.like(shape)],
            gas: &settings.gas,
            wave_speed: (settings.flux == Flux::Glf).then_some(faces.wave_speed),
            half_state_rate: faces.half_state_rate,
            order: face_order(faces.normal),
        }
    }

    /// From the [`FaceStencil::first`], that of the vector at a position.
    #[inline(always)]
    pub fn moved_to(&self, at: usize) -> Self {
        let sides = each!(|side| self.sides[side].vector::<V>(at));
        Self { cells: self.cells.vector::<V>(at), sides, ..*self }
    }

    /// Each vector of a batch, with its index and its stencil.
    #[inline(always)]
    pub fn each(
        settings: &'a Settings<V::Float>,
        faces: &Faces<'a, V::Float>,
        batch: &[FaceVector],
    ) -> impl Iterator<Item = (usize, FaceVector, Self)> {
        let first = Self::first(settings, faces);
        batch.iter().enumerate().map(
            #[inline(always)]
            move |(k, &vector)| (k, vector, first.moved_to(vector.at())),
        )
    }

    /// What has been reconstructed on the minus (0) or plus (1) side.
    #[inline(always)]
    pub fn side(&self, side: usize) -> [V; N] {
        each!(|m| self.sides[side].load(self.order[m], 0))
    }

    #[inline(always)]
    pub fn set_side(&self, side: usize, values: [V; N]) {
        for (row, value) in self.order.into_iter().zip(values) {
            self.sides[side].store(row, 0, value);
        }
    }

    #[inline(always)]
    pub fn sides(&self) -> [[V; N]; 2] {
        each!(|side| self.side(side))
    }

    #[inline(always)]
    pub fn set_sides(&self, [minus, plus]: [[V; N]; 2]) {
        self.set_side(0, minus);
        self.set_side(1, plus);
    }

    #[inline(always)]
    pub fn flux(&self) -> [V; N] {
        self.side(1)
    }

    #[inline(always)]
    pub fn set_flux(&self, flux: [V; N]) {
        self.set_side(1, flux);
    }

    /// The states of the gas that have these reconstructed values.
    #[inline(always)]
    pub fn states(&self, sides: [[V; N]; 2], is_primitive: bool) -> [State<V, N>; 2] {
        if is_primitive {
            each!(|side| self.gas.state_of_primitive(sides[side]))
        } else {
            each!(|side| self.gas.state(sides[side]))
        }
    }

    #[inline(always)]
    pub fn read(&self, cell: usize, quantity: Quantity) -> V {
        self.cells.get(cell).load(quantity.row(N), 0)
    }

    #[inline(always)]
    pub fn conserved(&self, cell: usize) -> [V; N] {
        each!(|m| self.read(cell, Conserved(self.order[m])))
    }

    #[inline(always)]
    pub fn state(&self, cell: usize) -> State<V, N> {
        State {
            conserved: self.conserved(cell),
            velocity: self.read(cell, Velocity(self.order[1])),
            pressure: self.read(cell, Pressure),
        }
    }

    /// What is reconstructed of a cell: its conserved or its primitive variables.
    #[inline(always)]
    pub fn values(&self, cell: usize, is_primitive: bool) -> [V; N] {
        each!(|m| self.read(cell, Quantity::reconstructed(self.order[m], N, is_primitive)))
    }

    /// One of the [values](Self::values) of all six cells.
    #[inline(always)]
    pub fn variable(&self, m: usize, is_primitive: bool) -> [V; 6] {
        each!(|cell| self.read(cell, Quantity::reconstructed(self.order[m], N, is_primitive)))
    }

    #[inline(always)]
    pub fn densities(&self) -> [V; 6] {
        each!(|cell| self.read(cell, Conserved(0)))
    }

    /// The normal momenta of the four nearest cells.
    #[inline(always)]
    pub fn mass_fluxes(&self) -> [V; 4] {
        each!(|k| self.read(1 + k, Conserved(self.order[1])))
    }

    /// The greatest `|u| + c` of the cells from the `from`th to its mirror image.
    #[inline(always)]
    fn local_speed(&self, from: usize) -> V {
        let speeds: [V; 6] =
            each!(|cell| self.state(cell).velocity.abs() + self.read(cell, SoundSpeed));
        let mut fastest = speeds[from];
        for &speed in &speeds[from + 1..6 - from] {
            fastest = fastest.max(speed);
        }
        fastest
    }

    /// The speed of Lax-Friedrichs: the global one, or else the [local](Self::local_speed) one.
    #[inline(always)]
    pub fn speed(&self, from: usize) -> V {
        match self.wave_speed {
            Some(speed) => V::splat(speed),
            None => self.local_speed(from),
        }
    }

    #[inline(always)]
    pub fn roe_average(&self) -> RoeAverage<V, N> {
        let [low, high] = each!(|side| RoeInput {
            density: self.read(2 + side, Conserved(0)),
            velocity: each!(|m| self.read(2 + side, Velocity(self.order[m.clamp(1, N - 2)]))),
            enthalpy: self.read(2 + side, Enthalpy),
        });
        RoeAverage::new(self.gas, low, high)
    }

    #[inline(always)]
    pub fn neighbours(&self) -> Neighbours<'a, V, N> {
        Neighbours {
            gas: self.gas,
            cells: each!(|side| self.state(2 + side)),
            half_state_rate: match self.half_state_rate {
                Some(rate) => V::splat(rate),
                None => V::of(1.0) / self.local_speed(2),
            },
        }
    }
}
