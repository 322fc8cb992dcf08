//! Makes again the figures of the textbook code, beside which `lopweno reproduce` prints the library's.
//! Nothing here calls the library.

use std::array::from_fn;
use std::f64::consts::PI;

use lopweno::{Euler, Scheme};

use crate::common::{State, scheme, with};
use crate::naive::euler::{conserved, face_flux, wave_speed};
use crate::naive::weno::Stencil;

/// Density, velocity and pressure.
type Gas = [f64; 3];

/// Asserts that each recorded figure of a problem is right to its last digit.
fn assert_recorded(problem: &str, figure: impl Fn(Scheme) -> f64) {
    let table = xtask::read("cli/src/reproduce/textbook.csv");
    let rows = table.lines().filter_map(|line| line.strip_prefix(problem)?[1..].split_once(','));
    let (recorded, found): (Vec<_>, Vec<_>) = rows
        .map(|(name, recorded)| {
            let decimals = recorded.find('e').unwrap() - 2;
            ((name, recorded.to_owned()), (name, format!("{:.decimals$e}", figure(scheme(name)))))
        })
        .unzip();
    assert_eq!(found, recorded);
    assert_eq!(found.len(), 5);
}

/// The centre and the density of each cell of an open tube, by SSP-RK3 at a CFL number of 0.5.
fn densities(
    scheme: Scheme,
    cells: usize,
    [left, right]: [f64; 2],
    end: f64,
    start: impl Fn(f64) -> Gas,
) -> Vec<[f64; 2]> {
    let euler = with(Euler::default(), |euler| {
        (euler.scheme, euler.positivity, euler.safeguards) = (scheme, false, false)
    });
    let dx = (right - left) / cells as f64;
    let centre = |cell: usize| left + (cell as f64 + 0.5) * dx;
    let forward = |q: &[State], dt: f64| -> Vec<State> {
        let speed = wave_speed(1.4, q.iter().copied(), 0);
        let around = |face: usize| from_fn(|k| q[(face + k).saturating_sub(3).min(cells - 1)]);
        let flux: Vec<_> = (0..=cells)
            .map(|face| face_flux::<f64>(&euler, around(face), 0, [speed, 0.0]))
            .collect();
        (0..cells).map(|i| from_fn(|m| q[i][m] - dt / dx * (flux[i + 1][m] - flux[i][m]))).collect()
    };
    let states = (0..cells).map(|cell| start(centre(cell)));
    let mut q: Vec<_> = states.map(|[rho, u, p]| conserved(1.4, [rho, u, 0.0, 0.0, p])).collect();
    let mut time = 0.0;
    while time < end {
        let dt = (0.5 * dx / wave_speed(1.4, q.iter().copied(), 0)).min(end - time);
        q = [1.0, 0.25, 2.0 / 3.0].into_iter().fold(q.clone(), |stage, share| {
            let blend =
                |(new, old): (State, &State)| from_fn(|m| share * new[m] + (1.0 - share) * old[m]);
            forward(&stage, dt).into_iter().zip(&q).map(blend).collect()
        });
        time += dt;
    }
    q.iter().enumerate().map(|(cell, state)| [centre(cell), state[0]]).collect()
}

/// The exact density at `x / t` of a tube whose rarefaction runs left and whose shock runs right.
pub fn exact_density([rl, ul, pl]: Gas, [rr, ur, pr]: Gas, speed: f64) -> f64 {
    let cl = (1.4 * pl / rl).sqrt();
    let behind_fan = |p: f64| ul + 5.0 * cl * (1.0 - (p / pl).powf(1.0 / 7.0));
    let mass_flux = |p: f64| (rr * (1.2 * p + 0.2 * pr)).sqrt();
    let [p, _] = (0..60).fold([pr, pl], |[low, high], _| match low.midpoint(high) {
        p if behind_fan(p) > ur + (p - pr) / mass_flux(p) => [p, high],
        p => [low, p],
    });
    if speed < behind_fan(p) {
        let fan = ((5.0 + (ul - speed) / cl) / 6.0).clamp((p / pl).powf(1.0 / 7.0), 1.0);
        rl * fan.powi(5)
    } else if speed < ur + mass_flux(p) / rr {
        rr * (6.0 * p + pr) / (p + 6.0 * pr)
    } else {
        rr
    }
}

fn l1_error(scheme: Scheme, ends: [f64; 2], time: f64, [left, right]: [Gas; 2]) -> f64 {
    let jump = ends[0].midpoint(ends[1]);
    let found = densities(scheme, 300, ends, time, |x| if x < jump { left } else { right });
    let error = |[x, rho]: [f64; 2]| (rho - exact_density(left, right, (x - jump) / time)).abs();
    found.into_iter().map(error).sum::<f64>() * (ends[1] - ends[0]) / 300.0
}

#[test]
fn sod() {
    assert_recorded("sod", |scheme| l1_error(scheme, [0.0, 1.0], 0.25, crate::common::SOD));
}

#[test]
fn lax() {
    let sides = [[0.445, 0.698, 3.528], [0.5, 0.0, 0.571]];
    assert_recorded("lax", |scheme| l1_error(scheme, [-5.0, 5.0], 1.3, sides));
}

#[test]
#[ignore = "takes minutes"]
fn titarev_toro() {
    assert_recorded("titarev-toro", |scheme| {
        let found = densities(scheme, 1500, [-5.0, 5.0], 5.0, |x| match x < -4.5 {
            true => [1.515695, 0.523346, 1.805],
            false => [1.0 + 0.1 * (20.0 * PI * x).sin(), 0.0, 1.0],
        });
        let wave: Vec<_> =
            found.iter().filter(|[x, _]| (-1.5..0.0).contains(x)).map(|cell| cell[1]).collect();
        let mean = wave.iter().sum::<f64>() / wave.len() as f64;
        (wave.iter().map(|rho| (rho - mean).powi(2)).sum::<f64>() / wave.len() as f64).sqrt()
    });
}

#[test]
fn critical_point() {
    let u: [f64; 6] = from_fn(|k| (k as f64 - 3.0) * 0.01).map(|x| x * x * x.exp());
    assert_recorded("critical-point", |scheme| {
        let [low, high] = [0, 1].map(|k| Stencil::uniform(&u[k..k + 5]).edge::<f64>(&scheme));
        ((high - low) / 0.01).abs()
    });
}
