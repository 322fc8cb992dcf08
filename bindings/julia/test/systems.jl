# The waves of a whole block, and the flux of a finite-difference code.

# The same elements of an array u[m, i, j], lying in memory in other ways.
variables_last(u) = PermutedDimsArray(permutedims(u, (2, 3, 1)), (3, 1, 2))
reversed(u) = view(u[:, end:-1:1, :], :, size(u, 2):-1:1, :)
const LAYOUTS = ((Float64, identity), (Float64, variables_last), (Float32, reversed))

noise(shape::Int...) = reshape(sin.(0.7 * (1:prod(shape)) .^ 2), shape)

refusal_of(call::Function) = sprint(showerror, failure_of(call))

@testset "the waves of a block are those of its lines: $T, $lay" for (T, lay) in LAYOUTS
    u, flux, speeds = T.(noise(2, 3, 12)), T.(noise(2, 3, 12) .^ 2), 2 .+ noise(2, 3, 13)
    right = [1 2; -1 1] .+ noise(2, 2, 3, 13) / 5
    left, cells = mapslices(inv, right; dims = (1, 2)), mod1.(-2:15, 12)
    states = Lopweno.reconstruct_waves_lines(lay(u), left, right; axis = 2, ends = :periodic)
    parts = lay(zeros(T, 2, 3, 13)), zeros(T, 2, 3, 13)
    Lopweno.reconstruct_waves_lines!(parts..., lay(u), left, right; axis = 2, ends = :periodic, flux, speeds)
    @test eltype(states[1]) == T
    for i in 1:3, side in 1:2
        line = u[:, i, cells], left[:, :, i, :], right[:, :, i, :]
        @test states[side][:, i, :] ≈ Lopweno.reconstruct_waves(line...)[side]
        split = Lopweno.reconstruct_waves(line...; flux = flux[:, i, cells], speeds = speeds[:, i, :])
        @test parts[side][:, i, :] ≈ split[side]
    end
end

@testset "one matrix and one list of speeds serve all faces" begin
    u, swap = noise(2, 9, 3), [0 1; 1 0]
    minus, plus = Lopweno.reconstruct_waves_lines(u, swap, swap; ends = :ghosts, flux = 0u, speeds = [2, 4])
    @test minus ≈ [2, 1] .* Lopweno.reconstruct(u; dims = 2)[1]
    @test plus ≈ [-2, -1] .* Lopweno.reconstruct(u; dims = 2)[2]
    @test_throws ArgumentError Lopweno.reconstruct_waves_lines(u, swap, swap; flux = u)
    @test_throws ArgumentError Lopweno.reconstruct_waves_lines(u, swap, swap; axis = 3)
    @test_throws ArgumentError Lopweno.reconstruct_waves_lines(u, nothing, nothing)
    @test_throws DimensionMismatch Lopweno.reconstruct_waves_lines(u, ones(2, 2, 10), ones(2, 2, 10))
    @test_throws DimensionMismatch Lopweno.reconstruct_waves_lines(u, swap, swap; flux = u, speeds = u)
    @test_throws DimensionMismatch Lopweno.reconstruct_waves_lines!(similar(u), nothing, u, swap, swap)
end

@testset "fd_flux with high floors or own parts is a split flux: $T, $lay" for (T, lay) in LAYOUTS
    q, normal = T.(flow(9, 7)), [0.6, 0.8]
    w, normals = Lopweno.to_primitive(q), repeat(normal, 1, 9, 7)
    speed, pressure = sum(normal .* w[2:3, :, :]; dims = 1), w[4:4, :, :]
    f = speed .* q + pressure .* [0speed; normals; speed]
    up, down = (f + 9q) / 2, (f - 9q) / 2
    for axis in 1:2
        expected = T.(Lopweno.euler_split_flux(q, up, down; axis, normals))
        flux, report = Lopweno.fd_flux(lay(q); axis, metrics = normal, least_speeds = (9, 9, 9), positivity = false)
        @test eltype(flux) == T && flux ≈ expected
        @test report.rough_faces == length(flux) / 4
        @test Lopweno.fd_flux(lay(q); axis, metrics = normals, up, down)[1] ≈ expected
    end
end

