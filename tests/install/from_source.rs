//! The routes that start from the source: FetchContent, `cargo install` and `cargo package`.

use crate::site::Site;
use crate::support::has_tools;
use xtask::manual::snippet;

/// These tests are about the route, so they compile one backend and do not optimise it.
pub const SETTINGS: &str =
    "export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 LOPWENO_BACKENDS=scalar; unset CARGO_TARGET_DIR";

/// A site whose clone has the checkout's present files, committed or not, in a repository of its own.
pub fn site_with_clone(name: &str, tools: &[&str]) -> Option<Site> {
    (has_tools(&["git"]) && has_tools(tools)).then(|| {
        let site = Site::new(name);
        site.shell(
            r#"unset GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE
            git init -q -b main clone
            cd clone
            git --work-tree="$CHECKOUT" add "$CHECKOUT"
            git -c user.name=test -c user.email= -c commit.gpgsign=false commit -q -m Snapshot
            git checkout-index -a -u"#,
        );
        site
    })
}

#[test]
#[ignore = "compiles the library"]
fn fetch_content_drives_cargo() {
    let Some(site) = site_with_clone("fetch", &["cmake", "make", "ninja", "gfortran"]) else {
        return;
    };
    site.add_solvers();
    let project = snippet("install", "CMake", "cmake")
        .replace("find_package(lopweno 1 REQUIRED)", &snippet("install", "FetchContent", "cmake"))
        .replace("LANGUAGES Fortran", "LANGUAGES Fortran C");
    let more = "add_executable(solver_c solver.c)\ntarget_link_libraries(solver_c lopweno::static)";
    site.write("CMakeLists.txt", &(project + more));
    site.shell(&format!("{SETTINGS}; cmake -B make; cmake --build make -j 2"));

    // The other routes through cargo reuse that source and that build.
    let [source, target] =
        ["src", "build/cargo"].map(|end| format!("$PWD/make/_deps/lopweno-{end}"));
    let log = site.shell(&format!(
        "{SETTINGS}
        cmake -B ninja -G Ninja -DFETCHCONTENT_SOURCE_DIR_LOPWENO={source} \
            -DLOPWENO_CARGO_TARGET_DIR={target}
        cmake --build ninja 2>&1"
    ));
    assert!(log.contains("Finished") && !log.contains("Compiling"), "{log}");
    for build in ["make", "ninja"] {
        site.assert_runs(&format!("{build}/solver"), false);
        site.assert_runs(&format!("{build}/solver_c"), true);
    }
    let script = format!("{SETTINGS}; CARGO_TARGET_DIR={target} {source}/tools/make-tarball");
    site.assert_tarball_works(&site.shell(&script));
}

#[test]
#[ignore = "compiles the library and the program"]
fn the_program_installs_from_a_git_url() {
    let Some(site) = site_with_clone("program", &[]) else { return };
    let command = snippet("install", "The program", "sh");
    site.shell(&format!("{SETTINGS}; CARGO_INSTALL_ROOT=/opt/lopweno {command}"));
    let printed = site.shell("prefix/bin/lopweno run sod --cells 20 --json");
    assert!(printed.contains("\"steps\""), "{printed}");
}

#[test]
#[ignore = "type-checks the library"]
fn the_packaged_crate_depends_on_no_other() {
    let Some(site) = site_with_clone("crate", &[]) else { return };
    // The check below stands in for cargo's own, which would compile the library once more.
    let name = concat!("lopweno-", env!("CARGO_PKG_VERSION"));
    site.shell(&format!(
        "{SETTINGS}
        (cd clone; cargo package --locked --no-verify)
        tar -xzf clone/target/package/{name}.crate
        rm -rf clone; mv {name} clone"
    ));
    let package = "[package]\nname = \"host\"\nedition = \"2024\"\n";
    site.write("host/Cargo.toml", &format!("{package}{}", snippet("rust", "Rust", "toml")));
    site.write("host/src/main.rs", &snippet("rust", "Euler steps", "rust"));
    site.shell(&format!("{SETTINGS}; cd host; cargo check --offline"));
    let tree = site.shell("cd host; cargo tree --offline -p lopweno --prefix none");
    assert_eq!(tree.lines().count(), 1, "{tree}");
}
