//! Fluxes that the host has split, with its own matrices or those of a gas.

use std::array::from_fn;

use lopweno::{Boundary, Ends, Error, Euler, Failure, Flux, Form, Rule, Scheme, Sweep};

use crate::common::*;
use crate::naive::euler::{Axes, conserved, eigenvectors, flux, times};
use crate::naive::{Judge, line};

in_both_precisions!(
    any_system_agrees_with_the_textbook,
    any_layout_and_backend_gives_the_same_bits,
    a_gas_agrees_with_the_textbook_in_any_direction,
    a_gas_whose_cells_lie_far_apart_gives_the_same_bits,
    a_mirrored_gas_gives_the_mirrored_bits,
    a_gas_in_other_units_gives_the_same_bits,
    a_uniform_gas_keeps_its_flux_whatever_the_normals,
    bad_input_is_named_and_nothing_is_written,
);

#[derive(Clone, Debug)]
enum Waves {
    Alone,
    Matrices([Vec<f64>; 2]),
    /// The states, and perhaps the normals.
    Gas(Vec<f64>, Option<Vec<f64>>),
}

/// A call with its inputs, in each of which the first axis runs fastest.
#[derive(Clone, Debug)]
struct Call {
    scheme: Scheme,
    ends: Ends,
    axis: usize,
    n: usize,
    cells: Vec<usize>,
    parts: [Vec<f64>; 2],
    waves: Waves,
}

impl Call {
    /// Small whole numbers, whose products are exact, on one to three dimensions.
    fn any(random: &mut Random, n: usize, rank: usize) -> Self {
        let scheme = with(random.line_scheme(), |scheme| scheme.bounds = None);
        let (ends, axis) = (random.pick(Ends::ALL), random.count(0..=rank - 1));
        let mut cells: Vec<_> = (0..rank).map(|_| random.count(1..=[0, 70, 18, 6][rank])).collect();
        cells[axis] += if ends == Ends::Ghosts { scheme.order as usize } else { 0 };
        let len = n * cells.iter().product::<usize>();
        let parts = [(); 2].map(|()| whole_numbers(random, len, 500.0));
        Self { scheme, ends, axis, n, cells, parts, waves: Waves::Alone }
    }

    fn any_system(random: &mut Random, rank: usize) -> Self {
        let n = random.pick(&[1, 2, 3, 5, 5, 8, 9, 32]);
        let call = Self::any(random, n, rank);
        let len = n * n * call.faces().iter().product::<usize>();
        let matrices = [(); 2].map(|()| whole_numbers(random, len, 3.0));
        Self {
            waves: if random.one_in(4) { Waves::Alone } else { Waves::Matrices(matrices) },
            ..call
        }
    }

    fn any_gas<T: Precision>(random: &mut Random, rank: usize) -> Self {
        let n = random.count(rank + 2..=5);
        let call = Self::any(random, n, rank);
        let cells = call.parts[0].len() / n;
        let q = (0..cells).flat_map(|_| packed(n, conserved(1.4, random.mild_state(n - 2))));
        let q = q.map(T::rounded).collect();
        let mut noise =
            |len| (0..len).map(|_| T::rounded(random.real(-1.0..1.0))).collect::<Vec<_>>();
        let (parts, normals) = ([noise(n * cells), noise(n * cells)], noise((n - 2) * cells));
        Self { parts, waves: Waves::Gas(q, random.pick(&[Some(normals), None])), ..call }
    }

    fn faces(&self) -> Vec<usize> {
        let fewer = if self.ends == Ends::Ghosts { self.scheme.order as usize + 1 } else { 0 };
        with(self.cells.clone(), |shape| shape[self.axis] = shape[self.axis] + 1 - fewer)
    }

    fn run<T: Precision>(&self) -> Vec<f64> {
        self.run_in::<T>(dense).unwrap()
    }

