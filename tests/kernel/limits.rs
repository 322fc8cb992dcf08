//! The figures of `docs/limits.md`.

use std::f64::consts::{PI, TAU};

use lopweno::{
    Boundary, Ends, Euler, Flux, Form, Grid, Pass, Primitive, View, ViewMut, split_flux,
};

use crate::common::*;
use crate::hard_flows::{behind_shock, bending};
use crate::naive::euler::primitive;

fn by(flux: Flux) -> Euler {
    with(Euler::default(), |euler| euler.flux = flux)
}

#[track_caller]
fn assert_figures<const N: usize>(found: [f64; N], stated: [f64; N], factor: f64) {
    let holds =
        found.iter().zip(stated).all(|(found, stated)| (found / stated).ln().abs() < factor.ln());
    assert!(holds, "{found:?} where the manual has {stated:?}");
}

/// The states before and behind a shock of some Mach number that moves up the axis at some speed.
fn shock(mach: f64, speed: f64) -> [State; 2] {
    let (compression, inflow) = (6.0 * mach * mach / (5.0 + mach * mach), mach);
    [
        [1.4, speed - inflow, 0.0, 0.0, 1.0],
        [
            1.4 * compression,
            speed - inflow / compression,
            0.0,
            0.0,
            (7.0 * mach * mach - 1.0) / 6.0,
        ],
    ]
}

fn shock_tube(euler: Euler, [before, behind]: [State; 2], place: isize) -> Flow<f64> {
    Flow::new(
        euler,
        boxed(&[100], Boundary::Transmissive),
        |[i, ..]| if i < place { behind } else { before },
    )
}

fn pressure_error(flow: &Flow<f64>, cells: std::ops::Range<isize>, exact: State) -> f64 {
    largest(cells.map(|i| primitive(1.4, flow.get([i, 0, 0]))[4] / exact[4] - 1.0))
}

/// Gresho's vortex, for the time in which its fastest gas would cross the box.
#[test]
fn a_vortex_at_mach_one_hundredth_loses_half_of_its_energy() {
    let kept = [Flux::Glf, Flux::Hllc].map(|flux| {
        let mut flow = Flow::<f64>::new(by(flux), boxed(&[32, 32], Boundary::Periodic), |cell| {
            let [x, y, _] = cell.map(|k| (k as f64 - 15.5) / 32.0);
            let r = (5.0 * x.hypot(y)).min(2.0);
            let (speed, lift) = match r < 1.0 {
                true => (r, r * r / 2.0),
                false => (2.0 - r, r * r / 2.0 + 4.0 * (1.0 - r + r.ln())),
            };
            [1.0, -speed * y / x.hypot(y), speed * x / x.hypot(y), 0.0, 1e4 / 1.4 + lift]
        });
        let energy = |flow: &Flow<f64>| {
            flow.q.chunks(4).map(|q| (q[1] * q[1] + q[2] * q[2]) / q[0]).sum::<f64>()
        };
        let start = energy(&flow);
        flow.advance(0.0..1.0, None, None).unwrap();
        energy(&flow) / start
    });
    assert_figures(kept, [0.38, 0.49], 1.1);
}

/// A shock of Mach 3 that moves at a twentieth of the speed of sound.
#[test]
fn a_slow_shock_leaves_a_ripple() {
    let states = shock(3.0, 0.05);
    let ripples = [Flux::Glf, Flux::Hllc].map(|flux| {
        let mut flow = shock_tube(by(flux), states, 70);
        flow.advance(0.0..2.0, None, None).unwrap();
        pressure_error(&flow, 0..70, states[1])
    });
    assert_figures(ripples, [4e-3, 3e-3], 1.5);
}

/// A shock of Mach 1.5 in gas at rest.
#[test]
fn a_shock_that_leaves_through_a_transmissive_side_sends_a_wave_back() {
    let states = shock(1.5, 1.5);
    let mut flow = shock_tube(Euler::default(), states, 10);
    flow.advance(0.0..1.0, None, None).unwrap();
    assert_figures([pressure_error(&flow, 70..100, states[1])], [9e-3], 1.3);
}

