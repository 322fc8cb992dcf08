//! The `lopweno` program: runs the paper's problems, reproduces its tables, and times the kernel.

fn main() {}
