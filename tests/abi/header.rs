//! Describes the ABI of the present header, one fact to a line.

use std::fmt::Write;
use std::fs;
use std::process::Command;

use crate::support::{WARNINGS, repo, run, work_dir};

/// The header's own lines after the preprocessor, with their definitions of macros.
fn preprocessed() -> String {
    let text = run(Command::new("cc").args(["-E", "-dD"]).arg(repo("include/lopweno.h")));
    let mut is_ours = false;
    let ours = text.lines().filter(|line| {
        let is_marker = line.starts_with("# ");
        is_ours = if is_marker { line.contains("lopweno.h\"") } else { is_ours };
        is_ours && !is_marker
    });
    ours.map(|line| format!("{line}\n")).collect()
}

fn words(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// `struct NAME SIZE` and `field NAME OFFSET SIZE DECLARATION`, as the C compiler lays them out.
fn layouts(structs: &[(&str, &str)]) -> Vec<String> {
    let mut program = "#include <lopweno.h>\n#include <stddef.h>\n#include <stdio.h>\n".to_owned();
    program += "int main(void) {\n";
    for (name, body) in structs {
        for field in body.split(';').map(words).filter(|field| !field.is_empty()) {
            let member = field.split('[').next().unwrap().rsplit([' ', '*']).next().unwrap();
            let place = format!("offsetof({name}, {member}), sizeof((({name} *)0)->{member})");
            writeln!(program, r#"printf("field {name} %zu %zu {field}\n", {place});"#).unwrap();
        }
        writeln!(program, r#"printf("struct {name} %zu\n", sizeof({name}));"#).unwrap();
    }
    let directory = work_dir("abi-layouts");
    fs::write(directory.join("layouts.c"), program + "}\n").unwrap();
    let mut cc = Command::new("cc");
    cc.current_dir(&directory).args(WARNINGS).arg("-I").arg(repo("include"));
    run(cc.args(["layouts.c", "-o", "layouts"]));
    run(&mut Command::new(directory.join("layouts"))).lines().map(String::from).collect()
}

/// Every constant, struct, field and function.
pub fn facts() -> Vec<String> {
    let text = preprocessed();
    let (macros, code): (Vec<_>, Vec<_>) = text.lines().partition(|line| line.starts_with('#'));
    let constants = macros.iter().map(|line| words(&line.replace("#define", "constant")));
    let is_fixed =
        |line: &String| !matches!(line.split(' ').nth(1), Some("LOPWENO_H" | "LOPWENO_VERSION"));
    let mut facts: Vec<String> = constants.filter(is_fixed).collect();

    let code = words(&code.join(" "));
    let (mut rest, mut structs, mut functions) = (code.as_str(), Vec::new(), Vec::new());
    while !rest.is_empty() {
        if let Some(definition) = rest.strip_prefix("typedef struct ") {
            let (name, body) = definition.split_once(" {").unwrap();
            let (body, after) = body.split_once(&format!("}} {name};")).unwrap();
            structs.push((name, body));
            rest = after.trim_start();
        } else {
            let (prototype, after) = rest.split_once(';').unwrap();
            assert!(prototype.ends_with(')'), "neither a struct nor a function: {prototype}");
            functions.push(format!("function {}", prototype.replace("struct ", "")));
            rest = after.trim_start();
        }
    }
    facts.extend(layouts(&structs).into_iter().chain(functions));
    facts
}

/// The names of the functions, sorted.
pub fn function_names(facts: &[String]) -> Vec<&str> {
    let starts = facts.iter().filter_map(|fact| fact.strip_prefix("function ")?.split('(').next());
    let mut names: Vec<_> = starts.filter_map(|start| start.rsplit([' ', '*']).next()).collect();
    names.sort_unstable();
    names
}
