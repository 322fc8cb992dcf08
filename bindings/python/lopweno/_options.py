"""Keyword options, read into the library's structs. The library checks their ranges."""

from collections.abc import Callable, Mapping, Sequence, Set
from functools import cache
from typing import Any, TypedDict

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._cache import cached
from ._errors import ArgumentError, check, message, warn
from ._library import ffi, lib, struct
from ._workspace import Workspace

Side = str | Sequence[float]
Rule = Callable[[NDArray[Any]], ArrayLike]


class SchemeOptions(TypedDict, total=False):
    """How to reconstruct. All have defaults.

    scheme: a name from `SCHEMES`, by default "lop-z". In `edges` it may also be a function.
    order: 5, or in the line calls and `fd_flux` also 3 or 7.
    data: "averages", the default, or "points" to interpolate point values.
    bounds: (lower, upper), within which the results are kept. Either may be None.
    epsilon: an absolute epsilon. By default it vanishes relative to the data.
    relative_epsilon: adds this times the greatest square in the stencil to epsilon.
    power: the exponent p, 2 by default, or 1.
    threshold: the cut-off of "teno5".
    lambda_: the parameter that "z-plus" needs, usually dx ** (2 / 3).
    weights: has no effect.
    isa: "scalar", "portable", "avx2" or "avx512", to force an instruction set.
    """

    scheme: str | Rule
    order: int
    data: str
    weights: str
    bounds: tuple[float | None, float | None]
    epsilon: float
    relative_epsilon: float
    power: int
    threshold: float
    lambda_: float
    isa: str


class EulerOptions(SchemeOptions, total=False):
    """The gas, the method and the grid, besides the options of the scheme.

    gamma: the ratio of specific heats, 1.4 by default.
    variables: "characteristic", the default, "component" or "primitive".
    flux: "glf", the default, "llf", "hllc", "hllc-lm" or "roe".
    form: "fv" for cell averages, the default, or "fd" for point values.
    positivity: True, the default, or False to switch the limiter off.
    safeguards: True, the default, or False for the published methods as they are.
    tolerance: faces that are smoother than this take the linear scheme. It is 0 by default.
    gravity: the acceleration, with a component for each axis. Missing ones are 0, with a warning.
    cfl: the CFL number of the time steps that the library chooses, 0.5 by default.
    ghosts: the layers of ghost cells at both ends of each axis, as one number or one for each axis.
    boundary: one name for all sides, or a list for x low, x high, y low and so on. A side is
        "transmissive", "periodic", "reflecting", "hydrostatic", a fixed primitive state, or "host"
        if you fill three layers of ghosts. The default is "host" on an axis that has ghosts, and
        "transmissive" on any other.
    variable_axis: the axis of the state that counts its variables, by default 0.
    threads: how many threads to start for this one call.
    work: a `Workspace`, whose threads and scratch are used again.
    """

    gamma: float
    cfl: float
    tolerance: float
    gravity: Sequence[float]
    variables: str
    flux: str
    form: str
    positivity: bool
    safeguards: bool
    boundary: str | Sequence[Side]
    ghosts: int | Sequence[int]
    threads: int
    work: Workspace
    variable_axis: int


CHOICES = ("data", "weights", "isa", "variables", "flux", "form")
SWITCHES = ("positivity", "safeguards")
# The library would take a zero for its default.
POSITIVE = ("order", "power", "threshold", "lambda_", "gamma", "cfl")


@cache
def choices(group: str) -> dict[str, int]:
    prefix = f"LOPWENO_{group.upper()}_"
    names = (name for name in dir(lib) if name.startswith(prefix))
    return {n.removeprefix(prefix).lower().replace("_", "-"): getattr(lib, n) for n in names}


SCHEMES = tuple(sorted(choices("scheme"), key=choices("scheme").__getitem__))


def choice(group: str, name: str, without: tuple[str, ...] = ()) -> int:
    if type(name) is str and name not in without and name in choices(group):
        return choices(group)[name]
    known = {key: value for key, value in choices(group).items() if key not in without}
    if (key := str(name).lower().replace("_", "-")) not in known:
        raise ArgumentError(f"{group} must be one of {', '.join(known)}, not {name!r}")
    return known[key]


