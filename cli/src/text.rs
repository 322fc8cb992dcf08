//! Text for the terminal: printing, tables, and suggestions for mistyped names.

use std::io::{ErrorKind, Write};

use anyhow::{Context, Result};

/// Prints a line. A reader that has left, as `head` does, is no reason to abandon a run's files.
pub fn say(line: impl std::fmt::Display) -> Result<()> {
    match writeln!(std::io::stdout(), "{line}") {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome.context("cannot write to standard output"),
    }
}

/// Aligns rows under a header, in a form that is also Markdown.
pub fn table(header: &[impl AsRef<str>], rows: &[Vec<String>]) -> String {
    let header: Vec<String> = header.iter().map(|title| title.as_ref().into()).collect();
    let width = |k: usize| rows.iter().chain([&header]).map(|row| row[k].chars().count()).max();
    let widths: Vec<usize> = (0..header.len()).filter_map(width).collect();
    let rule: Vec<String> = widths.iter().map(|&width| "-".repeat(width)).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("| {cell:width$} "));
        cells.collect::<String>() + "|\n"
    };
    [&header, &rule].into_iter().chain(rows).map(line).collect()
}

/// A name as the library spells it: in lower case, with hyphens for underscores.
pub fn normalised(typed: &str) -> String {
    typed.to_ascii_lowercase().replace('_', "-")
}

/// Finds a choice by its name in any case, or says which name was probably meant.
pub fn choose<T>(
    kind: &str,
    typed: &str,
    choices: impl IntoIterator<Item = T>,
    name: impl Fn(&T) -> String,
) -> Result<T, String> {
    let mut choices: Vec<T> = choices.into_iter().collect();
    let names: Vec<String> = choices.iter().map(name).collect();
    let typed = normalised(typed);
    if let Some(found) = names.iter().position(|name| name.eq_ignore_ascii_case(&typed)) {
        return Ok(choices.swap_remove(found));
    }
    let plain = typed.replace("weno5", "weno").replace("weno-5", "weno");
    // The name with nothing after it means the scheme of Jiang and Shu.
    let plain =
        if plain == "weno" { "js".into() } else { plain.replace("weno-", "").replace("weno", "") };
    let likeness = |name: &String| {
        let is_part = plain.len() > 2 && name.contains(&plain);
        strsim::normalized_damerau_levenshtein(&plain, name) + if is_part { 0.5 } else { 0.0 }
    };
    let nearest = names.iter().rev().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    Err(match nearest.filter(|name| likeness(name) >= 0.5) {
        Some(name) => format!("unknown {kind}; did you mean '{name}'?"),
        None => format!("unknown {kind}; the choices are {}", names.join(", ")),
    })
}
