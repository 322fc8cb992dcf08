//! What C and Fortran users see: the header, the module, the examples and the snippets in the docs.

#[path = "../support/mod.rs"]
mod support;

mod header;
mod module_source;
