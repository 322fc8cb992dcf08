//! `u_t + u_x = 0` on a periodic line: the host's own loop round the library's upwind flux.

use anyhow::{Result, ensure};
use lopweno::{Ends, Error, Scheme, View, ViewMut, upwind_flux};

use super::memory::filled;
use super::{Case, Number, Solution, march};
use crate::progress::Progress;

struct Line<T> {
    scheme: Scheme,
    /// The state and its two intermediate stages.
    stages: [Vec<T>; 3],
    velocities: Vec<T>,
    fluxes: Vec<T>,
}

impl<T: Number> Line<T> {
    /// One SSP-RK3 step of `courant` cell widths.
    fn step(&mut self, courant: T) -> Result<(), Error> {
        let Self { scheme, stages: [u, first, second], velocities, fluxes } = self;
        let find_fluxes = |u: &[T], fluxes: &mut [T]| {
            let (u, faces) = (View::new(u, &[u.len()], &[1])?, [fluxes.len()]);
            let (velocity, flux) =
                (View::new(velocities, &faces, &[1])?, ViewMut::new(fluxes, &faces, &[1])?);
            upwind_flux(scheme, 0, Ends::Periodic, u, None, velocity, flux)
        };
        let blend = |weight| move |base: T, forward| base + T::from_f64(weight) * (forward - base);
        find_fluxes(u, fluxes)?;
        update(first, u, fluxes, courant, |_, forward| forward);
        second.copy_from_slice(u);
        find_fluxes(first, fluxes)?;
        update(second, first, fluxes, courant, blend(0.25));
        find_fluxes(second, fluxes)?;
        update(u, second, fluxes, courant, blend(2.0 / 3.0));
        Ok(())
    }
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
    let (out, u) = (&mut out[..cells], &u[..cells]);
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
    let stage = || filled::<T>(cells, 0.0);
    let stages = [stage()?, stage()?, stage()?];
    let mut line = Line {
        scheme: case.method.scheme,
        stages,
        velocities: filled(cells + 1, 1.0)?,
        fluxes: filled(cells + 1, 0.0)?,
    };
    for (u, [x, _]) in line.stages[0].iter_mut().zip(case.mesh.centres()) {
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
    values.iter_mut().zip(&u).for_each(|(value, u)| *value = u.to_f64());
    ensure!(values.iter().all(|u| u.is_finite()), "{case} blew up: try a lower --cfl than {cfl}");
    Ok(Solution { case: *case, values, tally })
}
