//! The loops of each backend and number of variables, as a table of functions.

use std::ops::Range;

use super::room::{Face, GasRoom, MOST_SLOTS};
use super::settings::{Known, Nothing, Shape};
use super::{cells, faces, parts, splitting};
use crate::euler::physics::gas::Gas;
use crate::memory::{Fan, Span, SpanMut};
use crate::simd::{Float, Lanes, OnLanes, compiled};

type FaceLoop<T> = fn(&GasRoom<T>, &[Face]);

#[expect(clippy::type_complexity, reason = "each field repeats the signature of its namesake")]
pub struct Loops<T: 'static> {
    pub are_valid: fn(&Gas<T>, &Fan<Span<T>>, Option<&Fan<Span<T>>>, SpanMut<T>) -> bool,
    pub derive: fn(&GasRoom<T>, Range<usize>, &mut [u16; MOST_SLOTS]) -> bool,
    pub find_smooth: fn(&GasRoom<T>, &mut [u16]),
    pub linear_parts: FaceLoop<T>,
    /// For any shape, and for orders 5 and 7, each without metrics and with them.
    any: FaceLoops<T>,
    shaped: [[FaceLoops<T>; 2]; 2],
}

pub struct FaceLoops<T: 'static> {
    pub prepare: FaceLoop<T>,
    pub project_parts: FaceLoop<T>,
    pub join_parts: fn(&GasRoom<T>, &[Face], Option<u32>),
    pub find_speeds: FaceLoop<T>,
    pub project_split: FaceLoop<T>,
    pub linear_split: FaceLoop<T>,
    pub join_split: fn(&GasRoom<T>, &[Face], bool, &mut [u16]),
}

impl<T: Float> FaceLoops<T> {
    const fn new<V: Lanes<Float = T>, const N: usize, K: Known>() -> Self {
        Self {
            prepare: faces::prepare::<V, N, K>,
            project_parts: parts::project::<V, N, K>,
            join_parts: parts::join::<V, N, K>,
            find_speeds: splitting::find_speeds::<V, N, K>,
            project_split: splitting::project::<V, N, K>,
            linear_split: splitting::linear::<V, N, K>,
            join_split: splitting::join::<V, N, K>,
        }
    }

    const fn shaped<V: Lanes<Float = T>, const N: usize, const ORDER: usize>() -> [Self; 2] {
        if V::HAS_FAST_LOOPS && N == 5 {
            [Self::new::<V, N, Shape<ORDER, false>>(), Self::new::<V, N, Shape<ORDER, true>>()]
        } else {
            [Self::new::<V, N, Nothing>(), Self::new::<V, N, Nothing>()]
        }
    }
}

impl<T: Float> Loops<T> {
    const fn new<V: Lanes<Float = T>, const N: usize>() -> Self {
        Self {
            are_valid: cells::are_valid::<V, N>,
            derive: cells::derive::<V, N>,
            find_smooth: cells::find_smooth::<V, N>,
            linear_parts: parts::linear::<V, N>,
            any: FaceLoops::new::<V, N, Nothing>(),
            shaped: [FaceLoops::shaped::<V, N, 5>(), FaceLoops::shaped::<V, N, 7>()],
        }
    }

    pub fn on_faces(&self, order: usize, has_metrics: bool) -> &FaceLoops<T> {
        if order < 5 { &self.any } else { &self.shaped[order / 2 - 2][usize::from(has_metrics)] }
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
