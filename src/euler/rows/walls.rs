//! The loops over the cells beyond a wall or a hydrostatic side, and over a wall's faces. Their lanes run along the wall.
//!
//! Walls have few cells, so these loops are compiled for three momenta only.

use super::extent::Extent;
use super::settings::Settings;
use super::transfer::Strip;
use crate::euler::physics::axes::{Vector, dot};
use crate::euler::physics::gas::Gas;
use crate::euler::physics::positivity::Stricter;
use crate::euler::walls::slip::{Wall, neighbours};
use crate::euler::walls::{hydrostatic, made_valid};
use crate::memory::{Span, SpanMut};
use crate::simd::{
    Float, Lanes, Scalar, always, cold_path, each, rolled, vectorised, with_fused_instruction,
};

/// Packed copies of some cells, which are to become their images `shift` cells up the axis.
#[derive(Clone, Copy)]
pub struct Layer<'a, T> {
    pub cells: Strip<SpanMut<'a, T>>,
    pub shift: isize,
    /// Whether the normal momentum is reversed.
    pub is_reversed: bool,
}

/// Some layers beyond one side of a block.
pub struct Beyond<'a, T> {
    pub extent: Extent,
    pub variables: usize,
    pub axis: usize,
    pub layers: &'a [Layer<'a, T>],
    /// For [`balance`], the two cells at the side, from low to high. For [`reflect`], the first three from the wall, if
    /// the block has so many.
    pub inside: &'a [Strip<Span<'a, T>>],
    /// Gravity times the width of a cell.
    pub potential_step: T,
    /// The area vectors of the wall's faces and of the next two, and their components.
    pub areas: Option<(&'a [Strip<Span<'a, T>>; 3], usize)>,
}

/// The faces of a wall on the low (0) or high (1) side of some cells.
pub struct Closed<'a, T> {
    pub extent: Extent,
    pub variables: usize,
    pub axis: usize,
    pub side: usize,
    pub cells: Strip<Span<'a, T>>,
    pub fluxes: Strip<SpanMut<'a, T>>,
    pub areas: Option<(&'a [Strip<Span<'a, T>>; 3], usize)>,
    pub half_state_rate: Option<T>,
}

/// The cells of one vector. Any further lanes repeat the last.
#[derive(Clone, Copy)]
struct WallCells {
    line: usize,
    column: usize,
    count: usize,
    /// Whether they are the first cells of several lines, for an extent that has one column.
    is_across: bool,
}

impl WallCells {
    #[inline(always)]
    fn each<V: Lanes>(extent: Extent, mut visit: impl FnMut(Self)) {
        let is_across = extent.columns == 1;
        let (runs, len) =
            if is_across { (1, extent.lines) } else { (extent.lines, extent.columns) };
        for run in 0..runs {
            for first in (0..len.div_ceil(V::WIDTH)).map(|k| k * V::WIDTH) {
                let (line, column) = if is_across { (first, 0) } else { (run, first) };
                visit(Self { line, column, count: V::WIDTH.min(len - first), is_across });
            }
        }
    }

    /// Where a variable of the first lane lies, and the stride of the lanes.
    #[inline(always)]
    fn within<S>(&self, strip: &Strip<S>, variable: usize) -> (usize, isize) {
        let first = strip
            .at(variable, self.line)
            .wrapping_add_signed(self.column as isize * strip.cell_stride);
        (first, if self.is_across { strip.line_stride } else { strip.cell_stride })
    }

    /// So many variables, with the last in the place of the energy if they `are_states`.
    #[inline(never)]
    fn read<V: Lanes>(
        &self,
        strip: &Strip<Span<V::Float>>,
        variables: usize,
        are_states: bool,
        values: &mut [V; 5],
    ) {
        vectorised!(V, {
            *values = [V::of(0.0); 5];
            for m in rolled(variables) {
                values[if are_states && m + 1 == variables { 4 } else { m }] =
                    match self.within(strip, m) {
                        (first, 1) if self.count == V::WIDTH => strip.span.load(first),
                        (first, stride) => strip.span.gather_lanes(first, stride, self.count),
                    };
            }
        })
    }

    #[inline(always)]
    fn state<V: Lanes>(&self, strip: &Strip<Span<V::Float>>, variables: usize) -> [V; 5] {
        let mut state = [V::of(0.0); 5];
        self.read(strip, variables, true, &mut state);
        state
    }

    #[inline(never)]
    fn write<V: Lanes>(&self, strip: &Strip<SpanMut<V::Float>>, variables: usize, state: &[V; 5]) {
        vectorised!(V, {
            for m in rolled(variables) {
                let value = &state[if m + 1 == variables { 4 } else { m }];
                match self.within(strip, m) {
                    (first, 1) if self.count == V::WIDTH => strip.span.store(first, *value),
                    (first, stride) => strip.span.set_elements(
                        first,
                        stride,
                        self.count,
                        value.lanes().iter().copied(),
                    ),
                }
            }
        })
    }

    #[inline(always)]
    fn wall<V: Lanes>(&self, (areas, dimensions): (&[Strip<Span<V::Float>>; 3], usize)) -> Wall<V> {
        let area = always(
            #[inline(always)]
            |face: usize| -> Vector<V> {
                let mut values = [V::of(0.0); 5];
                self.read(&areas[face], dimensions, false, &mut values);
                [values[0], values[1], values[2]]
            },
        );
        Wall::new(
            [area(0), area(1)],
            #[inline(always)]
            || area(2),
        )
    }
}

