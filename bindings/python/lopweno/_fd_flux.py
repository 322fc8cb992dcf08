"""The flux of a finite-difference code for an ideal gas, from its state alone."""

from __future__ import annotations

from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import (
    DOUBLE,
    NULL,
    Array,
    Shape,
    alike,
    has_masked_values,
    pointer,
    readable,
    resized,
    strides,
    view,
    writable,
)
from ._cache import cached
from ._errors import ArgumentError, Report, check_flow, new_report, report_of, warn
from ._library import ffi, function
from ._options import SchemeOptions, check_names, is_on, method_of
from ._systems import Lines, like_cells

OPTIONS = SchemeOptions.__optional_keys__ | {"gamma", "tolerance", "positivity"}
FLAG = np.dtype(np.int32)


def new_method(**options: Any) -> tuple[Any, Any, list[str]]:
    """The scheme, the Euler options, and the doubts about them for each call to warn of."""
    check_names(options, OPTIONS)
    doubts: list[str] = []
    options["positivity"] = is_on("positivity", options["positivity"], doubts)
    return *method_of(options), doubts


known_method = cached(new_method)


def flags_of(chosen: ArrayLike, faces: Shape) -> Array:
    """The array itself if it holds the library's integers, or else a copy that does."""
    if has_masked_values(chosen):
        raise ArgumentError("chosen has masked values: pass chosen.filled(False)")
    flags = np.asarray(chosen)
    if flags.dtype.kind not in "biu":
        raise ArgumentError(f"chosen must hold booleans or integers, not {flags.dtype}")
    if flags.ndim != len(faces):
        raise ArgumentError(f"chosen must have the shape {faces}, not {flags.shape}")
    # A cast alone would turn 2 ** 32 into 0.
    return readable(flags if flags.dtype in (FLAG, bool) else flags != 0, "chosen", FLAG, faces)


def floors_of(least_speeds: ArrayLike) -> Any:
    floors = readable(least_speeds, "least_speeds", DOUBLE)
    if floors.shape != (3,):
        raise ArgumentError("least_speeds must be three numbers, for u - c, u and u + c")
    return floors.tolist()


def fd_flux(
    q: ArrayLike,
    *,
    axis: int = 0,
    ends: str = "extend",
    metrics: ArrayLike | None = None,
    least_speeds: ArrayLike | None = None,
    up: ArrayLike | None = None,
    down: ArrayLike | None = None,
    chosen: ArrayLike | None = None,
    gamma: float = 1.4,
    tolerance: float = 0.0,
    positivity: bool = True,
    variable_axis: int = 0,
    out: Array | None = None,
    **options: Unpack[SchemeOptions],
) -> tuple[Array, Report]:
    """The numerical flux of finite differences for an ideal gas. Returns it and a `Report`.

    Each wave is split with its own speed, and a uniform stream is kept on any grid.

    q: point values of the conserved state, not times a Jacobian, as `q[variable, x, y, z]`.
    axis: 0, 1 or 2 for x, y or z. A negative one counts from the last axis of cells.
    ends: "extend", "periodic" or "ghosts", as for `edges`.
    metrics: each cell's area vector across the axis, laid out as `q` is with a component for each
        momentum, or one vector for all cells. By default it is a unit vector along the axis.
    least_speeds: floors for the speeds of u - c, u and u + c, in the units of the metrics.
    up, down: the parts of a flux that you have split yourself, like `q`. The result is then that of
        `euler_split_flux` with the metrics as normals. Nothing is limited, and `least_speeds` is
        refused.
    chosen: a boolean or an integer for each face, as `chosen[x, y, z]`. It needs `out`, which keeps
        its values where `chosen` is false or 0. Only the cells that chosen faces read need be
        valid. An array of int32 is used where it lies.
    gamma, tolerance, positivity: see `EulerOptions`. The call takes none of the others there.
    variable_axis: the axis of `q`, `metrics`, `up`, `down` and the result that counts the
        variables.
    out: an array for the result, which has the faces of `upwind_flux`. If a cell is not valid, its
        chosen fluxes are undefined.
    options: see `SchemeOptions`.

    >>> q = lopweno.to_conserved(np.ones((4, 20, 10)))
    >>> flux, report = lopweno.fd_flux(q, axis=-1, ends="periodic", order=7)
    >>> flux.shape, report.rough_faces
    ((4, 20, 11), 220)
    """
    gas = {"gamma": gamma, "tolerance": tolerance, "positivity": positivity}
    scheme, euler, doubts = known_method((), {**options, **gas})
    for doubt in doubts:
        warn(doubt)
    q = readable(q, "q")
    lines = Lines(scheme, q, "q", axis, ends, variable_axis)
    lines.require_gas(q)
    if metrics is not None:
        metrics = lines.vectors(metrics, "metrics", resized(q.shape, lines.variable_axis, -2))
    floors = NULL if least_speeds is None else floors_of(least_speeds)
    if up is not None and down is not None:
        up, down = map(lines.arranged, alike(like_cells(up, "up", q), like_cells(down, "down", q)))
    elif up is not None or down is not None:
        raise ArgumentError("up and down go together")
    if chosen is not None and out is None:
        raise ArgumentError("chosen needs out, which holds the fluxes of the other faces")
    flags = None if chosen is None else flags_of(chosen, lines.faces)
    out, raw = writable(out, q, lines.out_shape), new_report()
    status = function("euler_fd_flux", q.itemsize)(
        scheme, euler, *lines.sizes, *view(lines.arranged(q)), *view(metrics), floors,
        pointer(up), *view(down), ffi.cast("int32_t *", pointer(flags)), strides(flags),
        *view(lines.arranged(out)), raw,
    )  # fmt: skip
    check_flow(status, raw, (0,) * (q.ndim - 1))
    return out, report_of(raw, min(q.ndim - 1, 3))
