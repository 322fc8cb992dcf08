//! The functions of the header as data, so that one test can call them all.

use std::ffi::c_char;

use super::case::{Case, Value};

pub type Pointer = *mut u8;

/// A function that returns a status.
#[derive(Clone, Copy)]
pub struct Function {
    pub name: &'static str,
    /// The names and types of the parameters.
    pub parameters: &'static [(&'static str, &'static str)],
    pub address: *const (),
    /// Calls the function at an address with the arguments of a case.
    pub invoke: unsafe fn(*const (), &Case) -> i32,
}

trait Argument {
    fn of(value: Value) -> Self;
}

impl Argument for i32 {
    fn of(value: Value) -> Self {
        i64::of(value).clamp(Self::MIN.into(), Self::MAX.into()) as Self
    }
}

macro_rules! argument {
    ($($type:ty: $variant:ident),+) => {$(
        impl Argument for $type {
            fn of(value: Value) -> Self {
                let Value::$variant(inner) = value else { panic!("{value:?} has the wrong type") };
                inner
            }
        }
    )+};
}

argument!(i64: Integer, f64: Real, Pointer: Address);

/// Lists functions once for each suffix.
macro_rules! functions {
    ([$($suffix:literal),+] $list:tt) => { [$(functions!($suffix $list)),+].concat() };
    ($suffix:literal { $($name:ident($($parameter:ident: $type:ty),+);)+ }) => {
        vec![$({
            unsafe extern "C" {
                #[link_name = concat!("lopweno_", stringify!($name), $suffix)]
                fn linked($($parameter: $type),+) -> i32;
            }
            Function {
                name: concat!("lopweno_", stringify!($name), $suffix),
                parameters: &[$((stringify!($parameter), stringify!($type))),+],
                address: linked as *const (),
                // SAFETY: the caller gives the address of this function, and arguments that fit it.
                invoke: |address, case| unsafe {
                    let function = std::mem::transmute::<*const (), unsafe extern "C" fn($($type),+) -> i32>(address);
                    function($(Argument::of(case.value(stringify!($parameter)))),+)
                },
            }
        }),+]
    };
}

