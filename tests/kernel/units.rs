//! The size of the numbers does not matter.

use lopweno::{Boundary, Error, Primitive};

use crate::common::*;

in_both_precisions!(
    a_constant_is_kept_exactly,
    a_step_of_any_size_is_limited,
    data_far_below_an_absolute_epsilon_keep_their_order,
    a_relative_epsilon_limits_a_step_in_any_units,
    a_line_times_a_power_of_two_gives_the_same_bits,
    no_scheme_gives_a_nan_at_any_size,
    the_most_uneven_grid_gives_finite_states,
    a_flow_in_other_units_gives_the_same_bits,
    sod_is_the_same_in_any_units,
    a_flux_that_overflows_fails_the_step,
);

fn on_every_backend(schemes: Vec<lopweno::Scheme>) -> Vec<lopweno::Scheme> {
    backends().into_iter().flat_map(|isa| schemes.iter().map(move |&s| on(isa, s))).collect()
}

fn times(values: &[f64], factor: f64) -> Vec<f64> {
    values.iter().map(|x| x * factor).collect()
}

fn a_constant_is_kept_exactly<T: Precision>() {
    let edges = Random::new(0).edges(6);
    for scheme in on_every_backend(variants()) {
        for c in
            [0.0, 0.1, 101_325.0, T::either(1e300, 1e38), T::either(1e-310, 1e-40)].map(T::rounded)
        {
            assert_same(&face_states::<T>(&scheme, &[c; 6]).concat(), &[c; 2], scheme);
            assert_same(&stretched_states::<T>(&scheme, &edges, &[c; 6]).concat(), &[c; 2], scheme);
        }
    }
}

fn a_step_of_any_size_is_limited<T: Precision>() {
    let (sizes, last, bound) =
        T::either(([1e-150, 1e-9, 1.0, 1e150], 1.0, 1e-10), ([1e-18, 3e5, 1e7, 1e18], 2.0, 1e-6));
    for scheme in on_every_backend(unit_free_schemes()) {
        let overshoot = |s: f64| high_edge::<T>(&scheme, [0.0, 0.0, 0.0, s, last * s]) / s;
        if scheme.rule == lopweno::Rule::Linear {
            assert!(sizes.iter().all(|&s| (overshoot(s) - overshoot(1.0)).abs() < 1e-6));
        } else {
            assert!(
                largest(sizes.map(overshoot)) <= bound,
                "{:?}: {scheme:?}",
                sizes.map(overshoot)
            );
        }
    }
}

/// The edges of a straight line are exact with any weights.
fn data_far_below_an_absolute_epsilon_keep_their_order<T: Precision>() {
    let (epsilons, least) = T::either(
        ([1e-50, 1e-40, 1e-12, 1e-6, 1e30], -270),
        ([1e-40, 1e-12, 1e-6, 1.0, 1e30], -34),
    );
    let of_other_orders = ["js", "z", "lop-z"]
        .into_iter()
        .flat_map(|name| [3, 7].map(|order| with(scheme(name), |it| it.order = order)));
    let all =
        schemes().into_iter().filter(|it| it.rule != lopweno::Rule::Linear).chain(of_other_orders);
    for scheme in on_every_backend(all.collect()) {
        for (epsilon, exponent) in
            epsilons.into_iter().flat_map(|it| (least..1).step_by(4).map(move |k| (it, k)))
        {
            let (scheme, size) =
                (with(scheme, |scheme| scheme.epsilon = Some(epsilon)), 10_f64.powi(exponent));
            let line: Vec<_> = (0..=scheme.order).map(|k| f64::from(k) * size).collect();
            let errors = face_states::<T>(&scheme, &line)
                .map(|states| states[0] / size - f64::from(scheme.order) / 2.0);
            assert!(largest(errors) < 32.0 * T::ROUNDING, "{errors:?} at {size:e}: {scheme:?}");
        }
    }
}

fn a_relative_epsilon_limits_a_step_in_any_units<T: Precision>() {
    for scheme in on_every_backend(with(unit_free_schemes(), |all| {
        all.retain(|it| it.rule != lopweno::Rule::Linear)
    })) {
        let scheme = with(scheme, |scheme| scheme.relative_epsilon = Some(1e-6));
        let [small, unit, large] = [-30, 0, 30].map(|exponent| {
            let size = f64::from(exponent).exp2();
            times(
                &face_states::<T>(&scheme, &times(&[0.0, 0.0, 0.0, 1.0, 1.0, 1.0], size)).concat(),
                1.0 / size,
            )
        });
        assert!(
            small == unit && large == unit && distance(&unit, &[0.0, 1.0]) < 1e-5,
            "{small:?} {unit:?} {large:?}: {scheme:?}"
        );
    }
}

