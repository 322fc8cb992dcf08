//! The loops of each backend, as tables of functions.

use super::given::{self, GivenWeights};
use super::increments::{Differences, at_high_edges, linear_at_high_edges};
use super::nest::{EdgeLoops, Nest, NestLoop};
use super::{fused, general, increments, passes};
use crate::memory::{Rows, Span, SpanMut, Strided};
use crate::simd::{Float, Lanes, OnLanes, compiled};
use crate::weno::preset::{JsOrZ, PRESETS, Preset, can_occur, for_presets};
use crate::weno::{Rule, Weighting};

#[expect(clippy::type_complexity, reason = "each field repeats the signature of its namesake")]
pub struct Loops<T> {
    pub width: usize,
    presets: [SchemeLoops<T>; PRESETS],
    js_or_z: SchemeLoops<T>,
    linear: SchemeLoops<T>,
    pub others: SchemeLoops<T>,
    /// For orders 3, 5 and 7.
    pub general: [fn(&Weighting, &EdgeLoops<T>, &Nest<T>, general::Selection); 3],
    pub stretched_edges: NestLoop<T>,
    /// Both for orders 3, 5 and 7.
    pub weights: [fn(&Weighting, &Strided<Span<T>>, Rows<T>); 3],
    pub given_edges: [fn(&Weighting, &GivenWeights<T>); 3],
}

pub struct SchemeLoops<T> {
    pub edges: EdgeLoops<T>,
    /// For orders 3, 5 and 7, if the scheme has a loop for each other task.
    pub tasks: [Option<TaskLoops<T>>; 3],
    pub face_increments: fn(&Weighting, SpanMut<T>),
    /// For orders 3, 5 and 7.
    pub high_increments: [fn(&Weighting, &Differences<T>); 3],
}

pub struct TaskLoops<T> {
    pub derivatives: NestLoop<T>,
    pub upwind_fluxes: NestLoop<T>,
    pub split_fluxes: NestLoop<T>,
}

compiled!(Loops);

impl<T> Loops<T> {
    #[inline(always)]
    pub fn of_scheme(&self, weighting: &Weighting) -> &SchemeLoops<T> {
        match (weighting.preset(), weighting.rule) {
            (Some(preset), _) => &self.presets[preset],
            (None, Rule::Js | Rule::Z) => &self.js_or_z,
            (None, Rule::Linear) => &self.linear,
            (None, _) => &self.others,
        }
    }
}

impl<T: Float> OnLanes<T> for Loops<T> {
    fn on<V: Lanes<Float = T>>() -> &'static Self {
        const {
            &Self {
                width: V::WIDTH,
                presets: for_presets!(of_preset, V),
                js_or_z: js_or_z::<V>(),
                linear: linear::<V>(),
                others: in_passes::<V>(),
                general: [general::task::<V, 2>, general::task::<V, 3>, general::task::<V, 4>],
                stretched_edges: passes::stretched_edges::<V>,
                weights: [
                    passes::weights::<V, 2>,
                    passes::weights::<V, 3>,
                    passes::weights::<V, 4>,
                ],
                given_edges: [given::edges::<V, 2>, given::edges::<V, 3>, given::edges::<V, 4>],
            }
        }
    }
}

/// Order 3 gains too little from loops of its own.
const fn of_preset<V: Lanes, P: Preset>() -> SchemeLoops<V::Float> {
    if const { !V::HAS_FAST_LOOPS || !can_occur::<P, V::Float>() } {
        return js_or_z::<V>();
    }
    SchemeLoops {
        edges: [js_or_z::<V>().edges[0], edges::<V, P, 3>(), edges::<V, P, 4>()],
        tasks: [None, Some(tasks::<V, P, 3>()), Some(tasks::<V, P, 4>())],
        face_increments: increments::at_faces::<V, P>,
        high_increments: [
            at_high_edges::<V, JsOrZ, 2>,
            at_high_edges::<V, P, 3>,
            at_high_edges::<V, P, 4>,
        ],
    }
}

const fn js_or_z<V: Lanes>() -> SchemeLoops<V::Float> {
    type P = JsOrZ;
    SchemeLoops {
        edges: [edges::<V, P, 2>(), edges::<V, P, 3>(), edges::<V, P, 4>()],
        tasks: [None, None, None],
        face_increments: increments::at_faces::<V, P>,
        high_increments: [
            at_high_edges::<V, JsOrZ, 2>,
            at_high_edges::<V, P, 3>,
            at_high_edges::<V, P, 4>,
        ],
    }
}

const fn linear<V: Lanes>() -> SchemeLoops<V::Float> {
    SchemeLoops {
        edges: [linear_edges::<V, 2>(), linear_edges::<V, 3>(), linear_edges::<V, 4>()],
        tasks: [None, None, None],
        face_increments: increments::linear_at_faces::<V>,
        high_increments: [
            linear_at_high_edges::<V, 2>,
            linear_at_high_edges::<V, 3>,
            linear_at_high_edges::<V, 4>,
        ],
    }
}

const fn in_passes<V: Lanes>() -> SchemeLoops<V::Float> {
    use passes::{edges, increments};
    SchemeLoops {
        // At the other orders a single edge is rare.
        edges: [
            [edges::<V, 2, true>; 2],
            one_or_both::<V>(edges::<V, 3, false>, edges::<V, 3, true>),
            [edges::<V, 4, true>; 2],
        ],
        tasks: [None, None, None],
        face_increments: |weighting, records| {
            let count = 2 * (records.len() / (5 * V::WIDTH));
            increments::<V, 3>(weighting, &Differences::in_records(records, count, V::WIDTH), true);
        },
        high_increments: [
            |weighting, stencils| increments::<V, 2>(weighting, stencils, false),
            |weighting, stencils| increments::<V, 3>(weighting, stencils, false),
            |weighting, stencils| increments::<V, 4>(weighting, stencils, false),
        ],
    }
}

const fn edges<V: Lanes, P: Preset, const R: usize>() -> [NestLoop<V::Float>; 2] {
    one_or_both::<V>(fused::edges::<V, P, R, false>, fused::edges::<V, P, R, true>)
}

const fn linear_edges<V: Lanes, const R: usize>() -> [NestLoop<V::Float>; 2] {
    one_or_both::<V>(fused::linear_edges::<V, R, false>, fused::linear_edges::<V, R, true>)
}

/// A loop for both edges also serves for one.
const fn one_or_both<V: Lanes>(
    one: NestLoop<V::Float>,
    both: NestLoop<V::Float>,
) -> [NestLoop<V::Float>; 2] {
    [if V::HAS_FAST_LOOPS { one } else { both }, both]
}

const fn tasks<V: Lanes, P: Preset, const R: usize>() -> TaskLoops<V::Float> {
    TaskLoops {
        derivatives: fused::derivatives::<V, P, R>,
        upwind_fluxes: fused::upwind_fluxes::<V, P, R>,
        split_fluxes: fused::split_fluxes::<V, P, R>,
    }
}
