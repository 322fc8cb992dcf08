//! Euler fluxes with explicit eigenvector matrices, after Toro and Shu, and an SSP-RK3 step.
//!
//! Every state has three momenta, and there is no positivity limiter.

use std::array::from_fn;

use lopweno::{Boundary, Euler, Flux, Form, Variables};

use super::weno::{Stencil, upwind};
use crate::common::{Cell, Flow, Precision, State, cells_of, largest, with};

type Matrix = [State; 5];

pub fn conserved(gamma: f64, [rho, u, v, w, p]: State) -> State {
    [rho, rho * u, rho * v, rho * w, p / (gamma - 1.0) + 0.5 * rho * (u * u + v * v + w * w)]
}

pub fn primitive(gamma: f64, [rho, x, y, z, energy]: State) -> State {
    let [u, v, w] = [x / rho, y / rho, z / rho];
    [rho, u, v, w, (gamma - 1.0) * (energy - 0.5 * (x * u + y * v + z * w))]
}

fn sound_speed(gamma: f64, q: State) -> f64 {
    (gamma * primitive(gamma, q)[4] / q[0]).sqrt()
}

/// The greatest `|u| + c` along an axis.
pub fn wave_speed(gamma: f64, states: impl IntoIterator<Item = State>, axis: usize) -> f64 {
    largest(states.into_iter().map(|q| (q[axis + 1] / q[0]).abs() + sound_speed(gamma, q)))
}

fn flux(gamma: f64, q: State) -> State {
    let [_, u, _, _, p] = primitive(gamma, q);
    [q[1], q[1] * u + p, q[2] * u, q[3] * u, (q[4] + p) * u]
}

fn times(matrix: &Matrix, x: State) -> State {
    matrix.map(|row| row.iter().zip(x).map(|(a, b)| a * b).sum())
}

/// The left and right eigenvectors at the Roe average of two states.
fn eigenvectors(gamma: f64, low: State, high: State) -> (Matrix, Matrix) {
    let [a, b] = [low, high].map(|q| {
        let [rho, u, v, w, p] = primitive(gamma, q);
        [1.0, u, v, w, (q[4] + p) / rho].map(|x| x * rho.sqrt())
    });
    let [_, u, v, w, h]: State = from_fn(|m| (a[m] + b[m]) / (a[0] + b[0]));
    let kinetic = 0.5 * (u * u + v * v + w * w);
    let c = ((gamma - 1.0) * (h - kinetic)).sqrt();
    let b = (gamma - 1.0) / (c * c);
    let left = [
        [b * kinetic + u / c, -b * u - 1.0 / c, -b * v, -b * w, b].map(|x| x / 2.0),
        [1.0 - b * kinetic, b * u, b * v, b * w, -b],
        [-v, 0.0, 1.0, 0.0, 0.0],
        [-w, 0.0, 0.0, 1.0, 0.0],
        [b * kinetic - u / c, -b * u + 1.0 / c, -b * v, -b * w, b].map(|x| x / 2.0),
    ];
    let right = [
        [1.0, 1.0, 0.0, 0.0, 1.0],
        [u - c, u, 0.0, 0.0, u + c],
        [v, v, 1.0, 0.0, v],
        [w, w, 0.0, 1.0, w],
        [h - u * c, kinetic, v, w, h + u * c],
    ];
    (left, right)
}

/// Toro's HLLC flux, with Davis's wave speeds.
fn hllc(gamma: f64, q: [State; 2]) -> State {
    let [[rl, ul, _, _, pl], [rr, ur, _, _, pr]] = q.map(|q| primitive(gamma, q));
    let [cl, cr] = q.map(|q| sound_speed(gamma, q));
    let (sl, sr) = ((ul - cl).min(ur - cr), (ul + cl).max(ur + cr));
    let contact =
        (pr - pl + rl * ul * (sl - ul) - rr * ur * (sr - ur)) / (rl * (sl - ul) - rr * (sr - ur));
    let (q, s) = if contact >= 0.0 { (q[0], sl) } else { (q[1], sr) };
    if sl >= 0.0 || sr <= 0.0 {
        return flux(gamma, q);
    }
    let [rho, u, v, w, p] = primitive(gamma, q);
    let energy = q[4] / rho + (contact - u) * (contact + p / (rho * (s - u)));
    let star = [1.0, contact, v, w, energy].map(|x| x * rho * (s - u) / (s - contact));
    from_fn(|m| flux(gamma, q)[m] + s * (star[m] - q[m]))
}

