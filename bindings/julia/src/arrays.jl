# Arrays as the library takes them: an address, and strides in elements.

# What the generated calls pass for a pointer. The call keeps it alive.
@inline raw(::Nothing) = C_NULL
@inline raw(result::Base.RefValue) = result
@inline raw(value::Union{Tuple,CScheme,CEuler,CGrid,CPool}) = Ref(value)
@inline raw(array::AbstractArray) = Elements(array)

struct Elements{A<:AbstractArray}
    array::A
end

Base.cconvert(::Type{Ptr{Cvoid}}, elements::Elements) = elements
Base.unsafe_convert(::Type{Ptr{Cvoid}}, elements::Elements) = Ptr{Cvoid}(address(elements.array))

# A wrapper that only renames the axes of its parent.
const Transposed = Union{Adjoint{<:Real},Transpose{<:Real}}
const Permuted = Union{Transposed,PermutedDimsArray}

# A wrapper that only numbers the indices of its parent in another way, as an `OffsetArray` does.
is_renumbered(array::AbstractArray) =
    !(axes(array, 1) isa Base.OneTo || array isa SubArray) && parent(array) !== array &&
    is_strided(parent(array)) && size(array) == size(parent(array)) &&
    applicable(strides, array) && strides(array) == strides_of(parent(array))

is_strided(array::AbstractArray) = is_renumbered(array)
is_strided(::StridedArray) = true
is_strided(array::Permuted) = is_strided(parent(array))
is_strided(array::SubArray{<:Any,<:Any,<:Permuted,<:Tuple{Vararg{Union{Int,AbstractRange{Int}}}}}) =
    is_strided(parent(array))

address(array::StridedArray) = pointer(array)
address(array::AbstractArray) = address(parent(array))
function address(array::SubArray{T,<:Any,<:Permuted}) where {T}
    whole = parent(array)
    moves = map((index, step) -> (first(index) - 1) * step, parentindices(array), strides_of(whole))
    return address(whole) + sum(moves) * sizeof(T)
end

strides_of(::Nothing) = nothing
strides_of(array::AbstractArray) = map(Int64, strides(array))
strides_of(array::Transposed) = reverse((strides_of(parent(array))..., Int64(1))[1:2])
strides_of(array::PermutedDimsArray{<:Any,<:Any,Order}) where {Order} =
    map(axis -> strides_of(parent(array))[axis], Order)
strides_of(array::SubArray{<:Any,<:Any,<:Permuted}) =
    kept_strides(parentindices(array), strides_of(parent(array)))

kept_strides(::Tuple{}, ::Tuple) = ()
function kept_strides(indices::Tuple, steps::Tuple)
    rest = kept_strides(Base.tail(indices), Base.tail(steps))
    return indices[1] isa Int ? rest : (Base.step(indices[1]) * steps[1], rest...)
end

shape_of(array::AbstractArray) = map(Int64, size(array))

precision_of(::AbstractArray{Float32}) = Float32
precision_of(::AbstractArray{<:Real}) = Float64

# Unlike `Array{T}(array)`, this takes an array whose indices do not start at 1.
function dense_copy(::Type{T}, array::AbstractArray{S}) where {T,S}
    if S <: AbstractFloat && !(S <: Union{Float16,Precision}) && !isempty(array) && precision(first(array)) > 53
        warn(() -> "an array of $S loses its extra digits: $ANY_NUMBER", :precision)
    end
    try
        return copyto!(Array{T}(undef, size(array)), array)
    catch failure
        failure isa MethodError || rethrow()
        throw(ArgumentError("an array of $S cannot be converted: $ANY_NUMBER"))
    end
end

const ANY_NUMBER = "the library has Float64 and Float32, and Lopweno.inline_lop_z takes any type of number"

writable_copy(array::AbstractArray{<:Real}) = dense_copy(precision_of(array), array)

# An array that the library can read where it lies, or else a copy.
readable(::Type{T}, array::AbstractArray{<:Real}) where {T} =
    eltype(array) === T && is_strided(array) ? array : dense_copy(T, array)
