# The line calls for arrays without ghosts.

# The size of the outputs: along dims, the cells plus one number with ghosts, and plus another without.
function shape_by_ends(u::AbstractArray, with::Integer, without::Integer, options)
    is_whole = code(ENDS, get(options, :ends, :extend)) == ENDS.ghosts
    change = is_whole ? with - get(options, :order, 5) : without
    return resized(n -> max(n + change, 0), u, get(options, :dims, 1))
end

# The arguments that these calls begin with.
function c_lines(u::StridedArray; dims::Integer = 1, ends::Name = :extend, options...)
    return c_scheme(; options...), ndims(u), collect(Int64, size(u)), dims - 1, code(ENDS, ends)
end

# A further input, in the precision of the data.
input(::Type, ::Nothing, ::Tuple) = nothing
function input(::Type{T}, array::AbstractArray{<:Real}, shape::Tuple) where {T}
    size(array) == shape || throw(DimensionMismatch(string("an input must have size ", shape)))
    return array isa StridedArray{T} ? array : dense_copy(T, array)
end

"""
    low, high = edges(u; dims = 1, ends = :extend, mask = nothing, options...)

The values at both edges of each cell, in arrays of the size of `u`.

`ends` says what lies beyond the ends: `:extend` repeats the last cell, `:periodic` wraps round,
`:reduce` lowers the order towards them, and `:ghosts` returns only the cells that have a whole
stencil. A cell whose `mask` is 0 or false is solid: its edges are 0, and the order falls towards
it. The other options are those of [`reconstruct`](@ref).
"""
function edges(cells::AbstractArray{<:Real}; options...)
    u = readable(cells)
    low = Array{eltype(u)}(undef, shape_by_ends(u, 1, 0, options))
    return edges!(low, similar(low), u; options...)
end

"""
    edges!(low, high, u; options...)

[`edges`](@ref) into given arrays or strided views. One of the outputs may be `nothing`.
"""
function edges!(
    low_out::Optional{StridedArray{T}},
    high_out::Optional{StridedArray{T}},
    u::StridedArray{T};
    mask = nothing,
    options...,
) where {T<:Precision}
    scheme, rank, shape, axis, ends = c_lines(u; options...)
    flags = input(T, mask, size(u))
    f = entry(T, :lopweno_edges_f64, :lopweno_edges_f32)
    return write_faces(low_out, high_out, shape_by_ends(u, 1, 0, options)) do low, high, out_strides
        GC.@preserve u flags low high begin
            @ccall $f(
                scheme::Ref{CScheme}, rank::Int32, shape::Ptr{Int64}, axis::Int32, ends::Int32,
                pointer(u)::Ptr{T}, strides_of(u)::Ptr{Int64},
                address(flags)::Ptr{T}, strides_of(flags)::Ptr{Int64},
                address(low)::Ptr{T}, address(high)::Ptr{T}, collect(Int64, out_strides)::Ptr{Int64},
            )::Int32
        end
    end
end

"""
    flux = upwind_flux(u, velocity; options...)

The velocity at each face times the state upwind of it. A line of `n` cells has `n + 1` faces, face
`k` being the low face of cell `k`. `velocity` is one number, or has the size of the result. The
options are those of [`edges`](@ref).
"""
function upwind_flux(cells::AbstractArray{<:Real}, velocity; options...)
    u = readable(cells)
    flux = Array{eltype(u)}(undef, shape_by_ends(u, 0, 1, options))
    return upwind_flux!(flux, u, velocity; options...)
end

"""
    upwind_flux!(flux, u, velocity; options...)

[`upwind_flux`](@ref) into a given array or strided view.
"""
function upwind_flux!(
    flux::StridedArray{T}, u::StridedArray{T}, velocity; mask = nothing, options...,
) where {T<:Precision}
    scheme, rank, shape, axis, ends = c_lines(u; options...)
    input(T, flux, shape_by_ends(u, 0, 1, options))
    flags = input(T, mask, size(u))
    speeds = velocity isa Real ? T[velocity] : input(T, velocity, size(flux))
    velocity_strides = velocity isa Real ? zeros(Int64, rank) : strides_of(speeds)
    f = entry(T, :lopweno_upwind_flux_f64, :lopweno_upwind_flux_f32)
    GC.@preserve u flags speeds flux begin
        status = @ccall $f(
            scheme::Ref{CScheme}, rank::Int32, shape::Ptr{Int64}, axis::Int32, ends::Int32,
            pointer(u)::Ptr{T}, strides_of(u)::Ptr{Int64},
            address(flags)::Ptr{T}, strides_of(flags)::Ptr{Int64},
            pointer(speeds)::Ptr{T}, velocity_strides::Ptr{Int64},
            pointer(flux)::Ptr{T}, strides_of(flux)::Ptr{Int64},
        )::Int32
    end
    check(status)
    return flux
end

"""
    backward, forward = derivative(u, spacing; options...)

The one-sided derivatives of Hamilton-Jacobi WENO, in arrays of the size of `u`. The options are
those of [`edges`](@ref), but for `mask`. Here `:extend` repeats the last slope.
"""
function derivative(points::AbstractArray{<:Real}, spacing::Real; options...)
    u = readable(points)
    backward = Array{eltype(u)}(undef, shape_by_ends(u, -1, 0, options))
    return derivative!(backward, similar(backward), u, spacing; options...)
end

"""
    derivative!(backward, forward, u, spacing; options...)

[`derivative`](@ref) into given arrays or strided views. One of the outputs may be `nothing`.
"""
function derivative!(
    backward_out::Optional{StridedArray{T}},
    forward_out::Optional{StridedArray{T}},
    u::StridedArray{T},
    spacing::Real;
    options...,
) where {T<:Precision}
    scheme, rank, shape, axis, ends = c_lines(u; options...)
    out_shape = shape_by_ends(u, -1, 0, options)
    f = entry(T, :lopweno_derivative_f64, :lopweno_derivative_f32)
    return write_faces(backward_out, forward_out, out_shape) do backward, forward, out_strides
        GC.@preserve u backward forward begin
            @ccall $f(
                scheme::Ref{CScheme}, rank::Int32, shape::Ptr{Int64}, axis::Int32, ends::Int32,
                spacing::Float64, pointer(u)::Ptr{T}, strides_of(u)::Ptr{Int64},
                address(backward)::Ptr{T}, address(forward)::Ptr{T},
                collect(Int64, out_strides)::Ptr{Int64},
            )::Int32
        end
    end
end
