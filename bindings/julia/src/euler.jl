# The Euler calls that only read a state.

# Makes a call that takes the scratch of a stage after these arguments, and returns its report.
function over_block(call::F, problem::Problem, q::AbstractArray, work, threads, middle::Tuple) where {F}
    status, report = with_room(c_euler_stage_scratch, problem, q, work, threads) do pool, scratch
        filled = Ref(NO_REPORT)
        call(eltype(q), arguments(problem)..., pool, middle..., scratch, length(scratch), filled), filled[]
    end
    return conclude(status, report, problem.ghosts)
end

# The size of a state without its ghosts, from the options of a call.
function interior_size(q::AbstractArray{<:Any,N}, options) where {N}
    ghosts = by_axis(Int, get(options, :ghosts, 0), :ghosts, Val(N - 1))
    return (size(q, 1), map((n, layers) -> max(n - 2 * layers, 0), Base.tail(size(q)), ghosts)...)
end

"""
    rate, report = rhs(q, spacing; dt = 0, wave_speeds = nothing, options...)

The rate of change of the state `q[m, i, j, k]`, for your own time stepping. It has the size of `q`
without its ghosts. The limiter keeps a forward step of `dt` positive, and with 0 guards only the
faces. Give the `wave_speeds` of all your blocks, so that two agree on the flux between them. The
other arguments are those of [`step!`](@ref).

# Example
```julia
rate, report = Lopweno.rhs(Lopweno.to_conserved(ones(4, 26, 16)), 0.1; ghosts = 3)  # 4 by 20 by 10
```
"""
rhs(q::AbstractArray{<:Real}, spacing; options...) =
    rhs!(Array{precision_of(q)}(undef, interior_size(q, options)), q, spacing; options...)

"""
    rate, report = rhs!(rate, q, spacing; options...)

[`rhs`](@ref) into an array or a strided view of the size of `q` without its ghosts.

# Example
```julia
q = Lopweno.to_conserved(ones(3, 50))
Lopweno.rhs!(similar(q), q, 0.02; work = Lopweno.Workspace(q))
```
"""
function rhs!(
    rate::AbstractArray, state::AbstractArray{<:Real}, spacing;
    dt::Real = 0, wave_speeds = nothing, work = nothing, threads = nothing, options...,
)
    q = readable(state)
    problem = Problem(q, spacing; options...)
    check_output(eltype(q), rate, interior_size(problem))
    middle = dt, speeds_for(problem, wave_speeds), 0, last(size(rate)), q, rate, strides_of(rate)
    return rate, over_block(c_euler_rhs, problem, q, work, threads, middle)
end

"""
    out, report = stage(q, spacing, dt, number; base = nothing, wave_speeds = nothing, options...)

Stage 1, 2 or 3 of a step, between which you fill the ghosts of your blocks. `q[m, i, j, k]` is the
result of the stage before, and `base` the state at the start of the step, which stages 2 and 3 need.
Give the `wave_speeds` of `q` over all your blocks, so that two agree on the flux between them. The
report has those of the result. The other arguments are those of [`step!`](@ref).

# Example
```julia
start = Lopweno.to_conserved(ones(3, 50))
q = foldl((q, number) -> Lopweno.stage(q, 0.02, 1e-3, number; base = start)[1], 1:3; init = start)
```
"""
stage(q::AbstractArray{<:Real}, spacing, dt::Real, number::Integer; options...) =
    stage!(writable_copy(q), q, spacing, dt, number; options...)

"""
    out, report = stage!(out, q, spacing, dt, number; options...)

[`stage`](@ref) into an array or a strided view of the size of `q`, whose ghosts are left alone. It
may be `base`, but not `q`. Arrays whose strides differ go by way of copies.

# Example
```julia
q = Lopweno.to_conserved(ones(3, 56))
Lopweno.stage!(similar(q), q, 0.02, 1e-3, 1; ghosts = 3)
```
"""
function stage!(
    out::AbstractArray, state::AbstractArray{<:Real}, spacing, dt::Real, number::Integer;
    base = nothing, options...,
)
    1 <= number <= 3 || throw(ArgumentError("the number of a stage is 1, 2 or 3"))
    number == 1 || base !== nothing ||
        throw(ArgumentError("stages 2 and 3 need base, the state at the start of the step"))
    q, T = readable(state), precision_of(state)
    start = input(T, something(base, q), size(q), :base)
    check_output(T, out, size(q))
    if strides_of(q) == strides_of(start) == strides_of(out)
        return out, stage_alike(out, q, start, spacing, dt, number; options...)
    end
    result = writable_copy(out)
    report = stage_alike(result, writable_copy(q), writable_copy(start), spacing, dt, number; options...)
    return copyto!(out, result), report
