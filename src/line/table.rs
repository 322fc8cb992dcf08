//! The loops of the line calls on each backend, as a table of functions.

use super::loops::{self, Coast, Narrowed};
use super::matrix;
use crate::memory::{Line, Rows, Span, SpanMut, Spans};
use crate::simd::{Float, Lanes, OnLanes};
use crate::weno::Edges;

#[expect(clippy::type_complexity, reason = "each field repeats the signature of its namesake")]
pub struct Loops<T> {
    pub slopes: fn(Span<T>, Span<T>, T, SpanMut<T>),
    /// For orders 3, 5 and 7.
    pub upwind: [fn(&Spans<T>, Span<T>, Rows<T>); 3],
    pub product: fn(Span<T>, Span<T>, SpanMut<T>),
    /// For orders 3, 5 and 7, at cells and at faces.
    pub widths: [[fn(&Coast<T>, SpanMut<T>, &mut [u8]) -> bool; 2]; 3],
    pub blend: fn(&Narrowed<T>, &[Span<T>; 4], SpanMut<T>),
    pub clear: fn(&Narrowed<T>, SpanMut<T>),
    pub bound: fn([f64; 2], f64, Span<T>, &Edges<SpanMut<T>>, &Edges<SpanMut<T>>),
    pub gather: fn(&Line<Span<T>>, isize, usize, Rows<T>),
    /// For orders 3, 5 and 7, without a flux and with one.
    pub project: [[fn(Rows<T>, Span<T>, &[Rows<T>; 2], Rows<T>); 2]; 3],
    pub combine: fn(Rows<T>, &[Rows<T>; 2], Rows<T>),
}

impl<T: Float> OnLanes<T> for Loops<T> {
    fn on<V: Lanes<Float = T>>() -> &'static Self {
        const {
            &Self {
                slopes: loops::slopes::<V>,
                upwind: [loops::upwind::<V, 2>, loops::upwind::<V, 3>, loops::upwind::<V, 4>],
                product: loops::product::<V>,
                widths: [
                    [loops::widths::<V, 2, false>, loops::widths::<V, 2, true>],
                    [loops::widths::<V, 3, false>, loops::widths::<V, 3, true>],
                    [loops::widths::<V, 4, false>, loops::widths::<V, 4, true>],
                ],
                blend: loops::blend::<V>,
                clear: loops::clear::<V>,
                bound: loops::bound::<V>,
                gather: matrix::gather::<V>,
                project: [
                    [matrix::project::<V, 4, false>, matrix::project::<V, 4, true>],
                    [matrix::project::<V, 6, false>, matrix::project::<V, 6, true>],
                    [matrix::project::<V, 8, false>, matrix::project::<V, 8, true>],
                ],
                combine: matrix::combine::<V>,
            }
        }
    }
}
