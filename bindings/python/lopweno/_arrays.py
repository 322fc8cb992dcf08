"""NumPy arrays as the library takes them: a pointer, and strides in elements."""

import operator
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import ArgumentError, check, warn
from ._library import ffi

Array = NDArray[Any]
Pair = tuple[Array, Array]
Shape = tuple[int, ...]

NULL = ffi.NULL
DOUBLE, SINGLE = np.dtype(np.float64), np.dtype(np.float32)
BUFFERS = {8: ffi.typeof("double[]"), 4: ffi.typeof("float[]")}


def has_whole_strides(array: Array) -> bool:
    return array.flags.forc or all(stride % array.itemsize == 0 for stride in array.strides)


def has_masked_values(values: object) -> bool:
    if not isinstance(values, list | tuple):
        return bool(np.ma.is_masked(values))
    return any(has_masked_values(item) for item in values if not isinstance(item, float | int))


def converted(values: ArrayLike, name: str, dtype: np.dtype[Any] | None) -> Array:
    if type(values) is not float and has_masked_values(values):
        if not isinstance(values, list | tuple):
            raise ArgumentError(
                f"{name} has masked values. Pass {name}.filled(0), and where the call takes a mask "
                f"also mask=~{name}.mask: here a mask is true in the cells that count"
            )
        warn(f"{name} is a list of masked arrays, whose masked values are read like the others")
    array = np.asarray(values)
    if array.dtype.kind not in "biuf":
        raise ArgumentError(f"{name} must hold real numbers, not {array.dtype}")
    if array.dtype.itemsize > DOUBLE.itemsize:
        warn(f"{name} holds {array.dtype}, and loses its extra digits beyond float64")
    if dtype is None:
        dtype = SINGLE if array.dtype.type is np.float32 else DOUBLE
    return array.astype(dtype, copy=False)


def readable(
    values: ArrayLike, name: str, dtype: np.dtype[Any] | None = None, shape: Shape | None = None
) -> Array:
    """The array itself if the library can read it, or else a copy, broadcast to a shape."""
    if type(values) is np.ndarray and values.dtype is (DOUBLE if dtype is None else dtype):
        array = values
    else:
        array = converted(values, name, dtype)
    if not has_whole_strides(array):
        array = array.copy()
    if shape is None or shape == array.shape:
        return array
    if array.ndim == 0:
        # This takes a fifth of the time of a broadcast.
        return np.ndarray(shape, array.dtype, array, 0, (0,) * len(shape))
    try:
        return np.broadcast_to(array, shape)
    except ValueError:
        raise ArgumentError(f"{name} must have the shape {shape}, not {array.shape}") from None


def alike(first: Array, second: Array) -> Pair:
    """Two inputs of one shape, copied unless they have the same strides."""
    return (first, second) if first.strides == second.strides else (first.copy(), second.copy())


def writable(out: Array | None, like: Array, shape: Shape) -> Array:
    """`out` if the library can write the result there, or a new array if it is None."""
    if out is None:
        is_dense = like.flags.c_contiguous or 0 in like.strides
        return np.empty(shape, like.dtype) if is_dense else np.empty_like(like, shape=shape)
    if not isinstance(out, np.ndarray) or out.shape != shape or out.dtype != like.dtype:
        raise ArgumentError(f"out must be an array of {like.dtype} with the shape {shape}")
    if not (out.flags.writeable and has_whole_strides(out)):
        raise ArgumentError("out must be writeable, with strides of whole elements")
    return out


def write_pair(
    call: Callable[..., int],
    inputs: tuple[Any, ...],
    out: Pair | None,
    like: Array,
    shape: Shape,
    variable_axis: int = 0,
) -> Pair:
    """Makes a call that ends with two outputs and their strides, the variables' first."""
    if out is None:
        first = writable(None, like, shape)
        second = np.empty_like(first)
    elif len(out) != 2 or np.shares_memory(*out):
        raise ArgumentError("out must be a pair of separate arrays")
    else:
        first, second = out
        first, second = writable(first, like, shape), writable(second, like, shape)
    steps = strides(variables_first(first, variable_axis))
    # The library takes one set of strides for both outputs, so unlike ones need a call each.
    if first.strides == second.strides:
        check(call(*inputs, pointer(first), pointer(second), steps))
    else:
        check(call(*inputs, pointer(first), NULL, steps))
        check(call(*inputs, NULL, *view(variables_first(second, variable_axis))))
    return first, second


def as_index(value: Any, name: str) -> int:
    """An integer of any type, which may be the one element of an array."""
    try:
        return operator.index(value.item() if isinstance(value, np.ndarray | np.bool_) else value)
    except (TypeError, ValueError):
        raise ArgumentError(f"{name} must be a whole number, not {value!r}") from None


def as_count(value: Any, name: str) -> int:
    """What cffi takes for an integer, which is any number but a `float`."""
    if type(value) is int:
        return value
    try:
        count: int = ffi.new("int64_t[]", [value])[0]
    except (TypeError, ValueError, OverflowError):
        raise ArgumentError(f"{name} must be a whole number, not {value!r}") from None
    if count != value:
        warn(f"{name}={value!r} is read as {count}")
    return count


def axis_of(rank: int, axis: int, name: str = "axis") -> int:
    if type(axis) is not int:
        axis = as_index(axis, name)
    if not -rank <= axis < rank:
        raise ArgumentError(f"an array of {rank} dimensions has no axis {axis}")
    return axis % rank


def grid_axis(dimensions: int, axis: int) -> int:
    """An axis of cells, which counts from the last one if it is negative."""
    if type(axis) is not int:
        axis = as_index(axis, "axis")
    if not -dimensions <= axis < dimensions:
        raise ArgumentError(
            f"axis counts the axes of cells, and must be from {-dimensions} to {dimensions - 1}"
        )
    return axis % dimensions


def variables_first(array: Array, variable_axis: int) -> Array:
    return array if variable_axis == 0 else np.moveaxis(array, variable_axis, 0)


@lru_cache(maxsize=256)
def resized(shape: Shape, axis: int, change: int) -> Shape:
    if shape[axis] + change < 0:
        raise ArgumentError(f"a line needs at least {-change} cells, and has {shape[axis]}")
    return (*shape[:axis], shape[axis] + change, *shape[axis + 1 :])


def pointer(array: Array | None) -> Any:
    """The address of the first element. The caller must keep the array alive."""
    if array is None:
        return NULL
    if array.flags.c_contiguous:
        return ffi.from_buffer(BUFFERS[array.itemsize], array)
    return ffi.cast("void *", array.ctypes.data)


@lru_cache(maxsize=256)
def numbers(values: Shape, unit: int = 1) -> Any:
    """A C array of whole numbers, which the library only reads."""
    return ffi.new("int64_t[]", [value // unit for value in values])


def strides(array: Array | None) -> Any:
    return NULL if array is None else numbers(array.strides, array.itemsize)


def view(array: Array | None) -> tuple[Any, Any]:
    return pointer(array), strides(array)
