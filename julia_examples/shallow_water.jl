# Shallow water in 2D, reconstructed wave by wave: a dam across the diagonal of a square breaks.
import Lopweno

const GRAVITY = 9.81

# The fluxes at the faces across an axis, for depth and two discharges in q[m, i, j].
function flux_across(state::Array{Float64,3}, axis::Int)
    order = [1, 1 + axis, 4 - axis]  # The discharge along the axis comes second.
    q = state[order, :, :]
    f = q .* q[2:2, :, :] ./ q[1:1, :, :]
    f[2, :, :] += GRAVITY * q[1, :, :] .^ 2 / 2

    # The eigenvectors at each face are those of the mean of its two cells.
    n = size(q, 1 + axis)
    mean = (selectdim(q, 1 + axis, [1; 1:n]) + selectdim(q, 1 + axis, [1:n; n])) / 2
    faces = size(mean)[2:3]
    left, right, speeds = zeros(3, 3, faces...), zeros(3, 3, faces...), zeros(3)
    for face in CartesianIndices(faces)
        h, hu, hv = mean[:, face]
        u, v, c = hu / h, hv / h, sqrt(GRAVITY * h)
        right[:, :, face] = [1 0 1; u-c 0 u+c; v 1 v]
        left[:, :, face] = inv(right[:, :, face])
        speeds .= max.(speeds, 1.1 .* abs.((u - c, u, u + c)))
    end
    up, down = Lopweno.reconstruct_waves_lines(q, left, right; axis, flux = f, speeds)
    return (up + down)[order, :, :]
end

forward(q::Array{Float64,3}, dt_over_dx::Float64) =
    q - dt_over_dx * (diff(flux_across(q, 1); dims = 2) + diff(flux_across(q, 2); dims = 3))

function dam_break(cells::Int = 64, time::Float64 = 0.04, steps::Int = 50)
    q, ratio = zeros(3, cells, cells), cells * time / steps
    q[1, :, :] = [i + j < cells + 2 ? 2 : 1 for i in 1:cells, j in 1:cells]
    for _ in 1:steps
        q = (q + 2forward((3q + forward(forward(q, ratio), ratio)) / 4, ratio)) / 3
    end
    return q[1, cells ÷ 2 + 1, cells ÷ 2 + 1]
end

# In Stoker's solution for depths of 2 and 1, the water between the waves is 1.4538 deep.
depth = dam_break()
println("depth at the dam: ", depth)
@assert abs(depth - 1.4538) < 3e-3
