//! Criterion benchmarks of the line and the steps, each beside its C baselines.
//!
//! Throughput is in faces for lines, and in cells times stages for steps.

mod support;

use std::time::Duration;

use criterion::measurement::WallTime;
use criterion::{BenchmarkGroup, Criterion, Throughput, criterion_group, criterion_main};
use lopweno::{Euler, Isa, Scheme};
use support::baseline::{self, PRINTED, STEP, TEXTBOOK, TUNED};
use support::compile::Flags;
use support::flow::{STAGES, steps_per_call, usual_steps};
use support::line::{Line, rough_wave};
use support::timing::Work;
use support::{FACES, LOP_Z, Result, Z, component_z, euler_with};

/// Benchmarks of one piece of work, in different implementations.
struct Group<'a>(BenchmarkGroup<'a, WallTime>);

impl Group<'_> {
    /// `make` is called only if the benchmark is selected. Its work does `items` items a call.
    fn add(&mut self, name: &str, items: usize, make: impl Fn() -> Result<Work<'static>>) {
        let mut work = None;
        self.0.throughput(Throughput::Elements(items as u64)).bench_function(name, |bencher| {
            let work = work.get_or_insert_with(|| make().unwrap_or_else(|why| panic!("{why}")));
            bencher.iter(|| work().expect("the call succeeds"));
        });
    }
}

/// The scheme on each backend that this CPU has.
fn backends(scheme: Scheme) -> impl Iterator<Item = (Isa, Scheme)> {
    Isa::ALL.iter().filter(|isa| isa.is_supported()).map(move |&isa| {
        let mut forced = scheme;
        forced.isa = Some(isa);
        (isa, forced)
    })
}

/// The flags that the well-written C is built with.
fn optimised() -> impl Iterator<Item = (&'static str, Flags)> {
    let avx2 = Isa::Avx2.is_supported().then_some(("avx2", Flags::Avx2));
    [("best", Flags::Best)].into_iter().chain(avx2)
}

fn lines(criterion: &mut Criterion) {
    for scheme in [Z, LOP_Z] {
        let mut group = Group(criterion.benchmark_group(format!("line-{scheme}")));
        for (isa, forced) in backends(scheme) {
            group.add(isa.name(), FACES, || Ok(Line::<f64>::new(FACES, rough_wave).work(forced)));
        }
        group.add("f32", FACES, || Ok(Line::<f32>::new(FACES, rough_wave).work(scheme)));
        group.add("c-textbook", FACES, || baseline::line(TEXTBOOK, scheme, FACES));
        for (name, flags) in optimised() {
            for (suffix, build) in [("", PRINTED.with(flags)), ("-tuned", TUNED.with(flags))] {
                group.add(&format!("c-{name}{suffix}"), FACES, || {
                    baseline::line(build, scheme, FACES)
                });
            }
        }
    }
}

fn steps(criterion: &mut Criterion) {
    for cells in [&[4096][..], &[256; 2], &[48; 3]] {
        let mut group = Group(criterion.benchmark_group(format!("step-{}d", cells.len())));
        group.0.sample_size(10);
        let per_step = STAGES * cells.iter().product::<usize>();
        let per_call = per_step * steps_per_call(cells) as usize;
        for (isa, forced) in backends(LOP_Z) {
            group.add(isa.name(), per_call, || Ok(usual_steps::<f64>(euler_with(forced), cells)?));
        }
        group.add("f32", per_call, || Ok(usual_steps::<f32>(Euler::default(), cells)?));
        group.add("component-z", per_call, || Ok(usual_steps::<f64>(component_z(), cells)?));
        if let &[side, _] = cells {
            for (name, flags) in optimised().chain([("O2", Flags::Plain)]) {
                group.add(&format!("c-{name}"), per_step, || {
                    baseline::step_2d(STEP.with(flags), side)
                });
            }
        }
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .warm_up_time(Duration::from_millis(500))
        .measurement_time(Duration::from_secs(2));
    targets = lines, steps
}
criterion_main!(benches);
