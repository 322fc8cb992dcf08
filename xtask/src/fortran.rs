//! Makes the modules in `bindings/fortran` from the header and the templates beside them.
//!
//! | Line of a template | Gives |
//! |---|---|
//! | `#header` | the constants, types and raw interfaces |
//! | `#include FILE` | another template |
//! | `#generic NAME RANK...` | a generic interface over both precisions and these ranks |
//! | `#repeat RANK...` to `#end` | the lines between, for both precisions and these ranks |
//! | `#ranks RANK...` to `#end` | the lines between, for these ranks |
//! | `#each WORD...` to `#end` | the lines between, with each word for `$WORD` |
//! | `#only pure` or `#only strict` to `#end` | the lines between, in that one of the two modules |
//!
//! `$PURE ` and `$AS_IF_PURE` become `pure ` and `_as_if_pure` in the pure module, and nothing in the strict one.

use crate::declarations::{Header, Item, Variable};

/// The pointers to one result. Every other pointer to numbers is an array.
const RESULTS: [&str; 4] = ["len", "kind", "isa", "dt"];

fn fortran_type(base: &str) -> String {
    match base {
        "int32_t" | "int64_t" => format!("integer(c_{base})"),
        "float" | "double" => format!("real(c_{base})"),
        _ => format!("type({base})"),
    }
}

fn derived_type(item @ Item { head, members }: &Item) -> String {
    let fields = members.iter().map(|field| {
        let (name, of) = (&field.name, fortran_type(&field.base));
        match (name.as_str(), field.len) {
            ("size", _) => format!("{of} :: size = {}", item.bytes()),
            ("fixed", Some(len)) => format!("{of} :: fixed(5, {}) = 0", len / 5),
            (_, Some(len)) => format!("{of} :: {name}({len}) = 0"),
            (_, None) => format!("{of} :: {name} = 0"),
        }
    });
    let (name, fields) = (&head.name, fields.collect::<Vec<_>>().join("\n    "));
    format!("\n  type, bind(c), public :: {name}\n    {fields}\n  end type {name}\n")
}

fn argument(Variable { name, base, is_const, is_pointer, .. }: &Variable) -> String {
    let (of, intent) = (fortran_type(base), if *is_const { "in" } else { "inout" });
    // Fortran 2008 cannot pass null by reference, and a null pool differs from a default one.
    let is_struct = base.starts_with("lopweno_") && !(base == "lopweno_pool" && *is_const);
    if !is_pointer {
        format!("{of}, value :: {name}")
    } else if base == "char" {
        format!("character(kind=c_char), intent({intent}) :: {name}(*)")
    } else if is_struct || RESULTS.contains(&name.as_str()) {
        format!("{of}, intent({intent}) :: {name}")
    } else {
        format!("type(c_ptr), value :: {name}")
    }
}

/// Continues a statement on further lines.
fn folded(statement: &str, indent: usize) -> String {
    let mut lines = vec![" ".repeat(indent - 1)];
    for word in statement.split(' ') {
        if lines.last().unwrap().len() + word.len() > 97 {
            lines.push(" ".repeat(indent + 3));
        }
        *lines.last_mut().unwrap() += &format!(" {word}");
    }
    lines.join(" &\n") + "\n"
}

fn interface(Item { head, members }: &Item) -> String {
    let name = &head.name;
    let names = members.iter().map(|member| member.name.as_str()).collect::<Vec<_>>().join(", ");
    // The functions that return a string give the length of their Fortran twins' results.
    let (prefix, result) = if head.is_pointer {
        ("pure ", "type(c_ptr)".into())
    } else {
        ("", fortran_type(&head.base))
    };
    let start = folded(&format!("{prefix}function c_{name}({names}) bind(c, name='{name}')"), 4);
    let arguments: String = members.iter().map(|a| format!("      {}\n", argument(a))).collect();
    format!(
        "\n  public :: c_{name}\n  interface\n{start}      import\n{arguments}      \
         {result} :: c_{name}\n    end function c_{name}\n  end interface\n"
    )
}

fn declarations(header: &Header) -> String {
    let constant =
        |(name, value): &_| format!("  integer, parameter, public :: {name} = {value}\n");
    let constants = header.constants.iter().map(constant);
    let types = header.structs.iter().map(derived_type);
    constants.chain(types).chain(header.functions.iter().map(interface)).collect()
}

fn for_ranks(body: &str, ranks: &[&str]) -> String {
    let for_rank = |rank: &&str| {
        let axes = 1..=rank.parse::<usize>().unwrap();
        let at: Vec<_> = axes.map(|axis| format!("at({axis})")).collect();
        body.replace("$RANK", rank)
            .replace("$COLONS", &vec![":"; at.len()].join(", "))
            .replace("$AT", &at.join(", "))
    };
    ranks.iter().map(for_rank).collect()
}

fn repeated(body: &str, ranks: &[&str]) -> String {
    let text = for_ranks(&body.replace("$SUFFIX", "$PRECISION_$RANK"), ranks);
    [("f64", "c_double"), ("f32", "c_float")]
        .map(|(precision, kind)| text.replace("$PRECISION", precision).replace("$KIND", kind))
        .concat()
}

fn generic(name: &str, ranks: &[&str]) -> String {
    let stem = name.strip_prefix("lopweno_");
    let public = stem.map_or(String::new(), |_| format!("  public :: {name}\n"));
    let specifics = repeated(&format!("{}_$SUFFIX, ", stem.unwrap_or(name)), ranks);
    let list = folded(&format!("module procedure {}", specifics.trim_end_matches(", ")), 4);
    format!("{public}  interface {name}\n{list}  end interface {name}\n")
}

/// Expands lines up to their end or to an `#end`.
fn expand(header: &Header, variant: &str, lines: &mut std::str::Lines) -> String {
    let mut text = String::new();
    while let Some(line) = lines.next() {
        text += &match line.split(' ').collect::<Vec<_>>()[..] {
            ["#end"] => break,
            ["#header"] => declarations(header),
            ["#include", file] => template(header, variant, file),
            ["#generic", name, ref ranks @ ..] => generic(name, ranks),
            ["#repeat", ref ranks @ ..] => repeated(&expand(header, variant, lines), ranks),
            ["#ranks", ref ranks @ ..] => for_ranks(&expand(header, variant, lines), ranks),
            ["#each", ref words @ ..] => {
                let body = expand(header, variant, lines);
                words.iter().map(|word| body.replace("$WORD", word)).collect()
            }
            ["#only", wanted] => Some(expand(header, variant, lines))
                .filter(|_| wanted == variant)
                .unwrap_or_default(),
            _ => format!("{line}\n"),
        };
    }
    text
}

fn template(header: &Header, variant: &str, file: &str) -> String {
    expand(header, variant, &mut crate::read(&format!("bindings/fortran/template/{file}")).lines())
}

/// The module whose line procedures are pure, or else the one that conforms to the standard.
pub fn module(header: &Header, is_pure: bool) -> String {
    let [variant, prefix, suffix] =
        if is_pure { ["pure", "pure ", "_as_if_pure"] } else { ["strict", "", ""] };
    let text = template(header, variant, "module.f90.in");
    text.replace("$PURE ", prefix).replace("$AS_IF_PURE", suffix).replace("\n\n\n", "\n\n")
}

/// The module of the inline kernel, which needs no library.
pub fn inline_module(header: &Header) -> String {
    template(header, "", "inline.f90.in")
}
