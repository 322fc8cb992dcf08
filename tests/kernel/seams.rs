//! No result jumps where a state crosses a threshold of the limiter or of a safeguard, and none is a NaN.

use lopweno::{Boundary, Euler, Flux, Form, Pass, Stage};

use crate::common::*;

in_both_precisions!(no_option_gives_a_nan_or_breaks_the_mirror_symmetry);

/// The greatest step of a result along a way from 0 to 1 that halving cannot shrink, over the greatest result.
///
/// A jump shows as an interval whose change differs from its neighbours'. The search follows that difference.
fn greatest_jump(result: impl Fn(f64) -> Vec<f64>) -> f64 {
    let points: Vec<_> = (0..=64).map(|k| result(f64::from(k) / 64.0)).collect();
    let size = largest(points.concat());
    let bend = |[a, b, c]: [&Vec<f64>; 3]| largest((0..a.len()).map(|m| a[m] - 2.0 * b[m] + c[m]));
    let mut starts: Vec<_> = (0..63).collect();
    starts.sort_by(|&a, &b| {
        let [a, b] = [a, b].map(|k| bend([&points[k], &points[k + 1], &points[k + 2]]));
        b.total_cmp(&a)
    });
    let follow = |&start: &usize| {
        let (mut first, mut step) = (start as f64 / 64.0, 1.0 / 64.0);
        let mut three = [0, 1, 2].map(|k| points[start + k].clone());
        for _ in 0..44 {
            step /= 2.0;
            let [a, b, c] = three;
            let five = [a, result(first + step), b, result(first + 3.0 * step), c];
            let bends = [0, 1, 2].map(|k| bend([&five[k], &five[k + 1], &five[k + 2]]));
            let best = (0..3).max_by(|&a, &b| bends[a].total_cmp(&bends[b])).unwrap();
            (first, three) =
                (first + best as f64 * step, [0, 1, 2].map(|k| five[best + k].clone()));
        }
        bend(three.each_ref())
    };
    largest(starts[..6].iter().map(follow)) / size
}

/// LOP and Roe's splitting are switches as published.
fn continuous_method(random: &mut Random) -> Euler {
    let methods =
        with(methods(), |all| all.retain(|it| (it.form, it.flux) != (Form::Fd, Flux::Roe)));
    with(random.pick(&methods), |euler| euler.scheme = scheme(random.pick(&["js", "z", "linear"])))
}

/// Six cells with pockets and contacts, or a trough of any depth, at any Mach number.
fn six_cells(random: &mut Random) -> [State; 6] {
    let (mach, bottom, middle) =
        (random.magnitude(-4.0..0.7), random.magnitude(-3.0..0.5), random.real(2.0..3.0));
    let (is_trough, pressures) = (random.one_in(2), random.pick(&[0.01, 0.3, 2.0]));
    std::array::from_fn(|k| {
        let density = match is_trough {
            true => (bottom + (k as f64 - middle).powi(2)) * random.real(0.9..1.1),
            false => random.magnitude(-1.2..1.2),
        };
        [
            density,
            mach * random.real(-1.0..1.5),
            mach * random.real(-1.0..1.0),
            0.0,
            random.magnitude(-pressures..pressures),
        ]
    })
}

/// A flow on the way between two sets of cells, in equal ratios of density and pressure.
fn between(
    euler: Euler,
    grid: lopweno::Grid,
    [from, to]: [[State; 6]; 2],
    share: f64,
) -> Flow<f64> {
    Flow::new(euler, grid, |[i, ..]| {
        let (from, to) = (from[i as usize], to[i as usize]);
        std::array::from_fn(|m| match m % 4 {
            0 => from[m] * (to[m] / from[m]).powf(share),
            _ => from[m] + share * (to[m] - from[m]),
        })
    })
}

