//! Parsers for the values of flags. Each error says what is wanted.

use std::fmt::Display;

use lopweno::{Error, Scheme};

use crate::problem::{self, Problem, State};
use crate::text::choose;

/// The value of `--cells`.
#[derive(Clone, Copy)]
pub struct Cells {
    pub columns: usize,
    pub rows: Option<usize>,
}

pub fn problem(typed: &str) -> Result<Problem, String> {
    choose("problem", typed, problem::ALL, |problem| problem.name.into())
}

pub fn scheme(typed: &str) -> Result<Scheme, String> {
    match typed.parse::<Scheme>() {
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

pub fn cells(typed: &str) -> Result<Cells, String> {
    let count = |text: &str| {
        let count = text.parse().ok().filter(|&count: &usize| count > 0);
        count.ok_or("expected N or NXxNY in whole numbers above 0, such as 400 or 400x100")
    };
    Ok(match typed.split_once(['x', 'X']) {
        Some((columns, rows)) => Cells { columns: count(columns)?, rows: Some(count(rows)?) },
        None => Cells { columns: count(typed)?, rows: None },
    })
}

pub fn number(typed: &str) -> Result<f64, String> {
    let number = typed.trim().parse().ok().filter(|number: &f64| number.is_finite());
    number.ok_or_else(|| format!("'{typed}' is not a finite number"))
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
