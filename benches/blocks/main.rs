//! Times the line calls on blocks as hosts have them, beside the loops of `benches/c/blocks.c`.
//!
//! `cargo bench --bench blocks -- WORD...` takes only the blocks whose names hold one of the words.
//! `--seconds=N` sets the time to sample for. `CC` keeps the host's loops to one compiler.

mod arrays;
mod calls;
#[path = "../support/mod.rs"]
mod support;

use std::process::ExitCode;

use arrays::{BLOCKS, Block};
use calls::CALLS;
use support::{Choice, Result, timed};

fn run() -> Result<()> {
    let names: Vec<_> = BLOCKS.iter().map(|block| block.name).collect();
    let choice = Choice::read(&names)?;
    let blocks: Vec<&Block> = BLOCKS.iter().filter(|block| choice.takes(block.name)).collect();
    println!(
        "{}\nEach entry is the library's speed-up over the C loop, and in brackets its time for a \
         stencil in ns. Above 1, the library is faster.\n",
        support::setting()?
    );
    println!("| Block | {} |", CALLS.map(|call| call.name).join(" | "));
    println!("|---|{}", "--:|".repeat(CALLS.len()));
    // All rows share one race, so that a slow spell of the machine does not fall on a single row.
    let pairs = blocks.iter().flat_map(|block| CALLS.iter().map(|call| call.contest(block)));
    let mut contests = pairs.collect::<Result<Vec<_>>>()?;
    let times = timed(&mut contests, choice.time(3 * blocks.len()))?;
    for (block, times) in blocks.iter().zip(times.chunks(CALLS.len())) {
        let entry = |times: &Vec<(f64, f64)>| {
            let least = times.iter().skip(1).map(|&(_, ratio)| ratio).reduce(f64::min);
            least.map_or(String::new(), |ratio| format!("{ratio:.2} ({:.1})", times[0].0))
        };
        println!(
            "| {} | {} |",
            block.name,
            times.iter().map(entry).collect::<Vec<_>>().join(" | ")
        );
    }
    Ok(())
}

fn main() -> ExitCode {
    support::exit_code(run())
}
