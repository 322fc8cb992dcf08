//! The numbers of statuses and options in the C ABI. None is ever changed or reused.

#![allow(dead_code, reason = "some are there for the header alone")]

/// The version of this header, as 10000 * major + 100 * minor + patch.
pub const LOPWENO_VERSION: i32 = 10300;

/// Success. Statuses from 1 to 99 refuse an argument, and nothing has been written. Those from
/// 100 to 199 concern the flow, and the report says where and when. lopweno_status_message
/// explains each.
pub const LOPWENO_OK: i32 = 0;
pub const LOPWENO_ERR_NULL_POINTER: i32 = 1;
pub const LOPWENO_ERR_STRUCT_SIZE: i32 = 2;
pub const LOPWENO_ERR_SIZE: i32 = 3;
pub const LOPWENO_ERR_TOO_LARGE: i32 = 4;
pub const LOPWENO_ERR_SHAPE: i32 = 5;
pub const LOPWENO_ERR_STRIDE: i32 = 6;
pub const LOPWENO_ERR_OVERLAP: i32 = 7;
pub const LOPWENO_ERR_SCRATCH: i32 = 8;
pub const LOPWENO_ERR_AXIS: i32 = 9;
pub const LOPWENO_ERR_UNKNOWN_SCHEME: i32 = 10;
pub const LOPWENO_ERR_LOP_UNDEFINED: i32 = 11;
pub const LOPWENO_ERR_EPSILON: i32 = 12;
pub const LOPWENO_ERR_POWER: i32 = 13;
pub const LOPWENO_ERR_THRESHOLD: i32 = 14;
pub const LOPWENO_ERR_LAMBDA: i32 = 15;
pub const LOPWENO_ERR_UNKNOWN_ISA: i32 = 16;
pub const LOPWENO_ERR_ISA_UNSUPPORTED: i32 = 17;
pub const LOPWENO_ERR_ISA_ENVIRONMENT: i32 = 18;
pub const LOPWENO_ERR_SIDE: i32 = 19;
pub const LOPWENO_ERR_EDGES: i32 = 20;
pub const LOPWENO_ERR_GAMMA: i32 = 21;
pub const LOPWENO_ERR_UNKNOWN_VARIABLES: i32 = 22;
pub const LOPWENO_ERR_UNKNOWN_FLUX: i32 = 23;
pub const LOPWENO_ERR_UNKNOWN_FORM: i32 = 24;
pub const LOPWENO_ERR_FLUX_FORM: i32 = 25;
pub const LOPWENO_ERR_POSITIVITY: i32 = 26;
pub const LOPWENO_ERR_GRAVITY: i32 = 27;
pub const LOPWENO_ERR_CFL: i32 = 28;
pub const LOPWENO_ERR_DIMENSIONS: i32 = 29;
pub const LOPWENO_ERR_VELOCITIES: i32 = 30;
pub const LOPWENO_ERR_SPACING: i32 = 31;
pub const LOPWENO_ERR_BOUNDARY: i32 = 32;
pub const LOPWENO_ERR_GHOSTS: i32 = 33;
pub const LOPWENO_ERR_FIXED_STATE: i32 = 34;
pub const LOPWENO_ERR_STAGE: i32 = 35;
pub const LOPWENO_ERR_ROWS: i32 = 36;
pub const LOPWENO_ERR_TIME: i32 = 37;
pub const LOPWENO_ERR_WAVE_SPEED: i32 = 38;
pub const LOPWENO_ERR_POOL: i32 = 39;
pub const LOPWENO_ERR_THREADS: i32 = 40;
pub const LOPWENO_ERR_THREAD_START: i32 = 41;
pub const LOPWENO_ERR_UNKNOWN_WEIGHTS: i32 = 42;
pub const LOPWENO_ERR_UNKNOWN_DATA: i32 = 43;
pub const LOPWENO_ERR_UNKNOWN_ENDS: i32 = 44;
pub const LOPWENO_ERR_ORDER: i32 = 45;
pub const LOPWENO_ERR_ORDER_OF_RULE: i32 = 46;
pub const LOPWENO_ERR_ORDER_OF_CALL: i32 = 47;
pub const LOPWENO_ERR_DATA_OF_CALL: i32 = 48;
pub const LOPWENO_ERR_RELATIVE_EPSILON: i32 = 49;
pub const LOPWENO_ERR_BOUNDS: i32 = 50;
pub const LOPWENO_ERR_BOUNDS_OF_CALL: i32 = 51;
pub const LOPWENO_ERR_SHORT_LINE: i32 = 52;
pub const LOPWENO_ERR_VARIABLE_COUNT: i32 = 53;
pub const LOPWENO_ERR_RESERVED: i32 = 54;
pub const LOPWENO_ERR_VARIABLES_FORM: i32 = 55;
pub const LOPWENO_ERR_TOLERANCE: i32 = 56;
pub const LOPWENO_ERR_AREA: i32 = 57;
pub const LOPWENO_ERR_AREA_FORM: i32 = 58;
pub const LOPWENO_ERR_MATRICES: i32 = 59;
pub const LOPWENO_ERR_NORMAL: i32 = 60;
pub const LOPWENO_ERR_ISA_NOT_BUILT: i32 = 61;
pub const LOPWENO_ERR_PARTS: i32 = 62;
pub const LOPWENO_ERR_LEAST_SPEEDS: i32 = 63;
pub const LOPWENO_ERR_OPTION_OF_CALL: i32 = 64;
pub const LOPWENO_ERR_ENDS_OF_CALL: i32 = 65;
pub const LOPWENO_ERR_SAFEGUARDS: i32 = 66;
pub const LOPWENO_ERR_NOT_FINITE: i32 = 100;
pub const LOPWENO_ERR_NOT_POSITIVE: i32 = 101;
pub const LOPWENO_ERR_STEP_TOO_LONG: i32 = 102;
pub const LOPWENO_ERR_STEP_FAILED: i32 = 103;
pub const LOPWENO_ERR_STEP_LIMIT: i32 = 104;
pub const LOPWENO_ERR_STALLED: i32 = 105;
pub const LOPWENO_ERR_METRIC: i32 = 106;
pub const LOPWENO_ERR_INTERNAL: i32 = 200;

