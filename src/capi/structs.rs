//! The structs of the C ABI, and their conversion to the Rust options.
//!
//! None has padding, so a later version can append fields and still tell which the caller has.

use super::arrays::native;
use super::{count, given, unsigned};
use crate::codes::*;
use crate::error::{Error, require};
use crate::euler::{Boundary, Euler, Flux, Form, Grid, Primitive, Report, Variables};
use crate::simd::Isa;
use crate::weno::{Data, Rule, Scheme, Weights};

/// How to reconstruct. A null pointer means all defaults: lop-z with p = 2, free of units, on the
/// widest instruction set. A parameter that the scheme does not have is an error.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lopweno_scheme {
    /// sizeof(lopweno_scheme).
    pub size: i64,
    /// A LOPWENO_SCHEME_ constant.
    pub kind: i32,
    /// A LOPWENO_ISA_ constant, to force one for this call.
    pub isa: i32,
    /// The exponent p: 2, or 1 for z, zeta5, zeta81, a, a-phi1, d and yc.
    pub power: i64,
    /// An absolute epsilon, to match an existing code. The default vanishes relative to the stencil.
    pub epsilon: f64,
    /// The cut-off C_T of teno5; 1e-5 by default.
    pub threshold: f64,
    /// The lambda of z-plus, usually dx^(2/3). That scheme has no default for it.
    pub lambda: f64,
    /// 5 by default. The line calls also take 3 and 7, with linear, js, m, z, z-db and their LOP forms.
    pub order: i32,
    /// A LOPWENO_DATA_ constant.
    pub data: i32,
    /// A LOPWENO_WEIGHTS_ constant.
    pub weights: i32,
    /// Must be 0.
    pub reserved: i32,
    /// Adds to epsilon this times the greatest square of the stencil's data, which for a derivative
    /// are its slopes. From 0 to 1; the Euler calls take none.
    pub relative_epsilon: f64,
    /// Unless both bounds are 0, Zhang and Shu's scaling keeps the edges of a cell from lower to
    /// upper, if its own value lies there. Either may be infinite. For one bound alone, set the
    /// other to an infinity: left at 0, it is a bound of 0.
    pub lower: f64,
    /// The upper bound.
    pub upper: f64,
}

/// The gas and the method. A null pointer means all defaults.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lopweno_euler {
    /// sizeof(lopweno_euler).
    pub size: i64,
    /// A LOPWENO_VARIABLES_ constant.
    pub variables: i32,
    /// A LOPWENO_FLUX_ constant.
    pub flux: i32,
    /// A LOPWENO_FORM_ constant.
    pub form: i32,
    /// A LOPWENO_POSITIVITY_ constant.
    pub positivity: i32,
    /// The ratio of specific heats; 1.4 by default.
    pub gamma: f64,
    /// The CFL number, dt * sum(a / dx), of the time steps that the library chooses; 0.5 by default.
    pub cfl: f64,
    /// The acceleration along x, y and z.
    pub gravity: [f64; 3],
    /// A face takes the linear scheme if its third differences are all below this share of its cells'
    /// density, sqrt(rho p) and internal energy. From 0, the default, to 0.1.
    pub tolerance: f64,
    /// A LOPWENO_SAFEGUARDS_ constant.
    pub safeguards: i32,
    /// Must be 0.
    pub reserved: i32,
}

/// A uniform block of cells, its layout in the host's memory, and its boundaries.
///
/// A state holds density, momenta and total energy. Variable m of cell (i, j, k) lies at
/// q[m * variable_stride + (i + ghosts[0]) * strides[0] + (j + ghosts[1]) * strides[1] + ...],
/// so q points at the first ghost cell, if there are any. No call writes a ghost cell. Entries for
/// axes beyond the dimensions are not read, except that cells must be 0 or 1 there.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lopweno_grid {
    /// sizeof(lopweno_grid).
    pub size: i64,
    /// 1, 2 or 3.
    pub dimensions: i32,
    /// The number of velocity components, at most 3; by default, the dimensions.
    pub velocities: i32,
    /// The interior cells along x, y and z.
    pub cells: [i64; 3],
    /// The width of a cell along each axis.
    pub spacing: [f64; 3],
    /// The ghost layers that the array has on both sides of each axis. Only a side that is left to
    /// the host needs any, and then at least 3.
    pub ghosts: [i64; 3],
    /// The elements from one variable to the next. If this and the strides are all 0, the array is
    /// the dense Fortran q(m,i,j,k), which is q[k][j][i][m] in C.
    pub variable_stride: i64,
    /// The elements from one cell to the next along each axis.
    pub strides: [i64; 3],
    /// A LOPWENO_BOUNDARY_ constant for each side: x low, x high, y low, y high, z low, z high.
    pub boundary: [i32; 6],
    /// From fixed[5 * side] on, (density, u, v, w, pressure) if that side is LOPWENO_BOUNDARY_FIXED.
    pub fixed: [f64; 30],
}

