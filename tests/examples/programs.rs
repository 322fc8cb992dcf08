//! Builds and runs `c_examples/` and `fortran_examples/`. Each example checks its own result.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::compilers::{OPTIMISED, c_compiler, link, run_to_failure};
use crate::support::{MPI_SETTINGS, has_tools, repo, run, skip, work_dir};

const SERIAL: [&str; 4] = ["reconstruct", "sod", "layout_2d", "wavy"];
const SAME_BITS: &str = "same bits as the serial step: yes";

fn c_example(directory: &Path, tool: &str, name: &str, flags: &[&str]) -> PathBuf {
    let mut compiler = c_compiler(tool, "c99");
    compiler.args(["-O2", "-g"]).args(flags).arg(repo(&format!("c_examples/{name}.c")));
    link(&mut compiler, directory.join(name))
}

fn fortran_example(directory: &Path, tool: &str, file: &str, flags: &[&str]) -> PathBuf {
    let mut compiler = OPTIMISED.host(tool, directory);
    compiler.args(flags).arg(repo("fortran_examples").join(file));
    link(&mut compiler, directory.join(file.replace('.', "-")))
}

/// The number that an example prints after a label.
#[track_caller]
fn figure(output: &str, label: &str) -> f64 {
    let line = output.lines().find(|line| line.starts_with(label)).expect(output);
    line.rsplit(' ').next().unwrap().parse().expect(output)
}

/// Some C compilers, such as Apple's, come without it.
fn has_openmp() -> bool {
    let probe = ["-fopenmp", "-include", "omp.h", "-fsyntax-only", "-xc", "/dev/null"];
    let has_it = Command::new("cc").args(probe).output().unwrap().status.success();
    if !has_it {
        skip("the C compiler has no OpenMP");
    }
    has_it
}

#[test]
fn every_example_has_a_twin_and_is_built_here_and_by_cmake() {
    for (folder, extension, more) in
        [("c_examples", "c", None), ("fortran_examples", "f90", Some("legacy.f"))]
    {
        let names = SERIAL
            .iter()
            .chain(&["ramp", "openmp", "mpi"])
            .map(|name| format!("{name}.{extension}"));
        let mut expected: Vec<_> = names.chain(more.map(String::from)).collect();
        let files = fs::read_dir(repo(folder)).unwrap().map(|entry| entry.unwrap().file_name());
        let files = files.map(|file| file.into_string().unwrap());
        let is_source = |file: &String| [".c", ".f90", ".f"].iter().any(|end| file.ends_with(end));
        let mut found: Vec<_> = files.filter(is_source).collect();
        expected.sort();
        found.sort();
        assert_eq!(found, expected);
        let cmake = fs::read_to_string(repo(folder).join("CMakeLists.txt")).unwrap();
        assert!(found.iter().all(|file| cmake.contains(file.split('.').next().unwrap())));
    }
}

#[test]
fn the_serial_c_examples_are_right() {
    let directory = work_dir("examples-c");
    let [_, sod, ..] =
        SERIAL.map(|name| run(&mut Command::new(c_example(&directory, "cc", name, &[]))));
    // An independent textbook implementation of the method gives 2.248e-3.
    assert!((figure(&sod, "L1 error") / 2.248e-3 - 1.0).abs() < 0.02, "{sod}");
}

#[test]
fn the_serial_fortran_examples_have_the_errors_of_their_twins() {
    if !has_tools(&["gfortran"]) {
        return;
    }
    let directory = work_dir("examples-fortran");
    for name in SERIAL {
        let fortran = fortran_example(&directory, "gfortran", &format!("{name}.f90"), &[]);
        let errors = [c_example(&directory, "cc", name, &[]), fortran]
            .map(|program| figure(&run(&mut Command::new(program)), "L1 error"));
        assert!((errors[0] / errors[1] - 1.0).abs() < 0.01, "{name}: {errors:?}");
    }
}

/// Each is within 1% of theory, or it fails.
#[test]
fn the_twins_find_the_same_shock_on_a_ramp() {
    if has_tools(&["gfortran"]) {
        let directory = work_dir("examples-ramp");
        let twins = [
            c_example(&directory, "cc", "ramp", &[]),
            fortran_example(&directory, "gfortran", "ramp.f90", &[]),
        ];
        let [c, fortran] = twins.map(|program| run(&mut Command::new(program)));
        println!("{c}");
        for label in ["shock angle", "pressure ratio"] {
            assert!(
                (figure(&c, label) / figure(&fortran, label) - 1.0).abs() < 1e-3,
                "{c}{fortran}"
            );
        }
    }
}

#[test]
fn the_legacy_code_agrees_with_its_old_routine() {
    if has_tools(&["gfortran"]) {
        let program = fortran_example(&work_dir("examples-legacy"), "gfortran", "legacy.f", &[]);
        let output = run(&mut Command::new(program));
        assert!(figure(&output, "greatest difference") < 1e-11, "{output}");
        assert!(output.contains("speed-up: "), "{output}");
    }
}

