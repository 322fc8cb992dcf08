//! The targets. Times are per face for lines and sweeps, and per cell and stage for steps.

use lopweno::{Euler, Pool, Real, Scheme};

use crate::Target::{self, AtLeast, AtMost};
use crate::support::baseline::{self, TEXTBOOK, TUNED};
use crate::support::block::{Call, on_block};
use crate::support::flow::{unit_grid, usual_steps};
use crate::support::line::{Line, noise, rough_wave};
use crate::support::timing::Work;
use crate::support::{FACES, LOP_Z, Result, Z, euler_with};
use crate::works::{self, SIDE};
use crate::{Contest, Row, calls};

const fn row(
    name: &'static str,
    ratio: &'static str,
    target: Target,
    prepare: fn() -> Result<Contest>,
) -> Row {
    Row { name, ratio, target, prepare }
}

pub const ROWS: &[Row] = &[
    row("tuned-lop-z", "`lop-z` line / tuned C", AtMost(0.95), || beside_tuned(LOP_Z)),
    row("tuned-z", "`z` line / tuned C", Target::None, || beside_tuned(Z)),
    row("textbook", "textbook C at `-O2` / `lop-z` line", Target::None, || {
        compare([baseline::line(TEXTBOOK, LOP_Z, FACES)?, line::<f64>(LOP_Z)])
    }),
    row("short-c", "16 faces from C / long line", AtMost(2.0), || per_line(calls::from_c(16))),
    row("short-fortran", "16 faces through the Fortran module / long line", AtMost(2.5), || {
        calls::from_fortran(16)?.map_or(Ok(Contest::Needs("gfortran")), per_line)
    }),
    row("flux-mask", "upwind flux with a mask / long line", AtMost(1.5), || {
        per_line(calls::masked_flux())
    }),
    row("waves", "five waves in C / by the library, as `q(m,i)`", AtLeast(2.0), || waves(false)),
    row("waves-planar", "the same as `q(i,m)`", Target::None, || waves(true)),
    row("fluxes", "block fluxes of both axes / right-hand side", AtMost(1.25), || {
        let [fluxes, rhs] =
            [Call::Fluxes, Call::Rhs].map(|call| on_block(call, Euler::default(), &[SIDE; 2], 0.0));
        compare([fluxes?, rhs?])
    }),
    row(
        "tolerance-rough",
        "right-hand side of noise with a tolerance / without",
        AtMost(1.1),
        || compare([rhs_of_noise(1e-3)?, rhs_of_noise(0.0)?]),
    ),
    row("size-2048", "2048x2048 / 256x256", AtMost(1.15), || {
        compare([works::single_steps(square(2048)?, 1)?, works::single_steps(square(SIDE)?, 1)?])
    }),
    row("size-16", "stage calls on blocks of 16x16 / on one of 256x256", AtMost(1.3), || {
        compare([works::stages_on_blocks(16)?, works::stages_on_blocks(SIDE)?])
    }),
    row("layout", "`q(m,i,j)` / the fastest of four layouts", AtMost(1.15), || {
        Ok(Contest::Timed(works::layouts()?, |times| [times[0], least(times)]))
    }),
    row("axis-lines", "lines of a 256x256 array along y / along x", AtMost(1.15), || {
        compare([works::lines_along(1), works::lines_along(0)])
    }),
    row("axis-sweep", "Euler sweeps of its columns / of its rows", AtMost(1.15), || {
        compare([works::sweeps_along(1)?, works::sweeps_along(0)?])
    }),
    row("axis-step", "shock tube along y on 64x1024 / along x on 1024x64", AtMost(1.15), || {
        compare([works::tube_along(1)?, works::tube_along(0)?])
    }),
    row("f32-line", "`lop-z` line in f64 / in f32", AtLeast(1.7), || {
        compare([line::<f64>(LOP_Z), line::<f32>(LOP_Z)])
    }),
    row("f32-step", "`quadrants` in f64 / in f32", AtLeast(1.6), || {
        compare([quadrants::<f64>(LOP_Z)?, quadrants::<f32>(LOP_Z)?])
    }),
    row("threads", "1024x1024 on one thread / on two", AtLeast(1.8), || {
        if std::thread::available_parallelism()?.get() < 2 {
            return Ok(Contest::Needs("two cores"));
        }
        let [one, two] = [1, 2].map(|threads| works::single_steps(square(1024)?, threads));
        compare([one?, two?])
    }),
    row("3d", "128x128x128 / 256x256, per variable and direction", AtMost(1.15), || {
        let cube = usual_steps::<f64>(Euler::default(), &[128; 3])?;
        let terms = |times: &[f64]| [times[0] / (5.0 * 3.0), times[1] / (4.0 * 2.0)];
        Ok(Contest::Timed(vec![cube, works::single_steps(square(SIDE)?, 1)?], terms))
    }),
    row("tiny-f64", "line of noise of size 1e-160 / of size 1", AtMost(2.0), || {
        compare([1e-160, 1.0].map(noisy_line::<f64>))
    }),
    row("tiny-f32", "line of noise of size 1e-20 / of size 1, in f32", AtMost(2.0), || {
        compare([1e-20, 1.0].map(noisy_line::<f32>))
    }),
    row("tiny-stage-f64", "stage with momentum noise of size 1e-160 / of 1", AtMost(2.0), || {
        compare([works::noisy_stage::<f64>(1e-160)?, works::noisy_stage::<f64>(1.0)?])
    }),
    row("tiny-stage-f32", "the same with 1e-20, in f32", AtMost(2.0), || {
        compare([works::noisy_stage::<f32>(1e-20)?, works::noisy_stage::<f32>(1.0)?])
    }),
    row(
        "scratch",
        "a thread's scratch beyond two states / a row of 1024 cells",
        AtMost(8.0),
        || {
            let (grid, pool) = (square(1024)?, Pool::new(2)?);
            let beyond = grid.step_scratch(Some(&pool))?.saturating_sub(2 * grid.array_len()?);
            let elements = [beyond / pool.threads(), grid.variables() * grid.cells[0]];
            Ok(Contest::Bytes(elements.map(|count| count * size_of::<f64>())))
        },
    ),
    row("scratch-block", "stage scratch of an 8x8x8 block / its state", AtMost(10.0), || {
        let grid = unit_grid(&[8; 3])?;
        Ok(Contest::Bytes(
            [grid.stage_scratch(None)?, grid.array_len()?].map(|count| count * size_of::<f64>()),
        ))
    }),
];

