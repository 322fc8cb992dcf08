//! No allocation, little stack, and no shared state but the choice of instruction set.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::c_void;
use std::sync::Barrier;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};

use lopweno::{Error, Isa, Scheme};

use super::arguments::Setting;
use super::case::Case;
use super::functions::{Function, functions};
use super::in_a_fresh_process;
use super::pages::{Pages, Placement};
use super::structs::Pool;
use crate::common::*;

/// Counts, while asked to, the allocations of every thread but the harness's main one.
struct Counter {
    is_counting: AtomicBool,
    count: AtomicUsize,
}

#[global_allocator]
static COUNTER: Counter =
    Counter { is_counting: AtomicBool::new(false), count: AtomicUsize::new(0) };

// SAFETY: the system's allocator does the work.
unsafe impl GlobalAlloc for Counter {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the two queries have no precondition, and the layout is the caller's.
        unsafe {
            if self.is_counting.load(SeqCst) && libc::gettid() != libc::getpid() {
                self.count.fetch_add(1, SeqCst);
            }
            System.alloc(layout)
        }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the block came from `alloc`.
        unsafe { System.dealloc(pointer, layout) }
    }
}

fn allocations_of<X>(call: impl FnOnce() -> X) -> (usize, X) {
    COUNTER.is_counting.store(true, SeqCst);
    let result = call();
    COUNTER.is_counting.store(false, SeqCst);
    (COUNTER.count.swap(0, SeqCst), result)
}

