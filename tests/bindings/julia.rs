//! Runs the Julia package's tests and the manual's snippets.

use crate::site::Site;
use crate::support::repo;
use xtask::manual::snippets;

#[test]
fn the_package_has_the_version_of_the_crate() {
    let project = std::fs::read_to_string(repo("bindings/julia/Project.toml")).unwrap();
    assert!(project.contains(concat!("\nversion = \"", env!("CARGO_PKG_VERSION"), "\"\n")));
}

fn check(name: &str, julia: &str) {
    let Some(site) = Site::installed(name, &[julia]) else { return };
    let manual: String = snippets("docs/julia.md", "julia").into_iter().map(|it| it.code).collect();
    // Each example checks its own result.
    let examples = ["burgers", "shallow_water", "level_set"].map(|name| {
        format!(
            "Base.include(Module(), \"/opt/lopweno/share/doc/lopweno/julia_examples/{name}.jl\")\n"
        )
    });
    site.write("script.jl", &(manual + &examples.concat() + "Pkg.test(\"Lopweno\")\n"));
    // The package needs nothing from a registry, and with an empty one Julia fetches none.
    let registry = "name = \"Empty\"\nuuid = \"6f1c7a52-3d0e-4b8a-9c41-2e5b7d90a3f6\"\nrepo = \"\"\n[packages]\n";
    site.write("depot/registries/Empty/Registry.toml", registry);
    site.shell(&format!(
        "export JULIA_DEPOT_PATH=$PWD/depot: JULIA_PKG_OFFLINE=true JULIA_NUM_THREADS=2
        '{julia}' --startup-file=no --project=. script.jl"
    ));
}

#[test]
fn the_tests_and_the_manual_pass_in_julia() {
    check("julia", "julia");
}

/// `.ci/run` gives this name to the oldest Julia that the package accepts.
#[test]
fn the_tests_and_the_manual_pass_in_the_oldest_julia() {
    check("oldest-julia", "julia-1.6");
}
