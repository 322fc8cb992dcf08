//! Reads the declarations of a C header of the simple kind that the ABI allows.

use std::fmt;

/// A field, an argument or a result.
#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    /// Its name.
    pub name: String,
    /// The type without `const`, `struct`, stars and lengths.
    pub base: String,
    /// Whether what it points to is only read.
    pub is_const: bool,
    /// Whether it has a star.
    pub is_pointer: bool,
    /// The number of elements of an array.
    pub len: Option<usize>,
}

/// A struct with its fields, or a function with its arguments.
#[derive(Debug)]
pub struct Item {
    /// The name, and a function's result type.
    pub head: Variable,
    /// The fields or the arguments.
    pub members: Vec<Variable>,
}

/// The declarations of a header, each kind in its own order.
#[derive(Default)]
pub struct Header {
    /// The name and the value of each macro.
    pub constants: Vec<(String, i64)>,
    /// The structs.
    pub structs: Vec<Item>,
    /// The functions.
    pub functions: Vec<Item>,
}

impl fmt::Display for Variable {
    /// Writes the declaration in C.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let qualifier = if self.is_const { "const " } else { "" };
        let star = if self.is_pointer { "*" } else { "" };
        write!(f, "{qualifier}{} {star}{}", self.base, self.name)?;
        self.len.map_or(Ok(()), |len| write!(f, "[{len}]"))
    }
}

impl Item {
    /// The bytes of a struct, which has no padding.
    pub fn bytes(&self) -> usize {
        self.members.iter().map(Variable::bytes).sum()
    }

    /// The prototype of a function, without its semicolon.
    pub fn prototype(&self) -> String {
        let arguments: Vec<_> = self.members.iter().map(Variable::to_string).collect();
        let list = if arguments.is_empty() { "void".into() } else { arguments.join(", ") };
        format!("{}({list})", self.head)
    }
}

impl Variable {
    /// The bytes of a field.
    pub fn bytes(&self) -> usize {
        self.len.unwrap_or(1) * if matches!(&*self.base, "int32_t" | "float") { 4 } else { 8 }
    }

    /// Panics at anything but `[const] [struct] TYPE [*]NAME[[LEN]]`.
    fn parse(declaration: &str) -> Self {
        let (rest, len) = match declaration.trim().strip_suffix(']') {
            Some(rest) => rest.split_once('[').map(|(a, n)| (a, n.trim().parse().ok())).unwrap(),
            None => (declaration, None),
        };
        let spaced = rest.replacen('*', " ", 1);
        let words = spaced.split_whitespace().filter(|word| !["const", "struct"].contains(word));
        let is_name = |word: &str| word.chars().all(|c| c.is_alphanumeric() || c == '_');
        match words.collect::<Vec<_>>()[..] {
            [base, name] if is_name(base) && is_name(name) => Self {
                name: name.into(),
                base: base.into(),
                is_const: rest.trim().starts_with("const "),
                is_pointer: rest.contains('*'),
                len,
            },
            _ => panic!("not a plain declaration: {declaration}"),
        }
    }

    fn list(text: &str, separator: char) -> Vec<Self> {
        let parts = text.split(separator).filter(|part| !["", "void"].contains(&part.trim()));
        parts.map(Self::parse).collect()
    }
}

/// C code without its block comments.
pub fn without_comments(text: &str) -> String {
    let mut parts = text.split("/*");
    let first = parts.next().unwrap().to_owned();
    parts.fold(first, |code, part| code + part.split_once("*/").unwrap().1)
}

impl Header {
    /// The committed header.
    pub fn of_library() -> Self {
        Self::parse(&crate::read(crate::HEADER))
    }

    /// The constants of a group such as `FLUX`, with their own part of the name in lower case.
    pub fn group(&self, group: &str) -> Vec<(String, i64)> {
        let prefix = format!("LOPWENO_{group}_");
        self.constants
            .iter()
            .filter_map(|(name, value)| Some((name.strip_prefix(&prefix)?.to_lowercase(), *value)))
            .collect()
    }

    /// Panics at anything but integer constants, flat structs and functions.
    pub fn parse(text: &str) -> Self {
        let (mut header, mut code) = (Self::default(), String::new());
        for line in without_comments(text).lines() {
            match line.split_whitespace().collect::<Vec<_>>()[..] {
                ["#define", name, value] => {
                    header.constants.push((name.into(), value.parse().expect(name)));
                }
                ["extern", "\"C\"", "{"] | ["}"] => {}
                _ if line.starts_with('#') => {}
                _ => code += &format!("{line} "),
            }
        }
        let mut rest = code.trim();
        while !rest.is_empty() {
            let is_struct = rest.starts_with("typedef struct ");
            let (open, close) = if is_struct { ('{', '}') } else { ('(', ')') };
            let (head, tail) = rest.split_once(open).expect(rest);
            let (members, tail) = tail.split_once(close).unwrap();
            let (trailer, tail) = tail.split_once(';').unwrap();
            let head = Variable::parse(head);
            assert_eq!(trailer.trim(), if is_struct { &head.name } else { "" });
            let members = Variable::list(members, if is_struct { ';' } else { ',' });
            let items = if is_struct { &mut header.structs } else { &mut header.functions };
            items.push(Item { head, members });
            rest = tail.trim();
        }
        header
    }
}
