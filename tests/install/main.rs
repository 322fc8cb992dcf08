//! Installs the library and builds against it as users do, with the commands of `docs/install.md`.
//!
//! The ignored tests compile the library anew. CI runs them:
//! `cargo test --release --test install -- --ignored`.

#![cfg(target_os = "linux")]

mod archive;
mod examples;
mod from_source;
mod layouts;
mod linking;
mod site;
#[path = "../support/mod.rs"]
mod support;
mod tutorial;

use site::Site;

impl Site {
    /// Provides the `solver.c` and `solver.f90` of the manual.
    fn add_solvers(&self) {
        self.shell(r#"cp "$CHECKOUT/c_examples/sod.c" solver.c"#);
        self.shell(r#"cp "$CHECKOUT/fortran_examples/sod.f90" solver.f90"#);
    }

    /// Checks that a program is linked as it should be: to the site's shared library, or to none.
    #[track_caller]
    fn assert_linked(&self, program: &str, is_static: bool) {
        let loaded = self.shell(&format!("ldd {program}"));
        let ours = format!("liblopweno.so.1 => {}", self.path("").display());
        assert_eq!(loaded.contains("liblopweno"), !is_static, "{program}:\n{loaded}");
        assert_eq!(loaded.contains(&ours), !is_static, "{program}:\n{loaded}");
    }

    #[track_caller]
    fn assert_runs(&self, program: &str, is_static: bool) {
        self.assert_linked(program, is_static);
        assert!(!self.shell(&format!("./{program}")).is_empty(), "{program} printed nothing");
    }
}
