# Burgers' equation by finite differences: a sine wave steepens into a moving shock.
import Lopweno

# One forward step, with the flux split by Lax-Friedrichs.
function forward(u::Vector{Float64}, dt_over_dx::Float64)
    f, speed = u .^ 2 / 2, maximum(abs, u)
    flux = Lopweno.split_flux((f + speed * u) / 2, (f - speed * u) / 2; ends = :periodic)
    return u - dt_over_dx * diff(flux)
end

# The formula of Hopf and Lax: each point comes from the start of least cost.
function exact(x::Float64, t::Float64)
    starts = -1:1e-4:2
    return (x - starts[argmin(@. starts / 2 - cospi(2starts) / 2pi + (x - starts)^2 / 2t)]) / t
end

function burgers(cells::Int = 200, time::Float64 = 0.5, steps::Int = 400)
    x, ratio = ((1:cells) .- 0.5) / cells, cells * time / steps
    u = 0.5 .+ sinpi.(2x)
    for _ in 1:steps
        u = (u + 2forward((3u + forward(forward(u, ratio), ratio)) / 4, ratio)) / 3
    end
    return sum(abs, u - exact.(x, time)) / cells
end

mean_error = burgers()
println("mean error: ", mean_error)
@assert mean_error < 4e-3
