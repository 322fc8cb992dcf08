"""
WENO reconstruction and Euler steps, from the C library lopweno.

Nothing is exported, since `step` would clash with `Base.step`: write `Lopweno.step`. Begin with
[`reconstruct`](@ref) or [`advance`](@ref). Names that have no docstring are private.
"""
module Lopweno

import Libdl

include("abi.jl")
include("library.jl")
include("options.jl")
include("line.jl")
include("ends.jl")
include("waves.jl")
include("workspace.jl")
include("euler.jl")
include("convert.jl")

end
