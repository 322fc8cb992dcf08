"""Reports, and statuses as exceptions."""

from dataclasses import dataclass
from typing import Any

from numpy.typing import NDArray

from ._library import ffi, lib


@dataclass(frozen=True)
class Report:
    """What an Euler call did. The fields are those of the C report."""

    steps: int
    retries: int
    limited_faces: int
    smooth_faces: int
    rough_faces: int
    time: float
    time_step: float
    wave_speeds: tuple[float, ...]


class Error(Exception):
    """A call failed. `status` is the library's number for the cause, if it was asked."""

    status: int | None = None


class ArgumentError(Error, ValueError):
    """An argument was refused."""


class FlowError(Error):
    """The flow is not valid, or could not be advanced.

    After a step or an advance, `state` is the last good state. `cell` is the one at fault, if any.
    """

    report: Report
    cell: tuple[int, ...] | None = None
    state: NDArray[Any] | None = None


def message(status: int) -> str:
    return str(ffi.string(lib.lopweno_status_message(status)).decode())


def check(status: int) -> None:
    if status != lib.LOPWENO_OK:
        error = (ArgumentError if status < lib.LOPWENO_ERR_NOT_FINITE else Error)(message(status))
        error.status = status
        raise error


def conclude(status: int, raw: Any, dimensions: int, state: NDArray[Any] | None = None) -> Report:
    """The report of an Euler call that succeeded."""
    counts = raw.steps, raw.retries, raw.limited_faces, raw.smooth_faces, raw.rough_faces
    report = Report(*counts, raw.time, raw.time_step, tuple(raw.wave_speeds)[:dimensions])
    if not lib.LOPWENO_ERR_NOT_FINITE <= status < lib.LOPWENO_ERR_INTERNAL:
        check(status)
        return report
    has_cell = status not in (lib.LOPWENO_ERR_STEP_LIMIT, lib.LOPWENO_ERR_STALLED)
    cell = tuple(raw.cell)[:dimensions] if has_cell else None
    error = FlowError((f"cell {cell}: " if cell else "") + message(status))
    error.status, error.report, error.cell, error.state = status, report, cell, state
    raise error
