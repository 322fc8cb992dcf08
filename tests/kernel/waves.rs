//! Reconstruction in the host's own waves.

use lopweno::{Ends, Euler, Flux, Form, Scheme, Sweep, Waves};

use crate::common::*;
use crate::naive::weno::solve;
use crate::transport::rk3;

in_both_precisions!(
    any_system_is_its_waves_reconstructed_one_by_one,
    each_line_of_a_block_has_the_bits_of_a_line_with_ghosts
);

/// The inputs of a call, with the variable or the row running fastest.
struct System {
    variables: usize,
    u: Vec<f64>,
    left: Vec<f64>,
    right: Vec<f64>,
    /// The fluxes and the speeds.
    split: Option<[Vec<f64>; 2]>,
}

impl System {
    fn states<T: Precision>(
        &self,
        scheme: &Scheme,
        mut strides: impl FnMut(&[usize]) -> Vec<isize>,
    ) -> [Vec<f64>; 2] {
        let (n, cells) = (self.variables, self.u.len() / self.variables);
        let faces = cells - scheme.order as usize;
        let mut array =
            |shape: &[usize], values: &[f64]| Array::<T>::new(shape, strides(shape), values);
        let [left, right] = [&self.left, &self.right].map(|matrix| array(&[n, n, faces], matrix));
        let split = self
            .split
            .as_ref()
            .map(|[flux, speeds]| [array(&[n, cells], flux), array(&[n, faces], speeds)]);
        let waves = Waves::new(left.view(), right.view());
        let waves = split
            .as_ref()
            .map_or(waves, |[flux, speeds]| waves.with_split(flux.view(), speeds.view()));
        let (u, mut minus, mut plus) =
            (array(&[n, cells], &self.u), array(&[n, faces], &[]), array(&[n, faces], &[]));
        lopweno::reconstruct_waves(
            scheme,
            &waves,
            u.view(),
            Some(minus.view_mut()),
            Some(plus.view_mut()),
        )
        .unwrap();
        [minus.values(), plus.values()]
    }

    /// From the right eigenvectors at each face, which are inverted by elimination.
    fn of_eigenvectors(
        variables: usize,
        u: &[f64],
        columns: impl Fn(&[f64], &[f64]) -> Vec<f64>,
    ) -> Self {
        let (n, mut left, mut right) = (variables, Vec::new(), Vec::new());
        for around in u.windows(6 * n).step_by(n) {
            let matrix = columns(&around[2 * n..3 * n], &around[3 * n..4 * n]);
            for unit in 0..n {
                let row = |row: usize| {
                    matrix[row..]
                        .iter()
                        .copied()
                        .step_by(n)
                        .chain([f64::from(row == unit)])
                        .collect()
                };
                left.extend(solve((0..n).map(row).collect()));
            }
            right.extend(matrix);
        }
        Self { variables, u: u.to_vec(), left, right, split: None }
    }
}

/// With small whole numbers the products with the matrices are exact, so no switch hangs on them.
fn any_system_is_its_waves_reconstructed_one_by_one<T: Precision>() {
    for_seeds(200, |random| {
        let scheme = with(random.line_scheme(), |scheme| scheme.bounds = None);
        let (n, order) = (random.pick(&[1, 2, 3, 5, 5, 8, 16, 32]), scheme.order as usize);
        let (faces, is_split) = (random.count(1..=if n > 8 { 40 } else { 150 }), random.one_in(2));
        let mut whole = |len: usize, most: f64| {
            (0..len).map(|_| random.real(-most..most).round()).collect::<Vec<_>>()
        };
        let system = System {
            variables: n,
            u: whole(n * (faces + order), 500.0),
            left: whole(n * n * faces, 3.0),
            right: whole(n * n * faces, 3.0),
            split: is_split.then(|| [whole(n * (faces + order), 500.0), whole(n * faces, 4.0)]),
        };
        let got = system.states::<T>(&scheme, |shape| random.strides(shape));
        assert_same(&got.concat(), &system.states::<T>(&scheme, dense).concat(), scheme);
        for (side, face) in (0..2).flat_map(|side| (0..faces).map(move |face| (side, face))) {
            let times = |matrix: &[f64], row: usize, x: &[f64]| {
                (0..n).map(|m| matrix[row + n * (m + n * face)] * x[m]).sum::<f64>()
            };
            let amplitude = |wave: usize, cell: usize| {
                let state = times(&system.left, wave, &system.u[n * cell..]);
                system.split.as_ref().map_or(state, |[flux, speeds]| {
                    (times(&system.left, wave, &flux[n * cell..])
                        + [1.0, -1.0][side] * speeds[wave + n * face] * state)
                        / 2.0
                })
            };
            let around = |wave: usize| {
                (face..=face + order).map(|cell| amplitude(wave, cell)).collect::<Vec<_>>()
            };
            let waves: Vec<_> =
                (0..n).map(|wave| face_states::<T>(&scheme, &around(wave))[side][0]).collect();
            let expected: Vec<_> = (0..n).map(|row| times(&system.right, row, &waves)).collect();
            let error = distance(&got[side][n * face..][..n], &expected) / largest(waves).max(1.0);
            assert!(
                error <= 8.0 * n as f64 * T::ROUNDING,
                "{error:e} with {n} variables: {scheme:?}"
            );
        }
    });
}

