//! Every route to the library, wherever Cargo keeps its files, and builds with some backends only.

use crate::from_source::{SETTINGS, site_with_clone};
use crate::site::Site;
use xtask::manual::snippets;

/// The README's first program, with the command that it gives, on Cargo's own library.
fn assert_first_call_runs(site: &Site) {
    let readme = xtask::read("README.md");
    let command = readme.split('`').find(|part| part.starts_with("cc demo.c")).unwrap();
    site.write("clone/demo.c", &snippets("README.md", "c")[0].code);
    let printed = site.shell(&format!("cd clone; {command}; ./a.out"));
    assert_eq!(printed, "face 0 lies between 0.000 and 1.000\n");
}

/// `layout` is a setting of Cargo's, as a command for the shell.
fn check_routes(name: &str, layout: &str) {
    let Some(site) = site_with_clone(name, &["cmake", "make", "python3"]) else { return };
    let start = format!("{SETTINGS}; {layout}; cd clone");
    site.shell(&format!("{start}; cargo build --release --locked --package lopweno --lib"));
    assert_first_call_runs(&site);
    // Programs that were linked with version 1.2 there look for its soname.
    site.shell("cd clone/target/release; test liblopweno.so.1 -ef liblopweno.so");

    site.shell(&format!(
        "{start}
        python3 -m pip install --quiet --no-index --no-deps --no-build-isolation --target ../packages .
        cmake -B ../build -DCMAKE_INSTALL_LIBDIR=lib
        cmake --install ../build --prefix /opt/lopweno"
    ));
    site.shell("PYTHONPATH=packages python3 -c 'import lopweno; lopweno.edges([1, 2, 3])'");
    site.shell("cc clone/demo.c -Iprefix/include -Lprefix/lib -Wl,-rpath,/opt/lopweno/lib -llopweno -o demo");
    site.assert_runs("demo", false);
}

#[test]
#[ignore = "compiles the library"]
fn the_routes_work_with_a_build_directory_of_its_own() {
    check_routes("build-dir", "export CARGO_BUILD_BUILD_DIR=$PWD/elsewhere");
}

#[test]
#[ignore = "compiles the library"]
fn the_routes_work_with_the_new_layout() {
    // The first variable lets a stable Cargo take the second.
    check_routes("new-layout", "export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_DIR_NEW_LAYOUT=true");
}

const ASKS_FOR_BACKENDS: &str = r#"
#include <lopweno.h>
#include <stdio.h>
int main(void) {
    for (int32_t wanted = 0; wanted <= LOPWENO_ISA_PORTABLE; wanted++) {
        lopweno_scheme scheme = {.size = sizeof scheme, .isa = wanted};
        int32_t isa = 0, status = lopweno_isa(&scheme, &isa);
        printf("%s ", status == LOPWENO_ERR_ISA_NOT_BUILT ? "absent" : lopweno_isa_name(isa));
    }
}
"#;

#[test]
#[ignore = "compiles the library"]
fn a_build_has_the_backends_that_are_listed() {
    let Some(site) = site_with_clone("backends", &[]) else { return };
    let build = "cargo build --release --locked --package lopweno --lib 2>&1";
    let refusal =
        site.shell(&format!("{SETTINGS}; cd clone; ! LOPWENO_BACKENDS=scalar,sse {build}"));
    assert!(
        refusal.contains(r#""sse", but the backends are scalar, portable, avx2, avx512"#),
        "{refusal}"
    );

    site.shell(&format!("{SETTINGS}; cd clone; {build}"));
    assert_first_call_runs(&site);
    site.write("asks.c", ASKS_FOR_BACKENDS);
    site.shell("cc asks.c -Iclone/include clone/target/release/liblopweno.so -o asks");
    assert_eq!(site.shell("./asks"), "scalar scalar absent ");
    assert_eq!(site.shell("LOPWENO_ISA=portable ./asks"), "absent scalar absent ");
}
