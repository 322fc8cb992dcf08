# The calls that reconstruct a system of variables wave by wave.

# A table with an entry of some size at each face, or one for all.
function face_table(::Type{T}, table::AbstractArray, entry::Tuple, faces::Tuple, name::Symbol) where {T}
    return input(T, table, ndims(table) == length(entry) ? entry : (entry..., faces...), name)
end
face_table(::Type, ::Nothing, ::Tuple, ::Tuple, ::Symbol) = nothing
face_table(::Type{T}, other, entry::Tuple, faces::Tuple, name::Symbol) where {T} =
    input(T, other, (entry..., faces...), name)

# The strides of such a table, as if it had so many dimensions.
table_strides(::Nothing, ::Val) = nothing
table_strides(table::AbstractArray, rank::Val) = padded(Int64, strides_of(table), rank)

eigenvectors(::Type, ::Nothing, ::Nothing, ::Tuple) = nothing, nothing
function eigenvectors(::Type{T}, left, right, shape::Tuple) where {T}
    left isa AbstractArray && right isa AbstractArray || throw(ArgumentError("left and right must both be arrays"))
    size(left) == size(right) || throw(DimensionMismatch("left and right differ in size"))
    entry, faces = (shape[1], shape[1]), Base.tail(shape)
    return alike(face_table(T, left, entry, faces, :left), face_table(T, right, entry, faces, :right))
end

# The cells, with their fluxes and the speeds of the waves if the flux is to be split.
wave_inputs(::Type, cells::AbstractArray, ::Nothing, ::Nothing, ::Tuple) = readable(cells), nothing, nothing
function wave_inputs(::Type{T}, cells::AbstractArray, flux, speeds, shape::Tuple) where {T}
    (flux === nothing || speeds === nothing) && throw(ArgumentError("flux and speeds go together"))
    u, fluxes = alike(readable(cells), input(T, flux, size(cells), :flux))
    return u, fluxes, face_table(T, speeds, (shape[1],), Base.tail(shape), :speeds)
end

"""
    minus, plus = reconstruct_waves(u, left, right; flux = nothing, speeds = nothing, options...)

The states at the `n` faces of a system `u[variable, cell]` with `n + 5` cells, reconstructed wave by
wave. The rows of `left[:, :, k]` are the left eigenvectors at face `k`, and the columns of
`right[:, :, k]` the right ones. One pair of matrices may serve all faces.

With `flux`, of the size of `u`, and `speeds[wave, face]` or `speeds[wave]`, the results are the two
split fluxes, whose sum is the numerical flux. The other options are those of [`reconstruct`](@ref).

# Example
```julia
right = [1 1; -1 1]
minus, plus = Lopweno.reconstruct_waves(rand(2, 20), inv(right), right)  # each 2 by 15
```
"""
function reconstruct_waves(
    cells::AbstractMatrix{<:Real}, left_vectors, right_vectors; flux = nothing, speeds = nothing, options...,
)
    T, scheme = precision_of(cells), c_scheme(; options...)
    shape = count, faces = resized(size(cells), 2, -scheme.order)
    u, fluxes, rates = wave_inputs(T, cells, flux, speeds, shape)
    left, right = eigenvectors(T, left_vectors, right_vectors, shape)
    minus, plus = Matrix{T}(undef, shape), Matrix{T}(undef, shape)
    check(c_reconstruct_waves(
        T, scheme, faces, count, u, fluxes, strides_of(u), left, right, table_strides(left, Val(3)),
        rates, table_strides(rates, Val(2)), minus, plus, strides_of(minus),
    ))
    return minus, plus
end

# The lines of cells of an array up[m, i, j, k], and the size of its fluxes.
@inline function split_lines(
    up::AbstractArray; axis::Optional{Integer} = nothing, dims::Optional{Integer} = nothing, options...,
)
    axis === nothing || dims === nothing || throw(ArgumentError("give axis or dims, and not both"))
    dims === nothing || 2 <= dims <= ndims(up) ||
        throw(ArgumentError("dims must be from 2 to $(ndims(up)), since the first dimension counts the variables"))
    along = dims === nothing ? dimension_of(something(axis, 1), up) : dims
    lines = Lines(Base.tail(size(up)); dims = along - 1, options...)
    return lines, (size(up, 1), output_size(lines, 0, 1)...)
end

require_gas(q::AbstractArray) =
    3 <= size(q, 1) <= 5 || throw(DimensionMismatch("a gas has 3 to 5 variables, along the first dimension"))

