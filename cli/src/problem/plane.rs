//! Problems with shocks or contacts on one rectangle.

use std::f64::consts::PI;

use lopweno::Boundary::{Reflecting, Transmissive};

use super::{Cfl, Flow, GAMMA, Gas, Model, Problem, Sides, State};

pub const BLAST: Problem = Problem {
    name: "blast",
    about: "two blast waves collide between walls",
    domain: &[[0.0, 1.0], [0.0, 0.4]],
    columns: 300,
    time: 0.038,
    cfl: Cfl::Fixed(0.5),
    model: gas(blast, Sides::Plain([[Reflecting; 2], [Transmissive; 2]])),
};

// The paper prints the initial data of the next two problems under each other's names.
pub const IMPLOSION: Problem = Problem {
    name: "implosion",
    about: "a disc bursts, and a second shock runs inwards",
    domain: &[[-20.0, 20.0]; 2],
    columns: 400,
    time: 4.2,
    cfl: Cfl::Fixed(0.5),
    model: gas(
        |x, y| if x * x + y * y < 16.0 { at_rest(2.0, 5.0) } else { at_rest(1.0, 1.0) },
        Sides::all(Reflecting),
    ),
};

pub const EXPLOSION: Problem = Problem {
    name: "explosion",
    about: "a small disc of Sod's left state bursts",
    domain: &[[-10.0, 10.0]; 2],
    time: 5.0,
    model: gas(
        |x, y| if x * x + y * y < 0.16 { at_rest(1.0, 1.0) } else { at_rest(0.125, 0.1) },
        Sides::all(Transmissive),
    ),
    ..IMPLOSION
};

pub const SHOCK_VORTEX: Problem = Problem {
    name: "shock-vortex",
    about: "a vortex passes through a weak shock",
    domain: &[[0.0, 1.0]; 2],
    columns: 800,
    time: 0.6,
    cfl: Cfl::Fixed(0.5),
    model: gas(shock_vortex, Sides::all(Transmissive)),
};

const STREAM: State = State::new(1.0, 2.9, 0.0, 1.0 / GAMMA);
/// The state behind the incident shock.
pub const DEFLECTED: State = State::new(1.69997, 2.61934, -0.50632, 1.52819);

pub const SHOCK_REFLECTION: Problem = Problem {
    name: "shock-reflection",
    about: "a steady oblique shock reflects from a wall",
    domain: &[[0.0, 4.0], [0.0, 1.0]],
    columns: 800,
    time: 2.5,
    cfl: Cfl::Fixed(0.5),
    model: gas(
        |_, _| STREAM,
        Sides::Plain([[STREAM.fixed(), Transmissive], [Reflecting, DEFLECTED.fixed()]]),
    ),
};

const MONATOMIC: f64 = 5.0 / 3.0;

pub const RAYLEIGH_TAYLOR: Problem = Problem {
    name: "rayleigh-taylor",
    about: "heavy gas falls into light gas, towards +y",
    domain: &[[0.0, 0.25], [0.0, 1.0]],
    columns: 240,
    time: 1.98,
    cfl: Cfl::Fixed(0.5),
    model: Model::Gas(Gas {
        gamma: MONATOMIC,
        gravity: 1.0,
        // Mirror cells differ in the last bit of the cosine, and the instability would amplify that.
        flow: Flow::Mirrored(rayleigh_taylor),
        sides: Sides::Plain([
            [Reflecting; 2],
            [at_rest(2.0, 1.0).fixed(), at_rest(1.0, 2.5).fixed()],
        ]),
    }),
};

pub const QUADRANTS: Problem = Problem {
    name: "quadrants",
    about: "four shocks meet: a 2D Riemann problem",
    columns: 256,
    time: 0.3,
    model: gas(quadrants, Sides::all(Transmissive)),
    ..SHOCK_VORTEX
};

const fn gas(initial: fn(f64, f64) -> State, sides: Sides) -> Model {
    Model::Gas(Gas::new(Flow::Initial(initial), sides))
}

const fn at_rest(rho: f64, p: f64) -> State {
    State::new(rho, 0.0, 0.0, p)
}

fn blast(x: f64, _: f64) -> State {
    match x {
        ..0.1 => at_rest(1.0, 1000.0),
        0.1..0.9 => at_rest(1.0, 0.01),
        _ => at_rest(1.0, 100.0),
    }
}

fn shock_vortex(x: f64, y: f64) -> State {
    let stream = GAMMA.sqrt();
    if x >= 0.5 {
        // The jump conditions, which the paper's formula for the velocity breaks.
        let p = 1.3;
        let sum = GAMMA - 1.0 + (GAMMA + 1.0) * p;
        let rho = sum / (GAMMA + 1.0 + (GAMMA - 1.0) * p);
        return State::new(rho, stream + (1.0 - p) * (2.0 / sum).sqrt(), 0.0, p);
    }
    let (strength, radius, decay) = (0.3, 0.05, 0.204);
    let (dx, dy) = ((x - 0.25) / radius, (y - 0.5) / radius);
    let swirl = strength * (decay * (1.0 - dx * dx - dy * dy)).exp();
    // The paper's change of temperature, over gamma - 1.
    let dip = swirl * swirl / (4.0 * decay * GAMMA);
    State::new(1.0 - dip, stream + swirl * dy, -swirl * dx, 1.0 - GAMMA * dip)
}

fn rayleigh_taylor(x: f64, y: f64) -> State {
    let layer = if y <= 0.5 { at_rest(2.0, 2.0 * y + 1.0) } else { at_rest(1.0, y + 1.5) };
    State { v: -0.025 * layer.sound_speed(MONATOMIC) * (8.0 * PI * x).cos(), ..layer }
}

fn quadrants(x: f64, y: f64) -> State {
    match (x < 0.5, y < 0.5) {
        (false, false) => at_rest(1.5, 1.5),
        (true, false) => State::new(0.5323, 1.206, 0.0, 0.3),
        (true, true) => State::new(0.138, 1.206, 1.206, 0.029),
        (false, true) => State::new(0.5323, 0.0, 1.206, 0.3),
    }
}
