# Reconstruction of a system in the waves of its own eigenvectors.

# A dense table with an entry of this shape for one face or for all, and its strides.
function face_table(::Type{T}, given_table::AbstractArray, shape::Tuple, faces::Int) where {T}
    is_shared = size(given_table) == shape
    table = convert(Array{T}, input(T, given_table, is_shared ? shape : (shape..., faces)))
    return table, is_shared ? [strides_of(table); 0] : strides_of(table)
end

"""
    minus, plus = reconstruct_waves(u, left, right; flux = nothing, speeds = nothing, options...)

The states of a system `u[variable, cell]`, reconstructed wave by wave. The rows of `left[:, :, k]`
are the left eigenvectors at face `k`, and the columns of `right[:, :, k]` the right ones. One pair
of matrices may serve all faces.

With `flux`, of the size of `u`, and `speeds[wave, face]` or `speeds[wave]`, the results are the two
split fluxes, whose sum is the numerical flux. The other options are those of [`reconstruct`](@ref).
"""
function reconstruct_waves(
    cells::AbstractMatrix{<:Real}, left_vectors, right_vectors;
    flux = nothing, speeds = nothing, options...,
)
    T, scheme = eltype(cells) == Float32 ? Float32 : Float64, c_scheme(; options...)
    n, n_faces = size(cells, 1), faces_of(size(cells, 2), scheme.order)
    (flux === nothing) == (speeds === nothing) || throw(ArgumentError("flux and speeds go together"))
    size(left_vectors) == size(right_vectors) || throw(DimensionMismatch("left and right differ in size"))
    u = convert(Matrix{T}, input(T, cells, size(cells)))
    fluxes = flux === nothing ? nothing : convert(Matrix{T}, input(T, flux, size(u)))
    left, matrix_strides = face_table(T, left_vectors, (n, n), n_faces)
    right, _ = face_table(T, right_vectors, (n, n), n_faces)
    rates = face_table(T, something(speeds, zeros(T, n)), (n,), n_faces)
    return states_of_waves(scheme, n_faces, u, fluxes, left, right, matrix_strides, rates...)
end

function states_of_waves(
    scheme::CScheme, n_faces::Int, u::Matrix{T}, flux, left, right, matrix_strides, speeds, speed_strides,
) where {T<:Precision}
    n_variables = size(u, 1)
    minus, plus = Matrix{T}(undef, n_variables, n_faces), Matrix{T}(undef, n_variables, n_faces)
    u_strides = out_strides = Int64[1, n_variables]
    f = entry(T, :lopweno_reconstruct_waves_f64, :lopweno_reconstruct_waves_f32)
    GC.@preserve flux begin
        status = @ccall $f(
            scheme::Ref{CScheme}, n_faces::Int64, n_variables::Int32,
            u::Ptr{T}, address(flux)::Ptr{T}, u_strides::Ptr{Int64},
            left::Ptr{T}, right::Ptr{T}, matrix_strides::Ptr{Int64},
            speeds::Ptr{T}, speed_strides::Ptr{Int64},
            minus::Ptr{T}, plus::Ptr{T}, out_strides::Ptr{Int64},
        )::Int32
    end
    check(status)
    return minus, plus
end
