//! The flux of a finite-difference code, face by face.

use std::array::from_fn;

use lopweno::{Data, Ends, Error, Euler, Flux, Form, Rule, Scheme, Variables, Weights};

use crate::common::*;
use crate::naive::euler::{Axes, conserved, eigenvectors, flux, is_smooth, primitive, times};
use crate::naive::weno::Stencil;
use crate::naive::{Judge, line};

in_both_precisions!(
    it_agrees_with_the_textbook,
    any_layout_and_backend_gives_the_same_bits,
    a_line_has_the_same_bits_by_itself,
    cells_that_lie_far_apart_give_the_same_bits,
    a_face_has_the_same_bits_whichever_others_are_chosen,
    a_mirror_image_gives_the_mirrored_bits,
    exchanging_x_and_y_changes_no_bit,
    other_units_give_the_same_bits,
    given_parts_give_the_split_flux,
    smooth_faces_take_the_linear_scheme_and_no_other_changes,
    a_face_without_area_has_no_flux,
    a_bad_cell_is_named,
);

/// Any options, on noise that may need the limiter.
fn any<T: Precision>(random: &mut Random, rank: usize) -> FdCall {
    let other = random.pick(&schemes());
    let scheme = with(random.line_scheme(), |scheme| scheme.bounds = None);
    let euler = with(Euler::default(), |euler| {
        euler.scheme = if random.one_in(4) { other } else { scheme };
        (euler.gamma, euler.positivity) = (random.pick(&[1.4, 5.0 / 3.0]), !random.one_in(4));
        euler.tolerance = random.pick(&[0.0, 0.0, 0.1]);
    });
    let (n, axis) = (random.count(rank + 2..=5), random.count(0..=rank - 1));
    let ends = random.pick(&[Ends::Ghosts, Ends::Periodic, Ends::Extend]);
    let mut cells: Vec<_> = (0..rank).map(|_| random.count(1..=[0, 90, 20, 7][rank])).collect();
    cells[axis] += if ends == Ends::Ghosts { euler.scheme.order as usize } else { 0 };
    let (len, kind) = (cells.iter().product::<usize>(), random.count(0..=2));
    let mut state = random.mild_state(n - 2);
    let mut next = |_| {
        state = match kind {
            0 => random.wild_state(n - 2, [2.0, 2.0], 5.0),
            1 if !random.one_in(20) => state.map(|x| x * random.real(0.995..1.005)),
            _ => random.mild_state(n - 2),
        };
        packed(n, conserved(euler.gamma, state))
    };
    let q: Vec<_> = (0..len).flat_map(&mut next).map(T::rounded).collect();
    let mean: Vec<_> =
        (0..n - 2).map(|_| random.real(0.5..2.0) * random.pick(&[-1.0, 1.0])).collect();
    let metrics =
        (0..len * (n - 2)).map(|k| T::rounded(mean[k % (n - 2)] + random.real(-0.3..0.3)));
    let metrics = Some(metrics.collect()).filter(|_| random.one_in(2));
    let least_speeds = random.one_in(3).then(|| from_fn(|_| T::rounded(random.real(0.0..3.0))));
    FdCall { ends, axis, metrics, least_speeds, ..FdCall::new(euler, &cells, &q) }
}

fn with_any_parts<T: Precision>(random: &mut Random, call: FdCall) -> FdCall {
    let parts = from_fn(|_| call.q.iter().map(|_| T::rounded(random.real(-1.0..1.0))).collect());
    FdCall { parts: Some(parts), least_speeds: None, ..call }
}

/// The same, now and then with the host's own parts.
fn any_kind<T: Precision>(random: &mut Random, rank: usize) -> FdCall {
    let call = any::<T>(random, rank);
    if random.one_in(3) { with_any_parts::<T>(random, call) } else { call }
}

fn linear(scheme: &Scheme) -> Scheme {
    with(Scheme::new(Rule::Linear), |s| {
        (s.order, s.data, s.isa) = (scheme.order, scheme.data, scheme.isa)
    })
}

/// The flux of a state through an area vector.
fn flux_through(gamma: f64, q: State, area: [f64; 3]) -> State {
    let along = |axis: usize| {
        let swapped = |state| with(state, |state: &mut State| state.swap(1, 1 + axis));
        swapped(flux(gamma, swapped(q)))
    };
    from_fn(|m| (0..3).map(|axis| area[axis] * along(axis)[m]).sum())
}

