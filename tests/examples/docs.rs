//! The snippets in the README and the docs compile and run.
//!
//! A `fortran` fence is a whole program. So is a `c` fence, or else it becomes the body of one. A
//! `c` fence of prototypes is compiled after the header, and so must agree with it. The tutorial
//! needs an installed tree, so `tests/install` runs it.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::compilers::{OPTIMISED, c_compiler, link};
use crate::support::{has_tools, repo, run, work_dir};
use xtask::declarations::Header;

/// Each snippet in a language, named after its page and line.
fn snippets(language: &str) -> Vec<(String, String)> {
    let docs = fs::read_dir(repo("docs")).unwrap().map(|entry| entry.unwrap().file_name());
    let docs = docs.map(|name| format!("docs/{}", name.display()));
    let mut found = Vec::new();
    for path in docs
        .filter(|path| path.ends_with(".md") && path != "docs/tutorial.md")
        .chain(["README.md".into()])
    {
        let stem = path.trim_start_matches("docs/").trim_end_matches(".md");
        let of_page = xtask::manual::snippets(&path, language).into_iter();
        found.extend(of_page.map(|it| (format!("{stem}-{}", it.line), it.code)));
    }
    assert!(!found.is_empty());
    found
}

fn is_prototypes(code: &str) -> bool {
    let mut statements = code.split_terminator(";\n").map(str::trim);
    statements.all(|s| s.starts_with("int32_t lopweno_") || s.starts_with("const char *lopweno_"))
}

fn run_snippet(mut compiler: Command, file: PathBuf, source: &str) {
    fs::write(&file, source).unwrap();
    let program = link(compiler.arg(&file), file.with_extension(""));
    run(Command::new(program).current_dir(file.parent().unwrap()));
}

#[test]
fn the_c_snippets_run() {
    let directory = work_dir("examples-snippets-c");
    let includes =
        ["math", "stdio", "stdlib", "lopweno"].map(|h| format!("#include <{h}.h>\n")).concat();
    for (name, code) in snippets("c") {
        let mut compiler = c_compiler("cc", "c99");
        let source = if code.contains("int main(") {
            code
        } else if is_prototypes(&code) {
            format!("{includes}{code}int main(void) {{}}\n")
        } else {
            compiler.arg("-Wno-unused");
            format!("{includes}int main(void) {{\n{code}}}\n")
        };
        run_snippet(compiler, directory.join(name + ".c"), &source);
    }
}

#[test]
fn the_fortran_snippets_run() {
    if !has_tools(&["gfortran"]) {
        return;
    }
    let directory = work_dir("examples-snippets-fortran");
    for (name, code) in snippets("fortran") {
        let mut compiler = OPTIMISED.host("gfortran", &directory);
        compiler.args(["-fopenmp", "-I"]).arg(repo("bindings/fortran"));
        run_snippet(compiler, directory.join(name + ".f90"), &code);
    }
}

#[test]
fn the_c_reference_declares_every_function_as_the_header_does() {
    let fences = snippets("c").into_iter();
    let fences = fences.filter(|(name, code)| name.starts_with("c-api") && is_prototypes(code));
    let documented = Header::parse(&fences.map(|(_, code)| code).collect::<String>()).functions;
    let functions = Header::of_library().functions;
    for function in functions.iter().filter(|f| !f.head.name.ends_with("_f32")) {
        let name = &function.head.name;
        let twin = documented.iter().find(|twin| twin.head == function.head).expect(name);
        assert_eq!(twin.members, function.members, "{name}");
    }
}

#[test]
fn the_reference_declares_every_field_as_the_header_does() {
    let pages = xtask::read("docs/c-api.md") + &xtask::read("docs/options.md");
    for item in Header::of_library().structs {
        for field in &item.members {
            assert!(pages.contains(&format!("`{field}`")), "{field} of {}", item.head.name);
        }
    }
}
