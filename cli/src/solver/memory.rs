//! Refuses a grid that does not fit, since a system that overcommits would kill the run instead.

use anyhow::{Context, Result, ensure};
use sysinfo::System;

use super::{Case, Number, Precision};

/// Checks that a case can run while the solutions of `kept` others like it are held.
pub fn check_memory(case: &Case, kept: usize) -> Result<()> {
    // Stepping holds three copies of the state. The solution, in f64, stands beside them.
    let size = if case.precision == Precision::F32 { 4.0 } else { 8.0 };
    let copies = if case.variables().len() == 1 { 5.0 } else { 3.0 };
    let values = case.mesh.cells.iter().map(|&n| n as f64).product::<f64>();
    let needed = values * case.variables().len() as f64 * (copies * size + 8.0 * (1 + kept) as f64);
    let available = available_bytes();
    ensure!(
        needed <= available,
        "{} cells need {:.1} GB of memory, but {:.1} GB are available",
        case.mesh,
        needed / 1e9,
        available / 1e9
    );
    Ok(())
}

/// The memory that this process can take without pushing out any other's data.
pub fn available_bytes() -> f64 {
    let mut system = System::new();
    system.refresh_memory();
    // A container's use counts file caches that would give way, so only its own data is subtracted.
    let in_container = system.cgroup_limits().map(|it| it.total_memory.saturating_sub(it.rss));
    let known = [Some(system.available_memory()), in_container];
    known.into_iter().flatten().filter(|&bytes| bytes > 0).min().unwrap_or(1 << 46) as f64
}

/// An array whose pages are already mapped. It is an error, not an abort, if a limit forbids it.
pub(super) fn filled<T: Number>(len: usize, value: f64) -> Result<Vec<T>> {
    let mut array = Vec::new();
    array.try_reserve_exact(len).ok().with_context(|| {
        let gigabytes = len as f64 * size_of::<T>() as f64 / 1e9;
        format!("the grid does not fit in memory: the system refused {gigabytes:.1} GB")
    })?;
    array.resize(len, T::from_f64(value));
    Ok(array)
}