/// The grid has 50 rows, so the last count leaves some threads with none.
fn run_on_threads(program: &Path) {
    for threads in [1, 2, 3, 7, 53] {
        let mut command = Command::new(program);
        command.env("OMP_NUM_THREADS", threads.to_string()).env("OMP_WAIT_POLICY", "passive");
        assert_eq!(run(&mut command), format!("threads: {threads}\n{SAME_BITS}\n"));
    }
}

#[test]
fn openmp_in_c_gives_the_serial_bits() {
    if has_openmp() {
        run_on_threads(&c_example(&work_dir("examples-openmp-c"), "cc", "openmp", &["-fopenmp"]));
    }
}

#[test]
fn openmp_in_fortran_gives_the_serial_bits() {
    if has_tools(&["gfortran"]) {
        let directory = work_dir("examples-openmp-fortran");
        run_on_threads(&fortran_example(&directory, "gfortran", "openmp.f90", &["-fopenmp"]));
    }
}

/// Keeps Open MPI on this machine and on shared memory. MPICH needs none of it.
fn mpiexec(ranks: usize) -> Command {
    let mut command = Command::new("mpiexec");
    command.args(["-n", &ranks.to_string()]).envs(MPI_SETTINGS.iter().copied());
    command
}

/// `first` is the index of the first cell in the program's language.
fn run_on_ranks(program: &Path, first: usize) {
    // No count above 1 divides a side of the grid, 61 by 47.
    for ranks in 1..=4 {
        let output = run(mpiexec(ranks).arg(program));
        assert_eq!(figure(&output, "ranks"), ranks as f64);
        assert!(output.contains(SAME_BITS), "{output}");
    }
    // The last of four ranks spoils the middle cell of its block before step 5.
    let output = run_to_failure(mpiexec(4).arg(program).args(["61", "47", "10", "5"]));
    let complaint = format!("rank 3: cell ({}, {}): a cell of the given", 45 + first, 35 + first);
    assert!(output.contains(&complaint) && output.matches("cell (").count() == 1, "{output}");
    for rank in 0..4 {
        assert!(output.contains(&format!("rank {rank} stops with status 101")), "{output}");
    }
    let output = run_to_failure(mpiexec(2).arg(program).args(["8", "5", "1"]));
    assert!(output.contains("3 ghost layers") && output.contains("rank 1 stops"), "{output}");
}

#[test]
fn mpi_in_c_gives_the_serial_bits_and_fails_cleanly() {
    if has_tools(&["mpicc", "mpiexec"]) {
        run_on_ranks(&c_example(&work_dir("examples-mpi-c"), "mpicc", "mpi", &[]), 0);
    }
}

#[test]
fn mpi_in_fortran_gives_the_serial_bits_and_fails_cleanly() {
    if has_tools(&["gfortran", "mpifort", "mpiexec"]) {
        let directory = work_dir("examples-mpi-fortran");
        run_on_ranks(&fortran_example(&directory, "mpifort", "mpi.f90", &[]), 1);
    }
}

/// Valgrind hides AVX-512, so these runs use AVX2 at most.
const MEMCHECK: [&str; 2] = ["--quiet", "--error-exitcode=9"];

#[test]
fn the_c_examples_are_clean_under_valgrind() {
    if !has_tools(&["valgrind"]) || !has_openmp() {
        return;
    }
    let directory = work_dir("examples-valgrind");
    // `wavy` takes too many steps to be quick here.
    for name in SERIAL.iter().filter(|&&name| name != "wavy").chain(&["openmp"]) {
        let mut valgrind = Command::new("valgrind");
        // OpenMP's threads are still alive at the end, and their memory counts as possibly lost.
        valgrind.args(MEMCHECK).args(["--leak-check=full", "--errors-for-leak-kinds=definite"]);
        valgrind
            .env_remove("LOPWENO_ISA")
            .envs([("OMP_NUM_THREADS", "3"), ("OMP_WAIT_POLICY", "passive")]);
        run(valgrind.arg(c_example(&directory, "cc", name, &["-fopenmp"])));
    }
}

/// Leaks are not counted, since MPI has its own.
#[test]
fn the_mpi_example_is_clean_under_valgrind() {
    if has_tools(&["valgrind", "mpicc", "mpiexec"]) {
        let program = c_example(&work_dir("examples-valgrind-mpi"), "mpicc", "mpi", &[]);
        let mut command = mpiexec(2);
        command.env_remove("LOPWENO_ISA").arg("valgrind").args(MEMCHECK);
        command.arg(format!("--suppressions={}", repo("tests/examples/pmix.supp").display()));
        assert!(run(command.arg(program).args(["13", "11", "2"])).contains(SAME_BITS));
    }
}
