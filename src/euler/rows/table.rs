//! The loops of each backend and number of variables, as a table of functions.

use super::faces::{Batch, Extent, FaceRows, Faces, Flags};
use super::method::Method;
use super::window::BatchBuffer;
use super::{Conversion, Strip, Survey, Update};
use super::{
    characteristic, convert, derive, flux, limiter, smooth, split, survey, transfer, turn, update,
};
use crate::euler::physics::gas::Gas;
use crate::memory::{RowSets, Rows, Span, SpanMut};
use crate::simd::{Float, Lanes, OnLanes};

type Fluxes<T> = fn(&Method<T>, &Faces<T>, &FaceRows<T>, &Batch, Option<&mut Flags>) -> bool;

#[expect(clippy::type_complexity, reason = "each field repeats the signature of its namesake")]
pub struct Loops<T: 'static> {
    /// For any strides, and for whole states.
    pub read: [fn(&Strip<Span<T>>, Extent, Rows<T>); 2],
    pub write: [fn(&Strip<SpanMut<T>>, Extent, Rows<T>); 2],
    pub convert: fn(&Gas<T>, Conversion, Extent, Rows<T>) -> bool,
    pub survey: fn(&Gas<T>, Extent, Rows<T>) -> Survey,
    pub derive: fn(&Gas<T>, Rows<T>, bool) -> bool,
    pub frames: fn(&Gas<T>, &Faces<T>, &FaceRows<T>, &Batch, &BatchBuffer<T>),
    pub project: fn(&Gas<T>, &Faces<T>, &FaceRows<T>, &Batch, &BatchBuffer<T>),
    pub combine: fn(&Gas<T>, &Faces<T>, &FaceRows<T>, &Batch, &BatchBuffer<T>),
    pub split: fn(&Method<T>, &Faces<T>, &FaceRows<T>, &Batch, &BatchBuffer<T>),
    pub split_by_waves: fn(&Method<T>, &Faces<T>, &FaceRows<T>, &Batch, &BatchBuffer<T>),
    pub join: fn(&Method<T>, &Faces<T>, &FaceRows<T>, &Batch, &BatchBuffer<T>),
    pub lax_friedrichs: Fluxes<T>,
    pub hllc: Fluxes<T>,
    pub roe: Fluxes<T>,
    pub linear_states: fn(&Method<T>, &Faces<T>, &FaceRows<T>, &Batch, bool) -> Flags,
    pub turn: fn(&Faces<T>, usize, [usize; 2], Rows<T>, &RowSets<T, 6>) -> f64,
    pub turn_back: fn(Rows<T>, Rows<T>, Rows<T>),
    pub draw: fn(&Method<T>, &Faces<T>, &FaceRows<T>, usize) -> u16,
    pub check: fn(&Method<T>, &Faces<T>, &FaceRows<T>, &Batch, &mut Flags) -> bool,
    pub limit: fn(&Method<T>, &Faces<T>, &FaceRows<T>, usize) -> u16,
    pub update: fn(&Gas<T>, &Update<T>) -> Survey,
}

impl<T: Float> Loops<T> {
    const fn new<V: Lanes<Float = T>, const N: usize>() -> Self {
        Self {
            read: [transfer::read::<V>, transfer::read_interleaved::<V, N>],
            write: [transfer::write::<V>, transfer::write_interleaved::<T, N>],
            convert: convert::convert::<V, N>,
            survey: survey::survey::<V, N>,
            derive: derive::derive::<V, N>,
            frames: characteristic::frames::<V, N>,
            project: characteristic::project::<V, N>,
            combine: characteristic::combine::<V, N>,
            split: split::split::<V, N>,
            split_by_waves: split::split_by_waves::<V, N>,
            join: split::join::<V, N>,
            lax_friedrichs: flux::fluxes::<V, N, flux::LaxFriedrichs>,
            hllc: flux::fluxes::<V, N, flux::Hllc>,
            roe: flux::fluxes::<V, N, flux::Roe>,
            linear_states: smooth::linear_states::<V, N>,
            turn: turn::turn::<V>,
            turn_back: turn::turn_back::<V>,
            draw: limiter::draw::<V, N>,
            check: limiter::check::<V, N>,
            limit: limiter::limit::<V, N>,
            update: update::update::<V, N>,
        }
    }
}

impl<T: Float> OnLanes<T> for [Loops<T>; 3] {
    fn on<V: Lanes<Float = T>>() -> &'static Self {
        const { &[Loops::new::<V, 3>(), Loops::new::<V, 4>(), Loops::new::<V, 5>()] }
    }
}
