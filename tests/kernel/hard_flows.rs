//! Flows on which a plain WENO code goes wrong without failing.

use std::f64::consts::PI;

use lopweno::{Boundary, Euler, Flux, Form, Grid, Primitive};

use crate::common::*;
use crate::naive::euler::primitive;

in_both_precisions!(
    a_hot_spot_in_a_corner_is_not_drained,
    no_narrow_spot_is_drained,
    no_spot_drains_slowly_in_the_finite_difference_form
);

/// Cells of width 1, with walls on the low sides.
fn corner(cells: &[usize]) -> Grid {
    let grid = Grid::new(cells, &vec![1.0; cells.len()]).unwrap();
    with(grid, |grid| grid.boundaries = [[Boundary::Reflecting, Boundary::Transmissive]; 3])
}

pub fn greatest_entropy<T: Precision>(flow: &Flow<T>) -> f64 {
    largest(
        cells_of(&flow.grid)
            .map(|cell| primitive(1.4, flow.get(cell)))
            .map(|w| w[4] / w[0].powf(1.4)),
    )
}

fn a_hot_spot_in_a_corner_is_not_drained<T: Precision>() {
    let run = |euler, cells: &[usize], ambient: f64, time: f64| {
        let mut flow = Flow::<T>::new(euler, corner(cells), |cell| {
            [1.0, 0.0, 0.0, 0.0, if cell == [0; 3] { 1.0 } else { ambient }]
        });
        let steps =
            flow.advance(0.0..time, Some(2000), None).unwrap_or_else(|why| why.report).steps;
        (steps, greatest_entropy(&flow))
    };
    let (in_3d, _) =
        run(with(Euler::default(), |euler| euler.form = Form::Fd), &[12; 3], 1e-6, 150.0);
    let cases: [(&[usize], f64, f64, u64); 3] = [
        (&[16], 1e-3, 120.0, 300),
        (&[24; 2], 1e-6, 150.0, 500),
        (&[12; 3], 1e-6, 150.0, 2 * in_3d),
    ];
    let mut faults = Vec::new();
    for (k, euler) in methods().into_iter().enumerate() {
        // The cube takes long, so each precision has half of the methods.
        for (cells, ambient, time, most) in cases.into_iter().take(2 + (k + T::either(1, 0)) % 2) {
            let (steps, entropy) = run(euler, cells, ambient, time);
            if !(steps < most && entropy < 3.0) {
                faults.push(format!(
                    "{steps} steps, entropy {entropy:.2}: {cells:?} {} {} {}",
                    euler.form, euler.variables, euler.flux
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn no_narrow_spot_is_drained<T: Precision>() {
    assert_no_spot_is_drained::<T>(&methods());
}

/// This form loses a little of a thin spot's mass at every step, unless the limiter counts small losses.
fn no_spot_drains_slowly_in_the_finite_difference_form<T: Precision>() {
    assert_no_spot_is_drained::<T>(&with(methods(), |all| all.retain(|it| it.form == Form::Fd)));
}

fn assert_no_spot_is_drained<T: Precision>(methods: &[Euler]) {
    let mut faults = Vec::new();
    for_seeds(150, |random| {
        let cells = random.pick(&[&[24][..], &[24], &[14, 14], &[14, 14], &[7, 7, 7]]);
        let spot = [0, 1, 2].map(|axis| match cells.get(axis) {
            Some(_) => with(0..random.count(1..=4) as isize, |range| {
                let start = random.pick(&[0, 0, 1, 2, 3]);
                *range = start..start + range.end;
            }),
            None => 0..1,
        });
        // Hot, or thin in a stream at the same pressure, or both.
        let (thin, ambient) = (random.magnitude(-3.0..-1.0), random.magnitude(-6.0..-2.0));
        let (density, ambient, wind) = random.pick(&[
            (1.0, ambient, 0.0),
            (1.0, ambient, 0.0),
            (thin, 1.0, 0.3),
            (thin, ambient, 0.0),
        ]);
        let grid = if wind > 0.0 {
            corner(cells).with_boundary(Boundary::Periodic)
        } else {
            corner(cells)
        };
        let mut flow = Flow::<T>::new(random.pick(methods), grid, |cell| {
            match (0..3).all(|k| spot[k].contains(&cell[k])) {
                true => [density, wind, 0.0, 0.0, 1.0],
                false => [1.0, wind, 0.0, 0.0, ambient],
            }
        });
        let (entropy, dt) = (greatest_entropy(&flow), flow.survey().time_step);
        let steps =
            flow.advance(0.0..150.0 * dt, Some(1000), None).unwrap_or_else(|why| why.report).steps;
        let rise = greatest_entropy(&flow) / entropy;
        if !(steps < 300 && rise < 3.0) {
            let Euler { form, variables, flux, .. } = flow.euler;
            faults.push(format!("{steps} steps, entropy times {rise:.2}: {spot:?} {density:.3} {ambient:.0e} {form} {variables} {flux}"));
        }
    });
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// Without a limited face, these have the results of the plain scheme.
#[test]
fn the_standard_shock_problems_are_left_alone() {
    let sine = |size: f64, rate: f64| move |x: f64| [1.0 + size * (rate * x).sin(), 0.0, 1.0];
    let limited =
        |euler, cells: usize, time, jump, left: [f64; 3], right: &dyn Fn(f64) -> [f64; 3]| {
            let dx = 10.0 / cells as f64;
            let grid = Grid::new(&[cells], &[dx]).unwrap().with_boundary(Boundary::Transmissive);
            let mut flow = Flow::<f64>::new(euler, grid, |[i, ..]| {
                let x = (i as f64 + 0.5) * dx - 5.0;
                let [density, velocity, pressure] = if x < jump { left } else { right(x) };
                [density, velocity, 0.0, 0.0, pressure]
            });
            flow.advance(0.0..time, None, None).unwrap().limited_faces
        };
    for euler in methods() {
        let counts = [
            limited(euler, 300, 2.5, 0.0, SOD[0], &|_| SOD[1]),
            limited(euler, 300, 1.3, 0.0, [0.445, 0.698, 3.528], &|_| [0.5, 0.0, 0.571]),
            limited(euler, 300, 1.8, -4.0, [3.857143, 2.629369, 10.333333], &sine(0.2, 5.0)),
            limited(euler, 1500, 1.0, -4.5, [1.515695, 0.523346, 1.805], &sine(0.1, 20.0 * PI)),
        ];
        assert_eq!(counts, [0; 4], "{euler:?}");
    }
}

#[test]
fn a_strong_contact_is_left_alone() {
    let mut flow = tube::<f64>(
        with(Euler::default(), |euler| euler.flux = Flux::Hllc),
        100,
        [[1.0, 1.0, 1.0], [0.01, 1.0, 1.0]],
    );
    assert_eq!(flow.advance(0.0..0.2, None, None).unwrap().limited_faces, 0);
}

/// The density, the velocity and the pressure behind a shock that runs into gas with all of 1, 0 and 1.
pub fn behind_shock(mach: f64) -> [f64; 3] {
    let density = 6.0 * mach * mach / (5.0 + mach * mach);
    [density, mach * 1.4_f64.sqrt() * (1.0 - 1.0 / density), (7.0 * mach * mach - 1.0) / 6.0]
}

/// The most by which the densities of two rows differ.
pub fn bending(flow: &Flow<f64>) -> f64 {
    largest(
        cells_of(&flow.grid).map(|cell @ [i, ..]| flow.get(cell)[0] / flow.get([i, 0, 0])[0] - 1.0),
    )
}

/// The shock meets one column with a ripple from row to row, or a ripple everywhere, or noise everywhere.
#[test]
fn hllc_lm_keeps_a_fast_shock_along_the_grid_straight() {
    let bent = |euler: Euler, mach: f64, rows: usize, ripple: &mut dyn FnMut(Cell) -> f64| {
        let [density, wind, pressure] = behind_shock(mach);
        let mut grid =
            Grid::new(&[200, rows], &[1.0; 2]).unwrap().with_boundary(Boundary::Periodic);
        grid.boundaries[0] = [
            Boundary::Fixed(Primitive { density, velocity: [wind, 0.0, 0.0], pressure }),
            Boundary::Transmissive,
        ];
        let mut flow = Flow::<f64>::new(euler, grid, |cell| match cell[0] {
            ..10 => [density, wind, 0.0, 0.0, pressure],
            _ => [1.0 + 1e-6 * ripple(cell), 0.0, 0.0, 0.0, 1.0],
        });
        flow.advance(0.0..170.0 / (mach * 1.4_f64.sqrt()), None, None).unwrap();
        bending(&flow)
    };
    for mach in [6.0, 20.0] {
        let [plain, published, stable] =
            [(Flux::Hllc, true), (Flux::HllcLm, false), (Flux::HllcLm, true)].map(|options| {
                let euler =
                    with(Euler::default(), |euler| (euler.flux, euler.safeguards) = options);
                let mut random = Random::new(0);
                [
                    bent(euler, mach, 2, &mut |[i, j, _]| f64::from(i == 15) * (2 * j - 1) as f64),
                    bent(euler, mach, 4, &mut |[i, j, _]| {
                        f64::from(i >= 15) * (2 * (j % 2) - 1) as f64
                    }),
                    bent(euler, mach, 8, &mut |_| random.real(-1.0..1.0)),
                ]
            });
        assert!(
            plain.iter().all(|&bend| bend > 1e-3)
                && stable[0] < 1e-5
                && largest(stable) < 1e-4
                && (0..3).all(|k| stable[k] < 3.0 * published[k]),
            "{plain:?}, {published:?} and {stable:?} at Mach {mach}"
        );
    }
}

#[test]
fn an_advance_takes_no_sliver_of_a_step() {
    let grid = Grid::new(&[8], &[0.2]).unwrap().with_boundary(Boundary::Periodic);
    let mut flow = Flow::<f64>::new(Euler::default(), grid, |_| [1.4, 0.0, 0.0, 0.0, 1.0]);
    assert_eq!(flow.advance(0.0..1.0, None, None).unwrap().steps, 10);
}

#[test]
fn a_flat_axis_does_not_shorten_the_step() {
    let steps = |cells: &[usize], spacing: &[f64]| {
        let grid = Grid::new(cells, spacing).unwrap().with_boundary(Boundary::Periodic);
        Flow::<f64>::new(Euler::default(), grid, |_| [1.4, 0.0, 0.0, 0.0, 1.0])
            .advance(0.0..8.0, None, None)
            .unwrap()
            .steps
    };
    assert_eq!([steps(&[16, 1, 16], &[1.0, 1e-3, 1.0]), steps(&[16, 16], &[1.0; 2])], [32; 2]);
}
