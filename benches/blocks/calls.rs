//! Each call on a block, by the host's loop and by the library, along every axis in turn.

use std::cell::RefCell;
use std::ffi::{CStr, c_void};
use std::iter::once;
use std::mem::transmute;
use std::ptr::null;
use std::rc::Rc;

use lopweno::{Ends, Real, Rule};

use crate::arrays::{Block, GHOSTS, Kind, VARIABLES};
use crate::support::Result;
use crate::support::compile::{Build, COMPILERS, fortran_procedure};
use crate::support::line::noise;
use crate::support::timing::Work;

#[derive(Clone, Copy, PartialEq)]
enum Task {
    Edges,
    Minus,
    UpwindFlux,
    Derivatives,
    SplitFlux,
    EulerSplitFlux,
    FdFlux,
}

#[derive(Clone, Copy)]
pub struct Call {
    pub name: &'static str,
    /// The function of `blocks.c`.
    host: &'static CStr,
    task: Task,
    /// A `LOPWENO_SCHEME_` constant.
    kind: i32,
    order: usize,
}

const fn call(
    name: &'static str,
    host: &'static CStr,
    task: Task,
    kind: i32,
    order: usize,
) -> Call {
    Call { name, host, task, kind, order }
}

const DEFAULT: i32 = 0;

pub const CALLS: [Call; 9] = [
    call("Edges, `z`", c"z_edges", Task::Edges, Rule::Z as i32, 5),
    call("Edges, `lop-z`", c"lop_z_edges", Task::Edges, DEFAULT, 5),
    call("Minus states, `js`", c"js_minus", Task::Minus, Rule::Js as i32, 5),
    call("The same, order 7", c"js_minus_of_order_7", Task::Minus, Rule::Js as i32, 7),
    call("Upwind flux, `z`", c"z_upwind_flux", Task::UpwindFlux, Rule::Z as i32, 5),
    call("Derivatives, `js`", c"js_derivatives", Task::Derivatives, Rule::Js as i32, 5),
    call("Split flux, `js`", c"js_split_flux", Task::SplitFlux, Rule::Js as i32, 5),
    call("Euler split flux, `js`", c"js_gas_split_flux", Task::EulerSplitFlux, Rule::Js as i32, 5),
    call("Fd flux, `js`", c"js_gas_fd_flux", Task::FdFlux, Rule::Js as i32, 5),
];

/// `nest` of `blocks.c`.
#[repr(C)]
#[derive(Clone, Copy)]
struct Nest {
    counts: [isize; 4],
    strides: [isize; 4],
    step: isize,
    axis: isize,
    epsilon: f64,
    inputs: [Pointer; 5],
    outputs: [Pointer; 2],
}

/// `lopweno_scheme`, as far as it is used here.
#[repr(C)]
#[derive(Clone, Copy, Default)]
struct Scheme {
    size: i64,
    kind: [i32; 2],
    power: i64,
    epsilon: [f64; 3],
    order: [i32; 4],
    relative_epsilon: [f64; 3],
}

type Pointer = *const c_void;
type List = *const i64;

/// Declares C functions in both precisions, and a Rust function that chooses between them.
macro_rules! library {
    ($($name:ident($($parameter:ident: $type:ty),+);)+) => {$(
        /// # Safety
        /// That of the C call.
        #[expect(clippy::too_many_arguments, reason = "they are those of the C call")]
        unsafe fn $name<T>($($parameter: $type),+) -> i32 {
            unsafe extern "C" {
                #[link_name = concat!("lopweno_", stringify!($name), "_f64")]
                fn double($($parameter: $type),+) -> i32;
                #[link_name = concat!("lopweno_", stringify!($name), "_f32")]
                fn single($($parameter: $type),+) -> i32;
            }
            // SAFETY: the caller keeps the contract of the C call.
            unsafe { if size_of::<T>() == 8 { double($($parameter),+) } else { single($($parameter),+) } }
        }
    )+};
}

