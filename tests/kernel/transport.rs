//! Whole runs with the line calls: a tracer round an island, and a level set.

use std::f64::consts::{PI, TAU};

use lopweno::{Ends, Scheme};

use crate::common::*;

/// One step of SSP-RK3.
pub fn rk3(u: &mut [f64], dt: f64, rate: impl Fn(&[f64]) -> Vec<f64>) {
    let start = u.to_vec();
    for old in [0.0, 0.75, 1.0 / 3.0] {
        for (k, rate) in rate(u).into_iter().enumerate() {
            u[k] = start[k] + (1.0 - old) * (u[k] + dt * rate - start[k]);
        }
    }
}

/// The tracer in the water after a run at the CFL number up to which bounds are proven, and before it.
fn round_an_island(scheme: Scheme, land: f64) -> [Vec<f64>; 2] {
    const N: usize = 48;
    let polar = |x: f64, y: f64| ((x - 24.0).hypot(y - 24.0), (y - 24.0).atan2(x - 24.0));
    let centre = |k: usize| polar((k % N) as f64 + 0.5, (k / N) as f64 + 0.5);
    let mask: Vec<_> = (0..N * N).map(|k| f64::from(centre(k).0 > 7.0)).collect();
    // A stream function that is constant on every shore makes the flow free of divergence.
    let stream = |i: usize, j: usize| polar(i as f64, j as f64).0.clamp(8.0, 23.0);
    let velocities = [
        (0..N * (N + 1))
            .map(|k| (k % (N + 1), k / (N + 1)))
            .map(|(i, j)| stream(i, j) - stream(i, j + 1))
            .collect::<Vec<_>>(),
        (0..N * (N + 1))
            .map(|k| (k % N, k / N))
            .map(|(i, j)| stream(i + 1, j) - stream(i, j))
            .collect(),
    ];
    let patch = |k: usize| f64::from(centre(k).0 < 16.0 && centre(k).1.abs() < 0.6);
    let start: Vec<_> = (0..N * N).map(|k| if mask[k] == 0.0 { land } else { patch(k) }).collect();
    let rate = |u: &[f64]| {
        let [x, y] = [0, 1].map(|axis| {
            let (mask, velocity) = (Some(mask.clone()), velocities[axis].clone());
            let call = LineCall::new(scheme, Task::UpwindFlux, Ends::Reduce, u);
            LineCall { shape: vec![N, N], axis, mask, velocity, ..call }.run::<f64>()[0].clone()
        });
        (0..N * N).map(|k| x[k + k / N] - x[k + k / N + 1] + y[k] - y[k + N]).collect()
    };
    let cfl = [1.0 / 6.0, 1.0 / 12.0, 1.0 / 20.0][scheme.order as usize / 2 - 1];
    let dt = cfl / velocities.iter().map(|along| largest(along.iter().copied())).sum::<f64>();
    let mut u = start.clone();
    (0..(12.0 * PI / dt) as usize).for_each(|_| rk3(&mut u, dt, rate));
    let water = |u: Vec<f64>| {
        u.iter().zip(&mask).map(|(&u, &mask)| if mask == 0.0 { 0.0 } else { u }).collect()
    };
    [water(u), water(start)]
}

#[test]
fn a_tracer_round_an_island_is_conserved_and_bounded() {
    for order in [3, 5, 7] {
        let scheme = with(Scheme::default(), |s| (s.order, s.bounds) = (order, Some([0.0, 1.0])));
        let [end, start] = round_an_island(scheme, f64::NAN);
        let total = |u: &[f64]| u.iter().sum::<f64>();
        assert!((total(&end) / total(&start) - 1.0).abs() < 1e-13, "order {order}");
        assert!(end.iter().all(|u| (-1e-15..=1.0 + 1e-15).contains(u)), "order {order}");
        // After half a turn it is on the far side.
        let far: Vec<_> = end.chunks(48).flat_map(|row| row[..24].to_vec()).collect();
        assert!(total(&far) > 0.8 * total(&start), "order {order}");
        if order == 5 {
            assert_same(&round_an_island(scheme, 7.0)[0], &end, "land");
            let [unbounded, _] = round_an_island(Scheme::default(), f64::NAN);
            assert!(unbounded.iter().any(|&u| u < -1e-9));
        }
    }
}

#[test]
fn zalesaks_disc_keeps_its_area_over_a_turn() {
    const N: usize = 200;
    let h = 1.0 / N as f64;
    let place = |k: usize| [k % N, k / N].map(|index| (index as f64 + 0.5) * h - 0.5);
    let disc = |[x, y]: [f64; 2]| (x.hypot(y - 0.25) - 0.15).max((0.025 - x.abs()).min(0.35 - y));
    let start: Vec<_> = (0..N * N).map(|k| disc(place(k))).collect();
    let scheme = with(Scheme::default(), |scheme| scheme.relative_epsilon = Some(1e-6));
    let rate = |u: &[f64]| {
        let view = lopweno::View::new(u, &[N, N], &[1, N as isize]).unwrap();
        let [x, y] = [0, 1].map(|axis| {
            let mut slopes = [vec![0.0; N * N], vec![0.0; N * N]];
            let [backward, forward] = slopes
                .each_mut()
                .map(|out| lopweno::ViewMut::new(out, &[N, N], &[1, N as isize]).ok());
            lopweno::derivative(&scheme, axis, Ends::Extend, h, view, backward, forward).unwrap();
            slopes
        });
        let along = |speed: f64, slopes: &[Vec<f64>; 2], k: usize| {
            speed * slopes[usize::from(speed < 0.0)][k]
        };
        (0..N * N).map(|k| -along(-place(k)[1], &x, k) - along(place(k)[0], &y, k)).collect()
    };
    let (mut u, steps) = (start.clone(), 1400);
    (0..steps).for_each(|_| rk3(&mut u, TAU / f64::from(steps), rate));
    let inside = |u: &[f64]| u.iter().map(|u| (0.5 - u / h).clamp(0.0, 1.0)).collect::<Vec<_>>();
    let (area, end, start) =
        (|share: &[f64]| share.iter().sum::<f64>(), inside(&u), inside(&start));
    let moved: Vec<_> = end.iter().zip(&start).map(|(a, b)| (a - b).abs()).collect();
    let (change, moved) = (area(&end) / area(&start) - 1.0, area(&moved) / area(&start));
    println!("the area changed by {change:.4}, and {moved:.4} of it is elsewhere");
    assert!(change.abs() < 0.01 && moved < 0.05);
}
