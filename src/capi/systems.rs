//! The calls on the lines of a system, for either precision.

use super::arrays::*;
use super::euler::reporting;
use super::line::{RawArray, order_of, read_shape};
use super::structs::{lopweno_euler, lopweno_report, lopweno_scheme, read_euler, read_scheme};
use super::{count, given, guard, unsigned};
use crate::error::{Error, require};
use crate::euler::{self, Euler, Failure, GasArrays, Report};
use crate::line::{self, Ends, MAX_GRID_RANK, MAX_WAVES, Stencils, WaveArrays};
use crate::memory::{Array, Layout, MAX_RANK, Span};
use crate::simd::Real;
use crate::weno::Scheme;

/// The arguments that describe the lines of a block.
pub struct SystemLines {
    pub scheme: *const lopweno_scheme,
    pub rank: i32,
    pub shape: *const i64,
    pub axis: i32,
    pub ends: i32,
    pub n_variables: i32,
}

/// Those arguments, read.
struct Sizes {
    scheme: Scheme,
    axis: usize,
    ends: Ends,
    variables: usize,
    rank: usize,
    cells: [usize; MAX_GRID_RANK],
    faces: [usize; MAX_GRID_RANK],
}

fn variable_count(n_variables: i32) -> Result<usize, Error> {
    let count = unsigned(n_variables, Error::VariableCount)?;
    require((1..=MAX_WAVES).contains(&count), Error::VariableCount).map(|()| count)
}

impl SystemLines {
    /// # Safety
    /// The scheme must be null or readable, and the shape null or `rank` long.
    unsafe fn read(&self) -> Result<Sizes, Error> {
        let (scheme, ends) = (unsafe { read_scheme(self.scheme)? }, Ends::from_code(self.ends)?);
        let variables = variable_count(self.n_variables)?;
        let mut cells = [0; MAX_GRID_RANK];
        let (shape, axis) = unsafe { read_shape(self.rank, self.shape, self.axis, &mut cells)? };
        let (rank, mut faces) = (shape.len(), cells);
        scheme.check()?;
        faces[axis] = Stencils::at_faces(scheme.order as usize, ends, cells[axis])?.outputs;
        Ok(Sizes { scheme, axis, ends, variables, rank, cells, faces })
    }
}

impl Sizes {
    /// Sets the layout of an array that has some `entries` at each of the cells or faces.
    ///
    /// # Safety
    /// A list of strides must be null, or have an entry for each axis.
    unsafe fn set<'a>(
        &self,
        layout: &'a mut Layout,
        entries: &[usize],
        places: &[usize; MAX_GRID_RANK],
        strides: *const i64,
    ) -> Result<&'a Layout, Error> {
        let mut shape = [0; MAX_RANK];
        shape.iter_mut().zip(entries.iter().chain(places)).for_each(|(entry, &len)| *entry = len);
        unsafe { set_layout(layout, &shape[..entries.len() + self.rank], strides) }
            .map(|()| &*layout)
    }

    /// Two inputs that have one layout.
    ///
    /// # Safety
    /// Each pointer must be null, or hold all that the sizes and its strides describe.
    unsafe fn pair<'a, T: Copy>(
        &self,
        layout: &'a mut Layout,
        entries: &[usize],
        places: &[usize; MAX_GRID_RANK],
        RawArray { first: [first, second], strides }: &RawArray<[*const T; 2]>,
    ) -> Result<[Array<'a, Span<'a, T>>; 2], Error> {
        let layout = unsafe { self.set(layout, entries, places, *strides)? };
        unsafe { Ok([input_array(*first, layout)?, input_array(*second, layout)?]) }
    }

    /// An input that may be left out, whose strides are then not read.
    ///
    /// # Safety
    /// Each pointer must be null, or hold all that the sizes and its strides describe.
    unsafe fn optional<'a, T: Copy>(
        &self,
        layout: &'a mut Layout,
        entries: &[usize],
        places: &[usize; MAX_GRID_RANK],
        given: &RawArray<*const T>,
    ) -> Result<Option<Array<'a, Span<'a, T>>>, Error> {
        if given.first.is_null() {
            return Ok(None);
        }
        unsafe {
            input_array(given.first, self.set(layout, entries, places, given.strides)?).map(Some)
        }
    }
}

