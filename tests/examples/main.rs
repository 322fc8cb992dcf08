//! What C and Fortran users see: the header, the module, the examples and the snippets in the docs.

#[path = "../support/mod.rs"]
mod support;

mod compilers;
mod docs;
mod header_rules;
mod inline;
mod module_abi;
mod module_calls;
mod programs;
