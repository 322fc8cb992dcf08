//! Each bad argument gets its own status, and nothing is written.

use std::collections::BTreeSet;
use std::ffi::CStr;

use lopweno::Error;

use super::case::NULL;
use super::case::Value::{self, Integer, Real};
use super::functions::*;
use super::mutation::Subject;
use super::structs::Pool;
use crate::common::with;

const NAN: Value = Real(f64::NAN);
const INFINITY: Value = Real(f64::INFINITY);
const HUGE: Value = Integer(1 << 40);

/// Parameters and fields, values that each must refuse, and the status.
const FAULTS: &[(&str, &[Value], Error)] = &[
    (
        "name kind isa len u shape u_strides out_strides edges coefficients",
        &[NULL],
        Error::NullPointer,
    ),
    (
        "velocity velocity_strides mask_strides flux_strides area_strides",
        &[NULL],
        Error::NullPointer,
    ),
    ("left right matrix_strides speeds speed_strides", &[NULL], Error::NullPointer),
    ("low_weights high_weights weight_strides", &[NULL], Error::NullPointer),
    ("up down strides q_strides normal_strides", &[NULL], Error::NullPointer),
    ("grid q flux out base scratch primitive conserved", &[NULL], Error::NullPointer),
    (
        "scheme.size euler.size grid.size pool.size report.size",
        &[Integer(0), Integer(-8), Integer(8), Integer(12), Integer(56), Integer(4096)],
        Error::StructSize,
    ),
    (
        "n_faces scratch_len coefficients_len max_steps grid.ghosts[0]",
        &[Integer(-1), Integer(i64::MIN)],
        Error::Size,
    ),
    ("grid.cells[0] grid.cells[1]", &[Integer(0), Integer(-1)], Error::Size),
    (
        "n_faces scratch_len coefficients_len grid.cells[1] grid.ghosts[0]",
        &[HUGE, Integer(i64::MAX)],
        Error::TooLarge,
    ),
    (
        "u_stride out_stride edge_stride q_stride q_variable_stride flux_stride flux_variable_stride",
        &[HUGE, Integer(i64::MAX), Integer(i64::MIN)],
        Error::TooLarge,
    ),
    ("grid.variable_stride grid.strides[1]", &[HUGE, Integer(i64::MIN)], Error::TooLarge),
    ("out_stride flux_stride flux_variable_stride grid.strides[0]", &[Integer(0)], Error::Stride),
    ("grid.variable_stride grid.strides[1]", &[Integer(0), Integer(1)], Error::Stride),
    ("scratch_len", &[Integer(0), Integer(100)], Error::Scratch),
    ("coefficients_len rank", &[Integer(0), Integer(8)], Error::Shape),
    ("axis", &[Integer(-1), Integer(2)], Error::Axis),
    ("side", &[Integer(0), Integer(3)], Error::Side),
    ("edge_stride", &[Integer(0), Integer(-1)], Error::Edges),
    (
        "scheme.kind",
        &[Integer(-1), Integer(19), Integer(100), Integer(119), HUGE],
        Error::UnknownScheme,
    ),
    ("scheme.kind", &[Integer(101), Integer(102), Integer(105)], Error::LopUndefined),
    ("scheme.kind", &[Integer(12)], Error::Lambda),
    ("scheme.isa", &[Integer(-1), Integer(99)], Error::UnknownIsa),
    ("scheme.power", &[Integer(-1), Integer(3), Integer((1 << 32) + 2)], Error::Power),
    ("scheme.epsilon", &[Real(-1e-6), NAN, INFINITY], Error::Epsilon),
    ("scheme.threshold", &[Real(1e-5), NAN], Error::Threshold),
    ("scheme.lambda", &[Real(0.1), NAN], Error::Lambda),
    ("scheme.order", &[Integer(-1), Integer(1), Integer(4), Integer(9)], Error::Order),
    ("scheme.data", &[Integer(-1), Integer(3)], Error::UnknownData),
    ("scheme.weights", &[Integer(-1), Integer(3)], Error::UnknownWeights),
    ("scheme.reserved", &[Integer(1)], Error::Reserved),
    ("scheme.relative_epsilon", &[Real(-1e-6), Real(2.0), NAN], Error::RelativeEpsilon),
    ("scheme.lower", &[Real(1.0), NAN], Error::Bounds),
    ("scheme.upper", &[Real(-1.0), NAN], Error::Bounds),
    ("ends", &[Integer(-1), Integer(4)], Error::UnknownEnds),
    ("spacing", &[Real(0.0), NAN, INFINITY], Error::Spacing),
    ("n_variables", &[Integer(-1), Integer(0), Integer(33)], Error::VariableCount),
    ("gamma euler.gamma", &[Real(1.0), Real(-1.4), NAN, INFINITY], Error::Gamma),
    ("euler.variables", &[Integer(-1), Integer(99)], Error::UnknownVariables),
    ("euler.flux", &[Integer(-1), Integer(99)], Error::UnknownFlux),
    ("euler.form", &[Integer(-1), Integer(99)], Error::UnknownForm),
    ("euler.positivity", &[Integer(-1), Integer(99)], Error::Positivity),
    ("euler.safeguards", &[Integer(-1), Integer(99)], Error::Safeguards),
    ("euler.reserved", &[Integer(1)], Error::Reserved),
    ("euler.tolerance", &[Real(-1e-3), Real(0.2), NAN], Error::Tolerance),
    ("euler.cfl", &[Real(-0.5), Real(1.5), NAN], Error::Cfl),
    ("euler.gravity[0]", &[NAN, INFINITY], Error::Gravity),
    ("grid.dimensions", &[Integer(0), Integer(1), Integer(4), Integer(-1)], Error::Dimensions),
    ("velocities grid.velocities", &[Integer(-1), Integer(4)], Error::Velocities),
    ("grid.boundary[0]", &[Integer(-1), Integer(99)], Error::Boundary),
    ("grid.fixed[0]", &[Real(1.0), NAN], Error::FixedState),
    ("pool.handle pool.check", &[Integer(0), Integer(1)], Error::Pool),
    ("stage", &[Integer(0), Integer(1), Integer(4)], Error::Stage),
    ("row_begin row_end", &[Integer(-1), Integer(5), HUGE], Error::Rows),
    ("dt dt_over_dx t_end", &[Real(-1.0), NAN, INFINITY], Error::Time),
    ("wave_speed", &[Real(-1.0), NAN, INFINITY], Error::WaveSpeed),
];

