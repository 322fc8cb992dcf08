//! Counts the instructions that the AVX-512 backend executes, and sets them against its time.
//!
//! With `-- --flops` it prints `cli/src/bench/flops.csv` instead, also with AVX2.
//! Needs x86-64 Linux and `objdump`.

#[path = "../support/mod.rs"]
mod support;

#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
#[path = "."]
mod counted {
    mod mix;
    mod tables;
    mod trace;

    pub use tables::run;
}

#[cfg(not(all(target_os = "linux", target_arch = "x86_64")))]
mod counted {
    pub fn run() -> crate::support::Result<()> {
        println!("Not run: instructions are counted on x86-64 Linux only.");
        Ok(())
    }
}

fn main() -> std::process::ExitCode {
    support::exit_code(counted::run())
}
