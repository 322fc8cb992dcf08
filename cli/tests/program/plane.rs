//! Each two-dimensional problem on a coarse grid, against something physical.

use crate::support::{Run, assert_near};

const X: usize = 0;
const Y: usize = 1;
const RHO: usize = 2;
const U: usize = 3;
const V: usize = 4;
const P: usize = 5;

impl Run {
    fn grid(&self) -> Vec<&[Vec<f64>]> {
        self.rows.chunk_by(|a, b| a[Y] == b[Y]).collect()
    }

    fn nearest(&self, x: f64, y: f64) -> &[f64] {
        let distance = |cell: &[f64]| (cell[X] - x).hypot(cell[Y] - y);
        self.rows.iter().min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap()
    }

    /// The mean density and energy.
    fn means(&self) -> [f64; 2] {
        let energy = |it: &[f64]| it[P] / 0.4 + 0.5 * it[RHO] * (it[U] * it[U] + it[V] * it[V]);
        let sums =
            self.rows.iter().fold([0.0; 2], |[m, e], cell| [m + cell[RHO], e + energy(cell)]);
        sums.map(|sum| sum / self.rows.len() as f64)
    }

    #[track_caller]
    fn assert_mirror_symmetric(&self) {
        for (a, b) in self.grid().iter().flat_map(|row| row.iter().zip(row.iter().rev())) {
            assert_eq!([a[RHO], a[U], a[V], a[P]], [b[RHO], -b[U], b[V], b[P]]);
        }
    }

    #[track_caller]
    fn assert_diagonal_symmetric(&self) {
        let grid = self.grid();
        for (i, j) in (0..grid.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
            let (a, b) = (&grid[i][j], &grid[j][i]);
            assert_eq!([a[RHO], a[U], a[V], a[P]], [b[RHO], b[V], b[U], b[P]]);
        }
    }
}

/// Where the density along a row first passes a level.
fn crossing(row: &[Vec<f64>], level: f64) -> f64 {
    let [a, b] = row.windows(2).find(|it| (it[0][RHO] < level) != (it[1][RHO] < level)).unwrap()
    else {
        unreachable!("windows are pairs")
    };
    a[X] + (b[X] - a[X]) * (level - a[RHO]) / (b[RHO] - a[RHO])
}

#[test]
fn blast_waves_keep_mass_and_energy_and_stay_positive_with_zeta81() {
    for scheme in ["lop-z", "zeta81", "lop-zeta81"] {
        let run = Run::new(&format!("blast --cells 300x2 --scheme {scheme}"));
        assert_near(run.means()[0], 1.0, 1e-12);
        assert_near(run.means()[1], (100.0 + 0.008 + 10.0) / 0.4, 1e-9);
        assert!(run.figure("min") > 0.0 && run.figure("min_pressure") > 0.0);
        assert!(scheme == "lop-z" || run.figure("limited_faces") > 0.0, "{}", run.json);
        let peak = run.rows.iter().max_by(|a, b| a[RHO].total_cmp(&b[RHO])).unwrap();
        assert_near(peak[X], 0.78, 0.015);
    }
}

#[test]
fn implosion_and_explosion_keep_their_totals_and_their_symmetries() {
    for arguments in ["implosion --cells 50", "explosion --cells 80"] {
        let (run, start) = (Run::new(arguments), Run::new(&format!("{arguments} --time 0")));
        assert_ne!(run.figure("max"), start.figure("max"));
        for (end, start) in run.means().into_iter().zip(start.means()) {
            assert_near(end / start, 1.0, 1e-9);
        }
        run.assert_mirror_symmetric();
        run.assert_diagonal_symmetric();
    }
}