#[test]
fn the_search_finds_the_switch_of_lop() {
    let mut found = 0;
    for_seeds(20, |random| {
        let ends = [random.line::<f64>(6), random.line::<f64>(6)];
        let states = |share: f64| {
            let line: Vec<_> =
                (0..6).map(|k| ends[0][k] + share * (ends[1][k] - ends[0][k])).collect();
            face_states::<f64>(&scheme("lop-z"), &line).concat()
        };
        found += usize::from(greatest_jump(states) > 1e-4);
    });
    assert!(found >= 10, "{found}");
}

#[test]
fn no_flux_jumps() {
    let (mut limited, mut safeguarded) = (0, 0);
    for_seeds(400, |random| {
        let (euler, ends) = (continuous_method(random), [six_cells(random), six_cells(random)]);
        let (grid, cfl) = (
            with(boxed(&[6], Boundary::Transmissive), |grid| grid.velocities = 2),
            random.pick(&[0.0, 0.2, 0.5]),
        );
        let fluxes = |share: f64| {
            let flow = between(euler, grid, ends, share);
            flow.fluxes(0, &Pass::new(2.0 * cfl * flow.survey().time_step, None), None).unwrap()
        };
        let jump = greatest_jump(|share| fluxes(share).0[3 * 4..4 * 4].to_vec());
        assert!(jump < 1e-6, "{jump:e} at a CFL number of {cfl} between {ends:?}: {euler:?}");
        let (_, report) = fluxes(0.5);
        (limited, safeguarded) =
            (limited + report.limited_faces, safeguarded + report.safeguarded_faces);
    });
    assert!(limited > 100 && safeguarded > 100, "{limited} {safeguarded}");
}

/// The gas goes from warm to too cold for the plain source, and for walls that hold it up.
#[test]
fn no_stage_under_gravity_jumps() {
    for_seeds(40, |random| {
        let euler = with(continuous_method(random), |euler| euler.gravity[0] = -1.0);
        let ends = [1.0, 1e-4].map(|warmth| {
            std::array::from_fn(|_| with(random.mild_state(0), |state| state[4] *= warmth))
        });
        let stage = |share: f64| {
            let flow = between(euler, boxed(&[6], Boundary::Reflecting), ends, share);
            let (mut out, pass) = (flow.blank(), Pass::new(flow.survey().time_step, None));
            flow.stage(Stage::First, &pass, None, &mut out).unwrap();
            out.q
        };
        let jump = greatest_jump(stage);
        assert!(jump < 1e-6, "{jump:e} between {ends:?}: {euler:?}");
    });
}

fn no_option_gives_a_nan_or_breaks_the_mirror_symmetry<T: Precision>() {
    for_seeds(3000, |random| {
        let mut euler = random.pick(&methods());
        (euler.positivity, euler.safeguards) = (random.one_in(3), random.one_in(2));
        euler.scheme = scheme(random.pick(&["lop-z", "js", "linear"]));
        // Round numbers give states with no density or pressure at all.
        let cells: [State; 8] = std::array::from_fn(|_| {
            let mut size = || random.pick(&[1.0, 2.0, 4.0, 10.0, 100.0, 1e4]);
            [size(), 0.0, 0.0, 0.0, size()]
        })
        .map(|state| with(state, |state| state[1] = random.count(0..=6) as f64 - 3.0));
        let pass = Pass::new(random.pick(&[0.0, 1e-4, 1e3]), None);
        let [rates, mirrored] = [false, true].map(|is_mirrored| {
            let flow = Flow::<T>::new(euler, boxed(&[8], Boundary::Transmissive), |[i, ..]| {
                match is_mirrored {
                    true => with(cells[7 - i as usize], |state| state[1] = -state[1]),
                    false => cells[i as usize],
                }
            });
            flow.rhs(&pass).unwrap().0.values()
        });
        let back: Vec<_> = mirrored.chunks(3).rev().flat_map(|q| [q[0], -q[1], q[2]]).collect();
        assert!(
            rates.iter().all(|x| x.is_finite()) && rates == back,
            "{rates:?} {back:?} for {cells:?}: {euler:?}"
        );
    });
}
