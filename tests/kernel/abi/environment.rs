//! The host's floating-point environment changes no result, and no call changes it.

use std::arch::asm;

use lopweno::Boundary;

use super::arguments::Setting;
use super::case::Case;
use super::functions::{Function, functions};
use super::pages::Placement;
use super::structs::Pool;
use crate::common::*;

/// Values of the MXCSR register.
const ENVIRONMENTS: [(&str, u32); 8] = [
    ("the default, with no flag raised", 0x1f80),
    ("every flag raised", 0x1fbf),
    ("traps on invalid, zero and overflow", 0x1900),
    ("every trap", 0x0000),
    ("flush to zero, and denormals as zero", 0x9fc0),
    ("rounding down", 0x3f80),
    ("rounding up", 0x5f80),
    ("rounding towards zero", 0x7f80),
];

/// Sets the register, and returns what it held.
fn exchange(new: u32) -> u32 {
    let mut old = 0;
    // SAFETY: the tests do no floating-point arithmetic of their own until they put the default back.
    unsafe { asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &raw mut old, in(reg) &raw const new) };
    old
}

fn assert_independent(setting: &Setting) {
    for function in functions() {
        let mut results = ENVIRONMENTS.into_iter().map(|(name, register)| {
            let mut case = Case::new(function, setting, Placement::Low);
            let own = exchange(register);
            let status = case.call();
            assert_eq!(exchange(own), register, "{} changed {name}", function.name);
            (name, (status, case.outputs()))
        });
        let (_, expected) = results.next().unwrap();
        for (name, result) in results {
            assert!(result == expected, "{} under {name}: {setting:?}", function.name);
        }
    }
}

#[test]
fn traps_flushing_and_rounding_modes_change_nothing() {
    let mut random = Random::new(0);
    for isa in backends() {
        // Constant, a step, denormal in either precision, and not valid.
        let lines: [&[f64]; 4] = [
            &[0.0],
            &[0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0],
            &[1e-310, 0.0, 3e-310, 1e-40],
            &[f64::NAN, f64::INFINITY],
        ];
        for (k, line) in lines.into_iter().enumerate() {
            let euler = with(random.method(), |euler| euler.scheme.isa = Some(isa));
            let flow = Flow::new(euler, boxed(&[19, 3], Boundary::Reflecting), |[i, ..]| match k {
                1 if i > 8 => [0.125, 0.0, 0.0, 0.0, 0.1],
                2 => with(random.wild_state(2, [2.0; 2], 5.0), |state| {
                    state[2] = line[i as usize % 4]
                }),
                _ => [1.0, 0.0, 0.0, 0.0, 1.0],
            });
            let mut setting =
                with(Setting::new(&mut random, flow), |setting| setting.u = line.to_vec());
            if k == 3 {
                setting.flow.set([7, 1, 0], [0.0; 5]);
            }
            assert_independent(&setting);
        }
    }
}

#[test]
fn a_pool_does_not_inherit_the_environment_of_its_maker() {
    let mut setting = Setting::any(&mut Random::new(0), &[100, 80]);
    let step = Function::named("lopweno_euler_step_f64");
    let expected = Case::new(step, &setting, Placement::Low).succeed().outputs();
    for (name, register) in ENVIRONMENTS {
        let own = exchange(register);
        let pool = Pool::new(3);
        assert_eq!(exchange(own), register);
        setting = setting.sharing(&pool);
        assert!(
            Case::new(step, &setting, Placement::Low).succeed().outputs() == expected,
            "{name}"
        );
    }
}
