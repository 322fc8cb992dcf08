# Reconstruction and its weights.

"""
    StretchedGrid(edges)

The coefficients for a line of unequal widths, found once for many calls of [`reconstruct`](@ref)
in either precision. The `n + 5` cells of a line with `n` faces have `n + 6` edges.

# Example
```julia
grid = Lopweno.StretchedGrid(1.1 .^ (0:20))
minus, plus = Lopweno.reconstruct(rand(20, 4), grid)  # each 15 by 4
```
"""
struct StretchedGrid{T<:Precision}
    faces::Int
    double::Vector{Float64}
    single::Vector{Float32}
end

StretchedGrid(edges::AbstractVector{<:Real}) = StretchedGrid(Float64, edges)

function StretchedGrid(::Type{T}, given_edges::AbstractVector{<:Real}) where {T<:Precision}
    edges, len = dense_copy(Float64, given_edges), Ref{Int64}(0)
    faces = resized(size(edges), 1, -6)[1]
    check(c_stretched_len(faces, len))
    double, single = Vector{Float64}(undef, len[]), Vector{Float32}(undef, len[])
    check(c_stretched_coefficients(Float64, faces, edges, 1, double, len[]))
    check(c_stretched_coefficients(Float32, faces, edges, 1, single, len[]))
    return StretchedGrid{T}(faces, double, single)
end

"""
    minus, plus = reconstruct(u; dims = 1, options...)
    minus, plus = reconstruct(u, grid::StretchedGrid; dims = 1, options...)

The states on both sides of each face, for every line of cell averages along `dims`. A line of
`n + 5` cells has `n` faces. Face `k` lies between cells `k + 2` and `k + 3`; `minus[k]` is the
state on its low side and `plus[k]` the state on its high side.

# Options
- `scheme`: a name such as `:lop_z` (default), `:js` or `"lop-zeta81"`.
- `order`: 5 (default), or 3 or 7. A line then has `n + order` cells.
- `data`: `:averages` (default), or `:points` to interpolate point values.
- `weights`: has no effect.
- `bounds`: `(lower, upper)`, within which the states are kept. Either may be `nothing`.
- `relative_epsilon`: adds this times the stencil's greatest square to epsilon.
- `epsilon`: an absolute epsilon. By default it vanishes relative to the data.
- `power`: the exponent p, 2 (default) or 1.
- `threshold`: the cut-off of `:teno5`.
- `lambda`: needed by `:z_plus`, usually `dx^(2/3)`.
- `instruction_set`: `:scalar`, `:portable`, `:avx2` or `:avx512`, to force one.

# Example
```julia
minus, plus = Lopweno.reconstruct(rand(20, 30); dims = 2, scheme = :js)  # each 20 by 25
```
"""
function reconstruct(u::AbstractArray{<:Real}, grid::StretchedGrid...; dims::Integer = 1, options...)
    minus = Array{precision_of(u)}(undef, resized(size(u), dims, -c_scheme(; options...).order))
    return reconstruct!(minus, similar(minus), u, grid...; dims = dims, options...)
end

"""
    reconstruct!(minus, plus, u; dims = 1, options...)
    reconstruct!(minus, plus, u, grid::StretchedGrid; dims = 1, options...)

[`reconstruct`](@ref) into arrays or strided views, which are shorter than `u` by the order along
`dims`. One of them may be `nothing`.

# Example
```julia
minus, plus = zeros(15), zeros(15)
Lopweno.reconstruct!(minus, plus, rand(20))
```
"""
function reconstruct!(
    minus::Optional{AbstractArray}, plus::Optional{AbstractArray}, cells::AbstractArray{<:Real};
    dims::Integer = 1, options...,
)
    scheme, u, T = c_scheme(; options...), readable(cells), precision_of(cells)
    return write_pair(T, minus, plus, resized(size(u), dims, -scheme.order)) do first, second, steps
        c_reconstruct_lines(eltype(u), scheme, ndims(u), shape_of(u), dims - 1, u, strides_of(u), first, second, steps)
    end
end

function reconstruct!(
    minus::Optional{AbstractArray}, plus::Optional{AbstractArray}, cells::AbstractArray{<:Real},
    grid::StretchedGrid; dims::Integer = 1, options...,
)
    scheme, u, T = c_scheme(; options...), readable(cells), precision_of(cells)
    scheme.order == 5 || check(Int32(ERR.order_of_call))
    faces, table = resized(size(u), dims, -5), T === Float32 ? grid.single : grid.double
    faces[dims] == grid.faces || throw(DimensionMismatch("the grid is for $(grid.faces + 5) cells"))
    return write_pair(T, minus, plus, faces) do first, second, steps
        c_reconstruct_stretched_lines(
            eltype(u), scheme, ndims(u), shape_of(u), dims - 1, table, length(table), u, strides_of(u), first, second, steps,
        )
    end
end

"""
    w, non_op = weights(u; side = :minus, options...)

The nonlinear weights behind one side's states on a line of `n + 5` cells, for diagnosis. `w[:, k]`
holds the three of face `k`, from upwind to downwind. `non_op[k]` is true where a Z-type rule breaks
the order of the WENO-JS weights. The options are those of [`reconstruct`](@ref).

# Example
```julia
w, non_op = Lopweno.weights(rand(20); side = :plus)  # 3 by 15, and 15
```
"""
function weights(cells::AbstractVector{<:Real}; side::Name = :minus, options...)
    scheme, u, T = c_scheme(; options...), readable(cells), precision_of(cells)
    faces = resized(size(u), 1, -5)[1]
    found, non_op = Matrix{T}(undef, 3, faces), Vector{Int32}(undef, faces)
    check(c_weights(T, scheme, code(SIDE, side), faces, u, strides_of(u)[1], found, non_op))
    return found, non_op .!= 0
end
