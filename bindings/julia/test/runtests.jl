import Lopweno
using Test

rough(n::Int) = [sin(0.7 * i^2) + (i > n / 2) for i in 1:n]

function sod(::Type{T}, n::Int) where {T}
    left, right = T[1, 0, 1], T[0.125, 0, 0.1]
    return Lopweno.to_conserved([i <= n / 2 ? left[m] : right[m] for m in 1:3, i in 1:n])
end

flow(cells::Int...) = Lopweno.to_conserved(2 .+ reshape(sin.((1:(prod(cells) * (length(cells) + 2))) .^ 2), :, cells...))

function failure_of(call::Function)
    try
        call()
    catch failure
        return failure
    end
    return nothing
end

@testset "ends and waves $T" for T in (Float64, Float32)
    ramp = T[1, 2, 3, 4, 5]
    land = (ends = :reduce, mask = ramp .!= 4)
    @test Lopweno.edges(ramp; land...)[2] ≈ [1, 2.5, 3, 0, 5]
    @test Lopweno.upwind_flux(ramp, [1, -2, 2, 1, 1, 1]; land...) ≈ [0, -3, 5, 0, 0, 0]
    @test Lopweno.derivative(ramp, 0.5; order = 3)[1] ≈ fill(2, 5)
    u = reshape(T.(rough(40)), 2, 20)
    @test Lopweno.reconstruct_waves(u, [0 2; 4 0], [0 0.25; 0.5 0])[1] ≈ Lopweno.reconstruct(u; dims = 2)[1]
end

@testset "fluxes" begin
    q = Lopweno.to_conserved(repeat([2.0, 3, -1, 5], 1, 6, 4))
    flux, _ = Lopweno.fluxes(q, (1, 1), 1; areas = repeat([3, 4], 1, 7, 4), flux = "hllc-lm")
    @test flux ≈ repeat([10, 45, 10, 137.5], 1, 7, 4)
end

@testset "reconstruct $T" for T in (Float64, Float32)
    u = T.(rough(30))
    minus, plus = Lopweno.reconstruct(u; scheme = :linear)
    stencil = [2, -13, 47, 27, -3] / 60
    @test eltype(minus) == T
    @test minus ≈ [sum(stencil .* u[k:(k + 4)]) for k in 1:25]
    @test plus ≈ [sum(stencil .* u[(k + 5):-1:(k + 1)]) for k in 1:25]
    @test Lopweno.reconstruct(u) == Lopweno.reconstruct(u; scheme = "lop-z")
    w, non_op = Lopweno.weights(u; scheme = :linear)
    @test w ≈ repeat(T[0.1, 0.6, 0.3], 1, 25)
    @test length(non_op) == 25
end

@testset "views give what a copy gives" begin
    a = reshape(rough(20 * 18), 20, 18)
    for v in (view(a, 3, :), view(a, 20:-1:1, 2), view(a, 1:2:19, 18:-2:1)), dims in 1:ndims(v)
        @test Lopweno.reconstruct(v; dims = dims) == Lopweno.reconstruct(copy(v); dims = dims)
    end
    store, plus = zeros(2, 15), zeros(15)
    Lopweno.reconstruct!(view(store, 1, :), plus, a[:, 1])
    @test (store[1, :], plus) == Lopweno.reconstruct(a[:, 1])
    @test all(iszero, store[2, :])
    @test Lopweno.reconstruct!(nothing, zeros(15), a[:, 1])[2] == plus

    padded = zeros(5, 80)
    q = view(padded, 2:4, 80:-2:1)
    q .= sod(Float64, 40)
    Lopweno.step!(q, 1 / 40, 0.005)
    @test q == Lopweno.step(sod(Float64, 40), 1 / 40, 0.005)[1]
    @test count(!iszero, padded) == count(!iszero, q)
end

@testset "a stretched grid is exact for a straight line" begin
    edges = [0, 1, 3, 7, 15, 31, 63]
    averages = (edges[1:6] + edges[2:7]) / 2
    minus, plus = Lopweno.reconstruct(averages, Lopweno.StretchedGrid(edges))
    @test minus ≈ [7]
    @test plus ≈ [7]
end

@testset "Sod $T $options" for T in (Float64, Float32), options in ((;), (; flux = :hllc), (; form = :fd))
    start = sod(T, 200)
    q, report = Lopweno.advance(start, 1 / 200, 0.2; options...)
    @test start == sod(T, 200)
    @test report.time == 0.2
    @test isapprox(Lopweno.to_primitive(q)[:, 155], [0.26557, 0.92745, 0.30313]; atol = 3e-3)
end

@testset "three dimensions and threads" begin
    w = zeros(5, 16, 14, 12)
    w[1, :, :, :] .= 1
    w[5, :, :, :] .= 1
    w[5, 3:6, 3:6, 3:6] .= 10
    start, spacing = Lopweno.to_conserved(w), (0.1, 0.2, 0.3)
    dt = Lopweno.time_step(start, spacing; boundary = :periodic)
    serial, _ = Lopweno.step(start, spacing, dt; boundary = :periodic)
    work = Lopweno.Workspace(start; threads = 2)
    @test Lopweno.step(start, spacing, dt; boundary = :periodic, work = work)[1] == serial
    @test sum(serial; dims = 2:4) ≈ sum(start; dims = 2:4)
    close(work)
    @test_throws Lopweno.StatusError Lopweno.step(start, spacing, dt; work = work)
end

@testset "failures" begin
    q = sod(Float64, 32)
    q[3, 17] = -1
    before = copy(q)
    failure = failure_of(() -> Lopweno.step!(q, 1 / 32, 1e-3))
    @test failure.cell == CartesianIndex(17)
    @test occursin("not positive", sprint(showerror, failure))
    @test q == before

    q = sod(Float64, 32)
    failure = failure_of(() -> Lopweno.advance!(q, 1 / 32, 0.2; max_steps = 3))
    Lopweno.advance!(q, 1 / 32, (failure.time, 0.2))
    @test q == Lopweno.advance(sod(Float64, 32), 1 / 32, 0.2)[1]

    @test_throws Lopweno.StatusError Lopweno.reconstruct(rough(9); scheme = :lop_js)
    @test_throws DimensionMismatch Lopweno.reconstruct(rough(4))
    @test_throws DimensionMismatch Lopweno.reconstruct!(zeros(3), zeros(4), rough(9))
    @test_throws ArgumentError Lopweno.step(q, 1 / 32, 1e-3; flux = :godunov)
    @test_throws DimensionMismatch Lopweno.step(q, 1 / 32, 1e-3; boundary = ((1, 0), :reflecting))
end

include("arguments.jl")
include("spellings.jl")
include("blocks.jl")
include("systems.jl")
include("weights.jl")
include("numbers.jl")
include("costs.jl")
