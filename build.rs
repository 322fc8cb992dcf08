//! Names the shared library after the major version of its ABI.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let major = env!("CARGO_PKG_VERSION_MAJOR");
    let (argument, name, plain_name) = match env::var("CARGO_CFG_TARGET_OS").as_deref() {
        // The argument for shared libraries alone would also reach those of dependent crates.
        Ok("linux" | "freebsd") => {
            ("link-arg=-Wl,-soname,", format!("liblopweno.so.{major}"), "liblopweno.so")
        }
        Ok("macos") => (
            "cdylib-link-arg=-Wl,-install_name,@rpath/",
            format!("liblopweno.{major}.dylib"),
            "liblopweno.dylib",
        ),
        _ => return,
    };
    println!("cargo::rustc-{argument}{name}");
    link_in_build_directory(&name, plain_name);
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
