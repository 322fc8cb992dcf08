//! Smooth periodic flows with exact solutions, for measuring orders of accuracy.

use std::f64::consts::PI;

use lopweno::Boundary;

use super::{Cfl, Flow, GAMMA, Gas, Model, Problem, Sides, State, carried_back};

pub const DENSITY_WAVE_1: Problem = Problem {
    name: "density-wave-1",
    about: "a sine wave of density moves diagonally",
    domain: &[[-1.0, 1.0]; 2],
    columns: 80,
    time: 2.0,
    cfl: Cfl::Scaled,
    model: periodic(|x, y, t| density_wave(PI * (x + y - t))),
};

pub const DENSITY_WAVE_2: Problem = Problem {
    name: "density-wave-2",
    about: "the same, skewed so that js loses order",
    model: periodic(|x, y, t| {
        let phase = PI * (x + y - t);
        density_wave(phase - phase.sin() / PI)
    }),
    ..DENSITY_WAVE_1
};

/// At the usual edge, 5, the vortex still turns at 2e-5, which would put a floor under the error.
const VORTEX_SIDE: [f64; 2] = [-8.0, 8.0];

pub const VORTEX: Problem = Problem {
    name: "vortex",
    about: "an isentropic vortex of strength 5",
    domain: &[VORTEX_SIDE; 2],
    columns: 128,
    model: periodic(vortex),
    ..DENSITY_WAVE_1
};

const fn periodic(exact: fn(f64, f64, f64) -> State) -> Model {
    Model::Gas(Gas::new(Flow::Smooth(exact), Sides::all(Boundary::Periodic)))
}

fn density_wave(phase: f64) -> State {
    State::new(1.0 + 0.2 * phase.sin(), 0.7, 0.3, 1.0)
}

fn vortex(x: f64, y: f64, t: f64) -> State {
    let [x, y] = [x, y].map(|position| carried_back(position, t, VORTEX_SIDE));
    let swirl = 5.0 / (2.0 * PI) * (0.5 * (1.0 - x * x - y * y)).exp();
    let temperature = 1.0 - (GAMMA - 1.0) / (2.0 * GAMMA) * swirl * swirl;
    let rho = temperature.powf(1.0 / (GAMMA - 1.0));
    State::new(rho, 1.0 - swirl * y, 1.0 + swirl * x, rho * temperature)
}