/// What an Euler call did and found. The pointer may be null. The call fills it if it returns 0 or
/// a status from 100 to 199; fields that do not apply are 0.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lopweno_report {
    /// sizeof(lopweno_report), set by the caller.
    pub size: i64,
    /// After a status from 100 to 103 or 106, the cell at fault, counted from 0 at the first interior cell.
    /// A ghost cell has an index below 0, or from the number of cells up.
    pub cell: [i64; 3],
    /// The faces that the positivity limiter changed, summed over the stages that were kept.
    pub limited_faces: i64,
    /// The steps that were completed.
    pub steps: i64,
    /// The steps of an advance that failed and were taken again at half the length.
    pub retries: i64,
    /// The time that an advance reached, also after a failure.
    pub time: f64,
    /// The time step that the CFL number gives for wave_speeds.
    pub time_step: f64,
    /// The greatest |u| + c along each axis, in the state that the call leaves.
    pub wave_speeds: [f64; 3],
    /// The faces that were within the tolerance and took the linear scheme, summed over the stages
    /// that were kept.
    pub smooth_faces: i64,
    /// The faces that took the chosen scheme, summed likewise.
    pub rough_faces: i64,
    /// The faces that a safeguard changed, summed likewise. A cell that took a stage in the falling
    /// frame counts as one.
    pub safeguarded_faces: i64,
}

/// A struct of the ABI, which starts with its size.
pub trait Versioned: Default {
    /// The sizes that it had in earlier releases.
    const EARLIER_SIZES: &[usize] = &[];
}

impl Versioned for lopweno_scheme {
    const EARLIER_SIZES: &[usize] = &[48];
}
impl Versioned for lopweno_euler {
    const EARLIER_SIZES: &[usize] = &[64, 72];
}
impl Versioned for lopweno_grid {}
impl Versioned for lopweno_report {
    const EARLIER_SIZES: &[usize] = &[96, 112];
}

/// The size that a struct gives for itself. Any that no release had is a slip, such as the size of a
/// pointer, which would drop every option.
///
/// # Safety
/// The pointer must not be null, and its first eight bytes must be readable.
#[inline(always)]
pub unsafe fn declared_size<S: Versioned>(pointer: *const S) -> Result<usize, Error> {
    let size = unsigned(unsafe { pointer.cast::<i64>().read_unaligned() }, Error::StructSize)?;
    require(size == size_of::<S>() || S::EARLIER_SIZES.contains(&size), Error::StructSize)
        .map(|()| size)
}

/// Copies a struct. The fields that the caller's version lacks, or all for a null pointer, are zero.
///
/// # Safety
/// The pointer must be null or point to a struct of the size that it declares.
#[inline(always)]
pub unsafe fn read_struct<S: Versioned>(pointer: *const S) -> Result<S, Error> {
    let mut copy = S::default();
    if !pointer.is_null() {
        // Word by word, which for a short struct is quicker than a call to copy it.
        let from = pointer.cast::<u64>();
        let to = (&raw mut copy).cast::<u64>();
        let words = unsafe { declared_size(pointer)? } / 8;
        for word in 0..size_of::<S>() / 8 {
            unsafe {
                to.add(word).write_unaligned(if word < words {
                    from.add(word).read_unaligned()
                } else {
                    0
                })
            };
        }
    }
    Ok(copy)
}

/// The option with a number, or `default` for 0.
#[inline(always)]
fn option<X>(code: i32, default: X, from_code: fn(i32) -> Result<X, Error>) -> Result<X, Error> {
    if code == LOPWENO_DEFAULT { Ok(default) } else { from_code(code) }
}

#[inline(always)]
fn scheme_of_kind(kind: i32) -> Result<Scheme, Error> {
    option(kind, Scheme::default(), |kind| {
        let lop = kind > LOPWENO_LOP;
        let scheme = Scheme {
            lop,
            ..Scheme::new(Rule::from_code(if lop { kind - LOPWENO_LOP } else { kind })?)
        };
        scheme.check_lop().map(|()| scheme)
    })
}

/// # Safety
/// A struct must be null, or hold as many bytes as its `size` says.
#[inline(always)]
pub unsafe fn read_scheme(pointer: *const lopweno_scheme) -> Result<Scheme, Error> {
    if pointer.is_null() {
        return Ok(Scheme::default());
    }
    scheme_of(unsafe { read_struct(pointer)? })
}

#[inline(always)]
fn scheme_of(c: lopweno_scheme) -> Result<Scheme, Error> {
    require(c.reserved == 0, Error::Reserved)?;
    let default = scheme_of_kind(c.kind)?;
    Ok(Scheme {
        power: if c.power == 0 {
            default.power
        } else {
            c.power.try_into().map_err(|_| Error::Power)?
        },
        epsilon: given(c.epsilon),
        threshold: given(c.threshold),
        lambda: given(c.lambda),
        isa: option(c.isa, None, |code| Isa::from_code(code).map(Some))?,
        order: option(c.order, default.order, |order| order.try_into().map_err(|_| Error::Order))?,
        data: option(c.data, default.data, Data::from_code)?,
        weights: option(c.weights, default.weights, Weights::from_code)?,
        relative_epsilon: given(c.relative_epsilon),
        bounds: given(c.lower).or(given(c.upper)).map(|_| [c.lower, c.upper]),
        ..default
    })
}