@testset "fd_flux keeps a uniform stream on a jittered grid: $T, $lay" for (T, lay) in LAYOUTS
    slope(a, along) = sum(c * (circshift(a, -k .* along) - circshift(a, k .* along)) for (k, c) in enumerate((45, -9, 1))) / 60
    x, y, i, j = noise(2, 12, 10)[1:1, :, :] / 5, noise(2, 12, 10)[2:2, :, :] / 5, (0, 1, 0), (0, 0, 1)
    metrics = [1 .+ slope(y, j); -slope(x, j)], [-slope(y, i); 1 .+ slope(x, i)]
    q = lay(Lopweno.to_conserved(repeat(T[1, 0.7, -0.3, 2], 1, 12, 10)))
    changes = map(1:2) do axis
        diff(Lopweno.fd_flux(q; axis, ends = :periodic, metrics = lay(T.(metrics[axis])))[1]; dims = axis + 1)
    end
    @test maximum(abs, changes[1]) > 0.1
    @test maximum(abs, sum(changes)) < 200 * eps(T)
end

@testset "faces that are not chosen keep their flux: $T, $lay" for (T, lay) in LAYOUTS
    q, mask = T.(flow(12, 5)), (noise(13, 5) .> 0) .& ((1:5)' .!= 3)
    expected = ifelse.(reshape(mask, 1, 13, 5), Lopweno.fd_flux(q)[1], -7)
    q[1, :, 3] .= NaN
    for chosen in (mask, permutedims(Int32.(-2mask))', mask * 2^32)
        flux, report = Lopweno.fd_flux!(lay(fill(T(-7), 4, 13, 5)), lay(q); chosen)
        @test flux == expected
        @test report.rough_faces == count(mask)
    end
end

@testset "the options and the refusals of fd_flux" begin
    flux, report = Lopweno.fd_flux(repeat([1, 0, 3], 1, 8); gamma = 2, tolerance = 0.01)
    @test flux ≈ repeat([0, 3, 0], 1, 9) && report.smooth_faces == 9
    jump = Lopweno.to_conserved(repeat([1 1e-6; 0 0; 1e3 1e-6]; inner = (1, 6)))
    @test Lopweno.fd_flux(jump; scheme = :linear)[2].limited_faces > 0
    @test Lopweno.fd_flux(jump; scheme = :linear, positivity = false)[2].limited_faces == 0

    q, faces = flow(8, 6), zeros(4, 9, 6)
    for (options, cause) in (
        (; flux = :glf) => "no option flux",
        (; cfl = 0.5) => "no option cfl",
        (; ends = :reduce) => "reduced ends",
        (; up = q) => "go together",
        (; least_speeds = (1, 1)) => "three numbers",
        (; least_speeds = [1, 1, 1], up = q, down = q) => "least speeds",
        (; metrics = q) => "metrics must have size (2, 8, 6)",
        (; chosen = trues(9, 6)) => "chosen needs fd_flux!",
    )
        @test occursin(cause, refusal_of(() -> Lopweno.fd_flux(q; options...)))
    end
    @test_throws ArgumentError Lopweno.fd_flux!(faces, q; chosen = ones(9, 6))
    @test_throws DimensionMismatch Lopweno.fd_flux!(faces, q; chosen = trues(8, 6))
    @test_throws DimensionMismatch Lopweno.fd_flux(ones(2, 8))
    metrics = ones(2, 8, 6)
    metrics[2, 3, 6] = NaN
    @test failure_of(() -> Lopweno.fd_flux(q; metrics)).cell == CartesianIndex(3, 6)
    q[4, 4, 5] = 0
    @test failure_of(() -> Lopweno.fd_flux(q)).cell == CartesianIndex(4, 5)
end

@testset "a scalar law needs no dimension for its variable, and dims counts those of the array" begin
    u = reshape(rough(600), 20, 30)
    with_variable = reshape(u, 1, 20, 30)
    expected = Lopweno.split_flux(with_variable, -with_variable .^ 2; axis = 2)[1, :, :]
    @test Lopweno.split_flux(with_variable, -with_variable .^ 2; dims = 3)[1, :, :] == expected
    @test Lopweno.split_flux(u, -u .^ 2; scalar = true, dims = 2) == expected
    @test Lopweno.split_flux(u[3, :], -u[3, :] .^ 2) == expected[3, :]
    @test (@test_logs (:warn, r"20 variables") Lopweno.split_flux(u, -u .^ 2)) == expected
    @test_logs Lopweno.split_flux(u, u; scalar = false)
    @test_throws ArgumentError Lopweno.split_flux(with_variable, with_variable; dims = 1)
end
