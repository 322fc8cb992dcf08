# Generated from lopweno.h: run `cargo xtask`.

const ISA = (;
    :scalar => 1,
    :portable => 2,
    :avx2 => 3,
    :avx512 => 4,
)

const SIDE = (;
    :minus => 1,
    :plus => 2,
)

const DATA = (;
    :averages => 1,
    :points => 2,
)

const WEIGHTS = (;
    :full => 1,
    :f32 => 2,
)

const ENDS = (;
    :ghosts => 0,
    :periodic => 1,
    :extend => 2,
    :reduce => 3,
)

const VARIABLES = (;
    :characteristic => 1,
    :component => 2,
    :primitive => 3,
)

const FLUX = (;
    :glf => 1,
    :llf => 2,
    :hllc => 3,
    :roe => 4,
    :hllc_lm => 5,
)

const FORM = (;
    :fv => 1,
    :fd => 2,
)

const SCHEME = (;
    :linear => 1,
    :js => 2,
    :m => 3,
    :zs => 4,
    :teno5 => 5,
    :z => 6,
    :zeta5 => 7,
    :zeta81 => 8,
    :a => 9,
    :a_phi1 => 10,
    :d => 11,
    :z_plus => 12,
    :z_plus_i => 13,
    :za => 14,
    :nip => 15,
    :ns => 16,
    :yc => 17,
    :z_db => 18,
    :lop_z => 106,
    :lop_zeta5 => 107,
    :lop_zeta81 => 108,
    :lop_a => 109,
    :lop_a_phi1 => 110,
    :lop_d => 111,
    :lop_z_plus => 112,
    :lop_z_plus_i => 113,
    :lop_za => 114,
    :lop_nip => 115,
    :lop_ns => 116,
    :lop_yc => 117,
    :lop_z_db => 118,
)

const POSITIVITY = (;
    :on => 1,
    :off => 2,
)

const SAFEGUARDS = (;
    :on => 1,
    :off => 2,
)

const BOUNDARY = (;
    :host => 0,
    :periodic => 1,
    :transmissive => 2,
    :reflecting => 3,
    :fixed => 4,
    :hydrostatic => 5,
)

const ERR = (;
    :null_pointer => 1,
    :struct_size => 2,
    :size => 3,
    :too_large => 4,
    :shape => 5,
    :stride => 6,
    :overlap => 7,
    :scratch => 8,
    :axis => 9,
    :unknown_scheme => 10,
    :lop_undefined => 11,
    :epsilon => 12,
    :power => 13,
    :threshold => 14,
    :lambda => 15,
    :unknown_isa => 16,
    :isa_unsupported => 17,
    :isa_environment => 18,
    :side => 19,
    :edges => 20,
    :gamma => 21,
    :unknown_variables => 22,
    :unknown_flux => 23,
    :unknown_form => 24,
    :flux_form => 25,
    :positivity => 26,
    :gravity => 27,
    :cfl => 28,
    :dimensions => 29,
    :velocities => 30,
    :spacing => 31,
    :boundary => 32,
    :ghosts => 33,
    :fixed_state => 34,
    :stage => 35,
    :rows => 36,
    :time => 37,
    :wave_speed => 38,
    :pool => 39,
    :threads => 40,
    :thread_start => 41,
    :unknown_weights => 42,
    :unknown_data => 43,
    :unknown_ends => 44,
    :order => 45,
    :order_of_rule => 46,
    :order_of_call => 47,
    :data_of_call => 48,
    :relative_epsilon => 49,
    :bounds => 50,
    :bounds_of_call => 51,
    :short_line => 52,
    :variable_count => 53,
    :reserved => 54,
    :variables_form => 55,
    :tolerance => 56,
    :area => 57,
    :area_form => 58,
    :matrices => 59,
    :normal => 60,
    :isa_not_built => 61,
    :parts => 62,
    :least_speeds => 63,
    :option_of_call => 64,
    :ends_of_call => 65,
    :safeguards => 66,
    :not_finite => 100,
    :not_positive => 101,
    :step_too_long => 102,
    :step_failed => 103,
    :step_limit => 104,
    :stalled => 105,
    :metric => 106,
    :internal => 200,
)

