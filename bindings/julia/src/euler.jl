# Euler steps.

# Calls `call(report)` for a status, and returns the report or throws.
function reported(call::Function, grid::CGrid)
    filled = Ref(CReport(sizeof(CReport), (0, 0, 0), 0, 0, 0, 0, 0, (0, 0, 0), 0, 0))
    status = call(filled)
    report = filled[]
    check(status, report, grid)
    return (
        steps = report.steps,
        retries = report.retries,
        limited_faces = report.limited_faces,
        time = report.time,
        time_step = report.time_step,
        wave_speeds = ntuple(axis -> report.wave_speeds[axis], Int(grid.dimensions)),
        smooth_faces = report.smooth_faces,
        rough_faces = report.rough_faces,
    )
end

"""
    q, report = step!(q, spacing, dt; work = Workspace(q), options...)

One third-order Runge-Kutta step of the Euler equations. `q[m, i]`, `q[m, i, j]` or `q[m, i, j, k]`
holds density, 1 to 3 momenta and total energy, without ghost cells. `spacing` has the width of a
cell along each axis. `report.time_step` is the stable `dt` for the next call. A failure throws a
[`StatusError`](@ref) and leaves `q` as it was.

# Options
Those of [`reconstruct`](@ref), and:
- `boundary`: `:transmissive` (default), `:reflecting`, `:periodic`, `:hydrostatic` or a fixed state
  `(density, velocities..., pressure)`; or a tuple of those for x low, x high, y low and so on.
- `gamma`: the ratio of specific heats, 1.4 by default.
- `variables`: `:characteristic` (default), `:component` or `:primitive`.
- `flux`: `:glf` (default), `:llf`, `:hllc`, `:hllc_lm` or `:roe`.
- `form`: `:fv` for cell averages (default) or `:fd` for point values.
- `positivity`: whether to keep density and pressure positive, `true` by default.
- `gravity`: the acceleration along each axis.
- `tolerance`: faces that are smoother than this take the linear scheme; 0 by default.
- `cfl`: the CFL number of the time steps that the library chooses, 0.5 by default.
"""
function step!(
    q::StridedArray{T}, spacing, dt::Real; work::Workspace{T} = Workspace(q), options...,
) where {T<:Precision}
    scheme, euler, grid = c_problem(q, spacing; options...)
    scratch = scratch_for(work, grid)
    f = entry(T, :lopweno_euler_step_f64, :lopweno_euler_step_f32)
    result = reported(grid) do report
        GC.@preserve q begin
            @ccall $f(
                scheme::Ref{CScheme}, euler::Ref{CEuler}, grid::Ref{CGrid}, work.pool::Ref{CPool},
                dt::Float64, pointer(q)::Ptr{T},
                scratch::Ptr{T}, length(scratch)::Int64, report::Ref{CReport},
            )::Int32
        end
    end
    return q, result
end

"""
    q, report = step(q, spacing, dt; options...)

[`step!`](@ref) on a copy.
"""
step(q::AbstractArray{<:Real}, spacing, dt::Real; options...) =
    step!(writable_copy(q), spacing, dt; options...)

"""
    q, report = advance!(q, spacing, time; max_steps, work = Workspace(q), options...)

Advances `q` from 0 to `time`, or over `time = (start, stop)`, in steps that the CFL number chooses.
The arguments are those of [`step!`](@ref). If the flow fails or `max_steps` is reached, `q` holds
the last good step and the [`StatusError`](@ref) its time. The call cannot be interrupted.
"""
function advance!(
    q::StridedArray{T},
    spacing,
    time::Union{Real,Tuple{Real,Real}};
    max_steps::Optional{Integer} = nothing,
    work::Workspace{T} = Workspace(q),
    options...,
) where {T<:Precision}
    t_start, t_end = time isa Real ? (0, time) : time
    scheme, euler, grid = c_problem(q, spacing; options...)
    scratch = scratch_for(work, grid)
    f = entry(T, :lopweno_euler_advance_f64, :lopweno_euler_advance_f32)
    result = reported(grid) do report
        GC.@preserve q begin
            @ccall $f(
                scheme::Ref{CScheme}, euler::Ref{CEuler}, grid::Ref{CGrid}, work.pool::Ref{CPool},
                t_start::Float64, t_end::Float64, given(:max_steps, max_steps)::Int64,
                pointer(q)::Ptr{T}, scratch::Ptr{T}, length(scratch)::Int64, report::Ref{CReport},
            )::Int32
        end
    end
    return q, result
end

"""
    q, report = advance(q, spacing, time; options...)

[`advance!`](@ref) on a copy.
"""
advance(q::AbstractArray{<:Real}, spacing, time; options...) =
    advance!(writable_copy(q), spacing, time; options...)

"""
    flux, report = fluxes(q, spacing, axis; dt = 0, areas = nothing, options...)

The numerical fluxes across an axis of the grid, at one more face than `q` has cells along it. The
limiter keeps the flow positive for a step of `dt`. On a body-fitted grid, `areas[:, i, j]` is each
face's normal times its area, and the result the flux through the whole face. See [`step!`](@ref).
"""
function fluxes(state::AbstractArray{<:Real}, spacing, axis::Integer; options...)
    q = readable(state)
    flux = Array{eltype(q)}(undef, resized(n -> n + 1, q, axis + 1))
    return fluxes!(flux, q, spacing, axis; options...)
end

"""
    flux, report = fluxes!(flux, q, spacing, axis; work = Workspace(q), options...)

[`fluxes`](@ref) into a given array or strided view.
"""
function fluxes!(
    flux::StridedArray{T}, q::StridedArray{T}, spacing, axis::Integer;
    dt::Real = 0, areas = nothing, work::Workspace{T} = Workspace(q), options...,
) where {T<:Precision}
    scheme, euler, grid = c_problem(q, spacing; options...)
    input(T, flux, resized(n -> n + 1, q, axis + 1))
    vectors = input(T, areas, (ndims(q) - 1, Base.tail(size(flux))...))
    scratch = scratch_for(work, grid; is_step = false)
    f = entry(T, :lopweno_euler_fluxes_f64, :lopweno_euler_fluxes_f32)
    result = reported(grid) do report
        GC.@preserve q vectors flux begin
            @ccall $f(
                scheme::Ref{CScheme}, euler::Ref{CEuler}, grid::Ref{CGrid}, work.pool::Ref{CPool},
                (axis - 1)::Int32, dt::Float64, C_NULL::Ptr{Float64}, pointer(q)::Ptr{T},
                address(vectors)::Ptr{T}, strides_of(vectors)::Ptr{Int64},
                pointer(flux)::Ptr{T}, strides_of(flux)::Ptr{Int64},
                scratch::Ptr{T}, length(scratch)::Int64, report::Ref{CReport},
            )::Int32
        end
    end
    return flux, result
end

"""
    dt = time_step(q, spacing; options...)

Checks a state, and gives the time step that the CFL number allows. See [`step!`](@ref).
"""
time_step(q::AbstractArray{<:Real}, spacing; options...) =
    survey(readable(q), spacing; options...).time_step

function survey(q::StridedArray{T}, spacing; options...) where {T<:Precision}
    scheme, euler, grid = c_problem(q, spacing; options...)
    f = entry(T, :lopweno_euler_wave_speeds_f64, :lopweno_euler_wave_speeds_f32)
    return reported(grid) do report
        GC.@preserve q begin
            @ccall $f(
                scheme::Ref{CScheme}, euler::Ref{CEuler}, grid::Ref{CGrid},
                pointer(q)::Ptr{T}, report::Ref{CReport},
            )::Int32
        end
    end
end
