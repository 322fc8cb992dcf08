//! Follows `docs/tutorial.md` from start to end.

use crate::site::Site;
use crate::support::WARNINGS;
use xtask::manual::snippets;

const PAGE: &str = "docs/tutorial.md";

/// Each line as its name and the numbers after it.
fn rows(text: &str) -> Vec<(&str, Vec<f64>)> {
    let lines = text.lines().map(str::split_whitespace);
    lines.map(|mut words| (words.next().unwrap(), words.flat_map(str::parse).collect())).collect()
}

#[test]
fn the_tutorial_gives_the_results_that_it_shows() {
    let Some(site) = Site::installed("tutorial", &["gfortran", "gnuplot"]) else { return };
    for program in snippets(PAGE, "fortran") {
        let name = program.code.lines().next().unwrap().trim_start_matches("! ");
        site.write(name, &program.code);
    }
    let script: String = snippets(PAGE, "sh").into_iter().map(|it| it.code).collect();
    let strict = format!("gfortran -std=f2008 {} ", WARNINGS.join(" "));
    let printed = site.shell(&script.replace("gfortran ", &strict));

    let (found, shown) = (rows(&printed), snippets(PAGE, "text").remove(0).code);
    assert!(found[0].1[0] < 1e-12, "{printed}");
    assert_eq!(found.len(), 1 + rows(&shown).len(), "{printed}");
    for ((name, found), (expected_name, expected)) in found[1..].iter().zip(rows(&shown)) {
        let agrees = (found[0] / expected[0] - 1.0).abs() < 0.1
            && (1..3).all(|k| (found[k] - expected[k]).abs() < 0.02);
        assert!(*name == expected_name && agrees, "{printed}");
    }
    assert!(std::fs::read(site.path("tutorial.png")).unwrap().starts_with(b"\x89PNG"));
}
