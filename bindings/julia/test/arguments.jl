@testset "wrappers give what a copy gives, as inputs and as outputs" begin
    a = reshape(rough(12 * 10 * 9), 12, 10, 9)
    wrappers = (
        a -> a[:, :, 1]', a -> transpose(view(a, :, 9:-1:1, 2)), a -> PermutedDimsArray(a, (3, 1, 2)),
        a -> view(PermutedDimsArray(a, (3, 1, 2)), 8:-1:2, 3, 2:2:10), a -> view(a[:, :, 1]', 2:9, 4),
        a -> a[:, 1, 1]',
    )
    for wrap in wrappers, dims in 1:ndims(wrap(a))
        low, high = Lopweno.edges!(wrap(zero(a)), zeros(size(wrap(a))), wrap(a); dims = dims)
        @test (low, high) == Lopweno.edges(collect(wrap(a)); dims = dims)
    end
    q = permutedims(flow(9, 8), (2, 3, 1))
    Lopweno.step!(PermutedDimsArray(q, (3, 1, 2)), 1, 0.01)
    @test permutedims(q, (3, 1, 2)) == Lopweno.step(flow(9, 8), (1, 1), 0.01; threads = 2)[1]
    @test Lopweno.reconstruct(Float32[1:10;], Lopweno.StretchedGrid(0:10))[1] ≈ Float32[3.5:7.5;]
    @test_throws ArgumentError Lopweno.edges!(view(zeros(9), [1, 3, 4]), nothing, rough(3))
    @test_throws ArgumentError Lopweno.edges!(zeros(Float32, 3), nothing, rough(3))
end

@testset "outputs may interleave but not overlap" begin
    out, u = zeros(30), rough(15)
    @test_throws Lopweno.StatusError Lopweno.reconstruct!(view(out, 1:10), view(out, 1:2:20), u)
    @test all(iszero, out)
    @test Lopweno.reconstruct!(view(out, 1:2:19), view(out, 20:-2:2), u) == Lopweno.reconstruct(u)
end

@testset "no option is taken in the wrong sense" begin
    line, plane = flow(12), flow(8, 6)
    rate(q; options...) = Lopweno.rhs(q, 1; options...)[1]
    @test rate(line; boundary = (left = :reflecting, right = :transmissive)) ==
          rate(line; boundary = [:reflecting, "Transmissive"])
    @test rate(line; gravity = -1) == rate(line; gravity = (-1, 0, 0))
    @test rate(plane; gravity = 0, flux = "HLLC-LM") == rate(plane; flux = :hllc_lm)
    @test_throws ArgumentError rate(line; boundary = Dict(:left => :reflecting))
    @test_throws ArgumentError rate(plane; gravty = (0, -1))
    @test_throws ArgumentError Lopweno.edges(rough(9); bounds = 1)
    @test_throws DimensionMismatch rate(plane; gravity = (0, 0, 0, -1))
    @test_throws DimensionMismatch rate(plane; wave_speeds = 9)
    @test_throws DimensionMismatch rate(plane; ghosts = 3)
    @test_throws TypeError rate(plane; positivity = :off)
end

@testset "a workspace serves one call at a time" begin
    start = flow(24, 24)
    expected, work = Lopweno.step(start, 1, 0.01)[1], Lopweno.Workspace(start)
    Lopweno.exclusively(work) do
        @test_throws ArgumentError Lopweno.step(start, 1, 0.01; work)
    end
    is_safe = fill(false, 400)
    Threads.@threads for k in eachindex(is_safe)
        is_safe[k] = try
            Lopweno.step(start, 1, 0.01; work)[1] == expected
        catch failure
            failure isa ArgumentError
        end
    end
    @test all(is_safe)
    @test_throws ArgumentError Lopweno.step(Float32.(start), 1, 0.01; work)
end

@testset "an advance in pieces is one run" begin
    start = flow(400, 400)
    failure = failure_of(() -> Lopweno.advance(start, 1, 9; max_steps = 4))
    q, dt, faces = copy(start), Lopweno.time_step(start, 1), 0
    for _ in 1:4
        report = Lopweno.step!(q, 1, dt)[2]
        dt, faces = report.time_step, faces + report.rough_faces
    end
    @test Lopweno.PIECE < 4 * length(q)
    @test failure.state == q
    @test (failure.report.steps, failure.report.rough_faces, failure.report.time_step) == (4, faces, dt)
end

@testset "the example of $(binding.var) runs" for (binding, docs) in Base.Docs.meta(Lopweno)
    binding.var == :Lopweno && continue
    text = join(only(values(docs.docs)).text)
    example = match(r"```julia\n(.*)```"s, text)[1]
    @test occursin(string("Lopweno.", binding.var == :StatusError ? "" : binding.var), example)
    include_string(Module(), "import Main.Lopweno\n" * example)
end

@testset "a copy of a workspace outlives the original" begin
    start = flow(24, 24)
    work = Lopweno.Workspace(start; threads = 2)
    first, second = deepcopy((work, work))
    close(work)
    @test first === second && first.threads == 2
    @test Lopweno.step(start, 1, 0.01; work = first)[1] == Lopweno.step(start, 1, 0.01)[1]
end

@testset "the package imports without the library, and the first call says what is missing" begin
    script = """
        include($(repr(pathof(Lopweno))))
        print(Lopweno.inline_js(1, 1, 1, 1, 1), try Lopweno.edges(ones(9)) catch failure; failure.msg end)
    """
    command = addenv(`$(Base.julia_cmd()) --startup-file=no -e $script`, "LOPWENO_LIBRARY" => "")
    @test occursin(r"^\(1.0, 1.0\).*set LOPWENO_LIBRARY", read(command, String))
end

@testset "safeguards are counted and can be turned off" begin
    tube = Lopweno.to_conserved([repeat([1, 0, 1], 1, 20) repeat([1e-4, 0, 1e-4], 1, 20)])
    guarded, on = Lopweno.advance(tube, 0.025, 0.02; flux = :roe)
    published, off = Lopweno.advance(tube, 0.025, 0.02; flux = :roe, safeguards = false)
    @test on.safeguarded_faces > 0 == off.safeguarded_faces && guarded != published
end