/// The default of any option.
pub const LOPWENO_DEFAULT: i32 = 0;

/// The ideal weights: the upwind scheme of the same order, with no limiting.
pub const LOPWENO_SCHEME_LINEAR: i32 = 1;
/// WENO-JS, the scheme of Jiang and Shu.
pub const LOPWENO_SCHEME_JS: i32 = 2;
/// WENO-M, the mapped WENO-JS.
pub const LOPWENO_SCHEME_M: i32 = 3;
/// WENO-ZS, which is meant for steady shocks.
pub const LOPWENO_SCHEME_ZS: i32 = 4;
/// TENO5, which takes a threshold.
pub const LOPWENO_SCHEME_TENO5: i32 = 5;
/// WENO-Z.
pub const LOPWENO_SCHEME_Z: i32 = 6;
/// WENO-Z-eta with tau5.
pub const LOPWENO_SCHEME_ZETA5: i32 = 7;
/// WENO-Z-eta with tau81.
pub const LOPWENO_SCHEME_ZETA81: i32 = 8;
/// WENO-A. Depends on the units of the data.
pub const LOPWENO_SCHEME_A: i32 = 9;
/// WENO-A with Phi = 1.
pub const LOPWENO_SCHEME_A_PHI1: i32 = 10;
/// WENO-D. Depends on the units of the data.
pub const LOPWENO_SCHEME_D: i32 = 11;
/// WENO-Z+. Needs lambda.
pub const LOPWENO_SCHEME_Z_PLUS: i32 = 12;
/// WENO-Z+I.
pub const LOPWENO_SCHEME_Z_PLUS_I: i32 = 13;
/// WENO-ZA.
pub const LOPWENO_SCHEME_ZA: i32 = 14;
/// WENO-NIP.
pub const LOPWENO_SCHEME_NIP: i32 = 15;
/// WENO-NS. Depends on the units of the data.
pub const LOPWENO_SCHEME_NS: i32 = 16;
/// Yamaleev and Carpenter's rule.
pub const LOPWENO_SCHEME_YC: i32 = 17;
/// WENO-Z with the tau of Don and Borges at order 7. At lower orders it is z.
pub const LOPWENO_SCHEME_Z_DB: i32 = 18;
/// Added to a Z-type scheme, gives its LOP form. The sums have names of their own; the first,
/// lop-z, is the default.
pub const LOPWENO_LOP: i32 = 100;
pub const LOPWENO_SCHEME_LOP_Z: i32 = 106;
pub const LOPWENO_SCHEME_LOP_ZETA5: i32 = 107;
pub const LOPWENO_SCHEME_LOP_ZETA81: i32 = 108;
pub const LOPWENO_SCHEME_LOP_A: i32 = 109;
pub const LOPWENO_SCHEME_LOP_A_PHI1: i32 = 110;
pub const LOPWENO_SCHEME_LOP_D: i32 = 111;
pub const LOPWENO_SCHEME_LOP_Z_PLUS: i32 = 112;
pub const LOPWENO_SCHEME_LOP_Z_PLUS_I: i32 = 113;
pub const LOPWENO_SCHEME_LOP_ZA: i32 = 114;
pub const LOPWENO_SCHEME_LOP_NIP: i32 = 115;
pub const LOPWENO_SCHEME_LOP_NS: i32 = 116;
pub const LOPWENO_SCHEME_LOP_YC: i32 = 117;
pub const LOPWENO_SCHEME_LOP_Z_DB: i32 = 118;

