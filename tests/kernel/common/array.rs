//! Arrays of any layout, for the calls that take ends.

use lopweno::{Ends, Error, Scheme, View, ViewMut};

use super::{Precision, with};

/// Where each element lies, the first axis running fastest.
pub fn offsets(shape: &[usize], strides: &[isize]) -> Vec<usize> {
    shape.iter().zip(strides).fold(vec![0], |inner, (&len, &stride)| {
        let at = |k| stride.unsigned_abs() * if stride < 0 { len - 1 - k } else { k };
        (0..len).flat_map(|k| inner.iter().map(move |start| start + at(k))).collect()
    })
}

/// The strides that put the first axis fastest.
pub fn dense(shape: &[usize]) -> Vec<isize> {
    (0..shape.len()).map(|axis| shape[..axis].iter().product::<usize>() as isize).collect()
}

/// The same with more than a kilobyte between elements, as along the last axis of a large block.
pub fn far_apart(shape: &[usize]) -> Vec<isize> {
    dense(shape).iter().map(|stride| 300 * stride).collect()
}

/// One of the lines along an axis of values that have those strides.
pub fn line_of(values: &[f64], shape: &[usize], axis: usize, index: usize) -> Vec<f64> {
    let (step, len) = (dense(shape)[axis] as usize, shape[axis]);
    (0..len).map(|k| values[index % step + step * (k + len * (index / step))]).collect()
}

/// The same for values that have several entries at each of the `places`.
pub fn entries_along(values: &[f64], places: &[usize], axis: usize, index: usize) -> Vec<f64> {
    let all: Vec<_> = (0..places.iter().product()).map(|k: usize| k as f64).collect();
    let entries = values.len() / all.len();
    let cells = line_of(&all, places, axis, index).into_iter();
    cells.flat_map(|k| &values[k as usize * entries..][..entries]).copied().collect()
}

/// The cells of a line in reverse, times `sign`, with the opposite sign on the `special` one of their entries.
pub fn image(values: &[f64], entries: usize, special: usize, sign: f64) -> Vec<f64> {
    let signed = |(m, x): (usize, &f64)| if m == special { -sign * x } else { sign * x };
    values.chunks(entries).rev().flat_map(|cell| cell.iter().enumerate().map(signed)).collect()
}

/// An array with NaN between its elements.
#[derive(Clone, Debug)]
pub struct Array<T> {
    memory: Vec<T>,
    pub shape: Vec<usize>,
    strides: Vec<isize>,
}

impl<T: Precision> Array<T> {
    /// From values with the first axis running fastest. Any that are missing are NaN.
    pub fn new(shape: &[usize], strides: Vec<isize>, values: &[f64]) -> Self {
        let places = offsets(shape, &strides);
        let mut memory = T::nans(places.iter().max().map_or(0, |last| last + 1));
        places.iter().zip(values).for_each(|(&at, &value)| memory[at] = T::from_f64(value));
        Self { memory, shape: shape.to_vec(), strides }
    }

    pub fn view(&self) -> View<'_, T> {
        View::new(&self.memory, &self.shape, &self.strides).unwrap()
    }

    pub fn view_mut(&mut self) -> ViewMut<'_, T> {
        ViewMut::new(&mut self.memory, &self.shape, &self.strides).unwrap()
    }

    /// One of the lines along an axis.
    pub fn line(&self, axis: usize, index: usize) -> Vec<f64> {
        line_of(&self.values(), &self.shape, axis, index)
    }

    /// The elements. Asserts that nothing was written between them.
    pub fn values(&self) -> Vec<f64> {
        let values: Vec<_> = offsets(&self.shape, &self.strides)
            .iter()
            .map(|&at| self.memory[at].to_f64())
            .collect();
        let written = self.memory.iter().filter(|x| !x.to_f64().is_nan()).count();
        assert_eq!(written, values.iter().filter(|x| !x.is_nan()).count());
        values
    }
}

/// The calls that take ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Task {
    Edges,
    UpwindFlux,
    /// With its spacing.
    Derivative(f64),
}

/// A call with its inputs, in each of which the first axis runs fastest.
#[derive(Clone, Debug)]
pub struct LineCall {
    pub scheme: Scheme,
    pub task: Task,
    pub ends: Ends,
    pub shape: Vec<usize>,
    pub axis: usize,
    pub u: Vec<f64>,
    pub mask: Option<Vec<f64>>,
    pub velocity: Vec<f64>,
}

impl LineCall {
    /// One line without a mask.
    pub fn new(scheme: Scheme, task: Task, ends: Ends, u: &[f64]) -> Self {
        let velocity = vec![1.0; u.len() + 1];
        Self {
            scheme,
            task,
            ends,
            shape: vec![u.len()],
            axis: 0,
            u: u.to_vec(),
            mask: None,
            velocity,
        }
    }

    pub fn out_shape(&self) -> Vec<usize> {
        let (cells, order) = (self.shape[self.axis], self.scheme.order as usize);
        let len = match (self.ends, self.task) {
            (Ends::Ghosts, Task::Edges) => (cells + 1).saturating_sub(order),
            (Ends::Ghosts, Task::UpwindFlux) => cells.saturating_sub(order),
            (Ends::Ghosts, _) => cells.saturating_sub(order + 1),
            (_, task) => cells + usize::from(task == Task::UpwindFlux),
        };
        with(self.shape.clone(), |shape| shape[self.axis] = len)
    }

    /// Low and high edges, or backward and forward derivatives, or the flux and nothing.
    pub fn run<T: Precision>(&self) -> [Vec<f64>; 2] {
        self.run_in::<T>(dense, [true; 2]).unwrap()
    }

    /// The same with strides for each array, and perhaps without one output.
    pub fn run_in<T: Precision>(
        &self,
        mut strides: impl FnMut(&[usize]) -> Vec<isize>,
        wanted: [bool; 2],
    ) -> Result<[Vec<f64>; 2], Error> {
        let Self { ref scheme, axis, ends, ref shape, .. } = *self;
        let mut array =
            |shape: &[usize], values: &[f64]| Array::<T>::new(shape, strides(shape), values);
        let (u, mask) = (array(shape, &self.u), self.mask.as_ref().map(|mask| array(shape, mask)));
        let velocity = array(&self.out_shape(), &self.velocity);
        let mut out = [(); 2].map(|()| array(&self.out_shape(), &[]));
        let ([first, second], mask) =
            (out.each_mut().map(Array::view_mut), mask.as_ref().map(Array::view));
        let outcome = if self.task == Task::UpwindFlux {
            lopweno::upwind_flux(scheme, axis, ends, u.view(), mask, velocity.view(), first)
        } else {
            let (first, second) = (wanted[0].then_some(first), wanted[1].then_some(second));
            match self.task {
                Task::Derivative(dx) => {
                    lopweno::derivative(scheme, axis, ends, dx, u.view(), first, second)
                }
                _ => lopweno::edges(scheme, axis, ends, u.view(), mask, first, second),
            }
        };
        let [first, second] = out.map(|out| out.values());
        assert!(outcome.is_ok() || first.iter().chain(&second).all(|x| x.is_nan()));
        outcome.map(|()| [first, if self.task == Task::UpwindFlux { Vec::new() } else { second }])
    }
}
