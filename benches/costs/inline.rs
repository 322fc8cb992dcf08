//! The inline kernel in a host's loop: its speed over that of the printed formulas in the same loop and build.

use std::ffi::{CString, c_void};
use std::mem::transmute;
use std::time::Duration;

use lopweno::Real;

use crate::support::compile::{Build, COMPILERS, fortran_loops};
use crate::support::line::{Line, rough_wave};
use crate::support::timing::Work;
use crate::support::{FACES, Result, timed};

const RULES: [&str; 3] = ["js", "z", "lop_z"];

/// The loops of one rule, with the inline kernel first, after they have agreed.
fn pair<T: Real>(addresses: [*mut c_void; 2]) -> Result<Vec<Work<'static>>> {
    type Edges<T> = unsafe extern "C" fn(isize, *const T, *mut T, *mut T);
    let (mut works, mut sums) = (Vec::<Work>::new(), Vec::new());
    for address in addresses {
        // SAFETY: that is the signature of all loops.
        let edges = unsafe { transmute::<*mut c_void, Edges<T>>(address) };
        let run = move |line: &mut Line<T>| {
            let [u, high, low] = line.arrays();
            // SAFETY: `u` has five elements more than the faces, and the others that many.
            unsafe { edges(FACES as isize, u.as_ptr(), low.as_mut_ptr(), high.as_mut_ptr()) };
        };
        let mut line = Line::new(FACES, rough_wave);
        run(&mut line);
        sums.push(line.arrays()[1].iter().map(|edge| edge.to_f64().abs()).sum::<f64>());
        works.push(Box::new(move || {
            run(&mut line);
            Ok(FACES)
        }));
    }
    if (sums[0] / sums[1] - 1.0).abs() < 1e-5 {
        Ok(works)
    } else {
        Err(format!("the loops differ: {sums:?}").into())
    }
}

fn groups_of<T: Real>(compiler: usize) -> Result<Vec<Vec<Work<'static>>>> {
    let define = (size_of::<T>() == 4).then_some("SINGLE");
    let builds = Build::new("inline.c", define).best()?;
    let find = |name: String| match builds.get(compiler) {
        Some(build) => build.function(&CString::new(name)?),
        None => fortran_loops(builds[0].flags, define, &CString::new(name)?),
    };
    let of_rule =
        |rule| pair::<T>([find(format!("inline_{rule}"))?, find(format!("printed_{rule}"))?]);
    RULES.into_iter().map(of_rule).collect()
}

pub fn print(time: Duration) -> Result<()> {
    let compilers: Vec<_> = COMPILERS.iter().map(String::as_str).chain(["gfortran"]).collect();
    let mut groups = Vec::new();
    for compiler in 0..compilers.len() {
        groups.extend(groups_of::<f64>(compiler)?);
        groups.extend(groups_of::<f32>(compiler)?);
    }
    println!("| Compiler | `js` | `z` | `lop-z` | `js`, `f32` | `z`, `f32` | `lop-z`, `f32` |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    for (compiler, row) in compilers.iter().zip(timed(&mut groups, time)?.chunks(6)) {
        let ratios: Vec<_> = row.iter().map(|times| format!("{:.2}", times[1].1)).collect();
        println!("| {compiler} | {} |", ratios.join(" | "));
    }
    Ok(())
}
