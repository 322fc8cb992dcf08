# The flux of a finite-difference code for an ideal gas, from its state alone.

# The options of the other Euler calls that this one lacks.
const GRID_OPTIONS = (
    :variables, :flux, :form, :safeguards, :gravity, :cfl, :boundary, :ghosts, :threads, :work, :dt, :wave_speeds,
    :areas,
)

@noinline not_for_fd_flux(name::Symbol) = throw(ArgumentError(
    "fd_flux has no option $name: of the Euler options it takes only gamma, tolerance and positivity",
))

# The lines of cells, the size of the fluxes, and the Euler options.
@inline function fd_method(
    q::AbstractArray; gamma::Optional{Real} = nothing, tolerance::Real = 0, positivity::Bool = true, options...,
)
    foreach(name -> name in GRID_OPTIONS && not_for_fd_flux(name), keys(options))
    lines, shape = split_lines(q; options...)
    require_gas(q)
    limiter = positivity ? POSITIVITY.on : POSITIVITY.off
    return lines, shape, CEuler(sizeof(CEuler), 0, 0, 0, limiter, given(:gamma, gamma), 0, (0, 0, 0), tolerance, 0, 0)
end

own_parts(::Type, ::Nothing, ::Nothing, ::Tuple) = nothing, nothing
function own_parts(::Type{T}, up, down, shape::Tuple) where {T}
    (up === nothing || down === nothing) && throw(ArgumentError("up and down go together"))
    return alike(input(T, up, shape, :up), input(T, down, shape, :down))
end

speed_floors(::Nothing) = nothing
function speed_floors(speeds)
    speeds isa Union{Tuple,AbstractVector} && length(speeds) == 3 ||
        throw(DimensionMismatch("least_speeds must be three numbers, for u - c, u and u + c"))
    slow, middle, fast = speeds
    return Float64(slow), Float64(middle), Float64(fast)
end

# The array itself if it holds the library's integers, or else a copy that does.
face_flags(::Nothing, ::Tuple) = nothing
face_flags(chosen::AbstractArray{<:Integer}, faces::Tuple) =
    input(Int32, eltype(chosen) <: Union{Int32,Bool} ? chosen : map(!iszero, chosen), faces, :chosen)
face_flags(other, ::Tuple) =
    throw(ArgumentError("chosen must be an array of booleans or integers, not a $(typeof(other))"))

"""
    flux, report = fd_flux(q; axis = 1, ends = :extend, metrics = nothing, options...)

The numerical flux of finite differences for an ideal gas, from point values `q[m, i, j, k]` of the
conserved state, not times a Jacobian. Each wave is split with its own speed, and a uniform stream is
kept on any grid. `axis` counts `i`, `j` and `k`, and the faces are those of [`upwind_flux`](@ref), but
`ends` may not be `:reduce`. Besides those of [`reconstruct`](@ref), the options are:

- `metrics`: each cell's area vector across the axis as `metrics[:, i, j, k]`, with a component for each
  momentum, or one vector for all cells. By default it is a unit vector along the axis.
- `least_speeds`: floors for the speeds of `u - c`, `u` and `u + c`, in the units of the metrics.
- `up`, `down`: the parts of a flux that you have split yourself. The result is then that of
  [`euler_split_flux`](@ref) with the metrics as normals. Nothing is limited, and `least_speeds` is refused.
- `gamma`, `tolerance`, `positivity`: as for [`step!`](@ref), whose other options this call does not take.

To find only some faces, give `chosen` to [`fd_flux!`](@ref).

# Example
```julia
flux, report = Lopweno.fd_flux(Lopweno.to_conserved(ones(4, 20, 10)); axis = 2, order = 7)  # 4 by 20 by 11
```
"""
function fd_flux(
    q::AbstractArray{<:Real};
    metrics = nothing, least_speeds = nothing, up = nothing, down = nothing, chosen = nothing, options...,
)
    chosen === nothing || throw(ArgumentError("chosen needs fd_flux!, whose output holds the fluxes of the other faces"))
    flux = Array{precision_of(q)}(undef, fd_method(q; options...)[2])
    return fd_flux!(flux, q; metrics = metrics, least_speeds = least_speeds, up = up, down = down, options...)
end

"""
    flux, report = fd_flux!(flux, q; chosen = nothing, options...)

[`fd_flux`](@ref) into an array or a strided view `flux[m, i, j, k]`.

`chosen[i, j, k]` has a boolean or an integer for each face. Where it is false or 0, `flux` keeps its
values, and only the cells that chosen faces read need be valid. An array of `Int32` is used where it
lies, and any other is copied. If a cell is not valid, the chosen fluxes are undefined.

# Example
```julia
Lopweno.fd_flux!(zeros(3, 21), Lopweno.to_conserved(ones(3, 20)); chosen = (1:21) .> 10)
```
"""
function fd_flux!(
    flux::AbstractArray, state::AbstractArray{<:Real,N};
    metrics = nothing, least_speeds = nothing, up = nothing, down = nothing, chosen = nothing, options...,
) where {N}
    (lines, shape, euler), q, T = fd_method(state; options...), readable(state), precision_of(state)
    check_output(T, flux, shape)
    vectors = face_table(T, metrics, (shape[1] - 2,), Base.tail(size(q)), :metrics)
    up_part, down_part = own_parts(T, up, down, size(q))
    flags, report = face_flags(chosen, Base.tail(shape)), Ref(NO_REPORT)
    status = c_euler_fd_flux(
        T, lines.scheme, euler, Base.tail(arguments(lines))..., shape[1], q, strides_of(q),
        vectors, table_strides(vectors, Val(N)), speed_floors(least_speeds), up_part, down_part, strides_of(up_part),
        flags, strides_of(flags), flux, strides_of(flux), report,
    )
    return flux, conclude(status, report[], map(_ -> 0, lines.shape))
end
