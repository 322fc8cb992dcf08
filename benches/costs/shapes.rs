//! The time of a line call on an awkward block, and of the finite-difference flux with each of its options.

use std::time::Duration;

use lopweno::{Ends, Error, Euler, FdInputs, Real, Scheme, View, ViewMut};

use crate::options::{changed, print};
use crate::support::line::rough_wave;
use crate::support::timing::Work;
use crate::support::{Result, timed};

#[derive(Clone, Copy, PartialEq)]
enum Call {
    Edges,
    SplitFlux,
    EulerSplitFlux,
    FdFlux,
}

#[derive(Clone, Copy)]
struct Case {
    call: Call,
    euler: Euler,
    variables: usize,
    /// The results along each axis that is swept, and the cells along the others.
    sides: [usize; 3],
    axes: usize,
    ends: Ends,
    /// Makes the strides of the inputs from a shape, which starts with the variables.
    of_inputs: fn([usize; 4]) -> [isize; 4],
    of_output: fn([usize; 4]) -> [isize; 4],
    is_single: bool,
    is_smooth: bool,
    has_metrics: bool,
    /// If so, the faces of a slab across y are chosen.
    has_sensor: bool,
}

fn planar(shape: [usize; 4]) -> [isize; 4] {
    let [_, x, y, z] = shape.map(|len| len as isize);
    // The variables are kept from lying a multiple of a page apart.
    [x * y * z + 8, 1, x, x * y]
}

fn interleaved(shape: [usize; 4]) -> [isize; 4] {
    let [m, x, y, _] = shape.map(|len| len as isize);
    [1, m, m * x, m * x * y]
}

/// An array with its shape and its strides.
struct Array<T>(Vec<T>, [usize; 4], [isize; 4]);

impl<T: Copy> Array<T> {
    fn new(shape: [usize; 4], strides: [isize; 4], value: impl Fn([usize; 4]) -> T) -> Self {
        let offset = |index: [usize; 4]| -> usize {
            let along = |k: usize| if strides[k] < 0 { shape[k] - 1 - index[k] } else { index[k] };
            (0..4).map(|k| strides[k].unsigned_abs() * along(k)).sum()
        };
        let len = 1 + (0..4).map(|k| strides[k].unsigned_abs() * (shape[k] - 1)).sum::<usize>();
        let mut data = vec![value([0; 4]); len];
        for element in 0..shape.iter().product() {
            let index =
                [0, 1, 2, 3].map(|k| element / shape[..k].iter().product::<usize>() % shape[k]);
            data[offset(index)] = value(index);
        }
        Self(data, shape, strides)
    }

    fn view(&self) -> std::result::Result<View<'_, T>, Error> {
        View::new(&self.0, &self.1, &self.2)
    }

    fn view_mut(&mut self) -> std::result::Result<ViewMut<'_, T>, Error> {
        ViewMut::new(&mut self.0, &self.1, &self.2)
    }
}

impl Case {
    fn plain(call: Call) -> Self {
        Self {
            call,
            euler: Euler::default(),
            variables: 5,
            sides: [32; 3],
            axes: 3,
            ends: Ends::Ghosts,
            of_inputs: planar,
            of_output: planar,
            is_single: false,
            is_smooth: false,
            has_metrics: false,
            has_sensor: false,
        }
    }

    /// The state of a gas. If it is smooth, it has one shock.
    fn value(&self, [m, i, j, k]: [usize; 4]) -> f64 {
        let [x, y, z] = [i, j, k].map(|index| index as f64);
        let wave = match self.is_smooth {
            true => {
                0.2 * (0.1 * (x + m as f64)).sin() * (0.1 * (y - z)).cos() + f64::from(x + y > 36.0)
            }
            false => rough_wave(i + 67 * j + 4099 * k + 300_007 * m) - 0.5,
        };
        wave + [3.0, 0.0, 0.0, 0.0, 16.0][m % 5]
    }

    fn work(self) -> Work<'static> {
        let along =
            |axis| if self.is_single { self.along::<f32>(axis) } else { self.along::<f64>(axis) };
        let mut works: Vec<_> = (0..self.axes).map(along).collect();
        Box::new(move || works.iter_mut().map(|work| work()).sum())
    }

    fn along<T: Real + 'static>(self, axis: usize) -> Work<'static> {
        let (Self { call, euler, ends, variables: n, .. }, scheme) = (self, self.euler.scheme);
        let results = [n, self.sides[0], self.sides[1], self.sides[2]];
        let (mut cells, mut outputs, is_flux) = (results, results, call != Call::Edges);
        outputs[1 + axis] += usize::from(is_flux);
        cells[1 + axis] += if ends == Ends::Ghosts {
            scheme.order as usize - 1 + 2 * usize::from(is_flux)
        } else {
            0
        };
        let array = |shape, strides: fn([usize; 4]) -> [isize; 4]| {
            Array::new(shape, strides(shape), |index| T::from_f64(self.value(index)))
        };
        let ([q, up, down], [mut out, mut other]) = (
            [(); 3].map(|()| array(cells, self.of_inputs)),
            [(); 2].map(|()| array(outputs, self.of_output)),
        );
        let metrics = array([3, cells[1], cells[2], cells[3]], self.of_inputs);
        let faces = [1, outputs[1], outputs[2], outputs[3]];
        let chosen =
            Array::new(faces, planar(faces), |[_, _, j, _]| i32::from((14..17).contains(&j)));
        // Each face has matrices of its own, as `left(i,j,k,row,column)`.
        let entries = if call == Call::SplitFlux { n * n } else { 1 };
        let matrices = [(); 2].map(|()| array([entries, faces[1], faces[2], faces[3]], planar));
        Box::new(move || {
            let parts = [up.view()?, down.view()?];
            match call {
                Call::Edges => {
                    let [low, high] = [Some(out.view_mut()?), Some(other.view_mut()?)];
                    lopweno::edges(&scheme, 1 + axis, ends, q.view()?, None, low, high)?;
                }
                Call::SplitFlux => {
                    let [left, right] =
                        matrices.each_ref().map(|Array(data, [_, x, y, z], [m, i, j, k])| {
                            View::new(data, &[n, n, *x, *y, *z], &[*m, m * n as isize, *i, *j, *k])
                        });
                    lopweno::split_flux(
                        &scheme,
                        axis,
                        ends,
                        parts,
                        Some([left?, right?]),
                        out.view_mut()?,
                    )?;
                }
                Call::EulerSplitFlux => {
                    lopweno::euler_split_flux(
                        &scheme,
                        1.4,
                        axis,
                        ends,
                        q.view()?,
                        parts,
                        None,
                        out.view_mut()?,
                    )?;
                }
                Call::FdFlux => {
                    let mut inputs = FdInputs::default();
                    inputs.metrics = self.has_metrics.then(|| metrics.view()).transpose()?;
                    let flags = || View::new(&chosen.0, &chosen.1[1..], &chosen.2[1..]);
                    inputs.chosen = self.has_sensor.then(flags).transpose()?;
                    euler.fd_flux(axis, ends, q.view()?, &inputs, out.view_mut()?)?;
                }
            }
            Ok(outputs.iter().product())
        })
    }
}

