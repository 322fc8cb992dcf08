# Unusual spellings of arguments, which mean what the usual ones do. Some of them warn.

plane_step(; spacing = (1, 2), options...) = Lopweno.step(flow(8, 6), spacing, 0.01; options...)[1]
jump_edges(; options...) = Lopweno.edges(repeat([0, 1, 0]; inner = 4); scheme = :linear, options...)

const SIDES = (:reflecting, :transmissive, :periodic, :periodic)

@testset "$option = $given is silent" for (call, option, given, meant) in (
    (plane_step, :gravity, [0 -1], (0, -1)),
    (plane_step, :gravity, 0 => -1, (0, -1)),
    (plane_step, :gravity, Dict(2 => -1, 1 => 0), (0, -1)),
    (plane_step, :gravity, (x = 0, y = -1), (0, -1)),
    (plane_step, :spacing, [2, 1]', (2, 1)),
    (plane_step, :boundary, permutedims([SIDES...]), SIDES),
    (jump_edges, :bounds, [0 1], (0, 1)),
    (jump_edges, :bounds, 0 => 1, (0, 1)),
    (jump_edges, :bounds, Some((0, 1)), (0, 1)),
    (jump_edges, :bounds, (x / 2 for x in (0, 2)), (0, 1)),
)
    @test (@test_logs call(; option => given)) == call(; option => meant)
end

@testset "$option = $given warns" for (call, option, given, meant) in (
    (plane_step, :gravity, -1, (-1, 0)),
    (plane_step, :gravity, [-1], (-1, 0)),
    (plane_step, :gravity, (y = -1, x = 0), (-1, 0)),
    (plane_step, :spacing, (dy = 2, dx = 1), (2, 1)),
    (plane_step, :boundary, NamedTuple{(:right, :left, :bottom, :top)}(SIDES), SIDES),
    (plane_step, :boundary, reshape([SIDES...], 2, 2), SIDES),
    (jump_edges, :bounds, (upper = 0, lower = 1), (0, 1)),
    (jump_edges, :bounds, BitSet((0, 1)), (0, 1)),
    (jump_edges, :bounds, 0:0.5:1, (0, 0.5)),
    (jump_edges, :bounds, (0, 1, 2), (0, 1)),
)
    logs, found = Test.collect_test_logs(() -> call(; option => given))
    @test found == call(; option => meant)
    @test !isempty(logs)
    for log in logs
        @test (log.level, log._module, log.group) == (Base.CoreLogging.Warn, Lopweno, :lopweno)
        @test startswith(log.message, String(option))
        @test (log.file, log.line) == (@__FILE__, call === plane_step ? 3 : 4)
    end
end

@testset "a further input may be a transpose of an output" begin
    u, faces = reshape(rough(20), 4, 5), reshape(rough(25), 5, 5)
    expected = Lopweno.upwind_flux(u, collect(faces'))
    @test Lopweno.upwind_flux!(faces, u, faces') == expected
    cells, low = reshape(rough(25), 5, 5), Float64.(faces .> 0)
    expected = Lopweno.edges(cells; mask = collect(low'))
    @test Lopweno.edges!(low, zeros(5, 5), cells; mask = low') == expected
    q, flux = flow(4, 5), ones(4, 5, 5)
    areas = PermutedDimsArray(view(flux, 1:2, :, :), (1, 3, 2))
    expected = Lopweno.fluxes(q, 1, 1; areas = collect(areas))[1]
    @test Lopweno.fluxes!(flux, q, 1, 1; areas)[1] == expected
end
