# The steps of a reconstruction one by one: from cells to weights, and from weights to edges.

weights_size(lines::Lines) = (output_size(lines, 1, 0)..., Int(lines.scheme.order) ÷ 2 + 1)

# The library takes the stride of the substencil first. Weights repeat along a dimension of length 1.
function weight_strides(weights::AbstractArray)
    steps = map((n, step) -> n == 1 ? zero(step) : step, size(weights), strides_of(weights))
    return (last(steps), Base.front(steps)...)
end

"""
    smoothness, low, high = cell_weights(u; dims = 1, ends = :extend, options...)

Each cell's smoothness indicators, and the scheme's weights at its two edges. Each result has the size
of the [`edges`](@ref), and then a dimension for the `(order + 1) / 2` substencils, which are in the
order of their cells. The indicators have no epsilon, and the weights add up to 1. The options are
those of `edges`, but without a mask, bounds or reduced ends.

# Example
```julia
smoothness, low, high = Lopweno.cell_weights(rand(20); scheme = :z)  # each 20 by 3
```
"""
function cell_weights(u::AbstractArray{<:Real}; options...)
    smoothness = Array{precision_of(u)}(undef, weights_size(Lines(size(u); options...)))
    return cell_weights!(smoothness, similar(smoothness), similar(smoothness), u; options...)
end

"""
    cell_weights!(smoothness, low, high, u; options...)

[`cell_weights`](@ref) into arrays or views with the same strides. Any of them may be `nothing`.

# Example
```julia
Lopweno.cell_weights!(nothing, zeros(20, 3), zeros(20, 3), rand(20))
```
"""
function cell_weights!(
    smoothness::Optional{AbstractArray}, low::Optional{AbstractArray}, high::Optional{AbstractArray},
    cells::AbstractArray{<:Real}; options...,
)
    lines, u, T = Lines(size(cells); options...), readable(cells), precision_of(cells)
    outputs = smoothness, low, high
    outputs === (nothing, nothing, nothing) && throw(ArgumentError("only two outputs may be nothing"))
    map(out -> check_output(eltype(u), out, weights_size(lines)), outputs)
    steps = weight_strides(something(smoothness, low, high))
    all(map(out -> out === nothing || weight_strides(out) == steps, outputs)) ||
        throw(ArgumentError("the outputs must have the same strides"))
    check(c_cell_weights(T, arguments(lines)..., u, strides_of(u), smoothness, low, high, steps))
    return outputs
end

function given_weights(::Type{T}, weights::AbstractArray{<:Real}, shape::Tuple, name::Symbol) where {T}
    fits = ndims(weights) == length(shape) && last(size(weights)) == last(shape) &&
           all(map((given, wanted) -> given == wanted || given == 1, size(weights), shape))
    return fits ? readable(T, weights) : wrong_size(name, shape, weights)
end

"""
    low, high = weighted_edges(u, low_weights, high_weights; lop = false, options...)

The values at both edges of each cell, from weights that are laid out as those of
[`cell_weights`](@ref) and need not add up to 1. They repeat along a dimension of length 1, so that
several fields can share them. With `lop = true`, an edge takes the weights of WENO-JS where yours are
not ordered as those are. The other options are those of `cell_weights`, of which `scheme` does not count.

# Example
```julia
_, low, high = Lopweno.cell_weights(rand(20, 1))
Lopweno.weighted_edges(rand(20, 4), low, high)  # four fields with the weights of one
```
"""
function weighted_edges(u::AbstractArray{<:Real}, low_weights, high_weights; lop::Bool = false, options...)
    low = Array{precision_of(u)}(undef, output_size(Lines(size(u); options...), 1, 0))
    return weighted_edges!(low, similar(low), u, low_weights, high_weights; lop = lop, options...)
end

"""
    weighted_edges!(low, high, u, low_weights, high_weights; options...)

[`weighted_edges`](@ref) into arrays or strided views. One of them may be `nothing`.

# Example
```julia
Lopweno.weighted_edges!(nothing, zeros(20), rand(20), [3 6 1], [1 6 3])  # the linear scheme
```
"""
function weighted_edges!(
    low::Optional{AbstractArray}, high::Optional{AbstractArray}, cells::AbstractArray{<:Real},
    low_weights::AbstractArray{<:Real}, high_weights::AbstractArray{<:Real}; lop::Bool = false, options...,
)
    lines, u, T = Lines(size(cells); options...), readable(cells), precision_of(cells)
    size(low_weights) == size(high_weights) || wrong_size(:high_weights, size(low_weights), high_weights)
    shape = weights_size(lines)
    of_low, of_high =
        alike(given_weights(T, low_weights, shape, :low_weights), given_weights(T, high_weights, shape, :high_weights))
    return write_pair(T, low, high, Base.front(shape)) do first, second, steps
        c_weighted_edges(
            eltype(u), lines.scheme, lop, Base.tail(arguments(lines))..., u, strides_of(u),
            of_low, of_high, weight_strides(of_low), first, second, steps,
        )
    end
end

function edges_by_rule!(rule::F, lop::Bool, low, high, u::AbstractArray{T}; dims = 1, options...) where {F,T}
    of_low = Array{T}(undef, weights_size(Lines(size(u); dims = dims, options...)))
    of_high, count = similar(of_low), last(size(of_low))
    cell_weights!(of_low, nothing, nothing, u; dims = dims, options...)
    # On constant data the weights are the ideal ones. Those of the low edge are their mirror image.
    ideal = Tuple(cell_weights(zeros(T, 7); options...)[3][1, :])
    apply_rule!(rule, ideal, reshape(of_low, :, count), reshape(of_high, :, count))
    return weighted_edges!(low, high, u, of_low, of_high; lop = lop, dims = dims, options...)
end

# `low` comes with the indicators, and leaves with the weights.
function apply_rule!(rule::F, ideal::NTuple{R}, low::AbstractMatrix, high::AbstractMatrix) where {F,R}
    for cell in axes(low, 1)
        factors = rule(ntuple(k -> low[cell, k], Val(R)))
        length(factors) == R || throw(DimensionMismatch("the scheme must return $R factors, not $(length(factors))"))
        for k in 1:R
            low[cell, k], high[cell, k] = ideal[R + 1 - k] * factors[k], ideal[k] * factors[k]
        end
    end
    return nothing
end
