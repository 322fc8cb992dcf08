//! Counts how often each instruction of this program runs, by single steps.
//!
//! Virtual machines seldom have hardware counters, and valgrind has no AVX-512.

use std::arch::asm;
use std::collections::HashMap;
use std::ffi::{c_int, c_void};
use std::process::Command;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::mix::Mix;
use crate::support::Result;
use crate::support::compile::output_of;

/// Where the program is loaded, and a count for each byte from there on.
static COUNTS: OnceLock<(usize, Vec<AtomicU32>)> = OnceLock::new();

extern "C" fn on_step(_: c_int, _: *mut libc::siginfo_t, context: *mut c_void) {
    // SAFETY: a handler that is installed with SA_SIGINFO is given the thread's context.
    let registers = unsafe { &(*context.cast::<libc::ucontext_t>()).uc_mcontext.gregs };
    let next = registers[libc::REG_RIP as usize] as usize;
    if let Some(count) =
        COUNTS.get().and_then(|(base, counts)| counts.get(next.wrapping_sub(*base)))
    {
        count.fetch_add(1, Relaxed);
    }
}

/// Turns the processor's trap flag on or off. While it is on, each instruction raises SIGTRAP.
fn toggle_stepping() {
    // SAFETY: only that flag changes, and `Tracer::new` has installed the handler.
    unsafe { asm!("pushfq", "xor qword ptr [rsp], 0x100", "popfq") };
}

/// What each instruction of the program adds to a [`Mix`], by its offset.
pub struct Tracer(HashMap<usize, Mix>);

impl Tracer {
    pub fn new() -> Result<Self> {
        let mut objdump = Command::new("objdump");
        objdump.args(["--disassemble", "--no-show-raw-insn"]).arg(std::env::current_exe()?);
        let parse = |line: &str| {
            let (offset, instruction) = line.trim_start().split_once(":\t")?;
            Some((usize::from_str_radix(offset, 16).ok()?, Mix::of(instruction)))
        };
        let program: HashMap<_, _> = output_of(&mut objdump)?.lines().filter_map(parse).collect();
        let len = program.keys().max().ok_or("objdump printed no instruction")? + 1;

        // SAFETY: all zeros is a valid value of both structs, and the pointers outlive the calls.
        let base = unsafe {
            let (mut action, mut info): (libc::sigaction, libc::Dl_info) = std::mem::zeroed();
            (action.sa_sigaction, action.sa_flags) = (on_step as *const () as _, libc::SA_SIGINFO);
            if libc::sigaction(libc::SIGTRAP, &action, std::ptr::null_mut()) != 0
                || libc::dladdr(on_step as *const c_void, &mut info) == 0
            {
                return Err("cannot step through this program".into());
            }
            info.dli_fbase as usize
        };
        COUNTS.get_or_init(|| (base, (0..len).map(|_| AtomicU32::new(0)).collect()));
        Ok(Self(program))
    }

    /// Runs `work`, and adds up what it executed outside the C library.
    pub fn trace<R>(&self, work: impl FnOnce() -> R) -> (Mix, R) {
        toggle_stepping();
        let result = work();
        toggle_stepping();
        let counts =
            COUNTS.wait().1.iter().enumerate().filter(|(_, count)| count.load(Relaxed) > 0);
        let total = counts.fold(Mix::default(), |total, (offset, count)| {
            total.plus(&self.0[&offset], count.swap(0, Relaxed).into())
        });
        (total, result)
    }
}