/// A name, what the case has in common with the one that it is compared with, and what sets it apart.
type Row = (&'static str, fn(&mut Case), fn(&mut Case));

const SHAPES: [Row; 11] = [
    ("`q(m,i,j,k)`", |_| (), |case| (case.of_inputs, case.of_output) = (interleaved, interleaved)),
    (
        "Every second element",
        |_| (),
        |case| case.of_inputs = |shape| planar(shape).map(|stride| 2 * stride),
    ),
    (
        "x runs backwards",
        |_| (),
        |case| case.of_inputs = |shape| changed(planar(shape), |all| all[1] = -1),
    ),
    (
        "A transposed output",
        |_| (),
        |case| case.of_output = |[m, x, y, z]| changed(planar([m, z, y, x]), |all| all.swap(1, 3)),
    ),
    ("Periodic ends along x", |case| case.axes = 1, |case| case.ends = Ends::Periodic),
    ("Extended ends along x", |case| case.axes = 1, |case| case.ends = Ends::Extend),
    ("Reduced ends", |_| (), |case| case.ends = Ends::Reduce),
    ("Lines of 4 cells along x", |case| case.axes = 1, |case| case.sides = [4, 64, 64]),
    ("8x8x8, both in f32", |case| case.is_single = true, |case| case.sides = [8; 3]),
    ("One line of 32 cells", |case| case.axes = 1, |case| case.sides = [32, 1, 1]),
    (
        "9 variables beside 8, on 16x16x16",
        |case| (case.variables, case.sides) = (8, [16; 3]),
        |case| case.variables = 9,
    ),
];

pub fn of_shapes(time: Duration) -> Result<()> {
    const CALLS: [Call; 4] = [Call::Edges, Call::SplitFlux, Call::EulerSplitFlux, Call::FdFlux];
    println!("| Block | Edges | Split flux | Euler split flux | Fd flux |\n|---|--:|--:|--:|--:|");
    for (name, common, apart) in SHAPES {
        let pair = |call| {
            let plain = changed(Case::plain(call), common);
            let awkward = changed(plain, apart);
            match call {
                Call::EulerSplitFlux | Call::FdFlux if plain.variables > 5 => Vec::new(),
                Call::FdFlux if awkward.ends == Ends::Reduce => Vec::new(),
                _ => vec![plain.work(), awkward.work()],
            }
        };
        let times = timed(&mut CALLS.map(pair), time / SHAPES.len() as u32)?;
        let entry = |pair: &Vec<(f64, f64)>| {
            pair.last().map_or(String::new(), |(_, ratio)| format!("{ratio:.2}"))
        };
        println!("| {name} | {} |", times.iter().map(entry).collect::<Vec<_>>().join(" | "));
    }
    Ok(())
}

pub fn of_fd_flux(time: Duration) -> Result<()> {
    const OPTIONS: [crate::options::Change<Case>; 7] = [
        ("Scheme `js`", |case| case.euler.scheme = Scheme::new(lopweno::Rule::Js)),
        ("Order 7", |case| case.euler.scheme.order = 7),
        ("Metrics", |case| case.has_metrics = true),
        ("No positivity limiter", |case| case.euler.positivity = false),
        ("A tolerance of 1e-3", |case| case.euler.tolerance = 1e-3),
        ("A slab with a tenth of the faces chosen", |case| case.has_sensor = true),
        ("Single precision", |case| case.is_single = true),
    ];
    let column = |layout: fn([usize; 4]) -> [isize; 4]| {
        let plain = Case {
            of_inputs: layout,
            of_output: layout,
            is_smooth: true,
            ..Case::plain(Call::FdFlux)
        };
        let others = OPTIONS.map(|(_, change)| changed(plain, change));
        [plain].into_iter().chain(others).map(Case::work).collect()
    };
    print(
        "`q(i,j,k,m)` | `q(m,i,j,k)`",
        &OPTIONS.map(|(name, _)| name),
        &mut [column(planar), column(interleaved)],
        time,
    )
}