    fn run_in<T: Precision>(
        &self,
        mut strides: impl FnMut(&[usize]) -> Vec<isize>,
    ) -> Result<Vec<f64>, Failure> {
        let Self { ref scheme, ends, axis, n, ref cells, .. } = *self;
        let mut array = |entries: &[usize], places: &[usize], values: &[f64]| {
            let shape = [entries, places].concat();
            Array::<T>::new(&shape, strides(&shape), values)
        };
        let parts = self.parts.each_ref().map(|part| array(&[n], cells, part));
        let (parts, mut out) = (parts.each_ref().map(Array::view), array(&[n], &self.faces(), &[]));
        let by_matrices = |matrices: Option<[Array<T>; 2]>, out: &mut Array<T>| {
            let matrices = matrices.as_ref().map(|both| both.each_ref().map(Array::view));
            Ok(lopweno::split_flux(scheme, axis, ends, parts, matrices, out.view_mut())?)
        };
        let outcome = match &self.waves {
            Waves::Alone => by_matrices(None, &mut out),
            Waves::Matrices(both) => by_matrices(
                Some(both.each_ref().map(|m| array(&[n, n], &self.faces(), m))),
                &mut out,
            ),
            Waves::Gas(q, normals) => {
                let q = array(&[n], cells, q);
                let normals = normals.as_ref().map(|normals| array(&[n - 2], cells, normals));
                let normals = normals.as_ref().map(Array::view);
                lopweno::euler_split_flux(
                    scheme,
                    1.4,
                    axis,
                    ends,
                    q.view(),
                    parts,
                    normals,
                    out.view_mut(),
                )
            }
        };
        assert!(outcome.is_ok() || out.values().iter().all(|x| x.is_nan()));
        outcome.map(|()| out.values())
    }

    /// On one line, the cells of the widest stencil on a side of a face, from upwind to downwind.
    fn stencil(&self, face: usize, side: usize) -> Option<Vec<usize>> {
        let (len, half) = (self.cells[0] as isize, self.scheme.order as isize / 2);
        let above = face as isize + if self.ends == Ends::Ghosts { half + 1 } else { 0 };
        let at = |k: isize| match self.ends {
            Ends::Periodic => Some(k.rem_euclid(len) as usize),
            Ends::Extend => Some(k.clamp(0, len - 1) as usize),
            _ => (0..len).contains(&k).then_some(k as usize),
        };
        let (centre, step) = [(above - 1, 1), (above, -1)][side];
        at(centre + step)?;
        (0..=half).rev().find_map(|reach| (-reach..=reach).map(|k| at(centre + k * step)).collect())
    }

    /// Compares a face's flux with the textbook's, for the products with `L` and `R`.
    fn judge<T: Precision>(
        &self,
        judge: &mut Judge,
        (face, got): (usize, &[f64]),
        left: &dyn Fn(&[f64]) -> Vec<f64>,
        right: &dyn Fn(&[f64]) -> Vec<f64>,
    ) {
        let [Some(up), Some(down)] = [0, 1].map(|side| self.stencil(face, side)) else {
            return assert_same(got, &vec![0.0; self.n], self);
        };
        let cells = up.iter().map(|&k| (0, k)).chain(down.iter().map(|&k| (1, k)));
        let data: Vec<_> =
            cells.flat_map(|(side, k)| left(&self.parts[side][self.n * k..][..self.n])).collect();
        let textbook = |data: &[f64]| {
            let edge = |part: &[f64], wave: usize| {
                let cells: Vec<_> = part[wave..].iter().copied().step_by(self.n).collect();
                line::edges::<T>(&self.scheme, &cells)[1]
            };
            let (first, second) = data.split_at(self.n * up.len());
            right(
                &(0..self.n).map(|wave| edge(first, wave) + edge(second, wave)).collect::<Vec<_>>(),
            )
        };
        judge.check::<T>(
            got,
            &data,
            self.n as f64 * T::either(200.0, 16.0),
            &textbook,
            &(face, self.scheme),
        );
    }
}

fn whole_numbers(random: &mut Random, len: usize, most: f64) -> Vec<f64> {
    (0..len).map(|_| random.real(-most..most).round()).collect()
}

fn any_system_agrees_with_the_textbook<T: Precision>() {
    let mut judge = Judge::default();
    for_seeds(100, |random| {
        let call = &Call::any_system(random, 1);
        for (face, got) in call.run::<T>().chunks(call.n).enumerate() {
            let times = |matrix: usize| {
                move |x: &[f64]| match &call.waves {
                    Waves::Matrices(both) => {
                        let entry =
                            |row, column| both[matrix][row + call.n * (column + call.n * face)];
                        (0..call.n)
                            .map(|row| (0..call.n).map(|m| entry(row, m) * x[m]).sum())
                            .collect()
                    }
                    _ => x.to_vec(),
                }
            };
            call.judge::<T>(&mut judge, (face, got), &times(0), &times(1));
        }
    });
    judge.conclude(0.02);
}

