//! The Euler calls with the default method, in ns per cell and stage.

use std::time::Duration;

use lopweno::Euler;

use crate::support::block::{Call, on_block};
use crate::support::flow::usual_steps;
use crate::support::{Result, baseline, timed};

const BLOCKS: [&[usize]; 8] =
    [&[4096], &[16; 2], &[32; 2], &[64; 2], &[256; 2], &[16; 3], &[32; 3], &[64; 3]];

pub fn print(time: Duration) -> Result<()> {
    let mut groups = Vec::new();
    for cells in BLOCKS {
        let mut works = vec![usual_steps::<f64>(Euler::default(), cells)?];
        for call in [Call::Stage, Call::Rhs, Call::Fluxes] {
            works.push(on_block(call, Euler::default(), cells, 0.0)?);
        }
        if let [side, _] = cells {
            for build in baseline::STEP.best()? {
                works.push(baseline::step_2d(build, *side)?);
            }
        }
        groups.push(works);
    }
    println!(
        "| Cells | Advance | Stage | Right-hand side | Fluxes of all axes | Speed-up of advance over C |"
    );
    println!("|---|--:|--:|--:|--:|--:|");
    for (cells, times) in BLOCKS.iter().zip(timed(&mut groups, time)?) {
        let name: Vec<_> = cells.iter().map(usize::to_string).collect();
        let ours: Vec<_> = times[..4].iter().map(|(time, _)| format!("{time:.0}")).collect();
        let least = times[4..].iter().map(|&(_, ratio)| ratio).reduce(f64::min);
        let gain = least.map_or(String::new(), |ratio| format!("{ratio:.2}"));
        println!("| {} | {} | {gain} |", name.join("x"), ours.join(" | "));
    }
    Ok(())
}
