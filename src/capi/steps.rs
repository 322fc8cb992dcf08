//! The calls that give or take weights, for either precision.

use super::arrays::*;
use super::guard;
use super::line::{RawArray, read_shape};
use super::structs::{lopweno_scheme, read_scheme};
use crate::error::Error;
use crate::line::{Ends, Steps};
use crate::memory::{Layout, MAX_RANK};
use crate::simd::Real;
use crate::weno::Edges;

/// The arguments that both calls have.
pub struct StepArguments<T> {
    pub scheme: *const lopweno_scheme,
    pub rank: i32,
    pub shape: *const i64,
    pub axis: i32,
    pub ends: i32,
    pub u: RawArray<*const T>,
}

impl<T: Real> StepArguments<T> {
    /// Makes a call with the checked lines, what `u` covers, and the shape of the weights.
    ///
    /// # Safety
    /// Each pointer must be null, or hold all that the sizes and its strides describe.
    unsafe fn with_steps(
        &self,
        call: impl FnOnce(&Steps<T>, Footprint, &[usize]) -> Result<(), Error>,
    ) -> i32 {
        guard(|| unsafe {
            let scheme = read_scheme(self.scheme)?;
            let ends = Ends::from_code(self.ends)?;
            let mut cells = [0; MAX_RANK - 1];
            let (cells, axis) = read_shape(self.rank, self.shape, self.axis, &mut cells)?;
            let layout = read_layout(cells, self.u.strides)?;
            let u = input_array(self.u.first, &layout)?;
            let steps = Steps::new(&scheme, axis, ends, u)?;
            let (shape, rank) = steps.shape();
            call(&steps, Footprint::from(&u), &shape[..rank])
        })
    }
}

/// The layout of some outputs, unless all are null.
///
/// # Safety
/// A list of strides must be null, or have an entry for each axis.
unsafe fn layout_of<T>(
    shape: &[usize],
    outputs: &[*mut T],
    strides: *const i64,
) -> Result<Option<Layout>, Error> {
    if outputs.iter().all(|out| out.is_null()) {
        return Ok(None);
    }
    let layout = unsafe { read_layout(shape, strides)? };
    layout.require_distinct().map(|()| Some(layout))
}

/// # Safety
/// That of `lopweno_cell_weights_f64`.
pub unsafe fn cell_weights<T: Real>(cells: &StepArguments<T>, out: &RawArray<[*mut T; 3]>) -> i32 {
    unsafe {
        cells.with_steps(|steps, u, shape| {
            let Some(layout) = &layout_of(shape, &out.first, out.strides)? else { return Ok(()) };
            let [smoothness, low, high] = out.first.map(|first| optional_array(first, layout));
            let outputs = [smoothness?, low?, high?];
            require_apart(&[u], &outputs.each_ref().map(Footprint::from))?;
            steps.find_weights(outputs)
        })
    }
}

/// # Safety
/// That of `lopweno_weighted_edges_f64`.
pub unsafe fn weighted_edges<T: Real>(
    cells: &StepArguments<T>,
    lop: i32,
    weights: &RawArray<[*const T; 2]>,
    out: &RawArray<[*mut T; 2]>,
) -> i32 {
    unsafe {
        cells.with_steps(|steps, u, shape| {
            let Some(of_edges) = &layout_of(&shape[1..], &out.first, out.strides)? else {
                return Ok(());
            };
            let of_weights = &read_layout(shape, weights.strides)?;
            let [low, high] = out.first.map(|first| optional_array(first, of_edges));
            let outputs = [low?, high?];
            let [low, high] = [0, 1]
                .map(|k| outputs[k].map(|_| input_array(weights.first[k], of_weights)).transpose());
            let inputs = [low?, high?];
            require_apart(
                &[u, Footprint::from(&inputs[0]), Footprint::from(&inputs[1])],
                &outputs.each_ref().map(Footprint::from),
            )?;
            steps.find_edges(
                lop != 0,
                Edges { low: inputs[0].zip(outputs[0]), high: inputs[1].zip(outputs[1]) },
            )
        })
    }
}
