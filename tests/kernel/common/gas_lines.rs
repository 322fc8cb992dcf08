//! The flux of a finite-difference code, with its inputs.

use std::array::from_fn;

use lopweno::{Ends, Euler, Failure, FdInputs, Report, View};

use super::*;

/// The `n` variables of a state that has only so many.
pub fn packed(n: usize, state: State) -> Vec<f64> {
    [&state[..n - 1], &state[4..]].concat()
}

pub fn unpacked(values: &[f64]) -> State {
    let last = values.len() - 1;
    from_fn(|m| match m {
        4 => values[last],
        _ if m < last => values[m],
        _ => 0.0,
    })
}

/// A call with its inputs, in each of which the first axis runs fastest.
#[derive(Clone, Debug)]
pub struct FdCall {
    pub euler: Euler,
    pub ends: Ends,
    pub axis: usize,
    pub n: usize,
    pub cells: Vec<usize>,
    pub q: Vec<f64>,
    pub metrics: Option<Vec<f64>>,
    pub least_speeds: Option<[f64; 3]>,
    pub parts: Option<[Vec<f64>; 2]>,
    pub chosen: Option<Vec<f64>>,
}

impl FdCall {
    /// Along the first axis of a periodic grid.
    pub fn new(euler: Euler, cells: &[usize], q: &[f64]) -> Self {
        Self {
            euler,
            ends: Ends::Periodic,
            axis: 0,
            n: q.len() / cells.iter().product::<usize>(),
            cells: cells.to_vec(),
            q: q.to_vec(),
            metrics: None,
            least_speeds: None,
            parts: None,
            chosen: None,
        }
    }

    pub fn faces(&self) -> Vec<usize> {
        let order = self.euler.scheme.order as usize;
        let fewer = if self.ends == Ends::Ghosts { order + 1 } else { 0 };
        with(self.cells.clone(), |shape| shape[self.axis] = shape[self.axis] + 1 - fewer)
    }

    /// The cells around a face, by their places in the arrays.
    pub fn around(&self, face: usize) -> Vec<usize> {
        let (order, len) = (self.euler.scheme.order as isize, self.cells[self.axis]);
        let (step, faces) = (dense(&self.cells)[self.axis] as usize, self.faces()[self.axis]);
        let (first, along) = (face % step + face / step / faces * step * len, face / step % faces);
        let cell = |k: isize| match self.ends {
            Ends::Periodic => (k - order / 2 - 1).rem_euclid(len as isize),
            Ends::Extend => (k - order / 2 - 1).clamp(0, len as isize - 1),
            _ => k,
        };
        (0..=order).map(|k| first + step * cell(along as isize + k) as usize).collect()
    }

    /// The fluxes, which are NaN where the call has left them.
    pub fn run<T: Precision>(&self) -> (Vec<f64>, Report) {
        self.run_in::<T>(dense).unwrap()
    }

    pub fn run_in<T: Precision>(
        &self,
        mut strides: impl FnMut(&[usize]) -> Vec<isize>,
    ) -> Result<(Vec<f64>, Report), Failure> {
        let (n, faces) = (self.n, self.faces());
        let flag_strides = strides(&faces);
        let places = offsets(&faces, &flag_strides);
        let mut flags = vec![1; places.iter().max().map_or(0, |last| last + 1)];
        for (&at, &flag) in places.iter().zip(self.chosen.iter().flatten()) {
            flags[at] = flag as i32;
        }
        let mut array = |entries: usize, places: &[usize], values: &[f64]| {
            let shape = [&[entries], places].concat();
            Array::<T>::new(&shape, strides(&shape), values)
        };
        let (q, mut flux) = (array(n, &self.cells, &self.q), array(n, &faces, &[]));
        let metrics = self.metrics.as_ref().map(|metrics| array(n - 2, &self.cells, metrics));
        let parts =
            self.parts.as_ref().map(|both| both.each_ref().map(|part| array(n, &self.cells, part)));
        let inputs = with(FdInputs::default(), |inputs| {
            inputs.metrics = metrics.as_ref().map(Array::view);
            inputs.least_speeds = self.least_speeds;
            inputs.parts = parts.as_ref().map(|both| both.each_ref().map(Array::view));
            inputs.chosen =
                self.chosen.as_ref().map(|_| View::new(&flags, &faces, &flag_strides).unwrap());
        });
        let report =
            self.euler.fd_flux(self.axis, self.ends, q.view(), &inputs, flux.view_mut())?;
        Ok((flux.values(), report))
    }
}
