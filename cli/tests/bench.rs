//! What `lopweno bench` prints and refuses. No test here depends on a speed.

use std::process::{Command, Output};

use lopweno::{Isa, Scheme};
use serde_json::{Value, json};

fn bench(flags: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lopweno"));
    command.arg("bench").args(flags.split_whitespace()).env_remove("LOPWENO_ISA");
    command.output().unwrap()
}

fn printed(flags: &str) -> String {
    let output = bench(&format!("--seconds 0 {flags}"));
    assert_eq!(String::from_utf8_lossy(&output.stderr), "", "{flags}");
    assert!(output.status.success(), "{flags}");
    String::from_utf8(output.stdout).unwrap()
}

fn report(flags: &str) -> Value {
    serde_json::from_str(&printed(&format!("--json {flags}"))).unwrap()
}

/// One key of every case.
fn column(report: &Value, key: &str) -> Value {
    report["cases"].as_array().unwrap().iter().map(|case| case[key].clone()).collect()
}

#[test]
fn the_figures_follow_from_each_other() {
    let report = report("--cells 100,20x10,8x6x4 --precision f64,f32");
    let cases = report["cases"].as_array().unwrap();
    assert_eq!(cases.len(), 8);
    for case in cases {
        let number = |key: &str| case[key].as_f64().unwrap();
        let peak = report["peak_gflops"][case["precision"].as_str().unwrap()].as_f64().unwrap();
        assert!(peak > 0.0 && number("ns_per_item") > 0.0 && number("flops_per_item") > 0.0);
        let rate = number("items_per_second");
        assert!((number("ns_per_item") * rate / 1e9 - 1.0).abs() < 1e-9, "{case}");
        let share = number("flops_per_item") * rate / (1e9 * peak);
        assert!((number("share_of_peak") / share - 1.0).abs() < 1e-9, "{case}");
    }
}

#[test]
fn each_combination_is_timed_once() {
    let report = report("--cells 40,8x8,40 --scheme js,lop-z --isa portable --precision f32");
    assert_eq!(column(&report, "call"), json!(["line", "line", "step", "step", "step", "step"]));
    assert_eq!(column(&report, "cells"), json!([[40], [40], [40], [40], [8, 8], [8, 8]]));
    assert_eq!(column(&report, "scheme"), json!(["js", "lop-z"].repeat(3)));
    assert_eq!(column(&report, "isa"), json!(["portable"].repeat(6)));
    assert_eq!(column(&report, "precision"), json!(["f32"].repeat(6)));
}

#[test]
fn one_flag_leaves_the_others_at_their_defaults() {
    let (report, widest) = (report("--call line"), Isa::ALL.iter().rfind(|isa| isa.is_supported()));
    let found = ["call", "cells", "scheme", "isa", "precision"].map(|key| column(&report, key));
    let expected = json!([["line"], [[1024]], ["lop-z"], [widest.unwrap().name()], ["f64"]]);
    assert_eq!(json!(found), expected);
}

#[test]
fn every_scheme_runs_and_has_its_flops() {
    let names: Vec<String> = Scheme::all().map(|scheme| scheme.to_string()).collect();
    let report = report(&format!("--cells 24,4x4x4 --scheme {}", names.join(",")));
    assert_eq!(column(&report, "scheme"), json!([&names[..]; 3].concat()));
    let flops: Vec<f64> = serde_json::from_value(column(&report, "flops_per_item")).unwrap();
    let n = names.len();
    for k in 0..n {
        assert!(flops[k] < flops[n + k] && flops[n + k] < flops[2 * n + k], "{}", names[k]);
    }
}

#[test]
fn the_table_has_a_row_for_each_case() {
    let text = printed("--call step --cells 16,8x4 --isa scalar");
    let rows = text.lines().filter_map(|line| line.strip_prefix('|')?.strip_suffix('|'));
    let rows: Vec<Vec<&str>> = rows.map(|row| row.split('|').map(str::trim).collect()).collect();
    assert_eq!(rows.len(), 4, "{text}");
    assert_eq!(rows[0][5..], ["ns", "million/s", "flops", "of peak"]);
    for (row, cells) in rows[2..].iter().zip(["16", "8x4"]) {
        assert_eq!(row[..5], ["step", cells, "lop-z", "scalar", "f64"]);
        assert!(row[5..].iter().all(|cell| cell.trim_end_matches('%').parse::<f64>().is_ok()));
    }
    assert!(text.contains("Gflop/s"), "{text}");
}

#[test]
fn bad_flags_are_refused_with_their_cause() {
    for (flags, cause) in [
        ("--scheme lopz", "did you mean 'lop-z'"),
        ("--isa avx521", "did you mean 'avx512'"),
        ("--cells 0", "whole numbers above 0"),
        ("--cells -4", "whole numbers above 0"),
        ("--cells 2x2x2x2", "NXxNYxNZ"),
        ("--call line --cells 64,8x8", "--cells 8x8: a line has one dimension"),
        ("--call line,step --cells 8x8", "--call line needs --cells N"),
        ("--cells 4000000x4000000x4000000", "GB of memory"),
        ("--cells 18446744073709551615", "GB of memory"),
        ("--seconds -1", "seconds from 0"),
        ("--seconds nan", "seconds from 0"),
    ] {
        let output = bench(flags);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(!output.status.success() && output.stdout.is_empty(), "{flags}");
        assert!(message.contains(cause), "{flags}: {message}");
    }
}