/// A shock of Mach 2. The residual is the mean change of density in the time that sound takes to cross a cell.
#[test]
fn the_residual_of_a_standing_shock_does_not_fall_to_rounding() {
    let states @ [[density, speed, .., pressure], _] = shock(2.0, 0.0);
    let residuals =
        [("lop-z", Form::Fv), ("zs", Form::Fv), ("zs", Form::Fd)].map(|(name, form)| {
            let mut flow = shock_tube(
                with(Euler::default(), |e| (e.scheme, e.form) = (scheme(name), form)),
                states,
                50,
            );
            flow.grid.boundaries[0][1] =
                Boundary::Fixed(Primitive { density, velocity: [speed, 0.0, 0.0], pressure });
            flow.advance(0.0..20.0, None, None).unwrap();
            largest((0..20).map(|_| {
                flow.run(7);
                let (rates, _) = flow.rhs(&Pass::new(0.0, None)).unwrap();
                rates.q.iter().step_by(3).map(|rate| rate.abs() / 1e4).sum::<f64>()
            }))
        });
    assert_figures(residuals, [1e-4, 3e-3, 2e-6], 3.0);
}

/// An inversion of 6 K per km, on 20 cells of 500 m.
#[test]
fn a_column_of_air_that_is_open_at_both_ends_drifts() {
    let grid = lopweno::Grid::new(&[20], &[500.0]).unwrap().with_boundary(Boundary::Hydrostatic);
    let euler = with(by(Flux::Hllc), |euler| euler.gravity[0] = -crate::rest::GRAVITY);
    let mut flow = Flow::<f64>::new(euler, grid, |[k, ..]| {
        crate::rest::air_at(500.0 * (k as f64 + 0.5), -6e-3)
    });
    let winds = [(); 2].map(|()| {
        flow.advance(0.0..3600.0, None, None).unwrap();
        largest(flow.q.chunks(3).map(|q| q[1] / q[0]))
    });
    assert_figures(winds, [1.2e-3, 2.7e-3], 1.5);
}

/// How much the rows differ when a plane shock has left a wall, from noise of 1e-6 in the density.
fn bending_at_wall(flux: Flux, mach: f64, cells: usize, aspect: f64) -> f64 {
    let ([density, speed, _], mut random) = (behind_shock(mach), Random::new(0));
    let mut grid =
        Grid::new(&[cells, 8], &[1.0, 1.0 / aspect]).unwrap().with_boundary(Boundary::Periodic);
    grid.boundaries[0] = [
        Boundary::Reflecting,
        Boundary::Fixed(Primitive { density: 1.0, velocity: [-speed, 0.0, 0.0], pressure: 1.0 }),
    ];
    let mut flow = Flow::<f64>::new(by(flux), grid, |_| {
        [1.0 + 1e-6 * random.real(-1.7..1.7), -speed, 0.0, 0.0, 1.0]
    });
    flow.advance(0.0..0.8 * cells as f64 * (density - 1.0) / speed, None, None).unwrap();
    bending(&flow)
}

#[test]
fn only_lax_friedrichs_keeps_a_slow_shock_straight() {
    let bends =
        [Flux::HllcLm, Flux::Glf, Flux::Llf].map(|flux| bending_at_wall(flux, 6.0, 80, 1.0));
    assert_figures(bends, [6e-2, 5e-7, 1e-6], 3.0);
}

#[test]
fn a_strong_shock_breaks_up_on_long_cells() {
    assert_figures(
        [10.0, 2.0].map(|aspect| bending_at_wall(Flux::Glf, 6.0, 40, aspect)),
        [0.5, 1e-6],
        3.0,
    );
}

/// Uniform gas between walls settles under gravity.
#[test]
fn the_source_of_gravity_does_not_conserve_total_plus_potential_energy() {
    let errors = [32, 128].map(|cells| {
        let euler = with(Euler::default(), |euler| euler.gravity[0] = -1.0);
        let mut flow = Flow::<f64>::new(euler, boxed(&[cells], Boundary::Reflecting), |_| {
            [1.0, 0.0, 0.0, 0.0, 0.1]
        });
        let energies = |flow: &Flow<f64>| {
            let of_cell = |(k, q): (usize, &[f64])| [q[2], q[0] * (k as f64 + 0.5) / cells as f64];
            flow.q
                .chunks(3)
                .enumerate()
                .map(of_cell)
                .fold([0.0; 2], |[a, b], [total, potential]| [a + total, b + potential])
        };
        let start = energies(&flow);
        flow.advance(0.0..5.0, None, None).unwrap();
        let end = energies(&flow);
        ((end[0] - start[0]) / (start[1] - end[1]) - 1.0).abs()
    });
    assert_figures(errors, [5e-2, 1e-2], 1.5);
}