/// The arrays of a call on waves. Each list of strides serves the arrays beside it.
pub struct WavePointers<T> {
    pub u_and_flux: RawArray<[*const T; 2]>,
    pub left_and_right: RawArray<[*const T; 2]>,
    pub speeds: RawArray<*const T>,
    pub minus_and_plus: RawArray<[*mut T; 2]>,
}

/// # Safety
/// That of `lopweno_reconstruct_waves_f64`.
pub unsafe fn waves_of_line<T: Real>(
    scheme: *const lopweno_scheme,
    n_faces: i64,
    n_variables: i32,
    pointers: &WavePointers<T>,
) -> i32 {
    guard(|| unsafe {
        let (scheme, faces) = (read_scheme(scheme)?, count(n_faces)?);
        let variables = variable_count(n_variables)?;
        let cells = faces.saturating_add(order_of(&scheme)?);
        let sizes = Sizes {
            scheme,
            axis: 0,
            ends: Ends::Ghosts,
            variables,
            rank: 1,
            cells: [cells; _],
            faces: [faces; _],
        };
        waves(&sizes, pointers)
    })
}

/// # Safety
/// That of `lopweno_reconstruct_waves_lines_f64`.
pub unsafe fn waves_of_block<T: Real>(lines: &SystemLines, pointers: &WavePointers<T>) -> i32 {
    guard(|| unsafe { waves(&lines.read()?, pointers) })
}

/// # Safety
/// Each pointer must be null, or hold all that the sizes and its strides describe.
unsafe fn waves<T: Real>(sizes: &Sizes, pointers: &WavePointers<T>) -> Result<(), Error> {
    let n = sizes.variables;
    let [of_cells, of_matrices, of_speeds, of_out] = &mut [Layout::NONE; 4];
    let ([u, flux], outputs) = (pointers.u_and_flux.first, pointers.minus_and_plus.first);
    unsafe {
        let of_cells = sizes.set(of_cells, &[n], &sizes.cells, pointers.u_and_flux.strides)?;
        let matrices = sizes.pair(of_matrices, &[n, n], &sizes.faces, &pointers.left_and_right)?;
        let (u, mut split) = (input_array(u, of_cells)?, None);
        if !flux.is_null() {
            let of_speeds = sizes.set(of_speeds, &[n], &sizes.faces, pointers.speeds.strides)?;
            split = Some([
                input_array(flux, of_cells)?,
                input_array(pointers.speeds.first, of_speeds)?,
            ]);
        }
        let of_out = sizes.set(of_out, &[n], &sizes.faces, pointers.minus_and_plus.strides)?;
        let outputs = [optional_array(outputs[0], of_out)?, optional_array(outputs[1], of_out)?];
        if outputs.iter().any(Option::is_some) {
            of_out.require_distinct()?;
        }
        let [left, right] = footprints(Some(&matrices));
        let [flux, speeds] = footprints(split.as_ref());
        require_apart(
            &[Footprint::from(&u), flux, left, right, speeds],
            &outputs.each_ref().map(Footprint::from),
        )?;
        line::waves_in(
            &sizes.scheme,
            sizes.axis,
            sizes.ends,
            &WaveArrays { u, matrices, split, outputs },
        )
    }
}

fn footprints<'a, T: Copy>(pair: Option<&'a [Array<Span<T>>; 2]>) -> [Footprint<'a>; 2] {
    pair.map_or([Footprint::NONE; 2], |pair| pair.each_ref().map(Footprint::from))
}

/// # Safety
/// That of `lopweno_split_flux_f64`.
pub unsafe fn split_flux<T: Real>(
    lines: &SystemLines,
    parts: &RawArray<[*const T; 2]>,
    matrices: &RawArray<[*const T; 2]>,
    flux: &RawArray<*mut T>,
) -> i32 {
    guard(|| unsafe {
        let sizes = lines.read()?;
        let [of_parts, of_matrices, of_flux] = &mut [Layout::NONE; 3];
        let (n, [left, right]) = (sizes.variables, matrices.first);
        let parts = sizes.pair(of_parts, &[n], &sizes.cells, parts)?;
        if flux.first.is_null() {
            return Ok(());
        }
        let of_flux = sizes.set(of_flux, &[n], &sizes.faces, flux.strides)?;
        of_flux.require_distinct()?;
        require(left.is_null() == right.is_null(), Error::Matrices)?;
        let matrices = (!left.is_null())
            .then(|| sizes.pair(of_matrices, &[n, n], &sizes.faces, matrices))
            .transpose()?;
        let flux = output_array(flux.first, of_flux)?;
        let inputs = [footprints(Some(&parts)), footprints(matrices.as_ref())];
        require_apart(inputs.as_flattened(), &[Footprint::from(&flux)])?;
        line::split_flux_in(&sizes.scheme, sizes.axis, sizes.ends, parts, matrices, flux)
    })
}

