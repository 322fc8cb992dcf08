//! The loops of each backend and number of variables, as a table of functions.

use super::batch::{Batch, FaceVector, Progress, Suspect};
use super::convert::{self, Conversion};
use super::extent::Extent;
use super::faces::Faces;
use super::settings::Settings;
use super::speeds::{self, Speeds};
use super::transfer::{self, Strip};
use super::update::{self, Update, Updated};
use super::walls::{self, Beyond, Closed};
use super::{derive, flux, limiter, rotate, smooth, split, states};
use crate::euler::physics::gas::Gas;
use crate::memory::{RowSets, Rows, Span, SpanMut};
use crate::simd::{Float, Lanes, OnLanes, compiled};

/// A loop that writes the buffer or the rows, and one that goes on to the fluxes.
type BufferLoop<T> = fn(&Settings<T>, &Faces<T>, &[FaceVector]);
type FluxLoop<T> = fn(&Settings<T>, &Faces<T>, &[FaceVector], &mut Progress);

#[expect(clippy::type_complexity, reason = "each field repeats the signature of its namesake")]
pub struct Loops<T: 'static> {
    /// For any strides, and for whole states.
    pub read: [fn(&Strip<Span<T>>, Extent, Rows<T>); 2],
    pub write: [fn(&Strip<SpanMut<T>>, Extent, Rows<T>); 2],
    pub convert: fn(&Gas<T>, Conversion, Extent, Rows<T>) -> bool,
    pub speeds: fn(&Gas<T>, Extent, Rows<T>) -> Speeds,
    pub derive: fn(&Settings<T>, Rows<T>) -> bool,
    /// For conserved and for primitive variables, and for the finite-difference form.
    pub smooth: [fn(&Settings<T>, &Faces<T>, &[FaceVector], &mut Batch, &mut Progress); 3],
    pub roe_averages: BufferLoop<T>,
    pub wave_differences: BufferLoop<T>,
    pub variable_differences: BufferLoop<T>,
    pub from_waves: FluxLoop<T>,
    pub from_variables: BufferLoop<T>,
    /// For conserved and for primitive variables.
    pub from_rows: [FluxLoop<T>; 2],
    pub riemann_fluxes: fn(&Settings<T>, &Faces<T>, &mut Progress),
    pub limit_fluxes: fn(&Settings<T>, &Faces<T>, &mut [Suspect]),
    pub split: BufferLoop<T>,
    pub split_by_waves: BufferLoop<T>,
    pub join: FluxLoop<T>,
    pub rotate: fn(&Faces<T>, usize, usize, usize, Rows<T>, &RowSets<T, 6>) -> f64,
    pub rotate_back: fn(Rows<T>, Rows<T>, Rows<T>),
    pub update: fn(&Gas<T>, &Update<T>) -> Updated,
    pub balance: fn(&Gas<T>, &Beyond<T>),
    pub reflect: fn(&Gas<T>, &Beyond<T>),
    pub close_wall: fn(&Settings<T>, &Closed<T>) -> u64,
}

impl<T: Float> Loops<T> {
    const fn new<V: Lanes<Float = T>, const N: usize>() -> Self {
        Self {
            read: [transfer::read::<V, N>, transfer::read_interleaved::<V, N>],
            write: [transfer::write::<V, N>, transfer::write_interleaved::<T, N>],
            convert: convert::convert::<V, N>,
            speeds: speeds::speeds::<V, N>,
            derive: derive::derive::<V, N>,
            smooth: [
                smooth::by_states::<V, N, false>,
                smooth::by_states::<V, N, true>,
                smooth::by_fluxes::<V, N>,
            ],
            roe_averages: states::roe_averages::<V, N>,
            wave_differences: states::wave_differences::<V, N>,
            variable_differences: states::variable_differences::<V, N>,
            from_waves: states::from_waves::<V, N>,
            from_variables: states::from_variables::<V, N>,
            from_rows: [flux::from_rows::<V, N, false>, flux::from_rows::<V, N, true>],
            riemann_fluxes: flux::riemann_fluxes::<V, N>,
            limit_fluxes: limiter::limit_fluxes::<V, N>,
            split: split::split::<V, N>,
            split_by_waves: split::split_by_waves::<V, N>,
            join: split::join::<V, N>,
            rotate: rotate::rotate::<V>,
            rotate_back: rotate::rotate_back::<V>,
            update: update::update::<V, N>,
            balance: walls::balance::<V>,
            reflect: walls::reflect::<V>,
            close_wall: walls::close::<V>,
        }
    }
}

/// For 1, 2 and 3 velocity components.
pub struct AllLoops<T: 'static>(pub [Loops<T>; 3]);

compiled!(AllLoops);

impl<T: Float> OnLanes<T> for AllLoops<T> {
    fn on<V: Lanes<Float = T>>() -> &'static Self {
        const { &Self([Loops::new::<V, 3>(), Loops::new::<V, 4>(), Loops::new::<V, 5>()]) }
    }
}
