# Euler steps.

"""
    q, report = step!(q, spacing, dt; options...)

One third-order Runge-Kutta step of the Euler equations. `q[m, i]`, `q[m, i, j]` or `q[m, i, j, k]`
holds density, 1 to 3 momenta and total energy. Any ghosts stay as they are during the step.
`spacing` is the width of a cell, as one number or one for each axis. `report.time_step` is the
stable `dt` for the next call. A failure throws a [`StatusError`](@ref) and leaves `q` as it was.

# Options
Those of [`reconstruct`](@ref), and:
- `boundary`: `:transmissive` (default), `:reflecting`, `:periodic`, `:hydrostatic` or a fixed state
  `(density, velocities..., pressure)`; or a tuple of those for x low, x high, y low and so on.
  It is `:host` where you fill three layers of ghosts, which is the default on an axis that has ghosts.
- `ghosts`: the layers of ghost cells at both ends of each axis, as one number or one for each axis.
- `gamma`: the ratio of specific heats, 1.4 by default.
- `variables`: `:characteristic` (default), `:component` or `:primitive`.
- `flux`: `:glf` (default), `:llf`, `:hllc`, `:hllc_lm` or `:roe`.
- `form`: `:fv` for cell averages (default) or `:fd` for point values.
- `positivity`: whether to keep density and pressure positive, `true` by default.
- `safeguards`: `true` (default), or `false` for the published methods as they are.
- `gravity`: the acceleration, with a component for each axis. Missing ones are 0, with a warning.
- `tolerance`: faces that are smoother than this take the linear scheme; 0 by default.
- `cfl`: the CFL number of the time steps that the library chooses, 0.5 by default.
- `threads`: how many threads to start for this one call.
- `work`: a [`Workspace`](@ref), whose threads and scratch are used again.

# Example
```julia
q = Lopweno.to_conserved(ones(3, 50))
q, report = Lopweno.step!(q, 0.02, Lopweno.time_step(q, 0.02); boundary = :periodic)
```
"""
function step!(q::AbstractArray{<:Real}, spacing, dt::Real; work = nothing, threads = nothing, options...)
    check_output(precision_of(q), q, size(q))
    problem = Problem(q, spacing; options...)
    status, report = with_room(c_euler_step_scratch, problem, q, work, threads) do pool, scratch
        filled = Ref(NO_REPORT)
        c_euler_step(eltype(q), arguments(problem)..., pool, dt, q, scratch, length(scratch), filled), filled[]
    end
    return q, conclude(status, report, problem.ghosts, q)
end

"""
    q, report = step(q, spacing, dt; options...)

[`step!`](@ref) on a copy of the state `q[m, i, j, k]`.

# Example
```julia
q, report = Lopweno.step(Lopweno.to_conserved(ones(3, 50)), 0.02, 1e-3)
```
"""
step(q::AbstractArray{<:Real}, spacing, dt::Real; options...) =
    step!(writable_copy(q), spacing, dt; options...)

# An advance returns to Julia after about this many updates of an element, to let in the collector.
const PIECE = 2^21
const MOST_STEPS = 100_000_000

# The report of a later piece of an advance, with the counts of those before it.
added(before::CReport, last::CReport) = CReport(
    last.size, last.cell, before.limited_faces + last.limited_faces, before.steps + last.steps,
    before.retries + last.retries, last.time, last.time_step, last.wave_speeds,
    before.smooth_faces + last.smooth_faces, before.rough_faces + last.rough_faces,
    before.safeguarded_faces + last.safeguarded_faces,
)

function advance_in_pieces(problem::Problem, q::AbstractArray, pool, scratch, start, stop, limit)
    total, now = NO_REPORT, Float64(start)
    while true
        steps, filled = min(limit - total.steps, max(1, PIECE ÷ max(1, length(q)))), Ref(NO_REPORT)
        status = c_euler_advance(
            eltype(q), arguments(problem)..., pool, now, stop, steps, q, scratch, length(scratch), filled,
        )
        total, now = added(total, filled[]), filled[].time
        status == ERR.step_limit && total.steps < limit || return status, total
        GC.safepoint()
    end
end

"""
    q, report = advance!(q, spacing, time; max_steps, options...)

Advances `q[m, i, j, k]` from 0 to `time`, or over `time = (start, stop)`, in steps that the CFL
number chooses. The other arguments are those of [`step!`](@ref). If the flow fails or `max_steps` is
reached, `q` holds the last good step and the [`StatusError`](@ref) its time. To go on from there
gives the bits of an unbroken run.

# Example
```julia
q = Lopweno.to_conserved([repeat([1, 0, 1], 1, 100) repeat([0.125, 0, 0.1], 1, 100)])  # Sod
q, report = Lopweno.advance!(q, 1 / 200, 0.2; flux = :hllc)
```
"""
function advance!(
    q::AbstractArray{<:Real}, spacing, time::Union{Real,Tuple{Real,Real}};
    max_steps::Optional{Integer} = nothing, work = nothing, threads = nothing, options...,
)
    check_output(precision_of(q), q, size(q))
    start, stop = time isa Real ? (0, time) : time
    problem, limit = Problem(q, spacing; options...), given(:max_steps, something(max_steps, MOST_STEPS))
    status, report = with_room(c_euler_step_scratch, problem, q, work, threads) do pool, scratch
        advance_in_pieces(problem, q, pool, scratch, start, stop, limit)
    end
    return q, conclude(status, report, problem.ghosts, q)
end

"""
    q, report = advance(q, spacing, time; options...)

[`advance!`](@ref) on a copy of the state `q[m, i, j, k]`.

# Example
```julia
q, report = Lopweno.advance(Lopweno.to_conserved(ones(4, 20, 10)), 0.1, 0.5; threads = 2)
```
"""
advance(q::AbstractArray{<:Real}, spacing, time; options...) =
    advance!(writable_copy(q), spacing, time; options...)
