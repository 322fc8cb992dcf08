//! The time of a call with an option, over its time without.

use std::time::Duration;

use lopweno::{Ends, Euler, Flux, Form, Real, Rule, Scheme, Variables, View, ViewMut};

use crate::support::flow::usual_steps;
use crate::support::line::rough_wave;
use crate::support::timing::Work;
use crate::support::{LOP_Z, Result, Z, timed};

pub type Change<X> = (&'static str, fn(&mut X));

const OF_STEPS: [Change<Euler>; 12] = [
    ("Scheme `z`", |euler| euler.scheme = Z),
    ("Scheme `lop-zeta81`", |euler| euler.scheme.rule = Rule::Zeta81),
    ("Flux `llf`", |euler| euler.flux = Flux::Llf),
    ("Flux `hllc`", |euler| euler.flux = Flux::Hllc),
    ("Flux `hllc-lm`", |euler| euler.flux = Flux::HllcLm),
    ("Flux `roe`", |euler| euler.flux = Flux::Roe),
    ("Component variables", |euler| euler.variables = Variables::Component),
    ("Primitive variables, `z` and `llf`", |euler| {
        (euler.variables, euler.scheme, euler.flux) = (Variables::Primitive, Z, Flux::Llf)
    }),
    ("The finite-difference form", |euler| euler.form = Form::Fd),
    ("No positivity limiter", |euler| euler.positivity = false),
    ("No safeguards", |euler| euler.safeguards = false),
    ("A tolerance of 1e-3", |euler| euler.tolerance = 1e-3),
];

const OF_LINES: [Change<Scheme>; 9] = [
    ("Scheme `linear`", |scheme| *scheme = Scheme::new(Rule::Linear)),
    ("Scheme `js`", |scheme| *scheme = Scheme::new(Rule::Js)),
    ("Scheme `z`", |scheme| *scheme = Z),
    ("Scheme `m`", |scheme| *scheme = Scheme::new(Rule::M)),
    ("Scheme `lop-zeta81`", |scheme| scheme.rule = Rule::Zeta81),
    ("An absolute epsilon", |scheme| scheme.epsilon = Some(1e-40)),
    ("Order 3", |scheme| scheme.order = 3),
    ("Order 7", |scheme| scheme.order = 7),
    ("Bounds", |scheme| scheme.bounds = Some([-1.0, 2.0])),
];

pub fn changed<X>(mut options: X, change: fn(&mut X)) -> X {
    change(&mut options);
    options
}

/// Each group is a column, and starts with the default.
pub fn print(
    columns: &str,
    names: &[&str],
    groups: &mut [Vec<Work>],
    time: Duration,
) -> Result<()> {
    let times = timed(groups, time)?;
    println!("| Option | {columns} |\n|---|{}", "--:|".repeat(times.len()));
    for (k, name) in names.iter().enumerate() {
        let ratios: Vec<_> = times.iter().map(|column| format!("{:.2}", column[k + 1].1)).collect();
        println!("| {name} | {} |", ratios.join(" | "));
    }
    Ok(())
}

pub fn of_steps(time: Duration) -> Result<()> {
    let column = |cells: &[usize]| -> Result<_> {
        let mut works = vec![usual_steps::<f64>(Euler::default(), cells)?];
        for (_, change) in OF_STEPS {
            works.push(usual_steps::<f64>(changed(Euler::default(), change), cells)?);
        }
        works.push(usual_steps::<f32>(Euler::default(), cells)?);
        Ok(works)
    };
    let names = [&OF_STEPS.map(|(name, _)| name)[..], &["Single precision"]].concat();
    print("64x64 | 32x32x32", &names, &mut [column(&[64; 2])?, column(&[32; 3])?], time)
}

const SIDE: usize = 32;
const GHOSTS: usize = 3;
const LEN: usize = SIDE + 2 * GHOSTS;
const STRIDES: [usize; 3] = [1, LEN, LEN * LEN];

/// The edges of a block of 32 cells a side, along each axis in turn. In a mask, a corner of the block is solid.
fn edges<T: Real>(scheme: Scheme, is_masked: bool) -> Work<'static> {
    let array = |value: fn(usize) -> f64| {
        (0..LEN.pow(3)).map(|k| T::from_f64(value(k))).collect::<Vec<_>>()
    };
    let (u, mask) = (
        array(rough_wave),
        array(|k| f64::from(STRIDES.iter().any(|stride| k / stride % LEN > LEN / 2))),
    );
    let (mut outputs, strides) = ([u.clone(), u.clone()], STRIDES.map(|stride| stride as isize));
    Box::new(move || {
        for axis in 0..3 {
            let mut shape = [SIDE; 3];
            shape[axis] += scheme.order as usize - 1;
            let [low, high] = outputs.each_mut().map(|out| ViewMut::new(out, &[SIDE; 3], &strides));
            let mask = is_masked.then(|| View::new(&mask, &shape, &strides)).transpose()?;
            let u = View::new(&u, &shape, &strides)?;
            lopweno::edges(&scheme, axis, Ends::Ghosts, u, mask, Some(low?), Some(high?))?;
        }
        Ok(3 * SIDE.pow(3))
    })
}

/// The same edges from weights that are given, and laid out with the substencil slowest.
fn weighted_edges(lop: bool) -> Work<'static> {
    let weights = |phase: usize| {
        (0..3 * SIDE.pow(3)).map(|k| 2.0 + rough_wave(k + phase)).collect::<Vec<_>>()
    };
    let (u, weights) =
        ((0..LEN.pow(3)).map(rough_wave).collect::<Vec<_>>(), [weights(0), weights(1)]);
    let (mut outputs, strides) = ([u.clone(), u.clone()], STRIDES.map(|stride| stride as isize));
    let weight_strides = [SIDE.pow(3), 1, SIDE, SIDE * SIDE].map(|stride| stride as isize);
    Box::new(move || {
        for axis in 0..3 {
            let mut shape = [SIDE; 3];
            shape[axis] += 4;
            let [low, high] = outputs.each_mut().map(|out| ViewMut::new(out, &[SIDE; 3], &strides));
            let [of_low, of_high] =
                weights.each_ref().map(|it| View::new(it, &[3, SIDE, SIDE, SIDE], &weight_strides));
            let (u, low, high) =
                (View::new(&u, &shape, &strides)?, Some((of_low?, low?)), Some((of_high?, high?)));
            lopweno::weighted_edges(&LOP_Z, lop, axis, Ends::Ghosts, u, low, high)?;
        }
        Ok(3 * SIDE.pow(3))
    })
}

pub fn of_lines(time: Duration) -> Result<()> {
    let mut works = vec![edges::<f64>(LOP_Z, false)];
    works.extend(OF_LINES.map(|(_, change)| edges::<f64>(changed(LOP_Z, change), false)));
    works.extend([edges::<f64>(LOP_Z, true), edges::<f32>(LOP_Z, false)]);
    works.extend([weighted_edges(false), weighted_edges(true)]);
    let names = [
        &OF_LINES.map(|(name, _)| name)[..],
        &["A mask", "Single precision", "Given weights", "Given weights, with LOP"],
    ]
    .concat();
    print("Edges of 32x32x32", &names, &mut [works], time)
}
