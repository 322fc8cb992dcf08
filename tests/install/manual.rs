//! The code that the manual shows.

use crate::support::repo;

/// The fenced blocks of one language under a heading of `docs/PAGE.md`, joined.
#[track_caller]
pub fn snippet(page: &str, heading: &str, language: &str) -> String {
    let text = std::fs::read_to_string(repo(&format!("docs/{page}.md"))).unwrap();
    let (mut section, mut code) = ("", String::new());
    for (k, part) in text.split("```").enumerate() {
        if k % 2 == 0 {
            let last = part.lines().rfind(|line| line.starts_with('#'));
            section = last.map_or(section, |line| line.trim_start_matches(['#', ' ']));
        } else if let Some(block) = part.strip_prefix(&format!("{language}\n")) {
            code += if section == heading { block } else { "" };
        }
    }
    assert!(!code.is_empty(), "docs/{page}.md has no {language} under \"{heading}\"");
    code
}
