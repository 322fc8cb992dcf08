# The line calls for arrays without ghosts.

# The arguments that these calls begin with.
struct Lines{N}
    scheme::CScheme
    shape::NTuple{N,Int64}
    dims::Int
    ends::Int32
end

@inline Lines(shape::Tuple; dims::Integer = 1, ends::Name = :extend, options...) =
    Lines(c_scheme(; options...), map(Int64, shape), Int(dims), code(ENDS, ends))

arguments(lines::Lines{N}) where {N} = (lines.scheme, N, lines.shape, lines.dims - 1, lines.ends)

# The size of the outputs: along dims, the cells plus one number less the order with ghosts, and plus
# another without.
output_size(lines::Lines, with::Int, without::Int) =
    resized(lines.shape, lines.dims, lines.ends == ENDS.ghosts ? with - lines.scheme.order : without)

"""
    low, high = edges(u; dims = 1, ends = :extend, mask = nothing, options...)

The values at both edges of each cell, in arrays of the size of `u`.

`ends` says what lies beyond the ends: `:extend` repeats the last cell, `:periodic` wraps round,
`:reduce` lowers the order towards them, and `:ghosts` returns only the cells that have a whole
stencil. A cell whose `mask` is 0 or false is solid: its edges are 0, and the order falls towards
it. The other options are those of [`reconstruct`](@ref).

Here `scheme` may also be a rule of your own, with LOP if `lop = true`. That is a function that gets a
tuple of a cell's indicators, as [`cell_weights`](@ref) finds them, and returns the factors of the
ideal weights. It takes no mask, bounds or reduced ends.

# Example
```julia
low, high = Lopweno.edges(rand(20, 30); ends = :periodic, order = 7)
cubed(s) = 1 .+ (abs(s[1] - s[3]) ./ (s .+ 1e-40)) .^ 3  # WENO-Z with p = 3
low, high = Lopweno.edges(rand(20); scheme = cubed, lop = true)
```
"""
function edges(u::AbstractArray{<:Real}; scheme = nothing, lop::Bool = false, mask = nothing, options...)
    low = Array{precision_of(u)}(undef, output_size(Lines(size(u); options...), 1, 0))
    return edges!(low, similar(low), u; scheme = scheme, lop = lop, mask = mask, options...)
end

"""
    edges!(low, high, u; options...)

[`edges`](@ref) into arrays or strided views of the size of `u`, or with `ends = :ghosts` shorter by
`order - 1`. One of them may be `nothing`.

# Example
```julia
Lopweno.edges!(nothing, zeros(20), rand(20))
```
"""
function edges!(
    low::Optional{AbstractArray}, high::Optional{AbstractArray}, cells::AbstractArray{<:Real};
    scheme::S = nothing, lop::Bool = false, mask = nothing, options...,
) where {S}
    if !(scheme isa Optional{Name})
        mask === nothing || throw(ArgumentError("a function as the scheme takes no mask"))
        return edges_by_rule!(scheme, lop, low, high, readable(cells); options...)
    end
    lop && throw(ArgumentError("lop goes with a function as the scheme: a name has it as in :lop_z"))
    lines, u, T = Lines(size(cells); scheme = scheme, options...), readable(cells), precision_of(cells)
    flags = apart(apart(input(T, mask, size(u), :mask), low), high)
    return write_pair(T, low, high, output_size(lines, 1, 0)) do first, second, steps
        c_edges(eltype(u), arguments(lines)..., u, strides_of(u), flags, strides_of(flags), first, second, steps)
    end
end

"""
    flux = upwind_flux(u, velocity; options...)

The velocity at each face times the state upwind of it. A line of `n` cells has `n + 1` faces, face
`k` being the low face of cell `k`. `velocity` is one number, or has the size of the result. The
options are those of [`edges`](@ref).

# Example
```julia
flux = Lopweno.upwind_flux(rand(20), -1.0; ends = :periodic, bounds = (0, 1))  # 21 faces
```
"""
function upwind_flux(u::AbstractArray{<:Real}, velocity; mask = nothing, options...)
    flux = Array{precision_of(u)}(undef, output_size(Lines(size(u); options...), 0, 1))
    return upwind_flux!(flux, u, velocity; mask = mask, options...)
end

"""
    upwind_flux!(flux, u, velocity; options...)

[`upwind_flux`](@ref) into an array or a strided view with `n + 1` faces, or with `ends = :ghosts`
`n - order`.

# Example
```julia
Lopweno.upwind_flux!(zeros(21), rand(20), randn(21))
```
"""
function upwind_flux!(flux::AbstractArray, cells::AbstractArray{<:Real}, velocity; mask = nothing, options...)
    lines, u, T = Lines(size(cells); options...), readable(cells), precision_of(cells)
    check_output(T, flux, output_size(lines, 0, 1))
    flags = apart(input(T, mask, size(u), :mask), flux)
    speeds = velocity isa Real ? (T(velocity),) : apart(input(T, velocity, size(flux), :velocity), flux)
    speed_strides = velocity isa Real ? map(zero, lines.shape) : strides_of(speeds)
    check(c_upwind_flux(
        T, arguments(lines)..., u, strides_of(u), flags, strides_of(flags), speeds, speed_strides,
        flux, strides_of(flux),
    ))
    return flux
end

"""
    backward, forward = derivative(u, spacing; options...)

The one-sided derivatives of Hamilton-Jacobi WENO at points that lie `spacing` apart, in arrays of
the size of `u`. The options are those of [`edges`](@ref), but for `mask`. Here `:extend` repeats the
last slope.

# Example
```julia
backward, forward = Lopweno.derivative(abs.(-1:0.1:1), 0.1)
```
"""
function derivative(u::AbstractArray{<:Real}, spacing::Real; options...)
    backward = Array{precision_of(u)}(undef, output_size(Lines(size(u); options...), -1, 0))
    return derivative!(backward, similar(backward), u, spacing; options...)
end

"""
    derivative!(backward, forward, u, spacing; options...)

[`derivative`](@ref) into arrays or strided views of the size of `u`, or with `ends = :ghosts`
shorter by `order + 1`. One of them may be `nothing`.

# Example
```julia
Lopweno.derivative!(zeros(20), zeros(20), rand(20), 0.1)
```
"""
function derivative!(
    backward::Optional{AbstractArray}, forward::Optional{AbstractArray}, points::AbstractArray{<:Real},
    spacing::Real; options...,
)
    lines, u, T = Lines(size(points); options...), readable(points), precision_of(points)
    return write_pair(T, backward, forward, output_size(lines, -1, 0)) do first, second, steps
        c_derivative(eltype(u), arguments(lines)..., spacing, u, strides_of(u), first, second, steps)
    end
end
