//! The targets. Times are per face for lines and sweeps, and per cell and stage for steps.

use lopweno::{Euler, Isa, Pool, Real, Scheme};

use crate::Target::{self, AtLeast, AtMost};
use crate::support::baseline::{self, TEXTBOOK, printed, rearranged, unit};
use crate::support::compile::Flags;
use crate::support::flow::{unit_grid, usual_steps};
use crate::support::line::{Line, noise, rough_wave};
use crate::support::timing::Work;
use crate::support::{FACES, LOP_Z, Result, Z, component_z, euler_with};
use crate::works::{self, SIDE};
use crate::{Contest, Row};

const fn row(
    name: &'static str,
    ratio: &'static str,
    target: Target,
    prepare: fn() -> Result<Contest>,
) -> Row {
    Row { name, ratio, target, prepare }
}

pub const ROWS: &[Row] = &[
    row("line-lop-z", "`lop-z` line / the same in C", AtMost(0.85), || {
        compare([line::<f64>(LOP_Z), baseline::line(printed(Flags::Best), LOP_Z, FACES)?])
    }),
    row("line-z", "`z` line / unit", AtMost(0.85), || compare([line::<f64>(Z), unit()?])),
    row("line-units", "`lop-z` line / unit", Target::None, || {
        compare([line::<f64>(LOP_Z), unit()?])
    }),
    row("line-rearranged", "`lop-z` line / C on differences", Target::None, || {
        compare([line::<f64>(LOP_Z), baseline::line(rearranged(Flags::Best), LOP_Z, FACES)?])
    }),
    row("line-textbook", "textbook C at `-O2` / `lop-z` line", Target::None, || {
        compare([baseline::line(TEXTBOOK, LOP_Z, FACES)?, line::<f64>(LOP_Z)])
    }),
    row("step-1d", "Shu-Osher, 4096 cells / unit", AtMost(8.0), || {
        compare([usual_steps::<f64>(Euler::default(), &[4096])?, unit()?])
    }),
    row("step-2d", "`quadrants`, 256x256 / unit", AtMost(20.0), || {
        compare([quadrants::<f64>(LOP_Z)?, unit()?])
    }),
    row("step-component", "the same with component-wise `z` / unit", AtMost(12.0), || {
        compare([usual_steps::<f64>(component_z(), &[SIDE; 2])?, unit()?])
    }),
    row("step-c", "`quadrants` / the same in C, which has no limiter", Target::None, || {
        compare([quadrants::<f64>(LOP_Z)?, baseline::step_2d(Flags::Best, SIDE)?])
    }),
    row("size-2048", "2048x2048 / 256x256", AtMost(1.15), || {
        compare([works::single_steps(square(2048)?, 1)?, works::single_steps(square(SIDE)?, 1)?])
    }),
    row("size-32", "32x32 / 256x256", AtMost(1.3), || {
        compare([usual_steps::<f64>(Euler::default(), &[32; 2])?, quadrants::<f64>(LOP_Z)?])
    }),
    row(
        "size-blocks",
        "stage calls on 64 blocks of 32x32 / on one of 256x256",
        AtMost(1.3),
        || compare([works::stages_on_blocks(32)?, works::stages_on_blocks(SIDE)?]),
    ),
    row("layout", "`q(m,i,j)` / the fastest of four layouts", AtMost(1.15), || {
        let terms = |times: &[f64]| [times[0], times.iter().copied().fold(times[0], f64::min)];
        Ok(Contest::Timed(works::layouts()?, terms))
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
    row("avx2-lop-z", "`lop-z` line / C on differences, both AVX2", AtMost(1.0), || {
        on_avx2(LOP_Z, avx2_lines)
    }),
    row("avx2-z", "`z` line / C on differences, both AVX2", AtMost(1.0), || on_avx2(Z, avx2_lines)),
    row("avx2-step", "`quadrants` / the same in C, both AVX2", AtMost(1.0), || {
        on_avx2(LOP_Z, |scheme| {
            compare([quadrants::<f64>(scheme)?, baseline::step_2d(Flags::Avx2, SIDE)?])
        })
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

fn on_avx2(mut scheme: Scheme, prepare: fn(Scheme) -> Result<Contest>) -> Result<Contest> {
    scheme.isa = Some(Isa::Avx2);
    if Isa::Avx2.is_supported() { prepare(scheme) } else { Ok(Contest::Needs("AVX2")) }
}

fn avx2_lines(scheme: Scheme) -> Result<Contest> {
    compare([line::<f64>(scheme), baseline::line(rearranged(Flags::Avx2), scheme, FACES)?])
}
