//! Profiles that the linear advection equation carries round a periodic line.

use std::f64::consts::{LN_2, PI};

use super::{Cfl, Model, Problem, carried_back};

pub const SLP: Problem = Problem {
    name: "slp",
    about: "a Gaussian, a square, a triangle and an ellipse",
    domain: &[[-1.0, 1.0]],
    columns: 200,
    time: 2000.0,
    cfl: Cfl::Fixed(0.1),
    model: Model::Advection(slp),
};

pub const SQUARE: Problem = Problem {
    name: "square",
    about: "a square wave",
    time: 200.0,
    model: Model::Advection(|x| if x <= 0.0 { 1.0 } else { 0.0 }),
    ..SLP
};

pub const BICWP: Problem = Problem {
    name: "bicwp",
    about: "steps between three levels",
    model: Model::Advection(bicwp),
    ..SLP
};

pub const HCP: Problem = Problem {
    name: "hcp",
    about: "smooth dips with high-order critical points",
    domain: &[[3.5, 6.5]],
    columns: 300,
    time: 1200.0,
    cfl: Cfl::Scaled,
    model: Model::Advection(|x| -(-(x - 5.0).powi(10)).exp() * (PI * (x - 5.0)).cos().powi(10)),
};

/// The exact solution at `x` and `time`.
pub fn advected(profile: fn(f64) -> f64, interval: [f64; 2], x: f64, time: f64) -> f64 {
    profile(carried_back(x, time, interval))
}

fn slp(x: f64) -> f64 {
    const DELTA: f64 = 0.005;
    let gaussian = |at: f64| (-LN_2 / (36.0 * DELTA * DELTA) * (x - at).powi(2)).exp();
    let ellipse = |at: f64| (1.0 - 100.0 * (x - at).powi(2)).max(0.0).sqrt();
    let blurred = |shape: &dyn Fn(f64) -> f64, at: f64| {
        (shape(at - DELTA) + 4.0 * shape(at) + shape(at + DELTA)) / 6.0
    };
    match x {
        -0.8..=-0.6 => blurred(&gaussian, -0.7),
        -0.4..=-0.2 => 1.0,
        0.0..=0.2 => 1.0 - (10.0 * (x - 0.1)).abs(),
        0.4..=0.6 => blurred(&ellipse, 0.5),
        _ => 0.0,
    }
}

fn bicwp(x: f64) -> f64 {
    const JUMPS: [f64; 8] = [-0.8, -0.6, -0.4, -0.2, 0.2, 0.4, 0.6, 0.8];
    const LEVELS: [f64; 9] = [0.0, 1.0, 0.5, 1.0, 0.0, 0.5, 1.0, 0.5, 0.0];
    LEVELS[JUMPS.partition_point(|&jump| jump < x)]
}