fn compare(works: [Work<'static>; 2]) -> Result<Contest> {
    Ok(Contest::Timed(works.into(), |times| [times[0], times[1]]))
}

fn square(side: usize) -> Result<lopweno::Grid> {
    Ok(unit_grid(&[side; 2])?)
}

fn line<T: Real>(scheme: Scheme) -> Work<'static> {
    Line::<T>::new(FACES, rough_wave).work(scheme)
}

fn noisy_line<T: Real>(size: f64) -> Work<'static> {
    Line::<T>::new(FACES, |index| size * noise(index)).work(LOP_Z)
}

fn quadrants<T: Real>(scheme: Scheme) -> Result<Work<'static>> {
    Ok(usual_steps::<T>(euler_with(scheme), &[SIDE; 2])?)
}

fn per_line(work: Work<'static>) -> Result<Contest> {
    compare([work, line::<f64>(LOP_Z)])
}

/// Noise of 1% makes every face rough.
fn rhs_of_noise(tolerance: f64) -> Result<Work<'static>> {
    let mut euler = Euler::default();
    euler.tolerance = tolerance;
    on_block(Call::Rhs, euler, &[SIDE; 2], 0.01)
}

fn least(times: &[f64]) -> f64 {
    times.iter().copied().fold(f64::INFINITY, f64::min)
}

fn beside_tuned(scheme: Scheme) -> Result<Contest> {
    let mut works = vec![line::<f64>(scheme)];
    for build in TUNED.best()? {
        works.push(baseline::line(build, scheme, FACES)?);
    }
    Ok(Contest::Timed(works, |times| [times[0], least(&times[1..])]))
}

fn waves(is_planar: bool) -> Result<Contest> {
    Ok(Contest::Timed(calls::waves(is_planar)?, |times| [least(&times[1..]), times[0]]))
}