struct CScheme
    size::Int64
    kind::Int32
    instruction_set::Int32
    power::Int64
    epsilon::Float64
    threshold::Float64
    lambda::Float64
    order::Int32
    data::Int32
    weights::Int32
    reserved::Int32
    relative_epsilon::Float64
    lower::Float64
    upper::Float64
end

mutable struct CPool
    size::Int64
    handle::Int64
    check::Int64
end

struct CReport
    size::Int64
    cell::NTuple{3,Int64}
    limited_faces::Int64
    steps::Int64
    retries::Int64
    time::Float64
    time_step::Float64
    wave_speeds::NTuple{3,Float64}
    smooth_faces::Int64
    rough_faces::Int64
    safeguarded_faces::Int64
end

struct CEuler
    size::Int64
    variables::Int32
    flux::Int32
    form::Int32
    positivity::Int32
    gamma::Float64
    cfl::Float64
    gravity::NTuple{3,Float64}
    tolerance::Float64
    safeguards::Int32
    reserved::Int32
end

struct CGrid
    size::Int64
    dimensions::Int32
    velocities::Int32
    cells::NTuple{3,Int64}
    spacing::NTuple{3,Float64}
    ghosts::NTuple{3,Int64}
    variable_stride::Int64
    strides::NTuple{3,Int64}
    boundary::NTuple{6,Int32}
    fixed::NTuple{30,Float64}
end

const SYMBOLS = [
    :lopweno_version,
    :lopweno_status_message,
    :lopweno_scheme_from_name,
    :lopweno_isa,
    :lopweno_isa_name,
    :lopweno_pool_create,
    :lopweno_pool_destroy,
    :lopweno_reconstruct_f64,
    :lopweno_reconstruct_lines_f64,
    :lopweno_weights_f64,
    :lopweno_stretched_coefficients_f64,
    :lopweno_reconstruct_stretched_f64,
    :lopweno_reconstruct_stretched_lines_f64,
    :lopweno_edges_f64,
    :lopweno_upwind_flux_f64,
    :lopweno_derivative_f64,
    :lopweno_cell_weights_f64,
    :lopweno_weighted_edges_f64,
    :lopweno_stretched_len,
    :lopweno_reconstruct_waves_f64,
    :lopweno_reconstruct_waves_lines_f64,
    :lopweno_split_flux_f64,
    :lopweno_euler_split_flux_f64,
    :lopweno_euler_fd_flux_f64,
    :lopweno_euler_sweep_scratch,
    :lopweno_euler_stage_scratch,
    :lopweno_euler_step_scratch,
    :lopweno_euler_time_step,
    :lopweno_euler_sweep_f64,
    :lopweno_euler_rhs_f64,
    :lopweno_euler_stage_f64,
    :lopweno_euler_wave_speeds_f64,
    :lopweno_euler_step_f64,
    :lopweno_euler_advance_f64,
    :lopweno_euler_to_conserved_f64,
    :lopweno_euler_to_primitive_f64,
    :lopweno_euler_fluxes_f64,
    :lopweno_reconstruct_f32,
    :lopweno_reconstruct_lines_f32,
    :lopweno_weights_f32,
    :lopweno_stretched_coefficients_f32,
    :lopweno_reconstruct_stretched_f32,
    :lopweno_reconstruct_stretched_lines_f32,
    :lopweno_edges_f32,
    :lopweno_upwind_flux_f32,
    :lopweno_derivative_f32,
    :lopweno_cell_weights_f32,
    :lopweno_weighted_edges_f32,
    :lopweno_reconstruct_waves_f32,
    :lopweno_reconstruct_waves_lines_f32,
    :lopweno_split_flux_f32,
    :lopweno_euler_split_flux_f32,
    :lopweno_euler_fd_flux_f32,
    :lopweno_euler_sweep_f32,
    :lopweno_euler_rhs_f32,
    :lopweno_euler_stage_f32,
    :lopweno_euler_wave_speeds_f32,
    :lopweno_euler_step_f32,
    :lopweno_euler_advance_f32,
    :lopweno_euler_to_conserved_f32,
    :lopweno_euler_to_primitive_f32,
    :lopweno_euler_fluxes_f32,
]
const ENTRIES = fill(C_NULL, length(SYMBOLS))

