# A level set: two circles grow at speed 1 and merge, by the equation phi_t + |grad phi| = 0.
import Lopweno

# One forward step, with Godunov's choice among the one-sided derivatives.
function forward(phi::Matrix{Float64}, dx::Float64, dt::Float64)
    square = zero(phi)
    for dims in 1:2
        backward, ahead = Lopweno.derivative(phi, dx; dims)
        square .+= max.(backward, .-ahead, 0) .^ 2
    end
    return phi - dt * sqrt.(square)
end

# The greatest error near the front, in cells.
function circles(cells::Int = 80, time::Float64 = 0.2, steps::Int = 40)
    dx, dt = 2 / cells, time / steps
    centres = ((1:cells) .- 0.5) * dx .- 1
    phi = [hypot(abs(x) - 0.35, y) - 0.25 for x in centres, y in centres]
    exact = phi .- time
    for _ in 1:steps
        phi = (phi + 2forward((3phi + forward(forward(phi, dx, dt), dx, dt)) / 4, dx, dt)) / 3
    end
    return maximum(abs, (phi - exact)[abs.(exact) .< dx]) / dx
end

offset = circles()
println("the front is off by at most $offset cells")
@assert offset < 0.01
