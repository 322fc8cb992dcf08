//! The manual's page of choices, from the header's constants and their comments.

use crate::declarations::Header;

const INTRODUCTION: &str = "\
<!-- Generated from the header: run `cargo xtask`. -->
# Choices

This page lists the values of every [option](options.md) that is a choice among names. C and Fortran take the constant.
Python, Julia, MATLAB and the program take the name. In a struct, `LOPWENO_DEFAULT`, which is 0, is the default of any
option.
";

/// The prefix of each option's constants, and the text above its table.
const SECTIONS: [(&str, &str); 12] = [
    (
        "SCHEME",
        "The default is `lop-z`. [Schemes](schemes.md) has the formulas, and says which to choose. \
         The constant of an LOP form is\nthat of its plain form plus `LOPWENO_LOP`.",
    ),
    ("DATA", "What a line call takes its data to be."),
    ("WEIGHTS", "The precision of the nonlinear weights."),
    ("ISA", "The instruction set. The default is the widest that the CPU has."),
    ("ENDS", "What lies beyond the ends of a line."),
    ("SIDE", "Which of a face's two states the call for weights is about."),
    ("VARIABLES", "See [which variables](euler.md#which-variables) to choose."),
    ("FLUX", "See [which flux](euler.md#which-flux) to choose."),
    ("FORM", "What the state of an Euler call holds."),
    ("POSITIVITY", "Python, Julia and MATLAB take true or false."),
    (
        "SAFEGUARDS",
        "See [the safeguards](euler.md#the-safeguards). Python, Julia and MATLAB take true or false.",
    ),
    (
        "BOUNDARY",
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

fn row(text: &str, option: &str, name: &str, value: i64) -> String {
    let constant = format!("LOPWENO_{option}_{}", name.to_uppercase());
    let name = name.replace('_', "-");
    let meaning = match name.strip_prefix("lop-") {
        Some(plain) => format!("The LOP form of `{plain}`."),
        None => comment(text, &constant).expect(&constant),
    };
    format!("| `{name}` | `{constant}` | {value} | {meaning} |\n")
}

/// Panics at a constant that has no section or no comment, so that the page stays whole.
pub fn page(text: &str, header: &Header) -> String {
    for (constant, _) in &header.constants {
        let words = constant.trim_start_matches("LOPWENO_");
        let has_section =
            SECTIONS.iter().any(|(option, _)| words.starts_with(&format!("{option}_")));
        assert!(
            has_section || OTHERS.iter().any(|other| words.starts_with(other)),
            "{constant} has no section"
        );
    }
    let columns = "| Name | Constant | Value | Meaning |\n|---|---|--:|---|";
    let mut page = INTRODUCTION.to_owned();
    for (option, introduction) in SECTIONS {
        page += &format!("\n## `{}`\n\n{introduction}\n\n{columns}\n", option.to_lowercase());
        for (name, value) in header.group(option) {
            page += &row(text, option, &name, value);
        }
    }
    page
}