fn each_line_of_a_block_has_the_bits_of_a_line_with_ghosts<T: Precision>() {
    for_seeds(200, |random| {
        let scheme = with(random.line_scheme(), |scheme| scheme.bounds = None);
        let (n, order, rank) =
            (random.pick(&[1, 2, 3, 5, 8, 9, 17]), scheme.order as usize, random.count(1..=3));
        let (ends, axis) = (random.pick(Ends::ALL), random.count(0..=rank - 1));
        let mut cells: Vec<_> = (0..rank).map(|_| random.count(1..=[0, 70, 12, 5][rank])).collect();
        let faces = with(cells.clone(), |faces| faces[axis] += usize::from(ends != Ends::Ghosts));
        cells[axis] += if ends == Ends::Ghosts { order } else { 0 };
        let shapes = [
            (&[n][..], &cells),
            (&[n], &cells),
            (&[n, n], &faces),
            (&[n, n], &faces),
            (&[n], &faces),
        ];
        let [u, flux, left, right, speeds] = shapes.map(|(entries, places)| {
            let shape = [entries, places].concat();
            let values: Vec<_> =
                (0..shape.iter().product()).map(|_| random.real(-1.0..1.0)).collect();
            Array::<T>::new(&shape, random.strides(&shape), &values)
        });
        let mut out =
            [(); 2].map(|()| Array::<T>::new(&speeds.shape, random.strides(&speeds.shape), &[]));
        let (waves, is_split) = (Waves::new(left.view(), right.view()), random.one_in(2));
        let waves = if is_split { waves.with_split(flux.view(), speeds.view()) } else { waves };
        let [minus, plus] = out.each_mut().map(|out| Some(out.view_mut()));
        lopweno::reconstruct_waves_lines(&scheme, axis, ends, &waves, u.view(), minus, plus)
            .unwrap();

        let index = random.count(0..=faces.iter().product::<usize>() / faces[axis] - 1);
        // The entries at each place along one line, and at so many places beyond each end.
        let line = |array: &Array<T>, beyond: isize| -> Vec<f64> {
            let (values, places) = (array.values(), &array.shape[array.shape.len() - rank..]);
            let all: Vec<_> = (0..places.iter().product()).map(|k: usize| k as f64).collect();
            let (along, entries) = (line_of(&all, places, axis, index), values.len() / all.len());
            let len = along.len() as isize;
            let within = |k: isize| {
                if ends == Ends::Periodic { k.rem_euclid(len) } else { k.clamp(0, len - 1) }
            };
            let at = |k: isize| &values[along[within(k) as usize] as usize * entries..][..entries];
            (-beyond..len + beyond).flat_map(at).copied().collect()
        };
        let ghosts = if ends == Ends::Ghosts { 0 } else { order / 2 + 1 };
        let system = System {
            variables: n,
            u: line(&u, ghosts as isize),
            left: line(&left, 0),
            right: line(&right, 0),
            split: is_split.then(|| [line(&flux, ghosts as isize), line(&speeds, 0)]),
        };
        for (out, expected) in out.iter().zip(system.states::<T>(&scheme, dense)) {
            let (got, reduced) = (line(out, 0), if ends == Ends::Reduce { n * ghosts } else { 0 });
            let whole = |values: &[f64]| {
                values.get(reduced..got.len().saturating_sub(reduced)).unwrap_or(&[]).to_vec()
            };
            assert_same(&whole(&got), &whole(&expected), (scheme, ends));
            if ends == Ends::Reduce {
                assert_same(
                    &[&got[..n], &got[got.len() - n..]].concat(),
                    &vec![0.0; 2 * n],
                    scheme,
                );
            }
        }
    });
}