/// The flux along `axis` at the face in the middle of six cells.
pub fn face_flux<T: Precision>(
    euler: &Euler,
    cells: [State; 6],
    axis: usize,
    global: f64,
) -> State {
    let turned = |state| with(state, |state: &mut State| state.swap(1, axis + 1));
    let (gamma, q) = (euler.gamma, cells.map(turned));
    let identity: Matrix = from_fn(|i| from_fn(|j| f64::from(i == j)));
    let (left, right) = match euler.variables {
        Variables::Characteristic => eigenvectors(gamma, q[2], q[3]),
        _ => (identity, identity),
    };
    let reconstruct = |values: [State; 6], side| {
        let waves = values.map(|value| times(&left, value));
        let stencil = |m: usize| Stencil::uniform(&upwind(&waves.map(|wave| wave[m]), side));
        times(&right, from_fn(|m| stencil(m).edge::<T>(&euler.scheme)))
    };
    let speed = match (euler.flux, euler.form) {
        (Flux::Glf, _) => global,
        (_, Form::Fd) => wave_speed(gamma, q, 0),
        _ => wave_speed(gamma, [q[2], q[3]], 0),
    };
    let split = |q: State, sign: f64| from_fn(|m| 0.5 * (flux(gamma, q)[m] + sign * speed * q[m]));
    let [forward, backward]: [State; 2] = match (euler.form, euler.flux) {
        (Form::Fd, _) => from_fn(|side| reconstruct(q.map(|q| split(q, [1.0, -1.0][side])), side)),
        (_, Flux::Hllc) => return turned(hllc(gamma, from_fn(|side| reconstruct(q, side)))),
        _ => from_fn(|side| split(reconstruct(q, side), [1.0, -1.0][side])),
    };
    turned(from_fn(|m| forward[m] + backward[m]))
}

/// The state of a cell that may lie beyond the sides of `axis`.
pub fn look_up<T: Precision>(flow: &Flow<T>, cell: Cell, axis: usize) -> State {
    let (len, k) = (flow.grid.cells[axis] as isize, cell[axis]);
    let at = |k| look_up(flow, with(cell, |cell| cell[axis] = k), axis);
    match flow.grid.boundaries[axis][usize::from(k >= 0)] {
        _ if (0..len).contains(&k) => flow.get(cell),
        Boundary::Periodic => at(k.rem_euclid(len)),
        Boundary::Transmissive => at(k.clamp(0, len - 1)),
        Boundary::Reflecting => {
            with(at(if k < 0 { -1 - k } else { 2 * len - 1 - k }), |q| q[axis + 1] *= -1.0)
        }
        Boundary::Fixed(state) => {
            let [u, v, w] = state.velocity;
            conserved(flow.euler.gamma, [state.density, u, v, w, state.pressure])
        }
        _ => flow.get(cell),
    }
}

/// The greatest `|u| + c` along each axis, of the cells and of all that lies beyond the sides.
pub fn wave_speeds<T: Precision>(flow: &Flow<T>) -> [f64; 3] {
    let (grid, mut states) = (&flow.grid, Vec::new());
    for cell in cells_of(grid) {
        states.push(flow.get(cell));
        for axis in (0..grid.dimensions).filter(|&axis| cell[axis] == 0) {
            let beyond = (-3..0).chain((0..3).map(|k| k + grid.cells[axis] as isize));
            states.extend(beyond.map(|k| look_up(flow, with(cell, |c| c[axis] = k), axis)));
        }
    }
    from_fn(|axis| match axis < grid.dimensions {
        true => wave_speed(flow.euler.gamma, states.iter().copied(), axis),
        false => 0.0,
    })
}

/// The seven cells along each axis that the change of a cell depends on.
pub fn star<T: Precision>(flow: &Flow<T>, cell: Cell) -> Vec<State> {
    let arm = |axis| (-3..=3).map(move |k| look_up(flow, with(cell, |c| c[axis] += k), axis));
    (0..flow.grid.dimensions).flat_map(arm).collect()
}

/// The rate of change of the cell in the middle of a [`star`].
pub fn rate<T: Precision>(flow: &Flow<T>, star: &[State], speeds: [f64; 3]) -> State {
    let ([rho, x, y, z, _], [gx, gy, gz]) = (star[3], flow.euler.gravity);
    let mut rate = [0.0, rho * gx, rho * gy, rho * gz, x * gx + y * gy + z * gz];
    for (axis, arm) in star.chunks(7).enumerate() {
        let [low, high] = [0, 1].map(|face| {
            face_flux::<T>(&flow.euler, from_fn(|k| arm[face + k]), axis, speeds[axis])
        });
        rate = from_fn(|m| rate[m] - (high[m] - low[m]) / flow.grid.spacing[axis]);
    }
    rate
}

/// One step, with the wave speeds renewed at each stage.
pub fn step(start: &Flow<f64>, dt: f64) -> Flow<f64> {
    [1.0, 0.25, 2.0 / 3.0].into_iter().fold(start.clone(), |flow, weight| {
        let (speeds, mut next) = (wave_speeds(&flow), flow.clone());
        for cell in cells_of(&flow.grid) {
            let (base, q) = (start.get(cell), flow.get(cell));
            let rate = rate(&flow, &star(&flow, cell), speeds);
            next.set(cell, from_fn(|m| (1.0 - weight) * base[m] + weight * (q[m] + dt * rate[m])));
        }
        next
    })
}