fn it_agrees_with_the_textbook<T: Precision>() {
    let mut judge = Judge::default();
    for_seeds(150, |random| {
        let mut call = any::<T>(random, 1);
        (call.euler.positivity, call.euler.tolerance) = (false, 0.0);
        let (Euler { gamma, scheme, .. }, n) = (call.euler, call.n);
        let order = scheme.order as usize;
        if call.q.chunks(n).any(|q| q[0] < 0.3) {
            return;
        }
        let central = |values: &dyn Fn(usize) -> f64| {
            let cells: Vec<_> = (0..=order).map(values).collect();
            let [below, above] =
                [0, 1].map(|k| line::edges::<f64>(&linear(&scheme), &cells[k..k + order]));
            (below[1] + above[0]) / 2.0
        };
        for (face, got) in call.run::<T>().0.chunks(n).enumerate() {
            let around = call.around(face);
            let q: Vec<_> = around.iter().map(|cell| unpacked(&call.q[n * cell..][..n])).collect();
            let metric = |cell: usize, k: usize| match &call.metrics {
                Some(metrics) if k < n - 2 => metrics[around[cell] * (n - 2) + k],
                _ => f64::from(k == 0),
            };
            let area: [f64; 3] = from_fn(|k| central(&|cell| metric(cell, k)));
            let (axes, size) = (Axes::along(area), area[0].hypot(area[1]).hypot(area[2]));
            let turned: Vec<_> = q.iter().map(|&q| axes.forth(q)).collect();
            let (left, right) = eigenvectors(gamma, turned[order / 2], turned[order / 2 + 1]);
            let speeds: [f64; 3] = from_fn(|kind| {
                let own = turned.iter().map(|&q| {
                    let [density, velocity, .., pressure] = primitive(gamma, q);
                    size * (velocity + (kind as f64 - 1.0) * (gamma * pressure / density).sqrt())
                });
                largest(own.chain(call.least_speeds.map(|least| least[kind])))
            });
            let part = |sign: f64, cell: usize| {
                let [state, flux] =
                    [turned[cell], flux(gamma, turned[cell])].map(|x| times(&left, x));
                packed(
                    n,
                    from_fn(|m| (size * flux[m] + sign * speeds[m.div_ceil(3)] * state[m]) / 2.0),
                )
            };
            let up = (0..order).flat_map(|cell| part(1.0, cell));
            let data: Vec<_> = up.chain((0..order).flat_map(|k| part(-1.0, order - k))).collect();
            let of_grid: State = from_fn(|m| {
                central(&|cell| {
                    flux_through(gamma, q[cell], from_fn(|k| metric(cell, k) - area[k]))[m]
                })
            });
            let textbook = |data: &[f64]| {
                let edge = |part: &[f64], wave: usize| {
                    let cells: Vec<_> = part[wave..].iter().copied().step_by(n).collect();
                    match scheme.rule {
                        Rule::Linear | Rule::Js | Rule::M | Rule::Z | Rule::ZDb => {
                            line::edges::<T>(&scheme, &cells)[1]
                        }
                        _ => Stencil::uniform(&cells).edge::<T>(&scheme),
                    }
                };
                let waves: Vec<_> = (0..n)
                    .map(|wave| data.chunks(n * order).map(|part| edge(part, wave)).sum())
                    .collect();
                let flux = axes.back(times(&right, unpacked(&waves)));
                packed(n, from_fn(|m| flux[m] + of_grid[m]))
            };
            judge.check::<T>(
                got,
                &data,
                n as f64 * T::either(200.0, 16.0),
                &textbook,
                &(face, scheme),
            );
        }
    });
    judge.conclude(0.02);
}

fn any_layout_and_backend_gives_the_same_bits<T: Precision>() {
    for_seeds(300, |random| {
        let rank = random.count(1..=3);
        let mut call = any_kind::<T>(random, rank);
        let mut results = [0, 1].map(|_| {
            call.euler.scheme.isa = Some(random.pick(&fused_backends()));
            call.run_in::<T>(|shape| random.strides(shape)).unwrap()
        });
        let planar = |shape: &[usize]| {
            let own = shape.len() - rank;
            with(dense(&[&shape[own..], &shape[..own]].concat()), |all| all.rotate_right(own))
        };
        if random.one_in(2) {
            results[1] = call.run_in::<T>(planar).unwrap();
        }
        assert_same(&results[0].0, &results[1].0, call.euler);
        assert_eq!(results[0].1, results[1].1);
        assert_eq!(
            results[0].1.smooth_faces + results[0].1.rough_faces,
            (results[0].0.len() / call.n) as u64
        );
    });
}

