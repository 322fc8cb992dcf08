//! Bad input is refused before the run, with its cause, and costs no file.

use std::fs;

use crate::support::Folder;

/// A run that would take hours, so that a test which lets it start never ends.
const ENDLESS: &str = "run double-mach --cells 400x100 --time 1000";

#[test]
fn a_mistyped_name_gets_a_suggestion() {
    let folder = Folder::new();
    for (arguments, meant) in [
        ("run sdo", "sod"),
        ("run doublemach", "double-mach"),
        ("run rayleigh", "rayleigh-taylor"),
        ("run sod --scheme lopz", "lop-z"),
        ("run sod --scheme z,WENO-JS", "js"),
        ("run sod --scheme weno5", "js"),
        ("run sod --scheme WENO5-Z", "z"),
        ("rnu sod", "run"),
        ("sod", "lopweno run sod"),
        ("run sod --flux hlc", "hllc"),
        ("run sod --isa avx", "avx2"),
        ("reproduce mapping", "mappings"),
    ] {
        folder.refuses(arguments, &format!("did you mean '{meant}'?"));
    }
    folder.refuses("run qqqqqq", "the choices are square, slp");
}

#[test]
fn a_bad_number_is_named() {
    let folder = Folder::new();
    for (arguments, cause) in [
        ("sod --cells 0", "above 0"),
        ("sod --cells -5", "above 0"),
        ("quadrants --cells 4x4x4", "NXxNY"),
        ("sod --cells 10x10", "one-dimensional"),
        ("forward-step --cells 12x4", "at least 13 cells"),
        ("sod --tolerance -1", "tolerance must be"),
        ("sod --order 7", "order"),
        ("slp --order 4", "order"),
        ("sod --time 1/0", "not a finite number"),
        ("sod --every 1e-9 -o a.csv", "snapshots"),
        ("sod --every 0.1", "needs --out"),
        ("sod --field mach", "for pictures"),
        ("sedov --slice 0.5 -o a.png", "3D"),
        ("sod --scheme z,js -o -", "one scheme"),
        ("sod --time -1", "negative"),
        ("sod --time nan", "not a finite number"),
        ("slp --time 1e300", "steps"),
        ("slp --cfl 0", "CFL"),
        ("sod --cfl 2", "CFL"),
        ("sod --threads 0", "--threads"),
        ("sod --epsilon -1e-6", "epsilon must be"),
        ("sod --power 3", "power must be"),
        ("riemann --left 1,0 --right 1,0,1 --time 1", "density, velocity and pressure"),
        ("riemann --left -1,0,1 --right 1,0,1 --time 1", "must be positive"),
        ("riemann --left 1,0,1 --right 1,0,1 --time 1 --gamma 1", "gamma"),
        ("riemann --left 1,0,1 --right 1,0,1", "--time"),
        ("riemann --left 1,1e10,1 --right 1,0,1 --time 1", "lost to rounding"),
    ] {
        folder.refuses(&format!("run {arguments}"), cause);
    }
}

#[test]
fn a_flag_that_means_nothing_is_refused() {
    let folder = Folder::new();
    for flag in [
        "--flux glf",
        "--form fv",
        "--variables component",
        "--positivity on",
        "--safeguards on",
        "--threads 2",
    ] {
        folder.refuses(&format!("run slp {flag}"), "belongs to the Euler equations");
    }
    for flag in ["--left 1,0,1", "--right 1,0,1", "--gamma 1.4"] {
        folder.refuses(&format!("run sod {flag}"), "belongs to the riemann problem");
    }
    for (flags, cause) in [
        ("--scheme lop-js", "Z-type schemes only"),
        ("--scheme z,z", "twice"),
        ("--scheme z,js --threshold 0.1", "teno5"),
        ("--lambda 0.1", "z-plus"),
        ("--scheme linear --epsilon 1e-6", "linear"),
        ("--form fd --flux hllc", "hllc"),
    ] {
        folder.refuses(&format!("run sod {flags}"), cause);
    }
}

#[test]
fn a_grid_that_cannot_fit_in_memory_is_refused() {
    let folder = Folder::new();
    for arguments in [
        "quadrants --cells 400000x400000",
        "forward-step --cells 18446744073709551615x18446744073709551615",
        "sod --cells 500000000000",
        "slp --cells 10000000000000",
    ] {
        folder.refuses(&format!("run {arguments}"), "GB of memory");
    }
}

#[test]
fn an_output_that_cannot_be_written_is_refused_before_the_run() {
    let folder = Folder::new();
    fs::create_dir(folder.0.join("folder.csv")).unwrap();
    for path in ["missing/a.csv", "folder.csv", "a.txt", "a", &format!("{}.png", "a".repeat(300))] {
        folder.refuses(
            &format!("{ENDLESS} --out fine.csv --out {path}"),
            &format!("cannot write {path}"),
        );
    }
    assert_eq!(folder.names(), ["folder.csv"]);
    fs::write(folder.0.join("file"), "").unwrap();
    folder.refuses("reproduce --out file", "--out file");
}

#[test]
fn an_existing_file_survives_a_refused_or_failed_run() {
    let folder = Folder::new();
    for name in ["old.csv", "old.png"] {
        fs::write(folder.0.join(name), "precious").unwrap();
    }
    let failing = "run riemann --left 1,0,1e9 --right 1,0,1e-3 --time 1e-5 --scheme linear";
    for (arguments, cause) in [
        (format!("{ENDLESS} --out missing/a.csv"), "cannot write"),
        (format!("{failing} --positivity off"), "stopped at t = 0.0 after 0 steps, in cell"),
    ] {
        folder.refuses(&format!("{arguments} --out old.csv --out old.png"), cause);
        let last_good =
            if cause == "cannot write" { &[][..] } else { &["old-failed.csv", "old-failed.png"] };
        assert_eq!(folder.names(), [last_good, &["old.csv", "old.png"]].concat());
        assert_eq!([folder.text("old.csv"), folder.text("old.png")], ["precious"; 2]);
    }
}