fn a_gas_agrees_with_the_textbook_in_any_direction<T: Precision>() {
    let mut judge = Judge::default();
    for_seeds(150, |random| {
        let call = Call::any_gas::<T>(random, 1);
        let (Waves::Gas(q, normals), n) = (&call.waves, call.n) else { unreachable!() };
        for (face, got) in call.run::<T>().chunks(n).enumerate() {
            let beside =
                [0, 1].map(|side| call.stencil(face, side).map_or(0, |all| all[all.len() / 2]));
            let normal = from_fn(|k| match normals {
                Some(normals) if k < n - 2 => {
                    beside.iter().map(|cell| normals[cell * (n - 2) + k]).sum()
                }
                _ => f64::from(k == 0),
            });
            let axes = Axes::along(normal);
            let forth = |values: &[f64]| axes.forth(unpacked(values));
            let [below, above] = beside.map(|cell| forth(&q[n * cell..][..n]));
            let (left, right) = eigenvectors(1.4, below, above);
            call.judge::<T>(
                &mut judge,
                (face, got),
                &|values| packed(n, times(&left, forth(values))),
                &|waves| packed(n, axes.back(times(&right, unpacked(waves)))),
            );
        }
    });
    judge.conclude(0.02);
}

/// Each line of an array has the bits that it has by itself.
fn any_layout_and_backend_gives_the_same_bits<T: Precision>() {
    for_seeds(400, |random| {
        let rank = random.count(1..=3);
        let mut call = if random.one_in(2) {
            Call::any_gas::<T>(random, rank)
        } else {
            Call::any_system(random, rank)
        };
        call.scheme.isa = Some(random.pick(&fused_backends()));
        let is_planar = random.one_in(2);
        let strides = |shape: &[usize]| match is_planar {
            true => {
                let own = shape.len() - rank;
                with(dense(&[&shape[own..], &shape[..own]].concat()), |all| all.rotate_right(own))
            }
            false => random.strides(shape),
        };
        let got = call.run_in::<T>(strides).unwrap();

        let (axis, faces) = (call.axis, call.faces());
        let index = random.count(0..=faces.iter().product::<usize>() / faces[axis] - 1);
        let line = |values: &[f64], places: &[usize]| entries_along(values, places, axis, index);
        let of_cells = |values: &Vec<f64>| line(values, &call.cells);
        let alone = Call {
            scheme: on(lopweno::Isa::Scalar, call.scheme),
            cells: with(vec![1; rank], |cells| cells[axis] = call.cells[axis]),
            parts: call.parts.each_ref().map(of_cells),
            waves: match &call.waves {
                Waves::Alone => Waves::Alone,
                Waves::Matrices(both) => Waves::Matrices(both.each_ref().map(|m| line(m, &faces))),
                Waves::Gas(q, normals) => Waves::Gas(of_cells(q), normals.as_ref().map(of_cells)),
            },
            ..call
        };
        assert_same(&line(&got, &faces), &alone.run::<T>(), call.scheme);
    });
}

#[test]
fn lax_friedrichs_splitting_gives_the_finite_difference_euler_flux() {
    for_seeds(60, |random| {
        let (axis, scheme) = (random.count(0..=2), random.pick(&schemes()));
        let euler = with(Euler::default(), |e| {
            (e.flux, e.form, e.positivity, e.scheme) = (Flux::Glf, Form::Fd, false, scheme)
        });
        let cells = with(vec![1; 3], |cells| cells[axis] = 40);
        let flow =
            Flow::<f64>::new(euler, boxed(&cells, Boundary::Periodic), |_| random.mild_state(3));
        let (expected, _) =
            flow.sweep_through([0; 3], &with(Sweep::new(axis), |s| s.wave_speed = Some(3.0)));
        let swapped = |state| with(state, |state: &mut State| state.swap(1, 1 + axis));
        let part = |sign: f64| {
            let split = |q: State| {
                from_fn::<_, 5, _>(|m| {
                    (swapped(flux(1.4, swapped(q)))[m] + sign * 3.0 * q[m]) / 2.0
                })
            };
            cells_of(&flow.grid).flat_map(|cell| split(flow.get(cell))).collect()
        };
        let (parts, waves) = ([part(1.0), part(-1.0)], Waves::Gas(flow.interior(), None));
        let got =
            Call { scheme, ends: Ends::Periodic, axis, n: 5, cells, parts, waves }.run::<f64>();
        assert!(distance(&got, &expected.interior()) < 1e-12, "{scheme:?}");
    });
}

fn a_gas_whose_cells_lie_far_apart_gives_the_same_bits<T: Precision>() {
    for_seeds(100, |random| {
        let call = Call::any_gas::<T>(random, 1);
        assert_same(&call.run_in::<T>(far_apart).unwrap(), &call.run::<T>(), call.scheme);
    });
}

