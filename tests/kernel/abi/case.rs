//! One call of one function, with each of its arrays between guard pages.

use super::arguments::{Argument, Setting};
use super::functions::{Function, Pointer};
use super::pages::{Pages, Placement};

#[derive(Clone, Copy, Debug)]
pub enum Value {
    Integer(i64),
    Real(f64),
    Address(Pointer),
}

pub const NULL: Value = Value::Address(std::ptr::null_mut());

/// What a call may do with an array.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Input,
    Output,
    Scratch,
}

pub struct Array {
    pub name: &'static str,
    pub role: Role,
    pub pages: Pages,
}

pub struct Case {
    pub function: Function,
    pub values: Vec<(&'static str, Value)>,
    pub arrays: Vec<Array>,
}

impl Case {
    /// A valid call.
    pub fn new(function: Function, setting: &Setting, placement: Placement) -> Self {
        let mut case = Self { function, values: Vec::new(), arrays: Vec::new() };
        for &(name, _) in function.parameters {
            let (role, mut pages, bytes, origin) = match setting.argument(&function, name) {
                Argument::Plain(value) => {
                    case.values.push((name, value));
                    continue;
                }
                Argument::Scratch(len) => {
                    (Role::Scratch, Pages::new(len, placement), Vec::new(), 0)
                }
                Argument::Array { role, bytes, origin } => {
                    (role, Pages::new(bytes.len(), placement), bytes, origin)
                }
            };
            pages.array()[..bytes.len()].copy_from_slice(&bytes);
            case.values.push((name, Value::Address(pages.address().wrapping_add(origin))));
            case.arrays.push(Array { name, role, pages });
        }
        case
    }

    pub fn value(&self, name: &str) -> Value {
        self.values.iter().find(|(known, _)| *known == name).unwrap().1
    }

    pub fn bytes(&mut self, name: &str) -> &mut [u8] {
        self.arrays.iter_mut().find(|array| array.name == name).unwrap().pages.array()
    }

    /// Calls the function. Nothing here allocates, or does floating-point arithmetic.
    pub fn call(&self) -> i32 {
        // SAFETY: the arrays are as long as the arguments say, and guard pages would show if not.
        unsafe { (self.function.invoke)(self.function.address, self) }
    }

    pub fn outputs(&mut self) -> Vec<Vec<u8>> {
        let outputs = self.arrays.iter_mut().filter(|array| array.role == Role::Output);
        outputs.map(|array| array.pages.array().to_vec()).collect()
    }

    /// Makes the call, which must succeed, with its inputs read-only.
    #[track_caller]
    pub fn succeed(mut self) -> Self {
        for array in self.arrays.iter_mut().filter(|array| array.role == Role::Input) {
            array.pages.allow(libc::PROT_READ);
        }
        assert_eq!(self.call(), 0, "{} with {:?}", self.function.name, self.values);
        self
    }
}
