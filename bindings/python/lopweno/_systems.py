"""The calls that reconstruct a system of variables wave by wave."""

from __future__ import annotations

from typing import Any, Unpack

from numpy.typing import ArrayLike

from ._arrays import (
    Array,
    Pair,
    Shape,
    alike,
    axis_of,
    grid_axis,
    numbers,
    pointer,
    readable,
    resized,
    strides,
    variables_first,
    view,
    writable,
    write_pair,
)
from ._errors import ArgumentError, check, check_flow, new_report, warn
from ._library import function
from ._line import added_faces, order_of
from ._options import SchemeOptions, choice, scheme_of


def by_face(values: ArrayLike, name: str, like: Array, entry: Shape, faces: Shape) -> Array:
    """A table with an entry at each face, from that or from one entry for all."""
    array = readable(values, name, like.dtype)
    if array.ndim == len(entry):
        array = array.reshape(*array.shape, *(1,) * len(faces))
    return readable(array, name, like.dtype, entry + faces)


def matrices(left: ArrayLike, right: ArrayLike, like: Array, shape: Shape) -> Pair:
    """Both tables with the same strides, for results whose variables come first."""
    entry, faces = (shape[0], shape[0]), shape[1:]
    return alike(
        by_face(left, "left", like, entry, faces), by_face(right, "right", like, entry, faces)
    )


def reconstruct_waves(
    u: ArrayLike,
    left: ArrayLike,
    right: ArrayLike,
    *,
    flux: ArrayLike | None = None,
    speeds: ArrayLike | None = None,
    out: Pair | None = None,
    **options: Unpack[SchemeOptions],
) -> Pair:
    """Both states at each face of a system, reconstructed wave by wave, as a pair `minus, plus`.

    u: one line `u[variable, cell]`. Its n + order cells have n faces.
    left, right: the eigenvectors, as `left[row, column, face]` or as one matrix for all faces. The
        left ones are rows, and the right ones columns.
    flux, speeds: the cells' fluxes, like `u`, and `speeds[wave, face]` or `speeds[wave]`. The
        results are then the two parts of the split flux, whose sum is the numerical flux.
        Without `flux`, `speeds` is not read and gives a warning.
    out: two arrays `[variable, face]` for the results.
    options: see `SchemeOptions`.

    >>> right = np.array([[1.0, 1.0], [-1.0, 1.0]])
    >>> minus, plus = lopweno.reconstruct_waves(np.ones((2, 9)), np.linalg.inv(right), right)
    >>> minus.shape
    (2, 4)
    """
    scheme, u = scheme_of(options), readable(u, "u")
    if u.ndim != 2:
        raise ArgumentError("u must be indexed by variable and cell")
    if flux is not None and speeds is None:
        raise ArgumentError("flux and speeds go together")
    if flux is None and speeds is not None:
        warn("speeds is not read without flux, and the results are states")
    shape = count, faces = resized(u.shape, 1, -order_of(scheme))
    left, right = matrices(left, right, u, shape)
    if flux is not None:
        u, flux = alike(u, readable(flux, "flux", u.dtype, u.shape))
    speeds = None if speeds is None else by_face(speeds, "speeds", u, (count,), (faces,))
    arrays = pointer(u), pointer(flux), strides(u), pointer(left), *view(right), *view(speeds)
    call = function("reconstruct_waves", u.itemsize)
    return write_pair(call, (scheme, faces, count, *arrays), out, u, shape)


class Parts:
    """The two parts of a split flux and the result, as views with the variables first."""

    def __init__(
        self, scheme: Any, parts: Pair, axis: int, ends: str, variable_axis: int, out: Array | None
    ) -> None:
        up, down = alike(*parts)
        if up.ndim < 2:
            raise ArgumentError("up must have an axis of variables, and at least one of cells")
        first, kind = axis_of(up.ndim, variable_axis, "variable_axis"), choice("ends", ends)
        axis = grid_axis(up.ndim - 1, axis)
        shape = resized(up.shape, axis + (axis >= first), added_faces(scheme, kind))
        self.out = writable(out, up, shape)
        self.up, self.down, self.flux = (variables_first(a, first) for a in (up, down, self.out))
        self.sizes = up.ndim - 1, numbers(self.up.shape[1:]), axis, kind, len(self.up)
        self.arguments = pointer(self.up), *view(self.down)


