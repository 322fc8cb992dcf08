"""WENO reconstruction and Euler steps on NumPy arrays.

Begin with `reconstruct` or `advance`. Arrays of float64 or float32 are used where they lie,
whatever their strides. `SchemeOptions` and `EulerOptions` list the keyword options, and
`SCHEMES` the names of the schemes.
"""

from ._errors import ArgumentError, ArgumentWarning, Error, FlowError, Report
from ._euler import fluxes, rhs, stage, time_step, wave_speeds
from ._fd_flux import fd_flux
from ._library import PATH as LIBRARY_PATH
from ._library import VERSION as __version__
from ._line import derivative, edges, reconstruct, upwind_flux, weights
from ._options import SCHEMES, EulerOptions, SchemeOptions
from ._steps import advance, step, to_conserved, to_primitive
from ._stretched import StretchedGrid
from ._systems import euler_split_flux, reconstruct_waves, reconstruct_waves_lines, split_flux
from ._weights import cell_weights, weighted_edges
from ._workspace import Workspace

__all__ = [
    "LIBRARY_PATH", "SCHEMES", "ArgumentError", "ArgumentWarning", "Error", "EulerOptions",
    "FlowError", "Report", "SchemeOptions", "StretchedGrid", "Workspace", "__version__", "advance",
    "cell_weights", "derivative", "edges", "euler_split_flux", "fd_flux", "fluxes", "reconstruct",
    "reconstruct_waves", "reconstruct_waves_lines", "rhs", "split_flux", "stage", "step",
    "time_step", "to_conserved", "to_primitive", "upwind_flux", "wave_speeds", "weighted_edges",
    "weights",
]  # fmt: skip
