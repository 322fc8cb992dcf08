//! The ABI may grow, and never change. `record.txt` holds all that has been promised.

#![cfg(unix)]

mod header;
#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::process::Command;
use std::sync::LazyLock;

use support::{WARNINGS, library_dir, link_flags, repo, run, work_dir};

static FACTS: LazyLock<Vec<String>> = LazyLock::new(header::facts);

const RECORD: &str = "tests/abi/record.txt";
const PREAMBLE: &str = "\
# The ABI of liblopweno.so.1. Lines may be added, and a struct may grow; nothing else may change.
# To record additions: LOPWENO_BLESS=1 cargo test --release --test abi
# A field gives its offset and its size in bytes.
";

/// The name and the size in a `struct` line.
fn struct_size(fact: &str) -> Option<(&str, usize)> {
    let (name, size) = fact.strip_prefix("struct ")?.split_once(' ')?;
    Some((name, size.parse().unwrap()))
}

/// The promises of a record that the facts no longer keep.
fn broken<'a>(record: &'a str, facts: &[String]) -> Vec<&'a str> {
    let is_kept = |promise: &str| match struct_size(promise) {
        Some((name, size)) => {
            let mut structs = facts.iter().filter_map(|fact| struct_size(fact));
            structs.any(|now| now.0 == name && now.1 >= size)
        }
        None => facts.iter().any(|fact| fact == promise),
    };
    record.lines().filter(|line| !line.starts_with('#') && !is_kept(line)).collect()
}

#[test]
fn the_header_only_adds_to_the_record() {
    let record = fs::read_to_string(repo(RECORD)).unwrap();
    let broken = broken(&record, &FACTS);
    assert!(broken.is_empty(), "changed or removed:\n{}", broken.join("\n"));

    // Additions are recorded so that they are held from then on.
    let present = format!("{PREAMBLE}{}\n", FACTS.join("\n"));
    if std::env::var_os("LOPWENO_BLESS").is_some() {
        fs::write(repo(RECORD), present).unwrap();
    } else {
        assert!(
            present == record,
            "record additions with LOPWENO_BLESS=1 cargo test --release --test abi"
        );
    }
}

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

/// A field added in padding would be read from old programs' stray bytes.
#[test]
fn structs_begin_with_their_size_and_have_no_padding() {
    let mut end = 0;
    for fact in FACTS.iter() {
        match fact.splitn(5, ' ').collect::<Vec<_>>()[..] {
            ["field", _, offset, size, declaration] => {
                assert_eq!(offset.parse(), Ok(end), "{fact}");
                assert_eq!(end == 0, declaration == "int64_t size", "{fact}");
                end += size.parse::<usize>().unwrap();
            }
            ["struct", _, size] => {
                assert_eq!((size.parse(), end % 8), (Ok(end), 0), "{fact}");
                end = 0;
            }
            _ => {}
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_shared_library_has_its_soname_and_exports_the_header_alone() {
    let library = library_dir().join("liblopweno.so");
    let symbols = run(Command::new("nm").args(["-D", "--defined-only"]).arg(&library));
    let mut names: Vec<_> = symbols.lines().filter_map(|line| line.rsplit(' ').next()).collect();
    names.sort_unstable();
    assert_eq!(names, header::function_names(&FACTS));
    assert!(run(Command::new("readelf").arg("-d").arg(&library)).contains("[liblopweno.so.1]"));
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