end

function stage_alike(
    out, q, base, spacing, dt, number; wave_speeds = nothing, work = nothing, threads = nothing, options...,
)
    problem = Problem(q, spacing; options...)
    start = dt, speeds_for(problem, wave_speeds), 0, last(interior_size(problem))
    number == 1 && return over_block(c_euler_stage, problem, q, work, threads, (1, start..., nothing, q, out))
    return over_block(c_euler_stage, problem, q, work, threads, (number, start..., base, q, out))
end

"""
    flux, report = fluxes(q, spacing, axis; areas = nothing, options...)

The numerical fluxes across axis 1, 2 or 3 of the state `q[m, i, j, k]`. They have no ghosts, and one
more face than cells along the axis. On a body-fitted grid, `areas[:, i, j, k]` is each face's normal
times its area, and the result the flux through the whole face. The other arguments are those of
[`rhs`](@ref).

# Example
```julia
flux, report = Lopweno.fluxes(Lopweno.to_conserved(ones(4, 20, 10)), 0.1, 2)  # 4 by 20 by 11
```
"""
function fluxes(q::AbstractArray{<:Real}, spacing, axis::Integer; options...)
    flux = Array{precision_of(q)}(undef, resized(interior_size(q, options), dimension_of(axis, q), 1))
    return fluxes!(flux, q, spacing, axis; options...)
end

"""
    flux, report = fluxes!(flux, q, spacing, axis; options...)

[`fluxes`](@ref) into an array or a strided view with one more face than cells along the axis.

# Example
```julia
Lopweno.fluxes!(zeros(3, 51), Lopweno.to_conserved(ones(3, 50)), 0.02, 1)
```
"""
function fluxes!(
    flux::AbstractArray, state::AbstractArray{<:Real}, spacing, axis::Integer;
    dt::Real = 0, wave_speeds = nothing, areas = nothing, work = nothing, threads = nothing, options...,
)
    q = readable(state)
    problem = Problem(q, spacing; options...)
    check_output(eltype(q), flux, resized(interior_size(problem), dimension_of(axis, q), 1))
    vectors = apart(input(eltype(q), areas, (ndims(q) - 1, Base.tail(size(flux))...), :areas), flux)
    middle = axis - 1, dt, speeds_for(problem, wave_speeds), q, vectors, strides_of(vectors), flux, strides_of(flux)
    return flux, over_block(c_euler_fluxes, problem, q, work, threads, middle)
end

function survey(q::AbstractArray, problem::Problem)
    filled = Ref(NO_REPORT)
    status = c_euler_wave_speeds(eltype(q), arguments(problem)..., q, filled)
    return conclude(status, filled[], problem.ghosts)
end

"""
    speeds = wave_speeds(q, spacing; options...)

The greatest `|u| + c` along each axis of the state `q[m, i, j, k]`, in its cells and in the ghosts
that you have filled. The arguments are those of [`step!`](@ref).

# Example
```julia
a_x, a_y = Lopweno.wave_speeds(Lopweno.to_conserved(ones(4, 20, 10)), 0.1)
```
"""
function wave_speeds(state::AbstractArray{<:Real}, spacing; work = nothing, threads = nothing, options...)
    q = readable(state)
    return survey(q, Problem(q, spacing; options...)).wave_speeds
end

"""
    dt = time_step(q, spacing; wave_speeds = nothing, options...)

The time step that the CFL number allows the state `q[m, i, j, k]`, or else the `wave_speeds` of all
your blocks. The other arguments are those of [`step!`](@ref).

# Example
```julia
dt = Lopweno.time_step(Lopweno.to_conserved(ones(3, 50)), 0.02; cfl = 0.4)
```
"""
function time_step(
    state::AbstractArray{<:Real}, spacing; wave_speeds = nothing, work = nothing, threads = nothing, options...,
)
    q = readable(state)
    problem, dt = Problem(q, spacing; options...), Ref(0.0)
    wave_speeds === nothing && return survey(q, problem).time_step
    check(c_euler_time_step(problem.euler, problem.grid, speeds_for(problem, wave_speeds), dt))
    return dt[]
end
