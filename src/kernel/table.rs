//! The loops of each backend, as tables of functions. A pair is for false and true, or for one edge
//! and both.

#![expect(clippy::type_complexity, reason = "each field repeats the signature of its namesake")]

use super::batch::{Batch, Targets};
use super::edges::LowEdge;
use super::tile::{self, Tile};
use super::{alphas, edges, linear, narrow, narrow_z, presets, slopes};
use crate::memory::{Rows, Span, SpanMut, Spans};
use crate::simd::{Float, Lanes, OnLanes};
use crate::weno::preset::{Js, PortedZ, Preset, Z};
use crate::weno::{Stencil, Weighting};

type Slopes<T> = fn(&Weighting, &Batch<T>, &Tile<T>);
type Alphas<T> = fn(&Weighting, &Tile<T>);
pub type SingleLoop<T> = fn(&Weighting, &Batch<T>, &Targets<T>);
type Linear<T> = fn(&Stencil, &Batch<T>, &Targets<T>);
type TileEdges<T> = fn(&Stencil, &Tile<T>, &Batch<T>, &Targets<T>, LowEdge);
type TailEdges<T> = fn(&Stencil, &Tile<T>, SpanMut<f32>, &Batch<T>, &Targets<T>);

/// The positions of consecutive vectors that a table lists.
pub const RAMP: usize = 512;

/// The loops for one [`Geometry`](tile::Geometry).
pub struct GeometryLoops<T> {
    pub slopes: Slopes<T>,
    pub js: fn(&Tile<T>, usize),
    pub z: Alphas<T>,
    pub m: fn(&Stencil, &Tile<T>, bool),
    /// By LOP, then by the edges.
    pub edges: [[TileEdges<T>; 2]; 2],
}

impl<T: Float> GeometryLoops<T> {
    const fn new<V: Lanes<Float = T>, const R: usize, const UNIFORM: bool>(
        slopes: Slopes<T>,
    ) -> Self {
        Self {
            slopes,
            js: alphas::js::<V, R, UNIFORM>,
            z: alphas::z::<V, R, UNIFORM>,
            m: alphas::m::<V, R, UNIFORM>,
            edges: [
                [
                    edges::edges::<V, R, UNIFORM, true, false, false>,
                    edges::edges::<V, R, UNIFORM, true, false, true>,
                ],
                [
                    edges::edges::<V, R, UNIFORM, true, true, false>,
                    edges::edges::<V, R, UNIFORM, true, true, true>,
                ],
            ],
        }
    }
}

pub struct PresetLoops<T> {
    /// None for single lanes, which are faster over a tile.
    pub edges: Option<[SingleLoop<T>; 2]>,
    pub face_rises: fn(&Weighting, SpanMut<T>),
    pub high_rises: fn(&Weighting, SpanMut<T>),
}

impl<T: Float> PresetLoops<T> {
    const fn new<V: Lanes<Float = T>, P: Preset>() -> Self {
        Self {
            edges: match V::WIDTH {
                1 => None,
                _ => Some([presets::edges::<V, P, false>, presets::edges::<V, P, true>]),
            },
            face_rises: presets::face_rises::<V, P>,
            high_rises: presets::high_rises::<V, P>,
        }
    }
}

pub struct Loops<T> {
    pub width: usize,
    pub ramp: [u16; RAMP],
    /// In the order of [`Geometry`](tile::Geometry).
    pub geometries: [GeometryLoops<T>; 4],
    pub slopes_of_differences: Slopes<T>,
    /// The last loop for differences, by LOP.
    pub rises: [TileEdges<T>; 2],
    /// Only for vectors of 512 bits. Narrower ones are faster over a tile.
    pub rises_of_any_rule: Option<SingleLoop<T>>,
    pub other_rule: Alphas<T>,
    pub mirror: fn(&Tile<T>),
    pub weights: fn(&Weighting, &Tile<T>, Rows<T>),
    /// For the uniform geometries.
    pub linear: [[Linear<T>; 2]; 3],
    pub linear_of_differences: Linear<T>,
    /// As [`Weighting::preset`] counts them.
    pub presets: [PresetLoops<T>; 4],
}

