"""Keeps the structs of recent calls. The library only reads them, so threads can share them."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from numbers import Number
from typing import Any, TypeVar

import numpy as np

from ._errors import ArgumentError

T = TypeVar("T")
Arguments = tuple[Any, ...]


def as_key(value: Any) -> Any:
    return tuple(map(as_key, value)) if isinstance(value, list | tuple) else value


def is_constant(value: Any) -> bool:
    """Other keys, such as an iterator, a view or a frozen set, do not tell their entries."""
    if isinstance(value, tuple):
        return all(map(is_constant, value))
    return value is None or isinstance(value, str | Number | np.generic | range)


def cached(build: Callable[..., T]) -> Callable[[Arguments, Mapping[str, Any]], T]:
    """Calls `build` only with arguments and options that it has not just had."""

    @lru_cache(maxsize=64, typed=True)
    def known(*arguments: Any, **options: Any) -> T:
        if not is_constant((*arguments, *options.values())):
            raise TypeError
        return build(*arguments, **options)

    def find(arguments: Arguments, options: Mapping[str, Any]) -> T:
        try:
            return known(*arguments, **options)
        except TypeError:
            pass  # A list cannot be a key, but a tuple of its entries can.
        try:
            return known(*as_key(arguments), **{name: as_key(it) for name, it in options.items()})
        except (TypeError, ArgumentError):
            pass  # Nor can an array be one. A fault is found again, and names what the caller gave.
        return build(*arguments, **options)

    return find
