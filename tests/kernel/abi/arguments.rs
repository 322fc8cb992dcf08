//! A valid value for every parameter of every function.

use lopweno::{Boundary, Data, Ends, Euler, Form, Grid, Scheme, Sweep};

use super::case::{Case, Role, Value};
use super::functions::Function;
use super::pages::Placement;
use super::structs::{self, Pool};
use crate::common::*;

pub enum Argument {
    Plain(Value),
    /// `origin` is the byte at which the element with all indices zero lies.
    Array {
        role: Role,
        bytes: Vec<u8>,
        origin: usize,
    },
    /// With its length in bytes.
    Scratch(usize),
}

/// What the calls work on.
#[derive(Debug)]
pub struct Setting {
    pub flow: Flow<f64>,
    /// The cells of a sweep.
    pub line: Flow<f64>,
    /// The shape of `u`, whose first axis is that of the line, and its values, which repeat.
    shape: Vec<usize>,
    pub u: Vec<f64>,
    /// The strides of `u`, of the face states and of the fluxes.
    strides: [Vec<isize>; 3],
    /// The scheme and the ends for the calls that take ends.
    pub with_ends: (Scheme, Ends),
    /// A layout without ghosts for the right-hand side, if it has one of its own.
    pub rates: Option<Grid>,
    pub stage: i64,
    pub pool: Option<[i64; 3]>,
    dt: f64,
    speeds: [f64; 3],
}

/// The elements that an array spans, and the place of the first.
fn extent(shape: &[usize], strides: &[isize]) -> (usize, usize) {
    let reaches = shape.iter().zip(strides).map(|(&len, stride)| (len as isize - 1) * stride);
    let (span, origin) =
        reaches.fold((1, 0), |(span, origin), x| (span + x.abs(), origin - x.min(0)));
    (span as usize, origin as usize)
}

fn integers(role: Role, values: impl IntoIterator<Item = i64>) -> Argument {
    Argument::Array {
        role,
        bytes: values.into_iter().flat_map(i64::to_ne_bytes).collect(),
        origin: 0,
    }
}

pub fn to_bytes(values: impl IntoIterator<Item = f64>, size: usize) -> Vec<u8> {
    match size {
        8 => values.into_iter().flat_map(f64::to_ne_bytes).collect(),
        _ => values.into_iter().flat_map(|x| (x as f32).to_ne_bytes()).collect(),
    }
}

impl Setting {
    /// Random layouts around a flow. The lines have as many faces as the flow has cells along x.
    pub fn new(random: &mut Random, flow: Flow<f64>) -> Self {
        let (faces, velocities) = (flow.grid.cells[0], flow.grid.velocities);
        let grid =
            with(boxed(&[faces + 5], Boundary::Periodic), |grid| grid.velocities = velocities);
        let grid = with(random.layout(grid), |grid| grid.ghosts[0] = 0);
        let line =
            Flow::of_conserved(flow.euler, grid, |[i, ..]| flow.get([i % faces as isize, 0, 0]));
        let shape = vec![faces + 5, if faces > 1000 { 1 } else { random.pick(&[1, 3, 17]) }];
        let strides = random.strides(&shape);
        // Where the lines lie side by side in `u`, they do so in the outputs.
        let out_strides =
            if strides[1] == 1 { strides.clone() } else { random.strides(&[faces, shape[1]]) };
        let strides = [strides, out_strides, random.strides(&[faces, velocities + 2])];
        let (report, stage) = (flow.survey(), random.count(1..=3) as i64);
        let (dt, speeds, u) = (report.time_step, report.wave_speeds, random.line::<f32>(101));
        let bare = with(flow.grid.with_boundary(Boundary::Periodic), |grid| grid.ghosts = [0; 3]);
        let rates = with(random.layout(bare), |grid| grid.ghosts = [0; 3]);
        let rates = random.one_in(2).then_some(rates);
        let with_ends = (random.line_scheme(), random.pick(Ends::ALL));
        let with_ends = (with(with_ends.0, |s| s.isa = flow.euler.scheme.isa), with_ends.1);
        Self { flow, line, shape, u, strides, with_ends, rates, stage, pool: None, dt, speeds }
    }

    /// Any method, grid and layout, with the limiter at work.
    pub fn any(random: &mut Random, cells: &[usize]) -> Self {
        let flow = random.rough_flow::<f64>(cells);
        let flow = flow.laid_out(random.layout(flow.grid));
        Self::new(random, flow)
    }

    pub fn sharing(self, pool: &Pool) -> Self {
        Self { pool: Some(pool.0), ..self }
    }