fn cells_that_lie_far_apart_give_the_same_bits<T: Precision>() {
    for_seeds(100, |random| {
        let mut call = any_kind::<T>(random, 1);
        let flags = (0..call.faces()[0]).map(|_| f64::from(random.one_in(30))).collect();
        call.chosen = Some(flags).filter(|_| random.one_in(2));
        let (got, report) = call.run_in::<T>(far_apart).unwrap();
        let (expected, counts) = call.run::<T>();
        assert!(got.iter().map(|x| x.to_bits()).eq(expected.iter().map(|x| x.to_bits())));
        assert_eq!(report, counts);
    });
}

fn a_line_has_the_same_bits_by_itself<T: Precision>() {
    for_seeds(200, |random| {
        let rank = random.count(2..=3);
        let call = any_kind::<T>(random, rank);
        let (axis, faces) = (call.axis, call.faces());
        let index = random.count(0..=faces.iter().product::<usize>() / faces[axis] - 1);
        let line = |values: &[f64], places: &[usize]| entries_along(values, places, axis, index);
        let of_cells = |values: &Vec<f64>| line(values, &call.cells);
        let alone = FdCall {
            cells: with(vec![1; rank], |cells| cells[axis] = call.cells[axis]),
            q: of_cells(&call.q),
            metrics: call.metrics.as_ref().map(of_cells),
            parts: call.parts.as_ref().map(|both| both.each_ref().map(of_cells)),
            ..call.clone()
        };
        assert_same(&line(&call.run::<T>().0, &faces), &alone.run::<T>().0, call.euler);
    });
}

/// The cells that no chosen face reads hold NaN.
fn a_face_has_the_same_bits_whichever_others_are_chosen<T: Precision>() {
    for_seeds(300, |random| {
        let rank = random.count(1..=3);
        let call = any_kind::<T>(random, rank);
        let ((all, _), n, odds) = (call.run::<T>(), call.n, random.pick(&[1, 2, 10, 50]));
        let chosen: Vec<_> = all
            .chunks(n)
            .map(|_| f64::from(random.one_in(odds)) * random.pick(&[1.0, -1.0, 256.0]))
            .collect();
        let mut q = vec![f64::NAN; call.q.len()];
        for cell in
            (0..chosen.len()).filter(|&face| chosen[face] != 0.0).flat_map(|face| call.around(face))
        {
            q[n * cell..][..n].copy_from_slice(&call.q[n * cell..][..n]);
        }
        let some = FdCall { q, chosen: Some(chosen.clone()), ..call };
        let (got, report) = some.run_in::<T>(|shape| random.strides(shape)).unwrap();
        for ((got, expected), &flag) in got.chunks(n).zip(all.chunks(n)).zip(&chosen) {
            assert!(if flag == 0.0 { got.iter().all(|x| x.is_nan()) } else { got == expected });
        }
        let count = chosen.iter().filter(|&&flag| flag != 0.0).count();
        assert_eq!(report.smooth_faces + report.rough_faces, count as u64);
    });
}

fn a_mirror_image_gives_the_mirrored_bits<T: Precision>() {
    for_seeds(200, |random| {
        let call = any::<T>(random, 1);
        let n = call.n;
        let mirrored = FdCall {
            q: image(&call.q, n, 1, 1.0),
            metrics: call.metrics.as_ref().map(|all| image(all, n - 2, 0, -1.0)),
            least_speeds: call.least_speeds.map(|[slow, middle, fast]| [fast, middle, slow]),
            ..call.clone()
        };
        assert_same(&mirrored.run::<T>().0, &image(&call.run::<T>().0, n, 1, -1.0), call.euler);
    });
}