/// The arrays of a call on a gas.
pub struct GasPointers<T> {
    pub q: RawArray<*const T>,
    pub metrics: RawArray<*const T>,
    pub parts: RawArray<[*const T; 2]>,
    pub chosen: RawArray<*const i32>,
    pub flux: RawArray<*mut T>,
}

impl<T: Real> GasPointers<T> {
    /// Makes a call on the arrays, with the parts if it `has_parts`.
    ///
    /// # Safety
    /// A struct must be null, or hold as many bytes as its `size` says.
    /// Each pointer must be null, or hold all that the sizes and its strides describe.
    #[expect(clippy::type_complexity, reason = "an alias would only hide what the call is given")]
    unsafe fn with_arrays(
        &self,
        lines: &SystemLines,
        has_parts: bool,
        call: &dyn Fn(&Sizes, &GasArrays<T>) -> Result<Report, Failure>,
    ) -> Result<Report, Failure> {
        require((3..=5).contains(&lines.n_variables), Error::VariableCount)?;
        let [of_q, of_metrics, of_parts, of_chosen, of_flux] = &mut [Layout::NONE; 5];
        unsafe {
            let sizes = lines.read()?;
            let n = sizes.variables;
            let parts = has_parts
                .then(|| sizes.pair(of_parts, &[n], &sizes.cells, &self.parts))
                .transpose()?;
            let q =
                input_array(self.q.first, sizes.set(of_q, &[n], &sizes.cells, self.q.strides)?)?;
            let metrics = sizes.optional(of_metrics, &[n - 2], &sizes.cells, &self.metrics)?;
            let chosen = sizes.optional(of_chosen, &[], &sizes.faces, &self.chosen)?;
            if self.flux.first.is_null() {
                return Ok(Report::default());
            }
            let of_flux = sizes.set(of_flux, &[n], &sizes.faces, self.flux.strides)?;
            of_flux.require_distinct()?;
            let flux = output_array(self.flux.first, of_flux)?;
            let [up, down] = footprints(parts.as_ref());
            let inputs = [
                Footprint::from(&q),
                Footprint::from(&metrics),
                up,
                down,
                Footprint::from(&chosen),
            ];
            require_apart(&inputs, &[Footprint::from(&flux)])?;
            call(&sizes, &GasArrays { q, metrics, parts, chosen, flux })
        }
    }
}

/// # Safety
/// That of `lopweno_euler_split_flux_f64`.
pub unsafe fn euler_split_flux<T: Real>(
    lines: &SystemLines,
    gamma: f64,
    pointers: &GasPointers<T>,
    report: *mut lopweno_report,
) -> i32 {
    let call = |sizes: &Sizes, arrays: &GasArrays<T>| {
        let gamma = given(gamma).unwrap_or(Euler::default().gamma);
        euler::split_flux_in(&sizes.scheme, gamma, sizes.axis, sizes.ends, arrays)
            .map(|()| Report::default())
    };
    unsafe { reporting(report, || pointers.with_arrays(lines, true, &call)) }
}

/// # Safety
/// That of `lopweno_euler_fd_flux_f64`.
pub unsafe fn fd_flux<T: Real>(
    lines: &SystemLines,
    euler: *const lopweno_euler,
    least_speeds: *const f64,
    pointers: &GasPointers<T>,
    report: *mut lopweno_report,
) -> i32 {
    unsafe {
        reporting(report, || {
            let euler = read_euler(lines.scheme, euler)?;
            let [up, down] = pointers.parts.first;
            require(up.is_null() == down.is_null(), Error::Parts)?;
            let least_speeds =
                (!least_speeds.is_null()).then(|| least_speeds.cast::<[f64; 3]>().read_unaligned());
            pointers.with_arrays(lines, !up.is_null(), &|sizes, arrays| {
                euler.fd_flux_in(sizes.axis, sizes.ends, least_speeds, arrays)
            })
        })
    }
}
