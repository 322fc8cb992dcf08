//! Euler fluxes with explicit eigenvector matrices, after Toro and Shu, and an SSP-RK3 step.
//!
//! Every state has three momenta, and the limiter follows its description in `docs/euler.md`. There are no safeguards.

use std::array::from_fn;

use lopweno::{Boundary, Euler, Flux, Form, Rule, Scheme, Variables};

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

pub fn flux(gamma: f64, q: State) -> State {
    let [_, u, _, _, p] = primitive(gamma, q);
    [q[1], q[1] * u + p, q[2] * u, q[3] * u, (q[4] + p) * u]
}

/// A normal and two tangents, of which the first has no part along z.
pub struct Axes([[f64; 3]; 3]);

impl Axes {
    pub fn along([x, y, z]: [f64; 3]) -> Self {
        let (level, length) = (x.hypot(y), x.hypot(y).hypot(z));
        Self([
            [x, y, z].map(|k| k / length),
            [-y, x, 0.0].map(|k| k / level),
            [-x * z, -y * z, level * level].map(|k| k / (level * length)),
        ])
    }

    fn turned(state: State, entry: impl Fn(usize, usize) -> f64) -> State {
        let momentum = |m: usize| (0..3).map(|k| entry(m - 1, k) * state[k + 1]).sum();
        from_fn(|m| if m % 4 == 0 { state[m] } else { momentum(m) })
    }

    pub fn forth(&self, state: State) -> State {
        Self::turned(state, |row, column| self.0[row][column])
    }

    pub fn back(&self, state: State) -> State {
        Self::turned(state, |row, column| self.0[column][row])
    }
}

pub fn times(matrix: &Matrix, x: State) -> State {
    matrix.map(|row| row.iter().zip(x).map(|(a, b)| a * b).sum())
}

