//! `u_t + u_x = 0` on a periodic line: the host's own loop round the library's upwind flux.

use anyhow::{Result, ensure};
use lopweno::{Ends, Error, Failure, Scheme, View, ViewMut, upwind_flux};

use super::memory::filled;
use super::{Case, Number, Run, Solution, Tally, Watch, march};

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
            let velocity = View::new(velocities, &faces, &[1])?;
            let flux = ViewMut::new(fluxes, &faces, &[1])?;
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

/// A line on its way. It counts its steps since the last time at which it was asked to stop, which
/// unlike a sum of their lengths keeps the time exact over millions of them.
struct Advection<'a, T> {
    case: &'a Case,
    line: Line<T>,
    since: f64,
    steps: u64,
}

impl<T: Number> Run for Advection<'_, T> {
    fn advance(&mut self, tally: &mut Tally, end: f64, batch: u64) -> Result<(), Failure> {
        let (dt, cfl) = (self.case.unit_speed_step(), self.case.method.cfl);
        let whole = (end - self.since) / dt;
        let steps = (whole * (1.0 - 4.0 * f64::EPSILON)).ceil() as u64;
        let last = steps.min(self.steps.saturating_add(batch));
        for step in self.steps..last {
            let fraction = if step + 1 < steps { 1.0 } else { whole - step as f64 };
            self.line.step(T::from_f64(cfl * fraction))?;
        }
        tally.steps += last - self.steps;
        (self.since, self.steps) = if last < steps { (self.since, last) } else { (end, 0) };
        tally.time = self.since + self.steps as f64 * dt;
        Ok(())
    }

    fn values(&mut self) -> Result<Vec<f64>> {
        let (case, u) = (self.case, &self.line.stages[0]);
        let mut values = filled::<f64>(u.len(), 0.0)?;
        values.iter_mut().zip(u).for_each(|(value, u)| *value = u.to_f64());
        ensure!(
            values.iter().all(|u| u.is_finite()),
            "{case} blew up: try a lower --cfl than {}",
            case.method.cfl
        );
        Ok(values)
    }
}

pub fn solve<T: Number>(
    case: &Case,
    profile: fn(f64) -> f64,
    watch: &mut Watch,
) -> Result<Solution> {
    let cells = case.mesh.cells[0];
    let stage = || filled::<T>(cells, 0.0);
    let velocities = filled(cells + 1, 1.0)?;
    let fluxes = filled(cells + 1, 0.0)?;
    let mut line = Line {
        scheme: case.method.scheme,
        stages: [stage()?, stage()?, stage()?],
        velocities,
        fluxes,
    };
    for (u, [x, ..]) in line.stages[0].iter_mut().zip(case.mesh.centres()) {
        *u = T::from_f64(profile(x));
    }
    march(case, &mut Advection { case, line, since: 0.0, steps: 0 }, watch)
}
