"""Reports, warnings, and statuses as exceptions."""

import sys
import warnings
from dataclasses import dataclass
from typing import Any

from numpy.typing import NDArray

from ._library import ffi, lib

REPORT = ffi.typeof("lopweno_report *")
REPORT_START = [ffi.sizeof("lopweno_report")]


@dataclass(frozen=True)
class Report:
    """What an Euler call did.

    steps, retries: the steps that were completed, and those taken again at half the length.
    limited_faces: the faces that the positivity limiter changed.
    safeguarded_faces: those that a safeguard changed, and the cells of cold gas that fell freely.
    smooth_faces, rough_faces: the faces that were within the tolerance, and the others.
    time: the time that an advance reached.
    time_step: the time step that the CFL number gives for the wave speeds.
    wave_speeds: the greatest |u| + c along each axis.
    """

    steps: int
    retries: int
    limited_faces: int
    smooth_faces: int
    rough_faces: int
    time: float
    time_step: float
    wave_speeds: tuple[float, ...]
    safeguarded_faces: int = 0


class Error(Exception):
    """A call failed. `status` is the library's number for the cause, if it was asked."""

    status: int | None = None


class ArgumentError(Error, ValueError):
    """An argument was refused."""


class FlowError(Error):
    """The flow is not valid, or could not be advanced.

    After a step or an advance, `state` is the last good state. `cell` is the index in the array of
    the cell at fault, if there is one, without the axis of the variables.
    """

    report: Report
    cell: tuple[int, ...] | None = None
    state: NDArray[Any] | None = None


class ArgumentWarning(UserWarning):
    """An argument was accepted, but may not mean what it seems to."""


def warn(text: str) -> None:
    """Warns at the line that has called the package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(text, ArgumentWarning, stacklevel=level)


def message(status: int) -> str:
    return str(ffi.string(lib.lopweno_status_message(status)).decode())


def check(status: int) -> None:
    if status:
        error = (ArgumentError if status < lib.LOPWENO_ERR_NOT_FINITE else Error)(message(status))
        error.status = status
        raise error


def new_report() -> Any:
    return ffi.new(REPORT, REPORT_START)


def report_of(raw: Any, dimensions: int) -> Report:
    # This is several times as fast as the constructor of a frozen class.
    report = object.__new__(Report)
    vars(report).update(
        steps=raw.steps,
        retries=raw.retries,
        limited_faces=raw.limited_faces,
        smooth_faces=raw.smooth_faces,
        rough_faces=raw.rough_faces,
        safeguarded_faces=raw.safeguarded_faces,
        time=raw.time,
        time_step=raw.time_step,
        wave_speeds=tuple(ffi.unpack(raw.wave_speeds, dimensions)),
    )
    return report


def check_flow(
    status: int, raw: Any, ghosts: tuple[int, ...], state: NDArray[Any] | None = None
) -> None:
    """Raises the error of a call that has failed, on an array with these ghosts on each axis."""
    if not status:
        return
    if not lib.LOPWENO_ERR_NOT_FINITE <= status < lib.LOPWENO_ERR_INTERNAL:
        check(status)
    has_cell = status not in (lib.LOPWENO_ERR_STEP_LIMIT, lib.LOPWENO_ERR_STALLED)
    cell = tuple(a + b for a, b in zip(raw.cell, ghosts, strict=False)) if has_cell else None
    error = FlowError((f"cell {cell}: " if cell else "") + message(status))
    error.status, error.cell, error.state = status, cell, state
    error.report = report_of(raw, min(len(ghosts), 3))
    raise error