#[test]
fn the_vortex_passes_a_shock_that_keeps_its_speed() {
    let run = Run::new("shock-vortex --cells 60");
    let grid = run.grid();
    let shock = crossing(grid[0], 1.1).midpoint(crossing(grid[59], 1.1));
    assert_near(shock, 0.5 - 0.6 * 0.1434, 0.01);
    let behind = run.rows.iter().filter(|cell| cell[X] > 0.6);
    let core = behind.min_by(|a, b| a[P].total_cmp(&b[P])).unwrap();
    assert_near(core[X], 0.5 + 0.6 * 0.957 - 0.25 * (0.957 + 0.1434) / (1.1832 + 0.1434), 0.03);
    assert_near(core[Y], 0.5, 0.02);
}

#[test]
fn the_reflected_shock_has_the_angle_and_the_states_of_theory() {
    let run = Run::new("shock-reflection --cells 100x25");
    assert_near(crossing(run.grid()[12], 1.35), 0.5 / 29_f64.to_radians().tan(), 0.04);
    assert_near(run.nearest(1.8, 0.7)[RHO], 1.69997, 0.01);
    // Beyond x = 3 the flow is not yet steady.
    assert_near(run.nearest(2.8, 0.2)[RHO], 2.6872, 0.02);
}

#[test]
fn double_mach_keeps_up_with_its_moving_boundary() {
    let run = Run::new("double-mach --cells 120x30");
    let grid = run.grid();
    for row in [grid[22], grid[29]] {
        assert_near(crossing(row, 4.7), 1.0 / 6.0 + (row[0][Y] + 4.0) / 3_f64.sqrt(), 0.033);
    }
    // The wall turns the flow, and the part of the bottom before it does not.
    assert_near(crossing(&grid[0][60..], 4.7), 2.78, 0.05);
    assert_near(run.nearest(1.0, 0.0)[V], 0.0, 0.05);
    assert_near(run.nearest(0.0, 0.0)[V], -4.125, 0.01);
}

#[test]
fn the_step_lets_no_mass_through_and_stops_the_flow_at_the_pitot_pressure() {
    let early = Run::new("forward-step --cells 90x30 --time 0.2");
    assert_eq!(early.rows.len(), 90 * 30 - 72 * 6);
    let gained = (early.means()[0] - 1.4) * (3.0 - 2.4 * 0.2);
    assert_near(gained, 1.4 * 3.0 * 0.2 * 0.2, 1e-9);
    assert_near(Run::new("forward-step --cells 90x30").nearest(0.59, 0.0)[P], 12.06, 0.35);
}

#[test]
fn rayleigh_taylor_is_mirror_symmetric_to_the_last_bit_at_its_final_time() {
    for cells in [20, 21] {
        let run = Run::new(&format!("rayleigh-taylor --cells {cells}"));
        assert_eq!(run.figure("time"), 1.98);
        run.assert_mirror_symmetric();
        assert!(run.nearest(0.125, 0.65)[RHO] > 1.5 && run.nearest(0.0, 0.4)[RHO] < 1.5);
    }
}

#[test]
fn quadrants_is_symmetric_and_its_shocks_obey_the_jump_conditions() {
    let run = Run::new("quadrants --cells 64");
    run.assert_diagonal_symmetric();
    assert_near(
        crossing(run.grid()[63], 1.016),
        0.5 - 0.3 * 0.5323 * 1.206 / (1.5 - 0.5323),
        0.008,
    );
}

#[test]
fn threads_change_no_bit() {
    for problem in ["quadrants --cells 64", "double-mach --cells 160", "forward-step --cells 120"] {
        let [one, three] =
            [1, 3].map(|it| Run::new(&format!("{problem} --time 0.02 --threads {it}")));
        assert_eq!(one.rows, three.rows, "{problem}");
    }
}

#[test]
fn a_failing_step_of_several_blocks_is_retried() {
    let run = Run::new("double-mach --cells 60 --cfl 1.4 --scheme zeta81 --positivity off");
    assert!(run.figure("retries") > 0.0 && run.figure("min_pressure") > 0.0, "{}", run.json);
    assert_eq!(run.figure("time"), 0.2);
}
