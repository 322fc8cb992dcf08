"""The calls that reconstruct a system of variables wave by wave."""

from __future__ import annotations

from types import EllipsisType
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
from ._options import SchemeOptions, added_faces, choice, order_of, scheme_of

# A first axis that is longer than this is more likely one of cells than one of variables.
MANY_VARIABLES = 12


def by_face(values: ArrayLike, name: str, like: Array, entry: Shape, faces: Shape) -> Array:
    """A table with an entry at each face, from that or from one entry for all."""
    array = readable(values, name, like.dtype)
    if array.ndim == len(entry):
        array = array.reshape(*array.shape, *(1,) * len(faces))
    return readable(array, name, like.dtype, entry + faces)


def like_cells(values: ArrayLike, name: str, cells: Array) -> Array:
    """A further input with the shape and the precision of the first."""
    return readable(values, name, cells.dtype, cells.shape)


def matrices(left: ArrayLike, right: ArrayLike, like: Array, shape: Shape) -> Pair:
    """Both tables with the same strides, for results whose variables come first."""
    entry, faces = (shape[0], shape[0]), shape[1:]
    return alike(
        by_face(left, "left", like, entry, faces), by_face(right, "right", like, entry, faces)
    )


class Lines:
    """The lines of a system's array along one axis of its cells, and the faces that they have."""

    def __init__(
        self,
        scheme: Any,
        cells: Array,
        name: str,
        axis: int,
        ends: str,
        variable_axis: int,
    ) -> None:
        if cells.ndim < 2:
            raise ArgumentError(f"{name} must have an axis of variables, and at least one of cells")
        first, kind = axis_of(cells.ndim, variable_axis, "variable_axis"), choice("ends", ends)
        axis = grid_axis(cells.ndim - 1, axis)
        self.variable_axis, self.variables, self.dtype = first, cells.shape[first], cells.dtype
        self.out_shape = resized(cells.shape, axis + (axis >= first), added_faces(scheme, kind))
        self.faces = self.out_shape[:first] + self.out_shape[first + 1 :]
        counts = numbers(cells.shape[:first] + cells.shape[first + 1 :])
        self.sizes = cells.ndim - 1, counts, axis, kind, self.variables

    def arranged(self, array: Array) -> Array:
        """A view with the variables first, as the library counts the axes."""
        return variables_first(array, self.variable_axis)

    def vectors(self, values: ArrayLike, name: str, shape: Shape) -> Array:
        """Such a view of a vector at each place of a shape, from those or from one for all."""
        array, count = readable(values, name, self.dtype), shape[self.variable_axis]
        if array.shape == (count,):
            array = array.reshape([-1 if k == self.variable_axis else 1 for k in range(len(shape))])
        # NumPy would broadcast a missing axis by taking the vector's for one of the grid's.
        if array.ndim != len(shape) or array.shape[self.variable_axis] != count:
            raise ArgumentError(
                f"{name} must have the shape {shape} or ({count},), not {array.shape}"
            )
        return self.arranged(readable(array, name, self.dtype, shape))

    def require_gas(self, q: Array) -> None:
        if not 3 <= self.variables <= 5:
            raise ArgumentError(
                f"a gas has 3 to 5 variables along axis {self.variable_axis}: {q.shape}"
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
        left ones are rows, and the right ones columns. A stack from `numpy.linalg` has the face
        first, so pass `np.moveaxis(stack, 0, -1)`.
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
        u, flux = alike(u, like_cells(flux, "flux", u))
    speeds = None if speeds is None else by_face(speeds, "speeds", u, (count,), (faces,))
    arrays = pointer(u), pointer(flux), strides(u), pointer(left), *view(right), *view(speeds)
    call = function("reconstruct_waves", u.itemsize)
    return write_pair(call, (scheme, faces, count, *arrays), out, u, shape)


def reconstruct_waves_lines(
    u: ArrayLike,
    left: ArrayLike,
    right: ArrayLike,
    *,
    axis: int = 0,
    ends: str = "extend",
    flux: ArrayLike | None = None,
    speeds: ArrayLike | None = None,
    variable_axis: int = 0,
    out: Pair | None = None,
    **options: Unpack[SchemeOptions],
) -> Pair:
    """`reconstruct_waves` for every line of a block, as a pair `minus, plus`.

    u: the system, as `u[variable, x, y, z]`.
    left, right: the eigenvectors, as `left[row, column, x, y, z]` at the faces or as one matrix
        for all. The left ones are rows, and the right ones columns. A stack from `numpy.linalg`
        has the faces first, so pass `np.moveaxis(stack, (-2, -1), (0, 1))`.
    axis: 0, 1 or 2 for x, y or z. A negative one counts from the last axis of cells.
    ends, options: as for `edges`. With "reduce" both results are 0 at the two faces at the ends.
    flux, speeds: the cells' fluxes, like `u`, and each wave's speed, laid out as a result is or as
        `speeds[wave]` for all faces. The results are then the two parts of the split flux, whose
        sum is the numerical flux.
    variable_axis: the axis of `u`, `flux`, `speeds` and the results that counts the variables.
    out: two arrays for the results, which have the faces of `upwind_flux`.

    >>> right = np.array([[1.0, 1.0], [-1.0, 1.0]])
    >>> u = np.ones((2, 9, 6))
    >>> minus, plus = lopweno.reconstruct_waves_lines(u, np.linalg.inv(right), right, axis=-1)
    >>> minus.shape
    (2, 9, 7)
    """
    scheme, u = scheme_of(options), readable(u, "u")
    lines = Lines(scheme, u, "u", axis, ends, variable_axis)
    if (flux is None) != (speeds is None):
        raise ArgumentError("flux and speeds go together")
    left, right = readable(left, "left", u.dtype), readable(right, "right", u.dtype)
    entry = lines.variables, lines.variables
    for name, table in ("left", left), ("right", right):
        if table.shape[:2] != entry or table.ndim not in (2, u.ndim + 1):
            raise ArgumentError(
                f"{name} must have the shape {entry + lines.faces} or {entry}, not {table.shape}"
            )
    left, right = matrices(left, right, u, (lines.variables, *lines.faces))
    cells = lines.arranged(u)
    if flux is not None:
        cells, flux = alike(cells, lines.arranged(like_cells(flux, "flux", u)))
    speeds = None if speeds is None else lines.vectors(speeds, "speeds", lines.out_shape)
    arrays = pointer(cells), pointer(flux), strides(cells), pointer(left), *view(right)
    inputs = scheme, *lines.sizes, *arrays, *view(speeds)
    call = function("reconstruct_waves_lines", u.itemsize)
    return write_pair(call, inputs, out, u, lines.out_shape, lines.variable_axis)


class Parts(Lines):
    """The two parts of a split flux and the result, as views with the variables first."""

    def __init__(
        self, scheme: Any, parts: Pair, axis: int, ends: str, variable_axis: int, out: Array | None
    ) -> None:
        up, down = alike(*parts)
        super().__init__(scheme, up, "up", axis, ends, variable_axis)
        self.out = writable(out, up, self.out_shape)
        self.up, self.down, self.flux = map(self.arranged, (up, down, self.out))
        self.arguments = pointer(self.up), *view(self.down)


def split_flux(
    up: ArrayLike,
    down: ArrayLike,
    *,
    axis: int = 0,
    ends: str = "extend",
    left: ArrayLike | None = None,
    right: ArrayLike | None = None,
    variable_axis: int | EllipsisType | None = ...,
    out: Array | None = None,
    **options: Unpack[SchemeOptions],
) -> Array:
    """The numerical flux of finite differences, from a flux that you have split yourself.

    up, down: the parts that travel up and down the axis, as `up[variable, x, y, z]`.
    axis: 0, 1 or 2 for x, y or z. A negative one counts from the last axis of cells.
    ends, options: as for `edges`.
    left, right: the eigenvectors, as `left[row, column, x, y, z]` at the faces or as one matrix
        for all. Without them each variable stands alone.
    variable_axis: the axis of `up`, `down` and the result that counts the variables, or None for a
        scalar law, whose arrays have none. By default it is 0, and None for a plain vector.
    out: an array for the result, which has the faces of `upwind_flux`.

    >>> u = np.ones(8)  # Burgers' flux, split by Lax-Friedrichs
    >>> lopweno.split_flux((u * u / 2 + u) / 2, (u * u / 2 - u) / 2, ends="ghosts")
    array([0.5, 0.5, 0.5])
    """
    scheme, up = scheme_of(options), readable(up, "up")
    down = like_cells(down, "down", up)
    if isinstance(variable_axis, EllipsisType):
        variable_axis = None if up.ndim == 1 else 0
        if up.ndim > 1 and len(up) > MANY_VARIABLES and left is None:
            warn(
                f"up is read as {len(up)} variables: give variable_axis=None if it is a scalar "
                "field, and variable_axis=0 if that is right"
            )
    if variable_axis is None:
        if left is not None or right is not None:
            raise ArgumentError("a scalar law has no eigenvectors: leave out left and right")
        faces = resized(up.shape, axis_of(up.ndim, axis), added_faces(scheme, choice("ends", ends)))
        out = writable(out, up, faces)
        split_flux(up[None], down[None], axis=axis, ends=ends, out=out[None], **options)
        return out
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
    given = like_cells(up, "up", q), like_cells(down, "down", q)
    parts, raw = Parts(scheme, given, axis, ends, variable_axis, out), new_report()
    parts.require_gas(q)
    if normals is not None:
        shape = resized(q.shape, variable_axis % q.ndim, -2)
        normals = variables_first(readable(normals, "normals", q.dtype, shape), variable_axis)
    state = variables_first(q, variable_axis)
    arrays = *view(state), *parts.arguments, *view(normals), *view(parts.flux)
    status = function("euler_split_flux", q.itemsize)(scheme, gamma, *parts.sizes, *arrays, raw)
    check_flow(status, raw, (0,) * (q.ndim - 1))
    return parts.out