fn exchanging_x_and_y_changes_no_bit<T: Precision>() {
    for_seeds(300, |random| {
        let rank = random.count(2..=3);
        let call = any_kind::<T>(random, rank);
        // The first two axes change places, and so do the two entries from the `first` on.
        let exchanged = |values: &[f64], places: &[usize], first: usize| -> Vec<f64> {
            let mut shape = [&[values.len() / places.iter().product::<usize>()], places].concat();
            let strides = with(dense(&shape), |strides| strides.swap(1, 2));
            shape.swap(1, 2);
            let mut moved: Vec<_> =
                offsets(&shape, &strides).into_iter().map(|at| values[at]).collect();
            moved.chunks_mut(shape[0]).for_each(|entries| entries.swap(first, first + 1));
            moved
        };
        let of_cells = |values: &Vec<f64>| exchanged(values, &call.cells, 1);
        let other = FdCall {
            axis: [1, 0, 2][call.axis],
            cells: with(call.cells.clone(), |cells| cells.swap(0, 1)),
            q: of_cells(&call.q),
            metrics: call.metrics.as_ref().map(|all| exchanged(all, &call.cells, 0)),
            parts: call.parts.as_ref().map(|both| both.each_ref().map(of_cells)),
            ..call.clone()
        };
        let context = (call.euler, call.axis, call.n, call.metrics.is_some(), call.parts.is_some());
        assert_same(&other.run::<T>().0, &exchanged(&call.run::<T>().0, &call.faces(), 1), context);
    });
}

/// The density and the metrics are each scaled by a power of two.
fn other_units_give_the_same_bits<T: Precision>() {
    for_seeds(100, |random| {
        let mut call = any::<T>(random, 1);
        call.euler.scheme.epsilon = None;
        if matches!(call.euler.scheme.rule, Rule::A | Rule::D | Rule::Ns) {
            return;
        }
        let [mass, area] =
            [(); 2].map(|()| (random.pick(&[-1.0, 1.0_f64]) * T::either(100.0, 10.0)).exp2());
        let area = if call.metrics.is_some() { area } else { 1.0 };
        let scaled =
            |values: &[f64], factor: f64| values.iter().map(|x| x * factor).collect::<Vec<_>>();
        let other = FdCall {
            q: scaled(&call.q, mass),
            metrics: call.metrics.as_ref().map(|all| scaled(all, area)),
            least_speeds: call.least_speeds.map(|all| all.map(|speed| speed * area)),
            ..call.clone()
        };
        assert_same(&other.run::<T>().0, &scaled(&call.run::<T>().0, mass * area), call.euler);
    });
}

fn given_parts_give_the_split_flux<T: Precision>() {
    for_seeds(60, |random| {
        let call = with(any::<T>(random, 2), |call| call.euler.tolerance = 0.0);
        let call = with_any_parts::<T>(random, call);
        let array = |entries: usize, places: &[usize], values: &[f64]| {
            let shape = [&[entries], places].concat();
            Array::<T>::new(&shape, dense(&shape), values)
        };
        let (q, mut flux) =
            (array(call.n, &call.cells, &call.q), array(call.n, &call.faces(), &[]));
        let parts =
            call.parts.as_ref().unwrap().each_ref().map(|part| array(call.n, &call.cells, part));
        let normals = call.metrics.as_ref().map(|all| array(call.n - 2, &call.cells, all));
        let (parts, normals) =
            (parts.each_ref().map(Array::view), normals.as_ref().map(Array::view));
        let Euler { scheme, gamma, .. } = call.euler;
        lopweno::euler_split_flux(
            &scheme,
            gamma,
            call.axis,
            call.ends,
            q.view(),
            parts,
            normals,
            flux.view_mut(),
        )
        .unwrap();
        let (got, report) = call.run::<T>();
        assert_same(&got, &flux.values(), scheme);
        assert_eq!(report.limited_faces, 0);
    });
}

fn smooth_faces_take_the_linear_scheme_and_no_other_changes<T: Precision>() {
    let mut counts = [0; 2];
    for_seeds(200, |random| {
        let mut call = with(any_kind::<T>(random, 1), |call| call.metrics = None);
        call.euler.tolerance = 0.0;
        if call.euler.scheme.order != 5 || call.euler.scheme.rule == Rule::Linear {
            return;
        }
        let changed =
            |change: &dyn Fn(&mut Euler)| with(call.clone(), |call| change(&mut call.euler));
        let (tolerant, n) = (changed(&|euler| euler.tolerance = 0.03), call.n);
        let plain = changed(&|euler| euler.scheme = linear(&euler.scheme));
        let [(got, report), (rough, _), (smooth, _)] =
            [&tolerant, &call, &plain].map(FdCall::run::<T>);
        let before = counts[1];
        for face in 0..got.len() / n {
            let around = call.around(face);
            let is_smooth =
                is_smooth(&tolerant.euler, from_fn(|k| unpacked(&call.q[n * around[k]..][..n])));
            let [got, rough, smooth] = [&got, &rough, &smooth].map(|all| &all[n * face..][..n]);
            assert!(if is_smooth {
                distance(got, smooth) < 200.0 * T::ROUNDING
            } else {
                got == rough
            });
            counts[usize::from(is_smooth)] += 1;
        }
        assert_eq!(report.smooth_faces, counts[1] - before);
    });
    assert!(counts.iter().all(|&count| count > 100), "{counts:?}");
}

