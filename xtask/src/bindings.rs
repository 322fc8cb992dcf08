//! What the Julia, MATLAB and Python packages know of the header.

use crate::declarations::{Header, Item, Variable};

const NOTICE: &str = "Generated from lopweno.h: run `cargo xtask`.";

/// The options whose values are chosen by name. `FLUX` stands for all `LOPWENO_FLUX_*`.
const OPTIONS: [&str; 8] = ["ISA", "SIDE", "DATA", "WEIGHTS", "ENDS", "VARIABLES", "FLUX", "FORM"];

fn julia_number(base: &str) -> &'static str {
    match base {
        "int32_t" => "Int32",
        "int64_t" => "Int64",
        "double" => "Float64",
        other => panic!("{other} has no Julia type yet"),
    }
}

/// `isa` is an operator in Julia.
fn julia_name(name: &str) -> &str {
    if name == "isa" { "instruction_set" } else { name }
}

fn julia_field(Variable { name, base, len, .. }: &Variable) -> String {
    let (name, number) = (julia_name(name), julia_number(base));
    match len {
        Some(len) => format!("    {name}::NTuple{{{len},{number}}}\n"),
        None => format!("    {name}::{number}\n"),
    }
}

/// `c_edges(Float64, ...)` calls `lopweno_edges_f64`, which is the `number`th entry of the library.
fn julia_call(number: usize, Item { head, members }: &Item) -> String {
    let name = head.name.trim_start_matches("lopweno_");
    let (name, precision) = match name.rsplit_once('_') {
        Some((stem, "f64")) => (stem, Some("::Type{Float64}")),
        Some((stem, "f32")) => (stem, Some("::Type{Float32}")),
        _ => (name, None),
    };
    let parameters: Vec<_> =
        precision.into_iter().chain(members.iter().map(|it| julia_name(&it.name))).collect();
    let argument = |it: &Variable| match (julia_name(&it.name), it.is_pointer) {
        (name, true) if it.base == "char" => format!("{name}::Cstring"),
        (name, true) => format!("raw({name})::Ptr{{Cvoid}}"),
        (name, false) => format!("{name}::{}", julia_number(&it.base)),
    };
    let arguments: Vec<_> = members.iter().map(argument).collect();
    let result = if head.is_pointer { "Cstring" } else { julia_number(&head.base) };
    let (parameters, arguments) = (parameters.join(", "), arguments.join(", "));
    format!(
        "\n@inline c_{name}({parameters}) =\n    @ccall $(entry({number}))({arguments})::{result}\n"
    )
}

fn julia_struct(Item { head, members }: &Item) -> String {
    let (initial, rest) = head.name.trim_start_matches("lopweno_").split_at(1);
    // A pool is changed in place, and has a finalizer.
    let keyword = if head.name == "lopweno_pool" { "mutable struct" } else { "struct" };
    let fields: String = members.iter().map(julia_field).collect();
    format!("\n{keyword} C{}{rest}\n{fields}end\n", initial.to_uppercase())
}

pub fn julia(header: &Header) -> String {
    let mut text = format!("# {NOTICE}\n");
    for name in OPTIONS.into_iter().chain(["SCHEME", "POSITIVITY", "SAFEGUARDS", "BOUNDARY", "ERR"])
    {
        text += &format!("\nconst {name} = (;\n");
        for (key, value) in header.group(name) {
            text += &format!("    :{key} => {value},\n");
        }
        text += ")\n";
    }
    text.extend(header.structs.iter().map(julia_struct));
    text += "\nconst SYMBOLS = [\n";
    text.extend(header.functions.iter().map(|function| format!("    :{},\n", function.head.name)));
    text += "]\nconst ENTRIES = fill(C_NULL, length(SYMBOLS))\n";
    text.extend(
        header.functions.iter().enumerate().map(|(k, function)| julia_call(k + 1, function)),
    );
    text
}

/// The gateway is C, so it takes its structs from the header itself.
pub fn matlab(header: &Header) -> String {
    let mut text = format!("/* {NOTICE} */\n");
    for name in OPTIONS {
        text += &format!("\nstatic const choice {}_choices[] = {{\n", name.to_lowercase());
        for (key, value) in header.group(name) {
            text += &format!("    {{\"{}\", {value}}},\n", key.replace('_', "-"));
        }
        text += "    {NULL, 0}};\n";
    }
    text
}

/// Declarations that need no preprocessor, for cffi.
pub fn python(header: &Header) -> String {
    let mut text = format!("/* {NOTICE} */\n");
    for (name, value) in &header.constants {
        text += &format!("#define {name} {value}\n");
    }
    for Item { head, members } in &header.structs {
        let fields: String = members.iter().map(|field| format!("  {field};\n")).collect();
        text += &format!("typedef struct {{\n{fields}}} {};\n", head.name);
    }
    for function in &header.functions {
        text += &format!("{};\n", function.prototype());
    }
    text
}
