bytes_of(call::F) where {F} = (call(); @allocated call())

function in_place_calls(::Type{T}) where {T}
    u, a, b, faces = T.(reshape(rough(80), 4, 20)), zeros(T, 4, 20), zeros(T, 4, 20), zeros(T, 4, 21)
    q, grid, matrix = T.(flow(8, 6)), Lopweno.StretchedGrid(0:20), Matrix{T}(1:4 .== (1:4)')
    out, flux, work, up = copy(q), zeros(T, 4, 9, 6), Lopweno.Workspace(q; threads = 2), 2q
    sides = (:periodic, :periodic, :reflecting, (1, 0, 0, 2.5))
    metrics, chosen, speeds, weights = ones(T, 2, 8, 6), ones(Int32, 9, 6), ones(T, 4), ones(T, 4, 20, 3)
    return (
        () -> (Lopweno.reconstruct!(view(a, 1, 1:15), view(b, 1, 1:15), view(u, 2, :)); nothing),
        () -> (Lopweno.reconstruct!(view(a, :, 1:13), nothing, u; dims = 2, order = 7, scheme = "lop-z"); nothing),
        () -> (Lopweno.reconstruct!(nothing, view(a, :, 1:15), u, grid; dims = 2); nothing),
        () -> (Lopweno.edges!(a', b', u'; ends = :periodic, mask = u', bounds = (0, nothing)); nothing),
        () -> Lopweno.upwind_flux!(faces, u, -1; dims = 2, scheme = :js, epsilon = 1e-6),
        () -> (Lopweno.derivative!(a, b, u, 0.1; dims = 2); nothing),
        () -> (Lopweno.cell_weights!(nothing, weights, nothing, u; dims = 2); nothing),
        () -> (Lopweno.weighted_edges!(a, b, u, weights, weights; dims = 2, lop = true); nothing),
        () -> Lopweno.split_flux!(faces, u, a; scalar = true, dims = 2),
        () -> Lopweno.split_flux!(faces, u, a; left = matrix, right = matrix),
        () -> Lopweno.euler_split_flux!(flux, q, up, q; gamma = 1.3),
        () -> (Lopweno.reconstruct_waves_lines!(faces, nothing, u, matrix, matrix; ends = :periodic); nothing),
        () -> (Lopweno.reconstruct_waves_lines!(nothing, flux, q, matrix, matrix; flux = up, speeds); nothing),
        () -> (Lopweno.fd_flux!(flux, q; metrics, chosen, least_speeds = (1, 0, 1.5), gamma = 1.3, order = 7); nothing),
        () -> (Lopweno.fd_flux!(flux, q; up, down = q, tolerance = 0.01, positivity = false); nothing),
        () -> (Lopweno.step!(q, (1, 0.5), 1e-3; work, boundary = sides, flux = :hllc, gravity = (0, -0.1)); nothing),
        () -> (Lopweno.advance!(q, 1, (0, 1e-2); work); nothing),
        () -> (Lopweno.rhs!(out, q, 1; work, wave_speeds = (9, 9.5)); nothing),
        () -> (Lopweno.stage!(out, q, 1, 1e-3, 2; base = up, work); nothing),
        () -> (Lopweno.fluxes!(flux, q, 1, 1; work, dt = 1e-3); nothing),
        () -> Lopweno.to_conserved!(Lopweno.to_primitive!(q)),
    )
end

@testset "in-place call $k allocates nothing in $T" for T in (Float64, Float32), (k, call) in enumerate(in_place_calls(T))
    @test bytes_of(call) == 0
end

@testset "the types of results are inferred" begin
    u, q = reshape(rough(200), 10, 20), flow(8, 6)
    @inferred Lopweno.reconstruct(u; dims = 2, order = 7)
    @inferred Lopweno.edges(u; ends = :ghosts, mask = u .> 0)
    @inferred Lopweno.upwind_flux(u, 1)
    @inferred Lopweno.derivative(u, 1)
    @inferred Lopweno.weights(rough(9))
    @inferred Lopweno.reconstruct_waves(u, ones(10, 10), ones(10, 10))
    @inferred Lopweno.split_flux(u, u)
    @inferred Lopweno.euler_split_flux(q, q, q)
    @inferred Lopweno.reconstruct_waves_lines(q, ones(4, 4), ones(4, 4); axis = 2, flux = q, speeds = ones(4))
    @inferred Lopweno.fd_flux(q; axis = 2, metrics = [1, 2], gamma = 1.3)
    @inferred Lopweno.step(q, (1, 1), 1e-3; threads = 2)
    @inferred Lopweno.advance!(q, (1, 1), 1e-2; boundary = [:periodic, :periodic, :reflecting, [1, 0, 0, 1]])
    @inferred Lopweno.rhs(q, 1; ghosts = (3, 0))
    @inferred Lopweno.stage(q, 1, 1e-3, 1)
    @inferred Lopweno.fluxes(q, (1, 1), 2)
    @inferred Lopweno.wave_speeds(q, 1)
    @test @inferred(Lopweno.time_step(q, (1, 1))) > 0
end
