"""NumPy arrays as the library takes them: a pointer, and strides in elements."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import ArgumentError
from ._library import ffi, lib

Array = NDArray[Any]
Shape = tuple[int, ...]


def has_whole_strides(array: Array) -> bool:
    return all(stride % array.itemsize == 0 for stride in array.strides)


def readable(
    values: ArrayLike, name: str, like: Array | None = None, shape: Shape | None = None
) -> Array:
    """The array itself if the library can read it, or else a copy, broadcast to a shape."""
    if np.ma.is_masked(values):
        raise ArgumentError(f"{name} has masked values: fill them, and pass the mask by itself")
    array = np.asarray(values)
    if array.dtype.kind not in "biuf":
        raise ArgumentError(f"{name} must hold real numbers, not {array.dtype}")
    precision = np.float32 if array.dtype.type is np.float32 else np.float64
    array = array.astype(precision if like is None else like.dtype, copy=False)
    if not has_whole_strides(array):
        array = array.copy()
    try:
        return array if shape is None else np.broadcast_to(array, shape)
    except ValueError:
        raise ArgumentError(f"{name} must have the shape {shape}, not {array.shape}") from None


def writable(out: Array | None, like: Array, shape: Shape) -> Array:
    """`out` if the library can write the result there, or a new array if it is None."""
    if out is None:
        return np.empty_like(like, shape=shape)
    if not isinstance(out, np.ndarray) or (out.dtype, out.shape) != (like.dtype, shape):
        raise ArgumentError(f"out must be an array of {like.dtype} with the shape {shape}")
    if not (out.flags.writeable and has_whole_strides(out)):
        raise ArgumentError("out must be writeable, with strides of whole elements")
    return out


def axis_of(array: Array, axis: int) -> int:
    if not -array.ndim <= axis < array.ndim:
        raise ArgumentError(f"an array of {array.ndim} dimensions has no axis {axis}")
    return axis % array.ndim


def resized(shape: Shape, axis: int, change: int) -> Shape:
    if shape[axis] + change < 0:
        raise ArgumentError(f"a line needs at least {-change} cells, and has {shape[axis]}")
    return (*shape[:axis], shape[axis] + change, *shape[axis + 1 :])


def pointer(array: Array | None) -> Any:
    """The address of the first element. The caller must keep the array alive."""
    return ffi.NULL if array is None else ffi.cast("void *", array.ctypes.data)


def strides(array: Array) -> list[int]:
    return [stride // array.itemsize for stride in array.strides]


def view(array: Array | None) -> tuple[Any, Any]:
    return pointer(array), ffi.NULL if array is None else strides(array)


def function(name: str, like: Array) -> Any:
    """A C function in the precision of an array. It releases the GIL while it runs."""
    return getattr(lib, f"lopweno_{name}_f{8 * like.itemsize}")