/// The same for what only the calls that take both a scheme and a grid use.
const FAULTS_OF_A_FLOW: &[(&str, &[Value], Error)] = &[
    ("grid.spacing[1]", &[Real(0.0), Real(-1.0), NAN, INFINITY], Error::Spacing),
    ("grid.boundary[0]", &[Integer(1)], Error::Boundary),
    ("grid.boundary[0]", &[Integer(4)], Error::FixedState),
    ("grid.ghosts[1]", &[Integer(2)], Error::Ghosts),
    ("euler.gravity[2]", &[Real(1.0)], Error::Gravity),
];

/// What only the line calls can honour.
const FAULTS_OF_EULER: &[(&str, &[Value], Error)] = &[
    ("scheme.order", &[Integer(3), Integer(7)], Error::OrderOfCall),
    ("scheme.data", &[Integer(2)], Error::DataOfCall),
    ("scheme.upper", &[Real(1.0)], Error::BoundsOfCall),
    ("scheme.relative_epsilon", &[Real(1e-6)], Error::RelativeEpsilon),
];

const FAULTS_OF_FD_FLUX: &[(&str, &[Value], Error)] = &[
    ("metric_strides chosen_strides", &[NULL], Error::NullPointer),
    ("scheme.upper", &[Real(1.0)], Error::BoundsOfCall),
    ("euler.variables euler.flux euler.form", &[Integer(2)], Error::OptionOfCall),
    ("euler.gravity[0] euler.cfl", &[Real(0.25)], Error::OptionOfCall),
    ("ends", &[Integer(3)], Error::EndsOfCall),
];

/// An output, and an array that it must not be.
const OVERLAPS: [(&str, &str); 28] = [
    ("smoothness", "u"),
    ("high", "smoothness"),
    ("low", "high_weights"),
    ("high", "high_weights"),
    ("flux", "up"),
    ("flux", "down"),
    ("flux", "normals"),
    ("low", "u"),
    ("high", "low"),
    ("high", "mask"),
    ("flux", "velocity"),
    ("flux", "mask"),
    ("backward", "u"),
    ("forward", "backward"),
    ("minus", "left"),
    ("plus", "speeds"),
    ("minus", "u"),
    ("plus", "u"),
    ("plus", "minus"),
    ("minus", "coefficients"),
    ("weights", "u"),
    ("non_op", "weights"),
    ("coefficients", "edges"),
    ("flux", "q"),
    ("out", "q"),
    ("q", "scratch"),
    ("out", "scratch"),
    ("base", "scratch"),
];