/// One period of sound of 1e-4 in air, beside the same in `f64`.
#[test]
fn short_steps_in_f32_lose_weak_waves() {
    fn momenta<T: Precision>(cfl: f64) -> Vec<f64> {
        let speed = (1.4e5_f64 / 1.2).sqrt();
        let mut flow = Flow::<T>::new(
            with(Euler::default(), |euler| euler.cfl = cfl),
            boxed(&[64], Boundary::Periodic),
            |[i, ..]| {
                let wave = 1e-4 * (TAU * (i as f64 + 0.5) / 64.0).sin();
                [1.2 * (1.0 + wave), speed * wave, 0.0, 0.0, 1e5 * (1.0 + 1.4 * wave)]
            },
        );
        flow.advance(0.0..1.0 / speed, None, None).unwrap();
        flow.values()
            .iter()
            .skip(1)
            .step_by(3)
            .map(|momentum| momentum / (1.2e-4 * speed))
            .collect()
    }
    let errors = [0.05, 0.5].map(|cfl| {
        largest(momenta::<f32>(cfl).iter().zip(momenta::<f64>(cfl)).map(|(a, b)| a - b))
    });
    assert_figures(errors, [0.16, 3e-3], 2.0);
}

/// `u_t + (cos u)_x = 0` from a jump, beside Osher's formula for its solution.
#[test]
fn order_7_can_converge_to_a_wrong_solution_if_the_flux_is_not_convex() {
    let (left, right, end, cells) = (3.5 * PI, PI / 4.0, 0.4, 400);
    let centre = |k: usize| (k as f64 + 0.5) / cells as f64 - 0.5;
    let exact = |x: f64| {
        let states = (0..=4000).map(|k| left + (right - left) * f64::from(k) / 4000.0);
        states.max_by(|a, b| (a.cos() - x / end * a).total_cmp(&(b.cos() - x / end * b))).unwrap()
    };
    let errors = [(7, 1.0), (5, 1.0), (7, 2.0)].map(|(order, speed)| {
        let (scheme, steps) = (
            with(scheme("lop-z"), |scheme| scheme.order = order),
            (2.0 * end * cells as f64 * speed) as usize,
        );
        let mut u: Vec<_> =
            (0..cells).map(|k| if centre(k) < 0.0 { left } else { right }).collect();
        for _ in 0..steps {
            u = [1.0, 0.25, 2.0 / 3.0].into_iter().fold(u.clone(), |stage, share| {
                let parts = [speed, -speed].map(|speed| {
                    stage.iter().map(|u| (u.cos() + speed * u) / 2.0).collect::<Vec<_>>()
                });
                let mut flux = vec![0.0; cells + 1];
                let parts =
                    parts.each_ref().map(|part| View::new(part, &[1, cells], &[1, 1]).unwrap());
                split_flux(
                    &scheme,
                    0,
                    Ends::Extend,
                    parts,
                    None,
                    ViewMut::new(&mut flux, &[1, cells + 1], &[1, 1]).unwrap(),
                )
                .unwrap();
                let rate = end / steps as f64 * cells as f64;
                (0..cells)
                    .map(|k| u[k] + share * (stage[k] - rate * (flux[k + 1] - flux[k]) - u[k]))
                    .collect()
            });
        }
        (0..cells).map(|k| (u[k] - exact(centre(k))).abs()).sum::<f64>() / cells as f64
    });
    assert_figures(errors, [0.54, 0.02, 0.54], 1.5);
}

/// A smooth front slides across the grid.
#[test]
fn lop_is_a_switch() {
    let steps = ["lop-z", "z"].map(|name| {
        let edge = |k: i32| {
            high_edge::<f64>(
                &scheme(name),
                std::array::from_fn(|cell| {
                    ((cell as f64 - 5.0 + f64::from(k) * 3e-5) / 1.5).tanh()
                }),
            )
        };
        let edges: Vec<_> = (0..200_000).map(edge).collect();
        largest(edges.windows(2).map(|pair| pair[1] - pair[0]))
    });
    assert_figures(steps, [5e-3, 2e-5], 1.5);
}