/// The left and right eigenvectors at the Roe average of two states.
pub fn eigenvectors(gamma: f64, low: State, high: State) -> (Matrix, Matrix) {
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

/// Toro's HLLC flux, with Davis's wave speeds, in the central form that HLLC-LM is defined by.
fn hllc(gamma: f64, q: [State; 2], is_low_mach: bool) -> State {
    let [[rl, ul, _, _, pl], [rr, ur, _, _, pr]] = q.map(|q| primitive(gamma, q));
    let [cl, cr] = q.map(|q| sound_speed(gamma, q));
    let (sl, sr) = ((ul - cl).min(ur - cr), (ul + cl).max(ur + cr));
    let contact =
        (pr - pl + rl * ul * (sl - ul) - rr * ur * (sr - ur)) / (rl * (sl - ul) - rr * (sr - ur));
    if sl >= 0.0 || sr <= 0.0 {
        return flux(gamma, q[usize::from(sl < 0.0)]);
    }
    let [left, right] = [(q[0], sl), (q[1], sr)].map(|(q, s)| {
        let [rho, u, v, w, p] = primitive(gamma, q);
        let energy = q[4] / rho + (contact - u) * (contact + p / (rho * (s - u)));
        [1.0, contact, v, w, energy].map(|x| x * rho * (s - u) / (s - contact))
    });
    let mach = largest([ul / cl, ur / cr]);
    let phi =
        if is_low_mach { ((mach / 0.1).min(1.0) * std::f64::consts::FRAC_PI_2).sin() } else { 1.0 };
    from_fn(|m| {
        let outer = phi * (sl * (left[m] - q[0][m]) + sr * (right[m] - q[1][m]));
        (flux(gamma, q[0])[m] + flux(gamma, q[1])[m] + outer + contact.abs() * (left[m] - right[m]))
            / 2.0
    })
}

fn speeds_of(gamma: f64, q: State) -> State {
    [-1.0, 0.0, 0.0, 0.0, 1.0].map(|sign| q[1] / q[0] + sign * sound_speed(gamma, q))
}

fn roe(gamma: f64, [low, high]: [State; 2]) -> State {
    let (left, right) = eigenvectors(gamma, low, high);
    let waves = times(&left, from_fn(|m| high[m] - low[m]));
    let dissipation = times(
        &right,
        from_fn(|k| match k {
            // The second row of R holds the speeds of the waves that carry density.
            0 | 4 => {
                let fix = (right[1][k] - speeds_of(gamma, low)[k])
                    .max(speeds_of(gamma, high)[k] - right[1][k]);
                waves[k] * right[1][k].abs().max(fix)
            }
            _ => waves[k] * right[1][1].abs(),
        }),
    );
    from_fn(|m| (flux(gamma, low)[m] + flux(gamma, high)[m] - dissipation[m]) / 2.0)
}

fn lax_friedrichs(gamma: f64, [low, high]: [State; 2], speed: f64) -> State {
    from_fn(|m| (flux(gamma, low)[m] + flux(gamma, high)[m] - speed * (high[m] - low[m])) / 2.0)
}

/// Whether the face in the middle of six cells is within the tolerance.
pub fn is_smooth(euler: &Euler, q: [State; 6]) -> bool {
    [q[2], q[3]].into_iter().all(|cell| {
        let (rho, p) = (cell[0], primitive(euler.gamma, cell)[4]);
        let scales = [rho, (rho * p).sqrt(), p / (euler.gamma - 1.0)];
        let third = |four: &[State], m: usize| {
            four[3][m] - 3.0 * four[2][m] + 3.0 * four[1][m] - four[0][m]
        };
        q.windows(4).all(|four| {
            (0..5).all(|m| third(four, m).abs() < euler.tolerance * scales[m.div_ceil(3)])
        })
    })
}

/// The least pressure that the limiter accepts near a state.
fn pressure_floor<T: Precision>(gamma: f64, q: State) -> f64 {
    primitive(gamma, q)[4] / 64.0 + 8.0 * T::ROUNDING * (gamma - 1.0) * q[4]
}

/// A state at a face, drawn towards its cell if it is too low.
fn drawn_back<T: Precision>(gamma: f64, state: State, cell: State) -> State {
    [0, 4].into_iter().fold(state, |state, m| {
        let floor = if m == 0 { cell[0] / 64.0 } else { pressure_floor::<T>(gamma, cell) };
        match primitive(gamma, state)[m] / floor {
            1.0.. => state,
            share => from_fn(|k| cell[k] + share.max(0.0) * (state[k] - cell[k])),
        }
    })
}

/// Blends a flux between two cells towards the first-order one, if a half state is too low.
fn limited<T: Precision>(euler: &Euler, cells: [State; 2], rate: f64, given: State) -> State {
    let gamma = euler.gamma;
    let half = |f: State, side: usize| -> State {
        from_fn(|m| cells[side][m] + [-rate, rate][side] * (f[m] - flux(gamma, cells[side])[m]))
    };
    let least = largest(cells.map(|q| {
        (q[1] / q[0]).abs() + ((gamma - 1.0) / (2.0 * gamma)).sqrt() * sound_speed(gamma, q)
    }));
    let safe = lax_friedrichs(gamma, cells, wave_speed(gamma, cells, 0).min(1.0 / rate).max(least));
    [0, 4].into_iter().fold(given, |f, m| {
        let share = |side: usize| {
            let [from, to] = [safe, f].map(|f| primitive(gamma, half(f, side))[m]);
            let (own, safe) = (cells[side], half(safe, side));
            let floor = if m == 0 { own[0] / 64.0 } else { pressure_floor::<T>(gamma, own) };
            let margin =
                f64::from(m == 4) * 8.0 * T::ROUNDING * (gamma - 1.0) * own[4].max(safe[4]);
            let floor = floor.min(from * 63.0 / 64.0).max(4.0 * T::ROUNDING.sqrt() * from + margin);
            let aim = (2.0 * floor - to).min(from / 64.0 + margin).max(floor);
            if to > floor { 1.0 } else { (from - aim).max(0.0) / (from - to).abs() }
        };
        from_fn(|k| safe[k] + share(0).min(share(1)) * (f[k] - safe[k]))
    })
}

/// The flux along `axis` at the face in the middle of six cells, for the global wave speed and the
/// limiter's rate.
pub fn face_flux<T: Precision>(
    euler: &Euler,
    cells: [State; 6],
    axis: usize,
    [global, rate]: [f64; 2],
) -> State {
    assert!(!euler.safeguards);
    let turned = |state| with(state, |state: &mut State| state.swap(1, axis + 1));
    let (gamma, q) = (euler.gamma, cells.map(turned));
    let scheme = if is_smooth(euler, q) { Scheme::new(Rule::Linear) } else { euler.scheme };
    let (identity, waves): (Matrix, _) =
        (from_fn(|i| from_fn(|j| f64::from(i == j))), eigenvectors(gamma, q[2], q[3]));
    let (left, right) =
        if euler.variables == Variables::Characteristic { waves } else { (identity, identity) };
    let reconstruct = |values: [State; 6], side| {
        let waves = values.map(|value| times(&left, value));
        let stencil = |m: usize| Stencil::uniform(&upwind(&waves.map(|wave| wave[m]), side));
        times(&right, from_fn(|m| stencil(m).edge::<T>(&scheme)))
    };
    let speed = match (euler.flux, euler.form) {
        (Flux::Glf, _) => global,
        (_, Form::Fd) => wave_speed(gamma, q, 0),
        _ => wave_speed(gamma, [q[2], q[3]], 0),
    };
    let split = |cell: State, sign: f64| -> State {
        if euler.flux != Flux::Roe {
            return from_fn(|m| 0.5 * (flux(gamma, cell)[m] + sign * speed * cell[m]));
        }
        let (f, u) = (times(&waves.0, flux(gamma, cell)), times(&waves.0, cell));
        times(
            &waves.1,
            from_fn(|k| match q.map(|q| sign * speeds_of(gamma, q)[k]) {
                speeds if speeds[2] * speeds[3] > 0.0 => f64::from(speeds[2] > 0.0) * f[k],
                speeds => 0.5 * (f[k] + sign * largest(speeds) * u[k]),
            }),
        )
    };
    let reconstructed = |side: usize| match euler.variables {
        Variables::Primitive => conserved(gamma, reconstruct(q.map(|q| primitive(gamma, q)), side)),
        _ => reconstruct(q, side),
    };
    let state = |side: usize| match euler.positivity {
        true => drawn_back::<T>(gamma, reconstructed(side), q[2 + side]),
        false => reconstructed(side),
    };
    let found = match (euler.form, euler.flux) {
        (Form::Fd, _) => {
            let [forward, backward] =
                [0, 1].map(|side| reconstruct(q.map(|q| split(q, [1.0, -1.0][side])), side));
            from_fn(|m| forward[m] + backward[m])
        }
        (_, Flux::Roe) => roe(gamma, from_fn(state)),
        (_, Flux::Hllc | Flux::HllcLm) => hllc(gamma, from_fn(state), euler.flux == Flux::HllcLm),
        _ => lax_friedrichs(gamma, from_fn(state), speed),
    };
    turned(if euler.positivity { limited::<T>(euler, [q[2], q[3]], rate, found) } else { found })
}

/// The state from which a cell beyond the sides of `axis` is made, and over how many cells it is
/// carried in hydrostatic balance.
fn image<T: Precision>(flow: &Flow<T>, cell: Cell, axis: usize) -> (State, isize) {
    let (len, k) = (flow.grid.cells[axis] as isize, cell[axis]);
    let at = |k| image(flow, with(cell, |cell| cell[axis] = k), axis);
    let carried = |twin: isize| with(at(twin), |image| image.1 += k - twin);
    match flow.grid.boundaries[axis][usize::from(k >= 0)] {
        _ if (0..len).contains(&k) => (flow.get(cell), 0),
        Boundary::Periodic => at(k.rem_euclid(len)),
        Boundary::Transmissive => at(k.clamp(0, len - 1)),
        Boundary::Hydrostatic => carried(k.clamp(0, len - 1)),
        Boundary::Reflecting => {
            with(carried(if k < 0 { -1 - k } else { 2 * len - 1 - k }), |image| {
                image.0[axis + 1] *= -1.0
            })
        }
        Boundary::Fixed(state) => {
            let [u, v, w] = state.velocity;
            (conserved(flow.euler.gamma, [state.density, u, v, w, state.pressure]), 0)
        }
        _ => (flow.get(cell), 0),
    }
}

/// The state of a cell that may lie beyond the sides of `axis`.
pub fn look_up<T: Precision>(flow: &Flow<T>, cell: Cell, axis: usize) -> State {
    let ((state, shift), gamma, is_high) =
        (image(flow, cell, axis), flow.euler.gamma, cell[axis] >= 0);
    if shift == 0 || flow.euler.gravity[axis] == 0.0 {
        return state;
    }
    let temperature = |q: State| primitive(gamma, q)[4] / q[0];
    let near = |k: isize| {
        temperature(
            image(
                flow,
                with(cell, |c| {
                    c[axis] = k + if is_high { flow.grid.cells[axis] as isize - 2 } else { 0 }
                }),
                axis,
            )
            .0,
        )
    };
    let per_cell = flow.euler.gravity[axis] * flow.grid.spacing[axis] / temperature(state);
    let size = per_cell.abs().min(1.0 - per_cell.abs()).max(0.0);
    let warming = ((near(1) - near(0)) / temperature(state)).clamp(-size.min(0.1), size.min(0.1));
    let warmer = 1.0 + warming * shift as f64;
    let height =
        if warming == 0.0 { shift as f64 } else { (warming * shift as f64).ln_1p() / warming };
    let factor = (per_cell.signum() * size * height).exp();
    conserved(
        gamma,
        with(primitive(gamma, state), |w| (w[0], w[4]) = (w[0] * factor / warmer, w[4] * factor)),
    )
}

/// The greatest `|u| + c` along each axis, of the cells and of all that lies beyond the sides.
pub fn wave_speeds<T: Precision>(flow: &Flow<T>) -> [f64; 3] {
    let (grid, mut states) = (&flow.grid, Vec::new());
    for cell in cells_of(grid) {
        states.push(flow.get(cell));
        for axis in (0..grid.dimensions).filter(|&axis| cell[axis] == 0) {
            let beyond = (-3..0).chain((0..3).map(|k| k + grid.cells[axis] as isize));
            states.extend(beyond.map(|k| image(flow, with(cell, |c| c[axis] = k), axis).0));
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

/// The rate of change by the fluxes of the cell in the middle of its [`star`], without the limiter.
pub fn transport<T: Precision>(
    flow: &Flow<T>,
    cell: Cell,
    star: &[State],
    speeds: [f64; 3],
) -> State {
    let mut rate = [0.0; 5];
    for (axis, arm) in star.chunks(7).enumerate() {
        let [low, high]: [State; 2] = [0, 1].map(|face| {
            let flux =
                face_flux::<T>(&flow.euler, from_fn(|k| arm[face + k]), axis, [speeds[axis], 0.0]);
            let is_last = cell[axis] == [0, flow.grid.cells[axis] as isize - 1][face];
            let is_wall = is_last && flow.grid.boundaries[axis][face] == Boundary::Reflecting;
            from_fn(|m| if is_wall && m != axis + 1 { 0.0 } else { flux[m] })
        });
        rate = from_fn(|m| rate[m] - (high[m] - low[m]) / flow.grid.spacing[axis]);
    }
    rate
}

pub fn weight([gx, gy, gz]: [f64; 3], [rho, x, y, z, _]: State) -> State {
    [0.0, rho * gx, rho * gy, rho * gz, x * gx + y * gy + z * gz]
}

/// One step, with the wave speeds renewed at each stage.
pub fn step(start: &Flow<f64>, dt: f64) -> Flow<f64> {
    [1.0, 0.25, 2.0 / 3.0].into_iter().fold(start.clone(), |flow, share| {
        let (speeds, mut next) = (wave_speeds(&flow), flow.clone());
        for cell in cells_of(&flow.grid) {
            let (base, q) = (start.get(cell), flow.get(cell));
            let rate = transport(&flow, cell, &star(&flow, cell), speeds);
            let moved: State =
                from_fn(|m| q[m] + dt * (rate[m] + weight(flow.euler.gravity, q)[m]));
            next.set(cell, from_fn(|m| (1.0 - share) * base[m] + share * moved[m]));
        }
        next
    })
}
