//! Names the shared library after the major version of its ABI.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // On macOS, CMake sets the install name.
    if let Ok("linux" | "freebsd") = env::var("CARGO_CFG_TARGET_OS").as_deref() {
        let name = concat!("liblopweno.so.", env!("CARGO_PKG_VERSION_MAJOR"));
        // The argument for shared libraries alone would also reach those of dependent crates.
        println!("cargo::rustc-link-arg=-Wl,-soname,{name}");
        link_in_build_directory(name, "liblopweno.so");
    }
}

/// Lets a program that was linked against the build directory find the library there when it runs.
#[cfg(unix)]
fn link_in_build_directory(name: &str, plain_name: &str) {
    let out = std::path::PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    if let Some(profile) = out.ancestors().nth(3) {
        for directory in [profile, &profile.join("deps")] {
            // The link is a convenience, and may be there already.
            let _ = std::os::unix::fs::symlink(plain_name, directory.join(name));
        }
    }
}

#[cfg(not(unix))]
fn link_in_build_directory(_name: &str, _plain_name: &str) {}