#[test]
fn each_fault_gets_its_own_status() {
    let (pool, mut wrong) = (Pool::new(2), Vec::new());
    for function in functions() {
        let mut subject = Subject::new(function, &pool);
        assert_eq!(subject.status_with(&[]), 0, "{}", function.name);
        let of_a_flow = if function.takes("scheme") { FAULTS_OF_A_FLOW } else { &[] };
        let of_euler = match function.takes("euler") {
            true if function.takes("metrics") => FAULTS_OF_FD_FLUX,
            true => FAULTS_OF_EULER,
            false => &[],
        };
        let mut faults = Vec::new();
        for &(places, values, error) in FAULTS.iter().chain(of_a_flow).chain(of_euler) {
            let taken =
                places.split(' ').filter(|place| function.takes(place.split('.').next().unwrap()));
            faults.extend(
                taken.flat_map(|place| values.iter().map(move |&value| (place, value, error))),
            );
        }
        if function.name.contains("rhs") {
            faults.retain(|fault| fault.0 != "out_strides");
        }
        if function.takes("smoothness") || function.takes("lop") {
            faults.extend([
                ("ends", Integer(3), Error::EndsOfCall),
                ("scheme.upper", Real(1.0), Error::BoundsOfCall),
                ("rank", Integer(7), Error::Shape),
            ]);
        }
        if function.takes("areas") {
            faults.retain(|fault| fault.2 != Error::Spacing);
            faults.extend([
                ("euler.form", Integer(2), Error::AreaForm),
                ("flux", subject.case.value("areas"), Error::Overlap),
            ]);
        }
        if function.takes("up") {
            assert_eq!(subject.status_with(&[("flux", NULL)]), 0, "{}", function.name);
            faults.retain(|fault| (fault.0, fault.2) != ("flux", Error::NullPointer));
        }
        if function.name.contains("lopweno_split") {
            faults.retain(|fault| !["left", "right"].contains(&fault.0));
            faults.extend([
                ("left", NULL, Error::Matrices),
                ("right", NULL, Error::Matrices),
                ("flux", subject.case.value("right"), Error::Overlap),
            ]);
        }
        if function.takes("metrics") {
            // This call has no parts, whose strides are then not read.
            faults.retain(|fault| !["up", "down", "strides"].contains(&fault.0));
            // It takes no value of these at all.
            for fault in
                faults.iter_mut().filter(|fault| matches!(fault.2, Error::Cfl | Error::Gravity))
            {
                fault.2 = Error::OptionOfCall;
            }
            faults.extend(["up", "down"].map(|part| (part, subject.case.value("q"), Error::Parts)));
            faults.extend(
                ["metrics", "chosen"]
                    .map(|input| ("flux", subject.case.value(input), Error::Overlap)),
            );
        }
        if function.takes("normals") || function.takes("metrics") {
            faults.extend([2, 6].map(|n| ("n_variables", Integer(n), Error::VariableCount)));
        }
        if function.takes("u") {
            // In the line calls `flux` is optional.
            faults.retain(|fault| fault.0 != "flux");
        }
        if function.name == "lopweno_euler_time_step" {
            // Here `dt` is the result.
            faults.retain(|fault| fault.0 != "dt");
            faults.extend(["dt", "wave_speeds"].map(|place| (place, NULL, Error::NullPointer)));
        }
        for (output, other) in
            OVERLAPS.into_iter().filter(|(a, b)| function.takes(a) && function.takes(b))
        {
            if !matches!(subject.case.value(other), Value::Address(to) if to.is_null()) {
                faults.push((output, subject.case.value(other), Error::Overlap));
            }
        }
        for (place, value, error) in faults {
            let status = subject.status_with(&[(place, value)]);
            if status != error as i32 {
                wrong.push(format!(
                    "{}: {place} = {value:?} gave {status}, not {error:?}",
                    function.name
                ));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_pool_is_made_and_destroyed_only_from_a_good_struct() {
    // SAFETY: each pointer is null or points to a whole struct, and no call is using the pool.
    unsafe {
        let mut pool = [24, 0, 0];
        for threads in [0, -1, 1025, i32::MAX, i32::MIN] {
            assert_eq!(
                (lopweno_pool_create(threads, &mut pool), pool),
                (Error::Threads as i32, [24, 0, 0])
            );
        }
        for size in [0, 16, 32, -24] {
            assert_eq!(lopweno_pool_create(2, &mut [size, 0, 0]), Error::StructSize as i32);
        }
        assert_eq!(lopweno_pool_create(2, std::ptr::null_mut()), Error::NullPointer as i32);
        assert_eq!(lopweno_pool_destroy(std::ptr::null_mut()), Error::NullPointer as i32);
        assert_eq!(lopweno_pool_destroy(&mut pool), Error::Pool as i32);
        assert_eq!(lopweno_pool_create(2, &mut pool), 0);
        assert_eq!(lopweno_pool_destroy(&mut with(pool, |pool| pool[1] += 8)), Error::Pool as i32);
        assert_eq!(lopweno_pool_destroy(&mut pool), 0);
        assert_eq!(lopweno_pool_destroy(&mut pool), Error::Pool as i32);
    }
}

#[test]
fn any_number_has_a_message_and_a_name() {
    // SAFETY: both functions return a static C string.
    let text = |pointer| unsafe { CStr::from_ptr(pointer) }.to_str().unwrap();
    let numbers = || (-5..300).chain([i32::MIN, i32::MAX]);
    let messages: BTreeSet<_> =
        numbers().map(|status| text(lopweno_status_message(status))).collect();
    let statuses =
        include_str!("../../../include/lopweno.h").matches("#define LOPWENO_ERR_").count();
    // Success has one too, and all the unknown numbers share one.
    assert_eq!(messages.len(), statuses + 2);
    let names: Vec<_> = numbers()
        .map(|isa| text(lopweno_isa_name(isa)))
        .filter(|&name| name != "unknown")
        .collect();
    assert_eq!(names, ["scalar", "portable", "avx2", "avx512"]);
    assert!(lopweno_version() >= 10_000);
}
