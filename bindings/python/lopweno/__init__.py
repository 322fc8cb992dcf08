"""WENO reconstruction and Euler steps on NumPy arrays.

Arrays of float64 or float32 are used where they lie, whatever their strides. `SchemeOptions` and
`EulerOptions` list the keyword options.
"""

from ._errors import ArgumentError, Error, FlowError, Report
from ._euler import advance, fluxes, rhs, step, time_step, to_conserved, to_primitive
from ._library import VERSION as __version__
from ._line import derivative, edges, reconstruct, reconstruct_waves, upwind_flux, weights
from ._options import EulerOptions, SchemeOptions

__all__ = [
    "ArgumentError", "Error", "EulerOptions", "FlowError", "Report", "SchemeOptions",
    "__version__", "advance", "derivative", "edges", "fluxes", "reconstruct", "reconstruct_waves",
    "rhs", "step", "time_step", "to_conserved", "to_primitive", "upwind_flux", "weights",
]  # fmt: skip