def in_order(value: Any, name: str) -> list[Any]:
    """The entries of a list, a tuple or an array, or those that anything else yields."""
    entries = list(value) if np.iterable(value) else [value]
    # These are never cached, so every call warns.
    if isinstance(value, Mapping | Set):
        warn(f"{name} is a {type(value).__name__}, and is read as {entries}: give a list")
    return entries


def is_on(name: str, value: Any, doubts: list[str]) -> bool:
    """The truth of a switch, but for "off". A value that is no plain switch adds a doubt."""
    if isinstance(value, np.ndarray):
        if value.size != 1:
            raise ArgumentError(f"{name} must be True or False, not {value!r}")
        value = value.item()
    if isinstance(value, str) and value.lower() in ("on", "off"):
        return value.lower() == "on"
    if not (isinstance(value, int | float | np.bool_ | np.number) and value in (0, 1)):
        doubts.append(f"{name}={value!r} is read as {bool(value)}: give True or False")
    return bool(value)


def set_option(target: Any, name: str, value: Any) -> None:
    if name == "scheme":
        if callable(value):
            raise ArgumentError("only edges takes a function as the scheme")
        if status := lib.lopweno_scheme_from_name(
            str(value).lower().replace("_", "-").encode(), ffi.addressof(target, "kind")
        ):
            raise ArgumentError(f"{value!r}: {message(status)}")
    elif name == "bounds":
        if len(bounds := in_order(value, name)) != 2:
            raise ArgumentError("bounds must be a pair (lower, upper)")
        lower, upper = bounds
        target.lower = -float("inf") if lower is None else lower
        target.upper = float("inf") if upper is None else upper
        if not target.lower < target.upper:
            raise ArgumentError(message(lib.LOPWENO_ERR_BOUNDS))
    elif name == "gravity":
        target.gravity = value
    elif name in SWITCHES:
        setattr(target, name, choice(name, "on" if value else "off"))
    elif name in CHOICES:
        setattr(target, name, choice(name, value))
    elif name in POSITIVE and not value > 0:
        raise ArgumentError(f"{name} must be above 0")
    else:
        setattr(target, name.rstrip("_"), value)


def check_names(options: Mapping[str, Any], known: frozenset[str]) -> None:
    for option in options.keys() - known:
        raise TypeError(
            f"there is no option {option!r}; the options are {', '.join(sorted(known))}"
        )


def filled(name: str, options: Mapping[str, Any]) -> Any:
    target = struct(name)
    for option, value in options.items():
        try:
            set_option(target, option, value)
        except (TypeError, IndexError, OverflowError) as why:
            raise ArgumentError(f"{option} cannot be {value!r}: {why}") from None
    return target


def new_scheme(**options: Any) -> Any:
    check_names(options, SchemeOptions.__optional_keys__)
    return filled("scheme", options)


known_scheme = cached(new_scheme)


def scheme_of(options: Mapping[str, Any]) -> Any:
    return known_scheme((), options)


def order_of(scheme: Any) -> int:
    """It is checked first, since a wrong order would otherwise show as a wrong shape."""
    order: int = scheme.order or 5
    if order not in (3, 5, 7):
        check(lib.LOPWENO_ERR_ORDER)
    return order


def added_faces(scheme: Any, ends: int) -> int:
    """The faces of a line less its cells."""
    return -order_of(scheme) if ends == lib.LOPWENO_ENDS_GHOSTS else 1


def method_of(options: Mapping[str, Any]) -> tuple[Any, Any]:
    """The scheme and the Euler options. Those of the grid are left to the caller."""
    check_names(options, EulerOptions.__optional_keys__)
    of_scheme = {key: options[key] for key in options.keys() & SchemeOptions.__optional_keys__}
    rest = options.keys() - of_scheme.keys() - {"boundary", "ghosts", "variable_axis"}
    return filled("scheme", of_scheme), filled("euler", {key: options[key] for key in rest})