/// # Safety
/// A struct must be null, or hold as many bytes as its `size` says.
pub unsafe fn read_euler(
    scheme: *const lopweno_scheme,
    pointer: *const lopweno_euler,
) -> Result<Euler, Error> {
    let (c, default) = (unsafe { read_struct(pointer)? }, Euler::default());
    require(c.reserved == 0, Error::Reserved)?;
    Ok(Euler {
        scheme: unsafe { read_scheme(scheme)? },
        gamma: given(c.gamma).unwrap_or(default.gamma),
        variables: option(c.variables, default.variables, Variables::from_code)?,
        flux: option(c.flux, default.flux, Flux::from_code)?,
        form: option(c.form, default.form, Form::from_code)?,
        positivity: option(c.positivity, default.positivity, |code| match code {
            LOPWENO_POSITIVITY_ON => Ok(true),
            LOPWENO_POSITIVITY_OFF => Ok(false),
            _ => Err(Error::Positivity),
        })?,
        safeguards: option(c.safeguards, default.safeguards, |code| match code {
            LOPWENO_SAFEGUARDS_ON => Ok(true),
            LOPWENO_SAFEGUARDS_OFF => Ok(false),
            _ => Err(Error::Safeguards),
        })?,
        gravity: c.gravity,
        tolerance: c.tolerance,
        cfl: given(c.cfl).unwrap_or(default.cfl),
    })
}

fn boundary(code: i32, fixed: [f64; 5]) -> Result<Boundary, Error> {
    let [density, u, v, w, pressure] = fixed;
    let boundary = match code {
        LOPWENO_BOUNDARY_HOST => Boundary::Host,
        LOPWENO_BOUNDARY_PERIODIC => Boundary::Periodic,
        LOPWENO_BOUNDARY_TRANSMISSIVE => Boundary::Transmissive,
        LOPWENO_BOUNDARY_REFLECTING => Boundary::Reflecting,
        LOPWENO_BOUNDARY_HYDROSTATIC => Boundary::Hydrostatic,
        LOPWENO_BOUNDARY_FIXED => {
            return Ok(Boundary::Fixed(Primitive { density, velocity: [u, v, w], pressure }));
        }
        _ => return Err(Error::Boundary),
    };
    require(fixed == [0.0; 5], Error::FixedState).map(|()| boundary)
}

/// # Safety
/// A struct must be null, or hold as many bytes as its `size` says.
pub unsafe fn read_grid(pointer: *const lopweno_grid) -> Result<Grid, Error> {
    require(!pointer.is_null(), Error::NullPointer)?;
    let c = unsafe { read_struct(pointer)? };
    let dimensions = unsigned(c.dimensions, Error::Dimensions)?;
    require((1..=3).contains(&dimensions), Error::Dimensions)?;
    let mut grid = Grid {
        dimensions,
        velocities: option(c.velocities, dimensions, |count| unsigned(count, Error::Velocities))?,
        cells: [count(c.cells[0])?, count(c.cells[1])?, count(c.cells[2])?],
        spacing: c.spacing,
        ghosts: [0; 3],
        strides: None,
        boundaries: Default::default(),
    };

    let mut strides = [native(c.variable_stride)?, 0, 0, 0];
    for axis in 0..dimensions {
        (grid.ghosts[axis], strides[axis + 1]) = (count(c.ghosts[axis])?, native(c.strides[axis])?);
        for side in 2 * axis..2 * axis + 2 {
            grid.boundaries[axis][side % 2] =
                boundary(c.boundary[side], c.fixed.as_chunks().0[side])?;
        }
    }
    grid.strides = (strides != [0; 4]).then_some(strides);
    Ok(grid)
}

/// Writes as many fields as the caller's version of the struct has.
///
/// # Safety
/// `size` bytes from `to` must be writable, and `size` must be its [`declared_size`].
pub unsafe fn write_report(to: *mut lopweno_report, size: usize, report: &Report) {
    let c = lopweno_report {
        size: size as i64,
        cell: report.cell.unwrap_or_default().map(|index| index as i64),
        limited_faces: report.limited_faces as i64,
        steps: report.steps as i64,
        retries: report.retries as i64,
        time: report.time,
        time_step: report.time_step,
        wave_speeds: report.wave_speeds,
        smooth_faces: report.smooth_faces as i64,
        rough_faces: report.rough_faces as i64,
        safeguarded_faces: report.safeguarded_faces as i64,
    };
    unsafe { to.cast::<u8>().copy_from_nonoverlapping((&raw const c).cast(), size) };
}
