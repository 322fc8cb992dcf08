# The structs of an Euler call: its method, and the grid that an array describes.

const AXIS_PLACES = (r"^[dgn]?_?x$", r"^[dgn]?_?y$", r"^[dgn]?_?z$")
const SIDE_PLACES = (
    r"^(left|west|bottom|low|x_?(lo|low|min))$", r"^(right|east|top|high|x_?(hi|high|max))$",
    r"^(bottom|south|y_?(lo|low|min))$", r"^(top|north|y_?(hi|high|max))$",
    r"^(bottom|z_?(lo|low|min))$", r"^(top|z_?(hi|high|max))$",
)

struct Problem{D}
    scheme::CScheme
    euler::CEuler
    grid::CGrid
    ghosts::NTuple{D,Int}
end

arguments(problem::Problem) = (problem.scheme, problem.euler, problem.grid)

# The size of a state without its ghosts.
interior_size(problem::Problem{D}) where {D} =
    (Int(problem.grid.velocities) + 2, ntuple(axis -> Int(problem.grid.cells[axis]), Val(D))...)

# An entry for each axis, from that or from one number for all.
function by_axis(::Type{T}, given, option::Symbol, ::Val{D})::NTuple{D,T} where {T,D}
    given isa Real && return ntuple(_ -> T(given), Val(D))
    list = in_order(given, option, AXIS_PLACES)
    length(list) == D || throw(DimensionMismatch("$option needs one entry for each of the $D axes"))
    return padded(T, list, Val(D))
end

speeds_for(::Problem, ::Nothing) = nothing
function speeds_for(::Problem{D}, speeds) where {D}
    length(speeds) == D || throw(DimensionMismatch("wave_speeds needs one for each of the $D axes"))
    return by_axis(Float64, speeds, :wave_speeds, Val(D))
end

function c_gravity(gravity, dimensions::Int)
    list = in_order(gravity, :gravity, AXIS_PLACES)
    n = length(list)
    if !(dimensions <= n <= 3 || all(iszero, list))
        n <= 3 || throw(DimensionMismatch("gravity has at most 3 components"))
        warn(() -> "gravity has $n of $dimensions components; the rest are 0", :gravity_length)
    end
    return padded(Float64, list, Val(3))
end

# One side's constant, and its fixed state as density, u, v, w and pressure.
const Side = Tuple{Int32,NTuple{5,Float64}}
const NO_STATE = (0.0, 0.0, 0.0, 0.0, 0.0)

c_side(name::Name, ::Int)::Side = code(BOUNDARY, name), NO_STATE
c_side(other, ::Int)::Side = throw(ArgumentError("a side is a name or a tuple of numbers, not $other"))
function c_side(state::Union{Tuple,AbstractVector}, variables::Int)::Side
    if length(state) != variables
        throw(DimensionMismatch("a fixed boundary is density, the state's velocities and pressure"))
    end
    start = ntuple(m -> m < variables ? Float64(state[m]) : 0.0, Val(4))
    return BOUNDARY.fixed, (start..., Float64(state[end]))
end

function c_sides(boundary, ghosts::NTuple{D,Int}, variables::Int)::NTuple{6,Side} where {D}
    if boundary === nothing
        return ntuple(k -> c_side(ghosts[min(cld(k, 2), D)] > 0 ? :host : :transmissive, variables), Val(6))
    end
    list = boundary isa Name ? boundary : in_order(boundary, :boundary, SIDE_PLACES)
    if list isa Name || all(x -> x isa Real, list)
        side = c_side(boundary, variables)
        return ntuple(_ -> side, Val(6))
    end
    length(list) == 2D || throw(DimensionMismatch("a list of boundaries needs two for each axis"))
    sides = map(side -> c_side(side, variables), list)
    return ntuple(k -> sides[min(k, 2D)], Val(6))
end

function c_grid(q::AbstractArray, spacing, boundary, ghosts::NTuple{D,Int}) where {D}
    cells = map((n, layers) -> n - 2 * layers, Base.tail(size(q)), ghosts)
    all(map((n, layers) -> layers == 0 || (layers > 0 && n > 0), cells, ghosts)) ||
        throw(DimensionMismatch("$(Base.tail(size(q))) cells cannot have $ghosts ghosts at each end"))
    sides, steps = c_sides(boundary, ghosts, size(q, 1)), strides_of(q)
    return CGrid(
        sizeof(CGrid),
        D,
        size(q, 1) - 2,
        padded(Int64, cells, Val(3)),
        padded(Float64, by_axis(Float64, spacing, :spacing, Val(D)), Val(3)),
        padded(Int64, ghosts, Val(3)),
        steps[1],
        padded(Int64, Base.tail(steps), Val(3)),
        map(first, sides),
        (sides[1][2]..., sides[2][2]..., sides[3][2]..., sides[4][2]..., sides[5][2]..., sides[6][2]...),
    )
end

function Problem(
    q::AbstractArray{<:Any,N},
    spacing;
    boundary = nothing,
    ghosts = 0,
    gamma::Optional{Real} = nothing,
    variables::Name = :characteristic,
    flux::Name = :glf,
    form::Name = :fv,
    positivity::Bool = true,
    safeguards::Bool = true,
    gravity = (),
    cfl::Optional{Real} = nothing,
    tolerance::Real = 0,
    scheme_options...,
) where {N}
    if !(2 <= N <= 4 && 3 <= size(q, 1) <= 5)
        throw(DimensionMismatch("a state has 3 to 5 variables, then 1 to 3 axes of cells"))
    end
    euler = CEuler(
        sizeof(CEuler),
        code(VARIABLES, variables),
        code(FLUX, flux),
        code(FORM, form),
        positivity ? POSITIVITY.on : POSITIVITY.off,
        given(:gamma, gamma),
        given(:cfl, cfl),
        c_gravity(gravity, N - 1),
        tolerance,
        safeguards ? SAFEGUARDS.on : SAFEGUARDS.off,
        0,
    )
    layers = by_axis(Int, ghosts, :ghosts, Val(N - 1))
    return Problem(c_scheme(; scheme_options...), euler, c_grid(q, spacing, boundary, layers), layers)
end
