//! Shock problems in one dimension.

use std::f64::consts::PI;

use lopweno::Boundary;

use super::{Cfl, Flow, Gas, Model, Problem, Sides, State};

pub const SOD: Problem = Problem {
    name: "sod",
    about: "Sod's shock tube",
    domain: &[[0.0, 1.0]],
    columns: 300,
    time: 0.25,
    cfl: Cfl::Fixed(0.5),
    model: open(Flow::Tube([state(1.0, 0.0, 1.0), state(0.125, 0.0, 0.1)])),
};

pub const LAX: Problem = Problem {
    name: "lax",
    about: "Lax's shock tube",
    domain: &[[-5.0, 5.0]],
    time: 1.3,
    model: open(Flow::Tube([state(0.445, 0.698, 3.528), state(0.5, 0.0, 0.571)])),
    ..SOD
};

/// The user replaces its states and its time.
pub const RIEMANN: Problem =
    Problem { name: "riemann", about: "a shock tube with your --left and --right", ..SOD };

pub const SHU_OSHER: Problem = Problem {
    name: "shu-osher",
    about: "a Mach 3 shock runs into a density wave",
    time: 1.8,
    model: open(Flow::Initial(|x, _| match x < -4.0 {
        true => state(3.857143, 2.629369, 10.333333),
        false => state(1.0 + 0.2 * (5.0 * x).sin(), 0.0, 1.0),
    })),
    ..LAX
};

pub const TITAREV_TORO: Problem = Problem {
    name: "titarev-toro",
    about: "a weak shock runs into a short density wave",
    columns: 1500,
    time: 5.0,
    model: open(Flow::Initial(|x, _| match x < -4.5 {
        // The paper's velocity, 0.5233346, has a digit too many for the jump conditions.
        true => state(1.515695, 0.523346, 1.805),
        false => state(1.0 + 0.1 * (20.0 * PI * x).sin(), 0.0, 1.0),
    })),
    ..LAX
};

const fn state(rho: f64, u: f64, p: f64) -> State {
    State::new(rho, u, 0.0, p)
}

const fn open(flow: Flow) -> Model {
    Model::Gas(Gas::new(flow, Sides::all(Boundary::Transmissive)))
}
