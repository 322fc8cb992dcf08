"""The two solvers behind one interface: a state, and a step of fixed length."""

import ctypes
from ctypes import byref, c_char_p, c_double, c_int32, c_int64
from pathlib import Path
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]

GAMMA = 1.4
LOPWENO_BOUNDARY_TRANSMISSIVE = 2


class SharpClaw:
    """WENO5 with SSP-RK3: on characteristic variables in 1D, and in 2D, which has no such mode,
    component-wise."""

    def __init__(self, state: Array, spacing: float, dt: float) -> None:
        from clawpack import pyclaw, riemann
        from clawpack.pyclaw.sharpclaw import euler_sharpclaw1, euler_tfluct1

        variables, *cells = state.shape
        if len(cells) == 1:
            solver = pyclaw.SharpClawSolver1D(riemann.euler_with_efix_1D)
            solver.char_decomp, solver.fmod = 2, euler_sharpclaw1
            solver.tfluct_solver, solver.tfluct = True, euler_tfluct1
        else:
            solver = pyclaw.SharpClawSolver2D(riemann.euler_4wave_2D)
            solver.char_decomp = 0
        solver.time_integrator, solver.lim_type = "SSP33", 2
        solver.dt_variable, solver.dt_initial, solver.dt = False, dt, dt
        solver.cfl_desired, solver.cfl_max = 0.5, 1.0
        solver.all_bcs = pyclaw.BC.extrap

        domain = pyclaw.Domain([0.0] * len(cells), [spacing * count for count in cells], cells)
        start = pyclaw.State(domain, variables)
        start.problem_data["gamma"] = GAMMA
        start.q[...] = state
        self.solver, self.solution = solver, pyclaw.Solution(start, domain)

    @property
    def state(self) -> Array:
        return np.asarray(self.solution.q)

    def step(self) -> None:
        self.solver.evolve_to_time(self.solution)


class Grid(ctypes.Structure):
    """lopweno_grid."""

    _fields_ = (
        ("size", c_int64),
        ("dimensions", c_int32),
        ("velocities", c_int32),
        ("cells", c_int64 * 3),
        ("spacing", c_double * 3),
        ("ghosts", c_int64 * 3),
        ("variable_stride", c_int64),
        ("strides", c_int64 * 3),
        ("boundary", c_int32 * 6),
        ("fixed", c_double * 30),
    )


class Lopweno:
    """The default method through the C ABI, on SharpClaw's layout q(m,i,j)."""

    def __init__(self, library: Path, state: Array, spacing: float, dt: float) -> None:
        self.library = ctypes.CDLL(str(library))
        self.library.lopweno_status_message.restype = c_char_p
        self.state: Array = state.copy(order="F")
        grid = Grid(size=ctypes.sizeof(Grid), dimensions=state.ndim - 1)
        for axis, cells in enumerate(state.shape[1:]):
            grid.cells[axis], grid.spacing[axis] = cells, spacing
            grid.boundary[2 * axis : 2 * axis + 2] = [LOPWENO_BOUNDARY_TRANSMISSIVE] * 2
        length = c_int64()
        self.check(self.library.lopweno_euler_step_scratch(byref(grid), None, byref(length)))
        scratch, q = (c_double * length.value)(), ctypes.c_void_p(self.state.ctypes.data)
        self.arguments = (None, None, byref(grid), None, c_double(dt), q, scratch, length, None)

    def check(self, status: int) -> None:
        if status != 0:
            raise RuntimeError(self.library.lopweno_status_message(status).decode())

    def step(self) -> None:
        self.check(self.library.lopweno_euler_step_f64(*self.arguments))
