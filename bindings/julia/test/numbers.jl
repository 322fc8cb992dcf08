# Other types of numbers and arrays, and the inline kernel that takes them.

# As much of a dual number as a package for automatic differentiation would give.
struct Dual <: Real
    value::Float64
    slope::Float64
end
Dual(x::Real) = Dual(x, 0)
Dual(x::Dual) = x
Base.promote_rule(::Type{Dual}, ::Type{<:Real}) = Dual
Base.float(x::Dual) = x
Base.eps(x::Dual) = eps(x.value)
Base.:+(a::Dual, b::Dual) = Dual(a.value + b.value, a.slope + b.slope)
Base.:-(a::Dual, b::Dual) = Dual(a.value - b.value, a.slope - b.slope)
Base.:*(a::Dual, b::Dual) = Dual(a.value * b.value, a.slope * b.value + a.value * b.slope)
Base.:/(a::Dual, b::Dual) = Dual(a.value / b.value, (a.slope - a.value / b.value * b.slope) / b.value)
Base.:<(a::Dual, b::Dual) = a.value < b.value
Base.abs(x::Dual) = Dual(abs(x.value), flipsign(x.slope, x.value))

const KERNELS = (js = Lopweno.inline_js, z = Lopweno.inline_z, lop_z = Lopweno.inline_lop_z)

@testset "inline $name agrees with the library in $T" for (name, kernel) in pairs(KERNELS), T in (Float64, Float32)
    hard = [rough(300); round.(rough(300)); sin.(0.2:0.2:30); round.(rough(300)) + rough(300) .* 0.9 .^ (1:300)]
    for size in (1, (T == Float64 ? (1e-250, 1e250) : (1e-25, 1e25))...), epsilon in (size == 1 ? (0, 1e-6) : (0,))
        u = T.(size * hard)
        found = [kernel(u[i:(i + 4)]...; epsilon) for i in 1:(length(u) - 4)]
        low, high = Lopweno.edges(u; ends = :ghosts, scheme = name, epsilon)
        @test eltype(found) == Tuple{T,T}
        @test maximum(abs, [first.(found) - low; last.(found) - high]) < 32 * eps(T) * size
    end
end

@testset "inline $name has a derivative, and any precision" for (name, kernel) in pairs(KERNELS)
    for cells in [collect.(Iterators.partition(rough(100), 5)); [zeros(5)]], moved in 1:5
        # On constant data the scheme has only a derivative in each direction, so it needs an epsilon there.
        epsilon = iszero(cells) ? 1e-6 : 0
        shifted(step) = kernel((big.(cells) + step * (1:5 .== moved))...; epsilon)
        expected = (shifted(big(1e-25)) .- shifted(-big(1e-25))) ./ 2big(1e-25)
        found = kernel(Dual.(cells, 1:5 .== moved)...; epsilon)
        @test all(isapprox.(getfield.(found, :slope), expected; atol = 1e-11))
    end
    # Every candidate is exact for the averages of a parabola.
    @test abs(kernel((big(k)^2 + big(1) / 12 for k in 1:5)...)[2] - 49 // 4) < 1e-70
end

@testset "numbers that the library lacks" begin
    @test_logs (:warn, r"BigFloat loses its extra digits") match_mode = :any Lopweno.edges(big.(rough(9)))
    @test_logs Lopweno.edges(Float16.(rough(9)))
    failure = failure_of(() -> Lopweno.edges(Dual.(rough(9))))
    @test failure isa ArgumentError && occursin("inline_lop_z", failure.msg)
end

# A vector whose indices start at 0, with the methods that an offset array has.
struct FromZero <: AbstractVector{Float64}
    parent::Vector{Float64}
end
Base.parent(a::FromZero) = a.parent
Base.size(a::FromZero) = size(a.parent)
Base.axes(a::FromZero) = (Base.IdentityUnitRange(0:(length(a.parent) - 1)),)
Base.strides(a::FromZero) = strides(a.parent)
Base.getindex(a::FromZero, i::Int) = a.parent[i + 1]

@testset "offset arrays are inputs and outputs" begin
    low, high = FromZero(zeros(20)), zeros(20)
    Lopweno.edges!(low, high, FromZero(rough(20)))
    @test (low.parent, high) == Lopweno.edges(rough(20))
end
