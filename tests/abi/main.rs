//! The ABI may grow, and never change. `record.txt` holds all that has been promised.

#![cfg(unix)]

mod generated;
mod reachable;
#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::process::Command;
use std::sync::LazyLock;

use support::{WARNINGS, library_dir, link_flags, repo, run, work_dir};
use xtask::declarations::Header;
use xtask::record::{broken, facts};

static FACTS: LazyLock<Vec<String>> = LazyLock::new(|| facts(&Header::of_library()));

#[test]
fn a_change_breaks_the_record_and_an_addition_does_not() {
    let record = FACTS.join("\n");
    let after = |old: &str, new: &str| {
        assert!(record.contains(old), "{old}");
        let edited: Vec<_> = record.replacen(old, new, 1).lines().map(String::from).collect();
        broken(&record, &edited).len()
    };
    assert_eq!(after("LOPWENO_FLUX_HLLC 3", "LOPWENO_FLUX_HLLC 4"), 1);
    assert_eq!(after("int64_t u_stride", "int32_t u_stride"), 1);
    assert_eq!(after("double *minus, double *plus", "double *plus, double *minus"), 1);
    assert_eq!(after("double gamma", "int64_t gamma"), 1);
    assert_eq!(after("struct lopweno_pool 24", "struct lopweno_pool 16"), 1);
    let grown = "field lopweno_pool 24 8 int64_t more\nstruct lopweno_pool 32";
    assert_eq!(after("struct lopweno_pool 24", grown), 0);
}

/// The record counts no padding, in which a new field would be read from old programs' stray bytes.
#[test]
fn the_c_compiler_lays_out_the_structs_as_recorded() {
    let mut source = "#include <lopweno.h>\n#include <stddef.h>\n".to_owned();
    for fact in xtask::read(xtask::RECORD).lines() {
        let claim = match fact.splitn(5, ' ').collect::<Vec<_>>()[..] {
            ["field", name, offset, size, declaration] => {
                assert_eq!(offset == "0", declaration == "int64_t size", "{fact}");
                let field = declaration.split([' ', '[']).nth(1).unwrap();
                format!(
                    "offsetof({name}, {field}) == {offset} && sizeof((({name} *)0)->{field}) == {size}"
                )
            }
            ["struct", name, size] => format!("sizeof({name}) == {size} && {size} % 8 == 0"),
            _ => continue,
        };
        source += &format!("_Static_assert({claim}, \"{fact}\");\n");
    }
    assert!(source.contains("lopweno_grid, fixed"));
    let file = work_dir("abi-layouts").join("layouts.c");
    fs::write(&file, source).unwrap();
    run(Command::new("cc")
        .args(WARNINGS)
        .args(["-fsyntax-only", "-I"])
        .args([repo("include"), file]));
}

#[cfg(target_os = "linux")]
#[test]
fn the_shared_library_exports_the_header_alone() {
    let library = library_dir().join("liblopweno.so");
    let symbols = run(Command::new("nm").args(["-D", "--defined-only"]).arg(&library));
    let mut names: Vec<_> = symbols.lines().filter_map(|line| line.rsplit(' ').next()).collect();
    names.sort_unstable();
    let functions = Header::of_library().functions;
    let mut declared: Vec<_> = functions.iter().map(|function| &function.head.name).collect();
    declared.sort_unstable();
    assert_eq!(names, declared);
}

#[test]
fn older_and_shorter_structs_still_work() {
    let program = work_dir("abi-short").join("short_structs");
    let mut cc = Command::new("cc");
    cc.args(WARNINGS).arg("-I").arg(repo("include")).arg(repo("tests/abi/short_structs.c"));
    run(cc.arg("-o").arg(&program).args(link_flags()));
    run(&mut Command::new(program));
}

#[cfg(target_os = "linux")]
#[test]
fn a_host_may_fork_copy_a_pool_and_unload_the_library() {
    let program = work_dir("abi-slips").join("slips");
    let mut cc = Command::new("cc");
    cc.args(WARNINGS).arg("-I").arg(repo("include")).arg(repo("tests/abi/slips.c"));
    run(cc.args(["-ldl", "-o"]).arg(&program));
    let output = Command::new(program).arg(library_dir().join("liblopweno.so")).output().unwrap();
    assert!(
        output.status.success() && output.stdout.is_empty() && output.stderr.is_empty(),
        "{output:?}"
    );
}
