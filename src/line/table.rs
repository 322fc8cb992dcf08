//! The loops of the line calls on each backend, as a table of functions.

use super::bundle::{Kept, Reader, keep};
use super::copy::{self, Transfer};
use super::matrices::products::{self, MatrixBatch, Projected};
use crate::memory::{Fan, Span, SpanMut, Tables, fan};
use crate::simd::{Float, Lanes, OnLanes, compiled};

#[expect(clippy::type_complexity, reason = "each field repeats the signature of its namesake")]
pub struct Loops<T: 'static> {
    /// The lanes of a vector, and of a piece of one.
    pub lanes: [usize; 2],
    pub copy: fn(&Transfer<T>),
    pub keep: fn(SpanMut<T>, &Kept),
    pub read: Reader<T>,
    pub write: fn(&Fan<SpanMut<T>>, Span<T>),
    /// For orders 3, 5 and 7.
    pub project: [fn(&MatrixBatch<T>, &Projected<T>); 3],
    /// For each number of a matrix's rows that they take at once, from 1 on.
    pub products: &'static [ProductLoops<T>],
}

#[expect(clippy::type_complexity, reason = "each field repeats the signature of its namesake")]
pub struct ProductLoops<T> {
    pub project_few: fn(&MatrixBatch<T>, &Projected<T>),
    pub collect: fn(&MatrixBatch<T>, Option<u32>),
    pub combine: fn(&MatrixBatch<T>, &Tables<Span<T>>, usize, &Tables<SpanMut<T>>),
}

const fn of_rows<V: Lanes, const M: usize>() -> ProductLoops<V::Float> {
    ProductLoops {
        project_few: products::project_few::<V, M>,
        collect: products::collect::<V, M>,
        combine: products::combine::<V, M>,
    }
}

compiled!(Loops);

impl<T: Float> OnLanes<T> for Loops<T> {
    fn on<V: Lanes<Float = T>>() -> &'static Self {
        const {
            &Self {
                lanes: [V::WIDTH, V::PIECE],
                copy: copy::copy::<V>,
                keep: keep::<V>,
                read: fan::read::<V>,
                write: fan::write::<V>,
                project: [
                    products::project::<V, 3, 4>,
                    products::project::<V, 5, 6>,
                    products::project::<V, 7, 8>,
                ],
                products: match V::HAS_FAST_LOOPS {
                    true => {
                        const {
                            &[
                                of_rows::<V, 1>(),
                                of_rows::<V, 2>(),
                                of_rows::<V, 3>(),
                                of_rows::<V, 4>(),
                                of_rows::<V, 5>(),
                            ]
                        }
                    }
                    false => const { &[of_rows::<V, 1>()] },
                },
            }
        }
    }
}
