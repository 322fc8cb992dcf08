own_z(s) = 1 .+ (abs(first(s) - last(s)) ./ (s .+ 1e-40)) .^ 2

@testset "WENO-Z as a function is WENO-Z: $options, lop = $lop" for lop in (false, true), options in (
    (;), (dims = 2, ends = :periodic, order = 7), (ends = :ghosts, order = 3, data = :points),
)
    u = view(reshape(rough(1200), 30, 40), 30:-1:1, 1:2:40)
    expected = Lopweno.edges(u; scheme = lop ? :lop_z : :z, options...)
    @test all(isapprox.(Lopweno.edges(u; scheme = own_z, lop, options...), expected; atol = 1e-12))
end

@testset "the steps one by one in $T" for T in (Float64, Float32)
    found = Lopweno.cell_weights(T[2:2:18;]; ends = :ghosts)
    @test hcat(found...) ≈ repeat(T[4 4 4 0.3 0.6 0.1 0.1 0.6 0.3], 5)
    u = T.(reshape(rough(60), 20, 3))
    _, low, high = Lopweno.cell_weights(u[:, 1:1]; scheme = :js)
    shared = Lopweno.weighted_edges(u, low, high)
    @test shared[1][:, 1] ≈ Lopweno.edges(u[:, 1]; scheme = :js)[1]
    @test shared[2][:, 3] == Lopweno.weighted_edges(u[:, 3], low[:, 1, :], high[:, 1, :])[2]
    @test_throws DimensionMismatch Lopweno.weighted_edges(u[:, 1], ones(3, 20), ones(3, 20))
    @test_throws DimensionMismatch Lopweno.edges(u; scheme = s -> (1, 1))
    @test_throws Lopweno.StatusError Lopweno.cell_weights(u; ends = :reduce)
    @test_throws ArgumentError Lopweno.edges(u; scheme = own_z, mask = u .> 0)
    @test_throws ArgumentError Lopweno.edges(u; lop = true)
    @test_throws ArgumentError Lopweno.reconstruct(u; scheme = own_z)
end
