//! The inline kernel in a host's loops, under several compilers and flags, against the library.

use std::ffi::{CString, c_int, c_void};
use std::path::Path;
use std::process::Command;

use lopweno::{Ends, Real, Scheme, View, ViewMut};

use crate::compilers::{FLANG, c_compiler, fortran_compiler};
use crate::support::{has_tools, repo, run, work_dir};

const CELLS: usize = 6000;

/// Stretches of noise, of steps between three levels, of smooth waves, and of ripples beside jumps.
fn hard_data() -> Vec<f64> {
    let noise = |i: usize| (0.7 * (i * i) as f64).sin();
    let value = |i: usize| match i / 50 % 6 {
        0 => noise(i),
        1 => noise(i).round(),
        2 => (i as f64 * 0.3 * noise(i / 50)).sin(),
        3 => noise(i / 7).round() + noise(i) * 0.1_f64.powi((i / 300) as i32),
        4 => (i % 50) as f64 / 32.0 - 1.0,
        _ => noise(i) * noise(i + 1).powi(40),
    };
    (0..CELLS + 4).map(value).collect()
}

fn of_library<T: Real>(name: &str, epsilon: f64, u: &[T]) -> Vec<T> {
    let mut scheme: Scheme = name.parse().unwrap();
    scheme.epsilon = Some(epsilon).filter(|&it| it > 0.0);
    let mut edges = vec![u[0]; 2 * CELLS];
    let (low, high) = edges.split_at_mut(CELLS);
    let [low, high] = [low, high].map(|out| Some(ViewMut::new(out, &[CELLS], &[1]).unwrap()));
    let u = View::new(u, &[CELLS + 4], &[1]).unwrap();
    lopweno::edges(&scheme, 0, Ends::Ghosts, u, None, low, high).unwrap();
    edges
}

fn of_host<T: Real>(loops: *mut c_void, name: &str, epsilon: f64, u: &[T]) -> Vec<T> {
    type Loop<T> = unsafe extern "C" fn(c_int, *const T, T, *mut T, *mut T);
    let symbol = format!("loop_{}_f{}", name.replace('-', "_"), 8 * size_of::<T>());
    let mut edges = vec![T::from_f64(f64::NAN); 2 * CELLS];
    // SAFETY: every loop has that signature, and the arrays have the lengths that it needs.
    unsafe {
        let address = libc::dlsym(loops, CString::new(symbol).unwrap().as_ptr());
        assert!(!address.is_null());
        let (host, low) =
            (std::mem::transmute::<*mut c_void, Loop<T>>(address), edges.as_mut_ptr());
        host(CELLS as c_int, u.as_ptr(), T::from_f64(epsilon), low, low.add(CELLS));
    }
    edges
}

/// Compares the loops with the library on data of these sizes.
fn compare<T: Real>(loops: *mut c_void, sizes: &[f64], [ulp, least]: [f64; 2]) {
    for (&size, relative) in sizes.iter().flat_map(|size| [0.0, 1e-6, 1e3].map(|it| (size, it))) {
        let u: Vec<_> = hard_data().iter().map(|value| T::from_f64(value * size)).collect();
        let epsilon = relative * size * size;
        if epsilon != 0.0 && !(least..1e30).contains(&epsilon) {
            continue;
        }
        let epsilon = T::from_f64(epsilon).to_f64();
        // A result may hang on rounding, as where tau cancels or the LOP check nearly ties. It must then lie among
        // those that the library gives when the data move by a few roundings.
        let moved = |seed: usize| {
            let shift = |i: usize| 2.0 * ulp * size * (1.3 * (i * i + seed * i) as f64).sin();
            u.iter()
                .enumerate()
                .map(|(i, x)| T::from_f64(x.to_f64() + shift(i)))
                .collect::<Vec<_>>()
        };
        let (nearby, slack): (Vec<_>, _) = ((0..16).map(moved).collect(), 32.0 * ulp * size);
        for name in ["js", "z", "lop-z"] {
            let (found, expected) =
                (of_host(loops, name, epsilon, &u), of_library(name, epsilon, &u));
            let others: Vec<_> = nearby.iter().map(|u| of_library(name, epsilon, u)).collect();
            let mut sensitive = 0;
            for (k, (found, expected)) in found.iter().zip(expected).enumerate() {
                let miss = (found.to_f64() - expected.to_f64()).abs();
                let moves =
                    others.iter().map(|other| (other[k].to_f64() - expected.to_f64()).abs());
                let is_right = miss <= slack || miss <= slack + moves.fold(0.0, f64::max);
                assert!(
                    is_right,
                    "{name}, size {size:e}, epsilon {epsilon:e}: {k} is off by {miss:e}"
                );
                sensitive += usize::from(miss > slack);
            }
            assert!(
                sensitive < found.len() / 200,
                "{name}, size {size:e}, epsilon {epsilon:e}: {sensitive}"
            );
        }
    }
}

