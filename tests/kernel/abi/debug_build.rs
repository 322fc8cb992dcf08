//! A debug build gives the bits of this one.

use std::ffi::CString;
use std::path::Path;
use std::process::Command;

use super::arguments::Setting;
use super::case::Case;
use super::functions::{Function, functions};
use super::pages::Placement;
use crate::common::*;
use crate::support;

#[test]
fn a_debug_build_gives_the_same_bits() {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("debug-library");
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(["build", "--offline", "--lib", "--package", "lopweno", "--target-dir"])
        .arg(&target);
    support::run(cargo.current_dir(support::repo("")));
    let path = CString::new(target.join("debug/liblopweno.so").to_str().unwrap()).unwrap();
    // SAFETY: this library runs nothing as it is loaded.
    let library = unsafe { libc::dlopen(path.as_ptr(), libc::RTLD_NOW | libc::RTLD_LOCAL) };
    assert!(!library.is_null(), "{path:?} does not load");

    let (mut random, methods, backends) = (Random::new(0), methods(), backends());
    let shapes: [&[usize]; 3] = [&[37], &[9, 5], &[4, 3, 2]];
    for (k, scheme) in schemes().into_iter().chain([Default::default(); 13]).enumerate() {
        let mut setting = Setting::any(&mut random, shapes[k % shapes.len()]);
        let (gamma, scheme) = (setting.flow.euler.gamma, on(backends[k % backends.len()], scheme));
        setting.flow.euler =
            with(methods[k / 4 % methods.len()], |e| (e.gamma, e.scheme) = (gamma, scheme));
        for release in functions() {
            let name = CString::new(release.name).unwrap();
            // SAFETY: the library is open, and the name is a C string.
            let address = unsafe { libc::dlsym(library, name.as_ptr()) }.cast_const().cast();
            assert!(address != release.address && !std::ptr::eq(address, std::ptr::null()));
            let [debug, release] = [Function { address, ..release }, release]
                .map(|function| Case::new(function, &setting, Placement::High).succeed().outputs());
            assert!(debug == release, "{name:?}: {setting:?}");
        }
    }
}
