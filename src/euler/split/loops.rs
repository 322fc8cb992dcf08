//! The vector loops of a gas's split flux.

use std::ops::Range;

use crate::euler::physics::axes::{Rotation, face_order};
use crate::euler::physics::gas::Gas;
use crate::euler::physics::waves::{RoeAverage, RoeInput, Units};
use crate::kernel::Kernel;
use crate::line::{Amplitudes, Block, Operand, Results, Role, System, Wanted, amplitude, in_waves};
use crate::memory::{Index, Span, SpanMut, Table, Tables, Vectors};
use crate::simd::{Float, Lanes, OnLanes, Pair, compiled, each, vectorised};
use crate::weno::Epsilon;

/// The inputs are the two parts, a mask, the states and the normals.
pub const fn roles<T>() -> [Role<T>; 6] {
    [Role::Cells, Role::Cells, Role::Mask, Role::Cells, Role::Cells, Role::Places]
}

/// For 1, 2 and 3 velocity components.
pub struct Loops<T: 'static>(pub [GasLoops<T>; 3]);

pub struct GasLoops<T: 'static> {
    pub is_valid: fn(&Gas<T>, &Block<T, 6>) -> bool,
    pub fluxes: fn(&Kernel<T>, &Gas<T>, usize, &Block<T, 6>),
}

compiled!(Loops);

impl<T: Float> OnLanes<T> for Loops<T> {
    fn on<V: Lanes<Float = T>>() -> &'static Self {
        const {
            &Self([
                GasLoops { is_valid: is_valid::<V, 3>, fluxes: fluxes::<V, 3> },
                GasLoops { is_valid: is_valid::<V, 4>, fluxes: fluxes::<V, 4> },
                GasLoops { is_valid: is_valid::<V, 5>, fluxes: fluxes::<V, 5> },
            ])
        }
    }
}

/// For a block of single cells, whose first two inputs are the states and the normals.
fn is_valid<V: Lanes, const N: usize>(gas: &Gas<V::Float>, block: &Block<V::Float, 6>) -> bool {
    vectorised!(V, {
        let ([Some(q), normals, ..], gas) = (block.inputs, *gas) else { unreachable!() };
        let mut is_valid = V::of(1.0).gt(V::of(0.0));
        for index in Vectors::new(block.padded_counts(V::WIDTH), V::WIDTH) {
            is_valid = is_valid & gas.derive::<V, N>(each!(|m| q.load(m, index))).is_valid;
            if let Some(normals) = &normals {
                for component in 0..N - 2 {
                    let size = normals.load::<V>(component, index).abs();
                    is_valid = is_valid & V::of(f64::INFINITY).gt(size);
                }
            }
        }
        V::false_bits(is_valid) & ((1 << block.counts[0].min(V::WIDTH)) - 1) == 0
    })
}

fn fluxes<'a, V: Lanes, const N: usize>(
    kernel: &Kernel<V::Float>,
    gas: &Gas<V::Float>,
    axis: usize,
    block: &Block<'a, V::Float, 6>,
) {
    let ([Some(up), Some(down), mask, Some(q), normals, _], Some(flux)) =
        (&block.inputs, &block.outputs.high)
    else {
        unreachable!()
    };
    let counts = block.padded_counts(V::WIDTH);
    let around = |operand: &Operand<Span<'a, V::Float>>| operand.cells(counts, kernel.order + 1);
    let system = GasWaves::<V, N> {
        gas: *gas,
        cells: kernel.order,
        is_from_centre: kernel.weighting.epsilon != Epsilon::Relative,
        axis: if normals.is_some() { 0 } else { axis },
        parts: [up, down].map(around),
        mask: mask.as_ref().map(around),
        q: around(q),
        normals: normals.as_ref().map(around),
        flux,
    };
    let (wanted, system) = (Wanted::Sum(mask.as_ref()), &system);
    vectorised!(V, in_waves::<V, _>(kernel, counts, N, wanted, system))
}

struct GasWaves<'a, V: Lanes, const N: usize> {
    gas: Gas<V::Float>,
    /// The cells of a stencil.
    cells: usize,
    /// Whether a stencil is projected less its middle cell, so that a uniform flow keeps its flux to the
    /// last bit. A relative epsilon needs the whole values.
    is_from_centre: bool,
    /// The momentum that comes first, before any rotation.
    axis: usize,
    parts: [Tables<'a, V>; 2],
    mask: Option<Tables<'a, V>>,
    q: Tables<'a, V>,
    normals: Option<Tables<'a, V>>,
    flux: &'a Operand<SpanMut<'a, V::Float>>,
}