/// Every function but those declared below.
pub fn functions() -> Vec<Function> {
    type P = Pointer;
    let queries = functions!([""] {
        scheme_from_name(name: P, kind: P);
        isa(scheme: P, isa: P);
        stretched_len(n_faces: i64, len: P);
        euler_sweep_scratch(len: P);
        euler_stage_scratch(grid: P, pool: P, len: P);
        euler_step_scratch(grid: P, pool: P, len: P);
        euler_time_step(euler: P, grid: P, wave_speeds: P, dt: P);
    });
    let computations = functions!(["_f64", "_f32"] {
        reconstruct(scheme: P, n_faces: i64, u: P, u_stride: i64, minus: P, plus: P,
            out_stride: i64);
        reconstruct_lines(scheme: P, rank: i32, shape: P, axis: i32, u: P, u_strides: P, minus: P,
            plus: P, out_strides: P);
        weights(scheme: P, side: i32, n_faces: i64, u: P, u_stride: i64, weights: P, non_op: P);
        stretched_coefficients(n_faces: i64, edges: P, edge_stride: i64, coefficients: P,
            coefficients_len: i64);
        reconstruct_stretched(scheme: P, n_faces: i64, coefficients: P, coefficients_len: i64, u: P,
            u_stride: i64, minus: P, plus: P, out_stride: i64);
        reconstruct_stretched_lines(scheme: P, rank: i32, shape: P, axis: i32, coefficients: P,
            coefficients_len: i64, u: P, u_strides: P, minus: P, plus: P, out_strides: P);
        edges(scheme: P, rank: i32, shape: P, axis: i32, ends: i32, u: P, u_strides: P, mask: P,
            mask_strides: P, low: P, high: P, out_strides: P);
        upwind_flux(scheme: P, rank: i32, shape: P, axis: i32, ends: i32, u: P, u_strides: P,
            mask: P, mask_strides: P, velocity: P, velocity_strides: P, flux: P, flux_strides: P);
        derivative(scheme: P, rank: i32, shape: P, axis: i32, ends: i32, spacing: f64, u: P,
            u_strides: P, backward: P, forward: P, out_strides: P);
        cell_weights(scheme: P, rank: i32, shape: P, axis: i32, ends: i32, u: P, u_strides: P,
            smoothness: P, low: P, high: P, out_strides: P);
        weighted_edges(scheme: P, lop: i32, rank: i32, shape: P, axis: i32, ends: i32, u: P,
            u_strides: P, low_weights: P, high_weights: P, weight_strides: P, low: P, high: P,
            out_strides: P);
        reconstruct_waves(scheme: P, n_faces: i64, n_variables: i32, u: P, flux: P, u_strides: P,
            left: P, right: P, matrix_strides: P, speeds: P, speed_strides: P, minus: P, plus: P,
            out_strides: P);
        reconstruct_waves_lines(scheme: P, rank: i32, shape: P, axis: i32, ends: i32,
            n_variables: i32, u: P, flux: P, u_strides: P, left: P, right: P, matrix_strides: P,
            speeds: P, speed_strides: P, minus: P, plus: P, out_strides: P);
        split_flux(scheme: P, rank: i32, shape: P, axis: i32, ends: i32, n_variables: i32, up: P,
            down: P, strides: P, left: P, right: P, matrix_strides: P, flux: P, flux_strides: P);
        euler_split_flux(scheme: P, gamma: f64, rank: i32, shape: P, axis: i32, ends: i32,
            n_variables: i32, q: P, q_strides: P, up: P, down: P, strides: P, normals: P,
            normal_strides: P, flux: P, flux_strides: P, report: P);
        euler_fd_flux(scheme: P, euler: P, rank: i32, shape: P, axis: i32, ends: i32,
            n_variables: i32, q: P, q_strides: P, metrics: P, metric_strides: P, least_speeds: P,
            up: P, down: P, strides: P, chosen: P, chosen_strides: P, flux: P, flux_strides: P,
            report: P);
        euler_sweep(scheme: P, euler: P, velocities: i32, axis: i32, wave_speed: f64,
            dt_over_dx: f64, n_faces: i64, q: P, q_stride: i64, q_variable_stride: i64, flux: P,
            flux_stride: i64, flux_variable_stride: i64, scratch: P, scratch_len: i64, report: P);
        euler_rhs(scheme: P, euler: P, grid: P, pool: P, dt: f64, wave_speeds: P, row_begin: i64,
            row_end: i64, q: P, out: P, out_strides: P, scratch: P, scratch_len: i64, report: P);
        euler_stage(scheme: P, euler: P, grid: P, pool: P, stage: i32, dt: f64, wave_speeds: P,
            row_begin: i64, row_end: i64, base: P, q: P, out: P, scratch: P, scratch_len: i64,
            report: P);
        euler_fluxes(scheme: P, euler: P, grid: P, pool: P, axis: i32, dt: f64, wave_speeds: P,
            q: P, areas: P, area_strides: P, flux: P, flux_strides: P, scratch: P,
            scratch_len: i64, report: P);
        euler_wave_speeds(scheme: P, euler: P, grid: P, q: P, report: P);
        euler_step(scheme: P, euler: P, grid: P, pool: P, dt: f64, q: P, scratch: P,
            scratch_len: i64, report: P);
        euler_advance(scheme: P, euler: P, grid: P, pool: P, t_start: f64, t_end: f64,
            max_steps: i64, q: P, scratch: P, scratch_len: i64, report: P);
        euler_to_conserved(euler: P, grid: P, primitive: P, conserved: P, report: P);
        euler_to_primitive(euler: P, grid: P, conserved: P, primitive: P, report: P);
    });
    [queries, computations].concat()
}

unsafe extern "C" {
    pub safe fn lopweno_version() -> i32;
    pub safe fn lopweno_status_message(status: i32) -> *const c_char;
    pub safe fn lopweno_isa_name(isa: i32) -> *const c_char;
    pub fn lopweno_pool_create(threads: i32, pool: *mut [i64; 3]) -> i32;
    pub fn lopweno_pool_destroy(pool: *mut [i64; 3]) -> i32;
}

impl Function {
    pub fn named(name: &str) -> Self {
        functions().into_iter().find(|function| function.name == name).unwrap()
    }

    pub fn takes(&self, parameter: &str) -> bool {
        self.parameters.iter().any(|(name, _)| *name == parameter)
    }
}

#[test]
fn the_list_holds_every_function_of_the_header() {
    let apart = ["version", "status_message", "isa_name", "pool_create", "pool_destroy"];
    let header = include_str!("../../../include/lopweno.h");
    let declarations =
        ["\nint32_t lopweno_", "\nconst char *lopweno_"].map(|start| header.split(start).skip(1));
    let mut listed = 0;
    for declaration in declarations.into_iter().flatten() {
        let (name, parameters) = declaration.split_once(')').unwrap().0.split_once('(').unwrap();
        if !apart.contains(&name) {
            let declared =
                parameters.split(',').map(|text| text.rsplit([' ', '*']).next().unwrap());
            let function = Function::named(&format!("lopweno_{name}"));
            assert!(declared.eq(function.parameters.iter().map(|(name, _)| *name)), "{name}");
            listed += 1;
        }
    }
    assert_eq!(listed, functions().len());
}