#[test]
fn euler_eigenvectors_give_the_fluxes_of_the_sweep() {
    let pressure = |q: &[f64]| 0.4 * (q[2] - q[1] * q[1] / (2.0 * q[0]));
    let flux =
        |q: &[f64]| [q[1], q[1] * q[1] / q[0] + pressure(q), (q[2] + pressure(q)) * q[1] / q[0]];
    let eigenvectors = |a: &[f64], b: &[f64]| {
        let mean = |of: &dyn Fn(&[f64]) -> f64| {
            (of(a) / a[0].sqrt() + of(b) / b[0].sqrt()) / (a[0].sqrt() + b[0].sqrt())
        };
        let (u, h) = (mean(&|q| q[1]), mean(&|q| q[2] + pressure(q)));
        let c = (0.4 * (h - u * u / 2.0)).sqrt();
        vec![1.0, u - c, h - u * c, 1.0, u, u * u / 2.0, 1.0, u + c, h + u * c]
    };
    for_seeds(20, |random| {
        let euler = with(Euler::default(), |e| (e.flux, e.positivity) = (Flux::Glf, false));
        let euler = with(euler, |e| e.form = random.pick(Form::ALL));
        let grid = boxed(&[60], lopweno::Boundary::Periodic);
        let flow = Flow::<f64>::new(euler, grid, |_| random.mild_state(1));
        let (fluxes, _) =
            flow.sweep_through([0; 3], &with(Sweep::new(0), |sweep| sweep.wave_speed = Some(3.0)));
        let of_line = |q: State| [q[0], q[1], q[4]];
        let u: Vec<_> =
            (-3..63_isize).flat_map(|i| of_line(flow.get([i.rem_euclid(60), 0, 0]))).collect();
        let mut system = System::of_eigenvectors(3, &u, eigenvectors);
        system.split = (euler.form == Form::Fd)
            .then(|| [u.chunks(3).flat_map(flux).collect(), vec![3.0; 3 * 61]]);
        let [minus, plus] = system.states::<f64>(&euler.scheme, dense);
        for (face, (a, b)) in minus.chunks(3).zip(plus.chunks(3)).enumerate() {
            let expected = [0, 1, 2].map(|m| match euler.form {
                Form::Fd => a[m] + b[m],
                _ => (flux(a)[m] + flux(b)[m] - 3.0 * (b[m] - a[m])) / 2.0,
            });
            let error = distance(&of_line(fluxes.get([face as isize, 0, 0])), &expected);
            assert!(error < 1e-12, "{error:e} at face {face}: {euler:?}");
        }
    });
}

/// Stoker's solution for depths of 2 and 1, with g = 1.
fn dam_break(speed: f64) -> f64 {
    let behind_bore = |h: f64| (h - 1.0) * ((h + 1.0) / (2.0 * h)).sqrt();
    let mismatch = |h: f64| behind_bore(h) - 2.0 * (2_f64.sqrt() - h.sqrt());
    let depth = (0..200).fold(1.5, |h, _| h - 0.5 * mismatch(h));
    let fan = ((2.0 * 2_f64.sqrt() - speed).max(0.0) / 3.0).powi(2);
    if speed > depth * behind_bore(depth) / (depth - 1.0) { 1.0 } else { fan.clamp(depth, 2.0) }
}

#[test]
fn a_shallow_water_dam_break_converges_to_its_exact_solution() {
    let flux = |q: &[f64]| [q[1], q[1] * q[1] / q[0] + q[0] * q[0] / 2.0];
    let eigenvectors = |a: &[f64], b: &[f64]| {
        let (u, c) = ((a[1] + b[1]) / (a[0] + b[0]), ((a[0] + b[0]) / 2.0).sqrt());
        vec![1.0, u - c, 1.0, u + c]
    };
    let error = |cells: usize| {
        let x = |k: usize| (k as f64 + 0.5) / cells as f64 - 0.5;
        let mut q: Vec<_> =
            (0..cells).flat_map(|k| [if x(k) < 0.0 { 2.0 } else { 1.0 }, 0.0]).collect();
        let rate = |q: &[f64]| {
            let padded = [&q[..2].repeat(3), q, &q[q.len() - 2..].repeat(3)].concat();
            let split = Some([padded.chunks(2).flat_map(flux).collect(), vec![1.7; q.len() + 2]]);
            let system = System { split, ..System::of_eigenvectors(2, &padded, eigenvectors) };
            let [minus, plus] = system.states::<f64>(&Scheme::default(), dense);
            (0..q.len())
                .map(|k| (minus[k] + plus[k] - minus[k + 2] - plus[k + 2]) * cells as f64)
                .collect()
        };
        (0..cells).for_each(|_| rk3(&mut q, 0.25 / cells as f64, rate));
        assert!(q.iter().step_by(2).all(|h| (1.0 - 1e-4..2.0 + 1e-4).contains(h)));
        (0..cells).map(|k| (q[2 * k] - dam_break(x(k) / 0.25)).abs()).sum::<f64>() / cells as f64
    };
    let errors = [100, 400].map(error);
    println!("L1 errors of the depth: {errors:?}");
    assert!(errors[1] < 2e-3 && errors[1] < errors[0] / 3.0);
}