#[derive(Clone, Copy)]
struct Face<V, const N: usize> {
    average: RoeAverage<V, N>,
    rotation: Option<Rotation<V>>,
}

impl<V: Lanes, const N: usize> System<V> for GasWaves<'_, V, N> {
    type Face = Face<V, N>;

    #[inline(always)]
    fn face(&self, index: Index) -> Face<V, N> {
        let (middle, order) = (self.cells / 2, face_order::<N>(self.axis));
        self.q.ahead(index).prefetch(middle + 1, N);
        let q = self.q.at(index);
        let [below, above] =
            each!(|side| RoeInput::of(&self.gas, q.row(middle + side).pick(order)));
        let average = RoeAverage::<V, N>::new(&self.gas, below, above);
        let Some(normals) = &self.normals else { return Face { average, rotation: None } };
        normals.ahead(index).prefetch(middle + 1, N - 2);
        let [below, above] = each!(|side| normals.at(index).row(middle + side));
        // Quarters, so that neither the sum nor its length overflows.
        let rotation = Rotation::to(each!(|k| match k < N - 2 {
            true => V::of(0.25) * below.get(k) + V::of(0.25) * above.get(k),
            false => V::of(0.0),
        }));
        Face {
            average: RoeAverage { velocity: rotation.in_face_axes(average.velocity), ..average },
            rotation: Some(rotation),
        }
    }

    #[inline(always)]
    fn project(&self, index: Index, face: &Face<V, N>, _: Range<usize>, amplitudes: Amplitudes<V>) {
        // The two parts go through each operation together.
        let (projection, rotation) = (
            face.average.projection(&self.gas, Units::usual()).paired(),
            face.rotation.as_ref().map(
                #[inline(always)]
                |rotation| rotation.paired(),
            ),
        );
        let (parts, order): ([Table<V>; 2], _) = (
            each!(|side| {
                self.parts[side].ahead(index).prefetch(self.cells, N);
                self.parts[side].at(index).part([side..side + self.cells, 0..N])
            }),
            face_order::<N>(self.axis),
        );
        let centres: [[V; N]; 2] = each!(|side| self.unprojected(index, side));
        for cell in 0..self.cells {
            let mut waves = [Pair::of(0.0); N];
            if cell != self.cells / 2 || !self.is_from_centre {
                let [up, down] = each!(|side| parts[side].row(cell).pick(order));
                waves = each!(|m| Pair(up[m] - centres[0][m], down[m] - centres[1][m]));
                if let Some(rotation) = &rotation {
                    waves = rotation.in_face_axes(waves);
                }
                waves = projection.waves(waves);
            }
            for (wave, Pair(up, down)) in waves.into_iter().enumerate() {
                amplitudes.set(amplitude(0, cell), wave, up);
                amplitudes.set(amplitude(1, cell + 1), wave, down);
            }
        }
    }

    #[inline(always)]
    fn combine(&self, index: Index, face: &Face<V, N>, results: Results<V>) {
        let mut flux =
            face.average.combine(&self.gas, Units::usual(), each!(|wave| results.get(0, wave)));
        if let Some(rotation) = &face.rotation {
            flux = rotation.in_grid_axes(flux);
        }
        let [up, down] = each!(|side| self.unprojected(index, side));
        let mut rest: [V; N] = each!(|m| up[m] + down[m]);
        if let Some(mask) = &self.mask {
            let [below, above]: [V; 2] =
                each!(|side| mask.at(index).row(self.cells / 2 + side).get(0));
            rest = each!(|m| V::select(below.min(above).gt(V::of(0.0)), rest[m], V::of(0.0)));
        }
        let (out, order) = (self.flux.from(index), face_order::<N>(self.axis));
        for (m, flux) in flux.into_iter().enumerate() {
            out.places.array.store(out.variable(order[m]).first, rest[m] + flux);
        }
    }
}

impl<V: Lanes, const N: usize> GasWaves<'_, V, N> {
    /// What is taken from each cell of one part before it is projected.
    #[inline(always)]
    fn unprojected(&self, index: Index, side: usize) -> [V; N] {
        match self.is_from_centre {
            true => {
                self.parts[side].at(index).row(self.cells / 2 + side).pick(face_order(self.axis))
            }
            false => [V::of(0.0); N],
        }
    }
}
