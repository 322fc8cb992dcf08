//! Finds the cells that are not valid.

use super::call::GasCall;
use crate::error::Error;
use crate::euler::point::Point;
use crate::euler::terms::Failure;
use crate::line::{BundleArray, Ends, Lines, Stencils};
use crate::memory::{Array, Layout, MAX_RANK, Span, SpanMut};
use crate::simd::Float;

/// The cells of a bundle that are checked at once, which stay in the L1 cache if they have to be copied.
const AT_ONCE: usize = 48;

impl<T: Float> GasCall<'_, T> {
    /// Whether every cell is valid. This reads the states in whichever direction is quickest.
    #[inline(never)]
    pub fn has_valid_cells(&self, spare: SpanMut<T>) -> bool {
        let q = self.arrays.q;
        let (axis, shape) = (quickest_axis(q.layout), &q.layout.shape()[1..]);
        let Ok(stencils) = Stencils::at_cells(1, Ends::Ghosts, shape[axis]) else { return true };
        let lines = Lines::new(stencils, 0..stencils.outputs, q.layout, axis, self.copies.lanes);
        let mut q = BundleArray::new(&lines, &q);
        let mut metrics = self.arrays.metrics.map(|metrics| BundleArray::new(&lines, &metrics));
        lines.each_bundle(None, &mut |bundle| {
            q.enter(bundle);
            metrics.iter_mut().for_each(|metrics| metrics.enter(bundle));
            (0..bundle.faces).step_by(AT_ONCE).all(|first| {
                let cells = first..bundle.faces.min(first + AT_ONCE);
                let metrics = metrics.as_ref().map(|metrics| metrics.fan(cells.clone()));
                (self.loops.are_valid)(&self.settings.gas, &q.fan(cells), metrics.as_ref(), spare)
            })
        })
    }

    /// The first cell that is needed and whose state is not valid, or failing that the first whose metric is not finite.
    #[cold]
    pub fn first_fault(&self) -> Failure {
        let point = Point { gas: self.settings.gas, variables: self.variables };
        let entry = |array: &Array<Span<T>>, mut index: [usize; MAX_RANK], m: usize| {
            index[0] = m.min(array.layout.shape()[0] - 1);
            array.span.get(array.layout.offset(&index))
        };
        let of_state =
            |index| point.primitive(std::array::from_fn(|m| entry(&self.arrays.q, index, m))).err();
        let of_metric = |index| {
            let metrics = self.arrays.metrics.as_ref()?;
            let is_finite = (0..3).all(|m| entry(metrics, index, m).widen().is_finite());
            (!is_finite).then_some(Error::Metric)
        };
        // What is left is a metric whose length overflows.
        self.first_cell(&of_state)
            .or_else(|| self.first_cell(&of_metric))
            .unwrap_or(Error::Metric.into())
    }

    fn first_cell(&self, fault: &dyn Fn([usize; MAX_RANK]) -> Option<Error>) -> Option<Failure> {
        let (shape, mut index) = (self.arrays.q.layout.shape(), [0; MAX_RANK]);
        loop {
            if let Some(error) = fault(index)
                && self.is_needed(index)
            {
                return Some(Failure::at(error, [1, 2, 3].map(|k| index[k] as isize)));
            }
            let next = (1..shape.len()).find(|&k| index[k] + 1 < shape[k])?;
            index[..next].fill(0);
            index[next] += 1;
        }
    }

    /// Whether the stencil of a chosen face has the cell, whose first index is not used.
    fn is_needed(&self, index: [usize; MAX_RANK]) -> bool {
        let Some(chosen) = &self.arrays.chosen else { return true };
        let (stencils, cell) = (&self.stencils, index[1 + self.axis]);
        (0..stencils.outputs).any(|face| {
            let mut place = index;
            place[1 + self.axis] = face;
            chosen.span.get(chosen.layout.offset(&place[1..])) != 0
                && (face..face + stencils.size).any(|k| {
                    stencils.source(k as isize - stencils.before as isize) == cell as isize
                })
        })
    }
}

/// The axis for lanes that lie side by side in memory if any do, and else for lines whose cells follow each other.
fn quickest_axis(states: &Layout) -> usize {
    let (shape, strides) = (&states.shape()[1..], &states.strides()[1..]);
    let finest = |but: Option<usize>| {
        let axes = (0..shape.len()).filter(|&k| shape[k] > 1 && Some(k) != but);
        axes.min_by_key(|&k| strides[k].unsigned_abs())
    };
    let first = finest(None).unwrap_or(0);
    if strides[first].abs() == 1 { finest(Some(first)).unwrap_or(first) } else { first }
}