def split_flux(
    up: ArrayLike,
    down: ArrayLike,
    *,
    axis: int = 0,
    ends: str = "extend",
    left: ArrayLike | None = None,
    right: ArrayLike | None = None,
    variable_axis: int = 0,
    out: Array | None = None,
    **options: Unpack[SchemeOptions],
) -> Array:
    """The numerical flux of finite differences, from a flux that you have split yourself.

    up, down: the parts that travel up and down the axis, as `up[variable, x, y, z]`.
    axis: 0, 1 or 2 for x, y or z.
    ends, options: as for `edges`.
    left, right: the eigenvectors, as `left[row, column, x, y, z]` at the faces or as one matrix
        for all. Without them each variable stands alone.
    variable_axis: the axis of `up`, `down` and the result that counts the variables.
    out: an array for the result, which has the faces of `upwind_flux`.

    >>> u = np.ones((1, 8))  # Burgers' flux, split by Lax-Friedrichs
    >>> lopweno.split_flux((u * u / 2 + u) / 2, (u * u / 2 - u) / 2, ends="ghosts")
    array([[0.5, 0.5, 0.5]])
    """
    scheme, up = scheme_of(options), readable(up, "up")
    down = readable(down, "down", up.dtype, up.shape)
    parts = Parts(scheme, (up, down), axis, ends, variable_axis, out)
    if left is not None and right is not None:
        left, right = matrices(left, right, up, parts.flux.shape)
    elif left is not None or right is not None:
        raise ArgumentError("left and right go together")
    arrays = *parts.arguments, pointer(left), *view(right), *view(parts.flux)
    check(function("split_flux", up.itemsize)(scheme, *parts.sizes, *arrays))
    return parts.out


def euler_split_flux(
    q: ArrayLike,
    up: ArrayLike,
    down: ArrayLike,
    *,
    axis: int = 0,
    ends: str = "extend",
    normals: ArrayLike | None = None,
    gamma: float = 1.4,
    variable_axis: int = 0,
    out: Array | None = None,
    **options: Unpack[SchemeOptions],
) -> Array:
    """`split_flux` in the waves of an ideal gas, about the Roe average at each face.

    q: the conserved state, which has the shape of `up`.
    up, down, axis, ends, variable_axis, out, options: as for `split_flux`.
    normals: a vector at each cell, such as the metrics of a curvilinear grid. It is laid out as `q`
        is, with a component for each momentum. By default it lies along the axis.
    gamma: the ratio of specific heats.

    >>> q = lopweno.to_conserved(np.ones((3, 8)))
    >>> f = q + [[0], [1], [1]]  # its flux, which is u q + p (0, 1, u)
    >>> lopweno.euler_split_flux(q, (f + 3 * q) / 2, (f - 3 * q) / 2).shape
    (3, 9)
    """
    if not gamma > 1:
        raise ArgumentError("gamma must be above 1")
    scheme, q = scheme_of(options), readable(q, "q")
    given = readable(up, "up", q.dtype, q.shape), readable(down, "down", q.dtype, q.shape)
    parts, raw = Parts(scheme, given, axis, ends, variable_axis, out), new_report()
    if not 3 <= len(parts.up) <= 5:
        raise ArgumentError(f"a gas has 3 to 5 variables along axis {variable_axis}: {q.shape}")
    if normals is not None:
        shape = resized(q.shape, variable_axis % q.ndim, -2)
        normals = variables_first(readable(normals, "normals", q.dtype, shape), variable_axis)
    state = variables_first(q, variable_axis)
    arrays = *view(state), *parts.arguments, *view(normals), *view(parts.flux)
    status = function("euler_split_flux", q.itemsize)(scheme, gamma, *parts.sizes, *arrays, raw)
    check_flow(status, raw, (0,) * (q.ndim - 1))
    return parts.out
