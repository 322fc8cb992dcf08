# Keyword options, as the library's structs. The library checks their ranges.

const Name = Union{Symbol,AbstractString}

# Whether a name spells a key, in either case and with hyphens or underscores.
function spells(name::Union{Symbol,String}, key::Symbol)
    GC.@preserve name begin
        letters, wanted = Base.unsafe_convert(Ptr{UInt8}, name), Base.unsafe_convert(Ptr{UInt8}, key)
        k = 0
        while true
            letter = unsafe_load(letters, k += 1)
            plain = letter == UInt8('-') ? UInt8('_') : letter in UInt8('A'):UInt8('Z') ? letter + 0x20 : letter
            plain == unsafe_load(wanted, k) || return false
            letter == 0 && return name isa Symbol || k > sizeof(name)
        end
    end
end

# The number of a name, or -1.
function number_of(choices::NamedTuple, given::Name)::Int32
    names, name = keys(choices), given isa Symbol ? given : String(given)
    for k in eachindex(names)
        names[k] === name && return values(choices)[k]
    end
    for k in eachindex(names)
        spells(name, names[k]) && return values(choices)[k]
    end
    return -1
end

@inline function code(choices::NamedTuple, name::Name)::Int32
    number = number_of(choices, name)
    return number >= 0 ? number : unknown_choice(choices, name)
end

@noinline unknown_choice(choices::NamedTuple, name::Name) =
    throw(ArgumentError(string(name, " is not one of ", join(keys(choices), ", "))))

function scheme_kind(name::Name)::Int32
    number = number_of(SCHEME, name)
    number >= 0 && return number
    # The library says what is wrong with it.
    kind = Ref{Int32}(0)
    check(c_scheme_from_name(replace(String(name), '_' => '-'), kind))
    return kind[]
end

scheme_kind(::Function) = throw(ArgumentError("only edges and edges! take a function as the scheme"))

# The library takes a zero for its default.
given(::Symbol, ::Nothing) = 0
given(name::Symbol, x::Real) = x > 0 ? x : throw(ArgumentError(string(name, " must be above 0")))

padded(::Type{T}, entries, ::Val{N}) where {T,N} =
    ntuple(k -> k <= length(entries) ? T(entries[k]) : zero(T), Val(N))::NTuple{N,T}

# The entries of a list count by their places, so a name that belongs in another place gives a warning.
in_order(list::Union{Real,Tuple,AbstractVector}, ::Symbol, ::Tuple) = list
function in_order(list, option::Symbol, ::Tuple)
    has_entry(k) = list isa AbstractDict ? haskey(list, k) : applicable(getindex, list, k)
    if list isa AbstractString || !applicable(length, list) || !all(has_entry, 1:length(list))
        throw(ArgumentError("$option must be a tuple or a vector, not a $(typeof(list))"))
    end
    if list isa AbstractArray && count(>(1), size(list)) > 1
        warn(() -> "$option is a matrix, and is read column by column", Symbol(option, :_matrix))
    end
    return [list[k] for k in 1:length(list)]
end
function in_order(list::NamedTuple, option::Symbol, places::Tuple)
    for (k, name) in enumerate(keys(list))
        fits = [occursin(place, lowercase(String(name))) for place in Iterators.take(places, length(list))]
        if any(fits) && !get(fits, k, false)
            warn(Symbol(option, :_order)) do
                "$option is read by place and not by name: $name is in place $k, but belongs in $(findlast(fits))"
            end
            break
        end
    end
    return values(list)
end

const BOUND_PLACES = (r"^(lo|min)", r"^(up|hi|max)")

# Bounds may be anything that yields them. A third entry shows that there are too many.
bound_list(bounds::Union{Tuple,NamedTuple,AbstractVector}) = in_order(bounds, :bounds, BOUND_PLACES)
function bound_list(bounds)
    list = applicable(iterate, bounds) ? collect(Iterators.take(bounds, 3)) : []
    bounds isa AbstractSet && warn(() -> "bounds is a set, and is read as $list: give a tuple", :bounds_set)
    return list
end

function c_bounds(bounds)::NTuple{2,Float64}
    bounds === nothing && return (0, 0)
    list = bound_list(something(bounds))
    length(list) >= 2 || throw(ArgumentError("bounds must be a pair (lower, upper)"))
    length(list) == 2 || warn(() -> "bounds has more than two entries, and only the first two count", :bounds_length)
    low, high = list
    lower, upper = something(low, -Inf), something(high, Inf)
    return lower < upper ? (lower, upper) : throw(ArgumentError("bounds must rise"))
end

@noinline unknown_option(name::Symbol) = throw(ArgumentError(
    "this function has no option $name: ?Lopweno.reconstruct and ?Lopweno.step! list the options",
))

@inline function c_scheme(;
    scheme::Optional{Union{Name,Function}} = nothing,
    epsilon::Real = 0,
    power::Optional{Integer} = nothing,
    threshold::Optional{Real} = nothing,
    lambda::Optional{Real} = nothing,
    instruction_set::Optional{Name} = nothing,
    order::Integer = 5,
    data::Name = :averages,
    weights::Name = :full,
    relative_epsilon::Real = 0,
    bounds = nothing,
    unknown...,
)
    isempty(unknown) || unknown_option(first(keys(unknown)))
    order in (3, 5, 7) || throw(ArgumentError("order must be 3, 5 or 7"))
    return CScheme(
        sizeof(CScheme),
        scheme === nothing ? 0 : scheme_kind(scheme),
        instruction_set === nothing ? 0 : code(ISA, instruction_set),
        given(:power, power),
        epsilon,
        given(:threshold, threshold),
        given(:lambda, lambda),
        order,
        code(DATA, data),
        code(WEIGHTS, weights),
        0,
        relative_epsilon,
        c_bounds(bounds)...,
    )
end
