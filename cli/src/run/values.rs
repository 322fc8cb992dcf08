//! Parsers for the values of flags. Each error says what is wanted.

use std::fmt::Display;

use lopweno::{Error, Scheme};

use crate::problem::{self, Problem, State};
use crate::text::{choose, normalised};

/// The cells along each of one to three axes.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
pub struct Size(pub Vec<usize>);

impl Display for Size {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0.iter().map(usize::to_string).collect::<Vec<_>>().join("x"))
    }
}

pub fn problem(typed: &str) -> Result<Problem, String> {
    choose("problem", typed, problem::ALL, |problem| problem.name.into())
}

pub fn scheme(typed: &str) -> Result<Scheme, String> {
    match normalised(typed).parse::<Scheme>() {
        Err(error @ Error::LopUndefined) => Err(error.to_string()),
        _ => choose("scheme", typed, Scheme::all(), Scheme::to_string),
    }
}

/// A parser for one of the library's named options.
pub fn one_of<T: Copy + Display + Sync>(
    kind: &'static str,
    all: &'static [T],
) -> impl Fn(&str) -> Result<T, String> + Clone {
    move |typed| choose(kind, typed, all.iter().copied(), T::to_string)
}

pub fn size(typed: &str) -> Result<Size, &'static str> {
    let counts = typed.split(['x', 'X']).map(|text| text.parse().ok().filter(|&count| count > 0));
    let counts = counts.collect::<Option<Vec<usize>>>().filter(|counts| counts.len() <= 3);
    counts
        .map(Size)
        .ok_or("expected N, NXxNY or NXxNYxNZ in whole numbers above 0, such as 256x256")
}

/// A number, a fraction such as `5/3`, or one with Fortran's exponent, such as `1d-6`.
pub fn number(typed: &str) -> Result<f64, String> {
    let plain = |text: &str| {
        text.trim().replace(['d', 'D'], "e").parse::<f64>().ok().filter(|x| x.is_finite())
    };
    let (above, below) = typed.split_once('/').unwrap_or((typed, "1"));
    let number = plain(above).zip(plain(below)).map(|(above, below)| above / below);
    number.filter(|x| x.is_finite()).ok_or_else(|| format!("'{typed}' is not a finite number"))
}

pub fn interval(typed: &str) -> Result<f64, String> {
    Some(number(typed)?).filter(|&time| time > 0.0).ok_or("the interval must be above 0".into())
}

pub fn time(typed: &str) -> Result<f64, String> {
    let time = number(typed)?;
    if time >= 0.0 { Ok(time.abs()) } else { Err("the end time must not be negative".into()) }
}

pub fn state(typed: &str) -> Result<State, String> {
    match typed.split(',').map(number).collect::<Result<Vec<_>, _>>()?[..] {
        [rho, u, p] if rho > 0.0 && p > 0.0 => Ok(State::new(rho, u, 0.0, p)),
        [_, _, _] => Err("the density and the pressure must be positive".into()),
        _ => Err("expected density, velocity and pressure, such as 1,-2,0.4".into()),
    }
}