readable(array::AbstractArray{<:Real}) = readable(precision_of(array), array)

@noinline wrong_size(name::Symbol, shape::Tuple, array) =
    throw(DimensionMismatch("$name must have size $shape, not $(size(array))"))

# A further input, in the precision of the data.
input(::Type, ::Nothing, ::Tuple, ::Symbol) = nothing
input(::Type{T}, array::AbstractArray{<:Real}, shape::Tuple, name::Symbol) where {T} =
    size(array) == shape ? readable(T, array) : wrong_size(name, shape, array)
input(::Type, other, shape::Tuple, name::Symbol) =
    throw(ArgumentError("$name must be an array of real numbers of size $shape, not a $(typeof(other))"))

# Two inputs of one size, copied unless they have the same strides.
alike(a::AbstractArray, b::AbstractArray) =
    strides_of(a) == strides_of(b) ? (a, b) : (writable_copy(a), writable_copy(b))

check_output(::Type, ::Nothing, ::Tuple) = nothing
function check_output(::Type{T}, out::AbstractArray, shape::Tuple) where {T}
    eltype(out) === T && is_strided(out) ||
        throw(ArgumentError("an output must be an array or a strided view of $T, not a $(typeof(out))"))
    size(out) == shape || wrong_size(:output, shape, out)
    return nothing
end

# The lowest and the highest address of an element.
function address_range(array::AbstractArray{T}) where {T}
    moves = map((n, step) -> (n - 1) * step * sizeof(T), size(array), strides_of(array))
    start = Int(address(array))
    return start + sum(map(x -> min(x, 0), moves)), start + sum(map(x -> max(x, 0), moves))
end

function addresses(array::AbstractArray{T}) where {T}
    start, steps = Int(address(array)), strides_of(array)
    return (start + sizeof(T) * sum((Tuple(at) .- 1) .* steps) for at in CartesianIndices(size(array)))
end

function ranges_meet(a::AbstractArray, b::AbstractArray)
    (a_low, a_high), (b_low, b_high) = address_range(a), address_range(b)
    return a_low <= b_high && b_low <= a_high
end

share_elements(a::AbstractArray, b::AbstractArray) = ranges_meet(a, b) && any(in(Set(addresses(a))), addresses(b))

# A further input, copied if it is a permuted view of an output's memory.
apart(array::Optional{StridedArray}, ::Optional{AbstractArray}) = array
apart(array::A, out::Optional{AbstractArray}) where {A} =
    out !== nothing && is_strided(out) && ranges_meet(array, out) ? deepcopy(array)::A : array

# The library takes one set of strides for both outputs, so unlike ones need a call each.
@inline function write_pair(call::F, ::Type{T}, first, second, shape::Tuple) where {F,T}
    first === nothing && second === nothing && throw(ArgumentError("only one output may be nothing"))
    check_output(T, first, shape)
    check_output(T, second, shape)
    if first === nothing || second === nothing || strides_of(first) == strides_of(second)
        check(call(first, second, strides_of(something(first, second))))
    else
        share_elements(first, second) && check(Int32(ERR.overlap))
        check(call(first, nothing, strides_of(first)))
        check(call(nothing, second, strides_of(second)))
    end
    return first, second
end

# A size with so many more elements along one dimension.
function resized(shape::NTuple{N,Integer}, dims::Integer, change::Integer) where {N}
    1 <= dims <= N || throw(ArgumentError("dims must be from 1 to $N"))
    shape[dims] + change >= 0 ||
        throw(DimensionMismatch("a line needs at least $(-change) cells, and has $(shape[dims])"))
    return ntuple(axis -> Int(shape[axis] + (axis == dims) * change), Val(N))
end

# The dimension of an array q[m, i, j, k] that belongs to an axis of the grid.
function dimension_of(axis::Integer, q::AbstractArray)
    1 <= axis < ndims(q) ||
        throw(ArgumentError("axis counts the axes of cells, and must be from 1 to $(ndims(q) - 1)"))
    return Int(axis) + 1
end
