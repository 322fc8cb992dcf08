//! Flows whose exact solution is known.

use lopweno::{Boundary, Euler, Flux};

use crate::common::*;
use crate::naive::euler::primitive;

in_both_precisions!(
    hard_riemann_problems_reach_their_star_states,
    a_transonic_rarefaction_has_no_expansion_shock,
    hllc_and_roe_keep_a_contact_at_rest,
    a_uniform_gas_falls_freely,
);

const CELLS: usize = 400;

const TRANSONIC: [[f64; 3]; 2] = [[0.1, -1.0, 0.1], [1.0, 0.0, 1.0]];

/// The primitive variables of each cell of a tube at a time.
fn solution<T: Precision>(euler: Euler, sides: [[f64; 3]; 2], time: f64) -> Vec<State> {
    let mut flow = tube::<T>(euler, CELLS, sides);
    assert_eq!(flow.advance(0.0..time, None, None).unwrap().retries, 0);
    cells_of(&flow.grid).map(|cell| primitive(1.4, flow.get(cell))).collect()
}

fn hard_riemann_problems_reach_their_star_states<T: Precision>() {
    for euler in methods() {
        // The mean over a stretch of the star region, since component-wise methods ripple there.
        let star = |sides, time, cells: std::ops::Range<usize>| {
            let states = &solution::<T>(euler, sides, time)[cells];
            [1, 4].map(|m| states.iter().map(|state| state[m]).sum::<f64>() / states.len() as f64)
        };
        let [u, p] = star([[1.0, 0.0, 1000.0], [1.0, 0.0, 0.01]], 0.012, 160..280);
        assert!(distance(&[u / 19.5975, p / 460.894], &[1.0; 2]) < 5e-3, "{u}, {p}: {euler:?}");
        let [u, p] = star(TRANSONIC, 0.15, 70..160);
        assert!(
            distance(&[u / -1.383_244, p / 0.155_007], &[1.0; 2]) < 5e-3,
            "{u}, {p}: {euler:?}"
        );

        // Near a vacuum the heat of the first few steps lingers, so the pressure converges slowly.
        let [coarse, fine] = [200, 800].map(|cells| {
            let mut flow = tube::<T>(euler, cells, [[1.0, -2.0, 0.4], [1.0, 2.0, 0.4]]);
            assert_eq!(flow.advance(0.0..0.15, None, None).unwrap().retries, 0);
            (primitive(1.4, flow.get([cells as isize / 2, 0, 0]))[4] - 0.001_893_87).abs()
        });
        assert!(fine < 0.5 * coarse && fine < 1e-3, "{coarse:e}, then {fine:e}: {euler:?}");
    }
}

fn a_transonic_rarefaction_has_no_expansion_shock<T: Precision>() {
    for euler in methods() {
        let states = solution::<T>(euler, TRANSONIC, 0.15);
        for (k, state) in states.iter().enumerate().take(CELLS / 2 + 15).skip(CELLS / 2 - 15) {
            let mach = ((k as f64 + 0.5) / CELLS as f64 - 0.5) / 0.15 / 1.4_f64.sqrt();
            let exact = ((2.0 + 0.4 * mach) / 2.4).powi(5);
            assert!((state[0] - exact).abs() < 5e-3, "cell {k}: {state:?}, not {exact}: {euler:?}");
        }
    }
}

fn hllc_and_roe_keep_a_contact_at_rest<T: Precision>() {
    for euler in methods().into_iter().filter(|euler| !matches!(euler.flux, Flux::Glf | Flux::Llf))
    {
        for cells in [&[40][..], &[12, 10], &[6, 7, 8]] {
            let start = Flow::<T>::new(euler, boxed(cells, Boundary::Reflecting), |[i, j, k]| {
                [if i + j + k < 10 { 1.4 } else { 0.1 }, 0.0, 0.0, 0.0, 1.0]
            });
            let end = with(start.clone(), |flow| _ = flow.run(100));
            let error = distance(&end.interior(), &start.interior());
            assert!(error <= 4.0 * T::ROUNDING, "{error:e}: {start:?}");
        }
    }
}

fn a_uniform_gas_falls_freely<T: Precision>() {
    let gravity = [0.5, -1.0, 2.0];
    for euler in methods().into_iter().map(|euler| with(euler, |euler| euler.gravity = gravity)) {
        let grid = with(boxed(&[5, 4], Boundary::Periodic), |grid| grid.velocities = 3);
        let mut flow = Flow::<T>::new(euler, grid, |_| [2.0, 0.0, 0.0, 0.0, 1.0]);
        flow.advance(0.0..0.5, None, None).unwrap();
        let error = distance(&primitive(1.4, flow.get([2, 1, 0])), &[2.0, 0.25, -0.5, 1.0, 1.0]);
        assert!(error <= 16.0 * T::ROUNDING, "{error:e}: {euler:?}");
    }
}

#[test]
fn sod_in_f32_follows_f64() {
    for euler in methods() {
        let (double, single) = (solution::<f64>(euler, SOD, 0.2), solution::<f32>(euler, SOD, 0.2));
        let apart = double.iter().zip(single).map(|(a, b)| (a[0] - b[0]).abs()).sum::<f64>();
        // The L1 error of the density on this grid is above 1e-3, and this is under 1% of it.
        assert!(apart / (CELLS as f64) < 1e-5, "{apart:e}: {euler:?}");
    }
}
