//! The quick form of each part of `lopweno reproduce`, which fails if a figure is out of tolerance.

use crate::support::Folder;

/// Runs a part, which must judge so many figures and draw these pictures.
#[track_caller]
fn check(part: &str, checks: usize, pictures: &[&str]) -> String {
    let folder = Folder::new();
    let report = folder.run(&format!("reproduce {part} --quick --out made"));
    assert_eq!(report.matches("| ok ").count(), checks, "{report}");
    for picture in pictures {
        assert!(folder.read(&format!("made/{picture}.png")).starts_with(b"\x89PNG"));
    }
    report
}

#[test]
fn the_slp_table_on_100_cells() {
    assert!(check("slp", 8, &["slp-table"]).contains("| 5.56356e-1 |"));
}

#[test]
fn the_bicwp_table_on_100_cells() {
    check("bicwp", 8, &["bicwp-table"]);
}

#[test]
fn the_hcp_table_at_its_first_time() {
    check("hcp", 8, &["hcp-table"]);
}

#[test]
fn orders_at_a_critical_point() {
    check("critical-points", 8, &[]);
}

#[test]
fn sod_and_lax_with_hllc_and_f32() {
    check("shock-tubes", 12, &["sod", "lax"]);
}

#[test]
fn titarev_toro_amplitudes() {
    check("titarev-toro", 5, &["titarev-toro"]);
}

#[test]
fn lop_weights_keep_their_order() {
    check("mappings", 3, &["mappings"]);
}

#[test]
fn density_waves_have_order_5_except_with_js() {
    check("convergence", 20, &["convergence"]);
}

#[test]
fn the_vortex_has_order_5_in_the_finite_difference_form() {
    check("vortex", 3, &[]);
}

#[test]
fn lop_helps_over_a_long_run_and_behind_a_shock() {
    let report = check("schemes long-run post-shock", 4, &["slp", "post-shock", "shock-vortex"]);
    assert_eq!(report.matches("\n| lop-").count(), 13 + 2, "{report}");
    assert_eq!(report.matches("| differs ").count(), 1, "{report}");
    assert_eq!(report.matches("| RMS ").count(), 2, "{report}");
}
