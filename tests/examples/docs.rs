//! The snippets in the README and the docs compile and run, and the references leave nothing out.
//!
//! A `fortran` fence is a whole program. So is a `c` fence, or else it becomes the body of one. A
//! `c` fence of prototypes is compiled after the header, and so must agree with it.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::compilers::{OPTIMISED, c_compiler, link};
use crate::support::{has_tools, repo, run, work_dir};
use xtask::declarations::Header;
use xtask::{MODULE, read};

/// Each snippet in a language, named after its page and line.
fn snippets(language: &str) -> Vec<(String, String)> {
    let docs = fs::read_dir(repo("docs")).unwrap().map(|entry| entry.unwrap().file_name());
    let docs = docs.map(|name| format!("docs/{}", name.display()));
    let mut found = Vec::new();
    for path in docs.filter(|path| path.ends_with(".md")).chain(["README.md".into()]) {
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
        run_snippet(OPTIMISED.host("gfortran", &directory), directory.join(name + ".f90"), &code);
    }
}

#[test]
fn the_c_reference_has_all_of_the_header() {
    let (header, text) = (Header::of_library(), read("docs/c-api.md"));
    let value_of = |name: &str| header.constants.iter().find(|it| it.0 == name).expect(name).1;
    for (name, value) in &header.constants {
        if let Some(capitals) = name.strip_prefix("LOPWENO_SCHEME_") {
            // The page gives rules for these: the name is that of a formula, and LOP adds a constant.
            let rule = capitals.trim_start_matches("LOP_");
            let formula = format!("\n| `{}` | ", rule.to_lowercase().replace('_', "-"));
            assert!(read("docs/schemes.md").contains(&formula), "{name}");
            let lop = if rule == capitals { 0 } else { value_of("LOPWENO_LOP") };
            assert_eq!(*value, value_of(&format!("LOPWENO_SCHEME_{rule}")) + lop, "{name}");
        } else if !(name.starts_with("LOPWENO_ERR_") && *value < 100) {
            // The page leaves refusals to their messages, and the ABI tests show that each has its own.
            let is_numbered = name.starts_with("LOPWENO_ERR_") || name.starts_with("LOPWENO_ENDS_");
            let entry =
                if is_numbered { format!("`{name}` | {value} |") } else { format!("`{name}`") };
            assert!(text.contains(&entry), "{entry}");
        }
    }
    for item in &header.structs {
        let (_, rest) = text.split_once(&format!("### `{}`\n", item.head.name)).expect("a heading");
        let section = rest.split("\n#").next().unwrap();
        let rows: Vec<_> = section.lines().filter(|line| line.starts_with("| `")).collect();
        assert_eq!(rows.len(), item.members.len(), "{}", item.head.name);
        for (row, field) in rows.iter().zip(&item.members) {
            let len = field.len.map_or(String::new(), |len| format!("[{len}]"));
            assert!(row.starts_with(&format!("| `{} {}{len}` |", field.base, field.name)), "{row}");
        }
    }
    let fences = snippets("c").into_iter();
    let fences = fences.filter(|(name, code)| name.starts_with("c-api") && is_prototypes(code));
    let documented = Header::parse(&fences.map(|(_, code)| code).collect::<String>()).functions;
    for function in header.functions.iter().filter(|f| !f.head.name.ends_with("_f32")) {
        let name = &function.head.name;
        let twin = documented.iter().find(|twin| twin.head == function.head).expect(name);
        assert_eq!(twin.members, function.members, "{name}");
    }
}

#[test]
fn the_fortran_page_has_every_procedure() {
    let (module, text) = (read(MODULE), read("docs/fortran.md"));
    let lists = module.lines().filter(|line| line.starts_with("  public :: lopweno_"));
    for name in lists.flat_map(|line| line.split([' ', ','])).filter(|word| word.contains('_')) {
        assert!(text.contains(&format!("`{name}(")), "{name}");
    }
}

#[test]
fn the_docs_name_no_function_or_constant_that_the_header_lacks() {
    let known = read("include/lopweno.h") + &read(MODULE) + "LOPWENO_STATIC";
    for name in ["c-api", "fortran", "porting", "parallel"] {
        let text = read(&format!("docs/{name}.md"));
        let words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
        for word in words.filter(|word| word.to_lowercase().starts_with("lopweno_")) {
            assert!(known.contains(word), "{name}: {word}");
        }
    }
}