"""
    minus, plus = reconstruct_waves_lines(u, left, right; axis = 1, flux = nothing, speeds = nothing, options...)

[`reconstruct_waves`](@ref) for every line of a block `u[m, i, j, k]`. `axis` counts `i`, `j` and `k`,
and the faces are those of [`upwind_flux`](@ref). The eigenvectors are `left[row, column, i, j, k]` and
`right` at the faces, or one matrix each.

With `flux`, of the size of `u`, and `speeds[wave, i, j, k]` at the faces or `speeds[wave]`, the
results are the two split fluxes, whose sum is the numerical flux. The options are `ends` and those of
[`reconstruct`](@ref). With `ends = :reduce` both results are 0 at the two faces at the ends.

# Example
```julia
right = [1 1; -1 1]
minus, plus = Lopweno.reconstruct_waves_lines(rand(2, 8, 20), inv(right), right; axis = 2)  # each 2 by 8 by 21
```
"""
function reconstruct_waves_lines(u::AbstractArray{<:Real}, left, right; flux = nothing, speeds = nothing, options...)
    minus = Array{precision_of(u)}(undef, split_lines(u; options...)[2])
    return reconstruct_waves_lines!(minus, similar(minus), u, left, right; flux = flux, speeds = speeds, options...)
end

"""
    reconstruct_waves_lines!(minus, plus, u, left, right; options...)

[`reconstruct_waves_lines`](@ref) into arrays or strided views `minus[m, i, j, k]` and `plus`. One of
them may be `nothing`.

# Example
```julia
right = [1.0 1; -1 1]
Lopweno.reconstruct_waves_lines!(zeros(2, 15, 8), nothing, rand(2, 20, 8), inv(right), right; ends = :ghosts)
```
"""
function reconstruct_waves_lines!(
    minus::Optional{AbstractArray}, plus::Optional{AbstractArray}, cells::AbstractArray{<:Real,N},
    left_vectors, right_vectors; flux = nothing, speeds = nothing, options...,
) where {N}
    (lines, shape), T = split_lines(cells; options...), precision_of(cells)
    u, fluxes, rates = wave_inputs(T, cells, flux, speeds, shape)
    left, right = eigenvectors(T, left_vectors, right_vectors, shape)
    left === nothing && throw(ArgumentError("left and right must both be arrays"))
    return write_pair(T, minus, plus, shape) do first, second, steps
        c_reconstruct_waves_lines(
            eltype(u), arguments(lines)..., shape[1], u, fluxes, strides_of(u), left, right,
            table_strides(left, Val(N + 1)), rates, table_strides(rates, Val(N)), first, second, steps,
        )
    end
end

"""
    flux = split_flux(up, down; axis = 1, left = nothing, right = nothing, options...)

The numerical flux of finite differences, from the parts `up[m, i, j, k]` and `down` of a flux that
you have split yourself. `axis` counts `i`, `j` and `k`, and the faces are those of
[`upwind_flux`](@ref). The eigenvectors are `left[row, column, i, j, k]` and `right` at the faces, or
one matrix each. Without them each variable stands alone. The options are `ends` and those of
[`reconstruct`](@ref). Instead of `axis` you may give `dims`, the dimension of the array.

With `scalar = true` the arrays are `up[i, j, k]`, without a dimension for the variables. That is the
default for a plain vector.

# Example
```julia
u = rand(20)  # Burgers' flux, split by Lax-Friedrichs
flux = Lopweno.split_flux((u .^ 2 / 2 + u) / 2, (u .^ 2 / 2 - u) / 2; ends = :periodic)  # 21 faces
```
"""
function split_flux(
    up::AbstractArray{<:Real,N}, down; left = nothing, right = nothing, scalar::Optional{Bool} = nothing, options...,
) where {N}
    shape = something(scalar, N == 1) ? output_size(scalar_lines(up; options...), 0, 1) : split_lines(up; options...)[2]
    flux = Array{precision_of(up),N}(undef, shape)
    return split_flux!(flux, up, down; left = left, right = right, scalar = scalar, options...)
end

# The lines of a scalar law, for which an axis and a dimension are the same.
@inline function scalar_lines(up::AbstractArray; axis = nothing, dims = nothing, options...)
    axis === nothing || dims === nothing || throw(ArgumentError("give axis or dims, and not both"))
    return Lines(size(up); dims = something(axis, dims, 1), options...)