library! {
    edges(scheme: &Scheme, rank: i32, shape: List, axis: i32, ends: i32, u: Pointer, u_strides: List,
        mask: Pointer, mask_strides: List, low: Pointer, high: Pointer, out_strides: List);
    reconstruct_lines(scheme: &Scheme, rank: i32, shape: List, axis: i32, u: Pointer, u_strides: List,
        minus: Pointer, plus: Pointer, out_strides: List);
    upwind_flux(scheme: &Scheme, rank: i32, shape: List, axis: i32, ends: i32, u: Pointer,
        u_strides: List, mask: Pointer, mask_strides: List, velocity: Pointer, velocity_strides: List,
        flux: Pointer, flux_strides: List);
    derivative(scheme: &Scheme, rank: i32, shape: List, axis: i32, ends: i32, spacing: f64, u: Pointer,
        u_strides: List, backward: Pointer, forward: Pointer, out_strides: List);
    split_flux(scheme: &Scheme, rank: i32, shape: List, axis: i32, ends: i32, n_variables: i32,
        up: Pointer, down: Pointer, strides: List, left: Pointer, right: Pointer, matrix_strides: List,
        flux: Pointer, flux_strides: List);
    euler_split_flux(scheme: &Scheme, gamma: f64, rank: i32, shape: List, axis: i32, ends: i32,
        n_variables: i32, q: Pointer, q_strides: List, up: Pointer, down: Pointer, strides: List,
        normals: Pointer, normal_strides: List, flux: Pointer, flux_strides: List, report: Pointer);
    euler_fd_flux(scheme: &Scheme, euler: Pointer, rank: i32, shape: List, axis: i32, ends: i32,
        n_variables: i32, q: Pointer, q_strides: List, metrics: Pointer, metric_strides: List,
        least_speeds: &[f64; 3], up: Pointer, down: Pointer, strides: List, chosen: Pointer,
        chosen_strides: List, flux: Pointer, flux_strides: List, report: Pointer);
}

type Run = Box<dyn Fn()>;