/// The values of a line are cell averages (default).
pub const LOPWENO_DATA_AVERAGES: i32 = 1;
/// The values are those at the cell centres, and are interpolated to the faces.
pub const LOPWENO_DATA_POINTS: i32 = 2;

/// Find the weights in the precision of the data (default).
pub const LOPWENO_WEIGHTS_FULL: i32 = 1;
/// Allow single precision. The library does not use it, so this gives the same bits as the default.
pub const LOPWENO_WEIGHTS_F32: i32 = 2;

/// Nothing lies beyond the ends of a line: only whole stencils are used.
pub const LOPWENO_ENDS_GHOSTS: i32 = 0;
/// The line wraps round.
pub const LOPWENO_ENDS_PERIODIC: i32 = 1;
/// The last cell is repeated; for a derivative, the last slope.
pub const LOPWENO_ENDS_EXTEND: i32 = 2;
/// The order falls towards the ends, as if masked cells lay beyond them.
pub const LOPWENO_ENDS_REDUCE: i32 = 3;

/// One lane at a time, on any CPU.
pub const LOPWENO_ISA_SCALAR: i32 = 1;
/// 128-bit vectors (SSE2 or NEON), on any CPU.
pub const LOPWENO_ISA_PORTABLE: i32 = 2;
/// AVX2 with FMA.
pub const LOPWENO_ISA_AVX2: i32 = 3;
/// AVX-512 F and DQ.
pub const LOPWENO_ISA_AVX512: i32 = 4;

/// The state on the low side of a face.
pub const LOPWENO_SIDE_MINUS: i32 = 1;
/// The state on the high side of a face.
pub const LOPWENO_SIDE_PLUS: i32 = 2;

/// Reconstruct the amplitudes of the waves at each face (default).
pub const LOPWENO_VARIABLES_CHARACTERISTIC: i32 = 1;
/// Reconstruct each conserved variable by itself.
pub const LOPWENO_VARIABLES_COMPONENT: i32 = 2;
/// Reconstruct density, velocities and pressure, each by itself, in the finite-volume form only.
pub const LOPWENO_VARIABLES_PRIMITIVE: i32 = 3;

/// Global Lax-Friedrichs (default).
pub const LOPWENO_FLUX_GLF: i32 = 1;
/// Local Lax-Friedrichs.
pub const LOPWENO_FLUX_LLF: i32 = 2;
/// HLLC, in the finite-volume form only.
pub const LOPWENO_FLUX_HLLC: i32 = 3;
/// Roe's flux with an entropy fix. In the finite-difference form: each wave upwind, and local
/// Lax-Friedrichs where its speed changes sign.
pub const LOPWENO_FLUX_ROE: i32 = 4;
/// HLLC-LM, which keeps shocks along the grid stable, in the finite-volume form only.
pub const LOPWENO_FLUX_HLLC_LM: i32 = 5;

/// Finite volume: the state holds cell averages (default).
pub const LOPWENO_FORM_FV: i32 = 1;
/// Finite difference: the state holds point values at the cell centres.
pub const LOPWENO_FORM_FD: i32 = 2;

/// Limit fluxes so that density and pressure stay positive (default).
pub const LOPWENO_POSITIVITY_ON: i32 = 1;
/// Never limit a flux.
pub const LOPWENO_POSITIVITY_OFF: i32 = 2;

/// Let the library's own safeguards change the published methods where those go wrong (default).
pub const LOPWENO_SAFEGUARDS_ON: i32 = 1;
/// Take the published methods as they are, to match another code.
pub const LOPWENO_SAFEGUARDS_OFF: i32 = 2;

/// The host has filled three ghost layers on this side (default). Corners are never read. A step
/// or an advance holds these cells fixed.
pub const LOPWENO_BOUNDARY_HOST: i32 = 0;
/// The grid wraps round. Both sides of the axis must say so.
pub const LOPWENO_BOUNDARY_PERIODIC: i32 = 1;
/// The last cell is repeated.
pub const LOPWENO_BOUNDARY_TRANSMISSIVE: i32 = 2;
/// A wall: cells are mirrored, with the normal velocity reversed.
pub const LOPWENO_BOUNDARY_REFLECTING: i32 = 3;
/// The state outside is the one in lopweno_grid.fixed.
pub const LOPWENO_BOUNDARY_FIXED: i32 = 4;
/// Open under gravity: the last cell is continued in hydrostatic balance, with the slope that the
/// temperature has inside.
pub const LOPWENO_BOUNDARY_HYDROSTATIC: i32 = 5;