fn a_mirrored_gas_gives_the_mirrored_bits<T: Precision>() {
    for_seeds(200, |random| {
        let call = Call::any_gas::<T>(random, 1);
        let (Waves::Gas(q, normals), n) = (&call.waves, call.n) else { unreachable!() };
        let waves =
            Waves::Gas(image(q, n, 1, 1.0), normals.as_ref().map(|all| image(all, n - 2, 0, -1.0)));
        let parts = [1, 0].map(|side| image(&call.parts[side], n, 1, -1.0));
        let mirrored = Call { parts, waves, ..call.clone() };
        assert_same(&mirrored.run::<T>(), &image(&call.run::<T>(), n, 1, -1.0), call.scheme);
    });
}

fn a_gas_in_other_units_gives_the_same_bits<T: Precision>() {
    for_seeds(100, |random| {
        let call = with(Call::any_gas::<T>(random, 1), |call| call.scheme.epsilon = None);
        let factor = random.pick(&[-1.0, 1.0_f64]) * T::either(200.0, 20.0);
        let scaled =
            |values: &Vec<f64>| values.iter().map(|x| x * factor.exp2()).collect::<Vec<_>>();
        let Waves::Gas(q, normals) = &call.waves else { unreachable!() };
        let (parts, waves) = (
            call.parts.each_ref().map(scaled),
            Waves::Gas(scaled(q), normals.as_ref().map(scaled)),
        );
        assert_same(
            &Call { parts, waves, ..call.clone() }.run::<T>(),
            &scaled(&call.run::<T>()),
            call.scheme,
        );
    });
}

fn a_uniform_gas_keeps_its_flux_whatever_the_normals<T: Precision>() {
    for_seeds(100, |random| {
        let mut call =
            with(Call::any_gas::<T>(random, 2), |call| call.scheme.relative_epsilon = None);
        let (Waves::Gas(_, normals), len) = (&mut call.waves, call.parts[0].len()) else {
            unreachable!()
        };
        let size = random.pick(&[0.0, 1.0, T::either(1e-320, 1e-43), T::either(1.7e308, 3e38)]);
        normals.iter_mut().flatten().for_each(|component| *component *= size);
        call.parts = [vec![0.75; len], vec![-0.5; len]];
        let is_right = |x: &f64| *x == 0.25 || (*x == 0.0 && call.ends == Ends::Reduce);
        assert!(call.run::<T>().iter().all(is_right), "{size:e}: {call:?}");
    });
}

fn bad_input_is_named_and_nothing_is_written<T: Precision>() {
    for_seeds(100, |random| {
        let call = Call::any_gas::<T>(random, 2);
        let cell = [0, 1].map(|axis| random.count(0..=call.cells[axis] - 1));
        let (place, bad) =
            (cell[0] + call.cells[0] * cell[1], random.pick(&[f64::NAN, f64::INFINITY]));
        let (Waves::Gas(q, _), n) = (&call.waves, call.n) else { unreachable!() };
        let state_with =
            |m: usize, value| Waves::Gas(with(q.clone(), |q| q[n * place + m] = value), None);
        let normals = with(vec![1.0; q.len() / n * (n - 2)], |all| all[(n - 2) * place + 1] = bad);
        for (waves, error) in [
            (state_with(0, -1.0), Error::NotPositive),
            (state_with(n - 1, 0.0), Error::NotPositive),
            (state_with(1, bad), Error::NotFinite),
            (Waves::Gas(q.clone(), Some(normals)), Error::Normal),
        ] {
            let failure = Call { waves, ..call.clone() }
                .run_in::<T>(|shape| random.strides(shape))
                .unwrap_err();
            let expected =
                (error != Error::Normal).then_some([cell[0] as isize, cell[1] as isize, 0]);
            assert_eq!((failure.error, failure.report.cell), (error, expected));
        }
    });
    let call = Call::any(&mut Random::new(0), 2, 1);
    let refusal = |call: Call| call.run_in::<T>(dense).unwrap_err().error;
    assert_eq!(
        refusal(Call { waves: Waves::Gas(vec![1.0; 1000], None), ..call.clone() }),
        Error::VariableCount
    );
    let bounded =
        with(Scheme::new(Rule::Z), |s| (s.order, s.bounds) = (call.scheme.order, Some([0.0, 1.0])));
    assert_eq!(refusal(Call { scheme: bounded, ..call }), Error::BoundsOfCall);
}
