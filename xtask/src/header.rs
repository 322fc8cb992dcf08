//! Makes the C header from the source, with cbindgen.

use crate::repo;

/// The files that make up the ABI, in the order of the header.
const SOURCES: [&str; 12] = [
    "codes.rs",
    "capi/structs.rs",
    "capi/info.rs",
    "capi/pool.rs",
    "capi/line_f64.rs",
    "capi/line.rs",
    "capi/systems_f64.rs",
    "capi/euler.rs",
    "capi/euler_f64.rs",
    "capi/line_f32.rs",
    "capi/systems_f32.rs",
    "capi/euler_f32.rs",
];

pub fn text() -> Result<String, String> {
    let config = cbindgen::Config::from_file(repo("cbindgen.toml"))?;
    let mut builder = cbindgen::Builder::new().with_config(config);
    for source in SOURCES {
        builder = builder.with_src(repo("src").join(source));
    }
    let mut text = Vec::new();
    builder.generate().map_err(|why| why.to_string())?.write(&mut text);
    String::from_utf8(text).map_err(|why| why.to_string())
}
