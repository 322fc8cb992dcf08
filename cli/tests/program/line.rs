//! The one-dimensional problems, and the flags that change the method.

use crate::support::{Run, assert_near};

#[test]
fn advection_is_fifth_order_and_stops_on_time() {
    let error = |cells| Run::new(&format!("hcp --cells {cells} --time 0.777")).figure("l1");
    assert!((error(400) / error(800)).log2() > 4.8);
    let run = Run::new("square --cells 100 --time 2");
    assert_eq!([run.figure("steps"), run.figure("time")], [1000.0, 2.0]);
    assert_near(run.rows.iter().map(|row| row[1]).sum(), 50.0, 1e-11);
}

#[test]
fn riemann_takes_negative_velocities_and_a_gamma() {
    let run = Run::new("riemann --left 1,-2,0.4 --right 1,2,0.4 --time 0.15 --cells 201");
    assert!(run.figure("min_pressure") > 0.0 && run.figure("l1") < 6e-3, "{}", run.json);
    for (left, right) in run.rows.iter().zip(run.rows.iter().rev()) {
        assert_eq!([left[1], left[2], left[3]], [right[1], -right[2], right[3]]);
    }
    // Between two shocks of Mach 1000 the gas is denser by (gamma + 1) / (gamma - 1).
    let run = Run::new("riemann --left 1,1,1e-6 --right 1,-1,1e-6 --time 0.5 --gamma 2");
    assert_near(run.rows[100][1], 3.0, 0.03);
    assert!(run.figure("l1") < 0.03, "{}", run.json);
}

#[test]
fn a_vacuum_is_survived_and_its_limited_faces_are_counted() {
    let run = Run::new("riemann --left 1,-40,0.4 --right 1,40,0.4 --time 0.01");
    assert!(run.figure("limited_faces") > 0.0, "{}", run.json);
    assert!(run.figure("min") > 0.0 && run.figure("min_pressure") > 0.0);
}

#[test]
fn safeguards_are_counted_and_can_be_turned_off() {
    let [on, off] = ["on", "off"].map(|setting| {
        Run::new(&format!(
            "riemann --left 1,0,1 --right 1e-4,0,1e-4 --time 0.03 --flux roe --safeguards {setting}"
        ))
    });
    assert!(on.figure("safeguarded_faces") > 0.0 && off.figure("safeguarded_faces") == 0.0);
    assert!(on.rows != off.rows && off.json.to_string().contains("\"safeguards\":false"));
}

#[test]
fn the_shock_of_shu_osher_moves_at_mach_3() {
    let run = Run::new("shu-osher");
    let front = run.rows.iter().rfind(|row| row[3] > 5.0).unwrap()[0];
    assert_near(front, -4.0 + 3.0 * 1.4_f64.sqrt() * 1.8, 0.05);
}

#[test]
fn each_flag_changes_the_solution_but_not_by_much() {
    for (scheme, flag) in [
        ("lop-z", "--cfl 0.4"),
        ("lop-z", "--precision f32"),
        ("lop-z", "--variables component"),
        ("lop-z", "--flux llf"),
        ("lop-z", "--flux hllc"),
        ("lop-z", "--form fd"),
        ("js", "--epsilon 1e-6"),
        ("z", "--power 1"),
        ("teno5", "--threshold 0.1"),
        ("z-plus", "--lambda 0.5"),
    ] {
        let [plain, changed] =
            ["", flag].map(|it| Run::new(&format!("sod --cells 100 --scheme {scheme} {it}")));
        assert_ne!(plain.rows, changed.rows, "{flag}");
        assert_near(changed.figure("l1") / plain.figure("l1"), 1.0, 0.3);
    }
}

#[test]
fn lambda_is_dx_to_the_two_thirds_by_default() {
    let [default, given] = ["", "--lambda 0.01"].map(|it| {
        Run::new(&format!("sod --cells 1000 --time 0.01 --scheme z-plus {it}")).figure("l1")
    });
    assert_near(default / given, 1.0, 1e-9);
}

/// An independent code with Don and Borges's tau has 0.281, and with LOP 0.482.
#[test]
fn order_7_with_the_other_tau_has_the_errors_of_another_code() {
    for (scheme, expected) in [("z-db", 0.281), ("lop-z-db", 0.482)] {
        let run = Run::new(&format!("slp --order 7 --cells 200 --time 2000 --scheme {scheme}"));
        assert_near(run.figure("l1"), expected, 0.05 * expected);
    }
}