impl Call {
    /// The library's work and that of each build of the host's loop, once they have agreed. There is none
    /// if the block has no such call.
    pub fn contest(&self, block: &'static Block) -> Result<Vec<Work<'static>>> {
        match (block.kind, self.task) {
            (Kind::Periodic, Task::Minus) => Ok(Vec::new()),
            (Kind::Fortran, task) if task != Task::Edges => Ok(Vec::new()),
            (Kind::Single, _) => self.contest_in::<f32>(block),
            _ => self.contest_in::<f64>(block),
        }
    }

    fn contest_in<T: Real>(&self, block: &'static Block) -> Result<Vec<Work<'static>>> {
        let matrix = |seed: usize| (seed..seed + 25 * 260).map(|k| T::from_f64(noise(k))).collect();
        let out = || vec![T::from_f64(0.0); block.len()];
        // On systems the host keeps `q(i,j,k,m)`, the only layout in which its loops vectorise well.
        let is_system = matches!(self.task, Task::SplitFlux | Task::EulerSplitFlux | Task::FdFlux);
        let planar = Block { kind: Kind::Plain, ..*block };
        let blocks = if is_system && block.kind == Kind::Interleaved {
            vec![block, &planar]
        } else {
            vec![block]
        };
        let arrays_of = |block: &&Block| {
            [block.data(0), block.data(999), matrix(0), matrix(9999), block.gas(), out(), out()]
        };
        let (mut arrays, of_host): (Vec<[Vec<T>; 7]>, _) =
            (blocks.iter().map(arrays_of).collect(), blocks.len() - 1);
        let (mut runs, mut stencils) = (Vec::new(), 0);
        runs.resize_with(1 + COMPILERS.len(), Vec::new);
        for axis in 0..block.cells.len() {
            let mut along = |k: usize| {
                self.along(
                    blocks[k],
                    axis,
                    arrays[k].each_mut().map(|array| array.as_mut_ptr().cast_const()),
                )
            };
            let (Some((mut ways, count)), Some((mut ours, _))) = (along(of_host)?, along(0)?)
            else {
                return Ok(Vec::new());
            };
            ways[0] = ours.swap_remove(0);
            let mut result_of = |k: usize, run: &Run| -> Vec<T> {
                arrays[k][5..].iter_mut().for_each(|out| out.fill(T::from_f64(0.0)));
                run();
                arrays[k][5..]
                    .iter()
                    .flat_map(|out| blocks[k].places().map(|(place, _)| out[place]))
                    .collect()
            };
            let ours = result_of(0, &ways[0]);
            // In f32 rounding decides the LOP check now and then.
            let (tolerance, outliers) =
                if size_of::<T>() == 8 { (1e-11, 0) } else { (1e-4, count / 1000) };
            let agrees = |(a, b): &(&T, &T)| (a.to_f64() - b.to_f64()).abs() <= tolerance;
            let misses =
                |theirs: Vec<T>| ours.iter().zip(&theirs).filter(|pair| !agrees(pair)).count();
            if ways[1..].iter().any(|run| misses(result_of(of_host, run)) > outliers) {
                return Err(
                    format!("{} on {}: the host's loop disagrees", self.name, block.name).into()
                );
            }
            runs.iter_mut().zip(ways).for_each(|(runs, run)| runs.push(run));
            stencils += count;
        }
        let arrays = Rc::new(RefCell::new(arrays));
        let work = |runs: Vec<Run>| -> Work<'static> {
            let arrays = Rc::clone(&arrays);
            Box::new(move || {
                let _in_use = arrays.borrow_mut();
                runs.iter().for_each(|run| run());
                Ok(stencils)
            })
        };
        Ok(runs.into_iter().map(work).collect())
    }

    /// The library's call and the host's loops along one axis, and the number of stencils. There is none without gfortran.
    fn along<T: Real>(
        &self,
        block: &Block,
        axis: usize,
        [u, v, left, right, q, low, high]: [*const T; 7],
    ) -> Result<Option<(Vec<Run>, usize)>> {
        let (Self { task, order, .. }, rank, strides) = (*self, block.cells.len(), block.strides());
        let (is_periodic, step) = (block.kind == Kind::Periodic, strides[axis]);
        // Edges are wanted of the cells on both sides of every face, unless the line is periodic.
        let (before, after) = match task {
            Task::Edges if !is_periodic => (1, 1),
            Task::Edges | Task::Derivatives => (0, 0),
            _ => (1, 0),
        };
        let mut counts =
            [0, 1, 2, 3].map(|k| *block.cells.get(k).unwrap_or(&block.shape()[k]) as isize);
        counts[axis] += before + after;
        let (stencils, first) =
            (counts.iter().product::<isize>() as usize, block.first() as isize - before * step);
        let [u, v, q, low, high] = [u, v, q, low, high].map(|array| array.wrapping_offset(first));
        let epsilon = match self.kind == Rule::Js as i32 {
            true => 1e-6,
            false if size_of::<T>() == 8 => 1e-40,
            false => 1e-12,
        };

        let mut nest = Nest {
            counts,
            strides,
            step,
            axis: axis as isize,
            epsilon,
            inputs: [u, v, left, right, q].map(|array| array.cast()),
            outputs: [low.cast(), high.cast()],
        };
        if block.kind == Kind::Interleaved {
            (nest.counts[0], nest.counts[3]) = (counts[0] * counts[3], 1);
        }
        let define = (size_of::<T>() == 4).then_some("SINGLE");
        let mut hosts: Vec<Run> = Vec::new();
        for build in Build::new("blocks.c", define).best()? {
            // SAFETY: every function of the file has this signature.
            let host = unsafe {
                transmute::<*mut c_void, unsafe extern "C" fn(&Nest)>(build.function(self.host)?)
            };
            // SAFETY: the nest lies within the arrays, which outlive the work.
            hosts.push(Box::new(move || unsafe { host(&nest) }));
        }
        let beside_hosts = |ours: Run| Some((once(ours).chain(hosts).collect(), stencils));

        let mut scheme = Scheme { size: size_of::<Scheme>() as i64, ..Scheme::default() };
        (scheme.kind[0], scheme.order[0]) = (self.kind, order as i32);
        match task {
            Task::Derivatives => scheme.relative_epsilon[0] = epsilon,
            _ if self.kind != DEFAULT => scheme.epsilon[0] = epsilon,
            _ => {}
        }
        let (mut shape, mut list) =
            (counts.map(|count| count as i64), strides.map(|stride| stride as i64));
        (shape[rank], list[rank]) = (shape[3], list[3]);
        let (reach, more) = match task {
            _ if is_periodic => (-before, -before),
            Task::Edges => (2, 4),
            Task::Derivatives => (3, 6),
            _ => (order as isize / 2, order as isize),
        };
        shape[axis] += more as i64;
        let [cells, down, q] = [u, v, q].map(|array| array.wrapping_offset(-reach * step).cast());
        let [v, left, right, low, high] = [v, left, right, low, high].map(|array| array.cast());
        let (ends, rank, axis) =
            (if is_periodic { Ends::Periodic as i32 } else { 0 }, rank as i32, axis as i32);
        if block.kind == Kind::Fortran {
            type Edges =
                unsafe extern "C" fn(&Scheme, i32, i32, i32, i64, Pointer, Pointer, Pointer);
            let Some(address) = fortran_procedure(c"fortran_edges")? else { return Ok(None) };
            let [u, low, high] =
                [u.cast(), low, high].map(|array: Pointer| array.wrapping_byte_offset(-8 * first));
            let (cells, ghosts) = (block.cells[0] as i32, GHOSTS as i32);
            // SAFETY: that is the signature, and the arrays are those of the block.
            let run = move || unsafe {
                transmute::<*mut c_void, Edges>(address)(
                    &scheme,
                    cells,
                    ghosts,
                    axis + 1,
                    list[3],
                    u,
                    low,
                    high,
                )
            };
            return Ok(beside_hosts(Box::new(run)));
        }
        let of_system = [strides[3] as i64, list[0], list[1], list[2]];
        let of_matrices = [counts[0] as i64, (counts[0] * VARIABLES as isize) as i64, 1, 0, 0];
        let run = move || {
            let (it, shape, list, none) = (&scheme, shape.as_ptr(), list.as_ptr(), null());
            let (system, matrices, n) =
                (of_system.as_ptr(), of_matrices.as_ptr(), VARIABLES as i32);
            // SAFETY: the shape and the strides describe parts of the arrays, which outlive the work.
            let status = unsafe {
                match task {
                    Task::Edges => edges::<T>(
                        it,
                        rank + 1,
                        shape,
                        axis,
                        ends,
                        cells,
                        list,
                        none,
                        list,
                        low,
                        high,
                        list,
                    ),
                    Task::Minus => reconstruct_lines::<T>(
                        it,
                        rank + 1,
                        shape,
                        axis,
                        cells,
                        list,
                        high,
                        none,
                        list,
                    ),
                    Task::UpwindFlux => upwind_flux::<T>(
                        it,
                        rank + 1,
                        shape,
                        axis,
                        ends,
                        cells,
                        list,
                        none,
                        list,
                        v,
                        list,
                        high,
                        list,
                    ),
                    Task::Derivatives => derivative::<T>(
                        it,
                        rank + 1,
                        shape,
                        axis,
                        ends,
                        0.5,
                        cells,
                        list,
                        high,
                        low,
                        list,
                    ),
                    Task::SplitFlux => split_flux::<T>(
                        it, rank, shape, axis, ends, n, cells, down, system, left, right, matrices,
                        high, system,
                    ),
                    Task::EulerSplitFlux => euler_split_flux::<T>(
                        it, 1.4, rank, shape, axis, ends, n, q, system, cells, down, system, none,
                        system, high, system, none,
                    ),
                    // With the host's speed as the least for every wave, the splitting is the host's.
                    Task::FdFlux => euler_fd_flux::<T>(
                        it, none, rank, shape, axis, ends, n, q, system, none, system, &[2.5; 3],
                        none, none, system, none, system, high, system, none,
                    ),
                }
            };
            assert_eq!(status, 0);
        };
        Ok(beside_hosts(Box::new(run)))
    }
}
