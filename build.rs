//! Chooses the backends to compile, and keeps programs starting that were linked with an earlier version.

use std::env;

/// Each backend, with the architecture that it needs.
const BACKENDS: [(&str, Option<&str>); 4] =
    [("scalar", None), ("portable", None), ("avx2", Some("x86_64")), ("avx512", Some("x86_64"))];

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=LOPWENO_BACKENDS");
    let names = BACKENDS.map(|(name, _)| name);
    println!("cargo::rustc-check-cfg=cfg(backend, values(\"{}\"))", names.join("\", \""));
    match chosen_backends() {
        Ok(chosen) => chosen.iter().for_each(|name| println!("cargo::rustc-cfg=backend={name:?}")),
        Err(fault) => println!("cargo::error=LOPWENO_BACKENDS {fault}"),
    }
    #[cfg(unix)]
    if let Ok("linux" | "freebsd") = env::var("CARGO_CFG_TARGET_OS").as_deref() {
        link_former_soname();
    }
}

/// Those that `LOPWENO_BACKENDS` lists, or else all, as far as the target has them.
fn chosen_backends() -> Result<Vec<&'static str>, String> {
    let list = env::var_os("LOPWENO_BACKENDS").unwrap_or_default().to_string_lossy().to_lowercase();
    let listed: Vec<_> = list.split([',', ';', ' ']).filter(|name| !name.is_empty()).collect();
    let known = BACKENDS.map(|(name, _)| name);
    if let Some(unknown) = listed.iter().find(|name| !known.contains(name)) {
        return Err(format!("names {unknown:?}, but the backends are {}", known.join(", ")));
    }
    let target = env::var("CARGO_CFG_TARGET_ARCH").unwrap_or_default();
    let possible = BACKENDS.iter().filter(|(_, needs)| needs.is_none_or(|arch| arch == target));
    let possible: Vec<_> = possible.map(|&(name, _)| name).collect();
    let chosen: Vec<_> = possible
        .iter()
        .copied()
        .filter(|name| listed.is_empty() || listed.contains(name))
        .collect();
    if chosen.is_empty() {
        return Err(format!("names no backend for {target}, which has {}", possible.join(", ")));
    }
    Ok(chosen)
}

/// Up to version 1.2 Cargo's own library had a soname, and programs that were linked with it look for that name
/// beside it. Nothing that is linked today needs this link, so it does no harm if it cannot be made.
#[cfg(unix)]
fn link_former_soname() {
    // Cargo puts its output directory first on the library path of the programs that it runs.
    let paths = env::var_os("LD_LIBRARY_PATH").unwrap_or_default();
    let profile = env::var("PROFILE").unwrap_or_default();
    if let Some(output) = env::split_paths(&paths).next().filter(|path| path.ends_with(profile)) {
        let _ = std::os::unix::fs::symlink("liblopweno.so", output.join("liblopweno.so.1"));
    }
}