@inline c_version() =
    @ccall $(entry(1))()::Int32

@inline c_status_message(status) =
    @ccall $(entry(2))(status::Int32)::Cstring

@inline c_scheme_from_name(name, kind) =
    @ccall $(entry(3))(name::Cstring, raw(kind)::Ptr{Cvoid})::Int32

@inline c_isa(scheme, instruction_set) =
    @ccall $(entry(4))(raw(scheme)::Ptr{Cvoid}, raw(instruction_set)::Ptr{Cvoid})::Int32

@inline c_isa_name(instruction_set) =
    @ccall $(entry(5))(instruction_set::Int32)::Cstring

@inline c_pool_create(threads, pool) =
    @ccall $(entry(6))(threads::Int32, raw(pool)::Ptr{Cvoid})::Int32

@inline c_pool_destroy(pool) =
    @ccall $(entry(7))(raw(pool)::Ptr{Cvoid})::Int32

@inline c_reconstruct(::Type{Float64}, scheme, n_faces, u, u_stride, minus, plus, out_stride) =
    @ccall $(entry(8))(raw(scheme)::Ptr{Cvoid}, n_faces::Int64, raw(u)::Ptr{Cvoid}, u_stride::Int64, raw(minus)::Ptr{Cvoid}, raw(plus)::Ptr{Cvoid}, out_stride::Int64)::Int32

@inline c_reconstruct_lines(::Type{Float64}, scheme, rank, shape, axis, u, u_strides, minus, plus, out_strides) =
    @ccall $(entry(9))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(minus)::Ptr{Cvoid}, raw(plus)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_weights(::Type{Float64}, scheme, side, n_faces, u, u_stride, weights, non_op) =
    @ccall $(entry(10))(raw(scheme)::Ptr{Cvoid}, side::Int32, n_faces::Int64, raw(u)::Ptr{Cvoid}, u_stride::Int64, raw(weights)::Ptr{Cvoid}, raw(non_op)::Ptr{Cvoid})::Int32

@inline c_stretched_coefficients(::Type{Float64}, n_faces, edges, edge_stride, coefficients, coefficients_len) =
    @ccall $(entry(11))(n_faces::Int64, raw(edges)::Ptr{Cvoid}, edge_stride::Int64, raw(coefficients)::Ptr{Cvoid}, coefficients_len::Int64)::Int32

@inline c_reconstruct_stretched(::Type{Float64}, scheme, n_faces, coefficients, coefficients_len, u, u_stride, minus, plus, out_stride) =
    @ccall $(entry(12))(raw(scheme)::Ptr{Cvoid}, n_faces::Int64, raw(coefficients)::Ptr{Cvoid}, coefficients_len::Int64, raw(u)::Ptr{Cvoid}, u_stride::Int64, raw(minus)::Ptr{Cvoid}, raw(plus)::Ptr{Cvoid}, out_stride::Int64)::Int32

@inline c_reconstruct_stretched_lines(::Type{Float64}, scheme, rank, shape, axis, coefficients, coefficients_len, u, u_strides, minus, plus, out_strides) =
    @ccall $(entry(13))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, raw(coefficients)::Ptr{Cvoid}, coefficients_len::Int64, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(minus)::Ptr{Cvoid}, raw(plus)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_edges(::Type{Float64}, scheme, rank, shape, axis, ends, u, u_strides, mask, mask_strides, low, high, out_strides) =
    @ccall $(entry(14))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(mask)::Ptr{Cvoid}, raw(mask_strides)::Ptr{Cvoid}, raw(low)::Ptr{Cvoid}, raw(high)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_upwind_flux(::Type{Float64}, scheme, rank, shape, axis, ends, u, u_strides, mask, mask_strides, velocity, velocity_strides, flux, flux_strides) =
    @ccall $(entry(15))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(mask)::Ptr{Cvoid}, raw(mask_strides)::Ptr{Cvoid}, raw(velocity)::Ptr{Cvoid}, raw(velocity_strides)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(flux_strides)::Ptr{Cvoid})::Int32

