//! Runs the programs in `fortran/` under the flags with which real hosts are compiled.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::compilers::{FLANG, Module, OPTIMISED, fortran_compiler, link, run_to_failure};
use crate::support::{has_tools, repo, run, work_dir};

/// The suffix of the raw interfaces, and the kind.
type Precision = (&'static str, &'static str);
const F64: Precision = ("f64", "c_double");
const F32: Precision = ("f32", "c_float");

fn build(module: &Module, name: &str, (suffix, kind): Precision, flags: &[&str]) -> PathBuf {
    let directory = module.directory.join(format!("{name}-{suffix}"));
    fs::create_dir_all(&directory).unwrap();
    let mut compiler = module.host(module.tool, &directory);
    compiler.args(["-cpp", &format!("-DWP={kind}")]);
    // flang takes no macro with arguments from its command line.
    let sources = ["checks", name].map(|file| {
        let text = fs::read_to_string(repo(&format!("tests/examples/fortran/{file}.f90"))).unwrap();
        let raw = |rest: &str| rest.replacen(')', &format!("_{suffix}"), 1);
        let parts = text
            .split("RAW(")
            .enumerate()
            .map(|(k, part)| if k == 0 { part.into() } else { raw(part) });
        let copy = directory.join(format!("{file}.f90"));
        fs::write(&copy, parts.collect::<String>()).unwrap();
        copy
    });
    link(compiler.arg("-O0").args(flags).args(sources), directory.join(name))
}

fn run_all(module: &Module, precision: Precision) {
    for name in ["lines", "ends", "weights", "split", "wave_lines", "fd_flux", "euler", "refusals"]
    {
        run(&mut Command::new(build(module, name, precision, &[])));
    }
}

#[test]
fn the_calls_are_right_in_both_precisions() {
    if has_tools(&["gfortran"]) {
        run_all(&OPTIMISED, F64);
        run_all(&OPTIMISED, F32);
    }
}

#[test]
fn the_calls_pass_the_run_time_checks_of_a_debug_build() {
    if has_tools(&["gfortran"]) {
        let flags = ["-fcheck=all", "-ftrapv", "-finit-real=snan", "-finit-integer=-77"];
        let module = Module::new("checked", &flags);
        run_all(&module, F64);

        let mut program = Command::new(build(&module, "refusals", F64, &[]));
        let output = run_to_failure(program.arg("without-status"));
        assert!(output.contains("lopweno_euler_step: cell (9): a cell of the given"), "{output}");
    }
}

#[test]
fn wider_default_kinds_give_the_right_numbers() {
    if has_tools(&["gfortran"]) {
        // Narrowing an integer in a structure constructor is the host's own business.
        let (real, integer) = ("-fdefault-real-8", ["-fdefault-integer-8", "-Wno-conversion"]);
        run_all(&Module::new("real-8", &[real, "-fno-automatic"]), F64);
        run_all(&Module::new("integer-8", &integer), F32);
        run_all(&Module::new("both-8", &[real, integer[0], integer[1]]), F64);
    }
}

#[test]
fn kinds_that_the_module_was_not_compiled_for_do_not_compile() {
    if !has_tools(&["gfortran"]) {
        return;
    }
    let directory = work_dir("examples-kinds");
    let source = "use lopweno\ndouble precision :: u(6) = 1, minus(1)\n\
                  call lopweno_reconstruct(u, minus, axis=1)\nend\n";
    fs::write(directory.join("host.f90"), source).unwrap();
    let compiler = || {
        let mut compiler = fortran_compiler("gfortran", &directory);
        compiler.args(["-fsyntax-only", "host.f90", "-I"]).arg(&OPTIMISED.directory);
        compiler
    };
    run(&mut compiler());
    // The second flag widens double precision too, to 16 bytes.
    for flag in ["-fdefault-integer-8", "-fdefault-real-8"] {
        let output = run_to_failure(compiler().arg(flag));
        assert!(output.contains("no specific subroutine"), "{output}");
    }
}

#[test]
fn the_calls_are_right_with_flang() {
    if has_tools(&[FLANG]) {
        let module = Module::by(FLANG, "flang", &["-O1"]);
        run_all(&module, F64);
        run_all(&module, F32);
    }
}

#[test]
fn the_strict_module_makes_the_same_calls_and_takes_no_address_in_a_pure_procedure() {
    let text = xtask::read(xtask::STRICT_MODULE);
    let pure_procedures =
        text.split("\n  pure ").skip(1).map(|rest| rest.split("\n  end ").next().unwrap());
    assert!(pure_procedures.clone().count() > 10 && !text.contains("as_if_pure"));
    pure_procedures.for_each(|body| assert!(!body.contains("c_loc("), "{body}"));
    if has_tools(&["gfortran"]) {
        run_all(&Module::of(xtask::STRICT_MODULE, "gfortran", "strict", &["-DSTRICT"]), F64);
    }
}

/// The module does not compile with these flags itself.
#[test]
fn a_host_may_replace_explicit_kinds_and_force_fixed_form() {
    if !has_tools(&["gfortran"]) {
        return;
    }
    let module = Module::new("for-legacy", &["-fdefault-integer-8"]);
    let lines = [
        "use lopweno",
        "real*4 u(6), minus(1)",
        "integer*4 status",
        "data u /1, 2, 3, 4, 5, 6/",
        "call lopweno_reconstruct(u, minus, axis=1, status=status,",
        "&scheme=lopweno_scheme(kind=LOPWENO_SCHEME_JS))",
        "if (status .ne. 0 .or. abs(minus(1) - 3.5) .gt. 1e-14) stop 1",
        "end",
    ];
    let source = lines.map(|line| format!("      {line}\n").replace("      &", "     &")).concat();
    fs::write(module.directory.join("host.f90"), source).unwrap();
    let mut compiler = Command::new("gfortran");
    compiler.args(["-ffixed-form", "-freal-4-real-8", "-finteger-4-integer-8"]);
    compiler.current_dir(&module.directory).args(["host.f90", "lopweno.o"]);
    run(&mut Command::new(link(&mut compiler, module.directory.join("host"))));
}

#[test]
fn no_backend_trips_a_floating_point_trap() {
    if !has_tools(&["gfortran"]) {
        return;
    }
    for precision in [F64, F32] {
        let program = build(&OPTIMISED, "traps", precision, &["-ffpe-trap=invalid,zero,overflow"]);
        run(&mut Command::new(&program));
        let mut control = Command::new(&program);
        let output = run_to_failure(control.arg("divide").current_dir(&OPTIMISED.directory));
        assert!(output.contains("SIGFPE"), "{output}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn no_call_allocates() {
    if has_tools(&["gfortran"]) {
        // Linked statically, the run-time library's allocations are counted too.
        let flags = ["-Wl,--wrap=malloc", "-static-libgfortran", "-fmax-stack-var-size=4000000"];
        run(&mut Command::new(build(&OPTIMISED, "allocations", F64, &flags)));
    }
}
