# Finds the library, and turns its statuses into exceptions.

const Precision = Union{Float32,Float64}
const Optional{T} = Union{Nothing,T}

function library_path()::String
    haskey(ENV, "LOPWENO_LIBRARY") && return ENV["LOPWENO_LIBRARY"]
    # This file is in share/lopweno/julia/src when installed, and else in bindings/julia/src.
    places = ["../../../../lib", "../../../../lib64", "../../../../bin", "../../../target/release"]
    directories = [normpath(joinpath(@__DIR__, place)) for place in places]
    return Libdl.find_library(["liblopweno", "lopweno"], directories)
end

function load_library()
    path = library_path()
    isempty(path) && error("lopweno's shared library was not found: set LOPWENO_LIBRARY to its path")
    library = Libdl.dlopen(path)
    ENTRIES .= map(name -> Libdl.dlsym(library, name), SYMBOLS)
    return nothing
end

# The package imports without the library. The first call that needs it then looks again, and says what is wrong.
function __init__()
    try
        load_library()
    catch failure
        failure isa ErrorException || rethrow()
    end
end

@inline function entry(number::Int)
    ENTRIES[number] == C_NULL && load_library()
    return ENTRIES[number]
end

"""
    StatusError <: Exception

The library refused an argument, or the flow failed. The fields are:

- `status`: the number from `lopweno.h`.
- `cell`: the index in the array of the cell at fault, without the variable, or `nothing`.
- `time`: the time that [`advance!`](@ref) had reached.
- `report`: what the call had done if the flow failed, and otherwise `nothing`.
- `state`: the last good state after a step or an advance, and otherwise `nothing`.

# Example
```julia
try
    Lopweno.advance(Lopweno.to_conserved(ones(3, 50)), 0.02, 1; max_steps = 2)
catch failure
    @assert failure.report.steps == 2 && size(failure.state) == (3, 50)
end
```
"""
struct StatusError <: Exception
    status::Int32
    cell::Optional{CartesianIndex}
    time::Float64
    report::Optional{NamedTuple}
    state::Optional{AbstractArray}
end

StatusError(status::Integer, cell, time::Real) = StatusError(status, cell, time, nothing, nothing)

function Base.showerror(io::IO, failure::StatusError)
    print(io, "lopweno: ", unsafe_string(c_status_message(failure.status)))
    failure.cell === nothing || print(io, " (cell ", join(Tuple(failure.cell), ", "), ")")
    return nothing
end

check(status::Int32) = status == 0 ? nothing : throw(StatusError(status, nothing, 0.0))

# The frame that has called the package.
function caller()
    frames = stacktrace()
    outermost = findlast(frame -> dirname(String(frame.file)) == @__DIR__, frames)
    return frames[min(something(outermost, 0) + 1, end)]
end

# A logger shows each id once. After that neither `text()` nor the caller is worked out.
@noinline function warn(text::F, id::Symbol) where {F}
    @warn text() _id = id _group = :lopweno _file = String(caller().file) _line = caller().line maxlog = 1
    return nothing
end

const NO_REPORT = CReport(sizeof(CReport), (0, 0, 0), 0, 0, 0, 0, 0, (0, 0, 0), 0, 0, 0)

report_of(report::CReport, ::Val{D}) where {D} = (
    steps = report.steps,
    retries = report.retries,
    limited_faces = report.limited_faces,
    time = report.time,
    time_step = report.time_step,
    wave_speeds = ntuple(axis -> report.wave_speeds[axis], Val(min(D, 3))),
    smooth_faces = report.smooth_faces,
    rough_faces = report.rough_faces,
    safeguarded_faces = report.safeguarded_faces,
)

# The report of a call on an array with these ghosts on each axis, unless it has failed.
function conclude(status::Int32, report::CReport, ghosts::NTuple{D,Int}, state = nothing) where {D}
    status == 0 && return report_of(report, Val(D))
    ERR.not_finite <= status < ERR.internal || check(status)
    index = CartesianIndex(ntuple(axis -> Int(report.cell[axis]) + ghosts[axis] + 1, min(D, 3)))
    cell = status in (ERR.step_limit, ERR.stalled) ? nothing : index
    throw(StatusError(status, cell, report.time, report_of(report, Val(D)), state))
end
