//! The committed header is what cbindgen makes of the source.

use std::path::Path;

/// The files that make up the ABI, in the order of the header.
const SOURCES: [&str; 10] = [
    "codes.rs",
    "capi/structs.rs",
    "capi/info.rs",
    "capi/pool.rs",
    "capi/line_f64.rs",
    "capi/line.rs",
    "capi/euler.rs",
    "capi/euler_f64.rs",
    "capi/line_f32.rs",
    "capi/euler_f32.rs",
];

fn header_path() -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("include/lopweno.h")
}

#[test]
fn the_header_has_not_drifted() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    let mut builder = cbindgen::Builder::new().with_config(config);
    for source in SOURCES {
        builder = builder.with_src(root.join("src").join(source));
    }
    let mut generated = Vec::new();
    builder.generate().unwrap().write(&mut generated);
    if std::env::var_os("LOPWENO_BLESS").is_some() {
        std::fs::write(header_path(), &generated).unwrap();
    }
    let committed = std::fs::read(header_path()).unwrap();
    assert!(generated == committed, "run LOPWENO_BLESS=1 cargo test --release --test header");
}

#[test]
fn the_header_has_the_version_of_the_crate() {
    let parts = env!("CARGO_PKG_VERSION").split('.').map(|part| part.parse::<u32>().unwrap());
    let version = parts.fold(0, |number, part| 100 * number + part);
    let header = std::fs::read_to_string(header_path()).unwrap();
    assert!(header.contains(&format!("#define LOPWENO_VERSION {version}\n")));
}