end

function scalar_split_flux!(flux::AbstractArray, up_part::AbstractArray, down_part; options...)
    lines, T = scalar_lines(up_part; options...), precision_of(up_part)
    check_output(T, flux, output_size(lines, 0, 1))
    up, down = alike(readable(up_part), input(T, down_part, size(up_part), :down))
    check(c_split_flux(
        T, arguments(lines)..., 1, up, down, (Int64(0), strides_of(up)...),
        nothing, nothing, nothing, flux, (Int64(0), strides_of(flux)...),
    ))
    return flux
end

# A first dimension that is longer than this is more likely one of cells than one of variables.
const MANY_VARIABLES = 12

"""
    split_flux!(flux, up, down; options...)

[`split_flux`](@ref) into an array or a strided view `flux[m, i, j, k]`.

# Example
```julia
Lopweno.split_flux!(zeros(2, 8, 15), rand(2, 8, 20), rand(2, 8, 20); axis = 2, ends = :ghosts)
```
"""
function split_flux!(
    flux::AbstractArray, up_part::AbstractArray{<:Real,N}, down_part;
    left = nothing, right = nothing, scalar::Optional{Bool} = nothing, options...,
) where {N}
    if something(scalar, N == 1)
        left === right === nothing || throw(ArgumentError("a scalar law has no eigenvectors: leave out left and right"))
        return scalar_split_flux!(flux, up_part, down_part; options...)
    end
    if scalar === left === nothing && size(up_part, 1) > MANY_VARIABLES
        warn(:many_variables) do
            "up is read as $(size(up_part, 1)) variables: give scalar = true for a scalar field, or else scalar = false"
        end
    end
    (lines, shape), T = split_lines(up_part; options...), precision_of(up_part)
    check_output(T, flux, shape)
    up, down = alike(readable(up_part), input(T, down_part, size(up_part), :down))
    rows, columns = eigenvectors(T, left, right, shape)
    check(c_split_flux(
        T, arguments(lines)..., shape[1], up, down, strides_of(up),
        rows, columns, table_strides(rows, Val(N + 1)), flux, strides_of(flux),
    ))
    return flux
end

"""
    flux = euler_split_flux(q, up, down; axis = 1, normals = nothing, gamma = 1.4, options...)

[`split_flux`](@ref) in the waves of an ideal gas, about the Roe average of the conserved states
`q[m, i, j, k]`. `normals[:, i, j, k]` is a vector at each cell with a component for each momentum,
such as the metrics of a curvilinear grid. By default it lies along the axis.

# Example
```julia
q = Lopweno.to_conserved(ones(3, 20))
f = q .+ [0, 1, 1]  # its flux, which is u q + p (0, 1, u)
flux = Lopweno.euler_split_flux(q, (f + 3q) / 2, (f - 3q) / 2; order = 7)  # 3 by 21
```
"""
function euler_split_flux(q::AbstractArray{<:Real}, up, down; normals = nothing, gamma = nothing, options...)
    flux = Array{precision_of(q)}(undef, split_lines(q; options...)[2])
    return euler_split_flux!(flux, q, up, down; normals = normals, gamma = gamma, options...)
end

"""
    euler_split_flux!(flux, q, up, down; options...)

[`euler_split_flux`](@ref) into an array or a strided view `flux[m, i, j, k]`.

# Example
```julia
q = Lopweno.to_conserved(ones(3, 20))
Lopweno.euler_split_flux!(zeros(3, 21), q, 2q, -q)
```
"""
function euler_split_flux!(
    flux::AbstractArray, state::AbstractArray{<:Real}, up_part, down_part;
    normals = nothing, gamma::Optional{Real} = nothing, options...,
)
    (lines, shape), q, T = split_lines(state; options...), readable(state), precision_of(state)
    require_gas(q)
    check_output(T, flux, shape)
    up, down = alike(input(T, up_part, size(q), :up), input(T, down_part, size(q), :down))
    vectors, report = input(T, normals, resized(size(q), 1, -2), :normals), Ref(NO_REPORT)
    status = c_euler_split_flux(
        T, lines.scheme, given(:gamma, gamma), Base.tail(arguments(lines))..., shape[1], q, strides_of(q),
        up, down, strides_of(up), vectors, strides_of(vectors), flux, strides_of(flux), report,
    )
    conclude(status, report[], map(_ -> 0, lines.shape))
    return flux
end