/// Compiles the loops and checks their results. Returns what the compiler has said.
fn check(mut compiler: Command, directory: &Path, source: &str) -> String {
    let (object, library) = (directory.join("loops.o"), directory.join("loops.so"));
    compiler
        .args(["-fPIC", "-c", "-o"])
        .arg(&object)
        .arg(repo("tests/examples/inline").join(source));
    let output = compiler.output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr).into_owned();
    assert!(output.status.success(), "{compiler:?}: {said}");
    // Linking with -ffast-math would turn on flush-to-zero for this whole process.
    run(Command::new("cc").arg("-shared").arg(object).arg("-o").arg(&library));
    let path = CString::new(library.into_os_string().into_encoded_bytes()).unwrap();
    // SAFETY: the loops run no code as they are loaded.
    let loops = unsafe { libc::dlopen(path.as_ptr(), libc::RTLD_LAZY | libc::RTLD_LOCAL) };
    assert!(!loops.is_null());
    println!("{compiler:?}");
    compare::<f64>(loops, &[1.0, 3e-7, 1e9, 1e-120, 1e149], [f64::EPSILON, 1e-280]);
    let sizes = [1.0, 0.2, 3e-7, 1e9, 1e-15, 1e16, 1e-25, 2e26];
    compare::<f32>(loops, &sizes, [f32::EPSILON.into(), 1e-37]);
    said
}

const NATIVE: &str = if cfg!(target_arch = "x86_64") { "-march=native" } else { "-mcpu=native" };
const MODES: [&str; 2] = ["-fno-fast-math", "-ffast-math"];

#[test]
fn the_header_agrees_with_the_library_and_vectorises() {
    let gnu = ("-fopt-info-vec-optimized", "loop vectorized");
    let llvm = ("-Rpass=loop-vectorize", "vectorized loop");
    for (tool, standard, (flag, remark)) in
        [("gcc", "c99", gnu), ("g++", "c++11", gnu), ("clang-19", "c99", llvm)]
    {
        for mode in MODES.into_iter().filter(|_| has_tools(&[tool])) {
            let mut compiler = c_compiler(tool, standard);
            compiler.args([
                "-O3",
                NATIVE,
                "-Wconversion",
                "-Wno-float-conversion",
                "-Wshadow",
                mode,
                flag,
            ]);
            let said =
                check(compiler, &work_dir(&format!("examples-inline-{tool}{mode}")), "loops.c");
            let places = said.lines().filter(|line| line.contains(remark));
            let mut places: Vec<_> = places.filter_map(|line| line.split(':').nth(1)).collect();
            places.dedup();
            assert_eq!(places.len(), 6, "{said}");
        }
    }
}

#[test]
fn the_module_agrees_with_the_library_and_vectorises() {
    for mode in MODES.into_iter().filter(|_| has_tools(&["gfortran"])) {
        let directory = work_dir(&format!("examples-inline-gfortran{mode}"));
        let mut compiler = fortran_compiler("gfortran", &directory);
        compiler.args(["-O3", NATIVE, mode, "-finline-limit=1000", "-fno-semantic-interposition"]);
        compiler.args(["-fopt-info-vec-all", "-I"]);
        compiler.arg(repo("bindings/fortran"));
        let said = check(compiler, &directory, "loops.f90");
        assert_eq!(said.matches("vectorized 1 loops in function").count(), 6);
    }
}

#[test]
fn the_module_compiles_for_offload_and_by_flang() {
    let flags = [("gfortran", "-fopenacc"), ("gfortran", "-fopenmp"), (FLANG, "-O2")];
    for (tool, flag) in flags.into_iter().filter(|(tool, _)| has_tools(&[tool])) {
        let directory = work_dir(&format!("examples-inline-{tool}{flag}"));
        let mut compiler = fortran_compiler(tool, &directory);
        compiler.args([flag, "-I"]).arg(repo("bindings/fortran"));
        check(compiler, &directory, "loops.f90");
    }
}
