//! Everything in the checkout that is generated, and what the tests and the benchmarks share to read it.
//!
//! The header comes from `src/capi`. No binding restates a constant or a struct of it by hand: each has
//! one file that is generated from the header, and one test fails if any of them is out of date.

mod bindings;
mod choices;
pub mod declarations;
mod fortran;
mod header;
pub mod library;
pub mod manual;
pub mod record;
mod statuses;

use std::path::{Path, PathBuf};

use declarations::Header;

/// The C header.
pub const HEADER: &str = "include/lopweno.h";
/// The Fortran module.
pub const MODULE: &str = "bindings/fortran/lopweno.f90";
/// The same without what goes beyond the standard.
pub const STRICT_MODULE: &str = "bindings/fortran/lopweno_strict.f90";
/// The inline kernel for Fortran.
pub const INLINE_MODULE: &str = "bindings/fortran/lopweno_inline.f90";
/// All that the ABI has promised.
pub const RECORD: &str = "tests/abi/record.txt";

/// A file of the checkout, as it should be.
pub struct Generated {
    /// From the root of the checkout.
    pub path: &'static str,
    /// The whole file.
    pub text: String,
}

/// A path in the checkout.
pub fn repo(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(path)
}

/// A text file of the checkout, which must be there.
pub fn read(path: &str) -> String {
    std::fs::read_to_string(repo(path)).unwrap_or_else(|why| panic!("{path}: {why}"))
}

/// Every generated file, or why the source no longer keeps the promises of the record.
pub fn generated() -> Result<Vec<Generated>, String> {
    let text = header::text()?;
    let header = Header::parse(&text);
    let files = [
        (RECORD, record::extended(&read(RECORD), &header)?),
        (MODULE, fortran::module(&header, true)),
        (STRICT_MODULE, fortran::module(&header, false)),
        (INLINE_MODULE, fortran::inline_module(&header)),
        ("bindings/julia/src/abi.jl", bindings::julia(&header)),
        ("bindings/matlab/src/choices.h", bindings::matlab(&header)),
        ("bindings/python/lopweno/abi.h", bindings::python(&header)),
        ("docs/choices.md", choices::page(&text, &header)),
        ("docs/statuses.md", statuses::page(&header)),
        (HEADER, text),
    ];
    Ok(files.map(|(path, text)| Generated { path, text }).into())
}