fn a_face_without_area_has_no_flux<T: Precision>() {
    for_seeds(60, |random| {
        let call = any::<T>(random, 2);
        let metrics = Some(vec![0.0; call.q.len() / call.n * (call.n - 2)]);
        assert!(FdCall { metrics, ..call }.run::<T>().0.iter().all(|&x| x == 0.0));
    });
}

#[test]
fn no_metrics_are_unit_vectors_along_the_axis() {
    for_seeds(100, |random| {
        let mut call = with(any::<f64>(random, 3), |call| call.metrics = None);
        call.euler = with(Euler::default(), |euler| {
            (euler.scheme, euler.positivity) = (scheme("js"), false)
        });
        (call.ends, call.euler.gamma) = (Ends::Periodic, 1.2);
        let unit = [0, 1, 2].map(|k| f64::from(k == call.axis));
        let (expected, _) = call.run::<f64>();
        let (got, _) = FdCall { metrics: Some(unit.repeat(call.q.len() / 5)), ..call }.run::<f64>();
        assert!(distance(&got, &expected) < 1e-10 * largest(expected.iter().copied()));
    });
}

fn a_bad_cell_is_named<T: Precision>() {
    for_seeds(100, |random| {
        let call = any_kind::<T>(random, 2);
        let cell = [0, 1].map(|axis| random.count(0..=call.cells[axis] - 1));
        let (place, n) = (cell[0] + call.cells[0] * cell[1], call.n);
        let bad = random.pick(&[f64::NAN, f64::INFINITY]);
        let state_with = |m: usize, value| with(call.clone(), |call| call.q[n * place + m] = value);
        let metrics =
            with(vec![1.0; call.q.len() / n * (n - 2)], |all| all[(n - 2) * place + 1] = bad);
        for (call, error) in [
            (state_with(0, -1.0), Error::NotPositive),
            (state_with(n - 1, 0.0), Error::NotPositive),
            (state_with(1, bad), Error::NotFinite),
            (FdCall { metrics: Some(metrics), ..call.clone() }, Error::Metric),
        ] {
            let failure = call.run_in::<T>(|shape| random.strides(shape)).unwrap_err();
            assert_eq!(
                (failure.error, failure.report.cell),
                (error, Some([cell[0] as isize, cell[1] as isize, 0]))
            );
        }
    });
}

#[test]
fn what_the_call_does_not_take_is_named() {
    let call = FdCall::new(Euler::default(), &[8], &[1.0, 0.0, 2.5].repeat(8));
    let status = |change: fn(&mut FdCall)| {
        with(call.clone(), change).run_in::<f64>(dense).err().map(|f| f.error)
    };
    assert_eq!(
        status(|c| (c.euler.scheme.data, c.euler.scheme.weights) = (Data::Points, Weights::F32)),
        None
    );
    assert_eq!(status(|c| c.euler.flux = Flux::Llf), Some(Error::OptionOfCall));
    assert_eq!(status(|c| c.euler.form = Form::Fd), Some(Error::OptionOfCall));
    assert_eq!(status(|c| c.euler.variables = Variables::Component), Some(Error::OptionOfCall));
    assert_eq!(status(|c| c.euler.gravity[0] = 1.0), Some(Error::OptionOfCall));
    assert_eq!(status(|c| c.euler.gamma = 1.0), Some(Error::Gamma));
    assert_eq!(status(|c| c.euler.tolerance = 0.2), Some(Error::Tolerance));
    assert_eq!(status(|c| c.euler.scheme.bounds = Some([0.0, 1.0])), Some(Error::BoundsOfCall));
    assert_eq!(status(|c| c.ends = Ends::Reduce), Some(Error::EndsOfCall));
    assert_eq!(status(|c| c.least_speeds = Some([1.0, -1.0, 1.0])), Some(Error::LeastSpeeds));
    assert_eq!(status(|c| c.least_speeds = Some([1.0, f64::NAN, 1.0])), Some(Error::LeastSpeeds));
    let both = |c: &mut FdCall| {
        (c.least_speeds, c.parts) = (Some([1.0; 3]), Some([c.q.clone(), c.q.clone()]))
    };
    assert_eq!(status(both), Some(Error::LeastSpeeds));
}
