"""The steps of a reconstruction one by one: from cells to weights, and from weights to edges."""

from __future__ import annotations

from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import (
    NULL,
    Array,
    Pair,
    Shape,
    alike,
    axis_of,
    numbers,
    pointer,
    readable,
    resized,
    view,
    write_pair,
)
from ._errors import ArgumentError, check
from ._library import function
from ._options import Rule, SchemeOptions, choice, order_of, scheme_of


def lines_of(scheme: Any, u: Array, axis: int, ends: str) -> tuple[tuple[Any, ...], Shape]:
    """The arguments that describe the lines, and the shape of their weights."""
    axis, kind, order = axis_of(u.ndim, axis), choice("ends", ends), order_of(scheme)
    edges = u.shape if kind else resized(u.shape, axis, 1 - order)
    return (u.ndim, numbers(u.shape), axis, kind, *view(u)), (order // 2 + 1, *edges)


def weights_like(values: ArrayLike, name: str, u: Array, shape: Shape) -> Array:
    """The substencils come first, and the rest broadcasts against the edges."""
    array = readable(values, name, u.dtype)
    if array.shape[:1] != shape[:1] or array.ndim > len(shape):
        raise ArgumentError(f"{name} must have the shape {shape}, not {array.shape}")
    padded = array.reshape(shape[0], *(1,) * (len(shape) - array.ndim), *array.shape[1:])
    return readable(padded, name, u.dtype, shape)


def cell_weights(
    u: ArrayLike, *, axis: int = -1, ends: str = "extend", **options: Unpack[SchemeOptions]
) -> tuple[Array, Array, Array]:
    """Each cell's indicators, and the scheme's weights at its edges, as `smoothness, low, high`.

    u, axis, ends, options: as for `edges`, but without bounds or reduced ends.

    Each result has an axis for the (order + 1) / 2 substencils, which are in the order of their
    cells, and then the shape of the edges. The indicators have no epsilon, and the weights add up
    to 1.

    >>> smoothness, low, high = lopweno.cell_weights([0, 1, 2, 3, 4], ends="ghosts")
    >>> smoothness.ravel(), high.ravel()
    (array([1., 1., 1.]), array([0.1, 0.6, 0.3]))
    """
    scheme, u = scheme_of(options), readable(u, "u")
    lines, shape = lines_of(scheme, u, axis, ends)
    smoothness, low, high = (np.empty(shape, u.dtype) for _ in range(3))
    outputs = pointer(smoothness), pointer(low), *view(high)
    check(function("cell_weights", u.itemsize)(scheme, *lines, *outputs))
    return smoothness, low, high


def weighted_edges(
    u: ArrayLike,
    low_weights: ArrayLike,
    high_weights: ArrayLike,
    *,
    lop: bool = False,
    axis: int = -1,
    ends: str = "extend",
    out: Pair | None = None,
    **options: Unpack[SchemeOptions],
) -> Pair:
    """The values at both edges of each cell from given weights, as a pair `low, high`.

    u, axis, ends, out: as for `edges`, but without reduced ends.
    low_weights, high_weights: as `cell_weights` returns them, though they need not add up to 1.
        After their first axis they broadcast against the edges, so several fields can share them.
    lop: whether an edge takes the weights of WENO-JS where yours are not ordered as those are.
    options: of the `SchemeOptions`, the order, the data and the epsilons count.

    >>> lopweno.weighted_edges([0, 0, 0, 6, 6], [0, 1, 0], [0, 1, 0], ends="ghosts")
    (array([-1.]), array([2.]))
    """
    scheme, u = scheme_of(options), readable(u, "u")
    lines, shape = lines_of(scheme, u, axis, ends)
    low, high = alike(
        weights_like(low_weights, "low_weights", u, shape),
        weights_like(high_weights, "high_weights", u, shape),
    )
    inputs = scheme, bool(lop), *lines, pointer(low), *view(high)
    return write_pair(function("weighted_edges", u.itemsize), inputs, out, u, shape[1:])


def edges_by_rule(
    rule: Rule, lop: bool, u: Array, axis: int, ends: str, out: Pair | None, options: SchemeOptions
) -> Pair:
    scheme = scheme_of(options)
    lines, shape = lines_of(scheme, u, axis, ends)
    smoothness, found = np.empty(shape, u.dtype), function("cell_weights", u.itemsize)
    first, strides = view(smoothness)
    check(found(scheme, *lines, first, NULL, NULL, strides))
    factors = weights_like(rule(smoothness), "the result of the scheme", u, shape)
    # On constant data the weights are the ideal ones.
    _, low, high = cell_weights(np.zeros(1, u.dtype), **options)
    low, high = (factors * ideal.reshape(-1, *(1,) * u.ndim) for ideal in (low, high))
    return weighted_edges(u, low, high, lop=lop, axis=axis, ends=ends, out=out, **options)
