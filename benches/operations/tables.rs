//! The two tables: the distance to the port limit, and the flops of each scheme.

use std::arch::asm;
use std::time::Duration;

use lopweno::{Euler, Isa, Pass, Scheme, Stage, Workspace};

use super::mix::{Kind, Mix};
use super::trace::Tracer;
use crate::support::flow::{Problem, unit_grid, usual_steps};
use crate::support::line::{Line, completed, rough_wave};
use crate::support::timing::{Work, race};
use crate::support::{FACES, LOP_Z, Result, Z, arguments, component_z, euler_with};

/// The lanes of a vector.
const LANES: f64 = 8.0;

pub fn run() -> Result<()> {
    match (&arguments()[..], Isa::active()?) {
        ([], Isa::Avx512) => return print_port_limits(&Tracer::new()?),
        ([], _) => println!("Not run: the port limit is for the AVX-512 backend only."),
        ([flag], Isa::Avx2 | Isa::Avx512) if flag == "--flops" => {
            return print_flops(&Tracer::new()?);
        }
        ([flag], _) if flag == "--flops" => {
            println!("Not run: flops are counted with AVX2 or AVX-512.")
        }
        _ => return Err("the only option is --flops".into()),
    }
    Ok(())
}

/// What one more item adds to a call, and so what an item of a large call executes.
///
/// The mixed difference over a small and a large size of every axis cancels whatever is done once
/// for a call, a row or a plane.
fn per_item(
    tracer: &Tracer,
    dimensions: usize,
    work_on: impl Fn(&[usize]) -> Result<Work<'static>>,
) -> Result<Mix> {
    // A single step can take 20 microseconds in a virtual machine, so the grids are tiny.
    let small = if dimensions < 3 { [32, 2, 1] } else { [16, 1, 1] };
    let (mut total, mut items) = (Mix::default(), 0.0);
    for doubled in 0..1_usize << dimensions {
        let cells = [0, 1, 2].map(|axis| small[axis] << (doubled >> axis & 1));
        let sign = if doubled.count_ones() % 2 == 0 { 1.0 } else { -1.0 };
        let mut work = work_on(&cells[..dimensions])?;
        let (mix, done) = tracer.trace(&mut work);
        (total, items) = (total.plus(&mix, sign), items + sign * done? as f64);
    }
    Ok(Mix::default().plus(&total, 1.0 / items))
}

fn line(scheme: Scheme, faces: usize) -> Work<'static> {
    Line::<f64>::new(faces, rough_wave).work(scheme)
}

fn per_face(tracer: &Tracer, scheme: Scheme) -> Result<Mix> {
    per_item(tracer, 1, |faces| Ok(line(scheme, 4 * faces[0])))
}

/// The second stage, which stands for all three.
fn per_cell_stage(tracer: &Tracer, euler: Euler, dimensions: usize) -> Result<Mix> {
    per_item(tracer, dimensions, |cells| {
        let grid = unit_grid(cells)?;
        let (mut q, mut scratch) =
            (vec![0.0; grid.array_len()?], vec![0.0; grid.stage_scratch(None)?]);
        Problem::usual(dimensions).fill(&grid, [0.0; 3], &mut q)?;
        let (found, mut out) = (euler.wave_speeds(&grid, &q)?, q.clone());
        let pass = Pass::new(found.time_step, Some(found.wave_speeds));
        Ok(Box::new(move || {
            let work = Workspace::new(&mut scratch);
            euler.stage(&grid, Stage::Second, &pass, None, &q, &mut out, work)?;
            Ok(grid.cells.iter().product())
        }))
    })
}

/// Work whose items are clock cycles: a chain of multiplications, of three cycles each.
fn cycles() -> Work<'static> {
    const LINKS: usize = 10_000;
    Box::new(|| {
        let mut chain = 1_u64;
        for _ in 0..LINKS {
            // SAFETY: it changes one register and the flags.
            unsafe { asm!("imul {0}, {0}", inout(reg) chain, options(nomem, nostack)) };
        }
        Ok(3 * LINKS * chain as usize)
    })
}

fn print_port_limits(tracer: &Tracer) -> Result<()> {
    let mut rows = Vec::new();
    for (name, scheme) in [("`z` line", Z), ("`lop-z` line", LOP_Z)] {
        rows.push((name, per_face(tracer, scheme)?, [line(scheme, FACES), cycles()]));
    }
    for (name, euler, cells) in [
        ("1D step", Euler::default(), &[4096][..]),
        ("2D step", Euler::default(), &[256; 2]),
        ("2D, component `z`", component_z(), &[256; 2]),
        ("3D step", Euler::default(), &[64; 3]),
    ] {
        let mix = per_cell_stage(tracer, euler, cells.len())?;
        rows.push((name, mix, [usual_steps::<f64>(euler, cells)?, cycles()]));
    }
    let mut groups: Vec<_> = rows.iter_mut().map(|(_, _, works)| &mut works[..]).collect();
    let times = race(&mut groups, Duration::from_secs(8))?;

    let counted = "Multiply | Add | Either | Divide | Root | Stack | All";
    println!("| Work | {counted} | Limit | Cycles | Cycles / limit |");
    println!("|---|{}", "--:|".repeat(10));
    for ((name, mix, _), times) in rows.iter().zip(times) {
        use Kind::*;
        let (limit, cycles) = (mix.least_cycles(), times[0] / times[1]);
        let counts = [Multiply, Add, Either, Divide, Root, Stack, All].map(|kind| mix.count(kind));
        let cells =
            counts.iter().chain([&limit, &cycles]).map(|x| format!("{:.0}", (LANES * x).abs()));
        println!("| {name} | {} | {:.2} |", cells.collect::<Vec<_>>().join(" | "), cycles / limit);
    }
    Ok(())
}

fn print_flops(tracer: &Tracer) -> Result<()> {
    let step = |scheme, dimensions| {
        per_cell_stage(tracer, euler_with(scheme), dimensions).map(|mix| mix.count(Kind::Flops))
    };
    let usual = [step(LOP_Z, 1)?, step(LOP_Z, 2)?, step(LOP_Z, 3)?];
    println!("scheme,line,step_1d,step_2d,step_3d");
    for scheme in Scheme::all().map(completed) {
        // A scheme changes only the reconstruction of each wave at each face, so the 1D step, with
        // its three waves, tells the others. Tracing them all would take many minutes.
        let more_per_wave = (step(scheme, 1)? - usual[0]) / 3.0;
        let [a, b, c] = [1, 2, 3].map(|d| usual[d - 1] + more_per_wave * (d * (d + 2)) as f64);
        let line = per_face(tracer, scheme)?.count(Kind::Flops);
        println!("{scheme},{line:.0},{a:.0},{b:.0},{c:.0}");
    }
    Ok(())
}