@inline c_derivative(::Type{Float64}, scheme, rank, shape, axis, ends, spacing, u, u_strides, backward, forward, out_strides) =
    @ccall $(entry(16))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, spacing::Float64, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(backward)::Ptr{Cvoid}, raw(forward)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_cell_weights(::Type{Float64}, scheme, rank, shape, axis, ends, u, u_strides, smoothness, low, high, out_strides) =
    @ccall $(entry(17))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(smoothness)::Ptr{Cvoid}, raw(low)::Ptr{Cvoid}, raw(high)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_weighted_edges(::Type{Float64}, scheme, lop, rank, shape, axis, ends, u, u_strides, low_weights, high_weights, weight_strides, low, high, out_strides) =
    @ccall $(entry(18))(raw(scheme)::Ptr{Cvoid}, lop::Int32, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(low_weights)::Ptr{Cvoid}, raw(high_weights)::Ptr{Cvoid}, raw(weight_strides)::Ptr{Cvoid}, raw(low)::Ptr{Cvoid}, raw(high)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_stretched_len(n_faces, len) =
    @ccall $(entry(19))(n_faces::Int64, raw(len)::Ptr{Cvoid})::Int32

@inline c_reconstruct_waves(::Type{Float64}, scheme, n_faces, n_variables, u, flux, u_strides, left, right, matrix_strides, speeds, speed_strides, minus, plus, out_strides) =
    @ccall $(entry(20))(raw(scheme)::Ptr{Cvoid}, n_faces::Int64, n_variables::Int32, raw(u)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(left)::Ptr{Cvoid}, raw(right)::Ptr{Cvoid}, raw(matrix_strides)::Ptr{Cvoid}, raw(speeds)::Ptr{Cvoid}, raw(speed_strides)::Ptr{Cvoid}, raw(minus)::Ptr{Cvoid}, raw(plus)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_reconstruct_waves_lines(::Type{Float64}, scheme, rank, shape, axis, ends, n_variables, u, flux, u_strides, left, right, matrix_strides, speeds, speed_strides, minus, plus, out_strides) =
    @ccall $(entry(21))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, n_variables::Int32, raw(u)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(left)::Ptr{Cvoid}, raw(right)::Ptr{Cvoid}, raw(matrix_strides)::Ptr{Cvoid}, raw(speeds)::Ptr{Cvoid}, raw(speed_strides)::Ptr{Cvoid}, raw(minus)::Ptr{Cvoid}, raw(plus)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_split_flux(::Type{Float64}, scheme, rank, shape, axis, ends, n_variables, up, down, strides, left, right, matrix_strides, flux, flux_strides) =
    @ccall $(entry(22))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, n_variables::Int32, raw(up)::Ptr{Cvoid}, raw(down)::Ptr{Cvoid}, raw(strides)::Ptr{Cvoid}, raw(left)::Ptr{Cvoid}, raw(right)::Ptr{Cvoid}, raw(matrix_strides)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(flux_strides)::Ptr{Cvoid})::Int32

@inline c_euler_split_flux(::Type{Float64}, scheme, gamma, rank, shape, axis, ends, n_variables, q, q_strides, up, down, strides, normals, normal_strides, flux, flux_strides, report) =
    @ccall $(entry(23))(raw(scheme)::Ptr{Cvoid}, gamma::Float64, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, n_variables::Int32, raw(q)::Ptr{Cvoid}, raw(q_strides)::Ptr{Cvoid}, raw(up)::Ptr{Cvoid}, raw(down)::Ptr{Cvoid}, raw(strides)::Ptr{Cvoid}, raw(normals)::Ptr{Cvoid}, raw(normal_strides)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(flux_strides)::Ptr{Cvoid}, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_fd_flux(::Type{Float64}, scheme, euler, rank, shape, axis, ends, n_variables, q, q_strides, metrics, metric_strides, least_speeds, up, down, strides, chosen, chosen_strides, flux, flux_strides, report) =
    @ccall $(entry(24))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, n_variables::Int32, raw(q)::Ptr{Cvoid}, raw(q_strides)::Ptr{Cvoid}, raw(metrics)::Ptr{Cvoid}, raw(metric_strides)::Ptr{Cvoid}, raw(least_speeds)::Ptr{Cvoid}, raw(up)::Ptr{Cvoid}, raw(down)::Ptr{Cvoid}, raw(strides)::Ptr{Cvoid}, raw(chosen)::Ptr{Cvoid}, raw(chosen_strides)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(flux_strides)::Ptr{Cvoid}, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_sweep_scratch(len) =
    @ccall $(entry(25))(raw(len)::Ptr{Cvoid})::Int32

@inline c_euler_stage_scratch(grid, pool, len) =
    @ccall $(entry(26))(raw(grid)::Ptr{Cvoid}, raw(pool)::Ptr{Cvoid}, raw(len)::Ptr{Cvoid})::Int32

@inline c_euler_step_scratch(grid, pool, len) =
    @ccall $(entry(27))(raw(grid)::Ptr{Cvoid}, raw(pool)::Ptr{Cvoid}, raw(len)::Ptr{Cvoid})::Int32

@inline c_euler_time_step(euler, grid, wave_speeds, dt) =
    @ccall $(entry(28))(raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(wave_speeds)::Ptr{Cvoid}, raw(dt)::Ptr{Cvoid})::Int32

@inline c_euler_sweep(::Type{Float64}, scheme, euler, velocities, axis, wave_speed, dt_over_dx, n_faces, q, q_stride, q_variable_stride, flux, flux_stride, flux_variable_stride, scratch, scratch_len, report) =
    @ccall $(entry(29))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, velocities::Int32, axis::Int32, wave_speed::Float64, dt_over_dx::Float64, n_faces::Int64, raw(q)::Ptr{Cvoid}, q_stride::Int64, q_variable_stride::Int64, raw(flux)::Ptr{Cvoid}, flux_stride::Int64, flux_variable_stride::Int64, raw(scratch)::Ptr{Cvoid}, scratch_len::Int64, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_rhs(::Type{Float64}, scheme, euler, grid, pool, dt, wave_speeds, row_begin, row_end, q, out, out_strides, scratch, scratch_len, report) =
    @ccall $(entry(30))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(pool)::Ptr{Cvoid}, dt::Float64, raw(wave_speeds)::Ptr{Cvoid}, row_begin::Int64, row_end::Int64, raw(q)::Ptr{Cvoid}, raw(out)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid}, raw(scratch)::Ptr{Cvoid}, scratch_len::Int64, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_stage(::Type{Float64}, scheme, euler, grid, pool, stage, dt, wave_speeds, row_begin, row_end, base, q, out, scratch, scratch_len, report) =
    @ccall $(entry(31))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(pool)::Ptr{Cvoid}, stage::Int32, dt::Float64, raw(wave_speeds)::Ptr{Cvoid}, row_begin::Int64, row_end::Int64, raw(base)::Ptr{Cvoid}, raw(q)::Ptr{Cvoid}, raw(out)::Ptr{Cvoid}, raw(scratch)::Ptr{Cvoid}, scratch_len::Int64, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_wave_speeds(::Type{Float64}, scheme, euler, grid, q, report) =
    @ccall $(entry(32))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(q)::Ptr{Cvoid}, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_step(::Type{Float64}, scheme, euler, grid, pool, dt, q, scratch, scratch_len, report) =
    @ccall $(entry(33))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(pool)::Ptr{Cvoid}, dt::Float64, raw(q)::Ptr{Cvoid}, raw(scratch)::Ptr{Cvoid}, scratch_len::Int64, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_advance(::Type{Float64}, scheme, euler, grid, pool, t_start, t_end, max_steps, q, scratch, scratch_len, report) =
    @ccall $(entry(34))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(pool)::Ptr{Cvoid}, t_start::Float64, t_end::Float64, max_steps::Int64, raw(q)::Ptr{Cvoid}, raw(scratch)::Ptr{Cvoid}, scratch_len::Int64, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_to_conserved(::Type{Float64}, euler, grid, primitive, conserved, report) =
    @ccall $(entry(35))(raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(primitive)::Ptr{Cvoid}, raw(conserved)::Ptr{Cvoid}, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_to_primitive(::Type{Float64}, euler, grid, conserved, primitive, report) =
    @ccall $(entry(36))(raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(conserved)::Ptr{Cvoid}, raw(primitive)::Ptr{Cvoid}, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_fluxes(::Type{Float64}, scheme, euler, grid, pool, axis, dt, wave_speeds, q, areas, area_strides, flux, flux_strides, scratch, scratch_len, report) =
    @ccall $(entry(37))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(pool)::Ptr{Cvoid}, axis::Int32, dt::Float64, raw(wave_speeds)::Ptr{Cvoid}, raw(q)::Ptr{Cvoid}, raw(areas)::Ptr{Cvoid}, raw(area_strides)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(flux_strides)::Ptr{Cvoid}, raw(scratch)::Ptr{Cvoid}, scratch_len::Int64, raw(report)::Ptr{Cvoid})::Int32

@inline c_reconstruct(::Type{Float32}, scheme, n_faces, u, u_stride, minus, plus, out_stride) =
    @ccall $(entry(38))(raw(scheme)::Ptr{Cvoid}, n_faces::Int64, raw(u)::Ptr{Cvoid}, u_stride::Int64, raw(minus)::Ptr{Cvoid}, raw(plus)::Ptr{Cvoid}, out_stride::Int64)::Int32

@inline c_reconstruct_lines(::Type{Float32}, scheme, rank, shape, axis, u, u_strides, minus, plus, out_strides) =
    @ccall $(entry(39))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(minus)::Ptr{Cvoid}, raw(plus)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_weights(::Type{Float32}, scheme, side, n_faces, u, u_stride, weights, non_op) =
    @ccall $(entry(40))(raw(scheme)::Ptr{Cvoid}, side::Int32, n_faces::Int64, raw(u)::Ptr{Cvoid}, u_stride::Int64, raw(weights)::Ptr{Cvoid}, raw(non_op)::Ptr{Cvoid})::Int32

@inline c_stretched_coefficients(::Type{Float32}, n_faces, edges, edge_stride, coefficients, coefficients_len) =
    @ccall $(entry(41))(n_faces::Int64, raw(edges)::Ptr{Cvoid}, edge_stride::Int64, raw(coefficients)::Ptr{Cvoid}, coefficients_len::Int64)::Int32

@inline c_reconstruct_stretched(::Type{Float32}, scheme, n_faces, coefficients, coefficients_len, u, u_stride, minus, plus, out_stride) =
    @ccall $(entry(42))(raw(scheme)::Ptr{Cvoid}, n_faces::Int64, raw(coefficients)::Ptr{Cvoid}, coefficients_len::Int64, raw(u)::Ptr{Cvoid}, u_stride::Int64, raw(minus)::Ptr{Cvoid}, raw(plus)::Ptr{Cvoid}, out_stride::Int64)::Int32

@inline c_reconstruct_stretched_lines(::Type{Float32}, scheme, rank, shape, axis, coefficients, coefficients_len, u, u_strides, minus, plus, out_strides) =
    @ccall $(entry(43))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, raw(coefficients)::Ptr{Cvoid}, coefficients_len::Int64, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(minus)::Ptr{Cvoid}, raw(plus)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_edges(::Type{Float32}, scheme, rank, shape, axis, ends, u, u_strides, mask, mask_strides, low, high, out_strides) =
    @ccall $(entry(44))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(mask)::Ptr{Cvoid}, raw(mask_strides)::Ptr{Cvoid}, raw(low)::Ptr{Cvoid}, raw(high)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_upwind_flux(::Type{Float32}, scheme, rank, shape, axis, ends, u, u_strides, mask, mask_strides, velocity, velocity_strides, flux, flux_strides) =
    @ccall $(entry(45))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(mask)::Ptr{Cvoid}, raw(mask_strides)::Ptr{Cvoid}, raw(velocity)::Ptr{Cvoid}, raw(velocity_strides)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(flux_strides)::Ptr{Cvoid})::Int32

@inline c_derivative(::Type{Float32}, scheme, rank, shape, axis, ends, spacing, u, u_strides, backward, forward, out_strides) =
    @ccall $(entry(46))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, spacing::Float64, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(backward)::Ptr{Cvoid}, raw(forward)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_cell_weights(::Type{Float32}, scheme, rank, shape, axis, ends, u, u_strides, smoothness, low, high, out_strides) =
    @ccall $(entry(47))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(smoothness)::Ptr{Cvoid}, raw(low)::Ptr{Cvoid}, raw(high)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_weighted_edges(::Type{Float32}, scheme, lop, rank, shape, axis, ends, u, u_strides, low_weights, high_weights, weight_strides, low, high, out_strides) =
    @ccall $(entry(48))(raw(scheme)::Ptr{Cvoid}, lop::Int32, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, raw(u)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(low_weights)::Ptr{Cvoid}, raw(high_weights)::Ptr{Cvoid}, raw(weight_strides)::Ptr{Cvoid}, raw(low)::Ptr{Cvoid}, raw(high)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_reconstruct_waves(::Type{Float32}, scheme, n_faces, n_variables, u, flux, u_strides, left, right, matrix_strides, speeds, speed_strides, minus, plus, out_strides) =
    @ccall $(entry(49))(raw(scheme)::Ptr{Cvoid}, n_faces::Int64, n_variables::Int32, raw(u)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(left)::Ptr{Cvoid}, raw(right)::Ptr{Cvoid}, raw(matrix_strides)::Ptr{Cvoid}, raw(speeds)::Ptr{Cvoid}, raw(speed_strides)::Ptr{Cvoid}, raw(minus)::Ptr{Cvoid}, raw(plus)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_reconstruct_waves_lines(::Type{Float32}, scheme, rank, shape, axis, ends, n_variables, u, flux, u_strides, left, right, matrix_strides, speeds, speed_strides, minus, plus, out_strides) =
    @ccall $(entry(50))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, n_variables::Int32, raw(u)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(u_strides)::Ptr{Cvoid}, raw(left)::Ptr{Cvoid}, raw(right)::Ptr{Cvoid}, raw(matrix_strides)::Ptr{Cvoid}, raw(speeds)::Ptr{Cvoid}, raw(speed_strides)::Ptr{Cvoid}, raw(minus)::Ptr{Cvoid}, raw(plus)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid})::Int32

@inline c_split_flux(::Type{Float32}, scheme, rank, shape, axis, ends, n_variables, up, down, strides, left, right, matrix_strides, flux, flux_strides) =
    @ccall $(entry(51))(raw(scheme)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, n_variables::Int32, raw(up)::Ptr{Cvoid}, raw(down)::Ptr{Cvoid}, raw(strides)::Ptr{Cvoid}, raw(left)::Ptr{Cvoid}, raw(right)::Ptr{Cvoid}, raw(matrix_strides)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(flux_strides)::Ptr{Cvoid})::Int32

@inline c_euler_split_flux(::Type{Float32}, scheme, gamma, rank, shape, axis, ends, n_variables, q, q_strides, up, down, strides, normals, normal_strides, flux, flux_strides, report) =
    @ccall $(entry(52))(raw(scheme)::Ptr{Cvoid}, gamma::Float64, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, n_variables::Int32, raw(q)::Ptr{Cvoid}, raw(q_strides)::Ptr{Cvoid}, raw(up)::Ptr{Cvoid}, raw(down)::Ptr{Cvoid}, raw(strides)::Ptr{Cvoid}, raw(normals)::Ptr{Cvoid}, raw(normal_strides)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(flux_strides)::Ptr{Cvoid}, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_fd_flux(::Type{Float32}, scheme, euler, rank, shape, axis, ends, n_variables, q, q_strides, metrics, metric_strides, least_speeds, up, down, strides, chosen, chosen_strides, flux, flux_strides, report) =
    @ccall $(entry(53))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, rank::Int32, raw(shape)::Ptr{Cvoid}, axis::Int32, ends::Int32, n_variables::Int32, raw(q)::Ptr{Cvoid}, raw(q_strides)::Ptr{Cvoid}, raw(metrics)::Ptr{Cvoid}, raw(metric_strides)::Ptr{Cvoid}, raw(least_speeds)::Ptr{Cvoid}, raw(up)::Ptr{Cvoid}, raw(down)::Ptr{Cvoid}, raw(strides)::Ptr{Cvoid}, raw(chosen)::Ptr{Cvoid}, raw(chosen_strides)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(flux_strides)::Ptr{Cvoid}, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_sweep(::Type{Float32}, scheme, euler, velocities, axis, wave_speed, dt_over_dx, n_faces, q, q_stride, q_variable_stride, flux, flux_stride, flux_variable_stride, scratch, scratch_len, report) =
    @ccall $(entry(54))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, velocities::Int32, axis::Int32, wave_speed::Float64, dt_over_dx::Float64, n_faces::Int64, raw(q)::Ptr{Cvoid}, q_stride::Int64, q_variable_stride::Int64, raw(flux)::Ptr{Cvoid}, flux_stride::Int64, flux_variable_stride::Int64, raw(scratch)::Ptr{Cvoid}, scratch_len::Int64, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_rhs(::Type{Float32}, scheme, euler, grid, pool, dt, wave_speeds, row_begin, row_end, q, out, out_strides, scratch, scratch_len, report) =
    @ccall $(entry(55))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(pool)::Ptr{Cvoid}, dt::Float64, raw(wave_speeds)::Ptr{Cvoid}, row_begin::Int64, row_end::Int64, raw(q)::Ptr{Cvoid}, raw(out)::Ptr{Cvoid}, raw(out_strides)::Ptr{Cvoid}, raw(scratch)::Ptr{Cvoid}, scratch_len::Int64, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_stage(::Type{Float32}, scheme, euler, grid, pool, stage, dt, wave_speeds, row_begin, row_end, base, q, out, scratch, scratch_len, report) =
    @ccall $(entry(56))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(pool)::Ptr{Cvoid}, stage::Int32, dt::Float64, raw(wave_speeds)::Ptr{Cvoid}, row_begin::Int64, row_end::Int64, raw(base)::Ptr{Cvoid}, raw(q)::Ptr{Cvoid}, raw(out)::Ptr{Cvoid}, raw(scratch)::Ptr{Cvoid}, scratch_len::Int64, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_wave_speeds(::Type{Float32}, scheme, euler, grid, q, report) =
    @ccall $(entry(57))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(q)::Ptr{Cvoid}, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_step(::Type{Float32}, scheme, euler, grid, pool, dt, q, scratch, scratch_len, report) =
    @ccall $(entry(58))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(pool)::Ptr{Cvoid}, dt::Float64, raw(q)::Ptr{Cvoid}, raw(scratch)::Ptr{Cvoid}, scratch_len::Int64, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_advance(::Type{Float32}, scheme, euler, grid, pool, t_start, t_end, max_steps, q, scratch, scratch_len, report) =
    @ccall $(entry(59))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(pool)::Ptr{Cvoid}, t_start::Float64, t_end::Float64, max_steps::Int64, raw(q)::Ptr{Cvoid}, raw(scratch)::Ptr{Cvoid}, scratch_len::Int64, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_to_conserved(::Type{Float32}, euler, grid, primitive, conserved, report) =
    @ccall $(entry(60))(raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(primitive)::Ptr{Cvoid}, raw(conserved)::Ptr{Cvoid}, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_to_primitive(::Type{Float32}, euler, grid, conserved, primitive, report) =
    @ccall $(entry(61))(raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(conserved)::Ptr{Cvoid}, raw(primitive)::Ptr{Cvoid}, raw(report)::Ptr{Cvoid})::Int32

@inline c_euler_fluxes(::Type{Float32}, scheme, euler, grid, pool, axis, dt, wave_speeds, q, areas, area_strides, flux, flux_strides, scratch, scratch_len, report) =
    @ccall $(entry(62))(raw(scheme)::Ptr{Cvoid}, raw(euler)::Ptr{Cvoid}, raw(grid)::Ptr{Cvoid}, raw(pool)::Ptr{Cvoid}, axis::Int32, dt::Float64, raw(wave_speeds)::Ptr{Cvoid}, raw(q)::Ptr{Cvoid}, raw(areas)::Ptr{Cvoid}, raw(area_strides)::Ptr{Cvoid}, raw(flux)::Ptr{Cvoid}, raw(flux_strides)::Ptr{Cvoid}, raw(scratch)::Ptr{Cvoid}, scratch_len::Int64, raw(report)::Ptr{Cvoid})::Int32