impl<T: Float> OnLanes<T> for Loops<T> {
    fn on<V: Lanes<Float = T>>() -> &'static Self {
        const {
            &Self {
                width: V::WIDTH,
                ramp: ramp(V::WIDTH),
                geometries: [
                    GeometryLoops::new::<V, 2, true>(slopes::uniform::<V, 2, true>),
                    GeometryLoops::new::<V, 3, true>(slopes::uniform::<V, 3, true>),
                    GeometryLoops::new::<V, 4, true>(slopes::uniform::<V, 4, true>),
                    GeometryLoops::new::<V, 3, false>(slopes::stretched::<V>),
                ],
                slopes_of_differences: slopes::uniform::<V, 3, false>,
                rises: [
                    edges::edges::<V, 3, true, false, false, false>,
                    edges::edges::<V, 3, true, false, true, false>,
                ],
                rises_of_any_rule: match size_of::<V>() {
                    64 => Some(presets::rises_of_any_rule::<V>),
                    _ => None,
                },
                other_rule: alphas::other::<V>,
                mirror: tile::mirror::<V>,
                weights: edges::weights::<V>,
                linear: [
                    [linear::edges::<V, 2, true, false>, linear::edges::<V, 2, true, true>],
                    [linear::edges::<V, 3, true, false>, linear::edges::<V, 3, true, true>],
                    [linear::edges::<V, 4, true, false>, linear::edges::<V, 4, true, true>],
                ],
                linear_of_differences: linear::edges::<V, 3, false, false>,
                presets: [
                    match V::WIDTH {
                        1 => PresetLoops::new::<V, PortedZ>(),
                        _ => PresetLoops::new::<V, Z<false>>(),
                    },
                    PresetLoops::new::<V, Z<true>>(),
                    PresetLoops::new::<V, PortedZ>(),
                    PresetLoops::new::<V, Js>(),
                ],
            }
        }
    }
}

const fn ramp(width: usize) -> [u16; RAMP] {
    let (mut ramp, mut k) = ([0; RAMP], 0);
    while k < RAMP {
        ramp[k] = (k * width) as u16;
        k += 1;
    }
    ramp
}

/// The three loops of `narrow_z` for one kind of stencil.
pub struct NarrowZLoops<T> {
    pub round: fn(&Batch<T>, SpanMut<f32>),
    /// By LOP.
    pub weights: [fn(&Spans<f32>, SpanMut<f32>); 2],
    pub edges: fn(&Batch<T>, SpanMut<f32>, &Targets<T>),
}

impl<T: Float> NarrowZLoops<T> {
    const fn new<V: Lanes<Float = T>, const GAPS: usize, const CELLS: bool, const BOTH: bool>()
    -> Self {
        Self {
            round: narrow_z::round::<V, GAPS, CELLS>,
            weights: [
                narrow_z::weights::<V::Narrow, false, GAPS, BOTH>,
                narrow_z::weights::<V::Narrow, true, GAPS, BOTH>,
            ],
            edges: narrow_z::edges::<V, GAPS, CELLS, BOTH>,
        }
    }
}

/// The two loops of `narrow` for one geometry.
pub struct TailLoops<T> {
    pub tails: fn(&Weighting, &Tile<f32>, bool, Rows<f32>),
    pub edges: [TailEdges<T>; 2],
}

impl<T: Float> TailLoops<T> {
    const fn new<V: Lanes<Float = T>, const R: usize, const UNIFORM: bool>() -> Self {
        Self {
            tails: narrow::tails::<V::Narrow, R, UNIFORM>,
            edges: [
                narrow::edges::<V, R, UNIFORM, true, false>,
                narrow::edges::<V, R, UNIFORM, true, true>,
            ],
        }
    }
}

/// What weights in `f32` add to the [`Loops`] of both precisions.
pub struct NarrowLoops<T> {
    pub round: fn(&Weighting, &Tile<T>, &Tile<f32>),
    pub geometries: [TailLoops<T>; 4],
    pub rises: TailEdges<T>,
    pub round_line: fn(Span<T>, usize, SpanMut<f32>) -> bool,
    pub z_cells: [NarrowZLoops<T>; 2],
    pub z_differences: NarrowZLoops<T>,
    pub z_faces: NarrowZLoops<T>,
}

impl<T: Float> OnLanes<T> for NarrowLoops<T> {
    fn on<V: Lanes<Float = T>>() -> &'static Self {
        const {
            &Self {
                round: narrow::round::<V>,
                geometries: [
                    TailLoops::new::<V, 2, true>(),
                    TailLoops::new::<V, 3, true>(),
                    TailLoops::new::<V, 4, true>(),
                    TailLoops::new::<V, 3, false>(),
                ],
                rises: narrow::edges::<V, 3, true, false, false>,
                round_line: narrow_z::round_line::<V>,
                z_cells: [
                    NarrowZLoops::new::<V, 4, true, false>(),
                    NarrowZLoops::new::<V, 4, true, true>(),
                ],
                z_differences: NarrowZLoops::new::<V, 4, false, false>(),
                z_faces: NarrowZLoops::new::<V, 5, false, true>(),
            }
        }
    }
}