/// Carries cells in hydrostatic balance, with the slope that the temperature has inside.
pub fn balance<V: Lanes>(gas: &Gas<V::Float>, beyond: &Beyond<V::Float>) {
    vectorised!(V, {
        let variables = beyond.variables;
        let step = V::splat(beyond.potential_step);
        WallCells::each::<V>(
            beyond.extent,
            #[inline(always)]
            |place| {
                let [low, high]: [V; 2] = each!(|k| {
                    let primitive =
                        gas.derive(place.state::<V>(&beyond.inside[k], variables)).primitive;
                    primitive[4] / primitive[0]
                });
                for layer in beyond.layers {
                    let cell = place.state(&layer.cells.for_reading(), variables);
                    let image = hydrostatic::carried(
                        gas,
                        cell,
                        step,
                        high - low,
                        V::of(layer.shift as f64),
                    );
                    let mut image = made_valid(gas, image, cell);
                    if layer.is_reversed {
                        image[1 + beyond.axis] = -image[1 + beyond.axis];
                    }
                    place.write(&layer.cells, variables, &image);
                }
            },
        )
    })
}

/// Turns cells into their images beyond a wall that has area vectors.
pub fn reflect<V: Lanes>(gas: &Gas<V::Float>, beyond: &Beyond<V::Float>) {
    vectorised!(V, {
        let (variables, Some(areas)) = (beyond.variables, beyond.areas) else { unreachable!() };
        WallCells::each::<V>(
            beyond.extent,
            #[inline(always)]
            |place| {
                let (wall, mut slopes) = (place.wall::<V>(areas), None);
                if beyond.inside.len() == 3 && V::mask_bits(wall.is_curved) != 0 {
                    let inside: [[V; 5]; 3] = each!(|k| place.state(&beyond.inside[k], variables));
                    slopes = Some(wall.slopes(each!(|k| gas.derive(inside[k]).primitive)));
                }
                for layer in beyond.layers.iter().filter(|layer| layer.is_reversed) {
                    let cell = place.state(&layer.cells.for_reading(), variables);
                    let image =
                        wall.image(gas.derive(cell).primitive, &slopes, layer.shift.unsigned_abs());
                    place.write(
                        &layer.cells,
                        variables,
                        &made_valid(gas, gas.conserved(image), cell),
                    );
                }
            },
        )
    })
}

/// Leaves a wall's faces the force along their normals alone. Returns how many of those the limiter has changed.
pub fn close<V: Lanes>(settings: &Settings<V::Float>, closed: &Closed<V::Float>) -> u64 {
    vectorised!(V, {
        let zero = V::of(0.0);
        let variables = closed.variables;
        let mut limited = 0;
        WallCells::each::<V>(
            closed.extent,
            #[inline(always)]
            |place| {
                let wall: Wall<V> = match closed.areas {
                    Some(areas) => place.wall(areas),
                    None => Wall::across(closed.axis),
                };
                let flux: [V; 5] = place.state(&closed.fluxes.for_reading(), variables);
                let mut force = dot(wall.normal, [flux[1], flux[2], flux[3]]);
                if settings.positivity {
                    let cell = place.state(&closed.cells, variables);
                    let per_area = force / wall.area;
                    let pair = neighbours(
                        &settings.gas,
                        cell,
                        wall.normal,
                        closed.side,
                        closed.half_state_rate,
                    );
                    let is_admitted =
                        pair.admit_halves(&pair.half_states([zero, per_area, zero, zero, zero]));
                    let mut lanes = V::false_bits(is_admitted) & V::mask_bits(wall.area.gt(zero));
                    while lanes != 0 {
                        let lane = lanes.trailing_zeros() as usize;
                        lanes &= lanes - 1;
                        cold_path();
                        let of_lane = |vector: V| Scalar(vector.lanes()[lane]);
                        if let Some(own) = limited_force(
                            settings,
                            closed,
                            cell.map(of_lane),
                            wall.normal.map(of_lane),
                            of_lane(per_area),
                        ) {
                            force =
                                V::select(V::mask_of(1 << lane), V::splat(own) * wall.area, force);
                            limited += u64::from(lane < place.count);
                        }
                    }
                }
                let [x, y, z] = each!(|k| force * wall.normal[k]);
                place.write(&closed.fluxes, variables, &[zero, x, y, z, zero]);
            },
        );
        limited
    })
}

/// What the limiter makes of the force on a unit of wall, if it changes it.
#[cold]
#[inline(never)]
fn limited_force<T: Float>(
    settings: &Settings<T>,
    closed: &Closed<T>,
    cell: [Scalar<T>; 5],
    normal: Vector<Scalar<T>>,
    force: Scalar<T>,
) -> Option<T> {
    with_fused_instruction(
        #[inline(always)]
        || {
            let pair = neighbours(&settings.gas, cell, normal, closed.side, closed.half_state_rate);
            let zero = Scalar(T::ZERO);
            let (flux, is_changed) = pair.limit([zero, force, zero, zero, zero], Stricter::none());
            is_changed.then_some(flux[1].0)
        },
    )
}
