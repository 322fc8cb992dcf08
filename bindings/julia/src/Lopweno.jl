"""
WENO reconstruction and Euler steps, from the C library lopweno.

Nothing is exported, since `step` would clash with `Base.step`: write `Lopweno.step`. Begin with
[`reconstruct`](@ref) or [`advance`](@ref). Names that have no docstring are private.
"""
module Lopweno

import Libdl
using LinearAlgebra: Adjoint, Transpose

include("abi.jl")
include("library.jl")
include("arrays.jl")
include("options.jl")
include("line.jl")
include("ends.jl")
include("weights.jl")
include("inline.jl")
include("systems.jl")
include("fd_flux.jl")
include("problem.jl")
include("workspace.jl")
include("steps.jl")
include("euler.jl")
include("convert.jl")

end
