//! `u_t + u_x = 0` on a periodic line: the host's own loop round the library's reconstruction.

use anyhow::{Result, ensure};
use lopweno::{Error, Scheme, reconstruct};

use super::memory::filled;
use super::{Case, Number, Solution, march};
use crate::progress::Progress;

/// The ghosts before and after the cells.
const GHOSTS: usize = 3;

struct Line<T> {
    scheme: Scheme,
    /// The state and its two intermediate stages, each with ghosts.
    stages: [Vec<T>; 3],
    /// The minus states, which at speed 1 are the Lax-Friedrichs fluxes.
    fluxes: Vec<T>,
}

impl<T: Number> Line<T> {
    /// One SSP-RK3 step of `courant` cell widths.
    fn step(&mut self, courant: T) -> Result<(), Error> {
        let Self { scheme, stages: [u, first, second], fluxes } = self;
        let blend = |weight| move |base: T, forward| base + T::from_f64(weight) * (forward - base);
        find_fluxes(scheme, u, fluxes)?;
        update(first, u, fluxes, courant, |_, forward| forward);
        second.copy_from_slice(u);
        find_fluxes(scheme, first, fluxes)?;
        update(second, first, fluxes, courant, blend(0.25));
        find_fluxes(scheme, second, fluxes)?;
        update(u, second, fluxes, courant, blend(2.0 / 3.0));
        Ok(())
    }
}

/// Fills the ghosts of `u`, then reconstructs.
fn find_fluxes<T: Number>(scheme: &Scheme, u: &mut [T], fluxes: &mut [T]) -> Result<(), Error> {
    let cells = fluxes.len() - 1;
    // Going outwards lets a line of one or two cells copy from ghosts that are already filled.
    for k in 0..GHOSTS {
        u[GHOSTS - 1 - k] = u[GHOSTS - 1 - k + cells];
        u[GHOSTS + k + cells] = u[GHOSTS + k];
    }
    reconstruct(scheme, u, Some(fluxes), None)
}

/// Combines each cell of `out` with that of `u` after a forward Euler step.
// Out of line, the compiler knows that the slices are apart, and vectorises the loop.
#[inline(never)]
fn update<T: Number>(
    out: &mut [T],
    u: &[T],
    fluxes: &[T],
    courant: T,
    combine: impl Fn(T, T) -> T,
) {
    let cells = fluxes.len() - 1;
    let (out, u) = (&mut out[GHOSTS..][..cells], &u[GHOSTS..][..cells]);
    let (low, high) = (&fluxes[..cells], &fluxes[1..][..cells]);
    for k in 0..cells {
        out[k] = combine(out[k], u[k] - courant * (high[k] - low[k]));
    }
}

pub fn solve<T: Number>(
    case: &Case,
    profile: fn(f64) -> f64,
    progress: &Progress,
) -> Result<Solution> {
    let cells = case.mesh.cells[0];
    let stage = || filled::<T>(cells + 2 * GHOSTS, 0.0);
    let stages = [stage()?, stage()?, stage()?];
    let mut line = Line { scheme: case.method.scheme, stages, fluxes: filled(cells + 1, 0.0)? };
    for (u, [x, _]) in line.stages[0][GHOSTS..].iter_mut().zip(case.mesh.centres()) {
        *u = T::from_f64(profile(x));
    }

    // Counting steps, and not summing their lengths, keeps the time exact over millions of them.
    let (dt, cfl) = (case.unit_speed_step(), case.method.cfl);
    let whole = case.time / dt;
    let steps = (whole * (1.0 - 4.0 * f64::EPSILON)).ceil() as u64;
    let tally = march(case, progress, |tally, batch| {
        let end = steps.min(tally.steps.saturating_add(batch));
        for step in tally.steps..end {
            let fraction = if step + 1 < steps { 1.0 } else { whole - step as f64 };
            line.step(T::from_f64(cfl * fraction))?;
        }
        tally.steps = end;
        tally.time = if end < steps { end as f64 * dt } else { case.time };
        Ok(())
    })?;

    let Line { stages: [u, ..], .. } = { line };
    let mut values = filled::<f64>(cells, 0.0)?;
    values.iter_mut().zip(&u[GHOSTS..]).for_each(|(value, u)| *value = u.to_f64());
    ensure!(values.iter().all(|u| u.is_finite()), "{case} blew up: try a lower --cfl than {cfl}");
    Ok(Solution { case: *case, values, tally })
}
