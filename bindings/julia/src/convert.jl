# Primitive and conserved variables.

function gas_and_grid(state::StridedArray, gamma::Optional{Real})
    _, euler, grid = c_problem(state, ones(max(ndims(state) - 1, 0)); gamma = gamma)
    return euler, grid
end

"""
    to_conserved!(w; gamma = 1.4)

Turns density, velocities and pressure, along the first axis, into density, momenta and total
energy. If a cell is not valid, nothing is written.
"""
function to_conserved!(w::StridedArray{T}; gamma::Optional{Real} = nothing) where {T<:Precision}
    euler, grid = gas_and_grid(w, gamma)
    f = entry(T, :lopweno_euler_to_conserved_f64, :lopweno_euler_to_conserved_f32)
    reported(grid) do report
        GC.@preserve w begin
            @ccall $f(
                euler::Ref{CEuler}, grid::Ref{CGrid},
                pointer(w)::Ptr{T}, pointer(w)::Ptr{T}, report::Ref{CReport},
            )::Int32
        end
    end
    return w
end

"""
    to_primitive!(q; gamma = 1.4)

The reverse of [`to_conserved!`](@ref).
"""
function to_primitive!(q::StridedArray{T}; gamma::Optional{Real} = nothing) where {T<:Precision}
    euler, grid = gas_and_grid(q, gamma)
    f = entry(T, :lopweno_euler_to_primitive_f64, :lopweno_euler_to_primitive_f32)
    reported(grid) do report
        GC.@preserve q begin
            @ccall $f(
                euler::Ref{CEuler}, grid::Ref{CGrid},
                pointer(q)::Ptr{T}, pointer(q)::Ptr{T}, report::Ref{CReport},
            )::Int32
        end
    end
    return q
end

"""
    q = to_conserved(w; gamma = 1.4)

[`to_conserved!`](@ref) on a copy.
"""
to_conserved(w::AbstractArray{<:Real}; options...) = to_conserved!(writable_copy(w); options...)

"""
    w = to_primitive(q; gamma = 1.4)

[`to_primitive!`](@ref) on a copy.
"""
to_primitive(q::AbstractArray{<:Real}; options...) = to_primitive!(writable_copy(q); options...)
