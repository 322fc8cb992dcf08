//! The C ABI as a host meets it. Each test goes through every function that takes arguments.

mod arguments;
mod case;
mod debug_build;
#[cfg(target_arch = "x86_64")]
mod environment;
mod faults;
mod functions;
mod guest;
mod memory;
mod mutation;
mod pages;
mod structs;

use std::process::{Command, Output};

/// Set in a process that runs one test alone.
const CHILD: &str = "LOPWENO_TEST_CHILD";

/// Runs the calling test again, alone in a new process with `LOPWENO_ISA` set, and there calls
/// `body`. Returns what that process wrote; inside it, `None`.
fn in_a_fresh_process(isa: &str, body: impl FnOnce()) -> Option<Output> {
    if std::env::var_os(CHILD).is_some() {
        if std::env::var("LOPWENO_ISA").unwrap() == isa {
            body();
        }
        return None;
    }
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args([std::thread::current().name().unwrap(), "--exact", "--nocapture", "--quiet"]);
    let output = command.env(CHILD, "1").env("LOPWENO_ISA", isa).output().unwrap();
    let [out, err] = [&output.stdout, &output.stderr].map(|text| String::from_utf8_lossy(text));
    assert!(
        output.status.success() && out.contains(" 1 passed"),
        "{}\n{out}\n{err}",
        output.status
    );
    Some(output)
}
