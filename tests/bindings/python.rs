//! Builds the wheel, installs it where there is no Rust, and runs pytest and the manual's snippets.

use std::process::Command;

use crate::site::Site;
use crate::support::{WARNINGS, library_dir, link_flags, repo, run, skip};
use xtask::manual::{snippet, snippets};

const PACKAGES: &str = "auditwheel, cffi, hatchling, matplotlib, numba, numpy, pip, pytest, scipy";

fn has_packages() -> bool {
    let import = Command::new("python3").args(["-c", &format!("import {PACKAGES}")]).output();
    let is_there = import.is_ok_and(|output| output.status.success());
    if !is_there {
        skip(&format!("one of Python's {PACKAGES} is not installed"));
    }
    is_there
}

/// Runs the tests and the manual on the package in the folder `packages`.
fn check(site: &Site) {
    for (real, bytes) in [("double", 8), ("float", 4)] {
        let mut compiler = Command::new("cc");
        compiler.args(WARNINGS).arg("-I").arg(repo("include"));
        compiler.args([format!("-DREAL={real}"), format!("-DCALL(name)=name##_f{}", 8 * bytes)]);
        compiler.arg(repo("tests/bindings/python/twin.c")).args(link_flags());
        run(compiler.arg("-o").arg(site.path(format!("twin{bytes}"))));
    }
    let pages = ["python", "euler", "own-rule", "inline", "porting"]
        .map(|page| snippets(&format!("docs/{page}.md"), "python"));
    site.write("manual.py", &pages.into_iter().flatten().map(|it| it.code).collect::<String>());
    let version = site.shell(
        r#"export PYTHONPATH=packages PYTHONDONTWRITEBYTECODE=1 LOPWENO_TWIN_8=./twin8 LOPWENO_TWIN_4=./twin4
        python3 -m pytest -q -p no:cacheprovider "$CHECKOUT/tests/bindings/python" >&2
        python3 manual.py >&2
        python3 -c 'import lopweno; print(lopweno.__version__)'"#,
    );
    assert_eq!(version.trim(), env!("CARGO_PKG_VERSION"));
    check_tutorial(site);
    check_restart(site);
}

fn check_tutorial(site: &Site) {
    let [code, shown] = ["python", "text"].map(|language| {
        snippets("docs/tutorial-python.md", language)
            .into_iter()
            .map(|it| it.code)
            .collect::<String>()
    });
    site.write("tutorial.py", &code);
    let printed = site.shell("PYTHONPATH=packages python3 tutorial.py");
    let numbers = |text: &str| text.split_whitespace().flat_map(str::parse).collect::<Vec<f64>>();
    let (found, shown) = (numbers(&printed), numbers(&shown));
    assert!(
        found.len() == shown.len() && found.iter().zip(shown).all(|(a, b)| (a - b).abs() < 0.005),
        "{printed}"
    );
    assert!(site.path("tutorial.png").is_file());
}

/// The manual's recipe to go on from a file that the program wrote.
fn check_restart(site: &Site) {
    let [command, code] =
        ["sh", "python"].map(|language| snippet("program", "Going on from a file", language));
    site.write("restart.py", &code);
    let program = xtask::library::program(!cfg!(debug_assertions)).unwrap();
    let command = command.replacen("lopweno", &format!("'{}'", program.display()), 1);
    site.shell(&format!("{command}PYTHONPATH=packages python3 restart.py"));
}

const OFFLINE: &str = "--quiet --no-index --no-deps --no-build-isolation";

#[test]
fn the_tests_and_the_manual_pass_on_a_wheel() {
    if has_packages() {
        let (site, built) = (Site::new("wheel"), library_dir());
        site.shell(&format!(
            r#"LOPWENO_PREBUILT_DIR='{}' python3 -m pip wheel {OFFLINE} "$CHECKOUT"
            python=$(python3 -c 'import sys; print(sys.executable)')
            PATH=/nowhere HOME=$PWD "$python" -m pip install {OFFLINE} --target packages lopweno-*-py3-none-*.whl"#,
            built.display()
        ));
        check(&site);
        let found = site.shell("ls lopweno-*.whl; python3 -m auditwheel show lopweno-*.whl");
        let tag =
            found.lines().next().unwrap().trim_end_matches(".whl").rsplit('-').next().unwrap();
        assert!(
            tag.starts_with("manylinux_2_") && found.contains(&format!("\"{tag}\"")),
            "{found}"
        );
    }
}

#[test]
#[ignore = "compiles the library again, from the last commit"]
fn pip_installs_from_a_git_url() {
    if has_packages() {
        let (site, command) = (Site::new("pip"), snippet("python", "Python", "sh"));
        site.shell(r#"git clone --quiet "$CHECKOUT" clone"#);
        site.shell(&format!(
            "CARGO_PROFILE_RELEASE_OPT_LEVEL=0 LOPWENO_BACKENDS=scalar python3 -m {} {OFFLINE} --target packages",
            command.trim()
        ));
        site.write("manual.py", &snippet("python", "Lines", "python"));
        site.shell("PYTHONPATH=packages python3 manual.py");
    }
}