#[test]
fn small_changes_on_a_large_mean_keep_their_digits_in_f32() {
    for scheme in on_every_backend(vec![with(scheme("js"), |js| js.epsilon = Some(1e-6))]) {
        let value = high_edge::<f32>(&scheme, [0.0, 1.0, 3.0, 2.0, 5.0].map(|x| 340.0 + x / 64.0));
        assert!((value - 340.050_594_071_6).abs() <= 2.0 * 256.0 * f32::ROUNDING, "{value}");
    }
}

/// The documented range of a line is two to the power of minus and plus this.
fn line_range<T: Precision>() -> f64 {
    T::either(900.0, 90.0)
}

fn a_line_times_a_power_of_two_gives_the_same_bits<T: Precision>() {
    let (range, least_normal) =
        (line_range::<T>(), T::either(f64::MIN_POSITIVE, f32::MIN_POSITIVE.into()));
    for_seeds(4, |random| {
        for scheme in on_every_backend(unit_free_schemes()) {
            let (u, edges) = (random.line::<T>(60), random.edges(60));
            let states = |factor: f64| {
                let (u, edges) = (times(&u, factor), times(&edges, 1.0 / factor));
                [face_states::<T>(&scheme, &u), stretched_states::<T>(&scheme, &edges, &u)].concat()
            };
            let normal = |values: Vec<f64>| -> Vec<_> {
                values.into_iter().map(|x| if x.abs() < least_normal { 0.0 } else { x }).collect()
            };
            for factor in [-range, range, random.real(-range..range).round()].map(f64::exp2) {
                let (small, large) = (factor.min(1.0), factor.max(1.0));
                let expected = times(&states(large).concat(), 1.0 / large);
                let expected = normal(times(&expected, small));
                assert_same(&normal(states(small).concat()), &expected, (factor, scheme));
            }
        }
    });
}

/// This holds for the schemes that depend on units too, and for sizes that are mixed in a stencil.
fn no_scheme_gives_a_nan_at_any_size<T: Precision>() {
    let (least, most) = T::either((-323.0, 306.0), (-45.0, 36.0));
    let mut schemes = variants();
    for epsilon in [1e-300, 1e-40, 1e30] {
        schemes.extend(
            crate::common::schemes().into_iter().map(|s| with(s, |s| s.epsilon = Some(epsilon))),
        );
    }
    schemes.retain(|scheme| scheme.check().is_ok());
    for_seeds(3, |random| {
        for scheme in on_every_backend(schemes.clone()) {
            let mut u = Vec::new();
            while u.len() < 200 {
                let (len, size) = (random.count(1..=9), random.magnitude(least..most));
                u.extend(times(&random.line::<T>(len), size / 40.0).into_iter().map(T::rounded));
            }
            let uniform = face_states::<T>(&scheme, &u);
            let stretched = stretched_states::<T>(&scheme, &random.edges(u.len()), &u);
            for (states, bound) in [(uniform, 3.5), (stretched, 20.0)] {
                for (face, around) in u.windows(6).enumerate() {
                    let size = largest([states[0][face], states[1][face]]);
                    assert!(
                        size <= bound * largest(around.iter().copied()),
                        "{size:e} from {around:?}: {scheme:?}"
                    );
                }
            }
        }
    });
}

fn the_most_uneven_grid_gives_finite_states<T: Precision>() {
    for_seeds(2000, |random| {
        let scheme = on(random.pick(&backends()), random.pick(&variants()));
        // Away from 0 the widths only grow, so that the edges can be told apart.
        let mut side = |sign: f64| {
            let mut width = 1.0;
            let edge = |edge: &mut f64, _| {
                let decades = random.pick(&[0.1, 3.0, 11.9]);
                width *= random.magnitude(0.8 * decades..decades);
                *edge += sign * width;
                Some(*edge)
            };
            (0..6).scan(0.0, edge).collect::<Vec<_>>()
        };
        let edges = [with(side(-1.0), |edges| edges.reverse()), vec![0.0], side(1.0)].concat();
        let u = random.line::<T>(12);
        let states = stretched_states::<T>(&scheme, &edges, &u).concat();
        assert!(
            states.iter().all(|x| x.is_finite()),
            "{states:?} from {u:?} on {edges:?}: {scheme:?}"
        );
    });
}

