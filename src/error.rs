//! Why a call can fail.

use std::ffi::CStr;
use std::fmt;

use crate::codes::*;

macro_rules! errors {
    ($($variant:ident = $code:ident, $message:literal;)+) => {
        /// Why a call failed. Its number, `error as i32`, is the status of the C ABI.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        #[repr(i32)]
        pub enum Error {
            $(#[doc = $message] $variant = $code,)+
        }

        /// The explanation of a status.
        pub(crate) fn message(status: i32) -> &'static CStr {
            let text = match status {
                LOPWENO_OK => "success\0",
                $($code => concat!($message, "\0"),)+
                _ => "unknown status\0",
            };
            CStr::from_bytes_until_nul(text.as_bytes()).unwrap_or_default()
        }
    };
}

errors! {
    NullPointer = LOPWENO_ERR_NULL_POINTER,
        "a required pointer is null";
    StructSize = LOPWENO_ERR_STRUCT_SIZE,
        "a struct's size field is not its sizeof, or the struct is from a newer header than this library";
    Size = LOPWENO_ERR_SIZE,
        "a count is negative, or a grid has no cells along one of its axes";
    TooLarge = LOPWENO_ERR_TOO_LARGE,
        "sizes and strides describe an array of 2^40 elements or more";
    Shape = LOPWENO_ERR_SHAPE,
        "an array is too short, or its rank or shape does not fit the call";
    Stride = LOPWENO_ERR_STRIDE,
        "two elements of an output share an address: a stride is zero or too small";
    Overlap = LOPWENO_ERR_OVERLAP,
        "an output or the scratch overlaps another array of the call";
    Scratch = LOPWENO_ERR_SCRATCH,
        "the scratch is shorter than its size query asks for";
    Axis = LOPWENO_ERR_AXIS,
        "the axis is not one that the array or the state has";
    UnknownScheme = LOPWENO_ERR_UNKNOWN_SCHEME,
        "unknown scheme";
    LopUndefined = LOPWENO_ERR_LOP_UNDEFINED,
        "LOP is defined for Z-type schemes only, not for linear, js, m, zs or teno5";
    Epsilon = LOPWENO_ERR_EPSILON,
        "epsilon must be from 0 to 1e30, and 0 for the linear scheme";
    Power = LOPWENO_ERR_POWER,
        "the power must be 2, or 1 with z, zeta5, zeta81, a, a-phi1, d or yc";
    Threshold = LOPWENO_ERR_THRESHOLD,
        "the threshold belongs to teno5 alone and must be from 1e-30 to 0.3";
    Lambda = LOPWENO_ERR_LAMBDA,
        "z-plus needs a lambda above 0 and at most 1e6, usually dx^(2/3); other schemes take none";
    UnknownIsa = LOPWENO_ERR_UNKNOWN_ISA,
        "unknown instruction set: the choices are scalar, portable, avx2 and avx512";
    IsaUnsupported = LOPWENO_ERR_ISA_UNSUPPORTED,
        "this CPU lacks the instruction set that was asked for";
    IsaEnvironment = LOPWENO_ERR_ISA_ENVIRONMENT,
        "the environment variable LOPWENO_ISA names an instruction set that is unknown or that this CPU lacks";
    Side = LOPWENO_ERR_SIDE,
        "the side must be minus or plus";
    Edges = LOPWENO_ERR_EDGES,
        "cell edges must be finite and increasing, with neighbouring widths within a factor of 1e12";
    Gamma = LOPWENO_ERR_GAMMA,
        "gamma must be finite and greater than 1";
    UnknownVariables = LOPWENO_ERR_UNKNOWN_VARIABLES,
        "unknown variables: the choices are characteristic, component and primitive";
    UnknownFlux = LOPWENO_ERR_UNKNOWN_FLUX,
        "unknown flux: the choices are glf, llf, hllc, hllc-lm and roe";
    UnknownForm = LOPWENO_ERR_UNKNOWN_FORM,
        "unknown form: the choices are fv and fd";
    FluxForm = LOPWENO_ERR_FLUX_FORM,
        "the hllc and hllc-lm fluxes need face states, which the finite-difference form does not have";
    Positivity = LOPWENO_ERR_POSITIVITY,
        "the positivity option must be on or off";
    Gravity = LOPWENO_ERR_GRAVITY,
        "gravity must be finite, and zero along an axis that has no velocity component";
    Cfl = LOPWENO_ERR_CFL,
        "the CFL number must be above 0 and at most 1.4";
    Dimensions = LOPWENO_ERR_DIMENSIONS,
        "a grid has 1, 2 or 3 dimensions, and no setting for an axis beyond them";
    Velocities = LOPWENO_ERR_VELOCITIES,
        "a state has 1, 2 or 3 velocity components, and no fewer than the grid has dimensions";
    Spacing = LOPWENO_ERR_SPACING,
        "a cell width must be finite and positive";
    Boundary = LOPWENO_ERR_BOUNDARY,
        "unknown boundary, or a periodic side opposite one that is not periodic";
    Ghosts = LOPWENO_ERR_GHOSTS,
        "a side that is left to the host needs at least 3 ghost layers: give the grid ghosts, or the side a boundary";
    FixedState = LOPWENO_ERR_FIXED_STATE,
        "a fixed boundary needs a finite state with positive density and pressure; other boundaries take none";
    Stage = LOPWENO_ERR_STAGE,
        "the stage must be 1, 2 or 3, and the first stage takes no base other than its input";
    Rows = LOPWENO_ERR_ROWS,
        "the range of rows is reversed or reaches outside the grid";
    Time = LOPWENO_ERR_TIME,
        "a time or time step is not finite, or runs backwards";
    WaveSpeed = LOPWENO_ERR_WAVE_SPEED,
        "a wave speed must be finite and positive";
    Pool = LOPWENO_ERR_POOL,
        "the pool was not created, or has been destroyed";
    Threads = LOPWENO_ERR_THREADS,
        "the number of threads must be from 1 to 1024";
    ThreadStart = LOPWENO_ERR_THREAD_START,
        "the system refused to start a thread";
    UnknownWeights = LOPWENO_ERR_UNKNOWN_WEIGHTS,
        "unknown precision of the weights: the choices are full and f32";
    UnknownData = LOPWENO_ERR_UNKNOWN_DATA,
        "unknown kind of data: the choices are averages and points";
    UnknownEnds = LOPWENO_ERR_UNKNOWN_ENDS,
        "unknown ends: the choices are ghosts, periodic, extend and reduce";
    Order = LOPWENO_ERR_ORDER,
        "the order must be 3, 5 or 7";
    OrderOfRule = LOPWENO_ERR_ORDER_OF_RULE,
        "only linear, js, m, z, z-db and their LOP forms have order 7 and order 3";
    OrderOfCall = LOPWENO_ERR_ORDER_OF_CALL,
        "the Euler calls on a grid, stretched lines and the weights call have order 5 only";
    DataOfCall = LOPWENO_ERR_DATA_OF_CALL,
        "the Euler calls on a grid, stretched lines and derivatives do not interpolate: leave the scheme's data at averages";
    RelativeEpsilon = LOPWENO_ERR_RELATIVE_EPSILON,
        "the relative epsilon must be from 0 to 1, and 0 for the linear scheme and in the Euler calls on a grid";
    Bounds = LOPWENO_ERR_BOUNDS,
        "the lower bound must be below the upper bound";
    BoundsOfCall = LOPWENO_ERR_BOUNDS_OF_CALL,
        "the Euler calls, waves, split fluxes, derivatives and the calls on weights take no bounds";
    ShortLine = LOPWENO_ERR_SHORT_LINE,
        "a line has too few cells for its ends and the order of the scheme";
    VariableCount = LOPWENO_ERR_VARIABLE_COUNT,
        "a system has from 1 to 32 variables, and a gas from 3 to 5";
    Reserved = LOPWENO_ERR_RESERVED,
        "a reserved field of a struct is not zero: clear the struct before setting its fields";
    VariablesForm = LOPWENO_ERR_VARIABLES_FORM,
        "primitive variables need face states, which the finite-difference form does not have";
    Tolerance = LOPWENO_ERR_TOLERANCE,
        "the tolerance must be from 0 to 0.1";
    Area = LOPWENO_ERR_AREA,
        "a face's area vector is not finite";
    AreaForm = LOPWENO_ERR_AREA_FORM,
        "area vectors need the finite-volume form";
    Matrices = LOPWENO_ERR_MATRICES,
        "the left and the right matrices must be given together, or neither";
    Normal = LOPWENO_ERR_NORMAL,
        "a cell's normal is not finite";
    IsaNotBuilt = LOPWENO_ERR_ISA_NOT_BUILT,
        "this build lacks the instruction set that the call or the CPU needs: build again without LOPWENO_BACKENDS";
    Parts = LOPWENO_ERR_PARTS,
        "the parts of the flux that go up and down must be given together, or neither";
    LeastSpeeds = LOPWENO_ERR_LEAST_SPEEDS,
        "the least speeds must be finite and not negative, and cannot be given with parts that are split already";
    OptionOfCall = LOPWENO_ERR_OPTION_OF_CALL,
        "fd_flux takes gamma, the tolerance and positivity, but no variables, flux, form, gravity or CFL number";
    EndsOfCall = LOPWENO_ERR_ENDS_OF_CALL,
        "this call does not take reduced ends: give it ghosts, or periodic or extended ends";
    Safeguards = LOPWENO_ERR_SAFEGUARDS,
        "the safeguards option must be on or off";
    NotFinite = LOPWENO_ERR_NOT_FINITE,
        "a cell of the given state holds a NaN or an infinity, or its sound speed overflows";
    NotPositive = LOPWENO_ERR_NOT_POSITIVE,
        "a cell of the given state has a density or pressure that is not positive";
    StepTooLong = LOPWENO_ERR_STEP_TOO_LONG,
        "the time step is too long to be stable: its CFL number is above 1.5";
    StepFailed = LOPWENO_ERR_STEP_FAILED,
        "a stage gave a cell a density or pressure that is not positive and finite: retry with a shorter time step";
    StepLimit = LOPWENO_ERR_STEP_LIMIT,
        "the limit on the number of steps was reached before the end time";
    Stalled = LOPWENO_ERR_STALLED,
        "the stable time step has become too short to advance the time";
    Metric = LOPWENO_ERR_METRIC,
        "a cell's metric is not finite";
    Internal = LOPWENO_ERR_INTERNAL,
        "internal error: this is a bug in lopweno";
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&message(*self as i32).to_string_lossy())
    }
}

impl std::error::Error for Error {}

/// `Ok` if `condition` holds, and else `error`.
#[inline]
pub(crate) fn require(condition: bool, error: Error) -> Result<(), Error> {
    if condition { Ok(()) } else { Err(error) }
}
