//! The manual's page of choices, from the header's constants and their comments.

use crate::declarations::Header;

const INTRODUCTION: &str = "\
<!-- Generated from the header: run `cargo xtask`. -->
# Choices

This page lists the values of every [option](options.md) that is a choice among names. C and Fortran take the constant.
Python, Julia, MATLAB and the program take the name. In a struct, `LOPWENO_DEFAULT`, which is 0, is the default of any
option.
";

/// The prefix of each option's constants, its heading, and the text above its table.
const SECTIONS: [(&str, &str, &str); 11] = [
    (
        "SCHEME",
        "`scheme`",
        "The default is `lop-z`. [Schemes](schemes.md) has the formulas, and says which to choose. \
         The constant of an LOP form is\nthat of its plain form plus `LOPWENO_LOP`.",
    ),
    ("DATA", "`data`", "What a line call takes its data to be."),
    ("WEIGHTS", "`weights`", "The precision of the nonlinear weights."),
    ("ISA", "`isa`", "The instruction set. The default is the widest that the CPU has."),
    ("ENDS", "`ends`", "What lies beyond the ends of a line."),
    ("SIDE", "`side`", "Which of a face's two states the call for weights is about."),
    ("VARIABLES", "`variables`", "See [which variables](euler.md#which-variables) to choose."),
    ("FLUX", "`flux`", "See [which flux](euler.md#which-flux) to choose."),
    ("FORM", "`form`", "What the state of an Euler call holds."),
    ("POSITIVITY", "`positivity`", "Python, Julia and MATLAB take true or false."),
    (
        "BOUNDARY",
        "`boundary`",
        "What lies beyond a side of the grid. Python, Julia and MATLAB take the state itself in the \
         place of `fixed`, and have\n[another default](options.md#options-of-the-grid).",
    ),
];

/// The constants that are no choice, or their prefixes.
const OTHERS: [&str; 5] = ["VERSION", "OK", "ERR_", "DEFAULT", "LOP"];

/// The comment right above a constant, on one line.
fn comment(text: &str, constant: &str) -> Option<String> {
    let (before, _) = text.split_once(&format!("#define {constant} "))?;
    let (_, comment) = before.trim_end().strip_suffix("*/")?.rsplit_once("/**")?;
    Some(comment.split_whitespace().filter(|&word| word != "*").collect::<Vec<_>>().join(" "))
}

/// Panics at a constant that has no section or no comment, so that the page stays whole.
pub fn page(text: &str, header: &Header) -> String {
    let mut tables = SECTIONS.map(|_| String::new());
    for (constant, value) in &header.constants {
        let words = constant.trim_start_matches("LOPWENO_");
        if OTHERS.iter().any(|other| words.starts_with(other)) {
            continue;
        }
        let (option, name) = words.split_once('_').expect(constant);
        let section = SECTIONS.iter().position(|section| section.0 == option).expect(constant);
        let name = name.to_lowercase().replace('_', "-");
        let meaning = match name.strip_prefix("lop-") {
            Some(plain) => format!("The LOP form of `{plain}`."),
            None => comment(text, constant).expect(constant),
        };
        tables[section] += &format!("| `{name}` | `{constant}` | {value} | {meaning} |\n");
    }
    let columns = "| Name | Constant | Value | Meaning |\n|---|---|--:|---|";
    let sections = SECTIONS.iter().zip(tables).map(|((_, heading, introduction), rows)| {
        format!("\n## {heading}\n\n{introduction}\n\n{columns}\n{rows}")
    });
    INTRODUCTION.to_owned() + &sections.collect::<String>()
}