/// The factors of density, momenta and energy when density and speed are multiplied by these.
fn factors(density: f64, speed: f64) -> State {
    [density, density * speed, density * speed, density * speed, density * speed * speed]
}

fn in_units<T: Precision>(flow: &Flow<T>, density: f64, speed: f64) -> Flow<T> {
    let (mut euler, mut grid) = (flow.euler, flow.grid);
    euler.gravity = euler.gravity.map(|g| g * speed * speed);
    for side in grid.boundaries.as_flattened_mut() {
        if let Boundary::Fixed(state) = side {
            *state = Primitive {
                density: state.density * density,
                velocity: state.velocity.map(|u| u * speed),
                pressure: state.pressure * density * speed * speed,
            };
        }
    }
    let factors = factors(density, speed);
    Flow::of_conserved(euler, grid, |cell| std::array::from_fn(|m| flow.get(cell)[m] * factors[m]))
}

/// The documented range: `rho`, `c^2` and `rho c^3` lie within two to the power of minus and plus this.
fn euler_range<T: Precision>() -> f64 {
    T::either(900.0, 84.0)
}

fn a_flow_in_other_units_gives_the_same_bits<T: Precision>() {
    let range = euler_range::<T>();
    for_seeds(300, |random| {
        let cells = random.cells();
        let mut flow = random.rough_flow::<T>(&cells);
        flow.euler.scheme = on(random.pick(&backends()), random.pick(&unit_free_schemes()));
        let mut exponent = || [-range, range, random.real(-range..range)][random.count(0..=2)];
        let (density, energy_flux) = (exponent().trunc(), exponent());
        let speed = ((energy_flux - density) / 3.0).trunc().clamp(-range / 2.0, range / 2.0);
        let (density, speed) = (density.exp2(), speed.exp2());
        let mut scaled = in_units(&flow, density, speed);
        let (report, scaled_report) = (flow.run(2), scaled.run(2));
        let expected = in_units(&flow, density, speed).interior();
        assert_same(&scaled.interior(), &expected, (density, speed, &flow));
        assert_eq!(scaled_report.time * speed, report.time);
        assert_eq!(scaled_report.limited_faces, report.limited_faces);
    });
}

fn sod_is_the_same_in_any_units<T: Precision>() {
    // Exponents of 2 for density and speed. The last four enclose astrophysics in cgs units: densities
    // from 1e-30 to 1e15, and speeds from 1e2 to that of light, or in f32 to 1e7 in the densest gas.
    let (range, fastest) = (euler_range::<T>(), T::either(35.0, 24.0));
    let cgs = [(-100.0, 6.0), (-100.0, 35.0), (50.0, 6.0), (50.0, fastest)];
    for euler in methods() {
        let start = tube::<T>(euler, 100, SOD);
        let end = with(start.clone(), |flow| _ = flow.advance(0.0..0.2, None, None).unwrap());
        for exponents in [(-80.0, 0.0), (-range, 0.0), (range, 0.0)].into_iter().chain(cgs) {
            let [density, speed] = <[f64; 2]>::from(exponents).map(f64::exp2);
            let mut scaled = in_units(&start, density, speed);
            scaled.advance(0.0..0.2 / speed, None, None).unwrap();
            let error = distance(
                &in_units(&scaled, 1.0 / density, 1.0 / speed).interior(),
                &end.interior(),
            );
            // In f32 the thinnest gas is beyond the range of same bits: its least momenta underflow.
            let is_in_range = exponents.0.abs() <= range;
            assert!(
                error <= if is_in_range { 0.0 } else { 1e-5 },
                "{error:e} at {exponents:?}: {euler:?}"
            );
        }
    }
}

fn a_flux_that_overflows_fails_the_step<T: Precision>() {
    for euler in methods() {
        let moving = tube::<T>(euler, 20, [[1.0, 1.0, 1.0], [0.125, 1.0, 0.1]]);
        let mut flow = in_units(&moving, 1.0, T::either(1e120, 1e15));
        let before = flow.bits();
        assert_eq!(flow.step(flow.survey().time_step).unwrap_err().error, Error::StepFailed);
        assert!(flow.bits() == before);
    }
}