    fn scratch_len(&self, function: &Function) -> usize {
        if !function.takes("grid") {
            return Sweep::scratch();
        }
        let query = if function.takes("wave_speeds") { "stage" } else { "step" };
        let query = Function::named(&format!("lopweno_euler_{query}_scratch"));
        let mut case = Case::new(query, self, Placement::Low).succeed();
        i64::from_ne_bytes(case.bytes("len").try_into().unwrap()) as usize
    }

    pub fn argument(&self, function: &Function, name: &str) -> Argument {
        use Role::{Input, Output};
        let size = if function.name.ends_with("f32") { 4 } else { 8 };
        let is = |name: &str| function.name.contains(name);
        let integer = |value: isize| Argument::Plain(Value::Integer(value as i64));
        let real = |value| Argument::Plain(Value::Real(value));
        let raw = |role, bytes| Argument::Array { role, bytes, origin: 0 };
        let strided = |role, shape: &[usize], strides: &[isize], values: &[f64]| {
            let (len, origin) = extent(shape, strides);
            let bytes = to_bytes(values.iter().copied().cycle().take(len), size);
            Argument::Array { role, bytes, origin: origin * size }
        };
        let state = |role, flow: &Flow<f64>| {
            let origin = size * flow.index(0, flow.grid.ghosts.map(|ghosts| -(ghosts as isize)));
            Argument::Array { role, bytes: to_bytes(flow.q.iter().copied(), size), origin }
        };
        let (flow, [u_strides, out_strides, flux_strides]) = (&self.flow, &self.strides);
        let (grid, faces) = (&flow.grid, flow.grid.cells[0]);
        let shape = &self.shape
            [..if function.takes("rank") || function.takes("u_strides") { 2 } else { 1 }];
        let list = |values: &[isize]| integers(Input, values.iter().map(|&value| value as i64));
        let edges = (0..faces + 6).map(|k| k as f64 + 0.3 * (k as f64).sin());
        let coefficients = lopweno::stretched_len(faces).unwrap();
        if function.takes("ends") {
            let (scheme, ends) = self.with_ends;
            let has_weights = is("weight");
            let ends = if (is("fd_flux") || has_weights) && ends == Ends::Reduce {
                Ends::Extend
            } else {
                ends
            };
            let (order, cells) = (scheme.order as usize, shape[0] + 3);
            let len = match (ends == Ends::Ghosts, is("flux") || is("waves")) {
                (true, true) => cells - order,
                (true, false) if is("edges") || has_weights => cells - order + 1,
                (true, false) => cells - order - 1,
                (false, is_flux) => cells + usize::from(is_flux),
            };
            // All arrays get their axes in the same order.
            let [cells, out] = [cells, len].map(|len| {
                let shape = [len, shape[1]];
                (shape, Random::new(faces as u64).strides(&shape))
            });
            // The calls on systems have so many entries at each of those places.
            let n = if is("euler") { grid.variables() } else { [1, 2, 5, 9][faces % 4] };
            let of_system = |entries: &[usize], places: &[usize]| {
                let shape = [entries, places].concat();
                (Random::new(faces as u64).strides(&shape), shape)
            };
            let [parts, fluxes, matrices, normals] = [
                of_system(&[n], &cells.0),
                of_system(&[n], &out.0),
                of_system(&[n, n], &out.0),
                of_system(&[grid.velocities], &cells.0),
            ];
            match name {
                _ if !function.takes("n_variables") => {}
                "scheme" => return raw(Input, structs::scheme(&with(scheme, |s| s.bounds = None))),
                "gamma" => return real(flow.euler.gamma),
                "n_variables" => return integer(n as isize),
                "q" => {
                    let mut values = vec![f64::NAN; extent(&parts.1, &parts.0).0];
                    for (k, at) in offsets(&parts.1, &parts.0).into_iter().enumerate() {
                        values[at] =
                            (k as f64).sin() + if k % n % (n - 1) == 0 { 3.0 } else { 0.0 };
                    }
                    return strided(Input, &parts.1, &parts.0, &values);
                }
                "euler" => {
                    let Euler { gamma, tolerance, positivity, .. } = flow.euler;
                    let euler = with(Euler::default(), |e| {
                        (e.gamma, e.tolerance, e.positivity) = (gamma, tolerance, positivity)
                    });
                    return raw(Input, structs::euler(&euler));
                }
                // The host has split the flux in one setting of three, and has chosen faces in another.
                "up" | "down" if is("fd_flux") && self.stage != 1 => return NULL,
                "least_speeds" if self.stage == 1 => return NULL,
                "least_speeds" => return raw(Input, to_bytes([0.5, 0.0, 2.0], 8)),
                "chosen" if self.stage != 2 => return NULL,
                "chosen" => {
                    let (len, origin) = extent(&out.0, &out.1);
                    let flags = MASK.iter().cycle().take(len).map(|&flag| flag as i32);
                    let bytes = flags.flat_map(i32::to_ne_bytes).collect();
                    return Argument::Array { role: Input, bytes, origin: 4 * origin };
                }
                "chosen_strides" => return list(&out.1),
                "flux" if is("waves") => return strided(Input, &parts.1, &parts.0, &self.u),
                "u" | "up" | "down" => return strided(Input, &parts.1, &parts.0, &self.u),
                "strides" | "q_strides" | "u_strides" => return list(&parts.0),
                "speeds" => return strided(Input, &fluxes.1, &fluxes.0, &[2.0, 1.0]),
                "left" | "right" => {
                    return strided(Input, &matrices.1, &matrices.0, &[0.5, -0.25, 0.0]);
                }
                "matrix_strides" => return list(&matrices.0),
                "normals" | "metrics" => {
                    return strided(Input, &normals.1, &normals.0, &[1.0, 0.0, -2.0]);
                }
                "normal_strides" | "metric_strides" => return list(&normals.0),
                "flux" | "minus" | "plus" => {
                    return strided(Output, &fluxes.1, &fluxes.0, &[f64::NAN]);
                }
                "flux_strides" | "speed_strides" | "out_strides" => return list(&fluxes.0),
                _ => {}
            }
            let weights = of_system(&[order / 2 + 1], &out.0);
            match name {
                _ if !has_weights => {}
                "scheme" => return raw(Input, structs::scheme(&with(scheme, |s| s.bounds = None))),
                "lop" => return integer(self.stage as isize - 1),
                "low_weights" | "high_weights" => {
                    return strided(Input, &weights.1, &weights.0, &[0.5, 2.0, 0.25, 1.0, 3.0]);
                }
                "weight_strides" => return list(&weights.0),
                "out_strides" if is("cell_weights") => return list(&weights.0),
                "smoothness" | "low" | "high" if is("cell_weights") => {
                    return strided(Output, &weights.1, &weights.0, &[f64::NAN]);
                }
                _ => {}
            }
            match name {
                "scheme" if is("derivative") => {
                    return raw(
                        Input,
                        structs::scheme(&with(scheme, |s| {
                            (s.bounds, s.data) = (None, Data::Averages)
                        })),
                    );
                }
                "scheme" => return raw(Input, structs::scheme(&scheme)),
                "ends" => return integer(ends as isize),
                "spacing" => return real(0.1),
                "shape" => return list(&cells.0.map(|len| len as isize)),
                "u" => return strided(Input, &cells.0, &cells.1, &self.u),
                "mask" => return strided(Input, &cells.0, &cells.1, &MASK),
                "u_strides" | "mask_strides" => return list(&cells.1),
                "velocity" => return strided(Input, &out.0, &out.1, &[1.0, -0.5, 0.0]),
                "velocity_strides" | "flux_strides" | "out_strides" => return list(&out.1),
                "low" | "high" | "flux" | "backward" | "forward" => {
                    return strided(Output, &out.0, &out.1, &[f64::NAN]);
                }
                _ => {}
            }
        }
        if function.takes("areas") {
            let [fluxes, areas] = [grid.variables(), grid.dimensions].map(|entries| {
                let shape = flow.face_shape(entries, 0);
                (Random::new(faces as u64).strides(&shape), shape)
            });
            match name {
                "areas" if flow.euler.form == Form::Fd || self.stage == 3 => return NULL,
                "areas" => return strided(Input, &areas.1, &areas.0, &[1.0, 0.5, -0.25]),
                "area_strides" => return list(&areas.0),
                "flux" => return strided(Output, &fluxes.1, &fluxes.0, &[f64::NAN]),
                "flux_strides" => return list(&fluxes.0),
                _ => {}
            }
        }
        if function.takes("left") {
            // The lines of the other calls are the variables here.
            let (n, swapped) = (shape[1], |strides: &[isize]| [strides[1], strides[0]]);
            let matrix = ([n, n, faces], Random::new(faces as u64).strides(&[n, n, faces]));
            match name {
                "n_variables" => return integer(n as isize),
                "flux" => return strided(Input, shape, u_strides, &self.u),
                "left" | "right" => {
                    return strided(Input, &matrix.0, &matrix.1, &[0.5, -0.25, 0.0]);
                }
                "speeds" => return strided(Input, &[n, faces], &[1, 0], &[2.0, 1.0]),
                "u_strides" => return list(&swapped(u_strides)),
                "out_strides" => return list(&swapped(out_strides)),
                "matrix_strides" => return list(&matrix.1),
                "speed_strides" => return list(&[1, 0]),
                _ => {}
            }
        }
        match name {
            "scheme" => raw(Input, structs::scheme(&flow.euler.scheme)),
            "euler" => raw(Input, structs::euler(&flow.euler)),
            "grid" => raw(Input, structs::grid(grid)),
            "report" => raw(Output, structs::report()),
            "pool" => self.pool.map_or(NULL, |pool| integers(Input, pool)),
            "name" => raw(Input, b"lop-zeta81\0".to_vec()),
            "kind" | "isa" => raw(Output, vec![0xff; 4]),
            "len" => integers(Output, [-1]),
            "dt" if is("time_step") => integers(Output, [-1]),

            "out" if is("rhs") => {
                let grid = self.rates.unwrap_or(*grid);
                state(Output, &Flow::of_conserved(flow.euler, grid, |_| [f64::NAN; 5]))
            }
            "out_strides" if is("rhs") => self.rates.map_or(NULL, |rates| {
                let strides = rates.strides.unwrap().map(|stride| stride as i64);
                integers(Input, strides.into_iter().take(grid.dimensions + 1))
            }),

            "n_faces" => integer(faces as isize),
            "rank" | "side" => integer(2),
            "axis" => integer(if is("sweep") { grid.velocities as isize - 1 } else { 0 }),
            "shape" => integers(Input, shape.iter().map(|&len| len as i64)),
            "u" => strided(Input, shape, u_strides, &self.u),
            "minus" | "plus" => {
                strided(Output, &with(shape.to_vec(), |s| s[0] -= 5), out_strides, &[f64::NAN])
            }
            "u_stride" => integer(u_strides[0]),
            "out_stride" => integer(out_strides[0]),
            "u_strides" => list(u_strides),
            "out_strides" => list(out_strides),
            "weights" => raw(Output, vec![0xff; 3 * faces * size]),
            "non_op" => raw(Output, vec![0xff; 4 * faces]),
            "edges" => raw(Input, to_bytes(edges, 8)),
            "edge_stride" => integer(1),
            "coefficients_len" => integer(coefficients as isize),
            "coefficients" if function.takes("edges") => {
                raw(Output, vec![0xff; coefficients * size])
            }
            "coefficients" => {
                let mut values = vec![0.0; coefficients];
                lopweno::stretched_coefficients(&edges.collect::<Vec<_>>(), &mut values).unwrap();
                raw(Input, to_bytes(values, size))
            }

            "velocities" => integer(grid.velocities as isize),
            "wave_speed" | "t_start" => real(0.0),
            "dt_over_dx" => real(0.5 / self.speeds[0]),
            "q" if is("sweep") => state(Input, &self.line),
            "q_variable_stride" => integer(self.line.grid.strides.unwrap()[0]),
            "q_stride" => integer(self.line.grid.strides.unwrap()[1]),
            "flux" => strided(Output, &[faces, grid.variables()], flux_strides, &[f64::NAN]),
            "flux_stride" => integer(flux_strides[0]),
            "flux_variable_stride" => integer(flux_strides[1]),

            "dt" => real(self.dt),
            "t_end" => real(1.5 * self.dt),
            "max_steps" => integer(10),
            "stage" => integer(self.stage as isize),
            "row_begin" => integer(0),
            "row_end" => integer(grid.cells[grid.dimensions - 1] as isize),
            "wave_speeds" => {
                raw(Input, to_bytes(self.speeds[..grid.dimensions].iter().copied(), 8))
            }
            "scratch" => Argument::Scratch(self.scratch_len(function) * size),
            "scratch_len" => integer(self.scratch_len(function) as isize),
            "base" if self.stage == 1 => NULL,
            "q" if is("step") || is("advance") => state(Output, flow),
            "q" | "base" => state(Input, flow),
            // A valid conserved state is a valid primitive one too.
            "primitive" | "conserved" if !is(name) => state(Input, flow),
            "out" | "primitive" | "conserved" => state(Output, &flow.blank()),
            _ => panic!("{} has a new parameter, {name}", function.name),
        }
    }
}

const MASK: [f64; 13] = [1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.0, 1.0, 1.0, 0.0];
const NULL: Argument = Argument::Plain(super::case::NULL);