/// A thread allocates as it starts, so this waits until those of a pool are asleep.
fn settled_pool(threads: i32) -> Pool {
    let pool = Pool::new(threads);
    let asleep = || {
        let tasks = std::fs::read_dir("/proc/self/task").unwrap();
        let states =
            tasks.map(|task| std::fs::read_to_string(task.unwrap().path().join("stat")).unwrap());
        states.filter(|state| state.contains("(lopweno) S")).count()
    };
    while asleep() + 1 < threads as usize {
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
    pool
}

/// Small blocks of each dimension, and blocks that a pool shares out.
const SHAPES: [&[usize]; 6] = [&[37], &[9, 7], &[5, 4, 3], &[2100], &[70, 30], &[12, 18, 10]];

#[test]
fn no_call_allocates() {
    in_a_fresh_process("", || {
        assert_eq!(allocations_of(|| std::hint::black_box(Box::new(1))).0, 1);
        assert_eq!(allocations_of(|| Scheme::default().check().is_ok()), (0, true));
        let (mut random, pool) = (Random::new(0), settled_pool(2));
        for (k, method) in methods().into_iter().cycle().take(24).enumerate() {
            let cells = SHAPES[k % SHAPES.len()];
            let mut setting = Setting::any(&mut random, cells);
            setting.flow.euler = with(method, |e| {
                (e.scheme, e.gamma) = (setting.flow.euler.scheme, setting.flow.euler.gamma)
            });
            setting.pool = (cells.iter().product::<usize>() > 2000).then_some(pool.0);
            let is_spoilt = k >= 18;
            if is_spoilt {
                setting.flow.set([1, 0, 0], [f64::NAN; 5]);
            }
            for function in functions() {
                let case = Case::new(function, &setting, Placement::Low);
                let (count, status) = allocations_of(|| case.call());
                assert!(
                    count == 0 && (status == 0 || is_spoilt),
                    "{}: {count}, {status}: {setting:?}",
                    function.name
                );
            }
        }
    });
}

/// Makes a call on a thread with a stack of 64 KiB. Returns the bytes of it that were used.
fn stack_of(case: &Case) -> usize {
    extern "C" fn start(case: *mut c_void) -> *mut c_void {
        // SAFETY: the case outlives this thread, and its owner only waits.
        std::ptr::without_provenance_mut(unsafe { &*case.cast::<Case>() }.call() as usize)
    }
    // Some systems have no threads with so small a stack.
    let size = libc::PTHREAD_STACK_MIN.max(64 << 10);
    let mut stack = Pages::new(size, Placement::Low);
    stack.array().fill(0xa5);
    let mut status = std::ptr::dangling_mut();
    // SAFETY: each object is initialised before it is used, and the thread ends before its stack does.
    unsafe {
        let (mut thread, mut attributes) = std::mem::zeroed();
        assert_eq!(libc::pthread_attr_init(&mut attributes), 0);
        assert_eq!(libc::pthread_attr_setstack(&mut attributes, stack.address().cast(), size), 0);
        assert_eq!(
            libc::pthread_create(
                &mut thread,
                &attributes,
                start,
                std::ptr::from_ref(case).cast_mut().cast()
            ),
            0
        );
        assert_eq!(libc::pthread_join(thread, &mut status), 0);
        libc::pthread_attr_destroy(&mut attributes);
    }
    assert!(status.is_null(), "{} gave {status:?}", case.function.name);
    size - stack.array().iter().position(|&byte| byte != 0xa5).unwrap()
}

#[test]
#[cfg_attr(debug_assertions, ignore = "a debug build needs more stack")]
fn a_million_cells_need_no_more_than_64_kib_of_stack() {
    in_a_fresh_process("", || {
        let (mut random, mut most) = (Random::new(0), 0);
        for (k, euler) in methods().into_iter().enumerate() {
            for isa in backends() {
                let flow = random.rough_flow::<f64>(SHAPES[k % 3]);
                let scheme = on(isa, flow.euler.scheme);
                let euler = with(euler, |e| (e.scheme, e.gamma) = (scheme, flow.euler.gamma));
                let setting = Setting::new(&mut random, Flow { euler, ..flow });
                for function in functions() {
                    most = most.max(stack_of(&Case::new(function, &setting, Placement::Low)));
                }
            }
        }
        let setting = Setting::new(&mut random, tube(Default::default(), 1_000_000, SOD));
        for name in ["lopweno_reconstruct_f64", "lopweno_euler_step_f64"] {
            let case = Case::new(Function::named(name), &setting, Placement::Low);
            let (count, used) = allocations_of(|| stack_of(&case));
            assert!(count == 0 && used <= most + 4096, "{name}: {count} allocations, {used} bytes");
        }
        eprintln!("the deepest call used {most} bytes of stack");
        // Of the 12 KiB that are meant for the host, another compiler's frames may take a little.
        assert!(most <= (64 - 11) << 10, "too little is left to the host");
    })
    .inspect(|output| print!("{}", String::from_utf8_lossy(&output.stderr)));
}

#[test]
fn threads_that_race_on_the_first_call_get_their_serial_results() {
    let race = || {
        let options = methods().into_iter().zip(schemes().into_iter().step_by(3)).take(8);
        let flows: Vec<_> = options
            .map(|(euler, scheme)| tube::<f64>(with(euler, |e| e.scheme = scheme), 200, SOD))
            .collect();
        let result = |flow: &Flow<f64>| with(flow.clone(), |flow| _ = flow.run(20)).interior();
        let barrier = Barrier::new(flows.len());
        let racer = |flow| {
            barrier.wait();
            result(flow)
        };
        let raced: Vec<_> = std::thread::scope(|scope| {
            let threads: Vec<_> =
                flows.iter().map(|flow| scope.spawn(move || racer(flow))).collect();
            threads.into_iter().map(|thread| thread.join().unwrap()).collect()
        });
        assert_eq!(raced.len(), 8);
        flows.iter().zip(raced).for_each(|(flow, raced)| assert_same(&raced, &result(flow), flow));
    };
    // A process has only one first call.
    for _ in 0..10 {
        if in_a_fresh_process("", race).is_none() {
            return;
        }
    }
}

#[test]
fn the_environment_can_choose_the_instruction_set() {
    let chosen = |isa: Isa| outcome_on(isa, Error::IsaEnvironment);
    let others = [("", Ok(*backends().last().unwrap())), ("avx9", Err(Error::IsaEnvironment))];
    for (name, expected) in Isa::ALL.iter().map(|&isa| (isa.name(), chosen(isa))).chain(others) {
        in_a_fresh_process(name, || {
            assert_eq!(Scheme::default().check(), expected);
            let (u, forced) = (
                Random::new(0).line::<f64>(105),
                on(expected.unwrap_or(Isa::Scalar), Scheme::default()),
            );
            let mut minus = f64::nans(100);
            let outcome = lopweno::reconstruct(&Scheme::default(), &u, Some(&mut minus), None);
            assert_eq!(outcome.err(), expected.err());
            // A scheme's own choice comes first.
            let [of_forced, _] = face_states::<f64>(&forced, &u);
            assert!(outcome.is_err() || minus == of_forced);
        });
    }
}
